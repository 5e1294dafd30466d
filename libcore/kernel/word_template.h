/* Vectors of machine words. Part of form_template.h. */

typedef uint64_t Words __attribute__((vector_size(LANES * sizeof(uint64_t))));

/* An integer below 2^52 is the mantissa of that number plus 2^52. */
INLINE Vector words_to_doubles(Words x)
{
    return (Vector)(x | (Words)splat(0x1p52)) - 0x1p52;
}

INLINE void split_vector(double *out, long plane, Words x, int limbs)
{
    const uint64_t mask = (UINT64_C(1) << KERNEL_LIMB_BITS) - 1;
    const Words rest = x >> KERNEL_LIMB_BITS;
    const Vector low = words_to_doubles(x & mask);
    const Vector middle = words_to_doubles(limbs == 2 ? rest : rest & mask);
    store(out, low);
    store(out + plane, middle);
    store(out + limbs * plane, low + middle);
    if (limbs == 2)
        return;
    const Vector high = words_to_doubles(rest >> KERNEL_LIMB_BITS);
    store(out + 2 * plane, high);
    store(out + 4 * plane, low + high);
    store(out + 5 * plane, middle + high);
}

/* It writes whole vectors, so the planes are padded. */
static void split_words(double *out, long plane, const void *words, long count, int limbs)
{
    for (long i = 0; i < count; i += LANES) {
        Words x = {0};
        if (i + LANES <= count)
            memcpy(&x, (const char *)words + i * (long)sizeof *out, sizeof x);
        else
            memcpy(&x, (const char *)words + i * (long)sizeof *out,
                   (size_t)(count - i) * sizeof *out);
        split_vector(out + i, plane, x, limbs);
    }
}

static void add_bits(uint64_t *out, const uint64_t *const *sources, int count, long words)
{
    long i = 0;
    for (; i + LANES <= words; i += LANES) {
        Words sum = {0}, term;
        for (int k = 0; k < count; k++) {
            memcpy(&term, sources[k] + i, sizeof term);
            sum ^= term;
        }
        memcpy(out + i, &sum, sizeof sum);
    }
    for (; i < words; i++) {
        uint64_t sum = 0;
        for (int k = 0; k < count; k++)
            sum ^= sources[k][i];
        out[i] = sum;
    }
}
