#include "tui/look/assets.h"

#include "core/text.h"

const Asset *asset_named(const char *folder, const char *name, const char *extension) {
    Text path = {0};
    text_format(&path, "assets/%s/%s.%s", folder, name, extension);
    const Asset *asset = asset_find(text_string(&path));
    text_free(&path);
    return asset;
}
