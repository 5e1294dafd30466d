/*
 * --verify. A result is checked as it will be printed: each field is read back from its text, and
 * marked. A field that no check has read fails the whole, so "verified" covers every one.
 */
#ifndef ALGPIPE_AUDIT_AUDIT_H
#define ALGPIPE_AUDIT_AUDIT_H

#include "factor/finite_roots.h"
#include "formulas/radicals.h"
#include "jordan/jordan.h"
#include "read/read.h"
#include "roots/condition.h"
#include "symmetric/symmetric.h"
#include "systems/system.h"

typedef struct {
    const Problem *problem; /* as the tool left it */
    Node *result;
    const char *variable;
    slong digits;
    const char *key; /* of the field that was read last */
    Fault *fault;
} Audit;

/* Runs `check`, which may leave the fault as it is, and requires that it read every field. */
bool audit_run(Audit *audit, bool (*check)(Audit *audit, const void *context), const void *context);

/* The child with this key, or NULL. The functions below are false for a NULL node. */
Node *audit_find(Audit *audit, const Node *object, const char *key);
static inline Node *audit_field(Audit *audit, const char *key)
{
    return audit_find(audit, audit->result, key);
}

/* These compare a field with what it should be. */
bool audit_is_text(Node *node, const char *text);
bool audit_is_count(Node *node, slong count);
bool audit_is_flag(Node *node, bool flag);
bool audit_is_decimal(Node *node, const Decimal *value);
bool audit_is_element(Node *node, const Ring *ring, const void *value);
bool audit_is_poly(Audit *audit, Node *node, const Poly *f);
/* The fields `ring` and `modulus`. */
bool audit_is_ring(Audit *audit, const Ring *ring);

/* These read a field. A polynomial has its ring already; a matrix is made even on failure. */
bool audit_count(slong *out, Node *node);
bool audit_element(void *out, Node *node, const Ring *ring);
bool audit_poly(Poly *out, Node *node, const char *variable);
bool audit_polys(PolyList *out, Node *list, const Ring *ring, const char *variable);
bool audit_matrix(Matrix *out, Node *rows, const Ring *ring, slong row_count, slong column_count);
/* A decimal of so many digits, real or complex, as the ball of all that rounds to it. */
bool audit_rounded(acb_t out, Node *node, slong digits);

/* Marks fields, named with spaces between, that a floating-point method has checked in its own
 * terms. */
void audit_waive(Audit *audit, const char *keys);

/* Whether a formula in radicals has the value of this root. */
bool audit_formula(Node *node, const Roots *roots, Root *root);
/* The principal value of such a formula. False if the text is none. */
bool formula_value(acb_t out, const char *text, slong precision);

/* The checks of each tool's exact results. */
bool audit_det(Audit *audit);
bool audit_charpoly(Audit *audit, bool minimal, bool adjugate);
bool audit_smith(Audit *audit, bool hermite);
bool audit_sqfree(Audit *audit, bool irreducible);

/* `interval` is two ends, or NULL. */
bool audit_prs(Audit *audit, int method, const fmpq *interval);
bool audit_tschirnhaus(Audit *audit, const char *substitution);
bool audit_depression(Audit *audit, int terms);

/* A question that balls leave open is asked again with twice the bits, so many times. */
enum { MAX_DOUBLINGS = 16 };

typedef struct {
    bool real_only;
    const fmpq *interval, *basis_interval; /* two ends, or NULL */
    int basis;
} RootQuestion;
bool audit_roots(Audit *audit, const RootQuestion *question);
/* Finds the roots anew, and has Arb confirm them. Both are made even on failure. */
bool audit_find_roots(Roots *roots, Factors *factors, Audit *audit, const Poly *f,
                      const RootQuestion *question);
bool audit_modular_roots(Audit *audit);
bool audit_power_sums(Audit *audit, slong count);
bool audit_symmetric(Audit *audit, const char *expression);

/* The eigenvalues, `matrix` and `transform` of `object`, as those of `a`, which is over a field. */
bool audit_jordan(Audit *audit, Node *object, const Matrix *a, const FormRequest *request);

#endif
