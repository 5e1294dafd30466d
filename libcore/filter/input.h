/* The records of all the inputs, in order. */
#ifndef ALGPIPE_FILTER_INPUT_H
#define ALGPIPE_FILTER_INPUT_H

#include "filter/answer.h"
#include "filter/unpack.h"
#include "read/stream/splitter.h"

typedef struct {
    const Settings *settings;
    int next_file;  /* -1 for the text of -e */
    int descriptor; /* to wait on; -1 when nothing is open */
    const char *source;
    bool splitting, ended;
    Splitter splitter;
    Unpacker unpacker;
    bool broken; /* the rest of the source is lost, for this reason */
    Fault fault;
    slong records;
    int status;
} Input;

void input_init(Input *input, const Settings *settings);

/* Never waits for data. If it gives false and the input has not ended, call input_read. */
bool input_next(Input *input, Task *task);
void input_read(Input *input);

/* If no data comes within so many milliseconds, call input_pause. -1 for never. */
int input_patience(const Input *input);
void input_pause(Input *input);

/* If the last record was the whole rest of its file, hands over the buffer that holds it. */
bool input_give_buffer(Input *input, Buffer *buffer);

#endif
