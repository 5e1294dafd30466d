/* The formulas for degrees up to 4. Each is a root by algebra; balls then prove which. */
#include "formulas/radicals.h"
#include "factor/factor.h"
#include "formulas/formula.h"
#include "prs/prs.h"
#include "value/convert.h"

enum { MAX_RADICAL_DEGREE = 4 };

typedef struct {
    Pool pool;
    const char *variable;
    Node *steps;
} Solver;

static void solve(const Formula **roots, Solver *solver, const Poly *f);

static const Formula *coefficient(Solver *solver, const Poly *f, slong power)
{
    return formula_constant(&solver->pool, poly_at(f, power));
}

/* center ± sqrt(radicand). */
static void set_pair(const Formula **roots, Pool *pool, const Formula *center,
                     const Formula *radicand)
{
    const Formula *root = formula_root(pool, radicand, 2);
    roots[0] = formula_add(pool, center, root);
    roots[1] = formula_sub(pool, center, root);
}

/* y^3 + 3py + 2q. With real coefficients the first root is real, and the largest if all are. */
static void solve_cubic(const Formula **roots, Solver *solver, const Poly *f)
{
    Pool *pool = &solver->pool;
    const Formula *p = formula_scale(pool, coefficient(solver, f, 1), 1, 3);
    const Formula *minus_q = formula_scale(pool, coefficient(solver, f, 0), -1, 2),
                  *minus_p = formula_scale(pool, p, -1, 1);
    const Formula *square = formula_add(pool, formula_mul(pool, minus_q, minus_q),
                                        formula_mul(pool, p, formula_mul(pool, p, p)));
    const bool real = p->real && minus_q->real, cosine = real && formula_is_negative(square);
    Node *step = step_add(solver->steps, "cubic", "%s",
                          cosine ? "For x^3 + 3px + 2q, q^2 + p^3 is negative, so there are three "
                                   "real roots, which cosines give."
                                 : "For x^3 + 3px + 2q, a root is u + v with u^3 and v^3 = -q +- "
                                   "sqrt(q^2 + p^3) and uv = -p (Cardano).");
    node_put_element(step, "p", &ring_gaussians, &p->value);
    node_put_element(step, "q", &ring_gaussians, &formula_scale(pool, minus_q, -1, 1)->value);
    if (cosine) {
        const Formula *radius = formula_root(pool, minus_p, 2);
        const Formula *angle = formula_div(pool, minus_q, formula_mul(pool, minus_p, radius));
        for (int k = 0; k < 3; k++)
            roots[k] = formula_mul(pool, formula_scale(pool, radius, 2, 1),
                                   formula_third_cosine(pool, angle, k));
        return;
    }
    const Formula *cubes[2] = {formula_scale(pool, minus_q, 2, 1), p};
    if (!formula_is_zero(p))
        set_pair(cubes, pool, minus_q, square);
    const Formula *u = formula_root(pool, cubes[0], 3);
    const Formula *v = real ? formula_root(pool, cubes[1], 3) : formula_div(pool, minus_p, u);
    const Formula *turned = formula_mul(pool, formula_root(pool, formula_number(pool, -3, 0, 4), 2),
                                        formula_sub(pool, u, v));
    roots[0] = formula_add(pool, u, v);
    roots[1] = formula_add(pool, formula_scale(pool, roots[0], -1, 2), turned);
    roots[2] = formula_sub(pool, formula_scale(pool, roots[0], -1, 2), turned);
}

/* A root z = (y1 + y2)^2 of the resolvent, from its simplest factor; with real coefficients, a
 * positive one. */
static const Formula *resolvent_root(Solver *solver, const Poly *resolvent, bool real)
{
    Factors factors;
    Poly narrow, factor;
    const Formula *found = NULL, *roots[3];
    poly_init(&narrow, real ? &ring_rationals : &ring_gaussians);
    poly_init(&factor, &ring_gaussians);
    poly_convert(&narrow, resolvent);
    factors_init_irreducible(&factors, &narrow);
    for (slong k = 0; k < factors.count && !found; k++) {
        poly_convert(&factor, &factors.items[k].value->poly);
        solve(roots, solver, &factor);
        for (slong i = 0; i < poly_degree(&factor) && !found; i++)
            found = !real || (roots[i]->real && !formula_is_negative(roots[i])) ? roots[i] : NULL;
    }
    factors_clear(&factors);
    POLYS_CLEAR(&narrow, &factor);
    return found;
}

/* y^4 + py^2 + qy + r. */
static void solve_quartic(const Formula **roots, Solver *solver, const Poly *f)
{
    Pool *pool = &solver->pool;
    const Formula *p = coefficient(solver, f, 2), *q = coefficient(solver, f, 1),
                  *r = coefficient(solver, f, 0);
    const Formula *square =
                      formula_sub(pool, formula_mul(pool, p, p), formula_scale(pool, r, 4, 1)),
                  *inner[2];
    Poly resolvent, shift, lagrange;
    POLYS_INIT(&ring_gaussians, &resolvent, &shift, &lagrange);
    poly_set_term(&resolvent, 1, 3);
    elem_mul_si(&ring_gaussians, poly_at(&resolvent, 2), &p->value, 2);
    elem_set(&ring_gaussians, poly_at(&resolvent, 1), &square->value);
    elem_submul(&ring_gaussians, poly_at(&resolvent, 0), &q->value, &q->value);
    poly_set_linear(&shift, &p->value);
    poly_compose(&lagrange, &resolvent, &shift);
    node_put_poly(step_add(solver->steps, "resolvent", "%s",
                           formula_is_zero(q) ? "The equation is biquadratic, so its resolvent has "
                                                "the root p, and it is a quadratic in the square."
                                              : "At a root of this resolvent, x1 x2 + x3 x4, the "
                                                "quartic splits into two quadratics (Ferrari)."),
                  "resolvent", &lagrange, strcmp(solver->variable, "t") == 0 ? "s" : "t");
    if (formula_is_zero(q)) {
        set_pair(inner, pool, formula_scale(pool, p, -1, 2), formula_scale(pool, square, 1, 4));
        for (slong k = 0; k < 2; k++)
            set_pair(roots + 2 * k, pool, q, inner[k]);
    } else {
        const Formula *z = resolvent_root(solver, &resolvent, p->real && q->real && r->real),
                      *s = formula_root(pool, z, 2);
        const Formula *base =
            formula_scale(pool, formula_add(pool, z, formula_scale(pool, p, 2, 1)), -1, 4);
        for (slong k = 0; k < 2; k++)
            set_pair(roots + 2 * k, pool, formula_scale(pool, s, 1 - 2 * k, 2),
                     formula_add(pool, base,
                                 formula_div(pool, formula_scale(pool, q, 2 * k - 1, 2), s)));
    }
    POLYS_CLEAR(&resolvent, &shift, &lagrange);
}

/* f is over Q(I), and square-free. */
static void solve(const Formula **roots, Solver *solver, const Poly *f)
{
    const slong degree = poly_degree(f);
    Depression depression;
    depression_init_shift(&depression, f, solver->variable, degree > 1 ? solver->steps : NULL);
    const Poly *depressed = &depression.polynomial;
    roots[0] = formula_number(&solver->pool, 0, 0, 1);
    if (degree == 2)
        set_pair(roots, &solver->pool, roots[0],
                 formula_scale(&solver->pool, coefficient(solver, depressed, 0), -1, 1));
    if (degree > 2)
        (degree == 3 ? solve_cubic : solve_quartic)(roots, solver, depressed);
    for (slong k = 0; k < degree; k++)
        roots[k] =
            formula_sub(&solver->pool, roots[k], coefficient(solver, &depression.substitution, 0));
    depression_clear(&depression);
}

/* NULL if the root is given up. */
static const Formula *match(const Formula *const *formulas, slong count, const Roots *roots,
                            Root *root)
{
    const Formula *found = NULL;
    acb_t ball, value;
    acb_init(ball);
    acb_init(value);
    for (slong bits = 32, matches = 0; matches != 1 && root_enclose(ball, roots, root, bits);
         bits *= 2) {
        matches = 0;
        for (slong k = 0; k < count; k++) {
            formula_evaluate(value, formulas[k], bits + FLINT_BITS);
            if (!acb_is_finite(value) || acb_overlaps(value, ball)) {
                found = formulas[k];
                matches++;
            }
        }
        /* No match would mean a wrong formula, which must not be printed. */
        if (matches == 0)
            root_give_up(root, FAULT_INTERNAL,
                         "no formula agrees with a root; please report this input");
    }
    acb_clear(ball);
    acb_clear(value);
    return root->fault ? NULL : found;
}

void radicals_find(char **texts, Roots *roots, const Factors *factors, const char *variable,
                   Node *steps)
{
    Poly f;
    poly_init(&f, &ring_gaussians);
    for (slong index = 0; index < factors->count; index++) {
        const slong degree = poly_degree(&factors->items[index].value->poly);
        if (degree > MAX_RADICAL_DEGREE)
            continue;
        Solver solver = {NULL, variable, steps};
        const Formula *formulas[MAX_RADICAL_DEGREE];
        poly_convert(&f, &factors->items[index].value->poly);
        node_put_poly(step_add(steps, "radicals", "Solve this irreducible factor by formula."),
                      "polynomial", &f, variable);
        solve(formulas, &solver, &f);
        for (slong k = 0; k < roots->all_count; k++) {
            if (roots->all[k].factor != index)
                continue;
            Buffer text = {0};
            const Formula *formula = match(formulas, degree, roots, roots->all + k);
            if (formula)
                formula_write(&text, formula);
            texts[k] = text.text;
        }
        pool_clear(&solver.pool);
    }
    poly_clear(&f);
}
