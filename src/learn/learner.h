/*
 * learner.h
 *	  The predictive learners, and cross-validation over any of them.
 */
#ifndef ILP_LEARNER_H
#define ILP_LEARNER_H

#include "learn/metrics.h"

/* The examples that one theory learns from. */
typedef struct Training
{
	const Word *bits;
	int held_out; /* they are all but this fold, or all if it is 0; -1 for any other set */
} Training;

/*
 * Learns a theory from each training set, in the current arena.  It may share
 * work between them, but each theory must be what it would be on its own.
 */
typedef void (*LearnFunction)(Problem *problem, const Training *trainings, int count,
							  Theory **theories);

typedef struct Learner
{
	const char *name; /* that of its SQL function, without "ilp_" */
	uint32 audience;
	LearnFunction learn;
	bool needs_classes; /* can it predict only one target with classes? */
} Learner;

/* learner_table.c: the name may start with "ilp_".  Fails with a hint if there is none. */
extern const Learner *learner_find(const char *name);

/* A theory with what it predicts: for its own examples, or in a fold for those held out. */
typedef struct Trial
{
	Theory *theory;
	Metrics metrics;
} Trial;

typedef struct Learned
{
	Trial *trials;			 /* by fold; 0 is learned from all examples and scored on them */
	Predictions predictions; /* held-out ones where an example has a fold, else trial 0's */
	Metrics pooled;			 /* over all held-out predictions */
} Learned;

/* Learns from all examples and, if the problem has folds, without each of them. */
extern Learned learner_run(const Learner *learner, Problem *problem);

typedef struct Tuning
{
	int tried;		  /* sets of options; all, unless the time ran out */
	Metrics *metrics; /* pooled, for each */
	int *sizes;
	int best;
	Learned learned; /* with the best */
} Tuning;

/* Cross-validates with each set of options, on one engine and so with one cache. */
extern Tuning learner_tune(const Learner *learner, Problem *problem, Options *const *options,
						   int count);

extern void learn_tilde(Problem *problem, const Training *trainings, int count, Theory **theories);
extern void learn_forest(Problem *problem, const Training *trainings, int count, Theory **theories);
extern void learn_boost(Problem *problem, const Training *trainings, int count, Theory **theories);

#endif
