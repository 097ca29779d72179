#include "kinds/dominoes/multigraph.h"

Multigraph multigraph_of(const Puzzle *puzzle) {
    Multigraph graph = {0};
    for (int32_t sort = 0; sort < SORTS; sort++)
        multigraph_add(&graph, stone_of_sort(sort), puzzle->amounts[sort]);
    return graph;
}

Multigraph multigraph_without(const Multigraph *graph, Stone stone) {
    Multigraph rest = *graph;
    multigraph_add(&rest, stone, -1);
    return rest;
}

PipSet multigraph_matches(const Multigraph *graph, int32_t pips) {
    PipSet matches = 0;
    for (int32_t far = 0; far < PIPS; far++)
        matches |= graph->of[pips][far] > 0 ? only(far) : 0;
    return matches;
}

int32_t multigraph_halves(const Multigraph *graph, int32_t pips) {
    int32_t halves = graph->of[pips][pips];
    for (int32_t far = 0; far < PIPS; far++)
        halves += graph->of[pips][far];
    return halves;
}

PipSet multigraph_odd(const Multigraph *graph) {
    PipSet odd = 0;
    for (int32_t pips = 0; pips < PIPS; pips++)
        odd |= multigraph_halves(graph, pips) % 2 != 0 ? only(pips) : 0;
    return odd;
}

PipSet multigraph_reach(const Multigraph *graph, int32_t pips) {
    PipSet reached = only(pips);
    for (PipSet done = 0; done != reached;) {
        const int32_t next = set_lowest(reached & ~done);
        reached |= multigraph_matches(graph, next);
        done |= only(next);
    }
    return reached;
}

Multigraph multigraph_within(const Multigraph *graph, PipSet set) {
    Multigraph part = {0};
    for (int32_t near = 0; near < PIPS; near++)
        for (int32_t far = near; set_has(set, near) && far < PIPS; far++)
            if (set_has(set, far))
                multigraph_add(&part, (Stone){near, far}, graph->of[near][far]);
    return part;
}

PipSet multigraph_shown(const Multigraph *graph) {
    PipSet shown = 0;
    for (int32_t pips = 0; pips < PIPS; pips++)
        shown |= multigraph_matches(graph, pips);
    return shown;
}
