/*
 * prune.c
 *	  Cutting back a classification tree.  To add a way, add a row to the table
 *	  at the end, and its name to the choices of the option "pruning".
 */
#include "learn/grow.h"

#include "learn/statistics.h"

/* Where there are many tests, those that follow a real one pay this share of the bits to name them.
 */
#define NAMING_SHARE 0.5

/* For the tree to stand at all they pay in full, and this for each class that they tell apart. */
#define BITS_PER_CLASS 2

static void
make_leaf(TreeNode *node)
{
	node->yes = node->no = NULL;
	node->test = (Conjunction){0};
	node->gain = 0;
}

static double
weighted_errors(const TreeNode *node, int classes, const double *weights, double confidence)
{
	int predicted = argmax(node->output, classes);
	double total = 0;
	double wrong = 0;

	for (int c = 0; c < classes; c++)
	{
		total += node->counts[c] * (weights ? weights[c] : 1);
		wrong += c == predicted ? 0 : node->counts[c] * (weights ? weights[c] : 1);
	}

	/* Weights change what an error costs, not how much evidence there is. */
	return total == 0
			   ? 0
			   : total / node->examples *
					 pessimistic_errors(node->examples, wrong / total * node->examples, confidence);
}

/* C4.5's pruning: a subtree goes unless it is expected to do better than a leaf. */
static double
prune_c45(TreeNode *node, int classes, const double *weights, double confidence)
{
	double as_leaf = weighted_errors(node, classes, weights, confidence);

	if (node->yes == NULL)
		return as_leaf;

	double as_tree = prune_c45(node->yes, classes, weights, confidence) +
					 prune_c45(node->no, classes, weights, confidence);

	/* A declared root that all examples pass has no gain, but the tests below it need it. */
	if (as_leaf > as_tree + 0.1 || (node->no->examples == 0 && node->yes->yes != NULL))
		return as_tree;
	make_leaf(node);
	return as_leaf;
}

static void
prune_by_estimate(const Problem *problem, const Sapling *sapling, int tests)
{
	prune_c45(sapling->root, outcome_classes(&problem->outcome), sapling->weights,
			  problem->options->confidence_level);
}

typedef struct Coding
{
	int classes;
	const double *weights;
	double test_bits;
	double class_bits;
	bool cuts; /* or does it only count? */
} Coding;

/* The bits that the best part of a subtree saves in describing its examples, less its own. */
static double
bits_saved(TreeNode *node, const Coding *coding)
{
	if (node->yes == NULL)
		return 0;

	double saved = bits_saved(node->yes, coding) + bits_saved(node->no, coding) - coding->test_bits;
	double weight = 0;
	int present = 0;

	for (int c = 0; c < coding->classes; c++)
	{
		weight += node->counts[c] * (coding->weights ? coding->weights[c] : 1);
		present += node->counts[c] > 0;
	}
	saved += node->gain * node->examples / weight - coding->class_bits * (present - 1);
	if (saved <= 0 && coding->cuts)
		make_leaf(node);
	return fmax(saved, 0);
}

double
prune_test_bits(int tests)
{
	return NAMING_SHARE * log2(Max(tests, 1));
}

/* C4.5's estimate does not know among how many tests each was chosen. */
static void
prune_by_length(const Problem *problem, const Sapling *sapling, int tests)
{
	int classes = outcome_classes(&problem->outcome);
	Coding strict = {classes, sapling->weights, log2(Max(tests, 1)), BITS_PER_CLASS, false};

	if (bits_saved(sapling->root, &strict) == 0)
		make_leaf(sapling->root);
	bits_saved(sapling->root,
			   &(Coding){classes, sapling->weights, prune_test_bits(tests), 0, true});
	prune_by_estimate(problem, sapling, tests);
}

static const struct
{
	const char *name;
	void (*prune)(const Problem *problem, const Sapling *sapling, int tests);
} pruners[] = {
	{"c45", prune_by_estimate},
	{"mdl", prune_by_length},
};

void
prune_tree(const char *method, const Problem *problem, const Sapling *sapling, int tests)
{
	for (size_t i = 0; i < lengthof(pruners); i++)
		if (strcmp(method, pruners[i].name) == 0)
			pruners[i].prune(problem, sapling, tests);
}
