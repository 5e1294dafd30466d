#include "value/image.h"

#include "value/convert.h"
#include "value/symbolic.h"

/* Images are taken until their sizes add up to this many bits. */
enum { CHECKED_BITS = 100, MAX_IMAGES = 40 };

void image_init(Image *image, const Ring *source, Random *random)
{
    *image = (Image){.source = source, .target = ring_constants(source)};
    if (!ring_is_modular(source)) {
        ulong prime = UWORD(1) << 61 | random_word(random) >> 4;
        do
            prime = n_nextprime(prime, 1);
        while (prime % 4 != 1);
        fmpz_set_ui(&image->unit, prime);
        image->target = ring_residues(&image->unit);
        fmpz_set_ui(&image->unit, n_sqrtmod(prime - 1, prime));
    }
    image->points = integers_new(source->variables);
    for (slong k = 0; k < source->variables; k++)
        random_residue(image->points + k, random, &image->target->modulus);
}

void image_clear(Image *image)
{
    fmpz_clear(&image->unit);
    integers_free(image->points, image->source->variables);
}

static void evaluate(fmpz_t sum, const Image *image, const Ring *ring, const fmpz_mpoly_t terms)
{
    const fmpz *modulus = &image->target->modulus;
    ulong *exponents = NEW(ulong, ring->variables + 1);
    fmpz_t term, power;
    fmpz_init(term);
    fmpz_init(power);
    fmpz_zero(sum);
    for (slong i = 0; i < terms->length; i++) {
        fmpz_mpoly_get_term_exp_ui(exponents, terms, i, ring->context);
        fmpz_mod(term, terms->coeffs + i, modulus);
        for (slong k = 0; k <= ring->variables; k++) {
            if (exponents[k] == 0)
                continue;
            const fmpz *point =
                k == ring->variables
                    ? &image->unit
                    : image->points + ring_variable_index(image->source, ring->names[k]);
            fmpz_powm_ui(power, point, exponents[k], modulus);
            elem_mul(image->target, term, term, power);
        }
        elem_add(image->target, sum, sum, term);
    }
    fmpz_clear(term);
    fmpz_clear(power);
    flint_free(exponents);
}

bool image_element(fmpz_t out, const Image *image, const Ring *ring, const void *value)
{
    const Ring *target = image->target;
    fmpz_t other;
    bool defined = true;
    fmpz_init(other);
    if (ring == &ring_gaussians) {
        const Gaussian *x = value;
        defined = elem_convert(target, out, &ring_rationals, &x->re) &&
                  elem_convert(target, other, &ring_rationals, &x->im);
        elem_addmul(target, out, other, &image->unit);
    } else if (ring->kind == RING_SYMBOLIC) {
        const Symbolic *x = value;
        evaluate(out, image, ring, &x->num);
        if (symbolic_has_denominator(x)) {
            evaluate(other, image, ring, &x->den);
            defined = elem_divide(target, out, out, other);
        }
    } else if (ring->kind == RING_UNIVARIATE) {
        Poly f;
        defined = image_init_poly(&f, image, value);
        poly_evaluate(out, &f, image->points + ring_variable_index(image->source, ring->names[0]));
        poly_clear(&f);
    } else {
        defined = elem_convert(target, out, ring, value);
    }
    fmpz_clear(other);
    return defined;
}

bool image_init_poly(Poly *out, const Image *image, const Poly *f)
{
    bool defined = true;
    poly_init(out, image->target);
    poly_resize(out, f->length);
    for (slong i = 0; i < f->length; i++)
        defined &= image_element(poly_at(out, i), image, f->ring, poly_at(f, i));
    poly_trim(out);
    return defined;
}

bool image_init_matrix(Matrix *out, const Image *image, const Matrix *a)
{
    bool defined = true;
    matrix_init(out, image->target, a->rows, a->columns);
    for (slong k = 0; k < a->count; k++)
        defined &= image_element(matrix_stored(out, matrix_position(a, k)), image, a->ring,
                                 matrix_stored(a, k));
    return defined;
}

static uint64_t seed;

void image_seed(uint64_t value)
{
    seed = value;
}

bool image_check(const Ring *source, ImageCheck *check, const void *claim)
{
    /* The only image of a ring of residues is the ring itself. */
    const bool single = source->kind == RING_RESIDUE;
    Random random = {seed};
    slong bits = 0;
    for (int round = 0; round < (single ? 1 : MAX_IMAGES) && bits < CHECKED_BITS; round++) {
        Image image;
        image_init(&image, source, &random);
        const CheckOutcome outcome = check(&image, &random, claim);
        if (outcome == CHECK_PASSED)
            bits += single ? CHECKED_BITS : (slong)fmpz_bits(&image.target->modulus);
        image_clear(&image);
        if (outcome == CHECK_FAILED)
            return false;
    }
    return bits >= CHECKED_BITS;
}

bool image_witness(const Ring *source, ImageCheck *check, const void *claim)
{
    Random random = {~seed};
    CheckOutcome outcome = CHECK_SKIPPED;
    for (int round = 0; round < MAX_IMAGES && outcome != CHECK_PASSED; round++) {
        Image image;
        image_init(&image, source, &random);
        outcome = check(&image, &random, claim);
        image_clear(&image);
    }
    return outcome == CHECK_PASSED;
}
