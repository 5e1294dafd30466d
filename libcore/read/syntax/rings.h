/* The ring that a text names, in the words of any system. */
#ifndef ALGPIPE_READ_SYNTAX_RINGS_H
#define ALGPIPE_READ_SYNTAX_RINGS_H

#include "read/format.h"

/* Takes a modulus that the record states. */
bool reader_set_modulus(Reader *reader, Span text);

/* Fails unless the modulus, which the text calls the size of a field, is prime. */
bool reader_require_prime_field(Reader *reader, const char *where);

/* Takes the moduli of the calls in an expression, such as Mod(1, 5). */
bool reader_take_moduli(Reader *reader, Span text);

/* Takes `mod 7`, `(mod 7)` or `over GF(7)` from the end of the text, if it is there. */
bool reader_take_ring_suffix(Reader *reader, Span *text);

/* Whether the text is a ring that reader_name_ring knows, such as QQ, GF(5)[x] or ZZ/5. */
bool is_ring_text(Span text);
/* The same, or the name that a line before the record gave to a ring. */
bool reader_knows_ring(const Reader *reader, Span text);
bool reader_name_ring(Reader *reader, Span text);

/* Moves the finished problem into the ring that was named. */
bool reader_apply_ring(Reader *reader);

#endif
