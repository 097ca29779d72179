/* The rules of rook placement, as a model with one variable for each open cell. */
#include "kinds/rooks/rooks.h"

#include "kinds/chess/rook_model.h"

static const Rule ATTACK = {
    .name = "attack",
    .obvious = true,
    .says =
        {
            [FINDING_TOO_MANY] = "The rooks at {cells} attack each other.",
            [FINDING_FULL] = "The rook in {line} attacks {cells}.",
        },
};

static const Rule COVER = {
    .name = "cover",
    .says =
        {
            [FINDING_TOO_FEW] = "No place is left for a rook to cover {site}.",
            [FINDING_UNMET] = "No rook covers {site}.",
            [FINDING_NEEDS_ALL] = "Only a rook at {cells} can still cover {site}.",
        },
};

void rooks_build_model(const Puzzle *puzzle, Model *model) {
    build_rook_model(&puzzle->board, (RookRules){&ATTACK, &COVER}, model);
}
