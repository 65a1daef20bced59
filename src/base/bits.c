/*
 * bits.c
 *	  Operations on whole bit sets.
 */
#include "base/bits.h"

Word *
bits_empty(int size)
{
	return new_array0(Word, bits_words(size));
}

Word *
bits_full(int size)
{
	int words = bits_words(size);
	Word *bits = memset(new_array(Word, words), 0xFF, sizeof(Word) * words);

	if (size % WORD_BITS != 0)
		bits[words - 1] >>= WORD_BITS - size % WORD_BITS;
	return bits;
}

Word *
bits_copy(const Word *bits, int size)
{
	return copy_array(Word, bits, bits_words(size));
}

Word *
bits_keep(Word *bits, const Word *other, int size)
{
	for (int i = 0; i < bits_words(size); i++)
		bits[i] &= other[i];
	return bits;
}

Word *
bits_add(Word *bits, const Word *other, int size)
{
	for (int i = 0; i < bits_words(size); i++)
		bits[i] |= other[i];
	return bits;
}

Word *
bits_remove(Word *bits, const Word *other, int size)
{
	for (int i = 0; i < bits_words(size); i++)
		bits[i] &= ~other[i];
	return bits;
}

Word *
bits_and(const Word *a, const Word *b, int size)
{
	return bits_keep(bits_copy(a, size), b, size);
}

Word *
bits_or(const Word *a, const Word *b, int size)
{
	return bits_add(bits_copy(a, size), b, size);
}

Word *
bits_minus(const Word *a, const Word *b, int size)
{
	return bits_remove(bits_copy(a, size), b, size);
}

bool
bits_subset(const Word *part, const Word *whole, int size)
{
	for (int i = 0; i < bits_words(size); i++)
		if ((part[i] & ~whole[i]) != 0)
			return false;
	return true;
}

/* The members of a byte, and their number. */
typedef struct ByteMembers
{
	int32 members[8];
	int count;
} ByteMembers;

/* Writes eight members for every byte, and so needs that much room after the last. */
static void
list_densely(const Word *bits, int words, int *restrict members)
{
	static ByteMembers table[256];

	if (unlikely(table[1].count == 0))
		for (int byte = 0; byte < 256; byte++)
			for (int bit = 0; bit < 8; bit++)
				if (byte >> bit & 1)
					table[byte].members[table[byte].count++] = bit;
	for (int i = 0; i < words; i++)
		for (int shift = 0; bits[i] != 0 && shift < WORD_BITS; shift += 8)
		{
			const ByteMembers *byte = &table[bits[i] >> shift & 0xFF];

			for (int k = 0; k < 8; k++)
				members[k] = i * WORD_BITS + shift + byte->members[k];
			members += byte->count;
		}
}

static void
list_sparsely(const Word *bits, int words, int *members)
{
	for (int i = 0; i < words; i++)
		for (Word word = bits[i]; word != 0; word &= word - 1)
			*members++ = i * WORD_BITS + pg_rightmost_one_pos64(word);
}

ExampleSet
example_set(const Word *bits, int size)
{
	int count = bits_count(bits, size);
	int words = bits_words(size);
	int *members = new_array(int, (size_t) count + 8);

	if (count > 4 * words)
		list_densely(bits, words, members);
	else
		list_sparsely(bits, words, members);
	return (ExampleSet){bits, members, count};
}
