/* Irrational coefficients, as Gaussian integers of as many bits as each evaluation needs. */
#include "roots/evaluate.h"

#include <math.h>
#include <pthread.h>

/* Level j has 2^j·FLINT_BITS bits more than the first rounding, so memory ends before the levels.
 */
enum { LEVELS = 40 };

struct Approximations {
    Poly source;
    slong scale;   /* the evaluator is for 2^scale times the source */
    slong largest; /* a bound of log2 of the source's coefficients */
    Evaluator *levels[LEVELS];
    pthread_mutex_t lock;
};

/* Each coefficient is within 2 of 2^scale times the source's, and a zero stays zero. */
static void init_scaled(Evaluator *p, const Approximations *finer, slong scale)
{
    const Poly *f = &finer->source;
    fmpz_poly_t parts[2];
    acb_t ball;
    fmpz_t rounded;
    fmpz_poly_init(parts[0]);
    fmpz_poly_init(parts[1]);
    acb_init(ball);
    fmpz_init(rounded);
    for (slong k = f->length - 1; k >= 0; k--) {
        elem_get_ball(ball, f->ring, poly_at(f, k), scale + finer->largest + 8);
        acb_mul_2exp_si(ball, ball, scale);
        for (int part = 0; part < 2; part++) {
            arf_get_fmpz(rounded, arb_midref(part ? acb_imagref(ball) : acb_realref(ball)),
                         ARF_RND_NEAR);
            fmpz_poly_set_coeff_fmpz(parts[part], k, rounded);
        }
    }
    evaluator_init(p, parts[0], parts[1]);
    fmpz_poly_clear(parts[0]);
    fmpz_poly_clear(parts[1]);
    acb_clear(ball);
    fmpz_clear(rounded);
}

void evaluator_init_rounded(Evaluator *p, const Poly *f, slong bits)
{
    Approximations *finer = NEW(Approximations, 1);
    double least = HUGE_VAL, most = -HUGE_VAL;
    acb_t ball;
    acb_init(ball);
    for (slong k = 0; k < f->length; k++) {
        if (elem_is_zero(f->ring, poly_at(f, k)))
            continue;
        elem_get_ball(ball, f->ring, poly_at(f, k), FLINT_BITS);
        least = fmin(least, log_of_point(ball));
        most = fmax(most, log_of_point(ball));
    }
    acb_clear(ball);
    poly_init_set(&finer->source, f);
    finer->scale = bits - (slong)floor(least);
    finer->largest = (slong)ceil(most) + 1;
    pthread_mutex_init(&finer->lock, NULL);
    init_scaled(p, finer, finer->scale);
    p->finer = finer;
}

void approximations_free(Approximations *finer)
{
    for (int level = 0; level < LEVELS; level++) {
        if (finer->levels[level])
            evaluator_clear(finer->levels[level]);
        flint_free(finer->levels[level]);
    }
    pthread_mutex_destroy(&finer->lock);
    poly_clear(&finer->source);
    flint_free(finer);
}

const Poly *evaluator_source(const Evaluator *p)
{
    return &p->finer->source;
}

/* Errors of 2 in the n + 1 coefficients move a value or a slope by less than 2·(n +
 * 1)²·max(1,|z|)^n. */
void evaluate_finer(acb_t out, mag_t error, const Evaluator *p, bool slope, const acb_t z,
                    slong log_error)
{
    Approximations *finer = p->finer;
    const ulong terms = (ulong)p->value.degree + 1;
    mag_t spread;
    mag_init(spread);
    acb_get_mag(spread, z);
    if (mag_cmp_2exp_si(spread, 0) < 0)
        mag_one(spread);
    mag_pow_ui(spread, spread, terms - 1);
    mag_mul_ui(spread, spread, 2 * terms * terms);
    int level = 0;
    while (level + 1 < LEVELS &&
           mag_cmp_2exp_si(spread, log_error - 1 + ((slong)FLINT_BITS << level)) > 0)
        level++;
    const slong extra = (slong)FLINT_BITS << level;
    pthread_mutex_lock(&finer->lock);
    if (!finer->levels[level])
        init_scaled(finer->levels[level] = NEW(Evaluator, 1), finer, finer->scale + extra);
    pthread_mutex_unlock(&finer->lock);
    evaluate(out, error, finer->levels[level], slope, z, log_error - 1 + extra);
    mag_add(error, error, spread);
    mag_mul_2exp_si(error, error, -extra);
    acb_mul_2exp_si(out, out, -extra);
    mag_clear(spread);
}
