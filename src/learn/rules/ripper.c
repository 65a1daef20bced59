/*
 * ripper.c
 *	  Cohen's RIPPER.
 *
 * It is I-REP with three changes.  A rule is pruned for its precision.  Rules
 * are added until the description of theory and errors has become much longer
 * than the shortest so far, and those that lengthen it are then deleted.  Each
 * optimisation pass gives every rule two rivals, one grown afresh and one grown
 * from it, and keeps whichever makes the shortest description.
 */
#include "learn/rules/methods.h"

/* By so many bits may the description exceed the shortest so far. */
#define SURPLUS_BITS 64

/* Rules, with what each covers of all the concept's examples. */
typedef struct RuleSet
{
	Rules rules;
	Word **covers;
} RuleSet;

static Rule
best_prefix(const Concept *concept, Rule rule, const Word *pruning,
			double (*value_of)(Counts, Counts))
{
	Word **covers =
		prefix_covers(concept->problem, rule, example_set(pruning, concept->problem->size));
	Counts total = concept_count(concept, pruning);
	double best = -INFINITY;
	int count = 0;

	for (int i = 0; i < rule.count; i++)
	{
		double value = value_of(concept_count(concept, covers[i]), total);

		if (value > best)
		{
			best = value;
			count = i + 1;
		}
	}

	/* With no positive example to prune on, any generalization would be a guess. */
	return total.p > 0 ? rule_prefix(rule, count) : rule;
}

Rule
find_ripper_rule(Covering *covering, Word *remaining)
{
	Induction *induction = (Induction *) covering;
	Division division = divide_examples(induction, remaining, induction->options->growing_fraction);

	return best_prefix(&covering->concept, grow_rule(induction, (Rule){0}, division.growing),
					   division.pruning, rule_precision);
}

static bool
is_overgrown(Covering *covering, Rule rule, Counts covered, Counts remaining)
{
	Induction *induction = (Induction *) covering;
	Counts total = induction->total;
	Counts by_all = {total.p - remaining.p + covered.p, total.n - remaining.n + covered.n};

	induction->rules_length += rule_description_length(rule);

	double length = induction->rules_length + errors_description_length(by_all, total);

	induction->least_length = fmin(induction->least_length, length);
	return length > induction->least_length + SURPLUS_BITS || covered.n >= covered.p;
}

static double
errors_length(const Induction *induction, const Word *cover)
{
	return errors_description_length(concept_count(&induction->covering.concept, cover),
									 induction->total);
}

/*
 * The description length that remains when, from the last rule to the first,
 * each is deleted that lengthens it.  kept says which stay.
 */
static double
compressed_length(const Induction *induction, RuleSet set, bool *kept)
{
	int size = induction->covering.concept.problem->size;
	Arena scratch = arena_create("ilp compression");
	Arena caller = arena_enter(scratch);
	Word **before = new_array(Word *, set.rules.count + 1);
	Word *after = before[0] = bits_empty(size);
	double rules_length = 0;

	for (int i = 0; i < set.rules.count; i++)
		before[i + 1] = bits_or(before[i], set.covers[i], size);

	double length = errors_length(induction, before[set.rules.count]);

	for (int i = set.rules.count - 1; i >= 0; i--)
	{
		double own = rule_description_length(set.rules.items[i]);
		double without = errors_length(induction, bits_or(before[i], after, size));

		ilp_poll();
		kept[i] = length + own < without;
		if (kept[i])
		{
			after = bits_or(after, set.covers[i], size);
			rules_length += own;
		}
		else
			length = without;
	}
	arena_enter(caller);
	arena_destroy(scratch);
	return rules_length + length;
}

/* Adds rules for the positive examples that are left, then deletes those that do not pay. */
static RuleSet
complete(Induction *induction, RuleSet set, ExampleSet examples)
{
	const Problem *problem = induction->covering.concept.problem;
	const Word *covered = covers_union(problem, set.covers, set.rules.count);
	int count = 0;

	induction->rules_length = 0;
	vector_foreach (rule, set.rules)
		induction->rules_length += rule_description_length(*rule);
	induction->least_length = induction->rules_length + errors_length(induction, covered);
	cover_concept(&induction->covering, bits_minus(examples.bits, covered, problem->size),
				  &set.rules);
	set.covers = rules_cover(problem, set.rules, examples);

	bool *kept = new_array(bool, set.rules.count);

	compressed_length(induction, set, kept);
	for (int i = 0; i < set.rules.count; i++)
		if (kept[i])
		{
			set.rules.items[count] = set.rules.items[i];
			set.covers[count++] = set.covers[i];
		}
	set.rules.count = count;
	return set;
}

/* The best of a rule, its revision and its replacement; the set is left as it was. */
static Rule
best_variant(Induction *induction, RuleSet set, int index, ExampleSet examples)
{
	const Concept *concept = &induction->covering.concept;
	const Problem *problem = concept->problem;
	const Word *reaching =
		bits_minus(examples.bits, covers_union(problem, set.covers, index), problem->size);
	Division division = divide_examples(induction, reaching, induction->options->growing_fraction);

	/* Where a later rule fires, this one makes no difference to the theory's errors. */
	const Word *pruning = bits_minus(
		division.pruning,
		covers_union(problem, set.covers + index + 1, set.rules.count - index - 1), problem->size);
	bool *kept = new_array(bool, set.rules.count);
	double least = compressed_length(induction, set, kept);
	Rule best = set.rules.items[index];
	const Rule origins[] = {best, {0}};

	set.rules.items = copy_array(Rule, set.rules.items, set.rules.count);
	set.covers = copy_array(Word *, set.covers, set.rules.count);
	for (size_t i = 0; i < lengthof(origins); i++)
	{
		Rule rival = best_prefix(concept, grow_rule(induction, origins[i], division.growing),
								 pruning, rule_accuracy);

		if (rival.count == 0)
			continue;
		set.rules.items[index] = rival;
		set.covers[index] = rule_cover(problem, rival, examples);

		double length = compressed_length(induction, set, kept);
		const Word *decided = bits_and(set.covers[index], reaching, problem->size);

		if (length < least &&
			covering_accepts(&induction->covering, concept_count(concept, decided)))
		{
			least = length;
			best = rival;
		}
	}
	return best;
}

static void
optimize(Induction *induction, RuleSet set, ExampleSet examples)
{
	Problem *problem = induction->covering.concept.problem;
	Arena scratch = arena_create("ilp variants");

	for (int i = 0; i < set.rules.count && !problem_out_of_time(problem); i++)
	{
		Arena caller = arena_enter(scratch);
		Rule best = best_variant(induction, set, i, examples);

		arena_enter(caller);
		set.rules.items[i] = rule_copy(best);
		set.covers[i] = rule_cover(problem, best, examples);
		arena_reset(scratch);
	}
	arena_destroy(scratch);
}

/* Pruning takes only final conditions, and so leaves those that a later one has made idle. */
static Rule
without_idle_conditions(const Induction *induction, Rule rule, ExampleSet examples)
{
	const Concept *concept = &induction->covering.concept;

	for (int idle = 1; idle > 0 && !problem_out_of_time(concept->problem);)
	{
		Rules simpler = rule_simplifications(induction, rule);
		Word **covers = rules_cover(concept->problem, simpler, examples);
		int errors = concept_count(concept, covers[0]).n;

		for (idle = simpler.count - 1; concept_count(concept, covers[idle]).n > errors;)
			idle--;
		rule = simpler.items[idle];
	}
	return rule;
}

Rules
learn_ripper(Induction *induction)
{
	Problem *problem = induction->covering.concept.problem;
	ExampleSet examples = example_set(induction->covering.concept.examples, problem->size);

	induction->covering.stops = is_overgrown;

	RuleSet set = complete(induction, (RuleSet){0}, examples);

	for (int pass = 0; pass < induction->options->optimizations && !problem_out_of_time(problem);
		 pass++)
	{
		optimize(induction, set, examples);
		set = complete(induction, set, examples);
	}
	vector_foreach (rule, set.rules)
		*rule = without_idle_conditions(induction, *rule, examples);
	return set.rules;
}
