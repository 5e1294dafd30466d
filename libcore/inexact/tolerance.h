/*
 * Gcds and multiplicities of polynomials whose coefficients are known only to a relative tolerance.
 *
 * A looser tolerance never gives a lower degree or more distinct roots. For it tries all that a
 * tighter one tries, and each try takes the same steps: the tolerance says only when to stop.
 */
#ifndef ALGPIPE_INEXACT_TOLERANCE_H
#define ALGPIPE_INEXACT_TOLERANCE_H

#include "inexact/least_squares.h"
#include "value/decimal.h"

/* What the logarithm of a norm may be out by, since magnitudes have 30 bits. */
#define LOG_ROUNDING 1e-6

/* Tolerances and errors are kept as log2, since they may be beyond a double's range. */
typedef struct {
    double log_tolerance;
    slong digits;
    const char *variable;
    Node *steps;
    bool each;      /* it bounds each coefficient's change, and not that of the 2-norm */
    bool classical; /* it bounds Euclid's remainders, and no change at all */
} Tolerance;

Tolerance tolerance_of(const fmpq_t tolerance, slong digits, const char *variable, Node *steps);
/* The bits that resolve both the digits and the tolerance. */
slong tolerance_precision(const Tolerance *tolerance);
/* The bits in which every fit starts, whatever the tolerance. */
slong tolerance_first_precision(const Tolerance *tolerance);
/* log2 of the relative error up to which a fit in this precision may show only its rounding. */
double log_of_noise(slong precision);
/* Whether a fit has come down to its rounding, and has to go on in twice the bits. */
bool tolerance_wants_more(const Tolerance *tolerance, slong precision, double log_error);
/* log2 of the relative change from f to g, in the tolerance's norm. */
double tolerance_distance(const Tolerance *tolerance, const Poly *f, const Poly *g);
/* An error, to three digits. */
void node_put_error(Node *parent, const char *key, double log_error);

/* f ≈ gcd·quotients[0] and g ≈ gcd·quotients[1], with a monic gcd. */
typedef struct {
    acb_poly_t gcd, quotients[2];
    double log_error; /* the larger of the two relative errors */
} NearGcd;

/* Over Q or Q(I). The result is made even on failure. */
bool near_gcd_init(NearGcd *out, const Poly *f, const Poly *g, const Tolerance *tolerance,
                   Fault *fault);
/* Its parts. They replace `out`, the exact gcd, if they find one of higher degree than `exact`. */
bool near_gcd_search(NearGcd *out, const Poly *f, const Poly *g, slong exact,
                     const Tolerance *tolerance, Fault *fault);
bool near_gcd_search_each(NearGcd *out, const Poly *f, const Poly *g, const Tolerance *tolerance,
                          Fault *fault);
/* The larger of the two changes, from exact products. */
double near_gcd_distance(const NearGcd *gcd, const Poly *f, const Poly *g,
                         const Tolerance *tolerance);
void near_gcd_clear(NearGcd *gcd);
bool near_gcd_verify(const NearGcd *gcd, const Poly *f, const Poly *g, const Tolerance *tolerance,
                     Fault *fault);

/* f ≈ unit·product of factors[k]^multiplicities[k], with monic factors by rising multiplicity. */
typedef struct {
    acb_t unit;
    acb_poly_struct *factors;
    slong *multiplicities, count;
    acb_poly_t part; /* the product of the factors, each taken once */
    double log_error;
} NearFactors;

bool near_factors_init(NearFactors *out, const Poly *f, const Tolerance *tolerance, Fault *fault);
bool near_factors_init_musser(NearFactors *out, const Poly *f, const Tolerance *tolerance,
                              Fault *fault);
/* The parts of the first. They replace `out` if they find fewer roots than the exact `distinct`. */
bool near_factors_search(NearFactors *out, const Poly *f, slong distinct,
                         const Tolerance *tolerance, Fault *fault);
bool near_factors_search_each(NearFactors *out, const Poly *f, const Tolerance *tolerance,
                              Fault *fault);
slong near_factors_distinct(const NearFactors *factors);
void near_factors_set_part(NearFactors *factors, slong precision);
/* The change from f, from the exact product. */
double near_factors_distance(const NearFactors *factors, const Poly *f, const Tolerance *tolerance);
void near_factors_clear(NearFactors *factors);
void near_factors_push(NearFactors *factors, const acb_poly_t factor, slong multiplicity);
/* The product, with the unit, as an exact polynomial over out->ring. */
void near_factors_expand(Poly *out, const NearFactors *factors);
bool near_factors_verify(const NearFactors *factors, const Poly *f, const Tolerance *tolerance,
                         Fault *fault);

/* Fits the unit and the factors to `f` with the multiplicities held, and measures the error. */
void near_factors_refine(NearFactors *factors, const Poly *f, const Tolerance *tolerance);

/* The Sylvester matrices of two polynomials for all degrees of a gcd, in one factorisation. */
typedef struct {
    LeastSquares system;
    slong degrees[2];
    double log_norms[2];
} Sylvester;

bool sylvester_init(Sylvester *sylvester, const acb_poly_t f, const acb_poly_t g, bool is_complex,
                    Fault *fault);
/* The quotients f/gcd and g/gcd, up to a common factor, that come closest for a gcd of this degree.
 */
double sylvester_quotients(acb_poly_t v, acb_poly_t w, const Sylvester *sylvester, slong degree);
/* The highest degree that the singular values do not rule out. */
slong sylvester_degree_bound(const Sylvester *sylvester, double log_tolerance, Node *steps);
/* The same for a tolerance of 0: up to this degree, the singular values are only rounding. */
slong sylvester_plateau(const Sylvester *sylvester);

/* The exact value of a polynomial of floats, over out->ring, which is Q or Q(I). */
void poly_set_floats(Poly *out, const acb_poly_t f);
/* log2 of the 2-norm. */
double log_of_exact_norm(const Poly *f);
/* log2 of |f - g|/|f|, from the exact difference. */
double log_of_distance(const Poly *f, const Poly *g);
/* Whether two errors are the same as printed, or both too small to have been measured. */
bool errors_agree(double log_stated, double log_measured, double log_floor);
bool float_poly_is_monic(const acb_poly_t f);

#endif
