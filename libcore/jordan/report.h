/* The results of jordan, from its options. */
#ifndef ALGPIPE_JORDAN_REPORT_H
#define ALGPIPE_JORDAN_REPORT_H

#include "jordan/functions/functions.h"

typedef struct {
    FormRequest form;
    const Function *function; /* in place of the form, or NULL */
    const JordanMethod *method;
    const char *variable;
    bool radicals, verify;
    bool homotopy_transform;
    bool for_people; /* the format is not JSON, so P need not be the one that was released */
} JordanRequest;

/* Adds all fields after `size` and `variable`. `a` is dense and square; it is over a field, or as
 * function_prepare left it. */
bool jordan_report(Node *result, const Matrix *a, const JordanRequest *request, Node *steps,
                   Fault *fault);

typedef struct {
    const BlockList *blocks; /* NULL: they are drawn at random */
    slong size;

} ExerciseRequest;

/* Adds `matrix` and `solution`. */
bool exercise_report(Node *result, const ExerciseRequest *exercise, const JordanRequest *request,
                     Random *random, Node *steps, Fault *fault);

#endif
