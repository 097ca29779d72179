#include "core/list.h"

#include "core/fatal.h"

enum { FIRST_CAPACITY = 8 };

void *list_grow(void *items, int32_t *capacity, size_t size) {
    if (*capacity > INT32_MAX / 2)
        fatal_out_of_memory();
    *capacity = *capacity > 0 ? 2 * *capacity : FIRST_CAPACITY;
    return reallocate(items, (size_t)*capacity, size);
}

void int_list_append(IntList *list, const IntList *more) {
    for (int32_t i = 0; i < more->count; i++)
        LIST_PUSH(list, more->at[i]);
}

bool int_list_has(const IntList *list, int32_t item) {
    for (int32_t i = 0; i < list->count; i++)
        if (list->at[i] == item)
            return true;
    return false;
}

static int compare_ints(const void *left, const void *right) {
    const int32_t a = *(const int32_t *)left;
    const int32_t b = *(const int32_t *)right;
    return (a > b) - (a < b);
}

void int_list_sort_unique(IntList *list) {
    if (list->count < 2)
        return;
    qsort(list->at, (size_t)list->count, sizeof(int32_t), compare_ints);
    int32_t kept = 1;
    for (int32_t i = 1; i < list->count; i++)
        if (list->at[i] != list->at[kept - 1])
            list->at[kept++] = list->at[i];
    list->count = kept;
}
