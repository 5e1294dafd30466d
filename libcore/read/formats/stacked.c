/* A polynomial in two dimensions: one stack of lines, or several where a long sum was broken. */
#include "read/formats/layouts.h"
#include "read/syntax/canvas.h"
#include "read/syntax/labels.h"

typedef struct {
    Span lines[MAX_STACK_HEIGHT];
    slong count;  /* of the lines that could belong to one formula */
    slong height; /* of those that do; 0 if none do */
} Stack;

/* Macaulay2 parts the pieces of a long line with a rule as wide as the screen. */
static bool is_wrap_rule(Span line, const Stack *above)
{
    const Span rule = span_trim(line);
    bool marked = false;
    if (span_length(rule) < WRAPPED_WIDTH)
        return false;
    for (const char *p = rule.start; p < rule.end; p++)
        if (*p != '-')
            return false;
    /* A fraction has its label on the bar, and its numerator does not break off. */
    for (slong k = 0; k < above->count; k++) {
        Span upper = span_trim(above->lines[k]);
        marked |= is_one_of(span_last(upper), "+*") ||
                  (span_last(upper) == '-' &&
                   span_peek(upper, FLINT_MAX(span_length(upper) - 2, 0)) == ' ') ||
                  (rule.start > line.start && take_label(&upper));
    }
    return marked;
}

static void gather(Stack *stack, Lookahead *ahead, Span rule)
{
    Lookahead peek = *ahead;
    *stack = (Stack){0};
    for (Span line; stack->count < MAX_STACK_HEIGHT && lookahead_take(&peek, &line);) {
        const Span content = span_trim(line);
        if (span_is_empty(content) || span_is_comment(content) || span_equal(line, rule) ||
            is_wrap_rule(line, stack) ||
            (stack->count > 0 && lines_collide(stack->lines[stack->count - 1], line)))
            break;
        stack->lines[stack->count++] = line;
    }
    ahead->starved = peek.starved;
}

static bool flatten_lines(Buffer *out, const Span *lines, slong count)
{
    Canvas canvas;
    canvas_init(&canvas, lines, count);
    const bool read = canvas_flatten(out, &canvas, (Box){0, count, 0, canvas.width}, SPACING_ANY);
    canvas_clear(&canvas);
    return read;
}

static bool is_row_of_counts(Span line)
{
    for (const char *p = line.start; p < line.end; p++)
        if (!is_digit(*p) && !is_blank(*p))
            return false;
    return !span_is_empty(span_trim(line));
}

/* Digits under a line may be its subscripts, or the next line's exponents, or a record of their
 * own. */
static bool ends_in_foreign_digits(const Stack *stack, slong height)
{
    if (height < 2 || !is_row_of_counts(stack->lines[height - 1]))
        return false;
    /* The programs that print subscripts set a formula in, or label it. */
    Span above = stack->lines[height - 2];
    if (!is_blank(*above.start) && !span_find(above, "-") && !take_label(&above))
        return true;
    if (height == stack->count)
        return false;
    Buffer unused = {0};
    const bool stolen = flatten_lines(&unused, stack->lines, height - 1) &&
                        flatten_lines(&unused, stack->lines + height - 1, 2);
    buffer_clear(&unused);
    return stolen;
}

/* Takes the tallest formula that the lines start with, and appends it. */
static void take_stack(Buffer *out, Stack *stack, Lookahead *ahead, Span rule)
{
    gather(stack, ahead, rule);
    stack->height = stack->count;
    while (stack->height > 0 && (ends_in_foreign_digits(stack, stack->height) ||
                                 !flatten_lines(out, stack->lines, stack->height)))
        stack->height--;
    for (slong k = 0; k < stack->height; k++)
        take_line(&ahead->rest);
}

static slong stack_width(const Stack *stack)
{
    slong width = 0;
    for (slong k = 0; k < stack->height; k++)
        width = FLINT_MAX(width, line_width(stack->lines[k]));
    return width;
}

static bool is_wide(const Stack *stack)
{
    return stack_width(stack) >= WRAPPED_WIDTH;
}

/* Passes lines of spaces, which are the blank rows of a stack. Gives the line after them, if any.
 */
static bool pass_blank_rows(Lookahead *ahead, Span *line)
{
    for (Lookahead next = *ahead;; *ahead = next) {
        const bool more = lookahead_take(&next, line);
        ahead->starved = next.starved;
        if (!more || span_is_empty(*line) || !span_is_empty(span_trim(*line)))
            return more;
    }
}

/* A number that fills the line leaves its variable for the next. */
static bool ends_in_coefficient(const Stack *stack)
{
    enum { LONG_NUMBER = 20, FACTOR_WIDTH = 8 };
    for (slong k = 0; k < stack->height; k++) {
        const Span line = span_trim(stack->lines[k]);
        slong digits = 0;
        while (digits < span_length(line) && is_digit(line.end[-1 - digits]))
            digits++;
        if (digits >= LONG_NUMBER && line_width(stack->lines[k]) >= SCREEN_WIDTH - FACTOR_WIDTH)
            return true;
    }
    return false;
}

/* The rest of a sum is set in by one, or is flush right; Maxima centres a whole polynomial. */
static bool goes_on_with(const Stack *piece, char sign, const Stack *before)
{
    const slong right = stack_width(piece);
    slong left = WORD_MAX;
    for (slong k = 0; k < piece->height; k++)
        left = FLINT_MIN(
            left, line_width((Span){piece->lines[k].start, span_trim(piece->lines[k]).start}));
    const bool centred = left > 1 && labs(left + right - SCREEN_WIDTH) <= 1;
    const bool had_no_room = stack_width(before) + right - left >= SCREEN_WIDTH - 2;
    const bool after_full = is_wide(before) || (had_no_room && right >= SCREEN_WIDTH - 1);
    const bool long_term = left == 1 && (piece->height > 1 || is_wide(piece) || had_no_room);
    if (is_letter(sign))
        return left == 1 && ends_in_coefficient(before);
    return left > 0 && (sign == '+' || (sign == '-' && (long_term || (after_full && !centred))));
}

/* Takes the next piece of a broken sum, if there is one. */
static bool take_continuation(Buffer *out, Stack *stack, Lookahead *ahead, Span *rule)
{
    const slong before = out->length;
    const char last = out->text[before - 1];
    const bool open = is_one_of(last, "+-*\\"), wide = is_wide(stack);
    Lookahead next = *ahead;
    Span line;
    Stack piece = {0};
    const bool more = pass_blank_rows(&next, &line), passed = next.rest.start > ahead->rest.start;
    const bool ruled = more && (rule->start ? span_equal(line, *rule) : is_wrap_rule(line, stack));
    if (ruled) {
        *rule = take_line(&next.rest);
        pass_blank_rows(&next, &line);
    }
    /* A number that is broken has a backslash, or reaches the end of the rule. */
    if (!ruled || !is_digit(last))
        buffer_put_char(out, last == '\\' ? '\n' : ' ');
    if (more && (ruled || open || wide || !passed))
        take_stack(out, &piece, &next, *rule);
    ahead->starved = next.starved;
    const char sign = span_peek(span_trim((Span){out->text + before, out->text + out->length}), 0);
    if (piece.height == 0 || !(ruled || open || goes_on_with(&piece, sign, stack))) {
        buffer_truncate(out, before);
        return false;
    }
    *stack = piece;
    ahead->rest = next.rest;
    return true;
}

/* Gives the end of the formula, or NULL if it is all in plain lines. */
static char *take_formula(Buffer *out, Lookahead *ahead, slong *pieces)
{
    Stack stack;
    Span rule = {0}, line;
    bool plain = true;
    take_stack(out, &stack, ahead, rule);
    for (*pieces = 0; stack.height > 0;) {
        plain &= stack.height == 1;
        ++*pieces;
        /* Plain lines are left to the frame, which takes any number of them in linear time. */
        if ((plain && !rule.start && (*pieces > MAX_STACK_HEIGHT || !is_wide(&stack))) ||
            !take_continuation(out, &stack, ahead, &rule))
            break;
    }
    char *end = plain && !rule.start ? NULL : stack.lines[stack.height - 1].end;
    /* Whatever else is among the rules belongs to the print, and spoils it. */
    Lookahead rest = *ahead;
    while (rule.start && lookahead_take(&rest, &line) && !span_is_empty(line))
        end = line.end;
    ahead->starved = rest.starved;
    return end;
}

static bool are_falling_powers(Span line)
{
    slong before = WORD_MAX, power;
    for (Span word; !span_is_empty(word = take_word(&line)); before = power)
        if (!small_integer_value(&power, word) || power < 2 || power >= before)
            return false;
    return true;
}

/* Counts above a sum without powers, which has room for one, or has its only letter twice. */
static bool has_stray_exponents(Span upper, Span lower)
{
    const bool falling = are_falling_powers(upper);
    Span name = {0};
    bool room = false, repeated = false, one_letter = true;
    lower = without_definition(span_trim(lower));
    take_left_side(&lower);
    for (Token token, last = {0}; (token = take_token(&lower)).kind != TOKEN_END; last = token) {
        if (token.kind == TOKEN_POWER || token.kind == TOKEN_SUPERSCRIPT ||
            token.kind == TOKEN_OTHER)
            return false;
        room |= last.kind == TOKEN_NAME && token.kind != TOKEN_EQUALS &&
                token.text.start > last.text.end + (token.kind != TOKEN_TIMES);
        one_letter &= token.kind != TOKEN_OPEN && token.kind != TOKEN_EQUALS;
        if (token.kind != TOKEN_NAME)
            continue;
        /* poly1d writes x as 1 x. */
        repeated |= name.start || (span_is(last.text, "1") && token.spaced);
        one_letter &= !name.start || span_equal(token.text, name);
        name = token.text;
    }
    return room || (falling && repeated && one_letter);
}

/* The end of lines that have a bar or exponents, though they make no formula; else NULL. */
static char *take_misprint(Lookahead *ahead)
{
    Stack stack;
    Span upper, lower;
    gather(&stack, ahead, (Span){0});
    for (slong k = 1; k < stack.count; k++)
        if (span_find(stack.lines[k], "---"))
            return stack.lines[stack.count - 1].end;
    return lookahead_take(ahead, &upper) && is_row_of_counts(upper) &&
                   lookahead_take(ahead, &lower) && has_stray_exponents(upper, lower)
               ? lower.end
               : NULL;
}

static void skip_lone_label(Lookahead *ahead)
{
    Lookahead after = *ahead;
    Span line;
    if (lookahead_take_filled(&after, &line) &&
        (!is_lone_label(line) || lookahead_take_filled(&after, &line)))
        ahead->rest.start = line.start;
    ahead->starved = after.starved;
}

static char *measure_stacked(Lookahead *ahead, const ReadOptions *options)
{
    (void)options;
    Stack first;
    skip_lone_label(ahead);
    gather(&first, ahead, (Span){0});
    if (first.count == 0)
        return NULL;
    const Span line = first.lines[0];
    const bool wide = span_length(line) >= WRAPPED_WIDTH, counts = is_row_of_counts(line);
    ahead->expectation = counts && is_blank(*line.start)                    ? MORE_LIKELY
                         : first.count > 1 || wide || is_blank(*line.start) ? MORE_POSSIBLE
                                                                            : MORE_UNLIKELY;
    /* Most lines are plain, and are known to be so from the start of the next. */
    const char after = span_peek((Span){line.end, ahead->rest.end}, 1);
    if (first.count == 1 && !counts && !(wide && is_blank(after)))
        return NULL;
    Lookahead again = *ahead;
    Buffer plain = {0};
    slong pieces;
    char *end = take_formula(&plain, ahead, &pieces);
    buffer_clear(&plain);
    if (!end && (end = take_misprint(&again)))
        ahead->expectation = MORE_LIKELY;
    ahead->starved |= again.starved;
    return end;
}

/* A fraction with a variable below is a transfer function, and its two parts are the pair. */
static void split_quotient(Span text, Reader *reader)
{
    Span body = span_trim(text);
    char *const equals = span_find_outside(body, "=");
    body = span_trim((Span){equals < body.end ? equals + 1 : body.start, body.end});
    if (span_peek(body, 0) != '(' || span_skip_group(body) != body.end || span_peek(body, 1) != '(')
        return;
    char *const bar = span_skip_group((Span){body.start + 1, body.end});
    const Span below = {bar + 1, body.end - 1};
    if (*bar != '/' || span_skip_group(below) != below.end || !has_variable(below))
        return;
    span_blank((Span){text.start, body.start + 1});
    *bar = ',';
    body.end[-1] = ' ';
    reader_note(reader, "took the numerator and the denominator as the pair");
}

bool stacked_rewrite(Buffer *out, Span text, Reader *reader)
{
    Lookahead ahead = {.rest = text, .final = true};
    slong pieces;
    skip_lone_label(&ahead);
    const Span start = span_trim(ahead.rest);
    take_formula(out, &ahead, &pieces);
    if (pieces == 0 || !span_is_empty(span_trim(ahead.rest)))
        return FAIL_AT(
            reader->fault, start.start, FAULT_SYNTAX,
            "these lines look like a print with exponents or fractions above one another, "
            "but they do not line up; paste them with all their spaces, or give --from "
            "expression if each is a polynomial");
    if (pieces > 1)
        reader_note(reader,
                    "joined %ld pieces of a long sum; an empty line keeps polynomials apart",
                    pieces);
    /* Maxima breaks a long number with a backslash. */
    buffer_truncate(out,
                    span_length(join_broken_words((Span){out->text, out->text + out->length})));
    if (reader->options->wanted == WANT_PAIR)
        split_quotient((Span){out->text, out->text + out->length}, reader);
    return true;
}

const Format format_stacked = {.polynomials = true,
                               .measure = measure_stacked,
                               .rewrite = stacked_rewrite,
                               .read = read_polynomial_lines};
