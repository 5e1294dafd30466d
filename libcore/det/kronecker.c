/*
 * Kronecker's substitution: each variable becomes a power of two, so far apart that the terms of
 * the result can be read off one integer. The generators of a field count as variables until then.
 */
#include "det/modular.h"
#include "value/symbolic.h"

#include <math.h>

typedef struct {
    slong variables;
    slong *extents; /* one more than a bound of each variable's degree in the result */
    slong bits;     /* for a coefficient of the result, with its sign */
    double slots;
    double terms; /* of the entries, on average */
} Layout;

/* A term of the result takes an entry from some rows, so row by row the degrees add and the sums
 * multiply. */
static Layout layout_of(const Matrix *a)
{
    const Ring *ring = a->ring;
    const slong variables = fmpz_mpoly_ctx_nvars(ring->context);
    Layout layout = {variables, NEW(slong, variables), 2, 1, 0};
    slong *degrees = NEW(slong, variables), *own = NEW(slong, variables);
    fmpz_t sum, size;
    fmpz_init(sum);
    fmpz_init(size);
    for (slong i = 0; i < a->rows; i++) {
        fmpz_one(sum);
        memset(degrees, 0, (size_t)variables * sizeof *degrees);
        for (slong j = 0; j < a->columns; j++) {
            const Symbolic *entry = matrix_at(a, i, j);
            fmpz_mpoly_degrees_si(own, &entry->num, ring->context);
            for (slong k = 0; k < variables; k++)
                degrees[k] = FLINT_MAX(degrees[k], own[k]);
            layout.terms += (double)entry->num.length / (double)a->count;
            for (slong k = 0; k < entry->num.length; k++) {
                fmpz_abs(size, entry->num.coeffs + k);
                fmpz_add(sum, sum, size);
            }
        }
        layout.bits += (slong)fmpz_bits(sum);
        for (slong k = 0; k < variables; k++)
            layout.extents[k] += degrees[k];
    }
    for (slong k = 0; k < variables; k++)
        layout.slots *= (double)++layout.extents[k];
    fmpz_clear(sum);
    fmpz_clear(size);
    flint_free(degrees);
    flint_free(own);
    return layout;
}

bool kronecker_pays(const Matrix *a, double products)
{
    const Layout layout = layout_of(a);
    const double size = (double)a->rows, total = layout.slots * (double)layout.bits;
    flint_free(layout.extents);
    /* In nanoseconds for each slot, as measured. A product of an entry and a minor fills few of the
     * slots if there are several variables. */
    if ((double)layout.bits * (8 * size * size + 100) >
        8 * products * layout.terms / (double)(layout.variables * layout.variables))
        return false;
    /* Nor does it when the result must be far sparser than its slots, as with x^1000 or many
     * variables. */
    const double most_terms = pow(size * fmax(layout.terms, 1), size);
    return total <= IMAGES_MAX_BITS / 4 && layout.slots <= most_terms &&
           layout.slots <=
               pow(size * (4 * layout.terms + 4), (double)FLINT_MIN(layout.variables, 3));
}

static void pack(fmpz_t out, const Layout *layout, const Ring *ring, const fmpz_mpoly_t terms)
{
    ulong *exponents = NEW(ulong, layout->variables);
    fmpz_poly_t dense;
    fmpz_poly_init(dense);
    for (slong t = 0; t < terms->length; t++) {
        slong slot = 0;
        fmpz_mpoly_get_term_exp_ui(exponents, terms, t, ring->context);
        for (slong k = 0; k < layout->variables; k++)
            slot = slot * layout->extents[k] + (slong)exponents[k];
        fmpz_poly_set_coeff_fmpz(dense, slot, terms->coeffs + t);
    }
    fmpz_poly_bit_pack(out, dense, (ulong)layout->bits);
    fmpz_poly_clear(dense);
    flint_free(exponents);
}

static void unpack(Symbolic *out, const Layout *layout, const Ring *ring, const fmpz_t packed)
{
    ulong *exponents = NEW(ulong, layout->variables);
    fmpz_poly_t dense;
    fmpz_poly_init(dense);
    fmpz_poly_bit_unpack(dense, packed, (ulong)layout->bits);
    elem_set_si(ring, out, 0);
    for (slong slot = dense->length - 1; slot >= 0; slot--) {
        if (fmpz_is_zero(dense->coeffs + slot))
            continue;
        for (slong k = layout->variables - 1, rest = slot; k >= 0; rest /= layout->extents[k--])
            exponents[k] = (ulong)(rest % layout->extents[k]);
        fmpz_mpoly_push_term_fmpz_ui(&out->num, dense->coeffs + slot, exponents, ring->context);
    }
    symbolic_normalize(ring, out);
    fmpz_poly_clear(dense);
    flint_free(exponents);
}

bool kronecker_compute(void *out, const Quantity *quantity, const Matrix *a, Node *steps,
                       Fault *fault)
{
    const Layout layout = layout_of(a);
    bool done =
        layout.slots * (double)layout.bits <= IMAGES_MAX_BITS / 3 ||
        FAIL(fault, FAULT_LIMIT,
             "the modular method cannot take so many variables or such degrees; use --method %s",
             quantity->width == 1 ? "laplace" : "berkowitz");
    if (done) {
        Matrix packed;
        fmpz *values = integers_new(quantity->width);
        matrix_init(&packed, &ring_integers, a->rows, a->columns);
        for (slong k = 0; k < a->count; k++)
            pack(matrix_stored(&packed, k), &layout, a->ring,
                 &((const Symbolic *)matrix_stored(a, k))->num);
        step_add(
            steps, "substitute",
            "Replace the variables by powers of 2^%ld, so far apart that the terms of the result "
            "are the digits of one integer.",
            layout.bits);
        done = integers_compute(values, quantity, &packed, steps, fault);
        for (slong k = 0; k < quantity->width; k++)
            unpack((Symbolic *)out + k, &layout, a->ring, values + k);
        integers_free(values, quantity->width);
        matrix_clear(&packed);
    }
    flint_free(layout.extents);
    return done;
}
