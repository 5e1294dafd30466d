#include "read/formats/gathering.h"

#include "read/formats/quotient.h"
#include "read/syntax/doubts.h"
#include "read/syntax/labels.h"
#include "value/convert.h"

bool gathering_add(Gathering *gathering, const Span *cells, slong count, bool listed,
                   const char *where)
{
    Fault *fault = gathering->reader->fault;
    const ReadOptions *options = gathering->reader->options;
    const int most = options->wanted == WANT_POLYNOMIAL ? 1 : 2;
    if (gathering->count == most && (!options->many || gathering->reader->record->partner))
        return FAIL_AT(fault, where, FAULT_SHAPE,
                       "a record holds %s; put each further one on a line of its own, and a list "
                       "of coefficients with names in [ ]",
                       most == 1 ? "one polynomial" : "at most two polynomials");
    if (count == 0)
        return FAIL_AT(fault, where, FAULT_SHAPE,
                       "this list has no coefficients; write 0 for zero");
    RESERVE(gathering->parts, gathering->capacity, gathering->count + 1);
    gathering->parts[gathering->count++] = (Part){
        gathering->texts.count, count, listed, options->ascending || gathering->ascending, where};
    gathering->ascending = false;
    for (slong k = 0; k < count; k++)
        table_add(&gathering->texts, cells[k]);
    return true;
}

static void choose_variable(const Gathering *gathering, const Matrix *values, const char *hint,
                            bool binding)
{
    Problem *problem = gathering->reader->problem;
    const Ring *ring = values->ring;
    /* Names in a list of coefficients are parameters. */
    bool expression = false;
    for (int k = 0; k < gathering->count; k++)
        expression |= !gathering->parts[k].listed;
    const Names *written = &gathering->cells.names;
    const slong letters = ring_without_variable(ring, PI_NAME)->variables;
    const bool any =
        gathering->reader->options->any_variable && !hint && ring_variable_index(ring, "x") < 0;
    const char *only = expression && (letters == 1 || any) ? ring_first_parameter(ring) : NULL;
    /* The variable of t - t + 1 is still t. */
    if (letters == 0 && written->count == 1 && expression && strcmp(*written->items, PI_NAME) != 0)
        only = *written->items;
    const char *name = hint && (binding || !only) ? hint : only ? only : "x";
    const Span chosen = gathering->variable.start ? gathering->variable : span_of(name);
    if (!problem->variable)
        problem->variable = copy_text(chosen.start, (size_t)span_length(chosen));
}

static bool build_quotient(const Gathering *gathering, const Part *part, const Matrix *values)
{
    Reader *reader = gathering->reader;
    const bool taken = reader->options->quotients;
    if (taken && gathering->count == 1)
        return read_quotient(reader, *gathering->texts.cells, values->ring, values->entries);
    return FAIL_AT(
        reader->fault, part->where, FAULT_UNSUPPORTED,
        "%s is in a denominator, so this is no polynomial; %s", reader->problem->variable,
        taken ? "a quotient is a pair, and needs a record of its own" : "multiply it out");
}

static bool build_part(Poly *f, const Gathering *gathering, int index, const Matrix *values)
{
    const Reader *reader = gathering->reader;
    const char *variable = reader->problem->variable, *where = gathering->parts[index].where;
    const slong first = gathering->parts[index].first, count = gathering->parts[index].count;
    if (reader->options->from == &format_power_sums)
        return read_power_sums(f, gathering->parts + index, values, gathering->reader);
    if (!gathering->parts[index].listed)
        return poly_collect(f, variable, values->ring, matrix_stored(values, first)) ||
               build_quotient(gathering, gathering->parts + index, values);
    poly_resize(f, count);
    for (slong k = 0; k < count; k++)
        if (!elem_convert(f->ring,
                          poly_at(f, gathering->parts[index].ascending ? k : count - 1 - k),
                          values->ring, matrix_stored(values, first + k)))
            return FAIL_AT(reader->fault, where, FAULT_SHAPE,
                           "this list is read as coefficients, and they hold the variable %s; give "
                           "one polynomial a line, or another variable with --var",
                           variable);
    poly_trim(f);
    return true;
}

/* A label in a pair depends on the other; among more, each is judged alone. */
static void remove_labels(Gathering *gathering)
{
    const int group = gathering->count == 2 ? 2 : 1;
    for (int first = 0; first < gathering->count && gathering->texts.cells; first += group) {
        const Part *parts = gathering->parts + first;
        Span expressions[2];
        for (int k = 0; k < group; k++)
            expressions[k] = gathering->texts.cells[parts[k].first];
        settle_labels(expressions, group, gathering->reader);
        for (int k = 0; k < group; k++)
            if (!parts[k].listed)
                gathering->texts.cells[parts[k].first] = expressions[k];
    }
}

static bool evaluate_parts(Gathering *gathering)
{
    const Span *text = gathering->texts.cells;
    for (int part = 0; part < gathering->count; part++)
        for (slong k = 0; k < gathering->parts[part].count; k++)
            if (!(gathering->parts[part].listed ? cells_add : cells_add_equation)(&gathering->cells,
                                                                                  *text++))
                return false;
    return true;
}

bool gathering_finish(Gathering *gathering, bool read, const char *hint, bool binding)
{
    Problem *problem = gathering->reader->problem;
    Matrix values = {0};
    if (read)
        remove_labels(gathering);
    read = read && table_prepare(&gathering->texts, gathering->reader);
    cells_init(&gathering->cells, &problem->modulus, gathering->reader->fault);
    read = read && evaluate_parts(gathering) &&
           (gathering->count > 0 ||
            FAIL(gathering->reader->fault, FAULT_SHAPE, "there is no polynomial here")) &&
           cells_finish(&gathering->cells, &values, 1, gathering->cells.count);
    if (read) {
        choose_variable(gathering, &values, hint, binding);
        note_doubtful_names(&gathering->cells.names, gathering->reader);
    }
    if (read && gathering->count > 2) {
        flint_free(problem->polys);
        problem->polys = NEW(Poly, gathering->count);
    }
    for (int k = 0; k < gathering->count && read; k++) {
        poly_init(problem->polys + k, ring_without_variable(values.ring, problem->variable));
        problem->poly_count++;
        read = build_part(problem->polys + k, gathering, k, &values);
    }
    matrix_clear(&values);
    cells_clear(&gathering->cells);
    table_clear(&gathering->texts);
    flint_free(gathering->parts);
    return read;
}
