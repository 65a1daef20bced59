/*
 * fossil_function.c
 *	  ilp_fossil_series(): every theory that FOSSIL learns, as its cutoff falls.
 */
#include "pg/stored/stored.h"

#include "learn/rules/rules.h"
#include "learn/rules/strategy.h"

PG_FUNCTION_INFO_V1(ilp_fossil_series);

static int
count_literals(const Theory *theory)
{
	int count = 0;

	for (const TreeNode *rule = theory->trees.items[0]; rule->yes != NULL; rule = rule->no)
		count += rule->test.count;
	return count;
}

static double
training_accuracy(const Problem *problem, const Theory *theory)
{
	Predictions predictions = predictions_create(&problem->outcome, problem->size);

	theory_predict(problem->engine, theory, &problem->outcome, problem->all, &predictions);
	return metrics_compute(&problem->outcome, &problem->truth, &predictions, problem->all).accuracy;
}

static Task *
load_task(FunctionCallInfo fcinfo)
{
	Task *task = task_create(
		(TaskArguments){oid_arg(fcinfo, 0, "examples"), text_arg(fcinfo, 1, "target"),
						optional_text_arg(fcinfo, 2), jsonb_arg(fcinfo, 3), FOR_RULES, 0});

	if (task->options->method != NULL && !option_is(task->options->method, "fossil"))
		ilp_fail(FAULT_PARAMETER, NULL, "Leave out the option method.",
				 "method \"%s\" has no series of theories", task->options->method);
	if (strategy_divides(task->options))
		ilp_fail(FAULT_PARAMETER, NULL, "Leave out the option strategy.",
				 "strategy \"%s\" has no series of theories", task->options->strategy);
	task_load(task);
	if (outcome_classes(&task->problem->outcome) == 0)
		ilp_fail(FAULT_PARAMETER, NULL, "Give {\"task\": \"classification\"}.",
				 "ilp_fossil_series needs one target with classes");
	return task;
}

Datum
ilp_fossil_series(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(true);
	Rows *rows = rows_for_result(fcinfo);
	Task *task = load_task(fcinfo);

	task_start_workers(task);

	FossilSeries series = fossil_series(
		task->problem, option_is_given(task->options, "cutoff") ? task->options->cutoff : 0);
	Arena scratch = arena_create("ilp writing");

	task_stop_workers(task);
	vector_foreach (step, series)
	{
		Arena caller = arena_enter(scratch);

		theory_number(step->theory);
		put_number(rows, step->cutoff);
		put_integer(rows, theory_size(step->theory));
		put_integer(rows, count_literals(step->theory));
		put_number(rows, training_accuracy(task->problem, step->theory));
		put_text(rows, show_text(model_of_task(task, "rules", step->theory)));
		arena_enter(caller);
		arena_reset(scratch);
	}
	if (task->problem->out_of_time)
		ilp_warning("Raise max_seconds, or give the lowest cutoff that you want.",
					"max_seconds has passed, so the series ends early");
	call_end(call);
	return (Datum) 0;
}
