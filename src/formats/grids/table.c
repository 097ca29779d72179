#include "formats/grids/table.h"

#include <string.h>

#define LIMIT "the limit for a grid is 256x256 cells"

/* Leaves room for a row of vertices and a spreadsheet's margins; the kind has the last word. */
enum { MOST_FIELDS = 1024 };

bool is_written_blank(char field) {
    return field != '\0' && strchr(".-*_", field) != NULL;
}

/* Without its quotation marks, and without the ".0" that some programs add to a whole number. */
static Slice bare_field(Slice field) {
    field = slice_trim(slice_unquote(slice_trim(field)));
    if (field.length == 3 && is_digit(field.at[0]) && slice_is(slice_after(field, 1), ".0"))
        field.length = 1;
    return field;
}

/* A tab may only indent a row; it separates if nothing between two is more than a cell. */
static bool tabs_separate(Slice text) {
    if (!slice_has(text, '\t'))
        return false;
    while (text.length > 0)
        for (Slice line = slice_cut(&text, '\n'); line.length > 0;)
            if (slice_count_symbols(bare_field(slice_cut(&line, '\t'))) > 1)
                return false;
    return true;
}

static char find_separator(Slice text) {
    const Slice first = first_line(text);
    if (slice_has(first, ','))
        return ',';
    if (slice_has(first, ';'))
        return ';';
    return tabs_separate(text) ? '\t' : 0;
}

static bool add_field(Slice field, Table *table, Error *error) {
    TableRow *row = &table->rows.at[table->rows.count - 1];
    if (field.length > 1)
        return FAIL_AT(error, row->line,
                       "'%.*s' is not a cell; each is one symbol, such as . for a blank, # for a "
                       "wall or a digit",
                       QUOTED(field));
    if (row->length++ == MOST_FIELDS)
        return FAIL_AT(error, row->line, "this row is too long: " LIMIT);
    text_add_char(&table->fields, (char)(field.length > 0 ? field.at[0] : EMPTY_FIELD));
    return true;
}

static bool add_fields(Slice line, Table *table, Error *error) {
    if (table->separator != 0) {
        for (bool more = true; more;) {
            more = slice_has(line, table->separator);
            if (!add_field(bare_field(slice_cut(&line, table->separator)), table, error))
                return false;
        }
        return true;
    }
    line = slice_unquote(slice_trim(line));
    Slice after_first = line;
    slice_word(&after_first);
    while (line.length > 0)
        if (!add_field(after_first.length > 0 ? slice_word(&line) : slice_character(&line), table,
                       error))
            return false;
    return true;
}

int32_t table_row_length(Slice line) {
    const char separator = find_separator(line);
    int32_t fields = separator != 0;
    for (int32_t i = 0; separator != 0 && i < line.length; i++)
        fields += line.at[i] == separator;
    line = slice_unquote(slice_trim(line));
    for (Slice rest = line; separator == 0 && slice_word(&rest).length > 0;)
        fields++;
    return fields == 1 ? slice_count_symbols(line) : fields;
}

bool table_check_rows(const Table *table, Error *error) {
    const int32_t width = table->rows.at[0].length;
    for (int32_t i = 1; i < table->rows.count; i++)
        if (table->rows.at[i].length != width)
            return FAIL_AT(error, table->rows.at[i].line,
                           "this row has %d cell%s, but the first has %d", table->rows.at[i].length,
                           plural(table->rows.at[i].length), width);
    return true;
}

bool table_read(Lines lines, Table *table, Error *error) {
    table->separator = find_separator(lines.rest);
    bool after_gap = false;
    while (lines.rest.length > 0) {
        const Slice line = slice_cut(&lines.rest, '\n');
        lines.number++;
        if (slice_trim(line).length == 0 && !(table->separator == '\t' && slice_has(line, '\t'))) {
            after_gap = true;
            continue;
        }
        if (table->rows.count == MOST_FIELDS)
            return FAIL_AT(error, lines.number, "there are too many rows: " LIMIT);
        LIST_PUSH(&table->rows, (TableRow){.start = (int32_t)table->fields.length,
                                           .line = lines.number,
                                           .after_gap = after_gap});
        after_gap = false;
        if (!add_fields(line, table, error))
            return false;
    }
    return table->rows.count > 0 || FAIL_AT(error, lines.number, "the grid has no rows");
}

void table_free(Table *table) {
    text_free(&table->fields);
    LIST_FREE(&table->rows);
}

static TableRow trimmed(const Table *table, TableRow row) {
    const char *fields = table->fields.bytes;
    while (row.length > 0 && fields[row.start + row.length - 1] == EMPTY_FIELD)
        row.length--;
    for (; row.length > 0 && fields[row.start] == EMPTY_FIELD; row.length--)
        row.start++;
    return row;
}

/* What is left of each row must begin in one column, and be of one length. */
static bool can_crop(const Table *table) {
    bool spelled_out = false;
    int32_t indent = 0;
    int32_t width = 0;
    for (int32_t i = 0; i < table->rows.count; i++) {
        const TableRow row = trimmed(table, table->rows.at[i]);
        if (row.length == 0)
            continue;
        if (width > 0 && (row.length != width || row.start - table->rows.at[i].start != indent))
            return false;
        indent = row.start - table->rows.at[i].start;
        width = row.length;
        for (int32_t field = row.start; field < row.start + width; field++) {
            if (table->fields.bytes[field] == EMPTY_FIELD)
                return false;
            spelled_out = spelled_out || is_written_blank(table->fields.bytes[field]);
        }
    }
    return spelled_out;
}

void table_crop(Table *table) {
    if (!can_crop(table))
        return;
    int32_t kept = 0;
    bool after_gap = false;
    for (int32_t i = 0; i < table->rows.count; i++) {
        TableRow row = trimmed(table, table->rows.at[i]);
        row.after_gap = row.after_gap || after_gap;
        after_gap = row.length == 0;
        if (row.length > 0)
            table->rows.at[kept++] = row;
    }
    table->rows.count = kept;
}
