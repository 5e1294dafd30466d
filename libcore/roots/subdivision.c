/*
 * The real roots without the complex ones, by subdivision in doubles.
 *
 * With x = ±2^s the polynomial is a sum of exponentials in s. A cell of s has a Taylor model of
 * that sum divided by its largest term, so neither the degree nor the scale sets the cells' widths,
 * and a model costs one pass over the terms.
 */
#include "base/parallel.h"
#include "roots/isolate.h"

#include <math.h>

/* Cancellation by a factor c takes c^(1/ORDER) times more cells, and doubles allow c < 2^53. */
enum { LOG_ORDER = 4, ORDER = 1 << LOG_ORDER };

/* Terms are measured in bits above the largest at the centre. A cell in which one reaches
 * HOPELESS_BITS is split unseen; one that grows by STEEP_BITS is bounded, not expanded. */
enum { NEGLIGIBLE_BITS = -90, HOPELESS_BITS = 8, STEEP_BITS = 12 };

/* Newton's method is safe from a disc whose radius is this many bits below |x|/degree. */
enum { NEWTON_BITS = 8 };

/* Roots that share a cell this many bits below 1/degree are a cluster, and take long arithmetic. */
enum { CLUSTER_BITS = 5 };

#define UNIT_ROUNDOFF 0x1p-53

/* mantissa·2^exponent·x^power, where the mantissa is between 1/2 and 1 in size. */
typedef struct {
    double mantissa, exponent, power;
} Monomial;

/* One half of the axis. */
typedef struct {
    const Evaluator *p;
    Monomial *terms;
    slong term_count, degree;
    int sign;
    Disc *discs;
    slong count;
    bool complete;
} Ray;

/*
 * For s = centre + half·t and complex |t| <= 2, the sum is within `error` of the polynomial in t.
 * `noise` is the part of the error that narrower cells would keep.
 */
typedef struct {
    double centre, half, coefficients[ORDER], error, noise;
} Model;

static const Monomial *largest_term(const Ray *ray, double s)
{
    const Monomial *largest = ray->terms;
    double most = -HUGE_VAL;
    for (const Monomial *term = ray->terms; term < ray->terms + ray->term_count; term++) {
        if (term->exponent + term->power * s > most) {
            most = term->exponent + term->power * s;
            largest = term;
        }
    }
    return largest;
}

/*
 * A term is b·exp(d·t), and for |t| <= 2 its series from ORDER on is at most
 * |b|·exp(2|d|)·(2|d|)^ORDER/ORDER!. With u = 2^-53, the roundings of the exponent, and of the
 * cell's centre and width, change the term by a share under 8u·(|exponent| + |power|·reach). The
 * products and sums, here and in model_value, add under (terms + 8·ORDER)·u of |b|·exp(2|d|).
 * False if the cell is too wide for a model.
 */
static bool model_init(Model *model, const Ray *ray, double low, double high)
{
    *model = (Model){.centre = (low + high) / 2, .half = (high - low) / 2};
    const Monomial *largest = largest_term(ray, model->centre);
    const double reach = fabs(low) + fabs(high), sums = (double)ray->term_count + 8 * ORDER;
    double tails = 0, unexpanded = 0, factorial = 1;
    for (const Monomial *term = ray->terms; term < ray->terms + ray->term_count; term++) {
        const double power = term->power - largest->power,
                     exponent = term->exponent - largest->exponent;
        const double log = exponent + power * model->centre, growth = 2 * fabs(power) * model->half;
        if (log + growth < NEGLIGIBLE_BITS)
            continue;
        if (log + growth > HOPELESS_BITS)
            return false;
        const double most = exp2(log + growth);
        if (growth > STEEP_BITS) {
            unexpanded += most;
            continue;
        }
        const double rate = power * model->half * M_LN2;
        double moment = term->mantissa * exp2(log), tail = 2 * rate;
        for (int j = 0; j < ORDER; j++) {
            model->coefficients[j] += moment;
            moment *= rate;
        }
        for (int j = 0; j < LOG_ORDER; j++)
            tail *= tail;
        tails += most * tail;
        model->noise += most * (sums + 8 * (fabs(exponent) + fabs(power) * reach));
    }
    for (int j = 0; j < ORDER; j++) {
        model->coefficients[j] /= factorial;
        factorial *= j + 1;
    }
    /* The factors 2 allow for the roundings in the bounds themselves. */
    model->noise = 2 * (UNIT_ROUNDOFF * model->noise + ldexp(sums, NEGLIGIBLE_BITS));
    model->error = model->noise + 2 * (tails / factorial + unexpanded);
    return true;
}

static double model_value(const Model *model, double t)
{
    double value = 0;
    for (int j = ORDER - 1; j >= 0; j--)
        value = value * t + model->coefficients[j];
    return value;
}

static bool has_no_root(const Model *model)
{
    double rest = model->error;
    for (int j = 1; j < ORDER; j++)
        rest += fabs(model->coefficients[j]);
    return fabs(model->coefficients[0]) > rest;
}

/*
 * Whether the slope stays within half of the linear coefficient for |t| <= 3/2, where by Cauchy's
 * estimate the error's slope is at most twice the error. Then no value is taken twice in that disc.
 */
static bool is_one_to_one(const Model *model)
{
    double rest = 0;
    for (int j = ORDER - 1; j > 1; j--)
        rest = 1.5 * (rest + j * fabs(model->coefficients[j]));
    return fabs(model->coefficients[1]) > 2 * (rest + 2 * model->error);
}

/* Around ±2^s, whose rounding the caller allows for, with a radius that is a share of that. */
static void set_disc(Disc *disc, int sign, double s, double share)
{
    const double mantissa = exp2(s - floor(s));
    acb_set_d(disc->center, sign * mantissa);
    acb_mul_2exp_si(disc->center, disc->center, (slong)floor(s));
    mag_set_d(disc->radius, share * mantissa);
    mag_mul_2exp_si(disc->radius, disc->radius, (slong)floor(s));
}

/*
 * The cell has one root, and the slope's bound says how near to t. A relative change of x by
 * w < 1/2 moves its natural logarithm by less than 2w, so the fence stays within |t| <= 3/2. False
 * if the model is too rough for that.
 */
static bool add_root(Ray *ray, const Model *model)
{
    const bool rising = model->coefficients[1] > 0;
    double t = 0;
    for (int bit = 1; bit < DBL_MANT_DIG; bit++)
        t += ldexp((model_value(model, t) < 0) == rising ? 1 : -1, -bit);
    const double s = model->centre + model->half * t;
    const double off =
        2 * (fabs(model_value(model, t)) + model->error) / fabs(model->coefficients[1]);
    const double share = off * model->half + 8 * UNIT_ROUNDOFF * (1 + fabs(s) + model->half);
    if (share * 8 * FENCE_FACTOR > model->half ||
        ldexp(share, NEWTON_BITS) * (double)ray->degree > 1)
        return false;
    set_disc(ray->discs + ray->count++, ray->sign, s, share);
    return true;
}

/* Rouché: if term m outweighs the rest on |t| = 2, there are m roots within. Else gives 0. */
static slong count_in_model(const Model *model)
{
    double total = model->error, most = 0;
    slong count = 0;
    for (int j = 0; j < ORDER; j++) {
        const double term = ldexp(fabs(model->coefficients[j]), j);
        count = term > most ? j : count;
        most = fmax(most, term);
        total += term;
    }
    return most > 1.001 * (total - most) ? count : 0;
}

/* 1 if the real root in the disc has its s between the ends, -1 if not, 0 if that is unclear. */
static int place_root(const Disc *disc, double low, double high)
{
    acb_t ball;
    arb_t ends[2];
    arb_ptr s = acb_realref(ball);
    acb_init(ball);
    disc_get_ball(ball, disc);
    arb_abs(s, s);
    arb_log_base_ui(s, s, 2, 2L * FLINT_BITS);
    for (int k = 0; k < 2; k++) {
        arb_init(ends[k]);
        arb_set_d(ends[k], k ? high : low);
    }
    const int place =
        arb_lt(s, ends[0]) || arb_gt(s, ends[1]) ? -1 : arb_gt(s, ends[0]) && arb_lt(s, ends[1]);
    arb_clear(ends[0]);
    arb_clear(ends[1]);
    acb_clear(ball);
    return place;
}

/*
 * For half <= 2^-CLUSTER_BITS, a relative change of x by 1.3·half moves its natural logarithm by
 * less than 1.36·half, so t by less than 1.97, and `search` leaves the rest for the centre's
 * rounding. A fenced disc that meets the axis holds a real root.
 */
static bool add_cluster(Ray *ray, const Model *model, slong count, double low, double high)
{
    Disc *discs = discs_new(count + 1), *region = discs + count;
    set_disc(region, ray->sign, model->centre, 1.3 * model->half);
    bool done = isolate_cluster(discs, count, region, ray->p);
    for (const Disc *disc = discs; disc < region && done; disc++) {
        if (arf_cmpabs_mag(arb_midref(acb_imagref(disc->center)), disc->radius) > 0)
            continue;
        const int place = place_root(disc, low, high);
        if (place > 0)
            disc_set(ray->discs + ray->count++, disc);
        done = place != 0;
    }
    discs_free(discs, count + 1);
    return done;
}

/* False where doubles cannot tell. A cell is always far wider than the rounding of its centre. */
static bool search(Ray *ray, double low, double high)
{
    Model model;
    if (model_init(&model, ray, low, high)) {
        if (has_no_root(&model))
            return true;
        if (is_one_to_one(&model)) {
            const double left = model_value(&model, -1), right = model_value(&model, 1);
            if (fmin(fabs(left), fabs(right)) > model.error &&
                ((left < 0) == (right < 0) || add_root(ray, &model)))
                return true;
        }
        const bool narrow = ldexp(model.half, CLUSTER_BITS) * (double)ray->degree <= 1;
        const slong count = narrow ? count_in_model(&model) : 0;
        if (count > 1)
            return add_cluster(ray, &model, count, low, high);
        if (fabs(model.coefficients[0]) + fabs(model.coefficients[1]) < 4 * model.noise)
            return false;
    }
    return model.half > 1024 * UNIT_ROUNDOFF * (1 + fabs(model.centre)) &&
           search(ray, low, model.centre) && search(ray, model.centre, high);
}

/*
 * Fujiwara: no root is above twice the largest |a_k/a_n|^(1/(n - k)), and likewise below. The
 * margins are irrational, so that no cell ends at a root such as 1.
 */
static void search_ray(void *context, slong index)
{
    Ray *ray = (Ray *)context + index;
    const Monomial *first = ray->terms, *last = first + ray->term_count - 1;
    double low = HUGE_VAL, high = -HUGE_VAL;
    for (const Monomial *term = first; term < last; term++) {
        high = fmax(high, (term->exponent + 1 - last->exponent) / (last->power - term->power));
        low = fmin(low, (first->exponent - 1 - term[1].exponent) / term[1].power);
    }
    ray->complete = search(ray, low - M_SQRT2, high + M_PI_2);
}

/* Rounded coefficients have far more bits than a double, so they serve as they are. */
static void ray_init(Ray *ray, const Evaluator *evaluator, int sign)
{
    const IntegerPoly *p = &evaluator->value;
    *ray =
        (Ray){.p = evaluator, .terms = NEW(Monomial, p->terms), .degree = p->degree, .sign = sign};
    for (slong k = 0; k <= p->degree; k++) {
        if (fmpz_is_zero(p->re->coeffs + k))
            continue;
        slong exponent;
        const double mantissa = fmpz_get_d_2exp(&exponent, p->re->coeffs + k);
        ray->terms[ray->term_count++] =
            (Monomial){k % 2 ? sign * mantissa : mantissa, (double)exponent, (double)k};
    }
    /* Descartes: there are fewer positive roots than terms. */
    ray->discs = discs_new(ray->term_count);
}

slong isolate_real_roots(Disc *discs, const Evaluator *p)
{
    enum { OPERATIONS_PER_TERM = 5000 };
    Ray rays[2];
    ray_init(rays, p, -1);
    ray_init(rays + 1, p, 1);
    parallel_for_work(2, search_ray, rays, OPERATIONS_PER_TERM * (double)p->value.terms);
    const bool complete = rays[0].complete && rays[1].complete;
    slong count = 0;
    for (Ray *ray = rays; ray < rays + 2; ray++) {
        for (slong k = 0; k < ray->count && complete; k++)
            disc_set(discs + count++, ray->discs + k);
        discs_free(ray->discs, ray->term_count);
        flint_free(ray->terms);
    }
    return complete ? count : -1;
}
