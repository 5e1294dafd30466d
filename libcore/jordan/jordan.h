/* The Jordan form and its relatives, over any field. */
#ifndef ALGPIPE_JORDAN_JORDAN_H
#define ALGPIPE_JORDAN_JORDAN_H

#include "base/random.h"
#include "charpoly/charpoly.h"
#include "factor/assumptions.h"
#include "roots/roots.h"

/* In rings of polynomials in a root. No input can spell it, so it differs from every parameter. */
#define ROOT_NAME "@"

typedef struct {
    slong primary;
    Root *root;    /* NULL in characteristic p, and with parameters */
    char name[24]; /* empty if the value is in the field */
} Eigenvalue;

typedef struct {
    const Matrix *a; /* borrowed */
    const char *variable;
    Primaries primaries;
    /*
     * For each primary f, a row for each block: a vector v that f(A)^size kills, and no lower
     * power. Their Krylov spaces add up to the whole space. NULL until they are needed.
     */
    Matrix *generators;
    /* Or NULL. Where a method has found them, the like for A - r, over the field with a root r. */
    Matrix *heads;
    Assumptions assumptions; /* at first, that A is defined and the eigenvalues are distinct */
    Factors factors;         /* the primaries again, for the root finder */
    Roots roots;
    Eigenvalue *eigenvalues;
    slong count;
} Jordan;

typedef struct {
    const char *name;
    /* Sets the primaries, and the generators if it comes by them. */
    bool (*find)(Jordan *jordan, Node *steps, Fault *fault);
    /* Or NULL. Sets the blocks, once the eigenvalues have their order and their names. */
    void (*finish)(Jordan *jordan, Node *steps);
} JordanMethod;

enum { JORDAN_AUTO, JORDAN_SMITH, JORDAN_HOMOTOPY, JORDAN_KERNELS };
extern const JordanMethod jordan_methods[];

/* Smith's route with a person's pivots, for a small matrix. Its generators differ from the table's.
 */
extern const JordanMethod jordan_by_hand;

bool jordan_find_by_smith(Jordan *jordan, Node *steps, Fault *fault);
void jordan_finish_by_kernels(Jordan *jordan, Node *steps);

/* `a` is dense and square, over a field. The result is made even on failure. */
bool jordan_init(Jordan *jordan, const Matrix *a, const JordanMethod *method, const char *variable,
                 slong digits, Node *steps, Fault *fault);
void jordan_clear(Jordan *jordan);
void jordan_require_generators(Jordan *jordan);

/* The rows v, A·v, ..., A^(count-1)·v, for a row v; and the row f(A)·v. */
void matrix_init_krylov(Matrix *out, const Matrix *a, const Matrix *v, slong count);
void matrix_init_applied(Matrix *out, const Poly *f, const Matrix *a, const Matrix *v);
/* Scales to integers, or to polynomials, with no common factor. Finite fields have neither. */
void matrix_make_primitive(Matrix *a);
void matrix_make_rows_primitive(Matrix *a);
/* f(A)^0 up to f(A)^highest. */
Matrix *matrix_powers_new(const Poly *f, const Matrix *a, slong highest);
void matrix_powers_free(Matrix *powers, slong highest);
/* Appends, for each row of polynomials, a row for each of so many coefficients. */
void matrix_append_coefficients(Matrix *all, const Matrix *rows, slong degree);
/* Adds the transpose. */
void node_put_columns(Node *parent, const char *key, const Matrix *rows);
/* The product of the primaries, to their multiplicities or to the sizes of their first blocks. */
void node_put_primaries(Node *parent, const char *key, const Jordan *jordan, bool minimal);

/* A view. */
static inline Matrix matrix_row(const Matrix *a, slong i)
{
    return (Matrix){a->ring, 1, a->columns, a->columns, matrix_at(a, i, 0), NULL};
}

/* The generators of one primary, from the bases that matrix_init_kernel gives. */
void generators_init_by_kernels(Matrix *out, const Matrix *a, const Primary *primary);

/* A root of the monic irreducible f, as a polynomial in that root: a constant if f is linear. */
void poly_set_root(Poly *out, const Poly *f);

/* The Jordan chains of one root of a primary, as rows of polynomials in that root: eigenvector
 * first, or last. */
void chains_init(Matrix *rows, const Jordan *jordan, slong index, bool lower);

typedef enum { FORM_JORDAN, FORM_FROBENIUS, FORM_PRIMARY, FORM_REAL } FormKind;

typedef struct {
    FormKind kind;
    bool lower, numeric, transform;
    slong digits;
} FormRequest;

void matrix_paste_companion(Matrix *a, slong corner, const Poly *f);
/* The number of invariant factors other than 1. */
slong primaries_most_blocks(const Primaries *primaries);

/* The Frobenius or the primary form, with its basis as columns if there are generators. */
void rational_form_init(Matrix *form, Matrix *basis, const Jordan *jordan, FormKind kind);

/* Adds `matrix`, and `transform` if it is asked for; and the last steps of the lesson. */
bool form_put(Node *result, Jordan *jordan, const FormRequest *request, Node *steps, Fault *fault);
/* Whether the name is a variable of the ring, or one of its adjoined roots. */
bool ring_has_name(const Ring *ring, const char *name);
/* Names those outside the field r1, r2 and so on, or with another letter if the field has these. */
bool eigenvalues_name(Eigenvalue *eigenvalues, slong count, const Primaries *primaries,
                      const Ring *field, Fault *fault);
/* A part that is zero is exactly so, which keeps a negative number off the branch cuts. */
void eigenvalue_enclose(acb_t ball, const Eigenvalue *eigenvalue, const Roots *roots, slong bits);
void eigenvalue_put_value(Node *parent, const char *key, const Jordan *jordan,
                          const Eigenvalue *eigenvalue);
/* Sets a formula in radicals for each eigenvalue that has one. Release them with flint_free. */
bool eigenvalues_find_formulas(char **formulas, Jordan *jordan, Fault *fault);
/* `formulas`, if not NULL, has a text or NULL for each eigenvalue. */
void eigenvalues_put(Node *result, const Jordan *jordan, char *const *formulas, bool with_blocks);

/* Before rounding, the homotopy's residuals are so many bits below the last digit. */
enum { HOMOTOPY_GUARD_BITS = 16 };

/* Adds `transform`: orthonormal eigenvectors of a real symmetric matrix, by rising eigenvalue. */
bool homotopy_put(Node *result, const Jordan *jordan, slong digits, Node *steps, Fault *fault);
bool homotopy_require_symmetric(const Matrix *a, Fault *fault);

/* Whether p is invertible and a·p = p·form. */
bool matrices_are_similar(const Matrix *a, const Matrix *p, const Matrix *form);
bool jordan_verify(Jordan *jordan, const FormRequest *request, Fault *fault);

typedef struct {
    fmpq *values;
    slong *sizes, count;
} BlockList;

/* Sorts the blocks as the Jordan form has them. */
void block_list_sort(BlockList *blocks);
void block_list_clear(BlockList *blocks);
void block_list_init_random(BlockList *blocks, slong size, Random *random);

/* Makes sorted integer eigenvalues consecutive, since the working has powers of their differences.
 */
void block_list_draw_together(BlockList *blocks);

/* An exercise A = P·J·P^-1 with small entries. */
void exercise_init(Matrix *a, Matrix *p, Matrix *j, const BlockList *blocks, bool lower,
                   Random *random);

#endif
