/*
 * forest.c
 *	  Random forests: unpruned trees, each on a bootstrap sample, each node
 *	  trying a random part of its refinements.
 */
#include "learn/team.h"

#include "base/work.h"

#define DEFAULT_DEPTH 200

/* A node tries this many times the square root of the number of tests. */
#define BREADTH_FACTOR 2

/* Draws as many examples as there are, with replacement; returns the set of those drawn. */
static Word *
draw_sample(const Problem *problem, const IntVector *members, pg_prng_state *random, uint8 *repeats)
{
	Word *drawn = bits_empty(problem->size);

	memset(repeats, 0, problem->size);
	for (int i = 0; i < members->count; i++)
	{
		int example = members->items[pg_prng_uint64_range(random, 0, members->count - 1)];

		repeats[example] += repeats[example] < PG_UINT8_MAX;
		bits_set(drawn, example);
	}
	return drawn;
}

/* The votes of the trees that did not see each example. */
typedef struct OutOfBag
{
	Predictions sums;
	int *votes;
} OutOfBag;

static void
add_votes(void *context, TreeNode *node, ExampleSet reached)
{
	const OutOfBag *bag = context;

	for (int i = 0; node->yes == NULL && i < reached.count; i++)
	{
		bag->votes[reached.members[i]]++;
		for (int k = 0; k < bag->sums.width; k++)
			prediction_of(&bag->sums, reached.members[i])[k] += node->output[k];
	}
}

static double
score_votes(const Problem *problem, const OutOfBag *bag)
{
	Word *voted = bits_empty(problem->size);

	for (int example = 0; example < problem->size; example++)
		for (int k = 0; bag->votes[example] > 0 && k < bag->sums.width; k++)
		{
			prediction_of(&bag->sums, example)[k] /= bag->votes[example];
			bits_set(voted, example);
		}

	Metrics metrics = metrics_compute(&problem->outcome, &problem->truth, &bag->sums,
									  example_set(voted, problem->size));

	return isnan(metrics.rmse) ? metrics.accuracy : metrics.rmse;
}

TreeNode *
forest_tree(Problem *problem, Grower *grower, const Word *training, const IntVector *members,
			int number)
{
	const Options *options = problem->options;
	pg_prng_state random = problem_random(problem, number);
	Arena scratch = arena_create("ilp tree");
	Arena result = arena_enter(scratch);
	uint8 *repeats = new_array(uint8, problem->size);
	Sapling sapling = {{draw_sample(problem, members, &random, repeats), -1}, NULL, NULL};
	Growth growth = {
		.rules.minimal_cases = options->minimal_cases ? options->minimal_cases : 1,
		.max_depth = option_is_given(options, "max_depth") ? options->max_depth : DEFAULT_DEPTH,
		.test_fraction = options->test_fraction > 0
							 ? options->test_fraction
							 : fmin(1, BREADTH_FACTOR / sqrt(Max(grower_breadth(grower), 1))),
		.seed = pg_prng_uint64(&random),
		.following_depth = ENSEMBLE_FOLLOWING_DEPTH};

	growth_for_targets(&growth, problem, options->heuristic ? options->heuristic : "gain", training,
					   repeats);
	sapling.weights = growth_weights(&growth, training);
	arena_enter(result);
	grow_trees(grower, &growth, &sapling, 1);
	arena_destroy(scratch);
	return sapling.root;
}

/* Lets a tree vote on the examples that its sample left out. */
static void
vote(const Problem *problem, const Word *training, const IntVector *members, int number,
	 TreeNode *root, OutOfBag *bag)
{
	pg_prng_state random = problem_random(problem, number);
	Arena scratch = arena_create("ilp votes");
	Arena caller = arena_enter(scratch);
	const Word *drawn = draw_sample(problem, members, &random, new_array(uint8, problem->size));

	tree_route(problem->engine, root,
			   example_set(bits_minus(training, drawn, problem->size), problem->size), false,
			   add_votes, bag);
	arena_enter(caller);
	arena_destroy(scratch);
}

static Theory *
grow_forest(Problem *problem, Grower *grower, Training training)
{
	int count = problem->options->trees;
	Theory *theory = theory_create(SHAPE_FOREST, &problem->outcome);
	Arena scratch = arena_create("ilp sample");
	Arena result = arena_enter(scratch);
	IntVector members = problem_by_position(problem, training.bits);
	OutOfBag bag = {predictions_create(&problem->outcome, problem->size),
					new_array0(int, problem->size)};
	TreeNode **dealt = NULL;
	Tempo tempo = {0};

	arena_enter(result);
	for (int t = 0; t < count; t++)
	{
		if (dealt == NULL && tempo_says_deal(&tempo, problem, t, count))
			dealt = team_forest_trees(problem, training.bits, t);
		if (dealt ? dealt[t] == NULL : t > 0 && problem_out_of_time(problem))
			break;
		vector_push(theory->trees,
					dealt ? dealt[t] : forest_tree(problem, grower, training.bits, &members, t));
		ilp_work.trees++;
		if (training.held_out == 0)
			vote(problem, training.bits, &members, t, vector_last(theory->trees), &bag);
	}
	arena_enter(scratch);
	theory->out_of_bag = score_votes(problem, &bag);
	arena_enter(result);
	arena_destroy(scratch);
	return theory;
}

void
learn_forest(Problem *problem, const Training *trainings, int count, Theory **theories)
{
	Grower *grower = grower_create(problem);

	grower_prepare_ensemble(grower);
	ilp_work.trees_planned += (int64) count * problem->options->trees;
	for (int i = 0; i < count; i++)
		theories[i] = grow_forest(problem, grower, trainings[i]);
}
