/* The table of states for dynamic programming: a hash table whose entries are a few words, a key
 * and then a value. Entries lie side by side in order of arrival, so a pass over them is the same
 * on every machine. Its memory is reserved from a Control. */
#pragma once

#include "core/bits.h"
#include "core/random.h"
#include "solve/control.h"

#include <assert.h>

typedef uint64_t Word;

typedef struct {
    Control *control;
    int32_t key_words;
    int32_t entry_words; /* the key's and the value's */
    Word *entries;
    size_t count;
    size_t room; /* in words */
    /* 0 if vacant; else an entry's number from 1, and above the mask some more of its hash. */
    uint32_t *slots;
    uint32_t mask;
    size_t slot_room;
} StateTable;

/* Functions that return false or NULL do so when memory is short, and lose no entry. A pointer to
 * an entry lasts until the next one is added. */

/* Empties the table, or starts one that is zeroed but for `control`, and keeps its memory. It grows
 * past `expected` entries as needed. If this fails, it is fit only to be reset or freed. */
bool states_reset(StateTable *table, int32_t key_words, int32_t entry_words, size_t expected);
/* Leaves it zeroed but for `control`. */
void states_free(StateTable *table);
/* Appends zeroed words to every entry, as when counts need another limb. */
bool states_widen(StateTable *table, int32_t entry_words);
/* Moves the later half of the entries to `later`. Neither can be searched until it is reset. */
bool states_halve(StateTable *table, StateTable *later);
/* Makes room for one more entry. */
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

/* The slot that holds the key, or the vacant one where it belongs. `hash` is its hash_key(). */
static inline uint32_t *states_slot(const StateTable *table, const Word *key, uint64_t hash) {
    const uint32_t mask = table->mask;
    for (uint32_t place = (uint32_t)hash & mask;; place = (place + 1) & mask) {
        const uint32_t slot = table->slots[place];
        if (slot == 0 ||
            (((slot ^ (uint32_t)hash) & ~mask) == 0 &&
             keys_equal(states_entry(table, (slot & mask) - 1), key, table->key_words)))
            return &table->slots[place];
    }
}

/* NULL if no entry has this key. */
static inline Word *states_find(const StateTable *table, const Word *key, uint64_t hash) {
    const uint32_t slot = *states_slot(table, key, hash);
    return slot == 0 ? NULL : states_entry(table, (slot & table->mask) - 1);
}

static inline bool states_are_crowded(const StateTable *table) {
    return table->count >= table->mask - table->mask / 8;
}

/* The entry with this key. If there was none, `count` goes up and the new value is zero. */
static inline Word *states_find_or_add(StateTable *table, const Word *key, uint64_t hash) {
    const int32_t key_words = table->key_words;
    uint32_t *slot = states_slot(table, key, hash);
    if (*slot != 0)
        return states_entry(table, (*slot & table->mask) - 1);
    if (states_are_crowded(table) ||
        (table->count + 1) * (size_t)table->entry_words > table->room) {
        if (!states_grow(table))
            return NULL;
        assert(table->key_words == key_words);
        slot = states_slot(table, key, hash);
    }
    Word *entry = states_entry(table, table->count++);
    *slot = ((uint32_t)hash & ~table->mask) | (uint32_t)table->count;
    for (int32_t i = 0; i < table->entry_words; i++)
        entry[i] = i < key_words ? key[i] : 0;
    return entry;
}
