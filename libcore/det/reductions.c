#include "det/reductions.h"

#include "kernel/images.h"
#include "value/convert.h"

void matrix_init_lifted(Matrix *lifted, const Matrix *a, Node *steps, const char *reason)
{
    matrix_init_convert(lifted, ring_over(a->ring, &ring_integers), a);
    step_add(steps, "lift", "Work over the integers and reduce at the end, because %s.", reason);
}

bool compute_lifted(DetFunction *run, bool polynomial, void *out, const Matrix *a,
                    const char *reason, Node *steps, Fault *fault)
{
    Matrix lifted;
    Element value;
    matrix_init_lifted(&lifted, a, steps, reason);
    const Ring *ring = polynomial ? ring_univariate(lifted.ring, UNSPELLABLE_NAME) : lifted.ring;
    elem_init(ring, value);
    const bool done = run(value, &lifted, steps, fault);
    if (polynomial)
        poly_convert(out, &value->poly);
    else
        elem_convert(a->ring, out, ring, value);
    elem_clear(ring, value);
    matrix_clear(&lifted);
    return done;
}

typedef struct {
    BlockFunction *run;
    const Ring *ring;
    const Blocks *blocks;
    const Matrix *a;
    Fault *fault;
} Product;

/* The blocks from `first` up to `end`, by halves so that the factors are even. */
static bool multiply_blocks(void *out, const Product *job, slong first, slong end)
{
    if (end - first == 1) {
        Matrix block;
        blocks_init_matrix(&block, job->blocks, job->a, first);
        const bool done = job->run(out, &block, job->fault);
        matrix_clear(&block);
        return done;
    }
    const Ring *ring = job->ring;
    Element other;
    elem_init(ring, other);
    const bool done =
        multiply_blocks(out, job, first, (first + end) / 2) &&
        (elem_is_zero(ring, out) || multiply_blocks(other, job, (first + end) / 2, end)) &&
        require_memory(elem_bits(ring, out) / 2 + elem_bits(ring, other) / 2, "the result",
                       job->fault);
    if (done)
        elem_mul(ring, out, out, other);
    elem_clear(ring, other);
    return done;
}

bool compute_by_blocks(BlockFunction *run, const Ring *ring, void *out, const Blocks *blocks,
                       const Matrix *a, Fault *fault)
{
    elem_set_si(ring, out, 1);
    return blocks->count == 0 ||
           multiply_blocks(out, &(Product){run, ring, blocks, a, fault}, 0, blocks->count);
}

double sparse_hadamard(const Matrix *a, double shift)
{
    double bound = 0;
    for (slong first = 0, end = 0; first < a->count; first = end) {
        while (end < a->count && a->positions[end] / a->columns == a->positions[first] / a->columns)
            end++;
        bound += log_shifted(log_length(matrix_stored(a, first), end - first, 1), shift);
    }
    return bound;
}
