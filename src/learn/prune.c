/*
 * prune.c
 *	  Cutting back a classification tree.  To add a way, add a row to the table
 *	  at the end, and its name to the choices of the option "pruning".
 */
#include "learn/grow.h"

#include "learn/statistics.h"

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
	node->yes = node->no = NULL;
	node->test = (Conjunction){0};
	node->gain = 0;
	return as_leaf;
}

static void
prune_by_estimate(const Problem *problem, const Sapling *sapling)
{
	prune_c45(sapling->root, outcome_classes(&problem->outcome), sapling->weights,
			  problem->options->confidence_level);
}

static const struct
{
	const char *name;
	void (*prune)(const Problem *problem, const Sapling *sapling);
} pruners[] = {
	{"c45", prune_by_estimate},
};

void
prune_tree(const Problem *problem, const Sapling *sapling)
{
	for (size_t i = 0; i < lengthof(pruners); i++)
		if (option_is(problem->options->pruning, pruners[i].name))
			pruners[i].prune(problem, sapling);
}
