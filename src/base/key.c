/*
 * key.c
 *	  Sorting and ranking keys.
 */
#include "base/key.h"

#include "port/pg_bitutils.h"

#include "base/vector.h"

#define INSERTION_SORT_LIMIT 24
#define MAX_DIGIT_BITS 11

static void
insertion_sort(SortItem *items, size_t count)
{
	for (size_t i = 1; i < count; i++)
	{
		SortItem item = items[i];
		size_t j = i;

		for (; j > 0 && items[j - 1].key > item.key; j--)
			items[j] = items[j - 1];
		items[j] = item;
	}
}

/*
 * A radix sort from the top digit of the range that the keys span.  With
 * about as many buckets as items, one pass nearly sorts evenly spread keys;
 * skewed ones take a few more, and never over 64 / 4.
 */
static void
radix_sort(SortItem *items, SortItem *spare, size_t count)
{
	uint32 ends[1 << MAX_DIGIT_BITS];
	Key low = items[0].key;
	Key high = low;

	for (size_t i = 1; i < count; i++)
	{
		low = Min(low, items[i].key);
		high = Max(high, items[i].key);
	}
	if (low == high)
		return;

	int digit_bits = Min(pg_leftmost_one_pos64(count), MAX_DIGIT_BITS);
	int shift = Max(pg_leftmost_one_pos64((uint64) high - (uint64) low) + 1 - digit_bits, 0);
	uint32 buckets = (uint32) (((uint64) high - (uint64) low) >> shift) + 1;
	uint32 start = 0;

	memset(ends, 0, sizeof(uint32) * buckets);
	for (size_t i = 0; i < count; i++)
		ends[((uint64) items[i].key - (uint64) low) >> shift]++;
	for (uint32 b = 0; b < buckets; b++)
	{
		uint32 size = ends[b];

		ends[b] = start;
		start += size;
	}
	for (size_t i = 0; i < count; i++)
		spare[ends[((uint64) items[i].key - (uint64) low) >> shift]++] = items[i];
	memcpy(items, spare, sizeof(SortItem) * count);

	ilp_poll();
	start = 0;
	for (uint32 b = 0; b < buckets && shift > 0; start = ends[b++])
	{
		if (ends[b] - start <= INSERTION_SORT_LIMIT)
			insertion_sort(items + start, ends[b] - start);
		else
			radix_sort(items + start, spare, ends[b] - start);
	}
}

void
sort_items(SortItem *items, size_t count)
{
	if (count <= INSERTION_SORT_LIMIT)
	{
		insertion_sort(items, count);
		return;
	}

	SortItem *spare = new_array(SortItem, count);

	radix_sort(items, spare, count);
	pfree(spare);
}

/*
 * Keys repeat a great deal, counts above all.  A small table of recent keys
 * catches most repeats, so that little more than the distinct ones is sorted.
 */
Key *
rank_keys(const Key *keys, size_t count, uint32 *ranks, int *highest_rank)
{
	int table_bits = Min(pg_leftmost_one_pos64(count | 2), 12);
	uint32 recent[1 << 12];
	Vector(SortItem) items = {0};

	memset(recent, 0, sizeof(uint32) << table_bits);
	vector_push(items, (SortItem){NULL_KEY, 0});
	for (size_t i = 0; i < count; i++)
	{
		uint64 mixed = ((uint64) keys[i] ^ (uint64) keys[i] >> 32) * 0x9E3779B97F4A7C15;
		uint32 *entry = &recent[mixed >> (64 - table_bits)];

		if (items.items[*entry].key != keys[i])
		{
			*entry = items.count;
			vector_push(items, (SortItem){keys[i], items.count});
		}
		ranks[i] = *entry;
	}
	sort_items(items.items, items.count);

	uint32 *rank_of_item = new_array(uint32, items.count);
	int rank = 0;

	for (int i = 0; i < items.count; i++)
	{
		if (items.items[i].key != items.items[rank].key)
			items.items[++rank].key = items.items[i].key;
		rank_of_item[items.items[i].payload] = rank;
	}
	for (size_t i = 0; i < count; i++)
		ranks[i] = rank_of_item[ranks[i]];

	Key *levels = new_array(Key, rank + 1);

	for (int i = 0; i <= rank; i++)
		levels[i] = items.items[i].key;
	pfree(rank_of_item);
	pfree(items.items);
	*highest_rank = rank;
	return levels;
}
