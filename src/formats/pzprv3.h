/* The text files that puzz.link and pzv.jp save, with the position. */
#pragma once

#include "formats/reader.h"

/* The kind that these programs call by this name. */
const Kind *pzpr_find_kind(Slice name, Error *error);
/* Refuses a field such as "v:x", which marks variant rules. */
bool pzpr_check_rules(Slice field, Error *error);
