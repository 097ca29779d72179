#include "kinds/queens/teacher/remainder.h"

#include "kinds/chess/clues.h"

#include <string.h>

CoverRemainder remainder_new(const Bitboard *board, const Propagator *state) {
    CoverRemainder rest = {.board = board, .state = state};
    for (int32_t i = 0; i < state->model->variables.count; i++) {
        const int32_t cell = state->model->variables.at[i].cell;
        rest.standing += state->values[literal_true(i)] == VALUE_TRUE;
        if (state->holding[i] == 0)
            set_add(rest.now.uncovered, cell);
        if (state->values[literal_true(i)] == VALUE_UNKNOWN)
            set_add(rest.now.free, cell);
    }
    rest.uncovered = set_size(rest.now.uncovered, board->words);
    return rest;
}

void remainder_rank(const CoverRemainder *rest, GainRanking *ranking) {
    const Coverage *now = &rest->now;
    const int32_t greatest =
        count_neighbours(rest->board, now->free, now->uncovered, ranking->gains);
    rank_by_gain(rest->board, now->free, greatest, ranking);
}

/* The uncovered cells by how many places can cover them: a counting sort, as every supposition
 * asks. */
static void sort_by_places(const CoverRemainder *rest, int32_t *order) {
    const Propagator *state = rest->state;
    int32_t next[MOST_GAIN + 2] = {0};
    for (int32_t i = 0; i < state->model->variables.count; i++)
        next[state->possible[i] + 1] += state->holding[i] == 0;
    for (int32_t places = 0; places < MOST_GAIN; places++)
        next[places + 1] += next[places];
    for (int32_t i = 0; i < state->model->variables.count; i++)
        if (state->holding[i] == 0)
            order[next[state->possible[i]]++] = state->model->variables.at[i].cell;
}

static void pack_clues(const CoverRemainder *rest, int32_t enough, CellPacking *packing) {
    const Model *model = rest->state->model;
    for (int32_t i = model->variables.count;
         i < model->constraints.count && model->constraints.at[i].rule == &CLUE_RULE; i++) {
        const Span literals = model_literals(model, &model->constraints.at[i]);
        ClueCells clue = {.needs = model->constraints.at[i].low - rest->state->holding[i]};
        for (int32_t j = 0; j < literals.count; j++)
            if (rest->state->values[literals.at[j]] == VALUE_UNKNOWN)
                clue.cells[clue.count++] = model_cell(model, literals.at[j]);
        if (clue.needs > 0 && packing->pieces < enough &&
            packing_takes_clue(&clue, packing->places)) {
            LIST_PUSH(&packing->clues, model->constraints.at[i].site);
            packing->pieces += clue.needs;
        }
    }
}

/* Clues, and cells with few places, stand least in each other's way, so they go first. */
CellPacking remainder_pack(const CoverRemainder *rest, int32_t enough) {
    CellPacking packing = {0};
    int32_t *order = NEW(int32_t, rest->uncovered);
    pack_clues(rest, enough, &packing);
    sort_by_places(rest, order);
    for (int32_t i = 0; i < rest->uncovered && packing.pieces < enough; i++) {
        if (packing_takes(rest->board, rest->now.free, packing.places, order[i])) {
            LIST_PUSH(&packing.cells, order[i]);
            packing.pieces++;
        }
    }
    int_list_sort_unique(&packing.cells);
    free(order);
    return packing;
}

void packing_add_sites(const CellPacking *packing, SiteList *sites) {
    copy_cells(sites, &packing->cells);
    for (int32_t i = 0; i < packing->clues.count; i++)
        LIST_PUSH(sites, packing->clues.at[i]);
}

void packing_free(CellPacking *packing) {
    LIST_FREE(&packing->clues);
    LIST_FREE(&packing->cells);
}

/* Greedily: each is the cell that rules out the most of the places that are left. */
void remainder_add_witnesses(const CoverRemainder *rest, SiteList *witnesses) {
    const Bitboard *board = rest->board;
    int32_t covering[MOST_CELLS];
    uint64_t places[MOST_WORDS];
    memcpy(places, rest->now.free, sizeof places);
    for (;;) {
        int32_t best = NO_CELL;
        int32_t fewest = set_size(places, board->words);
        count_neighbours(board, rest->now.uncovered, places, covering);
        for (SetIterator each = set_iterate(rest->now.uncovered, board->words); set_next(&each);) {
            best = covering[each.cell] < fewest ? each.cell : best;
            fewest = smaller(fewest, covering[each.cell]);
        }
        if (best == NO_CELL)
            break;
        set_intersect(places, places, neighbourhood(board, best), board->words);
        LIST_PUSH(witnesses, best);
    }
    int_list_sort_unique(witnesses);
}

void remainder_add_cells(const CoverRemainder *rest, const uint64_t *set, SiteList *cells) {
    for (SetIterator each = set_iterate(set, rest->board->words); set_next(&each);)
        LIST_PUSH(cells, each.cell);
}

void say_either(const Grid *cells, const SiteList *places, Text *out) {
    for (int32_t i = 0; i < places->count; i++) {
        text_add(out, i == 0 ? "" : i == places->count - 1 ? " or " : ", ");
        text_add(out, site_name(cells, places->at[i]).text);
    }
}

void say_settled(const View *view, Insight *insight) {
    SiteList cells = {0};
    insight_cells(insight, view, &cells);
    text_add_sites(&insight->text, &view->puzzle->position, &cells);
    LIST_FREE(&cells);
}

void say_pieces(const CoverRemainder *rest, int32_t count, Text *out) {
    text_add_number(out, count);
    text_format(out, " %s%s", piece_singular(rest->board->piece), plural(count));
}

void say_packing(const CoverRemainder *rest, const CellPacking *packing, Text *out) {
    const Grid *cells = rest->board->position;
    if (packing->clues.count == 0) {
        text_format(out, "No %s can cover %s ", piece_singular(rest->board->piece),
                    packing->cells.count == 2 ? "both" : "two of");
        text_add_sites(out, cells, &packing->cells);
        return;
    }
    text_format(out, "The clue%s at ", plural(packing->clues.count));
    text_add_sites(out, cells, &packing->clues);
    text_add(out, packing->clues.count == 1 ? " still needs " : " still need ");
    say_pieces(rest, packing->pieces - packing->cells.count, out);
    if (packing->cells.count == 0)
        return;
    text_add(out, ", and ");
    text_add_sites(out, cells, &packing->cells);
    text_add(out, packing->cells.count == 1 ? " needs another to cover it"
                                            : " each need another to cover them");
}
