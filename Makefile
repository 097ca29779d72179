# make setup      install what is missing to build and test
# make, run       build build/rookery; and open it
# make test       run the tests; also test-unit, test-screen, test-unit/grid and the like
# make install    honours PREFIX, DESTDIR, CC, CFLAGS and LDFLAGS; also uninstall, dist and deb
# make bench, fuzz, pictures, format, tidy
# V=1 shows the commands. STATIC=no links with the shared libraries.

VERSION := 1.1.0

BUILD ?= build
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

CURSES_CFLAGS := $(shell $(PKG_CONFIG) --cflags-only-I ncursesw 2>/dev/null)
CURSES_LIBS := $(shell $(PKG_CONFIG) --libs ncursesw 2>/dev/null || echo -lncursesw)
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla

# The BSDs and macOS show all their functions unless asked for a standard, and then hide flock().
SYSTEM ?= $(shell uname -s)
FEATURES := -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE
CXX_RUNTIME ?= $(if $(filter Darwin FreeBSD OpenBSD,$(SYSTEM)),-lc++,-lstdc++)
ifeq ($(SYSTEM),Darwin)
FEATURES := -D_DARWIN_C_SOURCE -DNCURSES_WIDECHAR=1 -Dst_mtim=st_mtimespec -include xlocale.h
else ifneq ($(filter %BSD DragonFly,$(SYSTEM)),)
FEATURES := -DNCURSES_WIDECHAR=1 -idirafter /usr/local/include
CURSES_LIBS += -L/usr/local/lib
endif

LANGUAGE := -std=c11 $(FEATURES) -DROOKERY_VERSION='"$(VERSION)"' -Isrc $(CURSES_CFLAGS)
LIBS := $(CURSES_LIBS) -lcadical $(CXX_RUNTIME) -lgmp -lm $(LDLIBS)

# Loading shared libraries takes longer than most puzzles do, so link without them where that works.
STATIC_LIBS = -static $(LIBS) $(shell $(PKG_CONFIG) --static --libs ncursesw 2>/dev/null || echo -ltinfo)
STATIC ?= $(if $(findstring -fsanitize,$(CFLAGS) $(LDFLAGS)),no,$(shell \
	echo 'int main(void) { return 0; }' | $(CC) $(CFLAGS) $(LDFLAGS) -o $(BUILD)/probe -x c - \
	$(STATIC_LIBS) 2>/dev/null && echo yes))
PROGRAM_LIBS = $(if $(filter yes,$(STATIC)),$(STATIC_LIBS),$(LIBS))

SAY = $(if $(V),,@echo '  $1 $@';)
COMPILE = $(call SAY,compile) $(CC) $(LANGUAGE) $(WARNINGS) -pthread $(CPPFLAGS) $(CFLAGS)
LINK = $(call SAY,link) $(CC) -pthread $(CFLAGS) $(LDFLAGS)

SOURCES := $(sort $(shell find src -name '*.c' ! -name main.c))
EMBEDDED := $(sort $(filter-out assets/pictures/%,$(wildcard assets/*/* puzzles/*/*.puzzle)))
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/embedded.o
PROGRAM := $(BUILD)/rookery
ARCHIVE := $(BUILD)/librookery.a

# Use every core, unless goals must run one after another.
ifeq ($(MAKELEVEL)$(filter clean uninstall bench fuzz,$(MAKECMDGOALS)),0)
MAKEFLAGS += -j$(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)
endif

.PHONY: all run setup clean test install uninstall dist deb format tidy pictures FORCE
.SECONDARY:
.DELETE_ON_ERROR:

# Building

all: $(PROGRAM)

run: $(PROGRAM)
	@$(PROGRAM)

setup:
	@sh src/scripts/setup.sh build test $(filter bench fuzz pictures deb,$(MAKECMDGOALS))

clean:
	rm -rf $(BUILD)

$(PROGRAM): $(BUILD)/src/main.o $(ARCHIVE)
	$(LINK) -o $@ $^ $(PROGRAM_LIBS)

$(ARCHIVE): $(OBJECTS) $(BUILD)/inputs
	@rm -f $@
	@$(AR) rcs $@ $(OBJECTS)

$(BUILD)/%.o: %.c | $(filter setup,$(MAKECMDGOALS))
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

# Rewritten only when a file comes or goes, so that a removed one leaves the program too.
$(BUILD)/inputs: FORCE | $(filter setup,$(MAKECMDGOALS))
	@mkdir -p $(@D)
	@echo $(SOURCES) $(EMBEDDED) | cmp -s - $@ || echo $(SOURCES) $(EMBEDDED) > $@

$(BUILD)/embedded.c: src/scripts/embed.sh $(EMBEDDED) $(BUILD)/inputs
	@sh $< $(EMBEDDED) > $@

$(BUILD)/embedded.o: $(BUILD)/embedded.c src/core/assets.h
	$(COMPILE) -c -o $@ $<

-include $(shell find $(BUILD)/src $(BUILD)/tests -name '*.d' 2>/dev/null)

# Testing: each tests/SUITE/NAME.c is one cmocka program.

SUITES := unit property cli screen
TESTS := $(patsubst tests/%.c,%,$(sort $(wildcard $(SUITES:%=tests/%/*.c))))
SUPPORT := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/support/*.c))

test: $(TESTS:%=test-%)
	@echo 'All $(words $(TESTS)) test programs passed.'
$(foreach suite,$(SUITES),$(eval test-$(suite): $(addprefix test-,$(filter $(suite)/%,$(TESTS)))))

# Each program's output is held until it ends, so that parallel ones do not interleave.
$(TESTS:%=test-%): test-%: $(BUILD)/tests/%.test $(PROGRAM)
	@ROOKERY=$(abspath $(PROGRAM)) $< > $<.log 2>&1; status=$$?; \
		{ echo '$*'; grep -av '^\[ RUN  ' $<.log; } | cat; exit $$status

$(BUILD)/tests/%.o: LANGUAGE += -Itests

$(BUILD)/tests/support.a: $(SUPPORT)
	@rm -f $@
	@$(AR) rcs $@ $^

$(BUILD)/tests/%.test: $(BUILD)/tests/%.o $(BUILD)/tests/support.a $(ARCHIVE)
	$(LINK) -o $@ $^ -lcmocka $(LIBS)

-include tests/bench/bench.mk tests/fuzz/fuzz.mk

# Installing

SHARE := $(DESTDIR)$(PREFIX)/share
INSTALLED_PROGRAM := $(DESTDIR)$(PREFIX)/bin/rookery
INSTALLED_GAME_PAGE := $(SHARE)/man/man6/rookery.6
INSTALLED_FORMAT_PAGE := $(SHARE)/man/man5/rookery.5
INSTALLED_BASH := $(SHARE)/bash-completion/completions/rookery
INSTALLED_ZSH := $(SHARE)/zsh/site-functions/_rookery
INSTALLED_FISH := $(SHARE)/fish/vendor_completions.d/rookery.fish
PUT = mkdir -p "$$(dirname '$3')" && install -m $1 $2 '$3'

$(BUILD)/completions.%: $(PROGRAM)
	@$(PROGRAM) completions $* > $@

install: $(PROGRAM) $(addprefix $(BUILD)/completions.,bash zsh fish)
	$(call PUT,755,$(PROGRAM),$(INSTALLED_PROGRAM))
	$(call PUT,644,man/rookery.6,$(INSTALLED_GAME_PAGE))
	$(call PUT,644,man/rookery.5,$(INSTALLED_FORMAT_PAGE))
	$(call PUT,644,$(BUILD)/completions.bash,$(INSTALLED_BASH))
	$(call PUT,644,$(BUILD)/completions.zsh,$(INSTALLED_ZSH))
	$(call PUT,644,$(BUILD)/completions.fish,$(INSTALLED_FISH))

uninstall:
	rm -f $(foreach part,PROGRAM GAME_PAGE FORMAT_PAGE BASH ZSH FISH,'$(INSTALLED_$(part))')

dist:
	@mkdir -p $(BUILD)
	tar -czf $(BUILD)/rookery-$(VERSION).tar.gz --sort=name --owner=0 --group=0 \
		--transform 's,^,rookery-$(VERSION)/,' Makefile README.md src assets puzzles tests man \
		.ci .clang-format .clang-tidy .gitignore

deb: $(PROGRAM)
	@rm -rf $(BUILD)/deb && mkdir $(BUILD)/deb
	@$(MAKE) -s install PROGRAM=$(BUILD)/deb/rookery STATIC=no \
		LDFLAGS='$(LDFLAGS) -Wl,-z,relro,-z,now' \
		PREFIX=/usr DESTDIR=$(abspath $(BUILD))/deb/debian/rookery
	@sh src/scripts/deb.sh $(VERSION) $(BUILD)/deb $(abspath $(BUILD))

# Upkeep

FILES ?= $(shell find src tests -name '*.[ch]')
TIDIED := $(addprefix tidy-,$(filter %.c,$(FILES)))

format:
	@clang-format -i $(strip $(FILES))

tidy: $(TIDIED)
$(TIDIED): tidy-%:
	@clang-tidy --quiet $* -- $(LANGUAGE) -Itests $(WARNINGS) -fno-caret-diagnostics

pictures: $(PROGRAM)
	@sh tests/pictures/take.sh $(abspath $(PROGRAM)) assets/pictures
