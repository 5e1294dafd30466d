#include "prs/tower.h"

#include "value/convert.h"
#include "value/symbolic.h"

void tower_init(Tower *tower, const Ring *field, const char *variable)
{
    *tower = (Tower){field, field};
    for (int k = 0, number = 1; k < MAX_TOWER; number++) {
        char *const name = tower->names[k];
        snprintf(name, sizeof *tower->names, "b%d", number);
        if (ring_variable_index(field, name) >= 0 || strcmp(name, variable) == 0)
            continue;
        tower->ring = ring_with_variable(tower->ring, name);
        k++;
    }
}

void tower_init_depression(Tower *tower, const Ring *field, const Depression *depression)
{
    *tower = (Tower){field, depression->polynomial.ring};
    if (tower->ring == field)
        return;
    snprintf(tower->names[0], sizeof *tower->names, "%s", depression->name);
    poly_init_set(tower->relations, &depression->parameter);
    poly_normalize(tower->relations, tower->relations);
    poly_change_ring(tower->relations, tower->ring);
    tower->count = 1;
}

void tower_clear(Tower *tower)
{
    for (int k = 0; k < tower->count; k++)
        poly_clear(tower->relations + k);
}

void tower_extend(void *root, Tower *tower, const Poly *relation)
{
    symbolic_set_variable(tower->ring, root,
                          ring_variable_index(tower->ring, tower->names[tower->count]));
    poly_init_set(tower->relations + tower->count++, relation);
}

/* A relation brings in powers of the names before its own, so the last goes first. */
void tower_reduce(void *value, const Tower *tower)
{
    Poly f;
    poly_init(&f, tower->ring);
    for (int k = tower->count - 1; k >= 0; k--) {
        poly_collect(&f, tower->names[k], tower->ring, value);
        if (f.length < tower->relations[k].length)
            continue;
        poly_divrem(NULL, &f, &f, tower->relations + k);
        poly_flatten(tower->ring, value, &f, tower->names[k]);
    }
    poly_clear(&f);
}

void tower_reduce_poly(Poly *f, const Tower *tower)
{
    for (slong k = 0; k < f->length; k++)
        tower_reduce(poly_at(f, k), tower);
    poly_trim(f);
}

void tower_mul(Poly *out, const Poly *f, const Poly *g, const Poly *modulus, const Tower *tower)
{
    poly_mul(out, f, g);
    if (modulus)
        poly_divrem(NULL, out, out, modulus);
    tower_reduce_poly(out, tower);
}
