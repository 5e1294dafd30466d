/* J and P as text, where an entry may be exact, a polynomial in an eigenvalue's name, or a decimal.
 */
#include "jordan/blocks.h"

static void write_rounded(Buffer *out, const Jordan *jordan, FormEntry entry, slong digits)
{
    Decimal parts[2] = {{0}};
    root_round_value(parts, entry.q, &jordan->primaries.items[entry.eigenvalue->primary].factor,
                     &jordan->roots, entry.eigenvalue->root, digits);
    if (entry.part == WHOLE)
        decimal_write_complex(out, parts + RE, parts + IM);
    else
        decimal_write(out, parts + entry.part);
    decimal_clear(parts + RE);
    decimal_clear(parts + IM);
}

static void put_side(Node *parent, const char *key, const BlockForm *blocks, FormSide *side,
                     const FormRequest *request)
{
    const Matrix *a = blocks->jordan->a;
    Node *rows = node_put(parent, key, NODE_MATRIX, "");
    Element exact;
    elem_init(a->ring, exact);
    for (slong i = 0; i < a->rows && rows; i++) {
        Node *row = node_put_list(rows, NULL);
        for (slong j = 0; j < a->rows; j++) {
            const FormEntry entry = side(blocks, i, j);
            Buffer text = {0};
            if (entry.q->length == 0 || (!request->numeric && request->kind == FORM_JORDAN))
                poly_write(&text, entry.q, entry.eigenvalue->name);
            else if (!request->numeric && form_entry_in_field(exact, blocks, entry))
                elem_write(a->ring, &text, exact);
            else
                write_rounded(&text, blocks->jordan, entry, request->digits);
            node_put_buffer(row, NULL, &text);
        }
    }
    elem_clear(a->ring, exact);
}

static void show_chains(Node *steps, const BlockForm *blocks, const Eigenvalue *eigenvalue,
                        bool lower)
{
    const Primary *primary = blocks->jordan->primaries.items + eigenvalue->primary;
    const Matrix *chains = blocks->chains + eigenvalue->primary;
    const Matrix *heads = blocks->jordan->heads;
    const bool shared = *eigenvalue->name && !(heads && heads[eigenvalue->primary].ring);
    for (slong block = 0, first = 0; block < primary->block_count;
         first += primary->blocks[block++]) {
        const slong size = primary->blocks[block];
        Buffer start = {0};
        if (shared)
            buffer_format(&start,
                          "Divide the eigenvalue's polynomial by %.40s - %s, and put A into the "
                          "quotient. Apply that %s to the vector found for this block of size %ld.",
                          blocks->jordan->variable, eigenvalue->name,
                          size == 1 ? "once" : "as often as the block is long", size);
        else
            buffer_format(&start, "Take the vector found for this block of size %ld.", size);
        Node *step = size == 1 ? step_add(steps, "chain", "%s Up to scale, that is an eigenvector.",
                                          start.text)
                               : step_add(steps, "chain",
                                          "%s Apply A minus the eigenvalue until 0 comes. Up to "
                                          "scale, these %ld vectors are a Jordan chain, written "
                                          "with the eigenvector %s.",
                                          start.text, size, lower ? "last" : "first");
        buffer_clear(&start);
        eigenvalue_put_value(step, "eigenvalue", blocks->jordan, eigenvalue);
        Node *rows = node_put(step, "chain", NODE_MATRIX, "");
        for (slong i = 0; i < chains->columns; i++) {
            Node *row = node_put_list(rows, NULL);
            for (slong j = 0; j < size; j++)
                node_put_poly(row, NULL, matrix_at(chains, first + j, i), eigenvalue->name);
        }
    }
}

/* With all eigenvalues in the field, the check can be carried out in full. */
static void show_product(Node *step, const BlockForm *blocks)
{
    Matrix basis, inverse;
    block_form_init_in_field(&basis, blocks, block_transform_entry);
    matrix_init_inverse(&inverse, &basis);
    node_put_matrix(step, "inverse", &inverse);
    matrix_multiply(&inverse, blocks->jordan->a);
    matrix_multiply(&inverse, &basis);
    node_put_matrix(step, "product", &inverse);
    matrix_clear(&basis);
    matrix_clear(&inverse);
}

static void show_basis(Node *steps, const BlockForm *blocks, const FormRequest *request)
{
    const Jordan *jordan = blocks->jordan;
    for (const FormColumn *column = blocks->columns; column < blocks->columns + jordan->a->rows;
         column++)
        if (column->vector == 0 && column->part != IM)
            show_chains(steps, blocks, column->eigenvalue, request->lower);
    const bool in_field = jordan->count == jordan->primaries.count && !request->numeric;
    Node *step = step_add(steps, "check", "Put the chains side by side as the columns of P. %s",
                          in_field ? "Multiplying out confirms that P^-1 A P is the Jordan form J."
                                   : "Then AP = PJ, so P^-1 A P is the form J.");
    put_side(step, "transform", blocks, block_transform_entry, request);
    if (in_field)
        show_product(step, blocks);
    else
        put_side(step, "product", blocks, block_form_entry, request);
}

static void put_block_form(Node *result, const Jordan *jordan, const FormRequest *request,
                           Node *steps)
{
    FormRequest needed = *request;
    BlockForm blocks;
    needed.transform |= steps != NULL;
    block_form_init(&blocks, jordan, &needed);
    if (steps)
        show_basis(steps, &blocks, request);
    put_side(result, "matrix", &blocks, block_form_entry, request);
    if (request->transform)
        put_side(result, "transform", &blocks, block_transform_entry, request);
    block_form_clear(&blocks);
}

static void put_exact_or_rounded(Node *parent, const char *key, const Matrix *a,
                                 const FormRequest *request)
{
    if (!request->numeric) {
        node_put_matrix(parent, key, a);
        return;
    }
    Node *rows = node_put(parent, key, NODE_MATRIX, "");
    for (slong i = 0; i < a->rows; i++) {
        Node *row = node_put_list(rows, NULL);
        for (slong j = 0; j < a->columns; j++)
            node_put_rounded(row, NULL, a->ring, matrix_at(a, i, j), request->digits);
    }
}

/* A named eigenvalue of degree d fills its columns with polynomials of d coefficients, each of some
 * n·b bits. */
static bool require_room(const Jordan *jordan, const FormRequest *request, Fault *fault)
{
    const double size = (double)jordan->a->rows;
    double coefficients = 0;
    for (slong k = 0; k < jordan->primaries.count && request->transform &&
                      request->kind == FORM_JORDAN && !request->numeric;
         k++) {
        const Primary *primary = jordan->primaries.items + k;
        coefficients += size * (double)(primary->multiplicity * poly_degree(&primary->factor)) *
                        poly_bits(&primary->factor);
    }
    return require_memory(coefficients / 2 + 4 * size * size * sizeof(Node),
                          "the matrices of the result", fault);
}

bool form_put(Node *result, Jordan *jordan, const FormRequest *request, Node *steps, Fault *fault)
{
    if (!require_room(jordan, request, fault) ||
        (request->kind == FORM_REAL && !real_form_require_sides(jordan, fault)))
        return false;
    if (request->transform)
        jordan_require_generators(jordan);
    if (request->kind == FORM_JORDAN || request->kind == FORM_REAL) {
        put_block_form(result, jordan, request, steps);
        return roots_require_sound(&jordan->roots, fault);
    }
    Matrix form, basis;
    rational_form_init(&form, &basis, jordan, request->kind);
    put_exact_or_rounded(result, "matrix", &form, request);
    if (request->transform)
        put_exact_or_rounded(result, "transform", &basis, request);
    matrix_clear(&form);
    matrix_clear(&basis);
    return roots_require_sound(&jordan->roots, fault);
}
