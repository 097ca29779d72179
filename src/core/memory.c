#include "core/memory.h"

#include "core/fatal.h"

#include <string.h>

static void *insist(void *block) {
    if (block == NULL)
        fatal_out_of_memory();
    return block;
}

void *allocate(size_t count, size_t size) {
    return insist(calloc(count > 0 ? count : 1, size));
}

void *reallocate(void *block, size_t count, size_t size) {
    if (count > SIZE_MAX / size)
        return insist(NULL);
    return insist(realloc(block, count > 0 ? count * size : 1));
}

void *duplicate(const void *block, size_t count, size_t size) {
    void *copy = reallocate(NULL, count, size);
    if (count > 0)
        memcpy(copy, block, count * size);
    return copy;
}

char *duplicate_string(const char *string) {
    return duplicate(string, strlen(string) + 1, 1);
}

int32_t *filled_ints(int32_t count, int32_t value) {
    int32_t *numbers = NEW(int32_t, count);
    for (int32_t i = 0; i < count; i++)
        numbers[i] = value;
    return numbers;
}
