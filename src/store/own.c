#include "store/own.h"

#include "core/system.h"
#include "formats/decode.h"
#include "formats/native.h"
#include "store/files.h"
#include "store/folders.h"

#include <string.h>
#include <unistd.h>

enum { LONGEST_STEM = 60 };

/* "first-light" for "First light!". Letters of other scripts are kept as they are. */
static void add_file_stem(const Puzzle *puzzle, Text *out) {
    const size_t start = out->length;
    bool parted = false;
    for (Slice rest = slice_of(puzzle->title);
         rest.length > 0 && out->length < start + LONGEST_STEM;) {
        const Slice character = slice_character(&rest);
        const char first = lower_case(character.at[0]);
        const bool kept = character.length > 1 || is_letter_or_digit(first);
        if (kept)
            text_format(out, "%s%c%.*s", parted ? "-" : "", first, character.length - 1,
                        character.at + 1);
        parted = !kept && out->length > start;
    }
    if (out->length == start)
        text_format(out, "%s-%dx%d", puzzle->kind->name, puzzle->position.width,
                    puzzle->position.height);
}

bool own_puzzle_path(const Puzzle *puzzle, Text *path, Error *error) {
    Text stem = {0};
    const bool ready = folder_prepare(FOLDER_PUZZLES, "", &stem, error);
    if (ready) {
        add_file_stem(puzzle, &stem);
        file_unused_name(text_string(&stem), "puzzle", path);
    }
    text_free(&stem);
    return ready;
}

static void add_old_comments(const char *path, Text *out) {
    Text old = {0};
    if (path_type(path) == PATH_FILE && decode_file(path, &old, &(Error){0}) &&
        document_recognise(text_slice(&old)))
        document_add_comments(text_slice(&old), out);
    text_free(&old);
}

bool puzzle_file_save(const char *path, const Puzzle *puzzle, Error *error) {
    Text fresh = {0};
    native_write(puzzle, &fresh);
    Slice keys = text_slice(&fresh);
    const Slice header = slice_cut(&keys, '\n');
    Text text = text_of("%.*s\n", header.length, header.at);
    add_old_comments(path, &text);
    text_add(&text, keys.at);
    const bool saved = file_replace(path, &text, error);
    text_free(&fresh);
    text_free(&text);
    return saved;
}

static bool is_same_collection(const char *kept, const char *target, const Text *text) {
    Text old = {0};
    Error unwanted;
    char *old_target = realpath(kept, NULL);
    const bool same = target != NULL ? old_target != NULL && strcmp(old_target, target) == 0
                                     : decode_file(kept, &old, &unwanted) &&
                                           strcmp(text_string(&old), text_string(text)) == 0;
    free(old_target);
    text_free(&old);
    return same;
}

bool own_collection_keep(const char *path, const Text *text, Text *kept, Error *error) {
    char *target = path != NULL ? realpath(path, NULL) : NULL;
    const char *name = target != NULL ? strrchr(target, '/') + 1 : "pasted.txt";
    name += strspn(name, ".");
    const char *dot = strrchr(name, '.');
    Text stem = {0};
    bool ready = folder_prepare(FOLDER_PUZZLES, "", &stem, error);
    text_add_bytes(&stem, name, dot != NULL ? (size_t)(dot - name) : strlen(name));
    for (int32_t copy = 1; ready; copy++) {
        file_copy_name(stem.bytes, copy, dot != NULL ? dot + 1 : "txt", kept);
        if (!file_exists(kept->bytes) || is_same_collection(kept->bytes, target, text))
            break;
    }
    if (ready && !file_exists(kept->bytes))
        ready = target == NULL
                    ? file_replace(kept->bytes, text, error)
                    : symlink(target, kept->bytes) == 0 || path_failed("write", kept->bytes, error);
    free(target);
    text_free(&stem);
    return ready;
}
