/* The list of modes, and its text. */
#include "jordan/functions/closed.h"

#include "jordan/functions/terms.h"
#include "jordan/parameters.h"
#include "value/convert.h"

static const char *text_of(const Buffer *buffer)
{
    return buffer->text ? buffer->text : "";
}

void mode_clear_texts(Mode *mode)
{
    buffer_clear(&mode->symbol);
    buffer_clear(&mode->divisor);
    buffer_clear(&mode->factor);
}

static bool have_same_texts(const Mode *a, const Mode *b)
{
    return strcmp(text_of(&a->factor), text_of(&b->factor)) == 0 &&
           strcmp(text_of(&a->symbol), text_of(&b->symbol)) == 0;
}

void closed_form_add(ClosedForm *form, const Mode *like, const Matrix *values, const void *scale)
{
    Mode *mode = form->modes + form->first;
    while (mode < form->modes + form->count && !have_same_texts(mode, like))
        mode++;
    if (mode == form->modes + form->count) {
        RESERVE(form->modes, form->capacity, form->count + 1);
        mode = form->modes + form->count++;
        *mode = (Mode){.real = like->real};
        buffer_put(&mode->symbol, text_of(&like->symbol));
        buffer_put(&mode->divisor, text_of(&like->divisor));
        buffer_put(&mode->factor, text_of(&like->factor));
        matrix_init(&mode->values, form->field, values->rows, values->columns);
    }
    for (slong k = 0; k < values->count; k++) {
        void *sum = matrix_stored(&mode->values, k);
        if (scale)
            elem_addmul(form->field, sum, matrix_stored(values, k), scale);
        else
            elem_add(form->field, sum, sum, matrix_stored(values, k));
    }
}

static void write_entry(Buffer *out, const Mode *mode, slong entry)
{
    Buffer coefficient = {0}, quotient = {0};
    Poly q;
    poly_init(&q, mode->values.ring);
    poly_resize(&q, mode->values.rows);
    for (slong k = 0; k < q.length; k++)
        elem_set(q.ring, poly_at(&q, k), matrix_at(&mode->values, k, entry));
    poly_trim(&q);
    sum_put_poly(&coefficient, &q, mode->symbol.text);
    if (q.length > 0 && mode->divisor.length > 0) {
        const bool plain = !strpbrk(coefficient.text, " /");
        buffer_put(&quotient, plain ? "" : "(");
        buffer_put(&quotient, coefficient.text);
        buffer_put(&quotient, plain ? "/" : ")/");
        operand_write(&quotient, mode->divisor.text);
    }
    if (q.length > 0)
        sum_put_term(out, quotient.text ? quotient.text : coefficient.text, mode->factor.text);
    buffer_clear(&coefficient);
    buffer_clear(&quotient);
    poly_clear(&q);
}

void closed_form_put_modes(Node *parent, const char *key, const ClosedForm *form, slong first)
{
    const slong size = form->jordan->a->rows;
    Node *rows = node_put(parent, key, NODE_MATRIX, "");
    for (slong i = 0; i < size && rows; i++) {
        Node *row = node_put_list(rows, NULL);
        for (slong j = 0; j < size; j++) {
            Buffer text = {0};
            for (slong k = first; k < form->count; k++)
                write_entry(&text, form->modes + k, i * size + j);
            buffer_put(&text, text.length == 0 ? "0" : "");
            node_put_buffer(row, NULL, &text);
        }
    }
}

static void show_plan(Node *steps, const Jordan *jordan, const Function *function)
{
    Node *step =
        step_add(steps, "minimal",
                 "Factor the characteristic polynomial det(%.40sI - A). Lower its exponents "
                 "as far as the product is still 0 at A: that is the minimal polynomial.",
                 jordan->variable);
    node_put_primaries(step, "characteristic_polynomial", jordan, false);
    node_put_primaries(step, "minimal_polynomial", jordan, true);
    step_add(
        steps, "plan",
        "The space is the sum of one part for each eigenvalue r. On that part N = A - r has "
        "N^s = 0, where s is the exponent of r in the minimal polynomial. With the projector E "
        "onto the part, %s So each eigenvalue gives s terms, and all these add up to the answer.",
        function->kind == FUNCTION_EXP
            ? "exp(tA)E = exp(rt)exp(tN)E = exp(rt)(E + tNE + t^2 N^2 E/2 + ...)."
            : "the binomial theorem gives A^n E = (r + N)^n E = r^n E + n r^(n-1) NE + "
              "n(n-1)/2 r^(n-2) N^2 E + ...");
}

/* The part of the eigenvalue 0 is N^n·E, which has vanished from the size of its block on. */
static bool find_start(ClosedForm *form, Fault *fault)
{
    const Primaries *primaries = &form->jordan->primaries;
    const Function *function = form->function;
    for (slong k = 0; k < primaries->count && function->kind == FUNCTION_POWER; k++)
        if (elem_is_zero(form->jordan->a->ring, poly_at(&primaries->items[k].factor, 0)))
            form->valid_from = primaries->items[k].blocks[0];
    return form->valid_from == 0 || !function->rational ||
           fmpq_cmp_si(&function->number, form->valid_from - 1) > 0 ||
           FAIL(fault, FAULT_DOMAIN,
                "the eigenvalue 0 has a block of size %ld, so the exponent must be above %ld",
                form->valid_from, form->valid_from - 1);
}

static bool require_free_names(const ClosedForm *form, Fault *fault)
{
    const Jordan *jordan = form->jordan;
    for (slong k = 0; k < jordan->count; k++)
        if (ring_variable_index(form->field, jordan->eigenvalues[k].name) >= 0)
            return FAIL(fault, FAULT_DOMAIN, "%s names an eigenvalue; give --at another name",
                        jordan->eigenvalues[k].name);
    return true;
}

static void move_values(Matrix *to, Matrix *from, bool keep)
{
    for (slong k = 0; k < from->count; k++) {
        elem_add(to->ring, matrix_stored(to, k), matrix_stored(to, k), matrix_stored(from, k));
        if (!keep)
            elem_set_si(from->ring, matrix_stored(from, k), 0);
    }
}

/* Only now that its term has been shown do the modes of a primary join the others. */
static void merge_primary(ClosedForm *form, slong index)
{
    Mode *const first = form->modes + form->first, *const end = form->modes + form->count;
    for (const Mode *mode = first; mode < end; mode++)
        form->varies[index] |= !mode_is_constant(mode) && !matrix_is_zero(&mode->values);
    for (Mode *mode = first; mode < end; mode++) {
        Mode *same = form->modes;
        while (!have_same_texts(same, mode))
            same++;
        if (!form->varies[index] && mode_is_constant(mode))
            move_values(&form->constant, &mode->values, true);
        if (same < mode)
            move_values(&same->values, &mode->values, false);
    }
    form->first = form->count;
}

static void add_identity(ClosedForm *form)
{
    Matrix identity;
    matrix_init_identity(&identity, form->field, form->jordan->a->rows);
    closed_form_add(
        form, &(Mode){.real = true},
        &(Matrix){form->field, 1, identity.count, identity.count, identity.entries, NULL}, NULL);
    matrix_clear(&identity);
}

static void assume_formula(ClosedForm *form)
{
    const Jordan *jordan = form->jordan;

    bool divides = false;
    assume_written(&form->assumptions, jordan->a->ring, jordan->a->entries, jordan->a->count);
    assume_written(&form->assumptions, form->field, form->at, 1);
    for (const Mode *mode = form->modes; mode < form->modes + form->count; mode++) {
        assume_written(&form->assumptions, form->field, mode->values.entries, mode->values.count);
        divides |= mode->divisor.length > 0;
    }
    /* A divisor is a product of differences of eigenvalues, whose formulas have conditions too. */
    if (divides)
        assume_all(&form->assumptions, &jordan->assumptions);
}

bool closed_form_init(ClosedForm *form, const Jordan *jordan, const Function *function, Node *steps,
                      Fault *fault)
{
    const Ring *field = jordan->a->ring;
    for (slong k = 0; k < function->ring->variables; k++)
        field = ring_fractions(ring_with_variable(field, function->ring->names[k]));
    *form = (ClosedForm){.jordan = jordan,
                         .function = function,
                         .field = field,
                         .varies = NEW(bool, jordan->primaries.count)};
    matrix_init(&form->constant, field, 1, jordan->a->count);
    elem_init(field, form->at);
    elem_convert(field, form->at, function->ring, function->at);
    assumptions_init(&form->assumptions, field);
    if (function->rational && fmpq_is_zero(&function->number)) {
        add_identity(form);
    } else {
        if (!find_start(form, fault) || !require_free_names(form, fault) ||
            !(form->components = components_new(jordan, fault)))
            return false;
        show_plan(steps, jordan, function);
        bool *added = NEW(bool, jordan->primaries.count);
        for (const Eigenvalue *eigenvalue = jordan->eigenvalues;
             eigenvalue < jordan->eigenvalues + jordan->count; eigenvalue++) {
            if (added[eigenvalue->primary])
                continue;
            component_show(steps, form, eigenvalue);
            closed_form_add_primary(form, eigenvalue->primary, steps);
            merge_primary(form, eigenvalue->primary);
            added[eigenvalue->primary] = true;
        }
        flint_free(added);
    }
    assume_formula(form);
    return true;
}

void closed_form_clear(ClosedForm *form)
{
    for (Mode *mode = form->modes; mode < form->modes + form->count; mode++) {
        matrix_clear(&mode->values);
        mode_clear_texts(mode);
    }
    flint_free(form->modes);
    flint_free(form->varies);
    matrix_clear(&form->constant);
    components_free(form->components, form->jordan);
    assumptions_clear(&form->assumptions);
    elem_clear(form->field, form->at);
}

bool closed_form_has_conditions(const ClosedForm *form)
{
    return form->assumptions.factors.count > 0 || ring_has_parameters(form->jordan->a->ring);
}

bool closed_form_put(Node *result, Jordan *jordan, const Function *function, Node *steps,
                     Fault *fault)
{
    ClosedForm form;
    /* The values, their text, and its copy on the way out. */
    if (!require_memory(3 * components_estimate(jordan, false), "the closed form", fault))
        return false;
    bool done = closed_form_init(&form, jordan, function, steps, fault);
    if (done) {
        if (function->kind == FUNCTION_POWER && function->name)
            node_put_count(result, "valid_from", form.valid_from);
        closed_form_put_modes(result, "matrix", &form, 0);
        const bool listed = form.assumptions.factors.count > 0;
        done = !closed_form_has_conditions(&form) ||
               (assumptions_put(step_add(listed ? steps : NULL, "assuming",
                                         "The answer depends continuously on the parameters, so "
                                         "the formula holds wherever it is defined: wherever none "
                                         "of these is 0."),
                                &form.assumptions, fault) &&
                assumptions_put(result, &form.assumptions, fault));
    }
    closed_form_clear(&form);
    return done;
}
