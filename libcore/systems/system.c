/*
 * Two equations in two unknowns. After a shear u = x + t·y, the resultant in y has the solutions'
 * values of u as roots, with their multiplicities. If each has one solution, a subresultant gives
 * its y.
 */
#include "systems/system.h"
#include "base/span.h"
#include "factor/factor.h"
#include "prs/prs.h"
#include "value/convert.h"
#include "value/symbolic.h"

typedef struct {
    const Ring *ring, *field; /* of the equations; of their coefficients */
    const Symbolic *equations;
    slong shear;
    Poly sheared[2]; /* in y, over the polynomials in u, which keeps the name of x */
    PolyList chain;  /* the subresultants, then the sheared equation of lower degree */
    Factors factors; /* of the resultant */
    PolyList values; /* x and y as polynomials in a root of each factor */
} Projection;

/* False unless y leads with a constant, so that no solution escapes to infinity. */
static bool apply_shear(Poly *out, const Projection *projection, const Symbolic *equation)
{
    const Ring *ring = projection->ring;
    Poly in_x, lifted;
    Symbolic x, y;
    poly_init(&in_x, ring_without_variable(ring, ring->names[0]));
    poly_init(&lifted, ring);
    ELEMS_INIT(ring, &x, &y);
    poly_collect(&in_x, ring->names[0], ring, equation);
    poly_convert(&lifted, &in_x);
    symbolic_set_variable(ring, &x, 0);
    symbolic_set_variable(ring, &y, 1);
    elem_mul_si(ring, &y, &y, projection->shear);
    elem_sub(ring, &x, &x, &y);
    poly_evaluate(&y, &lifted, &x);
    poly_collect(out, ring->names[1], ring, &y);
    POLYS_CLEAR(&in_x, &lifted);
    ELEMS_CLEAR(ring, &x, &y);
    return is_constant(out->ring, poly_leading(out));
}

/* A coefficient, which is a polynomial in u, at a root of the extension's polynomial. */
static void evaluate_at_root(Poly *out, const Ring *extension, const Poly *f, slong power)
{
    poly_collect(out, extension->names[0], f->ring, poly_at(f, power));
    poly_divrem(NULL, out, out, &extension->minimal);
}

/* The gcd at the root is the first subresultant that keeps its degree; it must be (y - y0)^k. */
static bool find_coordinates(Projection *projection, const Poly *minimal)
{
    const Ring *extension = ring_extension(minimal, projection->ring->names[0]);
    Poly gcd, power, x, y;
    POLYS_INIT(extension, &gcd, &power);
    POLYS_INIT(projection->field, &x, &y);
    for (slong k = 1; gcd.length == 0; k++) {
        const Poly *candidate = projection->chain.items + k;
        if (candidate->length == k + 1)
            evaluate_at_root(&y, extension, candidate, k);
        poly_resize(&gcd, y.length > 0 ? k + 1 : 0);
        for (slong i = 0; i < gcd.length; i++)
            evaluate_at_root(poly_at(&gcd, i), extension, candidate, i);
    }
    poly_normalize(&gcd, &gcd);
    elem_set_si(extension, &x, -poly_degree(&gcd));
    elem_divexact(extension, &y, poly_at(&gcd, poly_degree(&gcd) - 1), &x);
    poly_set_linear(&power, &y);
    poly_pow(&power, &power, (ulong)poly_degree(&gcd));
    const bool single = poly_equal(&power, &gcd);
    Poly *first = poly_list_push(&projection->values, &y);
    elem_mul_si(extension, first, first, projection->shear);
    poly_set_term(&x, 1, 1);
    poly_sub(first, &x, first);
    poly_divrem(NULL, first, first, minimal);
    poly_list_push(&projection->values, &y);
    POLYS_CLEAR(&gcd, &power, &x, &y);
    return single;
}

static void projection_reset(Projection *projection)
{
    poly_list_clear(&projection->chain);
    poly_list_clear(&projection->values);
    factors_clear(&projection->factors);
}

static bool project(Projection *projection, Node *steps)
{
    const Ring *ring = projection->ring;
    const Poly *f = projection->sheared, *g = f + 1;
    if (!apply_shear(projection->sheared, projection, projection->equations) ||
        !apply_shear(projection->sheared + 1, projection, projection->equations + 1))
        return false;
    Poly resultant_in_u;
    poly_init(&resultant_in_u, projection->field);
    subresultant_chain(&projection->chain, f, g);
    poly_list_push(&projection->chain, f->length < g->length ? f : g);
    poly_collect(&resultant_in_u, ring->names[0], f->ring, poly_at(projection->chain.items, 0));
    factors_init_irreducible(&projection->factors, &resultant_in_u);
    bool separated = true;
    for (slong k = 0; k < projection->factors.count && separated; k++)
        separated = find_coordinates(projection, &projection->factors.items[k].value->poly);
    if (projection->shear != 0)
        step_add(
            steps, "shear",
            "Let %.40s stand for %.40s + (%ld) %.40s, so that no two solutions share its value.",
            ring->names[0], ring->names[0], projection->shear, ring->names[1]);
    node_put_poly(step_add(steps, "eliminate",
                           "The resultant in %.40s vanishes at each solution%s.", ring->names[1],
                           separated ? "" : ", but some of them share a root of it"),
                  "resultant", &resultant_in_u, ring->names[0]);
    for (slong k = 0; k < projection->factors.count && separated; k++) {
        Node *step = step_add(steps, "substitute",
                              "At a root of this factor, the subresultants give both unknowns.");
        node_put_poly(step, "factor", &projection->factors.items[k].value->poly, ring->names[0]);
        node_put_polys(step, "unknowns", &(PolyList){projection->values.items + 2 * k, 2, 2},
                       ring->names[0]);
    }
    poly_clear(&resultant_in_u);
    return separated;
}

/* Both equations must vanish identically at the coordinates, modulo their factor. */
static bool satisfies(const Projection *projection, slong index)
{
    const Ring *ring = projection->ring;
    const Ring *extension = ring_extension(&projection->factors.items[index].value->poly, "#");
    const Poly *values = projection->values.items + 2 * index;
    Poly in_x, in_y, lifted, outer;
    Element sum;
    bool held = true;
    poly_init(&in_x, ring_without_variable(ring, ring->names[0]));
    poly_init(&in_y, projection->field);
    POLYS_INIT(extension, &lifted, &outer);
    elem_init(extension, sum);
    for (int k = 0; k < 2; k++) {
        poly_collect(&in_x, ring->names[0], ring, projection->equations + k);
        poly_resize(&outer, in_x.length);
        for (slong i = 0; i < in_x.length; i++) {
            poly_collect(&in_y, ring->names[1], in_x.ring, poly_at(&in_x, i));
            poly_convert(&lifted, &in_y);
            poly_evaluate(poly_at(&outer, i), &lifted, values + 1);
        }
        poly_evaluate(sum, &outer, values);
        held &= elem_is_zero(extension, sum);
    }
    elem_clear(extension, sum);
    POLYS_CLEAR(&in_x, &in_y, &lifted, &outer);
    return held;
}

static void solution_clear(Solution *solution)
{
    for (int k = 0; k < 4; k++)
        decimal_clear(&solution->coordinates[k / 2][k % 2]);
}

/* The real ones come first. */
static int compare_solutions(const void *a, const void *b)
{
    const Solution *x = a, *y = b;
    int order = y->real - x->real;
    for (int k = 0; k < 4 && order == 0; k++)
        order = decimal_compare(&x->coordinates[k / 2][k % 2], &y->coordinates[k / 2][k % 2]);
    return order != 0 ? order
                      : (x->multiplicity > y->multiplicity) - (x->multiplicity < y->multiplicity);
}

static bool list_solutions(Solutions *solutions, const Projection *projection,
                           const SystemRequest *asked, Fault *fault)
{
    const slong digits = asked->digits;
    const bool verify = asked->verify;
    /* At a real solution u is real. The converse needs real coefficients. */
    const RootRequest request = {
        .digits = digits, .real_only = asked->real_only, .method = root_methods};
    Roots roots;
    bool done = roots_init(&roots, &projection->factors, &request, fault) &&
                (!verify || roots_verify(&roots, &projection->factors, &request, fault));
    for (slong k = 0; k < projection->factors.count && verify && done; k++)
        done = require_verified(satisfies(projection, k), "the solutions", fault);
    *solutions = (Solutions){NEW(Solution, roots.count), done ? roots.count : 0};
    for (slong k = 0; k < solutions->count; k++) {
        Solution *solution = solutions->items + k;
        Root *root = roots.listed[k];
        solution->multiplicity = root->multiplicity;
        solution->real = true;
        for (int axis = 0; axis < 2; axis++) {
            root_round_value(
                solution->coordinates[axis], projection->values.items + 2 * root->factor + axis,
                &projection->factors.items[root->factor].value->poly, &roots, root, digits);
            solution->real &= fmpz_is_zero(&solution->coordinates[axis][IM].mantissa);
        }
    }
    done = done && roots_require_sound(&roots, fault);
    if (done)
        qsort(solutions->items, (size_t)solutions->count, sizeof *solutions->items,
              compare_solutions);
    while (asked->real_only && solutions->count > 0 && !solutions->items[solutions->count - 1].real)
        solution_clear(solutions->items + --solutions->count);
    step_add(asked->real_only ? asked->steps : NULL, "real",
             "A real solution comes from a real root of the resultant, so only those are put in. "
             "That gives %ld.",
             solutions->count);
    roots_clear(&roots);
    return done;
}

static bool share_a_curve(const Ring *ring, const Symbolic *equations)
{
    Symbolic gcd;
    elem_init(ring, &gcd);
    elem_gcd(ring, &gcd, equations, equations + 1);
    const bool shared = elem_is_zero(ring, &gcd) || !is_constant(ring, &gcd);
    elem_clear(ring, &gcd);
    return shared;
}

static const Ring *ring_of_unknowns(const Poly *polys, int count, const char *variable)
{
    for (int k = 0; k < count; k++)
        if (polys[k].length > 1)
            return ring_with_variable(polys->ring, variable);
    return polys->ring;
}

bool system_require_shape(const Poly *polys, int count, const char *variable, Fault *fault)
{
    /* An unknown's name becomes a field beside these. */
    static const char fields[] = "real multiplicity";
    const Ring *ring = ring_of_unknowns(polys, count, variable);
    if (ring->variables > 2)
        return FAIL(
            fault, FAULT_SHAPE,
            "--system solves for two unknowns, and here are three%s: %.40s, %.40s and %.40s; "
            "eliminate one with prs --resultant --var, or give it a value with --set",
            ring->variables > 3 ? " and more" : "", ring->names[0], ring->names[1], ring->names[2]);
    return (count == 2 && ring->variables == 2 && !ring->is_field &&
            !span_is_exactly(span_of(ring->names[0]), fields) &&
            !span_is_exactly(span_of(ring->names[1]), fields)) ||
           FAIL(fault, FAULT_SHAPE,
                "--system needs two polynomials in two unknowns, such as x and y");
}

Symbolic *system_equations_new(const Ring **ring, const Poly *pair, const char *variable)
{
    *ring =
        ring_over(ring_of_unknowns(pair, 2, variable), ring_fractions(ring_constants(pair->ring)));
    Symbolic *equations = vector_new(*ring, 2);
    for (int k = 0; k < 2; k++)
        poly_flatten(*ring, equations + k, pair + k, variable);
    return equations;
}

bool system_solve(Solutions *solutions, const Ring *ring, const Symbolic *equations,
                  const SystemRequest *request, Fault *fault)
{
    Node *const steps = request->steps;
    *solutions = (Solutions){0};
    if (share_a_curve(ring, equations))
        return FAIL(fault, FAULT_DOMAIN,
                    "the equations have a common factor, so there are infinitely many solutions; "
                    "prs --gcd gives it");
    if (is_constant(ring, equations) || is_constant(ring, equations + 1))
        return true;
    if (!conics_explain(ring, equations, request->digits, steps, fault))
        return false;
    Projection projection = {.ring = ring, .field = ring->base, .equations = equations};
    POLYS_INIT(ring_without_variable(ring, ring->names[1]), projection.sheared,
               projection.sheared + 1);
    /* Only finitely many shears fail: 0, 1, -1, 2, ... */
    for (; !project(&projection, steps);
         projection.shear = (projection.shear <= 0) - projection.shear)
        projection_reset(&projection);
    const bool done = list_solutions(solutions, &projection, request, fault);
    projection_reset(&projection);
    POLYS_CLEAR(projection.sheared, projection.sheared + 1);
    return done;
}

void solutions_clear(Solutions *solutions)
{
    for (slong k = 0; k < solutions->count; k++)
        solution_clear(solutions->items + k);
    flint_free(solutions->items);
}
