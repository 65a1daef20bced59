/*
 * prune.c
 *	  Cutting back a classification tree.  To add a way, add a row to pruners[].
 */
#include "learn/trees/grow.h"

#include "learn/statistics.h"

/* Tests come in families that say much the same, and are named as one. */
#define FAMILY_SIZE 4

/* However many real tests there are, each pays this share of the bits to name one. */
#define LEAST_SHARE (1.0 / 3)

/* A test that is surely real pays in full, and this for each class that it tells apart. */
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

/* The best part of a subtree: the bits that it saves in describing the examples, less its own. */
typedef struct Saving
{
	double bits;
	int tests;
} Saving;

static Saving
best_saving(TreeNode *node, const Coding *coding)
{
	if (node->yes == NULL)
		return (Saving){0, 0};

	Saving yes = best_saving(node->yes, coding);
	Saving no = best_saving(node->no, coding);
	double weight = 0;
	int present = 0;

	for (int c = 0; c < coding->classes; c++)
	{
		weight += node->counts[c] * (coding->weights ? coding->weights[c] : 1);
		present += node->counts[c] > 0;
	}

	double bits = yes.bits + no.bits + node->gain * node->examples / weight - coding->test_bits -
				  coding->class_bits * (present - 1);

	if (bits > 0)
		return (Saving){bits, 1 + yes.tests + no.tests};
	if (coding->cuts)
		make_leaf(node);
	return (Saving){0, 0};
}

double
prune_test_bits(int tests)
{
	return LEAST_SHARE * log2(Max(tests, 1));
}

/*
 * C4.5's estimate does not know among how many tests each was chosen.  Here a
 * test must earn the bits that name it.  The more tests are surely real, the
 * likelier any other is, and the cheaper, as in controlling false discoveries.
 */
static void
prune_by_length(const Problem *problem, const Sapling *sapling, int tests)
{
	int classes = outcome_classes(&problem->outcome);
	Coding strict = {classes, sapling->weights, log2(Max(tests, 1)), BITS_PER_CLASS, false};

	int real = best_saving(sapling->root, &strict).tests;
	double bits = real == 0 ? INFINITY
							: fmax(strict.test_bits - log2((double) FAMILY_SIZE * real),
								   prune_test_bits(tests));

	best_saving(sapling->root, &(Coding){classes, sapling->weights, bits, 0, true});
	prune_by_estimate(problem, sapling, tests);
}

typedef struct Pruner
{
	const char *name;
	void (*prune)(const Problem *problem, const Sapling *sapling, int tests); /* or NULL */
} Pruner;

static const Pruner pruners[] = {
	{"c45", prune_by_estimate},
	{"mdl", prune_by_length},
	{"none", NULL},
};

const Choices pruner_choices = CHOICES(pruners);

void
prune_tree(const char *method, const Problem *problem, const Sapling *sapling, int tests)
{
	const Pruner *pruner = choices_find(&pruner_choices, method);

	if (pruner->prune != NULL)
		pruner->prune(problem, sapling, tests);
}
