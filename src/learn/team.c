/*
 * team.c
 *	  Dealing out whole trees and folds.
 *
 * Sharing packs and nodes is best where it works, since there is then one cache
 * of answers.  Errands lose some of that, but need no waiting.  So a learner
 * starts in the first way, and changes to the second once it sees that too much
 * of its time goes on pieces too small to share.
 */
#include "learn/team.h"

#include "base/work.h"
#include "learn/trees/grove.h"
#include "learn/rules/parts.h"
#include "learn/rules/strategy.h"

/* The tempo is judged over at least this long, and errands win below this share of shared time. */
#define TEMPO_SECONDS 0.02
#define LEAST_SHARED 0.8

bool
tempo_says_deal(Tempo *tempo, const Problem *problem, int done, int count)
{
	Team *team = problem->team;

	if (team == NULL || team->can_help == NULL || count - done < 2)
		return false;

	Tempo before = *tempo;
	Tempo now = {done, ilp_clock(), team->shared_seconds(team)};
	double seconds = now.clock - before.clock;

	/* A team helps with no work at all only when it is being tested. */
	if (done > 0 && seconds < TEMPO_SECONDS)
		return team->can_help(team, 0);
	*tempo = now;
	if (done == 0)
		return false;
	return team->can_help(team, now.shared - before.shared < seconds * LEAST_SHARED
									? seconds / (done - before.done) * (count - done)
									: 0);
}

void
workbench_describe(StringInfo out, const Problem *problem)
{
	StringInfoData options;

	initStringInfo(&options);
	options_send(&options, problem->options);
	wire_put_int(&options, problem->bias->max_lookahead);
	wire_put_bytes(out, options.data, options.len);
	wire_put_int(out, problem->deadline > 0);
	wire_put_double(out, problem->deadline - ilp_clock());
}

void
workbench_adopt(Workbench *bench, Wire *wire)
{
	Problem *problem = bench->problem;
	Wire options = wire_bytes(wire);
	size_t length = wire_left(&options);
	bool limited = wire_flag(wire);
	double left = wire_double(wire);

	problem->deadline = limited ? ilp_clock() + fmax(left, 0) : 0;
	if (length > 0 && length == wire_left(&bench->options) &&
		memcmp(options.at, bench->options.at, length) == 0)
		return;

	Arena caller = arena_enter(bench->arena);
	Bias *bias = copy_array(Bias, problem->bias, 1);

	bench->options.at = ilp_copy(options.at, length);
	bench->options.end = bench->options.at + length;
	memset(bench->kept, 0, sizeof(bench->kept));
	problem->options = options_receive(&options);
	bias->max_lookahead = wire_int(&options, 0, PG_INT32_MAX);
	problem->bias = bias;
	arena_enter(caller);
}

/* A result starts with what the learner noted in the problem. */
static void
write_notes(StringInfo out, const Problem *problem)
{
	wire_put_int(out, problem->out_of_time);
	wire_put_int(out, problem->hit_depth);
}

static void
read_notes(Wire *wire, Problem *problem)
{
	problem->out_of_time |= wire_flag(wire);
	problem->hit_depth |= wire_flag(wire);
}

typedef struct TheoryErrand
{
	Problem *problem;
	const Learner *learner;
	Vector(Training) trainings;
} TheoryErrand;

static void *
prepare_theories(Workbench *bench, Wire input)
{
	Problem *problem = bench->problem;
	TheoryErrand *errand = new_object(TheoryErrand);

	errand->problem = problem;
	errand->learner = learner_find(wire_text(&input));
	while (wire_left(&input) > 0)
		vector_push(errand->trainings, training_read(&input, problem));
	return errand;
}

static void
perform_theory(void *state, int item, StringInfo result)
{
	const TheoryErrand *errand = state;
	Theory *theory;

	errand->learner->learn(errand->problem, &errand->trainings.items[item], 1, &theory);
	write_notes(result, errand->problem);
	theory_write(result, errand->problem, theory);
}

static void
deal_theories(const Learner *learner, Problem *problem, const Training *trainings, int count,
			  Theory **theories)
{
	StringInfoData input;

	initStringInfo(&input);
	wire_put_text(&input, learner->name);
	for (int i = 0; i < count; i++)
		training_write(&input, problem, trainings[i]);

	Wire *results = problem->team->deal(problem->team, ERRAND_THEORY, &input, count);

	for (int i = 0; i < count; i++)
	{
		read_notes(&results[i], problem);
		theories[i] = theory_read(&results[i], problem);
	}
}

void
team_learn(const Learner *learner, Problem *problem, const Training *trainings, int count,
		   Theory **theories)
{
	Tempo tempo = {0};

	/* The trees of a cross-validation grow as one, and are divided by subtrees instead. */
	if (problem->team == NULL || problem->team->can_help == NULL || learner->learn == learn_tilde ||
		strategy_divides(problem->options))
	{
		learner->learn(problem, trainings, count, theories);
		return;
	}
	for (int done = 0, batch = 1; done < count; done += batch)
	{
		if (tempo_says_deal(&tempo, problem, done, count))
		{
			deal_theories(learner, problem, trainings + done, count - done, theories + done);
			return;
		}

		/* A learner shares work among the sets of one call, so quick ones go in few calls. */
		batch = Min(tempo.done == done ? batch : batch * 4, count - done);
		learner->learn(problem, trainings + done, batch, theories + done);
	}
}

typedef struct TreeErrand
{
	Problem *problem;
	Grower *grower;
	const Word *training;
	IntVector members;
	int first;
} TreeErrand;

static void *
prepare_trees(Workbench *bench, Wire input)
{
	Problem *problem = bench->problem;
	TreeErrand *errand = new_object(TreeErrand);

	errand->problem = problem;
	errand->grower = grower_create(problem);
	errand->first = wire_int(&input, 0, PG_INT32_MAX);
	errand->training = wire_bits(&input, problem->size);
	errand->members = problem_by_position(problem, errand->training);
	return errand;
}

static void
perform_tree(void *state, int item, StringInfo result)
{
	const TreeErrand *errand = state;
	Problem *problem = errand->problem;
	const TreeNode *root = problem_out_of_time(problem)
							   ? NULL
							   : forest_tree(problem, errand->grower, errand->training,
											 &errand->members, errand->first + item);

	ilp_work.trees += root != NULL;
	write_notes(result, problem);
	tree_write(result, problem, root, problem->outcome.width);
}

TreeNode **
team_forest_trees(Problem *problem, const Word *training, int first)
{
	int count = problem->options->trees;
	TreeNode **trees = new_array0(TreeNode *, count);
	StringInfoData input;

	initStringInfo(&input);
	wire_put_int(&input, first);
	wire_put_bits(&input, training, problem->size);

	Wire *result = problem->team->deal(problem->team, ERRAND_TREE, &input, count - first);

	for (int t = first; t < count; t++, result++)
	{
		read_notes(result, problem);
		trees[t] = tree_read(result, problem, problem->outcome.width);

		/* It was counted when it was finished, and the forest will count it again. */
		ilp_work.trees -= trees[t] != NULL;
	}
	return trees;
}

const Errand errands[] = {
	[ERRAND_THEORY] = {prepare_theories, perform_theory},
	[ERRAND_TREE] = {prepare_trees, perform_tree},
	[ERRAND_SUBTREE] = {prepare_subtrees, perform_subtree},
	[ERRAND_RULES] = {prepare_rules, perform_rules},
	[ERRAND_BOTTOM] = {prepare_bottom, perform_bottom},
};
