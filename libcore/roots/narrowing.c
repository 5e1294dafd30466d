/* Narrowing the disc of an isolated root, and what happens when that cannot go on. */
#include "roots/iterations/methods.h"

#include <math.h>

/* Newton's method doubles the bits from an isolating disc; far more steps than that mean a bug. */
enum { MAX_NEWTON_STEPS = 400 };

/* Roots that are evenly spread make a step at most this many bits longer than foreseen. */
enum { SURPRISE_BITS = 32 };

void root_give_up(Root *root, FaultCode code, const char *message)
{
    if (root->fault)
        return;
    root->fault = NEW(Fault, 1);
    fault_set(root->fault, NULL, code, "%s", message);
}

static const Fault *first_fault(const Roots *roots)
{
    for (slong k = 0; k < roots->all_count; k++)
        if (roots->all[k].fault)
            return roots->all[k].fault;
    return NULL;
}

bool roots_are_sound(const Roots *roots)
{
    return !first_fault(roots);
}

bool roots_require_sound(const Roots *roots, Fault *fault)
{
    const Fault *first = first_fault(roots);
    return !first || FAIL(fault, first->code, "%s", first->message);
}

static void narrow_by_newton(Root *root, const Evaluator *p, slong bits)
{
    const slong degree_bits = (slong)FLINT_BIT_COUNT((ulong)p->value.degree);
    const double log_center = log_of_point(root->disc.center), goal = log_center - (double)bits;
    double distance = log_of_mag(root->disc.radius);
    /* The bits double from the distance to the next root, which is seldom far below the size. */
    double log_gap = log_center;
    const slong finest = (slong)goal - degree_bits - 4;
    Disc *next = discs_new(1);
    acb_t z;
    acb_init(z);
    acb_set(z, root->disc.center);
    for (int step = 0; log_of_mag(root->disc.radius) > goal; step++) {
        if (step == MAX_NEWTON_STEPS) {
            root_give_up(
                root, FAULT_NO_CONVERGENCE,
                "Newton's method did not narrow an isolated root; please report this input");
            break;
        }
        /* Halving back from the goal makes the last and dearest step a full doubling. */
        double depth = log_gap - (double)finest;
        while (depth > 2 * (log_gap - distance) + 16 && depth > 2 * FLINT_BITS)
            depth = depth / 2 + 12;
        const slong log_error = (slong)(log_gap - depth) - (step > 30 ? step : 0);
        const double log_step = newton_step(next, p, z, log_error, distance, &root->log_slope);
        acb_set(z, next->center);
        if (mag_cmp(next->radius, root->disc.radius) < 0 && disc_contains(&root->fence, next))
            disc_set(&root->disc, next);
        /* So long a step betrays a cluster, and the fence bounds its gaps from below. */
        if (log_step > distance + SURPRISE_BITS)
            log_gap = fmax(fmin(log_gap, log_of_mag(root->fence.radius)), (double)finest);
        distance =
            fmin(log_of_mag(root->disc.radius), fmax(2 * log_step - log_gap, (double)log_error));
    }
    acb_clear(z);
    discs_free(next, 1);
}

static void narrow(const Roots *roots, Root *root, slong bits)
{
    if (root->fault || (root->known[RE] && root->known[IM]))
        return;
    const Piece *piece = roots->pieces + root->piece;
    if (root->conjugate >= 0) {
        Root *upper = roots->all + root->conjugate;
        narrow(roots, upper, bits);
        if (upper->fault)
            root_give_up(root, upper->fault->code, upper->fault->message);
        disc_set(&root->disc, &upper->disc);
        acb_conj(root->disc.center, root->disc.center);
    } else if (piece->method->choose) {
        bracket_narrow(&root->disc, &piece->p, piece->method, bits, NULL, 0);
    } else {
        narrow_by_newton(root, &piece->p, bits);
    }
}

bool root_enclose(acb_t ball, const Roots *roots, Root *root, slong bits)
{
    narrow(roots, root, bits);
    disc_get_ball(ball, &root->disc);
    for (int part = RE; part <= IM; part++)
        if (root->known[part])
            arb_set_fmpq(part == RE ? acb_realref(ball) : acb_imagref(ball), root->exact + part,
                         bits + FLINT_BITS);
    return !root->fault;
}
