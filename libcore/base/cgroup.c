#include "base/cgroup.h"

#include "compat.h"

#include <math.h>

enum { PATH_SIZE = 4096 };

/* Reads the limit of one group. `unified` is version 2 of the interface. */
typedef double GroupLimit(const char *directory, bool unified);

static FILE *open_within(const char *directory, const char *name)
{
    char path[PATH_SIZE];
    const int length = snprintf(path, sizeof path, "%s/%s", directory, name);
    return length < PATH_SIZE ? fopen(path, "r") : NULL;
}

/* The first or the second word of the file; 0 if it is missing or no number, as "max" is. */
static double number_in_file(const char *directory, const char *name, bool second)
{
    char text[64];
    FILE *file = open_within(directory, name);
    if (!file)
        return 0;
    const char *line = fgets(text, sizeof text, file);
    fclose(file);
    return line ? strtod(line + (second ? strcspn(line, " ") : 0), NULL) : 0;
}

static double memory_limit(const char *directory, bool unified)
{
    const double bytes =
        number_in_file(directory, unified ? "memory.max" : "memory.limit_in_bytes", false);
    return bytes > 0 ? bytes : HUGE_VAL;
}

static double processor_limit(const char *directory, bool unified)
{
    const double quota = number_in_file(directory, unified ? "cpu.max" : "cpu.cfs_quota_us", false);
    if (quota <= 0)
        return HUGE_VAL;
    const double period =
        number_in_file(directory, unified ? "cpu.max" : "cpu.cfs_period_us", unified);
    return period > 0 ? quota / period : HUGE_VAL;
}

/* A line of /proc/self/cgroup is like "4:cpu,cpuacct:/path". */
static bool names_controller(const char *line, const char *controller)
{
    const size_t length = strlen(controller);
    for (const char *p = line + strcspn(line, ":"); *p;) {
        p++;
        if (strcspn(p, ",:") == length && strncmp(p, controller, length) == 0)
            return true;
        p += strcspn(p, ",:");
        if (*p == ':')
            break;
    }
    return false;
}

/* The tightest limit on the way from this process's group up to the root, in either version. */
static double tightest(const char *controller, GroupLimit *limit)
{
    /* Tests cannot make control groups, so they give a tree of plain files. */
    const char *given = getenv("ALGPIPE_FSROOT"), *root = given ? given : "";
    double least = HUGE_VAL;
    char line[PATH_SIZE], directory[PATH_SIZE];
    FILE *groups = open_within(root, "proc/self/cgroup");
    while (groups && fgets(line, sizeof line, groups)) {
        const bool unified = strncmp(line, "0::", 3) == 0;
        const char *path = strchr(line, '/');
        if (!path || (!unified && !names_controller(line, controller)))
            continue;
        const int path_length = (int)strcspn(path, "\n");
        const int length = snprintf(directory, sizeof directory, "%s/sys/fs/cgroup/%s%.*s", root,
                                    unified ? "." : controller, path_length, path);
        if (length >= PATH_SIZE)
            continue;
        for (; (int)strlen(directory) >= length - path_length; *strrchr(directory, '/') = '\0')
            least = fmin(least, limit(directory, unified));
    }
    if (groups)
        fclose(groups);
    return least;
}

double cgroup_memory(void)
{
    return tightest("memory", memory_limit);
}

double cgroup_processors(void)
{
    return tightest("cpu", processor_limit);
}
