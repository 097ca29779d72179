/* A hint in stages: where to look, why, any chain link by link, and the move. */
#include "tui/play/state.h"

#include "core/numbers.h"
#include "solve/hint.h"

typedef struct {
    Puzzle puzzle;
    bool found;
    Step step;
} Search;

static void run_search(void *data, Control *control) {
    Search *search = data;
    search->found = find_hint(&search->puzzle, control, &search->step);
}

static void free_search(void *data) {
    Search *search = data;
    puzzle_free(&search->puzzle);
    step_free(&search->step);
    free(search);
}

static int32_t count_links(const StepList *chain) {
    int32_t links = chain->count;
    for (int32_t i = 0; i < chain->count; i++)
        links += count_links(&chain->at[i].chain);
    return links;
}

typedef struct {
    const Step *step;
    int32_t depth;
    bool last; /* of its chain */
} Link;

/* A nested chain comes before the link that it proves. Applies the moves in force at that link to
 * `position`, unless that is NULL. */
static Link find_link(const StepList *chain, int32_t index, Grid *position) {
    for (int32_t i = 0;; i++) {
        const Step *step = &chain->at[i];
        const int32_t nested = count_links(&step->chain);
        if (index < nested) {
            Link link = find_link(&step->chain, index, position);
            link.depth++;
            return link;
        }
        if (position != NULL)
            move_apply(&step->move, position);
        if (index == nested)
            return (Link){.step = step, .last = i == chain->count - 1};
        index -= nested + 1;
    }
}

static void show(Play *play, HintStage stage, int32_t link) {
    Hint *hint = &play->hint;
    hint->stage = stage;
    hint->link = link;
    const Step *step =
        stage == HINT_CHAIN ? find_link(&hint->step.chain, link, NULL).step : &hint->step;
    play_reveal(play, step->focus.count > 0 ? &step->focus : &step->because);
    play_redraw(play);
}

static void take_hint(void *self, void *data) {
    Play *play = self;
    Search *search = data;
    if (search->found) {
        play->hint.step = search->step;
        search->step = (Step){0};
        play->game.hints += play->hint.step.kind != STEP_DONE;
        show(play, play->hint.step.where != NULL ? HINT_WHERE : HINT_WHY, 0);
        for (int32_t ahead = play->hint.ahead; ahead > 0; ahead--)
            hint_advance(play);
    } else {
        app_say(play->app, PAINT_WARNING, "The solver stopped before it found a hint.");
    }
    free_search(search);
}

void hint_dismiss(Play *play) {
    step_free(&play->hint.step);
    play->hint = (Hint){0};
    play_redraw(play);
}

static void search(Play *play) {
    play_put_away(play);
    Search *search = NEW(Search, 1);
    search->puzzle = puzzle_copy(&play->game.puzzle);
    errand_start(play, ERRAND_HINT, (Job){run_search, free_search, search}, take_hint);
}

/* The step outlives the move, so that its reason can still be read. */
void hint_make_move(Play *play) {
    Step step = play->hint.step;
    play->hint = (Hint){0};
    Move move = move_copy(&step.move);
    const bool moves = move.count > 0;
    play_move(play, &move);
    play->hint = (Hint){.stage = HINT_MADE, .step = step};
    if (!moves || play->result == RESULT_WON)
        hint_dismiss(play);
}

bool hint_has_chain(const Play *play) {
    const Hint *hint = &play->hint;
    return (hint->stage == HINT_WHY || hint->stage == HINT_CHAIN) && hint->step.chain.count > 0;
}

bool hint_move_is_next(const Play *play) {
    const Hint *hint = &play->hint;
    if (hint->stage == HINT_CHAIN)
        return hint->link + 1 == count_links(&hint->step.chain);
    return hint->stage == HINT_WHY &&
           (hint->step.kind != STEP_SUPPOSITION || !hint_has_chain(play));
}

void hint_turn(Play *play, int32_t step) {
    const Hint *hint = &play->hint;
    const int32_t link = (hint->stage == HINT_CHAIN ? hint->link : -1) + step;
    show(play, link < 0 ? HINT_WHY : HINT_CHAIN,
         clamp(link, 0, count_links(&hint->step.chain) - 1));
}

void hint_advance(Play *play) {
    if (errand_is(play, ERRAND_HINT))
        play->hint.ahead += !errand_is_slow(play);
    else if (hint_move_is_next(play))
        hint_make_move(play);
    else if (hint_has_chain(play))
        hint_turn(play, 1);
    else if (play->hint.stage == HINT_WHERE)
        show(play, HINT_WHY, 0);
    else
        search(play);
}

static Role role_of(const Step *step) {
    return step->kind == STEP_MISTAKE ? ROLE_ERROR : ROLE_HINT;
}

static void light_move(Scene *scene, const Step *step) {
    for (int32_t i = 0; i < step->move.count; i++)
        scene->spots[step->move.at[i].cell].roles |= role_of(step);
}

static Scene chain_scene(const Play *play, int32_t tool) {
    const Grid *own = &play->game.puzzle.position;
    Puzzle supposed = puzzle_copy(&play->game.puzzle);
    const Link link = find_link(&play->hint.step.chain, play->hint.link, &supposed.position);
    Scene scene = scene_new(&supposed, tool);
    for (int32_t cell = 0; cell < grid_area(own); cell++)
        if (supposed.position.at[cell] != own->at[cell])
            scene.spots[cell].roles |= ROLE_SUPPOSED;
    const bool fails = link.last && (link.depth > 0 || play->hint.step.kind != STEP_DEDUCTION);
    scene_add_role(&scene, &link.step->because, fails ? ROLE_ERROR : ROLE_EVIDENCE);
    light_move(&scene, link.step);
    puzzle_free(&supposed);
    return scene;
}

Scene hint_scene(const Play *play, int32_t tool) {
    const Hint *hint = &play->hint;
    if (hint->stage == HINT_CHAIN)
        return chain_scene(play, tool);
    Scene scene = scene_new(&play->game.puzzle, tool);
    if (hint->stage == HINT_WHERE) {
        scene_add_role(&scene, &hint->step.focus, ROLE_HINT);
    } else {
        scene_add_role(&scene, &hint->step.because, ROLE_EVIDENCE);
        light_move(&scene, &hint->step);
    }
    return scene;
}

void hint_describe(const Play *play, Panel *panel) {
    const Hint *hint = &play->hint;
    const Step *step = &hint->step;
    if (hint->stage == HINT_CHAIN) {
        const Link link = find_link(&step->chain, hint->link, NULL);
        panel_heading(panel, "Step %d of %d%s", hint->link + 1, count_links(&step->chain),
                      link.depth > 0 ? ", nested" : "");
        if (hint->link > 0 && step->kind == STEP_SUPPOSITION)
            panel_text(panel, PAINT_FAINT, "%s", step->chain.at[0].text);
        panel_text(panel, PAINT_TEXT, "%s", link.step->text);
    } else if (hint->stage == HINT_WHERE) {
        panel_heading(panel, "Hint: where");
        panel_text(panel, PAINT_TEXT, "%s", step->where);
    } else {
        const char *stage = hint->stage == HINT_MADE     ? "Hint: played"
                            : step->kind == STEP_MISTAKE ? "Hint: a mistake"
                                                         : "Hint: why";
        panel_heading(panel, "%s", stage);
        panel_text(panel, PAINT_TEXT, "%s", step->text);
    }
}
