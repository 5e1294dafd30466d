#include "value/surd.h"

/* Factoring a radicand in full could take for ever, and only the looks depend on it. */
enum { TRIAL_PRIMES = 3000 };

/* Replaces `value`, which is above 1, by its highest exact root, and gives the exponent. */
static slong take_exponent(fmpz_t value)
{
    fmpz_t root;
    slong exponent = 1;
    fmpz_init(root);
    for (int found; (found = fmpz_is_perfect_power(root, value)) > 1; exponent *= found)
        fmpz_swap(value, root);
    fmpz_clear(root);
    return exponent;
}

static void put_power(Surd *surd, const fmpz_t value, slong exponent)
{
    fmpz_t power;
    fmpz_init(power);
    fmpz_pow_ui(power, value, (ulong)(exponent / surd->index));
    fmpz_mul(&surd->factor, &surd->factor, power);
    fmpz_pow_ui(power, value, (ulong)(exponent % surd->index));
    fmpz_mul(&surd->base, &surd->base, power);
    fmpz_clear(power);
}

void surd_init(Surd *surd, const fmpz_t radicand, slong index)
{
    fmpz_t rest;
    *surd = (Surd){1, 1, 1, index};
    fmpz_init_set(rest, radicand);
    const ulong *primes = n_primes_arr_readonly(TRIAL_PRIMES);
    for (slong k = 0; k < TRIAL_PRIMES && fmpz_cmp_ui(rest, primes[k] * primes[k]) >= 0; k++) {
        const fmpz prime = (fmpz)primes[k];
        if (fmpz_fdiv_ui(rest, primes[k]) == 0)
            put_power(surd, &prime, fmpz_remove(rest, rest, &prime));
    }
    if (!fmpz_is_one(rest))
        put_power(surd, rest, take_exponent(rest));
    if (!fmpz_is_one(&surd->base)) {
        const slong exponent = take_exponent(&surd->base);
        const slong common = (slong)n_gcd((ulong)exponent, (ulong)index);
        surd->power = exponent / common;
        surd->index = index / common;
    }
    fmpz_clear(rest);
}

void surd_clear(Surd *surd)
{
    fmpz_clear(&surd->factor);
    fmpz_clear(&surd->base);
}

void surd_write(Buffer *out, const Surd *surd)
{
    buffer_put(out, surd->index == 2 ? "sqrt(" : "");
    buffer_put_integer(out, &surd->base);
    if (surd->index == 2)
        buffer_put_char(out, ')');
    else
        buffer_format(out, "^(%ld/%ld)", surd->power, surd->index);
}
