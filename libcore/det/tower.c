/* Matrices over a number field or GF(p^k): by embeddings, or else by Kronecker's substitution. */
#include "det/embeddings.h"
#include "value/convert.h"

/* A symbolic ring has the generators as variables, so one with a dummy will do. */
static bool compute_by_substitution(void *out, const Quantity *quantity, const Matrix *a,
                                    Node *steps, Fault *fault)
{
    Matrix symbolic;
    matrix_init_convert(&symbolic, ring_with_variable(a->ring, UNSPELLABLE_NAME), a);
    Symbolic *values = vector_new(symbolic.ring, quantity->width);
    const bool done = kronecker_compute(values, quantity, &symbolic, steps, fault);
    for (slong k = 0; k < quantity->width; k++)
        elem_convert(a->ring, vector_at(a->ring, out, k), symbolic.ring, values + k);
    vector_free(symbolic.ring, values, quantity->width);
    matrix_clear(&symbolic);
    return done;
}

bool tower_compute(void *out, const Quantity *quantity, const Matrix *a, Node *steps, Fault *fault)
{
    if (ring_is_modular(a->ring) || a->rows == 0)
        return compute_by_substitution(out, quantity, a, steps, fault);
    const Embedded job = {quantity->image,
                          &a->rows,
                          a->ring,
                          a->entries,
                          a->count,
                          quantity->width,
                          quantity_operations(quantity, a->rows)};
    fmpz *sizes = embedded_sizes_new(&job);
    const double bound =
        coordinate_bound(a->ring, a->rows, log_hadamard(sizes, a->rows, a->rows, quantity->shift));
    integers_free(sizes, a->count);
    return has_enough_primes(a->ring, bound)
               ? compute_by_embeddings(out, &job, bound, steps, fault)
               : compute_by_substitution(out, quantity, a, steps, fault);
}
