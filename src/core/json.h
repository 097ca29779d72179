/* Writes JSON on one line. `key` is NULL inside an array and for the outermost value. */
#pragma once

#include "core/text.h"

#include <stdbool.h>

typedef struct {
    Text text;
    bool needs_comma;
} Json;

/* With its outermost object open. */
Json json_new(void);
void json_open_object(Json *json, const char *key);
void json_close_object(Json *json);
void json_open_array(Json *json, const char *key);
void json_close_array(Json *json);
void json_string(Json *json, const char *key, const char *string);
void json_integer(Json *json, const char *key, int64_t number);
void json_real(Json *json, const char *key, double number);
void json_bool(Json *json, const char *key, bool truth);
