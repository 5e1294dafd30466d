#include "read/syntax/tex.h"

#include "read/syntax/lexer.h"

/* Each entry is a command, or several, and what stands for it. */
static const char *const plain_forms[][2] = {{"cdot times ast", "*"},
                                             {"div", "/"},
                                             {"equiv", "="},
                                             {"left right big Big bigl bigr Bigl Bigr bigg Bigg "
                                              "biggl biggr displaystyle textstyle quad qquad "
                                              "hline it rm",
                                              ""},
                                             {"dots ldots cdots vdots ddots dotsb", "..."},
                                             {"bmod mod", "mod "},
                                             {"pi", "π"},
                                             {"infty", "inf"},
                                             {"alpha", "α"},
                                             {"beta", "β"},
                                             {"gamma", "γ"},
                                             {"delta", "δ"},
                                             {"epsilon varepsilon", "ε"},
                                             {"zeta", "ζ"},
                                             {"eta", "η"},
                                             {"theta vartheta", "θ"},
                                             {"kappa", "κ"},
                                             {"lambda", "λ"},
                                             {"mu", "μ"},
                                             {"nu", "ν"},
                                             {"xi", "ξ"},
                                             {"rho", "ρ"},
                                             {"sigma", "σ"},
                                             {"tau", "τ"},
                                             {"phi varphi", "φ"},
                                             {"chi", "χ"},
                                             {"psi", "ψ"},
                                             {"omega", "ω"},
                                             {"Gamma", "Γ"},
                                             {"Delta", "Δ"},
                                             {"Theta", "Θ"},
                                             {"Lambda", "Λ"},
                                             {"Sigma", "Σ"},
                                             {"Phi", "Φ"},
                                             {"Psi", "Ψ"},
                                             {"Omega", "Ω"},
                                             {0}};

bool has_tex_marks(Span text)
{
    if (span_peek(text, 0) == '$' || span_find(text, "_{"))
        return true;
    for (Span rest = text; (rest.start = span_find(rest, "\\"));)
        if (++rest.start < rest.end && !is_space(*rest.start))
            return true;
    if (!span_find(text, "^{"))
        return false;
    for (Token last = {0}, token; (token = take_token(&text)).kind != TOKEN_END; last = token)
        if (last.kind == TOKEN_NUMBER && token.spaced && span_is_exactly(token.text, "i"))
            return true;
    return false;
}

typedef struct {
    Span rest;
    Buffer *out;
    int depth;
    Fault *fault;
} Rewriter;

static bool put_item(Rewriter *tex);

static Span take_command(Span *rest)
{
    char *const start = ++rest->start;
    while (is_ascii_letter(span_peek(*rest, 0)))
        rest->start++;
    return (Span){start, rest->start};
}

/* Up to the closing brace. {a \over b} is a fraction. */
static bool put_group(Rewriter *tex)
{
    const char *const open = tex->rest.start++;
    /* The room for a second bracket, which only a fraction needs. */
    const slong spare = tex->out->length;
    bool fraction = false;
    buffer_put(tex->out, " (");
    while (span_peek(tex->rest, 0) != '}') {
        Span after = tex->rest;
        if (span_is_empty(after))
            return FAIL_AT(tex->fault, open, FAULT_SYNTAX, "this brace is never closed");
        if (*after.start == '\\' && span_is_exactly(take_command(&after), "over")) {
            fraction = true;
            tex->out->text[spare] = '(';
            buffer_put(tex->out, ")/(");
            tex->rest = after;
        } else if (!put_item(tex)) {
            return false;
        }
    }
    tex->rest.start++;
    buffer_put(tex->out, fraction ? "))" : ")");
    return true;
}

/* A group, or one character or command, as in \frac12. */
static bool put_argument(Rewriter *tex)
{
    while (is_space(span_peek(tex->rest, 0)))
        tex->rest.start++;
    if (span_is_empty(tex->rest))
        return FAIL_AT(tex->fault, tex->rest.start, FAULT_SYNTAX, "an argument is missing here");
    return put_item(tex);
}

/* The letters and digits of a group, as part of a name: a_{1,2} is a_1_2. */
static bool put_word(Rewriter *tex)
{
    Span after = {tex->rest.start + 1, tex->rest.end};
    const slong before = tex->out->length;
    for (; is_letter(span_peek(after, 0)) || is_digit(span_peek(after, 0)) ||
           is_one_of(span_peek(after, 0), ", ");
         after.start++)
        if (*after.start != ' ')
            buffer_put_char(tex->out, *after.start == ',' ? (char)'_' : *after.start);
    if (span_peek(tex->rest, 0) != '{' || span_peek(after, 0) != '}') {
        buffer_truncate(tex->out, before);
        return FAIL_AT(tex->fault, tex->rest.start, FAULT_UNSUPPORTED,
                       "only letters and digits in braces are read here");
    }
    tex->rest.start = after.start + 1;
    /* What follows is another factor. */
    if (is_letter(span_peek(tex->rest, 0)))
        buffer_put_char(tex->out, '*');
    return true;
}

/* A bracket or a command after a name starts another factor, and is no call or part of the name. */
static void separate_factor(Buffer *out)
{
    const Span text =
        span_trim((Span){out->text + FLINT_MAX(out->length - 8, 0), out->text + out->length});
    const char last = span_last(text);
    const bool word =
        span_length(text) >= 3 && span_is_exactly((Span){text.end - 3, text.end}, "mod");
    buffer_put_char(out, (is_letter(last) || is_digit(last)) && !word ? (char)'*' : (char)' ');
}

static bool put_root(Rewriter *tex)
{
    Span index = {0};
    if (span_peek(tex->rest, 0) == '[' && span_skip_group(tex->rest)) {
        index = (Span){tex->rest.start + 1, span_skip_group(tex->rest) - 1};
        tex->rest.start = index.end + 1;
    }
    separate_factor(tex->out);
    buffer_put(tex->out, !index.start ? "sqrt(" : span_is(index, "3") ? "cbrt(" : "root(");
    const bool read = put_argument(tex);
    if (index.start && !span_is(index, "3"))
        buffer_format(tex->out, ", %.*s", (int)span_length(index), index.start);
    buffer_put_char(tex->out, ')');
    return read;
}

static const char function_names[] = "sin cos tan exp log ln arccos arcsin arctan sinh cosh tanh";

static bool starts_factor(Span rest)
{
    rest = span_trim(rest);
    if (span_peek(rest, 0) != '\\')
        return is_letter(span_peek(rest, 0)) || is_digit(span_peek(rest, 0)) ||
               span_peek(rest, 0) == '_';
    const Span name = take_command(&rest);
    for (size_t row = 0; plain_forms[row][0]; row++)
        if (span_is_exactly(name, plain_forms[row][0]))
            return *plain_forms[row][1] & 0x80;
    return span_is_exactly(name, "frac dfrac tfrac");
}

/* A group or a bracket; or as in \cos 2\omega t, all the factors up to the next function. */
static bool put_function_argument(Rewriter *tex)
{
    tex->rest.start = span_trim(tex->rest).start;
    const bool bracket = span_peek(tex->rest, 0) == '(' || span_starts_with(tex->rest, "\\left");
    const bool bare = !bracket && span_peek(tex->rest, 0) != '{';
    bool read = put_argument(tex);
    if (bracket) {
        for (slong depth = tex->rest.start[-1] == '('; read && !span_is_empty(tex->rest);) {
            const char c = *tex->rest.start;
            read = put_item(tex);
            depth += (c == '(') - (c == ')');
            if (c == ')' && depth == 0)
                break;
        }
    }
    while (read && bare && starts_factor(tex->rest)) {
        buffer_put(tex->out, is_space(*tex->rest.start) ? "*" : "");
        read = put_argument(tex);
    }
    return read && (!bare || span_peek(span_trim(tex->rest), 0) != '^' ||
                    FAIL_AT(tex->fault, tex->rest.start, FAULT_UNSUPPORTED,
                            "put the function's argument in brackets, with or without this power"));
}

/* The exponent of \cos^2 t goes after the argument. */
static bool put_function(Rewriter *tex, Span name)
{
    Buffer exponent = {0}, *out = tex->out;
    bool read = true;
    if (span_peek(tex->rest, 0) == '^') {
        buffer_put_char(&exponent, *tex->rest.start++);
        tex->out = &exponent;
        read = put_argument(tex) &&
               (!strchr(exponent.text, '-') ||
                FAIL_AT(tex->fault, name.start, FAULT_UNSUPPORTED,
                        "this may be the inverse function or the reciprocal; write one of those"));
        tex->out = out;
    }
    separate_factor(out);
    buffer_format(out, "%.*s(", (int)span_length(name), name.start);
    read = read && put_function_argument(tex);
    buffer_format(out, ")%s", exponent.text ? exponent.text : "");
    buffer_clear(&exponent);
    return read;
}

static bool put_command(Rewriter *tex)
{
    char *const backslash = tex->rest.start;
    const Span name = take_command(&tex->rest);
    Buffer *out = tex->out;
    if (span_is_empty(name)) {
        const char c = span_peek(tex->rest, 0);
        tex->rest.start += c != '\0';
        buffer_put(out, c == '*'                      ? "*"
                        : c == '\\'                   ? ";"
                        : is_one_of(c, ",;:! \n[]()") ? " "
                                                      : "\\");
        return true;
    }
    if (span_is_exactly(name, "frac dfrac tfrac cfrac")) {
        separate_factor(out);
        buffer_put_char(out, '(');
        const bool read = put_argument(tex) && (buffer_put_char(out, '/'), put_argument(tex));
        buffer_put_char(out, ')');
        return read;
    }
    if (span_is_exactly(name, "sqrt"))
        return put_root(tex);
    if (span_is_exactly(name, function_names))
        return put_function(tex, name);
    if (span_is_exactly(name, "pmod")) {
        buffer_put(out, " mod ");
        while (is_space(span_peek(tex->rest, 0)))
            tex->rest.start++;
        return span_peek(tex->rest, 0) != '{' || put_word(tex);
    }
    if (span_is_exactly(name, "mathrm mathit text operatorname")) {
        buffer_put_char(out, ' ');
        return put_word(tex);
    }
    size_t row = 0;
    while (plain_forms[row][0] && !span_is_exactly(name, plain_forms[row][0]))
        row++;
    if (!plain_forms[row][0])
        return FAIL_AT(tex->fault, backslash, FAULT_UNSUPPORTED, "the command \\%.*s is not read",
                       SHOWN(name));
    if (*plain_forms[row][1] & 0x80)
        separate_factor(out);
    buffer_format(out, " %s", plain_forms[row][1]);
    return true;
}

static bool put_item(Rewriter *tex)
{
    const char c = *tex->rest.start;
    if (c == '_' && span_peek(tex->rest, 1) == '{') {
        buffer_put_char(tex->out, *tex->rest.start++);
        return put_word(tex);
    }
    if (c != '\\' && c != '{') {
        buffer_put_char(tex->out, is_one_of(c, "$~&\n") ? (char)' ' : c);
        tex->rest.start++;
        return true;
    }
    if (++tex->depth > MAX_NESTING)
        return FAIL_AT(tex->fault, tex->rest.start, FAULT_LIMIT, "the nesting is deeper than %d",
                       MAX_NESTING);
    if (c == '{')
        separate_factor(tex->out);
    const bool read = c == '{' ? put_group(tex) : put_command(tex);
    tex->depth--;
    return read;
}

bool tex_rewrite(Buffer *out, Span text, Fault *fault)
{
    Rewriter tex = {text, out, 0, fault};
    buffer_truncate(out, out->length);
    while (!span_is_empty(tex.rest))
        if (!put_item(&tex))
            return false;
    return true;
}
