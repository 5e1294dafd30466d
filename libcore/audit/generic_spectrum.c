/* Eigenvalues with parameters: their formulas, and the conditions. */
#include "audit/assumptions.h"
#include "audit/points.h"
#include "audit/spectrum.h"
#include "jordan/balls.h"
#include "jordan/parameters.h"
#include "prs/prs.h"

/* A wrong formula agrees to so many bits at a random point only by a rare accident. */
enum { AGREEING_BITS = 160 };

/* The norm of g modulo f is zero just where they share a root. */
static bool need_coprime(Spectrum *spectrum, const Poly *f, const Poly *g, Fault *fault)
{
    Poly charpoly;
    poly_init(&charpoly, f->ring);
    const bool coprime = tschirnhaus_by_charpoly(&charpoly, f, g, fault) &&
                         !elem_is_zero(f->ring, poly_at(&charpoly, 0));
    if (coprime)
        assume_nonzero(&spectrum->needed, f->ring, poly_at(&charpoly, 0));
    poly_clear(&charpoly);
    return coprime;
}

static bool need_distinct_roots(Spectrum *spectrum, Fault *fault)
{
    const Matrix *a = spectrum->a;
    const Primary *items = spectrum->primaries.items;
    Poly derivative;
    bool distinct = true;
    poly_init(&derivative, a->ring);
    assume_written(&spectrum->needed, a->ring, a->entries, a->count);
    for (slong k = 0; k < spectrum->primaries.count && distinct; k++) {
        poly_derivative(&derivative, &items[k].factor);
        distinct = need_coprime(spectrum, &items[k].factor, &derivative, fault);
        for (slong i = 0; i < k && distinct; i++)
            distinct = need_coprime(spectrum, &items[i].factor, &items[k].factor, fault);
    }
    poly_clear(&derivative);
    return distinct;
}

/* The formulas, in as many items as f has roots, must multiply out to f. */
static bool are_formulas(Audit *audit, const Node *first, const Poly *f)
{
    const slong degree = poly_degree(f);
    acb_ptr roots = _acb_vec_init(3 * f->length), product = roots + f->length,
            given = product + f->length;
    bool held = true, sharp = false;
    for (int round = 1; round <= MAX_DOUBLINGS / 2 && held && !sharp; round++) {
        Probe point;
        const Node *item = first;
        probe_init(&point, first, (slong)AGREEING_BITS << round);
        probe_bind_ring(&point, f->ring);
        for (slong k = 0; k < degree && held; k++, item = item->next) {
            Node *exact = audit_find(audit, item, "exact");
            held = exact != NULL;
            if (held) {
                probe_text(roots + k, &point, exact->text);
                exact->checked = true;
            }
        }
        probe_elements(given, &point, f->ring, f->coeffs, f->length);
        _acb_poly_product_roots(product, roots, degree, point.precision);
        for (slong k = 0; k < degree; k++)
            held = held && point.read && acb_overlaps(product + k, given + k);
        sharp = balls_are_sharp(product, degree, given, AGREEING_BITS) ||
                balls_are_sharp(product, degree, NULL, point.precision / 2);
        probe_clear(&point);
    }
    _acb_vec_clear(roots, 3 * f->length);
    return held && sharp;
}

/* What the formulas divide by is known only to the method that made them. */
static bool need_formulas(Spectrum *spectrum, Audit *audit, const Poly *f)
{
    char *texts[MAX_RADICAL_DEGREE] = {0};
    const bool done =
        radicals_solve(texts, f, audit->variable, &spectrum->needed, NULL, audit->fault);
    for (int k = 0; k < MAX_RADICAL_DEGREE; k++)
        flint_free(texts[k]);
    return done;
}

bool audit_generic_eigenvalues(Spectrum *spectrum, Audit *audit, const Node *list)
{
    const Eigenvalue *eigenvalue = spectrum->eigenvalues;
    bool held = !spectrum->with_blocks || need_distinct_roots(spectrum, audit->fault);
    for (slong k = 1; k < spectrum->count; k++)
        held &= eigenvalue[k].primary >= eigenvalue[k - 1].primary;
    for (const Node *item = list->first; item && held; item = item->next, eigenvalue++) {
        const Poly *f = &spectrum->primaries.items[eigenvalue->primary].factor;
        const bool first = item == list->first || eigenvalue[-1].primary != eigenvalue->primary;
        if (first && poly_degree(f) <= MAX_RADICAL_DEGREE && node_find(item, "exact"))
            held = are_formulas(audit, item, f) && need_formulas(spectrum, audit, f);
    }
    return held;
}

bool audit_is_assuming(Audit *audit, const Assumptions *needed)
{
    const Factors *factors = &needed->factors;
    Assumptions stated;
    bool held = audit_assumptions(&stated, audit, audit->result, needed->field) &&
                stated.factors.count == factors->count;
    for (slong k = 0; k < factors->count && held; k++)
        held = assumptions_imply_nonzero(&stated, factors->ring, factors->items[k].value);
    assumptions_clear(&stated);
    return held;
}
