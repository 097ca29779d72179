#include "bench/races.h"

#include "bench/constraints.h"
#include "bench/facts.h"
#include "bench/table.h"
#include "core/memory.h"
#include "core/text.h"

typedef struct {
    const char *job;
    Contender ours;
    const char *peer; /* NULL for the yardstick */
    Contender theirs;
    double wanted;
} Race;

static const Contender YARDSTICK = {.command = "clingo -q models/queens.lp -c n=12",
                                    .prints = "Optimization : 7"};

/* Seconds, for a job that may not end. */
#define LIMIT "10"
#define UNSOLVABLE "\"status\":\"unsolvable\""
#define PROVEN(value) "\"value\":" #value ",\"proven\":true"
#define COUNTED(total) "\"status\":\"counted\",\"count\":\"" total "\""
#define OURS(arguments, answer) .ours = {.command = "rookery --json " arguments, .prints = (answer)}
#define CLINGO(arguments, answer, puzzle) \
    .peer = "clingo", .theirs = {"clingo -q " arguments, (answer), (puzzle), write_facts, NULL}
#define TATHAM(line, answer) .peer = "Tatham", .theirs = {.command = (line), .prints = (answer)}

static const Race TARGETS[] = {
    {"queens:12, proven", OURS("solve queens:12", PROVEN(7)), .wanted = 1500},
    {"crowded:8, 22 knights, refuted", OURS("solve crowded:8,knights=22", UNSOLVABLE),
     CLINGO("models/crowded.lp -c n=8 -c k=22", "UNSATISFIABLE", NULL), .wanted = 25},
    {"rooks 100x100 is unique", OURS("count instances/unique-rooks.puzzle", COUNTED("1")),
     CLINGO("models/rooks.lp MODEL -n 2", "Models       : 1\n", "instances/unique-rooks.puzzle"),
     .wanted = 10},
    {"slant 40x25 is unique", OURS("count instances/unique-slant.puzzle", COUNTED("1")),
     CLINGO("models/slant.lp MODEL -n 2", "Models       : 1\n", "instances/unique-slant.puzzle"),
     .wanted = 10},
    {"queens:18, proven", OURS("solve queens:18", PROVEN(10)), .wanted = 2},
    {"crowded:16, 109 knights, found", OURS("solve crowded:16,knights=109", "\"solved\""),
     .wanted = 5},
    {"crowded:12, 58 knights, refuted", OURS("solve crowded:12,knights=58", UNSOLVABLE),
     .wanted = 2},
    {"crowded:11, most kings, proven", OURS("solve crowded:11,knights=47,kings=max", PROVEN(22)),
     .wanted = 1},
    {"count rooks 20x20", OURS("count instances/loose-rooks.puzzle", COUNTED("6555305491")),
     .wanted = 20},
    {"count slant 10x12",
     OURS("count instances/loose-slant.puzzle", COUNTED("88594092370727030448")), .wanted = 100},
    {"dominoes 41x41, proven", OURS("solve dominoes:41,random=880", PROVEN(840)), .wanted = 2000},
};

static const Race GENERATORS[] = {
    {"generate 40 rooks 14x14, medium",
     OURS("generate rooks:14 --difficulty medium --seed 1 --count 40", "\"medium\""),
     TATHAM("sgt-lightup --generate 40 14x14b20s2d1#1", "14x14:"), .wanted = 3},
    {"generate 5 slant 30x30, medium",
     OURS("generate slant:30 --difficulty medium --seed 1 --count 5", "\"medium\""),
     TATHAM("sgt-slant --generate 5 30x30dh#1", "30x30:"), .wanted = 3},
    {"generate queens 9x9 with walls, expert",
     OURS("generate queens:9,density=18 --difficulty expert --seed 1", "\"expert\"")},
    {"generate dominoes 6x6 with walls, expert",
     OURS("generate dominoes:6,density=15 --difficulty expert --seed 1", "\"expert\"")},
};

enum { LINKS = 100000 };

static bool write_links(const char *link, FILE *out) {
    bool written = true;
    for (int32_t i = 0; i < LINKS && written; i++)
        written = fprintf(out, "%s\n", link) > 0;
    return written;
}

static const Race SCALING[] = {
    {"convert 100,000 links",
     .ours = {.command = "rookery convert MODEL",
              .prints = "size: 10x10",
              .puzzle = "https://puzz.link/p?akari/10/10/icn.jcg.l.gah.ga.b.l.h2.h5ch.g.l.ich.pcg",
              .write = write_links}},
    {"dominoes 100x100, 5,000 stones", OURS("solve dominoes:100,random=5000", "\"proven\":true")},
    {"dominoes 317x317, 50,000 stones", OURS("solve dominoes:317,random=50000", "\"proven\":true")},
    {"dominoes 1000x1000, 500,000 stones",
     OURS("solve dominoes:1000,random=500000", "\"proven\":true")},
};

static const Race REACH[] = {
    {"queens:19, proven", OURS("solve queens:19", PROVEN(11))},
    {"queens:27, proven", OURS("solve queens:27", PROVEN(15))},
    {"crowded:13x12, proven", OURS("solve crowded:13x12", "\"proven\":true")},
    {"crowded:14x13, proven", OURS("solve crowded:14x13", "\"proven\":true")},
    {"count crowded:5, loose",
     OURS("count crowded:5,queens=3,rooks=3,bishops=4,knights=4,kings=3", "\"counted\"")},
};

static bool run_races(const Race *races, int32_t count, bool csv) {
    Measure yardstick = {0};
    bool sound = true;
    for (const Race *race = races; race < races + count; race++) {
        Row row = {.job = race->job, .ours = measure(&race->ours), .wanted = race->wanted};
        if (race->peer != NULL) {
            row.peer = race->peer;
            row.theirs = measure(&race->theirs);
        } else if (race->wanted > 0) {
            yardstick = yardstick.valid ? yardstick : measure(&YARDSTICK);
            row.peer = "yardstick";
            row.theirs = yardstick;
        }
        sound = print_row(&row, csv) && sound;
    }
    return sound;
}

bool race_targets(bool csv) {
    return run_races(TARGETS, LENGTH(TARGETS), csv);
}

bool race_generators(bool csv) {
    return run_races(GENERATORS, LENGTH(GENERATORS), csv);
}

bool race_scaling(bool csv) {
    return run_races(SCALING, LENGTH(SCALING), csv);
}

bool race_reach(bool csv) {
    return run_races(REACH, LENGTH(REACH), csv);
}

/* Each optimum is proven three ways. The peers minimise, so they negate a `most`. */
bool race_peers(bool csv) {
    static const struct {
        const char *puzzle;
        int32_t value;
    } BOARDS[] = {{"instances/open-rooks.puzzle", 35},
                  {"instances/walled-queens.puzzle", 10},
                  {"queens:9", 5},
                  {"queens:12,piece=knight", 24},
                  {"queens:15x12,piece=knight", 30},
                  {"queens:16,piece=king", 36},
                  {"queens:10,piece=bishop", 10},
                  {"crowded:7", -15}};
    bool sound = true;
    for (int32_t i = 0; i < LENGTH(BOARDS); i++) {
        const char *puzzle = BOARDS[i].puzzle;
        Text texts[4] = {0};
        text_format(&texts[0], "rookery solve --json %s", puzzle);
        text_format(&texts[1], "\"value\":%d,\"proven\":true", abs(BOARDS[i].value));
        text_format(&texts[2], "Optimization : %d\n", BOARDS[i].value);
        text_format(&texts[3], "Optimal - objective value %d.0", BOARDS[i].value);
        Row row = {.job = puzzle, .peer = "clingo", .wanted = 1};
        row.ours = measure(&(Contender){.command = texts[0].bytes, .prints = texts[1].bytes});
        row.theirs = measure(&(Contender){"clingo -q --time-limit=" LIMIT " MODEL", texts[2].bytes,
                                          puzzle, write_logic_program, "TIME LIMIT"});
        sound = print_row(&row, csv) && sound;
        row.peer = "CBC";
        row.theirs =
            measure(&(Contender){"cbc MODEL seconds " LIMIT " solve solution stdout",
                                 texts[3].bytes, puzzle, write_integer_program, "Stopped on time"});
        sound = print_row(&row, csv) && sound;
        for (int32_t text = 0; text < LENGTH(texts); text++)
            text_free(&texts[text]);
    }
    return sound;
}

bool race_series(bool csv) {
    static const struct {
        const char *format;
        int32_t first;
        int32_t last;
    } SERIES[] = {
        {"queens:%d", 17, 31}, {"queens:%d,piece=knight", 12, 21}, {"crowded:%d", 13, 20}};
    bool sound = true;
    for (int32_t i = 0; i < LENGTH(SERIES); i++) {
        for (int32_t side = SERIES[i].first; side <= SERIES[i].last; side++) {
            Text command = {0};
            text_add(&command, "rookery solve --json --time-limit " LIMIT " ");
            const size_t job = command.length;
            text_format(&command, SERIES[i].format, side);
            const Race race = {command.bytes + job, .ours = {.command = command.bytes,
                                                             .prints = "\"proven\":true",
                                                             .gives_up = "\"stopped\""}};
            sound = run_races(&race, 1, csv) && sound;
            text_free(&command);
        }
    }
    return sound;
}

bool race_encodings(bool csv) {
    static const char *const ENCODINGS[] = {"pairwise,totalizer", "pairwise,sorting",
                                            "logarithmic,totalizer", "logarithmic,sorting"};
    static const char *const PUZZLES[] = {"queens:9", "queens:9,piece=knight", "crowded:7"};
    bool sound = true;
    for (int32_t i = 0; i < LENGTH(PUZZLES) * LENGTH(ENCODINGS); i++) {
        Text job = {0};
        Text command = {0};
        const char *puzzle = PUZZLES[i / LENGTH(ENCODINGS)];
        const char *encoding = ENCODINGS[i % LENGTH(ENCODINGS)];
        text_format(&job, "%s %s", puzzle, encoding);
        text_format(&command, "rookery solve %s --method sat --encoding %s", puzzle, encoding);
        const Race race = {text_string(&job),
                           .ours = {.command = text_string(&command), .prints = "proven the"}};
        sound = run_races(&race, 1, csv) && sound;
        text_free(&job);
        text_free(&command);
    }
    return sound;
}
