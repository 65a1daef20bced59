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
bits_and(const Word *a, const Word *b, int size)
{
	Word *result = bits_copy(a, size);

	for (int i = 0; i < bits_words(size); i++)
		result[i] &= b[i];
	return result;
}

Word *
bits_or(const Word *a, const Word *b, int size)
{
	Word *result = bits_copy(a, size);

	for (int i = 0; i < bits_words(size); i++)
		result[i] |= b[i];
	return result;
}

Word *
bits_minus(const Word *a, const Word *b, int size)
{
	Word *result = bits_copy(a, size);

	for (int i = 0; i < bits_words(size); i++)
		result[i] &= ~b[i];
	return result;
}

bool
bits_subset(const Word *part, const Word *whole, int size)
{
	for (int i = 0; i < bits_words(size); i++)
		if ((part[i] & ~whole[i]) != 0)
			return false;
	return true;
}

ExampleSet
example_set(const Word *bits, int size)
{
	int *members = new_array(int, bits_count(bits, size));
	int count = 0;

	for (int i = 0; i < bits_words(size); i++)
		for (Word word = bits[i]; word != 0; word &= word - 1)
			members[count++] = i * WORD_BITS + pg_rightmost_one_pos64(word);
	return (ExampleSet){bits, members, count};
}
