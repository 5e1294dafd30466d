#include "jordan/eigenpaths.h"

#include "base/parallel.h"
#include "base/random.h"
#include "jordan/corrector.h"

/* The first step goes a quarter of the way; see `plan_step`. */
enum { FIRST_PACE = -2 };

/* A step's end is rounded to this many bits beyond its length, so that t stays a short number. */
enum { TIME_BITS = 4 };

/* The tries grow with the rows, and with the bits to which a cluster has to be resolved. */
enum { TRIES_PER_ROW_OR_BIT = 64 };

typedef struct {
    Estimate now, next;
    slong rank; /* among the eigenvalues at `now` */
    bool arrived;
} Path;

typedef struct {
    const Block *block;
    arf_ptr start; /* D: the diagonal, made distinct */
    Path *paths;
    Ladder ladder;
    arf_t rest;    /* 1 - t */
    slong hardest; /* a path that failed lately, and so is tried first */
    bool polish;
    atomic_bool failed;
} Bundle;

void pair_clear(Pair *pair)
{
    for (Waypoint *point = pair->track; point < pair->track + pair->track_count; point++) {
        arf_clear(point->rest);
        arf_clear(point->value);
    }
    flint_free(pair->track);
    arf_clear(pair->value);
}

static int compare_paths(const void *a, const void *b)
{
    const Path *x = a, *y = b;
    const int order = arf_cmp(x->next.value, y->next.value);
    return order != 0 ? order : (x->rank > y->rank) - (x->rank < y->rank);
}

static void sort_paths(Bundle *bundle)
{
    qsort(bundle->paths, (size_t)bundle->block->t.size, sizeof(Path), compare_paths);
}

/* Moves the path to its next point, as eigenvalue number `rank`. */
static void accept(Path *path, slong rank, const Bundle *bundle)
{
    Pair *pair = bundle->block->pairs + rank;
    const Estimate before = path->now;
    path->now = path->next;
    path->next = before;
    pair->exchanges += path->rank != rank;
    path->rank = rank;
    RESERVE(pair->track, pair->track_capacity, pair->track_count + 1);
    Waypoint *point = pair->track + pair->track_count++;
    arf_init(point->rest);
    arf_init(point->value);
    arf_set(point->rest, bundle->rest);
    arf_set(point->value, path->now.value);
}

/* Equal diagonal entries are spread, by less than 1/n in all, so that each path has its own start.
 */
static void bundle_init(Bundle *bundle, const Block *block)
{
    const slong n = block->t.size;
    *bundle = (Bundle){.block = block, .start = floats_new(n), .paths = NEW(Path, n)};
    ladder_init(&bundle->ladder, n, block->t.precision);
    arf_one(bundle->rest);
    for (slong i = 0; i < n; i++) {
        Path *path = bundle->paths + i;
        *path = (Path){.now.vector = floats_new(n), .next.vector = floats_new(n), .rank = i};
        arf_one(path->next.vector + i);
        arf_set(path->next.value, block->t.diagonal + i);
    }
    sort_paths(bundle);
    for (slong k = 0; k < n; k++) {
        Path *path = bundle->paths + k;
        arf_ptr entry = bundle->start + path->rank;
        arf_set_si_2exp_si(entry, 2 * k - n + 1, -2 * (slong)FLINT_BIT_COUNT((ulong)n) - 2);
        arf_add(entry, entry, path->next.value, block->t.precision, ARF_RND_NEAR);
        arf_set(path->next.value, entry);
        path->rank = k;
        accept(path, k, bundle);
    }
}

static void bundle_clear(Bundle *bundle)
{
    const slong n = bundle->block->t.size;
    for (Path *path = bundle->paths; path < bundle->paths + n; path++) {
        arf_clear(path->now.value);
        arf_clear(path->next.value);
        floats_free(path->now.vector, n);
        floats_free(path->next.vector, n);
    }
    flint_free(bundle->paths);
    floats_free(bundle->start, n);
    ladder_clear(&bundle->ladder);
    arf_clear(bundle->rest);
}

/* One failure spoils the step, so the paths after it are spared. Their order changes no result. */
static void correct_path(void *context, slong index)
{
    Bundle *bundle = context;
    Path *path = bundle->paths + (bundle->hardest + index) % bundle->block->t.size;
    path->arrived = true;
    if (bundle->failed)
        return;
    path->arrived = estimate_correct(&path->next, &path->now, &bundle->ladder, bundle->polish);
    if (!path->arrived)
        bundle->failed = true;
}

static bool may_be(const Estimate *estimate, slong rank)
{
    return estimate->first <= rank && rank < estimate->end;
}

/* Takes all the paths to 1 - t = rest, or none. */
static bool try_step(Bundle *bundle, const arf_t rest)
{
    const slong n = bundle->block->t.size;
    ladder_blend(&bundle->ladder, &bundle->block->t, bundle->start, rest);
    bundle->polish = arf_is_zero(rest);
    bundle->failed = false;
    parallel_for_work(n, correct_path, bundle, 2e3 * (double)(n * n));
    if (bundle->failed) {
        while (bundle->paths[bundle->hardest].arrived)
            bundle->hardest = (bundle->hardest + 1) % n;
        return false;
    }
    sort_paths(bundle);
    for (slong k = 0; k < n; k++)
        if (!may_be(&bundle->paths[k].next, k))
            return false;
    arf_set(bundle->rest, rest);
    for (slong k = 0; k < n; k++)
        accept(bundle->paths + k, k, bundle);
    return true;
}

/*
 * A negative pace goes 2^pace of the way that is left. Any other leaves 2^-2^(pace + 1) of it, so
 * the scale of a tight cluster is reached in few steps.
 */
static void plan_step(arf_t next, const arf_t rest, slong pace)
{
    if (pace >= 0) {
        arf_mul_2exp_si(next, rest, -(WORD(2) << pace));
        return;
    }
    arf_mul_2exp_si(next, rest, pace);
    arf_sub(next, rest, next, TIME_BITS - pace, ARF_RND_NEAR);
}

/* Whether the paths reached t = 1. */
static bool follow(Bundle *bundle, slong patience)
{
    const slong precision = bundle->ladder.rungs[bundle->ladder.count - 1].precision;
    arf_t next;
    arf_init(next);
    bool finish = false;
    for (slong tries = 0, pace = FIRST_PACE;
         tries < patience && pace > -precision && !arf_is_zero(bundle->rest); tries++) {
        plan_step(next, bundle->rest, pace);
        if (finish || arf_cmpabs_2exp_si(next, -precision) < 0)
            arf_zero(next);
        const bool moved = try_step(bundle, next);
        if (!finish)
            pace += moved ? 1 : -1;
        finish = moved && pace >= 0;
    }
    arf_clear(next);
    return arf_is_zero(bundle->rest);
}

/* Hands the path's present point to its pair. */
static void deliver(const Path *path, const Block *block)
{
    Pair *pair = block->pairs + path->rank;
    arf_set(pair->value, path->now.value);
    for (slong i = 0; i < block->t.size; i++)
        arf_set(pair->vector + block->offset + i, path->now.vector + i);
}

/* Delivers the paths that can reach t = 1 alone in one step, and marks the others for rescue. */
static void salvage(Bundle *bundle)
{
    const Block *block = bundle->block;
    arf_zero(bundle->rest);
    ladder_blend(&bundle->ladder, &block->t, bundle->start, bundle->rest);
    for (slong k = 0; k < block->t.size; k++)
        block->pairs[k].rescued = true;
    for (Path *path = bundle->paths; path < bundle->paths + block->t.size; path++) {
        const Estimate *end = &path->next;
        if (estimate_correct(&path->next, &path->now, &bundle->ladder, true) &&
            end->end - end->first == 1 && block->pairs[end->first].rescued) {
            block->pairs[end->first].rescued = false;
            accept(path, end->first, bundle);
            deliver(path, block);
        }
    }
}

/* Vectors of eigenvalues that agree to a third of the precision are not orthogonal by themselves.
 */
static void orthogonalize(const Block *block, slong k)
{
    const slong n = block->t.size, precision = block->t.precision;
    arf_ptr x = block->pairs[k].vector + block->offset;
    arf_t gap, along;
    arf_init(gap);
    arf_init(along);
    for (const Pair *above = block->pairs + k; above > block->pairs; above--) {
        arf_sub(gap, above->value, above[-1].value, precision, ARF_RND_NEAR);
        if (arf_cmpabs_2exp_si(gap, -precision / 3) >= 0)
            break;
        floats_dot(along, above[-1].vector + block->offset, x, n, precision);
        floats_submul(x, above[-1].vector + block->offset, along, n, precision);
    }
    floats_normalize(x, n, precision);
    arf_clear(gap);
    arf_clear(along);
}

/* Bisection, and inverse iteration from a random vector. */
static void rescue(const Block *block, slong k)
{
    /* The shift is right to the last bits, so each round gains nearly the whole precision. */
    enum { ROUNDS = 3 };
    Pair *pair = block->pairs + k;
    arf_ptr x = pair->vector + block->offset;
    Random random = {(uint64_t)k};
    tridiagonal_bisect(pair->value, &block->t, k);
    for (slong i = 0; i < block->t.size; i++)
        arf_set_si(x + i, random_between(&random, -1000, 1000) | 1);
    for (int round = 0; round < ROUNDS; round++) {
        tridiagonal_solve(x, &block->t, pair->value);
        orthogonalize(block, k);
    }
}

slong eigenpaths_patience(const Block *block)
{
    return TRIES_PER_ROW_OR_BIT * (block->t.size + block->t.precision);
}

void eigenpaths_follow(const Block *block, slong patience)
{
    Bundle bundle;
    bundle_init(&bundle, block);
    if (follow(&bundle, patience))
        for (slong k = 0; k < block->t.size; k++)
            deliver(bundle.paths + k, block);
    else
        salvage(&bundle);
    bundle_clear(&bundle);
    for (slong k = 0; k < block->t.size; k++)
        (block->pairs[k].rescued ? rescue : orthogonalize)(block, k);
}
