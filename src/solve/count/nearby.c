#include "solve/count/nearby.h"

#include "solve/count/examples.h"
#include "solve/count/survey.h"

#include <string.h>

enum { SMALLEST_CLUSTER = 48, LARGEST_CLUSTER = 192 };

typedef struct {
    const Region *region;
    bool *loose;     /* by variable */
    int32_t *owners; /* by constraint: the cluster, from 1, that has variables in it */
    int32_t cluster;
    IntList members;
} Clusters;

/* Either way round: the occurrences of its two literals are adjacent. */
static Span constraints_of(const Model *model, int32_t variable) {
    const Span first = model_occurrences(model, literal_true(variable));
    return (Span){first.at, first.count + model_occurrences(model, literal_false(variable)).count};
}

/* Clusters share no constraint, so that they stay apart. */
static void admit(Clusters *clusters, int32_t variable) {
    const Model *model = &clusters->region->model;
    const Span constraints = constraints_of(model, variable);
    if (clusters->loose[variable])
        return;
    for (int32_t i = 0; i < constraints.count; i++) {
        const int32_t owner = clusters->owners[constraints.at[i]];
        if (owner != 0 && owner != clusters->cluster)
            return;
    }
    for (int32_t i = 0; i < constraints.count; i++)
        if (!model->constraints.at[constraints.at[i]].rule->implied)
            clusters->owners[constraints.at[i]] = clusters->cluster;
    clusters->loose[variable] = true;
    LIST_PUSH(&clusters->members, variable);
}

static void admit_neighbours(Clusters *clusters, int32_t variable, int32_t size) {
    const Region *region = clusters->region;
    const Span constraints = constraints_of(&region->model, variable);
    for (int32_t i = 0; i < constraints.count && clusters->members.count < size; i++) {
        const Constraint *constraint = &region->model.constraints.at[constraints.at[i]];
        const Span literals = model_literals(&region->model, constraint);
        for (int32_t j = 0; j < literals.count && !constraint->rule->implied; j++)
            admit(clusters, literal_variable(literals.at[j]));
    }
    for (int32_t side = 0; region->wires != NULL && side < PORTS; side++)
        if (region->wires[PORTS * variable + side] != NO_PORT)
            admit(clusters, region->wires[PORTS * variable + side] / PORTS);
}

/* Keeps the solution but for up to `most` clusters, of about `size` variables each. */
static Split loosen(const Region *region, const Value *solution, int32_t most, int32_t size,
                    Random *random, Control *control) {
    const int32_t count = region->model.variables.count;
    Clusters clusters = {.region = region,
                         .loose = NEW(bool, count),
                         .owners = NEW(int32_t, region->model.constraints.count)};
    for (clusters.cluster = 1; clusters.cluster <= most; clusters.cluster++) {
        clusters.members.count = 0;
        admit(&clusters, random_below(random, count));
        for (int32_t i = 0; i < clusters.members.count && clusters.members.count < size; i++)
            admit_neighbours(&clusters, clusters.members.at[i], size);
    }
    LiteralList facts = {0};
    for (int32_t variable = 0; variable < count; variable++)
        if (!clusters.loose[variable])
            LIST_PUSH(&facts, literal_of(variable, solution[literal_true(variable)] == VALUE_TRUE));
    const Split split = split_region(region, &facts, SPLIT_PLAIN, control);
    LIST_FREE(&facts);
    LIST_FREE(&clusters.members);
    free(clusters.loose);
    free(clusters.owners);
    return split;
}

/* A part that is too wide after all keeps its share of the solution. */
static void survey_part(const Region *part, const Value *solution, Control *control,
                        Census *census) {
    if (!control_stopped(control) && sweep_region(part, EFFORT_QUICK, NULL, control, census))
        return;
    Value *values = region_share(part, solution);
    if (census->question.examples)
        census_add_example(census, part, values);
    else
        census_add_small(census, region_pieces(part, values), 1);
    free(values);
}

static void count_loosened(const Split *split, const Value *solution, Control *control,
                           Census *census) {
    census_add_small(census, split->pieces, 1);
    for (int32_t i = 0; i < split->regions.count; i++) {
        Census part = {.question = census->question};
        survey_part(&split->regions.at[i], solution, control, &part);
        census_multiply(census, &part, 0);
        census_free(&part);
    }
}

/* Loops can tie many clusters into one wide part, so a few clusters may do better than many. */
void count_nearby(const Region *region, const Value *solution, Control *control, Census *census) {
    static const int32_t CLUSTERS[] = {1, 4, 24};
    Random random = random_seeded(0, 0);
    mpz_t best;
    mpz_t total;
    mpz_inits(best, total, NULL);
    for (int32_t i = 0; i < LENGTH(CLUSTERS); i++) {
        Split split = loosen(region, solution, CLUSTERS[i], 2 * SMALLEST_CLUSTER, &random, control);
        Census trial = {.question = census->question};
        count_loosened(&split, solution, control, &trial);
        census_total(&trial, total);
        if (mpz_cmp(total, best) > 0) {
            mpz_swap(total, best);
            census_free(census);
            census_add_all(census, &trial);
        }
        census_free(&trial);
        split_free(&split);
    }
    mpz_clears(best, total, NULL);
}

void steer_nearby(const Region *region, Goal goal, Random *random, Control *control,
                  Value *solution) {
    const int32_t count = region->model.variables.count;
    const int32_t size =
        SMALLEST_CLUSTER + random_below(random, LARGEST_CLUSTER - SMALLEST_CLUSTER);
    Split split = loosen(region, solution, 1 + 2 * count / size, size, random, control);
    Examples examples = examples_new(&split, goal);
    for (int32_t i = 0; i < split.regions.count; i++)
        survey_part(&split.regions.at[i], solution, control, &examples.censuses[i]);
    if (examples_combine(&examples))
        memcpy(solution, split.values, 2 * (size_t)count * sizeof(Value));
    examples_free(&examples);
    split_free(&split);
}
