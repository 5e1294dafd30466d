/* Marching squares on the direction of p, which the product over the roots gives without
 * cancellation. */
#include "write/curves.h"

#include "base/memory.h"
#include "base/parallel.h"

#include <math.h>

enum { CELLS = 300, SIDE = CELLS + 1, SAMPLES = SIDE * SIDE };
#define CELL ((double)PICTURE_SIZE / CELLS)

/* Where the direction turns more than this, in radians across a cell, the samples cannot follow it.
 */
#define MAX_TURN 0.55

/* The grid is off the axes, on which Im p vanishes for real coefficients. */
#define GRID_OFFSET 0.37

typedef struct {
    const PlottedRoot *roots;
    slong count;
    const double *direction;
    double *parts[2]; /* of p/|p| */
    bool *crowded;
} Field;

static double coordinate(double index)
{
    return (index - GRID_OFFSET) * CELL;
}

static void multiply_row(double *re, double *im, const double *by_re, const double *by_im)
{
    for (int i = 0; i < SIDE; i++) {
        const double next = re[i] * by_re[i] - im[i] * by_im[i];
        im[i] = re[i] * by_im[i] + im[i] * by_re[i];
        re[i] = next;
    }
}

static void sample_row(void *context, slong row)
{
    const Field *field = context;
    double *const re = field->parts[0] + row * SIDE, *const im = field->parts[1] + row * SIDE;
    double turn_re[SIDE] = {0}, turn_im[SIDE] = {0};
    for (slong i = 0; i < SIDE; i++) {
        re[i] = field->direction[0];
        im[i] = field->direction[1];
    }
    for (const PlottedRoot *root = field->roots; root < field->roots + field->count; root++) {
        const double y = root->y - coordinate((double)row);
        double unit_re[SIDE], unit_im[SIDE];
        for (int i = 0; i < SIDE; i++) {
            const double x = coordinate(i) - root->x, scale = 1 / sqrt(x * x + y * y + 1e-30);
            unit_re[i] = x * scale;
            unit_im[i] = y * scale;
            turn_re[i] += (double)root->multiplicity * unit_re[i] * scale;
            turn_im[i] += (double)root->multiplicity * unit_im[i] * scale;
        }
        /* The direction of 1/z is that of its conjugate. */
        for (int i = 0; i < SIDE && root->multiplicity < 0; i++)
            unit_im[i] = -unit_im[i];
        for (slong power = labs(root->multiplicity); power > 0; power /= 2) {
            if (power % 2 == 1)
                multiply_row(re, im, unit_re, unit_im);
            if (power > 1)
                multiply_row(unit_re, unit_im, unit_re, unit_im);
        }
    }
    for (slong i = 0; i < SIDE; i++)
        field->crowded[row * SIDE + i] =
            (turn_re[i] * turn_re[i] + turn_im[i] * turn_im[i]) * CELL * CELL > MAX_TURN * MAX_TURN;
}

/* Edge 2k runs right from sample k, and edge 2k + 1 down. Links name the neighbours on a curve,
 * from 1. */
typedef struct {
    const double *values;
    int32_t (*links)[2];
} Contour;

static slong far_end(slong edge)
{
    return edge / 2 + (edge % 2 ? SIDE : 1);
}

static void link_edges(const Contour *contour, slong a, slong b)
{
    contour->links[a][contour->links[a][0] != 0] = (int32_t)b + 1;
    contour->links[b][contour->links[b][0] != 0] = (int32_t)a + 1;
}

static void link_cell(const Contour *contour, slong k)
{
    const double *v = contour->values;
    const slong edges[4] = {2 * k, 2 * (k + 1) + 1, 2 * (k + SIDE), 2 * k + 1};
    slong crossed[4], count = 0;
    for (int side = 0; side < 4; side++)
        if ((v[edges[side] / 2] < 0) != (v[far_end(edges[side])] < 0))
            crossed[count++] = edges[side];
    /* At a saddle, the middle decides which corners are joined. */
    const slong turn =
        count == 4 && (v[k] + v[k + 1] + v[k + SIDE] + v[k + SIDE + 1] < 0) != (v[k] < 0);
    for (slong i = 0; i < count; i += 2)
        link_edges(contour, crossed[(i + turn) % 4], crossed[(i + turn + 1) % 4]);
}

static void put_crossing(Buffer *out, const Contour *contour, slong edge, char command)
{
    const slong column = edge / 2 % SIDE, row = edge / 2 / SIDE;
    const double near = contour->values[edge / 2],
                 share = near / (near - contour->values[far_end(edge)]);
    buffer_format(out, "%c%.1f %.1f", command, coordinate((double)column + (edge % 2 ? 0 : share)),
                  coordinate((double)row + (edge % 2 ? share : 0)));
}

/* Every other crossing is enough for a smooth line. */
static void follow(Buffer *out, const Contour *contour, slong edge)
{
    put_crossing(out, contour, edge, 'M');
    for (slong count = 1; contour->links[edge][0] || contour->links[edge][1]; count++) {
        int32_t *link = contour->links[edge] + (contour->links[edge][0] == 0);
        const slong next = *link - 1;
        *link = 0;
        contour->links[next][contour->links[next][0] != edge + 1] = 0;
        edge = next;
        if (count % 2 == 0 || !(contour->links[edge][0] || contour->links[edge][1]))
            put_crossing(out, contour, edge, ' ');
    }
}

static bool is_crowded_cell(const Field *field, slong k)
{
    return field->crowded[k] && field->crowded[k + 1] && field->crowded[k + SIDE] &&
           field->crowded[k + SIDE + 1];
}

static void trace(Buffer *out, const Field *field, int part)
{
    const Contour contour = {field->parts[part], allocate(2L * SAMPLES, sizeof *contour.links)};
    for (slong row = 0; row < CELLS; row++)
        for (slong k = row * SIDE; k < row * SIDE + CELLS; k++)
            if (!is_crowded_cell(field, k))
                link_cell(&contour, k);
    /* Open curves from their ends first, then the loops. */
    for (int loops = 0; loops < 2; loops++)
        for (slong edge = 0; edge < 2L * SAMPLES; edge++)
            if ((contour.links[edge][0] != 0) + (contour.links[edge][1] != 0) == 1 + loops)
                follow(out, &contour, edge);
    flint_free(contour.links);
}

static void shade(Buffer *out, const Field *field)
{
    for (slong row = 0; row < CELLS; row++) {
        for (slong first = 0, end = 0; first < CELLS; first = end + 1) {
            for (end = first; end < CELLS && is_crowded_cell(field, row * SIDE + end);)
                end++;
            if (end > first)
                buffer_format(out, "M%.1f %.1fh%gv%gh%gz", coordinate((double)first),
                              coordinate((double)row), (double)(end - first) * CELL, CELL,
                              (double)(first - end) * CELL);
        }
    }
}

void curves_trace(Curves *out, const PlottedRoot *roots, slong count, const double *direction)
{
    Field field = {
        roots, count, direction, {NEW(double, SAMPLES), NEW(double, SAMPLES)}, NEW(bool, SAMPLES)};
    parallel_for(SIDE, sample_row, &field);
    for (int part = 0; part < 2; part++) {
        buffer_truncate(out->curves + part, 0);
        trace(out->curves + part, &field, part);
        flint_free(field.parts[part]);
    }
    buffer_truncate(&out->crowded, 0);
    shade(&out->crowded, &field);
    flint_free(field.crowded);
}
