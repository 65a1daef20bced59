/*
 * interner.c
 *	  Numbers byte strings in the order in which they first appear.
 *
 * The loader calls this once per text value and the pack compiler for many
 * steps, so it is open addressing over eight-byte buckets, with a multiplying
 * hash that takes a word at a time.
 */
#include "base/interner.h"

#include "base/vector.h"

#define FIRST_BUCKETS 16
#define LARGEST_BLOCK ((size_t) 256 * 1024)

typedef struct Bucket
{
	uint32 hash;
	int32 number; /* id + 1, or 0 if the bucket is free */
} Bucket;

typedef struct Entry
{
	const char *bytes;
	size_t length;
} Entry;

struct Interner
{
	Arena arena;
	Bucket *buckets; /* at most half are used */
	uint32 mask;	 /* number of buckets - 1 */
	Vector(Entry) entries;
	char *space;	   /* unused end of the newest block of copies */
	size_t space_left; /* its length */
	size_t block_size;
};

static inline uint32
hash_key(const char *bytes, size_t length)
{
	const uint64 multiplier = UINT64CONST(0x9E3779B97F4A7C15);
	uint64 hash = length;
	uint64 word;

	for (; length >= sizeof(word); bytes += sizeof(word), length -= sizeof(word))
	{
		memcpy(&word, bytes, sizeof(word));
		hash = (hash ^ word) * multiplier;
		hash ^= hash >> 32;
	}
	for (word = 0; length > 0; length--)
		word = word << 8 | (unsigned char) bytes[length - 1];
	hash = (hash ^ word) * multiplier;
	return (uint32) (((hash ^ hash >> 32) * multiplier) >> 32);
}

Interner *
interner_create(void)
{
	Interner *interner = new_object(Interner);

	interner->arena = arena_current();
	interner->buckets = new_array0(Bucket, FIRST_BUCKETS);
	interner->mask = FIRST_BUCKETS - 1;
	interner->block_size = 128;
	vector_reserve(interner->entries, 1);
	return interner;
}

/* The bucket that holds these bytes, or the free one where they belong. */
static inline Bucket *
probe(const Interner *interner, uint32 hash, const void *bytes, size_t length)
{
	for (uint32 i = hash;; i++)
	{
		Bucket *bucket = &interner->buckets[i & interner->mask];

		if (bucket->number == 0)
			return bucket;
		if (bucket->hash != hash)
			continue;

		const Entry *entry = &interner->entries.items[bucket->number - 1];

		if (entry->length == length && (length == 0 || memcmp(entry->bytes, bytes, length) == 0))
			return bucket;
	}
}

static void
double_buckets(Interner *interner)
{
	Arena caller = arena_enter(interner->arena);
	uint32 mask = interner->mask * 2 + 1;
	Bucket *buckets = new_array0(Bucket, (size_t) mask + 1);

	for (size_t old = 0; old <= interner->mask; old++)
	{
		uint32 i = interner->buckets[old].hash;

		if (interner->buckets[old].number == 0)
			continue;
		while (buckets[i & mask].number != 0)
			i++;
		buckets[i & mask] = interner->buckets[old];
	}
	pfree(interner->buckets);
	interner->buckets = buckets;
	interner->mask = mask;
	arena_enter(caller);
}

static const char *
keep_copy(Interner *interner, const void *bytes, size_t length)
{
	size_t size = MAXALIGN(length + 1);

	if (size > interner->space_left)
	{
		Arena caller = arena_enter(interner->arena);

		interner->block_size = Min(interner->block_size * 2, LARGEST_BLOCK);
		interner->space_left = Max(interner->block_size, size);
		interner->space = ilp_alloc(interner->space_left);
		arena_enter(caller);
	}

	char *copy = interner->space;

	if (length > 0)
		memcpy(copy, bytes, length);
	copy[length] = '\0';
	interner->space += size;
	interner->space_left -= size;
	return copy;
}

int
intern(Interner *interner, const void *bytes, size_t length)
{
	uint32 hash = hash_key(bytes, length);
	Bucket *bucket = probe(interner, hash, bytes, length);

	if (bucket->number != 0)
		return bucket->number - 1;

	vector_push(interner->entries, (Entry){keep_copy(interner, bytes, length), length});
	*bucket = (Bucket){hash, interner->entries.count};
	if ((uint32) interner->entries.count > interner->mask / 2)
		double_buckets(interner);
	return interner->entries.count - 1;
}

int
interner_find(const Interner *interner, const void *bytes, size_t length)
{
	return probe(interner, hash_key(bytes, length), bytes, length)->number - 1;
}

int
interner_count(const Interner *interner)
{
	return interner->entries.count;
}

const void *
interner_bytes(const Interner *interner, int id)
{
	Assert(id >= 0 && id < interner->entries.count);
	return interner->entries.items[id].bytes;
}

size_t
interner_length(const Interner *interner, int id)
{
	return interner->entries.items[id].length;
}
