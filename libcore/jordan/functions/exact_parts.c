/*
 * Zeros and ties. By Lindemann and Weierstrass, a sum of c·exp(r) over distinct algebraic r, with
 * algebraic c, is algebraic only if c is 0 for each r other than 0. So without Pi these tests find
 * every part of an exponential that no ball could round.
 */
#include "jordan/functions/decimals.h"

#include "value/convert.h"
#include "value/field.h"

static bool part_is_zero(const Matrix *values, slong row, slong place)
{
    return elem_part_equals(values->ring, matrix_at(values, row, place / 2), place % 2 == IM,
                            &(fmpq){0, 1});
}

static bool mode_vanishes(const Mode *mode, slong place)
{
    for (slong k = 0; k < mode->values.rows; k++)
        if (!(mode->real ? part_is_zero(&mode->values, k, place)
                         : elem_is_zero(mode->values.ring, matrix_at(&mode->values, k, place / 2))))
            return false;
    return true;
}

static void take_constant_modes(Decimals *table, const ClosedForm *form)
{
    Element sum;
    elem_init(form->field, sum);
    for (slong place = 0; place < 2 * table->size * table->size; place++) {
        bool constant = !table->settled[place];
        elem_set_si(form->field, sum, 0);
        for (const Mode *mode = form->modes; mode < form->modes + form->count && constant; mode++) {
            if (mode_is_constant(mode))
                elem_add(form->field, sum, sum, matrix_stored(&mode->values, place / 2));
            else
                constant = mode_vanishes(mode, place);
        }
        if (constant)
            decimals_take_element(table, place, form->field, sum);
    }
    elem_clear(form->field, sum);
}

/* The diagonalizable part of A, by Newton's method for the square-free polynomial (Chevalley). */
static void init_semisimple(Matrix *s, const Matrix *a, const Poly *radical)
{
    Poly derivative;
    Element one;
    poly_init(&derivative, radical->ring);
    elem_init(a->ring, one);
    elem_set_si(a->ring, one, 1);
    poly_derivative(&derivative, radical);
    matrix_init_set(s, a);
    for (bool moved = true; moved;) {
        Matrix value, slope = {0}, correction = {0};
        matrix_init_evaluate(&value, radical, s);
        if ((moved = !matrix_is_zero(&value))) {
            matrix_init_evaluate(&slope, &derivative, s);
            matrix_init_solve(&correction, &slope, &value);
            vector_submul(a->ring, s->entries, correction.entries, s->count, one);
        }
        matrix_clear(&value);
        matrix_clear(&slope);
        matrix_clear(&correction);
    }
    elem_clear(a->ring, one);
    poly_clear(&derivative);
}

/* exp(t·(A - S)), a finite sum. */
static void init_unipotent(Matrix *u, const Matrix *a, const Matrix *s, const void *at)
{
    const Ring *field = a->ring;
    Matrix nilpotent, term;
    Element one, factor;
    ELEMS_INIT(field, one, factor);
    elem_set_si(field, one, 1);
    matrix_init_set(&nilpotent, a);
    vector_submul(field, nilpotent.entries, s->entries, a->count, one);
    matrix_init(u, field, a->rows, a->rows);
    matrix_init_identity(&term, field, a->rows);
    elem_neg(field, one, one);
    for (slong j = 1; !matrix_is_zero(&term); j++) {
        vector_submul(field, u->entries, term.entries, a->count, one);
        elem_set_si(field, factor, j);
        elem_divexact(field, factor, at, factor);
        matrix_multiply(&term, &nilpotent);
        matrix_scale(&term, factor);
    }
    matrix_clear(&nilpotent);
    matrix_clear(&term);
    ELEMS_CLEAR(field, one, factor);
}

/*
 * A part of a complex entry also has the conjugate exponents, which the field need not hold. But it
 * is the value at z = 1 of that part of exp(z·t·S)·U, whose coefficients do not depend on the real
 * z. So it is algebraic just if it is constant in z: if as many derivatives at 0 vanish as there
 * can be exponents.
 */
static void take_constant_parts(Decimals *table, const ClosedForm *form)
{
    const Primaries *primaries = &form->jordan->primaries;
    const slong count = 2 * table->size * table->size;
    Matrix a, s, u, derivative;
    Poly radical;
    bool *varies = NEW(bool, count);
    poly_init(&radical, form->jordan->a->ring);
    poly_set_term(&radical, 1, 0);
    for (slong k = 0; k < primaries->count; k++)
        poly_mul(&radical, &radical, &primaries->items[k].factor);
    poly_change_ring(&radical, form->field);
    matrix_init_convert(&a, form->field, form->jordan->a);
    init_semisimple(&s, &a, &radical);
    init_unipotent(&u, &a, &s, form->at);
    matrix_scale(&s, form->at);
    matrix_init_set(&derivative, &u);
    for (slong k = 0; k < 2 * poly_degree(&radical); k++) {
        matrix_multiply(&derivative, &s);
        const Matrix row = {form->field, 1, a.count, a.count, derivative.entries, NULL};
        for (slong place = 0; place < count; place++)
            varies[place] = varies[place] || table->settled[place] || !part_is_zero(&row, 0, place);
    }
    for (slong place = 0; place < count; place++)
        if (!varies[place])
            decimals_take_element(table, place, form->field, matrix_stored(&u, place / 2));
    flint_free(varies);
    poly_clear(&radical);
    matrix_clear(&a);
    matrix_clear(&s);
    matrix_clear(&u);
    matrix_clear(&derivative);
}

void decimals_take_exact_parts(Decimals *table, const ClosedForm *form)
{
    take_constant_modes(table, form);
    if (table->open > 0 && form->function->kind == FUNCTION_EXP && !ring_is_real(form->field))
        take_constant_parts(table, form);
}
