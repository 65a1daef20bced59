/*
 * world.c
 *	  Random tables, with a catalog and a loader that need no server.
 */
#include "world.h"

#include "tap.h"

#define HUB_COUNT 2

static int
find_relation(Schema *schema, const char *qualifier, const char *name)
{
	return 1 + name[1] - '0';
}

static bool
common_kind(const Attribute *a, const Attribute *b, Kind *kind)
{
	*kind = (Kind){FAMILY_FLOAT, FAMILY_FLOAT};
	return true;
}

static const char *
constant_problem(const Attribute *attribute, const char *text, bool compared)
{
	return NULL;
}

/* Each column has its own habits: sorted or not, dense or sparse, with NULLs or without. */
static double *
random_column(char name, int rows, int identifiers)
{
	double *values = new_array(double, rows);
	int nulls = one_in(20) ? 1 : one_in(2) ? 6 : 1000;
	bool sorted = name == 'a' && one_in(3);
	bool skewed = one_in(6);
	int steps = one_in(2) ? 2 : 32; /* a power of two, so that sums are exact */

	for (int row = 0; row < rows; row++)
	{
		if (name == 'c')
			values[row] = random_below(5);
		else if (name == 'd')
			values[row] = (double) random_below(5 * steps) / steps - 1;
		else if (sorted)
			values[row] = floor((double) row * identifiers / rows);
		else
			values[row] = skewed && row < 8 ? 0 : random_below(identifiers + 1);
		if (one_in(nulls))
			values[row] = NAN;
	}
	return values;
}

static void
add_table(World *world, int number, int rows)
{
	char *name = psprintf("t%d", number);
	int relation =
		schema_add_relation(world->schema, (RelationInfo){name, "public", name, name, number + 1});

	world->rows[relation] = rows;
	for (int position = 0; position < WORLD_COLUMNS; position++)
	{
		char column = (char) ('a' + position);
		Family family = column == 'd' ? FAMILY_FLOAT : FAMILY_DECIMAL;
		bool is_key = number == 0 && column == 'a';
		int attribute = schema_add_attribute(world->schema, relation,
											 (Attribute){.name = pnstrdup(&column, 1),
														 .sql_name = pnstrdup(&column, 1),
														 .kind = {family, family},
														 .type = family,
														 .type_name = "number",
														 .integer = family == FAMILY_DECIMAL,
														 .unique = is_key,
														 .readable = true});
		double *values = random_column(column, rows, world->identifiers);

		/* Head variables are never NULL. */
		for (int row = 0; number == 0 && row < rows; row++)
			if (is_key || (column == 'd' && isnan(values[row])))
				values[row] = row;
		world->values[attribute] = values;
	}
}

World *
world_create(int examples, Terrain terrain)
{
	static const Catalog catalog = {find_relation, NULL, common_kind, constant_problem};
	World *world = new_object(World);

	world->schema = schema_create(&catalog);
	world->examples = examples;
	world->identifiers = terrain == HUBS ? HUB_COUNT : examples + 1;
	world->rows = new_array(int, 1 + WORLD_TABLES);
	world->rows[EXAMPLES_RELATION] = examples;
	world->values = new_array(double *, WORLD_HEAD + (WORLD_TABLES * WORLD_COLUMNS));
	add_table(world, 0, examples);
	for (int number = 1; number < WORLD_TABLES; number++)
		add_table(world, number,
				  terrain == HUBS					  ? 10 + random_below(70)
				  : terrain == CROWDED && number == 1 ? 20 * examples
													  : random_below(3 * examples + 1));
	world->schema->table = 1;
	for (int v = 0; v < WORLD_HEAD; v++)
	{
		int origin = schema_find_attribute(world->schema, 1, v == 0 ? "a" : "d");

		schema_add_head_variable(world->schema, origin);
		world->values[schema_head_attribute(world->schema, v)] = world->values[origin];
		scope_add(&world->head, psprintf("V%d", v));
	}
	return world;
}

Conjunction
world_read(World *world, Conjunction stick, const char *text, Scope *scope)
{
	Source source = {text, psprintf("\"%s\"", text), 0, DIALECT_QUERY};
	Conjunction query = resolve_conjunction(world->schema, &source, read_term(&source), scope);

	check_query(world->schema, &source, conjunction_concat(stick, query));
	return query;
}

static double
value_of_code(const Domain *domain, Code code)
{
	Key key = domain->keys[code];

	return domain->kind.family == FAMILY_FLOAT ? double_of_key(key) : (double) key;
}

double
world_value_of_code(const Store *store, int column, Code code)
{
	return value_of_code(store->columns[column].domain, code);
}

static CodeRange
locate(const Domain *domain, const Attribute *attribute, const char *text)
{
	double value = strtod(text, NULL);
	CodeRange range = {1, 1};

	for (int code = 1; code <= domain->size; code++)
	{
		range.low += value_of_code(domain, code) < value;
		range.high += value_of_code(domain, code) <= value;
	}
	return range;
}

static char *
print(const Domain *domain, const Attribute *attribute, Code code)
{
	return psprintf("%.17g", value_of_code(domain, code));
}

Store *
world_load(const World *world)
{
	static const Decoder decoder = {locate, print};
	Schema *schema = world->schema;
	Store *store = store_create(schema, &decoder);
	KeyBuffer *buffers = new_array(KeyBuffer, schema->columns.count);

	for (int relation = 0; relation < schema->relations.count; relation++)
		store->tables[relation].rows = world->rows[relation];
	for (int i = 0; i < schema->columns.count; i++)
	{
		const Column *column = &schema->columns.items[i];

		keys_start(&buffers[i]);
		for (int row = 0; row < world->rows[store_relation_of(store, i)]; row++)
		{
			double value = world->values[column->attribute][row];

			if (isnan(value))
				keys_append(&buffers[i], NULL_KEY);
			else
				keys_append(&buffers[i], column->kind.family == FAMILY_FLOAT ? key_of_double(value)
																			 : (Key) value);
		}
	}
	for (int i = 0; i < schema->columns.count; i++)
		if (schema_domain(schema, i) == i)
			store_encode(store, i, buffers);
	return store;
}
