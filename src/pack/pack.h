/*
 * pack.h
 *	  Query packs: running many similar queries on many examples.
 *
 * This is the one seam between the learners and the data.  A learner compiles
 * queries, each a refinement of some stick, and asks pack_run() about any list
 * of them on any set of examples.  How the work is shared is the engine's
 * business: the answers are those of each query's own SQL.
 *
 *	compile.c	a query becomes chains of steps in one trie
 *	cache.c		remembers each chain's answers, and finds what is still to run
 *	plan.c		the chains to run become one flat plan
 *	execution.c runs a plan: by execute.c where it often exits early, else by batch.c
 */
#ifndef ILP_PACK_H
#define ILP_PACK_H

#include "base/bits.h"
#include "lang/query.h"
#include "store/store.h"

typedef struct Engine Engine;
typedef struct Stick Stick;
typedef struct PackQuery PackQuery;

typedef Vector(const PackQuery *) Pack;

/*
 * For a query that ends in "X > #" or "X >= #", each example's greatest X; for
 * "<" and "=<", its least.  The query holds with a threshold exactly when this
 * value passes the comparison.  Values are given by rank, so that a sweep needs
 * no sorting; rank 0 means that there is none and the query fails.
 */
typedef struct Values
{
	Ranks ranks;
	const Key *levels; /* by rank: a code of the column, or else key_of_double() */
	int highest;	   /* rank */
	int column;		   /* -1 for computed numbers */

	/* If most examples share a rank: it, and the others.  Then ranks is indexed by example. */
	uint32 common;
	const Word *unusual;
} Values;

/* Says nothing of examples that were not asked about, and lasts until the next pack_run(). */
typedef struct Answer
{
	const Word *bits; /* the examples for which the query holds; or NULL, and then... */
	const Values *values;
	const int *positions; /* ...where in values->ranks each member asked about is */
} Answer;

typedef struct EngineTimes
{
	double compile;
	double execute;
} EngineTimes;

/*
 * An engine that is not packed runs each query whole and alone, and remembers
 * nothing: the baseline for measurements.  An engine has its own arena, below
 * the current one.
 */
extern Engine *engine_create(Store *store, bool packed);
extern void engine_destroy(Engine *engine);
extern Store *engine_store(const Engine *engine);
extern EngineTimes engine_times(const Engine *engine);
extern void engine_add_times(Engine *engine, const Engine *other);

/*
 * A stick is a conjunction that the caller knows to hold for every example
 * that it will ask about; it may be empty.  Both results are made in the
 * current arena.  A compiled query refers to neither stick nor refinement, and
 * may be run at any later time.  The schema must have been told of all the
 * literals, by check_conjunction(), before the store was loaded.
 */
extern Stick *stick_create(Engine *engine, Conjunction literals);
extern const PackQuery *pack_compile(Stick *stick, Conjunction refinement);

/* An answer for each query.  The array, too, lasts until the next run. */
extern const Answer *pack_run(Engine *engine, Pack pack, ExampleSet examples);

/* For about how many queries can the answers for all examples be remembered? */
extern int64 pack_cache_room(const Engine *engine);

/* The members of examples for which one refinement holds, as a new set. */
extern Word *pack_cover(Stick *stick, Conjunction refinement, ExampleSet examples);

/* The plan for a pack, as lines of text.  With analyze, it is run on all examples. */
extern TextVector pack_explain(Engine *engine, Pack pack, int first_number, bool analyze);

#endif
