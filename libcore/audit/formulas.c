/* Recursive descent over pairs of a value and its derivative. */
#include "audit/formulas.h"
#include "audit/audit.h"

typedef struct {
    acb_t value, slope;
} Jet;

typedef struct {
    Span rest;
    const Bindings *bindings;
    slong moving; /* the name that the slope is taken by, or -1 */
    slong precision;
    bool spoilt;
} Text;

static void jet_init(Jet *a)
{
    acb_init(a->value);
    acb_init(a->slope);
}

static void jet_clear(Jet *a)
{
    acb_clear(a->value);
    acb_clear(a->slope);
}

static void jet_mul(Jet *a, const Jet *b, slong precision)
{
    acb_mul(a->slope, a->slope, b->value, precision);
    acb_addmul(a->slope, a->value, b->slope, precision);
    acb_mul(a->value, a->value, b->value, precision);
}

static void jet_div(Jet *a, const Jet *b, slong precision)
{
    acb_div(a->value, a->value, b->value, precision);
    acb_submul(a->slope, a->value, b->slope, precision);
    acb_div(a->slope, a->slope, b->value, precision);
}

/* (a^b)' = b·a^(b-1)·a' + a^b·log(a)·b'. A part that does not move is left out, since a may be 0.
 */
static void jet_pow(Jet *a, const Jet *b, slong precision)
{
    acb_t power, factor;
    acb_init(power);
    acb_init(factor);
    acb_pow(power, a->value, b->value, precision);
    if (!acb_is_zero(a->slope)) {
        acb_sub_ui(factor, b->value, 1, precision);
        acb_pow(factor, a->value, factor, precision);
        acb_mul(factor, factor, b->value, precision);
        acb_mul(a->slope, a->slope, factor, precision);
    }
    if (!acb_is_zero(b->slope)) {
        acb_log(factor, a->value, precision);
        acb_mul(factor, factor, power, precision);
        acb_addmul(a->slope, factor, b->slope, precision);
    }
    acb_swap(a->value, power);
    acb_clear(power);
    acb_clear(factor);
}

static bool take(Text *text, char token)
{
    text->rest = span_trim(text->rest);
    const bool found = span_peek(text->rest, 0) == token;
    text->rest.start += found;
    return found;
}

static void evaluate_sum(Jet *out, Text *text);

/* A function's derivative is a formula too, in its argument u and its value v. */
static const struct {
    const char *name;
    void (*apply)(acb_t, const acb_t, slong);
    const char *derivative;
} functions[] = {{"sqrt", acb_sqrt, "1/(2*v)"},
                 {"exp", acb_exp, "v"},
                 {"log", acb_log, "1/u"},
                 {"sin", acb_sin, "cos(u)"},
                 {"cos", acb_cos, "-sin(u)"},
                 {"tan", acb_tan, "1 + v^2"},
                 {"sinh", acb_sinh, "cosh(u)"},
                 {"cosh", acb_cosh, "sinh(u)"},
                 {"acos", acb_acos, "-1/sin(v)"},
                 {"acosh", acb_acosh, "1/sinh(v)"},
                 {0}};

static void apply_function(Jet *a, Span name, Text *text)
{
    size_t row = 0;
    while (functions[row].name && !span_is_exactly(name, functions[row].name))
        row++;
    if (!functions[row].name) {
        text->spoilt = true;
        return;
    }
    acb_ptr pair = _acb_vec_init(2);
    acb_set(pair, a->value);
    functions[row].apply(pair + 1, pair, text->precision);
    if (!acb_is_zero(a->slope)) {
        formula_value_at(a->value, functions[row].derivative,
                         &(Bindings){(const char *const[]){"u", "v"}, pair, 2}, text->precision);
        acb_mul(a->slope, a->slope, a->value, text->precision);
    }
    acb_swap(a->value, pair + 1);
    _acb_vec_clear(pair, 2);
}

/* The lower argument is a numeral, so this is a polynomial in the upper one. */
static void apply_binomial(Jet *a, Text *text)
{
    text->spoilt |= !take(text, ',');
    char *const start = text->rest.start;
    const slong lower = strtol(start, &text->rest.start, 10);
    text->spoilt |= text->rest.start == start || lower < 0 || lower > MAX_DIMENSION;
    Jet factor = *a;
    jet_init(a);
    acb_one(a->value);
    for (slong k = 1; k <= lower && !text->spoilt; k++) {
        jet_mul(a, &factor, text->precision);
        acb_div_si(a->value, a->value, k, text->precision);
        acb_div_si(a->slope, a->slope, k, text->precision);
        acb_sub_ui(factor.value, factor.value, 1, text->precision);
    }
    jet_clear(&factor);
}

static void evaluate_numeral(acb_t out, Text *text)
{
    const char *const start = text->rest.start;
    size_t length = strspn(start, "0123456789.");
    if (start[length] == 'e')
        length += 2 + strspn(start + length + 1 + (start[length + 1] != '\0'), "0123456789");
    length = FLINT_MIN(length, (size_t)span_length(text->rest));
    char *numeral = copy_text(start, length);
    text->spoilt |= arb_set_str(acb_realref(out), numeral, text->precision) != 0;
    text->rest.start += length;
    flint_free(numeral);
}

/* A name that --adjoin gave is known to the reader, in the record's field. */
static bool evaluate_adjoined(acb_t out, Span name, slong precision)
{
    if (!record_adjoined() || span_is_empty(name))
        return false;
    char *text = copy_text(name.start, (size_t)span_length(name));
    Matrix value;
    Fault unknown;
    const bool found = read_printed(&value, text, &ring_integers.modulus, &unknown) &&
                       elem_enclose(out, value.ring, value.entries, precision);
    matrix_clear(&value);
    flint_free(text);
    return found;
}

static void evaluate_name(Jet *out, Span name, Text *text)
{
    const Bindings *bindings = text->bindings;
    slong k = 0;
    while (k < bindings->count && !span_equal(name, span_of(bindings->names[k])))
        k++;
    if (k < bindings->count) {
        acb_set(out->value, bindings->values + k);
        acb_set_si(out->slope, k == text->moving);
    } else if (span_is_exactly(name, "I")) {
        acb_onei(out->value);
    } else if (span_is_exactly(name, "Pi")) {
        acb_const_pi(out->value, text->precision);
    } else {
        text->spoilt |= !evaluate_adjoined(out->value, name, text->precision);
    }
}

static void evaluate_atom(Jet *out, Text *text)
{
    acb_zero(out->value);
    acb_zero(out->slope);
    text->rest = span_trim(text->rest);
    if (is_digit(span_peek(text->rest, 0))) {
        evaluate_numeral(out->value, text);
        return;
    }
    const Span name = take_name(&text->rest);
    if (!take(text, '(')) {
        evaluate_name(out, name, text);
        return;
    }
    evaluate_sum(out, text);
    if (span_is_exactly(name, "binomial"))
        apply_binomial(out, text);
    else if (!span_is_empty(name))
        apply_function(out, name, text);
    text->spoilt |= !take(text, ')');
}

/* A sign binds less tightly than a power, and a^b^c is a^(b^c). */
static void evaluate_factor(Jet *out, Text *text)
{
    if (take(text, '-')) {
        evaluate_factor(out, text);
        acb_neg(out->value, out->value);
        acb_neg(out->slope, out->slope);
        return;
    }
    evaluate_atom(out, text);
    if (take(text, '^')) {
        Jet exponent;
        jet_init(&exponent);
        evaluate_factor(&exponent, text);
        jet_pow(out, &exponent, text->precision);
        jet_clear(&exponent);
    }
}

static void evaluate_term(Jet *out, Text *text)
{
    Jet factor;
    jet_init(&factor);
    evaluate_factor(out, text);
    for (bool divide; (divide = take(text, '/')) || take(text, '*');) {
        evaluate_factor(&factor, text);
        (divide ? jet_div : jet_mul)(out, &factor, text->precision);
    }
    jet_clear(&factor);
}

static void evaluate_sum(Jet *out, Text *text)
{
    Jet term;
    jet_init(&term);
    evaluate_term(out, text);
    for (bool minus; (minus = take(text, '-')) || take(text, '+');) {
        evaluate_term(&term, text);
        (minus ? acb_sub : acb_add)(out->value, out->value, term.value, text->precision);
        (minus ? acb_sub : acb_add)(out->slope, out->slope, term.slope, text->precision);
    }
    jet_clear(&term);
}

bool formula_slope_at(acb_t out, acb_t slope, const char *text, const Bindings *bindings,
                      slong index, slong precision)
{
    Text reading = {span_of(text), bindings, index, precision, false};
    Jet found;
    jet_init(&found);
    evaluate_sum(&found, &reading);
    acb_swap(out, found.value);
    acb_swap(slope, found.slope);
    jet_clear(&found);
    return !reading.spoilt && span_is_empty(reading.rest);
}

bool formula_value_at(acb_t out, const char *text, const Bindings *bindings, slong precision)
{
    acb_t slope;
    acb_init(slope);
    const bool read = formula_slope_at(out, slope, text, bindings, -1, precision);
    acb_clear(slope);
    return read;
}

bool formula_value(acb_t out, const char *text, slong precision)
{
    return formula_value_at(out, text, &(Bindings){0}, precision);
}

bool audit_formula(Node *node, const Roots *roots, Root *root)
{
    /* The two must agree to this many bits, and to those of the formula's own numbers. */
    enum { AGREEING_BITS = 200, MAX_ROUNDS = 6 };
    const slong bits = AGREEING_BITS + 4 * (slong)strlen(node->text);
    acb_t value, ball;
    acb_init(value);
    acb_init(ball);
    root_enclose(ball, roots, root, bits);
    bool held = true, sharp = false;
    for (int round = 1; round <= MAX_ROUNDS && held && !sharp; round++) {
        held = formula_value(value, node->text, bits << round) && acb_overlaps(value, ball);
        sharp = acb_rel_accuracy_bits(value) >= bits;
    }
    acb_clear(value);
    acb_clear(ball);
    return node->checked = held && sharp;
}
