/* Game IDs of Simon Tatham's Light Up and Slant, "4x3:aBd4e", alone or in a web link. */
#pragma once

#include "formats/reader.h"

/* Reads the two halves of an ID. `kind` is NULL if they must tell it themselves. */
bool tatham_read_id(Slice parameters, Slice description, const Kind *kind, Game *game,
                    Error *error);
/* By the name of the game, or of its web page. */
const Kind *tatham_find_game(Slice name, Error *error);
