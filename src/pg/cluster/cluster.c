/*
 * cluster.c
 *	  Opening a cluster's shards, and running packs and errands on them.
 */
#include "pg/cluster/cluster.h"

#include "utils/lsyscache.h"
#include "utils/memutils.h"
#include "utils/sortsupport.h"
#include "utils/typcache.h"

#include "base/work.h"
#include "pg/codec.h"

/* The shards' examples as they arrive: one shard's after another's. */
typedef struct Arrivals
{
	ExampleKeys keys;
	IntVector shards;
	SortSupportData *orders; /* by column of the key */
} Arrivals;

typedef struct ClusterTeam
{
	Team team; /* first, so that the one can be cast to the other */
	Cluster *cluster;
	const Problem *problem;
} ClusterTeam;

static void run_pack(Runner *self, Engine *engine, const Output *outputs, int count,
					 ExampleSet examples);

/* The cluster of the call that is running, if it has one. */
static Cluster *current = NULL;

static void
forget_cluster(void *cluster)
{
	if (current == cluster)
		current = NULL;
}

void
cluster_end(Arena call)
{
	Cluster *cluster = current;

	if (cluster == NULL || GetMemoryChunkContext(cluster) != call)
		return;
	cluster_ask_all(cluster, REQUEST_CLOSE, &(StringInfoData){.data = ""});
	ereport(DEBUG1,
			(errmsg_internal(
				"ilp made %lld round trips to the cluster, sent %lld bytes and received %lld",
				(long long) cluster->round_trips, (long long) cluster->bytes_sent,
				(long long) cluster->bytes_received)));
}

Cluster *
cluster_create(const Options *options, Frame frame)
{
	if (options->cluster == NULL)
		return NULL;

	Cluster *cluster = cluster_find(options->cluster);

	cluster->runner.run = run_pack;
	cluster->options = options;
	cluster->frame = frame;
	initStringInfo(&cluster->opening);
	cluster->on_free = (MemoryContextCallback){.func = forget_cluster, .arg = cluster};
	MemoryContextRegisterResetCallback(arena_current(), &cluster->on_free);
	current = cluster;
	return cluster;
}

static void
write_opening(Cluster *cluster, const Schema *schema)
{
	StringInfo out = &cluster->opening;
	const Task *task = cluster->frame.task;

	resetStringInfo(out);
	version_write(out);
	settings_write(out);
	wire_put_text(out, cluster->frame.head);
	options_send(out, cluster->options);
	if (task != NULL)
	{
		const TaskArguments *arguments = &task->arguments;

		relation_write(out, schema_relation(schema, schema->table));
		wire_put_text(out, arguments->target);
		wire_put_text(out, arguments->bias);
		wire_put_text(out, JsonbToCString(NULL, &arguments->options->root, 0));
		wire_put_int(out, arguments->audience);
		wire_put_int(out, arguments->folds);
	}
	schema_write(out, schema);
}

static void
read_keys(Arrivals *arrivals, int shard, Wire *reply)
{
	ExampleKeys *keys = &arrivals->keys;
	int width = keys->description->natts;
	int count = wire_count(reply);
	FmgrInfo *inputs = new_array(FmgrInfo, width);
	Oid *parameters = new_array(Oid, width);

	for (int i = 0; i < width; i++)
	{
		Oid input;

		getTypeInputInfo(TupleDescAttr(keys->description, i)->atttypid, &input, &parameters[i]);
		fmgr_info(input, &inputs[i]);
	}
	for (; count > 0; count--, keys->count++)
	{
		ilp_poll();
		vector_push(arrivals->shards, shard);
		for (int i = 0; i < width; i++)
		{
			char *text = checked_optional_text(reply);

			vector_push(keys->nulls, text == NULL);
			vector_push(keys->values,
						text ? InputFunctionCall(&inputs[i], text, parameters[i], -1) : 0);
			if (text != NULL)
				pfree(text);
		}
	}
}

static int
compare_keys(const Arrivals *arrivals, int a, int b)
{
	const ExampleKeys *keys = &arrivals->keys;
	int width = keys->description->natts;
	int order = 0;

	for (int i = 0; i < width && order == 0; i++)
		order =
			ApplySortComparator(keys->values.items[a * width + i], keys->nulls.items[a * width + i],
								keys->values.items[b * width + i], keys->nulls.items[b * width + i],
								&arrivals->orders[i]);
	return order;
}

static int
compare_arrivals(const void *left, const void *right, void *arrivals)
{
	int a = *(const int *) left;
	int b = *(const int *) right;
	int order = compare_keys(arrivals, a, b);

	return order != 0 ? order : (a > b) - (a < b);
}

/* The arrivals' numbers in order of their keys. */
static int *
sort_arrivals(Arrivals *arrivals)
{
	TupleDesc description = arrivals->keys.description;
	int *order = new_array(int, arrivals->keys.count);

	arrivals->orders = new_array0(SortSupportData, description->natts);
	for (int i = 0; i < description->natts; i++)
	{
		const FormData_pg_attribute *column = TupleDescAttr(description, i);

		arrivals->orders[i].ssup_cxt = arena_current();
		arrivals->orders[i].ssup_collation = column->attcollation;
		PrepareSortSupportFromOrderingOp(
			lookup_type_cache(column->atttypid, TYPECACHE_LT_OPR)->lt_opr, &arrivals->orders[i]);
	}
	for (int i = 0; i < arrivals->keys.count; i++)
		order[i] = i;
	qsort_interruptible(order, arrivals->keys.count, sizeof(int), compare_arrivals, arrivals);
	return order;
}

/* Gives each example its position.  It must be on one shard, unless all are on every shard. */
static void
merge_keys(Cluster *cluster, Arrivals *arrivals, ExampleKeys *keys)
{
	const int *order = sort_arrivals(arrivals);
	int total = arrivals->keys.count;
	int width = keys->description->natts;
	int *last = new_array0(int, cluster->shards.count);
	int repeated = -1;

	for (int i = 0; i < total; i++)
	{
		int arrival = order[i];
		int number = arrivals->shards.items[arrival];

		if (arrival < last[number])
			ilp_fail(FAULT_TYPE, NULL, "Give all the databases one collation.",
					 "%s sorts the examples' keys differently from the coordinator",
					 shard_label(cluster, &cluster->shards.items[number]));
		last[number] = arrival;
		if (i > 0 && compare_keys(arrivals, order[i - 1], arrival) == 0)
			repeated = i;
		else
		{
			for (int k = arrival * width; k < (arrival + 1) * width; k++)
			{
				vector_push(keys->values, arrivals->keys.values.items[k]);
				vector_push(keys->nulls, arrivals->keys.nulls.items[k]);
			}
			keys->count++;
		}
		vector_push(cluster->shards.items[number].positions, keys->count - 1);
	}
	cluster->replicated = (int64) keys->count * cluster->shards.count == total;
	if (repeated >= 0 && !cluster->replicated)
		ereport(ERROR,
				(errcode(ERRCODE_UNIQUE_VIOLATION),
				 errmsg("an example is on more than one shard of cluster \"%s\"", cluster->name),
				 errdetail("Shards %d and %d both have the key %s.",
						   arrivals->shards.items[order[repeated - 1]],
						   arrivals->shards.items[order[repeated]],
						   key_text(&arrivals->keys, order[repeated])),
				 errhint("Keep each example on one shard, or all of them on every shard.")));
}

/* example_at is NULL while the examples are in order of position. */
static void
number_examples(Cluster *cluster, const int *example_at)
{
	int size = store_examples(cluster->store);

	for (int s = 0; s < cluster->shards.count; s++)
	{
		Shard *shard = &cluster->shards.items[s];
		Word *held = bits_empty(size);

		shard->owned = bits_empty(size);
		shard->examples = (IntVector){0};
		vector_foreach (position, shard->positions)
		{
			int example = example_at ? example_at[*position] : *position;

			vector_push(shard->examples, example);
			bits_set(held, example);
			if (!cluster->replicated || *position % cluster->shards.count == s)
				bits_set(shard->owned, example);
		}
		shard->held = subset_of(held, size);
	}
}

static void
read_framed_column(Cluster *cluster, int column, Wire *replies)
{
	Store *store = cluster->store;
	Code *codes = store->columns[column].codes = new_array0(Code, store_examples(store) + 1);

	for (int s = 0; s < cluster->shards.count; s++)
	{
		const Shard *shard = &cluster->shards.items[s];
		const CodeMap *map = &shard->maps[schema_domain(store->schema, column)];

		vector_foreach (position, shard->positions)
			codes[*position] = map->codes[wire_int(&replies[s], 0, map->size)];
	}
}

Store *
cluster_load(Cluster *cluster, Schema *schema, const ExampleQuery *query, ExampleKeys *keys)
{
	IntVector framed = framed_columns(cluster->frame.task);
	Arrivals arrivals = {.keys = keys_describe(schema, query)};

	write_opening(cluster, schema);

	Wire *replies = cluster_ask_all(cluster, REQUEST_OPEN, &cluster->opening);

	cluster->left_out = 0;
	for (int s = 0; s < cluster->shards.count; s++)
	{
		cluster->shards.items[s].positions = (IntVector){0};
		wire_int64(&replies[s]); /* the hash of its store, which is part of the fingerprint */
		cluster->left_out += wire_int64(&replies[s]);
		read_keys(&arrivals, s, &replies[s]);
	}
	*keys = (ExampleKeys){.description = arrivals.keys.description};
	merge_keys(cluster, &arrivals, keys);
	cluster->left_out /= cluster->replicated ? cluster->shards.count : 1;

	cluster->store = store_create(schema, &codec_decoder);
	cluster->store->tables[EXAMPLES_RELATION].rows = keys->count;
	cluster->store->runner = &cluster->runner;
	number_examples(cluster, NULL);
	census_take(cluster, &framed);
	vector_foreach (column, framed)
		read_framed_column(cluster, *column, replies);
	return cluster->store;
}

static void
check_joins(Cluster *cluster, const Engine *engine, const Interner *steps)
{
	for (int i = 0; i < interner_count(steps); i++)
	{
		const Step *step = engine_step(engine, *(const int *) interner_bytes(steps, i));

		if (step->kind == STEP_SCAN)
			census_check_join(cluster, step);
	}
}

static void
run_pack(Runner *self, Engine *engine, const Output *outputs, int count, ExampleSet examples)
{
	Cluster *cluster = (Cluster *) self;
	int size = store_examples(cluster->store);
	double start = ilp_clock();
	Arena scratch = arena_create("ilp shard pack");
	Arena caller = arena_enter(scratch);
	StringInfoData *requests = new_array0(StringInfoData, cluster->shards.count);
	Word **asked = new_array(Word *, cluster->shards.count);
	StringInfoData probes;

	for (int i = 0; i < count; i++)
		if (outputs[i].keys != NULL && engine_step(engine, outputs[i].probe)->a.column != COMPUTED)
			census_complete(cluster, engine_step(engine, outputs[i].probe)->a.column);
	initStringInfo(&probes);
	check_joins(cluster, engine, probes_write(&probes, engine, outputs, count));
	for (int s = 0; s < cluster->shards.count; s++)
	{
		asked[s] = bits_and(examples.bits, cluster->shards.items[s].owned, size);
		if (bits_next(asked[s], size, 0) < 0)
			continue;
		initStringInfo(&requests[s]);
		appendBinaryStringInfo(&requests[s], probes.data, probes.len);
		examples_write(&requests[s], &cluster->shards.items[s].held, asked[s]);
	}

	Wire *replies = cluster_ask(cluster, REQUEST_PACK, requests);

	for (int s = 0; s < cluster->shards.count; s++)
		if (requests[s].data != NULL)
			answers_read(&replies[s], engine, outputs, count, examples, asked[s],
						 cluster->shards.items[s].maps);
	arena_enter(caller);
	arena_destroy(scratch);
	ilp_work.queries += count;
	engine->times.execute += ilp_clock() - start;
}

/* Each part of the errand goes to its shard. */
static Wire *
deal(Team *self, ErrandKind kind, const StringInfoData *input, int items)
{
	const ClusterTeam *team = (ClusterTeam *) self;
	Cluster *cluster = team->cluster;
	StringInfoData *requests = new_array0(StringInfoData, cluster->shards.count);
	Wire parts = wire_of(input);

	Assert(items == cluster->shards.count);
	for (StringInfo request = requests; request < requests + items; request++)
	{
		Wire part = wire_bytes(&parts);

		if (wire_left(&part) == 0)
			continue;
		initStringInfo(request);
		wire_put_text(request, cluster->frame.task->bias_text);
		workbench_describe(request, team->problem);
		wire_put_int(request, kind);
		wire_put_bytes(request, part.at, wire_left(&part));
	}
	return cluster_ask(cluster, REQUEST_ERRAND, requests);
}

static void
send_order(Cluster *cluster)
{
	StringInfoData *requests = new_array(StringInfoData, cluster->shards.count);

	for (int s = 0; s < cluster->shards.count; s++)
	{
		const IntVector *examples = &cluster->shards.items[s].examples;
		SortItem *order = new_array(SortItem, examples->count);

		for (int i = 0; i < examples->count; i++)
			order[i] = (SortItem){examples->items[i], i};
		sort_items(order, examples->count);
		initStringInfo(&requests[s]);
		for (int i = 0; i < examples->count; i++)
			wire_put_int(&requests[s], order[i].payload);
		pfree(order);
	}
	cluster_ask(cluster, REQUEST_ORDER, requests);
	for (int s = 0; s < cluster->shards.count; s++)
		cluster->shards.items[s].order = requests[s];
}

Team *
cluster_team(Cluster *cluster, const Problem *problem)
{
	ClusterTeam *team = new_object(ClusterTeam);
	IntVector *holdings = new_array(IntVector, cluster->shards.count);

	number_examples(cluster, problem->example_at);
	send_order(cluster);
	for (int s = 0; s < cluster->shards.count; s++)
		holdings[s] = cluster->shards.items[s].examples;
	*team = (ClusterTeam){{.deal = deal,
						   .parts = cluster->shards.count,
						   .holdings = cluster->replicated ? NULL : holdings},
						  cluster,
						  problem};
	return &team->team;
}
