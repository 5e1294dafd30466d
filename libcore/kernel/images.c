#include "kernel/images.h"

#include "base/parallel.h"

#include <math.h>

/* Long inputs are reduced by so many primes in one matrix product. */
enum { PRIMES_PER_BATCH = 16 };

/* Integers up to this length go straight into doubles. */
enum { SHORT_BITS = 50 };

/* Digits take the room of the longest input for each; allow that much waste, and no more. */
enum { MAX_PADDING = 6, MAX_DIGIT_INPUT_BITS = 1 << 20 };

/* Up to this length, a division by one prime costs no more than the task that follows it. */
enum { MAX_DIRECT_BITS = 1 << 16 };

static ulong bit_field(const fmpz_t value, slong start, slong bits)
{
    const ulong small = (ulong)FLINT_ABS(*value);
    const ulong *limbs = COEFF_IS_MPZ(*value) ? COEFF_TO_PTR(*value)->_mp_d : &small;
    const slong size = (slong)fmpz_size(value), index = start / FLINT_BITS;
    const slong shift = start % FLINT_BITS;
    ulong field = index < size ? limbs[index] >> shift : 0;
    if (shift + bits > FLINT_BITS && index + 1 < size)
        field |= limbs[index + 1] << (FLINT_BITS - shift);
    return field & ((UWORD(1) << bits) - 1);
}

static void split_into_digits(Images *images)
{
    const slong longest = labs(_fmpz_vec_max_bits(images->inputs, images->input_count));
    if (longest <= SHORT_BITS || longest > MAX_DIGIT_INPUT_BITS)
        return;
    double total = 0;
    for (slong i = 0; i < images->input_count; i++)
        total += (double)fmpz_bits(images->inputs + i);
    if (MAX_PADDING * total < (double)longest * (double)images->input_count)
        return;
    /* The sum of digits·powers is below count·2^bits·2^23, and must stay within 2^52. */
    slong bits = 52 - (PRIME_BITS - 1), count = 0;
    do {
        bits--;
        count = (longest + bits - 1) / bits;
    } while (count > WORD(1) << (52 - (PRIME_BITS - 1) - bits));
    Residues digits = residues_new(count, images->input_count);
    for (slong i = 0; i < images->input_count; i++) {
        const fmpz *value = images->inputs + i;
        const double sign = fmpz_sgn(value);
        for (slong k = 0; k < count; k++)
            residues_row(digits, k)[i] = sign * (double)bit_field(value, k * bits, bits);
    }
    images->digits = residues_pack(digits);
    images->digit_bits = bits;
    residues_free(&digits);
}

void images_init(Images *images, ImageTask *task, const void *context, const fmpz *inputs,
                 slong input_count, slong width, double operations)
{
    *images = (Images){.task = task,
                       .context = context,
                       .inputs = inputs,
                       .input_count = input_count,
                       .width = width,
                       .operations = operations,
                       .last_prime = PRIME_CEILING};
    split_into_digits(images);
}

void images_clear(Images *images)
{
    residues_free(&images->digits);
    flint_free(images->primes);
    flint_free(images->results);
}

static void reduce_inputs(Residues out, const Images *images, const fmpz *inputs,
                          const Prime *primes)
{
    if (!images->digits.at) {
        residues_from_integers(out.at, inputs, images->input_count, primes);
        return;
    }
    Residues powers = residues_new(out.rows, images->digits.rows);
    for (slong i = 0; i < out.rows; i++) {
        /* NOLINTNEXTLINE(clang-analyzer-core.DivideZero): the caller made a prime for each row */
        const ulong radix = (UWORD(1) << images->digit_bits) % primes[i].word.n;
        ulong power = 1;
        for (slong k = 0; k < powers.columns; k++) {
            residues_row(powers, i)[k] = residue_from_word(power, primes + i);
            power = nmod_mul(power, radix, primes[i].word);
        }
    }
    residues_multiply_packed(out, powers, images->digits, NULL);
    for (slong i = 0; i < out.rows; i++)
        kernel()->scale(residues_row(out, i), residues_row(out, i), 1, out.columns,
                        &primes[i].lanes);
    residues_free(&powers);
}

typedef struct {
    Images *images;
    const fmpz *inputs; /* or their remainders by the product of these primes */
    slong first, end, batch;
    bool *fit;
    void (*job)(void *);
    void *argument;
} Round;

static void run_batch(void *context, slong index)
{
    const Round *round = context;
    const Images *images = round->images;
    if (round->job && index-- == 0) {
        round->job(round->argument);
        return;
    }
    const slong first = round->first + index * round->batch;
    const slong count = FLINT_MIN(round->batch, round->end - first);
    Prime primes[PRIMES_PER_BATCH] = {0};
    for (slong i = 0; i < count; i++)
        primes[i] = prime_make(images->primes[first + i]);
    Residues inputs = residues_new(count, images->input_count);
    reduce_inputs(inputs, images, round->inputs, primes);
    for (slong i = 0; i < count; i++)
        round->fit[first + i] =
            images->task(images->context, images->results + (first + i) * images->width,
                         residues_row(inputs, i), primes + i);
    residues_free(&inputs);
}

static void run_batches(Round *round)
{
    const Images *images = round->images;
    const slong count = round->end - round->first;
    if (images->digits.at)
        round->batch = FLINT_MAX(FLINT_MIN(PRIMES_PER_BATCH, count / (2L * parallel_width())), 1);
    parallel_for_work((count + round->batch - 1) / round->batch + (round->job != NULL), run_batch,
                      round, (double)count * images->operations);
}

static void multiply_primes(fmpz_t product, const ulong *primes, slong count)
{
    if (count == 1) {
        fmpz_set_ui(product, *primes);
        return;
    }
    fmpz_t other;
    fmpz_init(other);
    multiply_primes(product, primes, count / 2);
    multiply_primes(other, primes + count / 2, count - count / 2);
    fmpz_mul(product, product, other);
    fmpz_clear(other);
}

/* Dividing a very long input by each prime takes quadratic time; remainders by halves do not. */
static void run_by_halves(Round round)
{
    const Images *images = round.images;
    const slong count = round.end - round.first, middle = round.first + count / 2;
    if (images->digits.at || count < 2 ||
        labs(_fmpz_vec_max_bits(round.inputs, images->input_count)) <= MAX_DIRECT_BITS) {
        run_batches(&round);
        return;
    }
    fmpz *remainders = integers_new(images->input_count);
    fmpz_t product, unused;
    fmpz_init(product);
    fmpz_init(unused);
    for (int side = 0; side < 2; side++) {
        Round half = round;
        half.inputs = remainders;
        *(side == 0 ? &half.end : &half.first) = middle;
        half.job = side == 0 ? round.job : NULL;
        multiply_primes(product, images->primes + half.first, half.end - half.first);
        for (slong i = 0; i < images->input_count; i++)
            fmpz_tdiv_qr(unused, remainders + i, round.inputs + i, product);
        run_by_halves(half);
    }
    fmpz_clear(product);
    fmpz_clear(unused);
    integers_free(remainders, images->input_count);
}

static double log_prime(ulong prime)
{
    return log2((double)prime) - 1e-9;
}

static void move_results(Images *images, slong to, slong from)
{
    images->primes[to] = images->primes[from];
    memmove(images->results + to * images->width, images->results + from * images->width,
            (size_t)images->width * sizeof(ulong));
}

static void run_round(Images *images, double bits, void (*job)(void *), void *argument)
{
    Round round = {images, images->inputs, images->count, images->count, 1, NULL, job, argument};
    slong capacity = images->count;
    for (double planned = images->bits; planned <= bits;) {
        RESERVE(images->primes, capacity, round.end + 1);
        images->last_prime = images->primes[round.end++] = prime_before(images->last_prime);
        planned += log_prime(images->last_prime);
    }
    images->results =
        flint_realloc(images->results, (size_t)(round.end * images->width + 1) * sizeof(ulong));
    round.fit = NEW(bool, round.end);
    run_by_halves(round);
    for (slong i = images->count; i < round.end; i++) {
        if (round.fit[i]) {
            images->bits += log_prime(images->primes[i]);
            move_results(images, images->count++, i);
        }
    }
    flint_free(round.fit);
}

void images_extend_beside(Images *images, double bits, void (*job)(void *), void *argument)
{
    run_round(images, bits, job, argument);
    images_extend(images, bits);
}

void images_extend(Images *images, double bits)
{
    while (images->bits <= bits)
        run_round(images, bits, NULL, NULL);
}

void images_add(Images *images, ulong prime, const ulong *results)
{
    const size_t count = (size_t)++images->count, bytes = (size_t)images->width * sizeof *results;
    images->primes = flint_realloc(images->primes, count * sizeof prime);
    images->results = flint_realloc(images->results, count * bytes);
    images->primes[count - 1] = prime;
    memcpy(images->results + (images->count - 1) * images->width, results, bytes);
    images->bits += log_prime(prime);
}

void images_discard(Images *images, slong index)
{
    images->bits -= log_prime(images->primes[index]) + 2e-9;
    for (slong i = index + 1; i < images->count; i++)
        move_results(images, i - 1, i);
    images->count--;
}

typedef struct {
    fmpz *out;
    const Images *images;
    fmpz_comb_t comb;
    slong count, shares;
} Combination;

static void combine_share(void *context, slong share)
{
    Combination *job = context;
    const Images *images = job->images;
    ulong *residues = NEW(ulong, images->count);
    fmpz_comb_temp_t scratch;
    fmpz_comb_temp_init(scratch, job->comb);
    for (slong k = job->count * share / job->shares; k < job->count * (share + 1) / job->shares;
         k++) {
        for (slong i = 0; i < images->count; i++)
            residues[i] = images->results[i * images->width + k];
        fmpz_multi_CRT_ui(job->out + k, residues, job->comb, scratch, 1);
    }
    fmpz_comb_temp_clear(scratch);
    flint_free(residues);
}

/* NOLINTNEXTLINE(readability-non-const-parameter): written through the structure */
void images_combine(fmpz *out, slong count, const Images *images)
{
    Combination job = {.out = out,
                       .images = images,
                       .count = count,
                       .shares = FLINT_MIN(4L * parallel_width(), count)};
    fmpz_comb_init(job.comb, images->primes, images->count);
    parallel_for_work(job.shares, combine_share, &job,
                      100.0 * (double)count * (double)images->count);
    fmpz_comb_clear(job.comb);
}
