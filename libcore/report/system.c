/* The solutions of two equations. */
#include "report/roots.h"

static void put_solutions(Node *result, const Solutions *solutions, const System *system)
{
    Node *names = node_put_list(result, "variables"), *list = node_put_list(result, "solutions");
    node_put(names, NULL, NODE_MATH, system->names[0]);
    node_put(names, NULL, NODE_MATH, system->names[1]);
    for (const Solution *solution = solutions->items;
         solution < solutions->items + solutions->count; solution++) {
        Node *item = node_put_object(list, NULL);
        for (int axis = 0; axis < 2; axis++)
            root_put_parts(node_put_object(item, system->names[axis]), solution->coordinates[axis]);
        node_put_count(item, "multiplicity", solution->multiplicity);
        node_put_flag(item, "real", solution->real);
    }
}

bool report_system(const Report *report, const System *system, bool real_only)
{
    const SystemRequest request = {
        .digits = report->digits, .real_only = real_only, .steps = report->steps};
    Solutions solutions;
    const bool done = system_solve(&solutions, system, &request, report->fault);
    put_solutions(report->result, &solutions, system);
    solutions_clear(&solutions);
    return done;
}
