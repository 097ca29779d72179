#include "kinds/dominoes/stock.h"

Stock stock_of(const Puzzle *puzzle) {
    Stock stock = {0};
    for (int32_t sort = 0; sort < SORTS; sort++)
        stock_add(&stock, stone_of_sort(sort), puzzle->amounts[sort]);
    return stock;
}

Stock stock_without(const Stock *stock, Stone stone) {
    Stock rest = *stock;
    stock_add(&rest, stone, -1);
    return rest;
}

PipSet stock_matches(const Stock *stock, int32_t pips) {
    PipSet matches = 0;
    for (int32_t far = 0; far < PIPS; far++)
        matches |= stock->of[pips][far] > 0 ? only(far) : 0;
    return matches;
}

int32_t stock_halves(const Stock *stock, int32_t pips) {
    int32_t halves = stock->of[pips][pips];
    for (int32_t far = 0; far < PIPS; far++)
        halves += stock->of[pips][far];
    return halves;
}

PipSet stock_odd(const Stock *stock) {
    PipSet odd = 0;
    for (int32_t pips = 0; pips < PIPS; pips++)
        odd |= stock_halves(stock, pips) % 2 != 0 ? only(pips) : 0;
    return odd;
}

PipSet stock_reach(const Stock *stock, int32_t pips) {
    PipSet reached = only(pips);
    for (PipSet done = 0; done != reached;) {
        const int32_t next = set_lowest(reached & ~done);
        reached |= stock_matches(stock, next);
        done |= only(next);
    }
    return reached;
}

Stock stock_within(const Stock *stock, PipSet set) {
    Stock part = {0};
    for (int32_t near = 0; near < PIPS; near++)
        for (int32_t far = near; set_has(set, near) && far < PIPS; far++)
            if (set_has(set, far))
                stock_add(&part, (Stone){near, far}, stock->of[near][far]);
    return part;
}

PipSet stock_shown(const Stock *stock) {
    PipSet shown = 0;
    for (int32_t pips = 0; pips < PIPS; pips++)
        shown |= stock_matches(stock, pips);
    return shown;
}
