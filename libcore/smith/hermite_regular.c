/*
 * The Hermite form of a regular integer matrix, from its adjugate. The row lattice is the set of x
 * with x·adj = 0 modulo d = |det|; the columns of adj are imposed one by one until the index is d.
 */
#include "base/parallel.h"
#include "charpoly/charpoly.h"
#include "det/det.h"
#include "smith/congruences.h"
#include "smith/smith.h"

#include <math.h>

static void init_form(Matrix *form, const Matrix *adjugate, const fmpz_t d)
{
    Matrix congruences;
    Rows lattice;
    matrix_init_transpose(&congruences, adjugate);
    rows_init_congruent(&lattice, &congruences, d, d);
    matrix_init_dense_rows(form, &lattice);
    rows_clear(&lattice);
    matrix_clear(&congruences);
}

typedef struct {
    SmithForm *out;
    const Matrix *a, *adjugate;
    const fmpz *det;
} Transforms;

/* left = H·adj/det, and its inverse X solves X·H = A. Most entries of H are zero. */
static void transform_row(void *context, slong i)
{
    const Transforms *job = context;
    const Matrix *h = &job->out->form;
    const slong size = h->rows;
    fmpz *row = matrix_at(&job->out->left, i, 0);
    for (slong j = i; j < size; j++)
        if (!fmpz_is_zero(matrix_at(h, i, j)))
            _fmpz_vec_scalar_addmul_fmpz(row, matrix_at(job->adjugate, j, 0), size,
                                         matrix_at(h, i, j));
    _fmpz_vec_scalar_divexact_fmpz(row, row, size, job->det);
    if (!job->out->left_inverse.ring)
        return;
    row = matrix_at(&job->out->left_inverse, i, 0);
    _fmpz_vec_set(row, matrix_at(job->a, i, 0), size);
    for (slong j = 0; j < size; j++) {
        fmpz_divexact(row + j, row + j, matrix_at(h, j, j));
        vector_submul(h->ring, row + j + 1, (const fmpz *)matrix_at(h, j, j) + 1, size - j - 1,
                      row + j);
    }
}

bool hermite_regular(SmithForm *out, const Matrix *a, SmithRequest request)
{
    const slong size = a->rows;
    Matrix adjugate;
    fmpz_t det, d;
    ELEMS_INIT(a->ring, det, d);
    det_integer(det, NULL, a, HUGE_VAL);
    const bool regular = !fmpz_is_zero(det) && matrix_init_modular_adjugate(&adjugate, a);
    if (regular) {
        *out = (SmithForm){.rank = size};
        fmpz_abs(d, det);
        init_form(&out->form, &adjugate, d);
        if (request.inverse)
            matrix_init(&out->left_inverse, a->ring, size, size);
        if (request.transform) {
            matrix_init(&out->left, a->ring, size, size);
            parallel_for_work(size, transform_row, &(Transforms){out, a, &adjugate, det},
                              100.0 * (double)a->count);
        }
        matrix_clear(&adjugate);
    }
    ELEMS_CLEAR(a->ring, det, d);
    return regular;
}
