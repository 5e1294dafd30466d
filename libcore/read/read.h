/* From the text of one record to the matrix or the polynomials that it states. */
#ifndef ALGPIPE_READ_READ_H
#define ALGPIPE_READ_READ_H

#include "base/span.h"
#include "kernel/bits.h"
#include "value/matrix.h"

typedef enum {
    WANT_SQUARE,
    WANT_MATRIX,
    WANT_POLYNOMIAL,
    WANT_ONE_OR_PAIR, /* a line is one polynomial, or `f, g` */
    WANT_PAIR,        /* the same, but single lines are joined in twos */
    WANT_SYSTEM,      /* a pair of equations in two unknowns */
} Wanted;

static inline bool wants_matrix(Wanted wanted)
{
    return wanted == WANT_SQUARE || wanted == WANT_MATRIX;
}

static inline bool wants_pair(Wanted wanted)
{
    return wanted == WANT_PAIR || wanted == WANT_SYSTEM;
}

typedef enum { CHOICE_GUESS, CHOICE_YES, CHOICE_NO } Choice;

typedef struct Format Format;

typedef struct {
    Wanted wanted;
    const Format *from; /* NULL: recognise it */
    Choice header;
    Choice labels;        /* whether the p of `p = x^2 - 1` only names the polynomial */
    Choice compact;       /* whether x2y is x^2*y */
    bool eliminates;      /* the tool has a use for a pair of equations such as x = t^2, y = t^3 */
    bool quotients;       /* it takes a quotient of polynomials */
    bool many;            /* it takes any number of polynomials */
    bool any_variable;    /* its result is the same in whichever variable */
    bool functions;       /* it takes cos(t) and the like */
    bool packs_bits;      /* modulo 2 it needs the rank alone */
    bool notes_gaussians; /* its result over Z[I] would differ from that over Q(I) */
    bool ascending;
    char imaginary;    /* a name that is the imaginary unit, or 0 */
    char decimal_mark; /* 0: infer it */
    const char *field, *variable;
    fmpz modulus;    /* 0: none */
    Buffer adjoined; /* the values of --adjoin, a line each */
    Buffer settings; /* those of --set */
} ReadOptions;

/* What the text around a record says of it. Zeroed, it says nothing. */
typedef struct {
    char ring[64], ring_name[16]; /* from a line such as R = QQ[x] */
    bool ring_has_variables;      /* so it is the ring of a record that has any */
    bool ring_is_stated;          /* it is the ring of this record in any case */
    slong rows, columns;          /* from a caption, or 0 */
} Preamble;

typedef struct {
    const Format *format;
    Span text;
    slong line, column;
    /* A pair of two units: the format of the second, and where the one ends and the other starts.
     */
    const Format *partner;
    slong first_length, partner_offset;
    bool unpaired;     /* the odd line at the end of a file of pairs */
    FaultCode refusal; /* without a format, the text is the message of this error */
    Preamble preamble;
} Record;

/* Zeroed, it is empty. */
typedef struct {
    Matrix matrix;
    Bits bits;   /* under packs_bits, these may be the entries; `matrix` then has just its size */
    Poly *polys; /* over one ring; once a record is read, there is room for at least two */
    int poly_count;
    /* The two are a numerator and a denominator: in lowest terms, unless a pair is wanted. */
    bool is_quotient;
    bool from_chebyshev; /* the file was in Chebyshev's basis, and has been expanded */
    char *variable;      /* of the polynomials; for a matrix, the one named, if any */
    fmpz modulus;
    Buffer id;       /* as JSON */
    Buffer notes;    /* lines for standard error */
    Buffer upstream; /* an error record from earlier in the pipe, to be passed on */
    bool skipped;    /* the record was a title */
} Problem;

void problem_clear(Problem *problem);

/* `on_id`, if not NULL, is called as soon as the id is known, before anything that takes long. */
bool read_record(Problem *problem, const Record *record, const ReadOptions *options,
                 void (*on_id)(const Buffer *id), Fault *fault);

/* The format that --from names, or NULL. */
const Format *format_named(const char *name, Wanted wanted);
void format_list_names(Buffer *out, Wanted wanted);

/*
 * An expression from the command line, in the smallest ring that holds it, as a 1×1 matrix. From
 * read_record until problem_clear, it is in the field of that record, and may extend it.
 */
bool read_expression(Matrix *value, const char *text, const fmpz_t modulus, Fault *fault);
/* The same for a value of ours, to which --set does not apply. */
bool read_printed(Matrix *value, const char *text, const fmpz_t modulus, Fault *fault);

/* What was adjoined for the record that was read last, a line each, as --adjoin reads it; or NULL.
 */
const char *record_adjoined(void);

/* Checks the form of the values of --set. */
bool settings_are_valid(const Buffer *settings, Fault *fault);

#endif
