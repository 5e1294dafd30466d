/*
 * Aberth's iteration in vectors of doubles, and a proof from compensated values.
 *
 * The variable is scaled by a short number that centres the roots on the unit circle. Outside that
 * circle the reversed polynomial is evaluated at 1/z, so nothing overflows.
 */
#include "base/parallel.h"
#include "roots/annuli.h"
#include "roots/multipole.h"

#include "base/complex_double.h"

#include <float.h>
#include <math.h>

/* The end coefficients must be within 2^-MAX_LOG_RANGE of the largest, and the points within
 * 2^±MAX_LOG_POINT. */
enum { MAX_LOG_RANGE = 850, MAX_LOG_POINT = 450 };

/* Well-conditioned roots take some twenty sweeps; the others are left to the secular equation. */
enum { MAX_SWEEPS = 200 };

/* A tree of multipoles costs as much as the plain sums at this many points. */
enum { MIN_TREE_POINTS = 1200 };

/* The roundings of all the powers of the scale stay far below those of a pair of doubles. */
enum { SCALING_BITS = 192 };

#define UNIT_ROUNDOFF 0x1p-53

/* The zones are the annuli of the first side, then those of the second. */
typedef struct {
    KernelPoly sides[2]; /* for |z| <= 1, and reversed */
    Annuli annuli[2];
    Multipoles tree;
    slong degree, log_scale;
    arb_t stretch; /* x = stretch·2^log_scale·z */
    Points points, moved;
    slong *active, active_count; /* by zone */
    slong *zone_starts;
    bool *settled;
    Disc *discs;
} Iteration;

/* The active points of one annulus. */
typedef struct {
    const Iteration *it;
    bool reversed;
    slong annulus;
    const slong *indices;
    slong count;
} Zone;

/* log2 of the largest term at this radius; NAN if an end is too far below it. */
static double largest_term(const Evaluator *p, double log_radius)
{
    const slong n = p->value.degree;
    double largest = -HUGE_VAL;
    for (slong k = 0; k <= n; k++)
        largest = fmax(largest, p->log_sizes[k] + (double)k * log_radius);
    const double end = fmin(p->log_sizes[0], p->log_sizes[n] + (double)n * log_radius);
    return end < largest - MAX_LOG_RANGE ? NAN : largest;
}

/* A power of two scales exactly, but at high degree it may leave the ends too far apart. */
static bool load_coefficients(Iteration *it, const Evaluator *p)
{
    const slong n = it->degree;
    const double log_radius = (p->log_sizes[0] - p->log_sizes[n]) / (double)n;
    it->log_scale = lround(log_radius);
    double largest = largest_term(p, (double)it->log_scale);
    arb_one(it->stretch);
    if (isnan(largest)) {
        const double stretch = (float)exp2(log_radius - (double)it->log_scale);
        arb_set_d(it->stretch, stretch);
        largest = largest_term(p, (double)it->log_scale + log2(stretch));
    }
    if (isnan(largest))
        return false;
    acb_t coefficient;
    arb_t power;
    acb_init(coefficient);
    arb_init(power);
    arb_one(power);
    for (slong k = 0; k <= n; k++) {
        const slong shift = k * it->log_scale - (slong)largest;
        const KernelPoly *reversed = it->sides + 1, *direct = it->sides;
        integer_poly_coefficient(coefficient, &p->value, k);
        acb_mul_arb(coefficient, coefficient, power, SCALING_BITS);
        arb_mul(power, power, it->stretch, SCALING_BITS);
        split_number(reversed->high.re + k, reversed->low.re + k, acb_realref(coefficient), shift);
        split_number(reversed->high.im + k, reversed->low.im + k, acb_imagref(coefficient), shift);
        direct->size[n - k] = reversed->size[k] = hypot(reversed->high.re[k], reversed->high.im[k]);
        direct->high.re[n - k] = reversed->high.re[k];
        direct->high.im[n - k] = reversed->high.im[k];
        direct->low.re[n - k] = reversed->low.re[k];
        direct->low.im[n - k] = reversed->low.im[k];
    }
    acb_clear(coefficient);
    arb_clear(power);
    return true;
}

static bool load_points(Iteration *it)
{
    acb_t scaled;
    bool in_range = true;
    acb_init(scaled);
    for (slong i = 0; i < it->degree && in_range; i++) {
        acb_mul_2exp_si(scaled, it->discs[i].center, -it->log_scale);
        acb_div_arb(scaled, scaled, it->stretch, FLINT_BITS);
        in_range = fabs(log_of_point(scaled)) < MAX_LOG_POINT;
        it->points.re[i] = arf_get_d(arb_midref(acb_realref(scaled)), ARF_RND_NEAR);
        it->points.im[i] = arf_get_d(arb_midref(acb_imagref(scaled)), ARF_RND_NEAR);
    }
    acb_clear(scaled);
    return in_range;
}

static double complex point_at(Points points, slong i)
{
    return CMPLX(points.re[i], points.im[i]);
}

static double norm_of(double complex z)
{
    return creal(z) * creal(z) + cimag(z) * cimag(z);
}

/* Within a zone the points keep the tree's order, so that those of a group are close together. */
static void list_active(Iteration *it)
{
    const slong zone_count = it->annuli[0].count + it->annuli[1].count;
    slong *zones = NEW(slong, it->degree), *starts = it->zone_starts;
    memset(starts, 0, (size_t)(zone_count + 2) * sizeof *starts);
    for (slong i = 0; i < it->degree; i++) {
        if (it->settled[i])
            continue;
        const double norm = norm_of(point_at(it->points, i));
        zones[i] = norm > 1 ? it->annuli[0].count + annuli_find(it->annuli + 1, 1 / norm)
                            : annuli_find(it->annuli, norm);
        starts[zones[i] + 2]++;
    }
    for (slong zone = 0; zone < zone_count; zone++)
        starts[zone + 2] += starts[zone + 1];
    for (const slong *i = it->tree.order; i < it->tree.order + it->degree; i++)
        if (!it->settled[*i])
            it->active[starts[zones[*i] + 1]++] = *i;
    flint_free(zones);
}

/* Runs the task on each group of active points; `operations` is its cost for a point. */
static void for_each_group(Iteration *it, ParallelTask *task, double operations, bool tables)
{
    list_active(it);
    const slong *start = it->zone_starts;
    for (int side = 0; side < 2; side++) {
        for (slong k = 0; k < it->annuli[side].count; k++, start++) {
            Zone zone = {it, side, k, it->active + start[0], start[1] - start[0]};
            if (tables)
                annulus_open(it->annuli + side, k, zone.count);
            parallel_for_work((zone.count + POINT_GROUP - 1) / POINT_GROUP, task, &zone,
                              (double)zone.count * operations);
            annulus_close(it->annuli + side, k);
        }
    }
}

static void start_stage(Iteration *it, bool proved)
{
    for (int side = 0; side < 2; side++)
        annuli_init(it->annuli + side, it->sides + side, proved);
    it->zone_starts = NEW(slong, it->annuli[0].count + it->annuli[1].count + 2);
    memset(it->settled, 0, (size_t)it->degree * sizeof *it->settled);
    it->active_count = it->degree;
}

static void end_stage(Iteration *it)
{
    for (int side = 0; side < 2; side++)
        annuli_clear(it->annuli + side);
    flint_free(it->zone_starts);
}

/* One group of points, and the polynomial's values at them. */
typedef struct {
    double storage[11][POINT_GROUP];
    Points z, at, sums;
    KernelValues values;
    ValueBounds bounds[POINT_GROUP];
    const slong *indices;
    slong count;
} Group;

static void group_evaluate(Group *group, const Zone *zone, slong number)
{
    double(*rows)[POINT_GROUP] = group->storage;
    group->z = (Points){rows[0], rows[1]};
    group->at = (Points){rows[2], rows[3]};
    group->sums = (Points){rows[4], rows[5]};
    group->values = (KernelValues){{rows[6], rows[7]}, {rows[8], rows[9]}, rows[10]};
    group->indices = zone->indices + number * POINT_GROUP;
    group->count = FLINT_MIN(POINT_GROUP, zone->count - number * POINT_GROUP);
    for (slong k = 0; k < POINT_GROUP; k++) {
        const double complex z =
            point_at(zone->it->points, group->indices[k < group->count ? k : 0]);
        const double complex at = zone->reversed ? conj(z) / norm_of(z) : z;
        group->z.re[k] = creal(z);
        group->z.im[k] = cimag(z);
        group->at.re[k] = creal(at);
        group->at.im[k] = cimag(at);
    }
    annulus_evaluate(&group->values, group->bounds, zone->it->annuli + zone->reversed,
                     zone->annulus, group->at);
}

static void sweep_group(void *context, slong number)
{
    const Zone *zone = context;
    const Iteration *it = zone->it;
    Group group;
    group_evaluate(&group, zone, number);
    if (it->active_count >= MIN_TREE_POINTS)
        multipoles_sum(group.sums, &it->tree, group.z);
    else
        kernel()->repulsion(group.sums, group.z, POINT_GROUP, it->points, it->degree);
    for (slong k = 0; k < group.count; k++) {
        const slong i = group.indices[k];
        const double complex value = point_at(group.values.value, k), at = point_at(group.at, k);
        const double complex z = point_at(group.z, k);
        double complex ratio = point_at(group.values.slope, k) / value;
        if (zone->reversed)
            ratio = at * ((double)it->degree - at * ratio);
        const double complex step = 1 / (ratio - point_at(group.sums, k));
        const double norm = norm_of(z - step);
        const bool usable =
            norm < ldexp(1, 2 * MAX_LOG_POINT) && norm > ldexp(1, -2 * MAX_LOG_POINT);
        /* A value within the rounding noise says nothing more; after so short a step, none is
         * needed. */
        const bool noise = cabs(value) <= 4 * UNIT_ROUNDOFF * group.values.size[k];
        it->settled[i] = noise || !usable || norm_of(step) < 0x1p-90 * norm;
        it->moved.re[i] = creal(usable && !noise ? z - step : z);
        it->moved.im[i] = cimag(usable && !noise ? z - step : z);
    }
}

static void run_sweeps(Iteration *it)
{
    start_stage(it, false);
    for (int sweep = 0; sweep < MAX_SWEEPS && it->active_count > 0; sweep++) {
        if (it->active_count >= MIN_TREE_POINTS)
            multipoles_build(&it->tree, it->points);
        for_each_group(it, sweep_group, (double)it->degree, true);
        const slong swept = it->active_count;
        for (const slong *i = it->active; i < it->active + swept; i++) {
            it->points.re[*i] = it->moved.re[*i];
            it->points.im[*i] = it->moved.im[*i];
            it->active_count -= it->settled[*i];
        }
    }
    end_stage(it);
    for (slong i = 0; i < it->degree; i++) {
        acb_set_d_d(it->discs[i].center, it->points.re[i], it->points.im[i]);
        acb_mul_arb(it->discs[i].center, it->discs[i].center, it->stretch, ARF_PREC_EXACT);
        point_round(it->discs[i].center,
                    (slong)log_of_point(it->discs[i].center) - DBL_MANT_DIG - 4);
        acb_mul_2exp_si(it->discs[i].center, it->discs[i].center, it->log_scale);
    }
}

static void prove_group(void *context, slong number)
{
    /* With AMPLE_BITS, the usual 16 digits need no further step. */
    enum { PRECISION = 128, USEFUL_BITS = 20, AMPLE_BITS = 70 };
    const Zone *zone = context;
    const Iteration *it = zone->it;
    Group group;
    Sample sample;
    Disc *found = discs_new(1);
    acb_t z;
    group_evaluate(&group, zone, number);
    sample_init(&sample);
    acb_init(z);
    for (slong k = 0; k < group.count; k++) {
        acb_set_d_d(z, group.at.re[k], group.at.im[k]);
        acb_set_d_d(sample.value, group.values.value.re[k], group.values.value.im[k]);
        acb_set_d_d(sample.slope, group.values.slope.re[k], group.values.slope.im[k]);
        mag_set_d(sample.value_error, group.bounds[k].value_error);
        mag_set_d(sample.slope_error, group.bounds[k].slope_error);
        mag_set_d(sample.size, group.bounds[k].size);
        newton_disc(found, z, &sample, it->degree, PRECISION);
        const double bits = log_of_point(z) - log_of_mag(found->radius);
        it->settled[group.indices[k]] =
            bits > AMPLE_BITS || !it->annuli[zone->reversed].items[zone->annulus].table.entries;
        if (!(bits > USEFUL_BITS))
            continue;
        point_round(found->center, (slong)log_of_point(z) - PRECISION + 8);
        mag_add_ui_2exp_si(found->radius, found->radius, 1, (slong)log_of_point(z) - PRECISION + 8);
        if (zone->reversed) {
            disc_get_ball(z, found);
            acb_inv(z, z, PRECISION);
            disc_set_ball(found, z);
        }
        if (!arb_is_one(it->stretch)) {
            disc_get_ball(z, found);
            acb_mul_arb(z, z, it->stretch, PRECISION);
            disc_set_ball(found, z);
        }
        Disc *disc = it->discs + group.indices[k];
        acb_mul_2exp_si(disc->center, found->center, it->log_scale);
        mag_mul_2exp_si(disc->radius, found->radius, it->log_scale);
    }
    sample_clear(&sample);
    acb_clear(z);
    discs_free(found, 1);
}

void aberth_in_doubles(Disc *discs, const Evaluator *p)
{
    const slong n = p->value.degree;
    Iteration it = {.degree = n,
                    .points = points_new(n),
                    .moved = points_new(n),
                    .active = NEW(slong, n),
                    .settled = NEW(bool, n),
                    .discs = discs};
    for (int side = 0; side < 2; side++)
        it.sides[side] =
            (KernelPoly){points_new(n + 1), points_new(n + 1), NEW(double, n + 1), n + 1};
    arb_init(it.stretch);
    multipoles_init(&it.tree, n);
    if (load_coefficients(&it, p) && load_points(&it)) {
        run_sweeps(&it);
        start_stage(&it, true);
        /* At the corners of its sectors a table loses some bits that Horner's rule keeps. */
        for_each_group(&it, prove_group, (double)(n + 1000), true);
        for_each_group(&it, prove_group, (double)(n + 1000), false);
        end_stage(&it);
    }
    for (int side = 0; side < 2; side++) {
        points_free(it.sides[side].high);
        points_free(it.sides[side].low);
        flint_free(it.sides[side].size);
    }
    arb_clear(it.stretch);
    multipoles_clear(&it.tree);
    points_free(it.points);
    points_free(it.moved);
    flint_free(it.active);
    flint_free(it.settled);
}
