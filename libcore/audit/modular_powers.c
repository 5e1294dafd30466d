/*
 * A closed form of A^n modulo p, read exactly with numbers put for n. Each term holds at most one
 * eigenvalue's name. Conjugates must have the same terms, whose sum is then a trace.
 */
#include "audit/functions.h"
#include "value/convert.h"

/* Writes the term with the exponent for its name, and with the values of its binomials. */
static void substitute(Buffer *out, Span term, const char *name, slong exponent)
{
    fmpz_t value;
    fmpz_init(value);
    while (!span_is_empty(term)) {
        const Span word = is_letter(*term.start) ? take_name(&term) : (Span){0};
        char *const end = span_peek(term, 0) == '(' ? span_skip_group(term) : NULL,
                    *const comma = end ? span_find((Span){term.start, end}, ",") : NULL;
        if (!word.start) {
            buffer_put_char(out, *term.start++);
        } else if (span_equal(word, span_of("binomial")) && comma &&
                   span_equal((Span){term.start + 1, comma}, span_of(name))) {
            fmpz_bin_uiui(value, (ulong)exponent, strtoul(comma + 1, NULL, 10));
            buffer_put_integer(out, value);
            term.start = end;
        } else if (span_equal(word, span_of(name))) {
            buffer_put_count(out, exponent);
        } else {
            buffer_append(out, word.start, span_length(word));
        }
    }
    fmpz_clear(value);
}

/* Adds a quotient of polynomials in `name` to an element of the extension by f. */
static bool add_quotient(Poly *sum, const Matrix *value, const char *name, const Poly *f)
{
    Matrix top;
    Element bottom;
    Poly num, den;
    elem_init(ring_integral(value->ring), bottom);
    POLYS_INIT(f->ring, &num, &den);
    matrix_init_cleared(&top, bottom, value, false);
    bool read = poly_collect(&num, name, top.ring, top.entries) &&
                poly_collect(&den, name, top.ring, bottom);
    poly_divrem(NULL, &num, &num, f);
    poly_divrem(NULL, &den, &den, f);
    read = read && elem_divide(ring_extension(f, ROOT_NAME), &num, &num, &den);
    poly_add(sum, sum, &num);
    POLYS_CLEAR(&num, &den);
    elem_clear(top.ring, bottom);
    matrix_clear(&top);
    return read;
}

/* A term without a name goes to the first eigenvalue that has none. */
static bool add_term(Poly *sums, const Spectrum *spectrum, const char *text)
{
    const Ring *field = spectrum->a->ring;
    slong owner = -1;
    for (slong k = 0; k < spectrum->count; k++) {
        const char *name = spectrum->eigenvalues[k].name;
        bool holds = !*name && owner < 0;
        for (Span rest = span_of(text); *name && !span_is_empty(rest) && !holds;) {
            const Span word = take_name(&rest);
            holds = span_equal(word, span_of(name));
            rest.start += span_is_empty(word);
        }
        owner = holds ? k : owner;
    }
    if (owner < 0)
        return strcmp(text, "0") == 0;
    const Eigenvalue *eigenvalue = spectrum->eigenvalues + owner;
    const char *name = *eigenvalue->name ? eigenvalue->name : ROOT_NAME;
    Node *node = node_new(NODE_LIST);
    Matrix value;
    matrix_init(&value, ring_fractions(ring_with_variable(field, name)), 1, 1);
    const bool read =
        audit_element(value.entries, node_put(node, NULL, NODE_MATH, text), value.ring) &&
        add_quotient(sums + owner, &value, name,
                     &spectrum->primaries.items[eigenvalue->primary].factor);
    matrix_clear(&value);
    node_free(node);
    return read;
}

static void add_trace(void *out, const Poly *q, const Poly *f)
{
    Matrix companion, value;
    Element trace;
    elem_init(f->ring, trace);
    matrix_init(&companion, f->ring, poly_degree(f), poly_degree(f));
    matrix_paste_companion(&companion, 0, f);
    matrix_init_evaluate(&value, q, &companion);
    matrix_trace(trace, &value);
    elem_add(f->ring, out, out, trace);
    matrix_clear(&companion);
    matrix_clear(&value);
    elem_clear(f->ring, trace);
}

static bool evaluate_entry(void *out, const char *text, const Spectrum *spectrum, const char *name,
                           slong exponent)
{
    const Ring *field = spectrum->a->ring, *polys = ring_univariate(field, ROOT_NAME);
    Poly *sums = vector_new(polys, spectrum->count);
    bool read = true;
    for (Span rest = span_of(text); !span_is_empty(rest) && read;) {
        Buffer term = {0};
        if (span_starts_with(rest, " + ") || span_starts_with(rest, " - ")) {
            buffer_put(&term, rest.start[1] == '-' ? "-" : "");
            rest.start += strlen(" + ");
        }
        char *const end = span_find_outside(rest, " ");
        substitute(&term, (Span){rest.start, end}, name, exponent);
        read = end > rest.start && add_term(sums, spectrum, term.text);
        rest.start = end;
        buffer_clear(&term);
    }
    elem_set_si(field, out, 0);
    for (slong k = 0; k < spectrum->count && read; k++) {
        const slong primary = spectrum->eigenvalues[k].primary;
        if (k > 0 && spectrum->eigenvalues[k - 1].primary == primary)
            read = poly_equal(sums + k, sums + k - 1);
        else
            add_trace(out, sums + k, &spectrum->primaries.items[primary].factor);
    }
    vector_free(polys, sums, spectrum->count);
    return read;
}

/* Both sides obey a recurrence of the matrix's order, so that many powers in a row settle it. */
bool formulas_hold_modulo(Node **entries, const Spectrum *spectrum, const Function *function,
                          slong valid_from)
{
    const Matrix *a = spectrum->a;
    Matrix power;
    Element value;
    bool held = true;
    elem_init(a->ring, value);
    matrix_init_identity(&power, a->ring, a->rows);
    for (slong exponent = 0; exponent <= a->rows && held; exponent++) {
        for (slong k = 0; k < a->count && held && exponent >= valid_from; k++)
            held = evaluate_entry(value, entries[k]->text, spectrum, function->name, exponent) &&
                   elem_equal(a->ring, value, matrix_stored(&power, k));
        matrix_multiply(&power, a);
    }
    matrix_clear(&power);
    elem_clear(a->ring, value);
    return held;
}
