#include "base/cgroup.h"

#include "compat.h"

#include <math.h>

static double number_in_file(const char *directory, const char *name)
{
    char path[1200];
    char text[64] = "";
    snprintf(path, sizeof path, "%s/%s", directory, name);
    FILE *file = fopen(path, "r");
    if (!file)
        return HUGE_VAL;
    const double value = fgets(text, sizeof text, file) ? strtod(text, NULL) : 0;
    fclose(file);
    return value > 0 ? value : HUGE_VAL;
}

/* The tightest limit on the way from this process's cgroup up to the root, in either version. */
double cgroup_memory(void)
{
    double least = HUGE_VAL;
    char line[1024];
    FILE *groups = fopen("/proc/self/cgroup", "r");
    while (groups && fgets(line, sizeof line, groups)) {
        const bool unified = strncmp(line, "0::", 3) == 0;
        const char *path = strchr(line, '/');
        if (!path || (!unified && !strstr(line, ":memory:")))
            continue;
        char directory[1100];
        const char *root = unified ? "/sys/fs/cgroup" : "/sys/fs/cgroup/memory";
        snprintf(directory, sizeof directory, "%s%.*s", root, (int)strcspn(path, "\n"), path);
        for (; strlen(directory) >= strlen(root); *strrchr(directory, '/') = '\0')
            least = fmin(
                least, number_in_file(directory, unified ? "memory.max" : "memory.limit_in_bytes"));
    }
    if (groups)
        fclose(groups);
    return least;
}
