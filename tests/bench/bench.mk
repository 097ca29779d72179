# make bench [CSV=1] [ONLY="targets latency"]; see tests/bench/README.md.

BENCH := $(BUILD)/tests/bench/bench

$(BENCH): $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/bench/*.c)) $(ARCHIVE)
	$(LINK) -o $@ $^ $(PROGRAM_LIBS)

.PHONY: bench
bench: $(BENCH) $(PROGRAM)
	@cd tests/bench && PATH='$(abspath $(BUILD))':"$$PATH":/usr/games \
		$(abspath $(BENCH)) $(if $(CSV),--csv) $(ONLY)
