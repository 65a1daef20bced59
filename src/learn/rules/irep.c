/*
 * irep.c
 *	  Incremental reduced error pruning, of rules and of single conditions.
 */
#include "learn/rules/rules.h"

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

/* Simplifies a rule for as long as its accuracy does not fall, and gives that accuracy. */
static Rule
prune_rule(const Induction *induction, Rule rule, ExampleSet pruning, double *accuracy)
{
	const Concept *concept = &induction->covering.concept;
	Counts total = concept_count(concept, pruning.bits);

	for (;;)
	{
		Rules simpler = rule_simplifications(induction, rule);
		Word **covers = rules_cover(concept->problem, simpler, pruning);
		int best = 0;

		*accuracy = 0;
		for (int i = 0; i < simpler.count; i++)
		{
			double value = rule_accuracy(concept_count(concept, covers[i]), total);

			if (value >= *accuracy)
			{
				*accuracy = value;
				best = i;
			}
			pfree(covers[i]);
		}
		rule = simpler.items[best];
		if (best == 0 || problem_out_of_time(concept->problem))
			return rule;
	}
}

Rule
find_irep_rule(Covering *covering, Word *remaining)
{
	Induction *induction = (Induction *) covering;
	const Concept *concept = &covering->concept;
	Division division = divide_examples(induction, remaining, induction->options->growing_fraction);
	Rule rule = grow_rule(induction, (Rule){0}, division.growing);
	double accuracy;

	if (rule.count == 0)
		return rule;
	rule = prune_rule(induction, rule, example_set(division.pruning, concept->problem->size),
					  &accuracy);

	/* It must beat the rule that covers nothing. */
	return accuracy > rule_accuracy((Counts){0}, concept_count(concept, division.pruning))
			   ? rule
			   : (Rule){0};
}

/*
 * Each half of a rule's cover proposes a condition.  The one that is more
 * accurate on the whole is added, if it makes the rule more accurate.
 */
Rule
find_i2rep_rule(Covering *covering, Word *remaining)
{
	Induction *induction = (Induction *) covering;
	const Concept *concept = &covering->concept;
	const Problem *problem = concept->problem;
	Counts total = concept_count(concept, remaining);
	Rule rule = rule_grower_start(induction->grower);
	Word *cover = rule_cover(problem, rule, example_set(remaining, problem->size));

	for (int before = -1; rule.count > before;)
	{
		ExampleSet examples = example_set(cover, problem->size);
		Division halves = divide_examples(induction, cover, 0.5);
		Rule shorter = rule;
		Specialization longer;

		before = rule.count;
		for (int half = 0; half < 2; half++)
		{
			if (!rule_specialize(induction->grower, concept, induction->guide, shorter,
								 half == 0 ? halves.growing : halves.pruning, &longer))
				continue;

			Word *narrower = rule_cover(problem, longer.rule, examples);

			if (rule_accuracy(concept_count(concept, narrower), total) >
				rule_accuracy(concept_count(concept, cover), total))
			{
				rule = longer.rule;
				cover = narrower;
			}
		}
		pfree((void *) examples.members);
	}
	return rule_accuracy(concept_count(concept, cover), total) > rule_accuracy((Counts){0}, total)
			   ? rule
			   : (Rule){0};
}
