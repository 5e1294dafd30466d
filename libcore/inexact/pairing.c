#include "inexact/pairing.h"

#include "inexact/proposal.h"

#include <stdlib.h>

typedef struct {
    double log_distance;
    slong ends[2];
} Edge;

static bool find_all_roots(acb_ptr roots, const Poly *f, Fault *fault)
{
    Proposal distinct;
    const bool done = proposal_init_roots(&distinct, f, fault);
    for (slong k = 0, count = 0; k < distinct.count; k++)
        for (slong copy = 0; copy < distinct.weights[k]; copy++)
            acb_set(roots + count++, distinct.points + k);
    proposal_free(distinct);
    return done;
}

/* Ties go by position, so that the order does not depend on the C library. */
static int compare_edges(const void *first, const void *second)
{
    const Edge *x = first, *y = second;
    if (x->log_distance != y->log_distance)
        return x->log_distance < y->log_distance ? -1 : 1;
    const int side = x->ends[0] == y->ends[0];
    return (x->ends[side] > y->ends[side]) - (x->ends[side] < y->ends[side]);
}

/* Beyond the unit circle the distance is that of the reciprocals, as the 2-norm sees them. */
static Edge *sorted_edges(const Pairing *pairing, slong m, slong n, bool relative)
{
    Edge *edges = NEW(Edge, m * n);
    acb_t difference;
    acb_init(difference);
    for (slong k = 0; k < m * n; k++) {
        acb_srcptr x = pairing->roots[0] + k / n, y = pairing->roots[1] + k % n;
        float_sub(difference, x, y, FLINT_BITS);
        const double distance = log_of_point(difference),
                     sizes[] = {log_of_point(x), log_of_point(y)};
        edges[k] = (Edge){relative ? distance - fmax(sizes[0], sizes[1])
                                   : distance - fmax(sizes[0], 0) - fmax(sizes[1], 0),
                          {k / n, k % n}};
    }
    acb_clear(difference);
    qsort(edges, (size_t)(m * n), sizeof *edges, compare_edges);
    return edges;
}

/* Puts each root at its rank, from 1; those of rank 0 come last. */
static void order_roots(acb_ptr *roots, const slong *ranks, slong count, slong ranked)
{
    acb_ptr ordered = _acb_vec_init(count);
    for (slong k = 0; k < count; k++)
        acb_swap(ordered + (ranks[k] > 0 ? ranks[k] - 1 : ranked++), *roots + k);
    _acb_vec_clear(*roots, count);
    *roots = ordered;
}

bool pairing_init(Pairing *pairing, const Poly *f, const Poly *g, bool relative, Fault *fault)
{
    const slong m = poly_degree(f), n = poly_degree(g);
    *pairing = (Pairing){{f, g}, {_acb_vec_init(m), _acb_vec_init(n)}};
    if (!find_all_roots(pairing->roots[0], f, fault) ||
        !find_all_roots(pairing->roots[1], g, fault))
        return false;
    Edge *edges = sorted_edges(pairing, m, n, relative);
    slong *ranks[2] = {NEW(slong, m), NEW(slong, n)}, paired = 0;
    for (const Edge *edge = edges; edge < edges + m * n; edge++)
        if (ranks[0][edge->ends[0]] == 0 && ranks[1][edge->ends[1]] == 0)
            ranks[0][edge->ends[0]] = ranks[1][edge->ends[1]] = ++paired;
    for (int side = 0; side < 2; side++) {
        order_roots(pairing->roots + side, ranks[side], side ? n : m, paired);
        flint_free(ranks[side]);
    }
    flint_free(edges);
    return true;
}

void pairing_clear(Pairing *pairing)
{
    for (int side = 0; side < 2 && pairing->inputs[side]; side++)
        _acb_vec_clear(pairing->roots[side], poly_degree(pairing->inputs[side]));
}

/* Over Q, a root that has lost its conjugate becomes its real part. */
static void expand_roots(acb_poly_t out, acb_srcptr roots, slong count, const Ring *field,
                         slong precision)
{
    /* The product may cancel by a bit a degree. */
    acb_poly_product_roots(out, roots, count, precision + count);
    for (slong k = 0; k < count && field != &ring_gaussians; k++)
        arb_zero(acb_imagref(out->coeffs + k));
    float_poly_trim(out);
}

void pairing_propose(NearGcd *out, const Pairing *pairing, slong degree, slong precision)
{
    acb_ptr middles = _acb_vec_init(degree);
    acb_t lead;
    acb_init(lead);
    _acb_vec_add(middles, pairing->roots[0], pairing->roots[1], degree, precision);
    _acb_vec_scalar_mul_2exp_si(middles, middles, degree, -1);
    expand_roots(out->gcd, middles, degree, pairing->inputs[0]->ring, precision);
    for (int side = 0; side < 2; side++) {
        const Poly *input = pairing->inputs[side];
        acb_poly_struct *quotient = out->quotients[side];
        expand_roots(quotient, pairing->roots[side] + degree, poly_degree(input) - degree,
                     input->ring, precision);
        elem_get_ball(lead, input->ring, poly_leading(input), precision);
        acb_poly_scalar_mul(quotient, quotient, lead, precision);
        float_poly_trim(quotient);
    }
    acb_clear(lead);
    _acb_vec_clear(middles, degree);
}
