/*
 * grow.h
 *	  Growing trees from the top down.
 *
 * One grower serves a single tree, the forest of a cross-validation, and the
 * members of an ensemble.  They differ in what each example adds to the
 * statistics, and in what a node makes of its examples.
 */
#ifndef ILP_GROW_H
#define ILP_GROW_H

#include "learn/learner.h"
#include "learn/trees/panel.h"
#include "learn/splits/split.h"

/*
 * Near the root an ensemble's sticks are short and recur, so their answers are
 * cached.  Further down each would be searched anew for a handful of tests, and
 * a derived bias has enough others.
 */
#define ENSEMBLE_FOLLOWING_DEPTH 2

/* Keeps what is the same for all trees on one engine. */
typedef struct Grower Grower;

/* A tree to grow. */
typedef struct Sapling
{
	Training training;
	const double *weights; /* see Judge */
	TreeNode *root;		   /* the result */
} Sapling;

/* A new node's training examples are those of examples that are in the sapling's training set. */
typedef struct Sprout
{
	const Sapling *sapling;
	const TreeNode *parent; /* NULL for the root */
	const Stat *stats;
	ExampleSet examples;
} Sprout;

typedef struct Growth
{
	Response response;
	SplitRules rules;
	int max_depth;
	double least_impurity; /* if not 0, a node with no more than this stays a leaf */
	double ridge;		   /* see Judge */
	double test_fraction;  /* of the refinements, drawn anew at each node */
	uint64 seed;
	int following_depth; /* with a derived bias, the deepest where tests use the clause's variables
						  */
	Panel *panel;		 /* if not NULL, nominates one of the head's tests in place of that draw */
	bool of_tilde;		 /* can a worker make it again, by tilde_growth() from the first sapling? */

	/* Makes a leaf, with its output and impurity.  An impurity of 0 ends the growth there. */
	TreeNode *(*make_leaf)(const struct Growth *growth, const Sprout *sprout);

	/* If not NULL, may turn down the best test. */
	bool (*accepts)(const struct Growth *growth, const TreeNode *node, double score);

	double significance; /* the level that it asks for */

	const Problem *problem;
	const void *context; /* for those two */
} Growth;

extern Grower *grower_create(Problem *problem);

/*
 * An ensemble draws a few tests at a time, and each such pack would walk the
 * data anew.  This runs them all beforehand, as far as the cache can hold them.
 */
extern void grower_prepare_ensemble(const Grower *grower);

/* The refinements at the root. */
extern CandidateList grower_tests(const Grower *grower);

/* The number of refinements at the root. */
extern int grower_breadth(const Grower *grower);

/*
 * Grows the trees in the current arena.  Several must have training sets that
 * each hold out one fold, or none.  Returns whether max_depth stopped any.
 */
extern bool grow_trees(Grower *grower, const Growth *growth, Sapling *saplings, int count);

/* prune.c: prunes a classification tree whose tests were each chosen among so many. */
extern void prune_tree(const char *method, const Problem *problem, const Sapling *sapling,
					   int tests);
extern const Choices pruner_choices;

/* The method "mdl" keeps no test that gains less than this, on average. */
extern double prune_test_bits(int tests);

/* response.c: what trees for classes and for numbers have in common with forests of them. */

/* Fills in response, problem, make_leaf and the heuristic; repeats may be NULL. */
extern void growth_for_targets(Growth *growth, const Problem *problem, const char *heuristic,
							   const Word *training, const uint8 *repeats);

/* Sapling.weights for a training set. */
extern const double *growth_weights(const Growth *growth, const Word *training);

/* Would growth_for_targets() give this training set the same response? */
extern bool growth_suits(const Growth *growth, const Word *training);

/* The option class_weights by class, or NULL if it is not given. */
extern const double *class_weights(const Problem *problem, const Word *training);

/* The mean and the standard deviation of one output over a set of examples. */
extern void output_moments(const Problem *problem, const Word *set, int output, double *mean,
						   double *deviation);

#endif
