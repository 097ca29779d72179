#pragma once

#include "cli/commands.h"

/* Options may stand anywhere, as "--name value" or "--name=value", until "--". The request points
 * into `argv`; free its list of arguments whether or not this succeeds. */
bool parse_request(int argc, char **argv, Request *request, Error *error);
