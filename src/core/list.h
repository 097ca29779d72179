/* Growable arrays. A zeroed list is empty and ready for use. */
#pragma once

#include "core/memory.h"

#include <stdbool.h>
#include <stdint.h>

// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses
#define LIST(type)        \
    struct {              \
        type *at;         \
        int32_t count;    \
        int32_t capacity; \
    }
// NOLINTEND(bugprone-macro-parentheses)

/* Evaluates `list` more than once; the item must not read the list it is pushed to. */
#define LIST_PUSH(list, ...)                                                   \
    ((list)->at = list_make_room((list)->at, (list)->count, &(list)->capacity, \
                                 sizeof(__typeof__(*(list)->at))),             \
     (list)->at[(list)->count++] = (__VA_ARGS__))

/* A new list of the same type, whose items are copied as they are. */
#define LIST_COPY(list)                                                                \
    ((__typeof__(*(list))){                                                            \
        duplicate((list)->at, (size_t)(list)->count, sizeof(__typeof__(*(list)->at))), \
        (list)->count, (list)->count})

#define LIST_FREE(list) (free((list)->at), (list)->at = NULL, (list)->count = (list)->capacity = 0)

typedef LIST(int32_t) IntList;

void *list_grow(void *items, int32_t *capacity, size_t size) __attribute__((returns_nonnull));

static inline void *list_make_room(void *items, int32_t count, int32_t *capacity, size_t size) {
    return items != NULL && count < *capacity ? items : list_grow(items, capacity, size);
}

/* `more` is another list. */
void int_list_append(IntList *list, const IntList *more);
bool int_list_has(const IntList *list, int32_t item);
/* Sorts ascending and drops repeats. */
void int_list_sort_unique(IntList *list);
