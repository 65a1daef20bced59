/*
 * induction.c
 *	  The steps that the methods share.
 */
#include "learn/rules/methods.h"

Division
divide_examples(Induction *induction, const Word *examples, double growing_fraction)
{
	const Concept *concept = &induction->covering.concept;
	const Problem *problem = concept->problem;
	Counts counts = concept_count(concept, examples);
	int left[] = {counts.n, counts.p};
	int wanted[] = {(int) ceil(counts.n * growing_fraction - 0.5),
					(int) ceil(counts.p * growing_fraction - 0.5)};
	Word *growing = bits_empty(problem->size);

	/* Selection sampling, which draws exactly as many as are wanted. */
	for (int position = 0; position < problem->size; position++)
	{
		int example = problem->example_at[position];
		int side = bits_test(concept->positives, example);

		if (bits_test(examples, example) &&
			pg_prng_double(&induction->random) * left[side]-- < wanted[side])
		{
			bits_set(growing, example);
			wanted[side]--;
		}
	}
	return (Division){growing, bits_minus(examples, growing, problem->size)};
}

Rule
grow_rule(Induction *induction, Rule rule, const Word *examples)
{
	const Concept *concept = &induction->covering.concept;
	const Word *cover = examples;
	Specialization longer;

	if (rule.count == 0)
		rule = rule_grower_start(induction->grower);
	if (rule.count > 0)
		cover = rule_cover(concept->problem, rule, example_set(examples, concept->problem->size));
	while (rule_specialize(induction->grower, concept, induction->guide, rule, cover, &longer) &&
		   (induction->criterion == NULL || !induction->criterion(induction, &longer)))
	{
		rule = longer.rule;
		cover = longer.cover;
	}
	return rule;
}

Rules
cover_examples(Induction *induction, const Word *examples)
{
	Rules rules = {0};

	cover_concept(&induction->covering,
				  bits_copy(examples, induction->covering.concept.problem->size), &rules);
	return rules;
}

Rule
find_grown_rule(Covering *covering, Word *remaining)
{
	return grow_rule((Induction *) covering, (Rule){0}, remaining);
}

Rules
learn_by_covering(Induction *induction)
{
	return cover_examples(induction, induction->covering.concept.examples);
}

Word **
prefix_covers(const Problem *problem, Rule rule, ExampleSet examples)
{
	Rules prefixes = {0};

	while (prefixes.count < rule.count)
		vector_push(prefixes, rule_prefix(rule, prefixes.count + 1));
	return rules_cover(problem, prefixes, examples);
}

/* Does a later condition use a variable that this one introduces? */
static bool
is_needed(Rule rule, int index, int head_size)
{
	int first = conjunction_variables(rule_body(rule_prefix(rule, index)), head_size);
	int end = conjunction_variables(rule.conditions[index].literals, first);

	if (first == end)
		return false;

	Conjunction later = rule_body((Rule){rule.conditions + index + 1, rule.count - index - 1});
	int *uses = new_array0(int, conjunction_variables(later, end));

	conjunction_count_uses(later, uses);
	for (int v = first; v < end; v++)
		if (uses[v] > 0)
			return true;
	return false;
}

Rules
rule_simplifications(const Induction *induction, Rule rule)
{
	int head_size = induction->covering.concept.problem->bias->head_types.count;
	int root = rule_grower_start(induction->grower).count;
	Rules simpler = {0};

	vector_push(simpler, rule);
	for (int i = root; i < rule.count - 1; i++)
		if (!is_needed(rule, i, head_size))
		{
			Condition *conditions = copy_array(Condition, rule.conditions, rule.count);

			memmove(&conditions[i], &conditions[i + 1], sizeof(Condition) * (rule.count - i - 1));
			vector_push(simpler, (Rule){conditions, rule.count - 1});
		}
	for (int count = rule.count - 1; count > 0; count--)
		vector_push(simpler, rule_prefix(rule, count));
	return simpler;
}
