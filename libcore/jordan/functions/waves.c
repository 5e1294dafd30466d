/* The modes of a quadratic factor: two with a square root, or a cosine and a sine. */
#include "jordan/functions/share.h"

#include "jordan/functions/terms.h"
#include "jordan/quadratic.h"
#include "value/convert.h"

#include <math.h>

static void write_surd(Buffer *out, const Ring *field, const void *radicand)
{
    buffer_put(out, "");
    if (elem_is_one(field, radicand))
        return;
    buffer_put(out, "sqrt(");
    elem_write(field, out, radicand);
    buffer_put_char(out, ')');
}

/* Brings the angle of a cosine, in units of Pi, into [0, 1/2], and gives the sign that this costs.
 */
static slong fold_turn(fmpq_t turn)
{
    fmpz *const top = fmpq_numref(turn);
    const fmpz *const bottom = fmpq_denref(turn);
    fmpz_t halves;
    fmpz_init(halves);
    fmpz_ndiv_qr(halves, top, top, bottom);
    fmpz_abs(top, top);
    const slong sign = fmpz_is_odd(halves) ? -1 : 1;
    fmpz_clear(halves);
    return sign;
}

/* At multiples of Pi, equal cosines get equal texts, so that their modes merge and may cancel. The
 * value is scale·factor, and a square root that the field has goes into the scale. */
static void set_special_cosine(const Ring *field, void *scale, Buffer *factor, fmpq_t turn)
{
    /* cos(Pi/q) is sqrt(squares[q])/2; at q = 1 the angle has been folded to 0. */
    static const slong squares[] = {-1, 4, 0, 1, 2, -1, 3};
    const slong sign = fold_turn(turn);
    const bool listed = fmpz_cmp_ui(fmpq_denref(turn), sizeof squares / sizeof *squares) < 0;
    const slong square = listed ? squares[fmpz_get_si(fmpq_denref(turn))] : -1;
    Element radicand;
    elem_init(field, radicand);
    elem_convert(field, scale, &ring_rationals, &(fmpq){square != 0, square > 0 ? 2 : 1});
    buffer_put(factor, "");
    if (square < 0) {
        buffer_put(factor, "cos(");
        buffer_put_rational(factor, turn);
        buffer_put(factor, "*" PI_NAME ")");
    } else if (square > 0) {
        elem_set_si(field, radicand, square);
        take_out_squares(field, scale, radicand);
        write_surd(factor, field, radicand);
    }
    elem_mul_si(field, scale, scale, sign);
    elem_clear(field, radicand);
}

void closed_form_add_wave(ClosedForm *form, const Mode *like, const Matrix *values,
                          const Angle *angle, bool sine)
{
    const char *size = like->factor.text ? like->factor.text : "";
    Mode mode = {.symbol = like->symbol, .real = like->real};
    Buffer wave = {0};
    fmpq_t turn;
    Element scale;
    fmpq_init(turn);
    elem_init(form->field, scale);
    if (angle->special) {
        fmpq_set_si(turn, sine, 2);
        fmpq_sub(turn, &angle->turn, turn);
        set_special_cosine(form->field, scale, &wave, turn);
    } else {
        elem_set_si(form->field, scale, 1);
        buffer_format(&wave, "%s(%s)", sine ? "sin" : "cos", angle->text.text);
    }
    product_put(&mode.factor, angle->special ? wave.text : size);
    product_put(&mode.factor, angle->special ? size : wave.text);
    closed_form_add(form, &mode, values, scale);
    buffer_clear(&mode.factor);
    buffer_clear(&wave);
    elem_clear(form->field, scale);
    fmpq_clear(turn);
}

/* Takes the coefficients of 1 and r to those of 1 and the surd, for r = center + scale·surd. */
static void init_surd_values(Matrix *out, const Share *share, const Poly *root)
{
    matrix_init(out, root->ring, 2, 2);
    elem_set_si(root->ring, matrix_at(out, 0, 0), 1);
    elem_set(root->ring, matrix_at(out, 0, 1), poly_at(root, 0));
    elem_set(root->ring, matrix_at(out, 1, 1), poly_at(root, 1));
    matrix_multiply(out, &share->values);
}

static void write_symbol(Buffer *out, const Quadratic *roots)
{
    write_surd(out, roots->field, roots->radicand);
    product_put(out, roots->imaginary ? "I" : "");
}

/* sign·sqrt(square), with the squares taken out. */
static void write_square_root(Buffer *out, const Ring *field, const void *square, int sign)
{
    Buffer coefficient = {0}, surd = {0};
    Element scale, radicand;
    ELEMS_INIT(field, scale, radicand);
    elem_set_si(field, scale, 1);
    elem_set(field, radicand, square);
    take_out_squares(field, scale, radicand);
    elem_mul_si(field, scale, scale, sign);
    elem_write(field, &coefficient, scale);
    write_surd(&surd, field, radicand);
    sum_put_term(out, coefficient.text, surd.text);
    ELEMS_CLEAR(field, scale, radicand);
    buffer_clear(&coefficient);
    buffer_clear(&surd);
}

static void add_surds(const Share *share, const Quadratic *roots, Poly *root)
{
    ClosedForm *form = share->form;
    for (int side = 0; side < 2; side++) {
        Mode mode = {0};
        Matrix values;
        write_symbol(&mode.symbol, roots);
        elem_neg(form->field, poly_at(root, 1), poly_at(root, 1));
        mode_put_growth(&mode.factor, form, root, mode.symbol.text, 0);
        init_surd_values(&values, share, root);
        closed_form_add(form, &mode, &values, NULL);
        matrix_clear(&values);
        mode_clear_texts(&mode);
    }
}

/* exp((a + b·I)·t) has the size exp(a·t) and the angle b·t. */
static void find_exponential_wave(Buffer *size, Angle *angle, const ClosedForm *form,
                                  const Quadratic *roots, const char *surd)
{
    const Ring *field = form->field;
    Poly part;
    poly_init(&part, field);
    poly_set_constant(&part, roots->center);
    mode_put_growth(size, form, &part, "", 0);
    poly_set_constant(&part, roots->scale);
    poly_shift(&part, &part, *surd != '\0');
    mode_write_argument(&angle->text, form, &part, surd);
    poly_scale(&part, &part, form->at);
    angle->special = !*surd && angle_find_turn(&angle->turn, field, poly_at(&part, 0));
    poly_clear(&part);
}

/*
 * The angle of a root of f, in units of Pi, if some power q of it is real. Then r over its
 * conjugate is a root of unity of order q and of at most twice the field's degree, which bounds q.
 */
static bool find_simple_angle(fmpq_t turn, const Poly *f)
{
    /* For every order that a field of the allowed degree can hold, q < 6·phi(q). */
    const slong most = 12 * ring_degree(ring_constants(f->ring)), precision = 2L * FLINT_BITS;
    Poly power;
    slong order = 1;
    poly_init(&power, f->ring);
    for (poly_set_term(&power, 1, 1); power.length > 1 && order < most; order++) {
        poly_shift(&power, &power, 1);
        poly_divrem(NULL, &power, &power, f);
    }
    const bool found = power.length == 1;
    const Ring *numbers = ring_narrowed(f->ring, f->coeffs, f->length);
    acb_t center, norm;
    Element value;
    acb_init(center);
    acb_init(norm);
    elem_init(numbers, value);
    elem_convert(numbers, value, f->ring, poly_at(f, 1));
    elem_get_ball(center, numbers, value, precision);
    elem_convert(numbers, value, f->ring, poly_at(f, 0));
    elem_get_ball(norm, numbers, value, precision);
    acb_sqrt(norm, norm, precision);
    acb_div(center, center, norm, precision);
    if (found) {
        const double cosine = -arf_get_d(arb_midref(acb_realref(center)), ARF_RND_NEAR) / 2;
        fmpq_set_si(turn, lround(acos(cosine) / M_PI * (double)order), (ulong)order);
    }
    acb_clear(center);
    acb_clear(norm);
    elem_clear(numbers, value);
    poly_clear(&power);
    return found;
}

/* (a + b·I)^n has the size |r|^n and the angle n·acos(a/|r|). */
static void find_power_wave(Buffer *size, Angle *angle, const Share *share, const Quadratic *roots)
{
    const Ring *field = share->form->field;
    const Function *function = share->form->function;
    const void *norm = poly_at(&share->f, 0);
    Element square;
    Buffer text = {0}, count = {0};
    elem_init(field, square);
    write_square_root(&text, field, norm, 1);
    mode_put_power(size, share->form, text.text, 0);
    elem_mul(field, square, roots->center, roots->center);
    elem_divexact(field, square, square, norm);
    const int sign = elem_real_sign(field, roots->center);
    const bool simple = find_simple_angle(&angle->turn, &share->f);
    buffer_truncate(&text, 0);
    elem_write(function->ring, &count, function->at);
    if (simple) {
        buffer_put_rational(&text, &angle->turn);
        buffer_format(&angle->text, "%s*" PI_NAME "*%s", text.text, count.text);
    } else {
        write_square_root(&text, field, square, sign);
        buffer_format(&angle->text, "%s*acos(%s)", count.text, text.text);
    }
    angle->special = simple && function->rational;
    fmpq_mul(&angle->turn, &angle->turn, &function->number);
    elem_clear(field, square);
    buffer_clear(&text);
    buffer_clear(&count);
}

/* (p + q·I)·(cos + I·sin) and its conjugate add up to 2p·cos - 2q·sin. */
static void add_waves(const Share *share, const Quadratic *roots, const Poly *root)
{
    ClosedForm *form = share->form;
    const Ring *field = form->field;
    Mode mode = {.real = ring_is_real(field)};
    Angle angle = {0};
    Buffer surd = {0};
    Matrix values;
    Element two;
    fmpq_init(&angle.turn);
    elem_init(field, two);
    write_surd(&surd, field, roots->radicand);
    if (form->function->kind == FUNCTION_EXP)
        find_exponential_wave(&mode.factor, &angle, form, roots, surd.text);
    else
        find_power_wave(&mode.factor, &angle, share, roots);
    init_surd_values(&values, share, root);
    for (slong side = 0; side < 2; side++) {
        Matrix row = matrix_row(&values, side), wave;
        elem_set_si(field, two, side == 0 ? 2 : -2);
        matrix_scale(&row, two);
        buffer_put(&mode.symbol, side == 1 ? surd.text : "");
        matrix_init(&wave, field, mode.symbol.length > 0 ? 2 : 1, row.columns);
        matrix_paste(&wave, wave.rows - 1, 0, &row);
        closed_form_add_wave(form, &mode, &wave, &angle, side == 1);
        matrix_clear(&wave);
    }
    matrix_clear(&values);
    mode_clear_texts(&mode);
    buffer_clear(&surd);
    buffer_clear(&angle.text);
    fmpq_clear(&angle.turn);
    elem_clear(field, two);
}

/* A power's angle needs real numbers. */
bool share_add_quadratic(Share *share)
{
    const Ring *field = share->form->field;
    Quadratic roots;
    Poly root;
    quadratic_init(&roots, &share->f);
    poly_init(&root, field);
    poly_resize(&root, 2);
    elem_set(field, poly_at(&root, 0), roots.center);
    elem_set(field, poly_at(&root, 1), roots.scale);
    Buffer symbol = {0};
    write_symbol(&symbol, &roots);
    sum_put_poly(&share->root, &root, symbol.text);
    buffer_clear(&symbol);
    const bool waves =
        roots.imaginary &&
        (share->form->function->kind == FUNCTION_EXP ||
         (elem_real_sign(field, poly_at(&share->f, 0)) > 0 &&
          (elem_is_zero(field, roots.center) || elem_real_sign(field, roots.center) != 0)));
    if (waves)
        add_waves(share, &roots, &root);
    else
        add_surds(share, &roots, &root);
    quadratic_clear(&roots);
    poly_clear(&root);
    return waves;
}
