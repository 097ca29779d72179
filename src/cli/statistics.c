#include "cli/statistics.h"

#include <inttypes.h>

typedef struct {
    const char *name;
    int64_t value;
} NamedFigure;

typedef struct {
    NamedFigure at[4];
} NamedFigures;

static NamedFigures figures_of(const Statistics *work) {
    return (NamedFigures){{{"nodes", work->nodes},
                           {"backtracks", work->backtracks},
                           {"propagations", work->propagations},
                           {"depth", work->deepest}}};
}

void json_statistics(Json *json, const char *engine, const Statistics *work, double seconds) {
    const NamedFigures figures = figures_of(work);
    json_open_object(json, "stats");
    if (engine != NULL)
        json_string(json, "method", engine);
    json_real(json, "seconds", seconds);
    for (int32_t i = 0; i < LENGTH(figures.at); i++)
        json_integer(json, figures.at[i].name, figures.at[i].value);
    json_close_object(json);
}

void text_add_statistics(Text *text, const char *engine, const Statistics *work, double seconds) {
    const NamedFigures figures = figures_of(work);
    text_format(text, "%.3f s", seconds);
    if (engine != NULL)
        text_format(text, " by %s", engine);
    const char *separator = ":";
    for (int32_t i = 0; i < LENGTH(figures.at); i++) {
        if (figures.at[i].value == 0)
            continue;
        text_format(text, "%s %s %" PRId64, separator, figures.at[i].name, figures.at[i].value);
        separator = ",";
    }
    text_add(text, "\n");
}
