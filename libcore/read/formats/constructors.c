/* The calls that make a matrix or a polynomial. A dialect's constructor is a row of this table. */
#include "read/formats/arguments.h"

typedef struct {
    const char *names; /* in any case */
    Traits traits;
} Constructor;

/* Any other call, such as transpose(...), would change its entries. */
static const Constructor constructors[] = {
    {"matrix mat array structure SparseMatrix DomainMatrix fmpz_mat fmpq_mat rtable", MAKES_MATRIX},
    {"asarray asmatrix tensor sym vector ImmutableMatrix ImmutableDenseMatrix MutableDenseMatrix "
     "mutableMatrix DM big BigInt double",
     0},
    {"nmod_mat", MAKES_MATRIX | ENDS_IN_MODULUS},
    {"Mod GF", ENDS_IN_MODULUS},
    {"rbind", MAKES_MATRIX | BINDS_ROWS},
    {"cbind", MAKES_MATRIX | BINDS_COLUMNS},
    {"Poly PurePoly poly1d Pol poly2sym", MAKES_POLYNOMIAL},
    {"Polynomial Polrev UnivariatePolynomial fmpz_poly fmpq_poly",
     MAKES_POLYNOMIAL | FROM_CONSTANT},
    {"nmod_poly", MAKES_POLYNOMIAL | FROM_CONSTANT | ENDS_IN_MODULUS},
    {0}};

static const Constructor *constructor_named(Span name)
{
    for (const Constructor *row = constructors; row->names; row++)
        if (span_is(name, row->names))
            return row;
    return NULL;
}

bool is_constructor_name(Span name)
{
    return constructor_named(name) != NULL;
}

bool is_constructor_call(Span name, Span arguments, bool spaced)
{
    if (span_is_exactly(name, "c"))
        return !spaced && span_find_outside(arguments, ",") < span_find_outside(arguments, ")");
    const Constructor *constructor = constructor_named(name);
    if (!constructor)
        return false;
    const Span line = take_line(&arguments);
    if (opens_list(span_peek(line, is_one_of(span_peek(line, 0), "'\""))))
        return true;
    /* "Matrix (3 by 3)" is a title. */
    if (spaced && !span_find(line, ","))
        return false;
    return constructor->traits & (MAKES_MATRIX | MAKES_POLYNOMIAL);
}

static bool refuse_shape(const Literal *literal, Span name)
{
    return FAIL_AT(literal->reader->fault, name.start, FAULT_SHAPE,
                   "the size given does not fit the %ld entries", literal->table.count);
}

/* The size may cut one flat list into rows, or in R into columns. */
static bool apply_shape(Literal *literal, const Arguments *arguments, bool by_columns, Span name)
{
    Table *table = &literal->table;
    slong rows = arguments->shape[0], columns = arguments->shape[1];
    if (rows < 0 && columns < 0 && !by_columns)
        return true;
    if (rows < 0)
        rows = table->count / (columns = FLINT_MAX(columns, 1));
    if (rows < 1 || table->count % rows != 0 || table->count == 0 ||
        (columns >= 0 && table->count / rows != columns) ||
        (literal->nested && table->rows > 1 && table->rows != rows))
        return refuse_shape(literal, name);
    if (!literal->nested)
        table_reshape(table, by_columns ? table->count / rows : rows);
    if (by_columns)
        table_transpose(table);
    literal->nested = true;
    return true;
}

/* Matrix(R, n, [...]) has n columns in Magma, and n rows in Sage. */
static void settle_single_size(Literal *literal, Arguments *arguments, Span name, bool assigned)
{
    const slong size = arguments->shape[0];
    if (!span_is_exactly(name, "Matrix") || literal->nested || size < 1 ||
        arguments->shape[1] >= 0 || literal->table.count / size == size)
        return;
    if (assigned || span_find(arguments->ring, "()")) {
        arguments->shape[0] = -1;
        arguments->shape[1] = size;
    }
    reader_note(literal->reader, "read %ld as the number of %s; give both sizes to settle it", size,
                arguments->shape[0] < 0 ? "columns, as Magma does" : "rows, as Sage does");
}

static bool bind(Literal *literal, Span text, Traits traits)
{
    Reader *reader = literal->reader;
    Table parts = {0};
    bool read = true;
    table_split(&parts, text, ',');
    for (Span *part = parts.cells; part != table_end(&parts) && read; part++) {
        if (is_letter(span_peek(*part, 0)))
            take_label(part);
        read = is_vector_text(*part) ? vector_split(&literal->table, *part, reader)
                                     : FAIL_AT(reader->fault, part->start, FAULT_UNSUPPORTED,
                                               "'%.*s' stands where c(...) should", SHOWN(*part));
        table_end_row(&literal->table);
    }
    table_clear(&parts);
    literal->nested = true;
    read = read && table_require_rectangle(&literal->table, reader->fault);
    if (read && (traits & BINDS_COLUMNS))
        table_transpose(&literal->table);
    return read;
}

/* Adds `(1, 2) = 5` or `(0, 1): 5`; or within `0: {1: 5}`, whose row is given, `1: 5`. */
static bool add_indexed(Literal *literal, Span dictionary, const Span *row)
{
    Table items = {0}, *table = &literal->table;
    bool read = true;
    table_split(&items, group_inside(dictionary), ',');
    for (const Span *item = items.cells; item != table_end(&items) && read; item++) {
        char *const mark = span_find_outside(*item, ":=");
        const Span key = span_trim((Span){item->start, mark});
        const Span value = span_trim((Span){FLINT_MIN(mark + 1, item->end), item->end});
        if (span_is_empty(*item))
            continue;
        if (!row && span_peek(value, 0) == '{' && span_last(value) == '}') {
            read = add_indexed(literal, value, &key);
            continue;
        }
        const slong before = table->count;
        if (row)
            table_add(table, *row);
        table_split(table,
                    span_peek(key, 0) == '(' && span_last(key) == ')' ? group_inside(key) : key,
                    ',');
        table_add(table, value);
        literal->first_index = mark < item->end && *mark == '=';
        read = table->count == before + 3 ||
               FAIL_AT(literal->reader->fault, item->start, FAULT_SYNTAX,
                       "an entry is (row, column) = value, or (row, column): value");
    }
    table_clear(&items);
    return read;
}

static bool add_dictionary(Literal *literal, const Arguments *arguments, Span name)
{
    literal->indexed = literal->nested = true;
    literal->rows = arguments->shape[0];
    literal->columns = arguments->shape[1] >= 0 ? arguments->shape[1] : literal->rows;
    if (literal->rows < 0)
        return FAIL_AT(literal->reader->fault, name.start, FAULT_SHAPE,
                       "entries that are given by index need the size before them");
    if (FLINT_MAX(literal->rows, literal->columns) > MAX_DIMENSION)
        return FAIL_AT(literal->reader->fault, name.start, FAULT_LIMIT,
                       "there are more than 10^7 rows or columns");
    return add_indexed(literal, arguments->entries, NULL);
}

static bool is_dictionary(Span text, const Arguments *arguments)
{
    if (span_peek(text, 0) != '{' || span_skip_group(text) != text.end)
        return false;
    const Span body = group_inside(text);
    return span_is_empty(body) ? arguments->shape[0] >= 0
                               : span_find_outside(body, ":=") < body.end;
}

/* NumPy maps its domain onto its window, and both are [-1, 1] unless they are given. */
static bool require_same_variable(const Arguments *arguments, Fault *fault)
{
    const Span given[2] = {arguments->domain, arguments->window};
    Gaussian *ends = vector_new(&ring_gaussians, 4);
    bool read = true;
    for (int k = 0; k < 2 && read; k++) {
        Table items = {0};
        read = list_split(&items, given[k].start ? given[k] : span_of("[-1, 1]"), fault);
        for (slong j = 0; j < FLINT_MIN(items.count, 2) && read; j++)
            read = constant_value(ends + 2 * k + j, items.cells[j], fault);
        table_clear(&items);
    }
    read = read &&
           ((elem_equal(&ring_gaussians, ends, ends + 2) &&
             elem_equal(&ring_gaussians, ends + 1, ends + 3)) ||
            FAIL_AT(fault, given[!given->start].start, FAULT_UNSUPPORTED,
                    "the domain is not the window, so the variable is scaled; print p.convert()"));
    vector_free(&ring_gaussians, ends, 4);
    return read;
}

/* poly([...]) takes roots, and Poly([...]) ascends in Julia and descends in SymPy. */
static bool require_plain_order(const Literal *literal, Span name)
{
    return !span_is(name, "poly") || literal->variable.start ||
           (*name.start == 'P' && literal->reader->options->ascending) ||
           FAIL_AT(literal->reader->fault, name.start, FAULT_UNSUPPORTED,
                   "'%.*s' of a list means different things in different systems; give the "
                   "coefficients alone, with --ascending if the constant is first",
                   SHOWN(name));
}

static bool add_entries(Literal *literal, Arguments *arguments, Span name, bool assigned)
{
    Reader *reader = literal->reader;
    const Span entries = arguments->entries;
    const bool polynomial = arguments->traits & MAKES_POLYNOMIAL, vector = is_vector_text(entries);
    if (is_dictionary(entries, arguments))
        return add_dictionary(literal, arguments, name);
    if (polynomial && !vector && !starts_literal(entries)) {
        literal->expression = entries;
        return true;
    }
    if (!(vector                       ? vector_split(&literal->table, entries, reader)
          : opens_list(*entries.start) ? literal_add_lists(literal, entries)
                                       : literal_add_value(literal, entries)))
        return false;
    if (vector)
        table_end_row(&literal->table);
    literal->ascending |= (arguments->traits & FROM_CONSTANT) != 0;
    if (polynomial)
        return require_plain_order(literal, name) &&
               require_same_variable(arguments, reader->fault);
    if (literal->indexed)
        return true;
    settle_single_size(literal, arguments, name, assigned);
    if (!apply_shape(literal, arguments, vector && !arguments->by_rows, name))
        return false;
    return literal->nested || literal->table.count <= 1 || !span_is_exactly(name, "Matrix") ||
           FAIL_AT(reader->fault, name.start, FAULT_SHAPE,
                   "a flat list is a column in SymPy and a row elsewhere; nest it, as in [[1, 2]]");
}

bool literal_add_call(Literal *literal, Span name, Span text, bool assigned)
{
    Reader *reader = literal->reader;
    const Constructor *constructor = constructor_named(name);
    Arguments arguments;
    if (span_is_exactly(name, "c")) {
        if (!wants_matrix(reader->options->wanted) && !reader->options->ascending)
            reader_note(reader, "read the highest power first; for R's polyroot, give --ascending");
        vector_add_items(&literal->table, text);
        table_end_row(&literal->table);
        return true;
    }
    if (!constructor)
        return FAIL_AT(reader->fault, name.start, FAULT_UNSUPPORTED,
                       "the function '%.*s' is not read; give the entries alone", SHOWN(name));
    if (constructor->traits & (BINDS_ROWS | BINDS_COLUMNS))
        return bind(literal, text, constructor->traits);
    /* PARI prints a matrix of one entry as Mat(5). */
    if (span_is_exactly(name, "Mat") && span_find_outside(text, ",[") == text.end &&
        !starts_literal(text)) {
        table_add(&literal->table, text);
        table_end_row(&literal->table);
        return literal->nested = true;
    }
    if (!arguments_sort(&arguments, text, constructor->traits, literal))
        return false;
    if ((constructor->traits & ENDS_IN_MODULUS) && fmpz_is_zero(&reader->problem->modulus))
        return FAIL_AT(reader->fault, name.start, FAULT_SYNTAX,
                       "'%.*s' lacks its modulus; give --mod", SHOWN(name));
    if (span_is_empty(arguments.entries))
        return FAIL_AT(reader->fault, name.start, FAULT_SYNTAX,
                       "'%.*s' needs its entries in square brackets", SHOWN(name));
    return add_entries(literal, &arguments, name, assigned);
}
