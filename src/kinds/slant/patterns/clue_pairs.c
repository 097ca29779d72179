/* Two clues in a row or column, with nothing or only 2s between them. Every cell along the way
 * points at exactly one of the clues, and the 2s take their share, which leaves just two diagonals
 * for the ends. So the ends' four outer cells must make up the rest of their sum. */
#include "kinds/slant/patterns/patterns.h"

#include "kinds/slant/slant.h"

typedef struct {
    const Constraint *clue;
    int32_t inner[2]; /* its cells on the side of the other end */
} End;

typedef struct {
    End ends[2];
    int32_t twos;
    Direction way; /* from the first end to the second */
} Run;

/* False unless the two cells on that side of the vertex are there, and both undecided. */
static bool find_open_side(const View *view, Site site, Direction side, int32_t cells[2]) {
    static const int32_t CORNERS[DIRECTION_COUNT][2] = {
        [RIGHT] = {1, 3}, [DOWN] = {2, 3}, [LEFT] = {0, 2}, [UP] = {0, 1}};
    const Grid *position = &view->puzzle->position;
    for (int32_t i = 0; i < 2; i++) {
        cells[i] = slant_corner(position, site - grid_area(position), CORNERS[side][i]).cell;
        if (cells[i] == NO_CELL || !view_is_open(view, literal_true(cells[i])))
            return false;
    }
    return true;
}

static int32_t stride_of(const View *view, Direction way) {
    const int32_t pitch = view->model->width + 1;
    return (int32_t[]){[RIGHT] = 1, [DOWN] = pitch, [LEFT] = -1, [UP] = -pitch}[way];
}

static void cite_run(const View *view, const Run *run, Insight *insight) {
    for (int32_t i = 0; i <= run->twos + 1; i++)
        LIST_PUSH(&insight->because, run->ends[0].clue->site + i * stride_of(view, run->way));
    for (int32_t i = 0; i < 2; i++) {
        LIST_PUSH(&insight->focus, run->ends[i].clue->site);
        LIST_PUSH(&insight->because, run->ends[0].inner[i]);
        LIST_PUSH(&insight->because, run->ends[1].inner[i]);
    }
}

/* "3 at the top left of c4 and the 3 below it". */
static void say_both_ends(const View *view, const Run *run, Text *out) {
    static const char *const WAYS[] = {
        [RIGHT] = "to its right", [DOWN] = "below it", [LEFT] = "to its left", [UP] = "above it"};
    text_format(out, "%d at %s and the %d %s", run->ends[0].clue->low,
                view_name(view, run->ends[0].clue->site).text, run->ends[1].clue->low,
                WAYS[run->way]);
    if (run->twos > 0)
        text_format(out, " (past the 2%s)", plural(run->twos));
}

/* One end has only its inner cells left, and so passes exactly one diagonal to the other. */
static void say_alike(const View *view, const Run *run, int32_t known, bool pointing,
                      Insight *insight) {
    const End *near = &run->ends[known];
    const End *far = &run->ends[1 - known];
    Text *text = &insight->text;
    insight->rule = "slant-alike";
    text_format(text, "Exactly one of %s and %s touches the %d at %s, so they slant the same way",
                view_name(view, near->inner[0]).text, view_name(view, near->inner[1]).text,
                near->clue->low, view_name(view, near->clue->site).text);
    if (run->twos > 0)
        text_format(text, ". A 2 passes that on, so %s and %s slant the same way too",
                    view_name(view, far->inner[0]).text, view_name(view, far->inner[1]).text);
    text_format(text, ", and exactly one touches the %d at %s", far->clue->low,
                view_name(view, far->clue->site).text);
    text_format(text,
                pointing ? ". That %d needs all its other cells, so "
                         : ". That completes the %d, so ",
                far->clue->low);
    insight_say_cells(insight, view, 0, pointing ? "points at it." : "slants past it.",
                      pointing ? "point at it." : "slant past it.");
}

static void say_sharing(const View *view, const Run *run, bool pointing, Insight *insight) {
    const End *first = &run->ends[0];
    const bool plain = first->clue->low == run->ends[1].clue->low && first->clue->low != 2;
    Text *text = &insight->text;
    insight->rule = !plain ? "clue-pair" : pointing ? "adjacent-threes" : "adjacent-ones";
    text_add(text, "The ");
    say_both_ends(view, run, text);
    text_add(text, pointing ? " can each be missed by only one more diagonal."
                   : plain  ? " need one diagonal each."
                            : " each need just one more diagonal.");
    if (run->twos == 0)
        text_format(text, " However %s and %s slant, each %s one of the pair",
                    view_name(view, first->inner[0]).text, view_name(view, first->inner[1]).text,
                    pointing ? "misses" : "touches");
    else
        text_format(
            text, " Each cell between them %s one of these clues, and the %s all but two of those",
            pointing ? "misses" : "touches", run->twos == 1 ? "2 takes" : "2s take");
    text_add(text, pointing ? ". No other may miss them, so " : ". That completes both, so ");
    insight_say_cells(insight, view, 0, "", pointing ? "point at them." : "slant past them.");
}

static void say_run(const View *view, const Run *run, bool pointing, Insight *insight) {
    cite_run(view, run, insight);
    text_add(&insight->where, "Look at the ");
    say_both_ends(view, run, &insight->where);
    text_add(&insight->where, ".");
    if (view_open_count(view, run->ends[0].clue) == 2)
        say_alike(view, run, 0, pointing, insight);
    else if (view_open_count(view, run->ends[1].clue) == 2)
        say_alike(view, run, 1, pointing, insight);
    else
        say_sharing(view, run, pointing, insight);
}

static bool settle_run(const View *view, const Run *run, Insight *insight) {
    const Constraint *a = run->ends[0].clue;
    const Constraint *b = run->ends[1].clue;
    const bool pointing = view_spares(view, a) + view_spares(view, b) == 2;
    if (!pointing && view_needs(view, a) + view_needs(view, b) != 2)
        return false;
    for (int32_t i = 0; i < 2; i++)
        insight_settle_rest(insight, view, run->ends[i].clue, run->ends[i].inner, pointing);
    if (insight->settles.count > 0 && insight->worded)
        say_run(view, run, pointing, insight);
    return insight->settles.count > 0;
}

static bool find_run(const View *view, const Constraint *clue, Direction way, Insight *insight) {
    Run run = {.ends = {{.clue = clue}}, .way = way};
    End *last = &run.ends[1];
    for (Site site = clue->site; find_open_side(view, site, way, last->inner); run.twos++) {
        if (run.twos == 0)
            run.ends[0] = (End){clue, {last->inner[0], last->inner[1]}};
        site += stride_of(view, way);
        last->clue = view_constraint_at(view, site);
        if (last->clue == NULL)
            return false;
        if (settle_run(view, &run, insight))
            return true;
        if (last->clue->low != 2)
            return false;
    }
    return false;
}

static bool is_untouched_two(const View *view, const Constraint *clue) {
    return clue->low == 2 && view_open_count(view, clue) == CORNER_COUNT;
}

/* A 2 may be what joins two ends, so the run is looked for from the end on one side of it. */
static bool find_run_through(const View *view, const Constraint *clue, Direction way,
                             Insight *insight) {
    while (clue != NULL && is_untouched_two(view, clue))
        clue = view_constraint_at(view, clue->site - stride_of(view, way));
    return clue != NULL && find_run(view, clue, way, insight);
}

bool find_clue_pair(const View *view, const Constraint *clue, Insight *insight) {
    if (is_untouched_two(view, clue))
        return find_run_through(view, clue, RIGHT, insight) ||
               find_run_through(view, clue, DOWN, insight);
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++)
        if (find_run(view, clue, way, insight))
            return true;
    return false;
}
