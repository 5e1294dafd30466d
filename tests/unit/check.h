/* The frame of the property tests. Each test gets its own seeded generator. */
#ifndef ALGPIPE_TESTS_UNIT_CHECK_H
#define ALGPIPE_TESTS_UNIT_CHECK_H

#include "base/random.h"
#include "value/convert.h"
#include "value/node.h"

typedef struct {
    const char *name;
    void (*run)(Random *random);
    bool in_each_form; /* it runs once for each form of the kernel */
} Test;

/* Each list ends with a NULL name. */
extern const Test kernel_tests[], det_tests[], charpoly_tests[], smith_tests[], jordan_tests[],
    prs_tests[], sqfree_tests[], root_tests[], radical_tests[], inexact_tests[], text_tests[],
    batch_tests[], large_root_tests[], ring_tests[], shortcut_tests[], minor_tests[],
    sparse_tests[];

bool check_at(bool held, const char *claim, const char *file, int line);
#define CHECK(claim) check_at(claim, #claim, __FILE__, __LINE__)

/* Takes the message of whatever failed last, which a failed check then shows. */
extern Fault fault;

#endif
