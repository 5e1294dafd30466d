/* A matrix whose lines each stand between brackets or bars: in two dimensions, or a row each. */
#include "read/formats/layouts.h"
#include "read/syntax/canvas.h"

typedef struct {
    Span body;
    char border;
    bool labelled;
    bool graded; /* Macaulay2's label, or its degrees such as {-2} */
} Line;

static bool split_line(Line *line, Span text)
{
    text = span_trim(text);
    const bool numbered = span_peek(text, 0) == 'o' && is_digit(span_peek(text, 1));
    *line = (Line){.labelled = take_label(&text)};
    char *const degrees = span_peek(text, 0) == '{' ? span_skip_group(text) : NULL;
    text = span_trim((Span){degrees ? degrees : text.start, text.end});
    line->border = span_peek(text, 0);
    line->graded = line->border == '|' && (degrees || (numbered && line->labelled));
    line->body = (Span){text.start + 1, text.end - 1};
    if (line->border == '|')
        return span_length(text) > 1 && span_last(text) == '|';
    if (degrees || !is_one_of(line->border, "[(") || span_skip_group(text) != text.end ||
        span_is_empty(line->body) || span_find(line->body, "[") || span_find(line->body, "\""))
        return false;
    /* (2+3j) is a complex number in Python, and (1,2) in Octave and C++. */
    if (line->border == '(' && span_last(line->body) == 'j' && !span_find(line->body, " "))
        return false;
    const char *const stop = span_find_outside(line->body, ",;");
    return stop == line->body.end || (line->border == '(' && stop[0] == ',' && stop[1] == ' ');
}

/* `----` or `--+--`, from border to border. */
static bool is_rule(Span body)
{
    for (const char *p = body.start; p < body.end; p++)
        if (!is_one_of(*p, "-+"))
            return false;
    return span_find(body, "-") != NULL;
}

/* Maxima leaves a space within both borders, and two between columns. */
static bool is_padded(Span body)
{
    return span_peek(body, 0) == ' ' && span_last(body) == ' ';
}

/* A table's rule, as in Markdown, or the bars between its cells. */
static bool is_table_line(Span body)
{
    body = span_trim(body);
    return span_find(body, "|") || is_rule((Span){body.start + (span_peek(body, 0) == ':'),
                                                  body.end - (span_last(body) == ':')});
}

/* Not just names side by side, which are a row. */
static bool has_arithmetic(Span body)
{
    for (Token token; (token = take_token(&body)).kind != TOKEN_END;)
        if (token.kind != TOKEN_NAME)
            return true;
    return false;
}

static char *measure_bordered(Lookahead *ahead, const ReadOptions *options)
{
    (void)options;
    Span text;
    Line first, line;
    if (!lookahead_take(ahead, &text) ||
        (is_lone_label(text) && !lookahead_take_filled(ahead, &text)) ||
        !split_line(&first, text) || (first.border == '|' && is_table_line(first.body)))
        return NULL;
    char *end = text.end;
    const bool centred = span_starts_with(text, "     ") || span_find(text, "%i");
    slong count = 1, labels = first.labelled;
    bool more;
    while ((more = lookahead_take(ahead, &text)) && split_line(&line, text) &&
           line.border == first.border && (labels += line.labelled) < 2) {
        if (count++ == 1 && first.border == '|' && is_table_line(line.body))
            return NULL;
        end = text.end;
    }
    /* Rows with comments or commas among them are a literal, and a bar that goes on is a table. */
    text = span_trim(text);
    if (more && first.border == '[' &&
        (span_is_comment(text) ||
         (span_peek(text, 0) == '[' && !span_find(text, ";") && span_peek(text, 1) != '[')))
        return NULL;
    if (count > 1 || first.border == '|')
        return end;
    if (first.border == '(') {
        Table cells = {0};
        table_split(&cells, first.body, ' ');
        end = cells.count > 1 ? end : NULL;
        table_clear(&cells);
        return end;
    }
    if (!is_padded(first.body) ||
        !(span_find(span_trim(first.body), "  ") || (centred && has_arithmetic(first.body))))
        return NULL;
    /* PARI's rows have an empty line between them. */
    return more && span_is_empty(text) && lookahead_take(ahead, &text) && split_line(&line, text) &&
                   !line.labelled
               ? NULL
               : end;
}

/* The next run of rows or of columns that are not blank; columns have two blank ones between. */
static bool take_run(slong *start, slong *end, const Canvas *canvas, bool columns)
{
    const slong size = columns ? canvas->width : canvas->height, gap = columns ? 2 : 1;
    slong blanks = 0, k = *end;
    for (*start = -1; k < size && (*start < 0 || blanks < gap); k++) {
        const Box box =
            columns ? (Box){0, canvas->height, k, k + 1} : (Box){k, k + 1, 0, canvas->width};
        blanks = canvas_is_blank(canvas, box) ? blanks + 1 : 0;
        *start = *start < 0 && blanks == 0 ? k : *start;
    }
    *end = k - blanks;
    return *start >= 0;
}

/* Writes the entries with commas between them, and a line for each row. */
static bool flatten_cells(Buffer *out, const Table *bodies, Spacing spacing)
{
    Canvas canvas;
    Box *columns = NULL, box = {0};
    slong count = 0, capacity = 0;
    bool read = true;
    canvas_init(&canvas, bodies->cells, bodies->count);
    while (take_run(&box.left, &box.right, &canvas, true)) {
        RESERVE(columns, capacity, count + 1);
        columns[count++] = box;
    }
    while (read && take_run(&box.top, &box.bottom, &canvas, false)) {
        for (slong k = 0; k < count && read; k++) {
            read = canvas_flatten(out, &canvas,
                                  (Box){box.top, box.bottom, columns[k].left, columns[k].right},
                                  spacing);
            buffer_put_char(out, k + 1 < count ? ',' : '\n');
        }
    }
    flint_free(columns);
    canvas_clear(&canvas);
    return read && count > 0;
}

typedef struct {
    Table bodies;
    char border;
    slong widest;
    bool padded, spaced; /* all lines are padded; some are blank */
    bool stacked;        /* two lines that are not blank touch */
    bool colliding, ruled;
} Print;

static bool print_init(Print *print, Span text, Reader *reader)
{
    *print = (Print){.padded = true};
    Span before = {0};
    for (Line line; !span_is_empty(text);) {
        const Span whole = span_trim(take_line(&text));
        if (span_is_empty(whole) || is_lone_label(whole))
            continue;
        if (!split_line(&line, whole))
            return FAIL_AT(reader->fault, whole.start, FAULT_SYNTAX,
                           "this matrix was cut at the edge of the screen, and a piece is missing");
        const bool blank = span_is_empty(span_trim(line.body));
        print->border = line.border;
        print->padded &= is_padded(line.body);
        print->spaced |= blank;
        print->stacked |= !blank && before.start;
        print->colliding |= lines_collide(before, line.body);
        print->ruled |= is_rule(line.body);
        print->widest = FLINT_MAX(print->widest, span_length(line.body));
        reader->compact |= line.graded;
        table_add(&print->bodies, line.body);
        before = blank ? (Span){0} : line.body;
    }
    return true;
}

static bool split_flat(Table *table, const Print *print, Reader *reader)
{
    Buffer plain = {0};
    const bool read =
        flatten_cells(&plain, &print->bodies, print->padded ? SPACING_PRODUCTS : SPACING_STRICT);
    for (Span text = reader_keep(reader, &plain); read && !span_is_empty(text);
         table_end_row(table))
        table_split(table, take_line(&text), ',');
    if (read && print->ruled && !print->spaced && print->bodies.count == 3)
        reader_note(
            reader,
            "read the line of dashes as a fraction bar; if it only divides rows, leave it out");
    else if (read && print->padded && print->bodies.count == 1 && span_find(*table->cells, "*"))
        reader_note(reader,
                    "read one space as a product and two as the next entry, as Maxima prints them");
    return read;
}

/* Sage draws its subdivisions with rules and bars. */
static bool split_rows(Table *table, const Print *print, Reader *reader)
{
    bool divided = false;
    for (slong k = 0; k < print->bodies.count; k++) {
        const Span body = print->bodies.cells[k];
        if (is_rule(body))
            continue;
        if (span_find(body, "--") || (print->spaced && print->stacked))
            return FAIL_AT(
                reader->fault, body.start, FAULT_SYNTAX,
                "this looks like a print with exponents or fractions above one another, but "
                "its lines do not line up; paste them with all their spaces");
        for (Span rest = body; (rest.start = span_find(rest, "|")); divided = true)
            *rest.start = ' ';
        table_split(table, body, span_find_outside(body, ",") < body.end ? ',' : ' ');
        table_end_row(table);
    }
    if (divided || print->ruled)
        reader_note(reader, "skipped the lines that divide the matrix into blocks");
    return true;
}

bool bordered_read(Reader *reader, Span text)
{
    Print print;
    Table table = {0};
    const bool whole = print_init(&print, text, reader);
    const bool flat = print.border != '|' && !print.colliding && (print.stacked || print.padded);
    const bool read =
        whole &&
        (!flat || require_memory(4 * (double)print.widest * (double)print.bodies.count,
                                 "this print", reader->fault)) &&
        ((flat && split_flat(&table, &print, reader)) || split_rows(&table, &print, reader)) &&
        table_read_matrix(&table, reader);
    table_clear(&table);
    table_clear(&print.bodies);
    return read;
}

const Format format_bordered = {
    .matrices = true, .measure = measure_bordered, .read = bordered_read};
