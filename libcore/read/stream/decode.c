#include "read/stream/decode.h"

enum { REPLACEMENT = 0xFFFD, DROPPED = 0, ESCAPE = 0x1B, RECORD_SEPARATOR = 0x1E, DOT = 0x22C5 };

static uint32_t plain_form(uint32_t c)
{
    static const struct {
        uint32_t first, last, plain;
    } ranges[] = {
        {0x0B, 0x0C, ' '},         {0x1A, 0x1A, ' '},     {0xA0, 0xA0, ' '},
        {0xB7, 0xB7, '*'},         {0xD7, 0xD7, '*'},     {0xF7, 0xF7, '/'},
        {0x2000, 0x200A, ' '},     {0x2010, 0x2013, '-'}, {0x200B, 0x200F, DROPPED},
        {0x2019, 0x2019, '\''},    {0x201C, 0x201D, '"'}, {0x2028, 0x2029, '\n'},
        {0x202A, 0x202E, DROPPED}, {0x202F, 0x202F, ' '}, {0x2044, 0x2044, '/'},
        {0x2060, 0x2060, DROPPED}, {0x2148, 0x2148, 'I'}, {0x2212, 0x2212, '-'},
        {0x2215, 0x2215, '/'},     {0x2217, 0x2217, '*'}, {0x2219, 0x2219, '*'},
        {0x2261, 0x2261, '='},     {0x22C5, 0x22C5, '*'}, /* The pieces of tall brackets, and the
                                                             lines of boxes. */
        {0x239B, 0x239D, '('},     {0x239E, 0x23A0, ')'}, {0x23A1, 0x23A3, '['},
        {0x23A4, 0x23A6, ']'},     {0x23A7, 0x23AD, ' '}, {0x2500, 0x2501, '-'},
        {0x2502, 0x2503, '|'},     {0x2550, 0x2550, '-'}, {0x2551, 0x2551, '|'},
        {0x250C, 0x2570, '+'},     {0x3000, 0x3000, ' '}, {0xFEFF, 0xFEFF, DROPPED},
    };
    if (c >= 0xFF01 && c <= 0xFF5E)
        return c - 0xFF01 + '!'; /* full-width forms */
    for (size_t k = 0; k < sizeof ranges / sizeof *ranges; k++)
        if (c >= ranges[k].first && c <= ranges[k].last)
            return ranges[k].plain;
    return c;
}

Span span_plain(Span span)
{
    char *out = span.start;
    for (const char *p = span.start; p < span.end;) {
        uint32_t c;
        const int length = FLINT_MAX(utf8_decode(&c, p, span.end), 1);
        const uint32_t plain = length > 1 ? plain_form(c) : c;
        if (plain == c) {
            memmove(out, p, (size_t)length);
            out += length;
        } else if (plain != DROPPED) {
            *out++ = (char)(plain == '\n' ? ' ' : plain);
        }
        p += length;
    }
    span_blank((Span){out, span.end});
    return (Span){span.start, out};
}

bool settle_dots(Span *text)
{
    static const char dot[] = "⋅";
    const slong size = sizeof dot - 1;
    char *out = span_find(*text, dot);
    bool found = false;
    if (!out)
        return false;
    for (const char *p = out; p < text->end;) {
        if (text->end - p < size || memcmp(p, dot, (size_t)size) != 0) {
            *out++ = *p++;
            continue;
        }
        p += size;
        /* Julia has two spaces between columns, where a product has at most one. */
        const slong before = out - text->start;
        const bool first = before < 2 || is_one_of(out[-1], "\n[") || is_one_of(out[-2], "\n[");
        const bool zero = (first || (out[-1] == ' ' && out[-2] == ' ')) &&
                          (p == text->end || is_one_of(*p, " \n]"));
        *out++ = zero ? (char)'0' : (char)'*';
        found |= zero;
    }
    memset(out, ' ', (size_t)(text->end - out));
    text->end = out;
    return found;
}

static void track_quotes(Decoder *decoder, const char *text, const char *end)
{
    decoder->last = end[-1];
    if (memchr(text, '\n', (size_t)(end - text))) {
        for (text = end; text[-1] != '\n';)
            text--;
        decoder->quoted = decoder->escaped = false;
    }
    if (!decoder->quoted && !memchr(text, '"', (size_t)(end - text)))
        return;
    for (; text < end; text++) {
        decoder->quoted ^= *text == '"' && !decoder->escaped;
        decoder->escaped = decoder->quoted && *text == '\\' && !decoder->escaped;
    }
}

/* What becomes of a character within ESC [ 31 m or ESC ( B. Moves of the cursor are no text. */
static uint32_t pass_colour(Decoder *decoder, uint32_t c)
{
    enum { OUTSIDE, AFTER_ESCAPE, IN_NUMBERS, IN_CHARACTER_SET };
    const int state = decoder->in_colour;
    decoder->in_colour = c == ESCAPE                                   ? AFTER_ESCAPE
                         : state == AFTER_ESCAPE && c == '('           ? IN_CHARACTER_SET
                         : state == AFTER_ESCAPE && c == '['           ? IN_NUMBERS
                         : state == IN_NUMBERS && c >= '0' && c <= '?' ? IN_NUMBERS
                                                                       : OUTSIDE;
    const bool ended =
        c < 0x80 && state != AFTER_ESCAPE && is_one_of((char)c, state == IN_NUMBERS ? "mKhl" : "B");
    return decoder->in_colour != OUTSIDE || ended ? DROPPED : c == '\n' ? c : REPLACEMENT;
}

static void put_character(Buffer *text, Decoder *decoder, uint32_t c)
{
    if ((c == ESCAPE || decoder->in_colour) && (c = pass_colour(decoder, c)) == DROPPED)
        return;
    /* In a JSON text sequence this starts each record, also after one that was cut short. */
    if (c == RECORD_SEPARATOR && (!decoder->last || decoder->last == '\n'))
        return;
    c = c == RECORD_SEPARATOR ? '\n' : c;
    const bool repeated_end = c == '\n' && decoder->after_return;
    decoder->after_return = c == '\r';
    /* After a space this may be Julia's zero; see settle_dots. */
    const bool kept = decoder->quoted || (c == DOT && decoder->keeps_dots &&
                                          (!decoder->last || is_one_of(decoder->last, " \n[")));
    c = c == '\r' ? '\n' : c == 0 ? REPLACEMENT : kept ? c : plain_form(c);
    if (repeated_end || c == DROPPED)
        return;
    const slong start = text->length;
    buffer_put_utf8(text, c);
    track_quotes(decoder, text->text + start, text->text + text->length);
}

static uint32_t windows_1252(uint8_t byte)
{
    static const uint16_t upper[32] = {
        0x20AC, 0x81,   0x201A, 0x192,  0x201E, 0x2026, 0x2020, 0x2021, 0x2C6,  0x2030, 0x160,
        0x2039, 0x152,  0x8D,   0x17D,  0x8F,   0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x2DC,  0x2122, 0x161,  0x203A, 0x153,  0x9D,   0x17E,  0x178};
    return byte >= 0x80 && byte < 0xA0 ? upper[byte - 0x80] : byte;
}

/* Printable ASCII, tabs and newlines pass unchanged. Blocks of fixed length vectorise. */
static const char *skip_plain(const char *p, const char *end)
{
    enum { BLOCK = 64 };
    for (; end - p >= BLOCK; p += BLOCK) {
        uint8_t special = 0;
        for (int k = 0; k < BLOCK; k++)
            special |= (uint8_t)(((int8_t)p[k] < ' ') & (p[k] != '\n') & (p[k] != '\t'));
        if (special)
            break;
    }
    while (p < end && ((int8_t)*p >= ' ' || *p == '\n' || *p == '\t'))
        p++;
    return p;
}

static bool may_continue(const char *p, const char *end)
{
    bool open = (uint8_t)*p >= 0xC2 && end - p < 4;
    for (p++; p < end && open; p++)
        open = (*p & 0xC0) == 0x80;
    return open;
}

static const char *decode_bytes(Buffer *text, Decoder *decoder, const char *p, const char *end,
                                bool final)
{
    while (p < end) {
        const char *stop = decoder->after_return || decoder->in_colour ? p : skip_plain(p, end);
        if (stop > p) {
            buffer_append(text, p, stop - p);
            track_quotes(decoder, p, stop);
            p = stop;
            continue;
        }
        uint32_t c;
        const int length = utf8_decode(&c, p, end);
        if (length == 0 && !final && may_continue(p, end))
            break;
        put_character(text, decoder, length > 0 ? c : windows_1252((uint8_t)*p));
        p += FLINT_MAX(length, 1);
    }
    return p;
}

static uint32_t code_unit(const Decoder *decoder, const char *p)
{
    uint32_t value = 0;
    for (int k = 0; k < decoder->unit; k++)
        value = value << 8 | (uint8_t)p[decoder->big_endian ? k : decoder->unit - 1 - k];
    return value;
}

static const char *decode_wide(Buffer *text, Decoder *decoder, const char *p, const char *end,
                               bool final)
{
    for (; end - p >= decoder->unit; p += decoder->unit) {
        uint32_t c = code_unit(decoder, p);
        if (decoder->unit == 2 && c >> 10 == 0x36) {
            if (end - p < 4)
                break;
            if (code_unit(decoder, p + 2) >> 10 == 0x37) {
                p += 2;
                c = 0x10000 + ((c & 0x3FF) << 10 | (code_unit(decoder, p) & 0x3FF));
            }
        }
        put_character(text, decoder, c > 0x10FFFF || c >> 11 == 0x1B ? REPLACEMENT : c);
    }
    if (!final || p == end)
        return p;
    put_character(text, decoder, REPLACEMENT);
    return end;
}

/* Wide text starts with a byte-order mark, or has a zero byte in its first two characters. */
static void recognise(Decoder *decoder, const uint8_t *head, slong count, bool final)
{
    const bool plain_start = count >= 2 && head[0] != 0 && head[0] < 0x80 && head[1] >= '\t';
    if (count < 4 && !final && !plain_start)
        return;
    decoder->unit = 1;
    if (count < 2)
        return;
    const bool big = head[0] == 0 || (head[0] == 0xFE && head[1] == 0xFF);
    const bool little = head[1] == 0 || (head[0] == 0xFF && head[1] == 0xFE) ||
                        (!plain_start && count >= 4 && head[3] == 0);
    decoder->big_endian = big;
    if (big || little)
        decoder->unit = count >= 4 && (big ? head[0] | head[1] : head[2] | head[3]) == 0 ? 4 : 2;
}

void decode(Buffer *text, Decoder *decoder, const char *bytes, slong count, bool final)
{
    Buffer held = decoder->pending;
    decoder->pending = (Buffer){0};
    if (held.length > 0) {
        buffer_append(&held, bytes, count);
        bytes = held.text;
        count = held.length;
    }
    if (decoder->unit == 0)
        recognise(decoder, (const uint8_t *)bytes, count, final);
    const char *const end = bytes + count;
    if (decoder->unit > 0)
        bytes = (decoder->unit == 1 ? decode_bytes : decode_wide)(text, decoder, bytes, end, final);
    if (bytes < end)
        buffer_append(&decoder->pending, bytes, end - bytes);
    buffer_clear(&held);
}
