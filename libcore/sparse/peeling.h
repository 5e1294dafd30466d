/*
 * Pivots that need no arithmetic: units that form a triangle once rows and columns are reordered.
 * Their Schur complement S is never formed. It is kept as a program that computes S·x by
 * substitution.
 */
#ifndef ALGPIPE_SPARSE_PEELING_H
#define ALGPIPE_SPARSE_PEELING_H

#include "kernel/echelon.h"
#include "value/matrix.h"

/* The values are x, then the pivots' unknowns, then S·x. Each after x is a combination of earlier
 * ones. */
typedef struct {
    slong inputs, pivots, outputs;
    slong *starts; /* of the terms of each value after x, and their end */
    int32_t *sources;
    fmpz *factors;
} Peeling;

/* Of a matrix over Z or Z/p, dense or sparse, or of its transpose if that is the taller. */
void peeling_init(Peeling *peeling, const Matrix *a);
void peeling_clear(Peeling *peeling);

static inline slong peeling_terms(const Peeling *peeling)
{
    return peeling->starts[peeling->pivots + peeling->outputs];
}

/* Over Z: the listed rows of S, or its listed columns as rows. */
void matrix_init_schur_lines(Matrix *lines, const Peeling *peeling, const slong *list, slong count,
                             bool columns);
/* Over Z: no row of S has a sum of absolute values with more bits. Stops at more than `most`. */
slong schur_bits(const Peeling *peeling, slong most);

/*
 * Extends an echelon form by random combinations of the rows of S, until they seem to span all or
 * the rank is above `most`. It starts with no room.
 */
void schur_sample_rows(Echelon *e, const Peeling *peeling, slong most);
/*
 * Whether S·x = 0 for each j, where x has tops[i][j] in columns[i] and `diagonal` in
 * columns[tops.rows + j].
 */
bool schur_annuls(const Peeling *peeling, Residues tops, double diagonal, const slong *columns,
                  const Prime *prime);
/* The proved rank of S modulo a prime, or -1 if it is above `most`. */
slong schur_rank(const Peeling *peeling, const Prime *prime, slong most);

#endif
