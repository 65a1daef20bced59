/*
 * words.h
 *	  The little English that descriptions need.
 */
#ifndef ILP_WORDS_H
#define ILP_WORDS_H

#include "lang/query.h"

/* Do most of the tables in use have names like "orders"? */
extern bool names_are_plural(const Schema *schema);
extern const char *singular(const char *name);

/* "an atom" */
extern char *with_a(const char *phrase);

/* "the second atom", for n = 1 */
extern char *nth_noun(int n, const char *noun);

typedef enum Measure
{
	OF_QUANTITIES,
	OF_TIMES,
	OF_COUNTS,
} Measure;

/* "below ", "before " or "fewer than ", and their like. */
extern const char *comparison_words(Comparison comparison, Measure measure);

#endif
