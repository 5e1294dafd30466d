/* The values of --adjoin: a radical, or the polynomial of a named root. */
#include "adjoin/adjoin.h"
#include "read/syntax/cells.h"
#include "value/convert.h"
#include "value/decimal.h"

/* Enough to tell apart any roots that `near` can. */
enum { NEAR_BITS = 256 };

static bool evaluate(Matrix *value, Scope *scope, Span text, Fault *fault)
{
    Cells cells;
    cells_init(&cells, &scope->field->modulus, fault);
    cells.scope = scope;
    *value = (Matrix){0};
    const bool read = cells_add_equation(&cells, text) && cells_finish(&cells, value, 1, 1);
    cells_clear(&cells);
    return read;
}

static Span take_near(Span *request)
{
    char *const word = span_find(*request, " near ");
    const Span point = {word ? word + strlen(" near ") : request->end, request->end};
    request->end = word ? word : request->end;
    return span_trim(point);
}

static bool read_point(acb_t out, Span text, const Scope *scope, Fault *fault)
{
    Scope own = {.field = &ring_rationals};
    Matrix value = {0};
    const bool read =
        (!ring_is_modular(scope->field) ||
         FAIL(fault, FAULT_UNSUPPORTED, "modulo a prime no root is nearer than another")) &&
        evaluate(&value, &own, text, fault) &&
        (elem_enclose(out, value.ring, value.entries, NEAR_BITS) ||
         FAIL(fault, FAULT_SYNTAX, "a number must follow 'near'"));
    matrix_clear(&value);
    return read;
}

/* Notes the radicals that the field has gained above a level. */
static void define_radicals(Scope *scope, slong level)
{
    while (level < field_level(scope->field))
        buffer_format(&scope->definitions, "%s\n",
                      field_at_level(scope->field, ++level)->generator->origin.text);
}

static bool adjoin_polynomial(Scope *scope, const Matrix *value, Span near, Fault *fault)
{
    const char *name = value->ring->names[0];
    Poly f;
    acb_t point;
    poly_init(&f, scope->field);
    acb_init(point);
    const bool done =
        (poly_collect(&f, name, value->ring, value->entries) ||
         FAIL(fault, FAULT_UNSUPPORTED, "%.40s is in a denominator; multiply it out", name)) &&
        (span_is_empty(near) || read_point(point, near, scope, fault)) &&
        adjoin_named(&scope->field, &f, name, span_is_empty(near) ? NULL : point, fault);
    if (done) {
        poly_write(&scope->definitions, &f, name);
        buffer_format(&scope->definitions, "%s%.*s\n", span_is_empty(near) ? "" : " near ",
                      (int)span_length(near), near.start);
    }
    acb_clear(point);
    poly_clear(&f);
    return done;
}

/* The same root may come down the pipe and be given again, but not another one under its name. */
static bool require_same_root(const Scope *scope, const Matrix *value, Span request, Span near,
                              Fault *fault)
{
    const bool radical = span_find(request, "(") && !span_find(request, "=");
    if (!has_variable(request) || radical)
        return span_is_empty(near) ||
               FAIL(fault, FAULT_SYNTAX, "'near' follows the polynomial of a named root");
    Buffer suffix = {0};
    buffer_format(&suffix, " near %.*s\n", (int)span_length(near), near.start);
    const bool same = elem_is_zero(value->ring, value->entries) &&
                      (span_is_empty(near) ||
                       (scope->definitions.text && strstr(scope->definitions.text, suffix.text)));
    buffer_clear(&suffix);
    return same || FAIL(fault, FAULT_DOMAIN, "its name stands for another number already");
}

static bool adjoin(Scope *scope, Span request, Fault *fault)
{
    const Span near = take_near(&request);
    const slong level = field_level(scope->field);
    Matrix value;
    if (!scope->field->is_field)
        return FAIL(fault, FAULT_DOMAIN,
                    "a field needs a prime modulus, and this one is composite");
    bool done = evaluate(&value, scope, request, fault);
    define_radicals(scope, level);
    if (done && value.ring->variables == 0)
        done = require_same_root(scope, &value, request, near, fault);
    else if (done && value.ring->variables == 1 && ring_has_parameters(value.ring) &&
             !is_variable_name(request))
        done = adjoin_polynomial(scope, &value, near, fault);
    else if (done)
        done =
            FAIL(fault, FAULT_UNSUPPORTED,
                 "give a radical such as sqrt(2), or a polynomial in one new name such as a^2 = 2");
    matrix_clear(&value);
    return done;
}

bool scope_adjoin(Scope *scope, Span request, Fault *fault)
{
    const bool functions = scope->functions;
    Fault cause;
    scope->functions = false;
    const bool done = adjoin(scope, request, &cause);
    scope->functions = functions;
    return done ||
           FAIL(fault, cause.code, "cannot adjoin '%.*s': %.400s", SHOWN(request), cause.message);
}
