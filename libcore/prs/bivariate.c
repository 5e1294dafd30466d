#include "prs/bivariate.h"

#include "base/parallel.h"
#include "kernel/images.h"
#include "value/convert.h"
#include "value/symbolic.h"

#include <math.h>

/* Below this degree a sequence has too few steps for its coefficients to grow. */
enum { MIN_DEGREE = 5 };

/* A sequence keeps sparse input sparse; values at points do not. So much may be left empty. */
enum { MAX_SLOTS_PER_TERM = 6 };

enum { WORD_PRIME_BITS = 61 };

typedef struct {
    PolyList coefficients[2]; /* of f and of g, in y over Z */
    slong points;             /* one more than a bound of the parts' degrees */
    int count;
    ulong *primes;
    nmod_poly_struct *images; /* `count` for each prime */
} Job;

bool bivariate_pays(const Poly *f, const Poly *g)
{
    const Ring *ring = f->ring;
    if (ring->kind != RING_SYMBOLIC || ring->variables != 1 || ring->base != &ring_integers ||
        FLINT_MIN(f->length, g->length) <= MIN_DEGREE)
        return false;
    slong terms = 0, degree = 0;
    for (slong k = 0; k < f->length + g->length; k++) {
        const Symbolic *coefficient = k < f->length ? poly_at(f, k) : poly_at(g, k - f->length);
        terms += coefficient->num.length;
        symbolic_raise_degrees(&degree, ring, coefficient);
    }
    return (f->length + g->length) * (degree + 1) <= MAX_SLOTS_PER_TERM * terms;
}

/*
 * With r = f mod g, and m, n and d the degrees, S_j(f, g) = (-1)^((m-j)(n-j))·lc(g)^(m-d)·S_j(g, r)
 * for j < d. At j = n - 1 and at j = d it is a multiple of r, and between them 0.
 */
static void subresultant_by_euclid(nmod_poly_t out, const nmod_poly_t first,
                                   const nmod_poly_t second, slong j)
{
    const nmod_t mod = out->mod;
    nmod_poly_t f, g;
    ulong factor = 1;
    nmod_poly_init_mod(f, mod);
    nmod_poly_init_mod(g, mod);
    nmod_poly_set(f, first);
    nmod_poly_set(g, second);
    for (;; nmod_poly_swap(f, g), nmod_poly_swap(g, out)) {
        const slong m = f->length - 1, n = g->length - 1;
        nmod_poly_rem(out, f, g);
        const slong d = out->length - 1;
        factor = (m - j) & (n - j) & 1 ? nmod_neg(factor, mod) : factor;
        factor =
            nmod_mul(factor, nmod_pow_ui(g->coeffs[n], (ulong)(m - FLINT_MAX(d, j)), mod), mod);
        if (d > j)
            continue;
        if (j < n - 1)
            factor =
                d < j ? 0
                      : nmod_mul(factor, nmod_pow_ui(out->coeffs[d], (ulong)(n - j - 1), mod), mod);
        break;
    }
    nmod_poly_scalar_mul_nmod(out, out, factor);
    nmod_poly_clear(f);
    nmod_poly_clear(g);
}

/* False if a leading coefficient vanishes there. */
static bool evaluate_inputs(nmod_poly_struct *values, const nmod_poly_struct *reduced,
                            const Job *job, ulong point)
{
    bool leads = true;
    for (int side = 0; side < 2; reduced += job->coefficients[side++].count) {
        nmod_poly_zero(values + side);
        for (slong k = job->coefficients[side].count - 1; k >= 0; k--)
            nmod_poly_set_coeff_ui(values + side, k, nmod_poly_evaluate_nmod(reduced + k, point));
        leads &= values[side].length == job->coefficients[side].count;
    }
    return leads;
}

static void find_images(void *context, slong index)
{
    const Job *job = context;
    const slong first = job->coefficients[0].count, total = first + job->coefficients[1].count;
    nmod_poly_struct *polys = NEW(nmod_poly_struct, total + 3), *values = polys + total,
                     *found = values + 2;
    ulong *points = NEW(ulong, (BIVARIATE_PARTS + 1) * job->points), *parts = points + job->points;
    for (slong k = 0; k < total + 3; k++)
        nmod_poly_init(polys + k, job->primes[index]);
    for (slong k = 0; k < total; k++) {
        const fmpz_poly_struct view =
            poly_view(job->coefficients[k >= first].items + k - (k >= first ? first : 0));
        fmpz_poly_get_nmod_poly(polys + k, &view);
    }
    for (ulong point = 0, k = 0; k < (ulong)job->points; point++) {
        if (!evaluate_inputs(values, polys, job, point))
            continue;
        for (int part = 0; part < job->count; part++) {
            if (part != BIVARIATE_LINEAR)
                subresultant_by_euclid(found, values, values + 1, part);
            parts[part * job->points + (slong)k] =
                nmod_poly_get_coeff_ui(found, part == BIVARIATE_LINEAR);
        }
        points[k++] = point;
    }
    for (int part = 0; part < job->count; part++) {
        nmod_poly_struct *image = job->images + index * job->count + part;
        nmod_poly_init(image, job->primes[index]);
        nmod_poly_interpolate_nmod_vec_fast(image, points, parts + part * job->points, job->points);
    }
    for (slong k = 0; k < total + 3; k++)
        nmod_poly_clear(polys + k);
    flint_free(polys);
    flint_free(points);
}

/* What bounds one polynomial's rows in Sylvester's matrix. */
typedef struct {
    slong degree, total_degree; /* in y, and in both variables */
    double log_length;          /* of the 1-norms of the coefficients (Goldstein and Graham) */
    const fmpz *leader;         /* of the leading coefficient, which no prime may divide */
} Sizes;

static Sizes collect(PolyList *out, const Poly *f)
{
    Sizes sizes = {0};
    fmpz *norms = integers_new(f->length);
    for (slong k = 0; k < f->length; k++) {
        Poly *coefficient = poly_list_push(out, &(Poly){.ring = &ring_integers});
        poly_collect(coefficient, f->ring->names[0], f->ring, poly_at(f, k));
        for (const fmpz *c = coefficient->coeffs;
             c != (const fmpz *)coefficient->coeffs + coefficient->length; c++)
            (fmpz_sgn(c) < 0 ? fmpz_sub : fmpz_add)(norms + k, norms + k, c);
        sizes.degree = FLINT_MAX(sizes.degree, poly_degree(coefficient));
        if (coefficient->length == 0)
            continue;
        sizes.total_degree = FLINT_MAX(sizes.total_degree, k + poly_degree(coefficient));
        sizes.leader = poly_leading(coefficient);
    }
    sizes.log_length = log_length(norms, f->length, 1);
    integers_free(norms, f->length);
    return sizes;
}

static void combine_images(Poly *out, const Job *job, slong primes, int part)
{
    Images images;
    ulong *row = NEW(ulong, job->points);
    images_init(&images, NULL, NULL, NULL, 0, job->points, 0);
    for (slong k = 0; k < primes; k++) {
        nmod_poly_struct *image = job->images + k * job->count + part;
        for (slong i = 0; i < job->points; i++)
            row[i] = nmod_poly_get_coeff_ui(image, i);
        images_add(&images, job->primes[k], row);
        nmod_poly_clear(image);
    }
    poly_resize(out, job->points);
    images_combine(out->coeffs, job->points, &images);
    poly_trim(out);
    images_clear(&images);
    flint_free(row);
}

void bivariate_subresultants(Poly *parts, int count, const Poly *f, const Poly *g)
{
    Job job = {.count = count};
    const slong m = poly_degree(f), n = poly_degree(g);
    const Sizes a = collect(job.coefficients, f), b = collect(job.coefficients + 1, g);
    const slong primes =
        (slong)(((double)n * a.log_length + (double)m * b.log_length + 2) / WORD_PRIME_BITS) + 1;
    job.points =
        FLINT_MIN(n * a.degree + m * b.degree, n * a.total_degree + m * b.total_degree - m * n) + 1;
    job.primes = NEW(ulong, primes);
    job.images = NEW(nmod_poly_struct, primes * count);
    for (ulong prime = UWORD(1) << WORD_PRIME_BITS, k = 0; k < (ulong)primes;) {
        prime = n_nextprime(prime, 1);
        if (fmpz_fdiv_ui(a.leader, prime) != 0 && fmpz_fdiv_ui(b.leader, prime) != 0)
            job.primes[k++] = prime;
    }
    parallel_for_work(primes, find_images, &job, (double)(primes * job.points) * (double)(m * n));
    for (int part = 0; part < count; part++)
        combine_images(parts + part, &job, primes, part);
    poly_list_clear(job.coefficients);
    poly_list_clear(job.coefficients + 1);
    flint_free(job.primes);
    flint_free(job.images);
}
