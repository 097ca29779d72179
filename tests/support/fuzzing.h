/* What must hold for any input at all. libFuzzer (tests/fuzz) and the tests share it. */
#pragma once

#include <stddef.h>

/* Gives the bytes to one target of tests/fuzz/fuzz.mk, and aborts if anything is amiss. */
void fuzz_target(const char *target, const char *bytes, size_t length);
