/*
 * encode.c
 *	  Turns the keys of a domain's columns into dense, ascending codes.
 *
 * Identifiers, dates and amounts mostly span a range not much wider than their
 * number.  Those are ranked with a bitmap of the range and a running count of
 * its bits, in two passes and with no hashing.  Others are sorted.
 */
#include "store/store.h"

#include "base/bits.h"

/* A bitmap is used while it has at most this many bits per row. */
#define BITMAP_DENSITY 64

typedef Vector(KeyBuffer *) Buffers;

void
keys_start(KeyBuffer *buffer)
{
	*buffer = (KeyBuffer){.narrow = new_array(int32, 256), .capacity = 256};
}

void
keys_make_room(KeyBuffer *buffer, Key key)
{
	if (buffer->count == buffer->capacity)
		buffer->capacity *= 2;
	if (buffer->narrow != NULL && key_is_narrow(key))
	{
		buffer->narrow = ilp_realloc(buffer->narrow, sizeof(int32) * buffer->capacity);
		return;
	}

	bool widen = buffer->narrow != NULL;
	char *bytes = ilp_realloc(widen ? (void *) buffer->narrow : (void *) buffer->wide,
							  sizeof(Key) * buffer->capacity);

	/* From the end, so that no key is overwritten before it is read. */
	for (size_t row = buffer->count; widen && row-- > 0;)
	{
		int32 narrow;

		memcpy(&narrow, bytes + sizeof(int32) * row, sizeof(narrow));

		Key wide = narrow == NARROW_NULL ? NULL_KEY : narrow;

		memcpy(bytes + sizeof(Key) * row, &wide, sizeof(wide));
	}
	buffer->narrow = NULL;
	buffer->wide = (Key *) bytes;
}

/* Where a buffer's codes go: over its own keys if they are the same size. */
static Code *
code_space(const KeyBuffer *buffer)
{
	return buffer->narrow ? (Code *) buffer->narrow : new_array(Code, buffer->count);
}

static void
adopt_codes(KeyBuffer *buffer, Code *codes)
{
	if (buffer->wide != NULL)
		pfree(buffer->wide);
	buffer->wide = NULL;
	buffer->narrow = (int32 *) codes;
}

/* Loops over rows take buffers by value, so that the compiler knows that they do not change. */
static void
mark_present(KeyBuffer buffer, Key low, Word *present)
{
	for (size_t row = 0; row < buffer.count; row++)
	{
		Key key = keys_get(&buffer, row);
		uint64 at = (uint64) key - (uint64) low;

		if (key != NULL_KEY)
			present[at / WORD_BITS] |= (Word) 1 << (at % WORD_BITS);
	}
}

static void
find_range(KeyBuffer buffer, Key *low, Key *high)
{
	/* Less one, NULL wraps round from the least key to the greatest. */
	Key below = *low - 1;
	Key most = *high;

	for (size_t row = 0; row < buffer.count; row++)
	{
		Key key = keys_get(&buffer, row);

		below = Min(below, (Key) ((uint64) key - 1));
		most = Max(most, key);
	}
	*low = below + 1;
	*high = most;
}

static void
encode_by_bitmap(Domain *domain, Buffers buffers, Key low, uint64 span)
{
	size_t words = span / WORD_BITS + 1;
	Word *present = new_array0(Word, words);
	Code *before = new_array(Code, words);

	vector_foreach (buffer, buffers)
		mark_present(**buffer, low, present);
	for (size_t i = 0; i < words; i++)
	{
		before[i] = domain->size;
		domain->size += present[i] ? pg_popcount64(present[i]) : 0;
	}
	domain->keys = new_array(Key, domain->size + 1);
	domain->keys[0] = NULL_KEY;
	for (size_t i = 0, code = 1; i < words; i++)
		for (Word word = present[i]; word != 0; word &= word - 1)
			domain->keys[code++] = low + (Key) (i * WORD_BITS) + pg_rightmost_one_pos64(word);

	/* With no gaps, as for serial keys and interned text, the offset is the code. */
	bool gapless = (uint64) domain->size == span + 1;

	vector_foreach (buffer, buffers)
	{
		Code *codes = code_space(*buffer);
		KeyBuffer keys = **buffer;

		ilp_poll();
		for (size_t row = 0; row < keys.count; row++)
		{
			Key key = keys_get(&keys, row);
			uint64 at = (uint64) key - (uint64) low;

			if (key == NULL_KEY)
				codes[row] = 0;
			else if (gapless)
				codes[row] = at + 1;
			else
				codes[row] = before[at / WORD_BITS] +
							 pg_popcount64(present[at / WORD_BITS] << (63 - at % WORD_BITS));
		}
		adopt_codes(*buffer, codes);
	}
	pfree(before);
	pfree(present);
}

static void
encode_by_sorting(Domain *domain, Buffers buffers, size_t total)
{
	Key *keys = new_array(Key, total);
	Code *ranks = new_array(Code, total);
	size_t at = 0;

	vector_foreach (buffer, buffers)
		for (size_t row = 0; row < (*buffer)->count; row++)
			keys[at++] = keys_get(*buffer, row);
	domain->keys = rank_keys(keys, total, ranks, &domain->size);
	pfree(keys);

	at = 0;
	vector_foreach (buffer, buffers)
	{
		Code *codes = code_space(*buffer);

		adopt_codes(*buffer, memcpy(codes, ranks + at, sizeof(Code) * (*buffer)->count));
		at += (*buffer)->count;
	}
	pfree(ranks);
}

Domain *
store_encode(Store *store, int leader, KeyBuffer *buffers)
{
	const Schema *schema = store->schema;
	Domain *domain = new_object(Domain);
	Buffers members = {0};
	Key low = PG_INT64_MAX;
	Key high = NULL_KEY;
	size_t total = 0;

	domain->kind = schema->columns.items[leader].kind;
	domain->unit = 1;
	for (int column = leader; column < schema->columns.count; column++)
	{
		KeyBuffer *buffer = &buffers[column];

		if (schema_domain(schema, column) != leader)
			continue;
		ilp_poll();
		keys_append(buffer, NULL_KEY);
		find_range(*buffer, &low, &high);
		total += buffer->count;
		vector_push(members, buffer);
	}
	if (total > PG_INT32_MAX - 2)
		ilp_fail(FAULT_LIMIT, NULL, "Narrow the tables with views.",
				 "columns that are joined to each other have more than %d rows in all",
				 PG_INT32_MAX - 2);

	uint64 span = (uint64) high - (uint64) low;

	if (high != NULL_KEY && span / BITMAP_DENSITY <= total)
		encode_by_bitmap(domain, members, low, span);
	else
		encode_by_sorting(domain, members, total);

	vector_foreach (buffer, members)
		store->columns[*buffer - buffers] = (StoredColumn){
			ilp_realloc((*buffer)->narrow, sizeof(Code) * (*buffer)->count), domain, 0};
	return domain;
}
