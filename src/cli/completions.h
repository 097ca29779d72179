/* Shell completions, written from the tables of commands and options. */
#pragma once

#include <stdint.h>

const char *shell_choice(int32_t index);
