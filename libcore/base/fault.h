/* Why a record failed. A function that can fail returns false and fills a Fault. */
#ifndef ALGPIPE_BASE_FAULT_H
#define ALGPIPE_BASE_FAULT_H

#include "base/buffer.h"

typedef enum {
    FAULT_SYNTAX,
    FAULT_SHAPE,
    FAULT_DOMAIN,
    FAULT_UNSUPPORTED,
    FAULT_LIMIT,
    FAULT_TIMEOUT,
    FAULT_NO_CONVERGENCE,
    FAULT_INTERNAL,
} FaultCode;

/* The limits that algpipe-formats(5) states. */
enum {
    MAX_NESTING = 1000,
    MAX_DEGREE = 10000000,
    MAX_DIMENSION = 10000000,
    MAX_DIGITS = 100000000,
    MAX_FIELD_DEGREE = 1024,
};

typedef struct {
    FaultCode code;
    const char *where; /* the place in the record's text, or NULL */
    char message[512];
} Fault;

const char *fault_code_name(FaultCode code);
void fault_set(Fault *fault, const char *where, FaultCode code, const char *format, ...)
    PRINTF_LIKE(4);

/* These are false, so that `return FAIL(...)` reads as one step. */
#define FAIL_AT(fault, where, ...) (fault_set(fault, where, __VA_ARGS__), false)
#define FAIL(fault, ...) FAIL_AT(fault, NULL, __VA_ARGS__)

/* Fails with `limit` unless `what`, of this estimated size, is within the memory bound. */
bool require_memory(double bytes, const char *what, Fault *fault);

/* Fails with `internal` unless a check under --verify held. */
bool require_verified(bool held, const char *claim, Fault *fault);

#endif
