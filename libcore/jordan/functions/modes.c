/* The modes of one primary: for an eigenvalue in the field, and for named roots. */
#include "jordan/functions/share.h"

#include "jordan/functions/terms.h"
#include "value/convert.h"

/* The coefficient of N^j·E is t^j/j!, or binomial(n, j)/r^j. */
static void init_values(Share *share)
{
    const ClosedForm *form = share->form;
    const Ring *field = form->field, *extension = ring_extension(&share->f, ROOT_NAME);
    const slong degree = poly_degree(&share->f);
    const bool power = form->function->kind == FUNCTION_POWER;
    Matrix mix;
    Poly root, weight, column;
    Element factor, divisor;
    POLYS_INIT(field, &root, &weight, &column);
    ELEMS_INIT(field, factor, divisor);
    poly_set_root(&root, &share->f);
    poly_set_term(&weight, 1, 0);
    matrix_init(&mix, field, degree, share->parts.rows);
    for (slong j = 0; j < share->size; j++) {
        if (j > 0) {
            elem_set_si(field, factor, power ? j - 1 : 0);
            elem_sub(field, factor, form->at, factor);
            elem_set_si(field, divisor, j);
            elem_divexact(field, factor, factor, divisor);
            poly_scale(&weight, &weight, factor);
        }
        if (j > 0 && power)
            elem_divexact(extension, &weight, &weight, &root);
        poly_set(&column, &weight);
        for (slong t = 0; t < degree; t++) {
            for (slong i = 0; i < degree; i++)
                poly_coefficient(matrix_at(&mix, i, degree * j + t), &column, i);
            elem_mul(extension, &column, &column, &root);
        }
    }
    matrix_init_product(&share->values, &mix, &share->parts);
    matrix_clear(&mix);
    POLYS_CLEAR(&root, &weight, &column);
    ELEMS_CLEAR(field, factor, divisor);
}

void mode_write_argument(Buffer *out, const ClosedForm *form, const Poly *q, const char *symbol)
{
    Buffer sum = {0};
    Poly product;
    poly_init_set(&product, q);
    if (!form->function->name)
        poly_scale(&product, q, form->at);
    sum_put_poly(&sum, &product, symbol);
    if (product.length > 0)
        sum_put_term(out, sum.text, form->function->name ? form->function->name : "");
    poly_clear(&product);
    buffer_clear(&sum);
}

void mode_put_power(Buffer *out, const ClosedForm *form, const char *base, slong shift)
{
    Buffer exponent = {0};
    elem_write(form->function->ring, &exponent, form->function->at);
    if (shift > 0)
        buffer_format(&exponent, " - %ld", shift);
    if (strcmp(base, "1") != 0) {
        buffer_put(out, out->length > 0 ? "*" : "");
        power_write(out, base, exponent.text);
    }
    buffer_clear(&exponent);
}

void mode_put_growth(Buffer *out, const ClosedForm *form, const Poly *q, const char *symbol,
                     slong shift)
{
    Buffer text = {0};
    if (form->function->kind == FUNCTION_POWER) {
        sum_put_poly(&text, q, symbol);
        mode_put_power(out, form, text.text, shift);
    } else if (q->length > 0) {
        mode_write_argument(&text, form, q, symbol);
        buffer_format(out, "%sexp(%s)", out->length > 0 ? "*" : "", text.text);
    }
    buffer_clear(&text);
}

/* Adds values·prefix·growth for each root, which is a name unless it is in the field. */
static void add_roots(const Share *share, const Matrix *values, const char *prefix, slong shift)
{
    ClosedForm *form = share->form;
    const Jordan *jordan = form->jordan;
    const Poly *divisor = &form->components[share->index].divisor;
    Poly root;
    poly_init(&root, form->field);
    poly_set_root(&root, &share->f);
    for (const Eigenvalue *eigenvalue = jordan->eigenvalues;
         eigenvalue < jordan->eigenvalues + jordan->count; eigenvalue++) {
        if (eigenvalue->primary != share->index)
            continue;
        Mode mode = {.real = root.length == 0};
        buffer_put(&mode.symbol, eigenvalue->name);
        if (divisor->length > 1)
            sum_put_poly(&mode.divisor, divisor, eigenvalue->name);
        buffer_put(&mode.factor, prefix);
        mode_put_growth(&mode.factor, form, &root, eigenvalue->name, shift);
        closed_form_add(form, &mode, values, NULL);
        mode_clear_texts(&mode);
    }
    if (shift > 0 && !matrix_is_zero(values))
        assume_nonzero(&form->assumptions, form->field, poly_at(&share->f, 0));
    poly_clear(&root);
}

/* Modulo p, binomial(n, j) is no polynomial in n from j = p on. */
static void add_binomials(const Share *share)
{
    const slong degree = poly_degree(&share->f), entries = share->parts.columns;
    const char *name = share->form->function->name;
    for (slong j = 0; j < share->size; j++) {
        Buffer prefix = {0};
        buffer_put(&prefix, j == 1 ? name : "");
        if (j > 1)
            buffer_format(&prefix, "binomial(%s, %ld)", name, j);
        add_roots(share,
                  &(Matrix){share->parts.ring, degree, entries, degree * entries,
                            matrix_at(&share->parts, degree * j, 0), NULL},
                  prefix.text, j);
        buffer_clear(&prefix);
    }
}

/* Each entry takes the highest power of r out that leaves it free of fractions: n·3^(n - 1). */
static void add_shifted_powers(const Share *share, const void *root)
{
    const Ring *field = share->form->field;
    Element scale;
    elem_init(field, scale);
    elem_set_si(field, scale, 1);
    for (slong shift = 0; shift < share->size; shift++) {
        Matrix values;
        matrix_init(&values, field, 1, share->values.columns);
        for (slong k = 0; k < values.count; k++) {
            slong last = share->size - 1;
            while (last > 0 && elem_is_zero(field, matrix_at(&share->parts, last, k)))
                last--;
            if (last == shift)
                elem_mul(field, matrix_stored(&values, k), matrix_stored(&share->values, k), scale);
        }
        add_roots(share, &values, "", shift);
        elem_mul(field, scale, scale, root);
        matrix_clear(&values);
    }
    elem_clear(field, scale);
}

/* base^exponent, if the base is 1 or -1 and the exponent an integer, or if a small one has a root.
 */
static bool find_rational_power(fmpq_t out, const fmpq_t base, const fmpq_t exponent)
{
    /* A longer result reads better as a power. */
    enum { MAX_BITS = 4096 };
    const fmpz *const top = fmpq_numref(exponent), *const bottom = fmpq_denref(exponent);
    if (fmpq_is_one(base) || (fmpq_is_pm1(base) && fmpz_is_one(bottom))) {
        fmpq_pow_si(out, base, fmpz_is_odd(top));
        return true;
    }
    if (fmpq_sgn(base) < 0 || fmpz_cmp_ui(bottom, fmpq_height_bits(base)) > 0 ||
        fmpz_bits(top) > FLINT_BITS / 2 ||
        labs(fmpz_get_si(top)) * (slong)fmpq_height_bits(base) > MAX_BITS * fmpz_get_si(bottom))
        return false;
    return fmpz_root(fmpq_numref(out), fmpq_numref(base), fmpz_get_si(bottom)) &&
           fmpz_root(fmpq_denref(out), fmpq_denref(base), fmpz_get_si(bottom)) &&
           fmpq_pow_fmpz(out, out, top);
}

static bool add_rational_power(const Share *share, const void *root)
{
    ClosedForm *form = share->form;
    fmpq_t base, power;
    Element scale;
    ELEMS_INIT(&ring_rationals, base, power);
    elem_init(form->field, scale);
    const bool found = elem_convert(&ring_rationals, base, form->field, root) &&
                       find_rational_power(power, base, &form->function->number) &&
                       elem_convert(form->field, scale, &ring_rationals, power);
    if (found)
        closed_form_add(form, &(Mode){.real = true}, &share->values, scale);
    ELEMS_CLEAR(&ring_rationals, base, power);
    elem_clear(form->field, scale);
    return found;
}

bool angle_find_turn(fmpq_t turn, const Ring *field, const void *value)
{
    Poly f;
    poly_init(&f, ring_constants(field));
    const bool found = poly_collect(&f, PI_NAME, field, value) && f.length == 2 &&
                       elem_is_zero(f.ring, poly_at(&f, 0)) &&
                       elem_convert(&ring_rationals, turn, f.ring, poly_at(&f, 1));
    poly_clear(&f);
    return found;
}

/* exp(turn·Pi·I) is a cosine and a sine, which may be rational. */
static bool add_root_of_unity(const Share *share, const void *root)
{
    ClosedForm *form = share->form;
    const Ring *field = form->field;
    Angle angle = {.special = true};
    Element unit, product;
    Matrix turned;
    fmpq_init(&angle.turn);
    ELEMS_INIT(field, unit, product);
    bool found = elem_convert(field, unit, &ring_gaussians, &(Gaussian){{0, 1}, {1, 1}});
    elem_mul(field, product, root, form->at);
    found = found && elem_divide(field, product, product, unit) &&
            angle_find_turn(&angle.turn, field, product);
    if (found) {
        matrix_init_set(&turned, &share->values);
        matrix_scale(&turned, unit);
        closed_form_add_wave(form, &(Mode){.real = true}, &share->values, &angle, false);
        closed_form_add_wave(form, &(Mode){.real = true}, &turned, &angle, true);
        matrix_clear(&turned);
    }
    ELEMS_CLEAR(field, unit, product);
    fmpq_clear(&angle.turn);
    return found;
}

static void add_linear(const Share *share)
{
    const Ring *field = share->form->field;
    const Function *function = share->form->function;
    Element root, square;
    ELEMS_INIT(field, root, square);
    elem_neg(field, root, poly_at(&share->f, 0));
    elem_mul(field, square, root, root);
    if (function->kind == FUNCTION_POWER && function->name && !elem_is_one(field, square))
        add_shifted_powers(share, root);
    else if (!(function->kind == FUNCTION_EXP
                   ? add_root_of_unity(share, root)
                   : function->rational && add_rational_power(share, root)))
        add_roots(share, &share->values, "", 0);
    ELEMS_CLEAR(field, root, square);
}

static const char *explanation(const Share *share, bool waves)
{
    const bool power = share->form->function->kind == FUNCTION_POWER;
    if (waves)
        return power
                   ? "The two roots are conjugate, and so are their sums. Put this root for r, "
                     "write its powers with its size and angle by de Moivre's formula, and take "
                     "twice the real part."
                   : "The two roots are conjugate, and so are their sums. Put this root a + bI "
                     "for r, use Euler's formula exp(rt) = exp(at)(cos(bt) + I sin(bt)), and take "
                     "twice the real part.";
    if (share->root.length > 0)
        return "Write out the sum for this root, and again with the other sign of the square "
               "root, and add.";
    if (poly_degree(&share->f) > 1)
        return "Write out the sum for each root of this polynomial, and add.";
    if (share->size == 2)
        return power ? "Here s is 2, so this eigenvalue gives r^n E + n r^(n-1) NE."
                     : "Here s is 2, so this eigenvalue gives exp(rt)(E + tNE).";
    if (share->size == 3)
        return power ? "Here s is 3, so this eigenvalue gives r^n E + n r^(n-1) NE + n(n-1)/2 "
                       "r^(n-2) N^2 E."
                     : "Here s is 3, so this eigenvalue gives exp(rt)(E + tNE + t^2 N^2 E/2).";
    return share->size > 1 ? "Put these matrices into the sum for this eigenvalue."
           : power         ? "Here s is 1, so this eigenvalue gives just r^n E."
                           : "Here s is 1, so this eigenvalue gives just exp(rt)E.";
}

void closed_form_add_primary(ClosedForm *form, slong index, Node *steps)
{
    const Primary *primary = form->jordan->primaries.items + index;
    const Function *function = form->function;
    const Ring *field = form->field;
    const bool power = function->kind == FUNCTION_POWER;
    if (power && elem_is_zero(primary->factor.ring, poly_at(&primary->factor, 0))) {
        step_add(steps, "vanishing",
                 "For the eigenvalue 0 the sum is N^n E, which is 0 from n = %ld on. It is left "
                 "out, so the formula holds from there.",
                 form->valid_from);
        return;
    }

    Share share = {form, index, primary->blocks[0]};
    bool waves = false;
    poly_init(&share.f, field);
    poly_convert(&share.f, &primary->factor);
    matrix_init_convert(&share.parts, field, &form->components[index].parts);
    if (ring_is_modular(field) && fmpz_cmp_si(&field->modulus, share.size) < 0) {
        add_binomials(&share);
    } else {
        init_values(&share);
        if (poly_degree(&share.f) == 1)
            add_linear(&share);
        else if (poly_degree(&share.f) == 2 && !ring_is_modular(field))
            waves = share_add_quadratic(&share);
        else
            add_roots(&share, &share.values, "", 0);
    }
    if (power && function->rational && fmpq_cmp_si(&function->number, share.size - 1) < 0)
        assume_nonzero(&form->assumptions, field, poly_at(&share.f, 0));
    Node *step = step_add(steps, "modes", "%s", explanation(&share, waves));
    if (share.root.length > 0)
        node_put_buffer(step, "root", &share.root);
    closed_form_put_modes(step, "term", form, form->first);
    matrix_clear(&share.parts);
    matrix_clear(&share.values);
    poly_clear(&share.f);
}
