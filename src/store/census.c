/*
 * census.c
 *	  What a learner may ask about a store's rows, wherever they are.
 */
#include "store/census.h"

static Row
rows_of(const Store *store, int column)
{
	return store->tables[store_relation_of(store, column)].rows;
}

Tally
store_tally(const Store *store, int column)
{
	if (store->census != NULL)
		return store->census->tally(store->census, column);

	const StoredColumn *stored = &store->columns[column];
	Tally tally = {new_array0(int, stored->domain->size + 1), (int) rows_of(store, column), 0};

	ilp_poll();
	for (int row = 0; row < tally.rows; row++)
		tally.counts[stored->codes[row]]++;
	for (int code = 1; code <= stored->domain->size; code++)
		tally.distinct += tally.counts[code] > 0;
	return tally;
}

void
combinations_add(Combinations *combinations, const Code *codes, int width, int count)
{
	int tuple = intern(combinations->tuples, codes, sizeof(Code) * width);

	if (tuple == combinations->counts.count)
		vector_push(combinations->counts, 0);
	combinations->counts.items[tuple] +=
		Min(count, PG_INT32_MAX - combinations->counts.items[tuple]);
}

Combinations
store_combinations(const Store *store, const IntVector *columns, int limit)
{
	if (store->census != NULL)
		return store->census->combinations(store->census, columns, limit);

	Combinations combinations = {.tuples = interner_create()};
	Code *codes = new_array(Code, columns->count);

	for (Row row = 0; row < rows_of(store, columns->items[0]); row++)
	{
		bool complete = true;

		ilp_poll();
		for (int i = 0; i < columns->count; i++)
			complete &= (codes[i] = store->columns[columns->items[i]].codes[row]) != 0;
		if (complete)
			combinations_add(&combinations, codes, columns->count, 1);
	}
	return combinations;
}

/* Compares two sums over the rows, which do not depend on their order. */
bool
store_is_symmetric(const Store *store, const IntVector *columns, int a, int b)
{
	if (store->census != NULL)
		return store->census->is_symmetric(store->census, columns, a, b);

	uint64 difference = 0;

	ilp_poll();
	for (Row row = 0, rows = rows_of(store, a); row < rows; row++)
	{
		uint64 plain = 0;
		uint64 exchanged = 0;

		vector_foreach (column, *columns)
		{
			int other = *column == a ? b : *column == b ? a : *column;

			plain = mix_hash(plain, store->columns[*column].codes[row]);
			exchanged = mix_hash(exchanged, store->columns[other].codes[row]);
		}
		difference += plain - exchanged;
	}
	return difference == 0;
}

IntVector
commonest(const int *counts, int items, int limit, bool ordered, bool *truncated)
{
	SortItem *sorted = new_array(SortItem, items);
	IntVector chosen = {0};
	int present = 0;

	for (int i = 0; i < items; i++)
		if (counts[i] > 0)
			sorted[present++] = (SortItem){-counts[i], i};
	sort_items(sorted, present);

	int sure = Min(present, limit);
	int tied = 0;

	*truncated = present > limit;
	while (*truncated && sure > 0 && sorted[sure - 1].key == sorted[limit].key)
		sure--;
	while (*truncated && sure + tied < present && sorted[sure + tied].key == sorted[limit].key)
		tied++;
	for (int i = 0; i < sure; i++)
		vector_push(chosen, sorted[i].payload);
	for (int64 i = 0; ordered && *truncated && i < limit - sure; i++)
		vector_push(chosen,
					sorted[sure + (2 * i + 1) * tied / (2 * (int64) (limit - sure))].payload);
	pfree(sorted);
	return chosen;
}

Store *
store_view(const Store *store)
{
	Store *view = store_create(store->schema, store->decoder);

	view->arena = store->arena;
	view->tables = store->tables;
	for (int column = 0; column < store->schema->columns.count; column++)
	{
		view->columns[column] = store->columns[column];
		if (store_relation_of(store, column) == EXAMPLES_RELATION)
			view->columns[column].codes =
				copy_array(Code, store->columns[column].codes, store_examples(store) + 1);
	}
	return view;
}
