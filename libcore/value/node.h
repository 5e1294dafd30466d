/*
 * The result tree, which every output format is written from.
 *
 * A parent owns its children. Keys are not copied, and are NULL in a list. Adding to a NULL parent
 * does nothing and gives NULL, so an algorithm records its steps without asking if they are wanted.
 */
#ifndef ALGPIPE_VALUE_NODE_H
#define ALGPIPE_VALUE_NODE_H

#include "value/matrix.h"

typedef enum {
    NODE_OBJECT,
    NODE_LIST,
    NODE_MATRIX, /* a list of rows, which are lists */
    NODE_MATH,   /* a value in canonical text */
    NODE_TEXT,
    NODE_LITERAL, /* a count, true, false, null, or an id as it was given */
} NodeKind;

typedef struct Node Node;
/* A large matrix has a node for each entry, so a short text takes what would be padding. */
struct Node {
    const char *key;
    Node *first, *last, *next;
    NodeKind kind : 8;
    bool checked; /* by --verify */
    bool borrows; /* its children belong to an earlier row of the same matrix */
    char text[];
};

Node *node_new(NodeKind kind);
void node_free(Node *node);
const Node *node_find(const Node *object, const char *key);
slong node_length(const Node *node);

/* Hands `child`, which may be NULL, to the parent. */
Node *node_attach(Node *parent, const char *key, Node *child);
Node *node_put_object(Node *parent, const char *key);
Node *node_put_list(Node *parent, const char *key);
Node *node_put(Node *parent, const char *key, NodeKind kind, const char *text);
/* Takes the buffer's text as a value, and clears the buffer. */
void node_put_buffer(Node *parent, const char *key, Buffer *math);
void node_put_count(Node *parent, const char *key, slong count);
void node_put_flag(Node *parent, const char *key, bool flag);
void node_put_element(Node *parent, const char *key, const Ring *ring, const void *value);
void node_put_vector(Node *parent, const char *key, const Ring *ring, const void *values,
                     slong count);
void node_put_poly(Node *parent, const char *key, const Poly *f, const char *variable);
void node_put_polys(Node *parent, const char *key, const PolyList *list, const char *variable);
void node_put_coefficients(Node *parent, const char *key, const Poly *f);
void node_put_matrix(Node *parent, const char *key, const Matrix *a);

/* Appends a step with its `action` and a sentence, and returns it to take the step's data. */
Node *step_add(Node *steps, const char *action, const char *format, ...) PRINTF_LIKE(3);

/* Refuses working whose `values` values could not be held. Always true without steps. */
bool steps_require_room(const Node *steps, double values, Fault *fault);

#endif
