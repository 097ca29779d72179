#pragma once

#include "solve/hint.h"

/* Reasons on the model, with the help of the kind's Teacher. */
extern const Tutor MODEL_TUTOR;
