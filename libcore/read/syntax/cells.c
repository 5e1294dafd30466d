#include "read/syntax/cells.h"

#include "value/convert.h"
#include "value/field.h"
#include "value/functions.h"

void cells_init(Cells *cells, const fmpz_t modulus, Fault *fault)
{
    *cells = (Cells){.ring = fmpz_is_zero(modulus) ? &ring_integers : ring_residues(modulus),
                     .scope = scope_of_record(),
                     .fault = fault};
}

void cells_clear(Cells *cells)
{
    vector_free(cells->ring, cells->values, cells->count);
    flint_free(cells->deferred);
    flint_free(cells->positions);
    names_clear(&cells->names);
}

static void *append_zero(Cells *cells)
{
    if (cells->count == cells->capacity)
        cells->values = reserve(cells->values, &cells->capacity, FLINT_MAX(cells->count + 1, 16),
                                cells->ring->size);
    void *slot = vector_at(cells->ring, cells->values, cells->count++);
    elem_init(cells->ring, slot);
    return slot;
}

static void change_ring(Cells *cells, const Ring *ring)
{
    if (ring == cells->ring)
        return;
    Matrix row = {cells->ring, 1, cells->count, cells->count, cells->values, NULL};
    matrix_convert(&row, ring);
    cells->ring = ring;
    cells->values = row.entries;
    cells->capacity = cells->count;
}

bool cells_add_value(Cells *cells, const Gaussian *value, const char *where)
{
    if (!ring_is_modular(cells->ring)) {
        const Ring *needed = ring_narrowed(&ring_gaussians, value, 1);
        if (needed != cells->ring)
            change_ring(cells, ring_joined(cells->ring, needed));
    }
    return constant_convert(cells->ring, append_zero(cells), value, where, cells->fault);
}

static void defer(Cells *cells, Span text, bool equation)
{
    RESERVE(cells->deferred, cells->deferred_capacity, cells->deferred_count + 1);
    cells->deferred[cells->deferred_count++] = (Deferred){cells->count, text, equation};
    append_zero(cells);
}

static bool add(Cells *cells, Span text, bool equation)
{
    slong small;
    if (small_integer_value(&small, text)) {
        elem_set_integer(cells->ring, append_zero(cells), &small);
        return true;
    }
    if (span_is_empty(text))
        return FAIL_AT(cells->fault, text.start, FAULT_SYNTAX,
                       "this entry is empty; write 0 for zero");
    if (!is_rational_text(text) && (cells->irrational || has_variable(text))) {
        defer(cells, text, equation);
        return names_gather(&cells->names, text, cells->fault);
    }
    if (ring_is_modular(cells->ring) && may_name_modulus(text))
        return expression_value(append_zero(cells), cells->ring, NULL, NULL, text, equation,
                                cells->fault);
    Gaussian value;
    elem_init(&ring_gaussians, &value);
    const bool rational =
        equation ? expression_value(&value, &ring_gaussians, NULL, NULL, text, true, cells->fault)
                 : constant_value(&value, text, cells->fault);
    /* What is unsupported here may be a radical; if not, it fails again later. */
    const bool later = !rational && cells->fault->code == FAULT_UNSUPPORTED;
    cells->irrational = later && !ring_is_modular(cells->ring);
    if (later)
        defer(cells, text, equation);
    const bool read = later || (rational && cells_add_value(cells, &value, text.start));
    elem_clear(&ring_gaussians, &value);
    return read;
}

bool cells_add(Cells *cells, Span text)
{
    return add(cells, text, false);
}

bool cells_add_equation(Cells *cells, Span text)
{
    return add(cells, text, true);
}

void cells_place(Cells *cells, slong position)
{
    RESERVE(cells->positions, cells->positions_capacity, cells->count);
    cells->positions[cells->count - 1] = position;
}

/* Among numbers, radicals too, n/a is a missing value; among other names it is a quotient. */
static const Deferred *first_missing_value(const Cells *cells)
{
    const Deferred *missing = NULL;
    for (slong k = 0; k < cells->deferred_count; k++) {
        const Deferred *cell = cells->deferred + k;
        if (!cell->equation && span_is(span_trim(cell->text), "n/a"))
            missing = missing ? missing : cell;
        else if (cell->equation || has_variable(cell->text))
            return NULL;
    }
    return missing;
}

/* Adds the names that stay variables: not those with a value, but those that the value holds. */
static bool gather_free(Names *out, const Scope *scope, Span name, Fault *fault)
{
    Binding *binding = scope_binding(scope, name);
    if (!binding) {
        Element root;
        elem_init(scope->field, root);
        const bool named = scope_named_root(root, scope, name);
        elem_clear(scope->field, root);
        return named || names_add(out, name, fault);
    }
    bool done = true;
    binding->open = true;
    Span rest = binding->value;
    for (Token token; done && (token = take_token(&rest)).kind != TOKEN_END;)
        done = token.kind != TOKEN_NAME || gather_free(out, scope, token.text, fault);
    binding->open = false;
    return done;
}

static bool settle_names(Cells *cells, const Scope *scope)
{
    if (scope->binding_count == 0 && scope->definitions.length == 0)
        return true;
    Names kept = {0};
    bool done = true;
    for (slong k = 0; k < cells->names.count && done; k++)
        done = gather_free(&kept, scope, span_of(cells->names.items[k]), cells->fault);
    names_clear(&cells->names);
    cells->names = kept;
    return done;
}

/* An entry that needs a larger ring is read again in that. */
static bool evaluate(Cells *cells, Scope *scope, const Deferred *cell)
{
    for (;;) {
        const Ring *larger = NULL;
        if (expression_value(vector_at(cells->ring, cells->values, cell->index), cells->ring, scope,
                             &larger, cell->text, cell->equation, cells->fault))
            return true;
        if (!larger)
            return false;
        elem_set_si(cells->ring, vector_at(cells->ring, cells->values, cell->index), 0);
        change_ring(cells, larger);
    }
}

/* Makes the scope's field hold I, which some entry has. */
static bool adjoin_imaginary_unit(Scope *scope, Fault *fault)
{
    const Ring *larger = NULL, *field = scope->field;
    Element unit;
    elem_init(field, unit);
    const bool done = expression_value(unit, field, scope, &larger, span_of("I"), false, fault);
    elem_clear(field, unit);
    return done || larger;
}

static bool evaluate_deferred(Cells *cells)
{
    Scope own = {0}, *scope = cells->scope ? cells->scope : &own;
    const Deferred *missing = first_missing_value(cells);
    if (missing)
        return FAIL_AT(
            cells->fault, missing->text.start, FAULT_SYNTAX,
            "this value is missing; replace it with a number, or write (n)/a for the quotient");
    if (!scope_prepare(scope, &cells->ring->modulus, cells->fault) ||
        (cells->ring->generator && !adjoin_imaginary_unit(scope, cells->fault)) ||
        !settle_names(cells, scope))
        return false;
    if (cells->deferred_count == 0 && !scope->field->generator)
        return true;
    change_ring(cells, ring_symbolic(scope->field, (const char *const *)cells->names.items,
                                     cells->names.count, scope->field->is_field));
    for (slong k = 0; k < cells->deferred_count; k++)
        if (!evaluate(cells, scope, cells->deferred + k))
            return false;
    const char *function =
        function_at(0) && !scope->functions
            ? ring_first_function(ring_narrowed(cells->ring, cells->values, cells->count))
            : NULL;
    return !function ||
           FAIL(cells->fault, FAULT_UNSUPPORTED,
                "whether an expression with %.100s is zero cannot be decided, so only det and "
                "charpoly take it; write a letter or a decimal for it",
                function);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): written through the structure */
static void hand_over(Cells *cells, Matrix *out, slong rows, slong columns, slong *positions)
{
    const Ring *ring = ring_with_arguments(ring_narrowed(cells->ring, cells->values, cells->count));
    const Ring *least = cells->scope ? cells->scope->adjoined : NULL;
    change_ring(cells, least ? ring_joined(ring, least) : ring);
    *out = (Matrix){cells->ring,
                    rows,
                    columns,
                    cells->count,
                    cells->values ? cells->values : vector_new(cells->ring, 0),
                    positions};
    cells->values = NULL;
    cells->count = 0;
}

bool cells_finish(Cells *cells, Matrix *out, slong rows, slong columns)
{
    if (rows > MAX_DIMENSION || columns > MAX_DIMENSION + 1)
        return FAIL(cells->fault, FAULT_LIMIT, "there are more than 10^7 rows or columns");
    if (!evaluate_deferred(cells))
        return false;
    hand_over(cells, out, rows, columns, NULL);
    return true;
}

typedef struct {
    slong position, index;
} Placed;

static int compare_placed(const void *a, const void *b)
{
    const Placed *x = a, *y = b;
    return (x->position > y->position) - (x->position < y->position);
}

bool cells_finish_sparse(Cells *cells, Matrix *out, slong rows, slong columns)
{
    if (!evaluate_deferred(cells))
        return false;
    const Ring *ring = cells->ring;
    Placed *order = NEW(Placed, cells->count);
    slong *positions = NEW(slong, cells->count), kept = 0;
    void *sums = vector_new(ring, cells->count);
    bool sorted = true;
    for (slong k = 0; k < cells->count; k++) {
        order[k] = (Placed){cells->positions[k], k};
        sorted &= k == 0 || order[k - 1].position <= order[k].position;
    }
    if (!sorted)
        qsort(order, (size_t)cells->count, sizeof *order, compare_placed);
    for (slong k = 0; k < cells->count; k++) {
        void *sum = vector_at(ring, sums, kept);
        elem_add(ring, sum, sum, vector_at(ring, cells->values, order[k].index));
        const bool last = k + 1 == cells->count || order[k + 1].position != order[k].position;
        if (last && !elem_is_zero(ring, sum))
            positions[kept++] = order[k].position;
    }
    for (slong k = kept; k < cells->count; k++)
        elem_clear(ring, vector_at(ring, sums, k));
    vector_free(ring, cells->values, cells->count);
    cells->values = sums;
    cells->count = kept;
    flint_free(order);
    hand_over(cells, out, rows, columns, positions);
    return true;
}

bool cells_finish_polynomial(Cells *cells, Reader *reader, slong degree)
{
    Problem *problem = reader->problem;
    Matrix row = {0};
    const bool read = cells_finish_sparse(cells, &row, 1, degree + 1);
    if (read) {
        Poly *f = problem->polys + problem->poly_count++;
        poly_init(f, row.ring);
        poly_resize(f, row.count > 0 ? row.positions[row.count - 1] + 1 : 0);
        for (slong k = 0; k < row.count; k++)
            elem_swap(row.ring, poly_at(f, row.positions[k]), matrix_stored(&row, k));
        if (!problem->variable)
            problem->variable = copy_text("x", 1);
    }
    matrix_clear(&row);
    return read;
}
