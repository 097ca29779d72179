/* The files of assets/ and puzzles/ that the Makefile compiles in, sorted by path. */
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *path; /* from the project's root: "assets/themes/dark.theme" */
    const char *text; /* NUL-terminated */
    size_t length;
} Asset;

extern const Asset ASSETS[];
extern const int32_t ASSET_COUNT;

/* NULL if there is none. */
const Asset *asset_find(const char *path);
/* The assets whose paths begin with `prefix` are adjacent: returns the first, and how many. */
const Asset *assets_under(const char *prefix, int32_t *count);
