/*
 * lookup.h
 *	  The values behind an answer, for a learner that starts from one example.
 *
 * A pack says only whether a query holds.  A bottom clause also needs to know
 * with which values, and asks for them a literal at a time.
 */
#ifndef ILP_LOOKUP_H
#define ILP_LOOKUP_H

#include "pack/pack.h"

typedef struct StoredValue
{
	int column; /* -1 if the value is not known */
	Code code;
} StoredValue;

#define UNKNOWN_VALUE ((StoredValue){-1, 0})

/* The value of a head variable; unknown if no literal reads it. */
extern StoredValue lookup_head(Engine *engine, int example, int variable);

typedef Vector(const StoredValue *) Matches;

/*
 * The distinct rows that match a relation's literal, each as a value per
 * argument.  values has one per variable, and an unknown one matches anything.
 * The order depends on the values alone, not on how the rows lie.
 */
extern Matches lookup_matches(Engine *engine, const Literal *literal, const StoredValue *values);

/* The number of a value, which is not NULL, among the schema's constants. */
extern int lookup_constant(Engine *engine, StoredValue value);

#endif
