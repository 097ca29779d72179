#include "kinds/queens/teach/survey.h"

#include "core/numbers.h"
#include "kinds/queens/queens.h"

enum { CELLS = QUEENS_LONGEST_SIDE * QUEENS_LONGEST_SIDE, MOST_GAIN = 4 * QUEENS_LONGEST_SIDE };

static bool is_open(const Propagator *state, int32_t cell) {
    return state->holding[cell] == 0;
}

static bool is_free(const Propagator *state, int32_t cell) {
    return state->values[literal_true(cell)] == VALUE_UNKNOWN;
}

static Span reach_of(const Survey *survey, int32_t cell) {
    const Model *model = survey->state->model;
    return model_literals(model, &model->constraints.at[cell]);
}

Survey survey_new(const Puzzle *puzzle, const Propagator *state) {
    Survey survey = {.state = state, .cells = &puzzle->position, .piece = queens_piece(puzzle)};
    for (int32_t cell = 0; cell < grid_area(survey.cells); cell++) {
        survey.standing += state->values[literal_true(cell)] == VALUE_TRUE;
        if (is_open(state, cell))
            LIST_PUSH(&survey.open, cell);
        if (is_free(state, cell))
            LIST_PUSH(&survey.free, cell);
    }
    return survey;
}

void survey_free(Survey *survey) {
    LIST_FREE(&survey->open);
    LIST_FREE(&survey->free);
}

bool survey_covers(const Survey *survey, int32_t from, int32_t cell) {
    return from == cell || piece_attacks(survey->piece, survey->cells, from, cell);
}

int32_t survey_gain(const Survey *survey, int32_t cell) {
    const Span reach = reach_of(survey, cell);
    int32_t gain = 0;
    for (int32_t i = 0; i < reach.count; i++)
        gain += is_open(survey->state, literal_variable(reach.at[i]));
    return gain;
}

int32_t survey_best_gains(const Survey *survey, int32_t pieces, int32_t enough) {
    int32_t cells_with[MOST_GAIN + 1] = {0};
    int32_t sum = 0;
    for (int32_t i = 0; i < survey->free.count; i++) {
        const int32_t gain = survey_gain(survey, survey->free.at[i]);
        cells_with[gain]++;
        sum += i < pieces ? gain : 0;
        if (sum >= enough)
            return sum;
    }
    sum = 0;
    for (int32_t gain = MOST_GAIN; gain > 0 && pieces > 0; gain--) {
        sum += gain * smaller(pieces, cells_with[gain]);
        pieces -= cells_with[gain];
    }
    return sum;
}

/* The open cells by how many places can cover them: a counting sort, as every supposition asks. */
static void sort_by_places(const Survey *survey, int32_t *order) {
    const int32_t *places = survey->state->possible;
    int32_t next[MOST_GAIN + 2] = {0};
    for (int32_t i = 0; i < survey->open.count; i++)
        next[places[survey->open.at[i]] + 1]++;
    for (int32_t count = 0; count < MOST_GAIN; count++)
        next[count + 1] += next[count];
    for (int32_t i = 0; i < survey->open.count; i++)
        order[next[places[survey->open.at[i]]]++] = survey->open.at[i];
}

/* Cells with few places stand least in each other's way, so they go first. */
void survey_add_loners(const Survey *survey, SiteList *loners) {
    const Propagator *state = survey->state;
    bool claimed[CELLS] = {0};
    int32_t *order = NEW(int32_t, survey->open.count);
    sort_by_places(survey, order);
    for (int32_t i = 0; i < survey->open.count; i++) {
        const Span reach = reach_of(survey, order[i]);
        int32_t j = 0;
        while (j < reach.count && !claimed[literal_variable(reach.at[j])])
            j++;
        if (j < reach.count)
            continue;
        for (j = 0; j < reach.count; j++)
            claimed[literal_variable(reach.at[j])] = state->values[reach.at[j]] == VALUE_UNKNOWN;
        LIST_PUSH(loners, order[i]);
    }
    int_list_sort_unique(loners);
    free(order);
}

static int32_t count_covering(const Survey *survey, const SiteList *places, int32_t cell) {
    int32_t covering = 0;
    for (int32_t i = 0; i < places->count; i++)
        covering += survey_covers(survey, places->at[i], cell);
    return covering;
}

static void keep_covering(const Survey *survey, SiteList *places, int32_t cell) {
    int32_t kept = 0;
    for (int32_t i = 0; i < places->count; i++)
        if (survey_covers(survey, places->at[i], cell))
            places->at[kept++] = places->at[i];
    places->count = kept;
}

/* The open cell that rules out the most places; NO_CELL if none rules out any. */
static int32_t best_witness(const Survey *survey, const SiteList *places) {
    int32_t best = NO_CELL;
    int32_t fewest = places->count;
    for (int32_t i = 0; i < survey->open.count; i++) {
        const int32_t covering = count_covering(survey, places, survey->open.at[i]);
        if (covering < fewest) {
            best = survey->open.at[i];
            fewest = covering;
        }
    }
    return best;
}

void survey_add_last_places(const Survey *survey, SiteList *places, SiteList *witnesses) {
    for (int32_t i = 0; i < survey->free.count; i++)
        LIST_PUSH(places, survey->free.at[i]);
    if (witnesses == NULL) {
        for (int32_t i = 0; i < survey->open.count && places->count > 0; i++)
            keep_covering(survey, places, survey->open.at[i]);
        return;
    }
    for (int32_t cell; (cell = best_witness(survey, places)) != NO_CELL;) {
        keep_covering(survey, places, cell);
        LIST_PUSH(witnesses, cell);
    }
    int_list_sort_unique(witnesses);
}

void survey_say_pieces(const Survey *survey, int32_t count, Text *out) {
    text_add_number(out, count);
    text_format(out, " %s%s", piece_singular(survey->piece), plural(count));
}

void survey_say_loners(const Survey *survey, const SiteList *loners, Text *out) {
    text_format(out, "No %s can cover %s ", piece_singular(survey->piece),
                loners->count == 2 ? "both" : "two of");
    text_add_sites(out, survey->cells, loners);
}
