/* Bases for the canonical forms, grown from the generators. */
#include "jordan/jordan.h"
#include "value/convert.h"

void poly_set_root(Poly *out, const Poly *f)
{
    poly_set_term(out, 1, 1);
    poly_divrem(NULL, out, out, f);
}

/*
 * With a root r of f and g = f/(x - r), the vector g(A)^size·v is killed by (A - r)^size and no
 * lower power. Row degree·j + t has the part of r^t in the coefficients of (x - r)^j·g^size.
 */
static void init_chain_polynomials(Matrix *out, const Poly *f, slong size)
{
    const slong degree = poly_degree(f);
    const Ring *extension = ring_extension(f, ROOT_NAME);
    Poly linear, product, root;
    POLYS_INIT(extension, &linear, &product);
    poly_init(&root, f->ring);
    poly_set_root(&root, f);
    poly_set_linear(&linear, &root);
    poly_convert(&product, f);
    poly_divexact(&product, &product, &linear);
    poly_pow(&product, &product, (ulong)size);
    matrix_init(out, f->ring, degree * size, degree * size);
    for (slong j = 0; j < size; j++) {
        for (slong power = 0; power < product.length; power++)
            for (slong t = 0; t < degree; t++)
                poly_coefficient(matrix_at(out, degree * j + t, power), poly_at(&product, power),
                                 t);
        poly_mul(&product, &product, &linear);
    }
    POLYS_CLEAR(&linear, &product, &root);
}

/* These give a chain with its eigenvector last. Row degree·j + t has the part of r^t in vector j.
 */
static void init_chain_from_generator(Matrix *parts, const Jordan *jordan, slong index, slong block)
{
    const Primary *primary = jordan->primaries.items + index;
    const Matrix generator = matrix_row(jordan->generators + index, block);
    Matrix krylov;
    init_chain_polynomials(parts, &primary->factor, primary->blocks[block]);
    matrix_init_krylov(&krylov, jordan->a, &generator, parts->columns);
    matrix_multiply(parts, &krylov);
    matrix_clear(&krylov);
}

static void init_chain_from_head(Matrix *parts, const Jordan *jordan, slong index, slong block)
{
    const Primary *primary = jordan->primaries.items + index;
    const Matrix head = matrix_row(jordan->heads + index, block);
    Matrix shifted, chain;
    Poly root;
    poly_init(&root, jordan->a->ring);
    poly_set_term(&root, -1, 1);
    matrix_init_convert(&shifted, head.ring, jordan->a);
    matrix_add_to_diagonal(&shifted, &root);
    matrix_init_krylov(&chain, &shifted, &head, primary->blocks[block]);
    matrix_init(parts, jordan->a->ring, 0, chain.columns);
    matrix_append_coefficients(parts, &chain, poly_degree(&primary->factor));
    matrix_clear(&shifted);
    matrix_clear(&chain);
    poly_clear(&root);
}

void chains_init(Matrix *rows, const Jordan *jordan, slong index, bool lower)
{
    const Matrix *a = jordan->a;
    const Primary *primary = jordan->primaries.items + index;
    const slong degree = poly_degree(&primary->factor);
    matrix_init(rows, ring_univariate(a->ring, ROOT_NAME), primary->multiplicity, a->rows);
    for (slong block = 0, first = 0; block < primary->block_count;
         first += primary->blocks[block++]) {
        const slong size = primary->blocks[block];
        Matrix parts;
        if (jordan->heads && jordan->heads[index].ring)
            init_chain_from_head(&parts, jordan, index, block);
        else
            init_chain_from_generator(&parts, jordan, index, block);
        matrix_make_primitive(&parts);
        for (slong j = 0; j < size; j++) {
            for (slong i = 0; i < a->rows; i++) {
                Poly *entry = matrix_at(rows, first + (lower ? j : size - 1 - j), i);
                poly_resize(entry, degree);
                for (slong t = 0; t < degree; t++)
                    elem_swap(a->ring, poly_at(entry, t), matrix_at(&parts, degree * j + t, i));
                poly_trim(entry);
            }
        }
        matrix_clear(&parts);
    }
}

void matrix_paste_companion(Matrix *a, slong corner, const Poly *f)
{
    const slong degree = poly_degree(f);
    for (slong i = 0; i < degree; i++) {
        if (i > 0)
            elem_set_si(a->ring, matrix_at(a, corner + i, corner + i - 1), 1);
        elem_neg(a->ring, matrix_at(a, corner + i, corner + degree - 1), poly_at(f, i));
    }
}

typedef struct {
    const Jordan *jordan;
    Matrix *form, rows;
    slong filled;
} Companions;

/* The block k of the primaries from `first` up to `end` together: their generators add, as their
 * orders are coprime. */
static void add_companion(Companions *job, slong first, slong end, slong k)
{
    const Jordan *jordan = job->jordan;
    const Ring *field = jordan->a->ring;
    Poly order;
    Matrix sum, krylov;
    poly_init(&order, field);
    matrix_init(&sum, field, 1, jordan->a->rows);
    primaries_invariant_factor(&order, &(Primaries){jordan->primaries.items + first, end - first},
                               k);
    matrix_paste_companion(job->form, job->filled, &order);
    job->filled += poly_degree(&order);
    if (jordan->generators) {
        for (slong index = first; index < end; index++)
            for (slong j = 0; j < sum.count && k < jordan->primaries.items[index].block_count; j++)
                elem_add(field, matrix_stored(&sum, j), matrix_stored(&sum, j),
                         matrix_at(jordan->generators + index, k, j));
        matrix_init_krylov(&krylov, jordan->a, &sum, poly_degree(&order));
        matrix_append_rows(&job->rows, &krylov);
        matrix_clear(&krylov);
    }
    matrix_clear(&sum);
    poly_clear(&order);
}

slong primaries_most_blocks(const Primaries *primaries)
{
    slong most = 0;
    for (slong k = 0; k < primaries->count; k++)
        most = FLINT_MAX(most, primaries->items[k].block_count);
    return most;
}

void rational_form_init(Matrix *form, Matrix *basis, const Jordan *jordan, FormKind kind)
{
    const Matrix *a = jordan->a;
    Companions job = {.jordan = jordan, .form = form};
    bool *placed = NEW(bool, jordan->primaries.count);
    matrix_init(form, a->ring, a->rows, a->rows);
    matrix_init(&job.rows, a->ring, 0, a->rows);
    for (slong k = primaries_most_blocks(&jordan->primaries) - 1; k >= 0 && kind == FORM_FROBENIUS;
         k--)
        add_companion(&job, 0, jordan->primaries.count, k);
    for (slong i = 0; i < jordan->count && kind == FORM_PRIMARY; i++) {
        const slong index = jordan->eigenvalues[i].primary;
        for (slong k = 0; k < jordan->primaries.items[index].block_count && !placed[index]; k++)
            add_companion(&job, index, index + 1, k);
        placed[index] = true;
    }
    matrix_init_transpose(basis, &job.rows);
    matrix_clear(&job.rows);
    flint_free(placed);
}
