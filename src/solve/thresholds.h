/* What chooses among the engines that read the model. Times are on one core. A DP's cost is the
 * estimate of its states, each of which takes a tick or two. */
#pragma once

enum {
    /* The DP then takes 20 ms at most; branch and bound takes as long on 300 cells of rooks. */
    QUICK_DP_COST = 1 << 18,
    /* Branch and bound goes first, for one tick in so many of the DP's cost. It wins by far where
     * lines are long: the fewest rooks on 22x25 with 7% walls take 0.06 s, against minutes. The DP
     * wins where they are short: 40x40 with 30% walls takes 0.9 s, against over 3 s. */
    DP_COST_PER_LP_TICK = 8,
    /* Listing cannot change its mind, so it leaves the DP only where that would take seconds. */
    SLOW_DP_COST = 1 << 25,
    /* Cubes repeat work: each half of the fewest knights on 14x14 takes 2.5 s, the whole 1.8 s. */
    MOST_PARTS_WITHOUT_CUBES = 4,
    /* A tableau of so many variables, as of a 64x64 board, takes 70 MB. */
    MOST_LP_VARIABLES = 4400,

    /* The DP over column classes takes a few milliseconds for so many states. */
    BRIEF_COLUMN_COST = 1 << 17,
    /* Past the cube of the cells over this, branch and bound finds the fewest rooks sooner: 0.05 s
     * against 0.6 s on 21x15 with 4% walls. */
    CUBED_CELLS_PER_COLUMN_COST = 100,
    /* Backtracking lists so many solutions of an open board in a tenth of a second. */
    FEW_OPEN_SOLUTIONS = 100000,

    /* So few solutions of a component are found sooner than the DP counts them. */
    FEW_SOLUTIONS = 32,
    /* At a microsecond each, 2^this solutions take twelve days to visit. */
    MOST_BITS_TO_VISIT = 40,
    /* Past so many symmetry classes from a kind's own listing, Burnside's lemma is used. */
    MOST_CLASSES_TO_LIST = 25000,

    /* Past this, backtracking goes in reading order and jumps back, where it would look for the
     * tightest constraint: loose slant on 256x256 takes 0.12 s, against 1.2 s. */
    MOST_CONSTRAINTS_TO_SCAN = 2000,
    /* Pairs and totalizers propagate best, but grow with the square of their inputs. Open rooks on
     * 160x160 take 430 MB as pairs, against 58; 600 kings on 60x60 take 495,000 clauses as a
     * totalizer, against 132,000 as a sorting network. */
    LONGEST_PAIRWISE = 160,
    LARGEST_TOTALIZER = 32 * 32,
};
