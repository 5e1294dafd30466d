/* What a command gives to the loop that all seven share. */
#ifndef ALGPIPE_FILTER_TOOL_H
#define ALGPIPE_FILTER_TOOL_H

#include "audit/audit.h"
#include "write/write.h"

typedef struct {
    const char *name;
    const char *argument; /* its placeholder in the help; NULL for a flag */
    const char *help;
    /* Words separated by spaces. `needs` is met by any one; `method=NAME` may stand in the last
     * two. */
    const char *choices, *excludes, *needs;
    char letter;
} Option;

enum { MAX_TOOL_OPTIONS = 24, DEFAULT_DIGITS = 16 };

typedef struct Tool Tool;

typedef struct {
    const Tool *tool;
    ReadOptions read;
    const Writer *writer;
    int method; /* its row in the tool's table */
    slong digits;
    bool digits_given, steps, verify;
    int jobs;
    double timeout, max_memory;
    const char
        *values[MAX_TOOL_OPTIONS]; /* of the tool's own options; "" for a flag, NULL if absent */
    slong generated;               /* so many records are made from nothing; 0: read them */
    Buffer inline_text;            /* from -e */
    const char **files;
    int file_count;
} Settings;

typedef struct {
    const Settings *settings;
    Problem problem;
    slong number; /* of the record, from 1 */
    Node *result;
    const Ring *ring; /* that job_put_ring named */
    Node *steps;      /* NULL without --steps */
    Fault *fault;
} Job;

struct Tool {
    const char *name, *summary, *examples;
    Wanted wanted;
    const Option *options; /* ends with a NULL name */
    /* A table whose rows start with a name, and which ends with a NULL one. */
    const void *methods;
    size_t method_size;
    bool needs_prime, draws, takes_functions;
    /* Checks the tool's own options, once. A fault here is wrong usage. May be NULL. */
    bool (*prepare)(Settings *settings, Fault *fault);
    /* Fills job->result, and may change the problem. */
    bool (*answer)(Job *job);
    /* For --verify: reads every field of the result back, and checks it. */
    bool (*audit)(Audit *audit, const Job *job);
};

#define TOOL_METHODS(table) .methods = (table), .method_size = sizeof *(table)

/* Runs the tool, and ends the process. */
_Noreturn void tool_main(const Tool *tool, int argc, char **argv);

static inline const char *job_option(const Job *job, int index)
{
    return job->settings->values[index];
}

/* The first fields of every result: `ring`, and `modulus` and `adjoin` if there are any. */
void job_put_ring(Job *job, const Ring *ring);

/* `variable`, if the input or --var named one. */
void job_put_variable(Job *job);

/* The variable named, or x. */
const char *job_variable(const Job *job);

/* Checks the result, as --verify does. */
bool job_verify(const Job *job);

/* Fails if the entries of the matrix hold the main variable. */
bool job_require_free_variable(const Job *job);

/* Fails with `unsupported` unless the ring is numeric. */
bool job_require_numbers(const Job *job, const Ring *ring, const char *purpose);

/* The values of options, for `prepare`. `name` is the option's. */
bool option_count(slong *out, const char *text, const char *name, slong least, slong most,
                  Fault *fault);
bool option_rational(fmpq_t out, const char *text, const char *name, Fault *fault);
/* `A,B` with A <= B. */
bool option_interval(fmpq_t low, fmpq_t high, const char *text, const char *name, Fault *fault);
/* A relative tolerance, between 0 and 1. */
bool option_tolerance(fmpq_t out, const char *text, Fault *fault);
/* The position of `word` among words separated by spaces, or -1. */
int word_index(const char *words, const char *word);

#endif
