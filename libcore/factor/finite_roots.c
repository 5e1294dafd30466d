#include "factor/finite_roots.h"

#include "base/random.h"
#include "factor/factor.h"
#include "value/field.h"

typedef struct {
    Factors *linear;
    slong multiplicity;
    Random random;
    const char *variable;
    Node *steps;
} Splitting;

/* base^exponent modulo f. */
static void power_modulo(Poly *out, const Poly *base, const fmpz_t exponent, const Poly *f)
{
    poly_set_term(out, 1, 0);
    for (slong bit = (slong)fmpz_bits(exponent) - 1; bit >= 0; bit--) {
        poly_mul(out, out, out);
        if (fmpz_tstbit(exponent, (ulong)bit))
            poly_mul(out, out, base);
        poly_divrem(NULL, out, out, f);
    }
}

/* gcd(f, x^q - x), which has each root in the field of q elements once. */
static void split_part(Poly *out, const Poly *f)
{
    Poly x;
    fmpz_t order;
    fmpz_init(order);
    ring_order(order, f->ring);
    poly_init(&x, f->ring);
    poly_set_term(&x, 1, 1);
    power_modulo(out, &x, order, f);
    poly_sub(out, out, &x);
    poly_gcd(out, out, f);
    poly_clear(&x);
    fmpz_clear(order);
}

static void draw_element(void *out, const Ring *field, Random *random)
{
    fmpq_poly_t coordinates;
    fmpz_t residue;
    fmpq_poly_init(coordinates);
    fmpz_init(residue);
    for (slong k = 0; k < ring_degree(field); k++) {
        random_residue(residue, random, &field->modulus);
        fmpq_poly_set_coeff_fmpz(coordinates, k, residue);
    }
    elem_set_coordinates(field, out, coordinates);
    fmpq_poly_clear(coordinates);
    fmpz_clear(residue);
}

/* (x + c)^((q-1)/2) - 1 modulo f, for an odd q. */
static void test_of_squares(Poly *out, const Poly *f, const void *c)
{
    Poly term;
    fmpz_t half;
    poly_init(&term, f->ring);
    fmpz_init(half);
    ring_order(half, f->ring);
    fmpz_fdiv_q_2exp(half, half, 1);
    poly_set_term(&term, 1, 1);
    elem_set(f->ring, poly_at(&term, 0), c);
    power_modulo(out, &term, half, f);
    poly_set_term(&term, 1, 0);
    poly_sub(out, out, &term);
    poly_clear(&term);
    fmpz_clear(half);
}

/* The trace of c·x modulo f, for q = 2^k. */
static void test_of_traces(Poly *out, const Poly *f, const void *c)
{
    Poly term;
    poly_init(&term, f->ring);
    poly_set_term(&term, 1, 1);
    poly_scale(&term, &term, c);
    poly_set(out, &term);
    for (slong k = 1; k < ring_degree(f->ring); k++) {
        power_modulo(&term, &term, &(fmpz){2}, f);
        poly_add(out, out, &term);
    }
    poly_clear(&term);
}

/* Where the number q of elements is 3 modulo 4, a quadratic that splits needs no trials. */
static bool split_by_square_root(Splitting *job, const Poly *f)
{
    const Ring *field = f->ring;
    fmpz_t exponent;
    fmpz_init(exponent);
    ring_order(exponent, field);
    const bool applies = f->length == 3 && fmpz_fdiv_ui(exponent, 4) == 3;
    if (applies) {
        Poly square, root, linear;
        Element middle, value;
        POLYS_INIT(field, &square, &root, &linear);
        ELEMS_INIT(field, middle, value);
        elem_mul_si(field, value, poly_leading(f), -2);
        elem_divexact(field, middle, poly_at(f, 1), value);
        poly_evaluate(value, f, middle);
        elem_divexact(field, value, value, poly_leading(f));
        elem_neg(field, value, value);
        poly_set_constant(&square, value);
        fmpz_add_ui(exponent, exponent, 1);
        fmpz_fdiv_q_2exp(exponent, exponent, 2);
        power_modulo(&root, &square, exponent, f);
        Node *step = step_add(
            job->steps, "square_root",
            "Complete the square, as (%.40s - m)^2 = a. The number q of elements is 3 modulo 4, so "
            "s = a^((q+1)/4) is a square root of a: s^2 is a times a^((q-1)/2), which is 1 for a "
            "square. The roots are m + s and m - s.",
            job->variable);
        node_put_poly(step, "polynomial", f, job->variable);
        node_put_element(step, "m", field, middle);
        node_put_element(step, "a", field, value);
        node_put_element(step, "exponent", &ring_integers, exponent);
        node_put_poly(step, "s", &root, job->variable);
        Node *roots = node_put_list(step, "roots");
        for (int side = 0; side < 2; side++) {
            (side == 0 ? elem_add : elem_sub)(field, value, middle, poly_at(&root, 0));
            node_put_element(roots, NULL, field, value);
            poly_set_linear(&linear, value);
            factors_push(job->linear, &linear, job->multiplicity);
        }
        ELEMS_CLEAR(field, middle, value);
        POLYS_CLEAR(&square, &root, &linear);
    }
    fmpz_clear(exponent);
    return applies;
}

/* Either test is zero at about half the roots. */
static void split_roots(Splitting *job, const Poly *f)
{
    if (f->length <= 2) {
        factors_push(job->linear, f, job->multiplicity);
        return;
    }
    if (split_by_square_root(job, f))
        return;
    const bool even = fmpz_equal_ui(&f->ring->modulus, 2);
    Poly part;
    Element c;
    poly_init(&part, f->ring);
    elem_init(f->ring, c);
    while (part.length < 2 || part.length == f->length) {
        draw_element(c, f->ring, &job->random);
        (even ? test_of_traces : test_of_squares)(&part, f, c);
        poly_gcd(&part, &part, f);
        Node *step = step_add(
            job->steps, "split", "%s%s.",
            even
                ? "The trace cx + (cx)^2 + ... + (cx)^(q/2) is 0 or 1, and the gcd with it has the "
                  "roots at which it is 0"
                : "The gcd with (x + c)^((q-1)/2) - 1 has the roots at which x + c is a square",
            part.length < 2 || part.length == f->length ? "; it splits nothing, so try another c"
                                                        : "");
        node_put_poly(step, "polynomial", f, job->variable);
        node_put_element(node_put_list(step, "iterates"), NULL, f->ring, c);
        node_put_poly(step, "gcd", &part, job->variable);
    }
    split_roots(job, &part);
    poly_divexact(&part, f, &part);
    split_roots(job, &part);
    elem_clear(f->ring, c);
    poly_clear(&part);
}

static void roots_by_flint(Factors *linear, const Poly *f, slong multiplicity)
{
    ModularCopies copy;
    fmpz_mod_poly_factor_t found;
    modular_copies_init(&copy, f, NULL);
    fmpz_mod_poly_factor_init(found, copy.context);
    fmpz_mod_poly_roots(found, copy.f, 0, copy.context);
    for (slong k = 0; k < found->num; k++)
        factors_push(linear, &(Poly){found->poly[k].coeffs, 0, 2, f->ring}, multiplicity);
    fmpz_mod_poly_factor_clear(found, copy.context);
    modular_copies_clear(&copy);
}

/* FLINT factors over a tower; with the other factors taken out first, that finds only roots. */
static void roots_by_factoring(Splitting *job, const Poly *f)
{
    Factors found = {.ring = job->linear->ring};
    Poly part;
    Fault failure;
    poly_init(&part, f->ring);
    split_part(&part, f);
    factors_push(&found, &part, job->multiplicity);
    const bool done = factors_split(&found, &failure);
    for (slong k = 0; k < found.count && done; k++)
        factors_push(job->linear, found.items[k].value, job->multiplicity);
    if (!done)
        split_roots(job, &part);
    factors_clear(&found);
    poly_clear(&part);
}

/* The root is minus the constant term. */
static int compare_roots(const void *a, const void *b)
{
    const Poly *f = &((const Factor *)a)->value->poly, *g = &((const Factor *)b)->value->poly;
    Element x, y;
    ELEMS_INIT(f->ring, x, y);
    elem_neg(f->ring, x, f->coeffs);
    elem_neg(f->ring, y, g->coeffs);
    const int order = elem_compare(f->ring, x, y);
    ELEMS_CLEAR(f->ring, x, y);
    return order;
}

void modular_roots_init(Factors *linear, const Poly *f, bool rabin, const char *variable,
                        Node *steps)
{
    Factors factors;
    Poly part;
    poly_init(&part, f->ring);
    factors_init_squarefree(&factors, NULL, f, variable, sqfree_methods, NULL);
    *linear = (Factors){.ring = factors.ring};
    for (const Factor *factor = factors.items; factor < factors.items + factors.count; factor++) {
        Splitting job = {linear, factor->multiplicity, {1}, variable, steps};
        if (!rabin && f->ring->generator)
            roots_by_factoring(&job, &factor->value->poly);
        else if (!rabin)
            roots_by_flint(linear, &factor->value->poly, factor->multiplicity);
        if (!rabin)
            continue;
        split_part(&part, &factor->value->poly);
        Node *step = step_add(steps, "gcd",
                              "Each of the q elements of the field is a root of x^q - x, so the "
                              "gcd with it has the roots of multiplicity %ld.",
                              factor->multiplicity);
        node_put_poly(step, "polynomial", &factor->value->poly, variable);
        node_put_poly(step, "gcd", &part, variable);
        split_roots(&job, &part);
    }
    if (linear->count > 1)
        qsort(linear->items, (size_t)linear->count, sizeof *linear->items, compare_roots);
    factors_clear(&factors);
    poly_clear(&part);
}

bool modular_roots_verify(const Factors *linear, const Poly *f, Fault *fault)
{
    Poly rest, part;
    POLYS_INIT(f->ring, &rest, &part);
    factors_product(&part, linear, true);
    bool held = poly_divide(&rest, f, &part);
    if (held && rest.length > 1) {
        split_part(&part, &rest);
        held = part.length == 1;
    }
    POLYS_CLEAR(&rest, &part);
    return require_verified(held, "the roots", fault);
}
