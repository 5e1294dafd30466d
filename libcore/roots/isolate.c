/* The order of the stages: doubles first, and the secular equation for what they leave. */
#include "roots/isolate.h"

#include "base/parallel.h"

#include <math.h>

enum { MAX_ATTEMPTS = 12, MARGIN_STEP = 12, PROOF_BITS = 96 };

/* Forgets the radius of each disc that is not alone. True if there is none such. */
static bool keep_isolated(Disc *discs, slong count)
{
    slong *names = NEW(slong, count), *sizes = NEW(slong, count), *indices = NEW(slong, count),
          known = 0;
    Disc *views = NEW(Disc, count);
    for (slong i = 0; i < count; i++) {
        if (mag_is_finite(discs[i].radius)) {
            views[known] = discs[i];
            indices[known++] = i;
        }
    }
    const bool all = discs_cluster(names, views, known, FENCE_FACTOR) == count;
    for (slong k = 0; k < known; k++)
        sizes[names[k]]++;
    for (slong k = 0; k < known; k++)
        if (sizes[names[k]] > 1)
            mag_inf(discs[indices[k]].radius);
    flint_free(names);
    flint_free(sizes);
    flint_free(indices);
    flint_free(views);
    return all;
}

typedef struct {
    Disc *discs;
    const Evaluator *p;
    const double *log_gaps;
} Proof;

static void prove_disc(void *context, slong i)
{
    const Proof *proof = context;
    Disc *disc = proof->discs + i;
    if (mag_is_finite(disc->radius) || acb_is_zero(disc->center))
        return;

    const double log_center = log_of_point(disc->center);
    const slong log_error = (slong)fmin(log_center, proof->log_gaps[i]) - PROOF_BITS;
    acb_t z;
    acb_init(z);
    acb_set(z, disc->center);
    newton_step(disc, proof->p, z, log_error, (double)log_error + PROOF_BITS, &(double){NAN});
    /* From a poor point the step may have gone anywhere. */
    if (!(log_of_mag(disc->radius) < log_center - 2)) {
        acb_set(disc->center, z);
        mag_inf(disc->radius);
    }
    acb_clear(z);
}

bool discs_prove(Disc *discs, const Evaluator *p, const double *log_gaps)
{
    const slong degree = p->value.degree;
    acb_ptr before = _acb_vec_init(degree);
    for (slong i = 0; i < degree; i++)
        acb_set(before + i, discs[i].center);
    parallel_for_work(degree, prove_disc, &(Proof){discs, p, log_gaps},
                      200.0 * (double)degree * (double)p->value.terms);
    const bool isolated = keep_isolated(discs, degree);
    for (slong i = 0; i < degree && !isolated; i++)
        if (!mag_is_finite(discs[i].radius))
            acb_swap(discs[i].center, before + i);
    _acb_vec_clear(before, degree);
    return isolated;
}

static slong common_stride(const Evaluator *p)
{
    ulong stride = 0;
    for (slong k = 1; k <= p->value.degree && stride != 1; k++)
        if (isfinite(p->log_sizes[k]))
            stride = n_gcd((ulong)k, stride);
    return (slong)stride;
}

static void deflate(fmpz_poly_t out, const fmpz_poly_t f, slong stride)
{
    fmpz_poly_init(out);
    for (slong k = (f->length - 1) / stride; k >= 0 && f->length > 0; k--)
        fmpz_poly_set_coeff_fmpz(out, k, f->coeffs + k * stride);
}

static slong accuracy_of(const Disc *disc)
{
    return (slong)fmin(fmax(log_of_point(disc->center) - log_of_mag(disc->radius), 53), 1e9);
}

/*
 * For p(x) = q(x^stride), the roots are those of that order of q's. A relative change of w <= 1/2
 * changes such a root by at most 2w/stride.
 */
static bool start_from_deflation(Disc *discs, double *log_gaps, const Evaluator *p, slong stride)
{
    /* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): the stride is above 1 */
    const slong count = p->value.degree / stride;
    Evaluator q;
    fmpz_poly_t re, im;
    deflate(re, p->value.re, stride);
    deflate(im, p->value.im, stride);
    evaluator_init(&q, re, im);
    Disc *powers = discs_new(count);
    acb_ptr turns = _acb_vec_init(stride);
    const bool found = isolate_roots(powers, &q);
    slong precision = 0;
    for (slong i = 0; i < count && found; i++)
        precision = FLINT_MAX(precision, accuracy_of(powers + i) + FLINT_BITS);
    _acb_vec_unit_roots(turns, stride, stride, FLINT_MAX(precision, FLINT_BITS));
    for (slong i = 0; i < count && found; i++) {
        const slong bits = accuracy_of(powers + i) + (slong)FLINT_BIT_COUNT((ulong)stride) + 4;
        mag_t share;
        mag_init(share);
        acb_get_mag_lower(share, powers[i].center);
        mag_div(share, powers[i].radius, share);
        if (mag_cmp_2exp_si(share, -1) > 0)
            mag_inf(share);
        mag_mul_2exp_si(share, share, 1);
        mag_div_ui(share, share, (ulong)stride);
        acb_root_ui(powers[i].center, powers[i].center, (ulong)stride, bits + 16);
        acb_get_mag(powers[i].radius, powers[i].center);
        mag_mul(share, share, powers[i].radius);
        const double log_size = log_of_point(powers[i].center);
        mag_add_ui_2exp_si(share, share, 1, (slong)log_size - bits);
        for (slong k = i * stride; k < (i + 1) * stride; k++) {
            acb_mul(discs[k].center, powers[i].center, turns + k % stride, bits + 16);
            disc_set_ball(discs + k, discs[k].center);
            point_round(discs[k].center, (slong)log_size - bits);
            mag_add(discs[k].radius, discs[k].radius, share);
            log_gaps[k] = log_size - (double)bits + PROOF_BITS / 2.0;
        }
        mag_clear(share);
    }
    _acb_vec_clear(turns, stride);
    discs_free(powers, count);
    evaluator_clear(&q);
    fmpz_poly_clear(re);
    fmpz_poly_clear(im);
    return found;
}

bool isolate_in_doubles(Disc *discs, const Evaluator *p)
{
    const slong degree = p->value.degree;
    acb_ptr points = _acb_vec_init(degree);
    starting_points(points, p->log_sizes, degree);
    for (slong i = 0; i < degree; i++)
        acb_swap(discs[i].center, points + i);
    _acb_vec_clear(points, degree);
    aberth_in_doubles(discs, p);
    return keep_isolated(discs, degree);
}

/* Leaves the discs as they are if it fails. */
static bool solve_real_rooted(Disc *discs, const Evaluator *p)
{
    const slong degree = p->value.degree;
    Disc *found = discs_new(degree);
    double *log_gaps = NEW(double, degree);
    const bool isolated = start_real_rooted(found, log_gaps, p) && discs_prove(found, p, log_gaps);
    for (slong i = 0; i < degree && isolated; i++)
        disc_set(discs + i, found + i);
    discs_free(found, degree);
    flint_free(log_gaps);
    return isolated;
}

bool isolate_roots(Disc *discs, const Evaluator *p)
{
    const slong stride = common_stride(p);
    double *log_gaps = NEW(double, p->value.degree);
    const bool started = stride == 1 || start_from_deflation(discs, log_gaps, p, stride);
    bool isolated = stride == 1 ? isolate_in_doubles(discs, p) || solve_real_rooted(discs, p)
                                : started && discs_prove(discs, p, log_gaps);
    for (slong attempt = 0; attempt < MAX_ATTEMPTS && started && !isolated; attempt++)
        isolated = secular_refine(discs, log_gaps, p, MARGIN_STEP * attempt) &&
                   discs_prove(discs, p, log_gaps);
    flint_free(log_gaps);
    return isolated;
}
