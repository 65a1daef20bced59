/*
 * tilde.c
 *	  One tree for each training set: grown together, then pruned.
 *
 * A written bias gets the defaults of ACE's TILDE.  A derived one offers
 * thousands of tests, among which gain ratio favours a lucky handful of
 * examples and thresholds fit noise, so its defaults are more sceptical.
 */
#include "learn/trees/grove.h"

#include "learn/statistics.h"

#define DEFAULT_DEPTH 200
#define DEFAULT_SIGNIFICANCE 0.05

/* Neighbouring thresholds are much alike; all of one test count as about this many trials. */
#define CUTS_PER_TEST 5

/* Among so few, a test without gain may still be half of a pair that has some. */
#define FEW_TESTS 64
#define FEWEST_FOR_MEAN 8

static bool
passes_f_test(const Growth *growth, const TreeNode *node, double gain)
{
	double level = growth->significance;
	double freedom = node->examples - 2;

	return gain >= node->impurity * (1 - 1e-9) ||
		   (freedom > 0 && f_test_tail(gain * freedom / (node->impurity - gain), freedom) <= level);
}

static const char *
pruning_of(const Problem *problem)
{
	return problem->options->pruning ? problem->options->pruning
		   : problem->bias->derived	 ? "mdl"
									 : "c45";
}

Growth
tilde_growth(const Problem *problem, const Grower *grower, const Word *training)
{
	const Options *options = problem->options;
	bool derived = problem->bias->derived;
	Growth growth = {.rules.minimal_cases = options->minimal_cases ? options->minimal_cases : 2,
					 .max_depth =
						 option_is_given(options, "max_depth") ? options->max_depth : DEFAULT_DEPTH,
					 .test_fraction = 1,
					 .following_depth = PG_INT32_MAX,
					 .of_tilde = true};

	growth_for_targets(&growth, problem,
					   options->heuristic ? options->heuristic
					   : derived		  ? "gain"
										  : "gainratio",
					   training, NULL);
	if (growth.response.labels != NULL && derived)
	{
		growth.rules.fallback = 1e-3;
		growth.rules.literal_cost = 1;
		growth.rules.threshold_cost = 1;

		/* Among many tests some always gains by chance, which is dear to grow and then prune. */
		if (grower_breadth(grower) > FEW_TESTS && !option_is(options->pruning, "none"))
			growth.rules.least_gain = log2(grower_breadth(grower));
	}
	if (growth.response.labels != NULL && option_is(pruning_of(problem), "mdl") &&
		options->class_weights.values.count == 0)
		growth.least_impurity = prune_test_bits(grower_breadth(grower));

	/* A pair of outliers passes any F-test, and among many tests one will set them apart. */
	if (growth.response.labels == NULL && derived && options->minimal_cases == 0 &&
		grower_breadth(grower) > FEW_TESTS)
		growth.rules.minimal_cases = FEWEST_FOR_MEAN;
	if (growth.response.labels == NULL && !option_is(options->pruning, "none"))
		growth.accepts = passes_f_test;

	/* The best of many tests looks significant by chance, so Bonferroni's correction applies. */
	growth.significance =
		options->significance_level > 0 ? options->significance_level
		: derived ? DEFAULT_SIGNIFICANCE / (CUTS_PER_TEST * Max(grower_breadth(grower), 10))
				  : DEFAULT_SIGNIFICANCE;
	return growth;
}

void
learn_tilde(Problem *problem, const Training *trainings, int count, Theory **theories)
{
	Grower *grower = grower_create(problem);
	Sapling *saplings = new_array(Sapling, count);
	int *owners = new_array(int, count);

	memset(theories, 0, sizeof(Theory *) * count);
	for (int first = 0; first < count; first++)
	{
		if (theories[first] != NULL)
			continue;

		Growth growth = tilde_growth(problem, grower, trainings[first].bits);
		int together = 0;

		for (int i = first; i < count; i++)
			if (i == first ||
				(theories[i] == NULL && trainings[first].held_out >= 0 &&
				 trainings[i].held_out >= 0 && growth_suits(&growth, trainings[i].bits)))
			{
				owners[together] = i;
				saplings[together++] =
					(Sapling){trainings[i], growth_weights(&growth, trainings[i].bits), NULL};
			}
		problem->hit_depth |= grow_trees(grower, &growth, saplings, together);

		for (int i = 0; i < together; i++)
		{
			if (outcome_classes(&problem->outcome) > 0)
				prune_tree(pruning_of(problem), problem, &saplings[i], grower_breadth(grower));
			theories[owners[i]] = theory_create(SHAPE_TREE, &problem->outcome);
			vector_push(theories[owners[i]]->trees, saplings[i].root);
		}
	}
}
