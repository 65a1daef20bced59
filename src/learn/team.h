/*
 * team.h
 *	  Sharing a learner's own work, above the packs, with parallel workers.
 *
 * There are two grains.  At a large tree node the team sifts the tests, and
 * the learner looks only at those that might be the best.  Where nodes and packs
 * are too small to share, subtrees, whole trees or folds are dealt out as errands.
 * Neither changes the model.
 *
 *	team.c			when to deal work out, and the errands
 *	sift.c		sifting the tests at one node
 *	subtrees.c		dealing out the lower parts of a tree
 *	wire_theory.c	trees and theories as messages
 */
#ifndef ILP_TEAM_H
#define ILP_TEAM_H

#include "base/wire.h"
#include "learn/trees/candidates.h"
#include "learn/trees/grow.h"

/* The verdict on a test, as bits.  0 if it has not been sifted. */
#define SIFT_DONE 1
#define SIFT_CONTENDS 2	 /* it might be the best, and its splits have been kept */
#define SIFT_PROMISING 4 /* what search_offer() returned... */
#define SIFT_PARTED 8	 /* ...and left in Search.parted */

typedef enum ErrandKind
{
	ERRAND_THEORY,	/* an item is a training set */
	ERRAND_TREE,	/* an item is a tree of a forest */
	ERRAND_SUBTREE, /* an item is a node of one tree, or of a cross-validation's */

	/* Shards do these, too.  An item is a part, and the input has a run of bytes for each. */
	ERRAND_RULES,
	ERRAND_BOTTOM,
	ERRAND_KINDS
} ErrandKind;

/* Where one process does errands. */
typedef struct Workbench
{
	Problem *problem;
	Arena arena;
	void *kept[ERRAND_KINDS]; /* in that arena, for as long as the options stay the same */
	Wire options;			  /* as they last came */
} Workbench;

/* What may change in a problem from one errand to the next: ilp_tune() changes the options. */
extern void workbench_describe(StringInfo out, const Problem *problem);
extern void workbench_adopt(Workbench *bench, Wire *wire);

/* Work that any process with the problem can do.  prepare runs once in each. */
typedef struct Errand
{
	void *(*prepare)(Workbench *bench, Wire input);
	void (*perform)(void *state, int item, StringInfo result);
} Errand;

extern const Errand errands[];

/* The shards of a cluster are a team too, which lacks the first three of these functions. */
typedef struct Team
{
	/* A verdict on each test, or NULL if all must be offered. */
	const uint8 *(*sift)(struct Team *self, Search *search, Candidate *const *tests,
						 const Answer *answers, int count);

	/* The time so far that went on work which was large enough to share. */
	double (*shared_seconds)(const struct Team *self);

	/* Is there anyone to help with this much work?  May start the workers. */
	bool (*can_help)(struct Team *self, double seconds);

	/* Performs each item somewhere, and returns the results. */
	Wire *(*deal)(struct Team *self, ErrandKind kind, const StringInfoData *input, int items);

	const Split *splits; /* of the latest tests that were sifted, by test and seeker */

	/* For a strategy: how many parts there are, and each one's examples in order of position. */
	int parts;
	const IntVector *holdings; /* NULL if every part has them all */
} Team;

static inline const uint8 *
team_sift(Search *search, Candidate *const *tests, const Answer *answers, int count)
{
	Team *team = search->problem->team;

	return team && team->sift ? team->sift(team, search, tests, answers, count) : NULL;
}

/* sift.c: search_offer() for the test at this index, or the same effect if it has been sifted. */
extern bool team_offer(Search *search, const uint8 *verdicts, int index, const Refinement *test,
					   int64 order, Answer answer);

/* team.c: watches a run of like items, to see whether the rest had better be dealt out. */
typedef struct Tempo
{
	int done; /* when it last looked */
	double clock;
	double shared;
} Tempo;

/* Call before each item, starting with a zeroed Tempo. */
extern bool tempo_says_deal(Tempo *tempo, const Problem *problem, int done, int count);

/* What the learner's own function does, with the training sets dealt out if that pays. */
extern void team_learn(const Learner *learner, Problem *problem, const Training *trainings,
					   int count, Theory **theories);

/* By number, a forest's trees from first on.  Those that time did not allow are NULL. */
extern TreeNode **team_forest_trees(Problem *problem, const Word *training, int first);

/* forest.c: one tree of a forest, in the current arena. */
extern TreeNode *forest_tree(Problem *problem, Grower *grower, const Word *training,
							 const IntVector *members, int number);

/*
 * sift.c: sifts a test, and returns the verdict.  bars has, by seeker, a score
 * that some test has reached; processes share it with no lock.  splits gets an
 * entry for each seeker if the test contends.
 */
extern int sift_test(Search *search, volatile float *bars, const Refinement *test, Answer answer,
					 Split *splits);

/* A node's search, and of a test just what the search looks at. */
extern void search_write(StringInfo out, const Search *search);
extern Search *search_read(Wire *wire, const Problem *problem);
extern int64 test_outline(const Refinement *test);
extern int sift_outline(Search *search, volatile float *bars, int64 outline, Answer answer,
						Split *splits);

/* wire_theory.c: for processes that have the same schema.  Constants travel as text. */
extern void options_send(StringInfo out, const Options *options);
extern Options *options_receive(Wire *wire);
extern void training_write(StringInfo out, const Problem *problem, Training training);
extern Training training_read(Wire *wire, const Problem *problem);
extern void arg_write(StringInfo out, const Schema *schema, Arg arg);
extern Arg arg_read(Wire *wire, Schema *schema);
extern void conjunction_write(StringInfo out, const Schema *schema, Conjunction conjunction);
extern Conjunction conjunction_read(Wire *wire, Schema *schema);
extern void tree_write(StringInfo out, const Problem *problem, const TreeNode *root, int width);
extern TreeNode *tree_read(Wire *wire, const Problem *problem, int width);
extern void theory_write(StringInfo out, const Problem *problem, const Theory *theory);
extern Theory *theory_read(Wire *wire, const Problem *problem);

#endif
