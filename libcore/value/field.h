/*
 * Number fields and finite fields, as towers: each adds one generator to the field below.
 *
 * A generator is its written value times an integer, chosen so that its relation is monic with
 * integer coordinates. The basis is the products of powers of the generators, with the first
 * varying fastest, so an element has the same coordinates in every field above its own.
 */
#ifndef ALGPIPE_VALUE_FIELD_H
#define ALGPIPE_VALUE_FIELD_H

#include "value/poly.h"

typedef enum {
    ORIGIN_NAMED,   /* the root within `fence` of `center`; in a finite field, any */
    ORIGIN_SURD,    /* number^(1/index), for an integer above 1 that is no perfect power */
    ORIGIN_RADICAL, /* the principal operand^(1/index) */
    ORIGIN_COSINE,  /* cos(number·Pi), or with an index cos(number·Pi + acos(operand)/index) */
    ORIGIN_UNITY,   /* exp(number·Pi·I) */
} OriginKind;

/* Which number a generator is, and how it is written. */
typedef struct {
    OriginKind kind;
    char *text;
    fmpq number;
    slong index;
    fmpq_poly_struct operand; /* coordinates */
    int operand_sign;         /* 0 unless the operand is real */
    acb_struct center;
    mag_struct fence;
    bool real;
    bool closed; /* its complex conjugate is in every field that holds it */
} Origin;

void origin_init(Origin *origin, OriginKind kind, const char *text);
void origin_clear(Origin *origin);

/* A product of generators as it is written: basis element `index` is factor·text. */
typedef struct {
    char *text;
    fmpz factor;
    slong index;
} BasisName;

struct Generator {
    Origin origin;
    const Ring *below;
    slong degree;           /* over `below` */
    slong dimension, level; /* of the whole tower, and its number of generators */
    fmpz scale;
    fmpz *relation; /* the coordinates of its power `degree` */
    slong *spread;  /* the place of each basis element where exponents have room to add */
    slong spread_size;
    BasisName *names; /* in the order of writing */
};

/* `minimal` is monic and irreducible, of degree 2 or more. The field takes over the origin. */
const Ring *field_extend(const Poly *minimal, Origin *origin);
void generator_free(Generator *generator);
BasisName *basis_names_new(const Ring *field);

static inline slong field_level(const Ring *field)
{
    return field->generator ? field->generator->level : 0;
}

static inline slong field_dimension(const Ring *field)
{
    return field->generator ? field->generator->dimension : 1;
}

/* The smallest field of the tower with so many coordinates, or the whole. */
const Ring *field_holding(const Ring *field, slong length);
const Ring *field_at_level(const Ring *field, slong level);
/* Whether `part` is in the tower of `field`. Prime rings are in all. */
bool field_includes(const Ring *field, const Ring *part);

/* For any ring of constants. Setting is false if the value is not in the ring. */
void elem_get_coordinates(fmpq_poly_t out, const Ring *ring, const void *a);
bool elem_set_coordinates(const Ring *ring, void *out, const fmpq_poly_t coordinates);
/* The written value of the generator at a level, from 1. */
void elem_set_generator(const Ring *field, void *out, slong level);

/* Integer coordinates. `out` has the full dimension, and no alias. A `modulus` of 0 is none. */
void field_multiply(fmpz *out, const Ring *field, const fmpz *a, slong a_length, const fmpz *b,
                    slong b_length, const fmpz_t modulus);
/* Its second half: applies the relations to `wide`, which has spread_size places and is left 0. */
void field_fold(fmpz *out, fmpz *wide, const Ring *field, const fmpz_t modulus);

/* Whether a field with a generator is finite, and so small that its products fit words. */
bool field_is_small_finite(const Ring *field);
/* There out += sign·a·b, or with a sign of 0 out = a·b. No factor is 0, and `out` may be one. */
void small_finite_addmul(const Ring *field, fmpq_poly_t out, const fmpq_poly_t a,
                         const fmpq_poly_t b, int sign);

/* Notes that a text such as sqrt(8) has this value in the field, and in all above it. */
void field_remember(const Ring *field, const char *text, const void *value);
/* The value of a generator's text, or of one noted before. */
bool field_recall(const Ring *field, void *out, const char *text);
void field_forget_values(void);

/* Number fields. Balls around the first `count` basis elements. */
void field_enclose_basis(acb_ptr basis, const Ring *field, slong count, slong precision);
/* The written value of an origin that is not named, whose operand is in `field`. */
void origin_enclose(acb_t out, const Origin *origin, const Ring *field, slong precision);
/* For each basis element a weight, such that the weighted sum of the coordinates' sizes is at most
 * multiplied in a product. So it bounds every conjugate. Release them with integers_free. */
fmpz *field_weights_new(const Ring *field);

/* In a numeric ring, decides exactly whether the real part, or the imaginary one, is `value`. */
bool elem_part_equals(const Ring *ring, const void *a, bool imaginary, const fmpq_t value);
/* The sign of the real part. */
int elem_sign(const Ring *ring, const void *a);

/*
 * Homomorphisms onto the residues modulo a prime, through simple roots of the relations. Each is a
 * row of the images of the basis. False unless there are `count`, which is 1 or the dimension.
 */
bool field_embed(ulong *rows, slong count, const Ring *field, nmod_t prime);
/* False if the denominator has no inverse. */
bool elem_embed(ulong *out, const Ring *ring, const void *a, const ulong *row, nmod_t prime);

#endif
