/* How the products of generators are written, and in what order. */
#include "value/field.h"
#include "value/surd.h"
#include "value/term.h"

/* Each generator at least doubles the dimension. */
enum { MAX_LEVELS = 10 };
_Static_assert(1 << MAX_LEVELS >= MAX_FIELD_DEGREE, "a tower has at most MAX_LEVELS generators");

typedef struct {
    BasisName name;
    slong named_powers; /* the exponents of the named roots, the first most significant */
    bool imaginary;
} Ranked;

/* Surds of one index share a root sign, so that the order of adjoining them does not show. */
static void put_surds(BasisName *name, Buffer *text, const Generator *const *generators,
                      slong *exponents, slong first, slong count)
{
    const slong index = generators[first]->origin.index;
    fmpz_t radicand, power;
    Surd surd;
    fmpz_init_set_ui(radicand, 1);
    fmpz_init(power);
    for (slong k = first; k < count; k++) {
        const Origin *origin = &generators[k]->origin;
        if (origin->kind != ORIGIN_SURD || origin->index != index)
            continue;
        fmpz_pow_ui(power, fmpq_numref(&origin->number), (ulong)exponents[k]);
        fmpz_mul(radicand, radicand, power);
        exponents[k] = 0;
    }
    surd_init(&surd, radicand, index);
    fmpz_mul(&name->factor, &name->factor, &surd.factor);
    buffer_put(text, text->length > 0 ? "*" : "");
    surd_write(text, &surd);
    surd_clear(&surd);
    fmpz_clear(radicand);
    fmpz_clear(power);
}

static void put_unity(Buffer *text, const Origin *origin, slong exponent)
{
    fmpq_t angle;
    fmpq_init(angle);
    fmpq_mul_si(angle, &origin->number, exponent);
    buffer_put(text, text->length > 0 ? "*" : "");
    unity_write(text, angle);
    fmpq_clear(angle);
}

static Ranked rank_element(const Generator *const *generators, slong count, slong index)
{
    Ranked ranked = {{NULL, 1, index}, 0, false};
    slong exponents[MAX_LEVELS];
    Buffer text = {0};
    fmpz_t power;
    fmpz_init(power);
    buffer_truncate(&text, 0);
    for (slong k = 0; k < count; index /= generators[k++]->degree) {
        exponents[k] = index % generators[k]->degree;
        fmpz_pow_ui(power, &generators[k]->scale, (ulong)exponents[k]);
        fmpz_mul(&ranked.name.factor, &ranked.name.factor, power);
        if (generators[k]->origin.kind == ORIGIN_NAMED)
            ranked.named_powers = ranked.named_powers * generators[k]->degree + exponents[k];
        else
            ranked.imaginary |= exponents[k] > 0 && !generators[k]->origin.real;
    }
    for (slong k = 0; k < count; k++) {
        const Origin *origin = &generators[k]->origin;
        if (origin->kind == ORIGIN_SURD && exponents[k] > 0)
            put_surds(&ranked.name, &text, generators, exponents, k, count);
        else if (origin->kind == ORIGIN_UNITY && exponents[k] > 0)
            put_unity(&text, origin, exponents[k]);
        else
            monomial_put_power(&text, origin->text, (ulong)exponents[k]);
    }
    fmpz_clear(power);
    ranked.name.text = text.text;
    return ranked;
}

/* Named roots fall, as the powers of a variable do. The rest goes from simple to involved. */
static int compare_ranked(const void *a, const void *b)
{
    const Ranked *x = a, *y = b;
    const size_t x_length = strlen(x->name.text), y_length = strlen(y->name.text);
    if (x->named_powers != y->named_powers)
        return x->named_powers > y->named_powers ? -1 : 1;
    if (x->imaginary != y->imaginary)
        return x->imaginary ? 1 : -1;
    if (x_length != y_length)
        return x_length < y_length ? -1 : 1;
    return strcmp(x->name.text, y->name.text);
}

BasisName *basis_names_new(const Ring *field)
{
    const slong dimension = field_dimension(field);
    const Generator *generators[MAX_LEVELS];
    Ranked *ranked = NEW(Ranked, dimension);
    BasisName *names = NEW(BasisName, dimension);
    for (slong k = 0; k < field_level(field); k++)
        generators[k] = field_at_level(field, k + 1)->generator;
    for (slong k = 0; k < dimension; k++)
        ranked[k] = rank_element(generators, field_level(field), k);
    qsort(ranked, (size_t)dimension, sizeof *ranked, compare_ranked);
    for (slong k = 0; k < dimension; k++)
        names[k] = ranked[k].name;
    flint_free(ranked);
    return names;
}
