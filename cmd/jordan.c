#include "jordan/jordan.h"
#include "audit/spectrum.h"
#include "filter/tool.h"

#include "jordan/parameters.h"
#include "value/convert.h"

enum { TRANSFORM, FORM, LOWER, RADICALS, NUMERIC, DIGITS, GENERATE, SIZE, BLOCKS, SEED, COUNT };
enum { DEFAULT_SIZE = 4, MAX_SIZE = 100, MAX_COUNT = 1000000000 };

static const char form_names[] = "jordan frobenius primary real";

static const Option options[] = {
    [TRANSFORM] = {"transform", NULL, "add an invertible P with A*P = P*J"},
    [FORM] = {"form", "FORM", "the canonical form", form_names},
    [LOWER] = {"lower", NULL, "put the ones below the diagonal",
               .excludes = "form=frobenius form=primary"},
    [RADICALS] = {"radicals", NULL, "add formulas for eigenvalues of degree up to 4",
                  .excludes = "mod"},
    [NUMERIC] = {"numeric", NULL, "print J and P as decimals", .excludes = "mod"},
    [DIGITS] = {"digits", "N", "significant digits of decimals (default 16)", .excludes = "mod"},
    [GENERATE] =
        {"generate", NULL, "read nothing, and write exercises with solutions",
         .excludes =
             "mod form numeric radicals method=homotopy input from header no-header decimal field"},
    [SIZE] = {"size", "N", "the size of an exercise (default 4)", .needs = "generate"},
    [BLOCKS] = {"blocks", "LIST", "its blocks as eigenvalue:size, like 2:3,-1/2:1",
                .needs = "generate"},
    [SEED] = {"seed", "S", "the seed of the exercises (default 1)", .needs = "generate"},
    [COUNT] = {"count", "K", "the number of exercises (default 1)", .needs = "generate"},
    {0}};

static struct {
    slong size, seed;
    BlockList blocks;
} exercises = {.size = DEFAULT_SIZE, .seed = 1};

/* Gives the size of the matrix, or 0. */
static slong parse_blocks(BlockList *blocks, const char *text, Fault *fault)
{
    char *copy = copy_text(text, strlen(text)), *rest = copy;
    slong total = 0;
    bool valid = true;
    *blocks = (BlockList){vector_new(&ring_rationals, MAX_SIZE), NEW(slong, MAX_SIZE), 0};
    for (char *item; valid && (item = strsep(&rest, ","));) {
        const char *value = strsep(&item, ":");
        valid =
            item && total < MAX_SIZE &&
            option_rational(blocks->values + blocks->count, value, "blocks", fault) &&
            option_count(blocks->sizes + blocks->count, item, "blocks", 1, MAX_SIZE - total, fault);
        total += valid ? blocks->sizes[blocks->count++] : 0;
    }
    flint_free(copy);
    block_list_sort(blocks);
    return valid ? total : 0;
}

static bool prepare(Settings *settings, Fault *fault)
{
    const char *const *values = settings->values;
    if (settings->method == JORDAN_HOMOTOPY && values[FORM] &&
        word_index("frobenius primary", values[FORM]) >= 0)
        return FAIL(fault, FAULT_SYNTAX, "--method homotopy cannot be used with --form %s",
                    values[FORM]);
    if (!values[GENERATE])
        return true;
    if (settings->file_count > 0)
        return FAIL(fault, FAULT_SYNTAX, "--generate reads no file");
    settings->generated = 1;
    if ((values[SIZE] &&
         !option_count(&exercises.size, values[SIZE], "size", 1, MAX_SIZE, fault)) ||
        (values[SEED] && !option_count(&exercises.seed, values[SEED], "seed", 0,
                                       WORD(999999999999999999), fault)) ||
        (values[COUNT] &&
         !option_count(&settings->generated, values[COUNT], "count", 1, MAX_COUNT, fault)))
        return false;
    const slong total =
        values[BLOCKS] ? parse_blocks(&exercises.blocks, values[BLOCKS], fault) : exercises.size;
    if (total == 0)
        return FAIL(fault, FAULT_SYNTAX,
                    "--blocks needs a list like 2:3,-1/2:1 whose sizes add up to at most %d",
                    MAX_SIZE);
    return !values[SIZE] || total == exercises.size ||
           FAIL(fault, FAULT_SYNTAX, "--size is %ld, but the sizes in --blocks add up to %ld",
                exercises.size, total);
}

static FormRequest request_of(const Job *job)
{
    const bool homotopy = job->settings->method == JORDAN_HOMOTOPY;
    return (FormRequest){.kind = job_option(job, FORM)
                                     ? (FormKind)word_index(form_names, job_option(job, FORM))
                                     : FORM_JORDAN,
                         .lower = job_option(job, LOWER) != NULL,
                         .numeric = job_option(job, NUMERIC) || homotopy,
                         .transform = job_option(job, TRANSFORM) && !homotopy,
                         .digits = job->settings->digits};
}

static bool analyse(Jordan *jordan, Job *job, const Matrix *a)
{
    const Settings *settings = job->settings;
    const FormRequest request = request_of(job);
    return jordan_init(jordan, a, jordan_methods + settings->method, job_variable(job),
                       settings->digits, job->steps, job->fault) &&
           (!settings->verify || jordan_verify(jordan, &request, job->fault));
}

static bool generate(Job *job)
{
    Random seeder = {(uint64_t)exercises.seed};
    Random random = {random_word(&seeder) + UINT64_C(0xD1342543DE82EF95) * (uint64_t)job->number};
    const FormRequest request = request_of(job);
    BlockList drawn = {0};
    Matrix a, p, j;
    Jordan jordan;
    if (!job_option(job, BLOCKS))
        block_list_init_random(&drawn, exercises.size, &random);
    exercise_init(&a, &p, &j, job_option(job, BLOCKS) ? &exercises.blocks : &drawn, request.lower,
                  &random);
    const bool done = analyse(&jordan, job, &a) &&
                      (!job->steps || form_put(NULL, &jordan, &request, job->steps, job->fault));
    if (done) {
        job_put_ring(job, ring_narrowed(a.ring, a.entries, a.count));
        node_put_count(job->result, "size", a.rows);
        job_put_variable(job);
        node_put_matrix(job->result, "matrix", &a);
        Node *solution = node_put_object(job->result, "solution");
        eigenvalues_put(solution, &jordan, NULL);
        node_put_matrix(solution, "matrix", &j);
        node_put_matrix(solution, "transform", &p);
    }
    jordan_clear(&jordan);
    block_list_clear(&drawn);
    matrix_clear(&a);
    matrix_clear(&p);
    matrix_clear(&j);
    return done;
}

static void put_structure(Job *job, Jordan *jordan)
{
    const Primaries *primaries = &jordan->primaries;
    char **formulas = job_option(job, RADICALS) ? eigenvalue_formulas_new(jordan) : NULL;
    Poly factor;
    bool diagonalizable = true;
    poly_init(&factor, jordan->a->ring);
    for (slong k = 0; k < primaries->count; k++)
        diagonalizable &= primaries->items[k].blocks[0] == 1;
    node_put_count(job->result, "size", jordan->a->rows);
    job_put_variable(job);
    node_put_flag(job->result, "diagonalizable", diagonalizable);
    primaries_invariant_factor(&factor, primaries, 0);
    node_put_poly(job->result, "minimal_polynomial", &factor, jordan->variable);
    Node *list = node_put_list(job->result, "invariant_factors");
    for (slong k = primaries_most_blocks(primaries) - 1; k >= 0; k--) {
        primaries_invariant_factor(&factor, primaries, k);
        node_put_poly(list, NULL, &factor, jordan->variable);
    }

    eigenvalues_put(job->result, jordan, formulas);
    for (slong k = 0; k < jordan->count && formulas; k++)
        flint_free(formulas[k]);
    flint_free(formulas);
    poly_clear(&factor);
}

static bool check_entries(const Job *job, const FormRequest *request)
{
    const Ring *ring = job->problem.matrix.ring;
    const bool exact_only = request->kind == FORM_REAL || job_option(job, RADICALS);
    if ((request->numeric || job_option(job, DIGITS) || (exact_only && ring_is_modular(ring))) &&
        !job_require_numbers(job, ring, "this option"))
        return false;
    return request->kind != FORM_REAL || ring_constants(ring) != &ring_gaussians ||
           FAIL(job->fault, FAULT_UNSUPPORTED, "--form real needs a real matrix");
}

/* Where the entries hold x and no variable was named, the next free letter serves. */
static bool settle_variable(Job *job)
{
    const Ring *ring = job->problem.matrix.ring;
    for (const char *letter = "yzuvw";
         *letter && !job->problem.variable && ring_variable_index(ring, "x") >= 0; letter++)
        if (ring_variable_index(ring, (char[]){*letter, '\0'}) < 0)
            job->problem.variable = copy_text(letter, 1);
    return job_require_free_variable(job);
}

static bool answer(Job *job)
{
    if (job_option(job, GENERATE))
        return generate(job);
    Matrix *a = &job->problem.matrix;
    const FormRequest request = request_of(job);
    const bool homotopy = job->settings->method == JORDAN_HOMOTOPY;
    if (!matrix_require_square(a, job->fault) || !check_entries(job, &request) ||
        !settle_variable(job) || !matrix_densify(a, job->fault))
        return false;
    matrix_convert(a, ring_fractions(a->ring));
    if (homotopy && !homotopy_require_symmetric(a, job->fault))
        return false;
    Jordan jordan;
    node_put_matrix(step_add(job->steps, "start", "Find the canonical form of this matrix A."),
                    "input", a);
    bool done = analyse(&jordan, job, a);
    if (done) {
        job_put_ring(job, a->ring);
        put_structure(job, &jordan);
        jordan_assume_form(&jordan, &request);
        done = form_put(job->result, &jordan, &request, homotopy ? NULL : job->steps, job->fault) &&
               jordan_put_assumptions(job->result, &jordan, job->steps, job->fault) &&
               (!homotopy || homotopy_put(job_option(job, TRANSFORM) ? job->result : NULL, &jordan,
                                          request.digits, job->steps, job->fault));
    }
    jordan_clear(&jordan);
    return done;
}

static bool check(Audit *audit, const Job *job)
{
    FormRequest request = request_of(job);
    Node *solution = audit_field(audit, "solution");
    Matrix posed = {0};
    slong size;
    if (job->settings->method == JORDAN_HOMOTOPY && job_option(job, TRANSFORM) &&
        !homotopy_verify(job->result, &job->problem.matrix, request.digits, job->fault))
        return false;
    if (!solution)
        return audit_is_count(audit_field(audit, "size"), job->problem.matrix.rows) &&
               audit_jordan(audit, job->result, &job->problem.matrix, &request);
    request = (FormRequest){.lower = request.lower, .transform = true};
    const bool held =
        audit_count(&size, audit_field(audit, "size")) &&
        audit_matrix(&posed, audit_field(audit, "matrix"), &ring_rationals, size, size) &&
        audit_jordan(audit, solution, &posed, &request);
    matrix_clear(&posed);
    return held;
}

static const Tool tool = {
    .name = "jordan",
    .summary = "Compute the Jordan form of each matrix, with exact eigenvalues.",
    .examples = "  jordan -e '[[5,4],[-1,1]]' --transform\n"
                "  jordan -e '[1,1;1,0]' --radicals\n"
                "  jordan --generate --count 5 --steps --format html > worksheet.html\n",
    .wanted = WANT_SQUARE,
    .options = options,
    TOOL_METHODS(jordan_methods),
    .needs_prime = true,
    .prepare = prepare,
    .answer = answer,
    .audit = check};

int main(int argc, char **argv)
{
    tool_main(&tool, argc, argv);
}
