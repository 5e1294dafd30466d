/* The value of a printed formula, with principal roots, as another system would find it. */
#include "audit/audit.h"

typedef struct {
    const char *rest;
    slong precision;
    bool spoilt;
} Text;

static bool take(Text *text, const char *token)
{
    const bool found = strncmp(text->rest, token, strlen(token)) == 0;
    text->rest += found ? strlen(token) : 0;
    return found;
}

static void evaluate_sum(acb_t out, Text *text);

static void evaluate_integer(acb_t out, Text *text)
{
    const size_t length = strspn(text->rest, "0123456789");
    char *digits = copy_text(text->rest, length);
    fmpz_t value;
    fmpz_init(value);
    text->spoilt |= length == 0 || fmpz_set_str(value, digits, 10) != 0;
    acb_set_fmpz(out, value);
    text->rest += length;
    fmpz_clear(value);
    flint_free(digits);
}

static void evaluate_factor(acb_t out, Text *text)
{
    static const struct {
        const char *opening;
        void (*apply)(acb_t, const acb_t, slong);
    } functions[] = {
        {"sqrt(", acb_sqrt}, {"cos(", acb_cos}, {"acos(", acb_acos}, {"(", acb_set_round}, {0}};
    size_t row = 0;
    while (functions[row].opening && !take(text, functions[row].opening))
        row++;
    if (functions[row].opening) {
        evaluate_sum(out, text);
        functions[row].apply(out, out, text->precision);
        text->spoilt |= !take(text, ")");
    } else if (take(text, "I")) {
        acb_onei(out);
    } else if (take(text, "Pi")) {
        acb_const_pi(out, text->precision);
    } else {
        evaluate_integer(out, text);
    }
    if (take(text, "^(1/3)"))
        acb_root_ui(out, out, 3, text->precision);
}

static void evaluate_term(acb_t out, Text *text)
{
    acb_t factor;
    acb_init(factor);
    acb_set_si(out, take(text, "-") ? -1 : 1);
    bool divide = false;
    do {
        evaluate_factor(factor, text);
        (divide ? acb_div : acb_mul)(out, out, factor, text->precision);
    } while ((divide = take(text, "/")) || take(text, "*"));
    acb_clear(factor);
}

static void evaluate_sum(acb_t out, Text *text)
{
    acb_t term;
    acb_init(term);
    evaluate_term(out, text);
    for (bool minus; (minus = take(text, " - ")) || take(text, " + ");) {
        evaluate_term(term, text);
        (minus ? acb_sub : acb_add)(out, out, term, text->precision);
    }
    acb_clear(term);
}

bool formula_value(acb_t out, const char *text, slong precision)
{
    Text reading = {text, precision, false};
    evaluate_sum(out, &reading);
    return !reading.spoilt && !*reading.rest;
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
