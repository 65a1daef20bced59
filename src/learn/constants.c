/*
 * constants.c
 *	  The constants that a bias takes from the data.
 *
 * The commonest values are taken, and listed in an order that depends on the
 * values alone, so that ties between tests break the same way however the rows
 * lie.  The constants of one literal are taken as the tuples that occur.
 */
#include "learn/problem.h"

#include "base/text.h"
#include "store/census.h"

/* Each further # in a literal multiplies the limit by this. */
#define LIMIT_FACTOR 4

typedef struct Tuple
{
	int width;
	const Key *codes; /* 0 for a column whose codes have no order */
	const char **texts;
} Tuple;

static int
compare_tuples(const void *left, const void *right)
{
	const Tuple *a = left;
	const Tuple *b = right;

	for (int i = 0; i < a->width; i++)
	{
		int order = a->codes[i] != b->codes[i] ? (a->codes[i] > b->codes[i]) * 2 - 1
											   : strcmp(a->texts[i], b->texts[i]);

		if (order != 0)
			return order;
	}
	return 0;
}

static Tuple
make_tuple(const Store *store, const int *columns, const Code *codes, int width)
{
	Key *keys = new_array(Key, width);
	const char **texts = new_array(const char *, width);

	for (int i = 0; i < width; i++)
	{
		keys[i] = store->columns[columns[i]].domain->kind.family == FAMILY_OTHER ? 0 : codes[i];
		texts[i] = store_print(store, columns[i], codes[i]);

		/* The scale of a decimal depends on the other values of its domain. */
		if (store->columns[columns[i]].domain->kind.family == FAMILY_DECIMAL)
			texts[i] = without_trailing_zeros(texts[i]);
	}
	return (Tuple){width, keys, texts};
}

static IntVector
intern_sorted(Store *store, Tuple *tuples, int count)
{
	IntVector constants = {0};

	qsort(tuples, count, sizeof(Tuple), compare_tuples);
	for (int t = 0; t < count; t++)
		for (int i = 0; i < tuples[t].width; i++)
			vector_push(constants, intern_text(store->schema->constants, tuples[t].texts[i]));
	return constants;
}

IntVector
constants_of_column(Store *store, int column, int limit, bool *truncated)
{
	const StoredColumn *stored = &store->columns[column];
	Tally tally = store_tally(store, column);
	int *counts = tally.counts;

	counts[0] = 0;

	IntVector codes = commonest(counts, stored->domain->size + 1, limit,
								stored->domain->kind.family != FAMILY_OTHER, truncated);
	Tuple *tuples = new_array(Tuple, codes.count);

	for (int i = 0; i < codes.count; i++)
		tuples[i] = make_tuple(store, &column, &(Code){codes.items[i]}, 1);
	*truncated = tally.distinct > limit;
	pfree(counts);
	return intern_sorted(store, tuples, codes.count);
}

static IntVector
constants_of_rows(Store *store, const IntVector *columns, int limit, bool *truncated)
{
	Combinations seen = store_combinations(store, columns, limit);
	IntVector chosen = commonest(seen.counts.items, seen.counts.count, limit, false, truncated);
	Tuple *tuples = new_array(Tuple, chosen.count);

	for (int i = 0; i < chosen.count; i++)
		tuples[i] = make_tuple(store, columns->items, interner_bytes(seen.tuples, chosen.items[i]),
							   columns->count);
	return intern_sorted(store, tuples, chosen.count);
}

static IntVector
constants_of_group(Store *store, const ConstantGroup *group, int64 limit, bool *truncated)
{
	IntVector columns = {0};
	IntVector constants = {0};

	vector_foreach (attribute, group->attributes)
		vector_push(columns, schema_attribute(store->schema, *attribute)->column);
	for (int i = 1; i < group->parameters.count; i++)
		limit = Min(limit * LIMIT_FACTOR, PG_INT32_MAX);
	if (group->parameters.count > 1)
		return constants_of_rows(store, &columns, (int) limit, truncated);

	vector_foreach (column, columns)
	{
		bool cut;
		IntVector found = constants_of_column(store, *column, (int) limit, &cut);

		*truncated |= cut;
		vector_foreach (constant, found)
			ints_add(&constants, *constant);
	}
	return constants;
}

void
constants_fill(Bias *bias, Store *store, int limit)
{
	Interner *requests = interner_create();
	Vector(IntVector) answers = {0};
	TextVector cut_columns = {0};
	Modes modes = {0};

	vector_foreach (mode, bias->modes)
		vector_push(modes, *mode);
	vector_foreach (mode, bias->lookaheads)
		vector_push(modes, *mode);
	vector_foreach (mode, modes)
		vector_foreach (group, (*mode)->groups)
		{
			IntVector request = {0};
			bool truncated = false;

			if (group->attributes.count == 0)
				continue;
			vector_push(request, group->parameters.count);
			vector_foreach (attribute, group->attributes)
				vector_push(request, *attribute);

			int known = intern(requests, request.items, sizeof(int) * request.count);
			const char *label = schema_attribute_label(store->schema, group->attributes.items[0]);

			if (known == answers.count)
				vector_push(answers, constants_of_group(store, group, limit, &truncated));
			group->constants = answers.items[known];
			if (truncated && !texts_contain(&cut_columns, label))
				vector_push(cut_columns, label);
		}
	if (cut_columns.count > 0)
		ilp_notice("The option max_constants raises the limit.",
				   "only the commonest values of %s are tried as constants",
				   texts_join(&cut_columns, ", "));
}
