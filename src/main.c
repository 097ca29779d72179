#include "cli/cli.h"
#include "core/fatal.h"

#include <stdlib.h>

static void quit_for_memory(void) {
    _Exit(STATUS_STOPPED);
}

int main(int argc, char **argv) {
    fatal_install(quit_for_memory);
    return (int)cli_run(argc, argv);
}
