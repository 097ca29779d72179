/* A page for printing: captions, the board drawn from its scene, and the stones to lay. */
#pragma once

#include "formats/write.h"

Writer svg_write;
