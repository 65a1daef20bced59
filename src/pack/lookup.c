/*
 * lookup.c
 *	  The rows that match one literal.
 */
#include "pack/lookup.h"

#include "base/text.h"

/* What one argument asks of a row, and gets from it. */
typedef struct Demand
{
	int column;	 /* -1 if it is not loaded */
	bool bound;	 /* must the row have... */
	Code code;	 /* ...this code?  None has 0. */
	int same_as; /* an earlier argument that has the same free variable, or -1 */
} Demand;

typedef struct Match
{
	int arity;
	const StoredValue *values;
	const char **texts; /* for the values whose codes have no order, else NULL */
} Match;

/* The attribute's own column, or else one that it was cast to, or -1. */
static int
column_of(const Store *store, int attribute)
{
	const Schema *schema = store->schema;
	int column = schema_attribute(schema, attribute)->column;

	for (int i = 0; column < 0 && i < schema->columns.count; i++)
		column = schema->columns.items[i].attribute == attribute ? i : -1;
	return column;
}

StoredValue
lookup_head(Engine *engine, int example, int variable)
{
	const Store *store = engine_store(engine);
	int column = column_of(store, schema_head_attribute(store->schema, variable));

	return column < 0 ? UNKNOWN_VALUE
					  : (StoredValue){column, store->columns[column].codes[example]};
}

int
lookup_constant(Engine *engine, StoredValue value)
{
	const Store *store = engine_store(engine);
	const char *text = store_print(store, value.column, value.code);

	if (store->columns[value.column].domain->kind.family == FAMILY_DECIMAL)
		text = without_trailing_zeros(text);
	return intern_text(store->schema->constants, text);
}

static Code
code_of_constant(Store *store, int column, int constant)
{
	CodeRange range = store_locate(store, column, constant);

	return range.low < range.high ? range.low : 0;
}

/* Where SQL would cast, the value goes into the other domain as text. */
static Demand
demand_value(Engine *engine, int attribute, StoredValue value)
{
	Store *store = engine_store(engine);
	const Domain *domain = store->columns[value.column].domain;
	int columns[] = {value.column, column_of(store, attribute)};

	if (columns[1] < 0 || store->columns[columns[1]].domain != domain)
		schema_link(store->schema, store->schema->columns.items[value.column].attribute, attribute,
					false, columns);
	if (store->version != store->schema->version)
		ilp_fail(FAULT_TYPE, NULL, "Declare the types of the bias's literals with type(...).",
				 "a mode joins columns that were not loaded for comparison");
	if (value.code != 0 && store->columns[columns[1]].domain != domain)
		value.code = code_of_constant(store, columns[1], lookup_constant(engine, value));
	return (Demand){columns[1], true, value.code, -1};
}

static Demand
demand_of(Engine *engine, const Literal *literal, int index, const StoredValue *values)
{
	Store *store = engine_store(engine);
	const Arg *arg = &literal->args[index];
	Demand demand = {column_of(store, arg->attribute), false, 0, -1};

	if (arg->kind == ARG_CONSTANT)
		return (Demand){demand.column, true, code_of_constant(store, demand.column, arg->id), -1};
	if (values[arg->id].column >= 0)
		return demand_value(engine, arg->attribute, values[arg->id]);
	for (int i = 0; i < index; i++)
		if (literal->args[i].kind == ARG_VARIABLE && literal->args[i].id == arg->id)
			demand.same_as = i;
	return demand;
}

/* Fills in a row's values, and returns whether they meet the demands. */
static bool
read_row(const Store *store, const Demand *demands, int arity, Row row, StoredValue *values)
{
	for (int i = 0; i < arity; i++)
	{
		const Demand *demand = &demands[i];
		Code code = demand->column < 0 ? 0 : store->columns[demand->column].codes[row];

		values[i] = (StoredValue){demand->column, code};
		if (demand->bound && (code != demand->code || code == 0))
			return false;
		if (demand->same_as >= 0 && (code == 0 || code != values[demand->same_as].code ||
									 store->columns[demand->column].domain !=
										 store->columns[demands[demand->same_as].column].domain))
			return false;
	}
	return true;
}

static int
compare_matches(const void *left, const void *right)
{
	const Match *a = left;
	const Match *b = right;

	ilp_poll();
	for (int i = 0; i < a->arity; i++)
	{
		Code x = a->values[i].code;
		Code y = b->values[i].code;

		if (x != y)
			return a->texts[i] && b->texts[i] ? strcmp(a->texts[i], b->texts[i]) : (x > y) * 2 - 1;
	}
	return 0;
}

static Matches
sorted_and_distinct(const Store *store, const Demand *demands, int arity, Matches found)
{
	Match *matches = new_array(Match, found.count);
	int count = found.count;

	for (int m = 0; m < count; m++)
	{
		const StoredValue *values = found.items[m];

		ilp_poll();
		matches[m] = (Match){arity, values, new_array0(const char *, arity)};
		for (int i = 0; i < arity; i++)
			if (!demands[i].bound && values[i].code != 0 &&
				store->columns[values[i].column].domain->kind.family == FAMILY_OTHER)
				matches[m].texts[i] = store_print(store, values[i].column, values[i].code);
	}
	qsort(matches, count, sizeof(Match), compare_matches);
	found.count = 0;
	for (int m = 0; m < count; m++)
		if (m == 0 || compare_matches(&matches[m - 1], &matches[m]) != 0)
			found.items[found.count++] = matches[m].values;
	return found;
}

Matches
lookup_matches(Engine *engine, const Literal *literal, const StoredValue *values)
{
	Store *store = engine_store(engine);
	int arity = literal->arity;
	Demand *demands = new_array(Demand, arity);
	StoredValue *row = new_array(StoredValue, arity);
	const Demand *key = NULL;
	Matches found = {0};

	for (int i = 0; i < arity; i++)
	{
		demands[i] = demand_of(engine, literal, i, values);
		if (demands[i].bound && literal->args[i].kind == ARG_VARIABLE &&
			(key == NULL ||
			 store_fanout(store, demands[i].column) < store_fanout(store, key->column)))
			key = &demands[i];
	}

	const JoinIndex *index = key ? store_index(store, key->column, -1) : NULL;
	Row to = key ? index->offsets[key->code + 1] : store->tables[literal->relation].rows;

	for (Row at = key ? index->offsets[key->code] : 0; at < to; at++)
	{
		ilp_poll();
		if (read_row(store, demands, arity, key && index->rows ? index->rows[at] : at, row))
			vector_push(found, copy_array(StoredValue, row, arity));
	}
	if (found.count > 1)
		found = sorted_and_distinct(store, demands, arity, found);
	pfree(demands);
	pfree(row);
	return found;
}
