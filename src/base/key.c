/*
 * key.c
 *	  Sorting and ranking keys.
 */
#include "base/key.h"

#include "base/bits.h"
#include "base/vector.h"

#define INSERTION_SORT_LIMIT 24
#define MAX_DIGIT_BITS 11
#define DIGIT_MASK ((1 << MAX_DIGIT_BITS) - 1)
#define PREFIX_DIGITS 3
#define MANY_ITEMS 4096

/* Keys are ranked by a bitmap of their range while it has at most this many bits to a key. */
#define BITMAP_DENSITY 16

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

/*
 * Many items are first ordered by the top bits of their range, from the lowest
 * digit up.  That moves eight bytes an item and takes the same few passes
 * however the keys are spread, as doubles never evenly are.
 */
static void
sort_many(SortItem *items, SortItem *spare, size_t count)
{
	uint32 starts[PREFIX_DIGITS][1 << MAX_DIGIT_BITS] = {0};
	uint64 *from = new_array(uint64, count);
	uint64 *to = new_array(uint64, count);
	Key low = PG_INT64_MAX;
	Key high = NULL_KEY;

	for (size_t i = 0; i < count; i++)
	{
		low = items[i].key != NULL_KEY ? Min(low, items[i].key) : low;
		high = Max(high, items[i].key);
	}

	int shift = Max(pg_leftmost_one_pos64(((uint64) high - (uint64) low) | 1) + 1 - 32, 0);

	for (size_t i = 0; i < count; i++)
	{
		uint64 prefix = ((uint64) Max(items[i].key, low) - (uint64) low) >> shift;

		from[i] = prefix << 32 | i;
		for (int digit = 0; digit < PREFIX_DIGITS; digit++)
			starts[digit][prefix >> (digit * MAX_DIGIT_BITS) & DIGIT_MASK]++;
	}

	for (int digit = 0; digit < PREFIX_DIGITS; digit++)
	{
		uint64 *emptied = from;
		uint32 start = 0;

		ilp_poll();
		for (int b = 0; b <= DIGIT_MASK; b++)
		{
			uint32 size = starts[digit][b];

			starts[digit][b] = start;
			start += size;
		}
		for (size_t i = 0; i < count; i++)
			to[starts[digit][from[i] >> (32 + digit * MAX_DIGIT_BITS) & DIGIT_MASK]++] = from[i];
		from = to;
		to = emptied;
	}
	for (size_t i = 0; i < count; i++)
		spare[i] = items[(uint32) from[i]];
	memcpy(items, spare, sizeof(SortItem) * count);
	for (size_t start = 0, end = 1; start < count; start = end++)
	{
		while (end < count && from[end] >> 32 == from[start] >> 32)
			end++;
		if (end - start > INSERTION_SORT_LIMIT)
			radix_sort(items + start, spare, end - start);
		else
			insertion_sort(items + start, end - start);
	}
	pfree(from);
	pfree(to);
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

	if (count >= MANY_ITEMS)
		sort_many(items, spare, count);
	else
		radix_sort(items, spare, count);
	pfree(spare);
}

/* Codes lie close together.  Returns NULL for keys that do not. */
static Key *
rank_by_bitmap(const Key *keys, size_t count, uint32 *ranks, int *highest_rank)
{
	Key high = 0;

	for (size_t i = 0; i < count; i++)
	{
		if (keys[i] != NULL_KEY && (uint64) keys[i] >= Min(count * BITMAP_DENSITY, PG_INT32_MAX))
			return NULL;
		high = Max(high, keys[i]);
	}

	Word *present = bits_empty((int) high + 1);
	uint32 *rank_of_key = new_array(uint32, high + 1);
	int rank = 0;

	for (size_t i = 0; i < count; i++)
		if (keys[i] != NULL_KEY)
			bits_set(present, (int) keys[i]);

	Key *levels = new_array(Key, bits_count(present, (int) high + 1) + 1);

	levels[0] = NULL_KEY;
	bits_foreach (key, present, (int) high + 1)
		levels[rank_of_key[key] = ++rank] = key;
	for (size_t i = 0; i < count; i++)
		ranks[i] = keys[i] != NULL_KEY ? rank_of_key[keys[i]] : 0;
	pfree(rank_of_key);
	pfree(present);
	*highest_rank = rank;
	return levels;
}

/*
 * Keys repeat a great deal, counts above all.  A small table of recent keys
 * catches most repeats, so that little more than the distinct ones is sorted.
 */
static Key *
rank_by_sorting(const Key *keys, size_t count, uint32 *ranks, int *highest_rank)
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

Key *
rank_keys(const Key *keys, size_t count, uint32 *ranks, int *highest_rank)
{
	Key *levels = rank_by_bitmap(keys, count, ranks, highest_rank);

	return levels ? levels : rank_by_sorting(keys, count, ranks, highest_rank);
}

Ranks
ranks_pack(const uint32 *ranks, size_t count, int highest)
{
	uint32 size = pg_leftmost_one_pos32(highest | 1) / BITS_PER_BYTE + 1;
	Ranks packed = {NULL, size, PG_UINT32_MAX >> (32 - BITS_PER_BYTE * size)};
	uint8 *bytes = ilp_alloc(ranks_bytes(packed, count));

	for (size_t i = 0; i < count; i++)
	{
		uint32 word = LOW_BYTE_FIRST(ranks[i]);

		memcpy(bytes + i * size, &word, sizeof(word));
	}
	packed.bytes = bytes;
	return packed;
}
