#include "kinds/queens/search/realm.h"

#include "kinds/chess/groups.h"
#include "kinds/queens/queens.h"

#include <string.h>

static int32_t words_for(const Grid *cells) {
    return (grid_area(cells) + WORD_BITS - 1) / WORD_BITS;
}

size_t realm_bytes(const Puzzle *puzzle) {
    const size_t words = (size_t)words_for(&puzzle->position);
    return 2 * words * words * WORD_BITS * sizeof(uint64_t);
}

static void join_group(void *context, GroupShape shape, const IntList *group) {
    (void)shape;
    Realm *realm = context;
    uint64_t members[MOST_WORDS] = {0};
    for (int32_t i = 0; i < group->count; i++)
        set_add(members, group->at[i]);
    const int32_t last = group->at[group->count - 1] / WORD_BITS;
    for (int32_t i = 0; i < group->count; i++)
        for (int32_t word = group->at[0] / WORD_BITS; word <= last; word++)
            realm->reach[group->at[i] * realm->words + word] |= members[word];
}

static ReachTable tabulate_reach(const Realm *realm) {
    const int32_t words = realm->words;
    const int32_t longest_leap = 2 * realm->position->width + 1;
    const ReachTable table = {
        .at = NEW(uint64_t, words * words * WORD_BITS),
        .words = words,
        .radius = piece_slides(realm->piece) ? words : longest_leap / WORD_BITS + 1,
    };
    for (int32_t cell = 0; cell < grid_area(realm->position); cell++)
        for (int32_t word = 0; word < words; word++)
            table.at[(cell / BLOCK_CELLS * words + word) * BLOCK_CELLS + cell % BLOCK_CELLS] =
                realm_reach(realm, cell)[word];
    return table;
}

Realm realm_new(const Puzzle *puzzle) {
    const Grid *position = &puzzle->position;
    const Popcounts *variants[POPCOUNT_VARIANTS];
    popcounts_available(variants);
    Realm realm = {.piece = queens_piece(puzzle),
                   .position = position,
                   .words = words_for(position),
                   .reach = NEW(uint64_t, grid_area(position) * words_for(position)),
                   .popcounts = variants[0]};
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        set_add(realm.reach + cell * realm.words, cell);
    visit_groups(realm.piece, position, join_group, &realm);
    realm.table = tabulate_reach(&realm);
    realm_set_position(&realm, position);
    realm.symmetries = puzzle_symmetries(puzzle);
    realm.images = NEW(int16_t, realm.symmetries.count * realm.words * WORD_BITS);
    for (int32_t s = 0; s < realm.symmetries.count; s++)
        for (int32_t cell = 0; cell < grid_area(position); cell++)
            realm.images[s * realm.words * WORD_BITS + cell] =
                (int16_t)transform_cell(realm.symmetries.at[s], position, cell);
    return realm;
}

void realm_free(Realm *realm) {
    free(realm->reach);
    free(realm->table.at);
    free(realm->images);
}

void realm_set_position(Realm *realm, const Grid *position) {
    Coverage *start = &realm->start;
    *start = (Coverage){0};
    realm->position = position;
    realm->standing = 0;
    realm->broken = false;
    realm->symmetries = (Symmetries){.at = {TRANSFORM_NONE}, .count = 1};
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        set_add(start->open, cell);
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        const char symbol = position->at[cell];
        if (symbol == SYMBOL_EMPTY) {
            set_add(start->free, cell);
        } else if (symbol != SYMBOL_MARK) {
            realm->broken |= symbol != piece_symbol(realm->piece) || !set_has(start->open, cell);
            realm->standing++;
            set_minus(start->open, start->open, realm_reach(realm, cell), realm->words);
        }
    }
    set_intersect(start->free, start->free, start->open, realm->words);
}

int32_t realm_compare_image(const Realm *realm, int32_t symmetry, const IntList *cells) {
    uint64_t own[MOST_WORDS];
    uint64_t image[MOST_WORDS];
    const size_t bytes = sizeof own[0] * (size_t)realm->words;
    memset(own, 0, bytes);
    memset(image, 0, bytes);
    for (int32_t i = 0; i < cells->count; i++) {
        set_add(own, cells->at[i]);
        set_add(image, realm_images(realm, symmetry)[cells->at[i]]);
    }
    for (int32_t word = 0; word < realm->words; word++)
        if (image[word] != own[word])
            return image[word] < own[word] ? -1 : 1;
    return 0;
}

void copy_cells(IntList *to, const IntList *from) {
    to->count = 0;
    for (int32_t i = 0; i < from->count; i++)
        LIST_PUSH(to, from->at[i]);
}

Grid realm_complete(const Realm *realm, const IntList *cells) {
    Grid solution = grid_copy(realm->position);
    grid_replace(&solution, SYMBOL_MARK, SYMBOL_EMPTY);
    for (int32_t i = 0; i < cells->count; i++)
        solution.at[cells->at[i]] = piece_symbol(realm->piece);
    return solution;
}
