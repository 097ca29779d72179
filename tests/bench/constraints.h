/* A puzzle's plain rules for a general solver: a Boolean for each piece that a cell can take, and a
 * row for each line, cell and clue. Implied constraints are left out. For kinds without loops. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

/* In the LP file format, for CBC. */
bool write_integer_program(const char *argument, FILE *out);
/* As a ground program, for clingo. It minimises, so the value of a `most` goal comes out negated.
 */
bool write_logic_program(const char *argument, FILE *out);
