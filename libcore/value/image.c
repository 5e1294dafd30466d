#include "value/image.h"

#include "value/convert.h"
#include "value/field.h"
#include "value/functions.h"
#include "value/symbolic.h"

/* Images are taken until their sizes add up to this many bits. */
enum { CHECKED_BITS = 100, MAX_IMAGES = 40 };

/* Each root halves the chance that a draw suits all that share its variables. */
enum { MAX_DRAWS = 20000 };

/* Gives the function's variable a value that obeys its relation; or else draws the variables of the
 * relation again. */
static bool settle_function(Image *image, const Function *function, Random *random)
{
    const Ring *ring = image->source;
    const fmpz *prime = &image->target->modulus;
    Symbolic power;
    fmpz_t value;
    elem_init(ring, &power);
    fmpz_init(value);
    const slong degree = function_relation(&power, ring, function);
    bool settled = degree == 0;
    if (!settled && image_element(value, image, ring, &power)) {
        nmod_poly_t relation;
        nmod_poly_factor_t roots;
        nmod_poly_init(relation, fmpz_get_ui(prime));
        nmod_poly_factor_init(roots);
        nmod_poly_set_coeff_ui(relation, degree, 1);
        relation->coeffs[0] = nmod_neg(fmpz_get_ui(value), relation->mod);
        nmod_poly_roots(roots, relation, 0);
        settled = roots->num > 0;
        if (settled)
            fmpz_set_ui(image->points + ring_variable_index(ring, function->name),
                        nmod_neg(roots->p[random_between(random, 0, roots->num - 1)].coeffs[0],
                                 relation->mod));
        nmod_poly_factor_clear(roots);
        nmod_poly_clear(relation);
    }
    bool *used = NEW(bool, ring->variables + 1);
    symbolic_mark_variables(used, ring, &power);
    for (slong k = 0; k < ring->variables && !settled; k++)
        if (used[k])
            random_residue(image->points + k, random, prime);
    flint_free(used);
    fmpz_clear(value);
    elem_clear(ring, &power);
    return settled;
}

static bool settle_functions(Image *image, Random *random)
{
    slong position = 0;
    for (slong draws = 0; function_at(position) && draws < MAX_DRAWS;) {
        const bool settled = settle_function(image, function_at(position), random);
        position = settled ? position + 1 : 0;
        draws += !settled;
    }
    return !function_at(position);
}

void image_init(Image *image, const Ring *source, Random *random)
{
    const Ring *constants = ring_constants(source);
    *image = (Image){.source = source,
                     .target = field_at_level(constants, 0),
                     .basis = NEW(ulong, field_dimension(constants))};
    if (!ring_is_modular(source)) {
        fmpz prime = (fmpz)(UWORD(1) << 61 | random_word(random) >> 4);
        nmod_t word;
        do {
            prime = (fmpz)n_nextprime((ulong)prime, 1);
            nmod_init(&word, (ulong)prime);
        } while (!field_embed(image->basis, 1, constants, word));
        image->target = ring_residues(&prime);
    }
    image->points = integers_new(source->variables);
    for (slong k = 0; k < source->variables; k++)
        random_residue(image->points + k, random, &image->target->modulus);
    image->unfit = ring_first_function(source) && !settle_functions(image, random);
}

bool images_fit_words(const Ring *source)
{
    return !ring_is_modular(source) ||
           (!ring_constants(source)->generator && fmpz_abs_fits_ui(&source->modulus));
}

void image_clear(Image *image)
{
    flint_free(image->basis);
    integers_free(image->points, image->source->variables);
}

static bool image_constant(fmpz_t out, const Image *image, const Ring *ring, const void *value)
{
    if (!ring->generator || ring_is_modular(ring))
        return elem_convert(image->target, out, ring, value);
    const Ring *field = ring_constants(image->source);
    Element moved;
    nmod_t word;
    ulong residue = 0;
    elem_init(field, moved);
    nmod_init(&word, fmpz_get_ui(&image->target->modulus));
    const bool defined = elem_convert(field, moved, ring, value) &&
                         elem_embed(&residue, field, moved, image->basis, word);
    fmpz_set_ui(out, residue);
    elem_clear(field, moved);
    return defined;
}

static bool evaluate(fmpz_t sum, const Image *image, const Ring *ring, const fmpz_mpoly_t terms)
{
    ulong *exponents = symbolic_exponents_new(ring);
    Element coefficient;
    fmpz_t term, power;
    bool defined = true;
    elem_init(ring->base, coefficient);
    ELEMS_INIT(image->target, term, power);
    fmpz_zero(sum);
    for (slong index = 0; index < terms->length && defined;) {
        symbolic_take_term(coefficient, exponents, &index, ring, terms);
        defined = image_constant(term, image, ring->base, coefficient);
        for (slong k = 0; k < ring->variables; k++) {
            if (exponents[k] == 0)
                continue;
            fmpz_powm_ui(power, image->points + ring_variable_index(image->source, ring->names[k]),
                         exponents[k], &image->target->modulus);
            elem_mul(image->target, term, term, power);
        }
        elem_add(image->target, sum, sum, term);
    }
    elem_clear(ring->base, coefficient);
    ELEMS_CLEAR(image->target, term, power);
    flint_free(exponents);
    return defined;
}

bool image_element(fmpz_t out, const Image *image, const Ring *ring, const void *value)
{
    if (!ring->base)
        return image_constant(out, image, ring, value);
    bool defined;
    if (ring->kind == RING_SYMBOLIC) {
        const Symbolic *x = value;
        fmpz_t den;
        fmpz_init(den);
        defined = !image->unfit && evaluate(out, image, ring, &x->num) &&
                  (!symbolic_has_denominator(x) || (evaluate(den, image, ring, &x->den) &&
                                                    elem_divide(image->target, out, out, den)));
        fmpz_clear(den);
    } else {
        Poly f;
        defined = image_init_poly(&f, image, value);
        poly_evaluate(out, &f, image->points + ring_variable_index(image->source, ring->names[0]));
        poly_clear(&f);
    }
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
