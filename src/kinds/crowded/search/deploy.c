#include "kinds/crowded/search/deploy.h"

#include "core/numbers.h"

/* What a step of the search costs besides its places. */
enum { UNITS_PER_STEP = 30 };

Deployment deployment_new(const Crowd *crowd, Control *control) {
    Deployment deployment = {.crowd = crowd_copy(crowd),
                             .effort = {.control = control, .left = UNLIMITED_EFFORT}};
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        deployment.fields[piece] = field_new(&crowd->position, piece);
    return deployment;
}

void deployment_free(Deployment *deployment) {
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        field_free(&deployment->fields[piece]);
    crowd_free(&deployment->crowd);
}

/* How many more cells the shape can lose. Without a shape, 0. */
static int32_t shape_budget(const Deployment *deployment) {
    const Crowd *crowd = &deployment->crowd;
    if (deployment->shape == NULL)
        return 0;
    int32_t left = 0;
    for (int32_t cell = 0; cell < grid_area(&crowd->position); cell++)
        left += deployment->shape[cell] & (crowd->position.at[cell] == SYMBOL_EMPTY);
    return left - crowd->missing[PIECE_KNIGHT];
}

int32_t deployment_least_cost(Deployment *deployment, Piece piece) {
    const int32_t missing = deployment->crowd.missing[piece];
    if (missing == 0 || (piece == PIECE_KNIGHT && deployment->shape != NULL))
        return 0;
    Field *field = &deployment->fields[piece];
    field_survey(field, &deployment->crowd, deployment->shape);
    effort_spend(&deployment->effort, 2 * grid_area(&deployment->crowd.position));
    return field_least_cost(field, field->places, missing);
}

static int32_t empty_cells_to_spare(const Crowd *crowd) {
    int32_t spare = 0;
    for (int32_t cell = 0; cell < grid_area(&crowd->position); cell++)
        spare += (crowd->position.at[cell] == SYMBOL_EMPTY) & (crowd->open[cell] != 0);
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        spare -= crowd->missing[piece];
    return spare;
}

static int32_t slack_without(Deployment *deployment, Piece except) {
    int32_t slack = shape_budget(deployment);
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT && slack >= 0; piece++)
        if (piece != except)
            slack -= deployment_least_cost(deployment, piece);
    return slack;
}

int32_t deployment_slack(Deployment *deployment) {
    return empty_cells_to_spare(&deployment->crowd) < 0 ? -1 : slack_without(deployment, NO_PIECE);
}

/* Moves a place behind the others. Each level of the search keeps its places at the front of its
 * parent's, so one array serves them all. */
static void set_aside(Places *places, int32_t index) {
    const Place place = places->at[index];
    places->at[index] = places->at[--places->count];
    places->at[places->count] = place;
}

static Places places_left(Piece piece, Places places, const Place *taken, bool affords_dear) {
    for (int32_t i = places.count - 1; i >= 0; i--)
        if (places_clash(piece, &places.at[i], taken) || (places.at[i].dear && !affords_dear))
            set_aside(&places, i);
    return places;
}

/* Sets aside the smallest group, and returns it. A group that may stay empty counts one more. */
static Places take_smallest_group(Field *field, Places *places, int32_t missing, bool *may_skip) {
    field_count_groups(field, *places);
    int32_t fewest = INT32_MAX;
    int32_t chosen_split = 0;
    int32_t chosen = 0;
    for (int32_t split = 0; split < SPLITS; split++) {
        const bool optional = field->live[split] > missing;
        for (int32_t group = 0; group < field->groups; group++) {
            const int32_t size = field->sizes[split][group];
            if (size > 0 && size + optional < fewest) {
                fewest = size + optional;
                chosen_split = split;
                chosen = group;
                *may_skip = optional;
            }
        }
    }
    const int32_t before = places->count;
    for (int32_t i = before - 1; i >= 0; i--)
        if (places->at[i].group[chosen_split] == chosen)
            set_aside(places, i);
    return (Places){places->at + places->count, before - places->count};
}

static bool comes_before(const Place *a, const Place *b) {
    return a->dear != b->dear ? b->dear : a->cell < b->cell;
}

/* Cheap places come first. The order owes nothing to what was searched before, so threads that
 * skip different branches still meet the rest alike. */
static void order_choices(Places choices, Random *random) {
    int32_t cheap = 0;
    for (int32_t i = 0; i < choices.count; i++) {
        const Place place = choices.at[i];
        int32_t j = i;
        for (; j > 0 && comes_before(&place, &choices.at[j - 1]); j--)
            choices.at[j] = choices.at[j - 1];
        choices.at[j] = place;
        cheap += !place.dear;
    }
    if (random == NULL)
        return;
    Places sorts[] = {{choices.at, cheap}, {choices.at + cheap, choices.count - cheap}};
    for (int32_t i = 0; i < LENGTH(sorts); i++)
        while (sorts[i].count > 1)
            set_aside(&sorts[i], random_below(random, sorts[i].count));
}

static bool extend(Deployment *deployment, const Orders *orders, Places places, int32_t budget) {
    const Piece piece = orders->piece;
    const int32_t missing = deployment->crowd.missing[piece];
    Field *field = &deployment->fields[piece];
    if (orders->admits != NULL && !orders->admits(orders->context))
        return true;
    if (missing == 0)
        return orders->visit(orders->context);
    for (bool may_skip = true; may_skip;) {
        if (!effort_spend(&deployment->effort, 3 * places.count + field->groups + UNITS_PER_STEP))
            return false;
        if (!field_may_hold(field, places, missing, budget) ||
            (orders->shortcut != NULL && orders->shortcut(orders->context, places)))
            return true;
        const Places choices = take_smallest_group(field, &places, missing, &may_skip);
        order_choices(choices, deployment->random);
        for (const Place *place = choices.at; place < choices.at + choices.count; place++) {
            const int32_t left = budget - place->dear;
            if (left < 0)
                continue;
            crowd_put(&deployment->crowd, piece, place->cell);
            const bool go_on =
                extend(deployment, orders, places_left(piece, places, place, left > 0), left);
            crowd_lift(&deployment->crowd, piece, place->cell);
            if (!go_on)
                return false;
        }
    }
    return true;
}

bool deploy_army(Deployment *deployment, const Orders *orders) {
    if (deployment->crowd.missing[orders->piece] == 0)
        return extend(deployment, orders, (Places){0}, 0);
    const int32_t budget = slack_without(deployment, orders->piece);
    if (budget < 0)
        return !effort_is_spent(&deployment->effort);
    Field *field = &deployment->fields[orders->piece];
    field_survey(field, &deployment->crowd, deployment->shape);
    return extend(deployment, orders, field->places, budget);
}

void fill_shape(Crowd *crowd, const bool *shape) {
    for (int32_t cell = 0; crowd->missing[PIECE_KNIGHT] > 0; cell++)
        if (shape[cell] && crowd->position.at[cell] == SYMBOL_EMPTY)
            crowd_put(crowd, PIECE_KNIGHT, cell);
}

typedef struct {
    Deployment *deployment;
    Grid *solution;
    bool solved;
} Attempt;

static bool deploy_next(void *context) {
    static const Piece ORDER[] = {PIECE_QUEEN, PIECE_BISHOP, PIECE_ROOK, PIECE_KING};
    Attempt *attempt = context;
    Deployment *deployment = attempt->deployment;
    for (int32_t i = 0; i < LENGTH(ORDER); i++)
        if (deployment->crowd.missing[ORDER[i]] > 0)
            return deploy_army(
                deployment, &(Orders){.piece = ORDER[i], .visit = deploy_next, .context = attempt});
    Crowd full = deployment->crowd;
    full.position = *attempt->solution = grid_copy(&full.position);
    fill_shape(&full, deployment->shape);
    attempt->solved = true;
    return false;
}

Outcome deploy_all(Deployment *deployment, int64_t allowance, Grid *solution) {
    Effort *effort = &deployment->effort;
    const int64_t besides = effort->left - allowance;
    effort->left = allowance;
    Attempt attempt = {.deployment = deployment, .solution = solution};
    const bool exhausted = deployment_slack(deployment) < 0 || deploy_next(&attempt);
    effort->left = control_stopped(effort->control) ? -1 : effort->left + besides;
    if (exhausted)
        return OUTCOME_UNSOLVABLE;
    return attempt.solved ? OUTCOME_SOLVED : OUTCOME_STOPPED;
}
