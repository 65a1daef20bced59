/*
 * problem.h
 *	  A learning task with its data loaded: what every learner starts from.
 *
 * Examples are numbered in order of fold and then class, so that counting a
 * cover by fold and class is a population count over ranges of words.  Their
 * order by key is called position.  Anything random must be drawn in order of
 * position, so that a fold's theory is that of its training examples alone.
 */
#ifndef ILP_PROBLEM_H
#define ILP_PROBLEM_H

#include "base/host.h"

#include "common/pg_prng.h"

#include "lang/bias.h"
#include "learn/options.h"
#include "learn/theory.h"

/* The examples [from, to) share a fold and a class. */
typedef struct Segment
{
	int fold;
	int label;
	int from;
	int to;
} Segment;

/* The true targets, by example. */
typedef struct Truth
{
	int *labels;	/* if outcome_classes() is not 0; -1 for a class that the outcome lacks */
	double *values; /* else Outcome.width each, with 1 at each target's class */
} Truth;

typedef struct Problem
{
	Store *store;
	Engine *engine;
	struct Team *team; /* NULL without workers */
	const Bias *bias;
	const Options *options;
	int size; /* number of examples */
	ExampleSet all;
	int *example_at;  /* by position */
	int *position_of; /* by example */

	Outcome outcome; /* has no targets for patterns */
	Truth truth;

	int folds;		 /* 0 outside cross-validation */
	int *fold_of;	 /* by example: 1 to folds, or 0 if it is always training */
	int *fold_names; /* by fold: the number that the user sees */
	Vector(Segment) segments;

	double deadline; /* by ilp_clock(); 0 for none */
	bool out_of_time;
	bool hit_depth; /* did max_depth stop a tree? */
} Problem;

/* Columns of the examples in the store, which the tests cannot see. */
typedef struct TaskColumns
{
	IntVector targets;
	int fold; /* -1 for none, like the next two */
	int group;
	int time;
} TaskColumns;

/*
 * problem.c.  Reorders the examples in the store.  folds is 0 outside
 * cross-validation.  start is when the call began, for max_seconds.
 */
extern Problem *problem_create(Store *store, Bias *bias, const Options *options,
							   const TaskColumns *columns, int folds, double start);

/* Has max_seconds passed?  A learner that sees so returns the best that it has. */
extern bool problem_out_of_time(Problem *problem);

/* counts[c] becomes the number of examples of class c that are in both sets. */
extern void problem_count_classes(const Problem *problem, const Word *a, const Word *b,
								  int *counts);

/* The members of a set in order of position. */
extern IntVector problem_by_position(const Problem *problem, const Word *set);

/* A generator for one purpose, such as one tree's sample, from the option seed. */
extern pg_prng_state problem_random(const Problem *problem, uint64 purpose);

/* target.c: reads the targets' columns; both go by the store's present order. */
extern Outcome outcome_read(Store *store, const IntVector *columns, const Options *options);
extern Truth truth_read(Store *store, const IntVector *columns, const Outcome *outcome);
extern int outcome_find_class(const Outcome *outcome, const char *label, const char *option);

/* folds.c: sets folds, fold_of and fold_names, while the examples are in order of position. */
extern void folds_assign(Problem *problem, const TaskColumns *columns, int folds);

/* constants.c: the commonest values of a column, at most limit, as constants in their order. */
extern IntVector constants_of_column(Store *store, int column, int limit, bool *truncated);

/* Fills in the constants that the bias takes from the data. */
extern void constants_fill(Bias *bias, Store *store, int limit);

/* settings.c: sets options from a bias's settings, and gives one NOTICE for those not used. */
extern void settings_apply(Options *options, const Declarations *declarations, uint32 audience);

/* threshold.c: the most readable constant that parts two neighbouring levels of some Values. */
extern int threshold_between(Store *store, int column, Comparison comparison, Key low, Key high);

/* Are two levels far enough apart that no rounding in a sum could have parted them? */
static inline bool
threshold_fits(int column, Key low, Key high)
{
	if (column >= 0)
		return true;

	double a = double_of_key(low);
	double b = double_of_key(high);

	return !isfinite(a) || !isfinite(b) || b - a > 1e-9 * Max(fabs(a), fabs(b)) + 1e-12;
}

#endif
