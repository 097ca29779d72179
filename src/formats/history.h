/* The keys that make a .puzzle file a saved game:
 *
 *     time: 83.250            seconds
 *     hints: 2
 *     checks: 1
 *     helped: yes
 *     pencil: c4=R d1=x
 *     notes: b2=05            a byte in hexadecimal, whose meaning is the kind's
 *     checkpoints: 0 2        numbers of moves
 *     history:                a move a row; a change is a cell, then its symbols before and after
 *     a1=.R
 *     c4~.R d1~.x             '~' changes a pencil mark
 *     b2^0105                 '^' changes a note
 *     played: 2               the moves after these can be redone
 *
 * `played` is written last, so that a file cut short does not pass for a whole one. */
#pragma once

#include "core/game.h"
#include "formats/document.h"

/* Marks these keys as understood. */
void history_take(Document *document);
/* The game holds its position already. Refuses moves that do not lead to and from it. */
bool history_read(Document *document, Game *game, Error *error);
void history_write(const Game *game, Text *out);
