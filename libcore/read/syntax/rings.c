#include "read/syntax/rings.h"

#include "value/convert.h"
#include "value/gaussian_integers.h"

bool reader_set_modulus(Reader *reader, Span text)
{
    Gaussian value;
    fmpz_t modulus;
    fmpz *const current = &reader->problem->modulus;
    Fault *fault = reader->fault;
    elem_init(&ring_gaussians, &value);
    fmpz_init(modulus);
    bool read = constant_value(&value, text, fault);
    if (read && (!constant_convert(&ring_integers, modulus, &value, NULL, fault) ||
                 fmpz_cmp_ui(modulus, 2) < 0))
        read = FAIL_AT(fault, text.start, FAULT_DOMAIN, "a modulus is an integer of at least 2");
    if (read && !fmpz_is_zero(current) && !fmpz_equal(current, modulus))
        read = FAIL_AT(fault, text.start, FAULT_DOMAIN, "the record's modulus %.*s contradicts %s",
                       SHOWN(text),
                       fmpz_is_zero(&reader->options->modulus) ? "an earlier one in it"
                                                               : "--mod; leave the option out");
    if (read)
        fmpz_set(current, modulus);
    elem_clear(&ring_gaussians, &value);
    fmpz_clear(modulus);
    return read;
}

bool reader_take_moduli(Reader *reader, Span text)
{
    if (!may_name_modulus(text))
        return true;
    if (!require_shallow(text, reader->fault))
        return false;
    for (Token token; (token = take_token(&text)).kind != TOKEN_END;) {
        const CallMeaning meaning = token.kind == TOKEN_CALL ? call_named(token.text)->meaning : 0;
        if (meaning != CALL_RESIDUE && meaning != CALL_PRIMITIVE_ROOT)
            continue;
        const Span group = span_trim(text);
        char *const end = span_skip_group(group);
        if (!end)
            return FAIL_AT(reader->fault, group.start, FAULT_SYNTAX,
                           "this bracket is never closed");
        Span modulus = {group.start + 1, end - 1};
        char *const comma = span_find_outside(modulus, ",");
        if (meaning == CALL_RESIDUE && comma < modulus.end)
            modulus.start = comma + 1;
        else if (meaning == CALL_RESIDUE)
            continue;
        if (has_variable(modulus) || (meaning == CALL_PRIMITIVE_ROOT && comma < modulus.end))
            return FAIL_AT(reader->fault, token.text.start, FAULT_UNSUPPORTED,
                           "extension fields are not read; a modulus is an integer");
        if (!reader_set_modulus(reader, span_trim(modulus)))
            return false;
    }
    return true;
}

typedef struct {
    NamedConstants constants;
    Span modulus; /* empty if there is none */
    bool field;   /* the modulus is the size of a field */
} RingName;

static const struct {
    const char *names;
    NamedConstants constants;
} named_constants[] = {
    {"Z ZZ ℤ Integers IntegerRing Integer ZZRingElem fmpz", CONSTANTS_INTEGERS},
    {"Q QQ ℚ Rationals RationalField Rational QQFieldElem fmpq", CONSTANTS_RATIONALS},
    {"ZZ_I GaussianIntegers", CONSTANTS_GAUSSIAN_INTEGERS},
    {"QQ_I GaussianRationals", CONSTANTS_GAUSSIANS},
    {"RR CC RDF CDF SR EX ℝ ℂ AA QQbar RealField ComplexField Real Complex Symbolic",
     CONSTANTS_FIELD},
    {0}};

static const char field_calls[] = "GF FF FiniteField GaloisField finite_field";
static const char residue_calls[] =
    "Zmod ZmodnZ Integers IntegerRing IntegerModRing ResidueClassRing";
static const char polynomial_calls[] = "PolynomialRing polynomial_ring Indeterminate X polygen";

static Span unquoted(Span text)
{
    text = span_trim(text);
    const bool quoted =
        span_length(text) > 1 && is_one_of(*text.start, "'\"") && span_last(text) == *text.start;
    return quoted ? (Span){text.start + 1, text.end - 1} : text;
}

/* The inside of the group that the text starts with; `start` is NULL if there is none. */
static Span take_group(Span *rest, char opening)
{
    const Span text = span_trim(*rest);
    char *const end = span_peek(text, 0) == opening ? span_skip_group(text) : NULL;
    if (!end)
        return (Span){NULL, NULL};
    rest->start = end;
    return span_trim((Span){text.start + 1, end - 1});
}

static bool is_name_list(Span text)
{
    for (const char *p = text.start; p < text.end; p++)
        if (!is_letter(*p) && !is_one_of(*p, "_,'\": .") && !(is_digit(*p) && p > text.start))
            return false;
    return true;
}

/* ZZ/5, Z/5Z, and in words, "Integers mod 6" or "Finite Field of size 5". */
static bool take_modulus(RingName *ring, Span *rest)
{
    Span after = span_trim(*rest);
    if (span_peek(after, 0) == '/')
        after = span_trim((Span){after.start + 1, after.end});
    else if (!span_is(take_word(&after), "mod modulo size"))
        return false;
    after = span_trim(after);
    ring->modulus = take_group(&after, '(');
    if (!ring->modulus.start) {
        ring->modulus = (Span){after.start, numeral_end(after)};
        after.start = ring->modulus.end + (span_peek(after, span_length(ring->modulus)) == 'Z');
    }
    *rest = after;
    return !span_is_empty(ring->modulus);
}

static bool take_constants(RingName *ring, Span *rest, int depth);

static bool take_ring(RingName *ring, Span *rest, int depth)
{
    /* No real ring is built in more steps. */
    enum { MAX_DEPTH = 8 };
    if (depth > MAX_DEPTH || !take_constants(ring, rest, depth))
        return false;
    for (Span names;
         (names = take_group(rest, '[')).start || (names = take_group(rest, '(')).start;) {
        const bool unit = span_is_exactly(names, "I i");
        const bool fractions = rest->start[-1] == ')' && !span_is_empty(names);
        if (!is_name_list(names) || (unit && ring->modulus.start))
            return false;
        if (ring->constants == CONSTANTS_INTEGERS && (unit || fractions))
            ring->constants = unit ? CONSTANTS_GAUSSIAN_INTEGERS : CONSTANTS_RATIONALS;
        else if (ring->constants == CONSTANTS_RATIONALS && unit)
            ring->constants = CONSTANTS_GAUSSIANS;
    }
    return true;
}

static bool take_constants(RingName *ring, Span *rest, int depth)
{
    Span group = take_group(rest, '(');
    if (group.start)
        return take_ring(ring, &group, depth + 1) && span_is_empty(span_trim(group));
    *rest = span_trim(*rest);
    /* Sage's words. */
    if (span_starts_with(*rest, "Finite Field of ") ||
        span_starts_with(*rest, "Ring of integers ")) {
        ring->field = *rest->start == 'F';
        rest->start += strlen("Finite Field of ");
        return take_modulus(ring, rest);
    }
    const Span name = take_name(rest);
    Span after = *rest;
    group = take_group(&after, '(');
    if (group.start && span_is_exactly(name, polynomial_calls)) {
        *rest = after;
        return take_ring(ring, &group, depth + 1) &&
               (span_is_empty(span_trim(group)) || *span_trim(group).start == ',');
    }
    ring->field = span_is_exactly(name, field_calls);
    if (!span_is_empty(group) && (ring->field || span_is_exactly(name, residue_calls))) {
        ring->modulus = (Span){group.start, span_find_outside(group, ",")};
        *rest = after;
        return true;
    }
    for (size_t k = 0; named_constants[k].names && !ring->constants; k++)
        if (span_is_exactly(name, named_constants[k].names))
            ring->constants = named_constants[k].constants;
    /* A precision, as in RealField(100). */
    if (ring->constants == CONSTANTS_FIELD && group.start && is_rational_text(group))
        *rest = after;
    after = *rest;
    if (span_is_exactly(take_word(&after), "Ring Field"))
        *rest = after;
    after = *rest;
    RingName residues = {0};
    if (ring->constants != CONSTANTS_INTEGERS || !take_modulus(&residues, &after))
        return ring->constants != CONSTANTS_UNNAMED;
    *ring = residues;
    *rest = after;
    return true;
}

static bool parse_ring(RingName *ring, Span text)
{
    *ring = (RingName){0};
    text = unquoted(text);
    return take_ring(ring, &text, 0) && span_is_empty(span_trim(text));
}

bool is_ring_text(Span text)
{
    RingName ring;
    return parse_ring(&ring, text);
}

static bool is_declared(const Reader *reader, Span text)
{
    return span_is_exactly(text, reader->record->preamble.ring_name);
}

bool reader_knows_ring(const Reader *reader, Span text)
{
    return is_declared(reader, text) || is_ring_text(text);
}

bool reader_require_prime_field(Reader *reader, const char *where)
{
    return ring_residues(&reader->problem->modulus)->is_field ||
           FAIL_AT(reader->fault, where, FAULT_UNSUPPORTED,
                   "only prime fields are read; for residues write Zmod");
}

bool reader_name_ring(Reader *reader, Span text)
{
    RingName ring;
    if (is_declared(reader, text))
        text = span_of(reader->record->preamble.ring);
    if (!parse_ring(&ring, text))
        return FAIL_AT(reader->fault, text.start, FAULT_UNSUPPORTED,
                       "the ring '%.*s' is not read; give the entries alone", SHOWN(text));
    reader->ring_named = true;
    reader->constants = ring.constants;
    if (!ring.modulus.start)
        return true;
    if (!reader_set_modulus(reader, ring.modulus))
        return false;
    return !ring.field || reader_require_prime_field(reader, text.start);
}

bool reader_take_ring_suffix(Reader *reader, Span *text)
{
    /* The suffix is short, and the text may be long. */
    enum { LONGEST = 200 };
    const Span tail = {text->start + FLINT_MAX(span_length(*text) - LONGEST, 0), text->end};
    if (!span_find(tail, "mod") && !span_find(tail, "over "))
        return true;
    for (char *p = tail.start + 1; p < text->end; p++) {
        if (!is_one_of(*p, "mo") || !is_one_of(p[-1], " (\n"))
            continue;
        const bool bracketed = p[-1] == '(' && span_last(*text) == ')';
        Span rest = {p, text->end - bracketed};
        const Span word = take_word(&rest);
        rest = span_trim(rest);
        const bool modulus = span_is(word, "mod modulo") && !span_is_empty(rest) &&
                             !has_variable(rest) && span_find_outside(rest, ",)]}") == rest.end;
        if (modulus || (span_is(word, "over") && is_ring_text(rest))) {
            *text = span_trim((Span){text->start, p - bracketed});
            return (modulus ? reader_set_modulus : reader_name_ring)(reader, rest);
        }
    }
    return true;
}

/* The constants of the problem, if they are to be larger than `found`. */
static const Ring *widened(const Ring *found, NamedConstants named, bool divisions_matter)
{
    if (named == CONSTANTS_GAUSSIANS || named == CONSTANTS_GAUSSIAN_INTEGERS)
        return &ring_gaussians;
    const bool field =
        named == CONSTANTS_RATIONALS || (named == CONSTANTS_FIELD && divisions_matter);
    return field && found == &ring_integers ? &ring_rationals : found;
}

/* Only a matrix for smith can lie in Z[I]. False if this is none. */
static bool take_gaussian_integers(Reader *reader)
{
    Matrix *a = &reader->problem->matrix;
    const bool named = reader->constants == CONSTANTS_GAUSSIAN_INTEGERS;
    if (reader->options->wanted != WANT_MATRIX || reader->options->adjoined.length > 0 ||
        (a->ring == &ring_gaussians ? !are_gaussian_integers(a->entries, a->count)
                                    : a->ring != &ring_integers))
        return false;
    if (reader->options->notes_gaussians && reader->constants == CONSTANTS_UNNAMED &&
        a->ring == &ring_gaussians)
        reader_note(reader, "took the entries over the field Q(I); for the Gaussian integers, add "
                            "--ring 'Z[I]'");
    return named && matrix_convert(a, ring_gaussian_integers());
}

bool reader_apply_ring(Reader *reader)
{
    Problem *problem = reader->problem;
    const Wanted wanted = reader->options->wanted;
    const Ring *ring = wants_matrix(wanted) ? problem->matrix.ring : problem->polys->ring;
    if (!ring || ring_is_modular(ring) || take_gaussian_integers(reader) ||
        reader->constants == CONSTANTS_UNNAMED)
        return true;
    const Ring *found = ring_constants(ring);
    const Ring *constants = widened(found, reader->constants, wanted != WANT_SQUARE);
    if (reader->constants == CONSTANTS_GAUSSIAN_INTEGERS)
        reader_note(reader, "took the Gaussian integers as part of the field Q(I)");
    else if (reader->constants == CONSTANTS_INTEGERS && found != &ring_integers)
        reader_note(reader, "the text names the integers, but not all its numbers are integers");
    else if (reader->constants == CONSTANTS_INTEGERS && wanted == WANT_MATRIX &&
             ring->variables > 0)
        reader_note(reader, "took the polynomials over Q, since over Z they have no Smith form");
    if (constants == found)
        return true;
    for (int k = 0; k < problem->poly_count; k++)
        poly_change_ring(problem->polys + k, ring_over(ring, constants));
    return !wants_matrix(wanted) || matrix_convert(&problem->matrix, ring_over(ring, constants));
}
