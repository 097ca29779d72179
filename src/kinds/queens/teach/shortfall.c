#include "kinds/queens/teach/shortfall.h"

#include "kinds/queens/teach/survey.h"

static void point_at(Insight *why, const SiteList *cells) {
    for (int32_t i = 0; i < cells->count; i++)
        LIST_PUSH(&why->because, cells->at[i]);
}

static bool none_left(const Survey *survey, Insight *why) {
    why->rule = "none-left";
    if (why->worded) {
        text_format(&why->text, "No %s is left to cover ", piece_singular(survey->piece));
        text_add_sites(&why->text, survey->cells, &survey->open);
        text_add(&why->text, ".");
        point_at(why, &survey->open);
    }
    return true;
}

static bool last_falls_short(const Survey *survey, Insight *why) {
    SiteList places = {0};
    survey_add_last_places(survey, &places, why->worded ? &why->because : NULL);
    const bool short_of_it = places.count == 0;
    LIST_FREE(&places);
    why->rule = "last-piece";
    if (short_of_it && why->worded) {
        const SiteList *cells = why->because.count > 0 ? &why->because : &survey->open;
        text_format(&why->text, "The last %s has no place from which to cover %s",
                    piece_singular(survey->piece),
                    cells->count == 1   ? ""
                    : cells->count == 2 ? "both "
                                        : "all of ");
        text_add_sites(&why->text, survey->cells, cells);
        text_add(&why->text, ".");
    }
    return short_of_it;
}

static bool too_many_loners(const Survey *survey, int32_t left, Insight *why) {
    SiteList loners = {0};
    survey_add_loners(survey, &loners);
    const bool too_many = loners.count > left;
    why->rule = "far-apart";
    if (too_many && why->worded) {
        loners.count = left + 1;
        survey_say_loners(survey, &loners, &why->text);
        text_add(&why->text, ", and only ");
        survey_say_pieces(survey, left, &why->text);
        text_add(&why->text, " are left.");
        point_at(why, &loners);
    }
    LIST_FREE(&loners);
    return too_many;
}

static bool too_many_open(const Survey *survey, int32_t left, Insight *why) {
    const int32_t best = survey_best_gains(survey, left, survey->open.count);
    why->rule = "too-many-cells";
    if (best < survey->open.count && why->worded) {
        text_add(&why->text, "The ");
        survey_say_pieces(survey, left, &why->text);
        text_format(&why->text, " left cannot cover %d cells: from the best places they reach %d.",
                    survey->open.count, best);
        point_at(why, &survey->open);
    }
    return best < survey->open.count;
}

static int32_t lines_with_room(const Survey *survey, bool rows) {
    uint64_t lines = 0;
    for (int32_t i = 0; i < survey->free.count; i++) {
        const int32_t cell = survey->free.at[i];
        lines |= (uint64_t)1 << (rows ? cell / survey->cells->width : cell % survey->cells->width);
    }
    return __builtin_popcountll(lines);
}

static bool too_few_lines(const Survey *survey, int32_t wanted, bool rows, Insight *why) {
    const int32_t room = lines_with_room(survey, rows);
    why->rule = "no-room";
    if (room < wanted && why->worded) {
        text_add(&why->text, "There is no room for the ");
        survey_say_pieces(survey, wanted, &why->text);
        text_format(&why->text, " still needed: %s", room > 0 ? "only " : "");
        text_add_number(&why->text, room);
        text_format(&why->text, " %s%s a free cell.", rows ? "row" : "column",
                    room > 1 ? "s have" : " has");
        point_at(why, &survey->free);
    }
    return room < wanted;
}

static bool cannot_fit(const Survey *survey, int32_t wanted, Insight *why) {
    return (survey->piece == PIECE_QUEEN || survey->piece == PIECE_ROOK) &&
           (too_few_lines(survey, wanted, true, why) || too_few_lines(survey, wanted, false, why));
}

static bool cannot_cover(const Survey *survey, int32_t left, Insight *why) {
    if (survey->open.count == 0 || left >= survey->open.count)
        return false;
    if (left <= 1)
        return left == 1 ? last_falls_short(survey, why) : none_left(survey, why);
    return too_many_loners(survey, left, why) || too_many_open(survey, left, why);
}

bool find_shortfall(const Puzzle *puzzle, const Propagator *state, int32_t fewest, int32_t most,
                    Insight *why) {
    Survey survey = survey_new(puzzle, state);
    const bool found = cannot_fit(&survey, fewest - survey.standing, why) ||
                       cannot_cover(&survey, most - survey.standing, why);
    survey_free(&survey);
    return found;
}
