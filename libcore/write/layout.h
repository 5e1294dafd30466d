/*
 * What the formats for people share: which fields to show, under what name, and in what shape.
 *
 * Their results have three more fields. `question` is a list of words and mathematics. `given` is
 * a list of equations with a `left` and a `right`. `symbol` is the name of the answer's `matrix`.
 */
#ifndef ALGPIPE_WRITE_LAYOUT_H
#define ALGPIPE_WRITE_LAYOUT_H

#include "write/write.h"

/* Whether a member of a result says what it is about, rather than what was found. */
bool is_heading_field(const Node *member);
/* Whether it is left out of the list of fields, as it is shown elsewhere or repeats another. */
bool is_shown_apart(const Node *member, const Node *result);
/* The sentence and the name of a step. */
bool is_step_prose(const Node *member);

/* The words for a key, and the symbol that the sentences use for it, or NULL. */
void put_key_words(Buffer *out, const char *key);
const char *key_symbol(const char *key, const Node *owner);

/* `Exercise 2`, `Problem 1`, or the record's id. */
void put_record_title(Buffer *out, const Node *result, slong number);
/* `over Z`, `size 3`, and the like, joined by commas. */
void put_heading_facts(Buffer *out, const Node *result);
/* The id without the quotes and escapes of JSON. */
void put_plain_id(Buffer *out, const Node *id);

/* What a list of conditions says of each of its items. */
typedef enum { RELATION_NONE, RELATION_NONZERO, RELATION_POSITIVE } Relation;
Relation list_relation(const Node *list);

/* The number of characters in the widest row of a matrix or a table. */
size_t widest_row(const Node *rows);
/* Whether a matrix of formulas would run off the page, and is better listed entry by entry. */
bool is_listed_by_entry(const Node *matrix);

/* If the node is just a number with `re` and `im`, writes it as one value and gives true. */
bool put_complex_text(Buffer *out, const Node *node);

bool is_scalar(const Node *node);
/* A list of scalars, or of such lists, that is short enough for one line. */
bool is_short_list(const Node *node);

/* A list of objects as rows of cells. A member that is an object gives a column for each of its
 * own. */
typedef struct {
    const char *key, *inner;
} Column;

enum { MAX_COLUMNS = 16 };

/* Gives the number of columns: 0 if the node is no such list. */
int table_columns(Column *columns, const Node *list);
const Node *table_cell(const Node *row, Column column);
void put_column_title(Buffer *out, Column column);

/* `yes` for true, and so on. */
const char *literal_words(const Node *node);

/* The worked answer, or NULL if the result is no exercise. That of a linear system is a list. */
const Node *exercise_solution(const Node *result);

#endif
