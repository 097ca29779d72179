#pragma once

#include "core/kind.h"

extern const Kind DOMINOES;
