/*
 * world.h
 *	  Random tables and queries, and the plainest possible evaluator of them.
 *
 * A world has the tables t0 to t3, each with the columns a and b (integers that
 * refer to examples), c (a small integer) and d (a float).  Its examples are the
 * rows of t0: head variable V0 is their column a, and V1 their column d.
 */
#ifndef ILP_TEST_WORLD_H
#define ILP_TEST_WORLD_H

#include "lang/query.h"
#include "store/store.h"

#define WORLD_TABLES 4
#define WORLD_COLUMNS 4
#define WORLD_HEAD 2

typedef struct World
{
	Schema *schema;
	Scope head;
	int examples;
	int identifiers; /* how many there are to refer to */
	int *rows;		 /* by relation */
	double **values; /* by attribute and row; NaN is NULL */
} World;

typedef enum Terrain
{
	SPARSE,	 /* a table has up to three rows to an example */
	CROWDED, /* but t1 has twenty */
	HUBS,	 /* all identifiers but the examples' own are among a few */
} Terrain;

/* world.c */
extern World *world_create(int examples, Terrain terrain);

/* Reads a query that continues stick, whose variables are in scope, and adds its own. */
extern Conjunction world_read(World *world, Conjunction stick, const char *text, Scope *scope);

/* The store for the queries that have been read. */
extern Store *world_load(const World *world);

extern double world_value_of_code(const Store *store, int column, Code code);

/* random_query.c: every literal reads only variables that stand to its left. */
typedef struct Draft
{
	const char *text;
	char sorts[64]; /* by variable: the column that it suits, or another letter */
	int variables;
	int now; /* a variable to compare rows with, as the option as_of does; or 0 */
} Draft;

extern Draft draft_start(void);

/* Starts from the example's row, and goes on to compare most rows with one of its values. */
extern Draft draft_start_timed(void);

/* Adds a literal.  With open, it may leave a constant for draft_fill(). */
extern Draft draft_extend(Draft draft, bool open);
extern Draft draft_fill(Draft draft, int choice);

/* naive.c: nested loops over the raw values, left to right, sharing nothing with the engine. */
extern int64 naive_patience; /* rows that it may still read; once negative, answers mean nothing */

extern bool naive_holds(const World *world, Conjunction query, int example);

/* The least or greatest value of a variable over all solutions; NaN if there is none. */
extern double naive_extreme(const World *world, Conjunction query, int example, int variable,
							Aggregate which);

#endif
