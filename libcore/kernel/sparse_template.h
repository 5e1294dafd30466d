/* One plan of elimination, with another prime in each lane. Part of form_template.h. */

typedef struct {
    Vector value, reciprocal;
} Moduli;

/* A product of residues is little over 2^46, so this many stay below 2^53. */
enum { LANE_RUN = 120, LANE_PRIME_BITS = 24 };

/* As `reduce`. */
INLINE Vector reduce_lanes(Vector x, Moduli moduli)
{
    const Vector quotient = multiply_add(x, moduli.reciprocal, splat(ROUNDER)) - ROUNDER;
    return multiply_add(quotient, -moduli.value, x);
}

/* By Fermat's theorem. Zero stays zero. */
INLINE Vector invert_lanes(Vector x, Moduli moduli)
{
    Mask exponent = (Mask)(moduli.value + (0x1p52 - 2));
    Vector power = splat(1);
    for (int bit = 0; bit < LANE_PRIME_BITS; bit++, exponent >>= 1) {
        const Mask set = -(exponent & 1);
        power = reduce_lanes(power * (keep(set, x) + keep(~set, splat(1))), moduli);
        x = reduce_lanes(x * x, moduli);
    }
    return power;
}

INLINE void reduce_places(double *row, const int32_t *columns, const int32_t *end, Moduli moduli)
{
    for (; columns < end; columns++)
        store(row + (long)*columns * LANES,
              reduce_lanes(load(row + (long)*columns * LANES), moduli));
}

INLINE Vector take_place(double *row, long column, Moduli moduli)
{
    const Vector value = reduce_lanes(load(row + column * LANES), moduli);
    store(row + column * LANES, splat(0));
    return value;
}

INLINE void subtract_pivot_rows(const KernelPlan *plan, const KernelLanes *data, long i,
                                Moduli moduli)
{
    double *const row = data->row;
    const int32_t *const columns = plan->upper, *const end =
                                                    plan->lower + plan->lower_starts[i + 1];
    const float *const upper = data->upper;
    long run = 0;
    for (const int32_t *k = plan->lower + plan->lower_starts[i]; k < end; k++) {
        const Vector factor = reduce_lanes(
            -take_place(row, *k, moduli) * load(data->inverses + (long)*k * LANES), moduli);
        const long last = plan->upper_starts[*k + 1];
        _Pragma("GCC unroll 4") for (long e = plan->upper_starts[*k]; e < last; e++)
        {
            double *const place = row + (long)columns[e] * LANES;
            store(place, multiply_add(factor, load_floats(upper + e * LANES), load(place)));
        }
        if (++run % LANE_RUN == 0) {
            reduce_places(row, k + 1, end, moduli);
            reduce_places(row, columns + plan->upper_starts[i], columns + plan->upper_starts[i + 1],
                          moduli);
            store(row + i * LANES, reduce_lanes(load(row + i * LANES), moduli));
        }
    }
}

static void eliminate_sparse(const KernelPlan *plan, const KernelLanes *data)
{
    typedef float Floats __attribute__((vector_size(LANES * sizeof(float))));
    const Moduli moduli = {load(data->primes), 1 / load(data->primes)};
    Vector product = splat(1);
    for (long i = 0; i < plan->size; i++) {
        for (long e = plan->entry_starts[i]; e < plan->entry_starts[i + 1]; e++)
            store(data->row + (long)plan->entries[e] * LANES, load(data->entries + e * LANES));
        subtract_pivot_rows(plan, data, i, moduli);
        for (long e = plan->upper_starts[i]; e < plan->upper_starts[i + 1]; e++) {
            const Floats value =
                __builtin_convertvector(take_place(data->row, plan->upper[e], moduli), Floats);
            memcpy(data->upper + e * LANES, &value, sizeof value);
        }
        if (i < plan->pivots) {
            const Vector pivot = take_place(data->row, i, moduli);
            product = reduce_lanes(product * pivot, moduli);
            store(data->inverses + i * LANES, invert_lanes(pivot, moduli));
        }
    }
    store(data->product, product);
}
