#include "filter/statement.h"

#include "filter/questions.h"
#include "jordan/functions/terms.h"
#include "quotients/quotient.h"
#include "value/term.h"

/* Nobody reads more than this, and it would bury the answer. */
enum { MAX_STATED_SIDE = 24, MAX_STATED_TERMS = 200, MAX_STATED_BITS = 40000 };

static Node *put_equation(Node *given, const char *left)
{
    Node *equation = node_put_object(given, NULL);
    node_put(equation, "left", NODE_MATH, left);
    return equation;
}

static void put_entries(Node *equation, const Problem *problem)
{
    const Bits bits = problem->bits;
    Matrix a;
    Fault fault;
    if (bits.words) {
        matrix_init(&a, &ring_integers, bits.rows, bits.columns);
        for (slong i = 0; i < a.rows; i++)
            for (slong j = 0; j < a.columns; j++)
                elem_set_si(a.ring, matrix_at(&a, i, j), bits_row(bits, i)[j / 64] >> j % 64 & 1);
    } else {
        matrix_init_set(&a, &problem->matrix);
    }
    if (matrix_densify(&a, &fault))
        node_put_matrix(equation, "right", &a);
    matrix_clear(&a);
}

static void put_matrix(Node *given, const Problem *problem)
{
    const Matrix *a = &problem->matrix;
    Node *equation = put_equation(given, "A");
    Buffer words = {0};
    const bool empty = a->rows == 0 || a->columns == 0;
    if (!empty && FLINT_MAX(a->rows, a->columns) <= MAX_STATED_SIDE &&
        (problem->bits.words || (double)a->count * matrix_max_bits(a) <= MAX_STATED_BITS))
        put_entries(equation, problem);
    if (node_find(equation, "right"))
        return;
    buffer_format(&words, "a %ld by %ld matrix%s", a->rows, a->columns,
                  empty ? "" : ", too long to show");
    node_put(equation, "right", NODE_TEXT, words.text);
    buffer_clear(&words);
}

static bool is_readable(const Poly *f)
{
    slong terms = 0;
    double bits = 0;
    for (slong k = 0; k < f->length && terms <= MAX_STATED_TERMS; k++) {
        if (elem_is_zero(f->ring, poly_at(f, k)))
            continue;
        terms++;
        bits += elem_bits(f->ring, poly_at(f, k));
    }
    return terms <= MAX_STATED_TERMS && bits <= MAX_STATED_BITS;
}

/* Where the denominator divides a power of 10. Gives whether it does. */
static bool write_as_decimal(Buffer *out, const fmpq_t value)
{
    enum { MAX_PLACES = 30 };
    fmpq_t scaled;
    slong places = 0;
    fmpq_init(scaled);
    for (fmpq_abs(scaled, value); !fmpz_is_one(fmpq_denref(scaled)) && places < MAX_PLACES;
         places++)
        fmpq_mul_ui(scaled, scaled, 10);
    const bool ends = places > 0 && fmpz_is_one(fmpq_denref(scaled));
    if (ends) {
        Buffer digits = {0};
        buffer_put_integer(&digits, fmpq_numref(scaled));
        const slong whole = FLINT_MAX(digits.length - places, 0);
        buffer_format(out, "%s%s%.*s.", fmpq_sgn(value) < 0 ? "-" : "", whole == 0 ? "0" : "",
                      (int)whole, digits.text);
        buffer_repeat(out, '0', places - (digits.length - whole));
        buffer_put(out, digits.text + whole);
        buffer_clear(&digits);
    }
    fmpq_clear(scaled);
    return ends;
}

typedef struct {
    const char *variable;
    bool inexact;   /* its coefficients were measured, so they are decimals */
    bool in_basis;  /* B0, B1, ... stand in place of the powers */
    bool canonical; /* no unknown is the main one */
} Spelling;

/* By falling powers, as people write it. Canonical text puts parameters first. */
static void write_polynomial(Buffer *out, const Poly *f, Spelling spelling)
{
    Buffer sum = {0};
    if (spelling.canonical) {
        poly_write(out, f, spelling.variable);
        return;
    }
    for (slong k = f->length - 1; k >= 0; k--) {
        Buffer coefficient = {0}, monomial = {0};
        if (elem_is_zero(f->ring, poly_at(f, k)))
            continue;
        if (!spelling.inexact || f->ring != &ring_rationals ||
            !write_as_decimal(&coefficient, poly_at(f, k)))
            elem_write(f->ring, &coefficient, poly_at(f, k));
        buffer_put(&monomial, "");
        if (spelling.in_basis)
            buffer_format(&monomial, "B%ld", k);
        else
            monomial_put_power(&monomial, spelling.variable, (ulong)k);
        sum_put_term(&sum, coefficient.text, monomial.text);
        buffer_clear(&coefficient);
        buffer_clear(&monomial);
    }
    buffer_put(out, sum.length > 0 ? sum.text : "0");
    buffer_clear(&sum);
}

/* Under `quotient`, the denominator follows the polynomial. */
static void put_polynomial(Node *equation, const char *key, const Poly *f, bool quotient,
                           Spelling spelling)
{
    Buffer text = {0};
    const bool readable = is_readable(f) && (!quotient || is_readable(f + DENOMINATOR));
    if (!readable) {
        buffer_format(&text, "%s of degree %ld, too long to show",
                      quotient ? "a quotient with a numerator" : "a polynomial", poly_degree(f));
    } else if (quotient) {
        for (int side = 0; side < 2; side++) {
            Buffer part = {0};
            write_polynomial(&part, f + side, spelling);
            buffer_put(&text, side == 0 ? "" : "/");
            operand_write(&text, part.text);
            buffer_clear(&part);
        }
    } else {
        write_polynomial(&text, f, spelling);
    }
    node_put(equation, key, readable ? NODE_MATH : NODE_TEXT, text.text);
    buffer_clear(&text);
}

static void put_polynomials(Node *given, const Job *job)
{
    const Problem *problem = &job->problem;
    const Settings *settings = job->settings;
    const Poly *polys = problem->polys;
    const char *variable = job_variable(job);
    const bool pairs = wants_pair(settings->tool->wanted),
               quotient = problem->is_quotient && !pairs;
    const Spelling spelling = {variable,
                               settings_value(settings, span_of("tolerance")) ||
                                   settings_value(settings, span_of("sweep")) ||
                                   settings_value(settings, span_of("precision")),
                               settings_value(settings, span_of("input-basis")) &&
                                   !problem->from_chebyshev,
                               settings->read.wanted == WANT_SYSTEM};
    const int count = quotient ? 1 : problem->poly_count;
    for (int k = 0; k < count; k++) {
        if (settings->read.wanted == WANT_SYSTEM) {
            Node *equation = node_put_object(given, NULL);
            put_polynomial(equation, "left", polys + k, false, spelling);
            node_put(equation, "right", NODE_MATH, "0");
            continue;
        }
        Buffer name = {0};
        if (count > 2)
            buffer_format(&name, "f%d(%s)", k + 1, variable);
        else
            buffer_format(&name, "%c(%s)", settings->tool->draws ? 'p' : "fg"[k], variable);
        Node *equation = put_equation(given, name.text);
        put_polynomial(equation, "right", polys + k, quotient, spelling);
        buffer_clear(&name);
    }
    if (count == 1 && settings->read.wanted == WANT_ONE_OR_PAIR)
        node_put(put_equation(given, "g"), "right", NODE_TEXT, "the derivative of f");
}

Node *statement_new_given(const Job *job)
{
    Node *given = node_new(NODE_LIST);
    if (job->settings->generated > 0)
        return given;
    if (wants_matrix(job->settings->tool->wanted))
        put_matrix(given, &job->problem);
    else
        put_polynomials(given, job);
    return given;
}

/* An expression that was typed is printed anew, since only canonical text can be typeset. */
static void put_value(Node *question, const Job *job, Span name, NodeKind kind)
{
    const char *typed = settings_value(job->settings, name);
    Matrix value = {0};
    Fault fault;
    if (typed && kind == NODE_MATH && read_expression(&value, typed, &job->problem.modulus, &fault))
        node_put_element(question, NULL, value.ring, value.entries);
    else if (typed)
        node_put(question, NULL, NODE_TEXT, typed);
    for (const Node *field = job->result->first; field && !typed; field = field->next)
        if (span_equal(name, span_of(field->key)))
            node_put(question, NULL, kind, field->text);
    matrix_clear(&value);
}

static void put_question(Node *question, const Job *job, char *sentence)
{
    NodeKind kind = NODE_TEXT;
    for (char *piece; (piece = strsep(&sentence, "$"));
         kind = kind == NODE_TEXT ? NODE_MATH : NODE_TEXT) {
        bool named = false;
        for (char *part; (part = strsep(&piece, "{}")); named = !named)
            if (named)
                put_value(question, job, span_of(part), kind);
            else if (*part)
                node_put(question, NULL, kind, part);
    }
}

static bool is_same(const Node *a, const Node *b)
{
    if (!a || !b || strcmp(a->text, b->text) != 0)
        return false;
    for (a = a->first, b = b->first; is_same(a, b); a = a->next)
        b = b->next;
    return !a && !b;
}

/* The first step need not pose the problem again. */
static void drop_restatement(Node *steps, const Node *given)
{
    Node *step = steps ? steps->first : NULL;
    if (!step || !is_same(node_find(step, "input"), node_find(given->first, "right")) ||
        !span_starts_with(span_of(node_find(step, "text")->text), "Find "))
        return;
    steps->first = step->next;
    steps->last = step->next ? steps->last : NULL;
    node_free(step);
}

static const char *matrix_symbol(const Job *job)
{
    const Settings *settings = job->settings;
    const Node *function = node_find(job->result, "function");
    const char *symbol = function ? function->text : question_asked(settings)->symbol;
    return symbol                                          ? symbol
           : settings_value(settings, span_of("adjugate")) ? "adj(A)"
           : settings_value(settings, span_of("inverse"))  ? "A^-1"
                                                           : NULL;
}

/* Under --characteristic the question is about x·I - A, wherever it names A. */
static void write_sentences(Buffer *out, const Job *job)
{
    Buffer plain = {0};
    const Node *variable = node_find(job->result, "variable");
    const bool shifted = settings_value(job->settings, span_of("characteristic")) && variable;
    question_write(shifted ? &plain : out, job->settings, job->problem.is_quotient);
    for (Span rest = span_of(shifted ? plain.text : ""); !span_is_empty(rest);) {
        char *const name = span_find(rest, "$A$");
        buffer_append(out, rest.start, (name ? name : rest.end) - rest.start);
        buffer_put(out, name ? "${variable}$I - $A$" : "");
        rest.start = name ? name + strlen("$A$") : rest.end;
    }
    buffer_clear(&plain);
}

/* Moves the matrix of an exercise to what is given. Gives the solution, which follows it. */
static Node *pose_exercise(Node *result, Node *given)
{
    Node *before = result->first;
    while (strcmp(before->next->key, "matrix") != 0)
        before = before->next;
    Node *matrix = before->next;
    before->next = matrix->next;
    matrix->next = NULL;
    node_attach(put_equation(given, "A"), "right", matrix);
    return before->next;
}

/* A typeset characteristic polynomial goes by falling powers too, from its `coefficients`. */
static void collect_powers(Node *result)
{
    const Node *coefficients = node_find(result, "coefficients"),
               *variable = node_find(result, "variable");
    Node *before = result->first;
    while (before->next && strcmp(before->next->key, "polynomial") != 0)
        before = before->next;
    if (!coefficients || !variable || !before->next)
        return;
    Buffer sum = {0}, monomial = {0};
    slong power = node_length(coefficients);
    for (const Node *coefficient = coefficients->first; coefficient;
         coefficient = coefficient->next) {
        buffer_truncate(&monomial, 0);
        monomial_put_power(&monomial, variable->text, (ulong)--power);
        if (strcmp(coefficient->text, "0") != 0)
            sum_put_term(&sum, coefficient->text, monomial.text);
    }
    Node holder = {0}, *old = before->next;
    node_put_buffer(&holder, "polynomial", &sum);
    before->next = holder.first;
    before->next->next = old->next;
    result->last = result->last == old ? before->next : result->last;
    node_free(old);
    buffer_clear(&monomial);
}

void statement_attach(const Job *job, Node *given)
{
    Buffer sentences = {0};
    Node *question = node_new(NODE_LIST), *answer = job->result;
    write_sentences(&sentences, job);
    put_question(question, job, sentences.text);
    buffer_clear(&sentences);
    drop_restatement(job->steps, given);
    if (job->settings->writer != &writer_text)
        collect_powers(job->result);
    if (job->settings->generated > 0)
        answer = pose_exercise(job->result, given);
    for (Node *field = answer->first; field; field = field->next)
        if (strcmp(field->key, "conditions") == 0)
            field->key = "stability_conditions";
    if (matrix_symbol(job))
        node_put(answer, "symbol", NODE_MATH, matrix_symbol(job));
    node_attach(job->result, "question", question);
    node_attach(job->result, "given", given);
}
