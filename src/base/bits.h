/*
 * bits.h
 *	  Sets of examples, as arrays of 64-bit words.
 *
 * A set does not know its size: callers pass the number of possible members.
 * Bits past that number are always zero.
 */
#ifndef ILP_BITS_H
#define ILP_BITS_H

#include "base/host.h"

#include "port/pg_bitutils.h"

typedef uint64 Word;

#define WORD_BITS 64

static inline int
bits_words(int size)
{
	return (int) (((int64) size + WORD_BITS - 1) / WORD_BITS);
}

static inline bool
bits_test(const Word *bits, int member)
{
	return (bits[(uint32) member / WORD_BITS] >> ((uint32) member % WORD_BITS)) & 1;
}

static inline void
bits_set(Word *bits, int member)
{
	bits[(uint32) member / WORD_BITS] |= (Word) 1 << ((uint32) member % WORD_BITS);
}

/* The first member at or after from, or -1. */
static inline int
bits_next(const Word *bits, int size, int from)
{
	if (from >= size)
		return -1;

	int index = from / WORD_BITS;
	Word word = bits[index] & (~(Word) 0 << (from % WORD_BITS));

	while (word == 0)
	{
		if (++index == bits_words(size))
			return -1;
		word = bits[index];
	}
	return index * WORD_BITS + pg_rightmost_one_pos64(word);
}

#define bits_foreach(member, bits, size) \
	for (int member = bits_next(bits, size, 0); member >= 0; \
		 member = bits_next(bits, size, member + 1))

/* These return a new set. */
extern Word *bits_empty(int size);
extern Word *bits_full(int size);
extern Word *bits_copy(const Word *bits, int size);
extern Word *bits_and(const Word *a, const Word *b, int size);
extern Word *bits_or(const Word *a, const Word *b, int size);
extern Word *bits_minus(const Word *a, const Word *b, int size);

/* The last three again, in place.  They return bits. */
extern Word *bits_keep(Word *bits, const Word *other, int size);
extern Word *bits_add(Word *bits, const Word *other, int size);
extern Word *bits_remove(Word *bits, const Word *other, int size);

extern bool bits_subset(const Word *part, const Word *whole, int size);

/* The number of members in [from, to) that a and b have in common. */
extern int bits_count_range(const Word *a, const Word *b, int from, int to);

static inline int
bits_count_both(const Word *a, const Word *b, int size)
{
	return bits_count_range(a, b, 0, size);
}

static inline int
bits_count(const Word *bits, int size)
{
	return bits_count_range(bits, bits, 0, size);
}

/* One way to count the bits of a AND b.  The fastest usable one is the default. */
typedef struct Kernel
{
	const char *name;
	bool (*usable)(void);
	int (*count)(const Word *a, const Word *b, int words);
} Kernel;

extern const Kernel bits_kernels[]; /* fastest first; ends with a NULL name */
extern const Kernel *bits_kernel(void);
extern void bits_use_kernel(const Kernel *kernel); /* NULL restores the default */

/* A set together with the ascending list of its members. */
typedef struct ExampleSet
{
	const Word *bits;
	const int *members;
	int count;
} ExampleSet;

/* The result refers to bits, and does not copy them. */
extern ExampleSet example_set(const Word *bits, int size);

#endif
