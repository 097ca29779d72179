#include "bench/table.h"

#include <stdio.h>

void print_heading(bool csv) {
    if (csv)
        puts("job,seconds,megabytes,peer,peer_seconds,peer_megabytes,ratio,target,gave_up");
    else
        printf("%-44s %9s %6s  %-10s %9s %9s %7s\n", "job", "seconds", "MB", "peer", "seconds",
               "ratio", "target");
}

static const char *who_gave_up(const Row *row) {
    return row->ours.gave_up ? "rookery" : row->theirs.gave_up ? row->peer : "";
}

static void print_csv(const Row *row, double ratio) {
    printf("\"%s\",%.5f,%.1f,", row->job, row->ours.seconds, row->ours.megabytes);
    if (row->peer != NULL)
        printf("%s,%.5f,%.1f,%.2f,%g,%s\n", row->peer, row->theirs.seconds, row->theirs.megabytes,
               ratio, row->wanted, who_gave_up(row));
    else
        printf(",,,,,%s\n", who_gave_up(row));
}

static void print_plain(const Row *row, double ratio) {
    printf("%-44s %9.4f %6.1f", row->job, row->ours.seconds, row->ours.megabytes);
    if (row->peer != NULL)
        printf("  %-10s %9.3f %8.1fx %6gx%s", row->peer, row->theirs.seconds, ratio, row->wanted,
               ratio < row->wanted ? "  missed" : "");
    printf(*who_gave_up(row) != '\0' ? "  %s gave up\n" : "%s\n", who_gave_up(row));
}

bool print_row(const Row *row, bool csv) {
    if (!row->ours.valid || (row->peer != NULL && !row->theirs.valid)) {
        (void)fprintf(stderr, "%s: %s did not give the expected answer%s\n", row->job,
                      row->ours.valid ? row->peer : "rookery",
                      row->ours.valid ? "; 'make setup bench' installs it" : "");
        return false;
    }
    const double ratio = row->theirs.seconds / row->ours.seconds;
    if (csv)
        print_csv(row, ratio);
    else
        print_plain(row, ratio);
    (void)fflush(stdout);
    return true;
}
