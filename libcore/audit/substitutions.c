/* Tschirnhaus's transformations, and their inverses. */
#include "audit/audit.h"
#include "prs/tower.h"
#include "value/convert.h"

/* True if none was asked for. */
static bool is_inverse(Audit *audit, const Poly *g, const Tower *tower)
{
    Node *field = audit_field(audit, "inverse");
    Poly f, inverse;
    POLYS_INIT(tower->ring, &f, &inverse);
    poly_convert(&f, audit->problem->polys);
    const bool held = !field || (audit_poly(&inverse, field, audit->variable) &&
                                 substitution_inverse_verify(&inverse, &f, g, tower, audit->fault));
    POLYS_CLEAR(&f, &inverse);
    return held;
}

/* A relation leads with a coefficient of the field, and holds none of the later names. */
static bool read_parameter(Tower *tower, Audit *audit, const Node *item)
{
    if (tower->count == MAX_TOWER)
        return false;
    const Ring *known = tower->field;
    const char *name = tower->names[tower->count];
    for (int k = 0; k < tower->count; k++)
        known = ring_with_variable(known, tower->names[k]);
    Poly relation;
    Element lead, root;
    poly_init(&relation, known);
    elem_init(tower->field, lead);
    elem_init(tower->ring, root);
    const bool held = audit_is_text(audit_find(audit, item, "name"), name) &&
                      audit_poly(&relation, audit_find(audit, item, "polynomial"), name) &&
                      relation.length > 1 &&
                      elem_convert(tower->field, lead, known, poly_leading(&relation));
    if (held) {
        poly_normalize(&relation, &relation);
        poly_change_ring(&relation, tower->ring);
        tower_extend(root, tower, &relation);
    }
    poly_clear(&relation);
    elem_clear(tower->field, lead);
    elem_clear(tower->ring, root);
    return held;
}

static bool is_bring_jerrard(Audit *audit)
{
    const Node *list = audit_field(audit, "parameters");
    Tower tower;
    Poly f, g, image, expected;
    tower_init(&tower, audit->problem->polys->ring, audit->variable);
    POLYS_INIT(tower.ring, &f, &g, &image, &expected);
    poly_convert(&f, audit->problem->polys);
    bool held = list != NULL;
    for (const Node *item = held ? list->first : NULL; item && held; item = item->next)
        held = read_parameter(&tower, audit, item);
    held = held && audit_poly(&g, audit_field(audit, "substitution"), audit->variable) &&
           g.length > 1 && audit_poly(&image, audit_field(audit, "polynomial"), audit->variable);
    held = held && tschirnhaus_by_charpoly(&expected, &f, &g, audit->fault);
    tower_reduce_poly(&expected, &tower);
    held = held && poly_equal(&expected, &image);
    for (slong k = 1; k <= 3 && held; k++)
        held = elem_is_zero(tower.ring, poly_at(&image, poly_degree(&image) - k));
    held = held && is_inverse(audit, &g, &tower);
    POLYS_CLEAR(&f, &g, &image, &expected);
    tower_clear(&tower);
    return held;
}

bool audit_tschirnhaus(Audit *audit, const char *substitution)
{
    const Poly *f = audit->problem->polys;
    Matrix expression;
    Poly g, image;
    POLYS_INIT(f->ring, &g, &image);
    const bool held = read_expression(&expression, substitution, &f->ring->modulus, audit->fault) &&
                      poly_collect(&g, audit->variable, expression.ring, expression.entries) &&
                      audit_poly(&image, audit_field(audit, "polynomial"), audit->variable) &&
                      tschirnhaus_verify(&image, f, &g, audit->fault) &&
                      is_inverse(audit, &g, &(Tower){f->ring, f->ring});
    POLYS_CLEAR(&g, &image);
    matrix_clear(&expression);
    return held;
}

bool audit_depression(Audit *audit, int terms)
{
    if (terms == 3)
        return is_bring_jerrard(audit);
    const Poly *f = audit->problem->polys;
    const Node *parameter = audit_field(audit, "parameter");
    Node *name = audit_find(audit, parameter, "name");
    Depression found = {0};
    snprintf(found.name, sizeof found.name, "%s", name ? name->text : "");
    POLYS_INIT(name ? ring_fractions(ring_with_variable(f->ring, found.name)) : f->ring,
               &found.substitution, &found.polynomial);
    poly_init(&found.parameter, f->ring);
    bool held =
        (!name ||
         (audit_is_text(name, found.name) &&
          audit_poly(&found.parameter, audit_find(audit, parameter, "polynomial"), found.name) &&
          found.parameter.length > 1)) &&
        audit_poly(&found.substitution, audit_field(audit, "substitution"), audit->variable) &&
        audit_poly(&found.polynomial, audit_field(audit, "polynomial"), audit->variable) &&
        found.polynomial.length == f->length && depression_verify(&found, f, terms, audit->fault);
    if (held) {
        Tower tower;
        tower_init_depression(&tower, f->ring, &found);
        held = is_inverse(audit, &found.substitution, &tower);
        tower_clear(&tower);
    }
    depression_clear(&found);
    return held;
}
