/* Symmetric functions of the roots, exactly from the coefficients. */
#include "symmetric/symmetric.h"
#include "value/convert.h"
#include "value/image.h"
#include "value/symbolic.h"

bool power_sums(void *sums, const Poly *f, slong count, Node *steps, Fault *fault)
{
    const Ring *ring = f->ring;
    const slong degree = poly_degree(f);
    Poly monic;
    poly_init(&monic, ring);
    poly_normalize(&monic, f);
    bool fits = true;
    for (slong k = 1; k <= count && fits; k++) {
        void *sum = vector_at(ring, sums, k - 1);
        poly_coefficient(sum, &monic, degree - k);
        elem_mul_si(ring, sum, sum, -k);
        for (slong i = 1; i < k && i <= degree; i++)
            elem_submul(ring, sum, poly_at(&monic, degree - i), vector_at(ring, sums, k - i - 1));
        node_put_element(
            step_add(steps, "newton",
                     "Newton's identity gives p%ld from the coefficients and the sums before it.",
                     k),
            "power_sum", ring, sum);
        /* The lengths grow in proportion to k. */
        fits = k != FLINT_MIN(count, 1000) || ring_is_modular(ring) ||
               require_memory(elem_bits(ring, sum) / (double)k * (double)count * (double)count / 4,
                              "the power sums", fault);
    }
    poly_clear(&monic);
    return fits;
}

/* f'/f is the sum of p_k/x^(k+1), so the quotient of x^(count+1)·f' by f has them as coefficients.
 */
bool power_sums_verify(const void *sums, const Poly *f, slong count, Fault *fault)
{
    Poly quotient;
    Element expected;
    bool held = true;
    poly_init(&quotient, f->ring);
    elem_init(f->ring, expected);
    poly_derivative(&quotient, f);
    poly_shift(&quotient, &quotient, count + 1);
    poly_divrem(&quotient, NULL, &quotient, f);
    for (slong k = 1; k <= count; k++) {
        poly_coefficient(expected, &quotient, count - k);
        held &= elem_equal(f->ring, expected, vector_at(f->ring, sums, k - 1));
    }
    poly_clear(&quotient);
    elem_clear(f->ring, expected);
    return require_verified(held, "the power sums", fault);
}

void poly_from_power_sums(Poly *out, const void *sums, slong degree)
{
    const Ring *ring = out->ring;
    Element divisor;
    elem_init(ring, divisor);
    poly_set_term(out, 1, degree);
    for (slong k = 1; k <= degree; k++) {
        void *coefficient = poly_at(out, degree - k);
        for (slong i = 1; i <= k; i++)
            elem_submul(ring, coefficient, poly_at(out, degree - k + i),
                        vector_at(ring, sums, i - 1));
        elem_set_si(ring, divisor, k);
        elem_divexact(ring, coefficient, coefficient, divisor);
    }
    elem_clear(ring, divisor);
}

const Ring *numbered_ring(const Ring *base, char letter, slong count)
{
    const Ring *ring;
    char **names = NEW(char *, count);
    for (slong k = 0; k < count; k++) {
        Buffer name = {0};
        buffer_format(&name, "%c%ld", letter, k + 1);
        names[k] = name.text;
    }
    ring = ring_symbolic(base, (const char *const *)names, count, false);
    for (slong k = 0; k < count; k++)
        flint_free(names[k]);
    flint_free(names);
    return ring;
}

static slong numbered_index(const Ring *ring, slong number)
{
    char name[24];
    snprintf(name, sizeof name, "%c%ld", *ring->names[0], number);
    return ring_variable_index(ring, name);
}

/* e_0 up to e_most of the variables, as the coefficients of the product of 1 + x·t. */
static Symbolic *elementary_polynomials(const Ring *ring, slong most)
{
    Symbolic *e = vector_new(ring, most + 1), variable;
    elem_init(ring, &variable);
    elem_set_si(ring, e, 1);
    for (slong i = 0; i < ring->variables; i++) {
        symbolic_set_variable(ring, &variable, i);
        for (slong k = FLINT_MIN(i + 1, most); k > 0; k--)
            elem_addmul(ring, e + k, e + k - 1, &variable);
    }
    elem_clear(ring, &variable);
    return e;
}

typedef struct {
    const Ring *roots, *elementary, *field;
    const Poly *monic;
    Symbolic *e;
    slong most;
} Reduction;

static void multiply_power(const Ring *ring, void *product, void *base, ulong exponent)
{
    elem_pow(ring, base, base, exponent);
    elem_mul(ring, product, product, base);
}

/* Removes the leading term with a product of elementary polynomials. False if its exponents do not
 * fall. */
static bool remove_leading(Symbolic *rest, Symbolic *sum, void *value, const Reduction *job,
                           Node *steps)
{
    const Ring *rings[] = {job->roots, job->elementary, job->field};
    const slong n = job->roots->variables;
    ulong *exponents = symbolic_exponents_new(job->roots);
    Element terms[3], bases[3];
    bool falling = true;
    for (int k = 0; k < 3; k++)
        ELEMS_INIT(rings[k], terms[k], bases[k]);
    fmpz_mpoly_get_term_exp_ui(exponents, &rest->num, 0, job->roots->context);
    elem_unit(job->roots, terms[0], rest);
    elem_convert(rings[1], terms[1], rings[0], terms[0]);
    elem_convert(rings[2], terms[2], rings[0], terms[0]);
    for (slong k = 1; k <= n && falling; k++) {
        const ulong next = k < n ? exponents[k] : 0;
        falling = exponents[k - 1] >= next && (exponents[k - 1] == 0 || k <= job->most);
        if (!falling || exponents[k - 1] == next)
            continue;
        elem_set(rings[0], bases[0], job->e + k);
        symbolic_set_variable(rings[1], &bases[1]->symbolic, numbered_index(rings[1], k));
        elem_mul_si(rings[2], bases[2], poly_at(job->monic, n - k), k % 2 == 1 ? -1 : 1);
        for (int i = 0; i < 3; i++)
            multiply_power(rings[i], terms[i], bases[i], exponents[k - 1] - next);
    }
    elem_sub(rings[0], rest, rest, terms[0]);
    elem_add(rings[1], sum, sum, terms[1]);
    elem_add(rings[2], value, value, terms[2]);
    Node *step = step_add(
        steps, "subtract",
        "This product of elementary polynomials has the same leading term, so subtract it.");
    node_put_element(step, "term", rings[1], terms[1]);
    node_put_element(step, "rest", rings[0], rest);
    for (int k = 0; k < 3; k++)
        ELEMS_CLEAR(rings[k], terms[k], bases[k]);
    flint_free(exponents);
    return falling;
}

static bool reduce(Matrix *elementary, Matrix *value, Matrix *rest, const Poly *monic, Node *steps)
{
    const Ring *ring = rest->ring;
    Symbolic *polynomial = rest->entries;
    Reduction job = {ring, elementary->ring, value->ring, monic, NULL, 0};
    /* No term needs an e_k beyond its own degree. */
    job.most = FLINT_MAX(FLINT_MIN(symbolic_total_degree(ring, polynomial), ring->variables), 0);
    job.e = elementary_polynomials(ring, job.most);
    bool symmetric = true;
    while (symmetric && !elem_is_zero(ring, polynomial))
        symmetric = remove_leading(polynomial, elementary->entries, value->entries, &job, steps);
    vector_free(ring, job.e, job.most + 1);
    return symmetric;
}

const Ring *symmetric_field(const Ring *expression, const Ring *coefficients)
{
    return ring_joined(coefficients, ring_constants(expression));
}

bool symmetric_reduce(Matrix *elementary, Matrix *value, const Matrix *expression, const Poly *f,
                      Node *steps, Fault *fault)
{
    const slong degree = poly_degree(f);
    const Ring *field = symmetric_field(expression->ring, f->ring),
               *numbers = ring_constants(field);
    *elementary = *value = (Matrix){0};
    if (expression->ring->variables == 0) {
        matrix_init_set(elementary, expression);
        matrix_init_set(value, expression);
        return true;
    }
    Matrix rest = {0};
    Poly monic;
    poly_init(&monic, field);
    bool symmetric = expression->ring->variables == degree &&
                     matrix_init_convert(&rest, numbered_ring(numbers, 'x', degree), expression);
    if (symmetric) {
        poly_convert(&monic, f);
        poly_normalize(&monic, &monic);
        matrix_init(elementary, numbered_ring(numbers, 'e', degree), 1, 1);
        matrix_init(value, field, 1, 1);
        symmetric = reduce(elementary, value, &rest, &monic, steps);
    }
    matrix_clear(&rest);
    poly_clear(&monic);
    return symmetric ||
           FAIL(fault, FAULT_DOMAIN,
                "the expression is not a symmetric polynomial in the %ld roots, x1 to x%ld", degree,
                degree);
}

typedef struct {
    const Matrix *elementary, *expression;
} Claim;

/* At random values of the x, with the e multiplied out from them. */
static CheckOutcome check_reduction(const Image *image, Random *random, const void *context)
{
    const Claim *claim = context;
    const slong n = image->source->variables;
    Image of_elementary = *image;
    Poly product, linear;
    fmpz_t direct, reduced;
    (void)random;
    of_elementary.source = claim->elementary->ring;
    of_elementary.points = integers_new(n);
    POLYS_INIT(image->target, &product, &linear);
    ELEMS_INIT(image->target, direct, reduced);
    poly_set_term(&product, 1, 0);
    for (slong k = 0; k < n; k++) {
        poly_set_term(&linear, 1, 1);
        fmpz_set(poly_at(&linear, 0), image->points + k);
        poly_mul(&product, &product, &linear);
    }
    for (slong k = 1; k <= n; k++)
        fmpz_set(of_elementary.points + numbered_index(of_elementary.source, k),
                 poly_at(&product, n - k));
    const bool defined =
        image_element(direct, image, claim->expression->ring, claim->expression->entries) &&
        image_element(reduced, &of_elementary, of_elementary.source, claim->elementary->entries);
    const CheckOutcome outcome = !defined                      ? CHECK_SKIPPED
                                 : fmpz_equal(direct, reduced) ? CHECK_PASSED
                                                               : CHECK_FAILED;
    integers_free(of_elementary.points, n);
    POLYS_CLEAR(&product, &linear);
    ELEMS_CLEAR(image->target, direct, reduced);
    return outcome;
}

/* The exact check: the e are multiplied out in the x. */
static bool expands_to(const Matrix *elementary, const Matrix *expression)
{
    const Ring *ring = expression->ring;
    const slong n = ring->variables;
    Symbolic *values = vector_new(ring, n), expanded;
    Poly product, linear;
    POLYS_INIT(ring, &product, &linear);
    elem_init(ring, &expanded);
    poly_set_term(&product, 1, 0);
    for (slong k = 0; k < n; k++) {
        poly_set_term(&linear, 1, 1);
        symbolic_set_variable(ring, poly_at(&linear, 0), k);
        poly_mul(&product, &product, &linear);
    }
    for (slong k = 1; k <= n; k++)
        elem_set(ring, values + numbered_index(elementary->ring, k), poly_at(&product, n - k));
    symbolic_substitute(ring, &expanded, values, elementary->ring, elementary->entries);
    const bool equal = elem_equal(ring, &expanded, expression->entries);
    elem_clear(ring, &expanded);
    POLYS_CLEAR(&product, &linear);
    vector_free(ring, values, n);
    return equal;
}

bool symmetric_verify(const Matrix *elementary, const Matrix *expression, Fault *fault)
{
    return require_verified(
        expression->ring->variables == 0 ? matrix_equal(elementary, expression)
        : images_are_blind(expression->ring)
            ? expands_to(elementary, expression)
            : image_check(expression->ring, check_reduction, &(Claim){elementary, expression}),
        "the symmetric polynomial", fault);
}
