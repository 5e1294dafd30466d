/*
 * The pseudo-square-free decomposition: the fewest distinct roots that fit within the tolerance.
 * For each count, multiplicities are proposed in several ways, and the measured error decides.
 */
#include "inexact/proposal.h"
#include "inexact/relative.h"
#include "sqfree/sqfree.h"
#include "value/convert.h"

/* The search tries every count until it has spent this on the plateau, in rough operations; then it
 * strides. Work before the plateau is not counted, since the tolerance would move the strides. */
#define PATIENT_WORK 3e10

enum { ROOT_BITS = 2 * FLINT_BITS };

void near_factors_clear(NearFactors *factors)
{
    for (slong k = 0; k < factors->count; k++)
        acb_poly_clear(factors->factors + k);
    acb_poly_clear(factors->part);
    acb_clear(factors->unit);
    flint_free(factors->factors);
    flint_free(factors->multiplicities);
    *factors = (NearFactors){0};
}

void near_factors_push(NearFactors *factors, const acb_poly_t factor, slong multiplicity)
{
    const slong k = factors->count++;
    factors->factors =
        flint_realloc(factors->factors, (size_t)factors->count * sizeof *factors->factors);
    factors->multiplicities =
        flint_realloc(factors->multiplicities, (size_t)factors->count * sizeof(slong));
    acb_poly_init(factors->factors + k);
    acb_poly_set(factors->factors + k, factor);
    float_poly_trim(factors->factors + k);
    factors->multiplicities[k] = multiplicity;
}

typedef struct {
    const Ring *field;
    const Poly *exact;
    acb_poly_t f;
    const Tolerance *tolerance;
    Sylvester sylvesters[2]; /* of f and f', as given and with the roots scaled to about 1 */
    slong log_scale;
    Proposal roots;
    slong
        *parents; /* each root's nearest neighbour towards the first, in a minimal spanning tree */
    double *lengths;
    NearFactors *out;
    Fault *fault;
} Search;

static bool try_proposal(const Search *search, const Proposal *proposal, const char *source)
{
    const slong degree = search->f->length - 1,
                precision = tolerance_first_precision(search->tolerance);
    NearFactors factors = {0};
    acb_ptr group = _acb_vec_init(degree);
    acb_poly_t factor;
    slong total = 0;
    acb_poly_init(factor);
    acb_set(factors.unit, search->f->coeffs + degree);
    for (slong multiplicity = 1; multiplicity <= degree; multiplicity++) {
        slong count = 0;
        for (slong k = 0; k < proposal->count; k++)
            if (proposal->weights[k] == multiplicity)
                acb_set(group + count++, proposal->points + k);
        if (count == 0)
            continue;
        acb_poly_product_roots(factor, group, count, precision + count);
        for (slong k = 0; k < count && search->field != &ring_gaussians; k++)
            arb_zero(acb_imagref(factor->coeffs + k));
        near_factors_push(&factors, factor, multiplicity);
        total += count * multiplicity;
    }
    bool accepted = total == degree;
    if (accepted) {
        near_factors_refine(&factors, search->exact, search->tolerance);
        accepted = factors.log_error <= search->tolerance->log_tolerance;
        Node *step = step_add(
            search->tolerance->steps, "refine",
            "Take the multiplicities from %s, and fit the roots by least squares; the error is %s.",
            source, accepted ? "within the tolerance" : "too large");
        Node *list = node_put_list(step, "multiplicities");
        for (slong k = 0; k < proposal->count; k++)
            node_put_count(list, NULL, proposal->weights[k]);
        node_put_error(step, "backward_error", factors.log_error);
    }
    if (accepted) {
        near_factors_clear(search->out);
        *search->out = factors;
    } else {
        near_factors_clear(&factors);
    }
    acb_poly_clear(factor);
    _acb_vec_clear(group, degree);
    return accepted;
}

/* f'/f = w/v has a pole at each distinct root, whose residue is the multiplicity. */
static TryOutcome try_residues(const Search *search, slong count, int scaled)
{
    const slong degree = search->f->length - 1;
    acb_poly_t v, w;
    acb_t residue, slope;
    Poly exact;
    acb_poly_init(v);
    acb_poly_init(w);
    acb_init(residue);
    acb_init(slope);
    poly_init(&exact, search->field);
    sylvester_quotients(v, w, search->sylvesters + scaled, degree - count);
    poly_set_floats(&exact, v);
    Proposal proposal;
    const bool solved = proposal_init_roots(&proposal, &exact, search->fault);
    acb_poly_derivative(v, v, ROOT_BITS);
    bool plausible = solved && proposal.count > 0;
    for (slong k = 0; k < proposal.count && plausible; k++) {
        acb_poly_evaluate(residue, w, proposal.points + k, ROOT_BITS + count);
        acb_poly_evaluate(slope, v, proposal.points + k, ROOT_BITS + count);
        acb_get_mid(slope, slope);
        float_div(residue, residue, slope, FLINT_BITS);
        const double value = log_of_point(residue) < 30 ? float_to_double(acb_realref(residue)) : 0;
        proposal.weights[k] = lround(value);
        plausible = proposal.weights[k] >= 1;
        acb_mul_2exp_si(proposal.points + k, proposal.points + k, scaled * search->log_scale);
    }
    const bool accepted = plausible && try_proposal(search, &proposal, "the residues of f'/f");
    proposal_free(proposal);
    poly_clear(&exact);
    acb_poly_clear(v);
    acb_poly_clear(w);
    acb_clear(residue);
    acb_clear(slope);
    return !solved ? TRY_FAULT : accepted ? TRY_ACCEPTED : TRY_REJECTED;
}

/* Prim's algorithm on the distances relative to the roots' sizes. */
static void span_roots(Search *search)
{
    const Proposal *roots = &search->roots;
    bool *joined = NEW(bool, roots->count);
    acb_t difference;
    acb_init(difference);
    search->parents = NEW(slong, roots->count);
    search->lengths = NEW(double, roots->count);
    for (slong k = 0; k < roots->count; k++)
        search->lengths[k] = HUGE_VAL;
    for (slong newest = 0, nearest = 0; newest >= 0; newest = nearest) {
        joined[newest] = true;
        nearest = -1;
        for (slong k = 0; k < roots->count; k++) {
            if (joined[k])
                continue;
            float_sub(difference, roots->points + k, roots->points + newest, FLINT_BITS);
            const double length =
                log_of_point(difference) -
                fmax(log_of_point(roots->points + k),
                     search->tolerance->each ? log_of_point(roots->points + newest) : 0);
            if (length < search->lengths[k]) {
                search->lengths[k] = length;
                search->parents[k] = newest;
            }
            nearest = nearest < 0 || search->lengths[k] < search->lengths[nearest] ? k : nearest;
        }
    }
    acb_clear(difference);
    flint_free(joined);
}

/* Cutting the longest edges of the tree leaves `count` clusters, each proposed as its mean. */
static bool try_clusters(const Search *search, slong count)
{
    const Proposal *roots = &search->roots;
    Proposal proposal = proposal_new(count);
    slong *places = NEW(slong, roots->count);
    for (; proposal.count < count; proposal.count++) {
        slong longest = -1;
        for (slong k = 0; k < roots->count; k++)
            if (places[k] == 0 && (longest < 0 || search->lengths[k] > search->lengths[longest]))
                longest = k;
        places[longest] = proposal.count + 1;
    }
    for (slong k = 0; k < roots->count; k++) {
        slong top = k;
        while (places[top] == 0)
            top = search->parents[top];
        acb_addmul_si(proposal.points + places[top] - 1, roots->points + k, roots->weights[k],
                      ROOT_BITS);
        proposal.weights[places[top] - 1] += roots->weights[k];
    }
    for (slong k = 0; k < count; k++) {
        acb_div_si(proposal.points + k, proposal.points + k, proposal.weights[k], ROOT_BITS);
        acb_get_mid(proposal.points + k, proposal.points + k);
    }
    const bool accepted = try_proposal(search, &proposal, "the clusters of the roots");
    proposal_free(proposal);
    flint_free(places);
    return accepted;
}

static bool factor_sylvesters(Search *search, Fault *fault)
{
    const slong degree = search->f->length - 1;
    acb_poly_t scaled, derivative;
    slong low = 0;
    bool done = true;
    acb_poly_init(scaled);
    acb_poly_init(derivative);
    while (acb_is_zero(search->f->coeffs + low))
        low++;
    if (low < degree)
        search->log_scale = lround(
            (log_of_point(search->f->coeffs + low) - log_of_point(search->f->coeffs + degree)) /
            (double)(degree - low));
    for (int side = 0; side <= (search->log_scale != 0) && done; side++) {
        acb_poly_set(scaled, search->f);
        for (slong k = 0; k <= degree; k++)
            acb_mul_2exp_si(scaled->coeffs + k, scaled->coeffs + k, side * k * search->log_scale);
        acb_poly_derivative(derivative, scaled, ROOT_BITS);
        done = sylvester_init(search->sylvesters + side, scaled, derivative,
                              search->field == &ring_gaussians, fault);
    }
    acb_poly_clear(scaled);
    acb_poly_clear(derivative);
    return done;
}

/* The exact decomposition is always admissible. */
static void start_exact(NearFactors *out, const Poly *f, slong precision)
{
    Factors factors;
    Poly monic;
    acb_poly_t balls;
    poly_init(&monic, f->ring);
    acb_poly_init(balls);
    factors_init_squarefree(&factors, NULL, f, "x", sqfree_methods, NULL);
    *out = (NearFactors){.log_error = -HUGE_VAL};
    elem_get_ball(out->unit, f->ring, poly_leading(f), precision);
    acb_get_mid(out->unit, out->unit);
    for (slong k = 0; k < factors.count; k++) {
        poly_convert(&monic, &factors.items[k].value->poly);
        poly_normalize(&monic, &monic);
        poly_get_balls(balls, &monic, precision + f->length);
        near_factors_push(out, balls, factors.items[k].multiplicity);
    }
    factors_clear(&factors);
    poly_clear(&monic);
    acb_poly_clear(balls);
}

static bool search_counts(Search *search, const Poly *f, slong distinct)
{
    const slong degree = poly_degree(f), plateau = sylvester_plateau(search->sylvesters);
    const Tolerance *tolerance = search->tolerance;
    /* A change of T in f changes f' by at most degree·T·|f|. */
    const double amplified =
        log2((double)degree) + search->sylvesters->log_norms[0] - search->sylvesters->log_norms[1];
    const double excess = tolerance->each ? log_of_norm_excess(f) : 0;
    slong count =
        degree - sylvester_degree_bound(search->sylvesters,
                                        tolerance->log_tolerance + fmax(amplified, 0) + excess,
                                        tolerance->steps);
    for (double work = 0; count < distinct;
         count += work < PATIENT_WORK ? 1 : 1 + (distinct - count) / 4) {
        for (int scaled = search->log_scale != 0; scaled >= 0; scaled--) {
            const TryOutcome outcome = try_residues(search, count, scaled);
            if (outcome != TRY_REJECTED)
                return outcome == TRY_ACCEPTED;
        }
        if (!search->parents) {
            if (!proposal_init_roots(&search->roots, f, search->fault))
                return false;
            span_roots(search);
        }
        if (count < search->roots.count && try_clusters(search, count))
            return true;
        if (degree - count <= plateau)
            work += 20.0 * (double)degree * (double)count * (double)(count + 1000);
    }
    return true;
}

bool near_factors_search(NearFactors *out, const Poly *f, slong distinct,
                         const Tolerance *tolerance, Fault *fault)
{
    Search search = {
        .field = f->ring, .exact = f, .tolerance = tolerance, .out = out, .fault = fault};
    acb_poly_init(search.f);
    poly_get_balls(search.f, f, tolerance_first_precision(tolerance));
    float_poly_trim(search.f);
    const bool done = factor_sylvesters(&search, fault) && search_counts(&search, f, distinct);
    least_squares_clear(&search.sylvesters[0].system);
    least_squares_clear(&search.sylvesters[1].system);
    proposal_free(search.roots);
    flint_free(search.parents);
    flint_free(search.lengths);
    acb_poly_clear(search.f);
    return done;
}

slong near_factors_distinct(const NearFactors *factors)
{
    slong distinct = 0;
    for (slong k = 0; k < factors->count; k++)
        distinct += acb_poly_degree(factors->factors + k);
    return distinct;
}

void near_factors_set_part(NearFactors *factors, slong precision)
{
    acb_poly_one(factors->part);
    for (slong k = 0; k < factors->count; k++)
        acb_poly_mul(factors->part, factors->part, factors->factors + k, precision);
    float_poly_trim(factors->part);
}

bool near_factors_init(NearFactors *out, const Poly *f, const Tolerance *tolerance, Fault *fault)
{
    if (tolerance->classical)
        return near_factors_init_musser(out, f, tolerance, fault);
    const slong precision = tolerance_precision(tolerance);
    start_exact(out, f, precision);
    const slong distinct = near_factors_distinct(out);
    const bool done =
        distinct < 2 || (tolerance->each ? near_factors_search_each(out, f, tolerance, fault)
                                         : near_factors_search(out, f, distinct, tolerance, fault));
    near_factors_set_part(out, precision + f->length);
    return done;
}

void near_factors_expand(Poly *out, const NearFactors *factors)
{
    Poly power;
    poly_init(&power, out->ring);
    poly_set_floats(out, &(acb_poly_struct){.coeffs = (acb_ptr)factors->unit, .length = 1});
    for (slong k = 0; k < factors->count; k++) {
        poly_set_floats(&power, factors->factors + k);
        poly_pow(&power, &power, (ulong)factors->multiplicities[k]);
        poly_mul(out, out, &power);
    }
    poly_clear(&power);
}
