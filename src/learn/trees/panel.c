/*
 * panel.c
 *	  Choosing the tests that a boosted tree may use.
 */
#include "learn/trees/panel_internal.h"

#include <math.h>

/* There are this many times the square root of the number of tests, or at least so many. */
#define SEATS_FACTOR 1.4
#define FEWEST_SEATS 64

/* The share of the seats that go to the tests with most credit, which fades by a factor a tree. */
#define PROVEN_SHARE 0.3
#define CREDIT_FADING 0.8

/* A node looks at a random part of the seats, no larger than this: trees that differ do better. */
#define LARGEST_VIEW 0.55

/* An exact threshold gains more than a cut between bins. */
#define ALLOWANCE 0.8

Panel *
panel_create(const Problem *problem, CandidateList tests)
{
	const Bias *bias = problem->bias;

	/* A test without gain may be worth a look ahead, and a limit may rule the nominee out. */
	if ((bias->max_lookahead > 0 && (bias->lookaheads.count > 0 || bias->free_lookahead)) ||
		bias->has_limits || tests.count == 0)
		return NULL;

	Arena caller = arena_enter(arena_create("ilp panel"));
	Panel *panel = new_object(Panel);

	*panel = (Panel){problem, arena_current(), tests};
	panel->seats = (int) fmin(tests.count, fmax(FEWEST_SEATS, SEATS_FACTOR * sqrt(tests.count)));
	panel->bins = new_array0(Bins, tests.count);
	panel->credits = new_array(double, tests.count);
	panel->deck = new_array(int, tests.count);
	vector_reserve(panel->seated, panel->seats);
	arena_enter(caller);
	return panel;
}

void
panel_destroy(Panel *panel)
{
	arena_destroy(panel->arena);
}

static void
drop_bins(Panel *panel, int test)
{
	if (panel->bins[test].of_example == NULL)
		return;
	pfree(panel->bins[test].of_example);
	panel->bins[test].of_example = NULL;
	panel->binned--;
}

void
panel_start(Panel *panel, ExampleSet training)
{
	for (int test = 0; test < panel->tests.count; test++)
	{
		if (!panel->bins[test].lasting)
			drop_bins(panel, test);
		panel->credits[test] = 0;
		panel->deck[test] = test;
	}
	panel->training = training;
	panel->dealt = 0;
	panel->auditioned = panel->seats == panel->tests.count;
}

static void
bin_seated(Panel *panel)
{
	const Problem *problem = panel->problem;
	IntVector missing = {0};
	Pack pack = {0};

	if ((size_t) panel->binned * problem->size > ilp_memory_limit() / 8)
		for (int test = 0; test < panel->tests.count; test++)
			if (!ints_contain(&panel->seated, test))
				drop_bins(panel, test);
	vector_foreach (test, panel->seated)
		if (panel->bins[*test].of_example == NULL)
		{
			vector_push(missing, *test);
			vector_push(pack, panel->tests.items[*test].query);
		}
	if (pack.count == 0)
		return;

	const Answer *answers = pack_run(problem->engine, pack, panel->training);
	Arena caller = arena_enter(panel->arena);

	for (int i = 0; i < missing.count; i++, panel->binned++)
	{
		int test = missing.items[i];

		ilp_poll();
		panel->bins[test] = bins_create(panel->tests.items[test].refinement, answers[i],
										panel->training, problem->size);
	}
	arena_enter(caller);
}

/* Credits each test with its gain at the first root, so that no strong one awaits its turn. */
static void
audition(Panel *panel, const Word *sample)
{
	double deadline = panel->problem->deadline;
	double halfway = deadline > 0 ? (ilp_clock() + deadline) / 2 : INFINITY;

	for (int test = 0; test < panel->tests.count && ilp_clock() < halfway;)
	{
		panel->seated.count = 0;
		while (test < panel->tests.count && panel->seated.count < panel->seats)
			vector_push(panel->seated, test++);
		bin_seated(panel);

		Tally *tally = tally_count(panel, sample);

		for (int seat = 0; seat < panel->seated.count; seat++)
			panel->credits[panel->seated.items[seat]] = tally_gain(panel, tally, seat);
		tally_release(panel, tally);
	}
	panel->auditioned = true;
}

/* Adds the tests with the most credit to a set, and returns their number. */
static int
choose_proven(Panel *panel, Word *chosen, bool first_tree)
{
	SortItem *items = new_array(SortItem, panel->tests.count);
	int count = 0;

	for (int test = 0; test < panel->tests.count; test++)
		if (panel->credits[test] > 0)
		{
			items[count++] = (SortItem){key_of_double(-panel->credits[test]), test};

			/* Many tests owe their gain in an audition to one effect, so it counts only once. */
			panel->credits[test] *= first_tree ? 0 : CREDIT_FADING;
		}
	sort_items(items, count);
	count = Min(count, (int) (PROVEN_SHARE * panel->seats));
	for (int i = 0; i < count; i++)
		bits_set(chosen, items[i].payload);
	return count;
}

/* Adds others from a shuffled deck, so that every test gets its turn. */
static void
choose_others(Panel *panel, Word *chosen, int count, pg_prng_state *random)
{
	while (count > 0)
	{
		int next = panel->dealt;
		int drawn = (int) pg_prng_uint64_range(random, next, panel->tests.count - 1);
		int test = panel->deck[drawn];

		panel->deck[drawn] = panel->deck[next];
		panel->deck[next] = test;
		panel->dealt = (next + 1) % panel->tests.count;
		count -= !bits_test(chosen, test);
		bits_set(chosen, test);
	}
}

void
panel_seat(Panel *panel, const Response *response, const Word *sample, Demands demands,
		   pg_prng_state *random)
{
	Arena scratch = arena_create("ilp seating");
	Arena caller = arena_enter(scratch);
	Word *chosen = bits_empty(panel->tests.count);
	bool first_tree = !panel->auditioned;

	panel->demands = demands;
	tally_prepare(panel, response, example_set(sample, panel->problem->size));
	if (first_tree)
		audition(panel, sample);
	choose_others(panel, chosen, panel->seats - choose_proven(panel, chosen, first_tree), random);
	panel->seated.count = 0;
	bits_foreach (test, chosen, panel->tests.count)
		vector_push(panel->seated, test);
	bin_seated(panel);
	arena_enter(caller);
	arena_destroy(scratch);
}

int
panel_nominate(const Panel *panel, const Tally *tally, pg_prng_state *random)
{
	double view =
		fmin(3 * sqrt(panel->tests.count), LARGEST_VIEW * Max(panel->seats, FEWEST_SEATS));
	double best = ALLOWANCE * panel->demands.least_gain;
	int nominee = -1;

	for (int seat = 0; seat < panel->seats; seat++)
	{
		double gain =
			pg_prng_double(random) * panel->seats < view ? tally_gain(panel, tally, seat) : 0;

		if (gain > best)
		{
			best = gain;
			nominee = panel->seated.items[seat];
		}
	}
	return nominee;
}

void
panel_credit(Panel *panel, int test, double gain)
{
	panel->credits[test] += gain;
}
