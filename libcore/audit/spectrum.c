/* The eigenvalues and blocks that jordan prints, against the characteristic polynomial and ranks.
 */
#include "audit/spectrum.h"
#include "factor/factor.h"

#include "det/generic.h"
#include "jordan/parameters.h"
#include "value/convert.h"

static bool read_primary(Primary *primary, Audit *audit, const Node *item, const Spectrum *spectrum)
{
    const Ring *field = spectrum->a->ring;
    const Node *blocks = spectrum->with_blocks ? audit_find(audit, item, "blocks") : NULL;
    slong sum = 0;
    *primary = (Primary){.blocks = NEW(slong, blocks ? node_length(blocks) : 0)};
    poly_init(&primary->factor, field);
    for (Node *block = blocks ? blocks->first : NULL; block; block = block->next) {
        slong *const size = primary->blocks + primary->block_count++;
        if (!audit_count(size, block) || *size < 1 || (size > primary->blocks && *size > size[-1]))
            return false;
        sum += *size;
    }
    return audit_count(&primary->multiplicity, audit_find(audit, item, "multiplicity")) &&
           primary->multiplicity > 0 && (!spectrum->with_blocks || primary->multiplicity == sum) &&
           audit_poly(&primary->factor, audit_find(audit, item, "polynomial"), audit->variable) &&
           primary->factor.length > 1 && elem_is_one(field, poly_leading(&primary->factor));
}

/* Conjugate eigenvalues repeat their primary, which is kept once. Gives its index, or -1. */
static slong add_primary(Spectrum *spectrum, Audit *audit, const Node *item)
{
    Primaries *primaries = &spectrum->primaries;
    Primary *added = primaries->items + primaries->count++;
    if (!read_primary(added, audit, item, spectrum))
        return -1;
    const Primary *same = primaries->items;
    while (!poly_equal(&same->factor, &added->factor))
        same++;
    if (same == added)
        return same - primaries->items;
    const bool agrees =
        same->multiplicity == added->multiplicity && same->block_count == added->block_count &&
        memcmp(same->blocks, added->blocks, (size_t)same->block_count * sizeof(slong)) == 0;
    poly_clear(&added->factor);
    flint_free(added->blocks);
    primaries->count--;
    return agrees ? same - primaries->items : -1;
}

static bool read_eigenvalues(Spectrum *spectrum, Audit *audit, const Node *list)
{
    const Ring *field = spectrum->a->ring;
    Element value;
    bool held = true;
    for (const Node *item = list->first; item && held; item = item->next)
        held = (spectrum->eigenvalues[spectrum->count++].primary =
                    add_primary(spectrum, audit, item)) >= 0;
    held = held && eigenvalues_name(spectrum->eigenvalues, spectrum->count, &spectrum->primaries,
                                    field, audit->fault);
    elem_init(field, value);
    const Eigenvalue *eigenvalue = spectrum->eigenvalues;
    for (const Node *item = list->first; item && held; item = item->next, eigenvalue++) {
        const Poly *f = &spectrum->primaries.items[eigenvalue->primary].factor;
        elem_neg(field, value, poly_at(f, 0));
        held = f->length > 2 ? audit_is_text(audit_find(audit, item, "value"), eigenvalue->name)
                             : audit_is_element(audit_find(audit, item, "value"), field, value);
    }
    elem_clear(field, value);
    return held;
}

/* The kernel of f(A)^k has the dimension deg f times the sum of min(k, size) over the blocks. */
static bool has_blocks(const Primary *primary, const Matrix *a)
{
    if (primary->multiplicity == 1 || primary->block_count == 0)
        return true;
    Matrix step, power;
    bool held = true;
    matrix_init_evaluate(&step, &primary->factor, a);
    matrix_init_set(&power, &step);
    for (slong k = 1; k <= primary->blocks[0] && held; k++) {
        slong nullity = 0;
        for (slong block = 0; block < primary->block_count; block++)
            nullity += poly_degree(&primary->factor) * FLINT_MIN(k, primary->blocks[block]);
        if (k > 1)
            matrix_multiply(&power, &step);
        held = generic_rank(&power) == a->rows - nullity;
    }
    matrix_clear(&step);
    matrix_clear(&power);
    return held;
}

static bool is_irreducible_over_field(const Poly *f)
{
    Factors normal;
    Poly primitive;
    poly_init_set(&primitive, f);
    matrix_make_primitive(&(Matrix){f->ring, 1, f->length, f->length, primitive.coeffs, NULL});
    factors_init_squarefree(&normal, NULL, &primitive, ROOT_NAME, sqfree_methods, NULL);
    const bool held = normal.count == 1 && normal.items->multiplicity == 1 &&
                      is_irreducible(normal.ring, normal.items->value);
    factors_clear(&normal);
    poly_clear(&primitive);
    return held;
}

/* Makes the characteristic polynomial from the primaries, and checks them. */
static bool are_primaries(Poly *charpoly, const Spectrum *spectrum, Audit *audit)
{
    Poly power;
    bool held = true;
    poly_init(&power, charpoly->ring);
    poly_set_term(charpoly, 1, 0);
    for (slong k = 0; k < spectrum->primaries.count && held; k++) {
        const Primary *primary = spectrum->primaries.items + k;
        slong listed = 0;
        for (slong i = 0; i < spectrum->count; i++)
            listed += spectrum->eigenvalues[i].primary == k;
        held = listed == poly_degree(&primary->factor) &&
               primary->multiplicity <= spectrum->a->rows &&
               is_irreducible_over_field(&primary->factor) && has_blocks(primary, spectrum->a);
        poly_pow(&power, &primary->factor, held ? (ulong)primary->multiplicity : 0);
        poly_mul(charpoly, charpoly, &power);
    }
    poly_clear(&power);
    return held && charpoly_verify(charpoly, spectrum->a, audit->fault);
}

/* Each root of the characteristic polynomial is in its place, and is a root of its own factor. */
static bool are_roots(Spectrum *spectrum, Audit *audit, const Node *list, const Poly *charpoly)
{
    Roots *roots = &spectrum->roots;
    bool held = audit_find_roots(roots, &spectrum->factors, audit, charpoly, &(RootQuestion){0}) &&
                roots->count == spectrum->count;
    acb_poly_t balls;
    acb_t value;
    acb_poly_init(balls);
    acb_init(value);
    slong k = 0;
    for (const Node *item = list->first; item && held; item = item->next, k++) {
        const Primary *primary = spectrum->primaries.items + spectrum->eigenvalues[k].primary;
        const slong bits = 2 * FLINT_BITS + primary->factor.length;
        Root *root = spectrum->eigenvalues[k].root = roots->listed[k];
        Node *exact;
        root_enclose(value, roots, root, bits);
        poly_get_balls(balls, &primary->factor, 2 * bits);
        acb_poly_evaluate(value, balls, value, 2 * bits);
        held = acb_contains_zero(value) && root->multiplicity == primary->multiplicity &&
               audit_is_decimal(audit_find(audit, item, "re"), root->printed + RE) &&
               audit_is_decimal(audit_find(audit, item, "im"), root->printed + IM) &&
               (!(exact = audit_find(audit, item, "exact")) || audit_formula(exact, roots, root));
    }
    acb_poly_clear(balls);
    acb_clear(value);
    return held;
}

/* An exercise has none of these. */
static bool is_structure(Audit *audit, const Node *object, const Spectrum *spectrum)
{
    const Primaries *primaries = &spectrum->primaries;
    const Node *list = audit_find(audit, object, "invariant_factors");
    if (!list)
        return true;
    Poly factor;
    slong index = primaries_most_blocks(primaries);
    bool held = node_length(list) == index, diagonalizable = true;
    poly_init(&factor, spectrum->a->ring);
    for (Node *item = list->first; item && held; item = item->next) {
        primaries_invariant_factor(&factor, primaries, --index);
        held = audit_is_poly(audit, item, &factor);
    }
    for (slong k = 0; k < primaries->count; k++)
        diagonalizable &= primaries->items[k].blocks[0] == 1;
    primaries_invariant_factor(&factor, primaries, 0);
    held = held && audit_is_poly(audit, audit_find(audit, object, "minimal_polynomial"), &factor) &&
           audit_is_flag(audit_find(audit, object, "diagonalizable"), diagonalizable);
    poly_clear(&factor);
    return held;
}

bool spectrum_init(Spectrum *spectrum, Audit *audit, const Node *object, const Matrix *a,
                   bool with_blocks)
{
    const Node *list = audit_find(audit, object, "eigenvalues");
    const slong count = list ? node_length(list) : 0;
    *spectrum =
        (Spectrum){a, {NEW(Primary, count), 0}, NEW(Eigenvalue, count), .with_blocks = with_blocks};
    assumptions_init(&spectrum->needed, a->ring);
    Poly charpoly;
    poly_init(&charpoly, a->ring);
    const bool held =
        list && read_eigenvalues(spectrum, audit, list) &&
        are_primaries(&charpoly, spectrum, audit) &&
        (assumptions_apply(&spectrum->needed)
             ? audit_generic_eigenvalues(spectrum, audit, list)
             : ring_is_modular(a->ring) || are_roots(spectrum, audit, list, &charpoly)) &&
        is_structure(audit, object, spectrum);
    poly_clear(&charpoly);
    return held;
}

void spectrum_clear(Spectrum *spectrum)
{
    assumptions_clear(&spectrum->needed);
    roots_clear(&spectrum->roots);
    factors_clear(&spectrum->factors);
    primaries_clear(&spectrum->primaries);
    flint_free(spectrum->eigenvalues);
}

bool audit_jordan(Audit *audit, Node *object, const Matrix *a, const FormRequest *request)
{
    Spectrum spectrum;
    bool held = spectrum_init(&spectrum, audit, object, a, true) &&
                audit_form(audit, object, &spectrum, request);
    if (held && !request->transform)
        assume_blocks(&spectrum.needed, a, &spectrum.primaries);
    held = held && audit_is_assuming(audit, &spectrum.needed);
    spectrum_clear(&spectrum);
    return held;
}
