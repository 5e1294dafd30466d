#include "read/syntax/doubts.h"

/* JSON is written by programs, mostly ours, which mean what they write. */
static bool is_by_hand(const Reader *reader)
{
    return reader->record->format != &format_json;
}

typedef struct {
    Span example;  /* the first name that could be a power */
    bool excluded; /* something that the compact form never has */
    bool certain;  /* something that names never have */
} Evidence;

/* The digits after a letter, or -1 if there are none. */
static slong take_power(Span *name)
{
    const Span digits = {name->start, name->start};
    while (is_digit(span_peek(*name, 0)))
        name->start++;
    slong power;
    if (name->start == digits.start)
        return -1;
    return *digits.start != '0' && small_integer_value(&power, (Span){digits.start, name->start})
               ? power
               : 0;
}

/* Gives the degree that the name would have as a monomial. */
static slong weigh_name(Evidence *seen, Span name)
{
    slong degree = 0;
    for (Span rest = name; !span_is_empty(rest) && !seen->excluded;) {
        seen->excluded |= !is_ascii_letter(*rest.start++);
        const slong power = take_power(&rest);
        seen->excluded |= power == 0 || power == 1 || power > MAX_DEGREE;
        seen->certain |=
            power > 1 && !span_is_empty(rest) && !is_letter(span_peek(rest, 1)) && degree < 2;
        if (power > 1 && !seen->example.start)
            seen->example = name;
        degree += labs(power);
    }
    return degree;
}

/* Nobody writes x3-2x2+5 or x2+x for a sum of unknowns, but x3-x2 may be one. */
static void weigh_cell(Evidence *seen, Span cell)
{
    slong degree = WORD_MAX, terms = 0;
    bool falling = true, numbers = false, spaced = false;
    char letter = 0;
    for (Token token, last = {0}; !seen->excluded && (token = take_token(&cell)).kind != TOKEN_END;
         last = token) {
        seen->excluded |= token.kind == TOKEN_POWER || token.kind == TOKEN_SUPERSCRIPT ||
                          (token.kind == TOKEN_TIMES && last.kind != TOKEN_CLOSE);
        numbers |= token.kind == TOKEN_NUMBER;
        spaced |= token.spaced;
        if (token.kind != TOKEN_NAME)
            continue;
        const slong next = weigh_name(seen, token.text);
        letter = letter ? letter : *token.text.start;
        if (*token.text.start == letter) {
            falling &=
                next < degree || is_letter(span_last(token.text)) > (span_length(token.text) == 1);
            degree = next;
            terms++;
        }
    }
    seen->certain |= !spaced && falling && terms > 1 && (terms > 2 || numbers || degree == 1);
}

static void put_monomial(Buffer *out, Span name)
{
    for (const char *p = name.start; p < name.end; p++) {
        if (p > name.start && is_ascii_letter(*p) && p[-1] != '_')
            buffer_put_char(out, '*');
        if (p > name.start && is_digit(*p) && is_ascii_letter(p[-1]))
            buffer_put_char(out, '^');
        buffer_put_char(out, *p);
    }
}

static bool expand_monomials(Table *table, Reader *reader)
{
    Buffer text = {0};
    slong *ends = NEW(slong, table->count), before = 0;
    for (slong k = 0; k < table->count; ends[k++] = text.length) {
        Span rest = table->cells[k];
        before += span_length(rest);
        for (const char *copied = rest.start; copied < rest.end; copied = rest.start) {
            const Token token = take_token(&rest);
            FaultCode code;
            const bool name = token.kind == TOKEN_NAME && !name_objection(token.text, &code);
            buffer_append(&text, copied, (name ? token.text.start : rest.start) - copied);
            if (name)
                put_monomial(&text, token.text);
        }
    }
    const bool changed = text.length > before;
    char *const start = reader_keep(reader, &text).start;
    for (slong k = 0; k < table->count && changed; k++)
        table->cells[k] = (Span){start + (k > 0 ? ends[k - 1] : 0), start + ends[k]};
    flint_free(ends);
    return changed;
}

void settle_compact_powers(Table *table, Reader *reader)
{
    const Choice rule = reader->options->compact;
    if (rule == CHOICE_NO || (rule == CHOICE_GUESS && !is_by_hand(reader)))
        return;
    Evidence seen = {0};
    for (slong k = 0; k < table->count && !seen.excluded; k++)
        weigh_cell(&seen, table->cells[k]);
    const bool possible = seen.example.start && !seen.excluded;
    const bool certain = rule == CHOICE_YES || reader->compact || (possible && seen.certain);
    if (certain && expand_monomials(table, reader) && rule == CHOICE_GUESS)
        reader_note(reader, "read names such as x2y as x^2*y, as Singular and Macaulay2 print it; "
                            "--no-compact keeps them whole");
    else if (!certain && possible)
        reader_note(reader, "read '%.*s' as one name; if its digits are powers, give --compact",
                    SHOWN(seen.example));
}

void note_spaced_sums(const Table *table, Reader *reader)
{
    for (const Span *cell = table->cells; cell != table_end(table); cell++) {
        Span rest = *cell;
        const Span first = take_word(&rest), second = take_word(&rest);
        if (is_one_of(span_peek(second, 0), "+-") && is_rational_text(second) &&
            is_rational_text(first)) {
            reader_note(reader,
                        "read '%.*s' as one entry, a sum; if it is several, put the same "
                        "separator between all entries",
                        SHOWN(*cell));
            return;
        }
    }
}

void note_doubtful_names(const Names *names, Reader *reader)
{
    /* Longer names are words. */
    enum { MOST_FACTORS = 3 };
    if (!is_by_hand(reader))
        return;
    if (names_has(names, span_of("i")) && !names_has(names, span_of("h")) &&
        !names_has(names, span_of("j")) &&
        !span_is_exactly(span_of("i"), reader->options->variable ? reader->options->variable : ""))
        reader_note(reader,
                    "read i as a variable; for the imaginary unit, write I or give --imaginary i");
    for (slong k = 0; k < names->count; k++) {
        const Span name = span_of(names->items[k]);
        bool letters = span_length(name) > 1 && span_length(name) <= MOST_FACTORS &&
                       !span_is(name, "mu nu xi eta rho tau phi chi psi eps"),
             shared = span_is_exactly(name, "xy xz yz xyz");
        for (char *p = name.start; p < name.end && letters; p++) {
            letters = is_ascii_letter(*p);
            shared |= names_has(names, (Span){p, p + 1});
        }
        if (letters && shared) {
            reader_note(reader,
                        "read '%.*s' as one name; for a product, write a * between the "
                        "letters or give --compact",
                        SHOWN(name));
            return;
        }
    }
}
