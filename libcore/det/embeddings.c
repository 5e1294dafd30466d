#include "det/embeddings.h"

#include "value/field.h"

#include <math.h>

/* One prime in (the order of the Galois group) splits. A sample of so many gives that share. */
enum { SAMPLE_PRIMES = 8 };

/* A tenth of the kernel's primes, which leaves room for a sample that was too lucky. */
enum { MAX_PRIMES_TRIED = 100000 };

typedef struct {
    const Embedded *job;
    fmpz **layers; /* for each basis element its coordinate of all inputs, or NULL if that is 0 */
} Layers;

fmpz *embedded_sizes_new(const Embedded *job)
{
    fmpz *sizes = integers_new(job->count), *weights = field_weights_new(job->field);
    fmpq_poly_t entry;
    fmpq_poly_init(entry);
    for (slong k = 0; k < job->count; k++) {
        elem_get_coordinates(entry, job->field, vector_at(job->field, job->inputs, k));
        coordinates_norm(sizes + k, entry->coeffs, entry->length, weights);
    }
    fmpq_poly_clear(entry);
    integers_free(weights, field_dimension(job->field));
    return sizes;
}

static fmpz **layers_new(const Embedded *job)
{
    fmpz **layers = NEW(fmpz *, field_dimension(job->field));
    fmpq_poly_t entry;
    fmpq_poly_init(entry);
    for (slong k = 0; k < job->count; k++) {
        elem_get_coordinates(entry, job->field, vector_at(job->field, job->inputs, k));
        for (slong b = 0; b < entry->length; b++) {
            if (fmpz_is_zero(entry->coeffs + b))
                continue;
            layers[b] = layers[b] ? layers[b] : integers_new(job->count);
            fmpz_set(layers[b] + k, entry->coeffs + b);
        }
    }
    fmpq_poly_clear(entry);
    return layers;
}

/* Row e of `values` becomes the results under embedding e. False if the prime is unfit. */
static bool compute_embedded(nmod_mat_t values, const Layers *split, const ulong *rows,
                             const Prime *prime)
{
    const Embedded *job = split->job;
    const slong count = job->count, dimension = field_dimension(job->field);
    bool fit = true;
    double **layers = NEW(double *, dimension);
    Residues entries = residues_new(1, count);
    for (slong b = 0; b < dimension; b++)
        if (split->layers[b])
            residues_from_integers(layers[b] = NEW(double, count), split->layers[b], count, prime);
    for (slong e = 0; e < dimension && fit; e++) {
        residues_zero(entries);
        for (slong b = 0; b < dimension; b++)
            if (layers[b])
                kernel()->add_multiple(entries.at, layers[b],
                                       residue_from_word(rows[e * dimension + b], prime), count,
                                       &prime->lanes);
        fit = job->image(job->context, &nmod_mat_entry(values, e, 0), entries.at, prime);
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
    const Layers *split = context;
    const Embedded *job = split->job;
    const slong dimension = field_dimension(job->field), width = job->width;
    ulong *rows = flint_malloc((size_t)(dimension * dimension) * sizeof *rows);
    bool fit = field_embed(rows, dimension, job->field, prime->word);
    if (fit) {
        nmod_mat_t embeddings, values, coordinates;
        nmod_mat_init(embeddings, dimension, dimension, prime->word.n);
        nmod_mat_init(values, dimension, width, prime->word.n);
        nmod_mat_init(coordinates, dimension, width, prime->word.n);
        for (slong k = 0; k < dimension * dimension; k++)
            nmod_mat_entry(embeddings, k / dimension, k % dimension) = rows[k];
        fit = compute_embedded(values, split, rows, prime);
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
double coordinate_bound(const Ring *field, slong order, double hadamard)
{
    double bound = hadamard;
    for (const Generator *g = field->generator; g; g = g->below->generator)
        bound += log2((double)(order * g->degree + 1)) / 2;
    return bound;
}

bool has_enough_primes(const Ring *field, double bound)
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

bool compute_by_embeddings(void *out, const Embedded *job, double bound, Node *steps, Fault *fault)
{
    const Ring *field = job->field;
    const slong dimension = field_dimension(field), count = dimension * job->width;
    fmpz *values = integers_new(count);
    const Layers split = {job, layers_new(job)};
    Images images;
    fmpq_poly_t value;
    fmpq_poly_init(value);
    step_add(steps, "embed",
             "Take primes modulo which the field has %ld images among the residues. The results in "
             "those give the coordinates of the answer modulo the prime.",
             dimension);
    images_init(&images, tower_image, &split, &(fmpz){0}, 1, count, job->operations);
    const bool done = quantity_from_images(values, &images, bound, steps, fault);
    for (slong k = 0; k < job->width; k++) {
        for (slong b = dimension - 1; b >= 0; b--)
            fmpq_poly_set_coeff_fmpz(value, b, values + k * dimension + b);
        elem_set_coordinates(field, vector_at(field, out, k), value);
    }
    fmpq_poly_clear(value);
    integers_free(values, count);
    for (slong b = 0; b < dimension; b++)
        if (split.layers[b])
            integers_free(split.layers[b], job->count);
    flint_free(split.layers);
    return done;
}
