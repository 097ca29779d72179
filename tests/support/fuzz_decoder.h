#pragma once

#include <stddef.h>

/* The fuzz target "keys". Aborts if the key decoder does anything amiss with these bytes. */
void fuzz_decoder(const char *bytes, size_t length);
