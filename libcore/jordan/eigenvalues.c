/* The eigenvalues' names, values and formulas, and their list in the result. */
#include "formulas/radicals.h"
#include "jordan/jordan.h"
#include "value/field.h"

bool ring_has_name(const Ring *ring, const char *name)
{
    const Ring *constants = ring_constants(ring);
    Element value;
    elem_init(constants, value);
    const bool adjoined = field_recall(constants, value, name);
    elem_clear(constants, value);
    return adjoined || ring_variable_index(ring, name) >= 0;
}

bool eigenvalues_name(Eigenvalue *eigenvalues, slong count, const Primaries *primaries,
                      const Ring *field, Fault *fault)
{
    for (const char *letter = "rszwuvqpmkhgfdcba"; *letter; letter++) {
        bool free = true;
        for (slong k = 0, named = 0; k < count && free; k++) {
            if (primaries->items[eigenvalues[k].primary].factor.length == 2)
                continue;
            snprintf(eigenvalues[k].name, sizeof eigenvalues[k].name, "%c%ld", *letter, ++named);
            free = !ring_has_name(field, eigenvalues[k].name);
        }
        if (free)
            return true;
    }
    return FAIL(fault, FAULT_UNSUPPORTED,
                "the entries leave no names for the eigenvalues; rename r1, r2 and so on");
}

void eigenvalue_enclose(acb_t ball, const Eigenvalue *eigenvalue, const Roots *roots, slong bits)
{
    root_enclose(ball, roots, eigenvalue->root, bits);
    for (int part = RE; part <= IM; part++)
        if (fmpz_is_zero(&eigenvalue->root->printed[part].mantissa))
            arb_zero(part == RE ? acb_realref(ball) : acb_imagref(ball));
}

void eigenvalue_put_value(Node *parent, const char *key, const Jordan *jordan,
                          const Eigenvalue *eigenvalue)
{
    const Ring *field = jordan->a->ring;
    Element value;
    elem_init(field, value);
    elem_neg(field, value, poly_at(&jordan->primaries.items[eigenvalue->primary].factor, 0));
    if (*eigenvalue->name)
        node_put(parent, key, NODE_MATH, eigenvalue->name);
    else
        node_put_element(parent, key, field, value);
    elem_clear(field, value);
}

/* With parameters, the roots of a primary are listed together. */
static bool find_generic_formulas(char **formulas, Jordan *jordan, Fault *fault)
{
    bool done = true;
    for (slong k = 0; k < jordan->primaries.count && done; k++) {
        const Poly *f = &jordan->primaries.items[k].factor;
        done = poly_degree(f) > MAX_RADICAL_DEGREE ||
               radicals_solve(formulas, f, jordan->variable, &jordan->assumptions, NULL, fault);
        formulas += poly_degree(f);
    }
    return done;
}

bool eigenvalues_find_formulas(char **formulas, Jordan *jordan, Fault *fault)
{
    if (assumptions_apply(&jordan->assumptions))
        return find_generic_formulas(formulas, jordan, fault);
    char **by_root = NEW(char *, jordan->count);
    radicals_find(by_root, &jordan->roots, &jordan->factors, jordan->variable, NULL);
    for (slong k = 0; k < jordan->roots.count; k++)
        formulas[k] = by_root[jordan->eigenvalues[k].root - jordan->roots.all];
    flint_free(by_root);
    return roots_require_sound(&jordan->roots, fault);
}

void eigenvalues_put(Node *result, const Jordan *jordan, char *const *formulas, bool with_blocks)
{
    Node *list = node_put_list(result, "eigenvalues");
    for (const Eigenvalue *eigenvalue = jordan->eigenvalues;
         eigenvalue < jordan->eigenvalues + jordan->count; eigenvalue++) {
        const Primary *primary = jordan->primaries.items + eigenvalue->primary;
        Node *item = node_put_object(list, NULL);
        eigenvalue_put_value(item, "value", jordan, eigenvalue);
        node_put_poly(item, "polynomial", &primary->factor, jordan->variable);
        node_put_count(item, "multiplicity", primary->multiplicity);
        Node *blocks = node_put_list(with_blocks ? item : NULL, "blocks");
        for (slong k = 0; k < primary->block_count; k++)
            node_put_count(blocks, NULL, primary->blocks[k]);
        if (eigenvalue->root)
            root_put_parts(item, eigenvalue->root->printed);
        if (formulas && formulas[eigenvalue - jordan->eigenvalues])
            node_put(item, "exact", NODE_MATH, formulas[eigenvalue - jordan->eigenvalues]);
    }
}
