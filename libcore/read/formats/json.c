/*
 * JSON objects. The members are located here, so that numerals keep their text and errors their
 * place; jansson decodes the strings and validates the members that are not read.
 */
#include "read/formats/literal.h"
#include "read/syntax/json_strings.h"

typedef struct {
    Span key, value;
} Member;

typedef struct {
    Member *members;
    slong count, capacity;
    Span text;
} Object;

/* The end of a numeral as JSON allows it, or NULL. */
static char *json_numeral_end(Span text)
{
    text.start += *text.start == '-';
    char *end = numeral_end(text);
    const Span numeral = {text.start, end};
    const char *point = span_find(numeral, ".");
    const bool valid = is_digit(span_peek(numeral, 0)) &&
                       !(*numeral.start == '0' && is_digit(span_peek(numeral, 1))) &&
                       (!point || (point + 1 < end && is_digit(point[1]))) &&
                       !span_find(numeral, " ") && !span_find(numeral, "D") &&
                       !span_find(numeral, "*");
    return valid ? end : NULL;
}

/* Copies a value without its space. jansson cannot hold long numerals, so for it they become 0. */
static void put_compact(Buffer *out, Span value, bool for_jansson)
{
    for (char *p = value.start; p < value.end;) {
        char *end = *p == '"' ? span_skip_group((Span){p, value.end}) : NULL;
        char *numeral = *p == '-' || is_digit(*p) ? json_numeral_end((Span){p, value.end}) : NULL;
        end = numeral ? numeral : end ? end : p + 1;
        if (for_jansson && numeral)
            buffer_put(out, " 0 ");
        else if (for_jansson || !is_space(*p))
            buffer_append(out, p, end - p);
        p = end;
    }
}

static bool is_plain_string(Span value)
{
    bool plain = span_length(value) >= 2 && *value.start == '"' && span_last(value) == '"';
    for (const char *p = value.start + 1; p < value.end - 1 && plain; p++)
        plain = (uint8_t)*p >= ' ' && *p != '\\' && *p != '"';
    return plain;
}

static bool validate(Span value, Fault *fault)
{
    if (is_plain_string(value) || json_numeral_end(value) == value.end)
        return true;
    Buffer text = {0};
    put_compact(&text, value, true);
    json_t *parsed = json_load_span(text.text, text.length, value.start, fault);
    buffer_clear(&text);
    json_decref(parsed);
    return parsed != NULL;
}

static bool take_member(Member *member, Span *rest, Fault *fault)
{
    char *key_end = span_peek(*rest, 0) == '"' ? span_skip_group(*rest) : NULL;
    if (!key_end)
        return FAIL_AT(fault, rest->start, FAULT_SYNTAX,
                       "a name in double quotes should stand here in a JSON object");
    if (!json_decode_string(&member->key, (Span){rest->start, key_end}, fault))
        return false;
    *rest = span_trim((Span){key_end, rest->end});
    if (span_peek(*rest, 0) != ':')
        return FAIL_AT(fault, rest->start, FAULT_SYNTAX,
                       "a colon should follow the name in a JSON object");
    rest->start++;
    char *stop = span_find_outside(*rest, ",}");
    member->value = span_trim((Span){rest->start, stop});
    rest->start = stop;
    return !span_is_empty(member->value) ||
           FAIL_AT(fault, stop, FAULT_SYNTAX, "a value should follow the colon in a JSON object");
}

static const Member *find_key(const Object *object, Span key)
{
    for (slong k = 0; k < object->count; k++)
        if (span_equal(object->members[k].key, key))
            return object->members + k;
    return NULL;
}

static bool require_distinct_keys(const Object *object, Fault *fault)
{
    /* Repeats are looked for only among the first members, which keeps this linear. */
    enum { COMPARED = 64 };
    const Object first = {.members = object->members, .count = FLINT_MIN(object->count, COMPARED)};
    for (slong k = 0; k < object->count; k++) {
        const Member *member = object->members + k, *same = find_key(&first, member->key);
        if (same && same != member)
            return FAIL_AT(fault, member->key.start, FAULT_SYNTAX,
                           "the field \"%.*s\" is given twice", SHOWN(member->key));
    }
    return true;
}

/* The members before a fault are kept, so that the error can have its id. */
static bool object_scan(Object *object, Span text, Fault *fault)
{
    *object = (Object){.text = text};
    Span rest = span_trim((Span){text.start + 1, text.end});
    while (span_peek(rest, 0) != '}') {
        RESERVE(object->members, object->capacity, object->count + 1);
        if (!take_member(object->members + object->count, &rest, fault))
            return false;
        if (span_is_empty(rest))
            return FAIL_AT(fault, text.start, FAULT_SYNTAX,
                           "this JSON object, or a bracket or quote within it, is never closed");
        object->count++;
        rest = span_trim((Span){rest.start + (*rest.start == ','), rest.end});
    }
    if (span_length(rest) != 1)
        return FAIL_AT(fault, rest.start + 1, FAULT_SYNTAX, "there is more after the JSON object");
    return require_distinct_keys(object, fault);
}

static const Member *find(const Object *object, const char *key)
{
    const Member *member = find_key(object, span_of(key));
    return member && span_is(member->value, "null") ? NULL : member;
}

static bool scalar_of(Span *out, const Member *member, Fault *fault)
{
    *out = member->value;
    return item_unquote(out, fault);
}

static bool read_triple(Cells *cells, Span triple, slong rows, slong columns, Fault *fault)
{
    Table parts = {0};
    slong i, j;
    const bool read =
        ((span_peek(triple, 0) == '[' && list_split(&parts, triple, fault) && parts.count == 3) ||
         FAIL_AT(fault, triple.start, FAULT_SYNTAX, "a sparse entry is [row, column, value]")) &&
        index_value(&i, cell_unquoted(parts.cells[0]), rows, "the row", fault) &&
        index_value(&j, cell_unquoted(parts.cells[1]), columns, "the column", fault) &&
        item_unquote(parts.cells + 2, fault) && cells_add(cells, parts.cells[2]);
    if (read)
        cells_place(cells, i * columns + j);
    table_clear(&parts);
    return read;
}

static bool read_sparse(Reader *reader, const Object *object)
{
    Fault *fault = reader->fault;
    const Member *row_count = find(object, "rows"), *column_count = find(object, "columns");
    const Member *entries = find(object, "entries");
    if (!row_count || !column_count || !entries || *entries->value.start != '[')
        return FAIL_AT(fault, object->text.start, FAULT_SYNTAX,
                       "a sparse matrix needs \"rows\", \"columns\" and a list of \"entries\"");
    slong rows, columns;
    Table triples = {0};
    Cells cells;
    cells_init(&cells, &reader->problem->modulus, fault);
    bool read =
        count_value(&rows, cell_unquoted(row_count->value), MAX_DIMENSION, "\"rows\"", fault) &&
        count_value(&columns, cell_unquoted(column_count->value), MAX_DIMENSION, "\"columns\"",
                    fault) &&
        list_split(&triples, entries->value, fault);
    for (slong k = 0; k < triples.count && read; k++)
        read = read_triple(&cells, triples.cells[k], rows, columns, fault);
    read = read && cells_finish_sparse(&cells, &reader->problem->matrix, rows, columns);
    cells_clear(&cells);
    table_clear(&triples);
    return read;
}

static bool read_matrix_value(Reader *reader, Span value)
{
    if (*value.start != '{')
        return item_unquote(&value, reader->fault) &&
               (starts_literal(value) ||
                FAIL_AT(reader->fault, value.start, FAULT_SHAPE,
                        "this field should be a matrix: a list of rows")) &&
               read_matrix_literal(reader, value);
    Object sparse;
    const bool read = object_scan(&sparse, value, reader->fault) && read_sparse(reader, &sparse);
    flint_free(sparse.members);
    return read;
}

/* --field takes a name, or a path such as solution.matrix. */
static bool follow_path(Member *found, const Object *object, const char *path, Fault *fault)
{
    const Member *member = find(object, path);
    const char *dot = strchr(path, '.');
    if (member) {
        *found = *member;
        return true;
    }
    member = dot ? find_key(object, (Span){(char *)path, (char *)dot}) : NULL;
    if (!member || *member->value.start != '{')
        return FAIL_AT(fault, object->text.start, FAULT_SHAPE,
                       "this record has no field \"%.100s\"; check --field", path);
    Object inner;
    const bool read =
        object_scan(&inner, member->value, fault) && follow_path(found, &inner, dot + 1, fault);
    flint_free(inner.members);
    return read;
}

static bool find_payload(Member *payload, const Object *object, Reader *reader)
{
    static const char *const polynomial_keys[] = {
        "polynomials", "polynomial", "coefficients", "det", "gcd", "resultant", NULL};
    const bool matrix = wants_matrix(reader->options->wanted);
    if (reader->options->field)
        return follow_path(payload, object, reader->options->field, reader->fault);
    const Member *member = matrix ? find(object, "matrix") : NULL;
    for (const char *const *key = polynomial_keys; *key && !matrix && !member; key++)
        member = find(object, *key);
    if (member || (matrix && find(object, "entries"))) {
        *payload = member ? *member : (Member){.value = object->text};
        return true;
    }
    if (!matrix && find(object, "matrix"))
        return reader_refuse_matrix(reader, object->text.start);
    return FAIL_AT(reader->fault, object->text.start, FAULT_SHAPE,
                   "this record has no field %s; name another with --field",
                   matrix ? "\"matrix\"" : "\"polynomial\" or \"coefficients\"");
}

static bool check_others(const Object *object, Span payload, Fault *fault)
{
    for (const Member *member = object->members; member < object->members + object->count;
         member++) {
        const bool holds_payload =
            payload.start >= member->value.start && payload.start < member->value.end;
        if (!holds_payload && !validate(member->value, fault))
            return false;
    }
    return true;
}

/* The fault takes the earlier error's code and message, for the formats that are not JSON. */
static bool pass_on(Reader *reader, const Object *object, Span error)
{
    Object details = {0};
    Fault *fault = reader->fault;
    Span code = {0}, message = error;
    if (!check_others(object, (Span){0}, fault))
        return false;
    if (span_find(object->text, "\n"))
        put_compact(&reader->problem->upstream, object->text, false);
    else
        buffer_append(&reader->problem->upstream, object->text.start, span_length(object->text));
    if (*error.start == '{' && object_scan(&details, error, fault)) {
        if (find(&details, "code"))
            scalar_of(&code, find(&details, "code"), fault);
        if (find(&details, "message"))
            scalar_of(&message, find(&details, "message"), fault);
    }
    flint_free(details.members);
    FaultCode found = FAULT_SYNTAX;
    while (found < FAULT_INTERNAL && !span_is(code, fault_code_name(found)))
        found++;
    return FAIL(fault, found, "passed on from earlier in the pipe: %.*s",
                (int)FLINT_MIN(span_length(message), 400), message.start);
}

static bool read_variable(char **name, const Object *object, Fault *fault)
{
    const Member *member = find(object, "variable");
    Span text;
    if (!member)
        return true;
    if (!scalar_of(&text, member, fault))
        return false;
    if (!is_variable_name(text))
        return FAIL_AT(fault, text.start, FAULT_SYNTAX, "'%.*s' cannot be a variable", SHOWN(text));
    *name = copy_text(text.start, (size_t)span_length(text));
    return true;
}

static bool read_adjoined(const Object *object, Fault *fault)
{
    const Member *member = find(object, "adjoin");
    Table items = {0};
    if (!member)
        return true;
    bool read = true;
    if (*member->value.start == '[')
        read = list_split(&items, member->value, fault);
    else
        table_add(&items, member->value);
    for (slong k = 0; k < items.count && read; k++)
        if ((read = item_unquote(items.cells + k, fault)))
            scope_request(items.cells[k]);
    table_clear(&items);
    return read;
}

static bool read_members(Reader *reader, const Object *object)
{
    Fault *fault = reader->fault;
    Problem *problem = reader->problem;
    const Member *error = find(object, "error"), *modulus = find(object, "modulus");
    Member payload;
    /* A user's record may have an "error" of its own beside the data, such as an error bar. */
    if (error && (find(object, "tool") ||
                  (*error->value.start == '{' && !find_payload(&payload, object, reader))))
        return pass_on(reader, object, error->value);
    Span text;
    char *variable = NULL;
    bool read =
        find_payload(&payload, object, reader) && check_others(object, payload.value, fault) &&
        (!modulus || (scalar_of(&text, modulus, fault) && reader_set_modulus(reader, text))) &&
        read_adjoined(object, fault) && read_variable(&variable, object, fault);
    if (read && wants_matrix(reader->options->wanted)) {
        if (variable && !problem->variable)
            problem->variable = copy_text(variable, strlen(variable));
        read = read_matrix_value(reader, payload.value);
    } else if (read) {
        const ListMeaning meaning = span_is(payload.key, "polynomials")    ? LIST_OF_POLYNOMIALS
                                    : span_is(payload.key, "coefficients") ? LIST_OF_COEFFICIENTS
                                                                           : LIST_GUESS;
        /* A resultant is free of the record's variable, and a determinant may be. */
        read = read_polynomials(reader, payload.value, meaning, variable,
                                !span_is(payload.key, "det resultant discriminant"));
    }
    flint_free(variable);
    return read;
}

static bool read_json(Reader *reader, Span text)
{
    Object object;
    Fault ignored;
    span_blank_comments(text, "#");
    text = span_trim(text);
    const bool scanned = object_scan(&object, text, reader->fault);
    const Member *id = find_key(&object, span_of("id"));
    if (id && validate(id->value, &ignored)) {
        put_compact(&reader->problem->id, id->value, false);
        if (reader->on_id)
            reader->on_id(&reader->problem->id);
    }
    const bool read =
        require_shallow(text, reader->fault) && scanned && read_members(reader, &object);
    flint_free(object.members);
    return read;
}

const Format format_json = {
    .name = "json", .matrices = true, .polynomials = true, .streamed = true, .read = read_json};
