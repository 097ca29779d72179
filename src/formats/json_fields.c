#include "formats/json_fields.h"

char public_symbol(const Kind *kind, char symbol) {
    if (kind->public_symbol == NULL)
        return symbol;
    return kind->public_symbol(symbol);
}

bool change_is_public(const Kind *kind, Change change) {
    return change.layer == LAYER_POSITION &&
           public_symbol(kind, change.before) != public_symbol(kind, change.after);
}

void json_optional(Json *json, const char *key, const char *string) {
    if (string != NULL && *string != '\0')
        json_string(json, key, string);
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
        if (!change_is_public(puzzle->kind, move->at[i]))
            continue;
        open_cell(json, puzzle, move->at[i].cell);
        json_string(json, NULL, (char[]){public_symbol(puzzle->kind, move->at[i].after), '\0'});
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
        const Puzzle solved = puzzle_with(puzzle, solution);
        puzzle->kind->export_answer(&solved, json);
    }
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
    json_optional(json, "title", puzzle->title);
    json_optional(json, "author", puzzle->author);
    json_optional(json, "source", puzzle->source);
}

/* As the file has them, so that the object can be read back. */
static void json_keys(Json *json, const Puzzle *puzzle) {
    const Kind *kind = puzzle->kind;
    if (!kind_has_keys(kind, KEY_PUZZLE) && !kind_has_keys(kind, KEY_PROGRESS))
        return;
    json_open_object(json, "keys");
    for (int32_t i = 0; i < kind->key_count; i++) {
        if (kind->keys[i].use != KEY_PUZZLE && kind->keys[i].use != KEY_PROGRESS)
            continue;
        Text value = {0};
        kind->get_key(puzzle, kind->keys[i].name, &value);
        json_optional(json, kind->keys[i].name, text_string(&value));
        text_free(&value);
    }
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
