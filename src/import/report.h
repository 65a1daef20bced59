/*
 * report.h
 *	  Messages in the style of PostgreSQL's clients, and a progress line.
 */
#ifndef ILP_REPORT_H
#define ILP_REPORT_H

#include "base/vector.h"

/* From here on, ilp_notice(), ilp_warning() and ilp_fail() print under the program's name. */
extern void report_start(const char *argv0);

/* Leaves out notices and progress. */
extern void report_quietly(void);

/* Replaces the progress line, if standard error is a terminal.  Cheap enough to call often. */
extern void report_progress(const char *format, ...) pg_attribute_printf(1, 2);
extern void report_clear_progress(void);

/* "a, b and c"; a long list ends with "and 12 more". */
extern const char *enumerate(const TextVector *texts);

#endif
