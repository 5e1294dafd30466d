/* The limits of Linux's control groups. Each is HUGE_VAL where there is none. */
#ifndef ALGPIPE_BASE_CGROUP_H
#define ALGPIPE_BASE_CGROUP_H

/* In bytes. */
double cgroup_memory(void);

/* The quota of processor time, in processors; it may be a fraction. */
double cgroup_processors(void);

#endif
