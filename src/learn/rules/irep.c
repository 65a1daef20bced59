/*
 * irep.c
 *	  Incremental reduced error pruning, of rules and of single conditions.
 */
#include "learn/rules/methods.h"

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
