#include "kinds/kinds.h"

#include "kinds/crowded/crowded.h"
#include "kinds/dominoes/dominoes.h"
#include "kinds/queens/queens.h"
#include "kinds/rooks/rooks.h"
#include "kinds/slant/slant.h"

#include <strings.h>

const Kind *const KINDS[] = {&ROOKS, &QUEENS, &SLANT, &CROWDED, &DOMINOES};
const int32_t KIND_COUNT = LENGTH(KINDS);

static bool answers_to(const Kind *kind, const char *name) {
    for (const char *const *alias = kind->aliases; *alias != NULL; alias++)
        if (strcasecmp(*alias, name) == 0)
            return true;
    return strcasecmp(kind->name, name) == 0;
}

const Kind *kind_find(const char *name, Error *error) {
    for (int32_t i = 0; i < KIND_COUNT; i++)
        if (answers_to(KINDS[i], name))
            return KINDS[i];
    Text known = {0};
    for (int32_t i = 0; i < KIND_COUNT; i++)
        text_format(&known, "%s%s", i == 0 ? "" : ", ", KINDS[i]->name);
    error_set(error, 0, "unknown puzzle type '%.40s'; the types are %s", name, text_string(&known));
    text_free(&known);
    return NULL;
}
