#pragma once

/* Seconds since some fixed moment; never runs backwards. */
double clock_seconds(void);
