/* Fits the queens to one frame: lists each colour's diagonals apart, as the colours share none;
 * pairs up the lists by arithmetic; and has the queens seated for the few pairs that pass. */
#pragma once

#include "kinds/queens/search/diagonals.h"

enum { COLOURS = 2 };

/* The rows and columns that stay without a queen. */
typedef struct {
    uint64_t rows;
    uint64_t columns;
} Frame;

/* A queen at (r, c) stands on the diagonals s = c + r and d = c - r, and s^2 + d^2 = 2r^2 + 2c^2.
 * So the queens' rows and columns fix these sums over their diagonals. */
typedef struct {
    int32_t count[SLOPES];
    int32_t sum[SLOPES];
    int32_t squares; /* of both slopes */
} Moments;

/* One thread's. Zeroed but for the first two, it is ready. */
typedef struct {
    const Lines *lines;
    Hunter *hunter;
    DiagonalsList ways[COLOURS];
    LIST(Moments) moments; /* of the second colour's ways */
} Fitter;

/* `bishops` has the rising diagonals of bishops on the frame's open crossings, none attacking
 * another. False if that rules the frame out. */
bool colours_may_fit(const Lines *lines, Frame frame, uint64_t bishops);
/* Delivers every completion that has this frame, each with `weight`. */
void fit_frame(Fitter *fitter, Frame frame, int32_t weight);
void fitter_free(Fitter *fitter);
