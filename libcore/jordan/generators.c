/* The vectors from which the chains grow, found in the kernels of the powers of f(A). */
#include "base/parallel.h"
#include "jordan/parameters.h"

/* From this degree on, a lone block's generator is cheaper to get from the other factors than from
 * f(A). */
enum { COFACTOR_MIN_DEGREE = 3 };

/* The rest of the minimal polynomial sends a vector into this primary's space; some unit vector
 * reaches its top. */
static void generate_by_cofactor(Matrix *out, const Jordan *jordan, const Primary *primary)
{
    const Matrix *a = jordan->a;
    Poly cofactor, below;
    Matrix unit, top = {0};
    POLYS_INIT(a->ring, &cofactor, &below);
    primaries_invariant_factor(&cofactor, &jordan->primaries, 0);
    poly_pow(&below, &primary->factor, (ulong)primary->blocks[0] - 1);
    poly_divexact(&cofactor, &cofactor, &below);
    poly_divexact(&cofactor, &cofactor, &primary->factor);
    for (slong k = 0; matrix_is_zero(&top); k++) {
        matrix_clear(out);
        matrix_clear(&top);
        matrix_init(&unit, a->ring, 1, a->rows);
        elem_set_si(a->ring, matrix_stored(&unit, k), 1);
        matrix_init_applied(out, &cofactor, a, &unit);
        matrix_init_applied(&top, &below, a, out);
        matrix_clear(&unit);
    }
    matrix_clear(&top);
    POLYS_CLEAR(&cofactor, &below);
}

typedef struct {
    const Matrix *a;
    slong degree;
    Matrix found; /* the generators so far */
    Matrix ends;  /* f(A)^(size-1) times their Krylov vectors below the degree */
} Choice;

/* Chains are independent just if their ends are. A candidate's `degree` end vectors stand or fall
 * together. */
static void choose(Choice *choice, const Matrix *candidates, const Matrix *images, slong wanted)
{
    const slong size = choice->a->rows, degree = choice->degree;
    slong *pivots = NEW(slong, size);
    for (slong first = 0; choice->found.rows < wanted; first += size / degree) {
        const slong known = choice->ends.rows;
        Matrix krylov, columns;
        for (slong k = first; k < FLINT_MIN(first + size / degree, candidates->rows); k++) {
            const Matrix image = matrix_row(images, k);
            matrix_init_krylov(&krylov, choice->a, &image, degree);
            matrix_append_rows(&choice->ends, &krylov);
            matrix_clear(&krylov);
        }
        matrix_init_transpose(&columns, &choice->ends);
        const slong rank = matrix_reduce(&columns, pivots);
        for (slong k = known; k < rank; k += degree) {
            const Matrix chosen = matrix_row(candidates, first + (pivots[k] - known) / degree);
            matrix_append_rows(&choice->found, &chosen);
        }
        matrix_init_select(&krylov, &choice->ends, pivots, rank, NULL, size);
        matrix_replace(&choice->ends, &krylov);
        matrix_clear(&columns);
    }
    flint_free(pivots);
}

void generators_init_by_kernels(Matrix *out, const Matrix *a, const Primary *primary)
{
    Choice choice = {.a = a, .degree = poly_degree(&primary->factor)};
    Matrix *powers = matrix_powers_new(&primary->factor, a, primary->blocks[0]), candidates, images,
           transposed;
    matrix_init(&choice.found, a->ring, 0, a->rows);
    matrix_init(&choice.ends, a->ring, 0, a->rows);
    for (slong end = 0; end < primary->block_count;) {
        const slong size = primary->blocks[end];
        while (end < primary->block_count && primary->blocks[end] == size)
            end++;
        matrix_init_kernel(&candidates, powers + size);
        matrix_init_transpose(&transposed, powers + size - 1);
        matrix_init_product(&images, &candidates, &transposed);
        choose(&choice, &candidates, &images, end);
        matrix_clear(&candidates);
        matrix_clear(&images);
        matrix_clear(&transposed);
    }
    matrix_powers_free(powers, primary->blocks[0]);
    matrix_clear(&choice.ends);
    *out = choice.found;
}

/*
 * The rows of `space` span the kernel of the highest power, and each has a 1 at its last nonzero
 * place where the others have 0. So those places give A's matrix on that space, which is small.
 */
static void init_restriction(Matrix *restricted, Matrix *space, const Matrix *a,
                             const Primary *primary)
{
    Matrix power, columns, selected;
    Poly highest;
    poly_init(&highest, a->ring);
    poly_pow(&highest, &primary->factor, (ulong)primary->blocks[0]);
    matrix_init_evaluate(&power, &highest, a);
    matrix_init_kernel(space, &power);
    slong *places = NEW(slong, space->rows);
    for (slong i = 0; i < space->rows; i++)
        for (places[i] = a->rows - 1; elem_is_zero(a->ring, matrix_at(space, i, places[i]));)
            places[i]--;
    matrix_init_select(&selected, a, places, space->rows, NULL, a->rows);
    matrix_init_transpose(&columns, space);
    matrix_init_product(restricted, &selected, &columns);
    flint_free(places);
    matrix_clear(&power);
    matrix_clear(&columns);
    matrix_clear(&selected);
    poly_clear(&highest);
}

static void generate(void *context, slong index)
{
    const Jordan *jordan = context;
    const Primary *primary = jordan->primaries.items + index;
    Matrix *out = jordan->generators + index, restricted, space;
    if (jordan->a->ring->variables > 0) {
        generators_init_generic(out, jordan, primary);
    } else if (primary->block_count == 1 && (poly_degree(&primary->factor) >= COFACTOR_MIN_DEGREE ||
                                             jordan->primaries.count == 1)) {
        generate_by_cofactor(out, jordan, primary);
    } else {
        init_restriction(&restricted, &space, jordan->a, primary);
        generators_init_by_kernels(out, &restricted, primary);
        matrix_multiply(out, &space);
        matrix_clear(&restricted);
        matrix_clear(&space);
    }
    matrix_make_rows_primitive(out);
}

void jordan_require_generators(Jordan *jordan)
{
    if (jordan->generators)
        return;
    jordan->generators = NEW(Matrix, jordan->primaries.count);
    parallel_for_work(jordan->primaries.count, generate, jordan,
                      ring_is_shareable(jordan->a->ring)
                          ? 100.0 * (double)jordan->a->count * (double)jordan->a->rows
                          : 0);
}
