/* Finds the completions with an exact number of queens, lines first and cells last.
 *
 * Where a row without a queen crosses a column without one, only a diagonal can cover the cell.
 * Call the empty rows and columns a frame. Bishops on its crossings, none attacking another, each
 * need a diagonal of their own, and a queen brings just two; so few frames are possible, and a
 * greedy placing of bishops rules out the rest long before they are whole. fitting.h goes on from
 * those that are left. */
#pragma once

#include "kinds/queens/search/hunt.h"
#include "kinds/queens/search/lines.h"

/* An Engine for a range of one number, which leaves a row and a column empty. Its plan is the
 * Lines, no wider than high, of a board for which lines_hold_diagonals(). */
void search_frames(const void *plan, Share share, Hunter *hunter);
