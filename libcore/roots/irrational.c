#include "roots/irrational.h"

#include "roots/isolate.h"
#include "roots/iterations/methods.h"
#include "value/convert.h"
#include "value/symbolic.h"

#include <math.h>

/* This bounds a failure. */
enum { LAST_BITS = 1 << 24 };

void take_rational_factor(fmpz_poly_t out, Poly *f)
{
    const Ring *ring = ring_with_variable(f->ring, UNSPELLABLE_NAME);
    const slong others = fmpz_mpoly_ctx_nvars(ring->context) - 1;
    slong *indices = NEW(slong, others);
    Symbolic whole, content;
    Poly factor;
    ELEMS_INIT(ring, &whole, &content);
    poly_init(&factor, &ring_integers);
    for (slong k = 0; k < others; k++)
        indices[k] = k + 1;
    poly_flatten(ring, &whole, f, UNSPELLABLE_NAME);
    fmpz_mpoly_content_vars(&content.num, &whole.num, indices, others, ring->context);
    poly_collect(&factor, UNSPELLABLE_NAME, ring, &content);
    poly_primitive(&factor, &factor);
    const fmpz_poly_struct view = poly_view(&factor);
    fmpz_poly_set(out, &view);
    poly_change_ring(&factor, f->ring);
    poly_divexact(f, f, &factor);
    poly_clear(&factor);
    ELEMS_CLEAR(ring, &whole, &content);
    flint_free(indices);
}

/* Rounding can merge roots that are close. */
static bool is_squarefree(const Evaluator *p)
{
    Poly value, slope;
    POLYS_INIT(&ring_gaussians, &value, &slope);
    poly_set_integer_parts(&value, p->value.re, p->value.im);
    poly_set_integer_parts(&slope, p->slope.re, p->slope.im);
    poly_gcd(&value, &value, &slope);
    const bool squarefree = value.length == 1;
    POLYS_CLEAR(&value, &slope);
    return squarefree;
}

/* The rounded polynomial's roots are only points to start the proof from. */
static bool prove_from_rounding(Disc *discs, const Evaluator *p, slong bits)
{
    const slong degree = p->value.degree;
    Evaluator rounded = *p;
    rounded.finer = NULL;
    for (slong k = 0; k < degree; k++)
        mag_inf(discs[k].radius);
    if (!is_squarefree(p) || !isolate_roots(discs, &rounded))
        return false;
    double *log_gaps = NEW(double, degree);
    for (slong k = 0; k < degree; k++) {
        log_gaps[k] =
            fmax(log_of_mag(discs[k].radius), log_of_point(discs[k].center) - (double)bits);
        mag_inf(discs[k].radius);
    }
    const bool proved = discs_prove(discs, p, log_gaps);
    flint_free(log_gaps);
    return proved;
}

static slong count_on_real_axis(const Disc *discs, slong count)
{
    slong real = 0;
    for (slong k = 0; k < count; k++)
        real += arf_cmpabs_mag(arb_midref(acb_imagref(discs[k].center)), discs[k].radius) <= 0;
    return real;
}

bool isolate_irrational(Disc *discs, Evaluator *p, const Poly *f, bool brackets)
{
    for (slong bits = FIRST_ROUNDING_BITS;; bits *= 2) {
        evaluator_init_rounded(p, f, bits);
        const bool proved =
            ((bits == FIRST_ROUNDING_BITS && isolate_in_doubles(discs, p)) ||
             prove_from_rounding(discs, p, bits)) &&
            (!brackets || brackets_hold(p, count_on_real_axis(discs, poly_degree(f))));
        if (proved || bits == LAST_BITS)
            return proved;
        evaluator_clear(p);
    }
}
