#include "read/stream/signature.h"

#define MAGIC(bytes) (bytes), sizeof(bytes) - 1

static const char unpack_first[] = "unpack it first";

static const Signature signatures[] = {
    {MAGIC("\x93NUMPY"), 0, "a NumPy array"},
    {MAGIC("\x1f\x8b"), 0, "compressed with gzip", unpack_first, "gzip"},
    {MAGIC("\x1f\x9d"), 0, "compressed with compress", unpack_first, "gzip"},
    {MAGIC("BZh"), 0, "compressed with bzip2", unpack_first, "bzip2"},
    {MAGIC("\xfd"
           "7zXZ\0"),
     0, "compressed with xz", unpack_first, "xz"},
    {MAGIC("\x28\xb5\x2f\xfd"), 0, "compressed with zstd", unpack_first, "zstd"},
    {MAGIC("\x50\x2a\x4d\x18"), 0, "compressed with zstd", unpack_first, "zstd"},
    {MAGIC("\x04\x22\x4d\x18"), 0, "compressed with lz4", unpack_first},
    {MAGIC("7z\xbc\xaf"), 0, "a 7-Zip archive", unpack_first},
    {MAGIC("ustar\0"), 257, "a tar archive", "take the file out with tar -xO"},
    {MAGIC("ustar  \0"), 257, "a tar archive", "take the file out with tar -xO"},
    {MAGIC("PK\3\4"), 0, "a zip archive, such as an .xlsx or .ods workbook or NumPy's .npz",
     "export the sheet as CSV, or unpack it"},
    {MAGIC("\xd0\xcf\x11\xe0"), 0, "an .xls workbook", "export the sheet as CSV"},
    {MAGIC("MATLAB 5.0 MAT"), 0, "a MATLAB .mat file", "write the matrix with writematrix"},
    {MAGIC("MATLAB 7.3 MAT"), 0, "a MATLAB .mat file", "write the matrix with writematrix"},
    {MAGIC("Octave-1-"), 0, "a binary file of Octave's", "write it with save -text"},
    {MAGIC("RDX3\n"), 0, "an .RData file", "write the matrix with write.csv"},
    {MAGIC("X\n\0\0\0"), 0, "an .rds file", "write the matrix with write.csv"},
    {MAGIC("\x89HDF"), 0, "an HDF5 file", "export the matrix as CSV"},
    {MAGIC("%PDF-"), 0, "a PDF document", "copy the text out of it"},
    {MAGIC("\x89PNG"), 0, "a picture", "type in what it shows"},
    {MAGIC("\xff\xd8\xff"), 0, "a picture", "type in what it shows"},
    {0}};

const Signature *signature_of(Span head)
{
    for (const Signature *row = signatures; row->magic; row++)
        if (span_length(head) >= row->offset + row->length &&
            memcmp(head.start + row->offset, row->magic, (size_t)row->length) == 0)
            return row;
    return NULL;
}

bool signature_is_begun(Span head)
{
    /* A whole line is answered at once. */
    for (const Signature *row = signatures; row->magic && span_last(head) != '\n'; row++)
        if (row->offset == 0 && span_length(head) < row->length &&
            memcmp(head.start, row->magic, (size_t)span_length(head)) == 0)
            return true;
    return false;
}
