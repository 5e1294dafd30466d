/* Homomorphisms from a number field onto a prime field. */
#include "value/field.h"

static int compare_words(const void *a, const void *b)
{
    return (*(const ulong *)a > *(const ulong *)b) - (*(const ulong *)a < *(const ulong *)b);
}

/* Lists the simple roots in rising order. Most primes are refused here, so x² - c takes a short
 * cut. */
static slong simple_roots(ulong *roots, const nmod_poly_t f)
{
    slong count = 0;
    if (f->length == 3 && f->coeffs[1] == 0 && f->mod.n > 2) {
        roots[0] = n_sqrtmod(nmod_neg(f->coeffs[0], f->mod), f->mod.n);
        roots[1] = nmod_neg(roots[0], f->mod);
        count = roots[0] != 0 ? 2 : 0;
    } else {
        nmod_poly_factor_t found;
        nmod_poly_factor_init(found);
        nmod_poly_roots(found, f, 1);
        for (slong k = 0; k < found->num; k++)
            if (found->exp[k] == 1)
                roots[count++] = nmod_neg(found->p[k].coeffs[0], f->mod);
        nmod_poly_factor_clear(found);
    }
    qsort(roots, (size_t)count, sizeof *roots, compare_words);
    return count;
}

static ulong image_of(const fmpz *coordinates, slong length, const ulong *row, nmod_t prime)
{
    ulong sum = 0;
    for (slong k = 0; k < length; k++)
        if (!fmpz_is_zero(coordinates + k))
            sum = nmod_add(sum, nmod_mul(fmpz_fdiv_ui(coordinates + k, prime.n), row[k], prime),
                           prime);
    return sum;
}

/* The first of `rows` has the images below this level; it becomes `count` rows with them all. */
static bool extend_rows(ulong *rows, slong count, const Ring *field, slong level, nmod_t prime)
{
    if (level > field_level(field))
        return true;
    const Generator *generator = field_at_level(field, level)->generator;
    const slong block = field_dimension(generator->below), width = field_dimension(field);
    const slong branches = count > 1 ? generator->degree : 1;
    ulong *roots = NEW(ulong, generator->degree);
    nmod_poly_t minimal;
    nmod_poly_init_mod(minimal, prime);
    nmod_poly_set_coeff_ui(minimal, generator->degree, 1);
    for (slong k = 0; k < generator->degree; k++)
        minimal->coeffs[k] =
            nmod_neg(image_of(generator->relation + k * block, block, rows, prime), prime);
    bool found = simple_roots(roots, minimal) >= branches;
    for (slong branch = 0; branch < branches && found; branch++) {
        ulong *const row = rows + branch * (count / branches) * width;
        memmove(row, rows, (size_t)block * sizeof *row);
        for (slong k = block; k < generator->dimension; k++)
            row[k] = nmod_mul(row[k - block], roots[branch], prime);
        found = extend_rows(row, count / branches, field, level + 1, prime);
    }
    nmod_poly_clear(minimal);
    flint_free(roots);
    return found;
}

bool field_embed(ulong *rows, slong count, const Ring *field, nmod_t prime)
{
    rows[0] = 1;
    return extend_rows(rows, count, field, 1, prime);
}

bool elem_embed(ulong *out, const Ring *ring, const void *a, const ulong *row, nmod_t prime)
{
    fmpq_poly_t x;
    fmpq_poly_init(x);
    elem_get_coordinates(x, ring, a);
    const ulong den = fmpz_fdiv_ui(x->den, prime.n);
    *out = image_of(x->coeffs, x->length, row, prime);
    if (den > 1)
        *out = nmod_div(*out, den, prime);
    fmpq_poly_clear(x);
    return den != 0;
}
