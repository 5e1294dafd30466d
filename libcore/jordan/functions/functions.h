/* exp(t·A) and A^n: in closed form, exactly for an integer n, and in proved decimals. */
#ifndef ALGPIPE_JORDAN_FUNCTIONS_FUNCTIONS_H
#define ALGPIPE_JORDAN_FUNCTIONS_FUNCTIONS_H

#include "jordan/jordan.h"

typedef enum { FUNCTION_EXP, FUNCTION_POWER } FunctionKind;

typedef struct {
    FunctionKind kind;
    const Ring *ring; /* of `at`; it has characteristic 0, even where the matrix has not */
    Element at;       /* t or n */
    const char *name; /* if `at` is just a name */
    bool rational;    /* and if so, it is also in `number` */
    fmpq number;
} Function;

/* `at` is a 1×1 matrix. The exponent of a power is a name or a rational number. */
bool function_init(Function *function, FunctionKind kind, const Matrix *at, Fault *fault);
/* Also for a zeroed one. */
void function_clear(Function *function);
/* Such as exp(t*A) or A^n. */
void function_write(Buffer *out, const Function *function);
void function_show_start(Node *steps, const Function *function, const Matrix *a);

static inline bool function_is_integer_power(const Function *function)
{
    return function->kind == FUNCTION_POWER && function->rational &&
           fmpz_is_one(fmpq_denref(&function->number));
}

/* Moves a dense square matrix into the ring in which the function is taken, if there is one. */
bool function_prepare(Matrix *a, const Function *function, Fault *fault);

/* Adds `matrix` in closed form, with `valid_from` and `assuming` where they apply. */
bool closed_form_put(Node *result, Jordan *jordan, const Function *function, Node *steps,
                     Fault *fault);

/* Adds `matrix`, the exact power, and `assuming`. Any modulus will do. */
bool integer_power_put(Node *result, const Matrix *a, const fmpz_t exponent, Node *steps,
                       Fault *fault);
/* Adds what the power needs to be defined. */
void assume_power(Assumptions *assumptions, const Matrix *a, const fmpz_t exponent);
/* Refuses with `limit` a power that would pass `most_bytes`, or memory. Made even on failure. */
bool matrix_init_power(Matrix *out, const Matrix *a, const fmpz_t exponent, double most_bytes,
                       Node *steps, Fault *fault);

typedef struct {
    const JordanMethod *method;
    const char *variable;
    slong digits;
} NumericRequest;

/* Adds `matrix` in correctly rounded decimals. The entries and `at` are numbers. */
bool numeric_function_put(Node *result, const Matrix *a, const Function *function,
                          const NumericRequest *request, Node *steps, Fault *fault);

#endif
