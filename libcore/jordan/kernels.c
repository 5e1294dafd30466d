/* The usual course's route: the kernels of the powers of A - λ, their dimensions, and the chains.
 */
#include "jordan/parameters.h"
#include "jordan/reduction.h"
#include "value/convert.h"

/* Beyond this degree nobody computes with a root by hand, and it is much slower than using f(A). */
enum { MAX_ROOT_DEGREE = 4 };

typedef struct {
    const Jordan *jordan;
    const Eigenvalue *eigenvalue;
    const Matrix *a; /* over the field in which the kernels are taken */
    Primary primary; /* over that field, with the blocks of the eigenvalue's own primary */
    Node *steps;
} Lesson;

static Node *show_start(const Lesson *lesson)
{
    const Primary *own = lesson->jordan->primaries.items + lesson->eigenvalue->primary;
    const slong degree = poly_degree(&lesson->primary.factor);
    Node *step;
    if (degree > 1)
        step = step_add(lesson->steps, "shift",
                        "The %ld roots of this factor f have the same blocks, so treat them "
                        "together: let N be f(A). Each root has a share of 1/%ld in every "
                        "dimension below.",
                        degree, degree);
    else if (*lesson->eigenvalue->name)
        step =
            step_add(lesson->steps, "shift",
                     "Let N be A minus %s on the diagonal, and simplify powers of %s by its "
                     "polynomial. That is all we use of %s, so the working serves for the other "
                     "roots too.",
                     lesson->eigenvalue->name, lesson->eigenvalue->name, lesson->eigenvalue->name);
    else if (own->multiplicity == 1)
        step = step_add(lesson->steps, "shift",
                        "Let N be A minus this eigenvalue on the diagonal. The eigenvalue is "
                        "simple, so it has one block of size 1, and needs just an eigenvector.");
    else
        step = step_add(lesson->steps, "shift",
                        "Let N be A minus this eigenvalue on the diagonal. The kernels of its "
                        "powers grow until their dimension is the multiplicity, %ld.",
                        own->multiplicity);
    if (degree == 1)
        eigenvalue_put_value(step, "eigenvalue", lesson->jordan, lesson->eigenvalue);
    if (*lesson->eigenvalue->name)
        node_put_poly(step, "polynomial", &own->factor, lesson->jordan->variable);
    return step;
}

static void show_kernel(const Lesson *lesson, const Matrix *power, const Matrix *basis, slong k)
{
    if (!lesson->steps)
        return;
    Matrix reduced;
    Node *step =
        k == 1
            ? step_add(lesson->steps, "kernel",
                       "Solve Nv = 0 by reducing the rows, one operation after another. Each "
                       "column without a pivot is a free unknown, and gives one column of the "
                       "basis. So the kernel has dimension %ld.",
                       basis->rows)
            : step_add(lesson->steps, "kernel",
                       "In the same way, the kernel of N^%ld has dimension %ld.", k, basis->rows);
    if (k > 1)
        node_put_matrix(step, "power", power);
    node_put_reduction(step, power);
    matrix_init_set(&reduced, power);
    matrix_reduce(&reduced, NULL);
    node_put_matrix(step, "reduced", &reduced);
    node_put_columns(step, "basis", basis);
    matrix_clear(&reduced);
}

static void show_blocks(const Lesson *lesson, const slong *dimensions)
{
    const Primary *primary = &lesson->primary;
    Node *step = step_add(lesson->steps, "blocks",
                          "From one power to the next, the dimension grows by the number of blocks "
                          "that are at least that long. %s",
                          primary->blocks[0] == 1 ? "It is complete at once, so all have size 1."
                                                  : "That gives their sizes.");
    Node *rows = node_put_list(step, "dimensions");
    for (slong k = 1; k <= primary->blocks[0]; k++) {
        Node *row = node_put_object(rows, NULL);
        node_put_count(row, "power", k);
        node_put_count(row, "dimension", dimensions[k]);
        node_put_count(row, "growth", dimensions[k] - dimensions[k - 1]);
    }
    Node *sizes = node_put_list(step, "blocks");
    for (slong k = 0; k < primary->block_count; k++)
        node_put_count(sizes, NULL, primary->blocks[k]);
}

static void find_blocks(Lesson *lesson)
{
    Primary *primary = &lesson->primary;
    const slong degree = poly_degree(&primary->factor);
    slong *dimensions = NEW(slong, primary->multiplicity + 1);
    Matrix step, power, basis;
    matrix_init_evaluate(&step, &primary->factor, lesson->a);
    matrix_init_set(&power, &step);
    node_put_matrix(show_start(lesson), "shifted", &step);
    for (slong k = 1; dimensions[k - 1] < primary->multiplicity; k++) {
        if (k > 1)
            matrix_multiply(&power, &step);
        matrix_init_primitive_kernel(&basis, &power, &lesson->jordan->assumptions);
        show_kernel(lesson, &power, &basis, k);
        dimensions[k] = basis.rows / degree;
        for (slong i = 0; i < dimensions[k] - dimensions[k - 1]; i++)
            primary->blocks[i]++;
        matrix_clear(&basis);
    }
    primary->block_count = dimensions[1];
    if (primary->multiplicity > 1)
        show_blocks(lesson, dimensions);
    matrix_clear(&step);
    matrix_clear(&power);
    flint_free(dimensions);
}

static void show_heads(const Lesson *lesson, const Matrix *heads)
{
    const Primary *primary = &lesson->primary;
    for (slong k = 0; k < primary->block_count && lesson->steps &&
                      (primary->blocks[0] > 1 || poly_degree(&primary->factor) > 1);
         k++) {
        const slong size = primary->blocks[k];
        const Matrix head = matrix_row(heads, k);
        char power[24] = "N";
        if (size > 2)
            snprintf(power, sizeof power, "N^%ld ", size - 1);
        Node *step;
        if (size == 1)
            step = step_add(lesson->steps, "head",
                            "For a block of size 1, take a vector v in the kernel of N that is %s.",
                            k == 0 ? "not 0" : "independent of the ends of the chains so far");
        else
            step = step_add(lesson->steps, "head",
                            "For a block of size %ld, take a vector v in the kernel of N^%ld for "
                            "which %sv, the end of its chain, is %s.",
                            size, size, power,
                            k == 0 ? "not 0" : "independent of the ends of the chains so far");
        node_put_columns(step, "vector", &head);
    }
}

static void init_heads(Matrix *heads, const Jordan *jordan, const Matrix *a, const Primary *primary)
{
    if (a->ring->kind == RING_SYMBOLIC)
        generators_init_generic(heads, jordan, primary);
    else
        generators_init_by_kernels(heads, a, primary);
    matrix_make_rows_primitive(heads);
}

static void teach(Jordan *jordan, const Eigenvalue *eigenvalue, Node *steps)
{
    const slong index = eigenvalue->primary;
    Primary *primary = jordan->primaries.items + index;
    const slong degree = poly_degree(&primary->factor);
    const bool extends = degree > 1 && degree <= MAX_ROOT_DEGREE && jordan->a->ring->variables == 0;
    Lesson lesson = {jordan, eigenvalue, jordan->a, *primary, steps};
    Matrix extended;
    Poly root;
    if (extends) {
        matrix_init_convert(&extended, ring_extension(&primary->factor, eigenvalue->name),
                            jordan->a);
        lesson.a = &extended;
        poly_init(&root, jordan->a->ring);
        poly_set_root(&root, &primary->factor);
        poly_init(&lesson.primary.factor, extended.ring);
        poly_set_linear(&lesson.primary.factor, &root);
    }
    find_blocks(&lesson);
    primary->block_count = lesson.primary.block_count;
    init_heads(jordan->generators + index, jordan, jordan->a, primary);
    if (extends)
        init_heads(jordan->heads + index, jordan, lesson.a, &lesson.primary);
    show_heads(&lesson, (extends ? jordan->heads : jordan->generators) + index);
    if (extends) {
        POLYS_CLEAR(&root, &lesson.primary.factor);
        matrix_clear(&extended);
    }
}

void jordan_finish_by_kernels(Jordan *jordan, Node *steps)
{
    jordan->generators = NEW(Matrix, jordan->primaries.count);
    jordan->heads = NEW(Matrix, jordan->primaries.count);
    for (slong k = 0; k < jordan->count; k++)
        if (!jordan->generators[jordan->eigenvalues[k].primary].ring)
            teach(jordan, jordan->eigenvalues + k, steps);
}
