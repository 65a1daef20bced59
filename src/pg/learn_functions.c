/*
 * learn_functions.c
 *	  The learners, ilp_cross_validate(), ilp_tune() and ilp_bias().
 */
#include "pg/stored/stored.h"

#include "catalog/pg_type.h"
#include "utils/builtins.h"

PG_FUNCTION_INFO_V1(ilp_tilde);
PG_FUNCTION_INFO_V1(ilp_forest);
PG_FUNCTION_INFO_V1(ilp_boost);
PG_FUNCTION_INFO_V1(ilp_rules);
PG_FUNCTION_INFO_V1(ilp_icl);
PG_FUNCTION_INFO_V1(ilp_cross_validate);
PG_FUNCTION_INFO_V1(ilp_tune);
PG_FUNCTION_INFO_V1(ilp_bias);

#define MAX_GRID_POINTS 10000

/* Reads (model, examples, target, ...), with (bias, options, replace) from argument rest on. */
static Task *
load_task(FunctionCallInfo fcinfo, int rest, uint32 audience, int folds, Destination *destination)
{
	*destination = model_destination(text_arg(fcinfo, 0, "model"), flag_arg(fcinfo, rest + 2));

	Task *task = task_create((TaskArguments){
		oid_arg(fcinfo, 1, "examples"), text_arg(fcinfo, 2, "target"),
		optional_text_arg(fcinfo, rest), jsonb_arg(fcinfo, rest + 1), audience, folds});

	task_load(task);
	return task;
}

static Learned
run_learner(const Learner *learner, Task *task)
{
	task_start_workers(task);

	Learned learned = learner_run(learner, task->problem);

	task_stop_workers(task);
	return learned;
}

static Datum
learn(FunctionCallInfo fcinfo, const char *name)
{
	Call *call = call_begin(true);
	const Learner *learner = learner_find(name);
	Destination destination;
	Task *task = load_task(fcinfo, 3, learner->audience, 0, &destination);
	Learned learned = run_learner(learner, task);
	Oid model = model_write(destination, flag_arg(fcinfo, 5), task, name, &learned, &(Sheets){0});

	report_learned(task, &learned);
	call_end(call);
	PG_RETURN_OID(model);
}

Datum
ilp_tilde(PG_FUNCTION_ARGS)
{
	return learn(fcinfo, "tilde");
}

Datum
ilp_forest(PG_FUNCTION_ARGS)
{
	return learn(fcinfo, "forest");
}

Datum
ilp_boost(PG_FUNCTION_ARGS)
{
	return learn(fcinfo, "boost");
}

Datum
ilp_rules(PG_FUNCTION_ARGS)
{
	return learn(fcinfo, "rules");
}

Datum
ilp_icl(PG_FUNCTION_ARGS)
{
	return learn(fcinfo, "icl");
}

static int
folds_arg(FunctionCallInfo fcinfo, int number)
{
	int folds = DatumGetInt32(required_arg(fcinfo, number, "folds"));

	if (folds < 1)
		ilp_fail(FAULT_PARAMETER, NULL,
				 "Give 2 or more, or the option {\"folding\": \"leave_one_out\"}.",
				 "cannot make %d folds", folds);
	return folds;
}

Datum
ilp_cross_validate(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(true);
	Rows *rows = rows_for_result(fcinfo);
	const Learner *learner = learner_find(text_arg(fcinfo, 6, "learner"));
	Destination destination;
	Task *task = load_task(fcinfo, 3, learner->audience | FOR_CROSS_VALIDATE, folds_arg(fcinfo, 7),
						   &destination);
	Learned learned = run_learner(learner, task);

	for (int fold = 1; fold <= task->problem->folds; fold++)
	{
		put_integer(rows, task->problem->fold_names[fold]);
		put_metrics(rows, &learned.trials[fold].metrics, theory_size(learned.trials[fold].theory));
	}
	put_null(rows);
	put_metrics(rows, &learned.pooled, theory_size(learned.trials[0].theory));
	model_write(destination, flag_arg(fcinfo, 5), task, learner->name, &learned, &(Sheets){0});
	report_learned(task, &learned);
	call_end(call);
	return (Datum) 0;
}

/* Each combination of the grid's values, as a JSON object. */
static TextVector
grid_points(Jsonb *grid, uint32 audience)
{
	JsonbIterator *iterator = JsonbIteratorInit(&grid->root);
	TextVector points = {0};
	JsonbValue value;

	if (!JB_ROOT_IS_OBJECT(grid) || JB_ROOT_COUNT(grid) == 0)
		ilp_fail(FAULT_PARAMETER, NULL, "Write it as '{\"minimal_cases\": [2, 5, 10]}'.",
				 "the grid must be a JSON object with an array of values for each option");
	vector_push(points, "");
	JsonbIteratorNext(&iterator, &value, true);
	while (JsonbIteratorNext(&iterator, &value, true) == WJB_KEY)
	{
		const OptionSpec *spec =
			option_require(pnstrdup(value.val.string.val, value.val.string.len), audience);
		TextVector longer = {0};

		JsonbIteratorNext(&iterator, &value, true);
		if (!option_is_tunable(spec))
			ilp_fail(FAULT_PARAMETER,
					 "It decides the data, the bias or the folds, which all points share.",
					 "Give it in options, and compare separate cross-validations with ilp_compare.",
					 "option \"%s\" cannot be tuned", spec->name);
		if (value.type != jbvBinary || !JsonContainerIsArray(value.val.binary.data) ||
			JsonContainerSize(value.val.binary.data) == 0)
			ilp_fail(FAULT_PARAMETER, NULL, "Write them in brackets: [2, 5, 10].",
					 "the grid has no array of values for \"%s\"", spec->name);

		uint32 count = JsonContainerSize(value.val.binary.data);

		if ((int64) points.count * count > MAX_GRID_POINTS)
			ilp_fail(FAULT_LIMIT, NULL, "Try fewer values.", "the grid has more than %d points",
					 MAX_GRID_POINTS);
		vector_foreach (point, points)
			for (uint32 i = 0; i < count; i++)
				vector_push(
					longer,
					psprintf("%s%s\"%s\": %s", *point, (*point)[0] ? ", " : "", spec->name,
							 JsonbToCString(NULL,
											&JsonbValueToJsonb(getIthJsonbValueFromContainer(
																   value.val.binary.data, i))
												 ->root,
											0)));
		points = longer;
	}
	vector_foreach (point, points)
		*point = psprintf("{%s}", *point);
	return points;
}

static Jsonb *
jsonb_of(const char *text)
{
	return DatumGetJsonbP(DirectFunctionCall1(jsonb_in, CStringGetDatum(text)));
}

static Options *
options_at(const Task *task, const char *point)
{
	Options *options = copy_array(Options, task->options, 1);

	options_read(options, jsonb_of(point), task->arguments.audience);
	return options;
}

Datum
ilp_tune(PG_FUNCTION_ARGS)
{
	static const SheetColumn tuning_columns[] = {
		{"options", JSONBOID, "A point of the grid."},
		{"best", BOOLOID, "Whether it is the model that was kept."},
		METRIC_COLUMNS,
		{0},
	};
	Call *call = call_begin(true);
	const Learner *learner = learner_find(text_arg(fcinfo, 7, "learner"));
	uint32 audience = learner->audience | FOR_CROSS_VALIDATE;
	TextVector points = grid_points(DatumGetJsonbP(required_arg(fcinfo, 3, "grid")), audience);
	Destination destination;
	Task *task = load_task(fcinfo, 4, audience, folds_arg(fcinfo, 8), &destination);
	Options **options = new_array(Options *, points.count);

	for (int i = 0; i < points.count; i++)
		options[i] = options_at(task, points.items[i]);
	task_start_workers(task);

	Tuning tuning = learner_tune(learner, task->problem, options, points.count);

	task_stop_workers(task);

	Sheets sheets = {0};
	Rows *results[] = {rows_for_result(fcinfo),
					   sheet_add(&sheets, "_tuning", "The options that were tried for a model.",
								 tuning_columns, NULL)};

	for (int i = 0; i < tuning.tried; i++)
		for (size_t r = 0; r < lengthof(results); r++)
		{
			put_json(results[r], points.items[i]);
			put_bool(results[r], i == tuning.best);
			put_metrics(results[r], &tuning.metrics[i], tuning.sizes[i]);
		}
	task->options = options[tuning.best];
	task->arguments.options =
		DatumGetJsonbP(DirectFunctionCall2(jsonb_concat, JsonbPGetDatum(task->arguments.options),
										   JsonbPGetDatum(jsonb_of(points.items[tuning.best]))));
	model_write(destination, flag_arg(fcinfo, 6), task, learner->name, &tuning.learned, &sheets);
	report_learned(task, &tuning.learned);
	call_end(call);
	return (Datum) 0;
}

Datum
ilp_bias(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(true);
	const Task *task = task_create(
		(TaskArguments){oid_arg(fcinfo, 0, "examples"), optional_text_arg(fcinfo, 1), NULL,
						jsonb_arg(fcinfo, 2), FOR_LEARNERS | FOR_CROSS_VALIDATE, 0});

	return call_end_with_text(call, task->bias_text);
}
