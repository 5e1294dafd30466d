#include "read/stream/captions.h"

#include "read/syntax/rings.h"

/* A ring that is too long for its place is cut, and is then refused as unknown. */
static void set_ring(Preamble *preamble, const char *format, Span ring)
{
    snprintf(preamble->ring, sizeof preamble->ring, format, (int)FLINT_MIN(span_length(ring), 100),
             ring.start);
}

static void state_ring(Preamble *preamble, const char *format, Span ring)
{
    preamble->ring_is_stated = true;
    if (!span_is_exactly(ring, preamble->ring_name))
        set_ring(preamble, format, ring);
}

static bool take_count(slong *count, Span *rest)
{
    const Span digits = {rest->start, numeral_end(*rest)};
    rest->start = digits.end;
    return small_integer_value(count, digits);
}

/* `2*2`, as × was decoded; `2 x 2`; or Julia's `3-element`. */
static bool take_size(Preamble *preamble, Span *rest)
{
    if (!take_count(&preamble->rows, rest))
        return false;
    if (span_starts_with(*rest, "-element ")) {
        rest->start += strlen("-element");
        preamble->columns = 1;
        return true;
    }
    *rest = span_trim(*rest);
    if (!is_one_of(span_peek(*rest, 0), "*x"))
        return false;
    *rest = span_trim((Span){rest->start + 1, rest->end});
    return take_count(&preamble->columns, rest) && span_peek(*rest, 0) == ' ';
}

/* What follows the word; `start` is NULL if the word is not there. */
static Span after_word(Span line, const char *word)
{
    char *const found = span_find(line, word);
    return found ? span_trim((Span){found + strlen(word), line.end}) : (Span){NULL, NULL};
}

bool read_caption(Preamble *preamble, Span line, const ReadOptions *options)
{
    Preamble found = *preamble;
    const bool colon = span_last(line) == ':',
               angled = span_peek(line, 0) == '<' && span_last(line) == '>';
    line = (Span){line.start + angled, line.end - (angled || colon)};
    const bool named = span_find(line, "matrix") || span_find(line, "Matrix ");
    Span rest = line;
    const bool sized = take_size(&found, &rest) && is_ascii_letter(span_peek(rest, 1)) &&
                       (colon || named || span_find(line, " array"));
    if (!sized && (!named || span_find(line, "[[") || span_find(line, ",") ||
                   span_find(line, "=") || !wants_matrix(options->wanted)))
        return false;
    if (!sized)
        found = *preamble;
    const Span modulus = after_word(line, " mod "), ring = after_word(line, " over ");
    if (ring.start && (sized || is_ring_text(ring)))
        state_ring(&found, "%.*s", ring);
    else if (modulus.start && is_rational_text(modulus))
        state_ring(&found, "Zmod(%.*s)", modulus);
    else if (!sized)
        return false;
    else if (span_find(line, "{Rational") || span_find(line, "{QQ"))
        state_ring(&found, "%.*s", span_of("QQ"));
    else if ((span_find(line, "FieldElem") || span_find(line, "ModRingElem")) &&
             fmpz_is_zero(&options->modulus))
        state_ring(&found, "%.*s", span_trim(rest));
    *preamble = found;
    return true;
}

/* The last name of `sp.symbols`. */
static Span take_function(Span *rest)
{
    Span name = take_name(rest);
    while (span_peek(*rest, 0) == '.' && is_letter(span_peek(*rest, 1))) {
        rest->start++;
        name = take_name(rest);
    }
    return name;
}

static bool is_statement(Span line)
{
    Span rest = line;
    const Span word = take_function(&rest);
    const char next = span_peek(rest, 0);
    if (next == '(')
        return span_is_exactly(
            word, "init_printing init_session var library LoadPackage set_printoptions");
    if (next == ' ')
        return span_is_exactly(word, "import using syms pkg") ||
               (span_is_exactly(word, "from") && span_find(rest, " import ")) ||
               (span_is_exactly(word, "format") &&
                span_is(take_word(&rest), "long short rat compact"));
    return span_is_exactly(word, "display2d") ||
           (span_is_exactly(word, "Continuous Discrete") && span_starts_with(rest, "-time "));
}

/* Singular's `ring r = 5, x, dp`. */
static void declare_characteristic(Preamble *declared, Span definition)
{
    const Span first = span_trim((Span){definition.start, span_find_outside(definition, ",")});
    const bool zero = span_is(first, "0");
    set_ring(declared, !zero && is_rational_text(first) ? "GF(%.*s)" : "%.*s",
             zero ? span_of("QQ") : first);
}

bool read_declaration(Preamble *declared, Span line)
{
    if (is_statement(line))
        return true;
    char *const equals = span_find(line, "=");
    if (!equals)
        return false;
    Span left = {line.start, equals}, right = span_trim((Span){equals + 1, line.end});
    while (is_one_of(span_last(right), "; "))
        right.end--;
    const bool singular = span_starts_with(left, "ring ") && span_find(right, ",");
    left.start += singular ? strlen("ring ") : 0;
    const bool generators = span_find(left, "<") && span_find(left, ">");
    const Span name = take_name(&left);
    Span arguments = right;
    const Span function = take_function(&arguments);
    if (span_is_exactly(function, "symbols Symbol var") && span_peek(arguments, 0) == '(')
        return span_skip_group(arguments) == arguments.end;
    const bool polynomials =
        span_is_exactly(function, "PolynomialRing polynomial_ring Indeterminate polygen");
    Span base = {arguments.start + (polynomials && !span_is_empty(arguments)), arguments.end};
    const bool inherits =
        span_is_exactly(polynomials ? take_name(&base) : function, declared->ring_name) &&
        (polynomials || (span_peek(arguments, 0) == '[' && !span_find(arguments, ";") &&
                         (generators || has_variable(arguments))));
    if (span_is_empty(name) || !(singular || generators || polynomials || inherits ||
                                 (span_length(function) > 1 && is_ring_text(right))))
        return false;
    if (singular)
        declare_characteristic(declared, right);
    else if (!inherits)
        set_ring(declared, "%.*s", right);
    declared->ring_has_variables = singular || generators || polynomials || span_last(right) == ']';
    snprintf(declared->ring_name, sizeof declared->ring_name, "%.*s", SHOWN(name));
    return true;
}

bool is_type_line(Span line)
{
    slong number;
    line.start++;
    return span_length(line) > 4 && line.start[-1] == 'o' && take_count(&number, &line) &&
           span_starts_with(line, " : ") && is_ascii_letter(span_peek(line, 3));
}

void read_type_line(Preamble *preamble, Span line, Span below)
{
    Span rest = after_word(line, "Matrix ");
    if (!rest.start)
        return;
    if (span_starts_with(rest, "(-") &&
        is_rational_text(take_word(&(Span){below.start, below.end})))
        state_ring(preamble, "Zmod(%.*s)", take_word(&below));
    const Span ring = take_name(&rest);
    if (span_is_exactly(ring, "QQ RR CC") || span_is_exactly(ring, preamble->ring_name))
        state_ring(preamble, "%.*s", ring);
}
