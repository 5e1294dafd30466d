/* Short transforms: each route that suits the matrix is tried, and the shortest result is kept. */
#include "smith/reduced.h"

#include "sparse/blocks.h"
#include "value/gaussian_integers.h"

typedef enum { BY_HAND, PLAIN, COLUMNS_FIRST, BY_LATTICES, PLAIN_AFTER_ALL, ROUTES } Route;

/* A sweep over all pairs takes cubic time, and many sweeps are needed. */
enum { PAIRS_MAX_SIZE = 40 };

/* Elimination keeps a matrix short if it is sparse, and many entries are units. */
enum { SHORT_ENOUGH_BITS = 8 };

/* With so many invariants above the first, lattices take many stages, whose lengths add up. */
enum { MANY_INVARIANTS = 8 };

/* From longer entries, elimination makes transforms that take far longer to shorten than to beat.
 */
enum { LONG_BITS = 128 };

static void work_init_from(Work *work, SmithForm *form, Node *steps, bool narrate)
{
    *work = (Work){.steps = steps, .narrate = narrate};
    matrix_replace(&work->a, &form->form);
    matrix_replace(&work->rows.forward, &form->left);
    if (form->right.ring)
        matrix_init_transpose(&work->columns.forward, &form->right);
    smith_form_clear(form);
}

static double work_weight(const Work *work)
{
    const Matrix *left = &work->rows.forward, *right = &work->columns.forward;
    return entries_weight(left->ring, left->entries, left->count) +
           entries_weight(left->ring, right->entries, right->count);
}

/* Keeps the change only if it is a gain: LLL makes least another measure. */
static bool shorten_side(Matrix *u, slong rank, Node *steps, const char *lines, Fault *fault)
{
    Matrix shorter;
    bool done = true;
    if ((u->ring != &ring_integers && u->ring != ring_gaussian_integers()) || u->rows == rank)
        return true;
    matrix_init_set(&shorter, u);
    if (u->ring == &ring_integers)
        shorten_by_kernel(&shorter, rank);
    else
        done = shorten_by_gaussian_kernel(&shorter, rank, fault);
    if (entries_weight(u->ring, shorter.entries, u->count) <
        entries_weight(u->ring, u->entries, u->count)) {
        matrix_replace(u, &shorter);
        node_put_matrix(
            step_add(steps, "kernel",
                     "The %s from number %ld on are sent to zero, so any combination of "
                     "them may be added to another. The LLL algorithm finds short ones, "
                     "here as rows.",
                     lines, rank + 1),
            "vectors", u);
    }
    matrix_clear(&shorter);
    return done;
}

static bool shorten(Work *work, slong rank, Fault *fault)
{
    if (!shorten_side(&work->rows.forward, rank, work->steps, "rows of U", fault) ||
        !shorten_side(&work->columns.forward, rank, work->steps, "columns of V", fault))
        return false;
    if (FLINT_MAX(work->a.rows, work->a.columns) > PAIRS_MAX_SIZE)
        return true;
    const double before = work_weight(work);
    shorten_by_pairs(work, rank);
    if (work_weight(work) < before)
        work_record(work, step_add(work->steps, "shorten",
                                   "Further operations, which together leave the form as it is, "
                                   "shorten the transforms."));
    return true;
}

/* `out` is made even on failure. */
static bool follow(SmithForm *out, Route route, const Matrix *a, bool hermite, Node *steps,
                   Fault *fault)
{
    const SmithRequest request = {.transform = true,
                                  .hermite = hermite,
                                  .narrate = steps && is_worked_by_hand(a),
                                  .by_hand = route == BY_HAND,
                                  .columns_first = route == COLUMNS_FIRST};
    Work work;
    *out = (SmithForm){0};
    if (route == BY_LATTICES ? !work_init(&work, a, request, steps, fault)
                             : !smith_form_init(out, a, request, steps, fault))
        return false;
    slong rank = out->rank;
    if (route == BY_LATTICES)
        rank = (hermite ? hermite_by_lattices : smith_by_lattices)(&work, fault);
    else
        work_init_from(&work, out, steps, request.narrate);
    const bool done = rank >= 0 && shorten(&work, rank, fault);
    work_finish(out, &work, rank);
    return done;
}

static double form_weight(const SmithForm *form)
{
    return entries_weight(form->form.ring, form->left.entries, form->left.count) +
           entries_weight(form->form.ring, form->right.entries, form->right.count);
}

static bool is_short_enough(const SmithForm *form)
{
    return form->form.ring && matrix_max_bits(&form->left) <= SHORT_ENOUGH_BITS &&
           (!form->right.ring || matrix_max_bits(&form->right) <= SHORT_ENOUGH_BITS);
}

/* `best` is the result of the routes before, if any. */
static bool suits(Route route, const Matrix *a, const SmithForm *best)
{
    const bool plain_first = a->ring != &ring_integers ||
                             FLINT_MAX(a->rows, a->columns) <= PAIRS_MAX_SIZE ||
                             matrix_is_sparse(a);
    const slong early = best->rank - MANY_INVARIANTS;
    if (a->ring == &ring_integers && matrix_max_bits(a) > LONG_BITS)
        return route == BY_LATTICES;
    switch (route) {
    case BY_HAND:
        return is_worked_by_hand(a);
    case PLAIN:
        return plain_first;
    case COLUMNS_FIRST:
        return a->ring != &ring_integers && best->right.ring && a->columns > a->rows;
    case BY_LATTICES:
        return a->ring == &ring_integers && (is_worked_by_hand(a) || !is_short_enough(best));
    default:
        return !plain_first && best->right.ring && early >= 0 &&
               !fmpz_equal(matrix_at(&best->form, early, early), best->form.entries);
    }
}

/* The Hermite form of an invertible matrix is the identity. */
static bool invert(Matrix *inverse, const Matrix *transform, Fault *fault)
{
    SmithForm hermite = {0};
    const bool done =
        !transform->ring ||
        smith_form_init(&hermite, transform, (SmithRequest){.transform = true, .hermite = true},
                        NULL, fault);
    matrix_replace(inverse, &hermite.left);
    smith_form_clear(&hermite);
    return done;
}

bool smith_form_init_reduced(SmithForm *out, const Matrix *a, SmithRequest request, Node *steps,
                             Fault *fault)
{
    /* Residues are as short as they get, and with parameters the pivots are chosen already. */
    if (!ring_is_domain(a->ring) || (ring_is_modular(a->ring) && a->ring->variables == 0) ||
        ring_scalars(a->ring)->variables > 0)
        return smith_form_init(out, a, request, steps, fault);
    Route chosen = PLAIN;
    bool done = true;
    *out = (SmithForm){0};
    for (Route route = 0; route < ROUTES && done; route++) {
        SmithForm found;
        if (!suits(route, a, out))
            continue;
        done = follow(&found, route, a, request.hermite, NULL, fault);
        if (done && (!out->form.ring || form_weight(&found) < form_weight(out))) {
            const SmithForm worse = *out;
            *out = found;
            found = worse;
            chosen = route;
        }
        smith_form_clear(&found);
    }
    if (done && steps) {
        smith_form_clear(out);
        done = follow(out, chosen, a, request.hermite, steps, fault);
    }
    return done && (!request.inverse || (invert(&out->left_inverse, &out->left, fault) &&
                                         invert(&out->right_inverse, &out->right, fault)));
}
