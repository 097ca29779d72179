#pragma once

#include "formats/json_fields.h"
