#include "write/view.h"

#include "write/curves.h"

#include <math.h>

/* With more roots than this, a few far ones are left outside so that the rest can be seen. */
enum { MANY_ROOTS = 50, OUTLIER_SHARE = 50, OUTLIER_FACTOR = 2 };

/* The decimal at the start of `text`, in those units. */
static double scaled_value(const char *text, slong exponent)
{
    enum { KEPT = 40 };
    char copy[KEPT + 32];
    const size_t length = strspn(text, "-0123456789."), whole = strspn(text, "-0123456789");
    const slong own = (text[length] == 'e' ? strtol(text + length + 1, NULL, 10) : 0) +
                      FLINT_MAX((slong)whole - KEPT, 0);
    snprintf(copy, sizeof copy, "%.*se%ld", (int)FLINT_MIN(length, KEPT), text, own - exponent);
    return strtod(copy, NULL);
}

void scaled_point(double *point, const char *text, slong exponent)
{
    const char *second = strchr(text, ' ');
    const bool imaginary = strchr(text, 'I') != NULL,
               negative = second ? second[1] == '-' : *text == '-';
    const char *size = second ? second + 3 : text + negative;
    point[0] = second || !imaginary ? scaled_value(text, exponent) : 0;
    point[1] =
        !imaginary ? 0 : (negative ? -1 : 1) * scaled_value(*size == 'I' ? "1" : size, exponent);
}

void root_point(double *point, const Node *root, slong exponent)
{
    point[0] = scaled_value(node_find(root, "re")->text, exponent);
    point[1] = scaled_value(node_find(root, "im")->text, exponent);
}

bool next_mark(Mark *mark, const Node *owner)
{
    const Node *poles = node_find(owner, "poles");
    mark->node = mark->node ? mark->node->next : node_find(owner, "roots")->first;
    if (!mark->node && !mark->is_pole && poles)
        *mark = (Mark){poles->first, true};
    return mark->node != NULL;
}

slong count_marks(const Node *owner)
{
    slong count = 0;
    for (Mark mark = {0}; next_mark(&mark, owner);)
        count++;
    return count;
}

static slong largest_exponent(const Node *owner)
{
    slong largest = WORD_MIN;
    for (Mark point = {0}; next_mark(&point, owner);) {
        const Node *root = point.node;
        for (const Node *part = root->first; part != node_find(root, "multiplicity");
             part = part->next) {
            const char *mark = strchr(part->text, 'e');
            if (strcmp(part->text, "0") != 0)
                largest = FLINT_MAX(largest, mark ? strtol(mark + 1, NULL, 10) : 0);
        }
    }
    return largest == WORD_MIN ? 0 : largest;
}

static int compare_doubles(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* The square around the points, without `skipped` of them at each end of each axis. */
static void enclose(View *view, double *const *sorted, slong count, slong skipped, bool with_origin)
{
    view->half = 0;
    for (int axis = 0; axis < 2 && count > 0; axis++) {
        double low = sorted[axis][skipped], high = sorted[axis][count - 1 - skipped];
        low = with_origin ? fmin(low, 0) : low;
        high = with_origin ? fmax(high, 0) : high;
        view->center[axis] = (low + high) / 2;
        view->half = fmax(view->half, (high - low) / 2);
    }
}

View choose_view(const Node *owner)
{
    const slong count = count_marks(owner);
    View view = {.exponent = largest_exponent(owner)}, trimmed = view;
    double *sorted[2] = {NEW(double, count), NEW(double, count)}, point[2];
    slong k = 0;
    for (Mark mark = {0}; next_mark(&mark, owner); k++) {
        root_point(point, mark.node, view.exponent);
        sorted[0][k] = point[0];
        sorted[1][k] = point[1];
    }
    qsort(sorted[0], (size_t)count, sizeof(double), compare_doubles);
    qsort(sorted[1], (size_t)count, sizeof(double), compare_doubles);
    enclose(&view, sorted, count, 0, false);
    enclose(&trimmed, sorted, count, count / OUTLIER_SHARE, false);
    const double distance = fmax(fabs(view.center[0]), fabs(view.center[1]));
    /* The origin is shown unless that would crush a cluster that the labels can still resolve. */
    if (count > MANY_ROOTS && view.half > OUTLIER_FACTOR * trimmed.half &&
        trimmed.half > 1e-4 * view.half)
        view = (View){view.exponent, {trimmed.center[0], trimmed.center[1]}, 1.3 * trimmed.half};
    else if (distance < 8 * view.half || view.half < 1e-4 * distance)
        enclose(&view, sorted, count, 0, true);
    view.half = view.half > 0 ? (count > 1 ? 1.22 : 1.6) * view.half : 1.25;
    flint_free(sorted[0]);
    flint_free(sorted[1]);
    return view;
}

double view_place(const View *view, int axis, double value)
{
    const double share = (value - view->center[axis]) / (2 * view->half);
    return PICTURE_SIZE * fmax(fmin(0.5 + (axis == 0 ? share : -share), 1e100), -1e100);
}
