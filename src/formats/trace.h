/* Writes the events of a search as they come, in memory that grows only with its depth. */
#pragma once

#include "solve/search.h"

typedef enum { TRACE_TEXT, TRACE_JSON, TRACE_DOT, TRACE_FORMAT_COUNT } TraceFormat;

/* Set the first two fields, and zero the rest. */
typedef struct {
    const Puzzle *puzzle;
    TraceFormat format;
    int64_t steps;
    LIST(int64_t) path; /* the step of each decision in force */
} TraceWriter;

/* "text", "json", "dot"; NULL past the last. */
const char *trace_format_name(int32_t format);
/* Appends whole lines. Steps are numbered from 1, as `watch` numbers them. */
void trace_event(TraceWriter *writer, const Event *event, Text *out);
/* Appends what closes the document, and frees the writer. */
void trace_finish(TraceWriter *writer, Text *out);
