/*
 * branch.h
 *	  The part of the trie that one plan covers.  Private to this folder.
 */
#ifndef ILP_BRANCH_H
#define ILP_BRANCH_H

#include "pack/engine.h"

#define LIVE_COLUMNS 3

/*
 * The values from earlier steps that a subtree reads.  Only small sets are of
 * use, so just the three in the lowest slots are kept.  Going up the tree drops
 * the highest slots first, so whenever fewer than three remain, that is all.
 */
typedef struct Live
{
	Operand operands[3]; /* outside slot 0, ascending */
	int count;
	int of_example[LIVE_COLUMNS]; /* the first columns in slot 0 */
	int example_count;			  /* one more than there is room for, if there are others */
} Live;

typedef struct Branch
{
	int id;
	const Step *step;
	int cell; /* of the chain that ends here, or -1 */
	struct Branch *first_child;
	struct Branch *last_child;
	struct Branch *next;

	/* Of the subtree. */
	Live live;
	int scans;	   /* on its longest path, counting nested goals */
	bool counts;   /* would meeting a binding twice change a count or sum? */
	bool distinct; /* does it feed a count of distinct values? */
} Branch;

/*
 * The tree of these chains, rooted at the trie's root.  Each distinct chain
 * gets the next cell from *cells; cell_of, unless NULL, receives each one's.
 */
extern Branch *branches_gather(Engine *engine, const int *chains, int count, int *cells,
							   int *cell_of);

#endif
