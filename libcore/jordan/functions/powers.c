/* Integer powers by repeated squaring. */
#include "jordan/functions/functions.h"

#include "jordan/parameters.h"
#include "value/symbolic.h"

#include <math.h>

/* The least growth in bits that is taken for exponential. Less is quick to compute anyway. */
enum { NOTICED_BITS = 4096 };
/* A sum of roots of unity that is a Gaussian rational is an integer no larger than the order. */
enum { LONG_TRACE_BITS = 256 };
/* A bit becomes 0.3 bytes of text, which is held twice, beside the number and its square's room. */
static const double bytes_per_bit = 1;

static double total_bits(const Matrix *a)
{
    double bits = 0;
    for (slong k = 0; k < a->count; k++)
        bits += elem_bits(a->ring, matrix_stored(a, k));
    return bits;
}

/* A power such as a^n stays short, but could not be read back. */
static bool require_degree(const Matrix *a, Fault *fault)
{
    for (slong k = 0; k < a->count && a->ring->variables > 0; k++) {
        const Symbolic *entry = matrix_stored(a, k);
        if (fmpz_mpoly_total_degree_si(&entry->num, a->ring->context) > MAX_DEGREE ||
            fmpz_mpoly_total_degree_si(&entry->den, a->ring->context) > MAX_DEGREE)
            return FAIL(fault, FAULT_LIMIT, "this power has a degree above %d; leave out --at",
                        MAX_DEGREE);
    }
    return true;
}

typedef struct {
    double early;     /* the longest entry of the powers up to twice the order */
    double allowance; /* what binomial coefficients of the exponent may add to that */
    double previous, most_bytes;
} Growth;

/* The trace of a power is a sum of powers of the eigenvalues. If it is long, they are not all roots
 * of unity, and the entries that are as long will grow with it. Gives their bits, or 0. */
static double bits_beside_trace(const Matrix *power)
{
    Element trace;
    elem_init(power->ring, trace);
    matrix_trace(trace, power);
    const double length = elem_bits(power->ring, trace);
    double bits = 0;
    for (slong k = 0; k < power->count && length > LONG_TRACE_BITS; k++)
        bits += elem_bits(power->ring, matrix_stored(power, k)) >= length / 2 ? length / 2 : 0;
    elem_clear(power->ring, trace);
    return bits;
}

/*
 * If all eigenvalues are 0 or roots of unity, a power is a combination of the early ones with
 * binomial coefficients, and stays small. Once it is well beyond that, its length is proportional
 * to the exponent or, with parameters, to a power of it. The trace mostly shows that sooner.
 */
static bool require_growth(Growth *growth, const Matrix *power, bool early, slong doublings,
                           Fault *fault)
{
    const Ring *ring = power->ring;
    const double longest = matrix_max_bits(power), bits = total_bits(power);
    const double factor = ring->variables > 0 ? fmax(bits / growth->previous, 2) : 2;
    growth->previous = bits;
    if (early)
        growth->early = fmax(growth->early, longest);
    double growing = longest > 4 * growth->early + growth->allowance + NOTICED_BITS ? bits : 0;
    if (growing == 0 && (ring == &ring_rationals || ring == &ring_gaussians))
        growing = bits_beside_trace(power);
    const double bytes =
        bytes_per_bit * (growing > 0 ? fmax(bits, growing * pow(factor, (double)doublings)) : bits);
    if (bytes > growth->most_bytes || !memory_fits(bytes))
        return FAIL(fault, FAULT_LIMIT,
                    "this power is too large to hold; add --numeric or --mod, or leave out --at");
    return require_degree(power, fault);
}

static bool init_inverse(Matrix *out, const Matrix *a, Node *steps, Fault *fault)
{
    Poly charpoly;
    poly_init(&charpoly, a->ring);
    *out = (Matrix){0};
    const bool done =
        charpoly_auto(&charpoly, a, "", NULL, fault) &&
        (matrix_init_exact_inverse(out, a, &charpoly, fault) ||
         FAIL(fault, FAULT_DOMAIN, "the matrix has no inverse, and so no negative power"));
    if (done)
        node_put_matrix(step_add(steps, "inverse",
                                 "A negative power is a power of the inverse, so go on with that "
                                 "as A."),
                        "inverse", out);
    poly_clear(&charpoly);
    return done;
}

static bool square_and_multiply(Matrix *out, const Matrix *base, const fmpz_t exponent,
                                double most_bytes, Node *steps, Fault *fault)
{
    const slong length = (slong)fmpz_bits(exponent);
    Growth growth = {matrix_max_bits(base), (double)(base->rows * length), total_bits(base),
                     most_bytes};
    fmpz_t reached;
    bool done = steps_require_room(steps, (double)length * (double)base->count, fault);
    fmpz_init(reached);
    if (steps && done) {
        char *digits = fmpz_get_str(NULL, 2, exponent);
        node_put(step_add(steps, "binary",
                          "Write the exponent in binary. Its first digit stands for A. For each "
                          "further digit, square what you have; if the digit is 1, also multiply "
                          "by A."),
                 "digits", NODE_TEXT, digits);
        flint_free(digits);
    }
    matrix_init_set(out, base);
    for (slong bit = length - 2; bit >= 0 && done; bit--) {
        const bool odd = fmpz_tstbit(exponent, (ulong)bit);
        matrix_multiply(out, out);
        if (odd)
            matrix_multiply(out, base);
        fmpz_fdiv_q_2exp(reached, exponent, (ulong)bit);
        done = require_growth(&growth, out, fmpz_cmp_si(reached, 2 * base->rows) <= 0, bit, fault);
        Node *step = step_add(done ? steps : NULL, "square", "%s",
                              odd ? "The digit is 1: square, and multiply by A."
                                  : "The digit is 0: square.");
        node_put_element(step, "exponent", &ring_integers, reached);
        node_put_matrix(step, "power", out);
    }
    fmpz_clear(reached);
    return done;
}

bool matrix_init_power(Matrix *out, const Matrix *a, const fmpz_t exponent, double most_bytes,
                       Node *steps, Fault *fault)
{
    if (fmpz_is_zero(exponent) || a->rows == 0) {
        step_add(steps, "identity", "A product of no factors is the identity.");
        matrix_init_identity(out, a->ring, a->rows);
        return true;
    }
    if (fmpz_sgn(exponent) > 0)
        return square_and_multiply(out, a, exponent, most_bytes, steps, fault);
    Matrix inverse;
    fmpz_t size;
    fmpz_init(size);
    fmpz_abs(size, exponent);
    *out = (Matrix){0};
    const bool done = init_inverse(&inverse, a, steps, fault) &&
                      square_and_multiply(out, &inverse, size, most_bytes, steps, fault);
    matrix_clear(&inverse);
    fmpz_clear(size);
    return done;
}

void assume_power(Assumptions *assumptions, const Matrix *a, const fmpz_t exponent)
{
    assume_written(assumptions, a->ring, a->entries, a->count);
    if (fmpz_sgn(exponent) < 0 && assumptions_apply(assumptions))
        assume_regular(assumptions, a);
}

bool integer_power_put(Node *result, const Matrix *a, const fmpz_t exponent, Node *steps,
                       Fault *fault)
{
    Matrix power;
    Assumptions assumptions;
    assumptions_init(&assumptions, ring_is_domain(a->ring) ? a->ring : &ring_integers);
    bool done = matrix_init_power(&power, a, exponent, HUGE_VAL, steps, fault);
    if (done) {
        node_put_matrix(result, "matrix", &power);
        assume_power(&assumptions, a, exponent);
        done = assumptions_put(result, &assumptions, fault);
    }
    assumptions_clear(&assumptions);
    matrix_clear(&power);
    return done;
}
