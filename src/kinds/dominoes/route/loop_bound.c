/* Every square has two links, or one if it is an end, so the ends behind a frontier are odd just if
 * its links are. That leaves one bit to store with each set of links: are both ends behind it? */
#include "kinds/dominoes/route/loop_bound.h"

#include "core/numbers.h"

#include <assert.h>

enum { HOPELESS = INT16_MIN / 2, MOST_SQUARES = 1 << 12, WIDEST = 20, MOST_GAINS = 1 << 27 };

static int16_t better(int32_t a, int32_t b) {
    return (int16_t)larger(a, b);
}

/* `links` and `onward` are the sets before and after the square, but for those below its slot. */
static void offer(int16_t *gains, const int16_t *later, size_t links, size_t onward, int32_t slot,
                  int32_t degree, int32_t bonus) {
    const size_t count = (size_t)1 << slot;
    int16_t *to = gains + 2 * links;
    const int16_t *from = later + 2 * onward;
    if (degree != 1) {
        for (size_t i = 0; i < 2 * count; i++)
            to[i] = better(to[i], from[i] + degree / 2);
        return;
    }
    for (size_t low = 0; low < count; low++) {
        const size_t both = (size_t)__builtin_parityl(links | low);
        to[2 * low] = better(to[2 * low], from[2 * low + both] + 1 + bonus);
    }
}

static void fill(LoopBound *relaxation, int32_t index, const SweptSquare *square) {
    int16_t *gains = relaxation->gains + relaxation->first[index];
    const int16_t *later = relaxation->gains + relaxation->first[index + 1];
    const size_t sets = (size_t)(later - gains) / 2;
    const int32_t slot = square->slot;
    const int32_t ins = link_count(square->ins);
    const int32_t outs = link_count(square->outs);
    for (size_t i = 0; i < 2 * sets; i++)
        gains[i] = HOPELESS;
    for (size_t high = 0; high < sets >> (slot + ins); high++)
        for (int32_t in = 0; in < 1 << ins; in++)
            for (int32_t out = 0; out < 1 << outs && link_count(in) + link_count(out) <= 2; out++)
                offer(gains, later, (high << ins | (size_t)in) << slot,
                      (high << outs | (size_t)out) << slot, slot, link_count(in) + link_count(out),
                      relaxation->bonuses[square->square]);
}

bool loop_bound_build(LoopBound *relaxation, const SweepOrder *order) {
    const SweptSquare *squares = order->squares.at;
    const int32_t count = order->squares.count;
    if (order->widest > WIDEST || count > MOST_SQUARES)
        return false;
    size_t *first = relaxation->first = NEW(size_t, count + 2);
    for (int32_t i = 0, width = 0; i <= count; i++) {
        first[i + 1] = first[i] + ((size_t)2 << width);
        width += i < count ? link_count(squares[i].outs) - link_count(squares[i].ins) : 0;
    }
    assert(first[count + 1] - first[count] == 2); /* no link leads past the last square */
    if (first[count + 1] > MOST_GAINS ||
        !control_reserve(relaxation->control, first[count + 1] * sizeof(int16_t)))
        return false;
    relaxation->bytes = first[count + 1] * sizeof(int16_t);
    relaxation->gains = NEW(int16_t, first[count + 1]);
    relaxation->gains[first[count]] = HOPELESS; /* a path has both its ends */
    for (int32_t i = count - 1; i >= 0; i--) {
        if (control_stopped(relaxation->control))
            return false;
        fill(relaxation, i, &squares[i]);
    }
    return true;
}

void loop_bound_free(LoopBound *relaxation) {
    control_release(relaxation->control, relaxation->bytes);
    free(relaxation->gains);
    free(relaxation->first);
}

int32_t loop_bound_gain(const LoopBound *relaxation, int32_t square, Plugs frontier) {
    uint64_t links = (frontier | frontier >> 1) & 0x5555555555555555U;
    links = (links | links >> 1) & 0x3333333333333333U;
    links = (links | links >> 2) & 0x0F0F0F0F0F0F0F0FU;
    links = (links | links >> 4) & 0x00FF00FF00FF00FFU;
    links = (links | links >> 8) & 0x0000FFFF0000FFFFU;
    links = (links | links >> 16) & 0xFFFFFFFFU;
    return relaxation->gains[relaxation->first[square] + 2 * links + (tails(frontier) == 2)];
}
