/* The routes for large sparse matrices, against the dense ones. */
#include "samples.h"

#include "charpoly/charpoly.h"
#include "det/det.h"
#include "smith/hermite_integer.h"
#include "smith/sparse.h"
#include "sparse/rows.h"
#include "value/image.h"

#include <math.h>

typedef enum { SCATTERED, TREE, ARROW, CYCLE, LAPLACIAN, SHAPES } Shape;

static void put(Matrix *a, slong i, slong j, slong value)
{
    elem_set_si(a->ring, matrix_at(a, i, j), value);
}

/* A Laplacian is that of a grid, with these weights. */
static void join(Matrix *a, slong i, slong j, slong weight)
{
    put(a, i, j, -weight);
    put(a, j, i, -weight);
    fmpz_add_si(matrix_at(a, i, i), matrix_at(a, i, i), weight);
    fmpz_add_si(matrix_at(a, j, j), matrix_at(a, j, j), weight);
}

/* Dense, over Z, with entries from `least` to 9. */
static void init_shape(Matrix *a, Shape shape, slong size, slong least, Random *random)
{
    const slong side = (slong)sqrt((double)size);
    matrix_init(a, &ring_integers, size, size);
    for (slong i = 0; i < size; i++) {
        const slong value = random_between(random, least, 9),
                    other = random_between(random, least, 9);
        const slong before = random_between(random, 0, FLINT_MAX(i - 1, 0));
        if (shape == LAPLACIAN) {
            if (i % side > 0)
                join(a, i, i - 1, least);
            if (i >= side)
                join(a, i, i - side, least);
        } else if (shape == TREE) {
            put(a, i, before, 1);
            put(a, before, i, 1);
        } else {
            put(a, i, i, value);
            put(a, i, shape == ARROW ? 0 : (i + 1) % size, other);
            if (shape != CYCLE)
                put(a, shape == ARROW ? 0 : before, i, value);
        }
    }
}

static void init_sparse(Matrix *out, const Matrix *dense)
{
    Rows rows;
    rows_init_matrix(&rows, dense, false);
    matrix_init_rows(out, &rows);
}

/* Trees, arrows and grids repeat eigenvalues, so their recurrences leave factors out. */
static void characteristic_polynomials(Random *random)
{
    static const char *const moduli[] = {NULL, "1000003", "2^26 - 5", "2^64 - 59", "3"};
    for (Shape shape = 0; shape < SHAPES; shape++) {
        for (size_t k = 0; k < sizeof moduli / sizeof *moduli; k++) {
            const Ring *ring = moduli[k] ? ring_modulo(moduli[k]) : &ring_integers;
            Matrix a, sparse;
            Poly found, dense;
            POLYS_INIT(ring, &found, &dense);
            init_shape(&a, shape, random_between(random, 60, 80), 1, random);
            matrix_convert(&a, ring);
            init_sparse(&sparse, &a);
            const bool done = charpoly_sparse(&found, &sparse, HUGE_VAL);
            /* Only a prime of the lanes has values, and a tiny one hides factors by chance. */
            CHECK(done || (k > 1 && shape != CYCLE) || k == 4);
            CHECK(charpoly_modular(&dense, &a, "x", NULL, &fault) &&
                  (!done || poly_equal(&found, &dense)));
            POLYS_CLEAR(&found, &dense);
            matrix_clear(&a);
            matrix_clear(&sparse);
        }
    }
}

static void check_integers(const Matrix *a, bool must_be_sparse)
{
    Matrix sparse;
    Invariants dense = {.ring = a->ring}, found = dense, chosen;
    bool done = false;
    init_sparse(&sparse, a);
    invariants_add_integer(&dense, a);
    CHECK(invariants_add_sparse_integers(&found, &done, &sparse, &fault) &&
          (done ? invariants_equal(&found, &dense) : !must_be_sparse));
    CHECK(invariants_init(&chosen, &sparse, &fault) && invariants_equal(&chosen, &dense));
    invariants_clear(&dense);
    invariants_clear(&found);
    invariants_clear(&chosen);
    matrix_clear(&sparse);
}

static void integer_invariants(Random *random)
{
    enum { SIZE = 170 };
    for (Shape shape = 0; shape < SHAPES; shape++) {
        Matrix a, wide;
        init_shape(&a, shape, SIZE, shape == LAPLACIAN ? 1 : 2, random);
        check_integers(&a, shape == ARROW || shape == CYCLE);
        if (shape == CYCLE) {
            /* A prime beyond trial division in several invariants, and then a lower rank. */
            for (slong i = 0; i < SIZE; i += 50)
                _fmpz_vec_scalar_mul_si(matrix_at(&a, i, 0), matrix_at(&a, i, 0), SIZE, 1000003);
            check_integers(&a, true);
            matrix_init_select(&wide, &a, NULL, SIZE - 1, NULL, SIZE);
            check_integers(&wide, true);
            matrix_clear(&wide);
            _fmpz_vec_set(matrix_at(&a, 7, 0), matrix_at(&a, 8, 0), SIZE);
            check_integers(&a, true);
        }
        matrix_clear(&a);
    }
}

static void residue_invariants(Random *random)
{
    static const char *const moduli[] = {"360", "2^10", "6^30"};
    for (size_t k = 0; k < sizeof moduli / sizeof *moduli; k++) {
        Matrix a, sparse;
        bool done = false;
        init_shape(&a, k == 1 ? ARROW : CYCLE, 140, 2, random);
        _fmpz_vec_scalar_mul_si(a.entries, a.entries, a.count, k == 1 ? 2 : 1);
        matrix_convert(&a, ring_modulo(moduli[k]));
        init_sparse(&sparse, &a);
        Invariants found = {.ring = a.ring}, plain;
        invariants_init_eliminated(&plain, &a);
        CHECK(invariants_add_sparse_residues(&found, &done, &sparse, &fault) && done &&
              invariants_equal(&found, &plain));
        invariants_clear(&found);
        invariants_clear(&plain);
        matrix_clear(&a);
        matrix_clear(&sparse);
    }
}

static void hermite_forms(Random *random)
{
    for (const Shape *shape = (const Shape[]){SCATTERED, ARROW, CYCLE, SHAPES}; *shape != SHAPES;
         shape++) {
        Matrix a;
        SmithForm joined, regular;
        init_shape(&a, *shape, 130, 1, random);
        if (CHECK(hermite_integer(&joined, &a) &&
                  hermite_regular(&regular, &a, (SmithRequest){0}))) {
            CHECK(matrix_equal(&joined.form, &regular.form));
            smith_form_clear(&joined);
            smith_form_clear(&regular);
        }
        matrix_clear(&a);
    }
}

/* Eigenvalues repeat along a triangle, so the ranks of sparse powers give the blocks. */
static void minimal_polynomials(Random *random)
{
    Matrix a;
    Poly f, minimal;
    init_shape(&a, CYCLE, 110, 7, random);
    for (slong i = 0; i < a.rows; i += 1 + i % 3)
        put(&a, i, (i + 1) % a.rows, 0);
    put(&a, a.rows - 1, 0, 0);
    POLYS_INIT(a.ring, &f, &minimal);
    CHECK(charpoly_auto(&f, &a, "x", NULL, &fault) &&
          minimal_polynomial(&minimal, &a, &f, "x", NULL, &fault) &&
          minimal_polynomial_verify(&minimal, &a, &fault) && minimal.length < f.length);
    POLYS_CLEAR(&f, &minimal);
    matrix_clear(&a);
}

static void ranks(Random *random)
{
    for (Shape shape = 0; shape < SHAPES; shape++) {
        Matrix a, sparse;
        init_shape(&a, shape, 64, 3, random);
        init_sparse(&sparse, &a);
        CHECK(sparse_rank_by_image(&sparse) == rank_of(&a));
        matrix_clear(&a);
        matrix_clear(&sparse);
    }
    /* Singular in the image alone, which must not pass for the rank. */
    Image image;
    Matrix a;
    image_init(&image, &ring_rationals, &(Random){1});
    matrix_init_identity(&a, &ring_integers, 3);
    fmpz_set(a.entries, &image.target->modulus);
    CHECK(sparse_rank_by_image(&a) == -1);
    matrix_clear(&a);
    image_clear(&image);
}

const Test sparse_tests[] = {
    {"sparse: characteristic polynomials are the dense ones", characteristic_polynomials, true},
    {"sparse: invariants over Z are the dense ones", integer_invariants, true},
    {"sparse: invariants modulo composites are those of elimination", residue_invariants, false},
    {"sparse: Hermite forms of short rows are those from minors", hermite_forms, false},
    {"sparse: a minimal polynomial from sparse ranks", minimal_polynomials, false},
    {"sparse: an image gives the rank or nothing", ranks, false},
    {0}};
