/* What a sweep must remember while it has passed some of a group of variables and not others. */
#pragma once

#include "solve/general/component.h"

/* Widths are in eighths of a bit. */
enum { WIDTH_PER_BIT = 8 };

/* How a constraint is remembered. */
typedef enum {
    FORM_IGNORED,     /* implied */
    FORM_CLAUSE,      /* a bit: is it met? */
    FORM_EXACTLY_ONE, /* likewise */
    FORM_AT_MOST_ONE, /* a bit for each literal ahead, shared with other constraints: is it barred?
                       */
    FORM_COUNTER,
} Form;

typedef struct {
    int32_t width;  /* roughly the logarithm of how many ways it can stand */
    int32_t keeper; /* the variable that ends it early, or NO_VARIABLE */
    bool exact;     /* the last of its variables has no choice */
} Net;

typedef struct {
    LIST(Net) all;
    Model graph;   /* constraint i holds the true literals of net i's variables */
    int32_t folds; /* the region's: tied nets stand alike, so their widths count only once */
} Nets;

Form constraint_form(const Constraint *constraint);
Nets nets_new(const Region *region);
void nets_free(Nets *nets);
