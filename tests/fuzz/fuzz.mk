# `make fuzz` runs libFuzzer on each reader in turn, under ASan and UBSan; `make fuzz-asp` on one.
# An input that fails is left in tests/fuzz/findings, where `make test` replays it from then on.

FUZZ_CC ?= clang
FUZZ_SECONDS ?= 120
FUZZ_TARGETS := puzzle spec tatham tatham-save puzzlink pzprv3 grid essence minizinc asp \
	fen janko json rows game draft records keys any
FUZZ_BUILD := $(BUILD)/fuzz
FUZZ_CFLAGS := -O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all

.PHONY: fuzz fuzzer $(FUZZ_TARGETS:%=fuzz-%)

fuzz: $(FUZZ_TARGETS:%=fuzz-%)

$(FUZZ_TARGETS:%=fuzz-%): fuzz-%: fuzzer
	@mkdir -p $(FUZZ_BUILD)/corpus/$* tests/fuzz/findings
	FUZZ_TARGET=$* $(FUZZ_BUILD)/fuzzer.bin -max_total_time=$(FUZZ_SECONDS) -max_len=2048 \
		-timeout=10 -verbosity=0 -print_final_stats=1 -dict=tests/fuzz/words.dict \
		-artifact_prefix=tests/fuzz/findings/$*. $(FUZZ_BUILD)/corpus/$* tests/samples

fuzzer:
	@$(MAKE) BUILD=$(FUZZ_BUILD) CC='$(FUZZ_CC)' CFLAGS='$(FUZZ_CFLAGS)' $(FUZZ_BUILD)/fuzzer.bin

$(BUILD)/fuzzer.bin: $(BUILD)/tests/fuzz/fuzzer.o $(BUILD)/tests/support/fuzzing.o \
	$(BUILD)/tests/support/fuzz_decoder.o $(ARCHIVE)
	$(LINK) -fsanitize=fuzzer -o $@ $^ $(LIBS)
