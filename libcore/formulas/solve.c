#include "formulas/solve.h"

#include "factor/parameters.h"
#include "prs/prs.h"
#include "value/convert.h"

/* In Q(I) the I that a negative radicand gives is folded with the other constants. */
const Ring *solver_field(const Ring *ring)
{
    const Ring *field = ring_fractions(ring);
    return field == &ring_rationals ? &ring_gaussians : field;
}

static const Formula *coefficient(Solver *solver, const Poly *f, slong power)
{
    return formula_constant(&solver->pool, f->ring, poly_at(f, power));
}

static void assume(Solver *solver, const Formula *divisor)
{
    if (solver->assumptions)
        assume_nonzero(solver->assumptions, divisor->field, divisor->value);
}

/* center ± sqrt(radicand). */
static void set_pair(const Formula **roots, Pool *pool, const Formula *center,
                     const Formula *radicand)
{
    const Formula *root = formula_root(pool, radicand, 2);
    roots[0] = formula_add(pool, center, root);
    roots[1] = formula_sub(pool, center, root);
}

static void solve_quadratic(const Formula **roots, Solver *solver, const Poly *f)
{
    Pool *pool = &solver->pool;
    const Formula *a = coefficient(solver, f, 2), *b = coefficient(solver, f, 1),
                  *c = coefficient(solver, f, 0), *twice = formula_scale(pool, a, 2, 1);
    const Formula *discriminant = formula_sub(pool, formula_mul(pool, b, b),
                                              formula_scale(pool, formula_mul(pool, a, c), 4, 1));
    Node *step = step_add(solver->steps, "quadratic",
                          "The roots of a quadratic with the coefficients A, B and C are (-B +- "
                          "sqrt(D))/(2A), where the discriminant D is B^2 - 4AC.");
    node_put_formula(step, "A", a);
    node_put_formula(step, "B", b);
    node_put_formula(step, "C", c);
    node_put_formula(step, "D", discriminant);
    set_pair(roots, pool, formula_div(pool, formula_scale(pool, b, -1, 1), twice),
             formula_div(pool, discriminant, formula_mul(pool, twice, twice)));
}

/* The depressed cubic y^3 + 3py + 2q, with q^2 + p^3. */
typedef struct {
    const Formula *p, *minus_p, *minus_q, *square;
} Cubic;

/* 2·sqrt(-p) times the cosine of a third of the angle whose cosine is -q/sqrt(-p)^3. */
static const Formula *trisection(Pool *pool, const Cubic *cubic, FormulaKind kind, int turns)
{
    const Formula *radius = formula_root(pool, cubic->minus_p, 2);
    const Formula *cosine =
        formula_div(pool, cubic->minus_q, formula_mul(pool, cubic->minus_p, radius));
    const slong sign = kind == THIRD_COSH && formula_is_negative(cosine) ? -1 : 1;
    Formula *third = formula_node(pool, kind, formula_scale(pool, cosine, sign, 1), NULL);
    third->turns = turns;
    return formula_mul(pool, formula_scale(pool, radius, 2 * sign, 1), third);
}

static void explain_cardano(Solver *solver, const Cubic *cubic, const Formula *u, const Formula *v)
{
    Pool *pool = &solver->pool;
    if (!solver->steps)
        return;
    Node *step = step_add(solver->steps, "cardano",
                          "With w = (-1 + I*sqrt(3))/2, a cube root of 1, the roots are u + v, "
                          "wu + w^2 v and w^2 u + wv. So Lagrange's resolvents x1 + w^2 x2 + w x3 "
                          "and x1 + w x2 + w^2 x3 are 3u and 3v.");
    node_put_formula(step, "u", u);
    node_put_formula(step, "v", v);
    if (cubic->square->real && cubic->p->real && cubic->minus_q->real &&
        !formula_is_zero(cubic->p) && formula_is_negative(cubic->p))
        node_put_formula(step_add(solver->steps, "cosh",
                                  "As p is negative, the real root u + v also follows from "
                                  "cosh(3a) = 4 cosh(a)^3 - 3 cosh(a)."),
                         "root", trisection(pool, cubic, THIRD_COSH, 0));
}

/* With parameters v must be -p/u, for two separate cube roots might not belong together. */
static void solve_by_cardano(const Formula **roots, Solver *solver, const Cubic *cubic, bool real)
{
    Pool *pool = &solver->pool;
    const Formula *cubes[2] = {formula_scale(pool, cubic->minus_q, 2, 1), cubic->p};
    if (!formula_is_zero(cubic->p)) {
        set_pair(cubes, pool, cubic->minus_q, cubic->square);
        /* The two cubes multiply to -p^3. */
        assume(solver, cubic->p);
    }
    const Formula *u = formula_root(pool, cubes[0], 3);
    const Formula *v =
        real ? formula_root(pool, cubes[1], 3) : formula_div(pool, cubic->minus_p, u);
    const Formula *turned = formula_mul(pool, formula_root(pool, formula_number(pool, -3, 4), 2),
                                        formula_sub(pool, u, v));
    explain_cardano(solver, cubic, u, v);
    roots[0] = formula_add(pool, u, v);
    roots[1] = formula_add(pool, formula_scale(pool, roots[0], -1, 2), turned);
    roots[2] = formula_sub(pool, formula_scale(pool, roots[0], -1, 2), turned);
}

/* With real coefficients the first root is real, and the largest if all are. */
static void solve_cubic(const Formula **roots, Solver *solver, const Poly *f)
{
    Pool *pool = &solver->pool;
    const Formula *p = formula_scale(pool, coefficient(solver, f, 1), 1, 3),
                  *minus_q = formula_scale(pool, coefficient(solver, f, 0), -1, 2);
    const Cubic cubic = {p, formula_scale(pool, p, -1, 1), minus_q,
                         formula_add(pool, formula_mul(pool, minus_q, minus_q),
                                     formula_mul(pool, p, formula_mul(pool, p, p)))};
    const bool real = p->real && minus_q->real, cosine = real && formula_is_negative(cubic.square);
    Node *step = step_add(solver->steps, "cubic", "%s",
                          cosine ? "For x^3 + 3px + 2q, D = q^2 + p^3 is negative, so there are "
                                   "three real roots, which cos(3a) = 4 cos(a)^3 - 3 cos(a) gives."
                                 : "For x^3 + 3px + 2q and D = q^2 + p^3, a root is u + v with u^3 "
                                   "and v^3 = -q +- sqrt(D) and uv = -p (Cardano).");
    node_put_formula(step, "p", p);
    node_put_formula(step, "q", formula_scale(pool, minus_q, -1, 1));
    node_put_formula(step, "D", cubic.square);
    for (int k = 0; k < 3 && cosine; k++)
        roots[k] = trisection(pool, &cubic, THIRD_COSINE, k);
    if (!cosine)
        solve_by_cardano(roots, solver, &cubic, real);
}

/* A root z = (y1 + y2)^2 of the resolvent, from its simplest factor; with real coefficients, a
 * positive one. There is one, for the roots multiply to q^2. */
static bool find_resolvent_root(const Formula **z, Solver *solver, Poly *resolvent, bool real)
{
    Factors factors;
    const Formula *roots[3];
    if (real)
        poly_change_ring(resolvent, ring_fractions(ring_narrowed(resolvent->ring, resolvent->coeffs,
                                                                 resolvent->length)));
    bool done = factors_init_over_field(&factors, resolvent, solver->fault);
    *z = NULL;
    for (slong k = 0; k < factors.count && done && !*z; k++) {
        const Poly *factor = &factors.items[k].value->poly;
        node_put_poly(step_add(solver->steps, "shifted",
                               "The resolvent's root less p is z = (x1 + x2)^2. Solve this factor "
                               "of the equation for z, with %.40s in place of z.",
                               solver->variable),
                      "polynomial", factor, solver->variable);
        assume(solver, coefficient(solver, factor, 0));
        done = solve_by_radicals(roots, solver, factor);
        for (slong i = 0; i < poly_degree(factor) && done && !*z; i++)
            *z = !real || (roots[i]->real && !formula_is_negative(roots[i])) ? roots[i] : NULL;
    }
    factors_clear(&factors);
    return done && (*z || FAIL(solver->fault, FAULT_INTERNAL,
                               "the resolvent has no positive root; please report this input"));
}

static void split_quartic(const Formula **roots, Solver *solver, const Formula *p, const Formula *q,
                          const Formula *z)
{
    Pool *pool = &solver->pool;
    const Formula *s = formula_root(pool, z, 2);
    const Formula *base =
        formula_scale(pool, formula_add(pool, z, formula_scale(pool, p, 2, 1)), -1, 4);
    node_put_formula(step_add(solver->steps, "split",
                              "With s = sqrt(z), the quartic is the product of x^2 - sx + (z + p + "
                              "q/s)/2 and x^2 + sx + (z + p - q/s)/2; solve these two."),
                     "s", s);
    for (slong k = 0; k < 2; k++)
        set_pair(
            roots + 2 * k, pool, formula_scale(pool, s, 1 - 2 * k, 2),
            formula_add(pool, base, formula_div(pool, formula_scale(pool, q, 2 * k - 1, 2), s)));
}

static void explain_resolvent(const Solver *solver, const Poly *resolvent, const Formula *p,
                              bool biquadratic)
{
    Poly lagrange;
    if (!solver->steps)
        return;
    const char *name = "t";
    for (const char *const *other = (const char *const[]){"s", "T", "t0", NULL};
         *other &&
         (strcmp(name, solver->variable) == 0 || ring_variable_index(p->field, name) >= 0);
         other++)
        name = *other;
    poly_init(&lagrange, p->field);
    poly_set_linear(&lagrange, p->value);
    poly_compose(&lagrange, resolvent, &lagrange);
    node_put_poly(step_add(solver->steps, "resolvent", "%s",
                           biquadratic
                               ? "The equation x^4 + px^2 + r is biquadratic, so its "
                                 "resolvent has the root p, and it is a quadratic in the square."
                               : "At a root of this resolvent, x1 x2 + x3 x4, the quartic "
                                 "x^4 + px^2 + qx + r splits into two quadratics (Ferrari)."),
                  "resolvent", &lagrange, name);
    poly_clear(&lagrange);
}

/* y^4 + py^2 + qy + r. */
static bool solve_quartic(const Formula **roots, Solver *solver, const Poly *f)
{
    Pool *pool = &solver->pool;
    const Ring *field = pool->field;
    const Formula *p = coefficient(solver, f, 2), *q = coefficient(solver, f, 1),
                  *r = coefficient(solver, f, 0), *inner[2], *z;
    const Formula *square =
        formula_sub(pool, formula_mul(pool, p, p), formula_scale(pool, r, 4, 1));
    Poly resolvent;
    bool done = true;
    poly_init(&resolvent, field);
    poly_set_term(&resolvent, 1, 3);
    elem_mul_si(field, poly_at(&resolvent, 2), p->value, 2);
    elem_set(field, poly_at(&resolvent, 1), square->value);
    elem_submul(field, poly_at(&resolvent, 0), q->value, q->value);
    explain_resolvent(solver, &resolvent, p, formula_is_zero(q));
    if (formula_is_zero(q)) {
        set_pair(inner, pool, formula_scale(pool, p, -1, 2), formula_scale(pool, square, 1, 4));
        Node *squares = node_put_list(
            step_add(solver->steps, "squares", "The roots are the square roots of these."),
            "squares");
        for (slong k = 0; k < 2; k++) {
            node_put_formula(squares, NULL, inner[k]);
            set_pair(roots + 2 * k, pool, q, inner[k]);
        }
    } else if ((done =
                    find_resolvent_root(&z, solver, &resolvent, p->real && q->real && r->real))) {
        split_quartic(roots, solver, p, q, z);
    }
    poly_clear(&resolvent);
    return done;
}

static bool solve_depressed(const Formula **roots, Solver *solver, const Poly *f)
{
    Depression depression;
    const bool shifts = !elem_is_zero(f->ring, poly_at(f, poly_degree(f) - 1));
    depression_init_shift(&depression, f, solver->variable, shifts ? solver->steps : NULL);
    if (poly_degree(f) == 3)
        solve_cubic(roots, solver, &depression.polynomial);
    const bool done = poly_degree(f) == 3 || solve_quartic(roots, solver, &depression.polynomial);
    for (slong k = 0; k < poly_degree(f) && done; k++)
        roots[k] =
            formula_sub(&solver->pool, roots[k], coefficient(solver, &depression.substitution, 0));
    depression_clear(&depression);
    return done;
}

bool solve_by_radicals(const Formula **roots, Solver *solver, const Poly *f)
{
    Pool *pool = &solver->pool;
    const slong degree = poly_degree(f);
    if (degree == 1)
        roots[0] = formula_div(pool, formula_scale(pool, coefficient(solver, f, 0), -1, 1),
                               coefficient(solver, f, 1));
    if (degree == 2)
        solve_quadratic(roots, solver, f);
    if (degree > 2 && !solve_depressed(roots, solver, f))
        return false;
    Node *list =
        node_put_list(step_add(solver->steps, "roots", "%s",
                               degree == 1   ? "It is linear, so it has this root."
                               : degree == 2 ? "That gives these roots."
                                             : "With any shift undone, that gives these roots."),
                      "formulas");
    for (slong k = 0; k < degree; k++)
        node_put_formula(list, NULL, roots[k]);
    return true;
}
