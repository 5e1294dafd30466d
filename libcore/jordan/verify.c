/* A basis of chains is its own certificate: it is checked by multiplying, and by its rank. */
#include "det/generic.h"
#include "jordan/jordan.h"
#include "value/convert.h"

/* (A - r) takes each vector of a chain to the one before it, modulo the polynomial of r. */
static bool are_chains(const Matrix *rows, const Matrix *a, const Primary *primary)
{
    const Ring *extension = ring_extension(&primary->factor, ROOT_NAME);
    Matrix vectors, transposed, images;
    Poly root;
    poly_init(&root, a->ring);
    poly_set_root(&root, &primary->factor);
    matrix_init_convert(&vectors, extension, rows);
    matrix_init_transpose(&transposed, a);
    matrix_convert(&transposed, extension);
    matrix_init_product(&images, &vectors, &transposed);
    vector_submul(extension, images.entries, vectors.entries, images.count, &root);
    bool held = true;
    slong row = 0;
    for (slong block = 0; block < primary->block_count; block++)
        for (slong j = 0; j < primary->blocks[block] && row < rows->rows; j++, row++)
            for (slong i = 0; i < a->rows; i++)
                held &= j == 0 ? elem_is_zero(extension, matrix_at(&images, row, i))
                               : elem_equal(extension, matrix_at(&images, row, i),
                                            matrix_at(&vectors, row - 1, i));
    matrix_clear(&vectors);
    matrix_clear(&transposed);
    matrix_clear(&images);
    poly_clear(&root);
    return held && row == rows->rows;
}

/* The conjugates of a vector are a Vandermonde matrix times its coefficients, so those have the
 * same rank. */
static bool check_chains(const Jordan *jordan)
{
    const Matrix *a = jordan->a;
    Matrix all, rows;
    bool held = true;
    matrix_init(&all, a->ring, 0, a->rows);
    for (slong k = 0; k < jordan->primaries.count && held; k++) {
        const Primary *primary = jordan->primaries.items + k;
        chains_init(&rows, jordan, k, false);
        held = are_chains(&rows, a, primary);
        matrix_append_coefficients(&all, &rows, poly_degree(&primary->factor));
        matrix_clear(&rows);
    }
    held = held && all.rows == a->rows && generic_rank(&all) == a->rows;
    matrix_clear(&all);
    return held;
}

bool matrices_are_similar(const Matrix *a, const Matrix *p, const Matrix *form)
{
    Matrix left, right;
    matrix_init_product(&left, a, p);
    matrix_init_product(&right, p, form);
    const bool similar = matrix_equal(&left, &right) && generic_rank(p) == a->rows;
    matrix_clear(&left);
    matrix_clear(&right);
    return similar;
}

static bool check_rational_form(const Jordan *jordan, FormKind kind)
{
    Matrix form, basis;
    rational_form_init(&form, &basis, jordan, kind);
    const bool held = basis.columns == form.rows && matrices_are_similar(jordan->a, &basis, &form);
    matrix_clear(&form);
    matrix_clear(&basis);
    return held;
}

bool jordan_verify(Jordan *jordan, const FormRequest *request, Fault *fault)
{
    /* Without a transform to check, the primary form proves the blocks and needs no extension
     * field. */
    const bool chains =
        request->transform && (request->kind == FORM_JORDAN || request->kind == FORM_REAL);
    jordan_require_generators(jordan);
    return require_verified(chains ? check_chains(jordan)
                                   : check_rational_form(jordan, request->kind == FORM_FROBENIUS
                                                                     ? FORM_FROBENIUS
                                                                     : FORM_PRIMARY),
                            "the canonical form", fault) &&
           roots_verify(&jordan->roots, &jordan->factors, &(RootRequest){.digits = request->digits},
                        fault);
}
