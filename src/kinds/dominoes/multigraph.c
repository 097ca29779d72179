#include "kinds/dominoes/multigraph.h"

void multigraph_add(Multigraph *graph, Stone stone, int32_t copies) {
    const int32_t a = stone.near;
    const int32_t b = stone.far;
    const int32_t before = graph->of[a][b];
    graph->of[a][b] = graph->of[b][a] = before + copies;
    graph->total += copies;
    graph->halves[a] += copies;
    graph->halves[b] += copies;
    if (copies % 2 != 0)
        graph->odd ^= bit(a) ^ bit(b);
    if ((before > 0) != (before + copies > 0)) {
        graph->matches[a] ^= bit(b);
        graph->matches[b] ^= a != b ? bit(a) : 0;
    }
}

Multigraph multigraph_of(const Puzzle *puzzle) {
    Multigraph graph = {0};
    for (int32_t sort = 0; sort < SORTS; sort++)
        multigraph_add(&graph, stone_of_sort(sort), puzzle->amounts[sort]);
    return graph;
}

Multigraph multigraph_without(Multigraph graph, Stone stone) {
    multigraph_add(&graph, stone, -1);
    return graph;
}

PipSet multigraph_shown(const Multigraph *graph) {
    PipSet shown = 0;
    for (int32_t pips = 0; pips < PIPS; pips++)
        shown |= graph->matches[pips];
    return shown;
}

PipSet multigraph_reach(const Multigraph *graph, int32_t pips) {
    PipSet reached = bit(pips);
    for (PipSet done = 0; done != reached;) {
        const int32_t next = lowest_bit(reached & ~done);
        reached |= graph->matches[next];
        done |= bit(next);
    }
    return reached;
}

Multigraph multigraph_within(Multigraph graph, PipSet set) {
    for (int32_t near = 0; near < PIPS; near++) {
        while (!has_bit(set, near) && graph.matches[near] != 0) {
            const int32_t far = lowest_bit(graph.matches[near]);
            multigraph_add(&graph, (Stone){near, far}, -graph.of[near][far]);
        }
    }
    return graph;
}

Multigraph multigraph_component(Multigraph graph, int32_t pips) {
    return multigraph_within(graph, multigraph_reach(&graph, pips));
}
