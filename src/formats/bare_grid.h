/* A grid with no header: packed, spaced out, or saved from a spreadsheet. */
#pragma once

#include "formats/reader.h"

#define ASK_FOR_TYPE "give its type with --type"

extern const Reader BARE_GRID_READER;

/* The text of a line that reads as a title; empty if it could be a row, however faulty. */
Slice heading_in(Slice line);
