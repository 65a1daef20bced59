/*
 * test_fuzz.c
 *	  A short run of each fuzz target, the same every time, with no need of clang.
 *
 * The sanitizers judge each input.  The counts show that the inputs get past
 * the parsers often enough for that to mean something.
 */
#include "fuzz_targets.h"

#include "base/vector.h"
#include "common/pg_prng.h"

#define MUTANTS 5000

static pg_prng_state generator;

static int
below(size_t limit)
{
	return (int) pg_prng_uint64_range(&generator, 0, limit - 1);
}

static TextVector
read_seeds(const char *name)
{
	FILE *file = fopen(psprintf("test/fuzz/seeds/%s", name), "r");
	TextVector seeds = {0};
	char line[4096];

	if (file == NULL)
		ilp_fail(FAULT_DATA, NULL, NULL, "could not open the seeds of %s: %m", name);
	while (fgets(line, sizeof(line), file) != NULL)
		vector_push(seeds, pnstrdup(line, strcspn(line, "\n")));
	fclose(file);
	return seeds;
}

/* Replaces a few bytes with a piece of some seed, or now and then with any byte. */
static char *
mutate(const char *text, const TextVector *seeds)
{
	const char *donor = seeds->items[below(seeds->count)];
	int from = below(strlen(text) + 1);
	int dropped = below(4);
	const char *piece = donor + below(strlen(donor));

	if (below(8) == 0)
		piece = psprintf("%c", 1 + below(255));
	return psprintf("%.*s%.*s%s", from, text, below(12), piece,
					text + from + strnlen(text + from, dropped));
}

int
main(void)
{
	int tests = 0;

	for (const FuzzTarget *target = fuzz_targets; target->name != NULL; target++)
	{
		TextVector seeds = read_seeds(target->name);
		int accepted = 0;

		vector_foreach (seed, seeds)
			printf("%s %d - %s: seed %d is accepted\n",
				   fuzz_one(target, *seed, strlen(*seed)) ? "ok" : "not ok", ++tests, target->name,
				   (int) (seed - seeds.items) + 1);
		pg_prng_seed(&generator, 1);
		for (int i = 0; i < MUTANTS; i++)
		{
			const char *text = seeds.items[below(seeds.count)];

			for (int changes = 1 + below(2); changes > 0; changes--)
				text = mutate(text, &seeds);
			accepted += fuzz_one(target, text, strlen(text));
		}
		printf("%s %d - %s: %d of %d mutants are accepted, and the rest refused\n",
			   accepted > MUTANTS / 100 && accepted < MUTANTS ? "ok" : "not ok", ++tests,
			   target->name, accepted, MUTANTS);
	}
	printf("1..%d\n", tests);
	return 0;
}
