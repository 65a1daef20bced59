/*
 * cluster_census.c
 *	  The coordinator's domains and tallies, from the shards' summaries.
 *
 * A column's summary has its commonest values with their counts, and its least
 * and greatest.  So keys and free text stay on their shards.  A domain is fetched
 * whole only when a pack first asks for its values, as a threshold does.  The
 * values pass through a codec just as a table's would, which gives the
 * coordinator the codes that one server would have had.
 */
#include "pg/cluster/cluster.h"

#include "pg/catalog.h"
#include "pg/codec.h"

/* A summary has at least this many values, and this many for each that may become a constant. */
#define SUMMARY_VALUES 4096
#define SUMMARY_FACTOR 4

/* One shard's summary of a column. */
typedef struct Summary
{
	int rows;
	int nulls;
	int distinct;
	double fanout;
	int64 hash;		  /* of all values and their counts; 0 if there are too many */
	IntVector codes;  /* the shard's at first, and then the coordinator's */
	IntVector counts; /* beside them */
} Summary;

typedef struct ClusterCensus
{
	Census census; /* first, so that the one can be cast to the other */
	Cluster *cluster;
	Summary **summaries; /* by column and shard */
	bool *whole;		 /* by column that leads a domain */
	bool *replicated;	 /* by relation */
	bool *scattered;	 /* by column: do rows with one value lie on several shards? */
	bool *warned;		 /* by relation */
	Code *nothing;		 /* the codes of a column whose rows are elsewhere */
} ClusterCensus;

/* Appends the summary's values to the column's buffer. */
static Summary
read_summary(Wire *wire, const Store *store, int column, Codec *codec, KeyBuffer *buffer,
			 CodeMap *map)
{
	const Column *own = &store->schema->columns.items[column];
	const Attribute *attribute = schema_attribute(store->schema, own->attribute);
	Oid type = attribute->column == column ? attribute->type : own->kind.type;
	Arena scratch = arena_create("ilp value");
	Summary summary = {0};

	map->size = wire_int(wire, 0, PG_INT32_MAX - 1);
	summary.rows = wire_int(wire, 0, PG_INT32_MAX);
	summary.nulls = wire_int(wire, 0, summary.rows);
	summary.distinct = wire_int(wire, 0, summary.rows);
	summary.fanout = wire_double(wire);
	summary.hash = wire_int64(wire);
	for (int code = 0, gap; (gap = wire_int(wire, 0, map->size - code)) != 0;)
	{
		vector_push(summary.codes, code += gap);
		vector_push(summary.counts, wire_int(wire, 1, summary.rows));

		Arena caller = arena_enter(scratch);
		Datum value = catalog_read_value(type, checked_text(wire));

		arena_enter(caller);
		keys_append(buffer, codec_key(codec, value, type));
		arena_reset(scratch);
		ilp_poll();
	}
	arena_destroy(scratch);
	return summary;
}

/* Fills in the shards' maps from a column that has just been encoded, and empties it again. */
static void
map_codes(const ClusterCensus *census, int column, int leader)
{
	Cluster *cluster = census->cluster;
	StoredColumn *stored = &cluster->store->columns[column];
	const Code *code = stored->codes;

	for (int s = 0; s < cluster->shards.count; s++)
	{
		const Summary *summary = &census->summaries[column][s];
		CodeMap *map = &cluster->shards.items[s].maps[leader];

		for (int i = 0; i < summary->codes.count; i++, code++)
		{
			if (i > 0 && code[0] <= code[-1] &&
				cluster->store->schema->columns.items[leader].ordered)
				ilp_fail(FAULT_TYPE, NULL,
						 "Give all the databases one collation, and each enum one order.",
						 "%s sorts the values of %s differently from the coordinator",
						 shard_label(cluster, &cluster->shards.items[s]),
						 schema_attribute_label(
							 cluster->store->schema,
							 cluster->store->schema->columns.items[column].attribute));
			if (map->codes != NULL)
				map->codes[summary->codes.items[i]] = *code;
			summary->codes.items[i] = (int) *code;
		}
		stored->fanout = fmax(fmax(stored->fanout, summary->fanout), 1);
	}
	pfree(stored->codes);
	stored->codes = census->nothing;
}

static IntVector
columns_of_domain(const Schema *schema, int leader)
{
	IntVector columns = {0};

	for (int column = leader; column < schema->columns.count; column++)
		if (schema_domain(schema, column) == leader)
			vector_push(columns, column);
	return columns;
}

static void
merge_domain(ClusterCensus *census, int leader, Wire *replies, KeyBuffer *buffers)
{
	Cluster *cluster = census->cluster;
	Store *store = cluster->store;
	const Column *first = &store->schema->columns.items[leader];
	Codec *codec = codec_create(first->kind, first->ordered);
	IntVector columns = columns_of_domain(store->schema, leader);

	census->whole[leader] = true;
	vector_foreach (column, columns)
		codec_attach(codec, &buffers[*column]);
	vector_foreach (column, columns)
		for (int s = 0; s < cluster->shards.count; s++)
		{
			Summary *summary = &census->summaries[*column][s];

			*summary = read_summary(&replies[s], store, *column, codec, &buffers[*column],
									&cluster->shards.items[s].maps[leader]);
			census->whole[leader] &= summary->codes.count == summary->distinct;
		}
	codec_finish(codec, store, leader, buffers);
	vector_foreach (shard, cluster->shards)
		shard->maps[leader].codes =
			census->whole[leader] ? new_array0(Code, shard->maps[leader].size + 1) : NULL;
	vector_foreach (column, columns)
		map_codes(census, *column, leader);
}

/* limits is by column that leads a domain, and 0 for one that is to stay as it is. */
static void
fetch_domains(ClusterCensus *census, const int *limits)
{
	Store *store = census->cluster->store;
	int count = store->schema->columns.count;
	Arena caller = arena_enter(store->arena);
	Arena scratch = arena_create("ilp summaries");
	StringInfoData request;

	arena_enter(scratch);
	initStringInfo(&request);
	for (int leader = 0; leader < count; leader++)
	{
		IntVector columns =
			limits[leader] ? columns_of_domain(store->schema, leader) : (IntVector){0};

		vector_foreach (column, columns)
		{
			wire_put_int(&request, *column);
			wire_put_int(&request, limits[leader]);
		}
	}

	Wire *replies = cluster_ask_all(census->cluster, REQUEST_SUMMARY, &request);

	arena_enter(store->arena);

	KeyBuffer *buffers = new_array0(KeyBuffer, count);

	for (int leader = 0; leader < count; leader++)
		if (limits[leader] != 0)
			merge_domain(census, leader, replies, buffers);
	store->located = interner_create();
	store->ranges.count = 0;
	arena_enter(caller);
	arena_destroy(scratch);
}

void
census_complete(Cluster *cluster, int column)
{
	const Schema *schema = cluster->store->schema;
	int leader = schema_domain(schema, column);

	if (cluster->census->whole[leader])
		return;

	int *limits = new_array0(int, schema->columns.count);

	limits[leader] = ALL_VALUES;
	fetch_domains(cluster->census, limits);
	wire_require(cluster->census->whole[leader]);
}

/* The shards whose rows count: of a table that all have alike, just the first. */
static int
counted_shards(const ClusterCensus *census, int column)
{
	return census->replicated[store_relation_of(census->cluster->store, column)]
			   ? 1
			   : census->cluster->shards.count;
}

static Tally
tally(Census *self, int column)
{
	const ClusterCensus *census = (ClusterCensus *) self;
	const Store *store = census->cluster->store;
	const Summary *summaries = census->summaries[column];
	int shards = counted_shards(census, column);
	Tally result = {new_array0(int, store->columns[column].domain->size + 1), 0, 0};
	int64 rows = 0;
	int64 unlisted = 0;

	for (int s = 0; s < shards; s++)
		rows += summaries[s].rows;

	/* Counts are scaled down if their sum would not fit. */
	int scale = (int) (rows / (PG_INT32_MAX / 2)) + 1;

	for (const Summary *summary = summaries; summary < summaries + shards; summary++)
	{
		result.rows += (summary->rows + scale - 1) / scale;
		result.counts[0] += (summary->nulls + scale - 1) / scale;
		unlisted += summary->distinct - summary->codes.count;
		for (int i = 0; i < summary->codes.count; i++)
		{
			int *count = &result.counts[summary->codes.items[i]];

			result.distinct += *count == 0;
			*count += (summary->counts.items[i] + scale - 1) / scale;
		}
	}

	/* A value that no summary lists is taken to be on one shard only. */
	result.distinct = (int) Min(result.distinct + unlisted, result.rows - result.counts[0]);
	return result;
}

static int
summary_limit(int wanted)
{
	return (int) Min(Max((int64) wanted * SUMMARY_FACTOR, SUMMARY_VALUES), ALL_VALUES - 1);
}

static Combinations
combinations(Census *self, const IntVector *columns, int limit)
{
	const ClusterCensus *census = (ClusterCensus *) self;
	Cluster *cluster = census->cluster;
	Combinations merged = {.tuples = interner_create()};
	Code *codes = new_array(Code, columns->count);
	StringInfoData request;

	vector_foreach (column, *columns)
		census_complete(cluster, *column);
	initStringInfo(&request);
	wire_put_ints(&request, columns);
	wire_put_int(&request, summary_limit(limit));

	Wire *replies = cluster_ask_all(cluster, REQUEST_COMBINATIONS, &request);

	for (int s = 0; s < counted_shards(census, columns->items[0]); s++)
		while (wire_left(&replies[s]) > 0)
		{
			int count = wire_int(&replies[s], 1, PG_INT32_MAX);

			for (int i = 0; i < columns->count; i++)
			{
				const CodeMap *map =
					&cluster->shards.items[s]
						 .maps[schema_domain(cluster->store->schema, columns->items[i])];

				codes[i] = map->codes[wire_int(&replies[s], 1, map->size)];
				wire_require(codes[i] != 0);
			}
			combinations_add(&merged, codes, columns->count, count);
		}
	return merged;
}

static bool
is_symmetric(Census *self, const IntVector *columns, int a, int b)
{
	Cluster *cluster = ((ClusterCensus *) self)->cluster;
	StringInfoData request;
	bool symmetric = true;

	initStringInfo(&request);
	wire_put_ints(&request, columns);
	wire_put_int(&request, a);
	wire_put_int(&request, b);

	Wire *replies = cluster_ask_all(cluster, REQUEST_SYMMETRY, &request);

	for (int s = 0; s < cluster->shards.count; s++)
		symmetric &= wire_flag(&replies[s]);
	return symmetric;
}

static void
find_replicated(ClusterCensus *census)
{
	const Cluster *cluster = census->cluster;
	const Schema *schema = cluster->store->schema;

	memset(census->replicated, true, schema->relations.count);
	for (int column = 0; column < schema->columns.count; column++)
		for (int s = 1; s < cluster->shards.count; s++)
		{
			const Summary *first = &census->summaries[column][0];
			const Summary *own = &census->summaries[column][s];
			bool alike = own->rows == first->rows && own->distinct == first->distinct &&
						 own->hash == first->hash;

			if (cluster->replicated && !alike)
				ilp_fail(FAULT_DATA, NULL,
						 "Keep each example on one shard, or all the rows on every shard.",
						 "%s has the same examples as shard 0, but other values of %s",
						 shard_label(cluster, &cluster->shards.items[s]),
						 schema_attribute_label(schema, schema->columns.items[column].attribute));
			if (!cluster->replicated &&
				(!alike || own->distinct > MAX_HASHED_VALUES ||
				 store_relation_of(cluster->store, column) == EXAMPLES_RELATION))
				census->replicated[store_relation_of(cluster->store, column)] = false;
		}
}

/* Goes by the values that the summaries list, which are the commonest. */
static bool
is_scattered(const ClusterCensus *census, int column)
{
	Word *seen = bits_empty(census->cluster->store->columns[column].domain->size + 1);

	for (int s = 0; s < counted_shards(census, column); s++)
		vector_foreach (code, census->summaries[column][s].codes)
		{
			if (bits_test(seen, *code))
				return true;
			bits_set(seen, *code);
		}
	return false;
}

static bool
crosses_shards(Census *self, int from, int to)
{
	const ClusterCensus *census = (ClusterCensus *) self;

	return census->scattered[from] && counted_shards(census, to) == 1;
}

void
census_check_join(Cluster *cluster, const Step *scan)
{
	const ClusterCensus *census = cluster->census;
	const Schema *schema = cluster->store->schema;
	const char *table = schema_relation(schema, scan->subject)->name;

	if (census->replicated[scan->subject] || census->warned[scan->subject] ||
		(scan->keys[0] >= 0 && !census->scattered[scan->keys[0]]) ||
		(scan->keys[1] >= 0 && !census->scattered[scan->keys[1]]))
		return;
	census->warned[scan->subject] = true;
	ilp_warning(
		"Put related rows on one shard, or copy the table to all of them.",
		"a query reads rows of \"%s\" that lie on several shards%s, but each example sees only "
		"those of its own",
		table,
		scan->keys[0] < 0
			? ""
			: psprintf(" (by %s)", schema_attribute_label(
									   schema, schema->columns.items[scan->keys[0]].attribute)));
}

void
census_take(Cluster *cluster, const IntVector *whole)
{
	Store *store = cluster->store;
	const Schema *schema = store->schema;
	int count = schema->columns.count;
	ClusterCensus *census = cluster->census = new_object(ClusterCensus);
	int *limits = new_array0(int, count);

	*census = (ClusterCensus){.census = {tally, combinations, is_symmetric, crosses_shards},
							  .cluster = cluster,
							  .summaries = new_array(Summary *, count),
							  .whole = new_array0(bool, count),
							  .replicated = new_array(bool, schema->relations.count),
							  .scattered = new_array0(bool, count),
							  .warned = new_array0(bool, schema->relations.count),
							  .nothing = new_array0(Code, store_examples(store) + 1)};
	vector_foreach (shard, cluster->shards)
		shard->maps = new_array0(CodeMap, count);
	for (int column = 0; column < count; column++)
	{
		census->summaries[column] = new_array(Summary, cluster->shards.count);
		limits[schema_domain(schema, column)] = summary_limit(cluster->options->max_constants);
	}
	fetch_domains(census, limits);
	find_replicated(census);
	for (int column = 0; column < count; column++)
		census->scattered[column] = is_scattered(census, column);
	vector_foreach (column, *whole)
		census_complete(cluster, *column);
	store->census = &census->census;
}
