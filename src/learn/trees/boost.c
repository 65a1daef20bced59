/*
 * boost.c
 *	  Gradient boosting: each tree takes a Newton step on what the trees before
 *	  it got wrong.
 *
 * The loss is logistic for classes and squared error for numbers.  A round is
 * one tree, whose leaves have a score for every class or target.  The starting
 * scores are added to the first tree, so the model is just the sum of its trees.
 *
 * With many examples a tree's tests are chosen on a sample, drawn mostly from
 * those that are still far off and weighted to make up for that.  Its steps are
 * always worked out from all the examples.
 */
#include "learn/trees/grow.h"

#include "base/work.h"

#define DEFAULT_DEPTH 8
#define DEFAULT_MINIMAL_CASES 2

/* A node tries this many times the square root of the number of tests. */
#define BREADTH_FACTOR 3

/* Tests that go on from an earlier test's rows are dear, and add nothing to more than so many. */
#define ENOUGH_TESTS 600

/* The size of the sample, and the share of it that is drawn without regard to the gradient. */
#define SAMPLE_SIZE 10000
#define EVEN_SHARE 0.25

/* Gradients and curvatures are multiples of 1 / UNIT, or coarser to keep their sums below this. */
#define UNIT 16777216.0
#define LARGEST_SUM 0x1p60

/* No step is larger than this, before the learning rate; it would only ever be an overshoot. */
#define LARGEST_STEP 8.0

typedef struct Booster
{
	const Problem *problem;
	int width;			   /* of a leaf */
	const double *weights; /* by class, or NULL */
	double unit;		   /* what stands for a gradient of 1 */
	double *start;		   /* by score */
	double *spread;		   /* by score: numbers are fitted in standard deviations */
	IntVector members;	   /* the training examples, by position */
	double *scores;		   /* by example and score */
	Stat *gradients;	   /* likewise */
	Stat *curvatures;	   /* likewise */
	Word *sample;		   /* of this round */
	Stat *rows;			   /* for those in it; see Response */
	TreeNode **leaves;	   /* by example: the deepest node so far that it has reached */
	double dispersion;	   /* the gain to expect of a test that is chosen at random */
} Booster;

static double
find_unit(const Booster *booster)
{
	double total = 0;
	double unit = UNIT;

	for (int i = 0; booster->weights != NULL && i < booster->members.count; i++)
		total += booster->weights[booster->problem->truth.labels[booster->members.items[i]]];
	while (total * unit > LARGEST_SUM)
		unit /= 2;
	return unit;
}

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

/* Finds how far each of an example's scores should move, and how sharply the loss curves. */
static void
find_gradient(Booster *booster, int example, double *outputs)
{
	const Problem *problem = booster->problem;
	int width = booster->width;
	int label = problem->truth.labels ? problem->truth.labels[example] : -1;
	int first = problem->outcome.width - width; /* of two classes, only the second has a score */
	double weight = booster->unit * (booster->weights ? booster->weights[label] : 1);
	size_t at = (size_t) example * width;

	for (int k = 0; k < width; k++)
		outputs[k] = booster->start[k] + booster->scores[at + k];
	scores_to_outputs(&problem->outcome, outputs);
	for (int k = 0; k < width; k++)
	{
		double output = outputs[first + k];
		double residual = label >= 0 ? (label == first + k) - output
						  : booster->spread[k] > 0
							  ? (problem->truth.values[at + k] - output) / booster->spread[k]
							  : 0;

		booster->gradients[at + k] = llrint(weight * residual);
		booster->curvatures[at + k] = llrint(weight * (label >= 0 ? output * (1 - output) : 1));
	}
}

static double
steepness(const Booster *booster, int example)
{
	double sum = 0;

	for (int k = 0; k < booster->width; k++)
		sum += fabs((double) booster->gradients[(size_t) example * booster->width + k]);
	return sum;
}

/* In the search for a test all scores share one curvature; a leaf uses their own. */
static const Stat *
add_to_sample(Booster *booster, int example, double weight)
{
	int width = booster->width;
	Stat *row = booster->rows + (size_t) example * (width + 1);
	double curvature = 0;

	for (int k = 0; k < width; k++)
	{
		row[1 + k] = llrint(weight * (double) booster->gradients[(size_t) example * width + k]);
		curvature += (double) booster->curvatures[(size_t) example * width + k];
	}
	row[0] = llrint(weight * curvature / width);
	bits_set(booster->sample, example);
	return row;
}

static void
draw_sample(Booster *booster, pg_prng_state *random)
{
	double fraction = booster->problem->options->example_fraction;
	double count = booster->members.count;
	bool by_gradient = fraction == 0 && count > SAMPLE_SIZE;
	double total = 1;
	double squares = 0;
	double curvature = 1;

	memset(booster->sample, 0, sizeof(Word) * bits_words(booster->problem->size));
	for (int i = 0; by_gradient && i < booster->members.count; i++)
		total += steepness(booster, booster->members.items[i]);
	vector_foreach (example, booster->members)
	{
		double chance = fraction > 0 ? fraction : 1;

		if (by_gradient)
			chance =
				fmin(1, SAMPLE_SIZE * (EVEN_SHARE / count +
									   (1 - EVEN_SHARE) * steepness(booster, *example) / total));
		if (pg_prng_double(random) >= chance)
			continue;

		const Stat *row = add_to_sample(booster, *example, by_gradient ? 1 / chance : 1);

		curvature += (double) row[0];
		for (int k = 1; k <= booster->width; k++)
			squares += (double) row[k] * (double) row[k];
	}
	booster->dispersion = squares / curvature;
}

static TreeNode *
make_leaf(const Growth *growth, const Sprout *sprout)
{
	const Booster *booster = growth->context;
	TreeNode *leaf = new_object(TreeNode);

	leaf->output = new_array0(double, booster->width);
	for (int k = 0; k < booster->width; k++)
		leaf->impurity -= (double) sprout->stats[2 + k] * (double) sprout->stats[2 + k] /
						  ((double) sprout->stats[1] + growth->ridge);

	for (int i = 0; i < sprout->examples.count; i++)
		booster->leaves[sprout->examples.members[i]] = leaf;

	/* Gradients that cancel exactly, as they do at the first root, are no sign of purity. */
	leaf->impurity = fmin(leaf->impurity, -1e-9);
	return leaf;
}

static void
note_leaf(void *context, TreeNode *node, ExampleSet reached)
{
	const Booster *booster = context;

	for (int i = 0; node->yes == NULL && i < reached.count; i++)
		booster->leaves[reached.members[i]] = node;
}

/* A node's sums are its number of examples, and then a gradient and a curvature for each score. */
static Stat *
sums_of(const Booster *booster, Stat *sums, const TreeNode *node)
{
	return sums + (size_t) node->number * (1 + 2 * booster->width);
}

/* Works out the steps of a subtree's nodes from the sums of its leaves. */
static const Stat *
find_steps(const Booster *booster, Stat *sums, TreeNode *node)
{
	const Options *options = booster->problem->options;
	double limit = booster->problem->truth.labels ? LARGEST_STEP : INFINITY;
	Stat *own = sums_of(booster, sums, node);

	ilp_check_stack();
	if (node->yes != NULL)
	{
		const Stat *yes = find_steps(booster, sums, node->yes);
		const Stat *no = find_steps(booster, sums, node->no);

		for (int k = 0; k <= 2 * booster->width; k++)
			own[k] = yes[k] + no[k];
	}
	node->examples = (int) own[0];
	for (int k = 0; k < booster->width; k++)
	{
		double step = (double) own[1 + 2 * k] /
					  ((double) own[2 + 2 * k] + options->regularization * booster->unit);

		node->output[k] =
			options->learning_rate * booster->spread[k] * fmax(-limit, fmin(limit, step));
	}
	return own;
}

/* Works out a tree's steps from all the training examples, and takes them. */
static void
take_steps(Booster *booster, TreeNode *root, ExampleSet training)
{
	const Problem *problem = booster->problem;
	Arena scratch = arena_create("ilp steps");
	Arena caller = arena_enter(scratch);
	size_t width = booster->width;
	Stat *sums = new_array0(Stat, tree_number(root) * (1 + 2 * width));
	ExampleSet unseen =
		example_set(bits_minus(training.bits, booster->sample, problem->size), problem->size);

	tree_route(problem->engine, root, unseen, false, note_leaf, booster);
	for (int i = 0; i < training.count; i++)
	{
		size_t example = training.members[i];
		Stat *own = sums_of(booster, sums, booster->leaves[example]);

		own[0]++;
		for (size_t k = 0; k < width; k++)
		{
			own[1 + 2 * k] += booster->gradients[example * width + k];
			own[2 + 2 * k] += booster->curvatures[example * width + k];
		}
	}
	find_steps(booster, sums, root);
	for (int i = 0; i < training.count; i++)
		for (size_t k = 0, example = training.members[i]; k < width; k++)
			booster->scores[example * width + k] += booster->leaves[example]->output[k];
	arena_enter(caller);
	arena_destroy(scratch);
}

/* Brings a tree's gains to the scale of the loss, and adds start, unless NULL, to its outputs. */
static void
finish_tree(TreeNode *node, const Booster *booster, const double *start)
{
	for (; node != NULL; node = node->no)
	{
		node->gain /= booster->unit;
		for (int k = 0; start != NULL && k < booster->width; k++)
			node->output[k] += start[k];
		finish_tree(node->yes, booster, start);
	}
}

/* The bar falls as the fit improves, so clean data is fitted closely and noise is left alone. */
static double
least_gain(const Booster *booster)
{
	return booster->dispersion * booster->problem->options->min_gain;
}

static bool
is_significant(const Growth *growth, const TreeNode *node, double gain)
{
	return gain > least_gain(growth->context);
}

static Growth
boost_growth(const Booster *booster, const Grower *grower, Panel *panel)
{
	const Options *options = booster->problem->options;

	return (Growth){
		.response = {booster->width + 2, NULL, NULL, booster->rows},
		.rules = {heuristic_find("newton"),
				  options->minimal_cases ? options->minimal_cases : DEFAULT_MINIMAL_CASES},
		.max_depth = option_is_given(options, "max_depth") ? options->max_depth : DEFAULT_DEPTH,
		.ridge = options->regularization * booster->unit,
		.test_fraction = options->test_fraction > 0
							 ? options->test_fraction
							 : fmin(1, BREADTH_FACTOR / sqrt(Max(grower_breadth(grower), 1))),
		.following_depth =
			panel && grower_breadth(grower) > ENOUGH_TESTS ? 0 : ENSEMBLE_FOLLOWING_DEPTH,
		.panel = panel,
		.make_leaf = make_leaf,
		.accepts = is_significant,
		.problem = booster->problem,
		.context = booster};
}

static Theory *
boost(Problem *problem, Grower *grower, Panel *panel, const Word *training)
{
	const Options *options = problem->options;
	Theory *theory = theory_create(SHAPE_BOOSTED, &problem->outcome);
	Arena scratch = arena_create("ilp boosting");
	Arena result = arena_enter(scratch);
	size_t cells = (size_t) problem->size * theory->width;
	Booster booster = {.problem = problem,
					   .width = theory->width,
					   .weights = class_weights(problem, training),
					   .start = new_array(double, theory->width),
					   .spread = new_array(double, theory->width),
					   .members = problem_by_position(problem, training),
					   .scores = new_array0(double, cells),
					   .gradients = new_array(Stat, cells),
					   .curvatures = new_array(Stat, cells),
					   .leaves = new_array(TreeNode *, problem->size),
					   .sample = bits_empty(problem->size),
					   .rows = new_array(Stat, cells + problem->size)};

	booster.unit = find_unit(&booster);

	Growth growth = boost_growth(&booster, grower, panel);
	ExampleSet examples = example_set(training, problem->size);
	double *outputs = new_array(double, problem->outcome.width);

	find_start(&booster, training);
	if (panel != NULL)
		panel_start(panel, examples);

	arena_enter(result);
	for (int t = 0; t < options->trees && (t == 0 || !problem_out_of_time(problem)); t++)
	{
		pg_prng_state random = problem_random(problem, t);
		Sapling sapling = {{booster.sample, -1}, NULL, NULL};

		for (int i = 0; i < examples.count; i++)
			find_gradient(&booster, examples.members[i], outputs);
		draw_sample(&booster, &random);
		growth.seed = pg_prng_uint64(&random);
		if (panel != NULL)
			panel_seat(panel, &growth.response, booster.sample,
					   (Demands){growth.rules.minimal_cases, growth.ridge, least_gain(&booster)},
					   &random);
		grow_trees(grower, &growth, &sapling, 1);
		take_steps(&booster, sapling.root, examples);
		finish_tree(sapling.root, &booster, t == 0 ? booster.start : NULL);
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

	Panel *panel =
		problem->options->test_fraction > 0 ? NULL : panel_create(problem, grower_tests(grower));

	grower_prepare_ensemble(grower);
	ilp_work.trees_planned += (int64) count * problem->options->trees;
	for (int i = 0; i < count; i++)
		theories[i] = boost(problem, grower, panel, trainings[i].bits);
	if (panel != NULL)
		panel_destroy(panel);
}
