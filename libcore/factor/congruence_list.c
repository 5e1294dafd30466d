/* The roots modulo the prime powers, put together by the Chinese remainder theorem. */
#include "factor/congruence.h"

/* A listed root takes two nodes of the result and its text, beside its digits in each. */
enum { BYTES_PER_ROOT = 160, BYTES_PER_BIT = 2 };

static int compare_integers(const void *a, const void *b)
{
    return fmpz_cmp(a, b);
}

/* The multiple of the other prime powers that is 1 modulo this one. */
static void set_selector(fmpz_t out, const LocalRoots *part, const fmpz_t modulus)
{
    fmpz_t power, others;
    ELEMS_INIT(&ring_integers, power, others);
    fmpz_pow_ui(power, &part->prime, part->exponent);
    fmpz_divexact(others, modulus, power);
    fmpz_invmod(out, others, power);
    fmpz_mul(out, out, others);
    ELEMS_CLEAR(&ring_integers, power, others);
}

/* The first `count` roots are 0 modulo this power. Each gets a copy for each root there. */
static slong combine(fmpz *roots, slong count, const LocalRoots *part, const fmpz_t selector,
                     const fmpz_t modulus)
{
    fmpz_t power, stride, x, first;
    ELEMS_INIT(&ring_integers, power, stride, x, first);
    fmpz_pow_ui(power, &part->prime, part->exponent);
    fmpz *const known = integers_new(count);
    slong made = 0;
    _fmpz_vec_swap(known, roots, count);
    for (const RootClass *class = part->classes; class < part->classes + part->count; class ++) {
        fmpz_pow_ui(stride, &part->prime, class->exponent);
        for (fmpz_set(x, &class->residue); fmpz_cmp(x, power) < 0; fmpz_add(x, x, stride)) {
            fmpz_mul(first, x, selector);
            for (slong k = 0; k < count; k++, made++) {
                fmpz_add(roots + made, known + k, first);
                fmpz_mod(roots + made, roots + made, modulus);
            }
        }
    }
    integers_free(known, count);
    ELEMS_CLEAR(&ring_integers, power, stride, x, first);
    return made;
}

static bool require_room(const fmpz_t count, const fmpz_t modulus, Fault *fault)
{
    const double each = BYTES_PER_ROOT + BYTES_PER_BIT * (double)fmpz_bits(modulus);
    return (fmpz_bits(count) < FLINT_BITS - 2 && memory_fits(fmpz_get_d(count) * each)) ||
           FAIL(fault, FAULT_LIMIT, "there are too many roots to list in memory; use --count");
}

fmpz *congruence_list_new(const Congruence *congruence, Node *steps, Fault *fault)
{
    const LocalRoots *const parts = congruence->parts, *const end = parts + congruence->part_count;
    fmpz_t modulus, factor;
    fmpz_init_set_ui(modulus, 1);
    fmpz_init(factor);
    for (const LocalRoots *part = parts; part < end; part++) {
        fmpz_pow_ui(factor, &part->prime, part->exponent);
        fmpz_mul(modulus, modulus, factor);
    }
    fmpz *roots = require_room(&congruence->count, modulus, fault)
                      ? integers_new(fmpz_get_si(&congruence->count))
                      : NULL;
    if (roots && !fmpz_is_zero(&congruence->count)) {
        Node *selectors = node_put_list(
            step_add(end - parts > 1 ? steps : NULL, "combine",
                     "Each of these is 1 modulo its own prime power and 0 modulo the others. "
                     "Multiply each by a root modulo its power, and add up, in every way."),
            "multipliers");
        slong count = 1;
        for (const LocalRoots *part = parts; part < end; part++) {
            set_selector(factor, part, modulus);
            node_put_element(selectors, NULL, &ring_integers, factor);
            count = combine(roots, count, part, factor, modulus);
        }
        qsort(roots, (size_t)count, sizeof *roots, compare_integers);
    }
    fmpz_clear(modulus);
    fmpz_clear(factor);
    return roots;
}
