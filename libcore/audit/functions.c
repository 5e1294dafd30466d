/* Integer powers by Cayley and Hamilton, decimals by another splitting, and closed forms' fields.
 */
#include "audit/functions.h"

#include "audit/formulas.h"
#include "det/generic.h"
#include "jordan/balls.h"
#include "jordan/functions/decimals.h"
#include "jordan/parameters.h"
#include "value/image.h"

#include <math.h>

typedef struct {
    const Matrix *a, *power;
    const fmpz *exponent;
    Fault *fault;
} PowerClaim;

/* A^n is the remainder of x^n by the characteristic polynomial, at A. */
static bool is_power(const PowerClaim *claim)
{
    const Matrix *a = claim->a;
    Poly charpoly, rest;
    Matrix expected, identity;
    fmpz_t size;
    fmpz_init(size);
    fmpz_abs(size, claim->exponent);
    POLYS_INIT(a->ring, &charpoly, &rest);
    bool held = charpoly_auto(&charpoly, a, "", NULL, claim->fault);
    poly_set_term(&rest, 1, 0);
    for (slong bit = (slong)fmpz_bits(size) - 1; bit >= 0 && held; bit--) {
        poly_mul(&rest, &rest, &rest);
        poly_shift(&rest, &rest, fmpz_tstbit(size, (ulong)bit));
        poly_divrem(NULL, &rest, &rest, &charpoly);
    }
    matrix_init_evaluate(&expected, &rest, a);
    matrix_init_identity(&identity, a->ring, a->rows);
    if (fmpz_sgn(claim->exponent) < 0)
        matrix_multiply(&expected, claim->power);
    held =
        held && matrix_equal(&expected, fmpz_sgn(claim->exponent) < 0 ? &identity : claim->power);
    matrix_clear(&expected);
    matrix_clear(&identity);
    POLYS_CLEAR(&charpoly, &rest);
    fmpz_clear(size);
    return held;
}

static CheckOutcome check_power(const Image *image, Random *random, const void *context)
{
    const PowerClaim *claim = context;
    Matrix a, power;
    (void)random;
    const bool first = image_init_matrix(&a, image, claim->a),
               second = image_init_matrix(&power, image, claim->power);
    const CheckOutcome outcome =
        !first || !second                                                    ? CHECK_SKIPPED
        : is_power(&(PowerClaim){&a, &power, claim->exponent, claim->fault}) ? CHECK_PASSED
                                                                             : CHECK_FAILED;
    matrix_clear(&a);
    matrix_clear(&power);
    return outcome;
}

static bool is_integer_power(Audit *audit, Node *rows, const Matrix *a, const fmpz_t exponent)
{
    Matrix power;
    Assumptions needed;
    const PowerClaim claim = {a, &power, exponent, audit->fault};
    assumptions_init(&needed, ring_is_domain(a->ring) ? a->ring : &ring_integers);
    assume_power(&needed, a, exponent);
    const bool held =
        audit_matrix(&power, rows, a->ring, a->rows, a->rows) &&
        (ring_is_modular(a->ring) ? is_power(&claim) : image_check(a->ring, check_power, &claim)) &&
        audit_is_assuming(audit, &needed);
    assumptions_clear(&needed);
    matrix_clear(&power);
    return held;
}

/* exp(B) as the cube of exp(B/3), and A^n as A^(n mod 3) times a power of the cube. */
static void enclose_by_thirds(acb_ptr out, const Matrix *a, const Function *function,
                              slong precision)
{
    acb_ptr rest = _acb_vec_init(a->count + 1), at = rest + a->count;
    fmpz_t count;
    fmpz_init(count);
    for (slong k = 0; k < a->count; k++)
        elem_enclose(out + k, a->ring, matrix_stored(a, k), precision);
    if (function->kind == FUNCTION_EXP) {
        elem_enclose(at, function->ring, function->at, precision);
        acb_div_ui(at, at, 3, precision);
        _acb_vec_scalar_mul(out, out, a->count, at, precision);
        balls_exp(out, out, a->rows, precision);
        balls_power(out, out, a->rows, &(fmpz){3}, precision);
    } else {
        fmpz_abs(count, fmpq_numref(&function->number));
        balls_power(rest, out, a->rows, &(fmpz){(slong)fmpz_fdiv_ui(count, 3)}, precision);
        fmpz_fdiv_q_ui(count, count, 3);
        balls_power(out, out, a->rows, &(fmpz){3}, precision);
        balls_power(out, out, a->rows, count, precision);
        balls_multiply(out, out, rest, a->rows, precision);
    }
    _acb_vec_clear(rest, a->count + 1);
    fmpz_clear(count);
}

/* Half a unit in the last place is at most 5·10^-digits of the value. */
static void widen_to_rounding(arb_t ball, slong digits)
{
    arb_t error;
    arb_init(error);
    arb_ui_pow_ui(error, 10, (ulong)digits, FLINT_BITS);
    arb_div(error, ball, error, FLINT_BITS);
    arb_mul_ui(error, error, 5, FLINT_BITS);
    arb_add_error(ball, error);
    arb_clear(error);
}

static arb_ptr part_at(acb_ptr balls, slong place)
{
    return place % 2 == RE ? acb_realref(balls + place / 2) : acb_imagref(balls + place / 2);
}

/* A part that the balls round must have those digits. A zero, a tie or a tiny part that they leave
 * open must lie within them, and they must be far narrower than the last digit of the largest. */
static bool are_digits(acb_ptr printed, const Decimals *claimed, const Matrix *a,
                       const Function *function)
{
    const slong digits = claimed->digits;
    enum { ATTEMPTS = 3 };
    const slong wanted = digits_to_bits(digits) + FLINT_BITS;
    acb_ptr balls = _acb_vec_init(a->count + 1);
    Decimals found;
    decimals_init(&found, a->rows, digits);
    slong precision = 2 * (wanted + (slong)elem_bits(function->ring, function->at));
    bool sharp = false;
    for (int round = 0; round < MAX_DOUBLINGS && found.open > 0 && (!sharp || round < ATTEMPTS);
         round++, precision *= 2) {
        enclose_by_thirds(balls, a, function, precision);
        for (slong place = 0; place < 2 * a->count; place++)
            decimals_take_ball(&found, place, part_at(balls, place));
        sharp = balls_are_sharp(balls, a->count, balls, wanted) ||
                (round >= ATTEMPTS && _acb_vec_is_zero(printed, a->count) &&
                 balls_are_sharp(balls, a->count, NULL, precision / 2));
    }
    bool held = sharp || found.open == 0;
    for (slong place = 0; place < 2 * a->count && held; place++) {

        held = found.settled[place]
                   ? decimal_compare(claimed->parts + place, found.parts + place) == 0
                   : arb_overlaps(part_at(printed, place), part_at(balls, place));
    }

    decimals_clear(&found);
    _acb_vec_clear(balls, a->count + 1);
    return held;
}

/* X = A^(p/q) has X^q = A^p, within its rounding. */
static bool is_rounded_root(acb_ptr printed, const Matrix *a, const Function *function,
                            slong precision)
{
    acb_ptr power = _acb_vec_init(a->count + 1);

    balls_power(printed, printed, a->rows, fmpq_denref(&function->number), precision);
    enclose_by_thirds(power, a, function, precision);
    bool held = true;
    for (slong k = 0; k < a->count; k++)
        held &= acb_overlaps(printed + k, power + k);
    _acb_vec_clear(power, a->count + 1);
    return held;
}

/* Reads decimals of no more than the digits asked for, and the balls of all that rounds to them. */
static bool read_decimals(Decimals *claimed, acb_ptr balls, Node **entries, slong precision)
{
    bool read = true;
    for (slong k = 0; k < claimed->size * claimed->size && read; k++) {
        Buffer text = {0};
        read = formula_value_at(balls + k, entries[k]->text, &(Bindings){0}, precision);
        for (slong place = 2 * k; place < 2 * k + 2 && read; place++) {
            decimals_take_ball(claimed, place, part_at(balls, place));
            widen_to_rounding(part_at(balls, place), claimed->digits);
            read = claimed->settled[place];
        }
        decimal_write_complex(&text, claimed->parts + 2 * k + RE, claimed->parts + 2 * k + IM);
        read = read && audit_is_text(entries[k], text.text);
        buffer_clear(&text);
    }
    return read;
}

static bool is_numeric(Audit *audit, Node **entries, const Matrix *a, const Function *function)
{
    const slong precision = 2 * (digits_to_bits(audit->digits) + FLINT_BITS);
    const bool inverts = function->kind == FUNCTION_POWER && fmpq_sgn(&function->number) < 0;
    acb_ptr printed = _acb_vec_init(a->count + 1);
    Matrix inverse = {0};
    Decimals claimed;
    decimals_init(&claimed, a->rows, audit->digits);
    const Matrix *base = inverts ? &inverse : a;
    const bool held = (!inverts || matrix_init_inverse(&inverse, a)) &&
                      read_decimals(&claimed, printed, entries, precision) &&
                      (function->kind == FUNCTION_POWER && !function_is_integer_power(function)
                           ? is_rounded_root(printed, base, function, precision)
                           : are_digits(printed, &claimed, base, function));
    decimals_clear(&claimed);
    matrix_clear(&inverse);
    _acb_vec_clear(printed, a->count + 1);
    return held;
}

/* The first power from which the rank no longer falls. */
static slong find_index(const Matrix *a)
{
    Matrix power;
    slong index = 0;
    matrix_init_set(&power, a);
    for (slong before = a->rows, rank; (rank = generic_rank(&power)) < before;
         before = rank, index++)
        matrix_multiply(&power, a);
    matrix_clear(&power);
    return index;
}

/* The conditions are the denominators of the formula, which is made anew to find them. */
static bool has_conditions(Audit *audit, const Spectrum *spectrum, const Function *function)
{
    const Matrix *a = spectrum->a;
    if (!ring_has_parameters(a->ring) && (function->name || !ring_has_parameters(function->ring)))
        return true;
    Jordan jordan;
    ClosedForm form;
    bool held =
        jordan_init(&jordan, a, jordan_methods, audit->variable, audit->digits, NULL, audit->fault);
    if (held) {
        assume_all(&jordan.assumptions, &spectrum->needed);
        held = closed_form_init(&form, &jordan, function, NULL, audit->fault) &&
               (!closed_form_has_conditions(&form) || audit_is_assuming(audit, &form.assumptions));
        closed_form_clear(&form);
    }
    jordan_clear(&jordan);
    return held;
}

static bool is_closed_form(Audit *audit, const Node *object, Node **entries, const Matrix *a,
                           const Function *function)
{
    Spectrum spectrum;
    const Node *rows;
    const bool indexed = function->kind == FUNCTION_POWER && function->name;
    const slong valid_from = indexed ? find_index(a) : 0;
    bool held = spectrum_init(&spectrum, audit, object, a, false) &&
                (!indexed || audit_is_count(audit_find(audit, object, "valid_from"), valid_from)) &&
                (rows = audit_find(audit, object, "matrix")) &&
                (ring_is_modular(a->ring)
                     ? formulas_hold_modulo(entries, &spectrum, function, valid_from)
                     : formulas_hold_in_balls(rows, entries, &spectrum, function, valid_from));
    for (slong k = 0; k < a->count; k++)
        entries[k]->checked = held;
    held = held && has_conditions(audit, &spectrum, function);
    spectrum_clear(&spectrum);
    return held;
}

bool audit_function(Audit *audit, const Node *object, const Matrix *a, const Function *function,
                    bool numeric)
{
    Buffer label = {0};
    function_write(&label, function);
    bool held = audit_is_text(audit_field(audit, "function"), label.text);
    Node *rows = audit_find(audit, object, "matrix"), **entries = audit_entries_new(rows, a->rows);
    held = held && entries &&
           (numeric ? is_numeric(audit, entries, a, function)
            : function_is_integer_power(function)
                ? is_integer_power(audit, rows, a, fmpq_numref(&function->number))
                : is_closed_form(audit, object, entries, a, function));
    flint_free(entries);
    buffer_clear(&label);
    return held;
}
