/*
 * census.h
 *	  What a learner may ask about a store's rows, wherever they are.
 *
 * A cluster's coordinator has a store with the domains and the examples' targets
 * but no other rows.  Its Census answers from what the shards have summed up.
 */
#ifndef ILP_CENSUS_H
#define ILP_CENSUS_H

#include "store/store.h"

typedef struct Tally
{
	int *counts; /* by code, from 0 for NULL; a census may leave out rare values */
	int rows;
	int distinct;
} Tally;

/* The tuples of some columns' codes that have no NULL, and how often each occurs. */
typedef struct Combinations
{
	Interner *tuples;
	IntVector counts;
} Combinations;

typedef struct Census
{
	Tally (*tally)(struct Census *self, int column);
	Combinations (*combinations)(struct Census *self, const IntVector *columns, int limit);
	bool (*is_symmetric)(struct Census *self, const IntVector *columns, int a, int b);

	/* Is to's table on every shard, while rows with one value of from lie on several? */
	bool (*crosses_shards)(struct Census *self, int from, int to);
} Census;

extern Tally store_tally(const Store *store, int column);

/* The columns are of one table.  The limit commonest are wanted, and others may be left out. */
extern Combinations store_combinations(const Store *store, const IntVector *columns, int limit);
extern void combinations_add(Combinations *combinations, const Code *codes, int width, int count);

/* Would exchanging a and b, two of these columns of one table, leave the same rows? */
extern bool store_is_symmetric(const Store *store, const IntVector *columns, int a, int b);

/*
 * The items with the highest counts.  Those that tie for the last places are
 * thinned out evenly if the items are in a meaningful order, and else dropped.
 */
extern IntVector commonest(const int *counts, int items, int limit, bool ordered, bool *truncated);

/* A store with the same rows, but its own copy of the examples, which may be reordered. */
extern Store *store_view(const Store *store);

#endif
