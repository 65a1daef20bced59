/*
 * kernels.c
 *	  Counting the bits of a AND b, with the widest instructions the CPU has.
 *
 * Each kernel is compiled for its own target and chosen at run time, so one
 * binary runs on any machine of its architecture.
 */
#include "base/bits.h"

#if defined(__x86_64__) && defined(__GNUC__)
#define HAVE_X86_KERNELS
#include <immintrin.h>
#endif

#ifdef HAVE_X86_KERNELS

static bool
avx512_usable(void)
{
	return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vpopcntdq");
}

__attribute__((target("avx512f,avx512vpopcntdq"))) static int
count_avx512(const Word *a, const Word *b, int words)
{
	__m512i sums = _mm512_setzero_si512();

	for (int i = 0; i < words; i += 8)
	{
		__mmask8 present = words - i >= 8 ? 0xFF : (1 << (words - i)) - 1;
		__m512i both = _mm512_and_si512(_mm512_maskz_loadu_epi64(present, a + i),
										_mm512_maskz_loadu_epi64(present, b + i));

		sums = _mm512_add_epi64(sums, _mm512_popcnt_epi64(both));
	}
	return (int) _mm512_reduce_add_epi64(sums);
}

static bool
avx2_usable(void)
{
	return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("popcnt");
}

/* AVX2 has no population count: look each half byte up in a register. */
__attribute__((target("avx2,popcnt"))) static int
count_avx2(const Word *a, const Word *b, int words)
{
	const __m256i table =
		_mm256_broadcastsi128_si256(_mm_setr_epi8(0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4));
	const __m256i nibble = _mm256_set1_epi8(0x0F);
	__m256i sums = _mm256_setzero_si256();
	int i = 0;

	for (; i + 4 <= words; i += 4)
	{
		__m256i both = _mm256_and_si256(_mm256_loadu_si256((const __m256i *) (a + i)),
										_mm256_loadu_si256((const __m256i *) (b + i)));
		__m256i low = _mm256_shuffle_epi8(table, _mm256_and_si256(both, nibble));
		__m256i high =
			_mm256_shuffle_epi8(table, _mm256_and_si256(_mm256_srli_epi16(both, 4), nibble));

		sums = _mm256_add_epi64(
			sums, _mm256_sad_epu8(_mm256_add_epi8(low, high), _mm256_setzero_si256()));
	}

	int64 count = sums[0] + sums[1] + sums[2] + sums[3];

	for (; i < words; i++)
		count += __builtin_popcountll(a[i] & b[i]);
	return (int) count;
}

#endif /* HAVE_X86_KERNELS */

static bool
always_usable(void)
{
	return true;
}

static int
count_portable(const Word *a, const Word *b, int words)
{
	int count = 0;

	for (int i = 0; i < words; i++)
		count += pg_popcount64(a[i] & b[i]);
	return count;
}

const Kernel bits_kernels[] = {
#ifdef HAVE_X86_KERNELS
	{"avx512", avx512_usable, count_avx512},
	{"avx2", avx2_usable, count_avx2},
#endif
	{"portable", always_usable, count_portable},
	{NULL, NULL, NULL},
};

static const Kernel *chosen;

const Kernel *
bits_kernel(void)
{
	if (unlikely(chosen == NULL))
		for (chosen = bits_kernels; !chosen->usable();)
			chosen++;
	return chosen;
}

void
bits_use_kernel(const Kernel *kernel)
{
	chosen = kernel;
}

/* Counts whole words, then takes away what lies outside the range at either end. */
int
bits_count_range(const Word *a, const Word *b, int from, int to)
{
	if (from >= to)
		return 0;

	int first = from / WORD_BITS;
	int last = (to - 1) / WORD_BITS;
	Word before = ~(~(Word) 0 << (from % WORD_BITS));
	Word after = ~(Word) 1 << ((to - 1) % WORD_BITS);

	if (first == last)
		return pg_popcount64(a[first] & b[first] & ~(before | after));
	return bits_kernel()->count(a + first, b + first, last - first + 1) -
		   pg_popcount64(a[first] & b[first] & before) - pg_popcount64(a[last] & b[last] & after);
}
