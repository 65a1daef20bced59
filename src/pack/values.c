/*
 * values.c
 *	  The answers to a query with an open threshold: each example's extreme value, by rank.
 */
#include "pack/engine.h"

#include "base/text.h"

static void
find_common_rank(Values *values, const uint32 *ranks, int examples)
{
	uint32 candidate = 0;
	int lead = 0;

	/* Boyer and Moore's vote finds the majority, if there is one; a sample is enough. */
	for (int64 i = 0; i < examples; i += examples / 512 | 1)
	{
		candidate = lead == 0 ? ranks[i] : candidate;
		lead += ranks[i] == candidate ? 1 : -1;
	}

	Word *unusual = bits_empty(examples);

	for (int first = 0; first < examples; first += WORD_BITS)
	{
		Word word = 0;

		for (int i = Min(WORD_BITS, examples - first); i-- > 0;)
			word = word << 1 | (ranks[first + i] != candidate);
		unusual[first / WORD_BITS] = word;
	}
	values->common = candidate;
	values->unusual = unusual;
	if (bits_count(unusual, examples) > examples / 2)
	{
		pfree(unusual);
		values->unusual = NULL;
	}
}

Values
values_create(const Key *keys, int count, int column, bool of_all)
{
	Values values = {.column = column};
	uint32 *ranks = new_array(uint32, count);

	values.levels = rank_keys(keys, count, ranks, &values.highest);
	values.ranks = ranks_pack(ranks, count, values.highest);
	if (of_all)
		find_common_rank(&values, ranks, count);
	pfree(ranks);
	return values;
}

void
values_free(const Values *values)
{
	if (values->levels == NULL)
		return;
	pfree((void *) values->ranks.bytes);
	pfree((void *) values->levels);
	if (values->unusual != NULL)
		pfree((void *) values->unusual);
}

Word *
values_compare(Store *store, Answer answer, const Part *part, ExampleSet examples)
{
	const Values *values = answer.values;
	int size = store_examples(store);
	Word *bits = bits_empty(size);
	bool above = (part->comparison & COMPARE_GREATER) != 0;
	bool after_equals = above != ((part->comparison & COMPARE_EQUAL) != 0);
	Key bound; /* the least key on the upper side */

	if (values->column == COMPUTED)
	{
		double number;

		parse_number(schema_constant(store->schema, part->constant), &number);
		bound = key_of_double(number);
	}
	else
	{
		CodeRange range = store_locate(store, values->column, part->constant);

		bound = after_equals ? range.high : range.low;
	}

	int cut = keys_lower_bound(values->levels, 1, values->highest + 1, bound);

	cut += values->column == COMPUTED && after_equals && cut <= values->highest &&
		   values->levels[cut] == bound;

	uint32 first = above ? cut : 1;
	uint32 span = above ? values->highest + 1 - cut : cut - 1;
	Ranks ranks = values->ranks;
	int i = 0;

	/* With all examples asked about, members and positions are just 0, 1, 2, ... */
	for (; examples.count == size && i + WORD_BITS <= examples.count; i += WORD_BITS)
	{
		Word word = 0;

		for (int bit = WORD_BITS; bit-- > 0;)
			word = word * 2 + (rank_at(ranks, i + bit) - first < span);
		bits[i / WORD_BITS] = word;
	}

	/* Each word is stored many times over, to spare a branch at its end. */
	for (Word word = 0, last = 0; i < examples.count; i++)
	{
		Word index = (uint32) examples.members[i] / WORD_BITS;
		Word passes = rank_at(ranks, answer.positions[i]) - first < span;

		word = (word & -(Word) (index == last)) | passes
													  << ((uint32) examples.members[i] % WORD_BITS);
		bits[last = index] = word;
	}
	return bits;
}
