#include "tui/look/assets.h"

#include "tui/look/phrase.h"

const Asset *asset_named(const char *folder, const char *name, const char *extension) {
    return asset_find(phrase("assets/%s/%s.%s", folder, name, extension).text);
}

void add_rules(const Kind *kind, Text *out) {
    const Asset *rules = asset_named("rules", kind->name, "txt");
    text_format(out, "%s\n", rules != NULL ? rules->text : kind->summary);
}
