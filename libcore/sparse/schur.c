/*
 * The rank of a Schur complement modulo a prime. Random combinations of its rows give a lower
 * bound, and the proof is that it annuls their whole kernel. So the dense work is only on as many
 * rows as the rank.
 */
#include "sparse/peeling.h"

#include "base/parallel.h"
#include "base/random.h"

/* The program runs on so many vectors at once: enough to repay a call to the kernel for each term.
 */
enum { VECTORS = 2 * KERNEL_BLOCK };

/* So many dependent combinations seldom come by chance, even modulo 2. */
enum { SPARE_ROWS = 12 };

static double *reduced_factors(const Peeling *peeling, const Prime *prime)
{
    double *factors = NEW(double, peeling_terms(peeling));
    residues_from_integers(factors, peeling->factors, peeling_terms(peeling), prime);
    return factors;
}

static void make_room(Echelon *e, slong rows)
{
    if (e->rank + rows <= e->a.rows)
        return;
    const Residues larger = residues_new(FLINT_MIN(2 * e->rank, e->a.columns) + rows, e->a.columns);
    residues_copy(residues_view(larger, 0, 0, e->rank, larger.columns),
                  residues_view(e->a, 0, 0, e->rank, larger.columns));
    residues_free(&e->a);
    e->a = larger;
}

void schur_sample_rows(Echelon *e, const Peeling *peeling, slong most)
{
    const slong first = peeling->inputs + peeling->pivots,
                full = FLINT_MIN(peeling->inputs, peeling->outputs);
    double *factors = reduced_factors(peeling, &e->prime);
    Residues values = residues_new(first + 1, VECTORS);
    Random random = {(uint64_t)e->seen};
    for (slong gain = VECTORS; gain > VECTORS - SPARE_ROWS && e->rank < full && e->rank <= most;) {
        residues_zero(values);
        for (slong line = peeling->pivots + peeling->outputs - 1; line >= 0; line--) {
            double *own = residues_row(values, FLINT_MIN(peeling->inputs + line, first));
            for (slong v = 0; v < VECTORS && line >= peeling->pivots; v++) {
                ulong weight, low;
                umul_ppmm(weight, low, random_word(&random), e->prime.word.n);
                own[v] = residue_from_word(weight, &e->prime);
            }
            for (slong k = peeling->starts[line]; k < peeling->starts[line + 1]; k++)
                residues_add_multiple(residues_row(values, peeling->sources[k]), own, factors[k],
                                      VECTORS, &e->prime);
        }
        make_room(e, VECTORS);
        const Residues next = echelon_next_rows(e, VECTORS);
        for (slong j = 0; j < peeling->inputs; j++)
            for (slong v = 0; v < VECTORS; v++)
                residues_row(next, v)[j] = residues_row(values, j)[v];
        const slong before = e->rank;
        echelon_extend(e, VECTORS);
        gain = e->rank - before;
    }
    residues_free(&values);
    flint_free(factors);
}

typedef struct {
    const Peeling *peeling;
    const double *factors;
    Residues tops;
    double diagonal;
    const slong *columns;
    const Prime *prime;
    slong shares;
    atomic_bool failed;
} Proof;

/* Kernel vectors are often sparse, so only the values that are not zero get a row. */
typedef struct {
    Residues rows;
    slong used;
    int32_t *places; /* of each value before the outputs, or -1 */
} Values;

static bool is_zero(const double *row, const Prime *prime)
{
    for (slong v = 0; v < VECTORS; v++)
        if (!residue_is_zero(row[v], prime))
            return false;
    return true;
}

static double *start_input(Values *values, slong input)
{
    double *row = residues_row(values->rows, values->used);
    memset(row, 0, VECTORS * sizeof *row);
    values->places[input] = (int32_t)values->used++;
    return row;
}

static void load_inputs(Values *values, const Proof *proof, slong first)
{
    const Residues tops = proof->tops;
    const slong count = FLINT_MIN(VECTORS, tops.columns - first);
    values->used = 0;
    for (slong j = 0; j < proof->peeling->inputs; j++)
        values->places[j] = -1;
    for (slong i = 0; i < tops.rows; i++) {
        double *row = start_input(values, proof->columns[i]);
        memcpy(row, residues_row(tops, i) + first, (size_t)count * sizeof *row);
        if (is_zero(row, proof->prime)) {
            values->places[proof->columns[i]] = -1;
            values->used--;
        }
    }
    for (slong v = 0; v < count; v++)
        start_input(values, proof->columns[tops.rows + first + v])[v] = proof->diagonal;
}

/* Computes one value in the first unused row. False if it is zero. */
static bool run_line(const Values *values, const Proof *proof, slong line)
{
    const Peeling *p = proof->peeling;
    double *own = residues_row(values->rows, values->used);
    bool started = false;
    for (slong k = p->starts[line]; k < p->starts[line + 1]; k++) {
        const slong place = values->places[p->sources[k]];
        if (place < 0)
            continue;
        (started ? residues_add_multiple : residues_scale)(
            own, residues_row(values->rows, place), proof->factors[k], VECTORS, proof->prime);
        started = true;
    }
    return started && !is_zero(own, proof->prime);
}

static void prove_share(void *context, slong share)
{
    Proof *proof = context;
    const Peeling *p = proof->peeling;
    Values values = {residues_new(p->inputs + p->pivots + 1, VECTORS), 0,
                     NEW(int32_t, p->inputs + p->pivots)};
    for (slong first = share * VECTORS; first < proof->tops.columns && !proof->failed;
         first += proof->shares * VECTORS) {
        load_inputs(&values, proof, first);
        for (slong line = 0; line < p->pivots; line++)
            values.places[p->inputs + line] =
                (int32_t)(run_line(&values, proof, line) ? values.used++ : -1);
        for (slong line = p->pivots; line < p->pivots + p->outputs; line++)
            if (run_line(&values, proof, line))
                proof->failed = true;
    }
    residues_free(&values.rows);
    flint_free(values.places);
}

bool schur_annuls(const Peeling *peeling, Residues tops, double diagonal, const slong *columns,
                  const Prime *prime)
{
    double *factors = reduced_factors(peeling, prime);
    const slong shares = FLINT_MIN(parallel_width(), (tops.columns + VECTORS - 1) / VECTORS);
    Proof proof = {peeling, factors, tops, diagonal, columns, prime, shares, false};
    parallel_for(shares, prove_share, &proof);
    flint_free(factors);
    return !proof.failed;
}

/* What reduction leaves in one free column is a linear form that vanishes on the rows. */
static bool spans_all_rows(const Echelon *e, const Peeling *peeling)
{
    if (e->rank == FLINT_MIN(peeling->inputs, peeling->outputs))
        return true;
    const double one = residue_from_word(1, &e->prime);
    Residues units = residues_new(e->rank, peeling->inputs);
    residues_zero(units);
    for (slong i = 0; i < e->rank; i++)
        residues_row(units, i)[e->columns[i]] = one;
    echelon_reduce(e, units);
    const bool spans =
        schur_annuls(peeling, residues_view(units, 0, e->rank, e->rank, units.columns - e->rank),
                     one, e->columns, &e->prime);
    residues_free(&units);
    return spans;
}

slong schur_rank(const Peeling *peeling, const Prime *prime, slong most)
{
    Echelon e;
    echelon_init(&e, 0, peeling->inputs, prime);
    do
        schur_sample_rows(&e, peeling, most);
    while (e.rank <= most && !spans_all_rows(&e, peeling));
    const slong rank = e.rank <= most ? e.rank : -1;
    echelon_clear(&e);
    return rank;
}
