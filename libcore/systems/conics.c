/* Two conics: a member of their pencil is a pair of lines, and each line cuts a conic in two
 * points. */
#include "det/det.h"
#include "systems/system.h"
#include "value/convert.h"
#include "value/symbolic.h"

typedef struct {
    const Ring *ring;
    slong precision, digits;
    Node *steps;
} Lesson;

/* [a, h, g; h, b, f; g, f, c] for a·x^2 + 2h·xy + b·y^2 + 2g·x + 2f·y + c. False for another
 * degree. */
static bool conic_matrix(Matrix *out, const Ring *ring, const Symbolic *equation)
{
    Gaussian coefficient;
    ulong exponents[3], highest = 0;
    elem_init(&ring_gaussians, &coefficient);
    matrix_init(out, &ring_gaussians, 3, 3);
    for (slong term = 0; term < equation->num.length;) {
        symbolic_next_term(&coefficient, exponents, &term, ring, &equation->num);
        highest = FLINT_MAX(highest, exponents[0] + exponents[1]);
        const slong i = exponents[0] > 0 ? 0 : exponents[1] > 0 ? 1 : 2;
        const slong j = exponents[0] + exponents[1] < 2 ? 2 : exponents[1] > 0;
        fmpq_div_2exp(&coefficient.re, &coefficient.re, i != j);
        fmpq_div_2exp(&coefficient.im, &coefficient.im, i != j);
        elem_set(out->ring, matrix_at(out, i, j), &coefficient);
        elem_set(out->ring, matrix_at(out, j, i), &coefficient);
    }
    elem_clear(&ring_gaussians, &coefficient);
    return highest == 2;
}

static void pencil_cubic(Poly *cubic, const Matrix *conics)
{
    const Ring *ring = ring_univariate(&ring_gaussians, "t");
    Matrix pencil;
    Fault never;
    matrix_init(&pencil, ring, 3, 3);
    for (slong k = 0; k < pencil.count; k++) {
        Poly *entry = matrix_stored(&pencil, k);
        poly_resize(entry, 2);
        for (int power = 0; power < 2; power++)
            elem_set(entry->ring, poly_at(entry, power), matrix_stored(conics + power, k));
        poly_trim(entry);
    }
    det_laplace(cubic, &pencil, NULL, &never);
    matrix_clear(&pencil);
}

/* A root of the cubic, the simplest there is. False if it has none: then the second conic is the
 * pair. */
static bool degenerate_parameter(acb_t t, const Poly *cubic, const Lesson *lesson)
{
    if (cubic->length < 2)
        return cubic->length == 0;
    Factors factors;
    Roots roots;
    Fault ignored;
    factors_init_squarefree(&factors, NULL, cubic, "t", sqfree_methods, NULL);
    roots_init(&roots, &factors, &(RootRequest){.digits = 1, .method = root_methods}, &ignored);
    for (slong k = roots.count - 1; k >= 0; k--) {
        if (k > 0 && !root_is_rational(roots.listed[k]))
            continue;
        root_enclose(t, &roots, roots.listed[k], lesson->precision);
        acb_get_mid(t, t);
        break;
    }
    roots_clear(&roots);
    factors_clear(&factors);
    return true;
}

static slong largest_entry(acb_srcptr entries, slong count, slong stride)
{
    slong best = 0;
    for (slong k = 1; k < count; k++)
        if (log_of_point(entries + k * stride) > log_of_point(entries + best * stride) + 1e-3)
            best = k;
    return best;
}

/* Parts that are only the noise of rounding are shown as 0. */
static void clean(acb_ptr values, slong count, double log_size, const Lesson *lesson)
{
    for (slong k = 0; k < 2 * count; k++) {
        arb_ptr part = k % 2 ? acb_imagref(values + k / 2) : acb_realref(values + k / 2);
        mag_zero(arb_radref(part));
        if (arf_cmpabs_2exp_si(arb_midref(part), (slong)log_size - lesson->precision / 5) < 0)
            arb_zero(part);
    }
}

static void cross(acb_ptr out, acb_srcptr a, acb_srcptr b, slong precision)
{
    for (slong k = 0; k < 3; k++) {
        acb_mul(out + k, a + (k + 1) % 3, b + (k + 2) % 3, precision);
        acb_submul(out + k, a + (k + 2) % 3, b + (k + 1) % 3, precision);
        acb_get_mid(out + k, out + k);
    }
}

/*
 * The matrix is g·h' + h·g', and its adjugate is -p·p' for p = g × h. Adding the cross-product
 * matrix of p leaves 2·g·h', whose rows and columns are the two factors. It overwrites the matrix.
 */
static void split_product(acb_ptr pair, acb_ptr m, const Lesson *lesson)
{
    const slong precision = lesson->precision;
    acb_ptr adjugate = _acb_vec_init(10), scale = adjugate + 9;
    for (slong i = 0; i < 3; i++)
        cross(adjugate + 3 * i, m + 3 * ((i + 1) % 3), m + 3 * ((i + 2) % 3), precision);
    clean(adjugate, 9, 2 * log_of_point(m + largest_entry(m, 9, 1)) - (double)precision / 2,
          lesson);
    const slong row = largest_entry(adjugate, 3, 4);
    acb_neg(scale, adjugate + 4 * row);
    acb_sqrt(scale, scale, precision);
    acb_get_mid(scale, scale);
    for (slong k = 0; k < 3; k++) {
        acb_ptr p = adjugate + 3 * row + k, above = m + 3 * ((k + 1) % 3) + (k + 2) % 3,
                below = m + 3 * ((k + 2) % 3) + (k + 1) % 3;
        float_div(p, p, scale, precision);
        float_add(above, above, p, precision);
        float_sub(below, below, p, precision);
    }
    const slong corner = largest_entry(m, 9, 1);
    for (slong k = 0; k < 3; k++) {
        float_div(pair + k, m + corner - corner % 3 + k, m + corner, precision);
        float_div(pair + 3 + k, m + 3 * k + corner % 3, m + corner, precision);
    }
    clean(pair, 6, 0, lesson);
    _acb_vec_clear(adjugate, 10);
}

/* Seen from the dual plane, the two points on the line are a degenerate conic too: L'·C·L for L =
 * line ×. */
static void cut(Node *step, acb_srcptr line, acb_srcptr conic, const Lesson *lesson)
{
    acb_ptr work = _acb_vec_init(24), half = work, dual = work + 9, points = work + 18;
    for (slong i = 0; i < 3; i++)
        cross(half + 3 * i, conic + 3 * i, line, lesson->precision);
    for (slong i = 0; i < 3; i++) {
        for (slong k = 0; k < 3; k++)
            acb_set(points + k, half + 3 * k + i);
        cross(dual + 3 * i, points, line, lesson->precision);
    }
    Node *list = node_put_list(step, "points");
    if (!acb_is_zero(dual + largest_entry(dual, 9, 1)))
        split_product(points, dual, lesson);
    for (acb_ptr point = points; point < points + 6; point += 3) {
        Node *coordinates = acb_is_zero(point + 2) ? NULL : node_put_list(list, NULL);
        for (slong k = 0; k < 2; k++)
            float_div(point + k, point + k, point + 2, lesson->precision);
        clean(point, 2, 0, lesson);
        for (slong k = 0; k < 2; k++)
            node_put_complex(coordinates, NULL, point + k, lesson->digits);
    }
    _acb_vec_clear(work, 24);
}

static void put_line(Node *step, acb_srcptr line, const Lesson *lesson)
{
    Buffer text = {0}, term = {0};
    acb_ptr linear = _acb_vec_init(2);
    for (slong k = 0; k < 3; k++) {
        if (acb_is_zero(line + k))
            continue;
        acb_set(linear + (k < 2), line + k);
        buffer_truncate(&term, 0);
        float_poly_write(&term, linear, k < 2 ? 2 : 1, k < 2 ? lesson->ring->names[k] : "",
                         lesson->digits);
        const bool negative = *term.text == '-' && text.length > 0;
        buffer_format(&text, "%s%s",
                      text.length == 0 ? ""
                      : negative       ? " - "
                                       : " + ",
                      term.text + negative);
    }
    node_put_buffer(step, "line", &text);
    buffer_clear(&term);
    _acb_vec_clear(linear, 2);
}

static void explain(const Matrix *conics, const Lesson *lesson)
{
    acb_ptr work = _acb_vec_init(34), balls = work, member = work + 18, lines = work + 27,
            t = work + 33;
    Poly cubic;
    poly_init(&cubic, &ring_gaussians);
    pencil_cubic(&cubic, conics);
    Node *step = step_add(lesson->steps, "pencil",
                          "Every conic F + tG passes through the solutions, and it is a pair of "
                          "lines where its determinant, this cubic, is 0.");
    node_put_matrix(step, "first", conics);
    node_put_matrix(step, "second", conics + 1);
    node_put_poly(step, "cubic", &cubic, "t");
    const bool finite = degenerate_parameter(t, &cubic, lesson);
    for (slong k = 0; k < 18; k++)
        elem_get_ball(balls + k, &ring_gaussians, matrix_stored(conics + k / 9, k % 9),
                      lesson->precision);
    for (slong k = 0; k < 9; k++) {
        acb_set(member + k, balls + (finite ? k : 9 + k));
        acb_addmul(member + k, balls + 9 + k, t, lesson->precision);
        acb_get_mid(member + k, member + k);
    }
    step = step_add(lesson->steps, "degenerate", "%s",
                    finite ? "Take this root t, and factor that conic into two lines."
                           : "The cubic has no root, but G itself is a pair of lines.");
    if (finite)
        node_put_complex(step, "t", t, lesson->digits);
    split_product(lines, member, lesson);
    for (slong k = 0; k < 2; k++) {
        step = step_add(lesson->steps, "cut",
                        "Cut the line on which this is 0 with %s; that is a quadratic equation.",
                        finite ? "G" : "F");
        put_line(step, lines + 3 * k, lesson);
        cut(step, lines + 3 * k, balls + (finite ? 9 : 0), lesson);
    }
    poly_clear(&cubic);
    _acb_vec_clear(work, 34);
}

void conics_explain(const Ring *ring, const Symbolic *equations, slong digits, Node *steps)
{
    if (!steps)
        return;
    Matrix conics[2];
    if (conic_matrix(conics, ring, equations) & conic_matrix(conics + 1, ring, equations + 1)) {
        /* A double line or a tangent costs a square root of the accuracy, and there may be both. */
        const slong height = (slong)(matrix_max_bits(conics) + matrix_max_bits(conics + 1));
        explain(conics,
                &(Lesson){ring, 8 * (digits_to_bits(digits) + height + FLINT_BITS), digits, steps});
    }
    matrix_clear(conics);
    matrix_clear(conics + 1);
}
