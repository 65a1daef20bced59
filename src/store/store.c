/*
 * store.c
 *	  Looking values up in the store, and indexing its tables.
 */
#include "store/store.h"

Store *
store_create(Schema *schema, const Decoder *decoder)
{
	Store *store = new_object(Store);

	store->schema = schema;
	store->version = schema->version;
	store->decoder = decoder;
	store->arena = arena_current();
	store->tables = new_array0(Table, schema->relations.count);
	store->columns = new_array0(StoredColumn, schema->columns.count);
	store->located = interner_create();
	vector_reserve(store->ranges, 1);
	return store;
}

static const Attribute *
attribute_of(const Store *store, int column)
{
	return schema_attribute(store->schema, store->schema->columns.items[column].attribute);
}

static Table *
table_of(const Store *store, int column)
{
	return &store->tables[store_relation_of(store, column)];
}

CodeRange
store_locate(Store *store, int column, int constant)
{
	int key[] = {column, constant};
	int known = interner_find(store->located, key, sizeof(key));

	if (known >= 0)
		return store->ranges.items[known];
	vector_push(store->ranges,
				store->decoder->locate(store->columns[column].domain, attribute_of(store, column),
									   schema_constant(store->schema, constant)));
	intern(store->located, key, sizeof(key));
	return vector_last(store->ranges);
}

char *
store_print(const Store *store, int column, Code code)
{
	Assert(code != 0);
	return store->decoder->print(store->columns[column].domain, attribute_of(store, column), code);
}

static double
number_of_key(Family family, Key key)
{
	if (family == FAMILY_FLOAT)
		return double_of_key(key);

	/* The loader gives infinite dates and times the outermost keys. */
	if (family != FAMILY_DECIMAL && (key == PG_INT64_MAX || key == -PG_INT64_MAX))
		return key > 0 ? INFINITY : -INFINITY;
	return (double) key;
}

const double *
store_numbers(Store *store, int column)
{
	Domain *domain = store->columns[column].domain;

	if (domain->numbers == NULL)
	{
		Arena caller = arena_enter(store->arena);

		domain->numbers = new_array0(double, domain->size + 1);
		for (int code = 1; code <= domain->size; code++)
			domain->numbers[code] = number_of_key(domain->kind.family, domain->keys[code]);
		arena_enter(caller);
	}
	return domain->numbers;
}

/* counts[c + 1] is the number of rows with code c; there is room for one more. */
static Row *
count_codes(const Store *store, int column)
{
	const StoredColumn *stored = &store->columns[column];
	Row *counts = new_array0(Row, (size_t) stored->domain->size + 3);
	Row rows = table_of(store, column)->rows;

	ilp_poll();
	for (Row row = 0; row < rows; row++)
		counts[stored->codes[row] + 1]++;
	return counts;
}

double
store_fanout(Store *store, int column)
{
	StoredColumn *stored = &store->columns[column];

	if (stored->fanout == 0)
	{
		Row *counts = count_codes(store, column);
		double rows = table_of(store, column)->rows - counts[1];
		double pairs = 0;

		for (int code = 1; code <= stored->domain->size; code++)
			pairs += (double) counts[code + 1] * counts[code + 1];
		stored->fanout = rows > 0 ? pairs / rows : 1;
		pfree(counts);
	}
	return stored->fanout;
}

void
store_reorder(Store *store, int relation, const Row *order)
{
	Row rows = store->tables[relation].rows;
	Code *spare = new_array(Code, rows);

	Assert(store->tables[relation].indexes.count == 0);
	for (int column = 0; column < store->schema->columns.count; column++)
	{
		Code *codes = store->columns[column].codes;

		if (store_relation_of(store, column) != relation)
			continue;
		ilp_poll();
		for (Row row = 0; row < rows; row++)
			spare[row] = codes[order[row]];
		memcpy(codes, spare, sizeof(Code) * rows);
	}
	pfree(spare);
}

/* A stable counting sort of the rows, taken in the given order or, if that is NULL, as stored. */
static JoinIndex
sort_rows(const Store *store, int column, const Row *order)
{
	const StoredColumn *stored = &store->columns[column];
	Row rows = table_of(store, column)->rows;
	JoinIndex index = {column, -1, count_codes(store, column), new_array(Row, rows)};
	Row start = 0;

	/* offsets[c + 1] moves from the start of c's rows to their end, the start of the next. */
	for (int code = 0; code <= stored->domain->size; code++)
	{
		Row count = index.offsets[code + 1];

		index.offsets[code + 1] = start;
		start += count;
	}
	for (Row i = 0; i < rows; i++)
	{
		Row row = order ? order[i] : i;

		index.rows[index.offsets[stored->codes[row] + 1]++] = row;
	}

	/* NULL joins nothing. */
	index.offsets[0] = index.offsets[1];
	return index;
}

static bool
is_identity(const Row *order, Row rows)
{
	for (Row row = 0; row < rows; row++)
		if (order[row] != row)
			return false;
	return true;
}

const JoinIndex *
store_index(Store *store, int column, int second)
{
	Table *table = table_of(store, column);

	vector_foreach (known, table->indexes)
		if ((*known)->column == column && (second < 0 || (*known)->second == second))
			return *known;

	Arena caller = arena_enter(store->arena);
	JoinIndex *index = new_object(JoinIndex);
	JoinIndex inner = second >= 0 ? sort_rows(store, second, NULL) : (JoinIndex){0};

	*index = sort_rows(store, column, inner.rows);
	index->second = second;
	if (second >= 0)
	{
		pfree(inner.rows);
		pfree(inner.offsets);
	}

	bool in_order = is_identity(index->rows, table->rows);

	if (!in_order && table->indexes.count == 0)
		store_reorder(store, store_relation_of(store, column), index->rows);
	if (in_order || table->indexes.count == 0)
	{
		pfree(index->rows);
		index->rows = NULL;
	}
	vector_push(table->indexes, index);
	arena_enter(caller);
	return index;
}
