/* Roots of unity, and cosines of rational multiples of Pi or of a part of an angle. */
#include "adjoin/adjoin.h"
#include "value/term.h"

/* Past this order, Euler's function is above twice the limit of the degree. */
enum { MAX_ORDER = 16 * MAX_FIELD_DEGREE };

/* So many turns of one in `order`, in lowest terms. */
typedef struct {
    slong count, order;
} Turn;

static bool turn_of(Turn *turn, const fmpq_t angle, Fault *fault)
{
    fmpq_t share;
    fmpq_init(share);
    fmpq_div_2exp(share, angle, 1);
    const bool fits = fmpz_cmp_si(fmpq_denref(share), MAX_ORDER) <= 0;
    turn->order = fits ? fmpz_get_si(fmpq_denref(share)) : 1;
    turn->count = (slong)fmpz_fdiv_ui(fmpq_numref(share), (ulong)turn->order);
    fmpq_clear(share);
    return require_field_degree(fits ? 1 : MAX_ORDER, fault);
}

/* A generator of this kind and a multiple of its angle that is the turn, or half a turn from it.
 * That spares factoring, which is slow for these polynomials. */
static const Generator *find_multiple(slong *multiple, bool *opposite, const Ring *field,
                                      OriginKind kind, Turn turn)
{
    for (const Generator *g = field->generator; g; g = g->below->generator) {
        if (g->origin.kind != kind || g->origin.index > 0)
            continue;
        /* In units of Pi/(den·order). */
        const slong den = fmpz_get_si(fmpq_denref(&g->origin.number)), half = den * turn.order;
        const slong step = fmpz_get_si(fmpq_numref(&g->origin.number)) * turn.order;
        for (*multiple = 0; *multiple < den; ++*multiple) {
            const slong gap = *multiple * step - 2 * turn.count * den;
            *opposite = gap % (2 * half) != 0;
            if (gap % half == 0)
                return g;
        }
    }
    return NULL;
}

static void init_chebyshev(Poly *out, const Ring *field, slong degree)
{
    fmpz_poly_t chebyshev;
    fmpz_poly_init(chebyshev);
    fmpz_poly_chebyshev_t(chebyshev, (ulong)degree);
    poly_init(out, field);
    poly_set_integers(out, chebyshev->coeffs, chebyshev->length);
    fmpz_poly_clear(chebyshev);
}

/* exp(turn) or its real part, from a generator of that kind. */
static bool find_from_generator(fmpq_poly_t out, const Ring *field, OriginKind kind, Turn turn,
                                bool cosine)
{
    slong multiple;
    bool opposite;
    const Generator *generator = find_multiple(&multiple, &opposite, field, kind, turn);
    if (!generator)
        return false;
    Element value, inverse;
    ELEMS_INIT(field, value, inverse);
    elem_set_generator(field, value, generator->level);
    if (kind == ORIGIN_COSINE) {
        Poly chebyshev;
        init_chebyshev(&chebyshev, field, multiple);
        poly_evaluate(value, &chebyshev, value);
        poly_clear(&chebyshev);
    } else {
        const slong order = 2 * fmpz_get_si(fmpq_denref(&generator->origin.number));
        if (cosine)
            elem_pow(field, inverse, value, (ulong)(order - multiple));
        elem_pow(field, value, value, (ulong)multiple);
        elem_add(field, value, value, inverse);
    }
    elem_get_coordinates(out, field, value);
    fmpq_poly_scalar_div_si(out, out,
                            (opposite ? -1L : 1L) * (kind == ORIGIN_UNITY && cosine ? 2 : 1));
    ELEMS_CLEAR(field, value, inverse);
    return true;
}

/* If the field holds the value at a small multiple of the turn, that gives a shorter polynomial. */
static bool init_by_division(Poly *out, const Ring *field, OriginKind kind, Turn turn, slong most)
{
    fmpq_poly_t coordinates;
    slong parts = 1;
    bool found = false;
    fmpq_poly_init(coordinates);
    while (!found && ++parts < most) {
        const Turn multiple = {turn.count, turn.order / parts};
        found = turn.order % parts == 0 &&
                (find_from_generator(coordinates, field, ORIGIN_UNITY, multiple,
                                     kind == ORIGIN_COSINE) ||
                 (kind == ORIGIN_COSINE &&
                  find_from_generator(coordinates, field, kind, multiple, true)));
    }
    if (found) {
        Element value;
        elem_init(field, value);
        init_chebyshev(out, field, parts);
        if (kind == ORIGIN_UNITY)
            poly_set_term(out, 1, parts);
        elem_set_coordinates(field, value, coordinates);
        elem_sub(field, out->coeffs, out->coeffs, value);
        elem_clear(field, value);
    }
    fmpq_poly_clear(coordinates);
    return found;
}

/* `minimal` is the origin's polynomial over Q. */
static bool adjoin_by_minimal(fmpq_poly_t out, const Ring **field, const fmpz_poly_t minimal,
                              Origin *origin, Turn turn, Fault *fault)
{
    Poly f;
    if (!init_by_division(&f, *field, origin->kind, turn, fmpz_poly_degree(minimal))) {
        poly_init(&f, *field);
        poly_set_integers(&f, minimal->coeffs, minimal->length);
    }
    const bool done = adjoin_origin(out, field, &f, !(*field)->generator, origin, fault);
    poly_clear(&f);
    return done;
}

static bool adjoin_primitive_unity(fmpq_poly_t out, const Ring **field, slong order, Fault *fault)
{
    Buffer text = {0};
    fmpq_t angle;
    fmpq_init(angle);
    fmpq_set_si(angle, 2, (ulong)order);
    unity_write(&text, angle);
    bool done = adjoin_recall(out, *field, text.text);
    if (!done && require_field_degree((double)n_euler_phi((ulong)order), fault)) {
        Origin origin;
        fmpz_poly_t cyclotomic;
        origin_init(&origin, ORIGIN_UNITY, text.text);
        fmpq_set(&origin.number, angle);
        origin.closed = true;
        fmpz_poly_init(cyclotomic);
        fmpz_poly_cyclotomic(cyclotomic, (ulong)order);
        done = adjoin_by_minimal(out, field, cyclotomic, &origin, (Turn){1, order}, fault);
        fmpz_poly_clear(cyclotomic);
    }
    fmpq_clear(angle);
    buffer_clear(&text);
    return done;
}

bool adjoin_unity(fmpq_poly_t out, const Ring **field, const fmpq_t angle, Fault *fault)
{
    Turn turn;
    if (!turn_of(&turn, angle, fault))
        return false;
    if (turn.order <= 2) {
        fmpq_poly_set_si(out, turn.order == 1 ? 1 : -1);
        return true;
    }
    if (find_from_generator(out, *field, ORIGIN_UNITY, turn, false))
        return true;
    if (!adjoin_primitive_unity(out, field, turn.order, fault))
        return false;
    Element value;
    elem_init(*field, value);
    elem_set_coordinates(*field, value, out);
    elem_pow(*field, value, value, (ulong)turn.count);
    elem_get_coordinates(out, *field, value);
    elem_clear(*field, value);
    return true;
}

/* For an angle from 0 to 1/2. The text is the cosine's, or that of the sine of the complement. */
static bool adjoin_acute_cosine(fmpq_poly_t out, const Ring **field, const fmpq_t angle,
                                const char *text, Fault *fault)
{
    Turn turn;
    if (adjoin_recall(out, *field, text))
        return true;
    if (!turn_of(&turn, angle, fault) ||
        !require_field_degree((double)n_euler_phi((ulong)turn.order) / 2, fault))
        return false;
    /* Everyone writes these two as square roots. */
    if (turn.order == 8 || turn.order == 12)
        return adjoin_root(out, field,
                           &(fmpq_poly_struct){.coeffs = &(fmpz){turn.order == 8 ? 1 : 3},
                                               .den = {turn.order == 8 ? 2 : 4},
                                               .alloc = 1,
                                               .length = 1},
                           2, fault);
    if (find_from_generator(out, *field, ORIGIN_COSINE, turn, true) ||
        find_from_generator(out, *field, ORIGIN_UNITY, turn, true)) {
        Element value;
        elem_init(*field, value);
        elem_set_coordinates(*field, value, out);
        field_remember(*field, text, value);
        elem_clear(*field, value);
        return true;
    }
    Origin origin;
    fmpz_poly_t minimal;
    origin_init(&origin, ORIGIN_COSINE, text);
    fmpq_set(&origin.number, angle);
    origin.real = true;
    fmpz_poly_init(minimal);
    /* FLINT's is the polynomial of twice the cosine. */
    fmpz_poly_cos_minpoly(minimal, (ulong)turn.order);
    for (slong k = 1; k < minimal->length; k++)
        fmpz_mul_2exp(minimal->coeffs + k, minimal->coeffs + k, (ulong)k);
    const bool done = adjoin_by_minimal(out, field, minimal, &origin, turn, fault);
    fmpz_poly_clear(minimal);
    return done;
}

bool adjoin_cosine(fmpq_poly_t out, const Ring **field, const fmpq_t angle, bool sine, Fault *fault)
{
    const fmpq right_angle = {1, 2};
    fmpq_t acute, shown;
    Buffer text = {0};
    Turn turn;
    ELEMS_INIT(&ring_rationals, acute, shown);
    fmpq_set(acute, angle);
    if (sine)
        fmpq_sub(acute, &right_angle, angle);
    bool done = turn_of(&turn, acute, fault);
    const slong halves = 2 * FLINT_MIN(turn.count, turn.order - turn.count);
    const bool obtuse = 2 * halves > turn.order;
    fmpq_set_si(acute, obtuse ? turn.order - halves : halves, (ulong)turn.order);
    fmpq_sub(shown, &right_angle, acute);
    buffer_put(&text, sine ? "sin(" : "cos(");
    angle_write(&text, sine ? shown : acute, "");
    buffer_put_char(&text, ')');
    done = done && adjoin_acute_cosine(out, field, acute, text.text, fault);
    if (obtuse)
        fmpq_poly_neg(out, out);
    ELEMS_CLEAR(&ring_rationals, acute, shown);
    buffer_clear(&text);
    return done;
}

/* T_n(cos t) = cos(n·t), and here that is the operand with the sign (-1)^(n·angle). */
static bool adjoin_by_chebyshev(fmpq_poly_t out, const Ring **field, Origin *origin,
                                const void *operand, Fault *fault)
{
    const Ring *below = *field;
    Poly f;
    Element sine_squared;
    fmpq_t half_turns;
    init_chebyshev(&f, below, origin->index);
    fmpq_init(half_turns);
    fmpq_mul_si(half_turns, &origin->number, origin->index);
    (fmpz_is_odd(fmpq_numref(half_turns)) ? elem_add : elem_sub)(below, f.coeffs, f.coeffs,
                                                                 operand);
    elem_init(below, sine_squared);
    elem_set_si(below, sine_squared, 1);
    elem_submul(below, sine_squared, operand, operand);
    if (elem_part_equals(below, operand, true, &(fmpq){0, 1})) {
        origin->operand_sign = elem_sign(below, operand);
        origin->real = elem_sign(below, sine_squared) >= 0;
    }
    const bool done = adjoin_origin(out, field, &f, false, origin, fault);
    elem_clear(below, sine_squared);
    fmpq_clear(half_turns);
    poly_clear(&f);
    return done;
}

bool adjoin_part_angle(fmpq_poly_t out, const Ring **field, const fmpq_t angle,
                       const fmpq_poly_t operand, slong parts, Fault *fault)
{
    const Ring *below = *field;
    Element value;
    Buffer text = {0};
    elem_init(below, value);
    elem_set_coordinates(below, value, operand);
    buffer_put(&text, "cos(acos(");
    elem_write(below, &text, value);
    buffer_format(&text, ")/%ld%s", parts, fmpq_is_zero(angle) ? "" : " + ");
    if (!fmpq_is_zero(angle))
        angle_write(&text, angle, "");
    buffer_put_char(&text, ')');
    bool done = adjoin_recall(out, below, text.text);
    if (!done && require_field_degree((double)parts, fault)) {
        Origin origin;
        origin_init(&origin, ORIGIN_COSINE, text.text);
        fmpq_set(&origin.number, angle);
        fmpq_poly_set(&origin.operand, operand);
        origin.index = parts;
        done = adjoin_by_chebyshev(out, field, &origin, value, fault);
    }
    buffer_clear(&text);
    elem_clear(below, value);
    return done;
}
