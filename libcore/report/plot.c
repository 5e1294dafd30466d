/* What the picture of the roots is drawn from. */
#include "report/roots.h"
#include "value/convert.h"

/* The writer draws in doubles. */
enum { PLOT_DIGITS = 16 };

/* The curves need every root, whichever were asked for, and the direction of the leading
 * coefficient. */
bool report_plot(const Report *report, Roots *known, const Factors *factors, const Poly *f)
{
    Roots own = {0}, *roots = known ? known : &own;
    bool done =
        roots == known ||
        roots_init(&own, factors, &(RootRequest){.digits = PLOT_DIGITS, .method = root_methods},
                   report->fault);
    Node *plot = node_put_object(report->result, "plot"), *list = node_put_list(plot, "roots");
    roots_round(roots, roots->listed, roots->count, PLOT_DIGITS);
    for (slong k = 0; k < roots->count; k++) {
        Node *item = node_put_object(list, NULL);
        root_put_parts(item, roots->listed[k]->fine);
        node_put_count(item, "multiplicity", roots->listed[k]->multiplicity);
    }
    Gaussian lead, size;
    ELEMS_INIT(&ring_gaussians, &lead, &size);
    elem_convert(&ring_gaussians, &lead, f->ring, poly_leading(f));
    fmpq_abs(&size.re, &lead.re);
    (fmpq_sgn(&lead.im) < 0 ? fmpq_sub : fmpq_add)(&size.re, &size.re, &lead.im);
    elem_divexact(&ring_gaussians, &lead, &lead, &size);
    node_put_rounded(plot, "direction", &ring_gaussians, &lead, PLOT_DIGITS);
    ELEMS_CLEAR(&ring_gaussians, &lead, &size);
    done = done && roots_require_sound(roots, report->fault);
    roots_clear(&own);
    return done;
}
