/* Proving the rounding of isolated roots, and listing those asked for in order. */
#include "base/parallel.h"
#include "roots/roots.h"

/* A ball that is this many bits finer than the digits fails to round once in some thousands. */
enum { GUARD_BITS = 14 };

/* A tie is rare and its exact test dear, so first the precision is doubled this often. */
enum { DOUBLINGS_BEFORE_TIE = 2 };

/* A root whose rounding is still open, and the line that it may lie on. */
typedef struct {
    Root *root;
    bool rounded[2];
    int suspect; /* the part for which `line` should be tested, or -1 */
    fmpq_t line;
} Pending;

typedef struct {
    const Roots *roots;
    Pending *pending;
    slong digits, bits;
    bool ties;
} Rounding;

static bool round_part(Pending *pending, int part, const arb_t ball, const Rounding *job)
{
    Root *root = pending->root;
    if (root->known[part]) {
        decimal_round_rational(root->fine + part, root->exact + part, job->digits);
        return true;
    }
    if (arb_contains_zero(ball)) {
        pending->suspect = part;
        fmpq_zero(pending->line);
        return false;
    }
    Decimal high = {0};
    const bool decided = decimal_round_ball(root->fine + part, &high, ball, job->digits);
    if (!decided && job->ties &&
        arb_rel_accuracy_bits(ball) > digits_to_bits(job->digits) + GUARD_BITS) {
        fmpq_t other;
        fmpq_init(other);
        decimal_get_rational(pending->line, root->fine + part);
        decimal_get_rational(other, &high);
        fmpq_add(pending->line, pending->line, other);
        fmpq_div_2exp(pending->line, pending->line, 1);
        pending->suspect = part;
        fmpq_clear(other);
    }
    decimal_clear(&high);
    return decided;
}

static void round_root(void *context, slong index)
{
    const Rounding *job = context;
    Pending *pending = job->pending + index;
    acb_t ball;
    acb_init(ball);
    const bool narrowed = root_enclose(ball, job->roots, pending->root, job->bits);
    pending->suspect = -1;
    for (int part = IM; part >= RE && narrowed; part--)
        if (!pending->rounded[part])
            pending->rounded[part] =
                round_part(pending, part, part == RE ? acb_realref(ball) : acb_imagref(ball), job);
    acb_clear(ball);
}

/* Keeps the roots that are still open. True if a line test has made a part known. */
static bool sift(Roots *roots, Pending *pending, slong *count)
{
    bool progress = false;
    slong kept = 0;
    for (Pending *item = pending; item < pending + *count; item++) {
        if (item->rounded[RE] && item->rounded[IM]) {
            fmpq_clear(item->line);
            continue;
        }
        if (item->suspect >= 0) {
            roots_settle_line(roots, item->root->piece, item->suspect, item->line);
            progress |= item->root->known[item->suspect];
        }
        pending[kept++] = *item;
    }
    *count = kept;
    return progress;
}

void roots_round(Roots *roots, Root **list, slong count, slong digits)
{
    Rounding job = {roots, NEW(Pending, count), digits, digits_to_bits(digits) + GUARD_BITS, false};
    bool *queued = NEW(bool, roots->all_count);
    slong open = 0;
    for (slong k = 0; k < count; k++) {
        Root *root = list[k]->conjugate < 0 ? list[k] : roots->all + list[k]->conjugate;
        if (!queued[root - roots->all])
            job.pending[open++] = (Pending){.root = root, .line = {{0, 1}}};
        queued[root - roots->all] = true;
    }
    for (int doublings = 0; open > 0 && roots_are_sound(roots);) {
        job.ties = doublings >= DOUBLINGS_BEFORE_TIE;
        parallel_for_work(open, round_root, &job,
                          (double)open * (double)(roots->all_count + 100) * (double)job.bits / 8);
        if (!sift(roots, job.pending, &open)) {
            job.bits *= 2;
            doublings++;
        }
    }
    for (slong k = 0; k < count; k++) {
        for (int part = RE; part <= IM && list[k]->conjugate >= 0; part++)
            decimal_set(list[k]->fine + part, roots->all[list[k]->conjugate].fine + part);
        if (list[k]->conjugate >= 0)
            fmpz_neg(&list[k]->fine[IM].mantissa, &list[k]->fine[IM].mantissa);
    }
    for (slong k = 0; k < open; k++)
        fmpq_clear(job.pending[k].line);
    flint_free(job.pending);
    flint_free(queued);
}

static int compare_parts(const Decimal *a, const Decimal *b)
{
    const int order = decimal_compare(a + RE, b + RE);
    return order != 0 ? order : decimal_compare(a + IM, b + IM);
}

static int compare_printed(const void *a, const void *b)
{
    const Root *x = *(Root *const *)a, *y = *(Root *const *)b;
    if (root_is_real(x) != root_is_real(y))
        return root_is_real(x) ? -1 : 1;
    const int order = compare_parts(x->printed, y->printed);
    return order != 0 || root_is_real(x)
               ? order
               : (x->multiplicity > y->multiplicity) - (x->multiplicity < y->multiplicity);
}

static int compare_fine(const void *a, const void *b)
{
    return compare_parts((*(Root *const *)a)->fine, (*(Root *const *)b)->fine);
}

/* Roots that print alike are ordered by more digits, so the order never depends on how they were
 * found. */
static void sort_by(Roots *roots, Root **list, slong count,
                    int (*compare)(const void *, const void *), slong digits)
{
    if (!roots_are_sound(roots))
        return;
    qsort(list, (size_t)count, sizeof(Root *), compare);
    for (slong first = 0, end = 0; first < count; first = end) {
        for (end = first + 1; end < count && compare(list + first, list + end) == 0;)
            end++;
        if (end - first == 1)
            continue;
        /* Rounding changes `fine` of the conjugates too, so the rest of the list is done anew. */
        roots_round(roots, list + first, end - first, 2 * digits);
        sort_by(roots, list + first, end - first, compare_fine, 2 * digits);
        if (compare == compare_fine)
            roots_round(roots, list + end, count - end, digits);
        if (!roots_are_sound(roots))
            return;
    }
}

void roots_sort(Roots *roots)
{
    if (roots->count > 1)
        sort_by(roots, roots->listed, roots->count, compare_printed,
                roots->listed[0]->printed->digits);
}

/* An irrational root differs from the bound, so narrowing decides. */
static int compare_with(const Roots *roots, Root *root, const fmpq_t bound)
{
    if (root->known[RE])
        return fmpq_cmp(root->exact + RE, bound);
    acb_t ball;
    arb_t difference;
    acb_init(ball);
    arb_init(difference);
    for (slong bits = 8; arb_contains_zero(difference); bits *= 2) {
        if (!root_enclose(ball, roots, root, bits))
            break;
        arb_set_fmpq(difference, bound, bits + FLINT_BITS);
        arb_sub(difference, acb_realref(ball), difference, bits + FLINT_BITS);
    }
    const int sign = arf_sgn(arb_midref(difference));
    acb_clear(ball);
    arb_clear(difference);
    return sign;
}

void roots_list(Roots *roots, const RootRequest *request)
{
    roots->listed = NEW(Root *, roots->all_count);
    for (Root *root = roots->all; root < roots->all + roots->all_count; root++) {
        if (request->real_only && !root_is_real(root))
            continue;
        if (!request->low || (compare_with(roots, root, request->low) >= 0 &&
                              compare_with(roots, root, request->high) <= 0))
            roots->listed[roots->count++] = root;
    }
    roots_round(roots, roots->listed, roots->count, request->digits);
    for (slong k = 0; k < roots->count; k++)
        for (int part = RE; part <= IM; part++)
            decimal_set(roots->listed[k]->printed + part, roots->listed[k]->fine + part);
    roots_sort(roots);
}
