#include "formats/document.h"

static bool next_line(Lines *lines, Span *line) {
    while (lines_next(lines, line))
        if (line->at[0] != ';')
            return true;
    return false;
}

static Span without_comment(Span line) {
    for (int32_t i = 1; i < line.length; i++)
        if (line.at[i] == ';' && (line.at[i - 1] == ' ' || line.at[i - 1] == '\t'))
            return span_trim((Span){.at = line.at, .length = i});
    return line;
}

static bool is_header(Span line, Span *version) {
    if (!span_skip(&line, "rookery"))
        return false;
    *version = span_trim(without_comment(line));
    return version->length > 0 && is_digit(version->at[0]) && version->at > line.at;
}

/* The key that the line begins with, or an empty span. */
static Span key_of(Span line) {
    int32_t length = 0;
    while (length < line.length &&
           (is_letter(line.at[length]) || (length > 0 && line.at[length] == '-')))
        length++;
    const bool is_key = span_starts(span_trim(span_after(line, length)), ":");
    return (Span){.at = line.at, .length = is_key ? length : 0};
}

bool document_recognise(Span text) {
    Lines lines = lines_of(text);
    Span line;
    Span version;
    while (next_line(&lines, &line))
        if (is_header(line, &version) || span_is(key_of(line), "type") ||
            span_is(key_of(line), "board"))
            return true;
    return false;
}

static bool check_version(Span version, int32_t line, Error *error) {
    int64_t number = 0;
    if (!span_is_number(version, &number) || number < 1)
        return FAIL_AT(error, line, "'%.*s' is not a version of the format; expected 'rookery %d'",
                       QUOTED(version), FORMAT_VERSION);
    return number <= FORMAT_VERSION ||
           FAIL_AT(error, line, "this file has format version %.*s, which needs a newer Rookery",
                   QUOTED(version));
}

/* The header may be left out, and may have one line of title above it. */
static bool read_header(Lines *lines, Document *document, Error *error) {
    Lines ahead = *lines;
    Span above = {.at = ""};
    Span line;
    Span version;
    for (int32_t i = 0; i < 2 && next_line(&ahead, &line); i++) {
        if (is_header(line, &version)) {
            *lines = ahead;
            document->heading = above;
            return check_version(version, ahead.number, error);
        }
        if (key_of(line).length > 0)
            break;
        above = line;
    }
    return true;
}

static bool same_key(Span a, Span b) {
    for (int32_t i = 0; i < a.length && i < b.length; i++)
        if (lower_case(a.at[i]) != lower_case(b.at[i]))
            return false;
    return a.length == b.length;
}

static bool add_entry(Document *document, Span line, int32_t number, Error *error) {
    const Span key = key_of(line);
    for (int32_t i = 0; i < document->count; i++)
        if (same_key(document->at[i].key, key))
            return FAIL_AT(error, number, "'%.*s' was given already, on line %d", QUOTED(key),
                           document->at[i].line);
    if (document->count == MOST_KEYS)
        return FAIL_AT(error, number, "there are more keys than any puzzle has");
    span_cut(&line, ':');
    document->at[document->count++] = (Entry){.key = key, .body = line, .line = number};
    return true;
}

static bool add_line(Document *document, Span line, int32_t number, Error *error) {
    Span version;
    if (is_header(line, &version))
        return FAIL_AT(error, number,
                       "a second puzzle begins here, but a file holds one; give each its own file");
    if (key_of(line).length > 0)
        return add_entry(document, line, number, error);
    if (document->count == 0)
        return FAIL_AT(error, number, "expected 'key: value', not '%.*s'", QUOTED(line));
    Span *body = &document->at[document->count - 1].body;
    body->length = (int32_t)(line.at + line.length - body->at);
    return true;
}

bool document_parse(Span text, Document *document, Error *error) {
    *document = (Document){0};
    Lines lines = lines_of(text);
    if (!read_header(&lines, document, error))
        return false;
    Span line;
    while (next_line(&lines, &line))
        if (!add_line(document, line, lines.number, error))
            return false;
    return true;
}

const Entry *document_take(Document *document, const char *key) {
    for (int32_t i = 0; i < document->count; i++) {
        if (span_is(document->at[i].key, key)) {
            document->at[i].taken = true;
            return &document->at[i];
        }
    }
    return NULL;
}

Lines entry_rows(const Entry *entry) {
    return (Lines){.rest = entry->body, .number = entry->line - 1};
}

bool entry_next_row(Lines *rows, Span *row) {
    if (!next_line(rows, row))
        return false;
    *row = without_comment(*row);
    return true;
}

char *entry_value(const Entry *entry) {
    Text value = {0};
    Lines rows = entry_rows(entry);
    Span row;
    while (entry_next_row(&rows, &row)) {
        if (row.length >= 2 && row.at[0] == '"' && row.at[row.length - 1] == '"')
            row = (Span){.at = row.at + 1, .length = row.length - 2};
        if (value.length > 0)
            text_add_char(&value, ' ');
        text_add_bytes(&value, row.at, (size_t)row.length);
    }
    return text_take(&value);
}

bool entry_blame(const Entry *entry, Error *error) {
    error->line = entry->line;
    return false;
}
