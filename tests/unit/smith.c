#include "samples.h"

#include "factor/assumptions.h"
#include "read/read.h"
#include "smith/reduced.h"
#include "smith_tests.h"
#include "value/gaussian_integers.h"

static bool are_inverse(const Matrix *a, const Matrix *b)
{
    Matrix identity;
    matrix_init_identity(&identity, a->ring, a->rows);
    const bool inverse = is_product(&identity, a, b);
    matrix_clear(&identity);
    return inverse;
}

/* A diagonal of normal elements, each dividing the next. */
static void init_smith_form(Matrix *form, const Ring *ring, slong rows, slong columns,
                            Random *random)
{
    Element value, factor;
    ELEMS_INIT(ring, value, factor);
    matrix_init(form, ring, rows, columns);
    elem_set_si(ring, value, 1);
    const slong rank = FLINT_MIN(rows, columns) - random_between(random, 0, 4) / 3;
    for (slong k = 0; k < rank; k++) {
        random_algebraic(factor, ring, random);
        if (ring == &ring_integers && random_between(random, 0, 20) == 0)
            random_bits((fmpz *)factor, random, 70);
        if (!elem_is_zero(ring, factor) && random_between(random, 0, rank) <= k)
            elem_mul(ring, value, value, factor);
        elem_gcd(ring, value, value, value);
        elem_set(ring, matrix_at(form, k, k), value);
    }
    ELEMS_CLEAR(ring, value, factor);
}

static void check_invariants(const Matrix *a, const Matrix *form)
{
    Invariants expected, found;
    invariants_init_diagonal(&expected, form);
    CHECK(invariants_init(&found, a, &fault) && invariants_equal(&found, &expected));
    invariants_clear(&expected);
    invariants_clear(&found);
}

static void check_transforms(const Matrix *a, const Matrix *form, bool reduced)
{
    SmithForm smith;
    Matrix left;
    if (!CHECK((reduced ? smith_form_init_reduced : smith_form_init)(
            &smith, a, (SmithRequest){.transform = true, .inverse = true}, NULL, &fault)))
        return;
    matrix_init_product(&left, &smith.left, a);
    CHECK(matrix_equal(&smith.form, form) && is_product(form, &left, &smith.right));
    CHECK(are_inverse(&smith.left, &smith.left_inverse) &&
          are_inverse(&smith.right, &smith.right_inverse));
    CHECK(smith_form_verify(&smith, a, false, &fault));
    if (a->count > 0) {
        corrupt(a->ring, smith.form.entries);
        CHECK(!smith_form_verify(&smith, a, false, &fault));
    }
    matrix_clear(&left);
    smith_form_clear(&smith);
}

static void check_by_hand(const Matrix *a)
{
    for (int hermite = 0; hermite <= ring_is_domain(a->ring); hermite++) {
        const SmithRequest request = {.transform = true, .hermite = hermite, .by_hand = true};
        SmithForm taught, plain;
        CHECK(smith_form_init(&taught, a, request, NULL, &fault));
        CHECK(smith_form_init(&plain, a, (SmithRequest){.hermite = hermite}, NULL, &fault));
        CHECK(matrix_equal(&taught.form, &plain.form) &&
              smith_form_verify(&taught, a, hermite, &fault));
        smith_form_clear(&taught);
        smith_form_clear(&plain);
    }
}

static void known_forms(Random *random)
{
    const Ring *const rings[] = {&ring_integers,
                                 &ring_rationals,
                                 ring_gaussian_integers(),
                                 sample_number_field(),
                                 ring_univariate(sample_finite_field(), "a"),
                                 ring_modulo("72"),
                                 ring_modulo("3*2^70"),
                                 ring_univariate(&ring_rationals, "a"),
                                 ring_univariate(ring_modulo("5"), "a"),
                                 NULL};
    for (const Ring *const *ring = rings; *ring; ring++) {
        for (int round = 0; round < 25; round++) {
            const slong rows = random_between(random, 0, 6), columns = random_between(random, 0, 6);
            Matrix form, a;
            init_smith_form(&form, *ring, rows, columns, random);
            matrix_init_set(&a, &form);
            matrix_scramble(&a, 12, false, random);
            check_invariants(&a, &form);
            check_transforms(&a, &form, false);
            check_transforms(&a, &form, true);
            check_by_hand(&a);
            matrix_clear(&form);
            matrix_clear(&a);
        }
    }
}

static void large_integer_forms(Random *random)
{
    for (slong round = 0; round < 12; round++) {
        const slong rows = random_between(random, 20, round % 4 ? 70 : 26);
        Matrix form, a;
        init_smith_form(&form, &ring_integers, rows, round % 3 ? rows : rows + 7, random);
        matrix_init_set(&a, &form);
        matrix_scramble(&a, round % 2 ? rows / 2 : 8 * rows, false, random);
        check_invariants(&a, &form);
        if (round % 4 == 0)
            check_transforms(&a, &form, false);
        if (round % 8 == 0)
            check_transforms(&a, &form, true);
        matrix_clear(&form);
        matrix_clear(&a);
    }
}

static void hermite(Random *random)
{
    for (int round = 0; round < 30; round++) {
        const slong rows = random_between(random, 1, 22);
        Matrix a, expected;
        SmithForm found;
        fmpz_mat_t copy, form;
        matrix_init_long(&a, rows, round % 2 ? rows : random_between(random, 1, 22), 3, random);
        matrix_export_integers(copy, &a);
        fmpz_mat_init_set(form, copy);
        fmpz_mat_hnf(form, copy);
        matrix_init(&expected, a.ring, a.rows, a.columns);
        for (slong i = 0; i < a.rows; i++)
            _fmpz_vec_set(matrix_at(&expected, i, 0), fmpz_mat_entry(form, i, 0), a.columns);
        CHECK(smith_form_init(&found, &a, (SmithRequest){true, true, true}, NULL, &fault));
        CHECK(matrix_equal(&found.form, &expected) && is_product(&expected, &found.left, &a));
        CHECK(are_inverse(&found.left, &found.left_inverse));
        smith_form_clear(&found);
        fmpz_mat_clear(copy);
        fmpz_mat_clear(form);
        matrix_clear(&expected);
        matrix_clear(&a);
    }
}

/* A kernel's determinant is about a minor of A, and a reduced basis shares its bits evenly. */
static void short_transforms(Random *random)
{
    enum { SLACK_BITS = 8 };
    for (int round = 0; round < 8; round++) {
        const slong rank = random_between(random, 9, 30), nullity = random_between(random, 10, 30);
        const slong bits = round < 6 ? 8 : 150;
        const bool hermite = round % 2;
        Matrix a;
        SmithForm found;
        matrix_init_long(&a, hermite ? rank + nullity : rank, hermite ? rank : rank + nullity, bits,
                         random);
        CHECK(smith_form_init_reduced(
            &found, &a, (SmithRequest){.transform = true, .hermite = hermite}, NULL, &fault));
        CHECK(smith_form_verify(&found, &a, hermite, &fault));
        CHECK(matrix_max_bits(hermite ? &found.left : &found.right) <=
              (double)(rank * (bits + 3)) / (double)nullity + SLACK_BITS);
        smith_form_clear(&found);
        matrix_clear(&a);
    }
}

/* Z/2 x Z/2 and Z/4 have the same order, so the determinant cannot tell them apart. */
static void wrong_invariants(Random *random)
{
    Matrix a, other;
    Invariants right, wrong;
    matrix_init_identity(&a, &ring_integers, 5);
    matrix_init_identity(&other, &ring_integers, 5);
    fmpz_set_si(matrix_at(&a, 3, 3), 2);
    fmpz_set_si(matrix_at(&a, 4, 4), 2);
    fmpz_set_si(matrix_at(&other, 4, 4), 4);
    invariants_init_diagonal(&right, &a);
    invariants_init_diagonal(&wrong, &other);
    matrix_scramble(&a, 30, false, random);
    CHECK(invariants_verify(&right, &a, &fault) && !invariants_verify(&wrong, &a, &fault));
    invariants_clear(&right);
    invariants_clear(&wrong);
    matrix_clear(&a);
    matrix_clear(&other);
}

static bool has_conditions(const char *text, slong modulus, bool nonzero, const char *expected)
{
    Matrix value;
    Assumptions assumptions;
    Buffer found = {0};
    Node *result = node_new(NODE_OBJECT);
    CHECK(read_expression(&value, text, &modulus, &fault));
    assumptions_init(&assumptions, value.ring);
    CHECK(assumptions_imply_nonzero(&assumptions, value.ring, value.entries) == !*expected);
    assume_defined(&assumptions, value.ring, value.entries, 1);
    if (nonzero)
        assume_nonzero(&assumptions, value.ring, value.entries);
    CHECK(assumptions_imply_defined(&assumptions, value.ring, value.entries, 1));
    CHECK(assumptions_imply_nonzero(&assumptions, value.ring, value.entries) == nonzero);
    CHECK(assumptions_put(result, &assumptions, &fault));
    buffer_put(&found, "");
    for (const Node *item = result->first->first; item; item = item->next)
        buffer_format(&found, "%s;", item->text);
    const bool same = strcmp(found.text, expected) == 0;
    buffer_clear(&found);
    node_free(result);
    assumptions_clear(&assumptions);
    matrix_clear(&value);
    return same;
}

static void conditions(Random *random)
{
    (void)random;
    CHECK(has_conditions("6*(b^2 - a^2)^2/(5*b^3)", 0, true, "a + b;a - b;b;"));
    CHECK(has_conditions("(a + 1)/(2 - 4*a)", 0, false, "2*a - 1;"));
    CHECK(has_conditions("1/(a + I)", 0, true, "a + I;"));
    CHECK(has_conditions("2*a^2 + 2", 5, true, "a + 2;a + 3;"));
}

const Test smith_tests[] = {
    {"smith: known forms with their transforms, in every ring", known_forms, false},
    {"smith: larger forms over Z, dense and sparse", large_integer_forms, true},
    {"smith: invariants over K[x] agree with elimination", polynomial_invariants, false},
    {"smith: peeling agrees with elimination", peeled_invariants, true},
    {"smith: oblong Hermite forms agree with elimination", oblong_hermite_forms, true},
    {"smith: the Hermite form", hermite, false},
    {"smith: --verify catches wrong invariants", wrong_invariants, false},
    {"smith: short transforms", short_transforms, true},
    {"smith: kernels and solutions, dense and sparse, in every ring", linear_systems, false},
    {"smith: echelon forms over Q and modulo a prime", echelon_forms, true},
    {"smith: ranks and echelon forms over extension fields", ranks_over_extensions, false},
    {"smith: generic answers hold at all values that `assuming` allows", special_values, false},
    {"assuming: distinct irreducible factors", conditions, false},
    {0}};
