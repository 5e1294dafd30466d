#include "shapes.h"

#include "charpoly/charpoly.h"
#include "det/band.h"
#include "det/det.h"
#include "kernel/bits.h"
#include "kernel/images.h"
#include "prs/prs.h"
#include "sparse/rows.h"

#include <math.h>

void bit_ranks(Random *random)
{
    static const slong shapes[][2] = {{1, 1},     {64, 64},   {65, 63},
                                      {200, 200}, {70, 2300}, {500, 130}};
    for (size_t k = 0; k < sizeof shapes / sizeof *shapes; k++) {
        for (int kind = 0; kind < 3; kind++) {
            Matrix a;
            nmod_mat_t words;
            matrix_init_long(&a, shapes[k][0], shapes[k][1], 3, random);
            for (slong i = 0; i < a.count; i++) {
                if (kind == 1 && random_between(random, 0, 30) > 0)
                    fmpz_zero(matrix_stored(&a, i));
                if (kind == 2 && i % a.columns % 3 == 2)
                    fmpz_add(matrix_stored(&a, i), matrix_stored(&a, i - 1),
                             matrix_stored(&a, i - 2));
            }
            matrix_export_words(words, &a, 2);
            Bits bits = bits_of_integers(a.entries, a.rows, a.columns);
            CHECK(bits_rank(bits) == nmod_mat_rank(words));
            bits_free(&bits);
            nmod_mat_clear(words);
            matrix_clear(&a);
        }
    }
}

/* A cycle of width 1 becomes a band of width 2 when it is renumbered. */
static void init_band(Matrix *a, const Ring *ring, slong size, const slong *shape, Random *random)
{
    const bool cyclic = shape[2];
    matrix_init(a, ring, size, size);
    for (slong i = 0; i < size; i++) {
        for (slong j = i - shape[0]; j <= i + shape[1]; j++) {
            void *entry = matrix_at(a, i, (j + size) % size);
            while ((cyclic || (j >= 0 && j < size)) && elem_is_zero(ring, entry))
                random_element(entry, ring, random);
        }
    }
    for (slong i = 0; i < size && cyclic; i++) {
        const slong j = random_between(random, 0, i);
        matrix_swap_rows(a, i, j);
        matrix_swap_columns(a, i, j);
    }
}

void bands(Random *random)
{
    static const slong shapes[][3] = {{1, 1, 0}, {0, 2, 0}, {2, 0, 0},
                                      {2, 3, 0}, {1, 4, 0}, {1, 1, 1}};
    const Ring *ring;
    for (int index = 0; (ring = sample_ring(index)); index++) {
        for (size_t k = 0; k < (ring->base ? 1 : sizeof shapes / sizeof *shapes); k++) {
            Matrix a;
            Element det;
            Poly f;
            bool fits;
            elem_init(ring, det);
            poly_init(&f, ring);
            init_band(&a, ring, ring->base ? 9 : random_between(random, 33, 40), shapes[k], random);
            CHECK(band_det(det, &a) && det_verify(det, &a, &fault));
            CHECK(band_charpoly(&f, &fits, &a, &fault) && fits && charpoly_verify(&f, &a, &fault));
            poly_clear(&f);
            elem_clear(ring, det);
            matrix_clear(&a);
        }
    }
}

/* Some entries are long, and with `singular` two rows are equal. */
static void check_plan(slong size, slong per_row, bool singular, Random *random)
{
    Matrix dense, sparse;
    Rows rows;
    fmpz_t planned, plain;
    ELEMS_INIT(&ring_integers, planned, plain);
    matrix_init(&dense, &ring_integers, size, size);
    for (slong k = 0; k < size * per_row; k++)
        random_integer(matrix_at(&dense, k % size,
                                 k < size ? (7 * k) % size : random_between(random, 0, size - 1)),
                       random, k % 50 == 0 ? 70 : 4);
    for (slong i = 0; i < size; i++)
        fmpz_add_ui(matrix_at(&dense, i, 7 * i % size), matrix_at(&dense, i, 7 * i % size), 20);
    if (singular)
        _fmpz_vec_set(matrix_at(&dense, 0, 0), matrix_at(&dense, size / 2, 0), size);
    rows_init_matrix(&rows, &dense, false);
    matrix_init_rows(&sparse, &rows);
    det_integer(plain, NULL, &dense, HUGE_VAL);
    CHECK(det_planned(planned, &sparse, log_hadamard(dense.entries, size, size, 0), size) &&
          fmpz_equal(planned, plain) && fmpz_is_zero(plain) == singular);
    matrix_clear(&dense);
    matrix_clear(&sparse);
    ELEMS_CLEAR(&ring_integers, planned, plain);
}

/* In the largest, a row meets more pivots than fit between two reductions. */
void planned_eliminations(Random *random)
{
    static const slong shapes[][2] = {{1, 1}, {10, 2}, {60, 3}, {150, 2}, {330, 5}};
    for (size_t k = 0; k < sizeof shapes / sizeof *shapes; k++)
        for (int singular = 0; singular <= (k > 0); singular++)
            check_plan(shapes[k][0], shapes[k][1], singular, random);
}
