#include "audit/functions.h"
#include "filter/tool.h"
#include "jordan/report.h"
#include "value/convert.h"

enum {
    TRANSFORM,
    FORM,
    LOWER,
    RADICALS,
    NUMERIC,
    DIGITS,
    EXP,
    POWER,
    AT,
    GENERATE,
    SIZE,
    BLOCKS,
    SEED,
    COUNT
};
enum { DEFAULT_SIZE = 4, MAX_SIZE = 100, MAX_COUNT = 1000000000 };

static const char form_names[] = "jordan frobenius primary real";

static const Option options[] = {
    [TRANSFORM] = {"transform", NULL, "add an invertible P with A*P = P*J"},
    [FORM] = {"form", "FORM", "the canonical form", form_names},
    [LOWER] = {"lower", NULL, "put the ones below the diagonal",
               .excludes = "form=frobenius form=primary"},
    [RADICALS] = {"radicals", NULL, "add formulas for eigenvalues of degree up to 4",
                  .excludes = "mod"},
    [NUMERIC] = {"numeric", NULL, "print the matrices as decimals", .excludes = "mod"},
    [DIGITS] = {"digits", "N", "significant digits of decimals (default 16)", .excludes = "mod"},
    [EXP] = {"exp", NULL, "give exp(t*A) in closed form",
             .excludes = "power transform form lower method=homotopy mod"},
    [POWER] = {"power", NULL, "give A^n in closed form",
               .excludes = "transform form lower method=homotopy"},
    [AT] = {"at", "V", "a number or a name in place of t or n", .needs = "exp power",
            .excludes = "generate"},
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

static const char *default_name(const Settings *settings)
{
    return settings->values[EXP] ? "t" : "n";
}

/* Makes the function if one is asked for; its ring is NULL if not. */
static bool read_function(Function *function, const Settings *settings, Fault *fault)
{
    const char *const *values = settings->values;

    Matrix at = {0};
    Fault reason;
    *function = (Function){0};
    const bool done =
        !(values[EXP] || values[POWER]) ||
        (((values[AT] ? read_expression(&at, values[AT], &(fmpz){0}, &reason)
                      : read_printed(&at, default_name(settings), &(fmpz){0}, &reason)) ||
          FAIL(fault, reason.code, "--at needs a number or a name: %.400s", reason.message)) &&
         function_init(function, values[EXP] ? FUNCTION_EXP : FUNCTION_POWER, &at, fault));
    matrix_clear(&at);
    return done;
}

static bool check_function_options(const Function *function, const Settings *settings, Fault *fault)
{
    const char *const *values = settings->values;
    const bool integral = function_is_integer_power(function);
    if (values[NUMERIC] && !ring_is_numeric(function->ring))
        return FAIL(fault, FAULT_SYNTAX, "--numeric needs a number for %s, as in --at 1",
                    default_name(settings));
    if (values[RADICALS] && (values[NUMERIC] || integral))
        return FAIL(fault, FAULT_SYNTAX, "--radicals needs a closed form, which lists eigenvalues");
    if (integral && settings->method != JORDAN_AUTO)
        return FAIL(fault, FAULT_SYNTAX,
                    "an integer power is found by squaring; leave out --method");
    return !integral || !values[DIGITS] || values[NUMERIC] ||
           FAIL(fault, FAULT_SYNTAX, "an integer power is exact; --digits needs --numeric");
}

static bool prepare(Settings *settings, Fault *fault)
{
    const char *const *values = settings->values;
    Function function;
    const bool valid = read_function(&function, settings, fault) &&
                       (!function.ring || check_function_options(&function, settings, fault));
    function_clear(&function);
    if (!valid)
        return false;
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
    exercises.size = values[SIZE] ? exercises.size : total;
    if (total == 0)
        return FAIL(fault, FAULT_SYNTAX,
                    "--blocks needs a list like 2:3,-1/2:1 whose sizes add up to at most %d",
                    MAX_SIZE);
    return !values[SIZE] || total == exercises.size ||
           FAIL(fault, FAULT_SYNTAX, "--size is %ld, but the sizes in --blocks add up to %ld",
                exercises.size, total);
}

static JordanRequest request_of(const Job *job, const Function *function)
{
    const Settings *settings = job->settings;
    const bool homotopy = settings->method == JORDAN_HOMOTOPY;
    return (JordanRequest){
        .form = {.kind = job_option(job, FORM)
                             ? (FormKind)word_index(form_names, job_option(job, FORM))
                             : FORM_JORDAN,
                 .lower = job_option(job, LOWER) != NULL,
                 .numeric = job_option(job, NUMERIC) || homotopy,
                 .transform = job_option(job, TRANSFORM) && !homotopy,
                 .digits = settings->digits},
        .function = function->ring ? function : NULL,
        .method = jordan_methods + settings->method,
        .variable = job_variable(job),
        .radicals = job_option(job, RADICALS) != NULL,
        .verify = settings->verify,
        .homotopy_transform = job_option(job, TRANSFORM) && homotopy,
        .for_people = settings->writer != &writer_json};
}

static bool generate(Job *job, const Function *function)
{
    Random seeder = {(uint64_t)exercises.seed};
    Random random = {random_word(&seeder) + UINT64_C(0xD1342543DE82EF95) * (uint64_t)job->number};
    const JordanRequest request = request_of(job, function);
    const ExerciseRequest exercise = {job_option(job, BLOCKS) ? &exercises.blocks : NULL,
                                      exercises.size};
    job_put_ring(job,
                 ring_narrowed(&ring_rationals, exercises.blocks.values, exercises.blocks.count));
    node_put_count(job->result, "size", exercises.size);
    job_put_variable(job);
    return exercise_report(job->result, &exercise, &request, &random, job->steps, job->fault);
}

static bool check_entries(const Job *job, const Function *function)
{
    const Ring *ring = job->problem.matrix.ring;
    const FormRequest form = request_of(job, function).form;
    const bool exact_only = form.kind == FORM_REAL || job_option(job, RADICALS);
    if (!function->ring && !ring_is_domain(ring))
        return FAIL(job->fault, FAULT_DOMAIN,
                    "jordan needs a prime modulus, and this one is composite");
    if ((form.numeric || job_option(job, DIGITS) || (exact_only && ring_is_modular(ring))) &&
        !job_require_numbers(job, ring, "this option"))
        return false;
    if (function->ring && !job_option(job, AT) && ring_has_name(ring, default_name(job->settings)))
        return FAIL(job->fault, FAULT_DOMAIN, "the entries hold %s; give another name with --at",
                    default_name(job->settings));
    return form.kind != FORM_REAL || ring_is_real(ring) ||
           FAIL(job->fault, FAULT_UNSUPPORTED, "--form real needs a real matrix");
}

/* Where the entries hold x and no variable was named, the next free letter serves. */
static bool settle_variable(Job *job)
{
    const Ring *ring = job->problem.matrix.ring;
    for (const char *letter = "yzuvw";
         *letter && !job->problem.variable && ring_has_name(ring, "x"); letter++)
        if (!ring_has_name(ring, (char[]){*letter, '\0'}))
            job->problem.variable = copy_text(letter, 1);
    return job_require_free_variable(job);
}

static bool solve(Job *job, const Function *function)
{
    Matrix *a = &job->problem.matrix;
    if (!matrix_require_square(a, job->fault) || !check_entries(job, function) ||
        !settle_variable(job) || !matrix_densify(a, job->fault) ||
        (function->ring && !function_prepare(a, function, job->fault)))
        return false;
    if (!function->ring)
        matrix_convert(a, ring_fractions(a->ring));
    job_put_ring(job, a->ring);
    node_put_count(job->result, "size", a->rows);
    job_put_variable(job);
    const JordanRequest request = request_of(job, function);
    return jordan_report(job->result, a, &request, job->steps, job->fault);
}

static bool answer(Job *job)
{
    Function function;
    const bool done = read_function(&function, job->settings, job->fault) &&
                      (job_option(job, GENERATE) ? generate : solve)(job, &function);
    function_clear(&function);
    return done;
}

static bool check_object(Audit *audit, Node *object, const Matrix *a, const JordanRequest *request)
{
    if (request->function)
        return audit_function(audit, object, a, request->function, request->form.numeric);
    return (!request->homotopy_transform ||
            homotopy_verify(object, a, request->form.digits, audit->fault)) &&
           audit_jordan(audit, object, a, &request->form);
}

static bool check(Audit *audit, const Job *job)
{
    Node *solution = audit_field(audit, "solution");
    const Matrix *a = &job->problem.matrix;
    const slong size = solution ? exercises.size : a->rows;
    Matrix posed = {0};
    Function function;
    bool held = read_function(&function, job->settings, job->fault) &&
                audit_is_count(audit_field(audit, "size"), size);
    JordanRequest request = request_of(job, &function);
    request.form.transform |= solution != NULL;
    if (solution)
        held = held &&
               audit_matrix(&posed, audit_field(audit, "matrix"), &ring_rationals, size, size) &&
               check_object(audit, solution, &posed, &request);
    else
        held = held && check_object(audit, job->result, a, &request);
    function_clear(&function);
    matrix_clear(&posed);
    return held;
}

static const Tool tool = {
    .name = "jordan",
    .summary = "Compute the Jordan form of each matrix, with exact eigenvalues.",
    .examples = "  jordan -e '[[5,4],[-1,1]]' --transform\n"
                "  jordan -e '[0,1;-5,-2]' --exp\n"
                "  jordan --generate --count 5 --steps --format html > worksheet.html\n",
    .wanted = WANT_SQUARE,
    .options = options,
    TOOL_METHODS(jordan_methods),

    .prepare = prepare,
    .answer = answer,
    .audit = check};

int main(int argc, char **argv)
{
    tool_main(&tool, argc, argv);
}
