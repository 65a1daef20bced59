/*
 * boost.c
 *	  Gradient boosting: each tree takes a Newton step on what the trees before
 *	  it got wrong.
 *
 * The loss is logistic for classes and squared error for numbers.  A round is
 * one tree, whose leaves have a score for every class or target.  The starting
 * scores are added to the first tree, so the model is just the sum of its trees.
 */
#include "learn/grow.h"

#include "base/work.h"

#define DEFAULT_DEPTH 8
#define DEFAULT_MINIMAL_CASES 2

/* A node tries this many times the square root of the number of tests. */
#define BREADTH_FACTOR 3

/* Gradients and curvatures are multiples of 1 / UNIT. */
#define UNIT 16777216.0

/* No step is larger than this, before the learning rate; it would only ever be an overshoot. */
#define LARGEST_STEP 8.0

typedef struct Booster
{
	const Problem *problem;
	int width;			   /* of a leaf */
	const double *weights; /* by class, or NULL */
	double *start;		   /* by score */
	double *spread;		   /* by score: numbers are fitted in standard deviations */
	double *scores;		   /* by example and score */
	Stat *curvatures;	   /* likewise */
	Stat *rows;			   /* see Response */
	double dispersion;	   /* of this round: squared gradient per unit of curvature */
} Booster;

static void
find_start(Booster *booster, const Word *training)
{
	const Problem *problem = booster->problem;
	int classes = outcome_classes(&problem->outcome);
	int *sizes = new_array(int, Max(classes, 1));
	double *logs = new_array(double, classes);

	problem_count_classes(problem, training, training, sizes);
	for (int c = 0; c < classes; c++)
		logs[c] = log(sizes[c] * (booster->weights ? booster->weights[c] : 1) + 1e-3);
	for (int k = 0; k < booster->width; k++)
	{
		booster->spread[k] = 1;
		if (classes == 0)
			output_moments(problem, training, k, &booster->start[k], &booster->spread[k]);
		else
			booster->start[k] = classes == 2 ? logs[1] - logs[0] : logs[k];
	}
}

/* Sets an example's row: how far each score should move, and how sharply the loss curves. */
static void
find_gradient(Booster *booster, int example, double *outputs)
{
	const Problem *problem = booster->problem;
	int width = booster->width;
	int label = problem->truth.labels ? problem->truth.labels[example] : -1;
	int first = problem->outcome.width - width; /* of two classes, only the second has a score */
	double weight = UNIT * (booster->weights ? booster->weights[label] : 1);
	Stat *row = booster->rows + (size_t) example * (width + 1);
	Stat *curvatures = booster->curvatures + (size_t) example * width;

	for (int k = 0; k < width; k++)
		outputs[k] = booster->start[k] + booster->scores[(size_t) example * width + k];
	scores_to_outputs(&problem->outcome, outputs);
	row[0] = 0;
	for (int k = 0; k < width; k++)
	{
		double output = outputs[first + k];
		double residual = label >= 0 ? (label == first + k) - output
						  : booster->spread[k] > 0
							  ? (problem->truth.values[(size_t) example * width + k] - output) /
									booster->spread[k]
							  : 0;

		row[1 + k] = llrint(weight * residual);
		curvatures[k] = llrint(weight * (label >= 0 ? output * (1 - output) : 1));
		row[0] += curvatures[k];
	}

	/* The search for a test lets all scores share one curvature; a leaf uses their own. */
	row[0] /= width;
}

/* The gain to expect of a test that is chosen at random. */
static double
find_dispersion(const Booster *booster, const IntVector *members, const Word *sample)
{
	double squares = 0;
	double curvature = 1;

	vector_foreach (example, *members)
	{
		const Stat *row = booster->rows + (size_t) *example * (booster->width + 1);

		if (!bits_test(sample, *example))
			continue;
		curvature += (double) row[0];
		for (int k = 1; k <= booster->width; k++)
			squares += (double) row[k] * (double) row[k];
	}
	return squares / curvature;
}

static TreeNode *
make_leaf(const Growth *growth, const Sprout *sprout)
{
	const Booster *booster = growth->context;
	int width = booster->width;
	double limit = booster->problem->truth.labels ? LARGEST_STEP : INFINITY;
	TreeNode *leaf = new_object(TreeNode);

	leaf->output = new_array(double, width);
	for (int k = 0; k < width; k++)
	{
		double gradient = (double) sprout->stats[2 + k];
		Stat curvature = width == 1 ? sprout->stats[1] : 0;

		for (int i = 0; width > 1 && i < sprout->examples.count; i++)
			curvature += booster->curvatures[(size_t) sprout->examples.members[i] * width + k];
		leaf->output[k] =
			booster->problem->options->learning_rate * booster->spread[k] *
			fmax(-limit, fmin(limit, gradient / ((double) curvature + growth->ridge)));
		leaf->impurity -= gradient * gradient / ((double) sprout->stats[1] + growth->ridge);
	}

	/* Gradients that cancel exactly, as they do at the first root, are no sign of purity. */
	leaf->impurity = fmin(leaf->impurity, -1e-9);
	return leaf;
}

static void
add_scores(void *context, TreeNode *node, ExampleSet reached)
{
	const Booster *booster = context;

	for (int i = 0; node->yes == NULL && i < reached.count; i++)
		for (int k = 0; k < booster->width; k++)
			booster->scores[(size_t) reached.members[i] * booster->width + k] += node->output[k];
}

/* Brings a tree's gains to the scale of the loss, and adds start, unless NULL, to its outputs. */
static void
finish_tree(TreeNode *node, const double *start, int width)
{
	for (; node != NULL; node = node->no)
	{
		node->gain /= UNIT;
		for (int k = 0; start != NULL && k < width; k++)
			node->output[k] += start[k];
		finish_tree(node->yes, start, width);
	}
}

/* The bar falls as the fit improves, so clean data is fitted closely and noise is left alone. */
static bool
is_significant(const Growth *growth, const TreeNode *node, double gain)
{
	return gain >
		   ((const Booster *) growth->context)->dispersion * growth->problem->options->min_gain;
}

static Growth
boost_growth(const Booster *booster, const Grower *grower)
{
	const Options *options = booster->problem->options;

	return (Growth){
		.response = {booster->width + 2, NULL, NULL, booster->rows},
		.rules = {heuristic_find("newton"),
				  options->minimal_cases ? options->minimal_cases : DEFAULT_MINIMAL_CASES},
		.max_depth = option_is_given(options, "max_depth") ? options->max_depth : DEFAULT_DEPTH,
		.ridge = options->regularization * UNIT,
		.test_fraction = options->test_fraction > 0
							 ? options->test_fraction
							 : fmin(1, BREADTH_FACTOR / sqrt(Max(grower_breadth(grower), 1))),
		.ensemble = true,
		.make_leaf = make_leaf,
		.accepts = is_significant,
		.problem = booster->problem,
		.context = booster};
}

static Theory *
boost(Problem *problem, Grower *grower, const Word *training)
{
	const Options *options = problem->options;
	Theory *theory = theory_create(SHAPE_BOOSTED, &problem->outcome);
	Arena scratch = arena_create("ilp boosting");
	Arena result = arena_enter(scratch);
	size_t cells = (size_t) problem->size * theory->width;
	Booster booster = {problem,
					   theory->width,
					   class_weights(problem, training),
					   new_array(double, theory->width),
					   new_array(double, theory->width),
					   new_array0(double, cells),
					   new_array(Stat, cells),
					   new_array(Stat, cells + problem->size)};
	Growth growth = boost_growth(&booster, grower);
	IntVector members = problem_by_position(problem, training);
	ExampleSet examples = example_set(training, problem->size);
	Word *sample = bits_empty(problem->size);
	double *outputs = new_array(double, problem->outcome.width);

	find_start(&booster, training);

	arena_enter(result);
	for (int t = 0; t < options->trees && (t == 0 || !problem_out_of_time(problem)); t++)
	{
		pg_prng_state random = problem_random(problem, t);
		Sapling sapling = {{sample, -1}, NULL, NULL};

		memset(sample, 0, sizeof(Word) * bits_words(problem->size));
		vector_foreach (example, members)
			if (pg_prng_double(&random) < options->example_fraction)
			{
				bits_set(sample, *example);
				find_gradient(&booster, *example, outputs);
			}
		booster.dispersion = find_dispersion(&booster, &members, sample);
		growth.seed = pg_prng_uint64(&random);
		grow_trees(grower, &growth, &sapling, 1);
		tree_route(problem->engine, sapling.root, examples, false, add_scores, &booster);
		finish_tree(sapling.root, t == 0 ? booster.start : NULL, theory->width);
		vector_push(theory->trees, sapling.root);
		ilp_work.trees++;
	}
	arena_destroy(scratch);
	return theory;
}

void
learn_boost(Problem *problem, const Training *trainings, int count, Theory **theories)
{
	Grower *grower = grower_create(problem);

	grower_prepare_ensemble(grower);
	ilp_work.trees_planned += (int64) count * problem->options->trees;
	for (int i = 0; i < count; i++)
		theories[i] = boost(problem, grower, trainings[i].bits);
}
