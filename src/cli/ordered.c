#include "cli/ordered.h"

#include "cli/output.h"

#include <assert.h>

enum { MOST_HELD_BYTES = 1 << 18 };

typedef struct {
    Text results;
    Text remarks;
    bool ended;
} HeldOutput;

struct OrderedOutput {
    pthread_mutex_t lock;
    pthread_cond_t advanced;
    int64_t oldest;
    int32_t window;
    HeldOutput *held; /* by number, modulo the window; a job's own until it ends */
};

OrderedOutput *ordered_new(int32_t window) {
    OrderedOutput *output = NEW(OrderedOutput, 1);
    output->window = window;
    output->held = NEW(HeldOutput, window);
    pthread_mutex_init(&output->lock, NULL);
    pthread_cond_init(&output->advanced, NULL);
    return output;
}

void ordered_free(OrderedOutput *output) {
    pthread_cond_destroy(&output->advanced);
    pthread_mutex_destroy(&output->lock);
    free(output->held);
    free(output);
}

static HeldOutput *held_for(const OrderedOutput *output, int64_t number) {
    return &output->held[number % output->window];
}

/* Returns the oldest turn that has not ended, once that is at least `number`. */
static int64_t await_oldest(OrderedOutput *output, int64_t number) {
    pthread_mutex_lock(&output->lock);
    while (output->oldest < number)
        pthread_cond_wait(&output->advanced, &output->lock);
    const int64_t oldest = output->oldest;
    pthread_mutex_unlock(&output->lock);
    return oldest;
}

Turn turn_begin(OrderedOutput *output, int64_t number) {
    await_oldest(output, number - output->window + 1);
    return (Turn){.output = output, .number = number};
}

void turn_await(const Turn *turn) {
    await_oldest(turn->output, turn->number);
}

static void release(HeldOutput *held) {
    if (held->remarks.length > 0)
        print_remarks(&held->remarks);
    if (held->results.length > 0)
        print_text(&held->results);
}

void turn_end(const Turn *turn) {
    OrderedOutput *output = turn->output;
    pthread_mutex_lock(&output->lock);
    assert(turn->number >= output->oldest);
    held_for(output, turn->number)->ended = true;
    for (HeldOutput *held; (held = held_for(output, output->oldest))->ended; output->oldest++) {
        release(held);
        text_free(&held->results);
        held->ended = false;
    }
    pthread_cond_broadcast(&output->advanced);
    pthread_mutex_unlock(&output->lock);
}

static bool is_muted(Turn *turn) {
    turn->muted |=
        turn->trial != NULL && !turn->printed && control_stop_reason(turn->trial) == STOP_MEMORY;
    return turn->muted;
}

/* Where the job's output is held; NULL if it may print, as it may after waiting with too much. */
static HeldOutput *holder(const Turn *turn, size_t more) {
    HeldOutput *held = held_for(turn->output, turn->number);
    const bool fits = held->results.length + more <= MOST_HELD_BYTES;
    if (await_oldest(turn->output, fits ? 0 : turn->number) < turn->number)
        return held;
    release(held);
    return NULL;
}

void turn_print(Turn *turn, const char *bytes, size_t length) {
    if (turn != NULL && is_muted(turn))
        return;
    HeldOutput *held = turn != NULL ? holder(turn, length) : NULL;
    if (held != NULL)
        text_add_bytes(&held->results, bytes, length);
    else
        print_bytes(bytes, length);
    if (turn != NULL)
        turn->printed = true;
}

static bool print_piece(void *turn, const char *bytes, size_t length) {
    turn_print(turn, bytes, length);
    return !output_has_failed();
}

Text turn_text(Turn *turn) {
    turn->sink = (TextSink){.write = print_piece, .context = turn};
    return (Text){.sink = &turn->sink};
}

void turn_remark(Turn *turn, const char *format, ...) {
    if (turn != NULL && is_muted(turn))
        return;
    HeldOutput *held = turn != NULL ? holder(turn, 0) : NULL;
    Text now = {0};
    va_list arguments;
    va_start(arguments, format);
    text_add_remark(held != NULL ? &held->remarks : &now, format, arguments);
    va_end(arguments);
    if (held == NULL)
        print_remarks(&now);
}
