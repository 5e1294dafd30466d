/*
 * The vector loops, in the widest form that this processor runs.
 *
 * Residues modulo p < 2^26 are integers held in doubles, of size at most p/2 + 2. Products of them
 * are exact, and so are sums of `run` products, so reduction can wait that long.
 */
#ifndef ALGPIPE_KERNEL_KERNEL_H
#define ALGPIPE_KERNEL_KERNEL_H

#include "config.h"

#include <float.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/*
 * Reduction adds and subtracts a large constant, and the error bounds count each rounding.
 * scripts/check-arithmetic finds the flags that no macro reveals.
 */
#if defined __FAST_MATH__ || (defined __FINITE_MATH_ONLY__ && __FINITE_MATH_ONLY__) || \
    (defined __GCC_IEC_559 && __GCC_IEC_559 == 0)
#error "algpipe needs IEEE 754 arithmetic: drop -Ofast, -ffast-math and the like"
#endif
/* 16 and 32 widen only the types narrower than float. */
#if FLT_EVAL_METHOD != 0 && FLT_EVAL_METHOD != 16 && FLT_EVAL_METHOD != 32
#error "algpipe needs IEEE 754 arithmetic: x87 registers round twice, so use -mfpmath=sse"
#endif

typedef struct {
    double value, reciprocal;
    long run;
} Modulus;

enum {
    KERNEL_MODULUS_BITS = 26,
    KERNEL_MAX_LANES = 8, /* arrays of points are padded to a multiple of twice this */
    KERNEL_BLOCK = 24,    /* a multiple of every form's tile, in both directions */
    KERNEL_MAX_DETERMINANT = 32,
    KERNEL_LIMB_BITS = 21, /* a word is cut at multiples of this; its last limb takes one more */
};

/* c = a·b or c += a·b, where b has been packed. */
typedef struct {
    double *c;
    const double *a, *packed;
    long c_stride, a_stride, rows, depth, columns;
    bool accumulate;
    const Modulus *modulus; /* NULL for the plain product */
} KernelProduct;

/*
 * A sparse elimination, row by row, with pivot k in row k and column k. Each list of row i runs
 * from its start[i] to start[i + 1], and names columns.
 */
typedef struct {
    long size, pivots;
    long *entry_starts, *lower_starts, *upper_starts;
    int32_t *entries; /* where the row has entries at first */
    int32_t *lower;   /* the pivots that it meets, rising */
    int32_t *upper;   /* what is left then, but for its own pivot */
} KernelPlan;

/* That elimination modulo one prime below 2^24 in each lane. Each array has `lanes` to an item. */
typedef struct {
    const double *primes;
    const double *entries;  /* reduced */
    double *row, *inverses; /* room for a row, which is zero, and for the pivots */
    float *upper;           /* gets what is left of each row */
    double *product;        /* gets that of the pivots; 0 if one vanished */
} KernelLanes;

/* Complex numbers, with the parts in separate arrays. */
typedef struct {
    double *re, *im;
} Points;

/* Highest power first. `low` is what rounding took from `high`; `size` bounds each modulus. */
typedef struct {
    Points high, low;
    double *size;
    long length;
} KernelPoly;

/* At a point z: p(z), p'(z), and the sum of size[k]·|z|^k. */
typedef struct {
    Points value, slope;
    double *size;
} KernelValues;

/* Over the nodes b_j but one: the sums of t = w_j/(x - b_j), t/(x - b_j), 1/(x - b_j) and |t|. */
typedef struct {
    Points terms, slopes, poles;
    double *size;
} KernelSecular;

enum { KERNEL_ROW = KERNEL_MAX_LANES, KERNEL_MOMENTS = 8 };

typedef struct {
    double re[KERNEL_ROW], im[KERNEL_ROW];
} KernelRow;

/*
 * With w = z^KERNEL_ROW, p(z) is the sum of z^l·q_l(w), and column l of a row is for q_l. In sector
 * j, w = radius·turns[j]·(1 + t), and the entries are the Taylor series of G = q_l(w)/(1 +
 * t)^centre in zoom·t. Dividing by the middle power halves the rate at which the terms vary.
 */
typedef struct {
    KernelPoly p;
    long rows, centre;    /* the length of each q_l, and half of it */
    long sectors, orders; /* the first is a power of two */
    long parts;           /* 2 if each entry is followed by what rounding took from it, else 1 */
    double radius, zoom;
    Points turns[2];    /* the roots of unity, and what rounding took from them */
    KernelRow *entries; /* by sector, then order */
} KernelAnnulus;

/* Points z within a disc, as the sums of the powers of (z - centre)/radius. */
typedef struct {
    double re, im, radius, moments[KERNEL_MOMENTS][2];
} KernelMultipole;

typedef struct {
    const char *name;
    long lanes;

    /* Lays out sign·b in panels. `packed` holds depth·columns doubles, columns rounded up. */
    void (*pack)(double *packed, const double *b, long stride, long depth, long columns,
                 double sign);
    void (*multiply)(const KernelProduct *product);
    /* out = x·m, for a matrix of floats whose stride is a multiple of KERNEL_MAX_LANES. */
    void (*multiply_floats)(double *out, const double *x, const float *m, long rows, long stride,
                            const Modulus *modulus);
    /* out = factor·x, for integers with |factor·x| <= 2^52. */
    void (*scale)(double *out, const double *x, double factor, long count, const Modulus *modulus);
    /* y += factor·x. The arrays may overlap if x is after y. */
    void (*add_multiple)(double *y, const double *x, double factor, long count,
                         const Modulus *modulus);
    /* y[i] = factors[0]·y[i] + factors[1]·x[i] + factors[2]·x[i - 1]. */
    void (*euclid_step)(double *y, const double *x, const double *factors, long count,
                        const Modulus *modulus);
    /* A Gauss-Jordan step on KERNEL_BLOCK columns that leaves the inverse in place. */
    void (*pivot_block)(double *block, long rows, long pivot, double inverse,
                        const Modulus *modulus);
    /* Determinants of `count` matrices, where entry e of matrix k is entries[e·stride + k]. */
    void (*determinants)(double *out, const double *entries, long stride, long size, long count,
                         const Modulus *modulus);

    void (*eliminate_sparse)(const KernelPlan *plan, const KernelLanes *data);
    /* The 2 or 3 limbs of each word, then their sums in pairs, in planes `plane` apart. */
    void (*split_words)(double *out, long plane, const void *words, long count, int limbs);
    /* Rows of bits: out = the sum of so many sources, of which it may be one. */
    void (*add_bits)(uint64_t *out, const uint64_t *const *sources, int count, long words);

    void (*horner)(const KernelValues *out, const KernelPoly *p, Points at, long count);
    /* The same, with the value as good as if computed in twice the precision. */
    void (*horner_compensated)(const KernelValues *out, const KernelPoly *p, Points at, long count);
    /* Fills the orders from `first` to before `end`. `scratch` has 2·(rows + sectors) rows. */
    void (*tabulate)(const KernelAnnulus *table, long first, long end, KernelRow *scratch);
    /* p and p', both divided by (1 + t)^centre. `size` gets |t|². */
    void (*look_up)(const KernelValues *out, const KernelAnnulus *table, Points at,
                    const long *sectors, long count);
    /* Adds the sum of 1/(x - z) over the cell. False, with no change, if an x is within `near`. */
    bool (*add_multipole)(Points out, Points at, long count, const KernelMultipole *cell,
                          double near);
    /* The sum of 1/(x - z) over the `others` z that differ from x. */
    void (*repulsion)(Points out, Points at, long count, Points others, long other_count);
    /* `skipped` has the index of the node that each point leaves out. */
    void (*secular)(const KernelSecular *out, Points at, const double *skipped, long count,
                    Points nodes, Points weights, long node_count);

    /* Plain floating point, for least squares: the sum of x·y, and y += factor·x. */
    double (*dot)(const double *x, const double *y, long count);
    void (*add_scaled)(double *y, const double *x, double factor, long count);

    /* Runs independent multiply-adds for scripts/bench; gives the floating-point operations. */
    double (*spin)(long rounds, double *sink);
} Kernel;

extern const Kernel kernel_portable, kernel_avx2, kernel_avx512;

const Kernel *kernel(void);

/* Forces a form by its name. False if there is none such, or this processor cannot run it. */
bool kernel_select(const char *name);

#endif
