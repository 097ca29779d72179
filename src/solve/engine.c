#include "solve/engine.h"

#include "solve/solver.h"

#include <strings.h>

static const Engine *const GENERAL_ENGINES[] = {&FRONTIER_ENGINE, &SAT_ENGINE, &SEARCH_ENGINE};

static bool is_listed(const Engine *const *table, const Engine *engine) {
    while (*table != NULL && *table != engine)
        table++;
    return *table != NULL;
}

const Engine *engine_at(const Kind *kind, int32_t row) {
    static const Engine *const NONE[] = {NULL};
    const Engine *const *table = kind->solver->engines != NULL ? kind->solver->engines : NONE;
    for (int32_t i = 0; table[i] != NULL; i++)
        if (row-- == 0)
            return table[i];
    for (int32_t i = 0; i < LENGTH(GENERAL_ENGINES); i++)
        if (!is_listed(table, GENERAL_ENGINES[i]) && row-- == 0)
            return GENERAL_ENGINES[i];
    return NULL;
}

bool engine_does(const Engine *engine, JobType type) {
    return type == JOB_SOLVE   ? engine->solve != NULL
           : type == JOB_COUNT ? engine->count != NULL || engine->list != NULL
                               : engine->list != NULL;
}

bool engine_applies(const Engine *engine, const Puzzle *puzzle) {
    return engine->applies == NULL || engine->applies(puzzle);
}

static bool refuse_name(const char *method, const Kind *kind, Error *error) {
    Text names = {0};
    for (int32_t row = 0; engine_at(kind, row) != NULL; row++)
        text_format(&names, ", %s", engine_at(kind, row)->name);
    error_set(error, 0, "%s has no method '%.40s'; it has best%s", kind->name, method,
              text_string(&names));
    text_free(&names);
    return false;
}

const Engine *engine_named(const Kind *kind, const char *name) {
    const Engine *engine = NULL;
    for (int32_t row = 0; name != NULL && (engine = engine_at(kind, row)) != NULL; row++)
        if (strcasecmp(engine->name, name) == 0)
            break;
    return engine;
}

bool method_applies(const char *method, JobType type, const Puzzle *puzzle, Error *error) {
    static const char *const VERBS[] = {"solve", "count", "list solutions"};
    const Engine *engine = engine_named(puzzle->kind, method);
    if (engine == NULL)
        return method == NULL || refuse_name(method, puzzle->kind, error);
    if (!engine_does(engine, type))
        return FAIL(error, "the method %s does not %s", engine->name, VERBS[type]);
    return engine_applies(engine, puzzle) ||
           FAIL(error, "the method %s does not apply: it needs %s", engine->name, engine->needs);
}
