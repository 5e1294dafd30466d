/*
 * The gcd of polynomials over a tower, from its monic images in the residue fields.
 *
 * Where both leading terms survive, the true gcd's image divides the images' gcd. So a candidate
 * with an image's leading monomial that divides both inputs is the gcd.
 */
#include "value/residue_fields.h"
#include "value/symbolic.h"

typedef struct {
    const Ring *ring;
    const Symbolic *inputs[2];
    fmpz_mpoly_t residues; /* of the gcd, modulo `modulus` */
    fmpz_t modulus;
} Lifting;

static int compare_leading(const fmpz_mpoly_t a, const fmpz_mpoly_t b, const Ring *ring)
{
    int order = 0;
    for (slong k = 0; k < ring->variables && order == 0; k++) {
        const ulong x = fmpz_mpoly_get_term_var_exp_ui(a, 0, k, ring->context),
                    y = fmpz_mpoly_get_term_var_exp_ui(b, 0, k, ring->context);
        order = (x > y) - (x < y);
    }
    return order;
}

static void take_modulo(fmpz_mpoly_t a, const fmpz_t modulus, const Ring *ring)
{
    _fmpz_vec_scalar_mod_fmpz(a->coeffs, a->coeffs, a->length, modulus);
    fmpz_mpoly_combine_like_terms(a, ring->context);
}

/* Adds the gcd in one residue field. One that is 1 settles the matter, and makes the sum 1. */
static bool add_image(fmpz_mpoly_t sum, const Lifting *job, const ResidueFields *fields,
                      slong factor)
{
    fq_nmod_mpoly_ctx_t context;
    fq_nmod_mpoly_t a, b, gcd;
    residue_context_init(context, fields, factor);
    fq_nmod_mpoly_init(a, context);
    fq_nmod_mpoly_init(b, context);
    fq_nmod_mpoly_init(gcd, context);
    const bool fit = residue_image(a, context, fields, &job->inputs[0]->num) &&
                     residue_image(b, context, fields, &job->inputs[1]->num) &&
                     fq_nmod_mpoly_gcd(gcd, a, b, context);
    if (fit && fq_nmod_mpoly_is_one(gcd, context))
        fmpz_mpoly_one(sum, job->ring->context);
    else if (fit)
        residue_add_preimage(sum, fields, factor, gcd, context);
    fq_nmod_mpoly_clear(a, context);
    fq_nmod_mpoly_clear(b, context);
    fq_nmod_mpoly_clear(gcd, context);
    fq_nmod_mpoly_ctx_clear(context);
    return fit;
}

/* The sum is monic just if the leading monomials agree in all residue fields. */
static bool is_monic(const fmpz_mpoly_t terms, const Ring *ring)
{
    ulong *exponents = symbolic_exponents_new(ring);
    fmpq_poly_t leading;
    fmpq_poly_init(leading);
    symbolic_take_coordinates(leading, exponents, &(slong){0}, ring, terms);
    const bool monic = fmpq_poly_is_one(leading);
    fmpq_poly_clear(leading);
    flint_free(exponents);
    return monic;
}

static bool gcd_modulo(fmpz_mpoly_t out, const Lifting *job, const fmpz_t prime)
{
    const Ring *ring = job->ring;
    ResidueFields fields;
    bool fit = residue_fields_init(&fields, ring, fmpz_get_ui(prime));
    fmpz_mpoly_zero(out, ring->context);
    for (slong k = 0; fit && k < fields.factors->num && !fmpz_mpoly_is_one(out, ring->context); k++)
        fit = add_image(out, job, &fields, k);
    residue_fields_clear(&fields);
    take_modulo(out, prime, ring);
    return fit && is_monic(out, ring);
}

/* Joins an image by the Chinese remainder theorem, and overwrites it. */
static void join_image(Lifting *job, fmpz_mpoly_t image, const fmpz_t prime)
{
    const fmpz_mpoly_ctx_struct *context = job->ring->context;
    fmpz_t inverse;
    fmpz_init(inverse);
    fmpz_invmod(inverse, job->modulus, prime);
    fmpz_mpoly_sub(image, image, job->residues, context);
    fmpz_mpoly_scalar_mul_fmpz(image, image, inverse, context);
    take_modulo(image, prime, job->ring);
    fmpz_mpoly_scalar_mul_fmpz(image, image, job->modulus, context);
    fmpz_mpoly_add(job->residues, job->residues, image, context);
    fmpz_mul(job->modulus, job->modulus, prime);
    fmpz_clear(inverse);
}

/* The residues as fractions, times their common denominator; true if that divides both inputs. */
static bool reconstruct(Symbolic *out, const Lifting *job)
{
    const Ring *ring = job->ring;
    Symbolic quotient;
    fmpz_t den, scaled;
    fmpq_t value;
    bool found = true;
    elem_init(ring, &quotient);
    fmpz_init_set_ui(den, 1);
    fmpz_init(scaled);
    fmpq_init(value);
    for (slong k = 0; k < job->residues->length && found; k++) {
        fmpz_mul(scaled, den, job->residues->coeffs + k);
        fmpz_mod(scaled, scaled, job->modulus);
        found = fmpq_reconstruct_fmpz(value, scaled, job->modulus);
        if (found)
            fmpz_mul(den, den, fmpq_denref(value));
        found = found && 2 * fmpz_bits(den) < fmpz_bits(job->modulus);
    }
    elem_set_si(ring, out, 0);
    fmpz_mpoly_scalar_mul_fmpz(&out->num, job->residues, den, ring->context);
    _fmpz_vec_scalar_smod_fmpz(out->num.coeffs, out->num.coeffs, out->num.length, job->modulus);
    for (int k = 0; k < 2 && found; k++)
        found = elem_divide(ring, &quotient, job->inputs[k], out);
    elem_clear(ring, &quotient);
    fmpz_clear(den);
    fmpz_clear(scaled);
    fmpq_clear(value);
    return found;
}

static void lift_gcd(Symbolic *out, Lifting *job)
{
    const Ring *ring = job->ring;
    fmpz_mpoly_t image;
    fmpz_mpoly_init(image, ring->context);
    fmpz prime = WORD(1) << 60;
    for (slong used = 0, next_trial = 1;;) {
        prime = (fmpz)n_nextprime((ulong)prime, 1);
        if (!gcd_modulo(image, job, &prime))
            continue;
        const int order = used > 0 ? compare_leading(image, job->residues, ring) : -1;
        if (order > 0)
            continue;
        if (order < 0) {
            fmpz_mpoly_zero(job->residues, ring->context);
            fmpz_one(job->modulus);
        }
        join_image(job, image, &prime);
        if (++used < next_trial)
            continue;
        if (reconstruct(out, job))
            break;
        next_trial = used + 1 + used / 4;
    }
    fmpz_mpoly_clear(image, ring->context);
}

bool symbolic_gcd_by_images(const Ring *ring, Symbolic *out, const Symbolic *x, const Symbolic *y)
{
    Lifting job = {.ring = ring, .inputs = {x, y}};
    Symbolic gcd;
    bool found = true;
    elem_init(ring, &gcd);
    fmpz_mpoly_init(job.residues, ring->context);
    if (ring_is_modular(ring))
        found = gcd_modulo(&gcd.num, &job, &ring->modulus);
    else
        lift_gcd(&gcd, &job);
    if (found)
        elem_swap(ring, out, &gcd);
    elem_clear(ring, &gcd);
    fmpz_mpoly_clear(job.residues, ring->context);
    fmpz_clear(job.modulus);
    return found;
}
