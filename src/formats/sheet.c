#include "formats/sheet.h"

#include "solve/design/clues.h"

bool source_is_command(const char *source) {
    return starts_with(source, "rookery generate ");
}

static void add_credit(Text *credit, const char *lead, const char *value) {
    if (*value != '\0')
        text_format(credit, "%s%s%s", credit->length > 0 ? ", " : "", lead, value);
}

Sheet sheet_new(const Puzzle *puzzle, bool is_answer) {
    Sheet sheet = {0};
    Text *credit = &sheet.captions[CAPTION_CREDIT];
    if (is_answer)
        text_add(&sheet.captions[CAPTION_TITLE], puzzle->title[0] != '\0' ? "Answer: " : "Answer");
    text_add(&sheet.captions[CAPTION_TITLE], puzzle->title);
    text_format(credit, "%s %dx%d", puzzle->kind->name, puzzle->position.width,
                puzzle->position.height);
    if (puzzle->difficulty != DIFFICULTY_UNKNOWN)
        add_credit(credit, "", difficulty_name(puzzle->difficulty));
    add_credit(credit, "by ", puzzle->author);
    /* A command is of no use to a solver, and nothing shows whether it is still true. */
    if (!source_is_command(puzzle->source))
        text_add(&sheet.captions[CAPTION_SOURCE], puzzle->source);
    puzzle->kind->describe_goal(puzzle, &sheet.captions[CAPTION_GOAL]);
    if (board_holds(puzzle, AS_WALL | AS_CLUE))
        text_format(&sheet.captions[CAPTION_GOAL],
                    " Walls stop attacks. A number counts the %ss above, below and beside it.",
                    puzzle->kind->piece_name(puzzle));

    Tray tray = {0};
    puzzle->kind->fill_tray(puzzle, &tray);
    for (int32_t i = 0; i < tray.count; i++)
        if (tray.at[i].faces[1].figure != FIGURE_NONE && tray.at[i].supply > 0)
            sheet.stones.at[sheet.stones.count++] = tray.at[i];
    return sheet;
}

void sheet_free(Sheet *sheet) {
    for (int32_t i = 0; i < CAPTION_COUNT; i++)
        text_free(&sheet->captions[i]);
}
