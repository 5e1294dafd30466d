/* The operations that every ring derives from its basic ones. */
#include "base/parallel.h"
#include "value/poly.h"

void elems_init(const Ring *ring, void *const *elements)
{
    for (; *elements; elements++)
        elem_init(ring, *elements);
}

void elems_clear(const Ring *ring, void *const *elements)
{
    for (; *elements; elements++)
        elem_clear(ring, *elements);
}

int elem_compare(const Ring *ring, const void *a, const void *b)
{
    if (ring->ops->compare)
        return ring->ops->compare(ring, a, b);
    Buffer left = {0}, right = {0};
    elem_write(ring, &left, a);
    elem_write(ring, &right, b);
    const int order = strcmp(left.text, right.text);
    buffer_clear(&left);
    buffer_clear(&right);
    return order;
}

void elem_swap(const Ring *ring, void *a, void *b)
{
    ulong *left = a, *right = b;
    for (size_t i = 0; i < ring->size / sizeof(ulong); i++) {
        ulong held;
        memcpy(&held, left + i, sizeof held);
        memmove(left + i, right + i, sizeof held);
        memcpy(right + i, &held, sizeof held);
    }
}

void elem_set_si(const Ring *ring, void *out, slong value)
{
    fmpz_t integer;
    fmpz_init_set_si(integer, value);
    elem_set_integer(ring, out, integer);
    fmpz_clear(integer);
}

bool elem_is_one(const Ring *ring, const void *a)
{
    if (ring_holds_integers(ring))
        return fmpz_is_one(a);
    Element one;
    elem_init(ring, one);
    elem_set_si(ring, one, 1);
    const bool equal = elem_equal(ring, a, one);
    elem_clear(ring, one);
    return equal;
}

bool elem_invert(const Ring *ring, void *out, const void *a)
{
    Element one;
    elem_init(ring, one);
    elem_set_si(ring, one, 1);
    const bool invertible = elem_divide(ring, out, one, a);
    elem_clear(ring, one);
    return invertible;
}

bool elem_is_unit(const Ring *ring, const void *a)
{
    if (ring->is_field)
        return !elem_is_zero(ring, a);
    if (ring == &ring_integers)
        return fmpz_is_pm1(a);
    if (ring->kind == RING_RESIDUE && !COEFF_IS_MPZ(ring->modulus))
        return n_gcd((ulong)ring->modulus, fmpz_get_ui(a)) == 1;
    if (ring->kind == RING_UNIVARIATE)
        return poly_degree(a) == 0 && elem_is_unit(ring->base, poly_at(a, 0));
    Element inverse;
    elem_init(ring, inverse);
    const bool invertible = elem_invert(ring, inverse, a);
    elem_clear(ring, inverse);
    return invertible;
}

void elem_mul_si(const Ring *ring, void *out, const void *a, slong factor)
{
    Element scalar;
    elem_init(ring, scalar);
    elem_set_si(ring, scalar, factor);
    elem_mul(ring, out, a, scalar);
    elem_clear(ring, scalar);
}

static void combine_product(const Ring *ring, RingBinary *combine, void *out, const void *a,
                            const void *b)
{
    if (elem_is_zero(ring, a) || elem_is_zero(ring, b))
        return;
    Element product;
    elem_init(ring, product);
    elem_mul(ring, product, a, b);
    combine(ring, out, out, product);
    elem_clear(ring, product);
}

void elem_addmul(const Ring *ring, void *out, const void *a, const void *b)
{
    if (ring == &ring_integers)
        fmpz_addmul(out, a, b);
    else
        combine_product(ring, ring->ops->add, out, a, b);
}

void elem_submul(const Ring *ring, void *out, const void *a, const void *b)
{
    if (ring->ops->submul)
        ring->ops->submul(ring, out, a, b);
    else
        combine_product(ring, ring->ops->sub, out, a, b);
}

void elem_pow(const Ring *ring, void *out, const void *a, ulong exponent)
{
    Element power;
    elem_init(ring, power);
    elem_set_si(ring, power, 1);
    for (int bit = (int)FLINT_BIT_COUNT(exponent) - 1; bit >= 0; bit--) {
        elem_mul(ring, power, power, power);
        if (exponent >> bit & 1)
            elem_mul(ring, power, power, a);
    }
    elem_swap(ring, out, power);
    elem_clear(ring, power);
}

void elem_divexact(const Ring *ring, void *out, const void *a, const void *b)
{
    /* An inexact division here is a bug; the supervisor reports the record as `internal`. */
    if (ring == &ring_integers)
        fmpz_divexact(out, a, b);
    else if (!elem_divide(ring, out, a, b))
        abort();
}

void elem_unit(const Ring *ring, void *out, const void *a)
{
    if (elem_is_zero(ring, a))
        elem_set_si(ring, out, 1);
    else if (ring->is_field)
        elem_set(ring, out, a);
    else
        ring->ops->unit(ring, out, a);
}

void elem_gcd(const Ring *ring, void *out, const void *a, const void *b)
{
    if (ring->is_field)
        elem_set_si(ring, out, !elem_is_zero(ring, a) || !elem_is_zero(ring, b));
    else
        ring->ops->gcd(ring, out, a, b);
}

void elem_quotient(const Ring *ring, void *out, const void *a, const void *b)
{
    if (ring->is_field)
        elem_divexact(ring, out, a, b);
    else
        ring->ops->quotient(ring, out, a, b);
}

void elem_xgcd(const Ring *ring, void *gcd, void *s, void *t, const void *a, const void *b)
{
    if (!ring->is_field) {
        ring->ops->xgcd(ring, gcd, s, t, a, b);
        return;
    }
    elem_set_si(ring, s, 0);
    elem_set_si(ring, t, 0);
    elem_set_si(ring, gcd, elem_invert(ring, s, a) || elem_invert(ring, t, b));
}

void *vector_new(const Ring *ring, slong count)
{
    void *vector = allocate(count, ring->size);
    /* Zeroed memory is already a vector of fmpz. */
    for (slong i = 0; i < count && !ring_holds_integers(ring); i++)
        elem_init(ring, vector_at(ring, vector, i));
    return vector;
}

void vector_free(const Ring *ring, void *vector, slong count)
{
    if (ring_holds_integers(ring)) {
        integers_free(vector, count);
        return;
    }
    for (slong i = 0; i < count; i++)
        elem_clear(ring, vector_at(ring, vector, i));
    flint_free(vector);
}

typedef struct {
    const Ring *ring;
    RingBinary *operation;
    void *out;
    const void *vector, *scalar;
    slong count, parts;
} Application;

static void apply_part(void *context, slong part)
{
    const Application *job = context;
    for (slong i = job->count * part / job->parts; i < job->count * (part + 1) / job->parts; i++)
        job->operation(job->ring, vector_at(job->ring, job->out, i),
                       vector_at(job->ring, job->vector, i), job->scalar);
}

void vector_apply(const Ring *ring, RingBinary *operation, void *out, const void *vector,
                  slong count, const void *scalar)
{
    Application job = {ring, operation, out, vector, scalar, count, 1};
    double operations = 0;
    if (count > 1 && ring_is_shareable(ring)) {
        operations = (double)count * elem_bits(ring, scalar) *
                     elem_bits(ring, vector_at(ring, vector, count / 2)) /
                     (FLINT_BITS * FLINT_BITS);
        job.parts = FLINT_MIN(parallel_width(), count);
    }
    parallel_for_work(job.parts, apply_part, &job, operations);
}

/* For a modulus that is a short fmpz, as are then all residues. */
static void submul_words(fmpz *out, const fmpz *vector, slong count, ulong factor, ulong modulus)
{
    const ulong negated = modulus - factor, ratio = n_mulmod_precomp_shoup(negated, modulus);
    for (slong i = 0; i < count; i++) {
        const ulong sum = (ulong)out[i] + n_mulmod_shoup(negated, (ulong)vector[i], ratio, modulus);
        out[i] = (fmpz)FLINT_MIN(sum, sum - modulus);
    }
}

void vector_submul(const Ring *ring, void *out, const void *vector, slong count, const void *factor)
{
    if (elem_is_zero(ring, factor))
        return;
    if (ring == &ring_integers && !COEFF_IS_MPZ(*(const fmpz *)factor))
        _fmpz_vec_scalar_submul_fmpz(out, vector, count, factor);
    else if (ring->kind == RING_RESIDUE && !COEFF_IS_MPZ(ring->modulus))
        submul_words(out, vector, count, fmpz_get_ui(factor), (ulong)ring->modulus);
    else
        vector_apply(ring, elem_submul, out, vector, count, factor);
}
