/* Runs the property tests, or those whose names hold the argument; prints a line for each. */
#include "check.h"

#include "base/parallel.h"
#include "kernel/kernel.h"

Fault fault;
static int checks, failures;

bool check_at(bool held, const char *claim, const char *file, int line)
{
    enum { MAX_SHOWN = 3 };
    checks++;
    if (!held && failures++ < MAX_SHOWN)
        printf("  %s:%d: %s; last fault: %s\n", file, line, claim, fault.message);
    return held;
}

static bool run(const Test *test, const char *form)
{
    Random random = {1};
    checks = failures = 0;
    fault.message[0] = '\0';
    test->run(&random);
    ring_forget_all();
    const bool passed = checks > 0 && failures == 0;
    printf("%s %s (%s)\n", passed ? "ok" : "FAIL", test->name, form);
    fflush(stdout);
    return passed;
}

int main(int argc, char **argv)
{
    static const Test *const lists[] = {
        kernel_tests,     det_tests,  charpoly_tests, smith_tests,   jordan_tests, prs_tests,
        sqfree_tests,     root_tests, radical_tests,  inexact_tests, text_tests,   batch_tests,
        large_root_tests, ring_tests, shortcut_tests, minor_tests,   sparse_tests, NULL};
    static const char *const forms[] = {"avx512", "avx2", "portable", NULL};
    bool passed = true;
    memory_start_counting();
    /* An odd number, so that work does not split evenly. */
    parallel_configure(3, NULL);
    for (const Test *const *list = lists; *list; list++) {
        for (const Test *test = *list; test->name; test++) {
            bool due = argc < 2 || strstr(test->name, argv[1]);
            for (const char *const *form = forms; *form && due; form++) {
                if (kernel_select(*form)) {
                    passed &= run(test, *form);
                    due = test->in_each_form;
                }
            }
        }
    }
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
