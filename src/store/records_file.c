#include "store/records_file.h"

#include <inttypes.h>

#define HEADER "rookery-records"

enum { RECORDS_VERSION = 2, FINGERPRINT_DIGITS = 16 };

static const char *const MERITS[] = {
    [MERIT_HELPED] = "helped", [MERIT_COMPLETED] = "completed", [MERIT_SOLVED] = "solved"};

static bool read_field(Slice *rest, const char *name, int64_t most, int64_t *number) {
    return slice_is(slice_word(rest), name) && slice_is_number(slice_word(rest), number) &&
           *number <= most;
}

static bool read_count(Slice *rest, const char *name, int32_t *count) {
    int64_t number = 0;
    const bool read = read_field(rest, name, INT32_MAX, &number);
    *count = (int32_t)number;
    return read;
}

static bool read_name(Slice word, Name *name) {
    *name = (Name){{0}};
    if (word.length == 0 || word.length >= (int32_t)sizeof name->text)
        return false;
    for (int32_t i = 0; i < word.length; i++)
        name->text[i] = lower_case(word.at[i]);
    return true;
}

static const char *level_name(Difficulty level) {
    return level == DIFFICULTY_UNKNOWN ? "none" : difficulty_name(level);
}

/* What version 2 adds to a puzzle's line. */
static bool read_details(Slice rest, Record *record) {
    if (!read_count(&rest, "help", &record->help) || !slice_is(slice_word(&rest), "type") ||
        !read_name(slice_word(&rest), &record->kind) || !slice_is(slice_word(&rest), "level"))
        return false;
    for (record->level = DIFFICULTY_UNKNOWN; record->level <= DIFFICULTY_EXPERT; record->level++)
        if (slice_is(slice_trim(rest), level_name(record->level)))
            return true;
    return false;
}

static bool read_puzzle(Slice rest, Records *records) {
    Record record = {0};
    Slice digits = slice_word(&rest);
    const Slice merit = slice_word(&rest);
    while (record.merit < MERIT_SOLVED && !slice_is(merit, MERITS[record.merit]))
        record.merit++;
    if (!slice_hex(&digits, FINGERPRINT_DIGITS, &record.fingerprint) || digits.length > 0 ||
        !slice_is(merit, MERITS[record.merit]) || !read_count(&rest, "wins", &record.wins) ||
        !read_count(&rest, "value", &record.value) ||
        !read_field(&rest, "milliseconds", INT64_MAX - 1, &record.milliseconds) ||
        (rest.length > 0 && !read_details(rest, &record)))
        return false;
    LIST_PUSH(&records->puzzles, record);
    return true;
}

static bool read_daily(Slice rest, Records *records) {
    DailyRecord daily = {0};
    if (!date_parse(slice_word(&rest), &daily.date) || !read_name(slice_word(&rest), &daily.kind) ||
        !read_field(&rest, "milliseconds", INT64_MAX - 1, &daily.milliseconds) ||
        !read_count(&rest, "help", &daily.help) || rest.length > 0)
        return false;
    LIST_PUSH(&records->dailies, daily);
    return true;
}

static bool read_line(Slice line, Records *records) {
    const Slice sort = slice_word(&line);
    if (slice_is(sort, "puzzle"))
        return read_puzzle(line, records);
    if (slice_is(sort, "daily"))
        return read_daily(line, records);
    if (slice_is(sort, "choice") && slice_has(line, ':')) {
        LIST_PUSH(&records->choices, slice_copy(slice_trim(line)));
        return true;
    }
    Name lesson;
    if (!slice_is(sort, "lesson") || !read_name(slice_word(&line), &lesson) || line.length > 0)
        return false;
    LIST_PUSH(&records->lessons, lesson);
    return true;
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

static bool fits_version_1(const Records *records) {
    for (int32_t i = 0; i < records->puzzles.count; i++)
        if (records->puzzles.at[i].kind.text[0] != '\0')
            return false;
    return records->choices.count == 0 && records->dailies.count == 0;
}

void records_write(const Records *records, Text *out) {
    text_format(out, HEADER " %d\n", fits_version_1(records) ? 1 : RECORDS_VERSION);
    for (int32_t i = 0; i < records->choices.count; i++)
        text_format(out, "choice %s\n", records->choices.at[i]);
    for (int32_t i = 0; i < records->dailies.count; i++) {
        const DailyRecord *daily = &records->dailies.at[i];
        text_format(out, "daily %s %s milliseconds %" PRId64 " help %d\n",
                    date_text(daily->date, DATE_ISO).text, daily->kind.text, daily->milliseconds,
                    daily->help);
    }
    for (int32_t i = 0; i < records->lessons.count; i++)
        text_format(out, "lesson %s\n", records->lessons.at[i].text);
    for (int32_t i = 0; i < records->puzzles.count; i++) {
        const Record *record = &records->puzzles.at[i];
        text_format(out, "puzzle %016" PRIx64 " %s wins %d value %d milliseconds %" PRId64,
                    record->fingerprint, MERITS[record->merit], record->wins, record->value,
                    record->milliseconds);
        if (record->kind.text[0] != '\0')
            text_format(out, " help %d type %s level %s", record->help, record->kind.text,
                        level_name(record->level));
        text_add_char(out, '\n');
    }
    text_add(out, "end\n");
}
