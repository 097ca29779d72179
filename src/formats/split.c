#include "formats/split.h"

#include "formats/grids/heading.h"
#include "formats/grids/table.h"
#include "formats/puzzlink.h"

#include <assert.h>

/* More lines of prose than this, comments aside, are not about a puzzle. */
enum { MOST_HEADING_LINES = 4 };

/* In each table, the first that recognises a text reads it. */
static const Reader *const BLOCK_READERS[] = {&TATHAM_SAVE_READER,
                                              &PZPRV3_READER,
                                              &NATIVE_READER,
                                              &JANKO_READER,
                                              &JSON_READER,
                                              &QUOTED_ROWS_READER,
                                              NULL};
static const Reader *const LINE_READERS[] = {&TATHAM_READER, &FEN_READER, &PUZZLINK_READER,
                                             &SPEC_READER, NULL};
static const Reader *const FILE_READERS[] = {&ESSENCE_READER, &MINIZINC_READER, &ASP_READER, NULL};

static const Reader *find_reader(const Reader *const *readers, Slice text) {
    while (*readers != NULL && !(*readers)->recognise(text))
        readers++;
    return *readers;
}

/* Among other lines, a word must be plain about it: "1#2" may be a row, and "Level:3" a heading. */
static const Reader *find_plain_reader(Slice word) {
    if (!slice_has(word, ':') && !slice_has(word, '/'))
        return NULL;
    const Reader *reader = find_reader(LINE_READERS, word);
    if (reader == &TATHAM_READER && !slice_has(word, '/')) {
        const Slice size = slice_cut(&word, ':');
        int64_t number = 0; /* "1:" numbers a line, and "12:30" is a time */
        return slice_is_number(size, &number) &&
                       (word.length == 0 || is_digit(word.at[word.length - 1])) && word.length < 3
                   ? NULL
                   : reader;
    }
    if (reader == &PUZZLINK_READER)
        return link_holds_puzzle(slice_unquote(word)) ? reader : NULL;
    return reader == &SPEC_READER && reader_find_kind(slice_cut(&word, ':'), &(Error){0}) == NULL
               ? NULL
               : reader;
}

/* Without the brackets and commas of Markdown, CSV or a sentence. A final dot is a wall. */
static Slice bare_word(Slice word) {
    const int32_t address = slice_find(word, "http");
    if (address > 0) {
        word = slice_after(word, address);
    } else if (address < 0 && slice_has(word, ',') && !slice_has(word, '=')) {
        Slice field = slice_cut(&word, ',');
        while (!slice_has(field, ':') && word.length > 0)
            field = slice_cut(&word, ',');
        word = field;
    } else if (address < 0 && slice_span(word, is_letter) > 0 && !slice_has(word, '=')) {
        Slice id = word;
        slice_cut(&id, ':');
        word = slice_has(id, ':') && is_digit(id.at[0]) ? id : word;
    }
    return slice_strip(word, "<([\"'`", ">)]\"'`,;");
}

static Slice label_in(Slice text) {
    return heading_in(slice_strip(text, " \t-*[(<\"'`,;)>]", " \t-:,;[](<\"'`"));
}

/* A link or the like, perhaps beside a label. The excerpt ends before a second one. */
static bool find_in_line(Slice line, Excerpt *excerpt) {
    Slice rest = line;
    for (Slice word = slice_word(&rest); word.length > 0; word = slice_word(&rest)) {
        const Slice bare = bare_word(word);
        const Reader *reader = find_plain_reader(bare);
        if (reader == NULL || (bare.at != line.at && reader == &FEN_READER && bare.length < 8))
            continue;
        const Slice after = slice_past(line, bare);
        const Slice before = label_in(slice_up_to(line, bare.at));
        const bool takes_rest = reader == &SPEC_READER || reader == &FEN_READER;
        excerpt->reader = reader;
        excerpt->text = (Slice){bare.at, bare.length + (takes_rest ? after.length : 0)};
        excerpt->title = before.length > 0 ? before : excerpt->title;
        excerpt->annotated |= excerpt->text.length < line.length;
        return true;
    }
    return false;
}

static void advance(Splitter *splitter, const char *place) {
    const Slice rest = slice_from(splitter->rest, place);
    splitter->line += line_at(splitter->rest, place) - 1;
    splitter->rest = rest;
}

/* To the start of the next line that is not blank, or that is a row of tabs. */
static void skip_blank_lines(Splitter *splitter) {
    for (Slice rest = splitter->rest; rest.length > 0; advance(splitter, rest.at)) {
        const Slice line = slice_cut(&rest, '\n');
        if (slice_trim(line).length > 0 || slice_has(line, '\t'))
            return;
    }
}

/* What follows on the line of a link is its label, unless it holds another. */
static void finish_line(Splitter *splitter, Slice line, Excerpt *excerpt) {
    const Slice after = slice_past(line, excerpt->text);
    const bool another = after.length > 0 && find_in_line(after, &(Excerpt){0});
    if (!another && after.length > 0 && excerpt->title.length == 0)
        excerpt->title = label_in(after);
    advance(splitter, another ? after.at : slice_end(line));
}

static uint64_t fingerprint_of(const Reader *reader, Slice text, const Kind **kind) {
    Reading reading = {.assumed = *kind};
    Game game = {0};
    const bool read = reader->read(text, &reading, &game, &(Error){0});
    const uint64_t fingerprint = read ? puzzle_fingerprint(&game.puzzle) : 0;
    *kind = game.puzzle.kind;
    game_free(&game);
    text_free(&reading.warnings);
    return fingerprint;
}

/* "Source: LINK" above the grid of the same puzzle is only its heading. */
static bool heads_its_own_grid(const Excerpt *link, Slice below) {
    if (link->title.length == 0 || slice_has(first_line(below), ':') ||
        slice_has(first_line(below), '/') || !BARE_GRID_READER.recognise(below))
        return false;
    const Kind *kind = NULL;
    const uint64_t linked = fingerprint_of(link->reader, link->text, &kind);
    return linked != 0 &&
           linked == fingerprint_of(&BARE_GRID_READER,
                                    slice_up_to(below, BARE_GRID_READER.find_end(below)), &kind);
}

static bool take_line(Splitter *splitter, Slice line, Excerpt *excerpt) {
    const Slice below = slice_past(splitter->rest, line);
    Excerpt found = *excerpt;
    if (is_comment(line) || !find_in_line(line, &found)) {
        /* By itself, a line may be anything that it looks like. */
        found.reader = first_line(below).length == 0 && splitter->count == 0
                           ? find_reader(LINE_READERS, line)
                           : NULL;
        found.text = line;
    }
    if (found.reader == NULL || heads_its_own_grid(&found, below))
        return false;
    *excerpt = found;
    excerpt->line += line_at(splitter->rest, line.at) - 1;
    finish_line(splitter, line, excerpt);
    return true;
}

static bool take_block(Splitter *splitter, const Reader *reader, Excerpt *excerpt) {
    if (reader == NULL)
        return false;
    const Slice rest = splitter->rest;
    excerpt->reader = reader;
    excerpt->text = reader->find_end != NULL ? slice_up_to(rest, reader->find_end(rest)) : rest;
    assert(excerpt->text.length > 0);
    advance(splitter, slice_end(excerpt->text));
    return true;
}

/* "# 12" is a row of two cells only if the rows below are as long. "#" may stand alone, and a
 * banner of them before a comment or a size. */
static bool is_wordless_comment(Slice line, Slice rest) {
    int64_t number = 0;
    Lines below = lines_of(rest);
    Slice row = line;
    while (slice_starts(row, "##"))
        row = slice_after(row, 1);
    const Slice next = first_line(slice_past(rest, line));
    if (slice_is(row, "#") && line.length > 1)
        return is_comment(next) || (next.length < line.length && slice_span(next, is_digit) > 0 &&
                                    slice_count_symbols(next) + 1 == next.length);
    if (!slice_skip(&row, "#") || (row.length > 0 && !slice_is_number(slice_trim(row), &number)))
        return false;
    for (int32_t i = 0; i < 3 && lines_next(&below, &row); i++)
        if (table_row_length(row) != table_row_length(line))
            return line.length == 1 || line.at[1] == ' ';
    return false;
}

static bool take_puzzle(Splitter *splitter, Slice line, bool at_top, Excerpt *excerpt) {
    const Slice rest = splitter->rest;
    const bool listed =
        splitter->in_plain_list && slice_find(line, "://") >= 0 && line.at[0] != '{';
    excerpt->line = splitter->line;
    if (!listed && take_block(splitter, find_reader(BLOCK_READERS, rest), excerpt))
        return true;
    if (take_block(splitter, at_top ? find_reader(FILE_READERS, rest) : NULL, excerpt) ||
        take_line(splitter, line, excerpt))
        return true;
    /* In a list, a stray line is not the start of a grid. */
    const Slice below = first_line(slice_past(rest, line));
    const bool stray = splitter->count > 0 && find_in_line(below, &(Excerpt){0});
    return !stray && !is_wordless_comment(line, rest) && BARE_GRID_READER.recognise(rest) &&
           take_block(splitter, &BARE_GRID_READER, excerpt);
}

/* Prose in the midst of a plain list is more likely a damaged entry than a title. */
static bool may_be_title(const Splitter *splitter, Slice line, bool after_gap) {
    return is_heading(line) &&
           (!splitter->in_plain_list || after_gap || line.at[line.length - 1] == ':');
}

Splitter splitter_new(Slice text) {
    /* Final blanks go, so that nothing need pass them twice; but not a row's empty fields. */
    int32_t length = slice_trim_end(text).length;
    for (int32_t i = length; i < text.length && length > 0; i++)
        length = text.at[i] == '\t' ? i + 1 : length;
    return (Splitter){.rest = slice_before(text, length), .line = 1};
}

bool splitter_next(Splitter *splitter, Excerpt *excerpt) {
    *excerpt = (Excerpt){0};
    Excerpt prose = {0}; /* the first line of it that is no comment */
    const int32_t start = splitter->line;
    for (int32_t titles = 0, passed = 0; titles <= MOST_HEADING_LINES; passed++) {
        skip_blank_lines(splitter);
        const Slice line = first_line(splitter->rest);
        if (line.length == 0)
            break;
        const bool after_gap = splitter->line > start + passed + 1;
        if (take_puzzle(splitter, line, splitter->count == 0 && passed <= MOST_HEADING_LINES,
                        excerpt)) {
            splitter->in_plain_list = titles == 0 && !slice_has(slice_trim(excerpt->text), '\n');
            splitter->count++;
            return true;
        }
        const bool comment = is_comment(line) || is_wordless_comment(line, splitter->rest);
        if (!comment && titles++ == 0)
            prose = (Excerpt){.text = line,
                              .line = splitter->line + line_at(splitter->rest, line.at) - 1};
        if (excerpt->title.length == 0 || (after_gap && splitter->count > 0))
            excerpt->title = heading_in(line);
        excerpt->annotated = true;
        advance(splitter, slice_end(line));
        if (!comment && !may_be_title(splitter, line, after_gap))
            break;
    }
    *excerpt = prose;
    splitter->count += prose.line > 0;
    return prose.line > 0;
}
