/* The working of a linear system: Gauss and Jordan over a field, and the Smith form over a ring. */
#include "smith/linear.h"

static bool start(Node *steps, Matrix *a, const char *sentence, Fault *fault)
{
    if (!steps_require_room(steps, (double)a->rows * (double)a->columns, fault) ||
        !matrix_densify(a, fault))
        return false;
    node_put_matrix(step_add(steps, "start", "%s", sentence), "input", a);
    return true;
}

static bool work_out(SmithForm *out, const Matrix *a, SmithRequest request, Node *steps,
                     Fault *fault)
{
    request.by_hand = request.narrate = is_worked_by_hand(a);
    return smith_form_init(out, a, request, steps, fault);
}

/* Lists from 1 the columns below `width` that hold a pivot of the form, and the others. */
static void put_pivots(Node *step, const SmithForm *echelon, slong width)
{
    Node *pivots = node_put_list(step, "pivots"), *others = node_put_list(step, "free");
    for (slong j = 0, i = 0; j < width; j++) {
        const bool pivot =
            i < echelon->rank && !elem_is_zero(echelon->form.ring, matrix_at(&echelon->form, i, j));
        node_put_count(pivot ? pivots : others, NULL, j + 1);
        i += pivot;
    }
}

bool explain_row_echelon(Node *steps, Matrix *a, Fault *fault)
{
    SmithForm echelon = {0};
    const bool done =
        !steps ||
        (start(steps, a, "Reduce this matrix by row operations, column by column.", fault) &&
         work_out(&echelon, a, (SmithRequest){.hermite = true}, steps, fault));
    if (done && steps)
        put_pivots(step_add(steps, "pivots",
                            "Each pivot is 1 and alone in its column. There are %ld, and that is "
                            "the rank.",
                            echelon.rank),
                   &echelon, a->columns);
    smith_form_clear(&echelon);
    return done;
}

/* From any generators of the kernel to those of the answer. */
static bool explain_kernel(Node *steps, const Matrix *generators, const Matrix *kernel,
                           Fault *fault)
{
    Matrix dense;
    SmithForm hermite = {0};
    matrix_init_set(&dense, kernel);
    bool done = matrix_densify(&dense, fault);
    if (done && !matrix_equal(generators, &dense)) {
        Node *step =
            step_add(steps, "canonical",
                     "Row operations keep the span of these vectors. Bring them to Hermite "
                     "form, which depends on the kernel alone.");
        if (ring_is_domain(dense.ring) && is_worked_by_hand(generators))
            done = work_out(&hermite, generators, (SmithRequest){.hermite = true}, steps, fault);
        else
            node_put_matrix(step, "kernel", &dense);
    }
    smith_form_clear(&hermite);
    matrix_clear(&dense);
    return done;
}

static void explain_reduction(Node *steps, const Matrix *found, const Matrix *solution)
{
    if (solution->ring && !matrix_equal(found, solution))
        node_put_vector(step_add(steps, "reduce",
                                 "Any vector of the kernel may be added to a solution. Subtract "
                                 "multiples of its rows, to leave remainders at their pivots."),
                        "solution", solution->ring, solution->entries, solution->columns);
}

/* Makes `found` the solution whose free unknowns are 0, if there is one. */
static void read_solution(Matrix *found, Node *steps, const SmithForm *echelon)
{
    const Matrix *form = &echelon->form;
    const slong unknowns = form->columns - 1;
    matrix_init(found, form->ring, 1, unknowns);
    for (slong i = 0, j = 0; i < echelon->rank; i++) {
        while (elem_is_zero(form->ring, matrix_at(form, i, j)))
            j++;
        if (j == unknowns) {
            step_add(steps, "contradiction", "Row %ld says 0 = 1, so there is no solution.", i + 1);
            return;
        }
        elem_set(form->ring, matrix_stored(found, j), matrix_at(form, i, unknowns));
    }
    node_put_vector(step_add(steps, "solution", "%s",
                             echelon->rank == unknowns
                                 ? "Each row now gives one unknown."
                                 : "Set the free unknowns to 0. Each row then gives the unknown at "
                                   "its pivot."),
                    "solution", form->ring, found->entries, unknowns);
}

static bool explain_over_field(Node *steps, const Matrix *a, bool affine, const SolutionSet *answer,
                               Fault *fault)
{
    const slong unknowns = a->columns - affine;
    SmithForm echelon;
    Matrix left, basis, found = {0};
    if (!work_out(&echelon, a, (SmithRequest){.hermite = true}, steps, fault))
        return false;
    put_pivots(step_add(steps, "pivots", "An unknown is free if its column has no pivot."),
               &echelon, unknowns);
    if (affine)
        read_solution(&found, steps, &echelon);
    matrix_init_columns(&left, &echelon.form, NULL, unknowns);
    matrix_init_kernel(&basis, &left);
    if (basis.rows == 0)
        step_add(steps, "kernel", "No unknown is free, so only x = 0 solves Ax = 0.");
    else
        node_put_matrix(step_add(steps, "kernel",
                                 "For a basis of the solutions of Ax = 0, set each free unknown in "
                                 "turn to 1, and the other free ones to 0. Each row below is one."),
                        "basis", &basis);
    const bool done = explain_kernel(steps, &basis, &answer->kernel, fault);
    explain_reduction(steps, &found, &answer->solution);
    matrix_clear(&found);
    matrix_clear(&basis);
    matrix_clear(&left);
    smith_form_clear(&echelon);
    return done;
}

/* Solves S·y = U·b, and makes `found` the row x = V·y if that can be done. */
static void divide_by_diagonal(Matrix *found, Node *steps, const SmithForm *smith, const Matrix *a)
{
    const Ring *ring = a->ring;
    Matrix b, c, y;
    matrix_init_columns(&b, a, (slong[]){a->columns - 1}, 1);
    matrix_init_product(&c, &smith->left, &b);
    node_put_vector(
        step_add(steps, "side",
                 "With x = Vy, the system becomes Sy = Ub, where each equation has at most "
                 "one unknown."),
        "right_side", ring, c.entries, c.rows);
    matrix_init(&y, ring, a->columns - 1, 1);
    slong i = 0;
    while (i < c.rows &&
           (i < smith->rank ? elem_divide(ring, matrix_stored(&y, i), matrix_stored(&c, i),
                                          matrix_at(&smith->form, i, i))
                            : elem_is_zero(ring, matrix_stored(&c, i))))
        i++;
    if (i < c.rows) {
        Node *step = step_add(
            steps, "contradiction",
            i < smith->rank ? "In equation %ld the coefficient does not divide the right side, "
                              "so there is no solution in this ring."
                            : "Equation %ld has 0 on the left and not on the right, so there "
                              "is no solution.",
            i + 1);
        if (i < smith->rank)
            node_put_element(step, "coefficient", ring, matrix_at(&smith->form, i, i));
        node_put_element(step, "right_side", ring, matrix_stored(&c, i));
    } else {
        Node *step =
            step_add(steps, "solution",
                     "Divide each right side by its coefficient, set the other unknowns to "
                     "0, and go back by x = Vy.");
        node_put_vector(step, "y", ring, y.entries, y.rows);
        matrix_init_product(found, &smith->right, &y);
        *found = (Matrix){ring, 1, found->count, found->count, found->entries, NULL};
        node_put_vector(step, "solution", ring, found->entries, found->count);
    }
    matrix_clear(&b);
    matrix_clear(&c);
    matrix_clear(&y);
}

static void init_generators(Matrix *out, const SmithForm *smith)
{
    const Ring *ring = smith->form.ring;
    Matrix columns, row;
    matrix_init_transpose(&columns, &smith->right);
    matrix_init(out, ring, 0, columns.columns);
    for (slong j = ring_is_domain(ring) ? smith->rank : 0; j < columns.rows; j++) {
        matrix_init_select(&row, &columns, &j, 1, NULL, columns.columns);
        if (j < smith->rank) {
            fmpz_t factor;
            fmpz_init(factor);
            fmpz_divexact(factor, &ring->modulus, matrix_at(&smith->form, j, j));
            matrix_scale(&row, factor);
            fmpz_clear(factor);
        }
        if (!matrix_is_zero(&row))
            matrix_append_rows(out, &row);
        matrix_clear(&row);
    }
    matrix_clear(&columns);
}

static bool explain_over_ring(Node *steps, const Matrix *a, bool affine, const SolutionSet *answer,
                              Fault *fault)
{
    SmithForm smith;
    Matrix left, generators = {0}, found = {0};
    matrix_init_columns(&left, a, NULL, a->columns - affine);
    node_put_matrix(step_add(steps, "plan",
                             "Not every division is possible in this ring, so make the matrix A of "
                             "the coefficients diagonal by row and column operations."),
                    "matrix", &left);
    bool done = work_out(&smith, &left, (SmithRequest){.transform = true}, steps, fault);
    if (done) {
        Node *step = step_add(steps, "smith",
                              "This is the Smith form S = UAV. The row operations, done to an "
                              "identity matrix, give U; the column operations give V.");
        node_put_matrix(step, "left", &smith.left);
        node_put_matrix(step, "right", &smith.right);
        if (affine)
            divide_by_diagonal(&found, steps, &smith, a);
        init_generators(&generators, &smith);
    }
    if (done && generators.rows == 0)
        step_add(steps, "kernel", "Only y = 0 solves Sy = 0, so only x = 0 solves Ax = 0.");
    else if (done)
        node_put_matrix(
            step_add(steps, "kernel",
                     "Sy = 0 leaves an unknown free where S has a zero column%s. So the "
                     "kernel is spanned by those columns of V, here as rows.",
                     ring_is_domain(a->ring)
                         ? ""
                         : ", and any multiple of m/s where it has s, for the modulus m"),
            "basis", &generators);
    done = done && explain_kernel(steps, &generators, &answer->kernel, fault);
    explain_reduction(steps, &found, &answer->solution);
    matrix_clear(&found);
    matrix_clear(&generators);
    matrix_clear(&left);
    smith_form_clear(&smith);
    return done;
}

bool explain_solutions(Node *steps, Matrix *a, bool affine, const SolutionSet *solutions,
                       Fault *fault)
{
    return !steps ||
           (start(steps, a,
                  affine ? "Solve Ax = b, where b is the last column of this matrix and A the rest."
                         : "Find all x with Ax = 0, for this matrix A.",
                  fault) &&
            (a->ring->is_field ? explain_over_field : explain_over_ring)(steps, a, affine,
                                                                         solutions, fault));
}
