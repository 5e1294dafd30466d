/*
 * The rings that entries and coefficients lie in, behind one interface.
 *
 * An element is `ring->size` bytes, and may be moved with memcpy. Outputs come first and may alias
 * inputs. Rings are shared: equal rings are the same pointer, valid until ring_forget_all.
 */
#ifndef ALGPIPE_VALUE_RING_H
#define ALGPIPE_VALUE_RING_H

#include "base/fault.h"
#include "base/memory.h"

typedef struct Ring Ring;
typedef struct Generator Generator;
typedef struct Matrix Matrix;

typedef struct {
    fmpq re, im;
} Gaussian;

/* A quotient in lowest terms. The denominator holds no generator, and is left empty when it is 1.
 */
typedef struct {
    fmpz_mpoly_struct num, den;
} Symbolic;

/* Dense, constant term first, with no leading zero. All `capacity` slots are initialised. */
typedef struct {
    void *coeffs;
    slong capacity, length;
    const Ring *ring;
} Poly;

/* Storage for one element of any ring. */
typedef union {
    fmpz integer;
    fmpq rational;
    Gaussian gaussian;
    fmpq_poly_struct coordinates;
    Symbolic symbolic;
    Poly poly;
} Element[1];

typedef enum {
    RING_INTEGER,    /* fmpz */
    RING_RATIONAL,   /* fmpq */
    RING_GAUSSIAN,   /* Gaussian */
    RING_RESIDUE,    /* fmpz, from 0 to modulus - 1 */
    RING_ALGEBRAIC,  /* fmpq_poly: coordinates in a number field or in GF(p^k); see field.h */
    RING_SYMBOLIC,   /* Symbolic: polynomials or rational functions in `names` over `base` */
    RING_UNIVARIATE, /* Poly over `base`; Euclidean if that is a field */
    RING_EXTENSION,  /* Poly over the field `base`, modulo the irreducible `minimal` */
} RingKind;

typedef void RingUnary(const Ring *ring, void *out, const void *a);
typedef void RingBinary(const Ring *ring, void *out, const void *a, const void *b);

typedef struct {
    void (*init)(const Ring *ring, void *x);
    void (*clear)(const Ring *ring, void *x);
    void (*set_integer)(const Ring *ring, void *out, const fmpz_t value);
    bool (*is_zero)(const Ring *ring, const void *a);
    bool (*equal)(const Ring *ring, const void *a, const void *b);
    RingUnary *set, *neg;
    RingBinary *add, *sub, *mul;
    bool (*divide)(const Ring *ring, void *out, const void *a, const void *b);
    double (*bits)(const Ring *ring, const void *a);
    void (*write)(const Ring *ring, Buffer *out, const void *a);
    /* Optional: the functions below have defaults, which suit a field. */
    RingBinary *submul, *gcd, *quotient;
    RingUnary *unit;
    void (*xgcd)(const Ring *ring, void *gcd, void *s, void *t, const void *a, const void *b);
    /* A fixed order. Without it, that of the texts. */
    int (*compare)(const Ring *ring, const void *a, const void *b);

    /* Constants only. Each is false if the value has no such form; a residue is an integer. */
    bool (*get_rational)(const Ring *ring, fmpq_t out, const void *a);
    bool (*set_rational)(const Ring *ring, void *out, const fmpq_t value);
    /* Only with a generator. The coordinates are no more than the ring has. */
    void (*get_coordinates)(const Ring *ring, fmpq_poly_t out, const void *a);
    bool (*set_coordinates)(const Ring *ring, void *out, const fmpq_poly_t coordinates);

    /*
     * Optional: whole algorithms that beat the generic ones in this ring. Each is false, with
     * nothing done, for an input at which it would not. The contracts are those of the generic
     * ones.
     */
    bool (*poly_mul)(Poly *product, const Poly *f, const Poly *g);  /* of no zero, into a zero */
    bool (*poly_divrem)(Poly *quotient, Poly *rest, const Poly *g); /* `rest` starts as f */
    bool (*poly_gcd)(Poly *out, const Poly *f, const Poly *g);      /* up to a unit */
    bool (*poly_xgcd)(Poly *gcd, Poly *s, Poly *t, const Poly *f, const Poly *g);
    bool (*matrix_product)(Matrix *product, const Matrix *a, const Matrix *b);
    bool (*matrix_reduce)(Matrix *a);
} RingOps;

struct Ring {
    const RingOps *ops;
    RingKind kind;
    size_t size;
    bool is_field;
    fmpz modulus;               /* the characteristic */
    const Generator *generator; /* of a ring of constants over a smaller one, or NULL */
    const Ring *base;
    slong variables;
    char **names;             /* in strcmp order */
    fmpz_mpoly_ctx_t context; /* of the variables, then the base's generators from the last down */
    fmpz_mpoly_struct *relations; /* of those generators, in that order */
    Poly minimal;
    Ring *next;
};

extern const Ring ring_integers, ring_rationals, ring_gaussians;

const Ring *ring_residues(const fmpz_t modulus);
/* Z/m taken as no field, which spares proving a long m prime. */
const Ring *ring_any_residues(const fmpz_t modulus);
/* Sorts `names` and drops repeats. With no names, this is `base`. */
const Ring *ring_symbolic(const Ring *base, const char *const *names, slong count, bool fractions);
const Ring *ring_univariate(const Ring *field, const char *name);
const Ring *ring_extension(const Poly *minimal, const char *name);
/* For field_extend; the ring takes over the generator. */
const Ring *ring_generated(Generator *generator);
void ring_forget_all(void);

/* The ring itself, or the one under its variables. */
const Ring *ring_constants(const Ring *ring);
/* The field of fractions. The characteristic must be 0 or prime. */
const Ring *ring_fractions(const Ring *ring);
const Ring *ring_with_variable(const Ring *ring, const char *name);
const Ring *ring_without_variable(const Ring *ring, const char *name);
/* The same variables over other constants. Over Z, the generators of GF(p^k) become variables. */
const Ring *ring_over(const Ring *ring, const Ring *constants);
/* The position of a variable, or -1. */
slong ring_variable_index(const Ring *ring, const char *name);
bool ring_is_domain(const Ring *ring);
/* A variable of this name stands for the number. It is transcendental, so it computes like any. */
#define PI_NAME "Pi"
/* The first variable other than Pi, or NULL. */
const char *ring_first_parameter(const Ring *ring);
/* The first variable that stands for a function, such as cos(t), or NULL. */
const char *ring_first_function(const Ring *ring);
/* Whether all constants of the ring are real numbers. */
bool ring_is_real(const Ring *ring);
/* The dimension of the constants over the prime ring: 2 for Q(I), k for GF(p^k). */
slong ring_degree(const Ring *ring);
/* The number of elements of a finite ring of constants. */
void ring_order(fmpz_t out, const Ring *ring);
void ring_write_name(Buffer *out, const Ring *ring);

static inline bool ring_is_modular(const Ring *ring)
{
    return !fmpz_is_zero(&ring->modulus);
}

static inline bool ring_has_parameters(const Ring *ring)
{
    return ring_first_parameter(ring) != NULL;
}

/* Whether the elements are complex numbers, which can be enclosed and rounded. */
static inline bool ring_is_numeric(const Ring *ring)
{
    return !ring_is_modular(ring) && !ring_has_parameters(ring);
}

/* Whether both parts of each element are rational, so that it converts to a Gaussian. */
static inline bool ring_is_within_gaussians(const Ring *ring)
{
    return !ring->base && !ring_is_modular(ring) && ring->kind != RING_ALGEBRAIC;
}

/* Whether the elements are fmpz. */
static inline bool ring_holds_integers(const Ring *ring)
{
    return ring->kind == RING_INTEGER || ring->kind == RING_RESIDUE;
}

static inline void elem_init(const Ring *ring, void *x)
{
    ring->ops->init(ring, x);
}

static inline void elem_clear(const Ring *ring, void *x)
{
    ring->ops->clear(ring, x);
}

static inline void elem_set(const Ring *ring, void *out, const void *a)
{
    ring->ops->set(ring, out, a);
}

static inline void elem_set_integer(const Ring *ring, void *out, const fmpz_t value)
{
    ring->ops->set_integer(ring, out, value);
}

static inline bool elem_is_zero(const Ring *ring, const void *a)
{
    return ring->ops->is_zero(ring, a);
}

static inline bool elem_equal(const Ring *ring, const void *a, const void *b)
{
    return ring->ops->equal(ring, a, b);
}

static inline void elem_neg(const Ring *ring, void *out, const void *a)
{
    ring->ops->neg(ring, out, a);
}

static inline void elem_add(const Ring *ring, void *out, const void *a, const void *b)
{
    ring->ops->add(ring, out, a, b);
}

static inline void elem_sub(const Ring *ring, void *out, const void *a, const void *b)
{
    ring->ops->sub(ring, out, a, b);
}

static inline void elem_mul(const Ring *ring, void *out, const void *a, const void *b)
{
    ring->ops->mul(ring, out, a, b);
}

/* Sets out = a/b if b is not zero and the quotient is in the ring. */
static inline bool elem_divide(const Ring *ring, void *out, const void *a, const void *b)
{
    return ring->ops->divide(ring, out, a, b);
}

/* Roughly the length of an element, to choose pivots and to foresee growth. */
static inline double elem_bits(const Ring *ring, const void *a)
{
    return ring->ops->bits(ring, a);
}

/* The canonical text. */
static inline void elem_write(const Ring *ring, Buffer *out, const void *a)
{
    ring->ops->write(ring, out, a);
}

int elem_compare(const Ring *ring, const void *a, const void *b);
/* A ball around `a`. False unless the ring is numeric. A real ring gives no imaginary part. */
bool elem_enclose(acb_t ball, const Ring *ring, const void *a, slong precision);
void elem_swap(const Ring *ring, void *a, void *b);
void elem_set_si(const Ring *ring, void *out, slong value);
bool elem_is_one(const Ring *ring, const void *a);
bool elem_is_unit(const Ring *ring, const void *a);
void elem_mul_si(const Ring *ring, void *out, const void *a, slong factor);
/* out += a·b and out -= a·b; here `out` aliases neither factor. */
void elem_addmul(const Ring *ring, void *out, const void *a, const void *b);
void elem_submul(const Ring *ring, void *out, const void *a, const void *b);
void elem_pow(const Ring *ring, void *out, const void *a, ulong exponent);
bool elem_invert(const Ring *ring, void *out, const void *a);
/* A division that theory says is exact. */
void elem_divexact(const Ring *ring, void *out, const void *a, const void *b);
/* The unit u for which a/u is the normal associate: positive, monic, or a divisor of m. */
void elem_unit(const Ring *ring, void *out, const void *a);
/* The normal greatest common divisor. */
void elem_gcd(const Ring *ring, void *out, const void *a, const void *b);

/* Euclidean rings only: Z, Z/m, fields and K[x]. */
/* The q that makes a - q·b the canonical remainder, for a normal b other than 0. */
void elem_quotient(const Ring *ring, void *out, const void *a, const void *b);
/* gcd = s·a + t·b, with s·(a/gcd) + t·(b/gcd) = 1. The outputs alias no input. */
void elem_xgcd(const Ring *ring, void *gcd, void *s, void *t, const void *a, const void *b);

void *vector_new(const Ring *ring, slong count);
void vector_free(const Ring *ring, void *vector, slong count);

static inline void *vector_at(const Ring *ring, const void *vector, slong index)
{
    return (char *)vector + (size_t)index * ring->size;
}

/* Whether threads may work in the ring at once; those with variables make rings as they go. */
static inline bool ring_is_shareable(const Ring *ring)
{
    return !ring->base;
}

/* operation(out[i], vector[i], scalar) for each i, on all threads if the numbers are long. */
void vector_apply(const Ring *ring, RingBinary *operation, void *out, const void *vector,
                  slong count, const void *scalar);
/* out -= factor·vector. */
void vector_submul(const Ring *ring, void *out, const void *vector, slong count,
                   const void *factor);

/* Temporaries of one ring, made and released together. */
#define ELEMS_INIT(ring, ...) elems_init(ring, (void *[]){__VA_ARGS__, NULL})
#define ELEMS_CLEAR(ring, ...) elems_clear(ring, (void *[]){__VA_ARGS__, NULL})
void elems_init(const Ring *ring, void *const *elements);
void elems_clear(const Ring *ring, void *const *elements);

/* The operations of each kind, for the constructors above. */
extern const RingOps residue_ops, algebraic_ops, symbolic_ops, univariate_ops, extension_ops;

#endif
