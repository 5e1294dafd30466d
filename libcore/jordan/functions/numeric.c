/*
 * Proved decimals. Scaling and squaring in balls settles most entries quickly. What it leaves is a
 * zero, a tie, or far smaller than its neighbours, and is settled from the spectral components.
 */
#include "jordan/balls.h"
#include "jordan/functions/decimals.h"
#include "value/convert.h"

#include <math.h>

/* The second attempt has so many times the bits of the first. */
enum { SECOND_ATTEMPT = 4 };
/* An exact power of this size takes about a second. */
static const double max_exact_bytes = 64e6;
/* Where the exact tests may miss a zero or a tie, it is given up at so many times the first bits.
 */
enum { MAX_REFINEMENT = 512 };

static slong first_precision(const Matrix *a, const Function *function, slong digits)
{
    return digits_to_bits(digits) + FLINT_BITS + (slong)matrix_max_bits(a) +
           (slong)elem_bits(function->ring, function->at);
}

/* For a negative power, `a` is the inverse. */
static void function_enclose(acb_ptr out, const Matrix *a, const Function *function,
                             slong precision)
{
    acb_t at;
    fmpz_t exponent;
    acb_init(at);
    fmpz_init(exponent);
    for (slong k = 0; k < a->count; k++)
        elem_enclose(out + k, a->ring, matrix_stored(a, k), precision);
    if (function->kind == FUNCTION_EXP) {
        elem_enclose(at, function->ring, function->at, precision);
        _acb_vec_scalar_mul(out, out, a->count, at, precision);
        balls_exp(out, out, a->rows, precision);
    } else {
        fmpz_abs(exponent, fmpq_numref(&function->number));
        balls_power(out, out, a->rows, exponent, precision);
    }
    acb_clear(at);
    fmpz_clear(exponent);
}

static void take_entry(Decimals *table, slong entry, const acb_t ball)
{
    decimals_take_ball(table, 2 * entry + RE, acb_realref(ball));
    decimals_take_ball(table, 2 * entry + IM, acb_imagref(ball));
}

static bool try_squaring(Decimals *table, const Matrix *a, const Function *function, Fault *fault)
{
    Matrix inverse = {0};
    const bool inverts = function->kind == FUNCTION_POWER && fmpq_sgn(&function->number) < 0;
    const bool done =
        !inverts || matrix_init_power(&inverse, a, &(fmpz){-1}, HUGE_VAL, NULL, fault);
    acb_ptr balls = _acb_vec_init(a->count);
    for (slong factor = 1; factor <= SECOND_ATTEMPT && done && !decimals_is_finished(table);
         factor *= SECOND_ATTEMPT) {
        function_enclose(balls, inverts ? &inverse : a, function,
                         factor * first_precision(a, function, table->digits));
        for (slong k = 0; k < a->count; k++)
            take_entry(table, k, balls + k);
    }
    _acb_vec_clear(balls, a->count);
    matrix_clear(&inverse);
    return done;
}

/* A power that is too long is left to the components. */
static void try_exact_power(Decimals *table, const Matrix *a, const fmpz_t exponent)
{
    Matrix power;
    Fault too_long;
    const bool known = matrix_init_power(&power, a, exponent, max_exact_bytes, NULL, &too_long);
    for (slong place = 0; place < 2 * a->count && known; place++)
        decimals_take_element(table, place, a->ring, matrix_stored(&power, place / 2));
    matrix_clear(&power);
}

/* Adds to weights[degree·j + t] the root's r^t, times the Taylor coefficient j, over the divisor.
 */
static void add_weights(acb_ptr weights, const ClosedForm *form, const Eigenvalue *eigenvalue,
                        slong precision)
{
    const Primary *primary = form->jordan->primaries.items + eigenvalue->primary;
    const bool power = form->function->kind == FUNCTION_POWER;
    /* Over a real field, the conjugate root takes the imaginary parts away again. */
    const bool cancels =
        ring_is_real(form->field) && !fmpz_is_zero(&eigenvalue->root->printed[IM].mantissa);
    acb_t root, at, taylor, term;
    acb_poly_t divisor;
    acb_struct *const all[] = {root, at, taylor, term, NULL};
    for (acb_struct *const *ball = all; *ball; ball++)
        acb_init(*ball);
    acb_poly_init(divisor);
    eigenvalue_enclose(root, eigenvalue, &form->jordan->roots, precision);
    elem_enclose(at, form->field, form->at, precision);
    if (power) {
        acb_pow(taylor, root, at, precision);
    } else {
        acb_mul(taylor, root, at, precision);
        acb_exp(taylor, taylor, precision);
    }
    poly_get_balls(divisor, &form->components[eigenvalue->primary].divisor, precision);
    acb_poly_evaluate(term, divisor, root, precision);
    acb_div(taylor, taylor, term, precision);
    for (slong j = 0; j < primary->blocks[0]; j++) {
        acb_set(term, taylor);
        for (slong t = 0; t < poly_degree(&primary->factor); t++, weights++) {
            arb_add(acb_realref(weights), acb_realref(weights), acb_realref(term), precision);
            if (!cancels)
                arb_add(acb_imagref(weights), acb_imagref(weights), acb_imagref(term), precision);
            acb_mul(term, term, root, precision);
        }
        acb_sub_ui(term, at, power ? (ulong)j : 0, precision);
        acb_mul(taylor, taylor, term, precision);
        acb_div_si(taylor, taylor, j + 1, precision);
        if (power)
            acb_div(taylor, taylor, root, precision);
    }
    for (acb_struct *const *ball = all; *ball; ball++)
        acb_clear(*ball);
    acb_poly_clear(divisor);
}

static void add_primary(acb_ptr sums, const Decimals *table, const ClosedForm *form, slong index,
                        slong precision)
{
    const Jordan *jordan = form->jordan;
    const Matrix *parts = &form->components[index].parts;
    acb_ptr weights = _acb_vec_init(parts->rows + 1), part = weights + parts->rows;
    for (slong k = 0; k < jordan->count; k++)
        if (jordan->eigenvalues[k].primary == index)
            add_weights(weights, form, jordan->eigenvalues + k, precision);
    for (slong entry = 0; entry < parts->columns; entry++) {
        const bool open = !table->settled[2 * entry + RE] || !table->settled[2 * entry + IM];
        for (slong k = 0; k < parts->rows && open; k++) {
            if (elem_is_zero(parts->ring, matrix_at(parts, k, entry)))
                continue;
            elem_enclose(part, parts->ring, matrix_at(parts, k, entry), precision);
            acb_addmul(sums + entry, part, weights + k, precision);
        }
    }
    _acb_vec_clear(weights, parts->rows + 1);
}

/* The limit of a Markov chain may be a tie. If the rest is too small to reach any other, its sign
 * decides. Two different such fractions differ by more than 1/(q^2·10^digits·2). */
static void break_tie(Decimals *table, slong place, const ClosedForm *form, const arb_t rest)
{
    Gaussian constant;
    fmpq_t nudge;
    elem_init(&ring_gaussians, &constant);
    fmpq_init(nudge);
    const fmpq *part = place % 2 == RE ? &constant.re : &constant.im;
    if (!table->settled[place] && !arb_contains_zero(rest) &&
        elem_convert(&ring_gaussians, &constant, form->field,
                     matrix_stored(&form->constant, place / 2)) &&
        !fmpq_is_zero(part)) {
        const slong bits =
            2 * (slong)fmpq_height_bits(part) + digits_to_bits(table->digits) + FLINT_BITS;
        fmpq_set_si(nudge, arf_sgn(arb_midref(rest)), 1);
        fmpq_div_2exp(nudge, nudge, (ulong)bits);
        fmpq_add(nudge, nudge, part);
        /* The ball is less than twice its midpoint, since it does not hold 0. */
        if (arf_cmpabs_2exp_si(arb_midref(rest), -bits) < 0) {
            fmpq_swap(place % 2 == RE ? &constant.re : &constant.im, nudge);
            decimals_take_element(table, place, &ring_gaussians, &constant);
        }
    }
    elem_clear(&ring_gaussians, &constant);
    fmpq_clear(nudge);
}

static void try_components(Decimals *table, const ClosedForm *form, slong precision)
{
    const slong count = table->size * table->size;
    acb_ptr rests = _acb_vec_init(count + 1), sum = rests + count;
    for (slong k = 0; k < form->jordan->primaries.count; k++)
        if (form->varies[k])
            add_primary(rests, table, form, k, precision);
    for (slong k = 0; k < count; k++) {
        elem_enclose(sum, form->field, matrix_stored(&form->constant, k), precision);
        acb_add(sum, sum, rests + k, precision);
        take_entry(table, k, sum);
        break_tie(table, 2 * k + RE, form, acb_realref(rests + k));
        break_tie(table, 2 * k + IM, form, acb_imagref(rests + k));
    }
    _acb_vec_clear(rests, count + 1);
}

static bool refine(Decimals *table, const ClosedForm *form, Fault *fault)
{
    const Jordan *jordan = form->jordan;
    const slong first = first_precision(jordan->a, form->function, table->digits);
    const bool ends = form->function->kind == FUNCTION_EXP && form->field->variables == 0;

    decimals_take_exact_parts(table, form);
    for (slong precision = first; !decimals_is_finished(table); precision *= 2) {
        if (!ends && precision > MAX_REFINEMENT * first)
            return FAIL(fault, FAULT_LIMIT,
                        "an entry cannot be told from 0 or from a rounding tie; leave out "
                        "--numeric for its formula");
        try_components(table, form, precision);
        if (!roots_require_sound(&jordan->roots, fault))
            return false;
    }
    return true;
}

static bool use_closed_form(Decimals *table, const Matrix *a, const Function *function,
                            const NumericRequest *request, Node *steps, Fault *fault)
{
    Jordan jordan;
    ClosedForm form;
    bool done = jordan_init(&jordan, a, request->method, request->variable, table->digits,
                            request->method == jordan_methods + JORDAN_AUTO ? NULL : steps, fault);
    if (done) {
        done =
            closed_form_init(&form, &jordan, function, steps, fault) && refine(table, &form, fault);
        Node *step = step_add(done ? steps : NULL, "sum",
                              "Add the terms, and evaluate with proved bounds on the error. Raise "
                              "the precision until all digits are certain. An entry whose terms "
                              "cancel exactly is 0.");
        closed_form_put_modes(step, "formula", &form, 0);
        if (jordan.count > jordan.primaries.count)
            eigenvalues_put(step, &jordan, NULL, false);
        closed_form_clear(&form);
    }
    jordan_clear(&jordan);
    return done;
}

bool numeric_function_put(Node *result, const Matrix *a, const Function *function,
                          const NumericRequest *request, Node *steps, Fault *fault)
{
    const bool integral = function_is_integer_power(function);
    const bool spectral = !integral && (steps || function->kind == FUNCTION_POWER ||
                                        request->method != jordan_methods + JORDAN_AUTO);
    Decimals table;
    decimals_init(&table, a->rows, request->digits);
    if (ring_is_real(a->ring) && (integral || function->kind == FUNCTION_EXP))
        decimals_make_real(&table);
    bool done = spectral || a->rows == 0 || try_squaring(&table, a, function, fault);
    if (done && integral && !decimals_is_finished(&table))
        try_exact_power(&table, a, fmpq_numref(&function->number));
    if (done && (spectral || !decimals_is_finished(&table)))
        done = use_closed_form(&table, a, function, request, steps, fault);
    else
        step_add(steps, "squaring",
                 "Square again and again, and multiply by A or its inverse at each 1 among the "
                 "binary digits of the exponent. Keep a proved bound on the error, so that all "
                 "digits are certain; a zero or a tie is settled by the exact power.");
    done = done && (!table.overflow || FAIL(fault, FAULT_LIMIT,
                                            "an entry is too large or too small to write as a "
                                            "decimal: its exponent has more than 18 digits"));
    if (done)
        decimals_put(result, "matrix", &table);
    decimals_clear(&table);
    return done;
}
