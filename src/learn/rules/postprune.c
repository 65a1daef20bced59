/*
 * postprune.c
 *	  REP, GROW and TDP: learning a theory from a growing set, and then
 *	  simplifying it for accuracy on a pruning set.
 *
 * Both ways of pruning consider only prefixes of the rules.  These run once, as
 * a pack, and everything after that is arithmetic on their covers.
 */
#include "learn/rules/methods.h"

typedef Rules (*Pruner)(const Concept *concept, Rules rules, Division division);

/* How many more positive than negative examples the two sets have in common. */
static int
balance(const Concept *concept, const Word *a, const Word *b)
{
	int balance = 0;

	vector_foreach (segment, concept->problem->segments)
		balance += (segment->label == concept->label ? 1 : -1) *
				   bits_count_range(a, b, segment->from, segment->to);
	return balance;
}

/* By rule and then by its number of conditions less one. */
static Word ***
covers_of_prefixes(const Problem *problem, Rules rules, const Word *set)
{
	ExampleSet examples = example_set(set, problem->size);
	Word ***covers = new_array(Word **, rules.count);

	for (int i = 0; i < rules.count; i++)
		covers[i] = prefix_covers(problem, rules.items[i], examples);
	return covers;
}

/* Finds the examples that no rule covers, and those that just one does. */
static void
find_scarce(const Problem *problem, Rules rules, Word ***covers, Word *by_none, Word *by_one)
{
	int words = bits_words(problem->size);

	memset(by_none, 0xFF, sizeof(Word) * words);
	memset(by_one, 0, sizeof(Word) * words);
	for (int i = 0; i < rules.count; i++)
	{
		const Word *cover = covers[i][rules.items[i].count - 1];

		for (int w = 0; w < words; w++)
		{
			by_one[w] = (by_one[w] & ~cover[w]) | (by_none[w] & cover[w]);
			by_none[w] &= ~cover[w];
		}
	}
}

/*
 * Reduced error pruning: cuts one rule's final conditions, or deletes one rule,
 * whichever gains most, until everything would lose.
 */
static Rules
prune_by_rep(const Concept *concept, Rules rules, Division division)
{
	Problem *problem = concept->problem;
	Word ***covers = covers_of_prefixes(problem, rules, division.pruning);
	Word *by_none = bits_empty(problem->size);
	Word *by_one = bits_empty(problem->size);

	while (!problem_out_of_time(problem))
	{
		int most = 0;
		int best = -1;
		int best_count = 0;

		ilp_poll();
		find_scarce(problem, rules, covers, by_none, by_one);

		/* Of equal changes the last wins, since later rules rest on fewer examples. */
		for (int i = 0; i < rules.count; i++)
			for (int count = rules.items[i].count - 1; count >= 0; count--)
			{
				int gain = count > 0
							   ? balance(concept, covers[i][count - 1], by_none)
							   : -balance(concept, covers[i][rules.items[i].count - 1], by_one);

				if (gain >= most)
				{
					most = gain;
					best = i;
					best_count = count;
				}
			}
		if (best < 0)
			break;
		rules.items[best].count = best_count;
		if (best_count > 0)
			continue;
		rules.count--;
		memmove(&rules.items[best], &rules.items[best + 1], sizeof(Rule) * (rules.count - best));
		memmove(&covers[best], &covers[best + 1], sizeof(Word **) * (rules.count - best));
	}
	return rules;
}

/* The rules, each with the prefixes that repeatedly lose least on the growing set. */
static Rules
with_generalizations(const Concept *concept, Rules rules, const Word *growing)
{
	Word ***covers = covers_of_prefixes(concept->problem, rules, growing);
	Rules all = {0};

	for (int i = 0; i < rules.count; i++)
		for (int count = rules.items[i].count; count > 0;)
		{
			int most = PG_INT32_MIN;
			int longer = count;

			vector_push(all, rule_prefix(rules.items[i], count));
			count = 0;
			for (int shorter = 1; shorter < longer; shorter++)
			{
				int worth = balance(concept, covers[i][shorter - 1], growing);

				if (worth >= most)
				{
					most = worth;
					count = shorter;
				}
			}
		}
	return all;
}

/*
 * Cohen's GROW: starts from no rules, and adds the generalization that gains
 * most while any does.
 */
static Rules
prune_by_grow(const Concept *concept, Rules rules, Division division)
{
	Problem *problem = concept->problem;
	Rules offered = with_generalizations(concept, rules, division.growing);
	Word **covers = rules_cover(problem, offered, example_set(division.pruning, problem->size));
	const Word *uncovered = division.pruning;
	Rules chosen = {0};

	/* Once the time is up, the first rule is still worth choosing. */
	do
	{
		int most = 0;
		int best = -1;

		ilp_poll();
		for (int i = 0; i < offered.count; i++)
		{
			int gain = balance(concept, covers[i], uncovered);

			if (gain > most ||
				(gain == most && best >= 0 && offered.items[i].count < offered.items[best].count))
			{
				most = gain;
				best = i;
			}
		}
		if (best < 0)
			break;
		vector_push(chosen, offered.items[best]);
		uncovered = bits_minus(uncovered, covers[best], problem->size);
	} while (!problem_out_of_time(problem));
	return chosen;
}

typedef struct LastPhase
{
	const char *name;
	Pruner prune;
} LastPhase;

static const LastPhase last_phases[] = {
	{"rep", prune_by_rep},
	{"grow", prune_by_grow},
};

const Choices last_phase_choices = CHOICES(last_phases);

static Division
divide_all(Induction *induction)
{
	return divide_examples(induction, induction->covering.concept.examples,
						   induction->options->growing_fraction);
}

static Rules
overfit_and_prune(Induction *induction, Pruner prune)
{
	Division division = divide_all(induction);

	return prune(&induction->covering.concept, cover_examples(induction, division.growing),
				 division);
}

Rules
learn_rep(Induction *induction)
{
	return overfit_and_prune(induction, prune_by_rep);
}

Rules
learn_grow(Induction *induction)
{
	return overfit_and_prune(induction, prune_by_grow);
}

static Counts
theory_counts(const Concept *concept, Rules rules, ExampleSet examples)
{
	Word **covers = rules_cover(concept->problem, rules, examples);

	return concept_count(concept, covers_union(concept->problem, covers, rules.count));
}

/*
 * FOSSIL's theory at the present cutoff.  While it leaves half of the positive
 * examples, the cutoff falls to what the next rule needs.
 */
static Rules
useful_theory(Induction *induction, const Word *growing)
{
	const Concept *concept = &induction->covering.concept;
	Word *remaining = bits_copy(growing, concept->problem->size);
	Rules rules = {0};

	induction->highest_cut = 0;
	for (;;)
	{
		double earlier_cut = induction->highest_cut;

		induction->last_cut = 0;
		cover_concept(&induction->covering, remaining, &rules);
		if (induction->last_cut == 0 ||
			concept_count(concept, remaining).p * 2LL < concept_count(concept, growing).p)
			return rules;
		induction->cutoff = induction->last_cut;
		induction->highest_cut = earlier_cut;
	}
}

/*
 * Top-down pruning starts from the most specific of FOSSIL's theories that is
 * still nearly the best.
 */
Rules
learn_tdp(Induction *induction)
{
	const Concept *concept = &induction->covering.concept;
	const LastPhase *last_phase = choices_find(&last_phase_choices, induction->options->last_phase);
	Division division = divide_all(induction);
	ExampleSet pruning = example_set(division.pruning, concept->problem->size);
	Counts total = concept_count(concept, pruning.bits);
	Arena arenas[] = {arena_create("ilp theory"), arena_create("ilp theory")};
	Arena caller = arena_current();
	Rules start = {0};
	double best = 0;

	induction->cutoff = 1;
	for (int turn = 0; induction->cutoff > 0 && !concept->problem->out_of_time; turn = !turn)
	{
		/* The other arena holds the theory before this one. */
		arena_reset(arenas[turn]);
		arena_enter(arenas[turn]);

		Rules rules = useful_theory(induction, division.growing);
		double accuracy = rule_accuracy(theory_counts(concept, rules, pruning), total);

		if (accuracy < best - sqrt(best * (1 - best) / Max(pruning.count, 1)))
			break;
		start = rules;
		best = fmax(best, accuracy);
		induction->cutoff = induction->highest_cut;
	}
	arena_enter(caller);
	return last_phase->prune(concept, start, division);
}
