/* The sweeps of the root finder, with one point in each lane. Part of form_template.h. */

typedef struct {
    Vector re, im;
} Complex;

INLINE Complex load_points(Points points, long index)
{
    return (Complex){load(points.re + index), load(points.im + index)};
}

INLINE Complex splat_point(Points points, long index)
{
    return (Complex){splat(points.re[index]), splat(points.im[index])};
}

INLINE void store_points(Points points, long index, Complex z)
{
    store(points.re + index, z.re);
    store(points.im + index, z.im);
}

/* a·z + b. */
INLINE Complex complex_step(Complex a, Complex z, Complex b)
{
    return (Complex){multiply_add(a.re, z.re, multiply_add(-a.im, z.im, b.re)),
                     multiply_add(a.re, z.im, multiply_add(a.im, z.re, b.im))};
}

INLINE Vector modulus_of(Complex z)
{
    Vector size = splat(0);
    for (int lane = 0; lane < LANES; lane++)
        size[lane] = hypot(z.re[lane], z.im[lane]);
    return size;
}

/* Two vectors of points at a time, because each step waits for the one before. */
static void horner(const KernelValues *out, const KernelPoly *p, Points at, long count)
{
    for (long first = 0; first < count; first += 2L * LANES) {
        Complex z[2], value[2], slope[2];
        Vector radius[2], size[2];
        UNROLLED
        for (long v = 0; v < 2; v++) {
            z[v] = load_points(at, first + v * LANES);
            radius[v] = modulus_of(z[v]);
            size[v] = splat(0);
            value[v] = slope[v] = (Complex){splat(0), splat(0)};
        }
        for (long k = 0; k < p->length; k++) {
            UNROLLED
            for (long v = 0; v < 2; v++) {
                slope[v] = complex_step(slope[v], z[v], value[v]);
                value[v] = complex_step(value[v], z[v], splat_point(p->high, k));
                size[v] = multiply_add(size[v], radius[v], splat(p->size[k]));
            }
        }
        UNROLLED
        for (long v = 0; v < 2; v++) {
            store_points(out->value, first + v * LANES, value[v]);
            store_points(out->slope, first + v * LANES, slope[v]);
            store(out->size + first + v * LANES, size[v]);
        }
    }
}

/* The rounded product, with its exact error added to `error` (Dekker). */
INLINE Vector tracked_product(Vector a, Vector b, Vector *error)
{
    const Vector product = a * b;
#ifdef FUSED
    *error += FUSED(a, b, -product);
#else
    const Vector a_split = a * (0x1p27 + 1), b_split = b * (0x1p27 + 1);
    const Vector a_high = a_split - (a_split - a), b_high = b_split - (b_split - b);
    const Vector a_low = a - a_high, b_low = b - b_high;
    *error += ((a_high * b_high - product) + a_high * b_low + a_low * b_high) + a_low * b_low;
#endif
    return product;
}

/* The same for a sum (Knuth). */
INLINE Vector tracked_sum(Vector a, Vector b, Vector *error)
{
    const Vector sum = a + b, from_b = sum - a;
    *error += (a - (sum - from_b)) + (b - from_b);
    return sum;
}

/* a·b + c·d + e. */
INLINE Vector tracked_step(Vector a, Vector b, Vector c, Vector d, Vector e, Vector *error)
{
    const Vector first = tracked_product(a, b, error), second = tracked_product(c, d, error);
    return tracked_sum(tracked_sum(first, second, error), e, error);
}

static void horner_compensated(const KernelValues *out, const KernelPoly *p, Points at, long count)
{
    horner(out, p, at, count);
    for (long first = 0; first < count; first += LANES) {
        const Complex z = load_points(at, first);
        Complex value = {splat(0), splat(0)}, lost = value;
        for (long k = 0; k < p->length; k++) {
            const Complex a = splat_point(p->high, k);
            Complex error = splat_point(p->low, k);
            value = (Complex){tracked_step(value.re, z.re, -value.im, z.im, a.re, &error.re),
                              tracked_step(value.re, z.im, value.im, z.re, a.im, &error.im)};
            lost = complex_step(lost, z, error);
        }
        store_points(out->value, first, (Complex){value.re + lost.re, value.im + lost.im});
    }
}

/* 1/(x - others[index]) where `wanted`, unless the two are equal; else 0. */
INLINE Complex inverse_distance(Complex x, Points others, long index, Mask wanted)
{
    const Vector re = x.re - others.re[index], im = others.im[index] - x.im;
    const Vector norm = multiply_add(re, re, im * im);
    const Vector scale = keep(wanted & (Mask)(norm > 0), 1 / norm);
    return (Complex){re * scale, im * scale};
}

static void repulsion(Points out, Points at, long count, Points others, long other_count)
{
    for (long first = 0; first < count; first += LANES) {
        const Complex x = load_points(at, first);
        Complex sum = {splat(0), splat(0)};
        for (long j = 0; j < other_count; j++) {
            const Complex term = inverse_distance(x, others, j, ~(Mask){0});
            sum = (Complex){sum.re + term.re, sum.im + term.im};
        }
        store_points(out, first, sum);
    }
}

static bool add_multipole(Points out, Points at, long count, const KernelMultipole *cell,
                          double near)
{
    Mask within = {0};
    for (long first = 0; first < count; first += LANES) {
        const Vector re = load(at.re + first) - cell->re, im = load(at.im + first) - cell->im;
        within |= (Mask)(multiply_add(re, re, im * im) <= near * near);
    }
    int64_t any = 0;
    UNROLLED
    for (int lane = 0; lane < LANES; lane++)
        any |= within[lane];
    for (long first = 0; first < count && !any; first += LANES) {
        const Vector re = load(at.re + first) - cell->re, im = cell->im - load(at.im + first);
        const Vector scale = 1 / multiply_add(re, re, im * im);
        const Complex pole = {re * scale, im * scale},
                      ratio = {pole.re * cell->radius, pole.im * cell->radius};
        Complex sum = {splat(0), splat(0)};
        UNROLLED
        for (int m = KERNEL_MOMENTS - 1; m >= 0; m--)
            sum = complex_step(sum, ratio,
                               (Complex){splat(cell->moments[m][0]), splat(cell->moments[m][1])});
        store_points(out, first, complex_step(sum, pole, load_points(out, first)));
    }
    return !any;
}

static void secular(const KernelSecular *out, Points at, const double *skipped, long count,
                    Points nodes, Points weights, long node_count)
{
    const Complex zero = {splat(0), splat(0)};
    for (long first = 0; first < count; first += LANES) {
        const Complex x = load_points(at, first);
        const Vector own = load(skipped + first);
        Complex terms = zero, slopes = zero, poles = zero;
        Vector size = splat(0);
        for (long j = 0; j < node_count; j++) {
            const Complex pole = inverse_distance(x, nodes, j, (Mask)(own != (double)j));
            const Complex term = complex_step(splat_point(weights, j), pole, zero);
            terms = (Complex){terms.re + term.re, terms.im + term.im};
            poles = (Complex){poles.re + pole.re, poles.im + pole.im};
            slopes = complex_step(term, pole, slopes);
            size += absolute(term.re) + absolute(term.im);
        }
        store_points(out->terms, first, terms);
        store_points(out->slopes, first, slopes);
        store_points(out->poles, first, poles);
        store(out->size + first, size);
    }
}
