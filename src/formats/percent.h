/* The %XX escapes of URLs. */
#pragma once

#include "formats/slice.h"

/* Leaves alone a '%' that starts no escape, and %00. */
void percent_decode(Slice text, Text *out);
/* Escapes all but ASCII letters, digits and "/._-". */
void percent_encode(const char *string, Text *out);
