/* libFuzzer's entry. One program serves every target, which $FUZZ_TARGET names. */
#include "support/fuzzing.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *target = getenv("FUZZ_TARGET");
    fuzz_target(target != NULL ? target : "any", (const char *)data, size);
    return 0;
}
