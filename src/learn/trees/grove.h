/*
 * grove.h
 *	  Trees while they grow.  Private to grow.c and subtrees.c.
 */
#ifndef ILP_GROVE_H
#define ILP_GROVE_H

#include "learn/team.h"

/* A tree, and where its next node goes. */
typedef struct Member
{
	const Sapling *sapling;
	TreeNode *parent;
	TreeNode **place;
} Member;

typedef Vector(Member) Members;

/* A node that is still to be made, for all the trees that share it. */
typedef struct Group
{
	Members members;
	const Clause *clause;
	Candidates *candidates; /* those of the parent if they suit this node too, or NULL */
	Word *examples;
	Word *spent; /* tests of the head that cannot split these examples, nor any part of them */
	int depth;
	uint64 seed;
	Tally *tally; /* if there is a panel, and the node may be split */
} Group;

typedef struct Subtrees Subtrees;

/* grow.c: grow_trees() for all that lies below a group. */
extern bool grow_group(const Grower *grower, const Growth *growth, Group first, Subtrees *subtrees);

/* subtrees.c: small nodes that are put off, to be dealt out.  NULL if there is no one to help. */
extern Subtrees *subtrees_create(Problem *problem, const Grower *grower, const Sapling *saplings,
								 int count);

/* Takes the group if it is small enough.  Its nodes must have been made, as leaves. */
extern bool subtrees_take(Subtrees *subtrees, const Group *group, ExampleSet examples);

/* Grows those leaves on, in the current arena, and frees subtrees. */
extern bool subtrees_finish(Subtrees *subtrees);

/* The two halves of ERRAND_SUBTREE. */
extern void *prepare_subtrees(Workbench *bench, Wire input);
extern void perform_subtree(void *state, int item, StringInfo result);

/* tilde.c */
extern Growth tilde_growth(const Problem *problem, const Grower *grower, const Word *training);

#endif
