/* Cutting a stream into records. */
#include "samples.h"

#include "read/stream/splitter.h"

/* A line for each record: its first entry or leading coefficient, or ? for an error. */
static void summarise(Buffer *out, const Buffer *text, Wanted wanted, slong step)
{
    const ReadOptions options = {.wanted = wanted};
    Splitter splitter;
    Record record;
    buffer_truncate(out, 0);
    splitter_init(&splitter, &options);
    for (slong done = 0; !splitter.final;) {
        const slong length = FLINT_MIN(step, text->length - done);
        splitter_feed(&splitter, text->text + done, length);
        done += length;
        while (splitter_next(&splitter, &record)) {
            Problem problem = {0};
            if (!read_record(&problem, &record, &options, NULL, &fault))
                buffer_put(out, "?");
            else if (problem.matrix.count > 0)
                elem_write(problem.matrix.ring, out, problem.matrix.entries);
            else if (problem.polys->length > 0)
                elem_write(problem.polys->ring, out, poly_leading(problem.polys));
            buffer_put(out, problem.skipped ? "" : "\n");
            problem_clear(&problem);
        }
    }
    splitter_clear(&splitter);
}

/* Each has %d for its first number. */
static const struct {
    Wanted wanted;
    const char *form;
} batches[] = {{WANT_MATRIX, "{\"id\":\"a\",\"matrix\":[[%d,\"1/2\"],[3,4]]}"},
               {WANT_MATRIX, "{\"matrix\":{\"rows\":1,\"columns\":2,\"entries\":[[1,1,%d]]}}"},
               {WANT_MATRIX, "\x1e{\"matrix\":[[%d,2],[3,4]]}"},
               {WANT_MATRIX, "{\n  \"matrix\": [\n    [%d, 2],\n    [3, 4]\n  ]\n}"},
               {WANT_MATRIX, "[[%d,2],[3,-4]]"},
               {WANT_MATRIX, "[[%d  2]\n [ 3 -4]]"},
               {WANT_MATRIX, "[%d,2;3,-4]"},
               {WANT_MATRIX, "[%d 2; 3 -4];"},
               {WANT_MATRIX, "A = [%d 2; 3 -4];"},
               {WANT_MATRIX, "A = [%d 2\n     3 4]"},
               {WANT_MATRIX, "m := [ [ %d, 2 ], [ 3, 4 ] ];"},
               {WANT_MATRIX, "{{%d, 2}, {3, 4}}"},
               {WANT_MATRIX, "Matrix([[%d, Rational(1, 2)], [3, 4]])"},
               {WANT_MATRIX, "Matrix([\n[%d, 2],\n[3, 4]])"},
               {WANT_MATRIX, "A = np.array([[%d, 2],\n          [3, 4]], dtype=int)"},
               {WANT_MATRIX, "matrix([%d,2],[3,4]);"},
               {WANT_MATRIX, "matrix{{%d,2},{3,4}}"},
               {WANT_MATRIX, "A <- matrix(c(%d,2,3,4), nrow=2)"},
               {WANT_MATRIX, "ZZ[%d 2; 3 4]"},
               {WANT_MATRIX, "<<%d,2>|<3,4>>"},
               {WANT_POLYNOMIAL, "{\"polynomial\":\"%d*x^2 - 1\"}"},
               {WANT_POLYNOMIAL, "[%d, -3, 2]"},
               {WANT_POLYNOMIAL, "p = [%d -3 2];"},
               {WANT_POLYNOMIAL, "(%d*x - 1)(x + (2 - x^0))"},
               {WANT_POLYNOMIAL, "p(x) = %d*x^2 + (x - 1)*3"},
               {WANT_POLYNOMIAL, "Poly(%d*x**2 + 1, x, domain='ZZ')"},
               {0}};

/* Whether the lines are those of the whole records, in order, with anything in place of one. */
static bool others_survive(const Buffer *summary, int records, int cut)
{
    Buffer before = {0}, after = {0};
    buffer_truncate(&before, 0);
    buffer_truncate(&after, 0);
    for (int k = 0; k < records; k++)
        if (k != cut)
            buffer_format(k < cut ? &before : &after, "%d\n", 71 + k);
    const slong middle = summary->length - before.length - after.length;
    const bool survived =
        middle >= 0 && strncmp(summary->text, before.text, (size_t)before.length) == 0 &&
        strcmp(summary->text + before.length + middle, after.text) == 0 &&
        memchr(summary->text + before.length, '\n', (size_t)FLINT_MAX(middle - 1, 0)) == NULL;
    buffer_clear(&before);
    buffer_clear(&after);
    return survived;
}

static void cut_record_fails_alone(Random *random)
{
    enum { RECORDS = 4 };
    Buffer text = {0}, record = {0}, summary = {0};
    for (size_t row = 0; batches[row].form; row++) {
        for (int cut = 0; cut < RECORDS; cut++) {
            for (slong kept = 1; kept <= (slong)strlen(batches[row].form); kept++) {
                buffer_truncate(&text, 0);
                for (int k = 0; k < RECORDS; k++) {
                    buffer_truncate(&record, 0);
                    buffer_format(&record, batches[row].form, 71 + k);
                    buffer_append(&text, record.text, k == cut ? kept : record.length);
                    buffer_put_char(&text, '\n');
                }
                summarise(&summary, &text, batches[row].wanted, random_between(random, 1, 200));
                if (!CHECK(others_survive(&summary, RECORDS, cut)))
                    printf("  from:\n%s  came:\n%s", text.text, summary.text);
            }
        }
    }
    buffer_clear(&text);
    buffer_clear(&record);
    buffer_clear(&summary);
}

const Test batch_tests[] = {
    {"a record that is cut at any byte fails alone", cut_record_fails_alone}, {0}};
