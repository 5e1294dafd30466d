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

Proposal proposal_of_roots(const Poly *f)
{
    Proposal found = proposal_new(f->length + 1);
    Factors factors;
    Roots roots;
    Fault ignored;
    if (f->length < 2)
        return found;
    factors_init_squarefree(&factors, NULL, f, "x", sqfree_methods, NULL);
    roots_init(&roots, &factors, &(RootRequest){.digits = ROOT_DIGITS, .method = root_methods},
               &ignored);
    for (; found.count < roots.count; found.count++) {
        acb_ptr point = found.points + found.count;
        root_enclose(point, &roots, roots.listed[found.count], FLINT_BITS);
        acb_get_mid(point, point);
        found.weights[found.count] = roots.listed[found.count]->multiplicity;
    }
    roots_clear(&roots);
    factors_clear(&factors);
    return found;
}
