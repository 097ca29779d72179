#pragma once

#include "cli/task.h"

/* rookery solve --all: prints each solution as it is found. */
Status solve_all(const Task *task);
