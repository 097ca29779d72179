/* Former names, for the generator. */
#pragma once

#include "solve/hint/model_explainer.h"

#define Inquiry ProofState
#define inquiry proof
#define MODEL_TUTOR MODEL_EXPLAINER
#define COURSE_GRADE FOR_GRADE
