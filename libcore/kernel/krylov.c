/*
 * The rows v_i·A^k, taken by rising k, are eliminated until each chain i meets a dependent row.
 * Those dependences form a polynomial matrix whose determinant is the characteristic polynomial of
 * A on the space spanned. If that is not the whole space, the quotient is treated alike. The random
 * start changes the work, never the result.
 */
#include "kernel/krylov.h"

#include "base/parallel.h"
#include "kernel/grid.h"

/*
 * More chains make each product with A more efficient, and the determinant dearer by their cube.
 * These are the sizes at which scripts/bench shows the next count to win.
 */
static slong chain_count(slong size)
{
    return size < 24 ? 1 : size < 250 ? 8 : size < 900 ? 16 : KERNEL_MAX_DETERMINANT;
}

typedef struct {
    Echelon basis;
    slong chains;
    slong lengths[KERNEL_MAX_DETERMINANT];
    slong *chain_of, *power_of; /* of each basis row */
    Residues relations;         /* the first dependent row of each chain, in the basis */
} Space;

static void space_clear(Space *space)
{
    echelon_clear(&space->basis);
    flint_free(space->chain_of);
    flint_free(space->power_of);
    residues_free(&space->relations);
}

/* Sorts the rows of a round into basis rows and relations. Gives the chains still alive. */
static slong account(Space *space, slong *alive, slong count, Residues rows, slong rank, slong seen)
{
    const Echelon *basis = &space->basis;
    bool ended[KERNEL_MAX_DETERMINANT] = {false};
    for (slong i = 0; i < rows.rows; i++) {
        const slong chain = alive[i % count];
        if (rank < basis->rank && basis->origins[rank] == seen + i) {
            space->chain_of[rank] = chain;
            space->power_of[rank++] = space->lengths[chain]++;
        } else if (!ended[i % count]) {
            ended[i % count] = true;
            residues_copy(residues_view(space->relations, chain, 0, 1, rows.columns),
                          residues_view(rows, i, 0, 1, rows.columns));
        }
    }
    slong kept = 0;
    for (slong k = 0; k < count; k++) {
        if (ended[k])
            continue;
        residues_copy(residues_view(rows, kept, 0, 1, rows.columns),
                      residues_view(rows, rows.rows - count + k, 0, 1, rows.columns));
        alive[kept++] = alive[k];
    }
    return kept;
}

/* A wide prime's product cuts its factors as it goes, so nothing is packed for it. */
static void multiply_by_matrix(Residues out, Residues rows, Residues a, Residues packed,
                               const Prime *prime)
{
    if (packed.at)
        residues_multiply_packed(out, rows, packed, prime);
    else
        residues_multiply(out, rows, a, prime);
}

static void space_init(Space *space, Residues a, slong chains, const Prime *prime, Random *random)
{
    const slong size = a.rows, capacity = size + 2 * chains;
    *space = (Space){.chains = chains,
                     .chain_of = NEW(slong, size),
                     .power_of = NEW(slong, size),
                     .relations = residues_new(chains, size)};
    echelon_init(&space->basis, capacity, size, prime);
    Residues packed = prime->limbs > 0 ? (Residues){0} : residues_pack(a),
             rows = residues_new(capacity + chains, size);
    Residues front = residues_new(chains, size);
    slong alive[KERNEL_MAX_DETERMINANT];
    for (slong i = 0; i < chains; i++) {
        alive[i] = i;
        for (slong j = 0; j < size; j++)
            residues_row(front, i)[j] = residue_from_word(
                (random_word(random) >> 32) * FLINT_MIN(prime->word.n, UINT32_MAX) >> 32, prime);
    }
    front.at[0] = residue_from_word(1, prime);
    /* Rounds grow, so that little is wasted when the chains end early. */
    for (slong count = chains, wanted = 3; count > 0; wanted *= 4) {
        const slong rank = space->basis.rank, seen = space->basis.seen;
        const slong levels = FLINT_MIN(wanted, (size - rank + count - 1) / count + 1);
        const Residues round = residues_view(rows, 0, 0, levels * count, size);
        residues_copy(round, residues_view(front, 0, 0, count, size));
        for (slong level = 1; level < levels; level++)
            multiply_by_matrix(residues_view(round, level * count, 0, count, size),
                               residues_view(round, (level - 1) * count, 0, count, size), a, packed,
                               prime);
        residues_copy(echelon_next_rows(&space->basis, round.rows), round);
        echelon_extend(&space->basis, round.rows);
        count = account(space, alive, count, round, rank, seen);
        multiply_by_matrix(residues_view(front, 0, 0, count, size),
                           residues_view(round, 0, 0, count, size), a, packed, prime);
    }
    echelon_solve(&space->basis, space->relations);
    residues_free(&packed);
    residues_free(&rows);
    residues_free(&front);
}

/* Row i·chains + j has the coefficients of the polynomial matrix's entry (i, j). */
static Residues relation_matrix(const Space *space)
{
    const Prime *prime = &space->basis.prime;
    const slong chains = space->chains;
    slong longest = 0;
    for (slong i = 0; i < chains; i++)
        longest = FLINT_MAX(longest, space->lengths[i]);
    const Residues entries = residues_new(chains * chains, longest + 1);
    residues_zero(entries);
    for (slong i = 0; i < chains; i++) {
        residues_row(entries, i * chains + i)[space->lengths[i]] = residue_from_word(1, prime);
        for (slong k = 0; k < space->basis.rank; k++)
            residues_row(entries, i * chains + space->chain_of[k])[space->power_of[k]] =
                residue_negated(residues_row(space->relations, i)[k], prime);
    }
    return entries;
}

static void set_words(nmod_poly_t out, const double *coefficients, slong length, const Prime *prime)
{
    nmod_poly_zero(out);
    for (slong k = length - 1; k >= 0; k--)
        nmod_poly_set_coeff_ui(out, k, residue_to_word(coefficients[k], prime));
}

/* Points are evaluated so many at a time, which keeps their matrices in the cache. */
enum { POINTS_PER_TASK = 2 * KERNEL_BLOCK };

typedef struct {
    double *values;
    Residues entries;
    slong chains;
    const Prime *prime;
} Evaluation;

/* As the kernel's determinants, which is for narrow primes. */
static void determinants_of_words(double *out, Residues matrices, slong size, const Prime *prime)
{
    nmod_mat_t words;
    nmod_mat_init(words, size, size, prime->word.n);
    for (slong point = 0; point < matrices.columns; point++) {
        for (slong e = 0; e < matrices.rows; e++)
            nmod_mat_entry(words, e / size, e % size) =
                residue_to_word(residues_row(matrices, e)[point], prime);
        out[point] = residue_from_word(nmod_mat_det(words), prime);
    }
    nmod_mat_clear(words);
}

static void evaluate_points(void *context, slong index)
{
    const Evaluation *job = context;
    const Prime *prime = job->prime;
    Residues powers = residues_new(job->entries.columns, POINTS_PER_TASK);
    Residues matrices = residues_new(job->entries.rows, POINTS_PER_TASK);
    for (slong k = 0; k < powers.rows; k++) {
        double *row = residues_row(powers, k);
        for (slong j = 0; j < POINTS_PER_TASK; j++) {
            const ulong point = (ulong)(index * POINTS_PER_TASK + j);
            row[j] =
                k == 0 ? residue_from_word(1, prime)
                : prime->limbs > 0
                    ? residue_from_word(nmod_mul(residue_to_word(row[j - powers.stride], prime),
                                                 point, prime->word),
                                        prime)
                    : row[j - powers.stride] * (double)point;
        }
        if (prime->limbs == 0)
            kernel()->scale(row, row, 1, POINTS_PER_TASK, &prime->lanes);
    }
    residues_multiply(matrices, job->entries, powers, job->prime);
    if (prime->limbs > 0)
        determinants_of_words(job->values + index * POINTS_PER_TASK, matrices, job->chains, prime);
    else
        kernel()->determinants(job->values + index * POINTS_PER_TASK, matrices.at, matrices.stride,
                               job->chains, POINTS_PER_TASK, &prime->lanes);
    residues_free(&powers);
    residues_free(&matrices);
}

static void det_by_points(nmod_poly_t det, Residues entries, slong chains, slong degree,
                          const Prime *prime)
{
    const slong tasks = degree / POINTS_PER_TASK + 1;
    double *values = NEW(double, tasks *POINTS_PER_TASK + 1);
    parallel_for_work(tasks, evaluate_points, &(Evaluation){values, entries, chains, prime},
                      (double)(degree * chains * chains * chains) / 8);
    grid_interpolate(values, degree + 1, 1, 0, prime);
    set_words(det, values, degree + 1, prime);
    flint_free(values);
}

/* For a field with too few points. */
static void det_by_flint(nmod_poly_t det, Residues entries, slong chains, const Prime *prime)
{
    nmod_poly_mat_t matrix;
    nmod_poly_mat_init(matrix, chains, chains, prime->word.n);
    for (slong e = 0; e < entries.rows; e++)
        set_words(nmod_poly_mat_entry(matrix, e / chains, e % chains), residues_row(entries, e),
                  entries.columns, prime);
    nmod_poly_mat_det_fflu(det, matrix);
    nmod_poly_mat_clear(matrix);
}

static void space_charpoly(nmod_poly_t out, const Space *space)
{
    const Prime *prime = &space->basis.prime;
    const slong degree = space->basis.rank;
    Residues entries = relation_matrix(space);
    if (space->chains == 1)
        set_words(out, entries.at, degree + 1, prime);
    else if (prime->word.n > (ulong)degree + 2)
        det_by_points(out, entries, space->chains, degree, prime);
    else
        det_by_flint(out, entries, space->chains, prime);
    residues_free(&entries);
}

/* The unit vectors of the free columns are a basis of the quotient. Its matrix overwrites `a`. */
static Residues quotient(Residues a, const Echelon *basis)
{
    const slong rank = basis->rank, rest = a.rows - rank;
    Residues images = residues_new(rest, a.columns);
    for (slong i = 0; i < rest; i++)
        memcpy(residues_row(images, i), residues_row(a, basis->columns[rank + i]),
               (size_t)a.columns * sizeof(double));
    echelon_reduce(basis, images);
    residues_copy(a, residues_view(images, 0, rank, rest, rest));
    residues_free(&images);
    return residues_view(a, 0, 0, rest, rest);
}

void krylov_charpoly(ulong *coefficients, Residues a, const Prime *prime)
{
    /* With too few points for interpolation the determinant is dear, so take fewer chains. */
    enum { SMALL_FIELD_CHAINS = 8 };
    Random random = {prime->word.n};
    nmod_poly_t product, factor;
    nmod_poly_init_mod(product, prime->word);
    nmod_poly_init_mod(factor, prime->word);
    nmod_poly_one(product);
    while (a.rows > 0) {
        Space space;
        slong chains = chain_count(a.rows);
        if (prime->word.n <= (ulong)a.rows + 2)
            chains = FLINT_MIN(chains, SMALL_FIELD_CHAINS);
        space_init(&space, a, chains, prime, &random);
        space_charpoly(factor, &space);
        nmod_poly_mul(product, product, factor);
        a = quotient(a, &space.basis);
        space_clear(&space);
    }
    memcpy(coefficients, product->coeffs, (size_t)product->length * sizeof(ulong));
    nmod_poly_clear(product);
    nmod_poly_clear(factor);
}

slong krylov_vector_minpoly(ulong *coefficients, Residues a, const Prime *prime, Random *random)
{
    Space space;
    space_init(&space, a, 1, prime, random);
    const slong degree = space.basis.rank;
    for (slong k = 0; k < degree; k++)
        coefficients[k] = nmod_neg(residue_to_word(space.relations.at[k], prime), prime->word);
    coefficients[degree] = 1;
    space_clear(&space);
    return degree;
}
