/*
 * task.c
 *	  From a learner's arguments to a problem with its data loaded.
 */
#include "pg/backend.h"
#include "pg/task.h"

#include "base/text.h"
#include "learn/rules/strategy.h"
#include "pg/catalog.h"
#include "pg/cluster/cluster.h"
#include "pg/workers/workers.h"

/* The store is read again only if the schema has come to need more. */
static Store *
load_current(void *context)
{
	Task *task = context;
	double start = ilp_clock();

	if (task->store != NULL && task->store->version == task->schema->version)
		return task->store;
	if (task->store != NULL)
		arena_destroy(task->store->arena);

	Arena caller = arena_enter(task->schema->arena);

	arena_enter(arena_create("ilp store"));
	task->store = task->cluster
					  ? cluster_load(task->cluster, task->schema, &task->query, &task->keys)
					  : load_store(task->schema, &task->query, &task->keys);
	arena_enter(caller);
	task->load_seconds += ilp_clock() - start;

	if (task->keys.count == 0)
		ilp_fail(FAULT_DATA, NULL,
				 task->targets.count > 0 ? "It needs rows whose target is not NULL."
										 : "It needs at least one row.",
				 "\"%s\" has no examples to learn from",
				 schema_relation(task->schema, task->schema->table)->name);
	return task->store;
}

Task *
task_begin(TaskArguments arguments)
{
	Task *task = new_object(Task);

	task->arguments = arguments;
	task->start = ilp_clock();
	task->options = options_create();
	task->schema = catalog_schema();
	catalog_set_examples(task->schema, catalog_add_relation(task->schema, arguments.examples));

	/* The options are read last, since they win over the bias's settings. */
	if (arguments.bias != NULL)
	{
		task->declarations = declarations_read(arguments.bias);
		settings_apply(task->options, task->declarations, arguments.audience);
	}
	options_read(task->options, arguments.options, arguments.audience);
	strategy_settle(task->options, arguments.audience);
	task_frame(task);
	return task;
}

Task *
task_create(TaskArguments arguments)
{
	Task *task = task_begin(arguments);

	task->cluster = cluster_create(task->options, (Frame){.task = task});
	task->bias_text = arguments.bias;
	if (arguments.bias == NULL)
	{
		SchemaGraph graph = task_graph(task);

		task->bias_text =
			derive_bias(&(Derivation){task->schema, &graph, &task->framing, task->options,
									  task->subject, load_current, task});
		task->declarations = declarations_read(task->bias_text);
	}
	return task;
}

static void
read_count(TupleTableSlot *slot, void *count)
{
	*(int64 *) count = DatumGetInt64(slot->tts_values[0]);
}

int64
task_null_targets(const Task *task)
{
	int64 count = 0;

	if (task->targets.count == 0)
		return 0;
	sql_read(psprintf("SELECT pg_catalog.count(*) FROM %s e WHERE NOT (%s)",
					  schema_relation(task->schema, task->schema->table)->sql_name,
					  task->query.condition),
			 NULL, read_count, &count);
	return count;
}

static void
report_null_targets(const Task *task)
{
	int64 count = task->cluster ? task->cluster->left_out : task_null_targets(task);

	if (count > 0)
		ilp_notice(NULL, "left out %s whose target is NULL", counted(count, "row"));
}

void
task_load(Task *task)
{
	const Options *options = task->options;

	task->bias =
		bias_create(task->schema, task->declarations, &task->framing, options_lookahead(options));
	if (task->bias->subject != NULL)
		task->subject = task->bias->subject;
	load_current(task);
	report_null_targets(task);
	task->problem = problem_create(task->store, task->bias, options, &task->columns,
								   task->arguments.folds, task->start);
	if (task->cluster != NULL)
		task->problem->team = cluster_team(task->cluster, task->problem);
}

void
task_start_workers(Task *task)
{
	task->crew = crew_create(task->problem->engine, task->options);
	if (task->crew != NULL && (task->crew->wanted > 0 || strategy_divides(task->options)))
		task->problem->team = crew_team(task);
}

void
task_stop_workers(Task *task)
{
	if (task->crew == NULL)
		return;
	crew_dismiss(task->crew);
	task->crew = NULL;
	task->problem->team = NULL;
}
