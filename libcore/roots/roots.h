/* The complex roots of polynomials over a numeric ring: isolated, refined at will, and correctly
 * rounded. */
#ifndef ALGPIPE_ROOTS_ROOTS_H
#define ALGPIPE_ROOTS_ROOTS_H

#include "roots/discs.h"
#include "sqfree/sqfree.h"

typedef struct RootMethod RootMethod;

enum { RE, IM };

typedef struct {
    int axis; /* the line is where this part has the value */
    fmpq value;
} Line;

/* A square-free polynomial whose roots are found together. */
typedef struct {
    Evaluator p;
    const RootMethod *method;
    slong first, count; /* of its roots */
    bool real_only;     /* the others have not been looked for */
    Line *lines;        /* on which the roots have been looked for exactly */
    slong line_count, line_capacity;
} Piece;

typedef struct {
    Disc disc;
    Disc fence; /* holds this root and no other of the piece */
    double log_slope;
    bool known[2]; /* whether this part is rational, and is in `exact` */
    fmpq exact[2];
    Decimal printed[2];
    Decimal fine[2]; /* from the last call of roots_round */
    slong piece, factor, multiplicity;
    slong conjugate; /* the root above the axis that this one mirrors, or -1 */
    Fault *fault;    /* why work on this root was given up, or NULL */
} Root;

typedef struct {
    Piece *pieces;
    slong piece_count, piece_capacity;
    Root *all; /* if only real roots were asked for, the others may be missing */
    slong all_count, all_capacity;
    Root **listed; /* those asked for, in the order of the output */
    slong count;
} Roots;

typedef struct {
    slong digits;
    bool real_only;
    const fmpq *low, *high; /* a closed interval, or NULL */
    const RootMethod *method;
    const char *variable;
    Node *steps;
    bool by_all_roots; /* the real ones are picked from all, which is the slow way */
} RootRequest;

/* One attempt at a given precision. `warm` says that `points` holds the attempt before. */
typedef struct {
    acb_ptr points;
    acb_srcptr coefficients;
    const Evaluator *p;
    slong degree, precision, digits;
    bool warm;
    Node *steps;
    const char *variable;
} Attempt;

/* A bracket with a change of sign, and what a method remembers between its steps. */
typedef struct {
    arf_t ends[2], values[2];
    int last_moved;
    slong repeats; /* how often that end had moved just before */
} Bracket;

/* How a point in a bracket was chosen. */
typedef enum {
    CHOICE_MIDDLE,
    CHOICE_CHORD,
    CHOICE_ILLINOIS,
    CHOICE_MIDDLE_FOR_CREEPING,
    CHOICE_MIDDLE_FOR_END,
} BracketChoice;

struct RootMethod {
    const char *name;
    /* Approximates all the roots; or chooses the next point in a bracket. `auto` has neither. */
    void (*approximate)(const Attempt *attempt);
    BracketChoice (*choose)(arf_t point, Bracket *bracket);
    bool real_coefficients, modular;
};

extern const RootMethod root_methods[];

/* A multiple of a factor, as a primitive polynomial over the smallest ring. Where the factors are
 * symbolic, one that holds Pi alone becomes a constant. */
void factor_init_univariate(Poly *out, const Factors *factors, slong index);

/* The factors are coprime and square-free, in one variable and perhaps Pi. `roots` is made even on
 * failure. */
bool roots_init(Roots *roots, const Factors *factors, const RootRequest *request, Fault *fault);
void roots_clear(Roots *roots);

static inline bool root_is_real(const Root *root)
{
    return root->known[IM] && fmpq_is_zero(root->exact + IM);
}

static inline bool root_is_rational(const Root *root)
{
    return root_is_real(root) && root->known[RE];
}

/*
 * Work on isolated roots that cannot go on leaves a fault with the root and ends early, with values
 * that mean nothing. So ask `roots_require_sound` before anything from the functions below is used.
 */
void root_give_up(Root *root, FaultCode code, const char *message);
bool roots_are_sound(const Roots *roots);
bool roots_require_sound(const Roots *roots, Fault *fault);

/* Narrows the disc until it is good to so many bits, and encloses the root. False if the root is
 * given up; the ball then holds it, but may be wider. */
bool root_enclose(acb_t ball, const Roots *roots, Root *root, slong bits);

/* Sets `fine` of each listed root to its parts, correctly rounded. */
void roots_round(Roots *roots, Root **list, slong count, slong digits);

/* Sorts the listed roots into the order of the output. */
void roots_sort(Roots *roots);

/* For roots_init: lists the roots that are asked for, rounded and sorted. */
void roots_list(Roots *roots, const RootRequest *request);

/* Divides the rational roots out of a square-free polynomial, and gives their number. */
slong take_rational_roots(fmpq *found, fmpz_poly_t f);

/* The number of real roots that a square-free re + im·I has; -1 if they were not isolated. */
slong count_real_roots(const fmpz_poly_t re, const fmpz_poly_t im);

/* Finds exactly which roots of the piece lie on the line, and marks that part as known. */
void roots_settle_line(Roots *roots, slong index, int axis, const fmpq_t value);

/* With multiplicity. All the roots are listed. */
typedef struct {
    slong real, left, imaginary, right, inside, on, outside;
} RootCount;
RootCount roots_count(Roots *roots);

/* For each listed root, re low, re high, im low, im high of a box that holds no other root. */
void roots_boxes(fmpq *sides, Roots *roots);

/* Rounds q(root), where `minimal` is the root's minimal polynomial over q's field. */
void root_round_value(Decimal *parts, const Poly *q, const Poly *minimal, const Roots *roots,
                      Root *root, slong digits);

/* Checks the printed digits against the factors, which the caller has checked. */
bool roots_verify(Roots *roots, const Factors *factors, const RootRequest *request, Fault *fault);

/* Checks a count of the real roots, between the ends if they are given. */
bool real_count_verify(slong count, const Poly *f, const fmpq *low, const fmpq *high, Fault *fault);

/* Adds `re` and `im`. */
void root_put_parts(Node *object, const Decimal *parts);

#endif
