/* The complex roots that polyroots prints, against enclosures that Arb has confirmed. */
#include "report/roots.h"
#include "audit/polyroots.h"
#include "quotients/quotient.h"
#include "value/convert.h"

bool audit_find_roots(Roots *roots, Factors *factors, Audit *audit, const Poly *f,
                      const RootQuestion *question)
{
    const RootRequest request = {.digits = audit->digits,
                                 .real_only = question->real_only,
                                 .low = question->interval,
                                 .high = question->interval ? question->interval + 1 : NULL,
                                 .method = root_methods,
                                 .variable = audit->variable};
    Element unit;
    elem_init(f->ring, unit);
    factors_init_squarefree(factors, unit, f, audit->variable, sqfree_methods, NULL);
    const bool held = roots_init(roots, factors, &request, audit->fault) &&
                      sqfree_verify(factors, unit, f, audit->variable, audit->fault) &&
                      roots_verify(roots, factors, &request, audit->fault);
    elem_clear(f->ring, unit);
    return held;
}

/* 1 within the closed range, -1 outside, and 0 if the ball is too wide to say. */
static int place_in_range(const Root *root, const acb_t ball, int part, const fmpq *ends,
                          slong bits)
{
    if (root->known[part])
        return fmpq_cmp(root->exact + part, ends) >= 0 &&
                       fmpq_cmp(root->exact + part, ends + 1) <= 0
                   ? 1
                   : -1;
    const arb_struct *value = part == RE ? acb_realref(ball) : acb_imagref(ball);
    arb_t low, high;
    arb_init(low);
    arb_init(high);
    arb_set_fmpq(low, ends, bits);
    arb_set_fmpq(high, ends + 1, bits);
    const int place =
        arb_lt(value, low) || arb_gt(value, high) ? -1 : arb_ge(value, low) && arb_le(value, high);
    arb_clear(low);
    arb_clear(high);
    return place;
}

static int place_in_box(const Roots *roots, Root *root, const fmpq *sides)
{
    acb_t ball;
    int place = 0;
    acb_init(ball);
    for (slong round = 0, bits = FLINT_BITS; round < MAX_DOUBLINGS && place == 0;
         round++, bits *= 2) {
        root_enclose(ball, roots, root, round == 0 ? 1 : bits);
        place = FLINT_MIN(place_in_range(root, ball, RE, sides, bits),
                          place_in_range(root, ball, IM, sides + 2, bits));
    }
    acb_clear(ball);
    return place;
}

static bool read_ends(fmpq *ends, Node *list)
{
    return list && node_length(list) == 2 && audit_element(ends, list->first, &ring_rationals) &&
           audit_element(ends + 1, list->last, &ring_rationals);
}

/* The interval or the box holds this root and no other. */
static bool isolates(Audit *audit, const Node *item, const Roots *roots, const Root *own)
{
    Node *interval = audit_find(audit, item, "interval"), *box = audit_find(audit, item, "box");
    if (!interval && !box)
        return true;
    fmpq *sides = vector_new(&ring_rationals, 4);
    bool held = box ? node_length(box) == 2 && read_ends(sides, box->first) &&
                          read_ends(sides + 2, box->last)
                    : read_ends(sides, interval);
    for (Root *root = roots->all; root < roots->all + roots->all_count && held; root++)
        if (box || root_is_real(root))
            held = place_in_box(roots, root, sides) == (root == own ? 1 : -1);
    vector_free(&ring_rationals, sides, 4);
    return held;
}

static bool is_condition(Audit *audit, Node *field, Expansion *expansion, const Roots *roots,
                         Root *root)
{
    if (root->multiplicity > 1 || (root_is_rational(root) && fmpq_is_zero(root->exact + RE)))
        return audit_is_text(field, "null");
    Decimal condition = {0};
    root_condition(&condition, expansion, roots, root, audit->digits, NULL);
    const bool held = audit_is_decimal(field, &condition);
    decimal_clear(&condition);
    return held;
}

static bool is_list(Audit *audit, const Node *list, const Poly *f, const Roots *roots,
                    const RootQuestion *question)
{
    bool held = list && node_length(list) == roots->count;
    const bool conditioned = held && audit_find(audit, list->first, "condition");
    Expansion expansion;
    if (conditioned)
        expansion_init(&expansion, f, question->basis, question->basis_interval);
    const Node *item = held ? list->first : NULL;
    for (slong k = 0; item && held; item = item->next, k++) {
        Root *root = roots->listed[k];
        Node *exact;
        held = audit_is_decimal(audit_find(audit, item, "re"), root->printed + RE) &&
               audit_is_decimal(audit_find(audit, item, "im"), root->printed + IM) &&
               audit_is_count(audit_find(audit, item, "multiplicity"), root->multiplicity) &&
               audit_is_flag(audit_find(audit, item, "real"),
                             fmpz_is_zero(&root->printed[IM].mantissa)) &&
               (!(exact = audit_find(audit, item, "exact")) || audit_formula(exact, roots, root)) &&
               isolates(audit, item, roots, root) &&
               (!conditioned ||
                is_condition(audit, audit_find(audit, item, "condition"), &expansion, roots, root));
    }
    if (conditioned)
        expansion_clear(&expansion);
    return held;
}

/* A residue depends on the poles that are not listed too. */
static bool are_residues(Audit *audit, const Node *list, const Poly *f,
                         const RootQuestion *question)
{
    Roots poles = {0};
    Factors factors;
    bool held = audit_find_roots(&poles, &factors, audit, f, &(RootQuestion){0});
    /* The real ones come first and rise, so those of an interval are a run of them. */
    slong first = 0;
    const fmpq *ends = question->interval;
    while (held && ends && first < poles.count &&
           place_in_box(&poles, poles.listed[first],
                        (const fmpq[]){ends[0], ends[1], {0, 1}, {0, 1}}) < 0)
        first++;
    held = held && first + node_length(list) <= poles.count &&
           audit_residues(audit, list, &poles, poles.listed + first);
    roots_clear(&poles);
    factors_clear(&factors);
    return held;
}

bool audit_roots(Audit *audit, const RootQuestion *question)
{
    bool held = true;
    for (int side = 0; side < audit->problem->poly_count && held; side++) {
        const Poly *f = audit->problem->polys + side;
        const Node *count = audit_field(audit, root_keys[side].count),
                   *list = audit_field(audit, root_keys[side].list);
        Roots roots = {0};
        Factors factors;
        held = audit_find_roots(&roots, &factors, audit, f, question) &&
               (count ? audit_regions(audit, count, &roots, &factors)
                      : is_list(audit, list, f, &roots, question) &&
                            (side == NUMERATOR || are_residues(audit, list, f, question)));
        roots_clear(&roots);
        factors_clear(&factors);
    }
    return held;
}
