#include "formats/grids/heading.h"

#include <string.h>

Slice without_empty_fields(Slice line) {
    while (line.length > 0 && is_separator(line.at[line.length - 1]))
        line = slice_trim(slice_before(line, line.length - 1));
    return line;
}

static bool is_foreign_letter(Slice symbol) {
    const char first = symbol.at[0];
    return (symbol.length > 1 || is_letter(first)) && strchr("xXbBQRNK", first) == NULL;
}

/* Two different letters that no grid uses, and more such letters than dots. */
static bool is_mostly_letters(Slice line) {
    Slice last_letter = {0};
    bool varied = false;
    int32_t lead = 0;
    while (line.length > 0) {
        const Slice symbol = slice_symbol(&line);
        if (is_foreign_letter(symbol)) {
            varied = varied || (last_letter.length > 0 && !slice_equal(symbol, last_letter));
            last_letter = symbol;
            lead++;
        }
        lead -= slice_is(symbol, ".");
    }
    return varied && lead > 0;
}

/* As "No. 5" has. A row with spaces in it has one between any two cells. */
static bool has_word_and_space(Slice line) {
    for (int32_t i = 1; i < line.length; i++)
        if (is_letter(line.at[i - 1]) && is_letter(line.at[i]) &&
            is_foreign_letter(slice_before(slice_after(line, i), 1)))
            return slice_has(line, ' ');
    return false;
}

static bool is_made_of(Slice line, const char *characters) {
    return line.length > 0 && slice_strip(line, characters, "").length == 0;
}

/* '#' and ';' also begin rows, but those have one character to a cell. */
bool is_comment(Slice line) {
    if (slice_starts(line, "//") || slice_starts(line, "%") || is_made_of(line, "=~") ||
        slice_is_one_of(line, "[ ]"))
        return true;
    if (!slice_starts(line, "#") && !slice_starts(line, ";"))
        return false;
    Slice rest = line;
    if (slice_word(&rest).length <= 2)
        for (Slice word = slice_word(&rest); word.length > 0; word = slice_word(&rest))
            if ((word.length > 1 ||
                 (is_letter(word.at[0]) && !is_made_of(word, "xXbBLlOoQqRrNnKk"))) &&
                !slice_has(word, '#') && !slice_has(word, ';') && !slice_has(word, ','))
                return true;
    return is_mostly_letters(line) || has_word_and_space(line);
}

bool is_heading(Slice line) {
    return is_comment(line) || is_mostly_letters(line) || has_word_and_space(line);
}

Slice heading_in(Slice line) {
    line = slice_unquote(without_empty_fields(line));
    while (slice_skip(&line, "#") || slice_skip(&line, ";") || slice_skip(&line, "//") ||
           slice_skip(&line, "%"))
        line = slice_trim(line);
    if (is_made_of(line, "=~-*[]"))
        return slice_before(line, 0);
    slice_skip(&line, "title:");
    while (line.length > 0 && strchr(":=", line.at[line.length - 1]) != NULL)
        line = slice_trim(slice_before(line, line.length - 1));
    return slice_trim(line);
}
