#include "tui/play/next_puzzle.h"

#include "formats/library.h"

bool find_next_puzzle(const Records *records, const Puzzle *present, Puzzle *next) {
    const uint64_t fingerprint = puzzle_fingerprint(present);
    bool passed = false;
    bool settled = false;
    *next = (Puzzle){0};
    for (int32_t index = 0; index < library_size() && !settled; index++) {
        Puzzle puzzle;
        Error error;
        if (!library_open(index, &puzzle, &error))
            continue;
        const Record *record = records_find(records, &puzzle);
        const bool same = puzzle_fingerprint(&puzzle) == fingerprint;
        const bool open = puzzle.kind == present->kind && !same &&
                          (record == NULL || record->merit != MERIT_SOLVED);
        if (open && (passed || next->kind == NULL)) {
            puzzle_free(next);
            *next = puzzle_copy(&puzzle);
            settled = passed;
        }
        passed |= same;
        puzzle_free(&puzzle);
    }
    return next->kind != NULL;
}
