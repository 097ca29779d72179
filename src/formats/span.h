/* The former names of formats/slice.h. */
#pragma once

#include "formats/slice.h"

#define Span Slice
#define span_of slice_of
#define span_after slice_after
#define span_trim slice_trim
#define span_is slice_is
#define span_starts slice_starts
#define span_skip slice_skip
#define span_find slice_find
#define span_has slice_has
#define span_cut slice_cut
#define span_word slice_word
#define span_character slice_character
#define span_number slice_number
#define span_is_number slice_is_number
#define span_copy slice_copy
