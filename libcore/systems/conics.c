/* Two conics: a member of their pencil is a pair of lines, and each line cuts a conic in two
 * points. */
#include "det/det.h"
#include "systems/system.h"

typedef struct {
    const char *const *names;
    slong precision, digits;
    Node *steps;
    Fault *fault;
} Lesson;

/* A point or a line has three coordinates, and a conic is a matrix of that order, by rows. */
enum { ORDER = 3, PAIR = 2 * ORDER, ENTRIES = ORDER * ORDER };

/* [a, h, g; h, b, f; g, f, c] for a·x^2 + 2h·xy + b·y^2 + 2g·x + 2f·y + c. False for another
 * degree. */
static bool conic_matrix(Matrix *out, const System *system, int equation)
{
    const Ring *field = system->field;
    Poly in_y;
    Element divisor;
    slong highest = 0;
    poly_init(&in_y, field);
    elem_init(field, divisor);
    matrix_init(out, field, ORDER, ORDER);
    for (slong of_x = 0; of_x < system->equations[equation].length; of_x++) {
        system_coefficient(&in_y, system, equation, of_x);
        for (slong of_y = 0; of_y < in_y.length; of_y++) {
            highest = FLINT_MAX(highest, of_x + of_y);
            const slong i = of_x > 0 ? 0 : of_y > 0 ? 1 : 2, j = of_x + of_y < 2 ? 2 : of_y > 0;
            elem_set_si(field, divisor, i == j ? 1 : 2);
            elem_divexact(field, matrix_at(out, i, j), poly_at(&in_y, of_y), divisor);
            elem_set(field, matrix_at(out, j, i), matrix_at(out, i, j));
        }
    }
    elem_clear(field, divisor);
    poly_clear(&in_y);
    return highest == 2;
}

static bool pencil_cubic(Poly *cubic, const Matrix *conics, Fault *fault)
{
    const Ring *ring = ring_univariate(conics->ring, "t");
    Matrix pencil;
    matrix_init(&pencil, ring, 3, 3);
    for (slong k = 0; k < pencil.count; k++) {
        Poly *entry = matrix_stored(&pencil, k);
        poly_resize(entry, 2);
        for (int power = 0; power < 2; power++)
            elem_set(entry->ring, poly_at(entry, power), matrix_stored(conics + power, k));
        poly_trim(entry);
    }
    const bool done = det_laplace(cubic, &pencil, NULL, fault);
    matrix_clear(&pencil);
    return done;
}

/* A root of the cubic, the simplest there is. A constant leaves t as it is. */
static bool degenerate_parameter(acb_t t, const Poly *cubic, const Lesson *lesson)
{
    if (cubic->length < 2)
        return true;
    Factors factors;
    Roots roots;
    factors_init_squarefree(&factors, NULL, cubic, "t", sqfree_methods, NULL);
    bool done = roots_init(&roots, &factors, &(RootRequest){.digits = 1, .method = root_methods},
                           lesson->fault);
    for (slong k = roots.count - 1; k >= 0 && done; k--) {
        if (k > 0 && !root_is_rational(roots.listed[k]))
            continue;
        root_enclose(t, &roots, roots.listed[k], lesson->precision);
        acb_get_mid(t, t);
        break;
    }
    done = done && roots_require_sound(&roots, lesson->fault);
    roots_clear(&roots);
    factors_clear(&factors);
    return done;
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
    for (slong k = 0; k < ORDER; k++) {
        acb_mul(out + k, a + (k + 1) % ORDER, b + (k + 2) % ORDER, precision);
        acb_submul(out + k, a + (k + 2) % ORDER, b + (k + 1) % ORDER, precision);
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
    acb_ptr adjugate = _acb_vec_init(ENTRIES);
    acb_t scale;
    acb_init(scale);
    for (slong i = 0; i < ORDER; i++)
        cross(adjugate + ORDER * i, m + ORDER * ((i + 1) % ORDER), m + ORDER * ((i + 2) % ORDER),
              precision);
    clean(adjugate, ENTRIES,
          2 * log_of_point(m + largest_entry(m, ENTRIES, 1)) - (double)precision / 2, lesson);
    const slong row = largest_entry(adjugate, ORDER, ORDER + 1);
    acb_neg(scale, adjugate + (ORDER + 1) * row);
    acb_sqrt(scale, scale, precision);
    acb_get_mid(scale, scale);
    for (slong k = 0; k < ORDER; k++) {
        acb_ptr p = adjugate + ORDER * row + k,
                above = m + ORDER * ((k + 1) % ORDER) + (k + 2) % ORDER,
                below = m + ORDER * ((k + 2) % ORDER) + (k + 1) % ORDER;
        float_div(p, p, scale, precision);
        float_add(above, above, p, precision);
        float_sub(below, below, p, precision);
    }
    const slong corner = largest_entry(m, ENTRIES, 1);
    for (slong k = 0; k < ORDER; k++) {
        float_div(pair + k, m + corner - corner % ORDER + k, m + corner, precision);
        float_div(pair + ORDER + k, m + ORDER * k + corner % ORDER, m + corner, precision);
    }
    clean(pair, PAIR, 0, lesson);
    acb_clear(scale);
    _acb_vec_clear(adjugate, ENTRIES);
}

/* Seen from the dual plane, the two points on the line are a degenerate conic too: L'·C·L for L =
 * line ×. */
static void cut(Node *step, acb_srcptr line, acb_srcptr conic, const Lesson *lesson)
{
    acb_ptr half = _acb_vec_init(ENTRIES), dual = _acb_vec_init(ENTRIES),
            points = _acb_vec_init(PAIR);
    for (slong i = 0; i < ORDER; i++)
        cross(half + ORDER * i, conic + ORDER * i, line, lesson->precision);
    for (slong i = 0; i < ORDER; i++) {
        for (slong k = 0; k < ORDER; k++)
            acb_set(points + k, half + ORDER * k + i);
        cross(dual + ORDER * i, points, line, lesson->precision);
    }
    Node *list = node_put_list(step, "points");
    if (!acb_is_zero(dual + largest_entry(dual, ENTRIES, 1)))
        split_product(points, dual, lesson);
    for (acb_ptr point = points; point < points + PAIR; point += ORDER) {
        Node *coordinates = acb_is_zero(point + 2) ? NULL : node_put_list(list, NULL);
        for (slong k = 0; k < 2; k++)
            float_div(point + k, point + k, point + 2, lesson->precision);
        clean(point, 2, 0, lesson);
        for (slong k = 0; k < 2; k++)
            node_put_complex(coordinates, NULL, point + k, lesson->digits);
    }
    _acb_vec_clear(half, ENTRIES);
    _acb_vec_clear(dual, ENTRIES);
    _acb_vec_clear(points, PAIR);
}

static void put_line(Node *step, acb_srcptr line, const Lesson *lesson)
{
    Buffer text = {0}, term = {0};
    acb_ptr linear = _acb_vec_init(2);
    for (slong k = 0; k < ORDER; k++) {
        if (acb_is_zero(line + k))
            continue;
        acb_set(linear + (k < 2), line + k);
        buffer_truncate(&term, 0);
        float_poly_write(&term, linear, k < 2 ? 2 : 1, k < 2 ? lesson->names[k] : "",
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

static acb_ptr conic_balls_new(const Matrix *conic, slong precision)
{
    acb_ptr balls = _acb_vec_init(ENTRIES);
    for (slong k = 0; k < ENTRIES; k++)
        elem_get_ball(balls + k, conic->ring, matrix_stored(conic, k), precision);
    return balls;
}

/* F + t·G is the pair of lines, or G itself if t is not `finite`. */
static void explain_lines(const Matrix *conics, const acb_t t, bool finite, const Lesson *lesson)
{
    acb_ptr first = conic_balls_new(conics, lesson->precision),
            second = conic_balls_new(conics + 1, lesson->precision),
            member = _acb_vec_init(ENTRIES), lines = _acb_vec_init(PAIR);
    for (slong k = 0; k < ENTRIES; k++) {
        acb_set(member + k, finite ? first + k : second + k);
        acb_addmul(member + k, second + k, t, lesson->precision);
        acb_get_mid(member + k, member + k);
    }
    Node *step = step_add(lesson->steps, "degenerate", "%s",
                          finite ? "Take this root t, and factor that conic into two lines."
                                 : "The cubic has no root, but G itself is a pair of lines.");
    if (finite)
        node_put_complex(step, "t", t, lesson->digits);
    split_product(lines, member, lesson);
    for (acb_srcptr line = lines; line < lines + PAIR; line += ORDER) {
        step = step_add(lesson->steps, "cut",
                        "Cut the line on which this is 0 with %s; that is a quadratic equation.",
                        finite ? "G" : "F");
        put_line(step, line, lesson);
        cut(step, line, finite ? second : first, lesson);
    }
    _acb_vec_clear(first, ENTRIES);
    _acb_vec_clear(second, ENTRIES);
    _acb_vec_clear(member, ENTRIES);
    _acb_vec_clear(lines, PAIR);
}

static bool explain(const Matrix *conics, const Lesson *lesson)
{
    Poly cubic;
    acb_t t;
    poly_init(&cubic, conics->ring);
    acb_init(t);
    const bool done =
        pencil_cubic(&cubic, conics, lesson->fault) && degenerate_parameter(t, &cubic, lesson);
    Node *step = step_add(lesson->steps, "pencil",
                          "Every conic F + tG passes through the solutions, and it is a pair of "
                          "lines where its determinant, this cubic, is 0.");
    node_put_matrix(step, "first", conics);
    node_put_matrix(step, "second", conics + 1);
    node_put_poly(step, "cubic", &cubic, "t");
    if (done)
        explain_lines(conics, t, poly_degree(&cubic) != 0, lesson);
    poly_clear(&cubic);
    acb_clear(t);
    return done;
}

bool conics_explain(const System *system, slong digits, Node *steps, Fault *fault)
{
    if (!steps)
        return true;
    Matrix conics[2];
    bool done = true;
    if (conic_matrix(conics, system, 0) & conic_matrix(conics + 1, system, 1)) {
        /* A double line or a tangent costs a square root of the accuracy, and there may be both. */
        const slong height = (slong)(matrix_max_bits(conics) + matrix_max_bits(conics + 1));
        done = explain(conics,
                       &(Lesson){system->names, 8 * (digits_to_bits(digits) + height + FLINT_BITS),
                                 digits, steps, fault});
    }
    matrix_clear(conics);
    matrix_clear(conics + 1);
    return done;
}
