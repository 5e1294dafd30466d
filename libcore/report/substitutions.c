/* Tschirnhaus's transformations. */
#include "report/remainders.h"
#include "value/convert.h"

bool report_tschirnhaus(const Report *report, Poly *f, const Matrix *substitution)
{
    const char *variable = report->variable;
    Poly g, image;
    poly_change_ring(f, ring_fractions(ring_without_variable(
                            ring_joined(f->ring, substitution->ring), variable)));
    POLYS_INIT(f->ring, &g, &image);
    const bool done = (poly_collect(&g, variable, substitution->ring, substitution->entries) ||
                       FAIL(report->fault, FAULT_UNSUPPORTED,
                            "--tschirnhaus needs a polynomial in %.40s", variable)) &&
                      tschirnhaus(&image, f, &g, variable, report->steps, report->fault);
    node_put_poly(report->result, "polynomial", &image, variable);
    POLYS_CLEAR(&g, &image);
    return done;
}

bool report_depression(const Report *report, const Poly *f, int terms)
{
    const char *variable = report->variable;
    Depression found;
    const bool done = depression_init(&found, f, terms, variable, report->steps, report->fault);
    node_put_poly(report->result, "substitution", &found.substitution, variable);
    node_put_poly(report->result, "polynomial", &found.polynomial, variable);
    if (terms == 2) {
        Node *parameter = node_put_object(report->result, "parameter");
        node_put(parameter, "name", NODE_MATH, found.name);
        Poly quadratic;
        Element multiplier;
        elem_init(ring_integral(found.parameter.ring), multiplier);
        poly_init_cleared(&quadratic, multiplier, &found.parameter);
        node_put_poly(parameter, "polynomial", &quadratic, found.name);
        elem_clear(quadratic.ring, multiplier);
        poly_clear(&quadratic);
    }
    depression_clear(&found);
    return done;
}
