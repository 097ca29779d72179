#pragma once

#include "core/kind.h"

extern const Maker QUEENS_MAKER;
