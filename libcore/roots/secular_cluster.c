/* Aberth's iteration on the secular equation of one cluster, in doubles, in the cluster's own
 * frame. */
#include "base/parallel.h"
#include "roots/secular.h"

#include "base/complex_double.h"

#include <math.h>

/* Squares of distances must stay within a double, so nodes below this share of the frame wait. */
enum { FRAME_RANGE = 400, MAX_SWEEPS = 60 };

/* x = origin + 2^log_scale·point. The weights and the constant 1 share a further power of two. */
typedef struct {
    acb_t origin;
    slong log_scale;
    slong count, *members;
    Points nodes, weights, points, moved;
    double constant;
    slong *active, active_count;
    bool *settled;
} Frame;

static void set_point(Points points, slong k, const acb_t z, slong shift)
{
    acb_t scaled;
    acb_init(scaled);
    acb_mul_2exp_si(scaled, z, shift);
    const bool visible = log_of_point(scaled) > -900;
    points.re[k] = visible ? arf_get_d(arb_midref(acb_realref(scaled)), ARF_RND_NEAR) : 0;
    points.im[k] = visible ? arf_get_d(arb_midref(acb_imagref(scaled)), ARF_RND_NEAR) : 0;
    acb_clear(scaled);
}

/* The origin is 0, or for a cluster far from 0 its tightest node, near which doubles then see best.
 */
static void choose_frame(Frame *frame, const Secular *secular, const slong *members, slong count)
{
    slong tightest = members[0];
    for (slong k = 1; k < count; k++)
        if (secular->nodes[members[k]].log_gap < secular->nodes[tightest].log_gap)
            tightest = members[k];
    acb_srcptr candidate = secular->discs[tightest].center;
    acb_t offset;
    double extent = secular->nodes[tightest].log_gap, farthest = -HUGE_VAL;
    acb_init(offset);
    for (slong k = 0; k < count; k++) {
        acb_sub(offset, secular->discs[members[k]].center, candidate, FLINT_BITS);
        extent = fmax(extent, log_of_point(offset));
        farthest = fmax(farthest, log_of_point(secular->discs[members[k]].center));
    }
    const double log_candidate = log_of_point(candidate);
    const bool centred =
        extent < log_candidate - 3 || secular->nodes[tightest].log_gap < log_candidate - 36;
    if (centred)
        acb_set(frame->origin, candidate);
    frame->log_scale = (slong)(centred ? extent : farthest);
    acb_clear(offset);
}

static void load_frame(Frame *frame, const Secular *secular, const slong *members, slong count)
{
    acb_t offset;
    double heaviest = 0;
    acb_init(offset);
    for (slong k = 0; k < count; k++) {
        const SecularNode *node = secular->nodes + members[k];
        acb_sub(offset, secular->discs[members[k]].center, frame->origin, FLINT_BITS);
        if (node->log_gap <
            fmax(log_of_point(offset) - 50, (double)(frame->log_scale - FRAME_RANGE)))
            continue;
        set_point(frame->nodes, frame->count, offset, -frame->log_scale);
        set_point(frame->points, frame->count, offset, -frame->log_scale);
        heaviest = fmax(heaviest, node->log_weight - (double)frame->log_scale);
        frame->members[frame->count++] = members[k];
    }
    for (slong k = 0; k < frame->count; k++)
        set_point(frame->weights, k, secular->nodes[frame->members[k]].weight,
                  -frame->log_scale - (slong)heaviest);
    frame->constant = exp2(-fmin(floor(heaviest), 900));
    acb_clear(offset);
}

static double complex point_at(Points points, slong i)
{
    return CMPLX(points.re[i], points.im[i]);
}

static double size_of(double complex z)
{
    return fabs(creal(z)) + fabs(cimag(z));
}

/*
 * With d = x - b_i and R the secular function without its own term, p is (d·R + W_i) times the
 * product over the other nodes. That form has no pole at the node, where the iteration starts.
 */
static void sweep_group(void *context, slong number)
{
    const Frame *frame = context;
    const slong *indices = frame->active + number * POINT_GROUP;
    const slong count = FLINT_MIN(POINT_GROUP, frame->active_count - number * POINT_GROUP);
    double rows[12][POINT_GROUP];
    const Points at = {rows[0], rows[1]}, repulsion = {rows[2], rows[3]};
    const KernelSecular sums = {
        {rows[4], rows[5]}, {rows[6], rows[7]}, {rows[8], rows[9]}, rows[10]};
    for (slong k = 0; k < POINT_GROUP; k++) {
        const slong i = indices[k < count ? k : 0];
        at.re[k] = frame->points.re[i];
        at.im[k] = frame->points.im[i];
        rows[11][k] = (double)i;
    }
    kernel()->secular(&sums, at, rows[11], count, frame->nodes, frame->weights, frame->count);
    kernel()->repulsion(repulsion, at, count, frame->points, frame->count);
    for (slong k = 0; k < count; k++) {
        const slong i = indices[k];
        const double complex x = point_at(at, k), weight = point_at(frame->weights, i);
        const double complex offset = x - point_at(frame->nodes, i),
                             rest = frame->constant + point_at(sums.terms, k);
        const double complex value = offset * rest + weight,
                             slope = rest - offset * point_at(sums.slopes, k);
        const double complex step =
            value / (slope + value * (point_at(sums.poles, k) - point_at(repulsion, k)));
        const bool noise =
            size_of(value) <=
            0x1p-50 * (size_of(offset) * (frame->constant + sums.size[k]) + size_of(weight));
        const bool usable = !noise && size_of(step) < ldexp(1, FRAME_RANGE / 4);
        frame->settled[i] = !usable || size_of(step) <= 0x1p-48 * size_of(x);
        frame->moved.re[i] = creal(usable ? x - step : x);
        frame->moved.im[i] = cimag(usable ? x - step : x);
    }
}

static void run_sweeps(Frame *frame)
{
    for (slong k = 0; k < frame->count; k++)
        frame->active[frame->active_count++] = k;
    for (int sweep = 0; sweep < MAX_SWEEPS && frame->active_count > 0; sweep++) {
        parallel_for_work((frame->active_count + POINT_GROUP - 1) / POINT_GROUP, sweep_group, frame,
                          2 * (double)(frame->active_count * frame->count));
        slong kept = 0;
        for (slong k = 0; k < frame->active_count; k++) {
            const slong i = frame->active[k];
            frame->points.re[i] = frame->moved.re[i];
            frame->points.im[i] = frame->moved.im[i];
            if (!frame->settled[i])
                frame->active[kept++] = i;
        }
        frame->active_count = kept;
    }
}

static void store_nodes(const Frame *frame, Secular *secular)
{
    acb_t offset;
    acb_init(offset);
    for (slong k = 0; k < frame->count; k++) {
        const double complex point = point_at(frame->points, k);
        if (point == point_at(frame->nodes, k))
            continue;
        SecularNode *node = secular->nodes + frame->members[k];
        acb_ptr center = secular->discs[frame->members[k]].center;
        acb_set_d_d(offset, creal(point), cimag(point));
        acb_mul_2exp_si(offset, offset, frame->log_scale);
        acb_add(center, frame->origin, offset, ARF_PREC_EXACT);
        /* No more bits than the double had, or than the gap calls for. */
        const double finest =
            fmax(log_of_point(offset), fmin(node->log_gap, log_of_point(center)) - 8);
        if (isfinite(finest))
            point_round(center, (slong)finest - 54);
        node->stalls = 0;
    }
    acb_clear(offset);
}

void secular_iterate(Secular *secular, const slong *members, slong count)
{
    Frame frame = {.members = NEW(slong, count),
                   .nodes = points_new(count),
                   .weights = points_new(count),
                   .points = points_new(count),
                   .moved = points_new(count),
                   .active = NEW(slong, count),
                   .settled = NEW(bool, count)};
    acb_init(frame.origin);
    for (slong k = 0; k < count; k++)
        secular->nodes[members[k]].stalls++;
    choose_frame(&frame, secular, members, count);
    load_frame(&frame, secular, members, count);
    run_sweeps(&frame);
    store_nodes(&frame, secular);
    acb_clear(frame.origin);
    points_free(frame.nodes);
    points_free(frame.weights);
    points_free(frame.points);
    points_free(frame.moved);
    flint_free(frame.members);
    flint_free(frame.active);
    flint_free(frame.settled);
}
