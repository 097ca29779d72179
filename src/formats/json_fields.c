#include "formats/json_fields.h"

char public_symbol(const Kind *kind, char symbol) {
    if (kind->public_symbol == NULL)
        return symbol;
    return kind->public_symbol(symbol);
}

static void open_cell(Json *json, const Puzzle *puzzle, int32_t cell) {
    json_open_array(json, NULL);
    json_integer(json, NULL, cell / puzzle->position.width);
    json_integer(json, NULL, cell % puzzle->position.width);
}

void json_cells(Json *json, const char *key, const Puzzle *puzzle, const SiteList *sites) {
    IntList cells = {0};
    for (int32_t i = 0; i < sites->count; i++)
        site_add_cells(&puzzle->position, sites->at[i], &cells);
    int_list_sort_unique(&cells);
    json_open_array(json, key);
    for (int32_t i = 0; i < cells.count; i++) {
        open_cell(json, puzzle, cells.at[i]);
        json_close_array(json);
    }
    json_close_array(json);
    LIST_FREE(&cells);
}

void json_move(Json *json, const char *key, const Puzzle *puzzle, const Move *move) {
    json_open_array(json, key);
    for (int32_t i = 0; i < move->count; i++) {
        const char symbol[] = {public_symbol(puzzle->kind, move->at[i].after), '\0'};
        if (symbol[0] == public_symbol(puzzle->kind, move->at[i].before))
            continue;
        open_cell(json, puzzle, move->at[i].cell);
        json_string(json, NULL, symbol);
        json_close_array(json);
    }
    json_close_array(json);
}

static void json_rows(Json *json, const char *key, const Kind *kind, const Grid *grid) {
    char *line = NEW(char, grid->width + 1);
    json_open_array(json, key);
    for (int32_t row = 0; row < grid->height; row++) {
        for (int32_t column = 0; column < grid->width; column++)
            line[column] = public_symbol(kind, grid->at[row * grid->width + column]);
        json_string(json, NULL, line);
    }
    json_close_array(json);
    free(line);
}

void json_solution(Json *json, const Puzzle *puzzle, const Grid *solution) {
    json_rows(json, "grid", puzzle->kind, solution);
    if (puzzle->kind->export_answer != NULL) {
        Puzzle solved = *puzzle;
        solved.position = *solution;
        puzzle->kind->export_answer(&solved, json);
    }
}

static void json_caption(Json *json, const char *key, const char *caption) {
    if (caption[0] != '\0')
        json_string(json, key, caption);
}

void json_heading(Json *json, const Puzzle *puzzle) {
    json_string(json, "type", puzzle->kind->name);
    json_integer(json, "width", puzzle->position.width);
    json_integer(json, "height", puzzle->position.height);
    if (puzzle->goal.kind == GOAL_EXACT)
        json_integer(json, "goal", puzzle->goal.pieces);
    else
        json_string(json, "goal", goal_name(puzzle->goal).text);
    if (puzzle->difficulty != DIFFICULTY_UNKNOWN)
        json_string(json, "difficulty", difficulty_name(puzzle->difficulty));
    json_caption(json, "title", puzzle->title);
    json_caption(json, "author", puzzle->author);
    json_caption(json, "source", puzzle->source);
}

/* As the file has them, so that the object can be read back. */
static void json_keys(Json *json, const Puzzle *puzzle) {
    const Kind *kind = puzzle->kind;
    bool opened = false;
    for (int32_t i = 0; i < kind->key_count; i++) {
        if (kind->keys[i].use != KEY_PUZZLE && kind->keys[i].use != KEY_PROGRESS)
            continue;
        if (!opened)
            json_open_object(json, "keys");
        opened = true;
        Text value = {0};
        kind->get_key(puzzle, kind->keys[i].name, &value);
        json_caption(json, kind->keys[i].name, text_string(&value));
        text_free(&value);
    }
    if (opened)
        json_close_object(json);
}

void json_puzzle(Json *json, const Puzzle *puzzle) {
    json_heading(json, puzzle);
    json_rows(json, "board", puzzle->kind, &puzzle->board);
    if (puzzle_has_progress(puzzle))
        json_rows(json, "position", puzzle->kind, &puzzle->position);
    if (puzzle->kind->export_puzzle != NULL)
        puzzle->kind->export_puzzle(puzzle, json);
    json_keys(json, puzzle);
}

const char *outcome_name(Outcome outcome) {
    static const char *const NAMES[] = {[OUTCOME_STOPPED] = "stopped",
                                        [OUTCOME_SOLVED] = "solved",
                                        [OUTCOME_UNSOLVABLE] = "unsolvable"};
    return NAMES[outcome];
}
