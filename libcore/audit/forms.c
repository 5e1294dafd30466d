/* The form J and the transform P that jordan prints: J is as the eigenvalues say, and A·P = P·J. */
#include "audit/spectrum.h"
#include "jordan/balls.h"
#include "jordan/blocks.h"
#include "jordan/parameters.h"
#include "value/convert.h"

Node **audit_entries_new(const Node *rows, slong size)
{
    Node **entries = NEW(Node *, size * size);
    bool square = rows && node_length(rows) == size;
    slong count = 0;
    for (const Node *row = square ? rows->first : NULL; row && (square = node_length(row) == size);
         row = row->next)
        for (Node *entry = row->first; entry; entry = entry->next)
            entries[count++] = entry;
    if (!square)
        flint_free(entries);
    return square ? entries : NULL;
}

typedef struct {
    Audit *audit;
    Spectrum *spectrum;
    const FormRequest *request;
    Node **form, **transform; /* the second is NULL if it was not printed */
    slong size, precision;
    Matrix *parts; /* with parameters: the coefficients of the chains, once for each primary */
} Print;

/* The Jordan blocks of one eigenvalue, which is `value` in `ring`. */
static void blocks_init(Matrix *blocks, const Ring *ring, const void *value, const Primary *primary,
                        bool lower)
{
    matrix_init(blocks, ring, primary->multiplicity, primary->multiplicity);
    matrix_add_to_diagonal(blocks, value);
    for (slong block = 0, i = 0; block < primary->block_count; block++)
        for (slong j = 0; j < primary->blocks[block]; j++, i++)
            if (j > 0)
                elem_set_si(ring, lower ? matrix_at(blocks, i, i - 1) : matrix_at(blocks, i - 1, i),
                            1);
}

/* Reads columns whose entries are polynomials in the eigenvalue's name. */
static bool columns_init(Matrix *out, Node **entries, slong size, slong corner, slong width,
                         const Ring *field)
{
    bool read = true;
    matrix_init(out, field, size, width);
    for (slong k = 0; k < out->count && read; k++) {
        Poly *entry = matrix_stored(out, k);
        read = audit_poly(entry, entries[k / width * size + corner + k % width], field->names[0]) &&
               entry->length < field->minimal.length;
    }
    return read;
}

/* With parameters, conjugates share their chains. Then det P is that of all the coefficients, up to
 * differences of eigenvalues. */
static bool are_conjugate_chains(const Print *print, const Eigenvalue *eigenvalue,
                                 const Matrix *chains)
{
    Matrix rows, own, *shared = print->parts + eigenvalue->primary;
    matrix_init_transpose(&rows, chains);
    matrix_init(&own, chains->ring->base, 0, print->size);
    matrix_append_coefficients(&own, &rows, poly_degree(&chains->ring->minimal));
    const bool same = !shared->ring || matrix_equal(shared, &own);
    matrix_replace(shared, &own);
    matrix_clear(&rows);
    return same;
}

/* Chains of different eigenvalues are independent, so P is checked for one at a time, in its field.
 */
static bool are_exact_chains(const Print *print, const Eigenvalue *eigenvalue, slong corner)
{
    const Primary *primary = print->spectrum->primaries.items + eigenvalue->primary;
    const Ring *field =
        ring_extension(&primary->factor, *eigenvalue->name ? eigenvalue->name : ROOT_NAME);
    const slong width = primary->multiplicity;
    Matrix blocks, expected, form, chains = {0}, left = {0};
    Poly root;
    poly_init(&root, field->base);
    poly_set_root(&root, &primary->factor);
    blocks_init(&blocks, field, &root, primary, print->request->lower);
    matrix_init(&expected, field, print->size, width);
    matrix_paste(&expected, corner, 0, &blocks);
    bool held = columns_init(&form, print->form, print->size, corner, width, field) &&
                matrix_equal(&form, &expected);
    if (held && print->transform) {
        held = columns_init(&chains, print->transform, print->size, corner, width, field) &&
               (print->parts ? are_conjugate_chains(print, eigenvalue, &chains)
                : width == 1 ? !matrix_is_zero(&chains)
                             : matrix_rank(&chains) == width);
        matrix_init_convert(&left, field, print->spectrum->a);
        matrix_multiply(&left, &chains);
        matrix_multiply(&chains, &blocks);
        held = held && matrix_equal(&left, &chains);
    }
    poly_clear(&root);
    Matrix *const all[] = {&blocks, &expected, &form, &chains, &left};
    for (size_t k = 0; k < sizeof all / sizeof(Matrix *); k++)
        matrix_clear(all[k]);
    return held;
}

/* The columns for each vector of a chain: a real form has two for a - b·I, and none for a + b·I. */
static slong block_width(const Print *print, slong index)
{
    if (print->request->kind != FORM_REAL)
        return 1;
    return 1 - fmpz_sgn(&print->spectrum->eigenvalues[index].root->printed[IM].mantissa);
}

/* A real form has [a, -b; b, a] where the pair a ± b·I would stand, with b > 0. */
static void set_expected_blocks(acb_ptr form, const Print *print)
{
    const Spectrum *spectrum = print->spectrum;
    const slong size = print->size, shift = print->request->lower ? 1 : size;
    acb_t value;
    acb_init(value);
    for (slong k = 0, i = 0; k < spectrum->count; k++) {
        Root *root = spectrum->eigenvalues[k].root;
        const Primary *primary = spectrum->primaries.items + spectrum->eigenvalues[k].primary;
        const slong width = block_width(print, k);
        root_enclose(value, &spectrum->roots, root, print->precision);
        for (slong block = 0; block < primary->block_count; block++) {
            for (slong j = 0; j < width * primary->blocks[block]; j++, i++) {
                acb_ptr diagonal = form + i * (size + 1);
                acb_set(diagonal, value);
                if (width == 2) {
                    arb_mul_si(acb_realref(diagonal + (j % 2 ? -1 : 1)), acb_imagref(value),
                               j % 2 ? -1 : 1, print->precision);
                    arb_zero(acb_imagref(diagonal));
                }
                if (j >= width)
                    acb_one(diagonal - width * shift);
            }
        }
    }
    acb_clear(value);
}

bool audit_rounded_square(acb_ptr out, const Node *rows, slong size, slong digits)
{
    Node **entries = audit_entries_new(rows, size);
    bool read = entries != NULL;
    for (slong k = 0; k < size * size && read; k++)
        read = audit_rounded(out + k, entries[k], digits);
    flint_free(entries);
    return read;
}

/* The real form keeps exact what is in the field. A rational entry may be that or a decimal, and
 * lies within its ball either way. */
static bool read_mixed(acb_ptr balls, Node **entries, const Print *print)
{
    const Ring *field = print->spectrum->a->ring;
    Element exact;
    bool read = true;
    elem_init(field, exact);
    for (slong k = 0; k < print->size * print->size && read; k++)
        read = audit_rounded(balls + k, entries[k], print->request->digits) ||
               (!print->request->numeric && audit_element(exact, entries[k], field) &&
                elem_enclose(balls + k, field, exact, print->precision));
    elem_clear(field, exact);
    return read;
}

static bool are_independent(acb_srcptr p, const Print *print, slong corner, slong width)
{
    acb_ptr columns = _acb_vec_init(print->size * width);
    for (slong i = 0; i < print->size; i++)
        _acb_vec_set(columns + i * width, p + i * print->size + corner, width);
    const bool independent = balls_are_independent(columns, print->size, width, print->precision);
    _acb_vec_clear(columns, print->size * width);
    return independent;
}

/* Chains of different eigenvalues are independent, however close their decimals are. */
static bool is_seen_regular(acb_srcptr p, const Print *print)
{
    const Spectrum *spectrum = print->spectrum;
    if (print->request->kind == FORM_FROBENIUS || print->request->kind == FORM_PRIMARY)
        return balls_are_independent(p, print->size, print->size, print->precision);
    bool regular = true;
    for (slong k = 0, corner = 0; k < spectrum->count && regular; k++) {
        const slong width =
            block_width(print, k) *
            spectrum->primaries.items[spectrum->eigenvalues[k].primary].multiplicity;
        regular = width == 0 || are_independent(p, print, corner, width);
        corner += width;
    }
    return regular;
}

/* With too few digits to show that P is regular, it must be what some proved basis rounds to. */
static bool is_rounded_basis(const Print *print, const JordanMethod *method)
{
    Node *anew = node_new(NODE_OBJECT);
    Jordan jordan;
    Fault *const fault = print->audit->fault;
    bool same = jordan_init(&jordan, print->spectrum->a, method, print->audit->variable,
                            print->request->digits, NULL, fault) &&
                jordan_verify(&jordan, print->request, fault) &&
                form_put(anew, &jordan, print->request, NULL, fault);
    Node **entries = audit_entries_new(node_find(anew, "transform"), print->size);
    for (slong k = 0; k < print->size * print->size && same; k++)
        same = strcmp(entries[k]->text, print->transform[k]->text) == 0;
    flint_free(entries);
    jordan_clear(&jordan);
    node_free(anew);
    return same;
}

static bool is_regular(acb_srcptr p, const Print *print)
{
    bool regular = is_seen_regular(p, print);
    for (const JordanMethod *method = jordan_methods; method->name && !regular; method++)
        regular = is_rounded_basis(print, method);
    return regular;
}

/* Whether A·P - P·J can be zero within the rounding of P, and P is regular. */
static bool is_rounded_transform(const Print *print, acb_srcptr form)
{
    const slong size = print->size, count = size * size;
    const Matrix *a = print->spectrum->a;
    acb_ptr p = _acb_vec_init(2 * count + 1), entries = p + count, sum = entries + count;
    bool held = read_mixed(p, print->transform, print);
    for (slong k = 0; k < count; k++)
        elem_get_ball(entries + k, a->ring, matrix_stored(a, k), print->precision);
    for (slong j = 0; j < size && held; j++) {

        for (slong i = 0; i < size && held; i++) {
            acb_dot(sum, NULL, false, entries + i * size, 1, p + j, size, size, print->precision);
            acb_dot(sum, sum, true, p + i * size, 1, form + j, size, size, print->precision);
            held = acb_contains_zero(sum);
        }
    }
    held = held && is_regular(p, print);
    _acb_vec_clear(p, 2 * count + 1);
    return held;
}

/* `exact` is the form if it is a rational one, else NULL. */
static bool is_rounded_form(const Print *print, const Matrix *exact)
{
    const slong count = print->size * print->size;
    acb_ptr expected = _acb_vec_init(2 * count + 1), printed = expected + count;
    for (slong k = 0; k < count && exact; k++)
        elem_get_ball(expected + k, exact->ring, matrix_stored(exact, k), print->precision);
    if (!exact)
        set_expected_blocks(expected, print);
    bool held = read_mixed(printed, print->form, print);
    for (slong k = 0; k < count && held; k++)
        held = acb_overlaps(printed + k, expected + k);
    held = held && (!print->transform || is_rounded_transform(print, expected));
    _acb_vec_clear(expected, 2 * count + 1);
    return held;
}

static bool is_form_in_field(const Print *print, const Node *object, const Matrix *expected)
{
    const Matrix *a = print->spectrum->a;
    Matrix form, basis = {0};
    const bool held = audit_matrix(&form, audit_find(print->audit, object, "matrix"), a->ring,
                                   a->rows, a->rows) &&
                      matrix_equal(&form, expected) &&
                      (!print->transform ||
                       (audit_matrix(&basis, audit_find(print->audit, object, "transform"), a->ring,
                                     a->rows, a->rows) &&
                        matrices_are_similar(a, &basis, &form) &&
                        (!print->parts || assume_regular(&print->spectrum->needed, &basis))));
    matrix_clear(&form);
    matrix_clear(&basis);
    return held;
}

/* The Frobenius and the primary form; and the real one, where parameters leave it no decimals. */
static bool is_rational_form(const Print *print, const Node *object)
{
    const Spectrum *spectrum = print->spectrum;
    const Jordan layout = {.a = spectrum->a,
                           .primaries = spectrum->primaries,
                           .eigenvalues = spectrum->eigenvalues,
                           .count = spectrum->count};
    Matrix expected, unused = {0};
    bool held = true;
    if (print->request->kind == FORM_REAL) {
        BlockForm blocks;
        if (!real_form_require_sides(&layout, print->audit->fault))
            return false;
        block_form_init(&blocks, &layout,
                        &(FormRequest){.kind = FORM_REAL, .lower = print->request->lower});
        held = block_form_init_in_field(&expected, &blocks, block_form_entry);
        block_form_clear(&blocks);
    } else {
        rational_form_init(&expected, &unused, &layout, print->request->kind);
    }
    held = held && (print->request->numeric ? is_rounded_form(print, &expected)
                                            : is_form_in_field(print, object, &expected));
    matrix_clear(&expected);
    matrix_clear(&unused);
    return held;
}

static bool is_exact_form(const Print *print)
{
    Spectrum *spectrum = print->spectrum;
    bool held = true;
    for (slong k = 0, corner = 0; k < spectrum->count && held; k++) {
        held = are_exact_chains(print, spectrum->eigenvalues + k, corner);
        corner += spectrum->primaries.items[spectrum->eigenvalues[k].primary].multiplicity;
    }
    if (!held || !print->parts || !print->transform)
        return held;
    Matrix all;
    matrix_init(&all, spectrum->a->ring, 0, print->size);
    for (slong k = 0; k < spectrum->primaries.count; k++)
        matrix_append_rows(&all, print->parts + k);
    held = assume_regular(&spectrum->needed, &all);
    matrix_clear(&all);
    return held;
}

bool audit_form(Audit *audit, const Node *object, Spectrum *spectrum, const FormRequest *request)
{
    const slong size = spectrum->a->rows;
    const Print print = {
        audit,
        spectrum,
        request,
        audit_entries_new(audit_find(audit, object, "matrix"), size),
        request->transform ? audit_entries_new(audit_find(audit, object, "transform"), size) : NULL,
        size,
        digits_to_bits(request->digits) + FLINT_BITS,
        assumptions_apply(&spectrum->needed) ? NEW(Matrix, spectrum->primaries.count) : NULL};
    bool held = print.form && (print.transform || !request->transform);
    if (request->kind == FORM_FROBENIUS || request->kind == FORM_PRIMARY ||
        (request->kind == FORM_REAL && print.parts))
        held = held && is_rational_form(&print, object);
    else if (request->numeric || request->kind == FORM_REAL)
        held = held && is_rounded_form(&print, NULL);
    else
        held = held && is_exact_form(&print);
    for (slong k = 0; k < spectrum->primaries.count && print.parts; k++)
        matrix_clear(print.parts + k);
    flint_free(print.parts);
    flint_free(print.form);
    flint_free(print.transform);
    return held;
}
