/* The generic answers, against those for all small values of the parameters a and b. */
#include "read/read.h"
#include "smith/linear.h"
#include "smith_tests.h"

/* The conditions of such small entries are zero at many of these values. */
enum { VALUE_RANGE = 2 };

typedef struct {
    const Ring *ring; /* in which the values lie after the substitution */
    slong a, b;
} Point;

/* Through the text, which shares nothing with the code under test. */
static bool substitute(void *out, Point point, const Ring *ring, const void *value)
{
    Buffer generic = {0}, text = {0};
    Matrix read;
    elem_write(ring, &generic, value);
    for (const char *p = generic.text; *p; p++) {
        if (*p == 'a' || *p == 'b')
            buffer_format(&text, "(%ld)", *p == 'a' ? point.a : point.b);
        else
            buffer_put_char(&text, *p);
    }
    const bool defined = read_expression(&read, text.text, &ring->modulus, &fault) &&
                         elem_convert(point.ring, out, read.ring, read.entries);
    matrix_clear(&read);
    buffer_clear(&generic);
    buffer_clear(&text);
    return defined;
}

static void init_special(Matrix *out, Point point, const Matrix *a)
{
    matrix_init(out, point.ring, a->rows, a->columns);
    for (slong k = 0; k < a->count; k++)
        CHECK(substitute(matrix_stored(out, matrix_position(a, k)), point, a->ring,
                         matrix_stored(a, k)));
}

static bool specialises_to(Matrix *expected, Point point, const Matrix *generic)
{
    Matrix special;
    init_special(&special, point, generic);
    const bool same = matrix_densify(expected, &fault) && matrix_equal(&special, expected);
    matrix_clear(&special);
    return same;
}

static bool is_allowed(Point point, const Assumptions *list)
{
    Element value;
    bool allowed = true;
    elem_init(point.ring, value);
    for (slong k = 0; k < list->factors.count; k++)
        allowed &= substitute(value, point, list->factors.ring, list->factors.items[k].value) &&
                   !elem_is_zero(point.ring, value);
    elem_clear(point.ring, value);
    return allowed;
}

typedef enum { INVARIANTS, HERMITE, TRANSFORMS, SOLUTIONS, ECHELON } Question;

typedef struct {
    SmithForm smith;
    SolutionSet solutions;
    RowEchelon echelon;
} Answer;

static void answer_init(Answer *out, Question question, const Matrix *a)
{
    const SmithRequest request = {.transform = question == TRANSFORMS,
                                  .hermite = question == HERMITE};
    *out = (Answer){0};
    CHECK(question == ECHELON     ? row_echelon_init(&out->echelon, a, &fault)
          : question == SOLUTIONS ? solution_set_init(&out->solutions, a, true, &fault)
                                  : smith_form_init(&out->smith, a, request, NULL, &fault));
}

static void answer_clear(Answer *answer)
{
    smith_form_clear(&answer->smith);
    solution_set_clear(&answer->solutions);
    row_echelon_clear(&answer->echelon);
}

static bool cover_answer(Cover cover, const Answer *answer, Question question, const Matrix *a)
{
    return question == ECHELON      ? cover_row_echelon(cover, &answer->echelon, a)
           : question == SOLUTIONS  ? cover_solutions(cover, &answer->solutions, a, true)
           : question == INVARIANTS ? cover_form(cover, &(SmithForm){0}, a, false)
                                    : cover_form(cover, &answer->smith, a, question == HERMITE);
}

static void check_point(Point point, const Answer *generic, Question question, const Matrix *a)
{
    Matrix special;
    Answer claimed = {0}, found;
    init_special(&special, point, a);
    answer_init(&found, question, &special);
    if (question == ECHELON) {
        CHECK(specialises_to(&found.echelon.form, point, &generic->echelon.form));
    } else if (question == SOLUTIONS) {
        init_special(&claimed.solutions.kernel, point, &generic->solutions.kernel);
        claimed.solutions.in_fractions = generic->solutions.in_fractions;
        if (generic->solutions.solution.ring)
            init_special(&claimed.solutions.solution, point, &generic->solutions.solution);
        CHECK(solution_set_verify(&claimed.solutions, &special, true, &fault));
    } else {
        CHECK(specialises_to(&found.smith.form, point, &generic->smith.form));
    }
    if (question == TRANSFORMS) {
        claimed.smith.rank = generic->smith.rank;
        init_special(&claimed.smith.form, point, &generic->smith.form);
        init_special(&claimed.smith.left, point, &generic->smith.left);
        init_special(&claimed.smith.right, point, &generic->smith.right);
        CHECK(smith_form_verify(&claimed.smith, &special, false, &fault));
    }
    answer_clear(&claimed);
    answer_clear(&found);
    matrix_clear(&special);
}

static void check_question(Question question, const Matrix *a, const Ring *special_ring)
{
    Answer generic;
    Assumptions list;
    answer_init(&generic, question, a);
    if (question == INVARIANTS) {
        Invariants by_minors, by_pivots;
        invariants_init_diagonal(&by_pivots, &generic.smith.form);
        CHECK(invariants_init(&by_minors, a, &fault) && invariants_equal(&by_minors, &by_pivots));
        invariants_clear(&by_minors);
        invariants_clear(&by_pivots);
    }
    assumptions_init(&list, ring_scalars(a->ring));
    CHECK(cover_answer((Cover){&list, true, &fault}, &generic, question, a));
    CHECK(cover_answer((Cover){&list, false, &fault}, &generic, question, a));
    for (Point point = {special_ring, -VALUE_RANGE, 0}; point.a <= VALUE_RANGE; point.a++)
        for (point.b = -VALUE_RANGE; point.b <= VALUE_RANGE; point.b++)
            if (is_allowed(point, &list))
                check_point(point, &generic, question, a);
    assumptions_clear(&list);
    answer_clear(&generic);
}

void special_values(Random *random)
{
    static const char *const entries[] = {"0",     "0",     "1",       "a",       "b",
                                          "a - b", "a + 1", "a*b - 1", "1/a",     "x",
                                          "x - a", "x - b", "a*x + 1", "x^2 - a", "x - 1"};
    enum { WITHOUT_X = 9, ALL = sizeof entries / sizeof *entries };
    for (int round = 0; round < 40; round++) {
        const bool with_x = round % 2;
        const Ring *constants = round % 5 ? &ring_rationals : ring_modulo("3");
        const Ring *field = ring_symbolic(constants, (const char *[]){"a", "b"}, 2, true);
        Matrix a;
        matrix_init(&a, with_x ? ring_univariate(field, "x") : field, random_between(random, 1, 3),
                    random_between(random, 2, with_x ? 3 : 4));
        for (slong k = 0; k < a.count; k++)
            parse_element(matrix_stored(&a, k), a.ring,
                          entries[random_between(random, 0, (with_x ? ALL : WITHOUT_X) - 1)]);
        for (Question question = 0; question <= (with_x ? SOLUTIONS : ECHELON); question++)
            check_question(question, &a, with_x ? ring_univariate(constants, "x") : constants);
        matrix_clear(&a);
    }
}
