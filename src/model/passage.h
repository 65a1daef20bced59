/*
 * passage.h
 *	  What a test says, on its way to words.  Private to describe.c and passage.c.
 *
 * Each literal on a table is a thing, which belongs to the thing that it joins
 * to; the example is the first.  Conditions attach to the thing whose column
 * they test.  A sentence then says what some thing that is already known has:
 *
 *		the account has an earlier trans with type 'credit' and balance below 300
 */
#ifndef ILP_PASSAGE_H
#define ILP_PASSAGE_H

#include "model/model.h"

#define EXAMPLE 0
#define NO_THING (-1)

typedef struct Thing
{
	const Literal *literal;
	const char *table;
	const char *noun;	/* for one of its rows */
	int owner;			/* a thing */
	const char *role;	/* says which join leads here, or NULL if that is plain */
	bool single;		/* has its owner at most one? */
	bool definite;		/* has the example at most one? */
	bool earlier;		/* than as_of */
	bool another;		/* is it said to differ from one before? */
	const char *window; /* "in the 90 days before", or NULL */
} Thing;

/* What a variable stands for. */
typedef struct Meaning
{
	int thing; /* whose column it is; for an age, whose age; else NO_THING */
	int attribute;
	const char *phrase;		 /* if it is computed */
	const char *counted;	 /* for a count that reads as "has more than 3 ...": what follows */
	const char *counted_one; /* the same after "1" */
	const char *counter;	 /* and who has them */
} Meaning;

typedef struct Condition
{
	int thing;
	const char *text;
	const Arg *differs; /* the variable, if the text says that it is not some row's key */
} Condition;

/* What one conjunction says.  Things from first on are its own. */
typedef struct Passage
{
	int first;
	Vector(Condition) conditions;
	TextVector sentences; /* about no one thing */
} Passage;

typedef struct Teller
{
	const Model *model;
	const Schema *schema;
	Vector(Thing) things;
	Meaning *meanings;
	uint8 *bindings;
	int variables;
	bool plurals; /* are the tables named in the plural? */
} Teller;

/* "the account", "that trans", "the second atom" */
extern char *refer_to(const Teller *teller, int index);

/* "earlier trans with amount above 5", or with rows set "earlier trans rows with amount above 5" */
extern char *noun_phrase(const Teller *teller, const Passage *passage, int index, bool rows);

/* The one new thing that a passage says something known has, or NO_THING. */
extern int sole_belonging(const Teller *teller, const Passage *passage);

/* The whole passage, as sentences. */
extern char *passage_text(const Teller *teller, const Passage *passage);

#endif
