#include "tui/app/action.h"

#include <string.h>

const Action *action_find(const char *name) {
    for (int32_t i = 0; i < ACTION_TABLE_COUNT; i++) {
        const ActionTable *table = ACTION_TABLES[i];
        const size_t length = strlen(table->name);
        if (strncmp(name, table->name, length) != 0 || name[length] != '.')
            continue;
        for (int32_t row = 0; row < table->count; row++)
            if (strcmp(name + length + 1, table->actions[row].name) == 0)
                return &table->actions[row];
    }
    return NULL;
}
