/* Splits the text of a bare grid into rows of one-character fields, whatever separates them. */
#pragma once

#include "core/error.h"
#include "core/list.h"
#include "formats/slice.h"

enum { EMPTY_FIELD = ' ' };

typedef struct {
    int32_t start; /* in `fields` */
    int32_t length;
    int32_t line;
    bool after_gap; /* a blank line comes before it */
} TableRow;

typedef struct {
    Text fields;
    LIST(TableRow) rows;
    char separator; /* 0 if cells are packed or spaced out */
} Table;

/* Fills a zeroed table from the rest of `lines`. Free it even on false. */
bool table_read(Lines lines, Table *table, Error *error);
/* Refuses rows of unequal length. */
bool table_check_rows(const Table *table, Error *error);
/* How many fields a line has, judged by itself. */
int32_t table_row_length(Slice line);
void table_free(Table *table);
/* Drops the empty rows and columns that a spreadsheet leaves around a grid, but only if the grid
 * itself has no empty field and spells its blanks out. Otherwise they are part of it. */
void table_crop(Table *table);

/* One of the ways to write an empty cell. */
bool is_written_blank(char field);
