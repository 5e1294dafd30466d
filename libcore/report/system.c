/* The solutions of two equations. */
#include "systems/system.h"
#include "report/roots.h"

static void put_solutions(Node *result, const Solutions *solutions, const Ring *ring)
{
    Node *names = node_put_list(result, "variables"), *list = node_put_list(result, "solutions");
    node_put(names, NULL, NODE_MATH, ring->names[0]);
    node_put(names, NULL, NODE_MATH, ring->names[1]);
    for (const Solution *solution = solutions->items;
         solution < solutions->items + solutions->count; solution++) {
        Node *item = node_put_object(list, NULL);
        for (int axis = 0; axis < 2; axis++)
            root_put_parts(node_put_object(item, ring->names[axis]), solution->coordinates[axis]);
        node_put_count(item, "multiplicity", solution->multiplicity);
        node_put_flag(item, "real", solution->real);
    }
}

bool report_system(const Report *report, const Poly *pair, bool real_only)
{
    const Ring *ring;
    Symbolic *equations = system_equations_new(&ring, pair, report->variable);
    const SystemRequest request = {
        .digits = report->digits, .real_only = real_only, .steps = report->steps};
    Solutions solutions;
    const bool done = system_solve(&solutions, ring, equations, &request, report->fault);
    put_solutions(report->result, &solutions, ring);
    solutions_clear(&solutions);
    vector_free(ring, equations, 2);
    return done;
}
