/* The two ends that cannot be reported to a caller: no memory left, and a crash. */
#pragma once

#include <signal.h>

/* What to put right first. */
typedef struct {
    /* Runs on the thread that set the rescue, if that is the one that failed. If another did, the
     * process gets SIGTERM instead, and is to save its work and call fatal_set_rescue(NULL). */
    void (*save)(void *context);
    /* Runs last, even if saving failed or hung, and perhaps in a signal handler. */
    void (*restore)(void *context);
    void *context;
} Rescue;

/* Catches the signals of a crash, and failed allocations inside GMP and CaDiCaL. After the rescue a
 * crash takes its course, and a want of memory calls `quit`, which must not return. */
void fatal_install(void (*quit)(void));
/* NULL withdraws it. */
void fatal_set_rescue(const Rescue *rescue);
_Noreturn void fatal_out_of_memory(void);
/* Blocks on this thread all signals but those of a crash, and gives the earlier mask. */
void fatal_block_other_signals(sigset_t *before);
