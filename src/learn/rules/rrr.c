/*
 * rrr.c
 *	  Rapid random restarts, after Železný, Srinivasan and Page.
 *
 * A radial search starts from a random clause, and goes on from the best that it
 * has not yet left, both by adding a literal and by removing one.  If it has found
 * nothing acceptable when its share of the nodes is spent, another begins.
 */
#include "learn/rules/search.h"

typedef struct Station
{
	Subclause clause;
	Verdict verdict;
} Station;

typedef struct Radial
{
	ClauseSearch *search;
	Interner *tried; /* clauses, with their literals sorted */
	IntVector key;
	Vector(Station) open;
} Radial;

static Subclause
copy_clause(const ClauseSearch *search, Subclause clause)
{
	Subclause copy = search_start(search);

	memcpy(copy.items, clause.items, sizeof(int) * clause.count);
	copy.count = clause.count;
	return copy;
}

static IntVector
possible_additions(const ClauseSearch *search, Subclause clause)
{
	bool *bound = search_bound_variables(search, clause);
	IntVector additions = {0};

	for (int i = search->bottom->fixed; i < search->bottom->literals.count; i++)
		if (search_can_add(search, clause, bound, i) && !ints_contain(&clause, i))
			vector_push(additions, i);
	pfree(bound);
	return additions;
}

static Subclause
random_clause(const ClauseSearch *search, pg_prng_state *random)
{
	Subclause clause = search_start(search);
	int length =
		(int) pg_prng_uint64_range(random, Min(clause.count + 1, search->longest), search->longest);

	while (clause.count < length)
	{
		IntVector additions = possible_additions(search, clause);

		if (additions.count == 0)
			break;
		vector_push(clause, additions.items[pg_prng_uint64_range(random, 0, additions.count - 1)]);
	}
	return clause;
}

static bool
is_untried(Radial *radial, Subclause clause)
{
	vector_reserve(radial->key, clause.count + 1);

	int *sorted = radial->key.items;

	for (int i = 0; i < clause.count; i++)
	{
		int at = i;

		for (; at > 0 && sorted[at - 1] > clause.items[i]; at--)
			sorted[at] = sorted[at - 1];
		sorted[at] = clause.items[i];
	}
	return intern_is_new(radial->tried, sorted, sizeof(int) * clause.count);
}

static Word *
cover_of(const ClauseSearch *search, Subclause clause)
{
	return lattice_cover(search->lattice, clause, 0, search->problem->all.bits);
}

static void
visit(Radial *radial, Subclause clause)
{
	if (radial->search->budget <= 0 || !is_untried(radial, clause))
		return;

	Word *cover = cover_of(radial->search, clause);

	vector_push(radial->open, (Station){clause, search_try(radial->search, clause, cover)});
	pfree(cover);
}

/* Visits the clause without one of its literals, unless a later one needs that. */
static void
generalize(Radial *radial, Subclause clause, int place)
{
	Subclause shorter = copy_clause(radial->search, (Subclause){clause.items, place});

	for (int i = place + 1; i < clause.count; i++)
	{
		bool *bound = search_bound_variables(radial->search, shorter);
		bool possible = search_can_add(radial->search, shorter, bound, clause.items[i]);

		pfree(bound);
		if (!possible)
			return;
		vector_push(shorter, clause.items[i]);
	}
	visit(radial, shorter);
}

static void
specialize(Radial *radial, Subclause clause)
{
	ClauseSearch *search = radial->search;
	IntVector possible = possible_additions(search, clause);
	Subclause longer = {clause.items, clause.count + 1};
	IntVector additions = {0};

	for (int i = 0; i < possible.count && additions.count < search->budget; i++)
	{
		vector_last(longer) = possible.items[i];
		if (is_untried(radial, longer))
			vector_push(additions, possible.items[i]);
	}

	Word *cover = cover_of(search, clause);
	const Verdict *verdicts = search_try_refinements(search, clause, cover, &additions);

	for (int i = 0; i < additions.count; i++)
	{
		vector_last(longer) = additions.items[i];
		if (verdicts[i].score > -INFINITY)
			vector_push(radial->open, (Station){copy_clause(search, longer), verdicts[i]});
	}
	pfree(cover);
}

/* Of equal clauses, the one that was tried first. */
static Station
take_best(Radial *radial)
{
	Station *best = radial->open.items;

	vector_foreach (station, radial->open)
		best = station->verdict.score > best->verdict.score ? station : best;

	Station taken = *best;

	memmove(best, best + 1, sizeof(Station) * (&vector_last(radial->open) - best));
	radial->open.count--;
	return taken;
}

/* Returns whether the budget ran out; if not, every clause with any hope has been tried. */
static bool
search_radially(ClauseSearch *search, Subclause start)
{
	Radial radial = {search, interner_create()};

	visit(&radial, start);
	while (radial.open.count > 0 && search->budget > 0 && !problem_out_of_time(search->problem))
	{
		Station station = take_best(&radial);

		ilp_poll();
		for (int place = search->bottom->fixed; place < station.clause.count; place++)
			generalize(&radial, station.clause, place);
		if (search_has_hope(search, station.verdict.positives, station.clause.count + 1))
			specialize(&radial, station.clause);
	}
	return search->budget <= 0;
}

/* Each restart has a generator of its own, so that it does not depend on those before. */
static bool
search_with_restarts(ClauseSearch *search)
{
	const Options *options = search->problem->options;
	int restarts = Min(options->restarts, options->nodes);
	uint64 seed = pg_prng_uint64(&search->induction->random);
	bool goes_on = true;
	Arena scratch = arena_create("ilp restart");
	Arena caller = arena_enter(scratch);

	for (int i = 0;
		 i < restarts && search->best.count == 0 && !problem_out_of_time(search->problem); i++)
	{
		pg_prng_state random;

		pg_prng_seed(&random, seed + i);
		search->budget = options->nodes / restarts;
		goes_on =
			search_radially(search, random_clause(search, &random)) && search->best.count == 0;
		arena_reset(scratch);
	}
	arena_enter(caller);
	arena_destroy(scratch);
	return goes_on;
}

Rule
find_rrr_rule(Covering *covering, Word *remaining)
{
	return search_from_seeds((Induction *) covering, remaining, search_with_restarts);
}
