VERSION := 1.0.0

BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

CURSES_CFLAGS := $(shell $(PKG_CONFIG) --cflags-only-I ncursesw 2>/dev/null)
CURSES_LIBS := $(shell $(PKG_CONFIG) --libs ncursesw 2>/dev/null || echo -lncursesw)
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla
LANGUAGE := -std=c11 -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -DROOKERY_VERSION='"$(VERSION)"' \
	-Isrc $(CURSES_CFLAGS)
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) -pthread $(CPPFLAGS) $(CFLAGS)
LINK = $(CC) -pthread $(CFLAGS) $(LDFLAGS)
LIBS := $(CURSES_LIBS) -lcadical -lstdc++ -lgmp -lm $(LDLIBS)

SOURCES := $(sort $(shell find src -name '*.c' ! -name main.c))
EMBEDDED := $(sort $(shell find assets/themes assets/rules assets/lessons puzzles -type f 2>/dev/null))
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/embedded.o
PROGRAM := $(BUILD)/rookery
ARCHIVE := $(BUILD)/librookery.a

.PHONY: all run test clean FORCE
.SECONDARY:
.DELETE_ON_ERROR:

all: $(PROGRAM)

run: $(PROGRAM)
	@$(PROGRAM)

clean:
	rm -rf $(BUILD)

$(PROGRAM): $(BUILD)/src/main.o $(ARCHIVE)
	$(LINK) -o $@ $^ $(LIBS)

$(ARCHIVE): $(OBJECTS) $(BUILD)/inputs
	@rm -f $@
	@$(AR) rcs $@ $(OBJECTS)

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

# Rewritten only when a file comes or goes, so that a removed one leaves the program too.
$(BUILD)/inputs: FORCE
	@mkdir -p $(@D)
	@echo $(SOURCES) $(EMBEDDED) | cmp -s - $@ || echo $(SOURCES) $(EMBEDDED) > $@

$(BUILD)/embedded.c: src/embed.sh $(EMBEDDED) $(BUILD)/inputs
	@sh src/embed.sh $(EMBEDDED) > $@

$(BUILD)/embedded.o: $(BUILD)/embedded.c src/core/assets.h
	$(COMPILE) -c -o $@ $<

# Each tests/SUITE/NAME.c is one cmocka program: `make test-unit`, `make test-unit/grid`.
SUITES := unit property cli screen
TESTS := $(patsubst tests/%.c,%,$(sort $(wildcard $(SUITES:%=tests/%/*.c))))
SUPPORT := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/support/*.c))

test: $(TESTS:%=test-%)
$(foreach suite,$(SUITES),$(eval test-$(suite): $(addprefix test-,$(filter $(suite)/%,$(TESTS)))))

$(TESTS:%=test-%): test-%: $(BUILD)/tests/%.test $(PROGRAM)
	@ROOKERY=$(abspath $(PROGRAM)) $<

$(BUILD)/tests/%.o: LANGUAGE += -Itests

$(BUILD)/tests/support.a: $(SUPPORT)
	@rm -f $@
	@$(AR) rcs $@ $^

$(BUILD)/tests/%.test: $(BUILD)/tests/%.o $(BUILD)/tests/support.a $(ARCHIVE)
	$(LINK) -o $@ $^ -lcmocka $(LIBS)

# clang-format and clang-tidy, on FILES or on everything.
FILES ?= $(shell find src tests -name '*.[ch]')
.PHONY: format tidy
format:
	@clang-format -i $(FILES)

TIDIED := $(addprefix tidy-,$(filter %.c,$(FILES)))
tidy: $(TIDIED)
$(TIDIED): tidy-%:
	@clang-tidy --quiet $* -- $(LANGUAGE) -Itests $(WARNINGS)

-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
