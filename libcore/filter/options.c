#include "filter/options.h"

#include "base/parallel.h"
#include "read/syntax/lexer.h"

enum {
    INLINE,
    FROM,
    HEADER,
    NO_HEADER,
    LABELS,
    NO_LABELS,
    COMPACT,
    NO_COMPACT,
    IMAGINARY,
    DECIMAL,
    ASCENDING,
    FIELD,
    MOD,
    ADJOIN,
    SET,
    VAR,
    METHOD,
    STEPS,
    VERIFY,
    FORMAT,
    BARE,
    JOBS,
    TIMEOUT,
    MAX_MEMORY,
    COMPLETION,
    HELP,
    VERSION,
    SHARED_OPTIONS
};

static const Option shared_options[SHARED_OPTIONS] = {
    [INLINE] = {"input", "TEXT", "a line of input; may repeat", .letter = 'e'},
    [FROM] = {"from", "FORMAT", "the input format"},
    [HEADER] = {"header", NULL, "skip a header row", .excludes = "no-header"},
    [NO_HEADER] = {"no-header", NULL, "skip no title, header or labels"},
    [LABELS] = {"labels", NULL, "p = ... always names a polynomial", .excludes = "no-labels"},
    [NO_LABELS] = {"no-labels", NULL, "p = ... is always an equation"},
    [COMPACT] = {"compact", NULL, "x2y is x^2*y, as Singular prints it", .excludes = "no-compact"},
    [NO_COMPACT] = {"no-compact", NULL, "x2y is always one name"},
    [IMAGINARY] = {"imaginary", "NAME", "this name is the imaginary unit", "i j"},
    [DECIMAL] = {"decimal", "MARK", "the decimal mark in rows of numbers", "point comma"},
    [ASCENDING] = {"ascending", NULL, "coefficient lists start with the constant"},
    [FIELD] = {"field", "NAME", "read this field of each JSON object"},
    [MOD] = {"mod", "M", "work modulo M"},
    [ADJOIN] = {"adjoin", "ROOT", "extend the field by sqrt(2), or by a with a^2 = 2; may repeat"},
    [SET] = {"set", "NAME=VALUE", "give a parameter a value; may repeat"},
    [VAR] = {"var", "NAME", "the main variable"},
    [METHOD] = {"method", "NAME", "the algorithm"},
    [STEPS] = {"steps", NULL, "add the working"},
    [VERIFY] = {"verify", NULL, "check the result by an independent route"},
    [FORMAT] = {"format", "FORMAT", "the output format"},
    [BARE] = {"bare", NULL, "only the answer, as a formula for math mode",
              .excludes = "steps generate", .needs = "format=latex"},
    [JOBS] = {"jobs", "N", "use N processors (default: all that are allowed)", .letter = 'j'},
    [TIMEOUT] = {"timeout", "SECONDS", "give up on a record after this time"},
    [MAX_MEMORY] = {"max-memory", "SIZE", "give up on a record above this, as in 500M or 2G"},
    [COMPLETION] = {"completion", "SHELL", "print a completion script", "bash zsh"},
    [HELP] = {"help", NULL, "print this help", .letter = 'h'},
    [VERSION] = {"version", NULL, "print the version"},
};

static void put_word(Buffer *words, const char *word)
{
    buffer_format(words, "%s%s", words->length > 0 ? " " : "", word);
}

void option_table_init(OptionTable *table, const Tool *tool)
{
    *table = (OptionTable){0};
    for (const Option *option = tool->options; option->name; option++)
        table->items[table->own++] = *option;
    Option *shared = table->items + table->own;
    memcpy(shared, shared_options, sizeof shared_options);
    table->count = table->own + SHARED_OPTIONS;
    for (const char *row = tool->methods; *(const char *const *)(const void *)row;
         row += tool->method_size)
        put_word(&table->methods, *(const char *const *)(const void *)row);
    for (const Writer *const *writer = writers; *writer; writer++)
        if (tool->draws || !(*writer)->draws_only)
            put_word(&table->outputs, (*writer)->name);
    format_list_names(&table->inputs, tool->wanted);
    shared[METHOD].choices = table->methods.text;
    shared[FORMAT].choices = table->outputs.text;
    shared[FROM].choices = table->inputs.text;
    /* An option without help is refused, and is not offered. */
    if (wants_matrix(tool->wanted))
        shared[ASCENDING].help = shared[LABELS].help = shared[NO_LABELS].help = NULL;
}

void option_table_clear(OptionTable *table)
{
    buffer_clear(&table->methods);
    buffer_clear(&table->inputs);
    buffer_clear(&table->outputs);
}

typedef struct {
    OptionTable table;
    const char *given[2 * MAX_TOOL_OPTIONS];
    Settings *settings;
    Fault *fault;
} Parse;

static int find_option(const OptionTable *table, const char *name, size_t length)
{
    for (int k = 0; k < table->count; k++)
        if (strlen(table->items[k].name) == length &&
            strncmp(table->items[k].name, name, length) == 0)
            return k;
    return -1;
}

static bool record_value(Parse *parse, int index, const char *value)
{
    const Option *option = parse->table.items + index;
    const int shared = index - parse->table.own;
    if (!option->help)
        return FAIL(parse->fault, FAULT_SYNTAX, "--%s does not apply to this tool", option->name);
    if (option->choices && word_index(option->choices, value) < 0 &&
        !(shared == FROM && format_named(value, parse->settings->tool->wanted)))
        return FAIL(parse->fault, FAULT_SYNTAX, "--%s cannot be '%.60s'; it is one of: %s",
                    option->name, value, option->choices);
    Settings *settings = parse->settings;
    Buffer *repeated = shared == INLINE   ? &settings->inline_text
                       : shared == ADJOIN ? &settings->read.adjoined
                       : shared == SET    ? &settings->read.settings
                                          : NULL;
    if (repeated)
        buffer_format(repeated, "%s\n", value);
    else if (parse->given[index] && strcmp(parse->given[index], value) != 0)
        return FAIL(parse->fault, FAULT_SYNTAX, "--%s is given twice, with different values",
                    option->name);
    parse->given[index] = value;
    return true;
}

/* Names are never abbreviated: a new option would break the scripts that did so. */
static bool take_option(Parse *parse, char ***next)
{
    const char *word = *(*next)++, *attached = NULL;
    int index = -1;
    if (word[1] == '-') {
        attached = strchr(word, '=');
        index = find_option(&parse->table, word + 2,
                            attached ? (size_t)(attached - word - 2) : strlen(word + 2));
        attached = attached ? attached + 1 : NULL;
    } else {
        for (int k = 0; k < parse->table.count; k++)
            index = parse->table.items[k].letter == word[1] ? k : index;
        attached = word[2] ? word + 2 : NULL;
    }
    if (index < 0)
        return FAIL(parse->fault, FAULT_SYNTAX, "there is no option '%.60s'", word);
    const Option *option = parse->table.items + index;
    if (!option->argument && attached)
        return FAIL(parse->fault, FAULT_SYNTAX, "--%s takes no value", option->name);
    if (option->argument && !attached && !**next)
        return FAIL(parse->fault, FAULT_SYNTAX, "%s needs a value, %s", word, option->argument);
    return record_value(parse, index, !option->argument ? "" : attached ? attached : *(*next)++);
}

/* The first of these options or `option=value` pairs that is on the command line, as it is typed.
 */
static bool first_given(char *found, size_t size, const Parse *parse, const char *words)
{
    for (size_t length; words && *words; words += length + (words[length] == ' ')) {
        length = strcspn(words, " ");
        const size_t name = strcspn(words, " =");
        const int index = find_option(&parse->table, words, name);
        const char *value = index < 0 ? NULL : parse->given[index];
        if (value &&
            (name == length || (strlen(value) == length - name - 1 &&
                                strncmp(value, words + name + 1, length - name - 1) == 0))) {
            snprintf(found, size, "--%.*s%s%s", (int)name, words, name < length ? " " : "",
                     name < length ? value : "");
            return true;
        }
    }
    return false;
}

static bool refuse_unmet(const Option *option, Fault *fault)
{
    Buffer list = {0};
    for (const char *p = option->needs; *p; p++) {
        if (*p == ' ')
            buffer_put(&list, " or --");
        else
            buffer_put_char(&list, *p == '=' ? (char)' ' : *p);
    }
    fault_set(fault, NULL, FAULT_SYNTAX, "--%s applies only with --%s", option->name, list.text);
    buffer_clear(&list);
    return false;
}

static bool check_combinations(const Parse *parse)
{
    char other[80];
    for (int k = 0; k < parse->table.count; k++) {
        const Option *option = parse->table.items + k;
        if (parse->given[k] && first_given(other, sizeof other, parse, option->excludes))
            return FAIL(parse->fault, FAULT_SYNTAX, "--%s cannot be used with %s", option->name,
                        other);
        if (parse->given[k] && option->needs &&
            !first_given(other, sizeof other, parse, option->needs))
            return refuse_unmet(option, parse->fault);
    }
    return true;
}

static bool parse_modulus(fmpz_t modulus, const char *text, Fault *fault)
{
    fmpq_t value;
    fmpq_init(value);
    const bool valid = option_rational(value, text, "mod", fault) &&
                       fmpz_is_one(fmpq_denref(value)) && fmpz_cmp_ui(fmpq_numref(value), 2) >= 0;
    fmpz_set(modulus, fmpq_numref(value));
    fmpq_clear(value);
    return valid ||
           FAIL(fault, FAULT_SYNTAX, "--mod needs an integer of at least 2, not '%.60s'", text);
}

static bool parse_seconds(double *seconds, const char *text, Fault *fault)
{
    char *end;
    *seconds = strtod(text, &end);
    return (!*end && *seconds > 0 && *seconds < 1e9) ||
           FAIL(fault, FAULT_SYNTAX, "--timeout needs a positive number of seconds, not '%.60s'",
                text);
}

static bool parse_size(double *bytes, const char *text, Fault *fault)
{
    static const char units[] = "kmgt";
    char *end;
    *bytes = strtod(text, &end);
    const char *unit = *end ? strchr(units, *end | 0x20) : NULL;
    for (const char *power = units; unit && power <= unit; power++)
        *bytes *= 1024;
    end += unit != NULL;
    return (*bytes >= 1 && *bytes < 1e19 &&
            (!*end || span_is((Span){end, end + strlen(end)}, "b ib"))) ||
           FAIL(fault, FAULT_SYNTAX, "--max-memory needs a size such as 500M or 2G, not '%.60s'",
                text);
}

static Choice choice_of(const char *yes, const char *no)
{
    return yes ? CHOICE_YES : no ? CHOICE_NO : CHOICE_GUESS;
}

static bool apply_input_options(ReadOptions *read, const char *const *given, Fault *fault)
{
    read->from = given[FROM] ? format_named(given[FROM], read->wanted) : NULL;
    read->header = choice_of(given[HEADER], given[NO_HEADER]);
    read->labels = choice_of(given[LABELS], given[NO_LABELS]);
    read->compact = choice_of(given[COMPACT], given[NO_COMPACT]);
    read->ascending = given[ASCENDING] != NULL;
    if (given[DECIMAL])
        read->decimal_mark = strcmp(given[DECIMAL], "comma") == 0 ? ',' : '.';
    read->imaginary = given[IMAGINARY] ? *given[IMAGINARY] : (char)0;
    read->field = given[FIELD];
    read->variable = given[VAR];
    if (given[VAR] && !is_variable_name(span_of(given[VAR])))
        return FAIL(fault, FAULT_SYNTAX, "--var needs a name such as t, not '%.60s'", given[VAR]);
    return settings_are_valid(&read->settings, fault) &&
           (!given[MOD] || parse_modulus(&read->modulus, given[MOD], fault));
}

static bool apply(const Parse *parse)
{
    Settings *settings = parse->settings;
    Fault *fault = parse->fault;
    const char *const *given = parse->given + parse->table.own;
    const int digits = find_option(&parse->table, "digits", strlen("digits"));
    slong jobs = parallel_processors();
    memcpy(settings->values, parse->given, (size_t)parse->table.own * sizeof *parse->given);
    settings->method = given[METHOD] ? word_index(parse->table.methods.text, given[METHOD]) : 0;
    settings->steps = given[STEPS] != NULL;
    settings->verify = given[VERIFY] != NULL;
    settings->digits_given = digits >= 0 && parse->given[digits];
    for (const Writer *const *writer = writers; *writer && given[FORMAT]; writer++)
        if (strcmp((*writer)->name, given[FORMAT]) == 0)
            settings->writer = *writer;
    if (given[BARE])
        settings->writer = &writer_formula;
    const bool valid =
        apply_input_options(&settings->read, given, fault) &&
        (!settings->digits_given ||
         option_count(&settings->digits, parse->given[digits], "digits", 1, MAX_DIGITS, fault)) &&
        (!given[JOBS] || option_count(&jobs, given[JOBS], "jobs", 1, MAX_THREADS, fault)) &&
        (!given[TIMEOUT] || parse_seconds(&settings->timeout, given[TIMEOUT], fault)) &&
        (!given[MAX_MEMORY] || parse_size(&settings->max_memory, given[MAX_MEMORY], fault));
    settings->jobs = (int)FLINT_MIN(jobs, MAX_THREADS);
    return valid;
}

static bool write_reply(Buffer *reply, const Parse *parse, const char *command)
{
    const char *const *given = parse->given + parse->table.own;
    const Tool *tool = parse->settings->tool;
    if (given[HELP])
        help_write(reply, tool, &parse->table);
    else if (given[VERSION])
        buffer_format(reply, "%s (algpipe) %s\n", tool->name, PACKAGE_VERSION);
    else if (given[COMPLETION])
        completion_write(reply, given[COMPLETION],
                         strrchr(command, '/') ? strrchr(command, '/') + 1 : command,
                         &parse->table);
    return reply->length > 0;
}

bool settings_parse(Settings *settings, Buffer *reply, const Tool *tool, int argc, char **argv,
                    Fault *fault)
{
    *settings = (Settings){.tool = tool,
                           .read.wanted = tool->wanted,
                           .read.functions = tool->takes_functions,
                           .writer = writers[0],
                           .digits = DEFAULT_DIGITS,
                           .files = NEW(const char *, argc)};
    Parse parse = {.settings = settings, .fault = fault};
    option_table_init(&parse.table, tool);
    bool valid = true, options_ended = false;
    for (char **next = argv + (argc > 0); valid && *next;) {
        if (!options_ended && strcmp(*next, "--") == 0)
            options_ended = *next++ != NULL;
        else if (!options_ended && (*next)[0] == '-' && (*next)[1])
            valid = take_option(&parse, &next);
        else
            settings->files[settings->file_count++] = *next++;
    }
    valid = write_reply(reply, &parse, argc > 0 ? argv[0] : tool->name) ||
            (valid && check_combinations(&parse) && apply(&parse) &&
             (!tool->prepare || tool->prepare(settings, fault)));
    option_table_clear(&parse.table);
    return valid;
}

void settings_clear(Settings *settings)
{
    fmpz_clear(&settings->read.modulus);
    buffer_clear(&settings->inline_text);
    buffer_clear(&settings->read.adjoined);
    buffer_clear(&settings->read.settings);
    flint_free(settings->files);
}
