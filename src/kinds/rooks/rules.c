/* The rules of rook placement, as a model with one variable for each open cell. */
#include "kinds/rooks/rooks.h"

#include "kinds/chess/rook_model.h"

static const Rule CLUE = {
    .name = "clue",
    .strict = true,
    .says =
        {
            [FINDING_TOO_MANY] = "The {high} at {site} has {count piece} beside it.",
            [FINDING_TOO_FEW] =
                "The {low} at {site} has too few free neighbours left to get {low piece}.",
            [FINDING_UNMET] = "The {low} at {site} needs more rooks beside it.",
            [FINDING_FULL] =
                "The {high} at {site} already has its {high piece}, so {cells} {stays|stay} empty.",
            [FINDING_NEEDS_ALL] = "The {low} at {site} has only {count} free "
                                  "{neighbour|neighbours}, so {cells} {holds|each hold} a rook.",
        },
};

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
    build_rook_model(&puzzle->board, (RookRules){&CLUE, &ATTACK, &COVER}, model);
}
