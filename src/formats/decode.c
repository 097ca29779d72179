#include "formats/decode.h"

#include "core/memory.h"
#include "core/utf8.h"
#include "formats/slice.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { CHUNK = 1 << 16, DOS_END_OF_FILE = 0x1A };

typedef struct {
    size_t width; /* in bytes */
    bool big_endian;
} Units;

/* The characters 0x80 to 0x9F of Windows-1252; the rest are those of Unicode. */
static const uint16_t WINDOWS_1252[] = {
    0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};

static bool refuse_size(Error *error) {
    return FAIL(error, "the input is past the limit of %d MiB", LARGEST_INPUT >> 20);
}

static uint32_t unit_at(const char *bytes, Units units) {
    uint32_t unit = 0;
    for (size_t i = 0; i < units.width; i++)
        unit = unit << 8 | (uint8_t)bytes[units.big_endian ? i : units.width - 1 - i];
    return unit;
}

/* With no byte-order mark, wide text shows by being mostly ASCII when read that way. */
static bool is_written_in(const char *bytes, size_t length, Units units) {
    if (length < units.width)
        return false;
    if (unit_at(bytes, units) == 0xFEFF)
        return true;
    size_t plain = 0;
    const size_t sampled = (length < CHUNK ? length : CHUNK) / units.width;
    for (size_t i = 0; i < sampled; i++) {
        const uint32_t unit = unit_at(bytes + i * units.width, units);
        plain += unit > 0 && unit < 0x80;
    }
    return 2 * plain > sampled;
}

static void add_wide(const char *bytes, size_t length, Units units, Text *out) {
    for (size_t at = 0; at + units.width <= length; at += units.width) {
        uint32_t character = unit_at(bytes + at, units);
        const uint32_t next =
            at + 2 * units.width <= length ? unit_at(bytes + at + units.width, units) : 0;
        if (character >> 10 == 0xD800 >> 10 && next >> 10 == 0xDC00 >> 10) {
            character = 0x10000 + ((character & 0x3FF) << 10 | (next & 0x3FF));
            at += units.width;
        }
        utf8_add(out, character_or_replacement(character));
    }
    if (length % units.width != 0)
        utf8_add(out, REPLACEMENT_CHARACTER);
}

static void add_windows_1252(Slice line, Text *out) {
    for (int32_t i = 0; i < line.length; i++) {
        const uint8_t byte = (uint8_t)line.at[i];
        utf8_add(out, byte >= 0x80 && byte < 0xA0 ? WINDOWS_1252[byte - 0x80] : byte);
    }
}

/* A file that two editors have touched may mix the encodings, so each line is judged alone. */
static void add_narrow(const char *bytes, size_t length, Text *out) {
    if (utf8_is_valid(bytes, length)) {
        text_add_bytes(out, bytes, length);
        return;
    }
    Slice rest = {.at = bytes, .length = (int32_t)length};
    slice_skip(&rest, "\uFEFF");
    while (rest.length > 0) {
        Slice line = slice_cut(&rest, '\n');
        line.length = (int32_t)(rest.at - line.at);
        if (utf8_is_valid(line.at, (size_t)line.length))
            text_add_slice(out, line);
        else
            add_windows_1252(line, out);
    }
}

static void add_as_utf8(const char *bytes, size_t length, Text *out) {
    static const Units WIDE[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    for (int32_t i = 0; i < LENGTH(WIDE); i++) {
        if (is_written_in(bytes, length, WIDE[i])) {
            add_wide(bytes, length, WIDE[i], out);
            return;
        }
    }
    add_narrow(bytes, length, out);
}

static void tidy_line_ends(Text *text) {
    char *bytes = text->bytes;
    size_t kept = 0;
    for (size_t at = strncmp(bytes, "\uFEFF", 3) == 0 ? 3 : 0; at < text->length; at++) {
        if (bytes[at] != '\r')
            bytes[kept++] = bytes[at];
        else if (bytes[at + 1] != '\n')
            bytes[kept++] = '\n';
    }
    if (kept > 0 && bytes[kept - 1] == DOS_END_OF_FILE)
        kept--;
    bytes[kept] = '\0';
    text->length = kept;
}

bool decode_bytes(const char *bytes, size_t length, Text *out, Error *error) {
    if (length > LARGEST_INPUT)
        return refuse_size(error);
    text_add(out, "");
    add_as_utf8(bytes, length, out);
    tidy_line_ends(out);
    const Slice text = slice_of(out->bytes);
    if ((size_t)text.length == out->length)
        return true;
    if (slice_starts(text, "PK\3\4"))
        return FAIL(error, "this is an archive or a workbook; save the grid as CSV or text");
    return FAIL_AT(error, line_at(text, slice_end(text)),
                   "this is not a text file: it holds a NUL byte");
}

static bool read_all(int descriptor, Text *bytes, Error *error) {
    struct stat status;
    if (fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) &&
        status.st_size > LARGEST_INPUT)
        return refuse_size(error);
    char chunk[CHUNK];
    while (bytes->length <= LARGEST_INPUT) {
        const ssize_t count = read(descriptor, chunk, sizeof chunk);
        if (count == 0)
            return true;
        if (count < 0)
            return FAIL(error, "cannot be read: %s", strerror(errno));
        text_add_bytes(bytes, chunk, (size_t)count);
    }
    return refuse_size(error);
}

bool decode_file(const char *path, Text *out, Error *error) {
    const int descriptor = path != NULL ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    if (descriptor < 0)
        return FAIL(error, "cannot be opened: %s", strerror(errno));
    Text bytes = {0};
    const bool decoded = read_all(descriptor, &bytes, error) &&
                         decode_bytes(text_string(&bytes), bytes.length, out, error);
    text_free(&bytes);
    if (path != NULL)
        close(descriptor);
    return decoded;
}
