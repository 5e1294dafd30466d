/* The complex roots, and what is said of each. */
#include "report/roots.h"

#include "factor/factor.h"
#include "formulas/radicals.h"
#include "quotients/quotient.h"
#include "report/tolerance.h"
#include "roots/condition.h"
#include "roots/in_field.h"

const RootKeys root_keys[2] = {{"roots", "count"}, {"poles", "pole_count"}};

static void put_count(Node *object, Roots *roots)
{
    const RootCount count = roots_count(roots);
    node_put_count(object, "real", count.real);
    node_put_count(object, "left", count.left);
    node_put_count(object, "imaginary", count.imaginary);
    node_put_count(object, "right", count.right);
    node_put_count(object, "inside", count.inside);
    node_put_count(object, "on", count.on);
    node_put_count(object, "outside", count.outside);
}

static void put_box(Node *item, const Root *root, const fmpq *sides)
{
    Node *box = root_is_real(root) ? NULL : node_put_list(item, "box");
    node_put_vector(box ? box : item, box ? NULL : "interval", &ring_rationals, sides, 2);
    node_put_vector(box, NULL, &ring_rationals, sides + 2, 2);
}

static void put_conditions(const Report *report, Node *list, const Roots *roots, const Poly *f,
                           const RootFields *fields)
{
    Expansion expansion;
    Decimal condition = {0};
    expansion_init(&expansion, f, fields->basis, fields->basis_interval);
    Root *const *root = roots->listed;
    for (Node *item = list->first; item; item = item->next, root++) {
        if ((*root)->multiplicity > 1 ||
            (root_is_rational(*root) && fmpq_is_zero((*root)->exact + RE))) {
            node_put(item, "condition", NODE_LITERAL, "null");
            continue;
        }
        root_condition(&condition, &expansion, roots, *root, report->digits, report->steps);
        node_put_decimal(item, "condition", &condition);
    }
    decimal_clear(&condition);
    expansion_clear(&expansion);
}

static bool put_roots(const Report *report, Node *list, Roots *roots, const Factors *factors,
                      const Poly *f, const RootFields *fields)
{
    char **formulas = NEW(char *, roots->all_count);
    const slong side_count = fields->isolate ? 4 * roots->count : 0;
    fmpq *sides = vector_new(&ring_rationals, side_count);
    if (fields->radicals)
        radicals_find(formulas, roots, factors, report->variable, report->steps);
    const bool done = fields->radicals || !fields->in_field || fields->approximate ||
                      roots_find_in_field(formulas, roots, f, fields->real_only, report->fault);
    if (side_count > 0)
        roots_boxes(sides, roots);
    for (slong k = 0; k < roots->count; k++) {
        const Root *root = roots->listed[k];
        Node *item = node_put_object(list, NULL);
        root_put_parts(item, root->printed);
        node_put_count(item, "multiplicity", root->multiplicity);
        node_put_flag(item, "real", root_is_real(root));
        if (formulas[root - roots->all])
            node_put(item, "exact", NODE_MATH, formulas[root - roots->all]);
        else if (!fields->approximate && root_is_rational(root))
            node_put_element(item, "exact", &ring_rationals, root->exact + RE);
        if (side_count > 0)
            put_box(item, root, sides + 4 * k);
    }
    if (fields->condition)
        put_conditions(report, list, roots, f, fields);
    for (slong k = 0; k < roots->all_count; k++)
        flint_free(formulas[k]);
    flint_free(formulas);
    vector_free(&ring_rationals, sides, side_count);
    return done;
}

/* The automatic method has no working that a reader could follow, so another is shown. */
static RootRequest request_of(const Report *report, const RootFields *fields)
{
    const RootMethod *method = fields->method;
    /* Formulas have their own working. */
    if (report->steps && !fields->radicals && !fields->explained)
        while (root_method_is_automatic(method))
            method++;
    return (RootRequest){.digits = report->digits,
                         .real_only = fields->real_only,
                         .low = fields->interval,
                         .high = fields->interval ? fields->interval + 1 : NULL,
                         .method = method,
                         .variable = report->variable,
                         .steps = root_method_is_automatic(method) ? NULL : report->steps};
}

static void explain_factors(const Report *report, const Factors *factors, const Poly *f)
{
    const bool whole = factors->count == 1 && factors->items->multiplicity == 1;
    Node *step =
        step_add(report->steps, "factor", "%s",
                 whole ? "The polynomial is irreducible over the field of its coefficients."
                       : "Split the polynomial into its irreducible factors.");
    node_put_poly(step, "polynomial", f, report->variable);
    factors_put(whole ? NULL : node_put_list(step, "factors"), factors);
}

static bool put_side(const Report *report, Node *plot, const Poly *polys, int side,
                     const RootFields *fields)
{
    const RootRequest request = request_of(report, fields);
    const Poly *f = polys + side;
    const bool residues = side == DENOMINATOR && !fields->count;
    Factors factors;
    Roots roots = {0};
    quotient_explain_side(fields->quotient ? report->steps : NULL, polys, side, report->variable);
    factors_init_squarefree(&factors, NULL, f, report->variable, sqfree_methods, NULL);
    bool done = (!(fields->radicals || residues) || factors_split(&factors, report->fault)) &&
                roots_init(&roots, &factors, &request, report->fault);
    if (done && fields->radicals && f->length > 1)
        explain_factors(report, &factors, f);
    if (done && fields->count) {
        put_count(node_put_object(report->result, root_keys[side].count), &roots);
    } else if (done) {
        Node *list = node_put_list(report->result, root_keys[side].list);
        done = put_roots(report, list, &roots, &factors, f, fields);
        if (residues)
            report_residues(report, list, &roots, &factors, polys);
    }
    done = done && roots_require_sound(&roots, report->fault) &&
           (!plot || report_plot_points(report, plot, root_keys[side].list,
                                        fields->real_only ? NULL : &roots, &factors));
    roots_clear(&roots);
    factors_clear(&factors);
    return done;
}

bool report_roots(const Report *report, const Poly *polys, const RootFields *fields)
{
    Node *plot = fields->plot && !fields->count ? node_new(NODE_OBJECT) : NULL;
    const bool done = put_side(report, plot, polys, NUMERATOR, fields) &&
                      (!fields->quotient || put_side(report, plot, polys, DENOMINATOR, fields));
    if (plot)
        report_plot_function(report, plot, polys, fields->quotient);
    node_attach(report->result, "plot", plot);
    return done;
}

bool report_near_roots(const Report *report, Poly *f, const RootFields *fields,
                       const Inexactness *stated)
{
    const Tolerance tolerance = report_tolerance(report, stated);
    NearFactors factors;
    RootFields merged = *fields;
    Poly rounded;
    report_init_rounded(&rounded, f, 1, &tolerance);
    bool done = report_find_near_factors(&factors, report, &rounded, &tolerance);
    if (done)
        report_note_factors(report, &factors, &rounded, &tolerance);
    merged.explained = true;
    merged.approximate = factors.log_error != -HUGE_VAL;
    if (done && merged.approximate) {
        near_factors_expand(&rounded, &factors);
        poly_swap(f, &rounded);
    }
    done = done && report_roots(report, f, &merged);
    node_put_error(report->result, "backward_error", factors.log_error);
    near_factors_clear(&factors);
    poly_clear(&rounded);
    return done;
}
