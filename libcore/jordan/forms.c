/* J and P as text, where an entry may be exact, a polynomial in an eigenvalue's name, or a decimal.
 */
#include "jordan/jordan.h"
#include "value/convert.h"

enum { WHOLE = -1 };

/* A square of nodes, filled in any order. An empty cell is 0. */
typedef struct {
    Node **cells;
    slong size;
} Sheet;

static void sheet_set(Sheet sheet, slong row, slong column, Buffer *text)
{
    Node holder = {0};
    node_put_buffer(&holder, NULL, text);
    sheet.cells[row * sheet.size + column] = holder.first;
}

static void sheet_put(Node *parent, const char *key, Sheet sheet)
{
    Node *rows = node_put(parent, key, NODE_MATRIX, "");
    for (slong i = 0; i < sheet.size && rows; i++) {
        Node *row = node_put_list(rows, NULL);
        for (slong j = 0; j < sheet.size; j++) {
            const Node *cell = sheet.cells[i * sheet.size + j];
            node_put(row, NULL, NODE_MATH, cell ? cell->text : "0");
        }
    }
}

static void sheet_free(Sheet sheet)
{
    for (slong k = 0; k < sheet.size * sheet.size; k++)
        node_free(sheet.cells[k]);
    flint_free(sheet.cells);
}

/* At a root a + b·I of a rational quadratic with b < 0, a is rational, and b may be. */
static bool exact_part(fmpq_t out, const Poly *q, const Poly *f, int part)
{
    if (q->length <= 1) {
        poly_coefficient(out, q, part == IM ? -1 : 0);
        return true;
    }
    if (f->length != 3 || part == WHOLE)
        return false;
    fmpq_div_2exp(out, poly_at(f, 1), 1);
    if (part == IM) {
        fmpq_mul(out, out, out);
        fmpq_sub(out, poly_at(f, 0), out);
        if (!fmpz_is_square(fmpq_numref(out)) || !fmpz_is_square(fmpq_denref(out)))
            return false;
        fmpz_sqrt(fmpq_numref(out), fmpq_numref(out));
        fmpz_sqrt(fmpq_denref(out), fmpq_denref(out));
    }
    fmpq_neg(out, out);
    fmpq_mul(out, out, poly_at(q, 1));
    if (part == RE)
        fmpq_add(out, out, poly_at(q, 0));
    return true;
}

typedef struct {
    const Jordan *jordan;
    const FormRequest *request;
    const Eigenvalue *eigenvalue;
    Sheet form, transform;
} Filling;

/* q at the eigenvalue, or one part of that. */
static void set_entry(Sheet sheet, slong row, slong column, const Poly *q, int part,
                      const Filling *job)
{
    const FormRequest *request = job->request;
    const Poly *f = &job->jordan->primaries.items[job->eigenvalue->primary].factor;
    Buffer text = {0};
    fmpq_t exact;
    fmpq_init(exact);
    if (!request->numeric && request->kind == FORM_JORDAN) {
        poly_write(&text, q, job->eigenvalue->name);
    } else if (!request->numeric && exact_part(exact, q, f, part)) {
        buffer_put_rational(&text, exact);
    } else {
        Decimal parts[2] = {{0}};
        root_round_value(parts, q, f, &job->jordan->roots, job->eigenvalue->root, request->digits);
        if (part == WHOLE)
            decimal_write_complex(&text, parts + RE, parts + IM);
        else
            decimal_write(&text, parts + part);
        decimal_clear(parts + RE);
        decimal_clear(parts + IM);
    }
    sheet_set(sheet, row, column, &text);
    fmpq_clear(exact);
}

/* A conjugate pair a ± b·I shares blocks [a, -b; b, a], on the two parts of the chains of a - b·I.
 */
static void fill_blocks(const Filling *job, const Matrix *chains, slong corner, slong width)
{
    const Primary *primary = job->jordan->primaries.items + job->eigenvalue->primary;
    const bool lower = job->request->lower;
    Poly value, negated, one;
    POLYS_INIT(primary->factor.ring, &value, &negated, &one);
    poly_set_term(&value, 1, 1);
    poly_divrem(NULL, &value, &value, &primary->factor);
    poly_neg(&negated, &value);
    poly_set_term(&one, 1, 0);
    for (slong block = 0, row = 0; block < primary->block_count; block++) {
        for (slong j = 0; j < primary->blocks[block]; j++, row++) {
            for (int part = 0; part < width; part++) {
                const slong place = corner + width * row + part;
                set_entry(job->form, place, place, &value, width == 1 ? WHOLE : RE, job);
                if (width == 2)
                    set_entry(job->form, place, place + 1 - 2L * part,
                              part == 0 ? &value : &negated, IM, job);
                if (j > 0)
                    set_entry(job->form, lower ? place : place - width,
                              lower ? place - width : place, &one, WHOLE, job);
                for (slong i = 0; i < chains->columns; i++)
                    set_entry(job->transform, i, place, matrix_at(chains, row, i),
                              width == 1 ? WHOLE : part, job);
            }
        }
    }
    POLYS_CLEAR(&value, &negated, &one);
}

static void show_chains(Node *steps, const Filling *job, const Matrix *chains)
{
    const Primary *primary = job->jordan->primaries.items + job->eigenvalue->primary;
    for (slong block = 0, first = 0; block < primary->block_count && steps;
         first += primary->blocks[block++]) {
        const slong size = primary->blocks[block];
        Node *step =
            size == 1
                ? step_add(steps, "chain",
                           "The part for this eigenvalue is an eigenvector: a block of size 1.")
                : step_add(steps, "chain",
                           "Apply A minus the eigenvalue to its part again and again. After %ld "
                           "vectors comes 0, so they "
                           "are a Jordan chain, with the eigenvector %s.",
                           size, job->request->lower ? "last" : "first");
        eigenvalue_put_value(step, "eigenvalue", job->jordan, job->eigenvalue);
        Node *rows = node_put(step, "chain", NODE_MATRIX, "");
        for (slong i = 0; i < chains->columns; i++) {
            Node *row = node_put_list(rows, NULL);
            for (slong j = 0; j < size; j++)
                node_put_poly(row, NULL, matrix_at(chains, first + j, i), job->eigenvalue->name);
        }
    }
}

/* With all eigenvalues in the field, the check can be carried out in full. */
static void show_product(Node *step, const Jordan *jordan, const Matrix *chains)
{
    Matrix rows, basis, inverse;
    matrix_init(&rows, jordan->a->ring, 0, jordan->a->rows);
    for (slong k = 0; k < jordan->count; k++)
        matrix_append_rows(&rows, chains + jordan->eigenvalues[k].primary);
    matrix_init_transpose(&basis, &rows);
    matrix_init_inverse(&inverse, &basis);
    node_put_matrix(step, "inverse", &inverse);
    matrix_multiply(&inverse, jordan->a);
    matrix_multiply(&inverse, &basis);
    node_put_matrix(step, "product", &inverse);
    matrix_clear(&rows);
    matrix_clear(&basis);
    matrix_clear(&inverse);
}

static void show_check(Node *steps, const Filling *job, const Matrix *chains)
{
    const Jordan *jordan = job->jordan;
    const bool in_field = jordan->count == jordan->primaries.count && !job->request->numeric;
    Node *step = step_add(steps, "check", "Put the chains side by side as the columns of P. %s",
                          in_field ? "Multiplying out confirms that P^-1 A P is the Jordan form J."
                                   : "Then AP = PJ, so P^-1 A P is the form J.");
    sheet_put(step, "transform", job->transform);
    if (in_field)
        show_product(step, jordan, chains);
    else
        sheet_put(step, "product", job->form);
}

static void put_block_form(Node *result, const Jordan *jordan, const FormRequest *request,
                           Node *steps)
{
    const slong size = jordan->a->rows;
    Filling job = {
        jordan, request, NULL, {NEW(Node *, size * size), size}, {NEW(Node *, size * size), size}};
    Matrix *chains = NEW(Matrix, jordan->primaries.count);
    for (slong k = 0; k < jordan->primaries.count && (request->transform || steps); k++)
        chains_init(chains + k, jordan, k, request->lower);
    for (slong k = 0, corner = 0; k < jordan->count; k++) {
        job.eigenvalue = jordan->eigenvalues + k;
        const int side =
            request->kind == FORM_REAL ? fmpz_sgn(&job.eigenvalue->root->printed[IM].mantissa) : 0;
        const slong width = side < 0 ? 2 : side == 0;
        if (width == 0)
            continue;
        fill_blocks(&job, chains + job.eigenvalue->primary, corner, width);
        show_chains(steps, &job, chains + job.eigenvalue->primary);
        corner += width * jordan->primaries.items[job.eigenvalue->primary].multiplicity;
    }
    if (steps)
        show_check(steps, &job, chains);
    sheet_put(result, "matrix", job.form);
    if (request->transform)
        sheet_put(result, "transform", job.transform);
    for (slong k = 0; k < jordan->primaries.count; k++)
        matrix_clear(chains + k);
    flint_free(chains);
    sheet_free(job.form);
    sheet_free(job.transform);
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
    if (!require_room(jordan, request, fault))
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
