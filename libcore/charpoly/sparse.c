/*
 * The characteristic polynomial of a sparse matrix, modulo each prime. The numbers u·A^k·v obey a
 * recurrence whose polynomial divides it (Wiedemann), and mostly is all of it. What is missing
 * comes from values of det(x·I - A), by one plan of sparse elimination.
 */
#include "base/random.h"
#include "charpoly/charpoly.h"
#include "det/reductions.h"
#include "kernel/images.h"
#include "sparse/plan.h"
#include "sparse/rows.h"

/* The plan is made for this x. No small eigenvalue hides a pivot there. */
enum { PLANNED_POINT = 7654321 };

/* As measured: for an entry in a product with a vector, and for Berlekamp and Massey. */
#define ENTRY_NANOSECONDS 0.8
enum { RECURRENCE_NANOSECONDS_PER_ROW = 4000 };

/* The entries are ordered by their place within the row, so that no sum waits for the one before.
 */
typedef struct {
    slong size, count, longest;
    int32_t *rows, *columns;
    slong *starts; /* of the entries at each place */
    fmpz *values;  /* borrowed */
    Matrix shifted;
    Plan plan;
} Job;

static void job_init(Job *job, const Matrix *a)
{
    const slong size = a->rows;
    slong *places = NEW(slong, a->count);
    *job = (Job){size,
                 a->count,
                 0,
                 NEW(int32_t, a->count),
                 NEW(int32_t, a->count),
                 NEW(slong, size + 2),
                 integers_new(a->count)};
    for (slong k = 0; k < a->count; k++) {
        places[k] =
            k > 0 && a->positions[k] / size == a->positions[k - 1] / size ? places[k - 1] + 1 : 0;
        job->starts[places[k] + 2]++;
        job->longest = FLINT_MAX(job->longest, places[k] + 1);
    }
    for (slong place = 2; place <= size + 1; place++)
        job->starts[place] += job->starts[place - 1];
    for (slong k = 0; k < a->count; k++) {
        const slong e = job->starts[places[k] + 1]++;
        job->rows[e] = (int32_t)(a->positions[k] / size);
        job->columns[e] = (int32_t)(a->positions[k] % size);
        job->values[e] = *(const fmpz *)matrix_stored(a, k);
    }
    flint_free(places);
}

static void job_clear(Job *job)
{
    if (job->shifted.ring)
        plan_clear(&job->plan);
    matrix_clear(&job->shifted);
    flint_free(job->rows);
    flint_free(job->columns);
    flint_free(job->starts);
    flint_free(job->values);
}

static void multiply_vector(double *out, const Job *job, const double *values, const double *x,
                            const Prime *prime)
{
    memset(out, 0, (size_t)job->size * sizeof *out);
    for (slong e = 0; e < job->count && prime->limbs > 0; e++)
        out[job->rows[e]] =
            residue_from_word(nmod_addmul(residue_to_word(out[job->rows[e]], prime),
                                          residue_to_word(values[e], prime),
                                          residue_to_word(x[job->columns[e]], prime), prime->word),
                              prime);
    for (slong place = 0; place < job->longest && prime->limbs == 0; place += prime->lanes.run) {
        const slong end = job->starts[FLINT_MIN(place + prime->lanes.run, job->longest)];
        for (slong e = job->starts[place]; e < end; e++)
            out[job->rows[e]] += values[e] * x[job->columns[e]];
        residues_scale(out, out, 1, job->size, prime);
    }
}

static ulong dot(const double *u, const double *x, slong size, const Prime *prime)
{
    ulong sum = 0;
    for (slong i = 0; i < size && prime->limbs > 0; i++)
        sum = nmod_addmul(sum, residue_to_word(u[i], prime), residue_to_word(x[i], prime),
                          prime->word);
    for (slong i = 0; i < size && prime->limbs == 0; i += prime->lanes.run) {
        double part = kernel()->dot(u + i, x + i, FLINT_MIN(prime->lanes.run, size - i));
        residues_scale(&part, &part, 1, 1, prime);
        sum = nmod_add(sum, residue_to_word(part, prime), prime->word);
    }
    return sum;
}

static void find_recurrence(nmod_poly_t out, const Job *job, const double *values,
                            const Prime *prime)
{
    const slong size = job->size;
    double *const u = NEW(double, 3 * size), *const powers[] = {u + size, u + 2 * size};
    ulong *terms = NEW(ulong, 2 * size);
    Random random = {prime->word.n};
    for (slong i = 0; i < 2 * size; i++)
        u[i] = residue_from_word(random_word(&random) % prime->word.n, prime);
    for (slong k = 0; k < 2 * size; k++) {
        terms[k] = dot(u, powers[k % 2], size, prime);
        multiply_vector(powers[1 - k % 2], job, values, powers[k % 2], prime);
    }
    nmod_berlekamp_massey_t state;
    nmod_berlekamp_massey_init(state, prime->word.n);
    nmod_berlekamp_massey_add_points(state, terms, 2 * size);
    nmod_berlekamp_massey_reduce(state);
    nmod_poly_make_monic(out, nmod_berlekamp_massey_V_poly(state));
    nmod_berlekamp_massey_clear(state);
    flint_free(u);
    flint_free(terms);
}

/* Multiplies a divisor by the rest, from as many values. False if too few points are fit. */
static bool complete(nmod_poly_t divisor, const Job *job, const Prime *prime)
{
    const nmod_t word = prime->word;
    const slong wanted = job->size - nmod_poly_degree(divisor) + 1;
    /* A point is unfit if it is a root of the divisor or of a pivot, and each has a few. */
    enum { ROOTS_PER_PIVOT = 16 };
    const slong count =
        wanted + (slong)((ulong)(wanted * job->size * ROOTS_PER_PIVOT) / word.n) + KERNEL_MAX_LANES;
    if (word.n >= UWORD(1) << PRIME_BITS || (ulong)count > word.n)
        return false;
    PlanRun *runs = NEW(PlanRun, count);
    ulong *points = NEW(ulong, 2 * count), *values = points + count;
    slong found = 0;
    for (slong k = 0; k < count; k++) {
        runs[k] = (PlanRun){word.n, (ulong)k};
        points[k] = (ulong)(PLANNED_POINT + k) % word.n;
    }
    plan_run(runs, count, &job->plan);
    nmod_poly_evaluate_nmod_vec_fast(values, divisor, points, count);
    for (slong k = 0; k < count && found < wanted; k++) {
        if (runs[k].fit && values[k] != 0) {
            points[found] = points[k];
            values[found++] = nmod_div(runs[k].det, values[k], word);
        }
    }
    if (found == wanted) {
        nmod_poly_t rest;
        nmod_poly_init_mod(rest, word);
        nmod_poly_interpolate_nmod_vec_fast(rest, points, values, wanted);
        nmod_poly_mul(divisor, divisor, rest);
        nmod_poly_clear(rest);
    }
    flint_free(runs);
    flint_free(points);
    return found == wanted;
}

static bool finish_image(ulong *results, nmod_poly_t divisor, const Job *job, const Prime *prime)
{
    const bool fit = nmod_poly_degree(divisor) == job->size ||
                     (job->shifted.ring && complete(divisor, job, prime));
    if (fit)
        _nmod_vec_set(results, divisor->coeffs, job->size + 1);
    return fit;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): the type of every task */
static bool sparse_image(const void *context, ulong *results, double *inputs, const Prime *prime)
{
    nmod_poly_t divisor;
    nmod_poly_init_mod(divisor, prime->word);
    find_recurrence(divisor, context, inputs, prime);
    const bool fit = finish_image(results, divisor, context, prime);
    nmod_poly_clear(divisor);
    return fit;
}

/* Plans for PLANNED_POINT·I - A, unless that many values would take more than the time. */
static bool plan_values(Job *job, const Matrix *a, slong values, double nanoseconds)
{
    Rows rows;
    Matrix integers = *a;
    integers.ring = &ring_integers;
    rows_init_matrix(&rows, &integers, false);
    for (slong i = 0; i < a->rows; i++) {
        Row own = {0};
        row_append(&own, i, &(fmpz){PLANNED_POINT}, rows.ring);
        row_submul(&own, &(fmpz){1}, rows.items + i, rows.ring);
        row_free(rows.items + i, rows.ring);
        rows.items[i] = own;
    }
    matrix_init_rows(&job->shifted, &rows);
    slong diagonal = 0;
    for (slong k = 0; k < job->shifted.count; k++)
        diagonal += job->shifted.positions[k] % (a->rows + 1) == 0;
    if (diagonal == a->rows && plan_init(&job->plan, &job->shifted, a->rows / 2))
        return (double)values * plan_nanoseconds(&job->plan) <= nanoseconds;
    matrix_clear(&job->shifted);
    return false;
}

/* The first image shows how much the recurrence leaves out, and so whether this route pays. */
static bool find_first_image(ulong *results, Job *job, const Matrix *a, const Prime *prime,
                             double nanoseconds)
{
    double *values = NEW(double, job->count);
    nmod_poly_t divisor;
    nmod_poly_init_mod(divisor, prime->word);
    residues_from_integers(values, job->values, job->count, prime);
    find_recurrence(divisor, job, values, prime);
    const slong missing = job->size - nmod_poly_degree(divisor);
    const bool found = (missing == 0 || plan_values(job, a, missing, nanoseconds)) &&
                       finish_image(results, divisor, job, prime);
    nmod_poly_clear(divisor);
    flint_free(values);
    return found;
}

bool charpoly_sparse(Poly *out, const Matrix *a, double rival_nanoseconds)
{
    const double size = (double)a->rows;
    const bool modular = ring_is_modular(a->ring);
    if (!ring_holds_integers(a->ring) || !ring_is_domain(a->ring) ||
        !fmpz_abs_fits_ui(&a->ring->modulus))
        return false;
    const double cost =
        size * (2 * ENTRY_NANOSECONDS * ((double)a->count + size) + RECURRENCE_NANOSECONDS_PER_ROW);
    const double spare = rival_nanoseconds - cost;
    const double bound = modular ? 0 : sparse_hadamard(a, 1);
    /* The first image may be in vain. */
    if (spare < (modular ? 3 : 0.5) * cost || bound > IMAGES_MAX_BITS / 2 ||
        !memory_fits(bound * size / 2))
        return false;
    const Prime prime =
        prime_make(modular ? fmpz_get_ui(&a->ring->modulus) : prime_before(UWORD(1) << PRIME_BITS));
    ulong *first = NEW(ulong, a->rows + 1);
    Job job;
    job_init(&job, a);
    const bool done = find_first_image(first, &job, a, &prime, spare);
    if (done) {
        Images images;
        images_init(&images, sparse_image, &job, job.values, job.count, a->rows + 1, cost);
        images_add(&images, prime.word.n, first);
        images_extend(&images, modular ? 0 : bound + 1);
        poly_resize(out, a->rows + 1);
        images_combine(out->coeffs, out->length, &images);
        for (slong k = 0; k < out->length; k++)
            elem_set_integer(a->ring, poly_at(out, k), poly_at(out, k));
        images_clear(&images);
    }
    job_clear(&job);
    flint_free(first);
    return done;
}
