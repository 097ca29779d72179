#include "formats/trace.h"

#include "core/numbers.h"
#include "formats/json_fields.h"

#include <inttypes.h>

enum { DEEPEST_INDENT = 30 };

const char *trace_format_name(int32_t format) {
    static const char *const NAMES[] = {"text", "json", "dot", NULL};
    return NAMES[format];
}

/* A decision stands at the depth of its parent, so that its consequences hang beneath it. */
static void write_sentence(const TraceWriter *writer, const Event *event, Text *out) {
    const int32_t depth = larger(0, event->figures.depth - (event->kind == EVENT_DECISION));
    text_format(out, "%4" PRId64 " %-11s %*s%s\n", writer->steps, event_name(event->kind),
                2 * smaller(depth, DEEPEST_INDENT), "", event->sentence);
}

static void json_ending(Json *json, const SearchFigures *figures) {
    json_string(json, "status", figures->at_limit ? "limit" : outcome_name(figures->outcome));
    json_integer(json, "solutions", figures->solutions);
    json_integer(json, "nodes", figures->statistics.nodes);
    json_integer(json, "backtracks", figures->statistics.backtracks);
}

static void write_json(const TraceWriter *writer, const Event *event, Text *out) {
    const Puzzle *puzzle = writer->puzzle;
    Json json = json_new();
    json_integer(&json, "step", writer->steps);
    json_string(&json, "event", event_name(event->kind));
    json_integer(&json, "depth", event->figures.depth);
    json_string(&json, "text", event->sentence);
    json_move(&json, "moves", puzzle, event->move);
    json_cells(&json, "because", puzzle, event->because != NULL ? event->because : &(SiteList){0});
    if (event->figures.has_bound)
        json_integer(&json, "bound", event->figures.bound);
    if (event->figures.solutions > 0 && puzzle->goal.kind != GOAL_ANY)
        json_integer(&json, "value", event->figures.best);
    if (event->solution != NULL)
        json_solution(&json, puzzle, event->solution);
    if (event->kind == EVENT_END)
        json_ending(&json, &event->figures);
    json_close_object(&json);
    text_format(out, "%s\n", text_string(&json.text));
    text_free(&json.text);
}

/* Graphviz reads a backslash, a quote and an entity in a string. */
static void add_dot_string(const char *string, Text *out) {
    text_add_char(out, '"');
    for (; *string != '\0'; string++) {
        if (*string == '"' || *string == '\\')
            text_add_char(out, '\\');
        text_add_char(out, *string);
        if (*string == '&')
            text_add(out, "amp;");
    }
    text_add_char(out, '"');
}

static void open_graph(Text *out) {
    text_add(out, "digraph search {\n"
                  "  graph [ordering=out, nodesep=0.12, ranksep=0.3];\n"
                  "  node [shape=box, style=\"rounded,filled\", fillcolor=white, color=gray40,\n"
                  "        fontname=Helvetica, fontsize=11, height=0.3, width=0.3];\n"
                  "  edge [arrowhead=none, color=gray40];\n"
                  "  s0 [label=start];\n");
}

/* Decisions are the inner nodes; each conflict, bound and solution is a leaf. */
static void write_node(TraceWriter *writer, const Event *event, Text *out) {
    static const char *const FILLS[EVENT_END + 1] = {[EVENT_DECISION] = "white",
                                                     [EVENT_CONFLICT] = "mistyrose",
                                                     [EVENT_BOUND] = "moccasin",
                                                     [EVENT_SOLUTION] = "palegreen"};
    const bool decides = event->kind == EVENT_DECISION && event->figures.depth > 0;
    if (FILLS[event->kind] == NULL)
        return;
    writer->path.count = smaller(writer->path.count, event->figures.depth - decides);
    text_format(out, "  s%" PRId64 " [label=", writer->steps);
    add_dot_string(event->kind == EVENT_DECISION ? event->label : event_name(event->kind), out);
    text_format(out, ", fillcolor=%s, tooltip=", FILLS[event->kind]);
    add_dot_string(event->sentence, out);
    text_format(out, "];\n  s%" PRId64 " -> s%" PRId64 ";\n",
                writer->path.count > 0 ? writer->path.at[writer->path.count - 1] : 0,
                writer->steps);
    if (decides)
        LIST_PUSH(&writer->path, writer->steps);
}

void trace_event(TraceWriter *writer, const Event *event, Text *out) {
    if (writer->steps++ == 0 && writer->format == TRACE_DOT)
        open_graph(out);
    if (writer->format == TRACE_TEXT)
        write_sentence(writer, event, out);
    else if (writer->format == TRACE_JSON)
        write_json(writer, event, out);
    else
        write_node(writer, event, out);
}

void trace_finish(TraceWriter *writer, Text *out) {
    if (writer->format == TRACE_DOT && writer->steps > 0)
        text_add(out, "}\n");
    LIST_FREE(&writer->path);
}
