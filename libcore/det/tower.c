/*
 * Matrices over a number field, modulo primes at which all its relations split. There the field is
 * a product of copies of the prime field, and one linear system leads back to coordinates.
 */
#include "det/modular.h"
#include "value/convert.h"
#include "value/field.h"

#include <math.h>

/* One prime in (the order of the Galois group) splits. A sample of so many gives that share. */
enum { SAMPLE_PRIMES = 8 };

/* A tenth of the kernel's primes, which leaves room for a sample that was too lucky. */
enum { MAX_PRIMES_TRIED = 100000 };

typedef struct {
    const Quantity *quantity;
    const Matrix *a;
    fmpz **layers; /* for each basis element its coordinate of all entries, or NULL if that is 0 */
} Layers;

static fmpz **layers_new(fmpz *sizes, const Matrix *a)
{
    fmpz **layers = NEW(fmpz *, field_dimension(a->ring)), *weights = field_weights_new(a->ring);
    fmpq_poly_t entry;
    fmpq_poly_init(entry);
    for (slong k = 0; k < a->count; k++) {
        elem_get_coordinates(entry, a->ring, matrix_stored(a, k));
        coordinates_norm(sizes + k, entry->coeffs, entry->length, weights);
        for (slong b = 0; b < entry->length; b++) {
            if (fmpz_is_zero(entry->coeffs + b))
                continue;
            layers[b] = layers[b] ? layers[b] : integers_new(a->count);
            fmpz_set(layers[b] + k, entry->coeffs + b);
        }
    }
    fmpq_poly_clear(entry);
    integers_free(weights, field_dimension(a->ring));
    return layers;
}

/* Row e of `values` becomes the quantity under embedding e. */
static void compute_embedded(nmod_mat_t values, const Layers *job, const ulong *rows,
                             const Prime *prime)
{
    const slong count = job->a->count, dimension = field_dimension(job->a->ring);
    double **layers = NEW(double *, dimension);
    Residues entries = residues_new(1, count);
    for (slong b = 0; b < dimension; b++)
        if (job->layers[b])
            residues_from_integers(layers[b] = NEW(double, count), job->layers[b], count, prime);
    for (slong e = 0; e < dimension; e++) {
        residues_zero(entries);
        for (slong b = 0; b < dimension; b++)
            if (layers[b])
                kernel()->add_multiple(entries.at, layers[b],
                                       residue_from_word(rows[e * dimension + b], prime), count,
                                       &prime->lanes);
        job->quantity->image(&job->a->rows, &nmod_mat_entry(values, e, 0), entries.at, prime);
    }
    for (slong b = 0; b < dimension; b++)
        flint_free(layers[b]);
    flint_free(layers);
    residues_free(&entries);
}

/* The results are the coordinates of each value in turn. The entries are reduced only for a fit
 * prime, so they do not come as inputs. */
/* NOLINTNEXTLINE(readability-non-const-parameter): the type of every task */
static bool tower_image(const void *context, ulong *results, double *inputs, const Prime *prime)
{
    (void)inputs;
    const Layers *job = context;
    const slong dimension = field_dimension(job->a->ring), width = job->quantity->width;
    ulong *rows = flint_malloc((size_t)(dimension * dimension) * sizeof *rows);
    const bool fit = field_embed(rows, dimension, job->a->ring, prime->word);
    if (fit) {
        nmod_mat_t embeddings, values, coordinates;
        nmod_mat_init(embeddings, dimension, dimension, prime->word.n);
        nmod_mat_init(values, dimension, width, prime->word.n);
        nmod_mat_init(coordinates, dimension, width, prime->word.n);
        for (slong k = 0; k < dimension * dimension; k++)
            nmod_mat_entry(embeddings, k / dimension, k % dimension) = rows[k];
        compute_embedded(values, job, rows, prime);
        nmod_mat_solve(coordinates, embeddings, values);
        for (slong k = 0; k < dimension * width; k++)
            results[k] = nmod_mat_entry(coordinates, k % dimension, k / dimension);
        nmod_mat_clear(embeddings);
        nmod_mat_clear(values);
        nmod_mat_clear(coordinates);
    }
    flint_free(rows);
    return fit;
}

/*
 * Leave the relations aside. Where each generator has the size of its weight, Hadamard's bound
 * holds for the entries' norms, and so by Parseval for the 2-norm of a value's weighted
 * coefficients. Their sum is at most the root of their number times that, and the relations do not
 * raise it.
 */
static double coordinate_bound(const Quantity *quantity, const Matrix *a, const fmpz *sizes)
{
    double bound = log_hadamard(sizes, a->rows, a->rows, quantity->shift);
    for (const Generator *g = a->ring->generator; g; g = g->below->generator)
        bound += log2((double)(a->rows * g->degree + 1)) / 2;
    return bound;
}

/* A group far larger than the degree makes the search dearer than Kronecker's substitution. */
static bool has_enough_primes(const Ring *field, double bound)
{
    enum { MAX_ORDER_PER_DEGREE = 150 };
    const slong dimension = field_dimension(field);
    const double most = SAMPLE_PRIMES * fmin(MAX_ORDER_PER_DEGREE * (double)dimension,
                                             MAX_PRIMES_TRIED * PRIME_BITS / fmax(bound, 1));
    ulong *rows = NEW(ulong, dimension * dimension), prime = PRIME_CEILING;
    slong found = 0;
    for (slong tried = 0; (double)tried < most && found < SAMPLE_PRIMES; tried++) {
        prime = prime_before(prime);
        found += field_embed(rows, dimension, field, prime_make(prime).word);
    }
    flint_free(rows);
    return found == SAMPLE_PRIMES;
}

static bool compute_by_embeddings(void *out, const Layers *job, double bound, Node *steps,
                                  Fault *fault)
{
    const Ring *field = job->a->ring;
    const slong dimension = field_dimension(field), count = dimension * job->quantity->width;
    fmpz *values = integers_new(count);
    Images images;
    fmpq_poly_t value;
    fmpq_poly_init(value);
    step_add(steps, "embed",
             "Take primes modulo which the field has %ld images among the residues. The results in "
             "those give the coordinates of the answer modulo the prime.",
             dimension);
    images_init(&images, tower_image, job, &(fmpz){0}, 1, count,
                quantity_operations(job->quantity, job->a->rows));
    const bool done = quantity_from_images(values, &images, bound, steps, fault);
    for (slong k = 0; k < job->quantity->width; k++) {
        for (slong b = dimension - 1; b >= 0; b--)
            fmpq_poly_set_coeff_fmpz(value, b, values + k * dimension + b);
        elem_set_coordinates(field, vector_at(field, out, k), value);
    }
    fmpq_poly_clear(value);
    integers_free(values, count);
    return done;
}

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
    fmpz *sizes = integers_new(a->count);
    const Layers job = {quantity, a, layers_new(sizes, a)};
    const double bound = coordinate_bound(quantity, a, sizes);
    const bool done = has_enough_primes(a->ring, bound)
                          ? compute_by_embeddings(out, &job, bound, steps, fault)
                          : compute_by_substitution(out, quantity, a, steps, fault);
    for (slong b = 0; b < field_dimension(a->ring); b++)
        if (job.layers[b])
            integers_free(job.layers[b], a->count);
    flint_free(job.layers);
    integers_free(sizes, a->count);
    return done;
}
