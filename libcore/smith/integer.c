/*
 * The invariant factors of a dense integer matrix. A multiple of their product is found first,
 * which names the primes that matter; each is then treated by elimination modulo its powers.
 */
#include "base/parallel.h"
#include "base/random.h"
#include "det/det.h"
#include "kernel/echelon.h"
#include "smith/smith.h"

#include <math.h>

/* Primes below this are divided out by trial. What is left is one modulus, and is never factored.
 */
enum { TRIAL_LIMIT = 1 << 14 };

/* Random minors are taken until one fails to lower their gcd by this many bits. */
enum { WORTHWHILE_BITS = 16, MIXING_RANGE = 3 };

typedef struct {
    fmpz base;      /* a prime, or the part without small primes */
    slong exponent; /* in the multiple */
    fmpz *parts;    /* of the first `wanted` invariants */
} Place;

typedef struct {
    const Matrix *a;
    slong wanted;
    Place *places;
    slong count, capacity;
} Local;

/* Eliminates with the row's first unit, if it has one, which retires the row and a column. */
static bool eliminate_row(Residues *a, slong i, ulong p, const Prime *ring)
{
    double *row = residues_row(*a, i);
    slong j = a->columns - 1;
    while (j >= 0 && (slong)row[j] % (slong)p == 0)
        j--;
    if (j < 0)
        return false;
    const slong last = --a->columns;
    const double inverse = residue_inverse(row[j], ring);
    row[j] = row[last];
    kernel()->scale(row, row, -inverse, last, &ring->lanes);
    for (slong k = 0; k < a->rows; k++) {
        double *other = residues_row(*a, k);
        const double factor = other[j];
        if (k == i)
            continue;
        other[j] = other[last];
        if (factor != 0)
            kernel()->add_multiple(other, row, factor, last, &ring->lanes);
    }
    memmove(row, residues_row(*a, --a->rows), (size_t)last * sizeof *row);
    return true;
}

/* Modulo the largest power of p that the kernel takes. False if that is not enough. */
static bool eliminate_in_kernel(const Place *place, const Local *local)
{
    const ulong p = fmpz_get_ui(&place->base);
    ulong modulus = p, power = 1;
    while (modulus * p < UWORD(1) << KERNEL_MODULUS_BITS)
        modulus *= p;
    Residues a = residues_new(local->a->rows, local->a->columns);
    Prime ring = prime_make(modulus);
    slong found = 0;
    residues_load(a, local->a->entries, &ring);
    for (; modulus > 1 && found < local->wanted; modulus /= p, power *= p) {
        ring = prime_make(modulus);
        /* A row with no unit gets none from these steps, so one pass is enough. */
        for (slong i = a.rows - 1; i >= 0 && found < local->wanted; i--)
            if (eliminate_row(&a, i, p, &ring))
                fmpz_set_ui(place->parts + found++, power);
        for (slong i = 0; i < a.rows; i++)
            for (slong j = 0; j < a.columns; j++)
                residues_row(a, i)[j] /= (double)p;
    }
    residues_free(&a);
    return found == local->wanted;
}

/* The gcds of the invariants with the modulus. False if one of them is the modulus itself. */
static bool eliminate_modulo(const Place *place, const Local *local, const fmpz_t modulus)
{
    Matrix residues;
    SmithForm smith;
    Fault never;
    matrix_init_convert(&residues, ring_any_residues(modulus), local->a);
    smith_form_init(&smith, &residues, (SmithRequest){0}, NULL, &never);
    for (slong i = 0; i < local->wanted; i++)
        fmpz_set(place->parts + i, i < smith.rank ? matrix_at(&smith.form, i, i) : modulus);
    const bool enough = smith.rank >= local->wanted;
    smith_form_clear(&smith);
    matrix_clear(&residues);
    return enough;
}

static bool is_absent(const Place *place, const Local *local)
{
    const Prime prime = prime_make(fmpz_get_ui(&place->base));
    Echelon echelon;
    echelon_init_integers(&echelon, local->a->entries, local->a->rows, local->a->columns, &prime);
    const bool absent = echelon.rank >= local->wanted;
    echelon_clear(&echelon);
    return absent;
}

static void treat_place(void *context, slong index)
{
    const Local *local = context;
    const Place *place = local->places + index;
    const bool small = fmpz_cmp_ui(&place->base, TRIAL_LIMIT) < 0;
    for (slong i = 0; i < local->wanted; i++)
        fmpz_one(place->parts + i);
    if (small && (is_absent(place, local) || eliminate_in_kernel(place, local)))
        return;
    fmpz_t modulus;
    fmpz_init(modulus);
    for (slong exponent = small ? 60 / (slong)fmpz_bits(&place->base) : place->exponent;;
         exponent *= 2) {
        fmpz_pow_ui(modulus, &place->base, (ulong)FLINT_MIN(exponent, place->exponent));
        if (eliminate_modulo(place, local, modulus) || exponent >= place->exponent)
            break;
    }
    fmpz_clear(modulus);
}

static void add_place(Local *local, const fmpz_t base, slong exponent)
{
    RESERVE(local->places, local->capacity, local->count + 1);
    Place *place = local->places + local->count++;
    *place = (Place){0, exponent, integers_new(local->wanted)};
    fmpz_set(&place->base, base);
}

void split_off_small_primes(fmpz_factor_t small, fmpz_t large, const fmpz_t value)
{
    fmpz_set(large, value);
    for (fmpz p = 2; p < TRIAL_LIMIT && !fmpz_is_one(large); p = (fmpz)n_nextprime((ulong)p, 1))
        if (fmpz_fdiv_ui(large, (ulong)p) == 0)
            _fmpz_factor_append_ui(small, (ulong)p, (ulong)fmpz_remove(large, large, &p));
}

/* The first `wanted` invariants, whose product divides `multiple`. */
static void find_invariants(fmpz *values, const Matrix *a, slong wanted, fmpz_t multiple)
{
    Local local = {.a = a, .wanted = wanted};
    fmpz_factor_t small;
    fmpz_factor_init(small);
    split_off_small_primes(small, multiple, multiple);
    for (slong k = 0; k < small->num; k++)
        add_place(&local, small->p + k, (slong)small->exp[k]);
    fmpz_factor_clear(small);
    if (!fmpz_is_one(multiple))
        add_place(&local, multiple, 1);
    parallel_for_work(local.count, treat_place, &local, (double)a->count * (double)wanted / 16);
    for (slong i = 0; i < wanted; i++)
        fmpz_one(values + i);
    for (Place *place = local.places; place < local.places + local.count; place++) {
        for (slong i = 0; i < wanted; i++)
            fmpz_mul(values + i, values + i, place->parts + i);
        integers_free(place->parts, wanted);
        fmpz_clear(&place->base);
    }
    flint_free(local.places);
}

/* The listed rows of `a`, each plus a random combination of the others. */
static void init_mixed_rows(Matrix *out, const Matrix *a, const slong *rows, slong rank,
                            Random *random)
{
    Matrix mixer;
    matrix_init(&mixer, a->ring, rank, a->rows);
    for (slong k = 0; k < mixer.count; k++)
        fmpz_set_si(matrix_stored(&mixer, k), random_between(random, -MIXING_RANGE, MIXING_RANGE));
    for (slong i = 0; i < rank; i++)
        for (slong j = 0; j < rank; j++)
            fmpz_set_si(matrix_at(&mixer, i, rows[j]), i == j);
    if (rank == a->rows)
        matrix_init_select(out, a, rows, rank, NULL, a->columns);
    else
        matrix_init_product(out, &mixer, a);
    matrix_clear(&mixer);
}

/* By Cauchy and Binet, det(R·A·C) is a combination of minors, so the invariants' product divides
 * it. */
static void lower_multiple(fmpz_t multiple, const Matrix *a, const slong *rows,
                           const slong *columns, slong rank)
{
    Random random = {1};
    fmpz_t det;
    fmpz_init(det);
    for (slong before = WORD_MAX; (slong)fmpz_bits(multiple) > WORTHWHILE_BITS &&
                                  (slong)fmpz_bits(multiple) < before - WORTHWHILE_BITS;) {
        Matrix mixed, transposed;
        before = (slong)fmpz_bits(multiple);
        init_mixed_rows(&mixed, a, rows, rank, &random);
        matrix_init_transpose(&transposed, &mixed);
        matrix_clear(&mixed);
        init_mixed_rows(&mixed, &transposed, columns, rank, &random);
        det_integer(det, NULL, &mixed, HUGE_VAL);
        fmpz_gcd(multiple, multiple, det);
        matrix_clear(&mixed);
        matrix_clear(&transposed);
    }
    fmpz_clear(det);
}

/* With any last row, the determinant combines minors of one order less, which the other invariants'
 * product divides. */
static void lower_by_minors(fmpz_t multiple, const Matrix *a)
{
    Random random = {1};
    Matrix changed;
    fmpz_t det;
    fmpz_init(det);
    matrix_init_set(&changed, a);
    for (slong j = 0; j < a->columns; j++)
        fmpz_set_si(matrix_at(&changed, a->rows - 1, j),
                    random_between(&random, -MIXING_RANGE, MIXING_RANGE));
    det_integer(det, NULL, &changed, HUGE_VAL);
    fmpz_gcd(multiple, multiple, det);
    matrix_clear(&changed);
    fmpz_clear(det);
}

/* The divisor from lifting divides the last invariant, so det/divisor is a multiple of the others'
 * product. */
static bool find_regular(fmpz *values, const Matrix *a)
{
    const slong last = a->rows - 1;
    fmpz_t multiple;
    fmpz_init(multiple);
    det_integer(values + last, multiple, a, HUGE_VAL);
    fmpz_abs(values + last, values + last);
    const bool regular = !fmpz_is_zero(values + last);
    if (regular) {
        const bool lifted = !fmpz_is_one(multiple);
        fmpz_divexact(multiple, values + last, multiple);
        if (!lifted && fmpz_bits(multiple) > FLINT_BITS)
            lower_by_minors(multiple, a);
        find_invariants(values, a, last, multiple);
        for (slong i = 0; i < last; i++)
            fmpz_divexact(values + last, values + last, values + i);
    }
    fmpz_clear(multiple);
    return regular;
}

static slong find_general(fmpz *values, const Matrix *a)
{
    slong *rows = NEW(slong, a->rows), *columns = NEW(slong, a->columns);
    const slong rank = rank_integer(rows, columns, a);
    Matrix minor;
    fmpz_t multiple;
    fmpz_init(multiple);
    matrix_init_select(&minor, a, rows, rank, columns, rank);
    det_integer(multiple, NULL, &minor, HUGE_VAL);
    matrix_clear(&minor);
    fmpz_abs(multiple, multiple);
    lower_multiple(multiple, a, rows, columns, rank);
    find_invariants(values, a, rank, multiple);
    fmpz_clear(multiple);
    flint_free(rows);
    flint_free(columns);
    return rank;
}

void invariants_add_integer(Invariants *invariants, const Matrix *a)
{
    const slong most = FLINT_MIN(a->rows, a->columns);
    fmpz *values = integers_new(most);
    const slong rank =
        a->rows == a->columns && find_regular(values, a) ? most : find_general(values, a);
    invariants_add_chain(invariants, values, rank);
    integers_free(values, most);
}
