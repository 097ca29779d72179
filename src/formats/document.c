#include "formats/document.h"

#include "formats/reader.h"

static bool next_line(Lines *lines, Slice *line) {
    while (lines_next(lines, line))
        if (line->at[0] != ';')
            return true;
    return false;
}

static Slice without_comment(Slice line) {
    for (int32_t i = 1; i < line.length; i++)
        if (line.at[i] == ';' && (line.at[i - 1] == ' ' || line.at[i - 1] == '\t'))
            return slice_trim(slice_before(line, i));
    return line;
}

/* What follows "rookery", if the line is a header; else empty. */
static Slice version_in(Slice line) {
    if (!slice_skip(&line, "rookery"))
        return (Slice){0};
    Slice version = slice_trim(without_comment(line));
    slice_skip(&version, "v");
    return slice_span(version, is_digit) > 0 && version.at > line.at ? version : (Slice){0};
}

static bool is_header(Slice line) {
    return version_in(line).length > 0;
}

/* The key that the line begins with, or an empty slice. */
static Slice key_of(Slice line) {
    int32_t length = 0;
    while (length < line.length &&
           (is_letter(line.at[length]) || (length > 0 && line.at[length] == '-')))
        length++;
    const bool is_key = slice_starts(slice_trim(slice_after(line, length)), ":");
    return slice_before(line, is_key ? length : 0);
}

/* With no header, a telling key marks the format: "Note: ..." could be a heading above a grid. */
bool document_recognise(Slice text) {
    Lines lines = lines_of(text);
    Slice line;
    if (!next_line(&lines, &line))
        return false;
    if (is_header(line))
        return true;
    int32_t keys = 0;
    for (bool more = key_of(line).length > 0; more && keys < MOST_KEYS && !is_header(line);
         more = next_line(&lines, &line)) {
        if (slice_is_one_of(key_of(line), "type board size goal"))
            return true;
        keys += key_of(line).length > 0;
    }
    return false;
}

const char *document_end(Slice text) {
    return end_before_next(text, is_header);
}

static bool check_version(Slice version, int32_t line, Error *error) {
    int64_t number = 0;
    if (!slice_is_number(version, &number) || number < 1)
        return FAIL_AT(error, line, "'%.*s' is not a version of the format; expected 'rookery %d'",
                       QUOTED(version), FORMAT_VERSION);
    return number <= FORMAT_VERSION ||
           FAIL_AT(error, line, "this file has format version %.*s, which needs a newer Rookery",
                   QUOTED(version));
}

static bool add_entry(Document *document, Slice line, int32_t number, Error *error) {
    const Slice key = key_of(line);
    for (int32_t i = 0; i < document->count; i++)
        if (slice_equal(document->at[i].key, key))
            return FAIL_AT(error, number, "'%.*s' was given already, on line %d", QUOTED(key),
                           document->at[i].line);
    if (document->count == MOST_KEYS)
        return FAIL_AT(error, number, "there are more keys than any puzzle has");
    slice_cut(&line, ':');
    document->at[document->count++] = (Entry){.key = key, .body = line, .line = number};
    return true;
}

static bool add_line(Document *document, Slice line, int32_t number, Error *error) {
    if (is_header(line))
        return FAIL_AT(error, number, "a second puzzle begins here");
    if (key_of(line).length > 0)
        return add_entry(document, line, number, error);
    if (document->count == 0)
        return FAIL_AT(error, number, "expected 'key: value', not '%.*s'", QUOTED(line));
    Slice *body = &document->at[document->count - 1].body;
    body->length = (int32_t)(slice_end(line) - body->at);
    return true;
}

/* The header may be left out. */
bool document_parse(Slice text, Document *document, Error *error) {
    *document = (Document){0};
    Lines lines = lines_of(text);
    Slice line;
    for (bool first = true; next_line(&lines, &line); first = false)
        if (first && is_header(line) ? !check_version(version_in(line), lines.number, error)
                                     : !add_line(document, line, lines.number, error))
            return false;
    return true;
}

const Entry *document_take(Document *document, const char *key) {
    for (int32_t i = 0; i < document->count; i++) {
        if (slice_is(document->at[i].key, key)) {
            document->at[i].taken = true;
            return &document->at[i];
        }
    }
    return NULL;
}

void document_add_comments(Slice text, Text *out) {
    Lines lines = lines_of(text);
    for (Slice line; lines_next(&lines, &line);)
        if (line.at[0] == ';')
            text_format(out, "%.*s\n", line.length, line.at);
}

Lines entry_rows(const Entry *entry) {
    return (Lines){.rest = entry->body, .number = entry->line - 1};
}

bool entry_next_row(Lines *rows, Slice *row) {
    if (!next_line(rows, row))
        return false;
    *row = without_comment(*row);
    return true;
}

char *entry_value(const Entry *entry) {
    Text value = {0};
    Lines rows = entry_rows(entry);
    for (Slice row; entry_next_row(&rows, &row);) {
        text_add(&value, value.length > 0 ? " " : "");
        text_add_slice(&value, slice_unquote(row));
    }
    return text_take(&value);
}
