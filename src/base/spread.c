/*
 * spread.c
 *	  Between a set of examples and the same set within a subset of them.
 */
#include "base/spread.h"

#if defined(__x86_64__) && defined(__GNUC__)
#define HAVE_BMI2
#include <immintrin.h>
#endif

typedef Word (*Mover)(Word word, Word mask);

bool spread_portably = false;

static Word
extract_portably(Word word, Word mask)
{
	Word packed = 0;

	for (Word bit = 1; (mask & word) != 0; mask &= mask - 1, bit <<= 1)
		packed |= word & mask & -mask ? bit : 0;
	return packed;
}

static Word
deposit_portably(Word packed, Word mask)
{
	Word word = 0;

	for (; mask != 0 && packed != 0; mask &= mask - 1, packed >>= 1)
		word |= mask & -mask & -(packed & 1);
	return word;
}

#ifdef HAVE_BMI2
__attribute__((target("bmi2"))) static Word
extract_natively(Word word, Word mask)
{
	return _pext_u64(word, mask);
}

__attribute__((target("bmi2"))) static Word
deposit_natively(Word packed, Word mask)
{
	return _pdep_u64(packed, mask);
}

#define best_mover(name) \
	(!spread_portably && __builtin_cpu_supports("bmi2") ? name##_natively : name##_portably)
#else
#define best_mover(name) name##_portably
#endif

Subset
subset_of(const Word *bits, int size)
{
	Subset subset = {0};

	for (int word = 0; word < bits_words(size); word++)
		if (bits[word] != 0)
		{
			vector_push(subset.stretches, (Stretch){bits[word], word, subset.count});
			subset.count += pg_popcount64(bits[word]);
		}
	return subset;
}

Word *
packed_empty(const Subset *subset)
{
	return new_array0(Word, bits_words(subset->count) + 1);
}

void
bits_pack(const Subset *subset, const Word *bits, Word *packed)
{
	Mover extract = best_mover(extract);

	vector_foreach (stretch, subset->stretches)
	{
		Word word = extract(bits[stretch->word], stretch->mask);
		Word *at = packed + stretch->before / WORD_BITS;
		int shift = stretch->before % WORD_BITS;

		at[0] |= word << shift;
		at[1] |= word >> 1 >> (WORD_BITS - 1 - shift);
	}
}

void
bits_spread(const Subset *subset, const Word *packed, Word *bits)
{
	Mover deposit = best_mover(deposit);

	vector_foreach (stretch, subset->stretches)
	{
		const Word *at = packed + stretch->before / WORD_BITS;
		int shift = stretch->before % WORD_BITS;

		bits[stretch->word] |=
			deposit(at[0] >> shift | at[1] << 1 << (WORD_BITS - 1 - shift), stretch->mask);
	}
}
