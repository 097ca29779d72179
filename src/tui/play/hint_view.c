#include "tui/play/hint_view.h"

#include "core/numbers.h"

#include <assert.h>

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
} ChainLink;

/* A nested chain comes before the link that it proves. Applies the moves in force at that link to
 * `puzzle`, unless that is NULL. */
static ChainLink find_link(const StepList *chain, int32_t index, Puzzle *puzzle) {
    for (int32_t i = 0;; i++) {
        const Step *step = &chain->at[i];
        const int32_t nested = count_links(&step->chain);
        if (index < nested) {
            ChainLink link = find_link(&step->chain, index, puzzle);
            link.depth++;
            return link;
        }
        if (puzzle != NULL)
            move_apply_all(&step->move, puzzle);
        if (index == nested)
            return (ChainLink){.step = step, .last = i == chain->count - 1};
        index -= nested + 1;
    }
}

void hint_close(HintView *hint) {
    step_free(&hint->step);
    *hint = (HintView){0};
}

/* What is on show: a link of the chain, or else the step itself. */
static ChainLink link_shown(const HintView *hint) {
    return hint->stage == HINT_CHAIN ? find_link(&hint->step.chain, hint->link, NULL)
                                     : (ChainLink){.step = &hint->step};
}

const Step *hint_shown(const HintView *hint) {
    return link_shown(hint).step;
}

bool step_strikes_out(const Step *step) {
    return step->excludes.count > 0 && step->move.count > 0 &&
           step->move.at[0].layer == LAYER_NOTES;
}

bool hint_has_chain(const HintView *hint) {
    return (hint->stage == HINT_WHY || hint->stage == HINT_CHAIN) && hint->step.chain.count > 0;
}

bool hint_move_is_next(const HintView *hint) {
    if (hint->stage == HINT_CHAIN)
        return hint->link + 1 == count_links(&hint->step.chain);
    return hint->stage == HINT_WHY &&
           (hint->step.kind != STEP_SUPPOSITION || !hint_has_chain(hint));
}

void hint_turn(HintView *hint, int32_t step) {
    assert(hint->stage == HINT_WHERE || hint_has_chain(hint));
    const int32_t link = (hint->stage == HINT_CHAIN ? hint->link : -1) + step;
    hint->stage = link < 0 || hint->stage == HINT_WHERE ? HINT_WHY : HINT_CHAIN;
    hint->link = clamp(link, 0, count_links(&hint->step.chain) - 1);
}

Puzzle hint_supposed(const HintView *hint, const Puzzle *puzzle) {
    assert(hint->stage == HINT_CHAIN);
    Puzzle supposed = puzzle_copy(puzzle);
    find_link(&hint->step.chain, hint->link, &supposed);
    return supposed;
}

static void light_move(const Step *step, const Kind *kind, Scene *scene) {
    for (int32_t i = 0; i < step->move.count; i++) {
        const Change *change = &step->move.at[i];
        const bool empties =
            change->layer == LAYER_NOTES ? step->excludes.count > 0 : change->after == SYMBOL_MARK;
        scene->spots[change->cell].roles |= step->kind == STEP_MISTAKE ? ROLE_ERROR
                                            : empties                  ? ROLE_HINT_EMPTY
                                                                       : ROLE_HINT;
    }
    for (int32_t i = 0; step_strikes_out(step) && i < step->excludes.count; i++) {
        const Change *excluded = &step->excludes.at[i];
        const Figure figure = kind_symbol(kind, excluded->after)->figure;
        if (figure >= FIGURE_QUEEN && figure <= FIGURE_KING)
            scene->spots[excluded->cell].struck |= (uint8_t)(1 << (figure - FIGURE_QUEEN));
    }
}

void hint_paint(const HintView *hint, const Kind *kind, Scene *scene) {
    if (hint->stage == HINT_WHERE) {
        scene_add_role(scene, &hint->step.focus, ROLE_HINT);
        return;
    }
    const ChainLink link = link_shown(hint);
    const bool fails = link.last && (link.depth > 0 || hint->step.kind != STEP_DEDUCTION);
    scene_add_role(scene, &link.step->because, fails ? ROLE_ERROR : ROLE_EVIDENCE);
    light_move(link.step, kind, scene);
}

void hint_describe(const HintView *hint, Panel *panel) {
    const Step *step = &hint->step;
    if (hint->stage == HINT_CHAIN) {
        const ChainLink link = link_shown(hint);
        panel_heading(panel, "Step %d of %d%s", hint->link + 1, count_links(&step->chain),
                      link.depth > 0 ? ", nested" : "");
        if (hint->link > 0 && step->kind == STEP_SUPPOSITION)
            panel_paragraph(panel, PAINT_FAINT, step->chain.at[0].text);
        panel_paragraph(panel, PAINT_TEXT, link.step->text);
    } else if (hint->stage == HINT_WHERE) {
        panel_heading(panel, "Hint: where");
        panel_paragraph(panel, PAINT_TEXT, step->where);
    } else {
        panel_heading(panel, hint->stage == HINT_MADE     ? "Hint: played"
                             : step->kind == STEP_MISTAKE ? "Hint: a mistake"
                                                          : "Hint: why");
        panel_paragraph(panel, PAINT_TEXT, step->text);
    }
}
