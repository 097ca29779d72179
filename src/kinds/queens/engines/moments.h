/* Completes one choice of empty rows and columns. A diagonal keeps to one colour, so each colour's
 * covers are listed apart. The moment bound then rules out nearly every pair of them, and the
 * queens are placed for the few that pass. */
#pragma once

#include "kinds/queens/engines/diagonal_cover.h"

/* The rows and columns that stay without a queen. */
typedef struct {
    uint64_t rows;
    uint64_t columns;
} EmptyLines;

/* A queen at (r, c) stands on the diagonals s = c + r and d = c - r, and s^2 + d^2 = 2r^2 + 2c^2.
 * So the queens' rows and columns fix these sums over their diagonals. */
typedef struct {
    int32_t count[SLOPES];
    int32_t sum[SLOPES];
    int32_t squares; /* of both slopes */
} Moments;

/* A shift of a choice, and the queens' moments there. The origin shifts along, so that the covers
 * keep the numbers of their diagonals. */
typedef struct {
    int32_t down;
    int32_t right;
    Moments all;
} Translation;

/* One thread's. Zeroed but for the first three, it is ready. */
typedef struct {
    const LineBoard *lines;
    TreeWorker *worker;
    /* The board is blank, and a choice stands for all its translations by even distances. */
    bool slides;
    LIST(Translation) translations;
    DiagonalCovers ways[COLOURS];
    LIST(Moments) moments; /* of the second colour's ways */
} MomentSearch;

/* `bishops` has the rising diagonals of bishops on the uncovered crossings, none attacking
 * another. False if that rules the choice out. */
bool colours_may_fit(const LineBoard *lines, EmptyLines empty, uint64_t bishops);
/* Delivers every completion that has these empty lines or, if it slides, an even shift of them. */
void complete_empty_lines(MomentSearch *search, EmptyLines empty, Images images);
void moment_search_free(MomentSearch *search);
