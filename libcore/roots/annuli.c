#include "roots/annuli.h"

#include "base/parallel.h"

#include <math.h>

/* Horner's rule is as fast as a look-up below this length, and a table costs as much as that rule
 * at this many points. */
enum { MIN_TABLE_LENGTH = 2560, MIN_TABLE_POINTS = 400 };

/* Tables are kept for the next sweep while their lengths sum to at most so many degrees. */
enum { KEPT_DEGREES = 6 };

/* Dropped terms, and the tails of the series, are so many bits below S: in a sweep, in a proof. */
static const int dropped_bits[2] = {60, 100}, tail_bits[2] = {40, 80};

/* Fewer sectors make a smaller table, but series that cancel: by up to 11 bits at this ratio. */
#define MOST_ROWS_PER_SECTOR 3.5

#define UNIT_ROUNDOFF 0x1p-53

void split_number(double *high, double *low, const arb_t value, slong shift)
{
    arf_t rest, part;
    arf_init(rest);
    arf_init(part);
    arf_mul_2exp_si(rest, arb_midref(value), shift);
    *high = arf_get_d(rest, ARF_RND_NEAR);
    arf_set_d(part, *high);
    arf_sub(rest, rest, part, FLINT_BITS, ARF_RND_NEAR);
    *low = arf_get_d(rest, ARF_RND_NEAR);
    arf_clear(rest);
    arf_clear(part);
}

/*
 * Drops the highest terms, as long as they are a negligible share of S at this depth. Their share
 * is smaller still further in. Gives ln S.
 */
static double drop_terms(KernelPoly *p, double depth, int bits)
{
    const double radius = exp(-depth);
    double *terms = NEW(double, p->length), power = 1, size = 0, dropped = 0;
    for (slong k = p->length - 1; k >= 0; k--) {
        size += terms[k] = p->size[k] * power;
        power *= radius;
    }
    const double negligible = depth > 0 ? ldexp(size, -bits) : -1;
    slong count = 0;
    while ((dropped += terms[count]) < negligible)
        count++;
    *p = (KernelPoly){{p->high.re + count, p->high.im + count},
                      {p->low.re + count, p->low.im + count},
                      p->size + count,
                      p->length - count};
    flint_free(terms);
    return log(size);
}

void annuli_init(Annuli *annuli, const KernelPoly *p, bool proved)
{
    *annuli = (Annuli){.degree = p->length - 1, .proved = proved};
    KernelPoly rest = *p;
    for (double depth = 0; isfinite(depth);) {
        const double log_size =
            p->length < MIN_TABLE_LENGTH ? NAN : drop_terms(&rest, depth, dropped_bits[proved]);
        const slong rows = (rest.length + KERNEL_ROW - 1) / KERNEL_ROW;
        slong sectors = 1;
        while ((double)sectors * MOST_ROWS_PER_SECTOR < (double)rows)
            sectors *= 2;
        /* The sectors are square. */
        const double width =
            rest.length < MIN_TABLE_LENGTH ? HUGE_VAL : 2 * M_PI / (double)(sectors * KERNEL_ROW);
        RESERVE(annuli->items, annuli->capacity, annuli->count + 1);
        if (annuli->count > 0)
            annuli->items[annuli->count - 1].log_sizes[1] = log_size;
        annuli->items[annuli->count++] =
            (Annulus){.depths = {depth, depth + width},
                      .log_sizes = {log_size},
                      .table = {.p = rest,
                                .rows = rows,
                                .centre = rows / 2,
                                .sectors = sectors,
                                .parts = 1 + proved,
                                .radius = exp(-KERNEL_ROW * (depth + width / 2)),
                                .zoom = (double)sectors / 8}};
        depth += width;
    }
}

static void drop_table(Annuli *annuli, KernelAnnulus *table)
{
    if (!table->entries)
        return;
    annuli->tabled -= table->p.length;
    points_free(table->turns[0]);
    points_free(table->turns[1]);
    flint_free(table->entries);
    table->entries = NULL;
}

void annuli_clear(Annuli *annuli)
{
    for (slong k = 0; k < annuli->count; k++)
        drop_table(annuli, &annuli->items[k].table);
    flint_free(annuli->items);
}

slong annuli_find(const Annuli *annuli, double norm)
{
    slong low = 0, high = annuli->count - 1;
    const double depth = high > 0 ? -log(norm) / 2 : 0;
    while (low < high) {
        const slong middle = (low + high) / 2;
        if (depth < annuli->items[middle].depths[1])
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

/*
 * For |e| <= c, the series of (1 + t)^e is majorised by that of (1 - |t|)^-c. With M orders and x =
 * (c + M)·|t|/(1 - |t|), that sum is at most exp(x), and by Lagrange its tail is at most
 * exp(x)·x^M/M!. Gives x.
 */
static double reach_of(const KernelAnnulus *table, double offset)
{
    return (double)(table->centre + table->orders) * offset / (1 - offset);
}

/* x^M/M!, since M! >= (M/e)^M·sqrt(2·pi·M). */
static double tail_share(const KernelAnnulus *table, double reach)
{
    const double orders = (double)table->orders;
    return pow(reach * M_E / orders, orders) / sqrt(2 * M_PI * orders);
}

/* Not cleared, since the kernel writes them all. */
static KernelRow *new_rows(slong count)
{
    return flint_malloc((size_t)count * sizeof(KernelRow));
}

typedef struct {
    const KernelAnnulus *table;
    slong shares;
} Tabulation;

static void tabulate_share(void *context, slong share)
{
    const Tabulation *job = context;
    const KernelAnnulus *table = job->table;
    KernelRow *scratch = new_rows(2 * (table->rows + table->sectors));
    kernel()->tabulate(table, table->orders * share / job->shares,
                       table->orders * (share + 1) / job->shares, scratch);
    flint_free(scratch);
}

static void init_turns(KernelAnnulus *table)
{
    const slong count = table->sectors;
    Points *turns = table->turns;
    acb_ptr roots = _acb_vec_init(count);
    _acb_vec_unit_roots(roots, count, count, 2L * FLINT_BITS);
    turns[0] = points_new(count);
    turns[1] = points_new(count);
    for (slong j = 0; j < count; j++) {
        split_number(turns[0].re + j, turns[1].re + j, acb_realref(roots + j), 0);
        split_number(turns[0].im + j, turns[1].im + j, acb_imagref(roots + j), 0);
    }
    _acb_vec_clear(roots, count);
}

void annulus_open(Annuli *annuli, slong index, slong points)
{
    /* Each thread starts from order 0, so more would gain little. */
    enum { MAX_SHARES = 8 };
    KernelAnnulus *table = &annuli->items[index].table;
    if (table->entries || points < MIN_TABLE_POINTS || table->p.length < MIN_TABLE_LENGTH)
        return;
    const double corner = M_SQRT2 * M_PI / (double)table->sectors;
    table->orders = 1;
    while (tail_share(table, reach_of(table, corner)) > ldexp(1, -tail_bits[annuli->proved]))
        table->orders++;
    table->entries = new_rows(table->sectors * table->orders * table->parts);
    annuli->tabled += table->p.length;
    init_turns(table);
    Tabulation job = {table, FLINT_MIN(parallel_width(), MAX_SHARES)};
    parallel_for(job.shares, tabulate_share, &job);
}

void annulus_close(Annuli *annuli, slong index)
{
    if (annuli->proved || annuli->tabled > KEPT_DEGREES * annuli->degree)
        drop_table(annuli, &annuli->items[index].table);
}

/*
 * With u = 2^-53 and degree n: a complex step of Horner's rule has a relative error under 4u, so p'
 * is off by at most 8(n+2)·u·n·S/|z|. In the compensated rule the steps' errors are exact, and sum
 * to at most 6(n+1)·u·S; evaluating them errs by (4n+6)·u of that. The factor 64 also covers the
 * coefficients' own 2u^2, and the computed S.
 */
static ValueBounds bounds_of_horner(const KernelPoly *p, double size, double radius)
{
    const double n = (double)p->length + 1;
    return (ValueBounds){64 * n * n * UNIT_ROUNDOFF * UNIT_ROUNDOFF * size,
                         8 * n * n * UNIT_ROUNDOFF * size / radius, size};
}

/* ln S is convex in the depth, so the chord is above it. */
static double log_size_at(const Annulus *annulus, double depth)
{
    const double *depths = annulus->depths, *sizes = annulus->log_sizes;
    return sizes[0] + (sizes[1] - sizes[0]) * (depth - depths[0]) / (depths[1] - depths[0]);
}

/*
 * The sum of |a_k|·radius^floor(k/KERNEL_ROW), times exp(x), bounds the sum A of the moduli of all
 * that makes up a value. A wide operation errs by at most 128u². With L rows and M orders, a term
 * goes through L of them for its power of the radius, 3M for its binomial and Horner's rule, and
 * under 200 for the transform and the rest. And t is off by under 1400u², which moves the value by
 * at most that times (L/2 + M)·A. The slope's terms are at most KERNEL_ROW·(L + M)/|z| times as
 * large, and go through under 2M + 32 plain steps, each of 4u; the tail of its series is the
 * value's times M/|t|, so at most tail·M/x times that size.
 */
static ValueBounds bounds_of_table(const Annulus *annulus, double size, double offset,
                                   double radius)
{
    const KernelAnnulus *table = &annulus->table;
    if (offset * table->zoom > 1)
        return (ValueBounds){HUGE_VAL, HUGE_VAL, size};
    const double rows = (double)table->rows, orders = (double)table->orders;
    const double middle = (annulus->depths[0] + annulus->depths[1]) / 2;
    const double reach = fmax(reach_of(table, 1.001 * offset), 1), tail = tail_share(table, reach);
    const double total = 1.001 * exp(log_size_at(annulus, middle) + KERNEL_ROW * middle + reach);
    return (ValueBounds){
        total * (tail + 1024 * (rows + 2 * orders + 32) * UNIT_ROUNDOFF * UNIT_ROUNDOFF),
        total * KERNEL_ROW * (rows + orders) / radius *
            (tail * orders + (8 * orders + 128) * UNIT_ROUNDOFF),
        size};
}

/*
 * Each annulus up to this one has dropped its share of S, with powers up to the degree n. The final
 * rounding is under 2u·|p|. An underflow adds under 2^-1070 a step, since |z| <= 1 + 4u; the
 * binomials of a table magnify that by less than 2^60.
 */
static void add_common_errors(ValueBounds *bounds, const Annuli *annuli, slong index, double value,
                              double radius)
{
    const double n = (double)annuli->degree, underflow = (n + 2) * (n + 2) * 0x1p-1000;
    const double kept = (double)(annuli->items[index].table.p.length - 1) / n;
    const double dropped = 2 * (double)index * ldexp(bounds->size, -dropped_bits[true]);
    bounds->value_error += dropped + underflow + 2 * UNIT_ROUNDOFF * value;
    bounds->slope_error += dropped * n / radius + underflow;
    bounds->size = bounds->size * kept * kept + dropped + underflow;
}

static void look_up(const KernelValues *out, const KernelAnnulus *table, Points at)
{
    long sectors[POINT_GROUP];
    const double per_radian = (double)(KERNEL_ROW * table->sectors) / (2 * M_PI);
    for (slong k = 0; k < POINT_GROUP; k++)
        sectors[k] = lround(atan2(at.im[k], at.re[k]) * per_radian) & (table->sectors - 1);
    kernel()->look_up(out, table, at, sectors, POINT_GROUP);
}

void annulus_evaluate(const KernelValues *out, ValueBounds *bounds, const Annuli *annuli,
                      slong index, Points at)
{
    const Annulus *annulus = annuli->items + index;
    const KernelAnnulus *table = &annulus->table;
    if (table->entries)
        look_up(out, table, at);
    else
        (annuli->proved ? kernel()->horner_compensated : kernel()->horner)(out, &table->p, at,
                                                                           POINT_GROUP);
    for (slong k = 0; k < POINT_GROUP && (table->entries || annuli->proved); k++) {
        const double radius = sqrt(at.re[k] * at.re[k] + at.im[k] * at.im[k]),
                     offset = sqrt(out->size[k]);
        /* The shared factor is (1 + t)^-centre, and |1 + t| is |w|/radius. */
        if (table->entries)
            out->size[k] =
                exp(log_size_at(annulus, -log(radius)) +
                    (double)table->centre * (log(table->radius) - KERNEL_ROW * log(radius)));
        if (!annuli->proved)
            continue;
        const double size = 1.001 * out->size[k];
        bounds[k] = table->entries ? bounds_of_table(annulus, size, offset, radius)
                                   : bounds_of_horner(&table->p, size, radius);
        add_common_errors(bounds + k, annuli, index, hypot(out->value.re[k], out->value.im[k]),
                          radius);
    }
}
