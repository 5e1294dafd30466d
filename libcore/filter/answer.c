#include "filter/answer.h"

#include "filter/statement.h"
#include "value/field.h"

void job_put_ring(Job *job, const Ring *ring)
{
    Buffer name = {0};
    job->ring = ring;
    ring_write_name(&name, ring);
    node_put(job->result, "ring", NODE_TEXT, name.text);
    buffer_clear(&name);
    if (ring_is_modular(ring))
        node_put_element(job->result, "modulus", &ring_integers, &ring->modulus);
    Node *list = record_adjoined() ? node_put_list(job->result, "adjoin") : NULL;
    for (Span lines = span_of(list ? record_adjoined() : ""); !span_is_empty(lines);) {
        const Span line = take_line(&lines);
        buffer_append(&name, line.start, span_length(line));
        node_put_buffer(list, NULL, &name);
    }
}

void job_put_variable(Job *job)
{
    if (job->problem.variable)
        node_put(job->result, "variable", NODE_MATH, job->problem.variable);
}

const char *job_variable(const Job *job)
{
    return job->problem.variable ? job->problem.variable : "x";
}

static bool is_generator(const Ring *ring, const char *name)
{
    bool found = false;
    for (const Generator *g = ring_constants(ring)->generator; g; g = g->below->generator)
        found |= strcmp(g->origin.text, name) == 0;
    return found;
}

bool job_require_free_variable(const Job *job)
{
    const Ring *ring = job->problem.matrix.ring;
    return (ring_variable_index(ring, job_variable(job)) < 0 &&
            !is_generator(ring, job_variable(job))) ||
           FAIL(job->fault, FAULT_DOMAIN,
                "the entries hold %.40s; name another variable for the polynomial with --var",
                job_variable(job));
}

bool job_require_numbers(const Job *job, const Ring *ring, const char *purpose)
{
    if (ring_has_parameters(ring))
        return FAIL(job->fault, FAULT_UNSUPPORTED,
                    "%s needs numbers, and here is the parameter %.40s", purpose,
                    ring_first_parameter(ring));
    return !ring_is_modular(ring) ||
           FAIL(job->fault, FAULT_UNSUPPORTED, "%s needs complex numbers, and these are residues",
                purpose);
}

void reply_clear(Reply *reply)
{
    buffer_clear(&reply->out);
    buffer_clear(&reply->err);
}

static Node *result_new(const Settings *settings, const char *id)
{
    Node *result = node_new(NODE_OBJECT);
    node_put(result, "tool", NODE_TEXT, settings->tool->name);
    if (id)
        node_put(result, "id", NODE_LITERAL, id);
    return result;
}

static void put_message(Buffer *err, const Settings *settings, const Task *task, const char *place,
                        const char *text, slong length)
{
    buffer_format(err, "%s: ", settings->tool->name);
    put_printable(err, task->source, (slong)strlen(task->source));
    buffer_put(err, place);
    put_printable(err, text, length);
    buffer_put_char(err, '\n');
}

/* The record's own start stands in for a place that is not within it. */
static void locate(slong *line, slong *column, const Record *record, const char *where)
{
    const char *start = record->text.start;
    *line = record->line;
    *column = record->column;
    if (!where || (uintptr_t)where < (uintptr_t)start ||
        (uintptr_t)where > (uintptr_t)record->text.end)
        return;
    for (const char *newline; (newline = memchr(start, '\n', (size_t)(where - start)));
         start = newline + 1) {
        ++*line;
        *column = 1;
    }
    *column += utf8_count(start, where);
}

void answer_with_fault(Reply *reply, const Settings *settings, const Task *task, const char *id,
                       const Fault *fault)
{
    slong line, column;
    char place[64];
    locate(&line, &column, &task->record, fault->where);
    Node *result = result_new(settings, id);
    Node *error = node_put_object(result, "error");
    node_put(error, "code", NODE_TEXT, fault_code_name(fault->code));
    node_put(error, "message", NODE_TEXT, fault->message);
    if (fault->where || fault->code == FAULT_SHAPE || fault->code == FAULT_SYNTAX) {
        node_put_count(error, "line", line);
        node_put_count(error, "column", column);
    }
    settings->writer->record(&reply->out, result, task->number);
    node_free(result);
    snprintf(place, sizeof place, ":%ld:%ld: ", line, column);
    put_message(&reply->err, settings, task, place, fault->message, (slong)strlen(fault->message));
    reply->failed = true;
}

static bool check_result(Audit *audit, const void *context)
{
    const Job *job = context;
    return audit_is_ring(audit, job->ring) && job->settings->tool->audit(audit, job);
}

bool job_verify(const Job *job)
{
    /* The ring of a Smith form has the variable, whichever the record named. */
    const Ring *ring = job->ring;
    Audit audit = {.problem = &job->problem,
                   .result = job->result,
                   .variable = ring->kind == RING_UNIVARIATE ? ring->names[0] : job_variable(job),
                   .digits = job->settings->digits,
                   .fault = job->fault};
    return audit_run(&audit, check_result, job);
}

static bool solve(Job *job)
{
    const Settings *settings = job->settings;
    const fmpz *modulus = &job->problem.modulus;
    if (settings->tool->needs_prime && !fmpz_is_zero(modulus) && !ring_residues(modulus)->is_field)
        return FAIL(job->fault, FAULT_DOMAIN, "%s needs a prime modulus, and this one is composite",
                    settings->tool->name);
    if (job->problem.poly_count > 0 && is_generator(job->problem.polys->ring, job_variable(job)))
        return FAIL(job->fault, FAULT_DOMAIN,
                    "%.40s is an adjoined root; name another variable with --var",
                    job_variable(job));
    job->result = result_new(settings, job->problem.id.text);
    job->steps = settings->steps ? node_new(NODE_LIST) : NULL;
    Node *given = settings->writer->states ? statement_new_given(job) : NULL;
    const bool solved = settings->tool->answer(job) && (!settings->verify || job_verify(job));
    if (solved && settings->verify)
        node_put_flag(job->result, "verified", true);
    if (solved && given)
        statement_attach(job, given);
    else
        node_free(given);
    node_attach(job->result, "steps", job->steps);
    return solved;
}

void answer_task(Reply *reply, const Settings *settings, const Task *task,
                 void (*on_id)(const Buffer *id))
{
    Fault fault;
    Job job = {.settings = settings, .number = task->number, .fault = &fault};
    Problem *problem = &job.problem;
    const bool read = settings->generated > 0 ||
                      read_record(problem, &task->record, &settings->read, on_id, &fault);
    const slong start = reply->out.length;
    const bool solved = read && !problem->skipped && solve(&job);
    for (Span notes = {problem->notes.text, problem->notes.text + problem->notes.length};
         problem->notes.text && !span_is_empty(notes);) {
        const Span note = take_line(&notes);
        put_message(&reply->err, settings, task, ": note: ", note.start, span_length(note));
    }
    if (solved)
        settings->writer->record(&reply->out, job.result, task->number);
    else if (!problem->skipped)
        answer_with_fault(reply, settings, task, problem->id.text, &fault);
    if (problem->upstream.length > 0 && settings->writer == &writer_json) {
        buffer_truncate(&reply->out, start);
        buffer_append(&reply->out, problem->upstream.text, problem->upstream.length);
        buffer_put_char(&reply->out, '\n');
    }
    node_free(job.result);
    problem_clear(problem);
    ring_forget_all();
}
