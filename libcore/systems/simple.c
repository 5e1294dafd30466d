/*
 * At a simple root u of the resultant the equations share one root y, so the subresultant of degree
 * 1 does not vanish there, and gives y as a quotient of two values.
 */
#include "systems/simple.h"

#include "base/parallel.h"
#include "prs/sylvester.h"
#include "value/convert.h"

/* A part that is open after so many doublings of its accuracy is likely to be zero or a tie. */
enum { DOUBLINGS_BEFORE_EXACT = 3 };

typedef struct {
    const Poly *equations, *parts;
    slong shear;
    const SystemRequest *request;
    Roots *roots;
    Solution *solutions;
    atomic_bool open;
} Job;

static void evaluate_integers(acb_t out, const Poly *f, const acb_t point, slong precision)
{
    const fmpz_poly_struct view = poly_view(f);
    arb_fmpz_poly_evaluate_acb(out, &view, point, precision);
}

static bool may_satisfy(const Poly *equation, const acb_t u, const acb_t y, slong precision)
{
    Poly coefficient;
    acb_t sum, term;
    poly_init(&coefficient, &ring_integers);
    acb_init(sum);
    acb_init(term);
    for (slong k = equation->length - 1; k >= 0; k--) {
        poly_collect(&coefficient, equation->ring->names[0], equation->ring, poly_at(equation, k));
        evaluate_integers(term, &coefficient, u, precision);
        acb_mul(sum, sum, y, precision);
        acb_add(sum, sum, term, precision);
    }
    const bool zero = acb_contains_zero(sum);
    acb_clear(sum);
    acb_clear(term);
    poly_clear(&coefficient);
    return zero;
}

static bool round_point(Decimal *parts, const acb_t ball, slong digits)
{
    Decimal high = {0};
    bool rounded = acb_is_finite(ball);
    for (int part = RE; part <= IM && rounded; part++) {
        arb_srcptr value = part == RE ? acb_realref(ball) : acb_imagref(ball);
        rounded = (arb_is_zero(value) || !arb_contains_zero(value)) &&
                  decimal_round_ball(parts + part, &high, value, digits);
    }
    decimal_clear(&high);
    return rounded;
}

static bool find_solution(Solution *solution, const Job *job, Root *root)
{
    const slong digits = job->request->digits, needed = digits_to_bits(digits);
    /* Each step of Horner's rule can lose a bit in rectangular balls. */
    slong bits = needed + FLINT_BITS + job->parts[LAST_LINEAR].length;
    acb_t u, x, y;
    bool rounded = false;
    acb_init(u);
    acb_init(x);
    acb_init(y);
    for (int round = 0; round <= DOUBLINGS_BEFORE_EXACT && !rounded; round++, bits *= 2) {
        if (!root_enclose(u, job->roots, root, bits))
            break;
        evaluate_integers(x, job->parts + LAST_LINEAR, u, bits);
        evaluate_integers(y, job->parts + LAST_CONSTANT, u, bits);
        acb_div(y, y, x, bits);
        acb_neg(y, y);
        acb_set(x, u);
        acb_submul_si(x, y, job->shear, bits);
        rounded = round_point(solution->coordinates[1], y, digits) &&
                  (job->shear == 0 || round_point(solution->coordinates[0], x, digits));
    }
    for (int part = RE; part <= IM && job->shear == 0; part++)
        decimal_set(solution->coordinates[0] + part, root->printed + part);
    for (int k = 0; k < 2 && job->request->verify; k++)
        rounded = rounded && may_satisfy(job->equations + k, u, y, bits);
    solution->multiplicity = 1;
    solution->real = root_is_real(root);
    acb_clear(u);
    acb_clear(x);
    acb_clear(y);
    return rounded;
}

/* A root below the axis is narrowed through the one above, so one thread takes both. */
static void find_solutions(void *context, slong index)
{
    Job *job = context;
    const Roots *roots = job->roots;
    if (roots->listed[index]->conjugate >= 0)
        return;
    for (slong k = 0; k < roots->count && !job->open; k++)
        if ((k == index || roots->listed[k]->conjugate == roots->listed[index] - roots->all) &&
            !find_solution(job->solutions + k, job, roots->listed[k]))
            job->open = true;
}

static bool list_solutions(Solutions *solutions, Job *job, const Factors *resultant)
{
    const SystemRequest *asked = job->request;
    const RootRequest request = {
        .digits = asked->digits, .real_only = asked->real_only, .method = root_methods};
    Roots roots;
    /* The general route meets the same failure, and reports it. */
    Fault failure;
    job->roots = &roots;
    job->open = !roots_init(&roots, resultant, &request, &failure) ||
                (asked->verify && !roots_verify(&roots, resultant, &request, &failure));
    *solutions = (Solutions){job->solutions = NEW(Solution, roots.count), roots.count};
    parallel_for(job->open ? 0 : roots.count, find_solutions, job);
    if (job->open) {
        solutions_clear(solutions);
        *solutions = (Solutions){0};
    }
    roots_clear(&roots);
    return !job->open;
}

/* As polynomials over Z. False for other rings, and where a sequence is faster. */
static bool find_parts(Poly *parts, const Poly *equations)
{
    const Ring *ring = equations->ring;
    if (ring->kind != RING_SYMBOLIC || ring->variables != 1 || ring->base != &ring_integers)
        return false;
    Symbolic *values = vector_new(ring, LAST_PARTS);
    const bool found = sylvester_last_subresultants(values, equations, equations + 1);
    for (int k = 0; k < LAST_PARTS; k++)
        poly_collect(parts + k, ring->names[0], ring, values + k);
    vector_free(ring, values, LAST_PARTS);
    return found;
}

bool solve_simple_system(Solutions *solutions, const Poly *sheared, slong shear,
                         const SystemRequest *request)
{
    Poly equations[2], parts[LAST_PARTS];
    Element multiplier;
    elem_init(ring_integral(sheared->ring), multiplier);
    for (int k = 0; k < 2; k++)
        poly_init_cleared(equations + k, multiplier, sheared + k);
    elem_clear(equations->ring, multiplier);
    POLYS_INIT(&ring_integers, parts, parts + 1, parts + 2);
    bool done = find_parts(parts, equations);
    if (done) {
        Factors factors;
        factors_init_squarefree(&factors, NULL, parts, "u", sqfree_methods, NULL);
        done = factors.count == 1 && factors.items->multiplicity == 1 &&
               list_solutions(solutions, &(Job){equations, parts, shear, request}, &factors);
        factors_clear(&factors);
    }
    POLYS_CLEAR(equations, equations + 1, parts, parts + 1, parts + 2);
    return done;
}
