/* Isolating boxes, made from correctly rounded decimals so that they never depend on the method. */
#include "roots/roots.h"

typedef struct {
    fmpq *sides; /* re low, re high, im low, im high */
    Root *root;
    slong digits;
    bool crowded;
} Box;

/* One unit of the last digit on each side; a part that is 0 takes the unit of the other. */
static void set_sides(const Box *box)
{
    const Decimal *parts = box->root->fine;
    fmpq_t unit;
    fmpq_init(unit);
    for (int part = RE; part <= IM; part++) {
        const Decimal *scale = fmpz_is_zero(&parts[part].mantissa) ? parts + !part : parts + part;
        decimal_get_rational(
            unit,
            &(Decimal){1, fmpz_is_zero(&scale->mantissa) ? -box->digits : scale->exponent, 1});
        fmpq *low = box->sides + 2L * part;
        decimal_get_rational(low, parts + part);
        fmpq_add(low + 1, low, unit);
        fmpq_sub(low, low, unit);
    }
    fmpq_clear(unit);
}

static int compare_boxes(const void *a, const void *b)
{
    return fmpq_cmp(((const Box *)a)->sides, ((const Box *)b)->sides);
}

static bool mark_crowded(Box *boxes, slong count)
{
    bool any = false;
    qsort(boxes, (size_t)count, sizeof *boxes, compare_boxes);
    for (Box *box = boxes; box < boxes + count; box++)
        for (Box *next = box + 1;
             next < boxes + count && fmpq_cmp(next->sides, box->sides + 1) <= 0; next++)
            if (fmpq_cmp(next->sides + 2, box->sides + 3) <= 0 &&
                fmpq_cmp(box->sides + 2, next->sides + 3) <= 0)
                any = box->crowded = next->crowded = true;
    return any;
}

void roots_boxes(fmpq *sides, Roots *roots)
{
    Box *boxes = NEW(Box, roots->all_count);
    Root **list = NEW(Root *, roots->all_count);
    fmpq *all_sides = vector_new(&ring_rationals, 4 * roots->all_count);
    slong count = 0;
    /* Real roots outside an interval that was asked for must be kept out as well. */
    for (slong k = 0; k < roots->all_count && roots->count > 0; k++) {
        list[count] = roots->all + k;
        boxes[count] =
            (Box){all_sides + 4 * k, roots->all + k, roots->listed[0]->printed->digits, false};
        count += root_is_real(roots->all + k) || roots->count == roots->all_count;
    }
    roots_round(roots, list, count, boxes->digits);
    for (slong k = 0; k < count; k++)
        set_sides(boxes + k);
    while (roots_are_sound(roots) && mark_crowded(boxes, count)) {
        for (Box *box = boxes; box < boxes + count; box++) {
            if (!box->crowded)
                continue;
            box->crowded = false;
            box->digits *= 2;
            roots_round(roots, &box->root, 1, box->digits);
            set_sides(box);
        }
    }
    for (slong k = 0; k < 4 * roots->count; k++)
        fmpq_swap(sides + k, all_sides + 4 * (roots->listed[k / 4] - roots->all) + k % 4);
    vector_free(&ring_rationals, all_sides, 4 * roots->all_count);
    flint_free(boxes);
    flint_free(list);
}
