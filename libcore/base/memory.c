#include "base/memory.h"

#include "base/cgroup.h"

#include <math.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>
#ifdef __APPLE__
#include <malloc/malloc.h>
#define malloc_usable_size malloc_size
#else
#include <malloc.h>
#endif

/* Threads report in steps of this many bytes, so that they do not contend for the counter. */
enum { REPORT_STEP = 1 << 16, HUGE_PAGE = 1 << 21, HEAP_STEP = 1 << 24 };

/* Each prime takes and returns the same large blocks; mapping them anew costs page faults. */
enum { MIN_MAPPED = 32 << 20 };

static double bound = HUGE_VAL;
static _Atomic int64_t used;
static _Thread_local int64_t unreported;

static void charge(int64_t bytes)
{
    unreported += bytes;
    if (unreported > -REPORT_STEP && unreported < REPORT_STEP)
        return;
    const int64_t total = atomic_fetch_add(&used, unreported) + unreported;
    unreported = 0;
    if ((double)total > bound)
        _exit(EXIT_OUT_OF_MEMORY);
}

/* A huge page takes one fault in place of 512. */
static void prefer_huge_pages(char *block, size_t size)
{
#ifdef MADV_HUGEPAGE
    static _Thread_local uintptr_t advised;
    const uintptr_t region = (uintptr_t)block / HUGE_PAGE;
    if (size >= HUGE_PAGE) {
        /* Advice on only part of a mapping would split it, and realloc would then have to copy. */
        const size_t offset = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
        madvise(block - offset, offset + size, MADV_HUGEPAGE);
    } else if (unreported == 0 && region != advised && used > HUGE_PAGE / 2) {
        /* Small blocks are piling up, so advise on the heap ahead of them. */
        advised = region;
        madvise(block + -(uintptr_t)block % HUGE_PAGE, HEAP_STEP, MADV_HUGEPAGE);
    }
#else
    (void)block, (void)size;
#endif
}

static void *counted(void *block)
{
    if (!block)
        _exit(EXIT_OUT_OF_MEMORY);
    const size_t size = malloc_usable_size(block);
    charge((int64_t)size);
    prefer_huge_pages(block, size);
    return block;
}

static void *counted_malloc(size_t size)
{
    return counted(malloc(size ? size : 1));
}

static void *counted_calloc(size_t count, size_t size)
{
    /* calloc would clear a block from the heap before the advice, one small page at a time. */
    const double bytes = (double)count * (double)size;
    if (bytes >= HUGE_PAGE && bytes < MIN_MAPPED)
        return memset(counted_malloc(count * size), 0, count * size);
    return counted(calloc(count ? count : 1, size ? size : 1));
}

static void *counted_realloc(void *block, size_t size)
{
    if (block)
        charge(-(int64_t)malloc_usable_size(block));
    return counted(realloc(block, size ? size : 1));
}

static void counted_free(void *block)
{
    if (block)
        charge(-(int64_t)malloc_usable_size(block));
    free(block);
}

static void *gmp_realloc(void *block, size_t old_size, size_t size)
{
    (void)old_size;
    return counted_realloc(block, size);
}

static void gmp_free(void *block, size_t size)
{
    (void)size;
    counted_free(block);
}

void memory_start_counting(void)
{
#ifdef M_MMAP_THRESHOLD
    mallopt(M_MMAP_THRESHOLD, MIN_MAPPED);
    mallopt(M_TRIM_THRESHOLD, 128 << 20);
    mallopt(M_TOP_PAD, HEAP_STEP);
#endif
    compat_set_allocator(counted_malloc, counted_calloc, counted_realloc, counted_free);
    mp_set_memory_functions(counted_malloc, gmp_realloc, gmp_free);
}

void memory_begin_record(double bytes)
{
    bound = bytes;
    atomic_store_explicit(&used, 0, memory_order_relaxed);
    unreported = 0;
}

bool memory_fits(double bytes)
{
    return bytes <= bound;
}

double memory_default_bound(void)
{
    double bytes = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
        bytes = fmin(bytes, (double)limit.rlim_cur);
    return 0.8 * fmin(bytes, cgroup_memory());
}

void *allocate(slong count, size_t size)
{
    return flint_calloc((size_t)FLINT_MAX(count, 1), size);
}

void *reserve(void *items, slong *capacity, slong needed, size_t size)
{
    if (needed <= *capacity && items)
        return items;
    *capacity = FLINT_MAX(FLINT_MAX(needed, 2 * *capacity), 4);
    return flint_realloc(items, (size_t)*capacity * size);
}

char *copy_text(const char *text, size_t length)
{
    char *copy = flint_malloc(length + 1);
    memcpy(copy, text, length);
    copy[length] = '\0';
    return copy;
}
