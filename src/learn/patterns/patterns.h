/*
 * patterns.h
 *	  Frequent patterns, and the association rules between them.
 *
 *	warmr.c			the level-wise search
 *	cuts.c			its thresholds
 *	join_order.c	the order in which a pattern's literals run
 *	associations.c	rules, and the flags closed and maximal
 */
#ifndef ILP_PATTERNS_H
#define ILP_PATTERNS_H

#include "lang/form.h"
#include "learn/problem.h"

typedef struct Pattern
{
	int number; /* from 1; 0 for the empty pattern, where the search starts */
	int parent; /* the number of the pattern that it was refined from */
	int level;
	int form;
	Conjunction query;
	const Word *bits;
	int covered;
	bool closed;  /* does every more specific pattern cover fewer examples? */
	bool maximal; /* is there none? */
} Pattern;

/* An example with the antecedent tends to have the consequent, and then it has both. */
typedef struct Association
{
	const Pattern *antecedent;
	const Pattern *consequent;
	const Pattern *both;
	bool extends; /* does the consequent repeat a part of the antecedent, and add to it? */
} Association;

/* What became of one level's candidates. */
typedef struct Level
{
	int64 candidates;
	int64 equivalent; /* to a query met before */
	int64 pruned;	  /* bound to be infrequent, given more general queries */
	int64 queries;	  /* the rest, which were run */
	int frequent;
	double seconds;
	double pack_seconds; /* the part spent compiling and running packs */
} Level;

typedef enum Ending
{
	ENDED_COMPLETE,
	ENDED_BY_LEVEL,
	ENDED_BY_PATTERNS,
	ENDED_BY_TIME,
} Ending;

typedef struct Patterns
{
	Vector(Pattern *) list;
	Vector(Association) associations;
	Vector(Level) levels;
	Ending ending;
	Forms *forms;
	Vector(Pattern *) by_form; /* NULL, or past the end, for a form that is no pattern */
} Patterns;

static inline Pattern *
pattern_of_form(const Patterns *patterns, int form)
{
	return form >= 0 && form < patterns->by_form.count ? patterns->by_form.items[form] : NULL;
}

/* warmr.c */
extern Patterns *warmr(Problem *problem);

/* associations.c: notes that one refinement makes general into specific; once for each pair. */
extern void patterns_link(Patterns *patterns, Pattern *general, const Pattern *specific,
						  double min_confidence);

extern double association_confidence(const Association *rule);
extern double association_lift(const Association *rule, int examples);

/* By how much its confidence passes the best of a slightly more general antecedent, or of none. */
extern double association_improvement(const Patterns *patterns, const Association *rule,
									  int examples);

/* Completes closed and maximal, for patterns that subsume others by more than one refinement. */
extern void patterns_flag(Patterns *patterns, Problem *problem);

#endif
