/*
 * Two equations in two unknowns. After a shear u = x + t·y, the resultant in y has the solutions'
 * values of u as roots, with their multiplicities. If each has one solution, a subresultant gives
 * its y.
 */
#include "systems/system.h"
#include "factor/parameters.h"
#include "prs/prs.h"
#include "systems/simple.h"
#include "value/convert.h"
#include "value/symbolic.h"

typedef struct {
    const System *system;
    const Ring *ring; /* of both unknowns */
    slong shear;
    Poly sheared[2]; /* in y, over the polynomials in u, which keeps the name of x */
    PolyList chain;  /* the subresultants, then the sheared equation of lower degree */
    Factors factors; /* of the resultant */
    PolyList values; /* x and y as polynomials in a root of each factor */
} Projection;

static bool is_number(const Ring *ring, const void *value)
{
    return !ring_has_parameters(ring_narrowed(ring, value, 1));
}

/* False unless y leads with a constant, so that no solution escapes to infinity. */
static bool apply_shear(Poly *out, const Projection *projection, const Poly *equation)
{
    const Ring *ring = projection->ring;
    const char *const *names = projection->system->names;
    Poly lifted;
    Symbolic x, y;
    poly_init(&lifted, ring);
    ELEMS_INIT(ring, &x, &y);
    poly_convert(&lifted, equation);
    symbolic_set_variable(ring, &x, ring_variable_index(ring, names[0]));
    symbolic_set_variable(ring, &y, ring_variable_index(ring, names[1]));
    elem_mul_si(ring, &y, &y, projection->shear);
    elem_sub(ring, &x, &x, &y);
    poly_evaluate(&y, &lifted, &x);
    poly_collect(out, names[1], ring, &y);
    poly_clear(&lifted);
    ELEMS_CLEAR(ring, &x, &y);
    return is_number(out->ring, poly_leading(out));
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
    const Ring *extension = ring_extension(minimal, projection->system->names[0]);
    Poly gcd, power, x, y;
    POLYS_INIT(extension, &gcd, &power);
    POLYS_INIT(projection->system->field, &x, &y);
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

/* `separated` is set if each root of the resultant has one solution. */
static bool project(bool *separated, Projection *projection, Node *steps, Fault *fault)
{
    const char *const *names = projection->system->names;
    const Poly *f = projection->sheared, *g = f + 1;
    Poly resultant_in_u;
    poly_init(&resultant_in_u, projection->system->field);
    subresultant_chain(&projection->chain, f, g);
    poly_list_push(&projection->chain, f->length < g->length ? f : g);
    poly_collect(&resultant_in_u, names[0], f->ring, poly_at(projection->chain.items, 0));
    const bool done = *separated =
        factors_init_over_field(&projection->factors, &resultant_in_u, fault);
    for (slong k = 0; k < projection->factors.count && *separated; k++)
        *separated = find_coordinates(projection, &projection->factors.items[k].value->poly);
    if (projection->shear != 0)
        step_add(
            steps, "shear",
            "Let %.40s stand for %.40s + (%ld) %.40s, so that no two solutions share its value.",
            names[0], names[0], projection->shear, names[1]);
    node_put_poly(step_add(steps, "eliminate",
                           "The resultant in %.40s vanishes at each solution%s.", names[1],
                           *separated ? "" : ", but some of them share a root of it"),
                  "resultant", &resultant_in_u, names[0]);
    for (slong k = 0; k < projection->factors.count && *separated; k++) {
        Node *step = step_add(steps, "substitute",
                              "At a root of this factor, the subresultants give both unknowns.");
        node_put_poly(step, "factor", &projection->factors.items[k].value->poly, names[0]);
        node_put_polys(step, "unknowns", &(PolyList){projection->values.items + 2 * k, 2, 2},
                       names[0]);
    }
    poly_clear(&resultant_in_u);
    return done;
}

/* Both equations must vanish identically at the coordinates, modulo their factor. */
static bool satisfies(const Projection *projection, slong index)
{
    const System *system = projection->system;
    const Ring *extension =
        ring_extension(&projection->factors.items[index].value->poly, UNSPELLABLE_NAME);
    const Poly *values = projection->values.items + 2 * index;
    Poly in_y, lifted, outer;
    Element sum;
    bool held = true;
    poly_init(&in_y, projection->system->field);
    POLYS_INIT(extension, &lifted, &outer);
    elem_init(extension, sum);
    for (int k = 0; k < 2; k++) {
        poly_resize(&outer, system->equations[k].length);
        for (slong i = 0; i < outer.length; i++) {
            system_coefficient(&in_y, system, k, i);
            poly_convert(&lifted, &in_y);
            poly_evaluate(poly_at(&outer, i), &lifted, values + 1);
        }
        poly_evaluate(sum, &outer, values);
        held &= elem_is_zero(extension, sum);
    }
    elem_clear(extension, sum);
    POLYS_CLEAR(&in_y, &lifted, &outer);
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

static bool is_free_of_unknowns(const Poly *equation)
{
    return equation->length == 1 && is_number(equation->ring, poly_at(equation, 0));
}

static bool share_a_curve(const Poly *equations)
{
    Poly gcd;
    poly_init(&gcd, equations->ring);
    poly_gcd(&gcd, equations, equations + 1);
    const bool shared = !is_free_of_unknowns(&gcd);
    poly_clear(&gcd);
    return shared;
}

bool system_solve(Solutions *solutions, const System *system, const SystemRequest *request,
                  Fault *fault)
{
    const Poly *equations = system->equations;
    Node *const steps = request->steps;
    *solutions = (Solutions){0};
    if (share_a_curve(equations))
        return FAIL(fault, FAULT_DOMAIN,
                    "the equations have a common factor, so there are infinitely many solutions; "
                    "prs --gcd gives it");
    if (is_free_of_unknowns(equations) || is_free_of_unknowns(equations + 1))
        return true;
    if (!conics_explain(system, request->digits, steps, fault))
        return false;
    Projection projection = {system, ring_with_variable(equations->ring, system->names[0])};
    POLYS_INIT(ring_without_variable(projection.ring, system->names[1]), projection.sheared,
               projection.sheared + 1);
    bool done = true, separated = false, simple = false;
    /* Only finitely many shears fail: 0, 1, -1, 2, ... */
    for (slong shear = 0; done && !separated; shear = (shear <= 0) - shear) {
        projection_reset(&projection);
        projection.shear = shear;
        if (!apply_shear(projection.sheared, &projection, equations) ||
            !apply_shear(projection.sheared + 1, &projection, equations + 1))
            continue;
        simple = separated =
            !steps && solve_simple_system(solutions, projection.sheared, shear, request);
        done = simple || project(&separated, &projection, steps, fault);
    }
    if (simple)
        qsort(solutions->items, (size_t)solutions->count, sizeof *solutions->items,
              compare_solutions);
    else
        done = done && list_solutions(solutions, &projection, request, fault);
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
