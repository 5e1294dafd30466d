#include "samples.h"

#include "audit/functions.h"
#include "det/det.h"
#include "jordan/eigenpaths.h"
#include "jordan/parameters.h"
#include "jordan/report.h"
#include "value/symbolic.h"

static bool conjugates(const Matrix *a, const Matrix *p, const Matrix *form)
{
    Matrix left;
    matrix_init_product(&left, a, p);
    const bool similar = is_product(&left, p, form) && matrix_rank(p) == a->rows;
    matrix_clear(&left);
    return similar;
}

/* The Frobenius form of up to three invariant factors, with repeated and irreducible parts. */
static void init_frobenius(Matrix *form, Poly *minimal, Random *random)
{
    PolyList factors = {0};
    Poly part;
    slong size = 0;
    poly_init(&part, minimal->ring);
    poly_set_term(minimal, 1, 0);
    for (slong count = random_between(random, 1, 3); count > 0; count--) {
        if (factors.count == 0 || random_between(random, 0, 1)) {
            random_poly(&part, random_between(random, 1, factors.count == 0 ? 2 : 3), random);
            poly_normalize(&part, &part);
        }
        poly_mul(minimal, minimal, &part);
        size += poly_degree(poly_list_push(&factors, minimal));
    }
    matrix_init(form, minimal->ring, size, size);
    for (slong k = 0, corner = 0; k < factors.count; corner += poly_degree(factors.items + k++))
        matrix_paste_companion(form, corner, factors.items + k);
    poly_list_clear(&factors);
    poly_clear(&part);
}

static void check_method(const Matrix *a, const Matrix *expected, const JordanMethod *method)
{
    const FormRequest request = {.kind = FORM_JORDAN, .transform = true, .digits = 10};
    Jordan jordan;
    Matrix form, basis;
    if (CHECK(jordan_init(&jordan, a, method, "x", request.digits, NULL, &fault))) {
        jordan_require_generators(&jordan);
        rational_form_init(&form, &basis, &jordan, FORM_FROBENIUS);
        CHECK(matrix_equal(&form, expected) && conjugates(a, &basis, &form));
        CHECK(jordan_verify(&jordan, &request, &fault));
        corrupt(a->ring, poly_at(&jordan.primaries.items->factor, 0));
        CHECK(!jordan_verify(&jordan, &(FormRequest){.kind = FORM_PRIMARY}, &fault));
        matrix_clear(&form);
        matrix_clear(&basis);
    }
    jordan_clear(&jordan);
}

static void known_invariant_factors(Random *random)
{
    for (int index = SAMPLE_FIELDS_START; index < SAMPLE_FIELDS_END; index++) {
        for (int round = 0; round < 6; round++) {
            Matrix form, a;
            Poly minimal, charpoly, found;
            POLYS_INIT(sample_ring(index), &minimal, &charpoly, &found);
            init_frobenius(&form, &minimal, random);
            matrix_init_set(&a, &form);
            matrix_scramble(&a, 2 * a.rows, true, random);
            check_method(&a, &form, jordan_methods + JORDAN_AUTO);
            check_method(&a, &form, jordan_methods + JORDAN_SMITH);
            check_method(&a, &form, jordan_methods + JORDAN_KERNELS);
            if (a.rows <= 6)
                check_method(&a, &form, &jordan_by_hand);
            CHECK(charpoly_auto(&charpoly, &a, "x", NULL, &fault) &&
                  minimal_polynomial(&found, &a, &charpoly, "x", NULL, &fault));
            CHECK(poly_equal(&found, &minimal));
            CHECK(minimal_polynomial_verify(&charpoly, &a, &fault) ==
                  poly_equal(&charpoly, &minimal));
            POLYS_CLEAR(&minimal, &charpoly, &found);
            matrix_clear(&form);
            matrix_clear(&a);
        }
    }
}

static void init_printed(Matrix *a, const Node *rows)
{
    slong k = 0;
    matrix_init(a, &ring_rationals, node_length(rows), node_length(rows));
    for (const Node *row = rows->first; row; row = row->next)
        for (const Node *entry = row->first; entry; entry = entry->next)
            parse_element(matrix_stored(a, k++), a->ring, entry->text);
}

static void check_printed(const Matrix *a, const Matrix *expected, const JordanMethod *method,
                          bool lower)
{
    Node *result = node_new(NODE_OBJECT);
    Jordan jordan;
    if (CHECK(jordan_init(&jordan, a, method, "x", 10, NULL, &fault) &&
              form_put(result, &jordan,
                       &(FormRequest){.lower = lower, .transform = true, .digits = 10}, NULL,
                       &fault))) {
        Matrix form, p;
        init_printed(&form, node_find(result, "matrix"));
        init_printed(&p, node_find(result, "transform"));
        CHECK(matrix_equal(&form, expected) && conjugates(a, &p, &form));
        matrix_clear(&form);
        matrix_clear(&p);
    }
    jordan_clear(&jordan);
    node_free(result);
}

static void exercises(Random *random)
{
    for (slong round = 0; round < 40; round++) {
        const slong size = 2 + round % 7;
        BlockList blocks;
        Matrix a, p, j;
        fmpq_t det;
        fmpq_init(det);
        block_list_init_random(&blocks, size, random);
        exercise_init(&a, &p, &j, &blocks, round % 2, random);
        CHECK(conjugates(&a, &p, &j) && !matrix_equal(&a, &j));
        CHECK(det_compute(det, &p, det_methods, NULL, &fault) && fmpq_height_bits(det) <= 2);
        for (slong k = 0; k < a.count; k++)
            CHECK(fmpq_height_bits(matrix_stored(&a, k)) <= 6);
        check_printed(&a, &j, jordan_methods + JORDAN_AUTO, round % 2);
        check_printed(&a, &j, jordan_methods + JORDAN_SMITH, round % 2);
        check_printed(&a, &j, jordan_methods + JORDAN_KERNELS, round % 2);
        block_list_clear(&blocks);
        matrix_clear(&a);
        matrix_clear(&p);
        matrix_clear(&j);
        fmpq_clear(det);
    }
}

typedef enum { FAMILY_RANDOM, FAMILY_CLUSTERED, FAMILY_WILKINSON, FAMILY_COUNT } Family;

/* The clustered kind is diag(0, 1, 2, 0, 1, ...) plus small random entries everywhere. */
static void init_symmetric(Matrix *a, Family family, slong n, Random *random)
{
    const ulong tightness = (ulong)random_between(random, 10, 150);
    matrix_init(a, &ring_rationals, n, n);
    for (slong i = 0; i < n; i++) {
        for (slong j = 0; j <= i; j++) {
            fmpq *entry = matrix_at(a, i, j);
            fmpq_set_si(entry, random_between(random, -9, 9), 1);
            if (family == FAMILY_CLUSTERED) {
                fmpq_div_2exp(entry, entry, tightness);
                fmpq_add_si(entry, entry, i == j ? i % 3 : 0);
            } else if (family == FAMILY_WILKINSON) {
                fmpq_set_si(entry, i == j ? labs(2 * i - n + 1) : i == j + 1 ? 2 : 0, 2);
            }
            fmpq_set(matrix_at(a, j, i), entry);
        }
    }
}

static bool put_by_homotopy(Node *result, const Matrix *a, slong digits, Node *steps)
{
    Jordan jordan;
    const bool done =
        jordan_init(&jordan, a, jordan_methods + JORDAN_HOMOTOPY, "x", digits, NULL, &fault) &&
        form_put(result, &jordan, &(FormRequest){.numeric = true, .digits = digits}, NULL,
                 &fault) &&
        homotopy_put(result, &jordan, digits, steps, &fault);
    jordan_clear(&jordan);
    return done;
}

static void paths_arrive(Random *random)
{
    static const slong sizes[] = {2, 3, 5, 8, 11, 15, 15, 21, 30, 0};
    for (Family family = 0; family < FAMILY_COUNT; family++) {
        for (const slong *n = sizes; *n; n++) {
            Node *result = node_new(NODE_OBJECT), *steps = node_new(NODE_LIST);
            Matrix a;
            slong arrived = 0;
            init_symmetric(&a, family, *n, random);
            CHECK(put_by_homotopy(result, &a, 16, steps));
            for (const Node *step = steps->first; step; step = step->next) {
                const Node *path = node_find(step, "path");
                arrived += path && strcmp(node_find(path->last, "t")->text, "1") == 0;
            }
            /* The reduction and the paths: no rescue, and no second round. */
            CHECK(arrived == *n && node_length(steps) == *n + 1);
            matrix_clear(&a);
            node_free(result);
            node_free(steps);
        }
    }
}

/* With no patience, the paths that are not nearly straight are lost. */
static void rescues_are_marked(Random *random)
{
    enum { SIZE = 12, ENTRIES = SIZE * SIZE, PRECISION = 200, AGREED_BITS = 100 };
    arf_ptr bands = floats_new(2L * SIZE), vectors = floats_new(2L * ENTRIES);
    Pair *followed = NEW(Pair, 2L * SIZE), *hurried = followed + SIZE;
    for (slong k = 0; k < 2L * SIZE; k++) {
        arf_set_si_2exp_si(bands + k, random_between(random, -500, 500) | 1, -10);
        followed[k].vector = vectors + k * SIZE;
    }
    Block block = {{bands, bands + SIZE, SIZE, PRECISION}, 0, followed};
    eigenpaths_follow(&block, eigenpaths_patience(&block));
    block.pairs = hurried;
    eigenpaths_follow(&block, 0);
    slong rescues = 0;
    arf_t error;
    arf_init(error);
    for (slong k = 0; k < SIZE; k++) {
        const Pair *pair = hurried + k;
        rescues += pair->rescued;
        CHECK(!followed[k].rescued &&
              pair->rescued != (bool)arf_is_zero(pair->track[pair->track_count - 1].rest));
        arf_sub(error, pair->value, followed[k].value, PRECISION, ARF_RND_NEAR);
        CHECK(arf_cmpabs_2exp_si(error, -AGREED_BITS) < 0);
        floats_dot(error, pair->vector, followed[k].vector, SIZE, PRECISION);
        arf_abs(error, error);
        arf_sub_ui(error, error, 1, PRECISION, ARF_RND_NEAR);
        CHECK(arf_cmpabs_2exp_si(error, -AGREED_BITS) < 0);
        pair_clear(followed + k);
        pair_clear(hurried + k);
    }
    CHECK(rescues > 0);
    arf_clear(error);
    flint_free(followed);
    floats_free(bands, 2L * SIZE);
    floats_free(vectors, 2L * ENTRIES);
}

static bool verifies_with(const Matrix *a, const Matrix *form, const Matrix *p, slong digits)
{
    Node *result = node_new(NODE_OBJECT);
    for (int k = 0; k < 2; k++) {
        Node *rows = node_put(result, k == 0 ? "matrix" : "transform", NODE_MATRIX, "");
        for (slong i = 0; i < a->rows; i++) {
            Node *row = node_put_list(rows, NULL);
            for (slong j = 0; j < a->rows; j++)
                node_put_rounded(row, NULL, a->ring, matrix_at(k == 0 ? form : p, i, j), digits);
        }
    }
    const bool held = homotopy_verify(result, a, digits, &fault);
    node_free(result);
    return held;
}

static void check_corrupted(const Matrix *a, const Node *result, slong digits, Random *random)
{
    const slong n = a->rows, column = random_between(random, 0, n - 1);
    Matrix form, p;
    fmpq_t error;
    init_printed(&form, node_find(result, "matrix"));
    init_printed(&p, node_find(result, "transform"));
    CHECK(verifies_with(a, &form, &p, digits));
    /* Some thousand units of the last digit, in one entry. */
    fmpq_init(error);
    fmpq_one(error);
    fmpq_div_2exp(error, error, (ulong)digits_to_bits(digits - 3));
    fmpq *entry = matrix_at(&p, random_between(random, 0, n - 1), column);
    fmpq_add(entry, entry, error);
    CHECK(!verifies_with(a, &form, &p, digits));
    fmpq_sub(entry, entry, error);
    /* Still orthonormal, but for the wrong eigenvalues. */
    fmpq_swap(matrix_at(&form, 0, 0), matrix_at(&form, n - 1, n - 1));
    CHECK(!verifies_with(a, &form, &p, digits));
    fmpq_swap(matrix_at(&form, 0, 0), matrix_at(&form, n - 1, n - 1));
    /* Still an eigenvector, but not of length 1. */
    for (slong i = 0; i < n; i++)
        fmpq_mul_2exp(matrix_at(&p, i, column), matrix_at(&p, i, column), 1);
    CHECK(!verifies_with(a, &form, &p, digits));
    fmpq_clear(error);
    matrix_clear(&form);
    matrix_clear(&p);
}

static void eigenvectors_are_verified(Random *random)
{
    static const slong all_digits[] = {1, 8, 16, 40};
    for (int round = 0; round < 24; round++) {
        const slong digits = all_digits[round % 4];
        Node *result = node_new(NODE_OBJECT);
        Matrix a;
        init_symmetric(&a, (Family)(round % FAMILY_COUNT), random_between(random, 2, 8), random);
        if (CHECK(put_by_homotopy(result, &a, digits, NULL) &&
                  homotopy_verify(result, &a, digits, &fault)) &&
            digits > 1)
            check_corrupted(&a, result, digits, random);
        matrix_clear(&a);
        node_free(result);
    }
}

static bool audits_transform(const Matrix *a, const Matrix *p, FormKind kind)
{
    const FormRequest request = {.kind = kind, .numeric = true, .transform = true, .digits = 6};
    Node *result = node_new(NODE_OBJECT);
    Jordan jordan;
    CHECK(jordan_init(&jordan, a, jordan_methods, "x", request.digits, NULL, &fault) &&
          form_put(result, &jordan,
                   &(FormRequest){.kind = kind, .numeric = true, .digits = request.digits}, NULL,
                   &fault));
    eigenvalues_put(result, &jordan, NULL, true);
    node_put_matrix(result, "transform", p);
    Audit audit = {.result = result, .variable = "x", .digits = request.digits, .fault = &fault};
    const bool held = audit_jordan(&audit, result, a, &request);
    jordan_clear(&jordan);
    node_free(result);
    return held;
}

/* For a multiple of I, any P has A·P = P·J. */
static void singular_decimals_are_caught(Random *random)
{
    for (FormKind kind = FORM_JORDAN; kind <= FORM_REAL; kind++) {
        Matrix a, p;
        matrix_init_identity(&a, &ring_rationals, 2);
        matrix_init(&p, &ring_rationals, 2, 2);
        const slong factor = random_between(random, 2, 9);
        for (slong k = 0; k < p.count; k++)
            elem_set_si(p.ring, matrix_stored(&p, k), (k / 2 + 1) * (k % 2 ? factor : 1));
        CHECK(!audits_transform(&a, &p, kind));
        corrupt(p.ring, p.entries);
        CHECK(audits_transform(&a, &p, kind));
        matrix_clear(&a);
        matrix_clear(&p);
    }
}

static void init_family(Matrix *a, const Ring *ring, Random *random)
{
    static const char *const entries[] = {"0", "0", "1", "a", "b", "a + 1", "a - b", "a*b"};
    enum { ENTRIES = sizeof entries / sizeof *entries, ON_DIAGONAL = 4 };
    const slong size = random_between(random, 2, 4);
    matrix_init(a, ring, size, size);
    for (slong i = 0; i < size; i++)
        for (slong j = i == 1 ? random_between(random, 0, 1) : i; j < size; j++)
            parse_element(matrix_at(a, i, j), ring,
                          entries[random_between(random, 0, (i == j ? ON_DIAGONAL : ENTRIES) - 1)]);
    matrix_scramble(a, 1, true, random);
}

static void init_special(Matrix *out, const Matrix *a, const Ring *field, const void *point)
{
    matrix_init(out, field, a->rows, a->columns);
    for (slong k = 0; k < a->count; k++)
        symbolic_substitute(field, matrix_stored(out, k), point, a->ring, matrix_stored(a, k));
}

/* The number of eigenvalues, and the sum of the cubes of all blocks: it falls when a rank does. */
static void measure(slong *shape, const Jordan *jordan)
{
    shape[0] = jordan->count;
    shape[1] = 0;
    for (slong k = 0; k < jordan->count; k++) {
        const Primary *primary = jordan->primaries.items + jordan->eigenvalues[k].primary;
        for (slong i = 0; i < primary->block_count; i++)
            shape[1] += primary->blocks[i] * primary->blocks[i] * primary->blocks[i];
    }
}

/* Gives whether the conditions allow the point. `basis` is NULL without a transform. */
static bool check_point(const Jordan *generic, const Matrix *basis, const Ring *field,
                        const void *point)
{
    const Factors *conditions = &generic->assumptions.factors;
    Element value;
    bool allowed = true;
    elem_init(field, value);
    for (slong k = 0; k < conditions->count; k++) {
        symbolic_substitute(field, value, point, conditions->ring,
                            &conditions->items[k].value->symbolic);
        allowed &= !elem_is_zero(field, value);
    }
    elem_clear(field, value);
    if (!allowed)
        return false;
    Matrix a, p = {0};
    Jordan special;
    slong expected[2], found[2];
    init_special(&a, generic->a, field, point);
    CHECK(jordan_init(&special, &a, jordan_methods, "x", 5, NULL, &fault));
    measure(expected, generic);
    measure(found, &special);
    CHECK(found[0] == expected[0] && found[1] == expected[1]);
    if (basis) {
        init_special(&p, basis, field, point);
        CHECK(matrix_rank(&p) == a.rows);
    }
    jordan_clear(&special);
    matrix_clear(&a);
    matrix_clear(&p);
    return true;
}

/* The points are so small that many of them lie on the conditions. */
static void conditions_are_sufficient(Random *random)
{
    enum { SIDE = 4, POINTS = SIDE * SIDE };
    slong allowed = 0, tried = 0;
    for (int round = 0; round < 48; round++) {
        const Ring *field = round % 3 == 0 ? ring_modulo("5") : &ring_rationals;
        const FormRequest request = {.kind = FORM_PRIMARY, .transform = round % 2};
        Matrix a, form = {0}, basis = {0};
        Jordan jordan;
        void *point = vector_new(field, 2);
        init_family(&a, ring_symbolic(field, (const char *const[]){"a", "b"}, 2, false), random);
        matrix_convert(&a, ring_fractions(a.ring));
        if (CHECK(jordan_init(&jordan, &a, jordan_methods + (round % 8 > 5 ? JORDAN_KERNELS : 0),
                              "x", 5, NULL, &fault))) {
            jordan_assume_form(&jordan, &request);
            CHECK(jordan_verify(&jordan, &request, &fault));
            rational_form_init(&form, &basis, &jordan, request.kind);
            for (slong k = 0; k < POINTS; k++, tried++) {
                elem_set_si(field, point, k % SIDE - 1);
                elem_set_si(field, vector_at(field, point, 1), k / SIDE - 1);
                allowed += check_point(&jordan, request.transform ? &basis : NULL, field, point);
            }
        }
        jordan_clear(&jordan);
        vector_free(field, point, 2);
        matrix_clear(&a);
        matrix_clear(&form);
        matrix_clear(&basis);
    }
    CHECK(allowed > tried / 4 && allowed < tried);
}

static void check_function(const Matrix *a, FunctionKind kind, const char *at, bool numeric)
{
    Node *result = node_new(NODE_OBJECT);
    Matrix value, other;
    Function function;
    CHECK(read_expression(&value, at, &(fmpz){0}, &fault));
    CHECK(function_init(&function, kind, &value, &fault));
    const JordanRequest request = {.form = {.numeric = numeric, .digits = 12},
                                   .function = &function,
                                   .method = jordan_methods,
                                   .variable = "x"};
    Audit audit = {
        .result = result, .variable = "x", .digits = request.form.digits, .fault = &fault};
    CHECK(jordan_report(result, a, &request, NULL, &fault) &&
          audit_function(&audit, result, a, &function, numeric));
    /* The transpose has the same eigenvalues, so only the matrix itself can tell. */
    matrix_init_transpose(&other, a);
    if (kind == FUNCTION_EXP && !matrix_equal(a, &other))
        CHECK(!audit_function(&audit, result, &other, &function, numeric));
    function_clear(&function);
    matrix_clear(&value);
    matrix_clear(&other);
    node_free(result);
}

static void functions_pass_their_checks(Random *random)
{
    for (int index = SAMPLE_FIELDS_START; index < SAMPLE_FIELDS_END; index++) {
        for (int round = 0; round < 3; round++) {
            Matrix a;
            Poly minimal;
            poly_init(&minimal, sample_ring(index));
            init_frobenius(&a, &minimal, random);
            matrix_scramble(&a, a.rows, true, random);
            check_function(&a, FUNCTION_POWER, "11", false);
            if (a.rows <= 9)
                check_function(&a, FUNCTION_POWER, "n", false);
            if (a.rows <= 9 && ring_is_numeric(a.ring)) {
                check_function(&a, FUNCTION_EXP, "t", false);
                check_function(&a, FUNCTION_EXP, "-1/3", round % 2 == 0);
                check_function(&a, FUNCTION_POWER, "1000", true);
            }
            poly_clear(&minimal);
            matrix_clear(&a);
        }
    }
}

const Test jordan_tests[] = {
    {"jordan: exponentials and powers pass their checks, and no other matrix's",
     functions_pass_their_checks, false},
    {"jordan: the generic answer holds wherever no condition is zero", conditions_are_sufficient,
     false},
    {"jordan: --verify catches a singular P in decimals", singular_decimals_are_caught, false},
    {"jordan: known invariant factors, the minimal polynomial and --verify",
     known_invariant_factors, false},
    {"jordan: exercises are small, and each exact method solves them", exercises, false},
    {"jordan: homotopy loses no path on random, clustered and Wilkinson matrices", paths_arrive,
     false},
    {"jordan: a lost path is marked, and its rescue gives the same pair", rescues_are_marked,
     false},
    {"jordan: --verify catches wrong eigenvectors of the homotopy", eigenvectors_are_verified,
     false},
    {0}};
