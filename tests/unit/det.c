#include "shapes.h"

#include "det/det.h"

static void init_around_det(Matrix *a, void *det, const Ring *ring, slong size, Random *random)
{
    matrix_init_random(a, ring, size, size, random);
    elem_set_si(ring, det, 1);
    for (slong i = 0; i < size; i++) {
        for (slong j = 0; j < i; j++)
            elem_set_si(ring, matrix_at(a, i, j), 0);
        if (elem_is_zero(ring, matrix_at(a, i, i)) && random_between(random, 0, 3) > 0)
            elem_set_si(ring, matrix_at(a, i, i), 1);
        elem_mul(ring, det, det, matrix_at(a, i, i));
    }
    matrix_scramble(a, size, false, random);
}

static void methods_agree(Random *random)
{
    const Ring *ring;
    for (int index = 0; (ring = sample_ring(index)); index++) {
        for (slong round = 0; round < 12; round++) {
            Matrix a;
            Element expected, found;
            ELEMS_INIT(ring, expected, found);
            init_around_det(&a, expected, ring, round % 6, random);
            for (const DetMethod *method = det_methods; method->name; method++)
                CHECK(det_compute(found, &a, method, NULL, &fault) &&
                      elem_equal(ring, found, expected));
            CHECK(det_verify(expected, &a, &fault));
            corrupt(ring, expected);
            CHECK(!det_verify(expected, &a, &fault));
            ELEMS_CLEAR(ring, expected, found);
            matrix_clear(&a);
        }
    }
}

static void check_against_flint(Matrix *a)
{
    fmpz_mat_t copy;
    fmpz_t expected, found;
    ELEMS_INIT(a->ring, expected, found);
    matrix_export_integers(copy, a);
    fmpz_mat_det(expected, copy);
    CHECK(det_compute(found, a, det_methods, NULL, &fault) && fmpz_equal(found, expected));
    ELEMS_CLEAR(a->ring, expected, found);
    fmpz_mat_clear(copy);
    matrix_clear(a);
}

static void fast_paths(Random *random)
{
    static const slong shapes[][2] = {{20, 8}, {30, 700}, {45, 61}, {70, 1}, {110, 8}, {90, 40}};
    for (size_t k = 0; k < sizeof shapes / sizeof *shapes; k++) {
        const slong size = shapes[k][0];
        for (int kind = 0; kind < 4; kind++) {
            Matrix a;
            matrix_init_long(&a, size, size, shapes[k][1], random);
            fmpz *last = matrix_at(&a, size - 1, 0);
            if (kind == 1)
                _fmpz_vec_add(last, matrix_at(&a, 0, 0), matrix_at(&a, 1, 0), size);
            if (kind == 2)
                _fmpz_vec_scalar_mul_2exp(last, last, size, 300);
            for (slong i = 0; i < a.count && kind == 3; i++)
                if (i % (size + 1) != 0 && random_between(random, 0, size / 2) > 0)
                    fmpz_zero(matrix_stored(&a, i));
            check_against_flint(&a);
        }
    }
}

static void lopsided_matrices(Random *random)
{
    for (int round = 0; round < 12; round++) {
        const slong size = random_between(random, 5, 20);
        Matrix a;
        fmpz_t det;
        fmpz_init(det);
        matrix_init_long(&a, size, size, 6, random);
        const slong line = random_between(random, 0, size - 1);
        for (slong k = 0; k < (round < 4 ? 1 : size); k++) {
            const slong other = (k + round) % size;
            fmpz *entry = round % 2 ? matrix_at(&a, line, other) : matrix_at(&a, other, line);
            fmpz_set_ui(det, 3);
            fmpz_pow_ui(det, det, (ulong)(12000 + k));
            fmpz_add(entry, entry, det);
        }
        CHECK(det_lopsided(det, &a));
        fmpz_clear(det);
        check_against_flint(&a);
    }
}

/* Hadamard's matrices meet his bound, so they show a bound that is one bit short. */
static void largest_determinants(Random *random)
{
    for (slong size = 16; size <= 128; size *= 2) {
        Matrix a;
        const slong entry = (WORD(1) << random_between(random, 1, 61)) - 1;
        matrix_init(&a, &ring_integers, size, size);
        for (slong k = 0; k < a.count; k++)
            fmpz_set_si(matrix_stored(&a, k),
                        __builtin_parityl((ulong)(k / size & k % size)) ? -entry : entry);
        check_against_flint(&a);
    }
}

static void large_in_every_ring(Random *random)
{
    const Ring *ring;
    for (int index = 0; (ring = sample_ring(index)); index++) {
        Matrix a;
        Element expected, found;
        ELEMS_INIT(ring, expected, found);
        init_around_det(&a, expected, ring, ring->variables > 0 ? 9 : 40, random);
        CHECK(det_compute(found, &a, det_methods, NULL, &fault) &&
              elem_equal(ring, found, expected));
        ELEMS_CLEAR(ring, expected, found);
        matrix_clear(&a);
    }
}

const Test det_tests[] = {
    {"det: all methods find a known value, and --verify no other", methods_agree, false},
    {"det: dense, singular, badly scaled and sparse", fast_paths, true},
    {"det: one very long entry, row or column", lopsided_matrices, false},
    {"det: matrices that meet Hadamard's bound", largest_determinants, true},
    {"det: larger matrices in every ring", large_in_every_ring, true},
    {"det: ranks modulo 2, on packed bits", bit_ranks, true},
    {"det: bands, and their characteristic polynomials", bands, false},
    {"det: a sparse plan for many primes", planned_eliminations, true},
    {0}};
