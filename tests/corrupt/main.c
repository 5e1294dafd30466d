/*
 * A tool that tests its own --verify. It is linked with one of cmd/, whose call of tool_main the
 * build renames. Each value of a result is corrupted in turn, and each list is cut short. In place
 * of the result it prints the corruptions that passed, or "none".
 */
#undef tool_main
#include "filter/tool.h"

#include <ctype.h>

_Noreturn void corrupting_main(const Tool *tool, int argc, char **argv);

static const Tool *original;

typedef struct {
    Job *job;
    Buffer path, passed;
    slong tried;
} Trial;

static void mend_lasts(Node *parent)
{
    parent->last = NULL;
    for (Node *child = parent->first; child; child = child->next)
        mend_lasts(parent->last = child);
}

static void attempt(Trial *trial, const char *change)
{
    trial->tried++;
    mend_lasts(trial->job->result);
    if (job_verify(trial->job))
        buffer_format(&trial->passed, " %s=%s", trial->path.text, change);
}

static void attempt_text(Trial *trial, Node **link, const char *text)
{
    Node *const right = *link, *holder = node_new(NODE_OBJECT);
    if (strcmp(text, right->text) != 0) {
        *link = node_put(holder, right->key, right->kind, text);
        (*link)->next = right->next;
        attempt(trial, text);
        (*link)->next = NULL;
        *link = right;
    }
    node_free(holder);
}

/* In canonical text where it can be, so that no check can refuse it for its spelling. */
static void write_formula(Buffer *out, const Trial *trial, const char *format, const char *text)
{
    Matrix value = {0};
    Fault fault;
    buffer_format(out, format, text);
    if (read_expression(&value, out->text, &trial->job->ring->modulus, &fault)) {
        buffer_truncate(out, 0);
        elem_write(value.ring, out, value.entries);
    }
    matrix_clear(&value);
}

static void attempt_formula(Trial *trial, Node **link, const char *format)
{
    Buffer same = {0}, other = {0};
    write_formula(&same, trial, "%s", (*link)->text);
    write_formula(&other, trial, format, (*link)->text);
    if (strcmp(same.text, other.text) != 0)
        attempt_text(trial, link, other.text);
    buffer_clear(&same);
    buffer_clear(&other);
}

static void attempt_last_digit(Trial *trial, Node **link)
{
    Buffer text = {0};
    buffer_put(&text, (*link)->text);
    char *digit = strchr(text.text, '.');
    while (digit && isdigit((unsigned char)digit[1]))
        digit++;
    if (digit && *digit != '.') {
        *digit = (char)(*digit == '9' ? '8' : *digit + 1);
        attempt_text(trial, link, text.text);
    }
    buffer_clear(&text);
}

static void corrupt_value(Trial *trial, Node **link)
{
    const char *const text = (*link)->text;
    char other[32];
    if ((*link)->kind == NODE_MATH) {
        attempt_formula(trial, link, "(%s)+1");
        attempt_formula(trial, link, "-(%s)");
        attempt_last_digit(trial, link);
    } else if (isdigit((unsigned char)*text)) {
        snprintf(other, sizeof other, "%ld", strtol(text, NULL, 10) + 1);
        attempt_text(trial, link, other);
    } else {
        attempt_text(trial, link, strcmp(text, "true") == 0 ? "false" : "true");
    }
}

static void corrupt_children(Trial *trial, Node *parent)
{
    const slong length = trial->path.length;
    slong index = 0;
    for (Node **link = &parent->first; *link; link = &(*link)->next, index++) {
        Node *const child = *link;
        if (child->key && span_is_exactly(span_of(child->key), "tool id"))
            continue;
        if (child->key)
            buffer_format(&trial->path, ".%s", child->key);
        else
            buffer_format(&trial->path, "[%ld]", index);
        if (child->kind >= NODE_MATH)
            corrupt_value(trial, link);
        else
            corrupt_children(trial, child);
        if (!child->key && !child->next) {
            *link = NULL;
            attempt(trial, "dropped");
            *link = child;
        }
        buffer_truncate(&trial->path, length);
    }
}

static bool answer(Job *job)
{
    if (!original->answer(job) || !job_verify(job))
        return false;
    Trial trial = {.job = job};
    corrupt_children(&trial, job->result);
    node_free(job->result);
    job->result = node_new(NODE_OBJECT);
    node_put(job->result, "passed", NODE_TEXT, trial.passed.text ? trial.passed.text + 1 : "none");
    buffer_clear(&trial.path);
    buffer_clear(&trial.passed);
    return trial.tried > 0 || FAIL(job->fault, FAULT_INTERNAL, "nothing was corrupted");
}

_Noreturn void corrupting_main(const Tool *tool, int argc, char **argv)
{
    static Tool corrupting;
    original = tool;
    corrupting = *tool;
    corrupting.answer = answer;
    tool_main(&corrupting, argc, argv);
}
