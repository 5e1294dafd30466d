/*
 * Roots modulo a prime power, digit by digit. A simple root modulo p lifts in just one way. At a
 * multiple one r, f(r + p·x) has a factor p, and what is left is the same question modulo less.
 */
#include "factor/congruence.h"

#include "factor/finite_roots.h"
#include "value/convert.h"

/* The roots of the form base + p^digits·x, which are those with f(x) = 0 modulo p^exponent. */
typedef struct {
    fmpz_poly_struct f;
    fmpz base;
    ulong digits, exponent;
} Branch;

typedef struct {
    LocalRoots *roots;
    const Ring *field;
    Branch *pending; /* a stack, since there may be as many levels as digits */
    slong count, capacity;
    bool rabin;
    const char *variable;
    Node *steps;
} Lifting;

static void put_power(Node *step, const char *key, const fmpz_t prime, ulong exponent)
{
    Buffer text = {0};
    if (!step)
        return;
    buffer_put_integer(&text, prime);
    if (exponent != 1)
        buffer_format(&text, "^%lu", exponent);
    node_put_buffer(step, key, &text);
}

static void put_integer_poly(Node *step, const char *key, const fmpz_poly_struct *f,
                             const char *variable)
{
    node_put_poly(step, key, &(Poly){f->coeffs, 0, f->length, &ring_integers}, variable);
}

/* base + p^digits·x. */
static void set_refined(fmpz_t out, const Branch *branch, const fmpz_t prime, const fmpz_t x)
{
    fmpz_pow_ui(out, prime, branch->digits);
    fmpz_mul(out, out, x);
    fmpz_add(out, out, &branch->base);
}

static void add_class(LocalRoots *roots, const Branch *branch, const fmpz_t x, ulong digits,
                      Node *step)
{
    RESERVE(roots->classes, roots->capacity, roots->count + 1);
    RootClass *class = roots->classes + roots->count++;
    *class = (RootClass){.exponent = branch->digits + digits};
    set_refined(&class->residue, branch, &roots->prime, x);
    node_put_element(step, "solution", &ring_integers, &class->residue);
    put_power(step, "modulo", &roots->prime, class->exponent);
}

static void evaluate(fmpz_t value, fmpz_t slope, const fmpz_poly_struct *f, const fmpz_t x,
                     const fmpz_t modulus)
{
    fmpz_zero(value);
    fmpz_zero(slope);
    for (slong k = f->length - 1; k >= 0; k--) {
        fmpz_mul(slope, slope, x);
        fmpz_add(slope, slope, value);
        fmpz_mod(slope, slope, modulus);
        fmpz_mul(value, value, x);
        fmpz_add(value, value, f->coeffs + k);
        fmpz_mod(value, value, modulus);
    }
}

static void lift_simple(Lifting *lifting, const Branch *branch, fmpz_t root)
{
    fmpz_t modulus, value, slope;
    ELEMS_INIT(&ring_integers, modulus, value, slope);
    Node *step =
        step_add(lifting->steps, "lift", "%s",
                 branch->exponent == 1
                     ? "This root needs no lifting."
                     : "The derivative is not 0 at this root, so it lifts in just one way "
                       "(Hensel): each step r - f(r)/f'(r) doubles the digits that are right.");
    Node *list = node_put_list(step, "lifts");
    node_put_element(list, NULL, &ring_integers, root);
    for (ulong right = 1; right < branch->exponent;) {
        right = FLINT_MIN(2 * right, branch->exponent);
        fmpz_pow_ui(modulus, &lifting->roots->prime, right);
        evaluate(value, slope, &branch->f, root, modulus);
        fmpz_invmod(slope, slope, modulus);
        fmpz_submul(root, value, slope);
        fmpz_mod(root, root, modulus);
        node_put_element(list, NULL, &ring_integers, root);
    }
    add_class(lifting->roots, branch, root, branch->exponent, step);
    ELEMS_CLEAR(&ring_integers, modulus, value, slope);
}

static Branch *push_branch(Lifting *lifting, ulong digits, ulong exponent)
{
    RESERVE(lifting->pending, lifting->capacity, lifting->count + 1);
    Branch *branch = lifting->pending + lifting->count++;
    *branch = (Branch){.digits = digits, .exponent = exponent};
    fmpz_poly_init(&branch->f);
    return branch;
}

/* In f(root + p·x) the term of x^k has the factor p^k, so only the first few are left. */
static void push_substituted(Lifting *lifting, const Branch *branch, const fmpz_t root)
{
    const fmpz *prime = &lifting->roots->prime;
    const slong kept = FLINT_MIN(branch->f.length, (slong)branch->exponent);
    Branch *next = push_branch(lifting, branch->digits + 1, branch->exponent);
    fmpz_t modulus, power;
    fmpz_init(modulus);
    fmpz_init_set_ui(power, 1);
    fmpz_pow_ui(modulus, prime, branch->exponent);
    set_refined(&next->base, branch, prime, root);
    fmpz_poly_set(&next->f, &branch->f);
    fmpz *const coefficients = next->f.coeffs;
    for (slong k = 0; k < kept; k++) {
        for (slong i = next->f.length - 2; i >= k && !fmpz_is_zero(root); i--) {
            fmpz_addmul(coefficients + i, coefficients + i + 1, root);
            fmpz_mod(coefficients + i, coefficients + i, modulus);
        }
        fmpz_mul(coefficients + k, coefficients + k, power);
        fmpz_mul(power, power, prime);
    }
    fmpz_poly_truncate(&next->f, kept);
    fmpz_poly_scalar_mod_fmpz(&next->f, &next->f, modulus);
    fmpz_clear(modulus);
    fmpz_clear(power);
}

static void explain_branch(const Lifting *lifting, const Branch *branch)
{
    const fmpz *prime = &lifting->roots->prime;
    Node *step = step_add(lifting->steps, branch->digits == 0 ? "power" : "singular", "%s",
                          branch->digits == 0
                              ? "Solve the equation modulo this prime power."
                              : "A multiple root may lift in many ways or in none. Substitute the "
                                "digits that are known, and solve for the others.");
    if (step && branch->digits > 0) {
        Poly substitution;
        poly_init(&substitution, &ring_integers);
        poly_resize(&substitution, 2);
        fmpz_set(poly_at(&substitution, 0), &branch->base);
        fmpz_pow_ui(poly_at(&substitution, 1), prime, branch->digits);
        node_put_poly(step, "substitution", &substitution, lifting->variable);
        poly_clear(&substitution);
    }
    put_integer_poly(step, "polynomial", &branch->f, lifting->variable);
    put_power(step, "modulo", prime, branch->exponent);
}

static void divide_out_prime(const Lifting *lifting, Branch *branch)
{
    const fmpz *prime = &lifting->roots->prime;
    fmpz_t content;
    fmpz_init(content);
    fmpz_poly_content(content, &branch->f);
    const ulong shared = (ulong)fmpz_remove(content, content, prime);
    fmpz_pow_ui(content, prime, shared);
    fmpz_poly_scalar_divexact_fmpz(&branch->f, &branch->f, content);
    branch->exponent -= shared;
    Node *step = step_add(shared > 0 ? lifting->steps : NULL, "cancel",
                          "Divide the coefficients and the modulus by their common factor.");
    put_integer_poly(step, "polynomial", &branch->f, lifting->variable);
    put_power(step, "modulo", prime, branch->exponent);
    fmpz_clear(content);
}

/* The coefficients are reduced, so a polynomial that is not zero has a root condition left. */
static void follow(Lifting *lifting, Branch *branch)
{
    explain_branch(lifting, branch);
    if (branch->f.length == 0) {
        add_class(lifting->roots, branch, &(fmpz){0}, 0,
                  step_add(lifting->steps, "all", "The polynomial is 0, so any value will do."));
        return;
    }
    divide_out_prime(lifting, branch);
    Poly reduced;
    Factors linear;
    fmpz_t root;
    poly_init(&reduced, lifting->field);
    fmpz_init(root);
    poly_set_integers(&reduced, branch->f.coeffs, branch->f.length);
    modular_roots_init(&linear, &reduced, lifting->rabin, lifting->variable,
                       lifting->rabin ? lifting->steps : NULL);
    Node *step = step_add(lifting->steps, "prime", "Find the roots modulo the prime.");
    node_put_poly(step, "polynomial", &reduced, lifting->variable);
    Node *list = node_put_list(step, "roots");
    for (const Factor *factor = linear.items; factor < linear.items + linear.count; factor++) {
        elem_neg(lifting->field, root, poly_at(&factor->value->poly, 0));
        node_put_element(list, NULL, &ring_integers, root);
        if (factor->multiplicity == 1 || branch->exponent == 1)
            lift_simple(lifting, branch, root);
        else
            push_substituted(lifting, branch, root);
    }
    factors_clear(&linear);
    fmpz_clear(root);
    poly_clear(&reduced);
}

static void solve_locally(Lifting *lifting, const Poly *f)
{
    const fmpz_poly_struct view = poly_view(f);
    fmpz_t modulus;
    fmpz_init(modulus);
    fmpz_pow_ui(modulus, &lifting->roots->prime, lifting->roots->exponent);
    fmpz_poly_scalar_mod_fmpz(&push_branch(lifting, 0, lifting->roots->exponent)->f, &view,
                              modulus);
    while (lifting->count > 0) {
        Branch branch = lifting->pending[--lifting->count];
        follow(lifting, &branch);
        fmpz_poly_clear(&branch.f);
        fmpz_clear(&branch.base);
    }
    flint_free(lifting->pending);
    fmpz_clear(modulus);
}

static void count_locally(fmpz_t count, const LocalRoots *roots)
{
    fmpz_t size;
    fmpz_init(size);
    fmpz_zero(count);
    for (slong k = 0; k < roots->count; k++) {
        fmpz_pow_ui(size, &roots->prime, roots->exponent - roots->classes[k].exponent);
        fmpz_add(count, count, size);
    }
    fmpz_clear(size);
}

bool congruence_init(Congruence *out, const Poly *f, bool rabin, const char *variable, Node *steps,
                     Fault *fault)
{
    *out = (Congruence){.count = 1};
    if (!congruence_factor(out, &f->ring->modulus, fault))
        return false;
    Node *powers = node_put_list(
        step_add(steps, "factor",
                 "Factor the modulus. By the Chinese remainder theorem, a root is a free choice of "
                 "one root modulo each prime power."),
        "powers");
    fmpz_t count;
    fmpz_init(count);
    for (LocalRoots *part = out->parts; part < out->parts + out->part_count; part++) {
        put_power(powers, NULL, &part->prime, part->exponent);
        solve_locally(&(Lifting){part, ring_residues(&part->prime), .rabin = rabin,
                                 .variable = variable, .steps = steps},
                      f);
        count_locally(count, part);
        fmpz_mul(&out->count, &out->count, count);
        Node *step = step_add(steps, "count",
                              "So many residues modulo this power are in the solutions above.");
        put_power(step, "modulo", &part->prime, part->exponent);
        node_put_element(step, "count", &ring_integers, count);
    }
    fmpz_clear(count);
    return true;
}

void congruence_clear(Congruence *congruence)
{
    for (LocalRoots *part = congruence->parts; part < congruence->parts + congruence->part_count;
         part++) {
        for (slong k = 0; k < part->count; k++)
            fmpz_clear(&part->classes[k].residue);
        flint_free(part->classes);
        fmpz_clear(&part->prime);
    }
    flint_free(congruence->parts);
    fmpz_clear(&congruence->count);
}
