#include "core/fatal.h"

#include "core/list.h"

#include <errno.h>
#include <gmp.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <sys/mman.h>
#include <unistd.h>

enum { NO_CAUSE = 0, CAUSE_MEMORY = -1 }; /* any other cause is a signal */
enum { SECONDS_TO_SAVE = 5, SPARE_BYTES = 8 << 20, HANDLER_STACK_BYTES = 1 << 20 };

static const int CRASHES[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGSYS};

// NOLINTBEGIN(cppcoreguidelines-avoid-non-const-global-variables): a handler has no argument
static struct {
    atomic_int cause;
    atomic_bool finishing;
    void (*quit)(void);
    _Atomic(const Rescue *) rescue;
    pthread_t rescuer;
    void *spare; /* given back, so that there is memory to save with */
    struct sigaction earlier[LENGTH(CRASHES)];
} fatal;
// NOLINTEND(cppcoreguidelines-avoid-non-const-global-variables)

/* std::set_new_handler(), by the name that both libstdc++ and libc++ give it. */
// NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)
void *_ZSt15set_new_handlerPFvvE(void (*handler)(void));

static _Noreturn void wait_for_the_end(void) {
    for (;;)
        pause();
}

static _Noreturn void finish(void) {
    static const char NO_MEMORY[] = "rookery: the system has no memory left\n";
    if (atomic_exchange(&fatal.finishing, true))
        wait_for_the_end();
    const Rescue *rescue = fatal.rescue;
    if (rescue != NULL)
        rescue->restore(rescue->context);
    for (int32_t i = 0; i < LENGTH(CRASHES); i++)
        sigaction(CRASHES[i], &fatal.earlier[i], NULL);
    if (fatal.cause != CAUSE_MEMORY) {
        (void)raise(fatal.cause);
    } else {
        const ssize_t written = write(STDERR_FILENO, NO_MEMORY, sizeof NO_MEMORY - 1);
        (void)written; /* the exit status says it too */
        if (fatal.quit != NULL)
            fatal.quit();
    }
    abort();
}

static void give_up_saving(int number) {
    (void)number;
    finish();
}

static _Noreturn void fail(int cause) {
    int none = NO_CAUSE;
    const bool first = atomic_compare_exchange_strong(&fatal.cause, &none, cause);
    const Rescue *rescue = fatal.rescue;
    if (rescue == NULL)
        finish();
    if (first) {
        if (fatal.spare != NULL)
            munmap(fatal.spare, SPARE_BYTES);
        sigaction(SIGALRM, &(struct sigaction){.sa_handler = give_up_saving}, NULL);
        alarm(SECONDS_TO_SAVE);
    }
    if (!pthread_equal(pthread_self(), fatal.rescuer)) {
        kill(getpid(), SIGTERM);
        wait_for_the_end();
    }
    if (first)
        rescue->save(rescue->context);
    finish();
}

void fatal_out_of_memory(void) {
    fail(CAUSE_MEMORY);
}

/* The parts of CaDiCaL that use malloc() abort when it fails. */
static void note_crash(int number) {
    fail(number == SIGABRT && errno == ENOMEM ? CAUSE_MEMORY : number);
}

static void *reallocate_for_gmp(void *block, size_t old_size, size_t size) {
    (void)old_size;
    void *moved = realloc(block, size);
    if (moved == NULL)
        fatal_out_of_memory();
    return moved;
}

static void *allocate_for_gmp(size_t size) {
    return reallocate_for_gmp(NULL, 0, size);
}

void fatal_install(void (*quit)(void)) {
    fatal.quit = quit;
    mp_set_memory_functions(allocate_for_gmp, reallocate_for_gmp, NULL);
    _ZSt15set_new_handlerPFvvE(fatal_out_of_memory);
    const struct sigaction action = {.sa_handler = note_crash, .sa_flags = SA_NODEFER | SA_ONSTACK};
    for (int32_t i = 0; i < LENGTH(CRASHES); i++)
        sigaction(CRASHES[i], &action, &fatal.earlier[i]);
}

static void *map_pages(size_t bytes) {
    void *pages = mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
    return pages != MAP_FAILED ? pages : NULL;
}

/* A stack of its own lets the handler run when the thread's has overflowed. */
static void set_memory_aside(void) {
    stack_t stack;
    fatal.spare = map_pages(SPARE_BYTES);
    if (sigaltstack(NULL, &stack) != 0 || (stack.ss_flags & SS_DISABLE) == 0)
        return;
    stack = (stack_t){.ss_sp = map_pages(HANDLER_STACK_BYTES), .ss_size = HANDLER_STACK_BYTES};
    if (stack.ss_sp != NULL)
        sigaltstack(&stack, NULL);
}

void fatal_set_rescue(const Rescue *rescue) {
    if (rescue != NULL && fatal.spare == NULL)
        set_memory_aside();
    if (rescue != NULL)
        fatal.rescuer = pthread_self();
    fatal.rescue = rescue;
    if (fatal.cause != NO_CAUSE)
        finish();
}

void fatal_block_other_signals(sigset_t *before) {
    sigset_t others;
    sigfillset(&others);
    for (int32_t i = 0; i < LENGTH(CRASHES); i++)
        sigdelset(&others, CRASHES[i]);
    pthread_sigmask(SIG_SETMASK, &others, before);
}
