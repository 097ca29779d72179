/* The piece placement of Forsyth-Edwards Notation, for queens and crowded: "Q3/2Q1/4/4". */
#include "formats/grids/legend.h"
#include "formats/write.h"
#include "kinds/crowded/crowded.h"
#include "kinds/queens/queens.h"
#include "solve/design/clues.h"

#include <string.h>

enum { LONGEST_RUN = 999 };

static bool is_piece(char letter) {
    return strchr("kqrbnp", lower_case(letter)) != NULL;
}

/* In cells; -1 if it is no rank. */
static int64_t rank_length(Slice rank) {
    int64_t length = 0;
    for (int64_t run = 0; rank.length > 0; length += run) {
        if (is_piece(rank.at[0])) {
            slice_character(&rank);
            run = 1;
        } else if (rank.at[0] == '0' || !slice_number(&rank, &run) || run > LONGEST_RUN) {
            return -1;
        }
    }
    return length > 0 ? length : -1;
}

/* Numbers alone, as in a date, must agree; with pieces, three ranks are claimed even if faulty. */
static bool recognise(Slice text) {
    Slice ranks = slice_word(&text);
    const bool has_piece = slice_strip(ranks, "0123456789/", "").length > 0;
    const int64_t width = rank_length(slice_cut(&ranks, '/'));
    bool even = true;
    int32_t count = 1;
    for (; ranks.length > 0 && width > 0; count++) {
        const int64_t length = rank_length(slice_cut(&ranks, '/'));
        if (length < 0)
            return false;
        even = even && length == width;
    }
    return count > 1 && (even || (has_piece && count > 2));
}

static bool expand(Slice ranks, Reading *reading, Table *table, Error *error) {
    bool black = false;
    while (ranks.length > 0) {
        Slice rank = slice_cut(&ranks, '/');
        if (!puzzle_size_allowed(&QUEENS, rank_length(rank), table->rows.count + 1, error))
            return false;
        LIST_PUSH(&table->rows, (TableRow){.start = (int32_t)table->fields.length,
                                           .length = (int32_t)rank_length(rank),
                                           .line = 1});
        for (int64_t run = 0; rank.length > 0;) {
            if (!slice_number(&rank, &run)) {
                const char letter = slice_character(&rank).at[0];
                black = black || letter == lower_case(letter);
                text_add_char(&table->fields, upper_case(letter));
            }
            for (; run > 0; run--)
                text_add_char(&table->fields, SYMBOL_EMPTY);
        }
    }
    if (black)
        reading_warn(reading, "the colours of the pieces are left out");
    return table_check_rows(table, error);
}

static bool read_fen(Slice text, Reading *reading, Game *game, Error *error) {
    Table table = {.separator = '/'};
    bool read = expand(slice_word(&text), reading, &table, error);
    const Kind *kind = reading->assumed;
    if (read && kind == NULL)
        kind = legend_guess_kind(&table) == &CROWDED ? &CROWDED : &QUEENS;
    read = read &&
           (kind == &QUEENS || kind == &CROWDED ||
            FAIL(error, "FEN holds queens or crowded, not %s", kind->name)) &&
           legend_read(&table, kind, reading, game, error);
    if (slice_trim(text).length > 0)
        reading_warn(reading, "'%.*s' is left out", QUOTED(slice_trim(text)));
    table_free(&table);
    return read;
}

const Reader FEN_READER = {.recognise = recognise, .read = read_fen};

static bool has_usual_keys(const Puzzle *puzzle) {
    Puzzle usual = puzzle_new(puzzle->kind, puzzle->board.width, puzzle->board.height);
    const bool same = memcmp(usual.amounts, puzzle->amounts, sizeof usual.amounts) == 0 &&
                      usual.goal.kind == puzzle->goal.kind;
    puzzle_free(&usual);
    return same;
}

static void add_run(int32_t *run, Text *out) {
    if (*run > 0)
        text_add_integer(out, *run);
    *run = 0;
}

bool fen_write(const Puzzle *puzzle, const WriteOptions *options, Written *out, Error *error) {
    (void)options;
    const Grid *cells = &puzzle->position;
    if (puzzle->kind != &QUEENS && puzzle->kind != &CROWDED)
        return FAIL(error, "FEN holds queens and crowded, but not %s", puzzle->kind->name);
    if (cells->height < 2)
        return FAIL(error, "FEN needs a board of at least two rows");
    if (board_holds(puzzle, AS_WALL))
        return FAIL(error, "FEN has no way to write a wall or a clue");
    int32_t run = 0;
    for (int32_t cell = 0; cell < grid_area(cells); cell++) {
        if (symbol_acts(puzzle->kind, cells->at[cell], AS_PIECE)) {
            add_run(&run, &out->text);
            text_add_char(&out->text, cells->at[cell]);
        } else {
            run++;
        }
        if ((cell + 1) % cells->width == 0) {
            add_run(&run, &out->text);
            text_add_char(&out->text, cell + 1 < grid_area(cells) ? '/' : '\n');
        }
    }
    describe_dropped(puzzle,
                     PART_CAPTIONS | PART_PROGRESS | (has_usual_keys(puzzle) ? 0U : PART_KEYS),
                     &out->dropped);
    return true;
}
