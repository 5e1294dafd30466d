/*
 * Hadamard's inequality, in logarithms. A sum of up to 10^8 squares has a relative error below
 * 2^-26, and log2 is good to a few units in the last place, so SLACK makes each an upper bound.
 */
#include "kernel/images.h"

#include <math.h>

#define SLACK 1e-6

double log_length(const fmpz *vector, slong count, slong stride)
{
    double sum = 0;
    mag_t large, entry;
    mag_init(large);
    mag_init(entry);
    for (const fmpz *x = vector; count > 0; count--, x += count > 0 ? stride : 0) {
        if (COEFF_IS_MPZ(*x)) {
            mag_set_fmpz(entry, x);
            mag_addmul(large, entry, entry);
        } else {
            sum += (double)*x * (double)*x;
        }
    }
    double twice = log2(sum);
    if (!mag_is_zero(large)) {
        mag_set_d(entry, sum);
        mag_add(large, large, entry);
        twice = log2((double)MAG_MAN(large)) + (double)(MAG_EXP(large) - MAG_BITS);
    }
    mag_clear(large);
    mag_clear(entry);
    return twice / 2 + SLACK;
}

double log_shifted(double log, double shift)
{
    return shift == 0 || log > 60 ? log : log2(exp2(log) + shift) + SLACK;
}

double log_hadamard(const fmpz *a, slong rows, slong columns, double shift)
{
    double by_rows = 0, by_columns = 0;
    for (slong i = 0; i < rows; i++)
        by_rows += log_shifted(log_length(a + i * columns, columns, 1), shift);
    for (slong j = 0; j < columns; j++)
        by_columns += log_shifted(log_length(a + j, rows, columns), shift);
    return fmin(by_rows, by_columns);
}

static int compare_falling(const void *a, const void *b)
{
    return (*(const double *)a < *(const double *)b) - (*(const double *)a > *(const double *)b);
}

static double sum_of_largest(const fmpz *a, slong vectors, slong apart, slong length, slong stride,
                             slong order)
{
    double *logs = NEW(double, vectors), sum = 0;
    for (slong i = 0; i < vectors; i++)
        logs[i] = fmax(log_length(a + i * apart, length, stride), 0);
    qsort(logs, (size_t)vectors, sizeof *logs, compare_falling);
    for (slong i = 0; i < FLINT_MIN(order, vectors); i++)
        sum += logs[i];
    flint_free(logs);
    return sum;
}

double log_minor_bound(const fmpz *a, slong rows, slong columns, slong order)
{
    return fmin(sum_of_largest(a, rows, columns, columns, 1, order),
                sum_of_largest(a, columns, 1, rows, columns, order));
}
