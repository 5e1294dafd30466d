/*
 * Values in a number field, modulo primes at which all its relations split. There the field is a
 * product of copies of the prime field, and one linear system leads back to coordinates.
 */
#include "det/modular.h"
#include "value/convert.h"
#include "value/field.h"
#include "value/layers.h"

#include <math.h>

/* One prime in (the order of the Galois group) splits. A sample of so many gives that share. */
enum { SAMPLE_PRIMES = 8 };

/* A tenth of the kernel's primes, which leaves room for a sample that was too lucky. */
enum { MAX_PRIMES_TRIED = 100000 };

typedef struct {
    const Quantity *quantity;
    Layers entries;
} Job;

/* Row e of `values` becomes the results under embedding e. False if the prime is unfit. */
static bool compute_embedded(nmod_mat_t values, const Job *job, const ulong *rows,
                             const Prime *prime)
{
    const Quantity *quantity = job->quantity;
    fmpz *const *planes = job->entries.planes;
    const slong count = job->entries.count, dimension = field_dimension(job->entries.field);
    bool fit = true;
    double **layers = NEW(double *, dimension);
    Residues entries = residues_new(1, count);
    for (slong b = 0; b < dimension; b++)
        if (planes[b])
            residues_from_integers(layers[b] = NEW(double, count), planes[b], count, prime);
    for (slong e = 0; e < dimension && fit; e++) {
        residues_zero(entries);
        for (slong b = 0; b < dimension; b++)
            if (layers[b])
                kernel()->add_multiple(entries.at, layers[b],
                                       residue_from_word(rows[e * dimension + b], prime), count,
                                       &prime->lanes);
        fit = quantity->image(quantity->context, &nmod_mat_entry(values, e, 0), entries.at, prime);
    }
    for (slong b = 0; b < dimension; b++)
        flint_free(layers[b]);
    flint_free(layers);
    residues_free(&entries);
    return fit;
}

/* The results are the coordinates of each value in turn. The entries are reduced only for a fit
 * prime, so they do not come as inputs. */
/* NOLINTNEXTLINE(readability-non-const-parameter): the type of every task */
static bool tower_image(const void *context, ulong *results, double *inputs, const Prime *prime)
{
    (void)inputs;
    const Job *job = context;
    const Ring *field = job->entries.field;
    const slong dimension = field_dimension(field), width = job->quantity->width;
    ulong *rows = flint_malloc((size_t)(dimension * dimension) * sizeof *rows);
    bool fit = field_embed(rows, dimension, field, prime->word);
    if (fit) {
        nmod_mat_t embeddings, values, coordinates;
        nmod_mat_init(embeddings, dimension, dimension, prime->word.n);
        nmod_mat_init(values, dimension, width, prime->word.n);
        nmod_mat_init(coordinates, dimension, width, prime->word.n);
        for (slong k = 0; k < dimension * dimension; k++)
            nmod_mat_entry(embeddings, k / dimension, k % dimension) = rows[k];
        fit = compute_embedded(values, job, rows, prime);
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
static double coordinate_bound(const Ring *field, slong order, double hadamard)
{
    double bound = hadamard;
    for (const Generator *g = field->generator; g; g = g->below->generator)
        bound += log2((double)(order * g->degree + 1)) / 2;
    return bound;
}

/* A group far larger than the degree makes the search for primes dearer than other routes. */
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

static bool compute_by_embeddings(void *out, const Job *job, double bound, Node *steps,
                                  Fault *fault)
{
    const Ring *field = job->entries.field;
    const slong dimension = field_dimension(field), width = job->quantity->width;
    fmpz *values = integers_new(dimension * width);
    Images images;
    Layers found;
    step_add(steps, "embed",
             "Take primes modulo which the field has %ld images among the residues. The results in "
             "those give the coordinates of the answer modulo the prime.",
             dimension);
    images_init(&images, tower_image, job, &(fmpz){0}, 1, dimension * width,
                job->quantity->operations);
    const bool done = quantity_from_images(values, &images, bound, NULL, steps, fault);
    layers_init_zero(&found, field, width);
    for (slong k = 0; k < dimension * width; k++)
        fmpz_swap(layers_plane(&found, k % dimension) + k / dimension, values + k);
    layers_move(out, &found);
    layers_clear(&found);
    integers_free(values, dimension * width);
    return done;
}

/* A symbolic ring has the generators as variables, so one with a dummy will do. */
static bool compute_by_interpolation(void *out, const Quantity *quantity, const Matrix *a,
                                     Node *steps, Fault *fault)
{
    Matrix symbolic;
    matrix_init_convert(&symbolic, ring_with_variable(a->ring, UNSPELLABLE_NAME), a);
    Symbolic *values = vector_new(symbolic.ring, quantity->width);
    const bool done = interpolation_compute(values, quantity, &symbolic, steps, fault);
    for (slong k = 0; k < quantity->width; k++)
        elem_convert(a->ring, vector_at(a->ring, out, k), symbolic.ring, values + k);
    vector_free(symbolic.ring, values, quantity->width);
    matrix_clear(&symbolic);
    return done;
}

bool tower_compute(void *out, const Quantity *quantity, const Matrix *a, Node *steps, Fault *fault)
{
    if (ring_is_modular(a->ring) || a->rows == 0)
        return compute_by_interpolation(out, quantity, a, steps, fault);
    Job job = {quantity};
    layers_init(&job.entries, a->ring, a->entries, a->count);
    fmpz *sizes = layers_sizes_new(&job.entries);
    const double bound =
        coordinate_bound(a->ring, quantity->order, quantity_bound(quantity, a, sizes));
    integers_free(sizes, a->count);
    const bool done = has_enough_primes(a->ring, bound)
                          ? compute_by_embeddings(out, &job, bound, steps, fault)
                          : compute_by_interpolation(out, quantity, a, steps, fault);
    layers_clear(&job.entries);
    return done;
}
