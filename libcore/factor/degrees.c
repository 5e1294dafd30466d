/*
 * A factor has a degree that the factors modulo each prime can add up to. In a number field that
 * holds for the primes of field_embed: at a simple root of each relation, a monic factor has an
 * image.
 */
#include "factor/factor.h"
#include "value/field.h"

/* Half of the primes show x² - c irreducible, and a chance of 2^-24 to factor in vain is small. */
enum { MAX_PRIMES = 24, FIRST_PRIME = 101 };

static bool take_image(nmod_poly_t image, const Poly *f, const ulong *basis)
{
    bool defined = true;
    for (slong k = f->length - 1; k >= 0 && defined; k--) {
        ulong residue;
        defined = elem_embed(&residue, f->ring, poly_at(f, k), basis, image->mod);
        nmod_poly_set_coeff_ui(image, k, residue);
    }
    return defined && image->length == f->length && nmod_poly_is_squarefree(image);
}

/* Gives the number of degrees that this image newly excludes. */
static slong exclude_degrees(bool *excluded, const nmod_poly_t image)
{
    const slong degree = nmod_poly_degree(image);
    nmod_poly_factor_t found;
    bool *reached = NEW(bool, degree + 1);
    slong count = 0;
    nmod_poly_factor_init(found);
    nmod_poly_factor(found, image);
    reached[0] = true;
    for (slong k = 0; k < found->num; k++)
        for (slong sum = degree, step = found->p[k].length - 1; sum >= step; sum--)
            reached[sum] |= reached[sum - step];
    for (slong k = 1; k < degree; k++) {
        count += !excluded[k] && !reached[k];
        excluded[k] |= !reached[k];
    }
    flint_free(reached);
    nmod_poly_factor_clear(found);
    return count;
}

bool degrees_exclude_factors(const Poly *f)
{
    bool *excluded = NEW(bool, f->length);
    ulong *basis = NEW(ulong, field_dimension(f->ring));
    slong open = poly_degree(f) - 1;
    for (ulong prime = FIRST_PRIME, tries = 0; tries < MAX_PRIMES && open > 0;
         prime = n_nextprime(prime, 1)) {
        nmod_poly_t image;
        nmod_poly_init(image, prime);
        const bool embeds = field_embed(basis, 1, f->ring, image->mod);
        tries += embeds;
        if (embeds && take_image(image, f, basis))
            open -= exclude_degrees(excluded, image);
        nmod_poly_clear(image);
    }
    flint_free(excluded);
    flint_free(basis);
    return open == 0;
}
