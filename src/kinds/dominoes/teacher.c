#include "kinds/dominoes/board/explainer.h"
#include "kinds/dominoes/board/patterns.h"
#include "kinds/dominoes/board/wording.h"
#include "kinds/dominoes/hint/explainer.h"
#include "kinds/dominoes/jobs.h"

static const Explainer *explainer_for(const Puzzle *puzzle) {
    return has_board_model(puzzle) ? &BOARD_EXPLAINER : &CHAIN_EXPLAINER;
}

const Teacher DOMINOES_TEACHER = {.patterns = CHAIN_PATTERNS,
                                  .pattern_count = CHAIN_PATTERN_COUNT,
                                  .word = dominoes_word,
                                  .explainer_for = explainer_for};
