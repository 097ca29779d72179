/* The syntax of a .puzzle file: "rookery 1", then `key: value` lines, each of which may be followed
 * by rows. A line that begins with ';' is a comment. */
#pragma once

#include "core/error.h"
#include "formats/slice.h"

enum { FORMAT_VERSION = 1, MOST_KEYS = 40 };

typedef struct {
    Slice key;
    Slice body; /* from after the colon to the next key */
    int32_t line;
    bool taken;
} Entry;

typedef struct {
    Entry at[MOST_KEYS];
    int32_t count;
} Document;

bool document_recognise(Slice text);
/* Where the next header begins. */
const char *document_end(Slice text);
/* The document points into the text. */
bool document_parse(Slice text, Document *document, Error *error);
/* Finds a key and marks it as understood; NULL if it is absent. */
const Entry *document_take(Document *document, const char *key);

/* Appends the lines that are comments. */
void document_add_comments(Slice text, Text *out);

/* For entry_next_row(). The first row may stand on the key's own line. */
Lines entry_rows(const Entry *entry);
/* Leaves out comments, also at the end of a row. */
bool entry_next_row(Lines *rows, Slice *row);
/* All rows, joined by spaces, and out of their quotation marks. The caller frees it. */
char *entry_value(const Entry *entry);
