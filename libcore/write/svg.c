/* The roots in the plane, over Gauss's curves. Each record is a whole document on one line. */
#include "value/decimal.h"
#include "write/curves.h"
#include "write/markup.h"
#include "write/notation.h"
#include "write/view.h"

#include <math.h>

enum { LEFT = 64, TOP = 34, RIGHT = 16, BOTTOM = 78, WIDTH = LEFT + PICTURE_SIZE + RIGHT };

#define RE_COLOUR "#2b7bba"
#define IM_COLOUR "#e08a1e"
#define POLE_COLOUR "#b3261e"
#define PATH_COLOUR "#2e9e5b"

static void put_label(Buffer *out, slong multiple, slong exponent)
{
    Decimal value = {multiple, exponent, 0};
    fmpq_t exact;
    fmpq_init(exact);
    decimal_get_rational(exact, &value);
    decimal_round_rational(&value, exact, 7);
    decimal_write(out, &value);
    decimal_clear(&value);
    fmpq_clear(exact);
}

/* Ticks at multiples of 1, 2 or 5 times a power of ten. */
static void put_ticks(Buffer *out, const View *view)
{
    double unit = 1;
    slong exponent = view->exponent;
    for (; unit > view->half / 4; exponent--)
        unit /= 10;
    for (; unit * 10 <= view->half / 4; exponent++)
        unit *= 10;
    const slong stride = 2 * unit > view->half / 4 ? 2 : 5 * unit > view->half / 4 ? 5 : 10;
    for (int axis = 0; axis < 2; axis++) {
        const slong first =
            (slong)ceil((view->center[axis] - view->half) / (unit * (double)stride));
        for (slong k = first; (double)(k * stride) * unit <= view->center[axis] + view->half; k++) {
            const double at = view_place(view, axis, (double)(k * stride) * unit);
            if (axis == 0)
                buffer_format(out,
                              "<path d=\"M%.1f %dv5\" stroke=\"#444\"/><text x=\"%.1f\" y=\"%d\" "
                              "text-anchor=\"middle\">",
                              at, PICTURE_SIZE, at, PICTURE_SIZE + 19);
            else
                buffer_format(out,
                              "<path d=\"M0 %.1fh-5\" stroke=\"#444\"/><text x=\"-8\" y=\"%.1f\" "
                              "text-anchor=\"end\">",
                              at, at + 4);
            put_label(out, k * stride, exponent);
            buffer_put(out, axis == 1 && k != 0 ? "i</text>" : "</text>");
        }
    }
}

/* Gives whether some curves were too close to draw. */
static bool put_curves(Buffer *out, const Node *plot, const View *view)
{
    PlottedRoot *plotted = NEW(PlottedRoot, count_marks(plot));
    Curves curves = {0};
    double point[2];
    slong count = 0;
    for (Mark mark = {0}; next_mark(&mark, plot);) {
        const slong multiplicity = strtol(node_find(mark.node, "multiplicity")->text, NULL, 10);
        root_point(point, mark.node, view->exponent);
        plotted[count++] =
            (PlottedRoot){view_place(view, 0, point[0]), view_place(view, 1, point[1]),
                          mark.is_pole ? -multiplicity : multiplicity};
    }
    scaled_point(point, node_find(plot, "direction")->text, 0);
    curves_trace(&curves, plotted, count, point);
    buffer_format(out, "<path d=\"%s\" fill=\"#ece9e4\" shape-rendering=\"crispEdges\"/>",
                  curves.crowded.text);
    buffer_format(out, "<path d=\"M0 %.1fH%dM%.1f 0V%d\" stroke=\"#888\" stroke-width=\".8\"/>",
                  fmin(fmax(view_place(view, 1, 0), -9), 999), PICTURE_SIZE,
                  fmin(fmax(view_place(view, 0, 0), -9), 999), PICTURE_SIZE);
    buffer_format(out,
                  "<g fill=\"none\" stroke-width=\"1.1\"><path d=\"%s\" stroke=\"" RE_COLOUR "\"/>",
                  curves.curves[0].text);
    buffer_format(out, "<path d=\"%s\" stroke=\"" IM_COLOUR "\" stroke-dasharray=\"6 2\"/></g>",
                  curves.curves[1].text);
    /* Around a lone root the shade is hidden by its dot. */
    const bool crowded = curves.crowded.length > 200 * FLINT_MIN(count, 10);
    buffer_clear(curves.curves);
    buffer_clear(curves.curves + 1);
    buffer_clear(&curves.crowded);
    flint_free(plotted);
    return crowded;
}

static void extend_path(Buffer *path, const Node *iterate, const View *view)
{
    double point[2];
    scaled_point(point, iterate->text, view->exponent);
    const double far = 50.0 * PICTURE_SIZE;
    buffer_format(path, "%c%.1f %.1f", path->length == 0 ? 'M' : ' ',
                  fmin(fmax(view_place(view, 0, point[0]), -far), far),
                  fmin(fmax(view_place(view, 1, point[1]), -far), far));
}

/* A Newton step lists one path; the other methods list the next point of each path. */
static bool put_iterates(Buffer *out, const Node *steps, slong degree, const View *view)
{
    Buffer *paths = NEW(Buffer, degree + 1), all = {0};
    for (const Node *step = steps ? steps->first : NULL; step; step = step->next) {
        const Span action = span_of(node_find(step, "action")->text);
        const Node *iterates = span_is(action, "start sweep track newton bairstow narrow bracket")
                                   ? node_find(step, "iterates")
                                   : NULL;
        slong k = 0;
        for (const Node *iterate = iterates ? iterates->first : NULL; iterate && k <= degree;
             iterate = iterate->next) {
            extend_path(paths + k, iterate, view);
            k += !span_is(action, "newton");
        }
        const Span next = span_of(step->next ? node_find(step->next, "action")->text : "");
        for (k = 0; k <= degree && !span_is(next, "sweep track bairstow narrow precision"); k++) {
            buffer_append(&all, paths[k].text, paths[k].length);
            buffer_clear(paths + k);
        }
    }
    const bool any = all.length > 0;
    if (any)
        buffer_format(out,
                      "<path d=\"%s\" fill=\"none\" stroke=\"" PATH_COLOUR
                      "\" stroke-width=\"1.5\" stroke-linejoin=\"round\" "
                      "marker-start=\"url(#iterate)\" marker-mid=\"url(#iterate)\"/>",
                      all.text);
    buffer_clear(&all);
    flint_free(paths);
    return any;
}

static void open_cross(Buffer *out, double x, double y, double radius)
{
    buffer_format(out,
                  "<path class=\"pole\" d=\"M%.1f %.1fl%g %gm0 %gl%g %g\" stroke=\"" POLE_COLOUR
                  "\" stroke-width=\"%g\">",
                  x - radius, y - radius, 2 * radius, 2 * radius, -2 * radius, -2 * radius,
                  2 * radius, radius / 2);
}

/* Roots are dots, and poles crosses. Gives the number of those outside the frame. */
static slong put_marks(Buffer *out, const Node *result, const View *view)
{
    const slong count = count_marks(result);
    const double radius = count <= 30 ? 4.5 : count <= 200 ? 3 : 1.6;
    slong outside = 0;
    for (Mark mark = {0}; next_mark(&mark, result);) {
        const Node *root = mark.node;
        double point[2];
        root_point(point, root, view->exponent);
        const double x = view_place(view, 0, point[0]), y = view_place(view, 1, point[1]);
        const char *multiplicity = node_find(root, "multiplicity")->text,
                   *im = node_find(root, "im")->text;
        if (fmin(x, y) < 0 || fmax(x, y) > PICTURE_SIZE) {
            outside++;
            continue;
        }
        if (mark.is_pole)
            open_cross(out, x, y, radius + 1);
        else
            buffer_format(out, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%g\">", x, y, radius);
        buffer_format(out, "<title>%s %c %si</title></%s>", node_find(root, "re")->text,
                      *im == '-' ? '-' : '+', im + (*im == '-'), mark.is_pole ? "path" : "circle");
        if (strcmp(multiplicity, "1") != 0)
            buffer_format(out,
                          "<text x=\"%.1f\" y=\"%.1f\" font-weight=\"bold\" stroke=\"#fff\" "
                          "stroke-width=\"3\" "
                          "paint-order=\"stroke\">×%s</text>",
                          x + radius + 2, y - radius - 1, multiplicity);
    }
    return outside;
}

static void put_legend(Buffer *out, bool crowded, bool iterates, bool poles, slong outside)
{
    const int y = PICTURE_SIZE + 44;
    buffer_format(out,
                  "<path d=\"M0 %dh26\" stroke=\"" RE_COLOUR
                  "\" stroke-width=\"2\"/><text x=\"32\" y=\"%d\">Re p = 0</text>",
                  y - 4, y);
    buffer_format(out,
                  "<path d=\"M110 %dh26\" stroke=\"" IM_COLOUR
                  "\" stroke-width=\"2\" stroke-dasharray=\"6 2\"/>"
                  "<text x=\"142\" y=\"%d\">Im p = 0</text>",
                  y - 4, y);
    if (crowded)
        buffer_format(out,
                      "<path d=\"M220 %dh26\" stroke=\"#ece9e4\" stroke-width=\"12\"/><text "
                      "x=\"252\" y=\"%d\">curves too close to draw</text>",
                      y - 4, y);
    if (iterates)
        buffer_format(out,
                      "<path d=\"M440 %dh26\" stroke=\"" PATH_COLOUR
                      "\" stroke-width=\"2\"/><text x=\"472\" y=\"%d\">iterates</text>",
                      y - 4, y);
    if (poles) {
        open_cross(out, 453, y + 18, 5);
        buffer_format(out, "</path><text x=\"472\" y=\"%d\">poles</text>", y + 22);
    }
    if (outside > 0)
        buffer_format(out, "<text y=\"%d\">%ld more outside the frame</text>", y + 22, outside);
}

static void open_svg(Buffer *out, int height, Buffer *title)
{
    buffer_format(out,
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
                  "viewBox=\"0 0 %d %d\" role=\"img\" "
                  "font-family=\"sans-serif\" font-size=\"13\"><title>",
                  WIDTH, height, WIDTH, height);
    put_xml_text(out, title->text, title->length);
    buffer_format(out,
                  "</title><rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/><text x=\"%d\" "
                  "y=\"22\" font-size=\"15\">",
                  LEFT);
    put_xml_text(out, title->text, title->length);
    buffer_put(out, "</text>");
    buffer_clear(title);
}

static void put_id(Buffer *title, const Node *result)
{
    if (node_find(result, "id")) {
        put_plain_id(title, node_find(result, "id"));
        buffer_put(title, ": ");
    }
}

void put_svg(Buffer *out, const Node *result)
{
    const Node *plot = node_find(result, "plot"), *degree = node_find(result, "degree");
    const bool poles = node_find(result, "poles") != NULL;
    const char *const variable = node_find(result, "variable")->text;
    const View view = choose_view(count_marks(result) > 0 ? result : plot);
    Buffer title = {0};
    put_id(&title, result);
    buffer_format(&title, "Roots %sof p(%s)", poles ? "and poles " : "", variable);
    /* Under a tolerance the curves are those of a polynomial near the input. */
    if (node_find(plot, "function") && !node_find(result, "backward_error"))
        buffer_format(&title, " = %s", node_find(plot, "function")->text);
    else if (!poles)
        buffer_format(&title, ", of degree %s", degree->text);
    open_svg(out, TOP + PICTURE_SIZE + BOTTOM, &title);
    buffer_format(
        out,
        "<marker id=\"iterate\" viewBox=\"-1 -1 2 2\" markerWidth=\"2.6\" markerHeight=\"2.6\">"
        "<path d=\"M-1 0 0 1 1 0 0-1z\" fill=\"" PATH_COLOUR "\"/></marker>"
        "<clipPath id=\"frame\"><rect width=\"%d\" height=\"%d\"/></clipPath>"
        "<g transform=\"translate(%d %d)\"><g clip-path=\"url(#frame)\">",
        PICTURE_SIZE, PICTURE_SIZE, LEFT, TOP);
    const bool crowded = put_curves(out, plot, &view);
    const bool iterates =
        put_iterates(out, node_find(result, "steps"),
                     FLINT_MAX(strtol(degree->text, NULL, 10), count_marks(plot)), &view);
    buffer_format(out, "</g><rect width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#444\"/>",
                  PICTURE_SIZE, PICTURE_SIZE);
    const slong outside = put_marks(out, result, &view);
    put_ticks(out, &view);
    put_legend(out, crowded, iterates, poles, outside);
    buffer_put(out, "</g></svg>\n");
}

static void write_svg(Buffer *out, const Node *result, slong number)
{
    const Node *error = node_find(result, "error");
    Buffer title = {0};
    (void)number;
    if (!error) {
        put_svg(out, result);
        return;
    }
    put_id(&title, result);
    buffer_format(&title, "error (%s): %s", node_find(error, "code")->text,
                  node_find(error, "message")->text);
    open_svg(out, TOP, &title);
    buffer_put(out, "</svg>\n");
}

const Writer writer_svg = {.name = "svg", .draws = true, .draws_only = true, .record = write_svg};
