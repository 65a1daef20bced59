/*
 * text.h
 *	  Small helpers for messages and printed numbers.
 */
#ifndef ILP_TEXT_H
#define ILP_TEXT_H

#include "base/vector.h"

/* The candidate that word is most likely a misspelling of, or NULL if none is close. */
extern const char *nearest_word(const char *word, const TextVector *candidates);

/* The shortest text that reads back as exactly this value. */
extern char *number_text(double value);

/* 5.50 as 5.5, and 5.00 as 5. */
extern char *without_trailing_zeros(const char *decimal);

/* In double quotes, with escapes. */
extern char *json_string(const char *text);

/* Without white space at either end. */
extern char *trimmed(const char *text);

/* Reads all of text as a number. */
extern bool parse_number(const char *text, double *value);

/* "1 test", "2 tests". */
extern char *counted(int64 count, const char *noun);

extern bool has_suffix(const char *name, const char *suffix);

#endif
