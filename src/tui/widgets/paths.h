/* File names as people type them. */
#pragma once

#include "core/text.h"

/* Appends to `typed` whatever all the files that begin so have in common. */
void path_complete(Text *typed);
