/*
 * key.h
 *	  Values as 64-bit integers that sort as the values do.
 */
#ifndef ILP_KEY_H
#define ILP_KEY_H

#include "base/host.h"

#include <math.h>

#include "port/pg_bswap.h"

typedef int64 Key;

/* SQL's NULL.  No double maps to it. */
#define NULL_KEY PG_INT64_MIN

/* As in PostgreSQL, -0 equals 0, and NaN equals itself and exceeds all else. */
static inline Key
key_of_double(double value)
{
	Key key;

	if (unlikely(isnan(value)))
		return PG_INT64_MAX;
	memcpy(&key, &value, sizeof(key));
	return key < 0 ? -(key & PG_INT64_MAX) : key;
}

static inline double
double_of_key(Key key)
{
	Key magnitude = key < 0 ? -key : key;
	double value;

	memcpy(&value, &magnitude, sizeof(value));
	return key < 0 ? -value : value;
}

/* Sorts in linear time.  Keys that are equal keep their order. */
typedef struct SortItem
{
	Key key;
	int32 payload;
} SortItem;

extern void sort_items(SortItem *items, size_t count);

/*
 * Numbers the distinct keys 1, 2, ... in ascending order, and NULL_KEY 0.
 * Fills ranks, and returns the new array of the key of each rank.
 */
extern Key *rank_keys(const Key *keys, size_t count, uint32 *ranks, int *highest_rank);

/* Ranks in as few bytes each as the highest needs: they are most of a learner's memory. */
typedef struct Ranks
{
	const uint8 *bytes;
	uint32 size; /* of one */
	uint32 mask;
} Ranks;

extern Ranks ranks_pack(const uint32 *ranks, size_t count, int highest);

/* Every rank is read as four bytes, so there is room for that after the last. */
static inline size_t
ranks_bytes(Ranks ranks, size_t count)
{
	return count * ranks.size + sizeof(uint32);
}

#ifdef WORDS_BIGENDIAN
#define LOW_BYTE_FIRST(word) pg_bswap32(word)
#else
#define LOW_BYTE_FIRST(word) (word)
#endif

static inline uint32
rank_at(Ranks ranks, size_t index)
{
	uint32 word;

	memcpy(&word, ranks.bytes + index * ranks.size, sizeof(word));
	return LOW_BYTE_FIRST(word) & ranks.mask;
}

/* The first index in [from, to) of an ascending array whose key is at least key. */
static inline int
keys_lower_bound(const Key *keys, int from, int to, Key key)
{
	while (from < to)
	{
		int middle = from + (to - from) / 2;

		if (keys[middle] < key)
			from = middle + 1;
		else
			to = middle;
	}
	return from;
}

#endif
