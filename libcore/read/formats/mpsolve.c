/* MPSolve's .pol files, in powers or in Chebyshev's basis. Coefficients run from the constant up.
 */
#include "read/syntax/cells.h"
#include "roots/basis.h"
#include "value/convert.h"

typedef struct {
    bool sparse, is_complex, chebyshev;
    bool split_fractions; /* the old layout writes a rational as two integers */
    slong degree, terms;  /* -1 where not given */
    slong precision;      /* the digits that the coefficients are good to; 0 if they are exact */
} Header;

static const char keywords[] = "degree monomial real complex integer rational floatingpoint dense "
                               "sparse precision secular chebyshev";

static bool is_old_code(Span word)
{
    return span_length(word) == 3 && is_one_of(word.start[0], "ds") &&
           is_one_of(word.start[1], "rc") && is_one_of(word.start[2], "iqf");
}

static bool recognise_mpsolve(Span text, Wanted wanted)
{
    Span line = take_content_line(&text), words = line;
    if (wants_matrix(wanted))
        return false;
    if (span_peek(line, 0) == '!' || is_old_code(take_word(&words)))
        return true;
    return span_is(take_name(&line), keywords) && is_one_of(span_peek(span_trim(line), 0), "=;");
}

static bool read_old_header(Header *header, Span *text, Fault *fault)
{
    const Span code = take_word(text);
    header->sparse = code.start[0] == 's';
    header->is_complex = code.start[1] == 'c';
    header->split_fractions = code.start[2] == 'q';
    return count_value(&header->precision, take_word(text), WORD_MAX, "the precision", fault) &&
           count_value(&header->degree, take_word(text), MAX_DEGREE, "the degree", fault) &&
           (!header->sparse ||
            count_value(&header->terms, take_word(text), WORD_MAX, "the number of terms", fault));
}

static bool read_new_header(Header *header, Span *text, Fault *fault)
{
    header->is_complex = true;
    for (*text = span_trim(*text); is_letter(span_peek(*text, 0)); *text = span_trim(*text)) {
        const Span key = take_name(text);
        char *stop = span_find(*text, ";");
        if (span_is(key, "secular"))
            return FAIL_AT(fault, key.start, FAULT_UNSUPPORTED,
                           "a secular equation is not read; expand the polynomial first");
        if (!stop || !span_is(key, keywords))
            return FAIL_AT(fault, key.start, FAULT_SYNTAX,
                           "'%.*s' is not an option of a .pol file that ends in a semicolon",
                           SHOWN(key));
        Span value = span_trim((Span){text->start, stop});
        value.start += span_peek(value, 0) == '=';
        if (span_is(key, "degree") &&
            !count_value(&header->degree, span_trim(value), MAX_DEGREE, "the degree", fault))
            return false;
        if (span_is(key, "precision") && !small_integer_value(&header->precision, span_trim(value)))
            header->precision = 0;
        header->chebyshev |= span_is(key, "chebyshev");
        header->sparse |= span_is(key, "sparse");
        header->is_complex &= !span_is(key, "real");
        text->start = stop + 1;
    }
    return header->degree >= 0 ||
           FAIL_AT(fault, text->start, FAULT_SYNTAX, "the header lacks Degree=N;");
}

static bool read_part(fmpq_t out, const Header *header, Span *text, Fault *fault)
{
    if (span_is_empty(span_trim(*text)))
        return FAIL_AT(fault, text->end, FAULT_SYNTAX,
                       "there are fewer coefficients than the header promises; the file may be "
                       "truncated%s",
                       header->is_complex ? ", or lack Real;" : "");
    if (!rational_value(out, take_word(text), fault))
        return false;
    if (!header->split_fractions)
        return true;
    const Span word = take_word(text);
    fmpq_t den;
    fmpq_init(den);
    const bool read = rational_value(den, word, fault) &&
                      (elem_divide(&ring_rationals, out, out, den) ||
                       FAIL_AT(fault, word.start, FAULT_DOMAIN, "division by zero"));
    fmpq_clear(den);
    return read;
}

static bool read_terms(Cells *cells, const Header *header, Span text, Reader *reader)
{
    Fault *fault = cells->fault;
    const slong terms = header->sparse ? header->terms : header->degree + 1;
    Gaussian value;
    bool read = true, *given = header->sparse ? NEW(bool, header->degree + 1) : NULL;
    elem_init(&ring_gaussians, &value);
    for (slong k = 0; read && (terms < 0 ? !span_is_empty(span_trim(text)) : k < terms); k++) {
        const char *where = span_trim(text).start;
        slong power = k;
        read =
            (!header->sparse ||
             count_value(&power, take_word(&text), MAX_DEGREE, "the power", fault)) &&
            (power <= header->degree ||
             FAIL_AT(fault, where, FAULT_SYNTAX, "this power is above the degree in the header")) &&
            (!given || !given[power] ||
             FAIL_AT(fault, where, FAULT_SYNTAX, "the power %ld is given twice", power)) &&
            read_part(&value.re, header, &text, fault) &&
            (!header->is_complex || read_part(&value.im, header, &text, fault)) &&
            cells_add_value(cells, &value, where);
        if (read)
            cells_place(cells, power);
        if (read && given)
            given[power] = true;
    }
    flint_free(given);
    elem_clear(&ring_gaussians, &value);
    /* MPSolve's own files may go on, with the terms of a series beyond the degree. */
    if (read && !span_is_empty(span_trim(text)))
        reader_note(reader,
                    "read the %ld terms that the header promises, and left the numbers after them",
                    terms);
    return read;
}

static bool expand_chebyshev(Reader *reader)
{
    Problem *problem = reader->problem;
    const Ring *ring = problem->polys->ring;
    problem->from_chebyshev = true;
    /* The members have integer coefficients, so residues are expanded as integers. */
    if (ring_is_modular(ring))
        poly_change_ring(problem->polys, &ring_integers);
    const bool done = basis_expand(problem->polys, BASIS_CHEBYSHEV_T, NULL, false,
                                   problem->variable, NULL, reader->fault);
    if (ring_is_modular(ring))
        poly_change_ring(problem->polys, ring);
    return done;
}

static bool read_mpsolve(Reader *reader, Span text)
{
    Header header = {.degree = -1, .terms = -1};
    Cells cells;
    span_blank_comments(text, "!#");
    const bool old = is_old_code(take_word(&(Span){text.start, text.end}));
    cells_init(&cells, &reader->problem->modulus, reader->fault);
    const bool read = (old ? read_old_header : read_new_header)(&header, &text, reader->fault) &&
                      read_terms(&cells, &header, text, reader) &&
                      cells_finish_polynomial(&cells, reader, header.degree);
    cells_clear(&cells);
    if (read && poly_degree(reader->problem->polys) < header.degree)
        reader_note(reader, "the header promises degree %ld, but that coefficient is 0 or missing",
                    header.degree);
    if (read && header.precision > 0)
        reader_note(reader,
                    "read the coefficients as exact, though the header gives their precision as "
                    "%ld digits; see --tolerance",
                    header.precision);
    return read && (!header.chebyshev || expand_chebyshev(reader));
}

const Format format_mpsolve = {
    .name = "mpsolve", .polynomials = true, .recognise = recognise_mpsolve, .read = read_mpsolve};
