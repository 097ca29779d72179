#include "store/records_file.h"

#include "formats/slice.h"

#include <inttypes.h>
#include <string.h>

#define HEADER "rookery-records"

enum { RECORDS_VERSION = 1, FINGERPRINT_DIGITS = 16, HEXADECIMAL = 16 };

static const char *const MERITS[] = {
    [MERIT_HELPED] = "helped", [MERIT_COMPLETED] = "completed", [MERIT_SOLVED] = "solved"};

static bool read_field(Slice *rest, const char *name, int64_t most, int64_t *number) {
    return slice_is(slice_word(rest), name) && slice_is_number(slice_word(rest), number) &&
           *number <= most;
}

static bool read_fingerprint(Slice word, uint64_t *fingerprint) {
    if (word.length != FINGERPRINT_DIGITS ||
        strspn(word.at, "0123456789abcdefABCDEF") != FINGERPRINT_DIGITS)
        return false;
    *fingerprint = strtoull(word.at, NULL, HEXADECIMAL);
    return true;
}

static bool read_merit(Slice word, Merit *merit) {
    for (int32_t i = 0; i < LENGTH(MERITS); i++) {
        if (slice_is(word, MERITS[i])) {
            *merit = (Merit)i;
            return true;
        }
    }
    return false;
}

static bool read_puzzle(Slice rest, Records *records) {
    Record record = {0};
    int64_t wins = 0;
    int64_t value = 0;
    if (!read_fingerprint(slice_word(&rest), &record.fingerprint) ||
        !read_merit(slice_word(&rest), &record.merit) ||
        !read_field(&rest, "wins", INT32_MAX, &wins) ||
        !read_field(&rest, "value", INT32_MAX, &value) ||
        !read_field(&rest, "milliseconds", INT64_MAX - 1, &record.milliseconds) || rest.length > 0)
        return false;
    record.wins = (int32_t)wins;
    record.value = (int32_t)value;
    LIST_PUSH(&records->puzzles, record);
    return true;
}

static bool read_lesson(Slice rest, Records *records) {
    const Slice word = slice_word(&rest);
    Name name = {{0}};
    if (word.length == 0 || word.length >= (int32_t)sizeof name.text || rest.length > 0)
        return false;
    for (int32_t i = 0; i < word.length; i++)
        name.text[i] = lower_case(word.at[i]);
    LIST_PUSH(&records->lessons, name);
    return true;
}

static bool read_line(Slice line, Records *records) {
    const Slice sort = slice_word(&line);
    if (slice_is(sort, "puzzle"))
        return read_puzzle(line, records);
    return slice_is(sort, "lesson") && read_lesson(line, records);
}

/* 0 if the line is no header. */
static int64_t version_in(Slice line) {
    int64_t version = 0;
    return read_field(&line, HEADER, INT64_MAX, &version) && line.length == 0 ? version : 0;
}

RecordsState records_parse(const char *text, Records *records, Error *error) {
    Lines lines = lines_of(slice_of(text));
    Slice line = slice_of("");
    const int64_t version = lines_next(&lines, &line) ? version_in(line) : 0;
    if (version > RECORDS_VERSION) {
        error_set(error, lines.number, "format version %" PRId64 " needs a newer Rookery", version);
        return RECORDS_NEWER;
    }
    bool whole = version > 0 || FAIL_AT(error, 1, "expected '" HEADER " %d'", RECORDS_VERSION);
    bool ended = false;
    while (lines_next(&lines, &line)) {
        ended = slice_is(line, "end");
        if (!ended && !read_line(line, records) && whole)
            whole = FAIL_AT(error, lines.number, "'%.*s' is not a record", QUOTED(line));
    }
    if (whole && !ended)
        whole = FAIL_AT(error, lines.number, "the file is cut short: it has no 'end' line");
    return whole ? RECORDS_WHOLE : RECORDS_DAMAGED;
}

void records_write(const Records *records, Text *out) {
    text_format(out, HEADER " %d\n", RECORDS_VERSION);
    for (int32_t i = 0; i < records->lessons.count; i++)
        text_format(out, "lesson %s\n", records->lessons.at[i].text);
    for (int32_t i = 0; i < records->puzzles.count; i++) {
        const Record *record = &records->puzzles.at[i];
        text_format(out, "puzzle %016" PRIx64 " %s wins %d value %d milliseconds %" PRId64 "\n",
                    record->fingerprint, MERITS[record->merit], record->wins, record->value,
                    record->milliseconds);
    }
    text_add(out, "end\n");
}
