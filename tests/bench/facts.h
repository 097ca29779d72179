#pragma once

#include <stdbool.h>
#include <stdio.h>

/* Writes a rooks or slant puzzle as the facts that its model in models/ reads. */
bool write_facts(const char *argument, FILE *out);
