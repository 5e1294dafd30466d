/* The exact remainder sequence, and what follows from it. */
#include "report/remainders.h"

#include "prs/many.h"
#include "roots/real.h"

/* `sequence` is NULL where the fastest algorithm is to be used. */
static void put_gcd(const Report *report, const Sequence *sequence, const Poly *f, const Poly *g,
                    const PrsQuestion *question)
{
    Poly gcd;
    PolyList pair = {0};
    poly_init(&gcd, f->ring);
    if (sequence)
        sequence_gcd(&gcd, sequence, f, g);
    else
        poly_gcd(&gcd, f, g);
    node_put_poly(report->result, "gcd", &gcd, report->variable);
    if (sequence && question->gcd && question->extended) {
        sequence_gcd_cofactors(&pair, sequence, &gcd);
        node_put_polys(report->result, "cofactors", &pair, report->variable);
    }
    poly_clear(&gcd);
    poly_list_clear(&pair);
}

/* False, with nothing added, where the sequence is the way to the cofactors. */
static bool put_extended_gcd(const Report *report, const Poly *f, const Poly *g)
{
    Poly gcd;
    PolyList pair = {0};
    poly_init(&gcd, f->ring);
    poly_gcd(&gcd, f, g);
    const bool done = gcd_cofactors(&pair, &gcd, f, g);
    if (done) {
        node_put_poly(report->result, "gcd", &gcd, report->variable);
        node_put_polys(report->result, "cofactors", &pair, report->variable);
    }
    poly_clear(&gcd);
    poly_list_clear(&pair);
    return done;
}

static void put_resultant(const Report *report, const Sequence *sequence, const Poly *f,
                          const Poly *g, const PrsQuestion *question)
{
    Element value;
    elem_init(f->ring, value);
    if (sequence)
        sequence_resultant(value, sequence, f, g);
    else
        resultant(value, f, g);
    if (question->resultant || !question->discriminant)
        node_put_element(report->result, "resultant", f->ring, value);
    if (question->discriminant) {
        discriminant_from_resultant(value, f, poly_degree(g));
        node_put_element(report->result, "discriminant", f->ring, value);
    }
    elem_clear(f->ring, value);
}

static void put_chain(const Report *report, const Poly *f, const Poly *g)
{
    PolyList chain;
    subresultant_chain(&chain, f, g);
    node_put_polys(report->result, "chain", &chain, report->variable);
    poly_list_clear(&chain);
}

static void put_sequence(const Report *report, const Sequence *sequence,
                         const PrsQuestion *question)
{
    node_put(report->result, "method", NODE_TEXT, prs_method_title(question->method));
    node_put_polys(report->result, "sequence", &sequence->items, report->variable);
    Node *cofactors = question->extended ? node_put_list(report->result, "cofactors") : NULL;
    for (slong k = 0; k < sequence->cofactors.count; k += 2)
        node_put_polys(cofactors, NULL, &(PolyList){sequence->cofactors.items + k, 2, 2},
                       report->variable);
}

/* The count is that of f's roots, so for a pair it comes from f's own sequence. */
static bool put_real_roots(const Report *report, const Sequence *sequence, const Poly *f,
                           const PrsQuestion *question)
{
    const bool real = ring_is_numeric(f->ring) && poly_is_real(f);
    /* A pair may be given for its sequence alone. Over Q(I) it always is. */
    if (!question->interval && !question->derived && (!real || f->ring == &ring_gaussians))
        return true;
    if (!real)
        return FAIL(report->fault, FAULT_UNSUPPORTED,
                    "sturm counts real roots, so it needs real numbers as coefficients");
    if (f->length == 0)
        return FAIL(report->fault, FAULT_DOMAIN, "the zero polynomial has infinitely many roots");
    Sequence own = {0};
    if (!question->derived) {
        Poly derivative;
        poly_init(&derivative, f->ring);
        poly_derivative(&derivative, f);
        sequence_init(&own, f, &derivative, question->method, false, "", NULL, NULL);
        poly_clear(&derivative);
        sequence = &own;
    }
    node_put_count(report->result, "real_roots", sturm_count(sequence, question->interval));
    sequence_clear(&own);
    return true;
}

bool report_sequence(const Report *report, const Poly *pair, const PrsQuestion *question)
{
    const Poly *f = pair, *g = pair + 1;
    const bool single = question->gcd || question->resultant || question->discriminant,
               extended = question->extended;
    if (question->discriminant && f->length < 2)
        return FAIL(report->fault, FAULT_DOMAIN, "a constant has no discriminant");
    const bool fastest = single && !report->steps && question->method->stands_for;
    if (fastest && extended && !question->chain && put_extended_gcd(report, f, g))
        return true;
    Sequence computed = {0};
    const Sequence *sequence = fastest && !extended ? NULL : &computed;
    bool done = !sequence || sequence_init(&computed, f, g, question->method, extended,
                                           report->variable, report->steps, report->fault);
    if (done && !single)
        put_sequence(report, sequence, question);
    if (done && (!single || question->gcd))
        put_gcd(report, sequence, f, g, question);
    if (done && (!single || question->resultant || question->discriminant))
        put_resultant(report, sequence, f, g, question);
    done = done && (!question->method->counts_roots || (single && !question->interval) ||
                    put_real_roots(report, sequence, f, question));
    if (done && question->chain)
        put_chain(report, f, g);
    sequence_clear(&computed);
    return done;
}

bool report_gcd_of_many(const Report *report, const PolyList *polys, const PrsQuestion *question)
{
    Poly gcd;
    PolyList cofactors = {0};
    poly_init(&gcd, polys->items->ring);
    const bool done = gcd_of_many(&gcd, question->extended ? &cofactors : NULL, polys,
                                  question->method, report->variable, report->steps, report->fault);
    node_put_poly(report->result, "gcd", &gcd, report->variable);
    if (question->extended)
        node_put_polys(report->result, "cofactors", &cofactors, report->variable);
    poly_list_clear(&cofactors);
    poly_clear(&gcd);
    return done;
}
