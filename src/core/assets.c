#include "core/assets.h"

#include <string.h>

const Asset *asset_find(const char *path) {
    for (int32_t i = 0; i < ASSET_COUNT; i++)
        if (strcmp(ASSETS[i].path, path) == 0)
            return &ASSETS[i];
    return NULL;
}

const Asset *assets_under(const char *prefix, int32_t *count) {
    const size_t length = strlen(prefix);
    int32_t first = 0;
    while (first < ASSET_COUNT && strncmp(ASSETS[first].path, prefix, length) != 0)
        first++;
    int32_t end = first;
    while (end < ASSET_COUNT && strncmp(ASSETS[end].path, prefix, length) == 0)
        end++;
    *count = end - first;
    return &ASSETS[first];
}
