/*
 * Bytes to text: UTF-8 with \n for each line end. Outside double quotes, typographic spaces and
 * operators become their ASCII forms. A byte that is not UTF-8 is read as Windows-1252.
 * Colour codes are dropped.
 */
#ifndef ALGPIPE_READ_STREAM_DECODE_H
#define ALGPIPE_READ_STREAM_DECODE_H

#include "base/span.h"

/* Zeroed, it is ready for the start of a file. */
typedef struct {
    bool keeps_dots; /* for a matrix, in which ⋅ may be an entry */
    Buffer pending;  /* bytes of a character that is still incomplete */
    int unit;        /* bytes in a code unit; 0 until known */
    bool big_endian, after_return, quoted, escaped;
    char last;     /* of the text so far; 0 at the start */
    int in_colour; /* how far into a terminal's colour code */
} Decoder;

/* Appends the text of these bytes. With `final`, nothing is held back. */
void decode(Buffer *text, Decoder *decoder, const char *bytes, slong count, bool final);

/* Makes each ⋅ that decode kept a product; or 0 where it is an entry, and then gives true. */
bool settle_dots(Span *text);

/* Makes the same replacements in what was quoted. */
Span span_plain(Span span);

#endif
