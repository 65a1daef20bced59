/*
 * shard_census.c
 *	  What a shard tells of its columns.  cluster_census.c reads these replies.
 */
#include "pg/cluster/cluster.h"

#include "common/hashfn.h"

static int
read_column(Wire *wire, const Store *store)
{
	return wire_int(wire, 0, store->schema->columns.count - 1);
}

static uint64
hash_values(const Store *store, int column, Tally tally)
{
	uint64 sum = 1;

	for (int code = 1; code <= store->columns[column].domain->size; code++)
		if (tally.counts[code] > 0)
		{
			const char *text = store_print(store, column, code);

			sum += hash_bytes_extended((const unsigned char *) text, (int) strlen(text),
									   tally.counts[code]);
		}
	return sum;
}

static void
write_summary(StringInfo out, Store *store, int column, int limit)
{
	const Domain *domain = store->columns[column].domain;
	bool ordered = store->schema->columns.items[schema_domain(store->schema, column)].ordered;
	Tally tally = store_tally(store, column);
	Word *kept = tally.distinct > limit ? bits_empty(domain->size + 1) : NULL;
	int previous = 0;
	int seen = 0;
	bool truncated;

	wire_put_int(out, domain->size);
	wire_put_int(out, tally.rows);
	wire_put_int(out, tally.counts[0]);
	wire_put_int(out, tally.distinct);
	wire_put_double(out, store_fanout(store, column));
	wire_put_int(out, limit != ALL_VALUES && tally.distinct <= MAX_HASHED_VALUES
						  ? (int64) hash_values(store, column, tally)
						  : 0);
	tally.counts[0] = 0;
	if (kept != NULL)
	{
		IntVector codes = commonest(tally.counts, domain->size + 1, limit, ordered, &truncated);

		vector_foreach (code, codes)
			bits_set(kept, *code);
	}
	for (int code = 1; code <= domain->size; code++)
	{
		if (tally.counts[code] == 0)
			continue;
		seen++;
		if (kept != NULL && !bits_test(kept, code) &&
			!(ordered && (seen == 1 || seen == tally.distinct)))
			continue;
		ilp_poll();
		wire_put_int(out, code - previous);
		wire_put_int(out, tally.counts[code]);
		wire_put_text(out, store_print(store, column, previous = code));
	}
	wire_put_int(out, 0);
}

void
serve_summary(Store *store, Wire *request, StringInfo reply)
{
	Arena scratch = arena_create("ilp summary");
	Arena caller = arena_enter(scratch);

	while (wire_left(request) > 0)
	{
		int column = read_column(request, store);

		write_summary(reply, store, column, wire_int(request, 1, ALL_VALUES));
		arena_reset(scratch);
	}
	arena_enter(caller);
}

static IntVector
read_table_columns(Wire *wire, const Store *store)
{
	IntVector columns = wire_ints(wire);

	wire_require(columns.count > 0);
	vector_foreach (column, columns)
		wire_require(*column >= 0 && *column < store->schema->columns.count &&
					 store_relation_of(store, *column) ==
						 store_relation_of(store, columns.items[0]));
	return columns;
}

void
serve_combinations(Store *store, Wire *request, StringInfo reply)
{
	IntVector columns = read_table_columns(request, store);
	int limit = wire_int(request, 1, PG_INT32_MAX);
	Combinations all = store_combinations(store, &columns, limit);
	bool truncated;
	IntVector chosen = commonest(all.counts.items, all.counts.count, limit, true, &truncated);

	vector_foreach (tuple, chosen)
	{
		const Code *codes = interner_bytes(all.tuples, *tuple);

		wire_put_int(reply, all.counts.items[*tuple]);
		for (int i = 0; i < columns.count; i++)
			wire_put_int(reply, codes[i]);
	}
}

void
serve_symmetry(Store *store, Wire *request, StringInfo reply)
{
	IntVector columns = read_table_columns(request, store);
	int a = read_column(request, store);
	int b = read_column(request, store);

	wire_require(ints_contain(&columns, a) && ints_contain(&columns, b));
	wire_put_int(reply, store_is_symmetric(store, &columns, a, b));
}
