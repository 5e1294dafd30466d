/* The modes of a quadratic factor: two with a square root, or a cosine and a sine. */
#include "jordan/functions/share.h"

#include "jordan/functions/terms.h"
#include "jordan/quadratic.h"
#include "value/convert.h"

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

/* At multiples of Pi, equal cosines get equal texts, so that their modes merge and may cancel. */
static void set_special_cosine(fmpq_t scale, Buffer *factor, fmpq_t turn)
{
    static const struct {
        slong turn, numerator, denominator;
        const char *factor;
    } known[] = {{1, 1, 1, ""},        {2, 0, 1, ""},        {3, 1, 2, ""},
                 {4, 1, 2, "sqrt(2)"}, {6, 1, 2, "sqrt(3)"}, {0}};
    const slong sign = fold_turn(turn);
    size_t row = 0;
    while (known[row].turn && !fmpz_equal_si(fmpq_denref(turn), known[row].turn))
        row++;
    if (known[row].turn) {
        fmpq_set_si(scale, sign * known[row].numerator, (ulong)known[row].denominator);
        buffer_put(factor, known[row].factor);
    } else {
        fmpq_set_si(scale, sign, 1);
        buffer_put(factor, "cos(");
        buffer_put_rational(factor, turn);
        buffer_put(factor, "*" PI_NAME ")");
    }
}

void closed_form_add_wave(ClosedForm *form, const Mode *like, const Matrix *values,
                          const Angle *angle, bool sine)
{
    const char *size = like->factor.text ? like->factor.text : "";
    Mode mode = {.symbol = like->symbol, .real = like->real};
    Buffer wave = {0};
    fmpq_t scale, turn;
    Element converted;
    ELEMS_INIT(&ring_rationals, scale, turn);
    elem_init(form->field, converted);
    if (angle->special) {
        fmpq_set_si(turn, sine, 2);
        fmpq_sub(turn, &angle->turn, turn);
        set_special_cosine(scale, &wave, turn);
    } else {
        fmpq_one(scale);
        buffer_format(&wave, "%s(%s)", sine ? "sin" : "cos", angle->text.text);
    }
    product_put(&mode.factor, angle->special ? wave.text : size);
    product_put(&mode.factor, angle->special ? size : wave.text);
    elem_convert(form->field, converted, &ring_rationals, scale);
    closed_form_add(form, &mode, values, converted);
    buffer_clear(&mode.factor);
    buffer_clear(&wave);
    elem_clear(form->field, converted);
    ELEMS_CLEAR(&ring_rationals, scale, turn);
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

static void write_surd(Buffer *out, const Ring *field, const void *radicand)
{
    buffer_put(out, "");
    if (elem_is_one(field, radicand))
        return;
    buffer_put(out, "sqrt(");
    elem_write(field, out, radicand);
    buffer_put_char(out, ')');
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

/* The angle of a root, in units of Pi, if the square of its cosine is 0, 1/4, 1/2 or 3/4. */
static bool find_simple_angle(fmpq_t turn, const Ring *field, const void *square, int sign)
{
    static const ulong divisors[] = {2, 3, 4, 6};
    if (!elem_convert(&ring_rationals, turn, field, square))
        return false;
    fmpq_mul_2exp(turn, turn, 2);
    if (!fmpz_is_one(fmpq_denref(turn)))
        return false;
    const ulong divisor = divisors[fmpz_get_ui(fmpq_numref(turn))];
    fmpq_set_si(turn, sign < 0 ? (slong)divisor - 1 : 1, divisor);
    return true;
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
    const bool simple = find_simple_angle(&angle->turn, field, square, sign);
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
