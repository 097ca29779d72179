/* Links to puzz.link, pzv.jp and their forerunners. The board is in the link itself. */
#pragma once

#include "formats/reader.h"
#include "formats/write.h"

extern const Reader PUZZLINK_READER;

Writer puzzlink_write;
