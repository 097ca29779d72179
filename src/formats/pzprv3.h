/* The text files that puzz.link and pzv.jp save, with the position. */
#pragma once

#include "formats/reader.h"
#include "formats/write.h"

extern const Reader PZPRV3_READER;

/* The kind that these programs call by this name. */
const Kind *pzpr_find_kind(Slice name, Error *error);
/* Refuses a field such as "v:x", which marks variant rules. */
bool pzpr_check_rules(Slice field, Error *error);
Writer pzprv3_write;
