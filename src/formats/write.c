#include "formats/write.h"

#include "formats/drawing.h"
#include "formats/native.h"

#include <strings.h>

static bool write_native(const Puzzle *puzzle, const WriteOptions *options, Written *out,
                         Error *error) {
    (void)options;
    (void)error;
    native_write(puzzle, &out->text);
    return true;
}

static bool write_text(const Puzzle *puzzle, const WriteOptions *options, Written *out,
                       Error *error) {
    (void)error;
    drawing_add_board(puzzle, options->ascii, &out->text);
    return true;
}

const Format FORMATS[] = {
    {"rookery", "puzzle", "Rookery's own puzzle file", write_native},
    {"text", "txt", "a drawing in characters", write_text},
};
const int32_t FORMAT_COUNT = LENGTH(FORMATS);

const Format *format_find(const char *name) {
    for (int32_t i = 0; i < FORMAT_COUNT; i++)
        if (strcasecmp(FORMATS[i].name, name) == 0)
            return &FORMATS[i];
    return NULL;
}
