/* The states of one layer of a sweep: entries of a few words, found by their first words. */
#pragma once

#include "core/random.h"
#include "solve/control.h"

typedef uint64_t Word;

enum { WORD_BITS = 64 };

/* Zeroed but for `control`, it is empty. Its memory is reserved, and kept between uses. */
typedef struct {
    Control *control;
    int32_t key_words;
    int32_t entry_words;
    Word *entries; /* in the order they were added */
    size_t count;
    size_t room; /* in words */
    /* 0 if vacant; else an entry's number from 1, and above the mask some more of its hash. */
    uint32_t *slots;
    uint32_t mask;
    size_t slot_room;
} StateTable;

/* Empties it, for at most `most` entries of this shape. False if memory is short. */
bool states_reset(StateTable *table, int32_t key_words, int32_t entry_words, size_t most);
void states_free(StateTable *table);
/* Moves the later half of the entries to an empty table. Neither can be searched until it is reset.
 * False if memory is short. */
bool states_halve(StateTable *table, StateTable *later);
/* Makes room for one more entry. False if memory is short. */
bool states_grow(StateTable *table);

static inline Word *states_entry(const StateTable *table, size_t index) {
    return table->entries + index * (size_t)table->entry_words;
}

static inline uint64_t hash_key(const Word *key, int32_t words) {
    uint64_t hash = key[0];
    for (int32_t i = 1; i < words; i++)
        hash = (hash ^ hash >> 29) * 0x9E3779B97F4A7C15U + key[i];
    return scramble(hash);
}

static inline bool keys_equal(const Word *a, const Word *b, int32_t words) {
    for (int32_t i = 0; i < words; i++)
        if (a[i] != b[i])
            return false;
    return true;
}

/* The entry with this key. If there was none, the count goes up and the rest of the new entry is
 * the caller's to fill. NULL if memory is short. */
static inline Word *states_find_or_add(StateTable *table, const Word *key, uint64_t hash) {
    const uint32_t mask = table->mask;
    const uint32_t tag = (uint32_t)hash & ~mask;
    uint32_t place = (uint32_t)hash & mask;
    for (; table->slots[place] != 0; place = (place + 1) & mask) {
        if ((table->slots[place] & ~mask) != tag)
            continue;
        Word *entry = states_entry(table, (table->slots[place] & mask) - 1);
        if (keys_equal(entry, key, table->key_words))
            return entry;
    }
    const bool full = (table->count + 1) * (size_t)table->entry_words > table->room;
    if (table->count >= mask || (full && !states_grow(table)))
        return NULL;
    Word *entry = states_entry(table, table->count++);
    table->slots[place] = tag | (uint32_t)table->count;
    for (int32_t i = 0; i < table->key_words; i++)
        entry[i] = key[i];
    return entry;
}
