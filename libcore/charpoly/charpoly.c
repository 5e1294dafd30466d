/* The table of methods, and the choice that `auto` makes. */
#include "charpoly/charpoly.h"

#include "det/band.h"
#include "det/reductions.h"
#include "value/convert.h"

#include <math.h>

const CharpolyMethod charpoly_methods[] = {
    {"auto", charpoly_auto},           {"modular", charpoly_modular},
    {"faddeev", charpoly_faddeev},     {"faddeev-inverse", charpoly_faddeev_inverse},
    {"berkowitz", charpoly_berkowitz}, {NULL, NULL}};

/* Up to this size Berkowitz's n^4/4 products cost less than setting up the primes. */
enum { BERKOWITZ_MAX_SIZE = 11 };

static bool charpoly_dense(Poly *out, const Matrix *a, Fault *fault)
{
    Fault ignored;
    bool modular = a->rows > BERKOWITZ_MAX_SIZE;
    if (a->ring->variables > 0)
        modular = a->rows > 3 && charpoly_interpolation_pays(a);
    if (ring_is_modular(a->ring) && a->ring->generator) {
        charpoly_hessenberg(out, a);
        return true;
    }
    return (modular && charpoly_modular(out, a, "", NULL, &ignored)) ||
           (require_memory(pow((double)a->rows, 2) * matrix_max_bits(a) / 16, "the result",
                           fault) &&
            charpoly_berkowitz(out, a, "", NULL, fault));
}

static bool charpoly_sparse_cleared(Poly *out, const Matrix *a)
{
    enum { DENSE_CUBE_PER_NANOSECOND = 25 };
    const double dense = pow((double)a->rows, 3) / DENSE_CUBE_PER_NANOSECOND;
    if (a->ring != &ring_rationals)
        return charpoly_sparse(out, a, dense);
    Matrix cleared;
    Poly scaled;
    fmpz_t multiplier;
    fmpz_init(multiplier);
    poly_init(&scaled, &ring_integers);
    matrix_init_cleared(&cleared, multiplier, a, false);
    const bool done = charpoly_sparse(&scaled, &cleared, dense);
    if (done)
        charpoly_unscale(out, &scaled, multiplier);
    matrix_clear(&cleared);
    poly_clear(&scaled);
    fmpz_clear(multiplier);
    return done;
}

static bool charpoly_block(void *out, Matrix *block, Fault *fault)
{
    bool fits;
    if (band_charpoly(out, &fits, block, fault))
        return fits;
    return (block->rows > BERKOWITZ_MAX_SIZE && charpoly_sparse_cleared(out, block)) ||
           (matrix_densify(block, fault) && charpoly_dense(out, block, fault));
}

bool charpoly_auto(Poly *out, const Matrix *a, const char *variable, Node *steps, Fault *fault)
{
    /* The fast route has no working that a reader could follow. */
    if (steps)
        return charpoly_faddeev(out, a, variable, steps, fault);
    if (!a->positions && (a->rows <= BERKOWITZ_MAX_SIZE / 2 || !matrix_may_split(a)))
        return charpoly_dense(out, a, fault);
    Blocks blocks;
    blocks_init_similar(&blocks, a);
    const bool done = compute_by_blocks(charpoly_block, ring_univariate(a->ring, UNSPELLABLE_NAME),
                                        out, &blocks, a, fault);
    blocks_clear(&blocks);
    return done;
}

bool charpoly_compute(Poly *out, Matrix *a, const CharpolyMethod *method, const char *variable,
                      Node *steps, Fault *fault)
{
    if (!matrix_require_square(a, fault) ||
        !steps_require_room(steps, pow((double)a->rows, 3), fault) ||
        ((method->run != charpoly_auto || steps) && !matrix_densify(a, fault)))
        return false;
    node_put_matrix(
        step_add(steps, "start", "Find the characteristic polynomial of this matrix A."), "input",
        a);
    return method->run(out, a, variable, steps, fault);
}
