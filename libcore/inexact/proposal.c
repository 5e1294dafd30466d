#include "inexact/proposal.h"

#include "roots/roots.h"

/* A little more than the doubles in which the fits take their steps. */
enum { ROOT_DIGITS = 20 };

Proposal proposal_new(slong capacity)
{
    return (Proposal){_acb_vec_init(capacity), NEW(slong, capacity), 0, capacity};
}

void proposal_free(Proposal proposal)
{
    _acb_vec_clear(proposal.points, proposal.capacity);
    flint_free(proposal.weights);
}

bool proposal_init_roots(Proposal *out, const Poly *f, Fault *fault)
{
    *out = proposal_new(f->length + 1);
    if (f->length < 2)
        return true;
    Factors factors;
    Roots roots;
    factors_init_squarefree(&factors, NULL, f, "x", sqfree_methods, NULL);
    bool done = roots_init(&roots, &factors,
                           &(RootRequest){.digits = ROOT_DIGITS, .method = root_methods}, fault);
    for (; done && out->count < roots.count; out->count++) {
        acb_ptr point = out->points + out->count;
        root_enclose(point, &roots, roots.listed[out->count], FLINT_BITS);
        acb_get_mid(point, point);
        out->weights[out->count] = roots.listed[out->count]->multiplicity;
    }
    done = done && roots_require_sound(&roots, fault);
    roots_clear(&roots);
    factors_clear(&factors);
    return done;
}
