#include "jordan/report.h"

#include "jordan/blocks.h"
#include "jordan/functions/components.h"
#include "jordan/parameters.h"

#include <math.h>

/* Up to this size a working may be followed by hand; an exercise is the best of so many draws. */
enum { MAX_HAND_SIZE = 6, HAND_DRAWS = 24 };
/* Nobody works with longer entries by hand, and a person's pivots would make them swell. */
enum { MAX_HAND_BITS = 32 };

static bool put_eigenvalues(Node *result, Jordan *jordan, const JordanRequest *request,
                            Fault *fault)
{
    char **formulas = request->radicals ? NEW(char *, jordan->count) : NULL;
    const bool done = !formulas || eigenvalues_find_formulas(formulas, jordan, fault);
    eigenvalues_put(result, jordan, formulas, !request->function);
    for (slong k = 0; k < jordan->count && formulas; k++)
        flint_free(formulas[k]);
    flint_free(formulas);
    return done;
}

static void put_structure(Node *result, const Jordan *jordan)
{
    const Primaries *primaries = &jordan->primaries;
    Poly factor;
    bool diagonalizable = true;
    poly_init(&factor, jordan->a->ring);
    for (slong k = 0; k < primaries->count; k++)
        diagonalizable &= primaries->items[k].blocks[0] == 1;
    node_put_flag(result, "diagonalizable", diagonalizable);
    primaries_invariant_factor(&factor, primaries, 0);
    node_put_poly(result, "minimal_polynomial", &factor, jordan->variable);
    Node *list = node_put_list(result, "invariant_factors");
    for (slong k = primaries_most_blocks(primaries) - 1; k >= 0; k--) {
        primaries_invariant_factor(&factor, primaries, k);
        node_put_poly(list, NULL, &factor, jordan->variable);
    }
    poly_clear(&factor);
}

/* Decimals are checked against the bases of the table's methods, so they keep to those. */
static bool is_worked_by_hand(const Matrix *a, const JordanRequest *request)
{
    const FormRequest *form = &request->form;
    const bool free =
        !form->transform || (request->for_people && !form->numeric && form->kind != FORM_REAL);
    return free && a->rows <= MAX_HAND_SIZE && a->ring->variables == 0 &&
           matrix_max_bits(a) <= MAX_HAND_BITS &&
           (request->method == jordan_methods + JORDAN_AUTO ||
            request->method == jordan_methods + JORDAN_SMITH);
}

/* A function needs only the minimal polynomial, so the blocks are worked only by a named method. */
static bool analyse(Jordan *jordan, const Matrix *a, const JordanRequest *request, Node *steps,
                    Fault *fault)
{
    const bool quiet = request->function && request->method == jordan_methods + JORDAN_AUTO;
    const bool by_hand = steps && !quiet && is_worked_by_hand(a, request);
    return jordan_init(jordan, a, by_hand ? &jordan_by_hand : request->method, request->variable,
                       request->form.digits, quiet ? NULL : steps, fault) &&
           (!request->verify || request->function || jordan_verify(jordan, &request->form, fault));
}

static bool report_form(Node *result, const Matrix *a, const JordanRequest *request, Node *steps,
                        Fault *fault)
{
    const bool homotopy = request->method == jordan_methods + JORDAN_HOMOTOPY;
    Jordan jordan;
    if (homotopy && !homotopy_require_symmetric(a, fault))
        return false;
    node_put_matrix(step_add(steps, "start", "Find the canonical form of this matrix A."), "input",
                    a);
    bool done = analyse(&jordan, a, request, steps, fault);
    if (done) {
        put_structure(result, &jordan);
        done = put_eigenvalues(result, &jordan, request, fault);
        jordan_assume_form(&jordan, &request->form);
    }
    done = done && form_put(result, &jordan, &request->form, homotopy ? NULL : steps, fault) &&
           jordan_put_assumptions(result, &jordan, steps, fault) &&
           (!homotopy || homotopy_put(request->homotopy_transform ? result : NULL, &jordan,
                                      request->form.digits, steps, fault));
    jordan_clear(&jordan);
    return done;
}

static bool report_closed_form(Node *result, const Matrix *a, const JordanRequest *request,
                               Node *steps, Fault *fault)
{
    Jordan jordan;
    const bool done = analyse(&jordan, a, request, steps, fault) &&
                      put_eigenvalues(result, &jordan, request, fault) &&
                      closed_form_put(result, &jordan, request->function, steps, fault);
    jordan_clear(&jordan);
    return done;
}

static void put_function(Node *result, const Function *function)
{
    Buffer text = {0};
    function_write(&text, function);
    node_put_buffer(result, "function", &text);
}

bool jordan_report(Node *result, const Matrix *a, const JordanRequest *request, Node *steps,
                   Fault *fault)
{
    const Function *function = request->function;
    if (!function)
        return report_form(result, a, request, steps, fault);
    put_function(result, function);
    function_show_start(steps, function, a);
    if (request->form.numeric)
        return numeric_function_put(
            result, a, function,
            &(NumericRequest){request->method, request->variable, request->form.digits}, steps,
            fault);
    if (function_is_integer_power(function))
        return integer_power_put(result, a, fmpq_numref(&function->number), steps, fault);
    return report_closed_form(result, a, request, steps, fault);
}

/* The worst of the rational entries. A fraction is much more work than an integer of its size. */
static double effort_of(const Matrix *a)
{
    double most = 0;
    for (slong k = 0; k < a->count; k++) {
        const fmpq *entry = matrix_stored(a, k);
        most =
            fmax(most, fabs(fmpz_get_d(fmpq_numref(entry))) + 4 * fmpz_get_d(fmpq_denref(entry)));
    }
    return most;
}

static double effort_of_kernels(const Jordan *jordan)
{
    BlockForm blocks;
    Matrix p, inverse;
    double most = 0;
    for (slong k = 0; k < jordan->primaries.count; k++) {
        const Primary *primary = jordan->primaries.items + k;
        Matrix *powers = matrix_powers_new(&primary->factor, jordan->a, primary->blocks[0]);
        for (slong j = 1; j <= primary->blocks[0]; j++) {
            most = fmax(most, effort_of(powers + j));
            matrix_reduce(powers + j, NULL);
            most = fmax(most, effort_of(powers + j));
        }
        matrix_powers_free(powers, primary->blocks[0]);
    }
    block_form_init(&blocks, jordan, &(FormRequest){.transform = true});
    block_form_init_in_field(&p, &blocks, block_transform_entry);
    matrix_init_inverse(&inverse, &p);
    most = fmax(most, fmax(effort_of(&p), effort_of(&inverse)));
    block_form_clear(&blocks);
    matrix_clear(&p);
    matrix_clear(&inverse);
    return most;
}

/* The hardest number in the working. */
static bool find_effort(double *effort, const Matrix *a, const JordanRequest *request, Fault *fault)
{
    Jordan jordan;
    Component *components = NULL;
    const bool done = jordan_init(&jordan, a, request->method, request->variable,
                                  request->form.digits, NULL, fault) &&
                      (!request->function || (components = components_new(&jordan, fault)));
    *effort = effort_of(a);
    if (done && request->method == jordan_methods + JORDAN_KERNELS)
        *effort = fmax(*effort, effort_of_kernels(&jordan));
    for (slong k = 0; k < jordan.primaries.count && components; k++)
        *effort = fmax(
            *effort, fmax(effort_of(&components[k].parts), effort_of(&components[k].polynomials)));
    components_free(components, &jordan);
    jordan_clear(&jordan);
    return done;
}

/* Leaves the generator where it draws the exercise with the smallest working. Its blocks are those
 * of the first draw, since the best of all would always be a single one. */
static bool find_easiest(Random *random, const BlockList *blocks, const JordanRequest *request,
                         Fault *fault)
{
    Random next = *random;
    double least = HUGE_VAL, effort = 0;
    bool done = true;
    for (int draw = 0; draw < HAND_DRAWS && done; draw++) {
        const Random start = next;
        Matrix a, p, j;
        exercise_init(&a, &p, &j, blocks, request->form.lower, &next);
        done = find_effort(&effort, &a, request, fault);
        *random = effort < least ? start : *random;
        least = fmin(least, effort);
        matrix_clear(&a);
        matrix_clear(&p);
        matrix_clear(&j);
    }
    return done;
}

static bool put_solution(Node *solution, const Matrix *a, const Matrix *p, const Matrix *j,
                         const JordanRequest *request, Node *steps, Fault *fault)
{
    FormRequest form = request->form;
    Jordan jordan;
    form.transform = true;
    const bool done =
        analyse(&jordan, a, request, steps, fault) &&
        put_eigenvalues(solution, &jordan, request, fault) &&
        ((p && !steps) || form_put(p ? NULL : solution, &jordan, &form, steps, fault));
    if (p) {
        node_put_matrix(solution, "matrix", j);
        node_put_matrix(solution, "transform", p);
    }
    jordan_clear(&jordan);
    return done;
}

bool exercise_report(Node *result, const ExerciseRequest *exercise, const JordanRequest *request,
                     Random *random, Node *steps, Fault *fault)
{
    const bool kernels = request->method == jordan_methods + JORDAN_KERNELS,
               picks = (kernels || request->function) && exercise->size <= MAX_HAND_SIZE;
    BlockList drawn = {0};
    Matrix a, p, j;
    if (!exercise->blocks)
        block_list_init_random(&drawn, exercise->size, random);
    if (!exercise->blocks && picks)
        block_list_draw_together(&drawn);
    const BlockList *blocks = exercise->blocks ? exercise->blocks : &drawn;
    bool done = !picks || find_easiest(random, blocks, request, fault);
    exercise_init(&a, &p, &j, blocks, request->form.lower, random);
    if (request->function)
        put_function(result, request->function);
    node_put_matrix(result, "matrix", &a);
    /* A worksheet shows the P of its working. JSON keeps the one that made A, as was released. */
    Node *solution = node_put_object(result, "solution");
    if (request->function)
        done = done && report_closed_form(solution, &a, request, steps, fault);
    else
        done = done &&
               put_solution(solution, &a, kernels || (steps && request->for_people) ? NULL : &p, &j,
                            request, steps, fault);
    block_list_clear(&drawn);
    matrix_clear(&a);
    matrix_clear(&p);
    matrix_clear(&j);
    return done;
}
