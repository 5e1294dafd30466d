/* Which function is asked for, and where it is defined. */
#include "jordan/functions/functions.h"

#include "jordan/functions/terms.h"
#include "value/convert.h"

bool function_init(Function *function, FunctionKind kind, const Matrix *at, Fault *fault)
{
    const Ring *ring = at->ring;
    Buffer text = {0};
    *function = (Function){.kind = kind, .ring = ring};
    elem_init(ring, function->at);
    elem_set(ring, function->at, at->entries);
    fmpq_init(&function->number);
    function->rational = elem_convert(&ring_rationals, &function->number, ring, at->entries);
    elem_write(ring, &text, function->at);
    if (ring_has_parameters(ring) && strcmp(text.text, ring->names[0]) == 0)
        function->name = ring->names[0];
    buffer_clear(&text);
    if (ring_first_function(ring))
        return FAIL(fault, FAULT_UNSUPPORTED, "--at cannot take the function %.40s",
                    ring_first_function(ring));
    return kind == FUNCTION_EXP || function->name || function->rational ||
           FAIL(fault, FAULT_SYNTAX, "with --power, --at needs a rational number or a name");
}

void function_clear(Function *function)
{
    if (!function->ring)
        return;
    elem_clear(function->ring, function->at);
    fmpq_clear(&function->number);
}

void function_write(Buffer *out, const Function *function)
{
    Buffer at = {0}, product = {0};
    elem_write(function->ring, &at, function->at);
    if (function->kind == FUNCTION_EXP) {
        sum_put_term(&product, at.text, "A");
        buffer_format(out, "exp(%s)", product.text);
    } else {
        power_write(out, "A", at.text);
    }
    buffer_clear(&at);
    buffer_clear(&product);
}

void function_show_start(Node *steps, const Function *function, const Matrix *a)
{
    Buffer text = {0};
    Node *step = step_add(steps, "start", "Find this %s of the matrix A.",
                          function->kind == FUNCTION_EXP ? "exponential" : "power");
    function_write(&text, function);
    node_put_buffer(step, "function", &text);
    node_put_matrix(step, "input", a);
}

bool function_prepare(Matrix *a, const Function *function, Fault *fault)
{
    const bool integral = function_is_integer_power(function);
    if (ring_is_modular(a->ring) && function->kind == FUNCTION_EXP)
        return FAIL(fault, FAULT_DOMAIN, "residues have no exponential; --power works with them");
    if (ring_is_modular(a->ring) && function->rational && !integral)
        return FAIL(fault, FAULT_DOMAIN, "a power of residues needs an integer exponent");
    if (function->kind == FUNCTION_POWER && function->name &&
        ring_variable_index(a->ring, function->name) >= 0)
        return FAIL(fault, FAULT_DOMAIN, "the entries hold %.40s; name another exponent with --at",
                    function->name);
    if (!ring_is_domain(a->ring))
        return integral || FAIL(fault, FAULT_DOMAIN,
                                "a closed form needs a prime modulus; give an exponent with --at");
    const Ring *field = ring_fractions(a->ring), *constants = ring_constants(function->ring);
    /* A factor that splits over the constants of t must be split, or a zero would go unseen. */
    if (ring_degree(constants) > 1)
        field = ring_joined(field, constants);
    matrix_convert(a, field);
    return true;
}
