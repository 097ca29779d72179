#include "solve/wording.h"

#include <string.h>

static const char *piece_of(const Subject *subject) {
    const Kind *kind = subject->puzzle->kind;
    return subject->constraint->piece != 0 ? symbol_name(kind, subject->constraint->piece)
                                           : kind->piece_name(subject->puzzle);
}

static void add_pieces(const Subject *subject, int32_t count, Text *out) {
    text_add_number(out, count);
    text_format(out, " %s%s", piece_of(subject), plural(count));
}

static void add_line(const Subject *subject, Text *out) {
    const Grid *cells = &subject->puzzle->position;
    const Span literals = model_literals(subject->model, subject->constraint);
    if (literals.count == 0) {
        text_add(out, "a line");
        return;
    }
    const int32_t first = model_cell(subject->model, literals.at[0]);
    const int32_t last = model_cell(subject->model, literals.at[literals.count - 1]);
    if (first == last)
        text_add(out, site_name(cells, first).text);
    else if (first / cells->width == last / cells->width)
        text_format(out, "row %d", first / cells->width + 1);
    else if (first % cells->width == last % cells->width)
        text_format(out, "column %s", column_name(first % cells->width).text);
    else
        text_format(out, "the diagonal %s-%s", site_name(cells, first).text,
                    site_name(cells, last).text);
}

static void add_choice(const char *choices, bool several, Text *out) {
    const size_t first_length = strcspn(choices, "|");
    if (several && choices[first_length] == '|')
        text_add(out, choices + first_length + 1);
    else
        text_add_bytes(out, choices, first_length);
}

static void add_placeholder(const Subject *subject, const char *name, Text *out) {
    const Constraint *constraint = subject->constraint;
    const Grid *cells = &subject->puzzle->position;
    if (strcmp(name, "site") == 0)
        text_add(out, site_name(cells, constraint->site).text);
    else if (strcmp(name, "cells") == 0)
        text_add_sites(out, cells, subject->cells);
    else if (strcmp(name, "count") == 0)
        text_add_number(out, subject->cells->count);
    else if (strcmp(name, "line") == 0)
        add_line(subject, out);
    else if (strcmp(name, "low") == 0)
        text_format(out, "%d", constraint->low);
    else if (strcmp(name, "high") == 0)
        text_format(out, "%d", constraint->high);
    else if (strcmp(name, "piece") == 0)
        text_add(out, piece_of(subject));
    else if (strcmp(name, "low piece") == 0)
        add_pieces(subject, constraint->low, out);
    else if (strcmp(name, "high piece") == 0)
        add_pieces(subject, constraint->high, out);
    else if (strcmp(name, "count piece") == 0)
        add_pieces(subject, subject->cells->count, out);
    else
        add_choice(name, subject->cells->count != 1, out);
}

static void capitalise(char *sentence) {
    const char after_word = sentence[strspn(sentence, "abcdefghijklmnopqrstuvwxyz")];
    if (!is_digit(after_word))
        sentence[0] = upper_case(sentence[0]);
}

void say_template(const Subject *subject, const char *sentence, Text *out) {
    const size_t start = out->length;
    Text name = {0};
    do {
        const size_t plain = strcspn(sentence, "{");
        text_add_bytes(out, sentence, plain);
        sentence += plain;
        if (*sentence == '{') {
            const size_t length = strcspn(++sentence, "}");
            text_clear(&name);
            text_add_bytes(&name, sentence, length);
            add_placeholder(subject, text_string(&name), out);
            sentence += length + (sentence[length] == '}');
        }
    } while (*sentence != '\0');
    text_free(&name);
    capitalise(out->bytes + start);
}

void say_finding(const Subject *subject, Finding finding, Text *out) {
    const char *sentence = subject->constraint->rule->says[finding];
    say_template(subject, sentence != NULL ? sentence : "The rules settle {cells}.", out);
}

void say_loop_closed(const Model *model, Literal closing, Text *out) {
    text_add(out, "If ");
    model->notation->say(model, closing, out);
    text_add(out, ", it closes a loop. So it does not.");
}

void say_loop(const Puzzle *puzzle, const Model *model, const SiteList *cells, Text *out) {
    say_template(&(Subject){puzzle, model, &(Constraint){0}, cells},
                 model->notation != NULL ? "The links at {cells} form a loop."
                                         : "The {piece}s in {cells} form a loop.",
                 out);
}
