#include "solve/parallel.h"

#include "core/memory.h"

#include <pthread.h>
#include <stdbool.h>

typedef struct {
    ParallelWork work;
    void *context;
    int32_t worker;
    pthread_t thread;
    bool started;
} Share;

static void *do_share(void *argument) {
    const Share *share = argument;
    share->work(share->context, share->worker);
    return NULL;
}

void run_parallel(int32_t workers, ParallelWork work, void *context) {
    Share *shares = NEW(Share, workers);
    for (int32_t i = 1; i < workers; i++) {
        shares[i] = (Share){.work = work, .context = context, .worker = i};
        shares[i].started = pthread_create(&shares[i].thread, NULL, do_share, &shares[i]) == 0;
    }
    work(context, 0);
    for (int32_t i = 1; i < workers; i++) {
        if (shares[i].started)
            pthread_join(shares[i].thread, NULL);
        else
            work(context, i);
    }
    free(shares);
}
