/* Roots and functions: algebraic numbers where they are that, and else variables of their own. */
#include "value/functions.h"

#include "adjoin/adjoin.h"
#include "read/syntax/parser.h"
#include "value/convert.h"
#include "value/symbolic.h"

static bool ask_for(const Parser *parser, const Ring *ring)
{
    *parser->larger = ring;
    return false;
}

bool parser_require_field(const Parser *parser, const char *where)
{
    if (ring_is_modular(parser->ring))
        return FAIL_AT(parser->fault, where, FAULT_UNSUPPORTED,
                       "this has no value with a modulus; for a root, give its polynomial, as in "
                       "--adjoin 'a^2 = 2'");
    return parser->larger ||
           FAIL_AT(parser->fault, where, FAULT_UNSUPPORTED, "a rational number is needed here");
}

bool parser_set_variable(const Parser *parser, void *out, const char *name)
{
    const slong index = ring_variable_index(parser->ring, name);
    if (index < 0)
        return ask_for(parser, ring_fractions(ring_with_variable(parser->ring, name)));
    symbolic_set_variable(parser->ring, out, index);
    return true;
}

bool parser_set_constant(const Parser *parser, void *out, const fmpq_poly_t coordinates)
{
    const Ring *ring = parser->ring;
    if (ring_constants(ring) != parser->scope->field)
        return ask_for(parser, ring_over(ring, parser->scope->field));
    return ring->base ? symbolic_set_coordinates(ring, out, coordinates)
                      : elem_set_coordinates(ring, out, coordinates);
}

/* Takes the outcome of adjoining a number, and clears its coordinates. */
static bool deliver(const Parser *parser, void *out, bool adjoined, fmpq_poly_t coordinates,
                    const char *where)
{
    if (!adjoined)
        parser->fault->where = where;
    const bool done = adjoined && parser_set_constant(parser, out, coordinates);
    fmpq_poly_clear(coordinates);
    return done;
}

bool parser_set_unity(const Parser *parser, void *out, const fmpq_t angle, const char *where)
{
    fmpq_poly_t value;
    fmpq_poly_init(value);
    return deliver(parser, out,
                   parser_require_field(parser, where) &&
                       adjoin_unity(value, &parser->scope->field, angle, parser->fault),
                   value, where);
}

bool parser_set_gaussian(const Parser *parser, void *out, const Gaussian *value, const char *where)
{
    const Ring *ring = parser->ring;
    if (fmpq_is_zero(&value->im) || ring_is_modular(ring) || !parser->larger)
        return constant_convert(ring, out, value, where, parser->fault);
    if (elem_convert(ring, out, &ring_gaussians, value))
        return true;
    /* The field may hold I under another name, which is then noted. */
    if (!parser_set_unity(parser, out, &(fmpq){1, 2}, where))
        return false;
    Element unit;
    elem_init(parser->scope->field, unit);
    elem_convert(parser->scope->field, unit, ring, out);
    field_remember(parser->scope->field, "I", unit);
    elem_clear(parser->scope->field, unit);
    return elem_convert(ring, out, &ring_gaussians, value);
}

/* False unless the value is a constant. */
static bool get_constant(fmpq_poly_t out, const Ring *ring, const void *value)
{
    const Ring *field = ring_constants(ring);
    Element constant;
    elem_init(field, constant);
    const bool found = elem_convert(field, constant, ring, value);
    elem_get_coordinates(out, field, constant);
    elem_clear(field, constant);
    return found;
}

static bool set_function(const Parser *parser, void *value, const char *name, slong index)
{
    return parser_set_variable(parser, value,
                               function_define(name, index, parser->ring, value)->name);
}

bool parser_take_root(const Parser *parser, void *value, const fmpz_t index, const char *where)
{
    if (fmpz_is_one(index))
        return true;
    const slong small = fmpz_cmp_si(index, MAX_DEGREE) < 0 ? *index : MAX_DEGREE;
    fmpq_poly_t radicand, root;
    fmpq_poly_init(radicand);
    fmpq_poly_init(root);
    const bool allowed = parser_require_field(parser, where);
    const bool constant = allowed && get_constant(radicand, parser->ring, value);
    const bool adjoined =
        constant ? adjoin_root(root, &parser->scope->field, radicand, small, parser->fault)
                 : allowed && require_field_degree((double)small, parser->fault);
    fmpq_poly_clear(radicand);
    if (constant || !adjoined)
        return deliver(parser, value, adjoined, root, where);
    fmpq_poly_clear(root);
    return set_function(parser, value, NULL, small);
}

/* Whether the call's function is one of these. */
static bool is_among(const Call *call, const char *names)
{
    return call->meaning == CALL_FUNCTION &&
           span_is_exactly(
               (Span){(char *)call->names, (char *)call->names + strcspn(call->names, " ")}, names);
}

static const Ring *ring_of_angles(void)
{
    return ring_symbolic(&ring_gaussians, (const char *[]){PI_NAME}, 1, true);
}

/* Whether the value is angle·Pi, or if `imaginary` angle·Pi·I. */
static bool get_angle(fmpq_t angle, const Ring *ring, const void *value, bool imaginary)
{
    const Ring *angles = ring_of_angles();
    Symbolic x;
    Poly multiple;
    elem_init(angles, &x);
    poly_init(&multiple, &ring_gaussians);
    bool found = elem_convert(angles, &x, ring, value) &&
                 poly_collect(&multiple, PI_NAME, angles, &x) &&
                 (multiple.length == 0 ||
                  (multiple.length == 2 && elem_is_zero(&ring_gaussians, multiple.coeffs)));
    fmpq_zero(angle);
    if (found && multiple.length > 0) {
        const Gaussian *factor = poly_at(&multiple, 1);
        fmpq_set(angle, imaginary ? &factor->im : &factor->re);
        found = fmpq_is_zero(imaginary ? &factor->re : &factor->im);
    }
    poly_clear(&multiple);
    elem_clear(angles, &x);
    return found;
}

static bool set_cosine(const Parser *parser, void *out, const fmpq_t angle, bool sine,
                       const char *where)
{
    fmpq_poly_t value;
    fmpq_poly_init(value);
    return deliver(parser, out,
                   adjoin_cosine(value, &parser->scope->field, angle, sine, parser->fault), value,
                   where);
}

static bool set_at_angle(const Parser *parser, void *out, const Call *call, const fmpq_t angle,
                         const char *where)
{
    if (is_among(call, "exp"))
        return parser_set_unity(parser, out, angle, where);
    if (!is_among(call, "tan"))
        return set_cosine(parser, out, angle, is_among(call, "sin"), where);
    Element cosine;
    elem_init(parser->ring, cosine);
    const bool done = set_cosine(parser, cosine, angle, false, where) &&
                      set_cosine(parser, out, angle, true, where) &&
                      parser_divide(parser, out, out, cosine, where);
    elem_clear(parser->ring, cosine);
    return done;
}

/* The I of exp(2*Pi*I/5) is not in the field of that number, so an angle is read apart. */
bool parse_angle(Parser *parser, void *out, bool *taken, const Call *call, const char *where)
{
    if (!is_among(call, "cos sin tan exp"))
        return true;
    if (!parser_require_field(parser, where))
        return false;
    Parser trial = *parser;
    Symbolic argument;
    Fault other;
    fmpq_t angle;
    trial.ring = ring_of_angles();
    trial.larger = NULL;
    trial.fault = &other;
    elem_init(trial.ring, &argument);
    fmpq_init(angle);
    *taken = parse_sum(&trial, &argument) &&
             get_angle(angle, trial.ring, &argument, is_among(call, "exp"));
    const bool done = !*taken || set_at_angle(parser, out, call, angle, where);
    if (*taken) {
        parser->rest = trial.rest;
        parser->token = trial.token;
        parser->previous = trial.previous;
    }
    fmpq_clear(angle);
    elem_clear(trial.ring, &argument);
    return done;
}

/* Whether the value is angle·Pi + acos(u)/parts, for a number u and with parts·angle an integer. */
static const Function *get_part_angle(fmpq_t angle, slong *parts, const Ring *ring,
                                      const void *value)
{
    const Ring *narrow = ring_narrowed(ring, value, 1);
    const char *name = ring_first_function(narrow);
    const Function *arc = name ? function_named(name) : NULL;
    if (!arc || strncmp(name, "acos(", strlen("acos(")) != 0 || arc->ring->variables > 0)
        return NULL;
    Poly line;
    fmpq_t share;
    poly_init(&line, ring);
    fmpq_init(share);
    bool found = poly_collect(&line, name, ring, value) && line.length == 2 &&
                 get_angle(angle, ring, line.coeffs, false) &&
                 elem_convert(&ring_rationals, share, ring, poly_at(&line, 1)) &&
                 fmpz_is_pm1(fmpq_numref(share)) && fmpz_fits_si(fmpq_denref(share)) &&
                 fmpz_divisible(fmpq_denref(share), fmpq_denref(angle));
    *parts = found ? fmpz_get_si(fmpq_denref(share)) : 0;
    fmpq_mul_si(angle, angle, fmpq_sgn(share));
    fmpq_clear(share);
    poly_clear(&line);
    return found ? arc : NULL;
}

/* Sets `*known` if the value is algebraic. */
static bool apply_exactly(const Parser *parser, void *value, bool *known, const Call *call,
                          const char *where)
{
    const Ring *ring = parser->ring;
    const Function *arc = NULL;
    fmpq_t number;
    slong parts;
    bool done = true;
    fmpq_init(number);
    *known = true;
    if (is_among(call, "cos sin tan exp") &&
        get_angle(number, ring, value, is_among(call, "exp"))) {
        done = set_at_angle(parser, value, call, number, where);
    } else if (is_among(call, "cos") && (arc = get_part_angle(number, &parts, ring, value))) {
        fmpq_poly_t operand, cosine;
        fmpq_poly_init(operand);
        fmpq_poly_init(cosine);
        elem_get_coordinates(operand, arc->ring, arc->argument);
        const bool adjoined =
            adjoin_part_angle(cosine, &parser->scope->field, number, operand, parts, parser->fault);
        fmpq_poly_clear(operand);
        done = deliver(parser, value, adjoined, cosine, where);
    } else if (is_among(call, "abs") && ring_is_numeric(ring_narrowed(ring, value, 1)) &&
               ring_is_real(ring_narrowed(ring, value, 1))) {
        const Ring *narrow = ring_narrowed(ring, value, 1);
        Element real;
        elem_init(narrow, real);
        elem_convert(narrow, real, ring, value);
        elem_mul_si(ring, value, value, elem_sign(narrow, real));
        elem_clear(narrow, real);
    } else if (elem_is_zero(ring, value) && is_among(call, "log")) {
        done = FAIL_AT(parser->fault, where, FAULT_DOMAIN, "0 has no logarithm");
    } else if (is_among(call, "log acos") ? elem_is_one(ring, value) : elem_is_zero(ring, value)) {
        elem_set_si(ring, value, is_among(call, "cosh"));
    } else {
        *known = false;
    }
    fmpq_clear(number);
    return done;
}

/* Programs differ on whether the cube root of -8 is -2 or the principal one. */
static bool take_cube_root(const Parser *parser, void *value, const char *where)
{
    const Ring *field = ring_constants(parser->ring);
    Element constant;
    elem_init(field, constant);
    const bool negative = elem_convert(field, constant, parser->ring, value) &&
                          elem_part_equals(field, constant, true, &(fmpq){0, 1}) &&
                          elem_sign(field, constant) < 0;
    elem_clear(field, constant);
    if (negative)
        return FAIL_AT(parser->fault, where, FAULT_UNSUPPORTED,
                       "the cube root of a negative number may be the real or the principal one; "
                       "write -8^(1/3) or (-8)^(1/3)");
    return parser_take_root(parser, value, &(fmpz){3}, where);
}

bool parser_apply(const Parser *parser, void *value, const Call *call, const char *where)
{
    const Ring *ring = parser->ring;
    bool known;
    if (!parser_require_field(parser, where))
        return false;
    if (call->meaning == CALL_ROOT)
        return parser_take_root(parser, value, &(fmpz){2}, where);
    if (call->meaning == CALL_CUBE_ROOT)
        return take_cube_root(parser, value, where);
    if (!apply_exactly(parser, value, &known, call, where))
        return false;
    if (known)
        return true;
    /* cos(-t) and cos(t) are one variable, and so up to the sign are the odd functions'. */
    Buffer text = {0};
    elem_write(ring, &text, value);
    const bool even = is_among(call, "cos cosh abs");
    const bool turned = *text.text == '-' && (even || is_among(call, "sin tan sinh tanh"));
    elem_mul_si(ring, value, value, turned ? -1 : 1);
    buffer_truncate(&text, 0);
    buffer_append(&text, call->names, (slong)strcspn(call->names, " "));
    const bool done = set_function(parser, value, text.text, 0);
    elem_mul_si(ring, value, value, turned && !even ? -1 : 1);
    buffer_clear(&text);
    return done;
}

bool parser_is_zero(const Parser *parser, const void *value)
{
    if (!function_at(0) || !ring_first_function(parser->ring))
        return elem_is_zero(parser->ring, value);
    const Ring *ring = ring_with_arguments(parser->ring);
    Symbolic reduced;
    Fault undefined;
    elem_init(ring, &reduced);
    elem_convert(ring, &reduced, parser->ring, value);
    const bool zero =
        !functions_reduce(ring, &reduced, 1, NULL, &undefined) || elem_is_zero(ring, &reduced);
    elem_clear(ring, &reduced);
    return zero;
}
