#include "read/syntax/lexer.h"

#include "base/memory.h"

/* Each term stores an exponent for every variable. */
enum { MAX_VARIABLES = 10000 };

/* Latin, Greek and Cyrillic letters, and within a name digits, subscripts and underscores. */
static int name_character_length(Span rest, bool first)
{
    uint32_t c = 0;
    const int length = span_is_empty(rest) ? 0 : utf8_decode(&c, rest.start, rest.end);
    const bool letter = c < 0x80
                            ? is_ascii_letter((char)c)
                            : (c >= 0xC0 && c < 0x250) || (c >= 0x386 && c < 0x530) || c == 0xB5;
    const bool inner = c == '_' || (c >= '0' && c <= '9') || (c >= 0x2080 && c <= 0x2089);
    return letter || (inner && !first) ? length : 0;
}

/* The length of a superscript, with its digit, or 10 for a minus. */
static int superscript_length(int *digit, Span rest)
{
    static const uint32_t forms[] = {0x2070, 0xB9,   0xB2,   0xB3,   0x2074, 0x2075,
                                     0x2076, 0x2077, 0x2078, 0x2079, 0x207B};
    uint32_t c = 0;
    const int length = span_is_empty(rest) ? 0 : utf8_decode(&c, rest.start, rest.end);
    for (*digit = 0; *digit <= 10 && length > 1; ++*digit)
        if (forms[*digit] == c)
            return length;
    return 0;
}

static bool take_superscript(Span *rest)
{
    int digit;
    Span after = *rest;
    const int sign_length = superscript_length(&digit, after);
    after.start += digit == 10 ? sign_length : 0;
    bool found = false;
    for (int length; (length = superscript_length(&digit, after)) > 0 && digit < 10; found = true)
        after.start += length;
    if (found)
        *rest = after;
    return found;
}

slong superscript_value(Span text)
{
    slong value = 0, sign = 1;
    for (int length, digit; (length = superscript_length(&digit, text)) > 0; text.start += length) {
        if (digit == 10)
            sign = -1;
        else
            value = FLINT_MIN(10 * value + digit, WORD(100000000000000000));
    }
    return sign * value;
}

static TokenKind take_symbol(Span *rest)
{
    /* MATLAB's operators on each element are the plain ones on numbers. */
    rest->start += *rest->start == '.' && is_one_of(span_peek(*rest, 1), "*/^");
    const char c = *rest->start++;
    /* A rule or a fraction bar is no run of signs. */
    if (c == '-' && span_starts_with(*rest, "--")) {
        while (span_peek(*rest, 0) == '-')
            rest->start++;
        return TOKEN_OTHER;
    }
    const bool doubled = span_peek(*rest, 0) == c && is_one_of(c, "*/=");
    rest->start += doubled;
    switch (c) {
    case '+':
        return TOKEN_PLUS;
    case '-':
        return TOKEN_MINUS;
    case '*':
        return doubled ? TOKEN_POWER : TOKEN_TIMES;
    case '/':
        return TOKEN_DIVIDE;
    case '^':
        return TOKEN_POWER;
    case '=':
        return TOKEN_EQUALS;
    default:
        while ((span_peek(*rest, 0) & 0xC0) == 0x80 || (c == '.' && span_peek(*rest, 0) == '.'))
            rest->start++;
        return bracket_change(c) > 0   ? TOKEN_OPEN
               : bracket_change(c) < 0 ? TOKEN_CLOSE
                                       : TOKEN_OTHER;
    }
}

static void skip_space(Span *rest)
{
    for (;; rest->start++) {
        slong ahead = 1;
        while (span_peek(*rest, 0) == '\\' && is_blank(span_peek(*rest, ahead)))
            ahead++;
        const bool continuation = span_peek(*rest, 0) == '\\' && span_peek(*rest, ahead) == '\n';
        if (!continuation && !is_space(span_peek(*rest, 0)))
            return;
    }
}

static Span take_letters(Span *rest)
{
    char *const start = rest->start;
    for (int length; (length = name_character_length(*rest, false)) > 0;)
        rest->start += length;
    return (Span){start, rest->start};
}

/* S(1/2) and Z(5) are calls, where S(x + 1) and Z(1 + 2) are products. */
static bool holds_one_number(Span group)
{
    group.start++;
    if (is_one_of(span_peek(group, 0), "'\""))
        return true;
    group.start += span_peek(group, 0) == '-';
    const char *const first = group.start;
    while (is_digit(span_peek(group, 0)) || is_one_of(span_peek(group, 0), " ./^,"))
        group.start++;
    return group.start > first && span_peek(group, 0) == ')';
}

static void take_name_token(Token *token, Span *rest)
{
    Span name = take_letters(rest);
    while (span_peek(*rest, 0) == '.' && is_ascii_letter(span_peek(*rest, 1)) &&
           span_is_exactly(name, "sympy sp sym sy smp numpy np math fractions decimal gmpy2 S")) {
        const bool singleton = *name.start == 'S';
        rest->start++;
        name = take_letters(rest);
        if (singleton && span_is_exactly(name, "Zero One Half")) {
            token->kind = TOKEN_NUMBER;
            token->text = span_of(*name.start == 'Z' ? "0" : *name.start == 'O' ? "1" : "0.5");
            return;
        }
        /* Any other member, such as np.e, is no variable. */
        if (!span_is_exactly(name, "S I pi") &&
            span_peek(*rest, span_peek(*rest, 0) == ' ') != '(') {
            token->kind = TOKEN_OTHER;
            token->text.end = name.end;
            return;
        }
    }
    const Span after = {rest->start + (span_peek(*rest, 0) == ' '), rest->end};
    const Call *known = is_one_of(span_peek(after, 0), "([") ? call_named(name) : NULL;
    /* Mathematica's functions take square brackets. */
    const bool call = known && (*after.start == '(' || known->meaning >= CALL_ROOT) &&
                      (span_length(name) > 1 || holds_one_number(after));
    const bool pi = span_length(name) == 2 && span_is(name, "pi π");
    const bool unit = (*name.start | 0x20) == 'i' && span_is_exactly(name, "I im");
    token->kind = call ? TOKEN_CALL : unit ? TOKEN_UNIT : pi ? TOKEN_PI : TOKEN_NAME;
    token->text = name;
}

/* The length of the i, j or im that makes a number imaginary, or 0. */
static slong imaginary_suffix_length(Span rest)
{
    return is_one_of(span_peek(rest, 0), "ij") &&
                   span_is_exactly(take_letters(&(Span){rest.start, rest.end}), "i j im")
               ? 1 + (span_peek(rest, 1) == 'm')
               : 0;
}

Token take_token(Span *rest)
{
    const char *const before = rest->start;
    skip_space(rest);
    Token token = {TOKEN_END, {rest->start, numeral_end(*rest)}, rest->start > before};
    if (!span_is_empty(token.text)) {
        rest->start = token.text.end;
        const slong suffix = imaginary_suffix_length(*rest);
        token.kind = suffix > 0 ? TOKEN_IMAGINARY : TOKEN_NUMBER;
        rest->start += suffix;
        return token;
    }
    if (span_is_empty(*rest))
        return token;
    if (name_character_length(*rest, true) > 0) {
        take_name_token(&token, rest);
        return token;
    }
    if (*rest->start == '%' && span_peek(*rest, 1) == 'i' &&
        imaginary_suffix_length((Span){rest->start + 1, rest->end}) == 1) {
        token.kind = TOKEN_UNIT;
        rest->start += 2;
    } else if (*rest->start == '%' &&
               span_is_exactly(take_letters(&(Span){rest->start + 1, rest->end}), "pi")) {
        token.kind = TOKEN_PI;
        rest->start += strlen("%pi");
    } else if ((*rest->start & 0x80) && span_length(*rest) >= (slong)strlen("√") &&
               span_is((Span){rest->start, rest->start + strlen("√")}, "√ ∛ ∜")) {
        token.kind = TOKEN_ROOT_SIGN;
        rest->start += strlen("√");
    } else {
        token.kind = take_superscript(rest) ? TOKEN_SUPERSCRIPT : take_symbol(rest);
    }
    token.text.end = rest->start;
    return token;
}

const char *name_objection(Span name, FaultCode *code)
{
    *code = FAULT_SYNTAX;
    if (span_length(name) < 2)
        return NULL;
    if (span_is(name, "nan inf infinity oo zoo nanj infj"))
        return "is not a finite number; replace it with a value";
    if (span_is(name, "na null none nil missing undefined"))
        return "marks a missing value; fill it in";
    if (span_is(name, "true false"))
        return "is not a number; write 1 or 0";
    if (span_is(name, "im"))
        return "is not read as the imaginary unit; write I or im";
    *code = FAULT_UNSUPPORTED;
    if (span_is(name, "pi π"))
        return "is the number; use another name for a variable";
    if (span_is(name, "sqrt cbrt sin cos tan exp log ln abs"))
        return "is a function; put its argument in brackets";
    return NULL;
}

bool require_shallow(Span text, Fault *fault)
{
    slong depth = 0;
    for (char *p = text.start; p && p < text.end && span_length(text) > MAX_NESTING;) {
        if ((depth += bracket_change(*p)) > MAX_NESTING)
            return FAIL_AT(fault, p, FAULT_LIMIT, "the nesting is deeper than %d", MAX_NESTING);
        p = *p == '"' ? span_skip_group((Span){p, text.end}) : p + 1;
    }
    return true;
}

bool is_variable_name(Span text)
{
    FaultCode code;
    Span rest = text;
    const Token token = take_token(&rest);
    return token.kind == TOKEN_NAME && span_equal(token.text, text) && !name_objection(text, &code);
}

bool has_variable(Span text)
{
    for (Token token; (token = take_token(&text)).kind != TOKEN_END;)
        if (token.kind == TOKEN_NAME)
            return true;
    return false;
}

bool starts_irrational(Span text)
{
    text.start += is_one_of(span_peek(text, 0), "+-");
    const Token token = take_token(&text);
    return token.kind == TOKEN_PI || token.kind == TOKEN_ROOT_SIGN ||
           (token.kind == TOKEN_CALL && call_named(token.text)->meaning >= CALL_ROOT);
}

void make_imaginary(Span text, char letter)
{
    for (Token token; (token = take_token(&text)).kind != TOKEN_END;)
        if (token.kind == TOKEN_NAME && span_length(token.text) == 1 && *token.text.start == letter)
            *token.text.start = 'I';
}

static int compare_name(const char *item, Span name)
{
    const int order = strncmp(item, name.start, (size_t)span_length(name));
    return order != 0 ? order : item[span_length(name)] != '\0';
}

slong names_index(const Names *names, Span name)
{
    slong low = 0;
    for (slong high = names->count; low < high;) {
        const slong middle = (low + high) / 2;
        if (compare_name(names->items[middle], name) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

bool names_has(const Names *names, Span name)
{
    const slong index = names_index(names, name);
    return index < names->count && span_equal(span_of(names->items[index]), name);
}

bool names_add(Names *names, Span name, Fault *fault)
{
    const slong place = names_index(names, name);
    if (place < names->count && compare_name(names->items[place], name) == 0)
        return true;
    if (names->count == MAX_VARIABLES)
        return FAIL_AT(fault, name.start, FAULT_LIMIT, "there are more than %d variables",
                       MAX_VARIABLES);
    RESERVE(names->items, names->capacity, names->count + 1);
    memmove(names->items + place + 1, names->items + place,
            (size_t)(names->count++ - place) * sizeof *names->items);
    names->items[place] = copy_text(name.start, (size_t)span_length(name));
    return true;
}

bool names_gather(Names *names, Span text, Fault *fault)
{
    for (Token token; (token = take_token(&text)).kind != TOKEN_END;)
        if (token.kind == TOKEN_NAME && !names_add(names, token.text, fault))
            return false;
    return true;
}

void names_clear(Names *names)
{
    for (slong i = 0; i < names->count; i++)
        flint_free(names->items[i]);
    flint_free(names->items);
    *names = (Names){0};
}
