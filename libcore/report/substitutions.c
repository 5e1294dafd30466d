/* Tschirnhaus's transformations. */
#include "prs/tower.h"
#include "report/remainders.h"
#include "value/convert.h"

static bool put_inverse(const Report *report, const Poly *f, const Poly *g, const Tower *tower)
{
    Poly lifted, inverse;
    POLYS_INIT(tower->ring, &lifted, &inverse);
    poly_convert(&lifted, f);
    const bool done = substitution_inverse(&inverse, &lifted, g, tower, report->variable,
                                           report->steps, report->fault);
    node_put_poly(report->result, "inverse", &inverse, report->variable);
    POLYS_CLEAR(&lifted, &inverse);
    return done;
}

/* `f` is monic, and is shown without fractions. */
static void put_parameter(Node *object, const char *name, const Poly *f)
{
    Poly cleared;
    Element multiplier;
    node_put(object, "name", NODE_MATH, name);
    elem_init(ring_integral(f->ring), multiplier);
    poly_init_cleared(&cleared, multiplier, f);
    node_put_poly(object, "polynomial", &cleared, name);
    elem_clear(cleared.ring, multiplier);
    poly_clear(&cleared);
}

bool report_tschirnhaus(const Report *report, Poly *f, const Matrix *substitution, bool inverse)
{
    const char *variable = report->variable;
    Poly g, image;
    poly_change_ring(f, ring_fractions(ring_without_variable(
                            ring_joined(f->ring, substitution->ring), variable)));
    POLYS_INIT(f->ring, &g, &image);
    bool done = (poly_collect(&g, variable, substitution->ring, substitution->entries) ||
                 FAIL(report->fault, FAULT_UNSUPPORTED, "--tschirnhaus needs a polynomial in %.40s",
                      variable)) &&
                tschirnhaus(&image, f, &g, variable, report->steps, report->fault);
    node_put_poly(report->result, "polynomial", &image, variable);
    done = done && (!inverse || put_inverse(report, f, &g, &(Tower){f->ring, f->ring}));
    POLYS_CLEAR(&g, &image);
    return done;
}

static bool put_bring_jerrard(const Report *report, const Poly *f, bool inverse)
{
    Tower tower;
    Poly substitution, image;
    tower_init(&tower, f->ring, report->variable);
    POLYS_INIT(tower.ring, &substitution, &image);
    bool done = remove_three_terms(&substitution, &image, &tower, f, report->variable,
                                   report->steps, report->fault);
    node_put_poly(report->result, "substitution", &substitution, report->variable);
    node_put_poly(report->result, "polynomial", &image, report->variable);
    Node *list = node_put_list(report->result, "parameters");
    for (int k = 0; k < tower.count; k++)
        put_parameter(node_put_object(list, NULL), tower.names[k], tower.relations + k);
    done = done && (!inverse || put_inverse(report, f, &substitution, &tower));
    POLYS_CLEAR(&substitution, &image);
    tower_clear(&tower);
    return done;
}

bool report_depression(const Report *report, const Poly *f, int terms, bool inverse)
{
    if (terms == 3)
        return put_bring_jerrard(report, f, inverse);
    const char *variable = report->variable;
    Depression found;
    bool done = depression_init(&found, f, terms, variable, report->steps, report->fault);
    node_put_poly(report->result, "substitution", &found.substitution, variable);
    node_put_poly(report->result, "polynomial", &found.polynomial, variable);
    if (terms == 2)
        put_parameter(node_put_object(report->result, "parameter"), found.name, &found.parameter);
    if (done && inverse) {
        Tower tower;
        tower_init_depression(&tower, f->ring, &found);
        done = put_inverse(report, f, &found.substitution, &tower);
        tower_clear(&tower);
    }
    depression_clear(&found);
    return done;
}
