#include "cli/ordered.h"

#include "cli/output.h"
#include "core/memory.h"
#include "core/utf8.h"

#include <assert.h>
#include <limits.h>
#include <pthread.h>

enum { MOST_HELD_BYTES = 1 << 18 };

typedef struct {
    Text results;
    Text remarks;
    bool ended;
} HeldOutput;

struct OrderedOutput {
    pthread_mutex_t lock; /* guards the rest, and is held while printing */
    pthread_cond_t advanced;
    int64_t oldest;
    int32_t window;
    HeldOutput *held; /* by number, modulo the window */
    bool gathers;
    Text gathered; /* results whose turn has come; at most PIPE_BUF bytes */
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
    assert(output->gathered.length == 0);
    text_free(&output->gathered);
    free(output->held);
    free(output);
}

static HeldOutput *held_for(const OrderedOutput *output, int64_t number) {
    return &output->held[number % output->window];
}

static void print_gathered(OrderedOutput *output) {
    if (output->gathered.length > 0)
        print_bytes(output->gathered.bytes, output->gathered.length);
    text_clear(&output->gathered);
}

void ordered_flush(OrderedOutput *output) {
    pthread_mutex_lock(&output->lock);
    print_gathered(output);
    pthread_mutex_unlock(&output->lock);
}

void ordered_tick(OrderedOutput *output) {
    if (pthread_mutex_trylock(&output->lock) != 0)
        return;
    output->gathers = true;
    if (output_is_ready())
        print_gathered(output);
    pthread_mutex_unlock(&output->lock);
}

static void pass_on(OrderedOutput *output, const char *bytes, size_t length) {
    if (output->gathered.length + length > PIPE_BUF)
        print_gathered(output);
    if (output->gathers && length <= PIPE_BUF)
        text_add_bytes(&output->gathered, bytes, length);
    else if (length > 0)
        print_bytes(bytes, length);
}

static void release(OrderedOutput *output, HeldOutput *held) {
    if (held->remarks.length > 0) {
        print_gathered(output);
        print_remarks(held->remarks.bytes);
    }
    pass_on(output, held->results.bytes, held->results.length);
    text_free(&held->remarks);
    text_free(&held->results);
}

static void await_oldest(OrderedOutput *output, int64_t number) {
    pthread_mutex_lock(&output->lock);
    while (output->oldest < number)
        pthread_cond_wait(&output->advanced, &output->lock);
    pthread_mutex_unlock(&output->lock);
}

Turn turn_begin(OrderedOutput *output, int64_t number) {
    await_oldest(output, number - output->window + 1);
    return (Turn){.output = output, .number = number};
}

void turn_await(const Turn *turn) {
    await_oldest(turn->output, turn->number);
}

void turn_end(const Turn *turn) {
    OrderedOutput *output = turn->output;
    pthread_mutex_lock(&output->lock);
    assert(turn->number >= output->oldest);
    held_for(output, turn->number)->ended = true;
    for (HeldOutput *held; (held = held_for(output, output->oldest))->ended; output->oldest++) {
        release(output, held);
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

static void submit(Turn *turn, bool is_result, const char *bytes, size_t length) {
    OrderedOutput *output = turn->output;
    HeldOutput *held = held_for(output, turn->number);
    if (is_muted(turn))
        return;
    turn->printed |= is_result;
    pthread_mutex_lock(&output->lock);
    while (output->oldest < turn->number && held->results.length + length > MOST_HELD_BYTES)
        pthread_cond_wait(&output->advanced, &output->lock);
    const bool is_oldest = output->oldest == turn->number;
    if (!is_result || !is_oldest)
        text_add_bytes(is_result ? &held->results : &held->remarks, bytes, length);
    if (is_oldest) {
        release(output, held);
        pass_on(output, bytes, is_result ? length : 0);
    }
    pthread_mutex_unlock(&output->lock);
}

void turn_print(Turn *turn, const char *bytes, size_t length) {
    if (turn != NULL)
        submit(turn, true, bytes, length);
    else
        print_bytes(bytes, length);
}

static bool print_piece(void *turn, const char *bytes, size_t length) {
    turn_print(turn, bytes, length);
    return !output_has_failed();
}

Text turn_text(Turn *turn) {
    turn->sink = (TextSink){.write = print_piece, .context = turn};
    return (Text){.sink = &turn->sink};
}

void print_text(Turn *turn, Text *text) {
    turn_print(turn, text_string(text), text->length);
    text_free(text);
}

void print_json(Turn *turn, Json *json) {
    text_add(&json->text, "}\n");
    print_text(turn, &json->text);
}

void remark(Turn *turn, const char *format, ...) {
    Text raw = text_of("rookery: ");
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&raw, format, arguments);
    va_end(arguments);
    Text line = {0};
    utf8_add_clean(&line, raw.bytes);
    text_add_char(&line, '\n');
    if (turn != NULL)
        submit(turn, false, line.bytes, line.length);
    else
        print_remarks(line.bytes);
    text_free(&raw);
    text_free(&line);
}
