/* Roots in a prime field. */
#include "factor/finite_roots.h"
#include "base/random.h"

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

/* gcd(f, x^p - x), which has each root in the field once. */
static void split_part(Poly *out, const Poly *f)
{
    Poly x;
    poly_init(&x, f->ring);
    poly_set_term(&x, 1, 1);
    power_modulo(out, &x, &f->ring->modulus, f);
    poly_sub(out, out, &x);
    poly_gcd(out, out, f);
    poly_clear(&x);
}

/* x + c is a square at about half the roots. Modulo 2 there is no such test, and x itself splits.
 */
static void split_roots(Splitting *job, const Poly *f)
{
    if (f->length <= 2) {
        factors_push(job->linear, f, job->multiplicity);
        return;
    }
    Poly shifted, part;
    fmpz_t half;
    POLYS_INIT(f->ring, &shifted, &part);
    fmpz_init(half);
    fmpz_fdiv_q_2exp(half, &f->ring->modulus, 1);
    poly_set_term(&shifted, 1, 1);
    while (part.length < 2 || part.length == f->length) {
        random_residue(poly_at(&shifted, 0), &job->random, &f->ring->modulus);
        power_modulo(&part, &shifted, half, f);
        poly_resize(&part, FLINT_MAX(part.length, 1));
        elem_sub(f->ring, poly_at(&part, 0), poly_at(&part, 0), &(fmpz){1});
        poly_trim(&part);
        poly_gcd(&part, &part, f);
        Node *step = step_add(
            job->steps, "split", "%s%s.",
            fmpz_equal_ui(&f->ring->modulus, 2)
                ? "Modulo 2, the gcd with x + c - 1 has the root at which x + c is 1"
                : "The gcd with (x + c)^((p-1)/2) - 1 has the roots at which x + c is a square",
            part.length < 2 || part.length == f->length ? "; it splits nothing, so try another c"
                                                        : "");
        node_put_poly(step, "polynomial", f, job->variable);
        node_put_element(node_put_list(step, "iterates"), NULL, f->ring, poly_at(&shifted, 0));
        node_put_poly(step, "gcd", &part, job->variable);
    }
    split_roots(job, &part);
    poly_divexact(&part, f, &part);
    split_roots(job, &part);
    fmpz_clear(half);
    POLYS_CLEAR(&shifted, &part);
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

/* The root is minus the constant term, so 0 comes first and then the constants fall. */
static int compare_roots(const void *a, const void *b)
{
    const fmpz *x = ((const Factor *)a)->value->poly.coeffs,
               *y = ((const Factor *)b)->value->poly.coeffs;
    return fmpz_is_zero(x) || fmpz_is_zero(y) ? fmpz_cmp(x, y) : fmpz_cmp(y, x);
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
        if (!rabin) {
            roots_by_flint(linear, &factor->value->poly, factor->multiplicity);
            continue;
        }
        split_part(&part, &factor->value->poly);
        Node *step = step_add(steps, "gcd",
                              "Every residue is a root of x^p - x, so the gcd with it has the "
                              "roots of multiplicity %ld.",
                              factor->multiplicity);
        node_put_poly(step, "polynomial", &factor->value->poly, variable);
        node_put_poly(step, "gcd", &part, variable);
        split_roots(&(Splitting){linear, factor->multiplicity, {1}, variable, steps}, &part);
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
