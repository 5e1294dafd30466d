/* R and pandas print a wide table in blocks, each with a header and all the row labels. */
#include "read/formats/grid.h"

static bool is_continuation_mark(Span cell)
{
    return span_is(cell, "\\");
}

/* Whether each row of the block below this header starts with the label of the first block's row.
 */
static bool repeats_labels(const Table *table, slong header, slong height)
{
    const slong last = table_width(table, header) - 1;
    const slong width = last + 2 - is_continuation_mark(table_row(table, header)[last]);
    for (slong i = 1; i < height; i++)
        if (table_width(table, header + i) != width ||
            !span_equal(*table_row(table, header + i), *table_row(table, i)))
            return false;
    return true;
}

void grid_join_blocks(Table *table)
{
    slong height = 2;
    while (height + 1 < table->rows &&
           !span_equal(*table_row(table, height + 1), *table_row(table, 1)))
        height++;
    if (height + 1 >= table->rows || table->rows % height != 0)
        return;
    for (slong header = 0; header < table->rows; header += height)
        if (!repeats_labels(table, header, height))
            return;
    Table blocks = {0}, joined = {0};
    for (slong i = 0; i < table->rows; i++) {
        const Span *row = table_row(table, i);
        if (i % height == 0)
            table_add(&blocks, (Span){row->start, row->start});
        for (slong j = 0; j < table_width(table, i); j++)
            if (!is_continuation_mark(row[j]))
                table_add(&blocks, row[j]);
        table_end_row(&blocks);
    }
    table_join_blocks(&joined, &blocks, height, 1);
    table_clear(&blocks);
    table_clear(table);
    *table = joined;
}
