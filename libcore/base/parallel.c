#include "base/parallel.h"

#include "base/cgroup.h"

#include <math.h>
#include <pthread.h>
#include <sched.h>
#include <unistd.h>

/* Handing over a loop costs some microseconds, the time of about this many word operations. */
enum { MIN_SHARED_OPERATIONS = 50000 };

/* Loops come in quick runs, so an idle thread looks this many times before it sleeps. */
enum { SPINS_BEFORE_SLEEP = 300 };

static struct {
    pthread_mutex_t lock;
    pthread_cond_t wake, done;
    int allowed, started;
    const atomic_int *sharers;
    ParallelTask *task;
    void *context;
    slong count;
    atomic_long next;
    atomic_int vacancies, working;
} pool = {.lock = PTHREAD_MUTEX_INITIALIZER,
          .wake = PTHREAD_COND_INITIALIZER,
          .done = PTHREAD_COND_INITIALIZER,
          .allowed = 1};

static _Thread_local bool inside_loop;

static int visible_processors(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    return (int)FLINT_MAX(sysconf(_SC_NPROCESSORS_ONLN), 1);
}

int parallel_processors(void)
{
    return (int)fmin(visible_processors(), ceil(cgroup_processors()));
}

void parallel_configure(int threads, const atomic_int *sharers)
{
    pool.allowed = threads;
    pool.sharers = sharers;
}

int parallel_width(void)
{
    if (inside_loop)
        return 1;
    const int sharers = pool.sharers ? atomic_load(pool.sharers) : 1;
    return FLINT_MAX(pool.allowed / FLINT_MAX(sharers, 1), 1);
}

static void run_tasks(void)
{
    for (slong index; (index = atomic_fetch_add(&pool.next, 1)) < pool.count;)
        pool.task(pool.context, index);
}

static void *serve(void *unused)
{
    inside_loop = true;
    for (;;) {
        for (int spin = 0; spin < SPINS_BEFORE_SLEEP && pool.vacancies == 0; spin++)
            sched_yield();
        pthread_mutex_lock(&pool.lock);
        while (pool.vacancies == 0)
            pthread_cond_wait(&pool.wake, &pool.lock);
        pool.vacancies--;
        pool.working++;
        pthread_mutex_unlock(&pool.lock);
        run_tasks();
        pthread_mutex_lock(&pool.lock);
        if (--pool.working == 0)
            pthread_cond_signal(&pool.done);
        pthread_mutex_unlock(&pool.lock);
    }
    return unused;
}

void parallel_for(slong count, ParallelTask *task, void *context)
{
    const int helpers = (int)FLINT_MIN(parallel_width(), count) - 1;
    if (helpers < 1) {
        for (slong index = 0; index < count; index++)
            task(context, index);
        return;
    }
    /* A thread that cannot be had only costs time. */
    for (pthread_t thread;
         pool.started < helpers && pthread_create(&thread, NULL, serve, NULL) == 0; pool.started++)
        pthread_detach(thread);

    pthread_mutex_lock(&pool.lock);
    pool.task = task;
    pool.context = context;
    pool.count = count;
    pool.next = 0;
    pool.vacancies = helpers;
    pthread_mutex_unlock(&pool.lock);
    pthread_cond_broadcast(&pool.wake);

    inside_loop = true;
    run_tasks();
    inside_loop = false;

    for (int spin = 0; spin < SPINS_BEFORE_SLEEP && pool.working > 0; spin++)
        sched_yield();
    pthread_mutex_lock(&pool.lock);
    pool.vacancies = 0;
    while (pool.working > 0)
        pthread_cond_wait(&pool.done, &pool.lock);
    pthread_mutex_unlock(&pool.lock);
}

void parallel_for_work(slong count, ParallelTask *task, void *context, double operations)
{
    if (operations >= MIN_SHARED_OPERATIONS) {
        parallel_for(count, task, context);
        return;
    }
    for (slong index = 0; index < count; index++)
        task(context, index);
}
