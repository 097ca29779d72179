#include "solve/count/table.h"

#include "core/memory.h"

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

bool states_reset(StateTable *table, int32_t key_words, int32_t entry_words, size_t most) {
    size_t slots = FEWEST_SLOTS;
    while (slots < most + most / 4)
        slots *= 2;
    table->key_words = key_words;
    table->entry_words = entry_words;
    table->count = 0;
    table->mask = (uint32_t)(slots - 1);
    if (slots <= table->slot_room) {
        memset(table->slots, 0, slots * sizeof(uint32_t));
        return true;
    }
    drop_slots(table);
    if (slots > UINT32_MAX || !control_reserve(table->control, slots * sizeof(uint32_t)))
        return false;
    table->slots = NEW(uint32_t, slots);
    table->slot_room = slots;
    return true;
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

bool states_grow(StateTable *table) {
    const size_t entries = table->count + table->count / 4 + FEWEST_ENTRIES;
    return resize_entries(table, entries * (size_t)table->entry_words);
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
