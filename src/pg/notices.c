/*
 * notices.c
 *	  What a learner tells its user when it ends.
 */
#include "pg/task.h"

#include "base/text.h"

/* A first test that removes this share of the impurity is too good to trust. */
#define SUSPICIOUS_SHARE 0.9
#define SUSPICIOUS_EXAMPLES 20

/* Below this many examples, it is their number that is the likely reason for a lone leaf. */
#define FEW_EXAMPLES 10

static void
explain_lone_leaf(const Task *task, const TreeNode *leaf)
{
	const Problem *problem = task->problem;
	const char *what = "the model is a single leaf";

	if (problem->out_of_time)
		return;
	if (option_is_given(task->options, "max_depth") && task->options->max_depth == 0)
		ilp_notice("Raise max_depth.", "%s, because max_depth is 0", what);
	else if (outcome_classes(&problem->outcome) == 1 ||
			 (leaf->counts == NULL && leaf->impurity == 0))
		ilp_notice(NULL, "%s, because all examples have the same target", what);
	else if (problem->size < Max(FEW_EXAMPLES, 2 * (int64) task->options->minimal_cases))
		ilp_notice("Lower minimal_cases, or give more examples.",
				   "%s, because there are too few examples", what);
	else if (problem->bias->modes.count == 0)
		ilp_notice("ilp_bias says what was left out and why; the option links adds tables.",
				   "%s, because no column tells any examples apart", what);
	else
		ilp_notice(
			"Lower minimal_cases, set pruning to none, raise lookahead, or add tables with links.",
			"%s, because no test tells the targets apart reliably", what);
}

static void
warn_of_perfect_test(const Task *task, const TreeNode *root)
{
	if (task->problem->size >= SUSPICIOUS_EXAMPLES && !task->framing.targets_are_tests &&
		root->impurity > 0 && root->gain >= SUSPICIOUS_SHARE * root->impurity)
		ilp_notice(
			"If it is not known until after the target is, that is a leak: leave it out with "
			"the option exclude, or hide the future with as_of.",
			"one test predicts the target almost perfectly: %s", root->description);
}

static char *
score_text(const Metrics *metrics)
{
	return isnan(metrics->rmse) ? psprintf("accuracy %.1f%%", metrics->accuracy * 100)
								: psprintf("RMSE %.4g", metrics->rmse);
}

static char *
size_text(const Theory *theory)
{
	int size = theory_size(theory);

	if (theory->shape == SHAPE_RULES)
		return counted(size, "rule");
	if (theory->shape == SHAPE_TREE)
		return psprintf("a tree of %s", counted(size, "test"));
	return psprintf("%s with %s", counted(theory->trees.count, "tree"), counted(size, "test"));
}

void
report_learned(const Task *task, const Learned *learned)
{
	const Problem *problem = task->problem;
	const Theory *theory = learned->trials[0].theory;
	const Metrics *training = &learned->trials[0].metrics;
	bool classes = isnan(training->rmse);
	const char *held_out = "";

	if (problem->out_of_time)
		ilp_warning("Raise max_seconds to let the search finish.",
					"max_seconds has passed, so the model is the best that was found by then");
	if (problem->size >= SUSPICIOUS_EXAMPLES &&
		outcome_classes(&problem->outcome) > problem->size / 2)
		ilp_notice(
			"Predict a column whose values repeat.",
			"the target has %d classes in %d examples, which is too few of each to learn from",
			outcome_classes(&problem->outcome), problem->size);
	if (theory->shape != SHAPE_RULES && theory_size(theory) == 0)
		explain_lone_leaf(task, theory->trees.items[0]);
	else if (problem->hit_depth)
		ilp_notice("Raise max_depth to let it grow.", "max_depth stopped the growth of the tree");
	if (theory->trees.items[0]->yes != NULL)
		warn_of_perfect_test(task, theory->trees.items[0]);

	if (problem->folds > 0)
		held_out = psprintf(", held-out %s", score_text(&learned->pooled));
	else if (!isnan(theory->out_of_bag))
		held_out = classes ? psprintf(", out-of-bag accuracy %.1f%%", theory->out_of_bag * 100)
						   : psprintf(", out-of-bag RMSE %.4g", theory->out_of_bag);
	ilp_notice(NULL, "learned %s from %s in %.2f s: training %s%s (%s)", size_text(theory),
			   counted(problem->size, "example"), ilp_clock() - task->start, score_text(training),
			   held_out,
			   classes ? psprintf("majority baseline %.1f%%", training->baseline * 100)
					   : psprintf("baseline of the mean %.4g", training->baseline));
}
