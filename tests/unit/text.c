/* Reading and writing. */
#include "samples.h"

#include "read/stream/splitter.h"
#include "value/decimal.h"
#include "write/write.h"

#include <math.h>

/* Reads `text` in pieces of up to `step` bytes, and gives the number of records; keeps the last. */
static slong read_in_pieces(Problem *problem, const Buffer *text, Wanted wanted, slong step)
{
    const ReadOptions options = {.wanted = wanted, .variable = wants_matrix(wanted) ? NULL : "x"};
    Splitter splitter;
    Record record;
    slong count = 0;
    splitter_init(&splitter, &options);
    for (slong done = 0; !splitter.final;) {
        const slong length = FLINT_MIN(step, text->length - done);
        splitter_feed(&splitter, text->text + done, length);
        done += length;
        for (; splitter_next(&splitter, &record); count++) {
            problem_clear(problem);
            *problem = (Problem){0};
            CHECK(read_record(problem, &record, &options, NULL, &fault));
        }
    }
    splitter_clear(&splitter);
    return count;
}

static void values_read_back(Random *random)
{
    const Ring *ring;
    for (int index = 0; (ring = sample_ring(index)); index++) {
        for (int round = 0; round < 25; round++) {
            const slong rows = random_between(random, 0, 3), columns = random_between(random, 0, 3);
            Node *result = node_new(NODE_OBJECT);
            Buffer text = {0};
            Problem problem = {0};
            Matrix a, b;
            Poly f, g;
            POLYS_INIT(ring, &f, &g);
            matrix_init_random(&a, ring, rows, columns, random);
            matrix_init_random(&b, ring, columns, columns, random);
            matrix_multiply(&a, &b);
            random_poly(&f, random_between(random, 0, 4), random);
            poly_mul(&f, &f, &f);
            if (ring_is_modular(ring))
                node_put_element(result, "modulus", &ring_integers, &ring->modulus);
            node_put_matrix(result, "matrix", &a);
            if (round % 2)
                node_put_poly(result, "polynomial", &f, "x");
            else
                node_put_coefficients(result, "coefficients", &f);
            writer_json.record(&text, result, 1);
            writer_json.record(&text, result, 2);
            const slong step = random_between(random, 1, 40);
            CHECK(read_in_pieces(&problem, &text, WANT_MATRIX, step) == 2 &&
                  matrix_densify(&problem.matrix, &fault) &&
                  matrix_convert(&problem.matrix, ring) && matrix_equal(&problem.matrix, &a));
            CHECK(read_in_pieces(&problem, &text, WANT_POLYNOMIAL, step) == 2 &&
                  poly_convert(&g, problem.polys) && poly_equal(&f, &g));
            problem_clear(&problem);
            buffer_clear(&text);
            node_free(result);
            matrix_clear(&a);
            matrix_clear(&b);
            POLYS_CLEAR(&f, &g);
        }
    }
}

/* Large grids have a reader of their own. */
static void large_grids(Random *random)
{
    static const char *const separators[] = {" ", ",", "\t", ";", ", ", "   "};
    for (slong round = 0; round < 12; round++) {
        Matrix a;
        Buffer text = {0};
        Problem problem = {0};
        matrix_init_long(&a, 90, 80, 14 + 7 * round, random);
        for (slong k = 0; k < a.count; k++) {
            buffer_put_integer(&text, matrix_stored(&a, k));
            buffer_put(&text, (k + 1) % a.columns ? separators[round % 6]
                              : round % 2         ? "\r\n"
                                                  : "\n");
        }
        CHECK(read_in_pieces(&problem, &text, WANT_MATRIX, 4099) == 1 &&
              matrix_equal(&problem.matrix, &a));
        problem_clear(&problem);
        buffer_clear(&text);
        matrix_clear(&a);
    }
}

static void decimals_match_printf(Random *random)
{
    for (int round = 0; round < 3000; round++) {
        const int digits = (int)random_between(random, 1, 20),
                  exponent = (int)random_between(random, -30, 60);
        const double value =
            ldexp((double)(random_between(random, -5000, 5000) | 1), round % 2 ? exponent : -3);
        char expected[64];
        Buffer text = {0};
        Decimal decimal = {0};
        arf_t exact;
        arf_init(exact);
        arf_set_d(exact, value);
        decimal_round_float(&decimal, exact, digits);
        decimal_write(&text, &decimal);
        snprintf(expected, sizeof expected, "%.*g", digits, value);
        CHECK(strcmp(text.text, expected) == 0);
        arf_clear(exact);
        decimal_clear(&decimal);
        buffer_clear(&text);
    }
}

const Test text_tests[] = {
    {"text: what is printed reads back, however it is cut", values_read_back, false},
    {"text: large grids", large_grids, false},
    {"text: decimals are rounded and laid out as by printf", decimals_match_printf, false},
    {0}};
