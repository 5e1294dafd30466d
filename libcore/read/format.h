/* What the readers of the formats share. A new format is one file, and one row in formats.c. */
#ifndef ALGPIPE_READ_FORMAT_H
#define ALGPIPE_READ_FORMAT_H

#include "read/read.h"
#include "read/syntax/expression.h"

/* What the text says of its ring, beyond what the entries show. */
typedef enum {
    CONSTANTS_UNNAMED,
    CONSTANTS_INTEGERS,
    CONSTANTS_RATIONALS,
    CONSTANTS_GAUSSIAN_INTEGERS,
    CONSTANTS_GAUSSIANS,
    CONSTANTS_FIELD, /* a larger one, such as the reals */
} NamedConstants;

typedef struct {
    const ReadOptions *options;
    const Record *record;
    Problem *problem;
    void (*on_id)(const Buffer *id);
    Fault *fault;
    bool ring_named;
    NamedConstants constants;
    bool compact; /* the layout is one that writes x2y for x^2*y */
    Buffer *kept; /* text that was rewritten */
    slong kept_count, kept_capacity;
} Reader;

/* A program wraps no line that is narrower than this. */
enum { WRAPPED_WIDTH = 50 };
/* The screen that Maxima fills. */
enum { SCREEN_WIDTH = 79 };

/* How long a writer may be silent in the middle of a print. */
typedef enum { MORE_UNLIKELY, MORE_POSSIBLE, MORE_LIKELY } Expectation;

/* The lines from the start of a record on, as far as they have come. */
typedef struct {
    Span rest;
    bool final;   /* no more will come */
    bool starved; /* a line was asked for that has not come */
    Expectation expectation;
} Lookahead;

/* Takes a complete line; false if there is none. */
bool lookahead_take(Lookahead *ahead, Span *line);
/* The same, after any empty lines. */
bool lookahead_take_filled(Lookahead *ahead, Span *line);

struct Format {
    const char *name;
    bool matrices, polynomials; /* which tools read it */
    bool streamed;              /* records are cut as they arrive; else the whole file is read */
    bool has_header;
    /* For polynomial tools the text may stop after the first line of content. */
    bool (*recognise)(Span text, Wanted wanted);
    /* Where the first record of a whole file ends; NULL if a file is one record. */
    char *(*record_end)(Span text);
    /* For a layout within a stream: where it ends, or NULL if these lines lack its marks. */
    char *(*measure)(Lookahead *ahead, const ReadOptions *options);
    /* For a polynomial: appends what the text says as one plain line. The text is not changed. */
    bool (*rewrite)(Buffer *out, Span text, Reader *reader);
    bool (*read)(Reader *reader, Span text);
};

extern const Format format_json, format_literal, format_expression, format_title, format_remarks,
    format_column, format_grid, format_matrix_market, format_sms, format_flint, format_4ti2,
    format_octave, format_latex, format_mpsolve, format_binary, format_unread, format_npy,
    format_tex, format_wrapped, format_stacked, format_bordered, format_columns, format_labelled,
    format_coefficients, format_indexed, format_triplets, format_power_sums;

/* Whether the format holds what the tool wants. */
bool format_serves(const Format *format, Wanted wanted);
/* The first layout that has its marks in these lines, and its end; NULL if there is none. */
char *format_measured(const Format **found, Lookahead *ahead, const ReadOptions *options);
/* The first format of whole files that recognises the text, or NULL. */
const Format *format_recognised(Span text, Wanted wanted);

void reader_note(Reader *reader, const char *format, ...) PRINTF_LIKE(2);
/* Takes over rewritten text, and keeps it until the record is read. */
Span reader_keep(Reader *reader, Buffer *text);
/* Frees that text. If `failed`, a place within it becomes the start of the record. */
void reader_release(Reader *reader, bool failed);
/* The error for a matrix that is given to a polynomial tool. */
bool reader_refuse_matrix(Reader *reader, const char *where);

/* A bracketed matrix, and a polynomial or a pair, wherever they stand. */
bool read_matrix_literal(Reader *reader, Span text);

typedef enum { LIST_GUESS, LIST_OF_COEFFICIENTS, LIST_OF_POLYNOMIALS } ListMeaning;
/* `hint` is the variable that a record names; unless `binding`, it yields to the one present. */
bool read_polynomials(Reader *reader, Span text, ListMeaning meaning, const char *hint,
                      bool binding);

/* One polynomial, a pair on one line, or two units, each rewritten by its own format. */
bool read_polynomial_lines(Reader *reader, Span text);

/* Whether a line or a list states two polynomials. */
bool is_pair_text(Span text);
/* `12, 18`: two constants, unless it is the second line of a pair and so lists coefficients. */
bool is_constant_pair(Span text);

#endif
