/* The objects that `generate --json` and `convert --json` print. */
#pragma once

#include "formats/reader.h"

extern const Reader JSON_READER;
