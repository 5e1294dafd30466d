/* Each formula is a root by algebra; where the roots are numbers, balls then prove which. */
#include "formulas/radicals.h"

#include "formulas/solve.h"
#include "value/convert.h"

static bool solve_factor(const Formula **formulas, Solver *solver, const Poly *f)
{
    node_put_poly(
        step_add(solver->steps, "radicals", "Solve this factor, of degree %ld.", poly_degree(f)),
        "polynomial", f, solver->variable);
    return solve_by_radicals(formulas, solver, f);
}

static char *text_of(const Formula *formula)
{
    Buffer text = {0};
    if (formula)
        formula_write(&text, formula);
    return text.text;
}

bool radicals_solve(char **texts, const Poly *f, const char *variable, Assumptions *assumptions,
                    Node *steps, Fault *fault)
{
    /* A factor without parameters gets the formulas that it has on its own. */
    const Ring *own = ring_narrowed(f->ring, f->coeffs, f->length);
    Solver solver = {{solver_field(ring_has_parameters(own) ? f->ring : own)},
                     variable,
                     assumptions,
                     steps,
                     fault};
    const Formula *formulas[MAX_RADICAL_DEGREE];
    Poly copy;
    poly_init(&copy, solver.pool.field);
    poly_convert(&copy, f);
    assume_defined(assumptions, f->ring, f->coeffs, f->length);
    assume_nonzero(assumptions, f->ring, poly_leading(f));
    const bool done = solve_factor(formulas, &solver, &copy);
    for (slong k = 0; k < poly_degree(f) && done; k++)
        texts[k] = text_of(formulas[k]);
    poly_clear(&copy);
    pool_clear(&solver.pool);
    return done;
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
    const char *const name = ring_first_parameter(factors->ring);
    Poly f;
    poly_init(&f, solver_field(ring_without_variable(factors->ring, name)));
    for (slong index = 0; index < factors->count; index++) {
        poly_collect(&f, name, factors->ring, factors->items[index].value);
        if (poly_degree(&f) > MAX_RADICAL_DEGREE || poly_degree(&f) < 1)
            continue;
        Fault fault;
        Solver solver = {{f.ring}, variable, NULL, steps, &fault};
        const Formula *formulas[MAX_RADICAL_DEGREE];
        const bool solved = solve_factor(formulas, &solver, &f);
        for (slong k = 0; k < roots->all_count; k++) {
            if (roots->all[k].factor == index && solved)
                texts[k] = text_of(match(formulas, poly_degree(&f), roots, roots->all + k));
            else if (roots->all[k].factor == index)
                root_give_up(roots->all + k, fault.code, fault.message);
        }
        pool_clear(&solver.pool);
    }
    poly_clear(&f);
}
