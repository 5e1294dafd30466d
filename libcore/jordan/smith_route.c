/* The Jordan form through the Smith form of x·I - A (Matsukawa), step by step. */
#include "factor/parameters.h"
#include "jordan/by_hand.h"
#include "jordan/jordan.h"

typedef struct {
    Jordan *jordan;
    SmithForm smith;
    slong first, count; /* the diagonal entries other than 1 */
    Matrix vectors;     /* a row for each of them */
    Node *steps;
} Route;

static const Poly *invariant(const Route *route, slong k)
{
    return matrix_at(&route->smith.form, route->first + k, route->first + k);
}

/* A column of polynomials, the sum of x^k·c_k, becomes the sum of A^k·c_k. */
static void evaluate_column(Matrix *row, const Matrix *polys, slong column, const Matrix *a)
{
    Matrix sum, next;
    slong length = 0;
    for (slong i = 0; i < a->rows; i++)
        length = FLINT_MAX(length, ((const Poly *)matrix_at(polys, i, column))->length);
    matrix_init(&sum, a->ring, a->rows, 1);
    for (slong power = length - 1; power >= 0; power--) {
        matrix_init_product(&next, a, &sum);
        for (slong i = 0; i < a->rows; i++) {
            poly_coefficient(matrix_stored(&sum, i), matrix_at(polys, i, column), power);
            elem_add(a->ring, matrix_stored(&sum, i), matrix_stored(&sum, i),
                     matrix_stored(&next, i));
        }
        matrix_clear(&next);
    }
    matrix_init_transpose(row, &sum);
    matrix_clear(&sum);
}

static void find_vectors(Route *route)
{
    const Matrix *a = route->jordan->a;
    Matrix row;
    matrix_init(&route->vectors, a->ring, 0, a->rows);
    for (slong k = 0; k < route->count; k++) {
        evaluate_column(&row, &route->smith.left_inverse, route->first + k, a);
        matrix_make_primitive(&row);
        matrix_append_rows(&route->vectors, &row);
        matrix_clear(&row);
    }
    Node *step =
        step_add(route->steps, "generators",
                 "For each invariant factor take the column of the inverse of U with the same "
                 "place as it has in S. Write that as c0 + %.40s c1 + ... with constant vectors, "
                 "form c0 + A c1 + ..., and scale to get its generator, a column below. The factor "
                 "is the least polynomial in A that kills that vector.",
                 route->jordan->variable);
    node_put_matrix(step, "left_inverse", &route->smith.left_inverse);
    node_put_columns(step, "generators", &route->vectors);
}

static void show_frobenius(const Route *route)
{
    const Matrix *a = route->jordan->a;
    Matrix form, basis, krylov;
    matrix_init(&form, a->ring, a->rows, a->rows);
    matrix_init(&basis, a->ring, 0, a->rows);
    for (slong k = 0; k < route->count; k++) {
        matrix_paste_companion(&form, basis.rows, invariant(route, k));
        matrix_init_krylov(
            &krylov, a,
            &(Matrix){a->ring, 1, a->rows, a->rows, matrix_at(&route->vectors, k, 0), NULL},
            poly_degree(invariant(route, k)));
        matrix_append_rows(&basis, &krylov);
        matrix_clear(&krylov);
    }
    Node *step = step_add(route->steps, "frobenius",
                          "Each generator v gives the vectors v, Av, ... below the degree of its "
                          "factor. Together they are a basis, "
                          "in which A is made of companion matrices: the Frobenius form. The "
                          "Jordan form needs only the generators.");
    node_put_columns(step, "basis", &basis);
    node_put_matrix(step, "frobenius_form", &form);
    matrix_clear(&form);
    matrix_clear(&basis);
}

static void put_power(Buffer *out, const Route *route, const Poly *f, slong exponent, bool alone)
{
    Buffer base = {0};
    poly_write(&base, f, route->jordan->variable);
    product_put_factor(out, 0, base.text, exponent, alone);
    buffer_clear(&base);
}

static void show_factors(const Route *route, const Factors *factors)
{
    if (!route->steps || route->count == 0)
        return;
    Node *step = step_add(
        route->steps, "factor",
        "Factor the invariant factors. A power with exponent s gives each of its roots a Jordan "
        "block of size s.%s",
        factors->count == 1
            ? ""
            : " The Chinese remainder theorem splits a generator by these powers. A power and the "
              "rest of its invariant factor are coprime, so the extended Euclidean algorithm finds "
              "u and w with u*rest + w*power = 1. Then e = u*rest is 1 modulo the power and 0 "
              "modulo the rest, and e(A) takes the generator to its part for that power.");
    Node *rows = node_put_list(step, "factors");
    Poly rest;
    poly_init(&rest, route->jordan->a->ring);
    for (slong k = 0; k < route->count; k++) {
        Node *row = node_put_object(rows, NULL);
        Buffer text = {0};
        poly_set(&rest, invariant(route, k));
        for (slong index = 0; index < factors->count; index++) {
            const Poly *f = &factors->items[index].value->poly;
            slong exponent = 0;
            while (poly_divide(&rest, &rest, f))
                exponent++;
            if (exponent > 0)
                put_power(&text, route, f, exponent, text.length == 0 && rest.length == 1);
        }
        node_put_poly(row, "invariant_factor", invariant(route, k), route->jordan->variable);
        node_put_buffer(row, "product", &text);
    }
    poly_clear(&rest);
}

/* e, the cofactors that make it, and what e(A) does to the generator before any scaling. */
static void put_idempotent(Node *step, const Route *route, slong k, const Poly *power,
                           const Poly *rest)
{
    const char *variable = route->jordan->variable;
    const Matrix generator = matrix_row(&route->vectors, k);
    Poly e, u, w;
    Matrix image;
    POLYS_INIT(power->ring, &e, &u, &w);
    poly_xgcd(&e, &u, &w, rest, power);
    poly_mul(&e, &u, rest);
    matrix_init_applied(&image, &e, route->jordan->a, &generator);
    node_put_poly(step, "rest", rest, variable);
    node_put_poly(step, "u", &u, variable);
    node_put_poly(step, "w", &w, variable);
    node_put_poly(step, "idempotent", &e, variable);
    node_put_columns(step, "image", &image);
    matrix_clear(&image);
    POLYS_CLEAR(&e, &u, &w);
}

static void show_split(const Route *route, const Primary *primary, slong k, const Poly *power,
                       const Poly *idempotent, const Matrix *part)
{
    if (!route->steps)
        return;
    const char *variable = route->jordan->variable;
    Buffer text = {0};
    Poly rest;
    poly_init(&rest, power->ring);
    poly_divexact(&rest, invariant(route, k), power);
    put_power(&text, route, &primary->factor, primary->blocks[primary->block_count - 1], true);
    Node *step = rest.length == 1
                     ? step_add(route->steps, "split",
                                "Invariant factor %ld is just %s, so generator %ld is kept whole.",
                                k + 1, text.text, k + 1)
                     : step_add(route->steps, "split",
                                "Use the Chinese remainder theorem for %s in invariant factor %ld. "
                                "With the idempotent e, find the image of generator %ld under "
                                "e(A), and scale it.",
                                text.text, k + 1, k + 1);
    node_put_buffer(step, "prime_power", &text);
    if (rest.length > 1)
        put_idempotent(step, route, k, power, &rest);
    else
        node_put_poly(step, "idempotent", idempotent, variable);
    node_put_columns(step, "vector", part);
    poly_clear(&rest);
}

/* If f divides invariant k, splits the part of f off its generator. */
static void split_off(Route *route, slong index, slong k)
{
    const Matrix *a = route->jordan->a;
    Primary *primary = route->jordan->primaries.items + index;
    Poly rest, power, gcd, inverse, unused;
    POLYS_INIT(a->ring, &rest, &power, &gcd, &inverse, &unused);
    poly_set(&rest, invariant(route, k));
    slong size = 0;
    while (poly_divide(&rest, &rest, &primary->factor))
        size++;
    if (size > 0) {
        Matrix part;
        primary->blocks[primary->block_count++] = size;
        primary->multiplicity += size;
        poly_divexact(&power, invariant(route, k), &rest);
        poly_xgcd(&gcd, &inverse, &unused, &rest, &power);
        poly_mul(&rest, &rest, &inverse);
        matrix_init_applied(
            &part, &rest, a,
            &(Matrix){a->ring, 1, a->rows, a->rows, matrix_at(&route->vectors, k, 0), NULL});
        matrix_make_primitive(&part);
        matrix_append_rows(route->jordan->generators + index, &part);
        show_split(route, primary, k, &power, &rest, &part);
        matrix_clear(&part);
    }
    POLYS_CLEAR(&rest, &power, &gcd, &inverse, &unused);
}

static bool split_all(Route *route, Fault *fault)
{
    Jordan *jordan = route->jordan;
    Factors factors = {0};
    const bool done = route->count == 0 ||
                      factors_init_over_field(&factors, invariant(route, route->count - 1), fault);
    show_factors(route, &factors);
    jordan->primaries = (Primaries){NEW(Primary, factors.count), factors.count};
    jordan->generators = NEW(Matrix, factors.count);
    for (slong index = 0; index < factors.count; index++) {
        Primary *primary = jordan->primaries.items + index;
        poly_init_set(&primary->factor, &factors.items[index].value->poly);
        primary->blocks = NEW(slong, route->count);
        matrix_init(jordan->generators + index, jordan->a->ring, 0, jordan->a->rows);
        for (slong k = route->count - 1; k >= 0; k--)
            split_off(route, index, k);
    }
    factors_clear(&factors);
    return done;
}

static void show_smith(const Route *route)
{
    Node *step = step_add(
        route->steps, "smith",
        "Each diagonal entry now divides the next: this is the Smith form S. The same row "
        "operations turn I into U, and the column operations turn I into V, so U(%.40sI - A)V = S.",
        route->jordan->variable);
    node_put_matrix(step, "smith_form", &route->smith.form);
    node_put_matrix(step, "left", &route->smith.left);
    node_put_matrix(step, "right", &route->smith.right);
    step = step_add(route->steps, "invariants",
                    "The entries other than 1 are the invariant factors. Their product is the "
                    "characteristic polynomial, and the "
                    "last is the minimal polynomial.");
    Node *list = node_put_list(step, "invariant_factors");
    for (slong k = 0; k < route->count; k++)
        node_put_poly(list, NULL, invariant(route, k), route->jordan->variable);
}

static bool follow_route(Jordan *jordan, bool by_hand, Node *steps, Fault *fault)
{
    const Matrix *a = jordan->a;
    const Ring *ring = ring_univariate(a->ring, jordan->variable);
    Route route = {.jordan = jordan, .steps = steps};
    Matrix pencil;
    matrix_init_characteristic(&pencil, ring, a, jordan->variable);
    node_put_matrix(
        step_add(steps, "characteristic",
                 "Two matrices are similar just when their characteristic matrices "
                 "have the same Smith form, so start "
                 "from %.40sI - A.%s",
                 jordan->variable,
                 by_hand ? " Make it diagonal by operations on its rows R and its columns C." : ""),
        "matrix", &pencil);
    if (by_hand)
        smith_form_init_by_hand(&route.smith, &pencil, steps);
    bool done =
        by_hand ||
        smith_form_init(&route.smith, &pencil,
                        (SmithRequest){.transform = steps != NULL, .inverse = true}, steps, fault);
    if (done) {
        while (route.first < a->rows && elem_is_one(ring, invariant(&route, 0)))
            route.first++;
        route.count = a->rows - route.first;
        show_smith(&route);
        find_vectors(&route);
        if (steps)
            show_frobenius(&route);
        done = split_all(&route, fault);
    }
    smith_form_clear(&route.smith);
    matrix_clear(&route.vectors);
    matrix_clear(&pencil);
    return done;
}

bool jordan_find_by_smith(Jordan *jordan, Node *steps, Fault *fault)
{
    return follow_route(jordan, false, steps, fault);
}

static bool find_by_hand(Jordan *jordan, Node *steps, Fault *fault)
{
    return follow_route(jordan, true, steps, fault);
}

const JordanMethod jordan_by_hand = {"smith", find_by_hand};
