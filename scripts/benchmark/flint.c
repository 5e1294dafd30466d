/* FLINT's own function for each job. Usage: flint JOB NUMBER, the modulus or the digits or 0. */
#include "compat.h"

static void put_integer(const fmpz_t value)
{
    fmpz_print(value);
    putchar('\n');
}

/* FLINT's own readers take several times as long as the jobs. */
static void get_integer(fmpz_t value)
{
    static char word[1 << 20];
    size_t length = 0;
    int c = getchar_unlocked();
    for (; c > ' ' && length + 1 < sizeof word; c = getchar_unlocked())
        word[length++] = (char)c;
    word[length] = '\0';
    if (length < 18)
        fmpz_set_si(value, strtol(word, NULL, 10));
    else
        fmpz_set_str(value, word, 10);
}

static slong get_count(void)
{
    fmpz count = 0;
    get_integer(&count);
    return count;
}

static void get_poly(fmpz_poly_t f)
{
    const slong length = get_count();
    fmpz_poly_init2(f, length);
    _fmpz_poly_set_length(f, length);
    for (slong k = 0; k < length; k++)
        get_integer(f->coeffs + k);
}

static void modular_job(const char *job, const fmpz_mat_t a, ulong modulus)
{
    nmod_mat_t residues;
    nmod_poly_t f;
    nmod_mat_init(residues, a->r, a->c, modulus);
    nmod_poly_init(f, modulus);
    fmpz_mat_get_nmod_mat(residues, a);
    if (strcmp(job, "det") == 0)
        printf("%lu\n", nmod_mat_det(residues));
    else
        nmod_mat_charpoly(f, residues);
    for (slong k = f->length - 1; k >= 0; k--)
        printf("%lu\n", f->coeffs[k]);
}

/* The last column is the right side. */
static void put_solution(const fmpz_mat_t system)
{
    fmpz_mat_t a, b;
    fmpq_mat_t x;
    fmpz_mat_window_init(a, system, 0, 0, system->r, system->r);
    fmpz_mat_window_init(b, system, 0, system->r, system->r, system->c);
    fmpq_mat_init(x, system->r, 1);
    fmpq_mat_solve_fmpz_mat(x, a, b);
    for (slong i = 0; i < system->r; i++) {
        fmpq_print(fmpq_mat_entry(x, i, 0));
        putchar('\n');
    }
}

/* Over Q, which asks less than a basis over Z. */
static void put_kernel(const fmpz_mat_t a)
{
    fmpz_mat_t basis;
    fmpz_mat_init(basis, a->c, a->c);
    const slong nullity = fmpz_mat_nullspace(basis, a);
    for (slong k = 0; k < nullity * a->c; k++)
        put_integer(fmpz_mat_entry(basis, k % a->c, k / a->c));
}

/* 2.9 has no Smith transforms. Where all invariants are 1, those of the Hermite form serve. */
static void put_column_hermite(const fmpz_mat_t a)
{
    fmpz_mat_t turned, form, transform;
    fmpz_mat_init(turned, a->c, a->r);
    fmpz_mat_init(form, a->c, a->r);
    fmpz_mat_init(transform, a->c, a->c);
    fmpz_mat_transpose(turned, a);
    fmpz_mat_hnf_transform(form, transform, turned);
    fmpz_mat_fprint(fopen("/dev/null", "w"), transform);
    for (slong k = 0; k < FLINT_MIN(a->r, a->c); k++)
        put_integer(fmpz_mat_entry(form, k, k));
}

static void matrix_job(const char *job, ulong modulus)
{
    const slong rows = get_count(), columns = get_count();
    fmpz_mat_t a, form;
    fmpz_poly_t f;
    fmpz det = 0;
    fmpz_mat_init(a, rows, columns);
    fmpz_poly_init(f);
    for (slong k = 0; k < rows * columns; k++)
        get_integer(fmpz_mat_entry(a, k / columns, k % columns));
    if (modulus != 0) {
        modular_job(job, a, modulus);
    } else if (strcmp(job, "det") == 0) {
        fmpz_mat_det(&det, a);
        put_integer(&det);
    } else if (strcmp(job, "charpoly") == 0) {
        fmpz_mat_charpoly(f, a);
        for (slong k = rows; k >= 0; k--)
            put_integer(f->coeffs + k);
    } else if (strcmp(job, "solve") == 0) {
        put_solution(a);
    } else if (strcmp(job, "kernel") == 0) {
        put_kernel(a);
    } else if (strcmp(job, "hermite") == 0) {
        fmpz_mat_init(form, rows, columns);
        fmpz_mat_hnf(form, a);
        for (slong k = 0; k < rows * columns; k++)
            put_integer(fmpz_mat_entry(form, k / columns, k % columns));
    } else if (strcmp(job, "transform") == 0) {
        put_column_hermite(a);
    } else {
        fmpz_mat_init(form, rows, columns);
        fmpz_mat_snf(form, a);
        for (slong k = 0; k < FLINT_MIN(rows, columns); k++)
            put_integer(fmpz_mat_entry(form, k, k));
    }
}

static void put_roots(const fmpz_poly_t f, slong digits)
{
    acb_ptr roots = _acb_vec_init(f->length);
    arb_fmpz_poly_complex_roots(roots, f, 0, digits * 3322 / 1000 + 4);
    for (slong k = 0; k < 2 * (f->length - 1); k++) {
        arf_printd(arb_midref(k % 2 ? acb_imagref(roots + k / 2) : acb_realref(roots + k / 2)),
                   digits + 1);
        putchar('\n');
    }
}

static void put_squarefree(const fmpz_poly_t f)
{
    fmpz_poly_factor_t factors;
    fmpz_poly_factor_init(factors);
    fmpz_poly_factor_squarefree(factors, f);
    for (slong k = 0; k < factors->num; k++) {
        fmpz_poly_print_pretty(factors->p + k, "x");
        printf("+m%ld+", factors->exp[k]);
    }
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return EXIT_FAILURE;
    const char *job = argv[1];
    const ulong number = strtoul(argv[2], NULL, 10);
    fmpz_poly_t f, g;
    fmpz resultant = 0;
    flint_set_num_threads(2);
    if (strcmp(job, "resultant") == 0) {
        get_poly(f);
        get_poly(g);
        fmpz_poly_resultant(&resultant, f, g);
        put_integer(&resultant);
    } else if (strcmp(job, "roots") == 0) {
        get_poly(f);
        put_roots(f, (slong)number);
    } else if (strcmp(job, "sqfree") == 0) {
        get_poly(f);
        put_squarefree(f);
    } else {
        matrix_job(job, number);
    }
    return EXIT_SUCCESS;
}
