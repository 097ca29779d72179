/* The player's notes as premises of a hint, for a kind whose Teacher has `note_bits`. */
#pragma once

#include "solve/hint/proof.h"
#include "solve/hint/target.h"

/* The target has a completion. Makes that one which agrees with the notes, and takes them as known.
 * If no completion does, it gives the step that takes notes back, and returns false. */
bool adopt_notes(ProofState *proof, Target *target, Step *mistake);
/* Reasoning starts from what the implied rules forbid outright, which a player must be told. True
 * if the notes lack some of that; then the step notes it. */
bool note_implied_ban(ProofState *proof, Step *step);
