/*
 * kernels.c
 *	  Times each counting kernel that this CPU can run.
 *
 * Prints a line of CSV for each kernel and size of set: its name, the number
 * of examples, the nanoseconds of CPU time for one count, and that count.
 */
#include "base/bits.h"

#include <time.h>

#include "common/pg_prng.h"

#define WORDS_PER_TRIAL 10000000
#define TRIALS 5

static Word *
random_bits(pg_prng_state *generator, int size)
{
	Word *bits = bits_full(size);

	for (int i = 0; i < bits_words(size); i++)
		bits[i] &= pg_prng_uint64(generator);
	return bits;
}

static void
report(const Word *a, const Word *b, int size)
{
	int repeats = WORDS_PER_TRIAL / bits_words(size);
	double best = 0;
	int64 sum = 0;

	for (int trial = 0; trial < TRIALS; trial++)
	{
		clock_t start = clock();

		for (int i = 0; i < repeats; i++)
			sum += bits_count_both(a, b, size);

		double seconds = (double) (clock() - start) / CLOCKS_PER_SEC;

		best = trial == 0 ? seconds : Min(best, seconds);
	}
	printf("%s,%d,%g,%d\n", bits_kernel()->name, size, 1e9 * best / repeats,
		   (int) (sum / TRIALS / repeats));
}

int
main(void)
{
	pg_prng_state generator;

	pg_prng_seed(&generator, 1);
	for (int size = 1000; size <= 1000000; size *= 10)
	{
		const Word *a = random_bits(&generator, size);
		const Word *b = random_bits(&generator, size);

		for (const Kernel *kernel = bits_kernels; kernel->name != NULL; kernel++)
			if (kernel->usable())
			{
				bits_use_kernel(kernel);
				report(a, b, size);
			}
	}
	return 0;
}
