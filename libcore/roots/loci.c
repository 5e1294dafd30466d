/*
 * Which roots lie exactly on a line or on the unit circle. Along the curve the polynomial is
 * re(t) + im(t)·I for real t, so their number is that of the real roots of a gcd. Discs are then
 * narrowed until just so many touch the curve.
 */
#include "roots/irrational.h"
#include "roots/isolate.h"

slong count_real_roots(const fmpz_poly_t re, const fmpz_poly_t im)
{
    fmpz_poly_t common, zero;
    fmpz_poly_init(common);
    fmpz_poly_init(zero);
    fmpz_poly_gcd(common, re, im);
    slong count = fmpz_is_zero(common->coeffs);
    fmpz_poly_shift_right(common, common, count);
    const slong degree = fmpz_poly_degree(common);
    if (degree > 0) {
        Evaluator p;
        Disc *discs = discs_new(degree);
        evaluator_init(&p, common, zero);
        const slong alone = isolate_real_roots(discs, &p);
        if (alone >= 0)
            count += alone;
        else if (!isolate_roots(discs, &p))
            count = -1;
        for (slong i = 0; i < degree && count >= 0 && alone < 0; i++)
            count += arf_cmpabs_mag(arb_midref(acb_imagref(discs[i].center)), discs[i].radius) <= 0;
        evaluator_clear(&p);
        discs_free(discs, degree);
    }
    fmpz_poly_clear(common);
    fmpz_poly_clear(zero);
    return count;
}

typedef struct {
    fmpz_poly_t parts[2];
    slong degree;
} Curve;

static void curve_init(Curve *f, const IntegerPoly *p)
{
    fmpz_poly_init(f->parts[RE]);
    fmpz_poly_init(f->parts[IM]);
    fmpz_poly_set(f->parts[RE], p->re);
    fmpz_poly_set(f->parts[IM], p->im);
    f->degree = p->degree;
}

/* x becomes I·x, so many times. */
static void turn(Curve *f, slong quarters)
{
    for (int part = RE; part <= IM; part++) {
        fmpz_poly_fit_length(f->parts[part], f->degree + 1);
        _fmpz_poly_set_length(f->parts[part], f->degree + 1);
    }
    for (slong k = 0; k <= f->degree; k++) {
        for (slong turns = k * quarters % 4; turns > 0; turns--) {
            fmpz_swap(f->parts[RE]->coeffs + k, f->parts[IM]->coeffs + k);
            fmpz_neg(f->parts[RE]->coeffs + k, f->parts[RE]->coeffs + k);
        }
    }
    _fmpz_poly_normalise(f->parts[RE]);
    _fmpz_poly_normalise(f->parts[IM]);
}

/* x becomes (x + num)/den, times den^degree. */
static void shift(Curve *f, const fmpz_t num, const fmpz_t den)
{
    fmpz_t power;
    fmpz_init(power);
    for (int part = RE; part <= IM; part++) {
        fmpz_one(power);
        for (slong k = f->degree; k >= 0 && !fmpz_is_one(den); k--) {
            if (k < f->parts[part]->length)
                fmpz_mul(f->parts[part]->coeffs + k, f->parts[part]->coeffs + k, power);
            fmpz_mul(power, power, den);
        }
        if (!fmpz_is_zero(num))
            fmpz_poly_taylor_shift(f->parts[part], f->parts[part], num);
    }
    fmpz_clear(power);
}

/* The roots on the imaginary axis, or -1; it clears the curve. */
static slong count_on_axis(Curve *f)
{
    turn(f, 1);
    const slong count = count_real_roots(f->parts[RE], f->parts[IM]);
    fmpz_poly_clear(f->parts[RE]);
    fmpz_poly_clear(f->parts[IM]);
    return count;
}

/* How far a ball is from the line, or with no line from the unit circle. */
static void offset_from(arb_t out, const acb_t ball, const Line *line, slong precision)
{
    if (line) {
        arb_set_fmpq(out, &line->value, precision);
        arb_sub(out, line->axis == RE ? acb_realref(ball) : acb_imagref(ball), out, precision);
    } else {
        acb_abs(out, ball, precision);
        arb_sub_ui(out, out, 1, precision);
    }
}

/* sides[k] becomes the sign of the offset of root k of the piece, given that `expected` of them are
 * 0. If that count has failed, and is -1, the piece is given up. */
static void find_sides(int *sides, const Roots *roots, const Piece *piece, const Line *line,
                       slong expected)
{
    if (expected < 0)
        root_give_up(roots->all + piece->first, FAULT_NO_CONVERGENCE,
                     "the iteration did not isolate the roots on a line or on the unit circle; "
                     "please report this input");
    acb_t ball;
    arb_t offset;
    acb_init(ball);
    arb_init(offset);
    for (slong bits = 16, touching = piece->count + 1;
         touching > expected && roots_are_sound(roots); bits *= 2) {
        touching = 0;
        for (slong k = 0; k < piece->count; k++) {
            if (sides[k] != 0)
                continue;
            root_enclose(ball, roots, roots->all + piece->first + k, bits);
            offset_from(offset, ball, line, FLINT_MAX(acb_bits(ball), bits) + FLINT_BITS);
            sides[k] = arb_is_positive(offset) - arb_is_negative(offset);
            touching += sides[k] == 0;
        }
    }
    acb_clear(ball);
    arb_clear(offset);
}

static slong count_on_line(const Evaluator *p, const Line *line)
{
    if (p->finer)
        return count_irrational_on(evaluator_source(p), line);
    Curve curve;
    curve_init(&curve, &p->value);
    turn(&curve, line->axis == IM);
    shift(&curve, fmpq_numref(&line->value), fmpq_denref(&line->value));
    return count_on_axis(&curve);
}

void roots_settle_line(Roots *roots, slong index, int axis, const fmpq_t value)
{
    Piece *piece = roots->pieces + index;
    /* Real roots on a line are rational, and so are known already. */
    if (piece->real_only)
        return;
    for (slong k = 0; k < piece->line_count; k++)
        if (piece->lines[k].axis == axis && fmpq_equal(&piece->lines[k].value, value))
            return;
    RESERVE(piece->lines, piece->line_capacity, piece->line_count + 1);
    Line *line = piece->lines + piece->line_count++;
    *line = (Line){axis, {0, 1}};
    fmpq_set(&line->value, value);
    const slong expected = count_on_line(&piece->p, line);
    if (expected == 0)
        return;
    int *sides = NEW(int, piece->count);
    find_sides(sides, roots, piece, line, expected);
    const bool found = roots_are_sound(roots);
    for (slong k = 0; k < piece->count && found; k++) {
        Root *root = roots->all + piece->first + k;
        if (sides[k] != 0)
            continue;
        root->known[axis] = true;
        fmpq_set(root->exact + axis, value);
        if (root->conjugate >= 0) {
            roots->all[root->conjugate].known[axis] = true;
            (axis == RE ? fmpq_set : fmpq_neg)(roots->all[root->conjugate].exact + axis, value);
        }
    }
    flint_free(sides);
}

/* x = 1 + 1/w takes the line Re w = -1/2 to the unit circle without the point 1. */
static slong count_by_mapping(const IntegerPoly *p)
{
    const fmpz one = 1, minus_one = -1, two = 2;
    Curve curve;
    curve_init(&curve, p);
    shift(&curve, &one, &one);
    fmpz_poly_reverse(curve.parts[RE], curve.parts[RE], p->degree + 1);
    fmpz_poly_reverse(curve.parts[IM], curve.parts[IM], p->degree + 1);
    const bool at_one = FLINT_MAX(curve.parts[RE]->length, curve.parts[IM]->length) <= p->degree;
    shift(&curve, &minus_one, &two);
    const slong others = count_on_axis(&curve);
    return others < 0 ? others : at_one + others;
}

/*
 * The roots of p are symmetric in the circle. If a disc of radius r comes within 9r/8 of it, the
 * mirror image of its root is within 9r/8 + (17r/8)/(1 - 17r/8) of the centre. For r <= 1/16 that
 * is within the fence, so the root is its own image. Gives -1 if a disc is too wide to tell.
 */
static slong count_by_symmetry(const Evaluator *p)
{
    const slong degree = p->value.degree;
    Disc *discs = discs_new(degree);
    slong count = isolate_roots(discs, p) ? 0 : -1;
    arb_t offset;
    mag_t distance;
    arb_init(offset);
    mag_init(distance);
    for (const Disc *disc = discs; disc < discs + degree && count >= 0; disc++) {
        offset_from(offset, disc->center, NULL, 2 * acb_bits(disc->center) + 2L * FLINT_BITS);
        arb_get_mag_lower(distance, offset);
        if (mag_cmp(distance, disc->radius) > 0)
            continue;
        mag_mul_2exp_si(distance, arb_radref(offset), 5);
        const bool sharp = mag_cmp(distance, disc->radius) <= 0;
        count = sharp && mag_cmp_2exp_si(disc->radius, -4) <= 0 ? count + 1 : -1;
    }
    arb_clear(offset);
    mag_clear(distance);
    discs_free(discs, degree);
    return count;
}

/* A root on the circle is one of the conjugate reversed polynomial too, and so of their gcd. */
static slong count_on_circle(const Evaluator *evaluator)
{
    /* Up to this degree, mapping the circle to a line is done before any root is found. */
    enum { MAX_MAPPED_DEGREE = 64 };
    if (evaluator->finer)
        return count_irrational_on(evaluator_source(evaluator), NULL);
    const IntegerPoly *p = &evaluator->value;
    if (p->degree <= MAX_MAPPED_DEGREE)
        return count_by_mapping(p);
    Poly common, mirrored;
    fmpz_poly_t re, im;
    POLYS_INIT(p->im->length > 0 ? &ring_gaussians : &ring_integers, &common, &mirrored);
    fmpz_poly_init(re);
    fmpz_poly_init(im);
    fmpz_poly_reverse(re, p->re, p->degree + 1);
    fmpz_poly_reverse(im, p->im, p->degree + 1);
    fmpz_poly_neg(im, im);
    poly_set_integer_parts(&common, p->re, p->im);
    poly_set_integer_parts(&mirrored, re, im);
    poly_gcd(&common, &common, &mirrored);
    slong count = 0;
    if (common.length > 1) {
        Evaluator symmetric;
        poly_get_integer_parts(re, im, &common);
        evaluator_init(&symmetric, re, im);
        count = poly_degree(&common) > MAX_MAPPED_DEGREE ? count_by_symmetry(&symmetric) : -1;
        count = count >= 0 ? count : count_by_mapping(&symmetric.value);
        evaluator_clear(&symmetric);
    }
    POLYS_CLEAR(&common, &mirrored);
    fmpz_poly_clear(re);
    fmpz_poly_clear(im);
    return count;
}

static void add_by_side(slong *negative, slong *zero, slong *positive, int side, slong multiplicity)
{
    *(side < 0 ? negative : side == 0 ? zero : positive) += multiplicity;
}

static bool may_touch_circle(const Roots *roots, const Piece *piece)
{
    enum { BITS = 40 };
    acb_t ball;
    arb_t offset;
    bool touches = false;
    acb_init(ball);
    arb_init(offset);
    for (slong k = 0; k < piece->count && !touches; k++) {
        root_enclose(ball, roots, roots->all + piece->first + k, BITS);
        offset_from(offset, ball, NULL, 2L * BITS);
        touches = arb_contains_zero(offset);
    }
    acb_clear(ball);
    arb_clear(offset);
    return touches;
}

RootCount roots_count(Roots *roots)
{
    RootCount count = {0};
    int *sides = NEW(int, roots->all_count);
    fmpq_t norm;
    fmpq_init(norm);
    for (const Piece *piece = roots->pieces; piece < roots->pieces + roots->piece_count; piece++)
        find_sides(sides + piece->first, roots, piece, NULL,
                   may_touch_circle(roots, piece) ? count_on_circle(&piece->p) : 0);
    for (slong k = 0; k < roots->all_count; k++) {
        const Root *root = roots->all + k;
        if (root->piece < 0) {
            fmpq_mul(norm, root->exact + RE, root->exact + RE);
            fmpq_addmul(norm, root->exact + IM, root->exact + IM);
            sides[k] = fmpq_cmp_ui(norm, 1);
        }
        count.real += root_is_real(root) ? root->multiplicity : 0;
        add_by_side(&count.left, &count.imaginary, &count.right,
                    fmpz_sgn(&root->printed[RE].mantissa), root->multiplicity);
        add_by_side(&count.inside, &count.on, &count.outside, sides[k], root->multiplicity);
    }
    fmpq_clear(norm);
    flint_free(sides);
    return count;
}
