#include "cli/cli.h"

#include "cli/output.h"
#include "cli/parse.h"

#include <stdio.h>
#include <string.h>

static Status carry_out(const Request *request) {
    if (has_option(&request->settings, OPTION_HELP))
        return run_help(request);
    if (has_option(&request->settings, OPTION_VERSION)) {
        static const char VERSION[] = "rookery " ROOKERY_VERSION "\n";
        print_bytes(VERSION, strlen(VERSION));
        return STATUS_YES;
    }
    return request->command != NULL ? request->command->run(request) : run_menu(request);
}

Status cli_run(int argc, char **argv) {
    Request request = {.commands = &COMMANDS};
    Error error = {0};
    Status status = STATUS_BAD_INPUT;
    if (parse_request(argc, argv, &request, &error)) {
        if (!locale_is_utf8())
            request.settings.given |= OPTION_BIT(OPTION_ASCII);
        status = carry_out(&request);
    } else {
        remark("%s", error.cause);
        (void)fprintf(stderr, "Try 'rookery %s%s--help'.\n",
                      request.command != NULL ? request.command->name : "",
                      request.command != NULL ? " " : "");
    }
    LIST_FREE(&request.arguments);
    return output_has_failed() ? STATUS_BAD_INPUT : status;
}
