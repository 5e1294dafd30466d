#include "value/residue_fields.h"

#include "base/random.h"
#include "value/symbolic.h"

/* Modulo a large prime nearly every element is primitive, if any is. */
enum { PRIMITIVE_TRIES = 3 };

/* Sets the minimal polynomial's lower coefficients to those of element^dimension. */
static bool try_primitive(ResidueFields *fields, Random *random)
{
    const Ring *field = fields->ring->base;
    const slong dimension = field_dimension(field);
    const nmod_t prime = fields->minimal->mod;
    fmpz *element = integers_new(3 * dimension), *power = element + dimension,
         *next = power + dimension;
    fmpz_t modulus;
    fmpz_init_set_ui(modulus, prime.n);
    for (slong k = 0; k < dimension; k++)
        random_residue(element + k, random, modulus);
    fmpz_one(power);
    for (slong i = 0; i < dimension; i++) {
        for (slong k = 0; k < dimension; k++)
            nmod_mat_entry(fields->powers, i, k) = fmpz_get_ui(power + k);
        field_multiply(next, field, power, dimension, element, dimension, modulus);
        _fmpz_vec_swap(power, next, dimension);
    }
    const bool primitive = nmod_mat_inv(fields->inverse, fields->powers);
    _nmod_vec_zero(fields->minimal->coeffs, dimension);
    for (slong k = 0; k < dimension && primitive; k++)
        _nmod_vec_scalar_addmul_nmod(fields->minimal->coeffs,
                                     &nmod_mat_entry(fields->inverse, k, 0), dimension,
                                     fmpz_get_ui(power + k), prime);
    fmpz_clear(modulus);
    integers_free(element, 3 * dimension);
    return primitive;
}

bool residue_fields_init(ResidueFields *fields, const Ring *ring, ulong prime)
{
    const Generator *generator = ring->base->generator;
    const slong dimension = generator->dimension, order = generator->level > 1 ? dimension : 0;
    const bool finite = ring_is_modular(ring);
    Random random = {1};
    fields->ring = ring;
    nmod_mat_init(fields->powers, order, order, prime);
    nmod_mat_init(fields->inverse, order, order, prime);
    nmod_poly_init(fields->minimal, prime);
    nmod_poly_factor_init(fields->factors);
    nmod_poly_set_coeff_ui(fields->minimal, dimension, 1);
    for (slong k = 0; k < dimension; k++)
        fields->minimal->coeffs[k] = fmpz_fdiv_ui(generator->relation + k, prime);
    for (int tries = 1; order > 0 && !try_primitive(fields, &random); tries++)
        if (!finite && tries == PRIMITIVE_TRIES)
            return false;
    _nmod_vec_neg(fields->minimal->coeffs, fields->minimal->coeffs, dimension,
                  fields->minimal->mod);
    if (finite)
        nmod_poly_factor_insert(fields->factors, fields->minimal, 1);
    else if (nmod_poly_is_squarefree(fields->minimal))
        nmod_poly_factor(fields->factors, fields->minimal);
    return fields->factors->num > 0;
}

void residue_fields_clear(ResidueFields *fields)
{
    nmod_mat_clear(fields->powers);
    nmod_mat_clear(fields->inverse);
    nmod_poly_clear(fields->minimal);
    nmod_poly_factor_clear(fields->factors);
}

void residue_context_init(fq_nmod_mpoly_ctx_t context, const ResidueFields *fields, slong factor)
{
    fq_nmod_ctx_t field;
    fq_nmod_ctx_init_modulus(field, fields->factors->p + factor, "a");
    fq_nmod_mpoly_ctx_init(context, fields->ring->variables, ORD_LEX, field);
    fq_nmod_ctx_clear(field);
}

/* The coefficients, as a row, times the matrix; an empty one is the identity. */
static void change_basis(nmod_poly_t x, const nmod_mat_t matrix)
{
    if (matrix->r == 0)
        return;
    nmod_poly_t changed;
    nmod_poly_init2(changed, x->mod.n, matrix->c);
    _nmod_vec_zero(changed->coeffs, matrix->c);
    for (slong k = 0; k < x->length; k++)
        if (x->coeffs[k] != 0)
            _nmod_vec_scalar_addmul_nmod(changed->coeffs, &nmod_mat_entry(matrix, k, 0), matrix->c,
                                         x->coeffs[k], x->mod);
    changed->length = matrix->c;
    _nmod_poly_normalise(changed);
    nmod_poly_swap(x, changed);
    nmod_poly_clear(changed);
}

bool residue_image(fq_nmod_mpoly_t out, const fq_nmod_mpoly_ctx_t context,
                   const ResidueFields *fields, const fmpz_mpoly_t terms)
{
    const Ring *ring = fields->ring;
    ulong *exponents = symbolic_exponents_new(ring);
    fmpq_poly_t coordinates;
    fq_nmod_t value;
    bool leads = true;
    fmpq_poly_init(coordinates);
    fq_nmod_init(value, context->fqctx);
    fq_nmod_mpoly_zero(out, context);
    for (slong index = 0; index < terms->length && leads;) {
        symbolic_take_coordinates(coordinates, exponents, &index, ring, terms);
        fmpq_poly_get_nmod_poly(value, coordinates);
        change_basis(value, fields->inverse);
        nmod_poly_rem(value, value, fq_nmod_ctx_modulus(context->fqctx));
        if (value->length > 0)
            fq_nmod_mpoly_push_term_fq_nmod_ui(out, value, exponents, context);
        leads = out->length > 0;
    }
    fq_nmod_clear(value, context->fqctx);
    fmpq_poly_clear(coordinates);
    flint_free(exponents);
    return leads;
}

void residue_add_preimage(fmpz_mpoly_t sum, const ResidueFields *fields, slong factor,
                          const fq_nmod_mpoly_t image, const fq_nmod_mpoly_ctx_t context)
{
    const Ring *ring = fields->ring;
    const nmod_poly_struct *own = fields->factors->p + factor;
    ulong *exponents = symbolic_exponents_new(ring);
    nmod_poly_t others, inverse;
    fq_nmod_t value;
    fmpz_poly_t coordinates;
    fmpz_mpoly_t terms;
    nmod_poly_init_mod(others, own->mod);
    nmod_poly_init_mod(inverse, own->mod);
    fq_nmod_init(value, context->fqctx);
    fmpz_poly_init(coordinates);
    fmpz_mpoly_init(terms, ring->context);
    nmod_poly_div(others, fields->minimal, own);
    nmod_poly_rem(inverse, others, own);
    fq_nmod_inv(inverse, inverse, context->fqctx);
    for (slong index = 0; index < image->length; index++) {
        fq_nmod_mpoly_get_term_coeff_fq_nmod(value, image, index, context);
        fq_nmod_mpoly_get_term_exp_ui(exponents, image, index, context);
        fq_nmod_mul(value, value, inverse, context->fqctx);
        nmod_poly_mul(value, value, others);
        change_basis(value, fields->powers);
        fmpz_poly_set_nmod_poly_unsigned(coordinates, value);
        symbolic_push_coordinates(terms, coordinates->coeffs, coordinates->length, exponents, ring);
    }
    fmpz_mpoly_add(sum, sum, terms, ring->context);
    nmod_poly_clear(others);
    nmod_poly_clear(inverse);
    fq_nmod_clear(value, context->fqctx);
    fmpz_poly_clear(coordinates);
    fmpz_mpoly_clear(terms, ring->context);
    flint_free(exponents);
}
