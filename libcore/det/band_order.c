#include "det/band.h"

typedef struct {
    slong *starts, *neighbours;
} Graph;

static Graph graph_new(const Matrix *a)
{
    const slong size = a->rows;
    Graph graph = {NEW(slong, size + 2), NULL};
    for (int pass = 0; pass < 2; pass++) {
        for (slong k = 0; k < a->count; k++) {
            const slong ends[] = {matrix_position(a, k) / size, matrix_position(a, k) % size};
            for (int side = 0; side < 2 && !elem_is_zero(a->ring, matrix_stored(a, k)); side++) {
                if (pass == 0)
                    graph.starts[ends[side] + 2]++;
                else
                    graph.neighbours[graph.starts[ends[side] + 1]++] = ends[!side];
            }
        }
        for (slong i = 2; i <= size + 1 && pass == 0; i++)
            graph.starts[i] += graph.starts[i - 1];
        if (pass == 0)
            graph.neighbours = NEW(slong, graph.starts[size + 1]);
    }
    return graph;
}

/* Lists the root's component breadth first from order[first] on, and gives its end. */
static slong search(slong *order, slong first, slong root, slong *marks, slong mark, Graph graph)
{
    slong end = first;
    marks[order[end++] = root] = mark;
    for (slong next = first; next < end; next++)
        for (slong e = graph.starts[order[next]]; e < graph.starts[order[next] + 1]; e++)
            if (marks[graph.neighbours[e]] != mark)
                marks[order[end++] = graph.neighbours[e]] = mark;
    return end;
}

void number_by_levels(slong *places, const Matrix *a)
{
    const Graph graph = graph_new(a);
    slong *order = NEW(slong, a->rows), *marks = NEW(slong, a->rows);
    /* The first search finds a vertex at one end, and the second starts there. */
    for (slong root = 0, first = 0; root < a->rows; root++) {
        if (marks[root] != 0)
            continue;
        const slong end = search(order, first, root, marks, 1, graph);
        first = search(order, first, order[end - 1], marks, 2, graph);
    }
    for (slong k = 0; k < a->rows; k++)
        places[order[k]] = k;
    flint_free(order);
    flint_free(marks);
    flint_free(graph.starts);
    flint_free(graph.neighbours);
}
