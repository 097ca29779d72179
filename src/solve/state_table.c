#include "solve/state_table.h"

#include "core/memory.h"

#include <assert.h>
#include <string.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

enum { FEWEST_SLOTS = 16, FEWEST_ENTRIES = 16, LARGE_BLOCK = 1 << 19 };

/* glibc keeps freed blocks for later, and they would count against the memory limit unreserved. */
static void return_to_system(size_t freed) {
#ifdef __GLIBC__
    if (freed >= LARGE_BLOCK)
        malloc_trim(0);
#else
    (void)freed;
#endif
}

static bool resize_entries(StateTable *table, size_t room) {
    if (room < table->room)
        control_release(table->control, (table->room - room) * sizeof(Word));
    else if (!control_reserve(table->control, (room - table->room) * sizeof(Word)))
        return false;
    table->entries = reallocate(table->entries, room, sizeof(Word));
    return_to_system(table->room * sizeof(Word));
    table->room = room;
    return true;
}

static void drop_slots(StateTable *table) {
    control_release(table->control, table->slot_room * sizeof(uint32_t));
    free(table->slots);
    return_to_system(table->slot_room * sizeof(uint32_t));
    table->slots = NULL;
    table->slot_room = 0;
}

static bool replace_slots(StateTable *table, size_t slots) {
    if (slots > UINT32_MAX || !control_reserve(table->control, slots * sizeof(uint32_t)))
        return false;
    drop_slots(table);
    table->slots = NEW(uint32_t, slots);
    table->slot_room = slots;
    return true;
}

static bool clear_slots(StateTable *table, size_t slots) {
    if (slots <= table->slot_room)
        memset(table->slots, 0, slots * sizeof(uint32_t));
    else if (!replace_slots(table, slots))
        return false;
    table->mask = (uint32_t)(slots - 1);
    return true;
}

bool states_reset(StateTable *table, int32_t key_words, int32_t entry_words, size_t expected) {
    assert(key_words > 0 && entry_words >= key_words);
    size_t slots = FEWEST_SLOTS;
    while (slots < expected + expected / 4)
        slots *= 2;
    table->key_words = key_words;
    table->entry_words = entry_words;
    table->count = 0;
    if (slots > table->slot_room)
        drop_slots(table);
    return clear_slots(table, slots);
}

void states_free(StateTable *table) {
    if (table->slots == NULL && table->entries == NULL)
        return;
    drop_slots(table);
    control_release(table->control, table->room * sizeof(Word));
    free(table->entries);
    return_to_system(table->room * sizeof(Word));
    *table = (StateTable){.control = table->control};
}

static bool double_slots(StateTable *table) {
    if (!clear_slots(table, 2 * ((size_t)table->mask + 1)))
        return false;
    for (size_t i = 0; i < table->count; i++) {
        const Word *key = states_entry(table, i);
        const uint64_t hash = hash_key(key, table->key_words);
        *states_slot(table, key, hash) = ((uint32_t)hash & ~table->mask) | (uint32_t)(i + 1);
    }
    return true;
}

bool states_grow(StateTable *table) {
    const size_t words = (size_t)table->entry_words;
    return (!states_are_crowded(table) || double_slots(table)) &&
           ((table->count + 1) * words <= table->room ||
            resize_entries(table, (table->count + table->count / 4 + FEWEST_ENTRIES) * words));
}

bool states_widen(StateTable *table, int32_t entry_words) {
    assert(entry_words >= table->entry_words);
    const size_t before = (size_t)table->entry_words;
    const size_t after = (size_t)entry_words;
    if (table->count * after > table->room && !resize_entries(table, table->count * after))
        return false;
    for (size_t i = table->count; i-- > 0;) {
        memmove(table->entries + i * after, table->entries + i * before, before * sizeof(Word));
        memset(table->entries + i * after + before, 0, (after - before) * sizeof(Word));
    }
    table->entry_words = entry_words;
    return true;
}

bool states_halve(StateTable *table, StateTable *later) {
    const size_t entry_words = (size_t)table->entry_words;
    drop_slots(table);
    *later = (StateTable){.control = table->control,
                          .key_words = table->key_words,
                          .entry_words = table->entry_words};
    if (!resize_entries(later, table->count / 2 * entry_words))
        return false;
    later->count = table->count / 2;
    table->count -= later->count;
    if (later->count > 0)
        memcpy(later->entries, states_entry(table, table->count), later->room * sizeof(Word));
    return resize_entries(table, table->count * entry_words);
}
