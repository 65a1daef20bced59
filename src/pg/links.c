/*
 * links.c
 *	  The tables within reach of the examples, and how they join.
 *
 * Links are the foreign keys and those of the option "links".  What the option
 * "exclude" names, or the caller may not read, is left out with its links.
 */
#include "pg/task.h"

#include "catalog/partition.h"
#include "utils/lsyscache.h"

#include "base/text.h"
#include "pg/catalog.h"

/* The nearest this many tables are used. */
#define MAX_TABLES 100

typedef struct Crawler
{
	Task *task;
	Schema *schema;
	SchemaGraph graph;
	ForeignKeys keys;
	IntVector excluded; /* relations */
	IntVector refused;	/* relations that a note has been made of */
} Crawler;

static IntVector
numbers_of(const Schema *schema, const IntVector *attributes)
{
	IntVector numbers = {0};

	vector_foreach (attribute, *attributes)
		vector_push(numbers, catalog_attribute_number(schema, *attribute));
	return numbers;
}

static void
read_link(Crawler *crawler, const char *text)
{
	Schema *schema = crawler->schema;
	const char *arrow = strstr(text, "->");
	const char *hint = "Write \"orders.customer_id -> customer.id\", or for several columns "
					   "\"line.(a, b) -> orders.(x, y)\".";
	IntVector columns[2] = {0};
	int tables[2] = {0};

	for (int side = 0; arrow != NULL && side < 2; side++)
	{
		const char *name = side == 0 ? pnstrdup(text, arrow - text) : arrow + 2;

		tables[side] = table_named(schema, trimmed(name), "the option links", &columns[side]);
	}
	if (columns[0].count == 0 || columns[0].count != columns[1].count)
		ilp_fail(FAULT_PARAMETER, NULL, hint, "invalid link \"%s\"", text);
	for (int i = 0; i < columns[0].count; i++)
		if (!schema_comparable(schema, columns[0].items[i], columns[1].items[i]))
			ilp_fail(FAULT_TYPE, NULL, "Cast one of the columns in a view.",
					 "the columns of link \"%s\" cannot be compared", text);
	vector_push(crawler->keys,
				(ForeignKey){schema_relation(schema, tables[0])->id,
							 schema_relation(schema, tables[1])->id,
							 numbers_of(schema, &columns[0]), numbers_of(schema, &columns[1])});
}

static void
hide(Crawler *crawler, int attribute)
{
	Schema *schema = crawler->schema;
	int relation = schema_attribute(schema, attribute)->relation;
	ColumnSource source = column_source(schema_relation(schema, relation)->id,
										catalog_attribute_number(schema, attribute));

	/* Hiding a table's column hides it in the examples' view too, and the other way round. */
	ints_add(&crawler->graph.hidden, attribute);
	if (!OidIsValid(source.table))
		return;
	ints_add(
		&crawler->graph.hidden,
		catalog_attribute_of(schema, catalog_add_relation(schema, source.table), source.number));

	IntVector shown = columns_showing(crawler->task->arguments.examples, source.table,
									  &(IntVector){&(int){source.number}, 1, 0});

	if (shown.count > 0)
		ints_add(&crawler->graph.hidden,
				 catalog_attribute_of(schema, schema->table, (AttrNumber) shown.items[0]));
}

static void
read_exclusion(Crawler *crawler, const char *name)
{
	Schema *schema = crawler->schema;
	IntVector columns = {0};
	int relation = schema_find_attribute(schema, schema->table, name) >= 0 &&
						   schema_find_relation(schema, NULL, name) < 0
					   ? schema->table
					   : -1;

	/* A bare name that is no table's may be a column of the examples. */
	if (relation >= 0)
		vector_push(columns, schema_find_attribute(schema, relation, name));
	else
		relation = table_named(schema, name, "the option exclude", &columns);
	if (columns.count == 0)
		ints_add(&crawler->excluded, relation);
	vector_foreach (column, columns)
		hide(crawler, *column);
}

/* Is the column referred to?  Or does it refer, and no target is computed that could be from it? */
static bool
is_key(const Crawler *crawler, Oid table, int number)
{
	const Task *task = crawler->task;
	bool computed = false;

	vector_foreach (target, task->targets)
		computed |= !OidIsValid(column_source(task->arguments.examples,
											  catalog_attribute_number(crawler->schema, *target))
									.table);
	vector_foreach (key, crawler->keys)
		if ((key->to == table && ints_contain(&key->to_columns, number)) ||
			(!computed && key->from == table && ints_contain(&key->from_columns, number)))
			return true;
	return false;
}

/* A view or a partition gets the foreign keys of the tables behind it. */
static void
inherit_keys(Crawler *crawler)
{
	Schema *schema = crawler->schema;
	Oid examples = crawler->task->arguments.examples;
	bool partition = get_rel_relispartition(examples);
	IntVector sources = source_tables(examples);
	int count = crawler->keys.count;

	if (partition)
		sources.items[0] = (int) llast_oid(get_partition_ancestors(examples));
	if (sources.count == 1 && (Oid) sources.items[0] == examples)
		return;
	vector_foreach (source, sources)
	{
		int table = catalog_add_relation(schema, (Oid) *source);

		for (int i = 0; i < 2 * count; i++)
		{
			ForeignKey key = crawler->keys.items[i / 2];
			Oid *end = i % 2 == 0 ? &key.from : &key.to;
			IntVector *columns = i % 2 == 0 ? &key.from_columns : &key.to_columns;

			if (*end != (Oid) *source)
				continue;
			*columns = columns_showing(examples, *end, columns);
			*end = examples;
			key.inherited = true;
			if (columns->count > 0)
				vector_push(crawler->keys, key);
		}

		/* What the view does not show may be what it computes its target from; keys still join. */
		vector_foreach (attribute, schema_relation(schema, table)->attributes)
		{
			int number = catalog_attribute_number(schema, *attribute);

			if (columns_showing(examples, (Oid) *source, &(IntVector){&number, 1, 0}).count == 0 &&
				!is_key(crawler, (Oid) *source, number))
				ints_add(&crawler->graph.hidden, *attribute);
		}
	}
}

static bool
refuse(Crawler *crawler, int relation, const char *why)
{
	if (ints_add(&crawler->refused, relation))
		vector_push(
			crawler->graph.notes,
			psprintf("table %s: %s", schema_relation(crawler->schema, relation)->name, why));
	return false;
}

static bool
add_side(Crawler *crawler, Oid table, const IntVector *numbers, IntVector *attributes)
{
	Schema *schema = crawler->schema;
	int relation = catalog_add_relation(schema, table);

	if (ints_contain(&crawler->excluded, relation) && relation != schema->table)
		return refuse(crawler, relation, "named in exclude");
	if (!ints_contain(&crawler->graph.tables, relation) &&
		crawler->graph.tables.count >= MAX_TABLES)
		return refuse(crawler, relation,
					  psprintf("only the nearest %d tables are used", MAX_TABLES));
	vector_foreach (number, *numbers)
	{
		int attribute = catalog_attribute_of(schema, relation, (AttrNumber) *number);

		if (!schema_attribute(schema, attribute)->readable)
			return refuse(crawler, relation, "you may not read its key");
		if (ints_contain(&crawler->graph.hidden, attribute) ||
			ints_contain(&crawler->task->framing.targets, attribute))
			return false;
		vector_push(*attributes, attribute);
	}
	return true;
}

static void
follow(Crawler *crawler, const ForeignKey *key)
{
	Schema *schema = crawler->schema;
	Link link = {.from_examples_only = key->inherited};

	if (!add_side(crawler, key->from, &key->from_columns, &link.from) ||
		!add_side(crawler, key->to, &key->to_columns, &link.to))
		return;
	for (int i = 0; i < link.from.count; i++)
		if (!schema_comparable(schema, link.from.items[i], link.to.items[i]))
			return;
	vector_foreach (known, crawler->graph.links)
		if (known->from.count == link.from.count &&
			memcmp(known->from.items, link.from.items, sizeof(int) * link.from.count) == 0 &&
			memcmp(known->to.items, link.to.items, sizeof(int) * link.to.count) == 0)
			return;
	ints_add(&crawler->graph.tables, schema_attribute(schema, link.from.items[0])->relation);
	ints_add(&crawler->graph.tables, schema_attribute(schema, link.to.items[0])->relation);
	vector_push(crawler->graph.links, link);
}

static IntVector
time_columns_of(const Crawler *crawler, int relation)
{
	IntVector times = {0};

	vector_foreach (id, schema_relation(crawler->schema, relation)->attributes)
		if (kind_is_time(schema_attribute(crawler->schema, *id)->kind) &&
			schema_attribute(crawler->schema, *id)->readable &&
			!ints_contain(&crawler->graph.hidden, *id))
			vector_push(times, *id);
	return times;
}

/* Says which related rows may lie in the examples' future. */
static void
report_times(const Crawler *crawler)
{
	const Schema *schema = crawler->schema;
	const Framing *framing = &crawler->task->framing;
	IntVector own = time_columns_of(crawler, schema->table);
	TextVector names = {0};
	TextVector pairs = {0};

	vector_foreach (table, crawler->graph.tables)
	{
		IntVector times = time_columns_of(crawler, *table);
		const char *name = schema_relation(schema, *table)->name;

		if (*table == schema->table || strcmp(name, crawler->task->subject) == 0 ||
			times.count == 0 || framing_time_column(framing, schema, *table) >= 0)
			continue;
		vector_push(names, name);
		vector_push(pairs, psprintf("%s: %s", json_string(name),
									json_string(schema_attribute(schema, times.items[0])->name)));
	}
	if (names.count > 0 && framing->as_of < 0 && own.count > 0 && framing->targets.count > 0)
		ilp_notice(
			psprintf("To see only what was known at each example's time, give options such as "
					 "{\"as_of\": %s, \"time_columns\": {%s}}.",
					 json_string(schema_attribute(schema, own.items[0])->name),
					 texts_join(&pairs, ", ")),
			"rows of %s may be later than the example, and leak the future into the model",
			texts_join(&names, ", "));
	else if (names.count > 0 && framing->guess_times)
		ilp_notice("Name the time column of every table that has one in the option time_columns.",
				   "as_of hides no rows of %s, since it is not plain which column is their time",
				   texts_join(&names, ", "));
}

SchemaGraph
task_graph(Task *task)
{
	Crawler crawler = {task, task->schema, {{0}}, all_foreign_keys()};

	vector_foreach (link, task->options->links)
		read_link(&crawler, *link);
	inherit_keys(&crawler);
	vector_foreach (name, task->options->exclude)
		read_exclusion(&crawler, *name);

	vector_push(crawler.graph.tables, task->schema->table);
	for (int joins = 0, done = 0; joins < task->options->max_joins; joins++)
		for (int reached = crawler.graph.tables.count; done < reached; done++)
		{
			Oid table = schema_relation(task->schema, crawler.graph.tables.items[done])->id;

			ilp_poll();
			vector_foreach (key, crawler.keys)
				if (key->from == table || key->to == table)
					follow(&crawler, key);
		}
	if (crawler.graph.links.count == 0 && task->options->max_joins > 0)
		ilp_notice("Declare foreign keys, or give the option links: [\"orders.customer_id -> "
				   "customer.id\"].",
				   "no other table can be reached from \"%s\", so only its own columns are used",
				   schema_relation(task->schema, task->schema->table)->name);
	report_times(&crawler);
	return crawler.graph;
}
