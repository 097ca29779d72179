/* Keeps help, completions and the manual in step with the tables in the code, and runs examples. */
#include "cli/commands.h"
#include "core/assets.h"
#include "formats/decode.h"
#include "formats/slice.h"
#include "kinds/kinds.h"
#include "solve/generate/named_rules.h"
#include "support/program.h"
#include "support/testing.h"
#include "tui/navigation.h"

#include <ctype.h>
#include <string.h>

static const char *const SHELLS[] = {"bash", "zsh", "fish"};

static Text output_of(const char *command, const char *argument) {
    Run run = run_shell("%s '%s'", command, argument);
    assert_int_equal(run.status, 0);
    text_free(&run.err);
    return run.out;
}

static Text project_file(const char *name) {
    Text contents = {0};
    Error error = {0};
    if (!decode_file(name, &contents, &error))
        fail_msg("%s: %s", name, error.cause);
    return contents;
}

static bool continues_word(char character) {
    return isalnum((uint8_t)character) || character == '-';
}

/* The text has `prefix` and then `word`, and the word ends there. */
static bool mentions(const char *text, const char *prefix, const char *word) {
    const size_t before = strlen(prefix);
    for (const char *at = text; (at = strstr(at, word)) != NULL; at++)
        if ((size_t)(at - text) >= before && strncmp(at - before, prefix, before) == 0 &&
            !continues_word(at[strlen(word)]))
            return true;
    return false;
}

static void assert_mentions(const Text *text, const char *prefix, const char *word) {
    if (!mentions(text_string(text), prefix, word))
        fail_msg("'%s%s' is missing from: %.200s", prefix, word, text_string(text));
}

static void assert_mentions_choices(const Text *text, Choice choice) {
    for (int32_t i = 0; choice != NULL && choice(i) != NULL; i++)
        assert_mentions(text, "", choice(i));
}

static int32_t occurrences(const Text *text, const char *part) {
    int32_t count = 0;
    for (const char *at = text_string(text); (at = strstr(at, part)) != NULL; at++)
        count++;
    return count;
}

/* The lines of an mdoc list's item, from its heading to the next item. */
static Text item_of(const Text *page, const char *heading, const char *name) {
    Text item = {0};
    text_format(&item, "\n.It %s%s", heading, name);
    const char *start = text_string(page);
    do {
        start = strstr(start + 1, text_string(&item));
    } while (start != NULL && continues_word(start[item.length]));
    if (start == NULL) {
        fail_msg("the manual lacks '%s'", text_string(&item) + 1);
        return item;
    }
    text_free(&item);
    const char *end = strstr(start + 1, "\n.It ");
    text_add_bytes(&item, start, end != NULL ? (size_t)(end - start) : strlen(start));
    return item;
}

static void assert_item_has_choices(const Text *page, const char *heading, const char *name,
                                    Choice choice) {
    Text item = item_of(page, heading, name);
    assert_mentions_choices(&item, choice);
    text_free(&item);
}

static bool offers_option_named(const Command *command, const char *name) {
    for (OptionId id = 0; id < OPTION_TOTAL; id++)
        if (command_offers(command, id) && strcmp(OPTIONS[id].name, name) == 0)
            return true;
    return false;
}

TEST(each_command_has_help_with_just_its_options) {
    Text overview = output_of("rookery", "--help");
    for (const Command *command = COMMANDS.at; command < COMMANDS.at + COMMANDS.count; command++) {
        assert_mentions(&overview, "\n  ", command->name);
        Text help = output_of("rookery --help", command->name);
        assert_mentions(&help, "Examples:\n  rookery ", command->name);
        for (OptionId id = 0; id < OPTION_TOTAL; id++)
            assert_int_equal(mentions(text_string(&help), "\n  --", OPTIONS[id].name),
                             offers_option_named(command, OPTIONS[id].name));
        text_free(&help);
    }
    text_free(&overview);
}

TEST(the_words_of_an_option_are_wrapped) {
    assert_run("rookery solve --help | awk 'length > 80' | grep -c .", 1, "0\n", "");
}

TEST(completions_know_every_word) {
    for (int32_t i = 0; i < LENGTH(SHELLS); i++) {
        Text script = output_of("rookery completions", SHELLS[i]);
        assert_mentions_choices(&script, COMMANDS.names);
        for (OptionId id = 0; id < OPTION_TOTAL; id++) {
            assert_mentions(&script, strcmp(SHELLS[i], "fish") == 0 ? "-l " : "--",
                            OPTIONS[id].name);
            assert_mentions_choices(&script, OPTIONS[id].choice);
        }
        text_free(&script);
    }
}

TEST(the_manual_has_every_command_option_and_type) {
    Text page = project_file("man/rookery.6");
    for (int32_t i = 0; i < COMMANDS.count; i++)
        assert_item_has_choices(&page, "Cm ", COMMANDS.at[i].name, NULL);
    for (OptionId id = 0; id < OPTION_TOTAL; id++)
        assert_item_has_choices(&page, "Fl -",
                                id == OPTION_TRACE_TO ? "to Ar form" : OPTIONS[id].name,
                                id == OPTION_METHOD ? NULL : OPTIONS[id].choice);
    assert_int_equal(occurrences(&page, "\n.It Fl "), OPTION_TOTAL);
    for (int32_t i = 0; i < KIND_COUNT; i++)
        assert_item_has_choices(&page, "Cm ", KINDS[i]->name, NULL);
    text_free(&page);
}

TEST(the_manual_has_every_key) {
    Text page = project_file("man/rookery.6");
    int32_t actions = 0;
    for (int32_t i = 0; ACTION_TABLES[i] != NULL; i++) {
        const ActionTable *table = ACTION_TABLES[i];
        for (const Action *action = table->actions; action < table->actions + table->count;
             action++, actions++) {
            Text item = {0};
            text_format(&item, "\"%s\\&\"\n%s\n.Pq %s.%s", action->keys, action->help, table->name,
                        action->name);
            assert_mentions(&page, "\n.It Sy ", text_string(&item));
            text_free(&item);
        }
    }
    assert_int_equal(occurrences(&page, "\n.It Sy "), actions);
    text_free(&page);
}

TEST(the_manual_has_every_setting) {
    Text page = project_file("man/rookery.6");
    for (const Setting *setting = SETTINGS; setting < SETTINGS + SETTING_COUNT; setting++) {
        Text heading = {0};
        text_format(&heading, "%s : Cm", setting->name);
        for (const char *const *value = setting->values; *value != NULL; value++)
            text_format(&heading, " %s", *value);
        assert_item_has_choices(&page, "Cm ", text_string(&heading), NULL);
        text_free(&heading);
    }
    text_free(&page);
}

TEST(the_page_on_files_has_every_key_and_format) {
    Text page = project_file("man/rookery.5");
    for (int32_t i = 0; i < KIND_COUNT; i++) {
        assert_mentions(&page, "\n.Ss ", KINDS[i]->name);
        for (int32_t k = 0; k < KINDS[i]->key_count; k++) {
            const char *key = KINDS[i]->keys[k].name;
            if (!mentions(text_string(&page), " , ", key))
                assert_mentions(&page, "\n.It Cm ", key);
        }
    }
    assert_mentions_choices(&page, format_choice);
    text_free(&page);
}

static bool opens_a_screen(Slice command) {
    return slice_starts(command, "rookery play") || slice_starts(command, "rookery edit") ||
           slice_starts(command, "rookery watch");
}

/* Without a terminal, a screen's complaint about that shows that the rest was understood. */
static void assert_example(Slice command, Slice printed) {
    char *line = slice_copy(command);
    char *expected = slice_copy(printed);
    const bool screen = opens_a_screen(command);
    assert_run(line, screen ? 2 : 0, expected, screen ? "terminal" : "");
    free(line);
    free(expected);
}

TEST(the_examples_in_help_run) {
    Lines lines = lines_of(slice_of(asset_find("assets/help/examples.txt")->text));
    for (Slice line; lines_next(&lines, &line);)
        assert_example(line, slice_of(""));
}

/* An example is a line that starts "$ ". What it prints follows, up to the next or to `end`. */
static void assert_examples_in(const char *file, const char *end) {
    Text page = project_file(file);
    assert_true(occurrences(&page, "\n$ ") > 0);
    for (const char *at = text_string(&page); (at = strstr(at, "\n$ ")) != NULL;) {
        Slice printed = slice_of(at + strlen("\n$ "));
        const Slice command = slice_cut(&printed, '\n');
        at = printed.at;
        while (*at != '\0' && *at != '$' && strncmp(at, end, strlen(end)) != 0)
            at += strcspn(at, "\n") + 1;
        printed.length = (int32_t)(at-- - printed.at);
        assert_example(command, printed);
    }
    text_free(&page);
}

TEST(the_examples_in_the_manual_and_the_readme_print_what_they_show) {
    assert_examples_in("man/rookery.6", ".Ed");
    assert_examples_in("README.md", "```");
}

TEST(the_manual_has_every_named_rule) {
    Text page = project_file("man/rookery.6");
    const NamedRule *rule;
    for (int32_t i = 0; i < KIND_COUNT; i++)
        for (int32_t index = 0; (rule = named_rule_at(KINDS[i], index)) != NULL; index++)
            assert_mentions(&page, "", rule->name);
    text_free(&page);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_command_has_help_with_just_its_options),
        cmocka_unit_test(the_words_of_an_option_are_wrapped),
        cmocka_unit_test(completions_know_every_word),
        cmocka_unit_test(the_manual_has_every_command_option_and_type),
        cmocka_unit_test(the_manual_has_every_key),
        cmocka_unit_test(the_manual_has_every_setting),
        cmocka_unit_test(the_page_on_files_has_every_key_and_format),
        cmocka_unit_test(the_examples_in_help_run),
        cmocka_unit_test(the_examples_in_the_manual_and_the_readme_print_what_they_show),
        cmocka_unit_test(the_manual_has_every_named_rule),
    };
    return cmocka_run_group_tests(tests, enter_scratch_home, leave_scratch_home);
}
