#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for sched_getaffinity()
#include "core/system.h"

#include "core/list.h"
#include "core/numbers.h"
#include "core/text.h"

#include <fcntl.h>
#include <sched.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

/* Leaves it empty if the file cannot be read. */
static void read_start(const char *path, char *bytes, size_t size) {
    const int file = open(path, O_RDONLY | O_CLOEXEC);
    const ssize_t length = file >= 0 ? read(file, bytes, size - 1) : 0;
    bytes[length > 0 ? length : 0] = '\0';
    if (file >= 0)
        close(file);
}

/* Those at the start of a file; "max" and "-1" are none. Returns how many there were. */
static int32_t read_numbers(const char *folder, const char *name, int64_t *numbers, int32_t most) {
    char figures[128];
    Text path = text_of("%s/%s", folder, name);
    read_start(text_string(&path), figures, sizeof figures);
    text_free(&path);
    int32_t count = 0;
    for (const char *cursor = figures; count < most && scan_number(&cursor, &numbers[count]);
         count++)
        cursor += strspn(cursor, " ");
    return count;
}

static void apply_memory_limit(const char *group, const char *name, Resources *resources) {
    int64_t bytes = 0;
    if (read_numbers(group, name, &bytes, 1) == 1 && (uint64_t)bytes < resources->bytes)
        resources->bytes = (uint64_t)bytes;
}

static void apply_group(const char *group, bool unified, Resources *resources) {
    int64_t cpu[2] = {0}; /* so much time in each period */
    apply_memory_limit(group, unified ? "memory.max" : "memory.limit_in_bytes", resources);
    const bool rationed = unified ? read_numbers(group, "cpu.max", cpu, 2) == 2
                                  : read_numbers(group, "cpu.cfs_quota_us", cpu, 1) == 1 &&
                                        read_numbers(group, "cpu.cfs_period_us", cpu + 1, 1) == 1;
    if (rationed && cpu[0] > 0 && cpu[1] > 0 && (cpu[0] - 1) / cpu[1] < resources->cores)
        resources->cores = (int32_t)((cpu[0] - 1) / cpu[1]) + 1;
}

/* Every ancestor binds too; and a container sees its own group as the top one. */
static void apply_hierarchy(const char *mount, const char *controllers, const char *path,
                            Resources *resources) {
    Text group = text_of("%s/%s", mount, controllers);
    const size_t top = group.length;
    text_add(&group, strcmp(path, "/") == 0 ? "" : path);
    for (char *end = group.bytes + group.length; end != NULL;
         end = strrchr(group.bytes + top, '/')) {
        *end = '\0';
        apply_group(group.bytes, *controllers == '\0', resources);
    }
    text_free(&group);
}

/* Each line is NUMBER:CONTROLLERS:PATH, with no controllers in version 2. */
void system_apply_cgroups(const char *membership, const char *mount, Resources *resources) {
    char *lines = duplicate_string(membership);
    for (char *rest = lines; rest != NULL;) {
        char *path = strsep(&rest, "\n");
        strsep(&path, ":");
        const char *controllers = strsep(&path, ":");
        if (path != NULL &&
            (*controllers == '\0' || strcmp(controllers, "memory") == 0 ||
             strcmp(controllers, "cpu") == 0 || strstr(controllers, "cpu,") != NULL))
            apply_hierarchy(mount, controllers, path, resources);
    }
    free(lines);
}

static int32_t granted_cores(void) {
#if defined(__linux__)
    cpu_set_t granted;
    if (sched_getaffinity(0, sizeof granted, &granted) == 0)
        return CPU_COUNT(&granted);
#endif
    const long cores = sysconf(_SC_NPROCESSORS_ONLN);
    return cores > 1 ? (int32_t)cores : 1;
}

Resources system_resources(void) {
    const long pages = sysconf(_SC_PHYS_PAGES);
    Resources resources = {.cores = granted_cores(),
                           .bytes = pages > 0 ? (uint64_t)pages * (uint64_t)sysconf(_SC_PAGESIZE)
                                              : UINT64_MAX};
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) == 0 && (uint64_t)limit.rlim_cur < resources.bytes)
        resources.bytes = (uint64_t)limit.rlim_cur;
    if (getrlimit(RLIMIT_DATA, &limit) == 0 && (uint64_t)limit.rlim_cur < resources.bytes)
        resources.bytes = (uint64_t)limit.rlim_cur;
    char membership[4096];
    read_start("/proc/self/cgroup", membership, sizeof membership);
    system_apply_cgroups(membership, "/sys/fs/cgroup", &resources);
    return resources;
}

size_t system_private_bytes(void) {
    int64_t pages[3] = {0}; /* mapped, resident, and resident from files */
    if (read_numbers("/proc/self", "statm", pages, LENGTH(pages)) < LENGTH(pages))
        return 0;
    return (size_t)(pages[1] - pages[2]) * (size_t)sysconf(_SC_PAGESIZE);
}

PathType path_type(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0)
        return PATH_MISSING;
    return S_ISREG(status.st_mode)   ? PATH_FILE
           : S_ISDIR(status.st_mode) ? PATH_FOLDER
                                     : PATH_SPECIAL;
}
