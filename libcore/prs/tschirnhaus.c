/* Tschirnhaus's transformation, and the substitutions that remove terms. */
#include "prs/prs.h"
#include "value/convert.h"
#include "value/symbolic.h"

static void transform(Poly *out, const Poly *f, const Poly *g, const char *variable, Node *steps)
{
    /* No input can spell this name. */
    static const char other[] = UNSPELLABLE_NAME;
    const Ring *ring = ring_with_variable(f->ring, other);
    Poly reduced, a, b;
    Symbolic y;
    poly_init(&reduced, f->ring);
    POLYS_INIT(ring, &a, &b);
    elem_init(ring, &y);
    poly_divrem(NULL, &reduced, g, f);
    node_put_poly(
        step_add(steps, "reduce", "At the roots of f the substitution equals its remainder by f."),
        "substitution", &reduced, variable);
    poly_convert(&a, f);
    poly_convert(&b, &reduced);
    poly_resize(&b, FLINT_MAX(b.length, 1));
    symbolic_set_variable(ring, &y, ring_variable_index(ring, other));
    elem_sub(ring, poly_at(&b, 0), poly_at(&b, 0), &y);
    resultant(&y, &a, &b);
    poly_collect(out, other, ring, &y);
    poly_normalize(out, out);
    node_put_poly(
        step_add(
            steps, "eliminate",
            "The resultant of f and y - G vanishes just when y is G at a root; make it monic."),
        "polynomial", out, variable);
    POLYS_CLEAR(&reduced, &a, &b);
    elem_clear(ring, &y);
}

bool tschirnhaus(Poly *out, const Poly *f, const Poly *g, const char *variable, Node *steps,
                 Fault *fault)
{
    if (f->length < 2)
        return FAIL(fault, FAULT_DOMAIN, "a constant has no roots to transform");
    transform(out, f, g, variable, steps);
    return true;
}

/* factor·(the coefficient of f that is `below` the top)/degree. */
static void scaled_coefficient(void *out, const Poly *f, slong below, slong factor)
{
    Element degree;
    elem_init(f->ring, degree);
    elem_set_si(f->ring, degree, poly_degree(f));
    elem_divexact(f->ring, out, poly_at(f, poly_degree(f) - below), degree);
    elem_mul_si(f->ring, out, out, factor);
    elem_clear(f->ring, degree);
}

static void remove_second(Depression *out, const Poly *f, const char *variable, Node *steps)
{
    Poly back;
    poly_init(&back, f->ring);
    poly_normalize(&out->polynomial, f);
    poly_set_term(&out->substitution, 1, 1);
    scaled_coefficient(poly_at(&out->substitution, 0), &out->polynomial, 1, 1);
    poly_set_linear(&back, poly_at(&out->substitution, 0));
    poly_compose(&out->polynomial, &out->polynomial, &back);
    Node *step = step_add(steps, "shift",
                          "Move the roots so that their mean is 0, which removes the second term.");
    node_put_poly(step, "substitution", &out->substitution, variable);
    node_put_poly(step, "polynomial", &out->polynomial, variable);
    poly_clear(&back);
}

/* Takes each coefficient modulo the parameter's polynomial. */
static void reduce_coefficients(Poly *f, const Depression *depression)
{
    Poly value;
    poly_init(&value, depression->parameter.ring);
    for (slong i = 0; i < f->length; i++) {
        poly_collect(&value, depression->name, f->ring, poly_at(f, i));
        poly_divrem(NULL, &value, &value, &depression->parameter);
        poly_flatten(f->ring, poly_at(f, i), &value, depression->name);
    }
    poly_trim(f);
    poly_clear(&value);
}

static void remove_third(Depression *out, const char *variable, Node *steps)
{
    const Ring *field = out->polynomial.ring;
    const slong degree = poly_degree(&out->polynomial);
    for (int k = 0;
         k == 0 || ring_variable_index(field, out->name) >= 0 || strcmp(out->name, variable) == 0;
         k++)
        snprintf(out->name, sizeof out->name, k == 0 ? "b" : "b%d", k);
    if (elem_is_zero(field, poly_at(&out->polynomial, degree - 2))) {
        step_add(steps, "done", "The third term has gone as well, so no parameter is needed.");
        poly_set_term(&out->parameter, 1, 1);
        return;
    }
    const Ring *ring = ring_fractions(ring_with_variable(field, out->name));
    Poly f, g, shift, image;
    POLYS_INIT(ring, &f, &g, &shift, &image);
    poly_convert(&f, &out->polynomial);
    poly_convert(&shift, &out->substitution);
    poly_set_term(&g, 1, 2);
    symbolic_set_variable(ring, poly_at(&g, 1), ring_variable_index(ring, out->name));
    scaled_coefficient(poly_at(&g, 0), &f, 2, 2);
    node_put_poly(step_add(steps, "choose",
                           "This substitution keeps the second term away for every value of %s.",
                           out->name),
                  "substitution", &g, variable);
    transform(&image, &f, &g, variable, steps);
    poly_collect(&out->parameter, out->name, ring, poly_at(&image, degree - 2));
    poly_normalize(&out->parameter, &out->parameter);
    node_put_poly(
        step_add(
            steps, "solve",
            "The third term vanishes where its coefficient does, at the roots of this quadratic."),
        "quadratic", &out->parameter, out->name);
    reduce_coefficients(&image, out);
    poly_compose(&g, &g, &shift);
    poly_swap(&out->substitution, &g);
    poly_swap(&out->polynomial, &image);
    POLYS_CLEAR(&f, &g, &shift, &image);
}

void depression_init_shift(Depression *out, const Poly *f, const char *variable, Node *steps)
{
    *out = (Depression){0};
    POLYS_INIT(f->ring, &out->substitution, &out->polynomial, &out->parameter);
    remove_second(out, f, variable, steps);
}

bool depression_init(Depression *out, const Poly *f, int terms, const char *variable, Node *steps,
                     Fault *fault)
{
    *out = (Depression){0};
    POLYS_INIT(f->ring, &out->substitution, &out->polynomial, &out->parameter);
    if (poly_degree(f) < (terms == 1 ? 1 : 3))
        return FAIL(fault, FAULT_DOMAIN, "--depress %d needs a degree of at least %d", terms,
                    terms == 1 ? 1 : 3);
    if (ring_is_modular(f->ring) && fmpz_divisible(&(fmpz){poly_degree(f)}, &f->ring->modulus))
        return FAIL(fault, FAULT_DOMAIN,
                    "--depress divides by the degree, which is 0 for this modulus");
    remove_second(out, f, variable, steps);
    if (terms == 2)
        remove_third(out, variable, steps);
    return true;
}

void depression_clear(Depression *depression)
{
    POLYS_CLEAR(&depression->substitution, &depression->polynomial, &depression->parameter);
}

bool depression_verify(const Depression *depression, const Poly *f, int terms, Fault *fault)
{
    const Poly *result = &depression->polynomial;
    Poly source, image;
    POLYS_INIT(result->ring, &source, &image);
    poly_convert(&source, f);
    const bool done = tschirnhaus_by_charpoly(&image, &source, &depression->substitution, fault);
    if (result->ring != f->ring)
        reduce_coefficients(&image, depression);
    bool held = poly_equal(&image, result);
    for (int k = 1; k <= terms && held; k++)
        held = elem_is_zero(result->ring, poly_at(result, poly_degree(result) - k));
    POLYS_CLEAR(&source, &image);
    return done && require_verified(held, "the depressed polynomial", fault);
}
