/* The text of the records file (store/records.h). */
#pragma once

#include "store/records.h"

typedef enum { RECORDS_WHOLE, RECORDS_DAMAGED, RECORDS_NEWER } RecordsState;

/* Appends every line that can be read, and reports the first that cannot. */
RecordsState records_parse(const char *text, Records *records, Error *error);
void records_write(const Records *records, Text *out);
