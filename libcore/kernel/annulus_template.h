/* The tables of KernelAnnulus, in twice the precision of doubles. Part of form_template.h. */

typedef struct {
    Complex high, low;
} Wide;

/* Two rows hold a wide number in each column. */
INLINE Wide load_wide(const KernelRow *rows, long column)
{
    return (Wide){{load(rows[0].re + column), load(rows[0].im + column)},
                  {load(rows[1].re + column), load(rows[1].im + column)}};
}

INLINE void store_wide(KernelRow *rows, long column, Wide z)
{
    store_points((Points){rows[0].re, rows[0].im}, column, z.high);
    store_points((Points){rows[1].re, rows[1].im}, column, z.low);
}

INLINE Wide wide_real(Vector high, Vector low)
{
    return (Wide){{high, splat(0)}, {low, splat(0)}};
}

INLINE Wide normalized(Complex high, Complex low)
{
    Wide z = wide_real(splat(0), splat(0));
    z.high.re = tracked_sum(high.re, low.re, &z.low.re);
    z.high.im = tracked_sum(high.im, low.im, &z.low.im);
    return z;
}

/*
 * a·z + b. With u = 2^-53, what the high parts leave is at most 5u·(|a|·|z| + |b|) in each part,
 * and is summed with 9 roundings. So the error is under 128u²·(|a|·|z| + |b|), as is that of each
 * function below.
 */
INLINE Wide wide_step(Wide a, Wide z, Wide b)
{
    Complex low = complex_step(a.high, z.low, complex_step(a.low, z.high, b.low));
    const Complex high = {
        tracked_step(a.high.re, z.high.re, -a.high.im, z.high.im, b.high.re, &low.re),
        tracked_step(a.high.re, z.high.im, a.high.im, z.high.re, b.high.im, &low.im)};
    return normalized(high, low);
}

INLINE Wide wide_product(Wide a, Wide z)
{
    return wide_step(a, z, wide_real(splat(0), splat(0)));
}

/* a + sign·b. */
INLINE Wide wide_sum(Wide a, Wide b, double sign)
{
    Complex low = {a.low.re + sign * b.low.re, a.low.im + sign * b.low.im};
    const Complex high = {tracked_sum(a.high.re, sign * b.high.re, &low.re),
                          tracked_sum(a.high.im, sign * b.high.im, &low.im)};
    return normalized(high, low);
}

/* a times the real part of `factor`. */
INLINE Wide wide_scaled(Wide a, Wide factor)
{
    const Vector x = factor.high.re, rest = factor.low.re;
    Complex low = {multiply_add(a.low.re, x, a.high.re * rest),
                   multiply_add(a.low.im, x, a.high.im * rest)};
    const Complex high = {tracked_product(a.high.re, x, &low.re),
                          tracked_product(a.high.im, x, &low.im)};
    return normalized(high, low);
}

INLINE Wide wide_quotient(double a, double b)
{
    const Vector quotient = splat(a / b);
    Vector error = splat(0);
    const Vector product = tracked_product(quotient, splat(b), &error);
    return wide_real(quotient, ((a - product) - error) * (1 / b));
}

/* Row i becomes the coefficients of w^i, times radius^i. */
static void load_weights(KernelRow *weights, const KernelAnnulus *table)
{
    const KernelPoly *p = &table->p;
    Wide power = wide_real(splat(1), splat(0));
    memset(weights, 0, 2 * (size_t)table->rows * sizeof *weights);
    for (long k = 0; k < p->length; k++) {
        KernelRow *row = weights + 2 * (k / KERNEL_ROW);
        const long source = p->length - 1 - k;
        row[0].re[k % KERNEL_ROW] = p->high.re[source];
        row[0].im[k % KERNEL_ROW] = p->high.im[source];
        row[1].re[k % KERNEL_ROW] = p->low.re[source];
        row[1].im[k % KERNEL_ROW] = p->low.im[source];
    }
    for (KernelRow *row = weights; row < weights + 2 * table->rows; row += 2) {
        for (long column = 0; column < KERNEL_ROW; column += LANES)
            store_wide(row, column, wide_scaled(load_wide(row, column), power));
        power = wide_scaled(power, wide_real(splat(table->radius), splat(0)));
    }
}

/* Adds the weights of this order into `sums`, if given, and moves them on to the next. */
static void fold_weights(KernelRow *sums, KernelRow *weights, const KernelAnnulus *table,
                         long order)
{
    const double divisor = (double)(order + 1) * table->zoom;
    for (long i = 0; i < table->rows; i++) {
        const Wide factor = wide_quotient((double)(i - table->centre - order), divisor);
        for (long column = 0; column < KERNEL_ROW; column += LANES) {
            const Wide weight = load_wide(weights + 2 * i, column);
            store_wide(weights + 2 * i, column, wide_scaled(weight, factor));
            if (sums) {
                KernelRow *sum = sums + 2 * (i & (table->sectors - 1));
                store_wide(sum, column, wide_sum(load_wide(sum, column), weight, 1));
            }
        }
    }
}

/* The Fourier transform of each column, left in the order of reversed bits. */
static void transform_rows(KernelRow *rows, long count, const KernelAnnulus *table)
{
    const long half = count / 2, stride = table->sectors / count;
    for (long i = 0; i < half; i++) {
        const Wide turn = {splat_point(table->turns[0], i * stride),
                           splat_point(table->turns[1], i * stride)};
        KernelRow *first = rows + 2 * i, *second = first + count;
        for (long column = 0; column < KERNEL_ROW; column += LANES) {
            const Wide a = load_wide(first, column), b = load_wide(second, column);
            const Wide difference = wide_sum(a, b, -1);
            store_wide(first, column, wide_sum(a, b, 1));
            store_wide(second, column, i == 0 ? difference : wide_product(difference, turn));
        }
    }
    if (half > 1) {
        transform_rows(rows, half, table);
        transform_rows(rows + count, half, table);
    }
}

static void tabulate(const KernelAnnulus *table, long first, long end, KernelRow *scratch)
{
    KernelRow *sums = scratch, *weights = scratch + 2 * table->sectors;
    load_weights(weights, table);
    for (long order = 0; order < first; order++)
        fold_weights(NULL, weights, table, order);
    for (long order = first; order < end; order++) {
        memset(sums, 0, 2 * (size_t)table->sectors * sizeof *sums);
        fold_weights(sums, weights, table, order);
        transform_rows(sums, table->sectors, table);
        for (long i = 0, sector = 0; i < table->sectors; i++) {
            for (long part = 0; part < table->parts; part++)
                table->entries[(sector * table->orders + order) * table->parts + part] =
                    sums[2 * i + part];
            /* Adds 1 to the reversed bits. */
            long bit = table->sectors / 2;
            for (; sector & bit; bit /= 2)
                sector ^= bit;
            sector |= bit;
        }
    }
}

/* The series of one sector at x, in `out[0]` and `out[1]`, and their slopes in `out[2]`. */
INLINE void sum_series(KernelRow *out, const KernelAnnulus *table, long sector, Wide x)
{
    const KernelRow *series = table->entries + sector * table->orders * table->parts;
    for (long column = 0; column < KERNEL_ROW; column += LANES) {
        Wide value = wide_real(splat(0), splat(0));
        Complex slope = value.high;
        for (long order = table->orders - 1; order >= 0; order--) {
            const KernelRow *row = series + order * table->parts;
            slope = complex_step(slope, x.high, value.high);
            if (table->parts == 2)
                value = wide_step(value, x, load_wide(row, column));
            else
                value.high = complex_step(
                    value.high, x.high, (Complex){load(row->re + column), load(row->im + column)});
        }
        store_wide(out, column, value);
        store_points((Points){out[2].re, out[2].im}, column, slope);
    }
}

/* One column of row `row` of each lane's results. */
INLINE Complex across_lanes(KernelRow (*results)[3], int row, long column)
{
    double re[LANES], im[LANES];
    for (int lane = 0; lane < LANES; lane++) {
        re[lane] = results[lane][row].re[column];
        im[lane] = results[lane][row].im[column];
    }
    return (Complex){load(re), load(im)};
}

/* t for each point. */
INLINE Wide offset_in_sector(const KernelAnnulus *table, Wide z, const long *sectors)
{
    Wide back = wide_real(splat(0), splat(0));
    for (int lane = 0; lane < LANES; lane++) {
        back.high.re[lane] = table->turns[0].re[sectors[lane]];
        back.high.im[lane] = -table->turns[0].im[sectors[lane]];
        back.low.re[lane] = table->turns[1].re[sectors[lane]];
        back.low.im[lane] = -table->turns[1].im[sectors[lane]];
    }
    for (int power = 1; power < KERNEL_ROW; power *= 2)
        z = wide_product(z, z);
    return wide_step(z, wide_scaled(back, wide_quotient(1, table->radius)),
                     wide_real(splat(-1), splat(0)));
}

/* z·p'(z) is the sum of z^l·(l·q_l + KERNEL_ROW·w·q_l'), and w·q_l' scales to c·G + (1 + t)·G'. */
static void look_up(const KernelValues *out, const KernelAnnulus *table, Points at,
                    const long *sectors, long count)
{
    const Wide zero = wide_real(splat(0), splat(0));
    for (long first = 0; first < count; first += LANES) {
        const Wide z = {load_points(at, first), zero.low};
        const Wide t = offset_in_sector(table, z, sectors + first);
        const Wide x = wide_scaled(t, wide_real(splat(table->zoom), splat(0)));
        KernelRow results[LANES][3];
        for (int lane = 0; lane < LANES; lane++)
            sum_series(results[lane], table, sectors[first + lane],
                       (Wide){{splat(x.high.re[lane]), splat(x.high.im[lane])},
                              {splat(x.low.re[lane]), splat(x.low.im[lane])}});
        const double stretch = KERNEL_ROW * table->zoom;
        const Complex inner = {(1 + t.high.re) * stretch, t.high.im * stretch};
        Wide value = zero;
        Complex slope = zero.high;
        for (long column = KERNEL_ROW - 1; column >= 0; column--) {
            const Wide term = {across_lanes(results, 0, column), across_lanes(results, 1, column)};
            const double power = (double)(column + KERNEL_ROW * table->centre);
            value = wide_step(value, z, term);
            slope =
                complex_step(slope, z.high,
                             complex_step(across_lanes(results, 2, column), inner,
                                          (Complex){term.high.re * power, term.high.im * power}));
        }
        const Vector norm = multiply_add(z.high.re, z.high.re, z.high.im * z.high.im);
        store_points(out->value, first, value.high);
        store_points(
            out->slope, first,
            complex_step(slope, (Complex){z.high.re / norm, -z.high.im / norm}, zero.high));
        store(out->size + first, multiply_add(t.high.re, t.high.re, t.high.im * t.high.im));
    }
}
