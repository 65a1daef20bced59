/*
 * test_base.c
 *	  Bit sets, their kernels, the interner and keys, against loops over plain arrays.
 */
#include "base/bits.h"
#include "base/interner.h"
#include "base/key.h"
#include "tap.h"

#include <float.h>

static const int sizes[] = {0,	 1,	  2,   63,	64,	 65,  127,	128,
							255, 256, 257, 511, 512, 513, 1000, 70000};

/* Has exactly the words that it needs, so that the sanitizer sees a read past them. */
static Word *
random_set(int size, int sparseness)
{
	Word *bits = bits_empty(size);

	for (int i = 0; i < size; i++)
		if (one_in(sparseness))
			bits_set(bits, i);
	return bits;
}

static int
count_slowly(const Word *a, const Word *b, int from, int to)
{
	int count = 0;

	for (int i = from; i < to; i++)
		count += bits_test(a, i) && bits_test(b, i);
	return count;
}

static void
test_kernel(const Kernel *kernel)
{
	int wrong = 0;

	if (!kernel->usable())
	{
		ok(true, "# SKIP this CPU lacks %s", kernel->name);
		return;
	}
	bits_use_kernel(kernel);
	for (size_t i = 0; i < lengthof(sizes); i++)
		for (int sparseness = 1; sparseness <= 16; sparseness *= 2)
		{
			int size = sizes[i];
			const Word *a = random_set(size, sparseness);
			const Word *b = random_set(size, sparseness);

			wrong += bits_count_both(a, b, size) != count_slowly(a, b, 0, size);
			for (int trial = 0; trial < (size > 1000 ? 5 : 200); trial++)
			{
				int from = random_below(size + 1);
				int to = random_below(size + 1);

				wrong += bits_count_range(a, b, from, to) != count_slowly(a, b, from, to);
			}
		}
	ok(wrong == 0 && bits_kernel() == kernel, "the %s kernel counts any range", kernel->name);
	bits_use_kernel(NULL);
}

static void
test_sets(int size)
{
	const Word *a = random_set(size, 2);
	const Word *b = random_set(size, 5);
	const Word *full = bits_full(size);
	const Word *both = bits_and(a, b, size);
	const Word *either = bits_or(a, b, size);
	const Word *rest = bits_minus(a, b, size);
	ExampleSet set = example_set(b, size);
	int members = 0;
	int wrong = 0;

	for (int i = 0; i < bits_words(size) * WORD_BITS; i++)
	{
		wrong += bits_test(full, i) != (i < size);
		wrong += bits_test(both, i) != (bits_test(a, i) && bits_test(b, i));
		wrong += bits_test(either, i) != (bits_test(a, i) || bits_test(b, i));
		wrong += bits_test(rest, i) != (bits_test(a, i) && !bits_test(b, i));
	}
	bits_foreach (member, b, size)
		wrong += !bits_test(b, member) || set.members[members++] != member;
	wrong += members != set.count || members != count_slowly(b, b, 0, size);
	wrong += !bits_subset(both, a, size);
	wrong += bits_subset(a, b, size) != (count_slowly(rest, rest, 0, size) == 0);
	ok(wrong == 0, "operations on sets of %d", size);
}

static void
test_interner(void)
{
	Interner *interner = interner_create();
	const char zeros[40] = {0};
	const void *first = interner_bytes(interner, intern_text(interner, "first"));
	int wrong = 0;

	for (size_t length = 0; length <= sizeof(zeros); length++)
		wrong += intern(interner, zeros, length) != 1 + (int) length ||
				 interner_length(interner, 1 + length) != length;
	ok(wrong == 0, "strings that differ only in length are told apart");

	int before = interner_count(interner);

	for (int round = 0; round < 2; round++)
		for (int i = 0; i < 20000; i++)
		{
			const char *text = psprintf("%0*d", 1 + i % 37, i);

			wrong += interner_find(interner, text, strlen(text)) != (round == 0 ? -1 : before + i);
			wrong += intern_is_new(interner, text, strlen(text)) != (round == 0);
			wrong += strcmp(interner_bytes(interner, before + i), text) != 0;
			wrong += (uintptr_t) interner_bytes(interner, before + i) % sizeof(int64) != 0;
		}
	ok(wrong == 0 && interner_count(interner) == before + 20000,
	   "strings are numbered in order, and found again");
	ok(interner_bytes(interner, 0) == first, "a stored string never moves");
}

static void
test_double_keys(void)
{
	const double ascending[] = {-INFINITY,		 -DBL_MAX, -1,			 -DBL_MIN,
								-DBL_TRUE_MIN,	 0,		   DBL_TRUE_MIN, 1,
								1 + DBL_EPSILON, DBL_MAX,  INFINITY,	 NAN};
	Key previous = NULL_KEY;
	int wrong = 0;

	for (size_t i = 0; i < lengthof(ascending); i++)
	{
		Key key = key_of_double(ascending[i]);

		wrong += key <= previous;
		wrong +=
			isnan(ascending[i]) ? !isnan(double_of_key(key)) : double_of_key(key) != ascending[i];
		previous = key;
	}
	ok(wrong == 0, "keys ascend from NULL through the doubles to NaN, and convert back");
	ok(key_of_double(-0.0) == key_of_double(0.0) && key_of_double(-NAN) == key_of_double(NAN),
	   "zero and NaN have one key each");
}

/* Keys that differ in this many bits, at some place in the word, and a few NULLs. */
static Key *
random_keys(int count, int bits)
{
	Key *keys = new_array(Key, count);
	int shift = random_below(64 - bits + 1);

	for (int i = 0; i < count; i++)
		keys[i] = one_in(10) ? NULL_KEY
							 : (Key) ((pg_prng_uint64(&test_random) >> (64 - bits) << shift) - 3);
	return keys;
}

static bool
sorts_stably(const Key *keys, int count)
{
	SortItem *items = new_array(SortItem, count);

	for (int i = 0; i < count; i++)
		items[i] = (SortItem){keys[i], i};
	sort_items(items, count);
	for (int i = 0; i < count; i++)
		if (items[i].key != keys[items[i].payload] ||
			(i > 0 && (items[i - 1].key == items[i].key ? items[i - 1].payload >= items[i].payload
														: items[i - 1].key > items[i].key)))
			return false;
	return true;
}

static bool
ranks_densely(const Key *keys, int count)
{
	uint32 *ranks = new_array(uint32, count);
	int highest;
	const Key *levels = rank_keys(keys, count, ranks, &highest);
	Word *seen = bits_empty(highest + 1);

	bits_set(seen, 0);
	for (int i = 0; i < count; i++)
	{
		if (keys[i] == NULL_KEY
				? ranks[i] != 0
				: keys_lower_bound(levels, 1, highest + 1, keys[i]) != (int) ranks[i] ||
					  levels[ranks[i]] != keys[i])
			return false;
		bits_set(seen, ranks[i]);
	}
	for (int rank = 2; rank <= highest; rank++)
		if (levels[rank - 1] >= levels[rank])
			return false;
	return bits_count(seen, highest + 1) == highest + 1;
}

static void
test_sorting(int bits)
{
	bool sorted = true;
	bool ranked = true;

	for (size_t i = 0; i < lengthof(sizes); i++)
	{
		const Key *keys = random_keys(sizes[i], bits);

		sorted &= sorts_stably(keys, sizes[i]);
		ranked &= ranks_densely(keys, sizes[i]);
	}
	ok(sorted, "keys of %d bits sort stably", bits);
	ok(ranked, "keys of %d bits rank without gaps", bits);
}

int
main(void)
{
	pg_prng_seed(&test_random, 1);
	for (const Kernel *kernel = bits_kernels; kernel->name != NULL; kernel++)
		test_kernel(kernel);
	for (size_t i = 0; i < lengthof(sizes); i++)
		test_sets(sizes[i]);
	test_interner();
	test_double_keys();
	for (int bits = 1; bits <= 64; bits *= 4)
		test_sorting(bits);
	return done_testing();
}
