#include "core/assets.h"

#include "core/text.h"

const Asset *asset_find(const char *path) {
    for (int32_t i = 0; i < ASSET_COUNT; i++)
        if (strcmp(ASSETS[i].path, path) == 0)
            return &ASSETS[i];
    return NULL;
}

const Asset *assets_under(const char *prefix, int32_t *count) {
    int32_t first = 0;
    while (first < ASSET_COUNT && !starts_with(ASSETS[first].path, prefix))
        first++;
    *count = 0;
    while (first + *count < ASSET_COUNT && starts_with(ASSETS[first + *count].path, prefix))
        ++*count;
    return &ASSETS[first];
}
