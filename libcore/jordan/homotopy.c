/* The homotopy method on a whole symmetric matrix: it is reduced, solved by blocks, and checked. */
#include "base/parallel.h"
#include "jordan/eigenpaths.h"
#include "jordan/jordan.h"

enum { MAX_PRECISION_DOUBLINGS = 4 };

typedef struct {
    const Matrix *a;
    slong size, precision, log_scale, digits;
    arf_ptr entries,
        vectors; /* entries: the scaled matrix, then its reflections, then a second copy */
    Pair *pairs;
} Problem;

static void set_nearest(arf_t out, const Ring *ring, const void *value, slong precision)
{
    if (ring == &ring_rationals) {
        arf_set_fmpq(out, value, precision, ARF_RND_NEAR);
        return;
    }
    acb_t ball;
    acb_init(ball);
    elem_get_ball(ball, ring, value, precision);
    arf_set_round(out, arb_midref(acb_realref(ball)), precision, ARF_RND_NEAR);
    acb_clear(ball);
}

static void load(Problem *problem)
{
    const Matrix *a = problem->a;
    slong largest = -WORD_MAX / 4;
    for (slong k = 0; k < a->count; k++) {
        set_nearest(problem->entries + k, a->ring, matrix_stored(a, k), problem->precision);
        if (!arf_is_zero(problem->entries + k))
            largest = FLINT_MAX(largest, arf_abs_bound_lt_2exp_si(problem->entries + k));
    }
    problem->log_scale = matrix_is_zero(a) ? 0 : largest + (slong)FLINT_BIT_COUNT((ulong)a->rows);
    for (slong k = 0; k < a->count; k++) {
        arf_mul_2exp_si(problem->entries + k, problem->entries + k, -problem->log_scale);
        arf_set(problem->entries + a->count + k, problem->entries + k);
    }
}

static void put_scaled(Node *parent, const char *key, const arf_t value, const Problem *problem)
{
    arf_t scaled;
    arf_init(scaled);
    arf_mul_2exp_si(scaled, value, problem->log_scale);
    if (arf_cmpabs_2exp_si(value, -problem->precision / 2) < 0)
        arf_zero(scaled);
    node_put_float(parent, key, scaled, problem->digits);
    arf_clear(scaled);
}

static void record_reduction(Node *steps, const Tridiagonal *t, const Problem *problem)
{
    Node *step = step_add(
        steps, "tridiagonal",
        "Householder's reflections make the matrix tridiagonal, and keep its eigenvalues.");
    Node *diagonal = node_put_list(step, "diagonal"), *beside = node_put_list(step, "off_diagonal");
    for (slong i = 0; i < t->size && step; i++) {
        put_scaled(diagonal, NULL, t->diagonal + i, problem);
        if (i + 1 < t->size)
            put_scaled(beside, NULL, t->beside + i, problem);
    }
}

/* With enough digits to tell it from 1 and from its neighbours on the path. */
static void put_time(Node *parent, const arf_t rest, slong digits)
{
    enum { BITS_PER_DIGIT = 3 };
    arf_t t;
    arf_init(t);
    arf_sub_ui(t, rest, 1, ARF_PREC_EXACT, ARF_RND_NEAR);
    arf_neg(t, t);
    node_put_float(parent, "t", t, FLINT_MAX(digits, arf_bits(t) / BITS_PER_DIGIT + 2));
    arf_clear(t);
}

static void record_path(Node *steps, const Pair *pair, slong number, const Problem *problem)
{
    if (!steps)
        return;
    char exchanges[120] = "";
    if (pair->exchanges > 0)
        snprintf(
            exchanges, sizeof exchanges,
            " In %ld of the steps it passes close to another path, and takes over that vector.",
            pair->exchanges);
    Node *step = step_add(steps, "path",
                          "Follow eigenvalue %ld from the diagonal matrix at t = 0; Sturm's count "
                          "confirms each point.%s",
                          number, exchanges);
    Node *path = node_put_list(step, "path");
    for (const Waypoint *at = pair->track; at < pair->track + pair->track_count; at++) {
        Node *point = node_put_object(path, NULL);
        put_time(point, at->rest, problem->digits);
        put_scaled(point, "eigenvalue", at->value, problem);
    }
    if (pair->rescued)
        put_scaled(step_add(steps, "rescue",
                            "Path %ld is lost before t = 1. Find its eigenvalue by bisection on "
                            "Sturm's count, and its vector by inverse iteration.",
                            number),
                   "eigenvalue", pair->value, problem);
}

static int compare_pairs(const void *a, const void *b)
{
    const Pair *x = a, *y = b;
    const int order = arf_cmp(x->value, y->value);
    return order != 0 ? order : x->order < y->order ? -1 : 1;
}

static void sort_pairs(Pair *pairs, const Tridiagonal *t)
{
    arf_t gap;
    arf_init(gap);
    qsort(pairs, (size_t)t->size, sizeof *pairs, compare_pairs);
    for (slong first = 0, end = 1; first < t->size; first = end++) {
        bool shared = false;
        for (; end < t->size; end++) {
            arf_sub(gap, pairs[end].value, pairs[first].value, t->precision, ARF_RND_NEAR);
            if (arf_cmpabs_2exp_si(gap, -t->precision / 2) >= 0)
                break;
            shared |= pairs[end].first != pairs[first].first;
        }
        for (Pair *pair = pairs + first; shared && pair < pairs + end; pair++)
            tie_value(pair->value,
                      &(Tridiagonal){t->diagonal + pair->first, t->beside + pair->first,
                                     pair->end - pair->first, t->precision},
                      pair->order - pair->first);
    }
    qsort(pairs, (size_t)t->size, sizeof *pairs, compare_pairs);
    arf_clear(gap);
}

static void restore_pair(void *context, slong k)
{
    const Problem *problem = context;
    tridiagonal_restore(problem->pairs[k].vector, problem->entries, problem->size,
                        problem->precision);
}

static void find_pairs(Problem *problem, Node *steps)
{
    const slong n = problem->size;
    arf_ptr bands = floats_new(2 * n);
    Tridiagonal t = {bands, bands + n, n, problem->precision};
    load(problem);
    tridiagonal_reduce(&t, problem->entries);
    record_reduction(steps, &t, problem);
    for (slong first = 0, end = 1; first < n; first = end++) {
        while (end < n && arf_cmpabs_2exp_si(t.beside + end - 1, -problem->precision * 2 / 3) > 0)
            end++;
        for (slong k = first; k < end; k++) {
            problem->pairs[k].vector = problem->vectors + k * n;
            problem->pairs[k].order = k;
            problem->pairs[k].first = first;
            problem->pairs[k].end = end;
        }
        const Block block = {{t.diagonal + first, t.beside + first, end - first, t.precision},
                             first,
                             problem->pairs + first};
        eigenpaths_follow(&block, eigenpaths_patience(&block));
    }
    parallel_for_work(n, restore_pair, problem, 100.0 * (double)(n * n * n));
    sort_pairs(problem->pairs, &t);
    for (slong k = 0; k < n; k++)
        record_path(steps, problem->pairs + k, k + 1, problem);
    floats_free(bands, 2 * n);
}

typedef struct {
    const Problem *problem;
    arf_ptr eigenvalues; /* the proved ones, scaled */
    atomic_bool failed;
} Check;

/* Against the original matrix and the proved eigenvalues, to well beyond the digits. */
static void check_pair(void *context, slong k)
{
    Check *check = context;
    const Problem *problem = check->problem;
    const slong n = problem->size, limit = -digits_to_bits(problem->digits) - HOMOTOPY_GUARD_BITS;
    arf_srcptr x = problem->pairs[k].vector;
    arf_t sum;
    arf_init(sum);
    for (slong i = 0; i < n; i++) {
        floats_dot(sum, problem->entries + (n + i) * n, x, n, problem->precision);
        arf_submul(sum, check->eigenvalues + k, x + i, problem->precision, ARF_RND_NEAR);
        bool small = arf_cmpabs_2exp_si(sum, limit) < 0;
        floats_dot(sum, problem->pairs[i].vector, x, i <= k ? n : 0, problem->precision);
        arf_sub_ui(sum, sum, i == k, problem->precision, ARF_RND_NEAR);
        if (!small || arf_cmpabs_2exp_si(sum, limit) >= 0)
            check->failed = true;
    }
    arf_clear(sum);
}

static bool pairs_are_good(const Problem *problem, const Jordan *jordan)
{
    Check check = {problem, floats_new(problem->size), false};
    acb_t ball;
    acb_init(ball);
    for (slong k = 0, filled = 0; k < jordan->count; k++) {
        Root *root = jordan->eigenvalues[k].root;
        root_enclose(ball, &jordan->roots, root, problem->precision);
        for (slong i = 0; i < root->multiplicity; i++)
            arf_mul_2exp_si(check.eigenvalues + filled++, arb_midref(acb_realref(ball)),
                            -problem->log_scale);
    }
    parallel_for_work(problem->size, check_pair, &check,
                      100.0 * (double)(problem->size * problem->a->count));
    floats_free(check.eigenvalues, problem->size);
    acb_clear(ball);
    return !check.failed;
}

/* Each column starts with a positive entry, and noise is printed as 0. */
static void put_vectors(Node *result, const Problem *problem)
{
    const slong n = problem->size;
    for (slong k = 0; k < n; k++) {
        int sign = 0;
        for (arf_ptr entry = problem->pairs[k].vector; entry < problem->pairs[k].vector + n;
             entry++) {
            if (arf_cmpabs_2exp_si(entry, -digits_to_bits(problem->digits) - 24) < 0)
                arf_zero(entry);
            sign = sign != 0 ? sign : arf_sgn(entry);
            if (sign < 0)
                arf_neg(entry, entry);
        }
    }
    Node *rows = node_put(result, "transform", NODE_MATRIX, "");
    for (slong i = 0; i < n; i++) {
        Node *row = node_put_list(rows, NULL);
        for (slong k = 0; k < n; k++)
            node_put_float(row, NULL, problem->pairs[k].vector + i, problem->digits);
    }
}

bool homotopy_put(Node *result, const Jordan *jordan, slong digits, Node *steps, Fault *fault)
{
    const slong n = jordan->a->rows;
    bool good = false;
    for (int round = 0;
         round <= MAX_PRECISION_DOUBLINGS && !good && roots_are_sound(&jordan->roots); round++) {
        Problem problem = {jordan->a,
                           n,
                           (3 * digits_to_bits(digits) + 97) << round,
                           0,
                           digits,
                           floats_new(2 * n * n),
                           floats_new(n * n),
                           NEW(Pair, n)};
        if (round > 0)
            step_add(
                steps, "precision",
                "The vectors are not yet good to all the digits, so start again with %ld bits.",
                problem.precision);
        find_pairs(&problem, steps);
        good = pairs_are_good(&problem, jordan);
        if (good)
            put_vectors(result, &problem);
        for (slong k = 0; k < n; k++)
            pair_clear(problem.pairs + k);
        floats_free(problem.entries, 2 * n * n);
        floats_free(problem.vectors, n * n);
        flint_free(problem.pairs);
    }
    if (!roots_require_sound(&jordan->roots, fault))
        return false;
    return good || FAIL(fault, FAULT_NO_CONVERGENCE,
                        "the homotopy did not reach orthonormal eigenvectors; use --numeric");
}

bool homotopy_require_symmetric(const Matrix *a, Fault *fault)
{
    Matrix transposed;
    matrix_init_transpose(&transposed, a);
    const bool symmetric =
        ring_is_real(a->ring) && ring_is_numeric(a->ring) && matrix_equal(a, &transposed);
    matrix_clear(&transposed);
    return symmetric || FAIL(fault, FAULT_UNSUPPORTED,
                             "homotopy needs a real symmetric matrix; use --numeric for others");
}
