#include "jordan/blocks.h"

#include "jordan/quadratic.h"

static void set_height(Poly *height, const Poly *f)
{
    if (f->length != 3)
        return;
    Quadratic roots;
    quadratic_init(&roots, f);
    if (roots.imaginary && elem_is_one(f->ring, roots.radicand))
        poly_set_constant(height, roots.scale);
    quadratic_clear(&roots);
}

/* With parameters, which are taken to be real, the first of two conjugates stands for a - b·I. */
static int side_of(const Jordan *jordan, const Eigenvalue *eigenvalue)
{
    if (eigenvalue->root)
        return fmpz_sgn(&eigenvalue->root->printed[IM].mantissa);
    if (!*eigenvalue->name)
        return 0;
    return eigenvalue > jordan->eigenvalues && eigenvalue[-1].primary == eigenvalue->primary ? 1
                                                                                             : -1;
}

bool real_form_require_sides(const Jordan *jordan, Fault *fault)
{
    Poly height;
    bool known = true;
    poly_init(&height, jordan->a->ring);
    for (const Eigenvalue *eigenvalue = jordan->eigenvalues;
         eigenvalue < jordan->eigenvalues + jordan->count && known; eigenvalue++) {
        if (eigenvalue->root || !*eigenvalue->name)
            continue;
        poly_resize(&height, 0);
        set_height(&height, &jordan->primaries.items[eigenvalue->primary].factor);
        known = height.length > 0;
    }
    poly_clear(&height);
    return known ||
           FAIL(fault, FAULT_UNSUPPORTED,
                "with parameters, --form real needs eigenvalues a + b*I whose a and b have "
                "no radicals; try --form primary, or --set");
}

/* A conjugate pair a ± b·I shares blocks [a, -b; b, a], on the two parts of the chains of a - b·I.
 */
static void place_blocks(BlockForm *blocks, const Eigenvalue *eigenvalue, slong corner, slong width,
                         bool lower)
{
    const Primary *primary = blocks->jordan->primaries.items + eigenvalue->primary;
    Matrix *form = &blocks->form;
    for (slong block = 0, vector = 0; block < primary->block_count; block++) {
        for (slong j = 0; j < primary->blocks[block]; j++, vector++) {
            for (int part = 0; part < width; part++) {
                const slong place = corner + width * vector + part;
                Poly *value = matrix_at(form, place, place);
                blocks->columns[place] =
                    (FormColumn){eigenvalue, vector, width == 1 ? WHOLE : part};
                poly_set_root(value, &primary->factor);
                if (width == 2)
                    (part == RE ? poly_set
                                : poly_neg)(matrix_at(form, place, place + 1 - 2L * part), value);
                if (j > 0)
                    poly_set_term(matrix_at(form, lower ? place : place - width,
                                            lower ? place - width : place),
                                  1, 0);
            }
        }
    }
}

void block_form_init(BlockForm *blocks, const Jordan *jordan, const FormRequest *request)
{
    const Matrix *a = jordan->a;
    const Primaries *primaries = &jordan->primaries;
    const bool real = request->kind == FORM_REAL;
    *blocks = (BlockForm){.jordan = jordan,
                          .columns = NEW(FormColumn, a->rows),
                          .chains = request->transform ? NEW(Matrix, primaries->count) : NULL,
                          .heights = NEW(Poly, primaries->count)};
    matrix_init(&blocks->form, ring_univariate(a->ring, ROOT_NAME), a->rows, a->rows);
    for (slong k = 0; k < primaries->count; k++) {
        poly_init(blocks->heights + k, a->ring);
        if (real)
            set_height(blocks->heights + k, &primaries->items[k].factor);
        if (blocks->chains)
            chains_init(blocks->chains + k, jordan, k, request->lower);
    }
    for (slong k = 0, corner = 0; k < jordan->count; k++) {
        const Eigenvalue *eigenvalue = jordan->eigenvalues + k;
        const int side = real ? side_of(jordan, eigenvalue) : 0;
        const slong width = side < 0 ? 2 : side == 0;
        if (width > 0)
            place_blocks(blocks, eigenvalue, corner, width, request->lower);
        corner += width * primaries->items[eigenvalue->primary].multiplicity;
    }
}

void block_form_clear(BlockForm *blocks)
{
    for (slong k = 0; k < blocks->jordan->primaries.count; k++) {
        poly_clear(blocks->heights + k);
        if (blocks->chains)
            matrix_clear(blocks->chains + k);
    }
    flint_free(blocks->chains);
    flint_free(blocks->heights);
    flint_free(blocks->columns);
    matrix_clear(&blocks->form);
}

FormEntry block_form_entry(const BlockForm *blocks, slong row, slong column)
{
    const FormColumn *place = blocks->columns + column;
    return (FormEntry){matrix_at(&blocks->form, row, column), place->eigenvalue,
                       place->part == WHOLE      ? WHOLE
                       : (row - column) % 2 == 0 ? RE
                                                 : IM};
}

FormEntry block_transform_entry(const BlockForm *blocks, slong row, slong column)
{
    const FormColumn *place = blocks->columns + column;
    return (FormEntry){matrix_at(blocks->chains + place->eigenvalue->primary, place->vector, row),
                       place->eigenvalue, place->part};
}

bool form_entry_in_field(void *out, const BlockForm *blocks, FormEntry entry)
{
    const Poly *q = entry.q, *height = blocks->heights + entry.eigenvalue->primary,
               *f = &blocks->jordan->primaries.items[entry.eigenvalue->primary].factor;
    const Ring *field = q->ring;
    if (q->length <= 1) {
        poly_coefficient(out, q, entry.part == IM ? -1 : 0);
        return true;
    }
    if (f->length != 3 || entry.part == WHOLE || (entry.part == IM && height->length == 0))
        return false;
    if (entry.part == IM) {
        elem_neg(field, out, poly_at(height, 0));
    } else {
        elem_set_si(field, out, -2);
        elem_divexact(field, out, poly_at(f, 1), out);
    }
    elem_mul(field, out, out, poly_at(q, 1));
    if (entry.part == RE)
        elem_add(field, out, out, poly_at(q, 0));
    return true;
}

bool block_form_init_in_field(Matrix *out, const BlockForm *blocks, FormSide *side)
{
    const Matrix *a = blocks->jordan->a;
    bool within = true;
    matrix_init(out, a->ring, a->rows, a->rows);
    for (slong k = 0; k < out->count && within; k++)
        within = form_entry_in_field(matrix_stored(out, k), blocks,
                                     side(blocks, k / a->rows, k % a->rows));
    return within;
}
