/* What this process may use of the machine, and how much it does. */
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef struct {
    int32_t cores;
    uint64_t bytes;
} Resources;

/* The least that the hardware, the scheduler, `ulimit` and the control groups allow. */
Resources system_resources(void);
/* Lowers them to the limits of Linux control groups, of either version. `membership` is the text of
 * /proc/self/cgroup, and `mount` the folder that holds the groups. */
void system_apply_cgroups(const char *membership, const char *mount, Resources *resources);
/* The memory in use apart from code and libraries; 0 where the system does not say. */
size_t system_private_bytes(void);

/* What a path leads to, through any links. */
typedef enum {
    PATH_MISSING,
    PATH_FILE,
    PATH_FOLDER,
    PATH_SPECIAL /* a device or a pipe */
} PathType;

/* Leaves in errno why one is missing. */
PathType path_type(const char *path);
