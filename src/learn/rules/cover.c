/*
 * cover.c
 *	  The separate-and-conquer loop, and the theory that its rules make.
 */
#include "learn/rules/cover.h"

Conjunction
rule_body(Rule rule)
{
	LiteralVector body = {0};

	for (int i = 0; i < rule.count; i++)
		literal_foreach (literal, rule.conditions[i].literals)
			vector_push(body, *literal);
	return conjunction_of(body);
}

Rule
rule_copy(Rule rule)
{
	Condition *conditions = copy_array(Condition, rule.conditions, rule.count);

	for (int i = 0; i < rule.count; i++)
		conditions[i].literals = conjunction_substitute(conditions[i].literals, NULL);
	return (Rule){conditions, rule.count};
}

Rule
rule_append(Rule rule, Condition condition)
{
	Condition *conditions = new_array(Condition, rule.count + 1);

	for (int i = 0; i < rule.count; i++)
		conditions[i] = rule.conditions[i];
	conditions[rule.count] = condition;
	return (Rule){conditions, rule.count + 1};
}

Word **
rules_cover(const Problem *problem, Rules rules, ExampleSet examples)
{
	Stick *stick = stick_create(problem->engine, (Conjunction){0});
	Word **covers = new_array(Word *, rules.count);
	Pack pack = {0};

	vector_foreach (rule, rules)
		vector_push(pack, pack_compile(stick, rule_body(*rule)));

	const Answer *answers = pack_run(problem->engine, pack, examples);

	for (int i = 0; i < rules.count; i++)
		covers[i] = bits_and(answers[i].bits, examples.bits, problem->size);
	return covers;
}

Word *
rule_cover(const Problem *problem, Rule rule, ExampleSet examples)
{
	return rules_cover(problem, (Rules){&rule, 1, 1}, examples)[0];
}

Word *
covers_union(const Problem *problem, Word *const *covers, int count)
{
	Word *all = bits_empty(problem->size);

	for (int i = 0; i < count; i++)
		bits_add(all, covers[i], problem->size);
	return all;
}

Concept
concept_create(Problem *problem, int label, const Word *examples)
{
	Word *positives = bits_empty(problem->size);

	vector_foreach (segment, problem->segments)
		for (int i = segment->from; segment->label == label && i < segment->to; i++)
			bits_set(positives, i);
	return (Concept){problem, label, positives, examples};
}

Counts
concept_count(const Concept *concept, const Word *set)
{
	int p = bits_count_both(set, concept->positives, concept->problem->size);

	return (Counts){p, bits_count(set, concept->problem->size) - p};
}

/* Takes what a rule covers out of remaining, and returns it. */
static Word *
separate(const Problem *problem, Rule rule, Word *remaining)
{
	ExampleSet examples = example_set(remaining, problem->size);
	Word *cover = rule_cover(problem, rule, examples);

	bits_remove(remaining, cover, problem->size);
	pfree((void *) examples.members);
	return cover;
}

bool
covering_accepts(const Covering *covering, Counts covered)
{
	const Options *options = covering->concept.problem->options;

	return covered.p >= options->min_positives &&
		   (double) covered.p / (covered.p + covered.n) >= options->min_accuracy &&
		   (covered.p > covered.n || !covering->needs_majority);
}

void
cover_concept(Covering *covering, Word *remaining, Rules *rules)
{
	const Concept *concept = &covering->concept;
	Problem *problem = concept->problem;
	Arena scratch = arena_create("ilp rule");
	Arena caller = arena_enter(scratch);

	while (concept_count(concept, remaining).p > 0 && !problem_out_of_time(problem))
	{
		ilp_poll();
		arena_reset(scratch);

		Rule rule = covering->find(covering, remaining);

		if (rule.count == 0)
			break;

		Word *cover = rule_cover(problem, rule, example_set(remaining, problem->size));
		Counts covered = concept_count(concept, cover);

		if (covered.p == 0 ||
			(covering->stops != NULL &&
			 covering->stops(covering, rule, covered, concept_count(concept, remaining))))
			break;
		for (int i = 0; i < bits_words(problem->size); i++)
			remaining[i] &=
				~(covering->keeps_negatives ? cover[i] & concept->positives[i] : cover[i]);
		if (covering_accepts(covering, covered))
		{
			arena_enter(caller);
			vector_push(*rules, rule_copy(rule));
			arena_enter(scratch);
		}
	}
	arena_enter(caller);
	arena_destroy(scratch);
}

static TreeNode *
leaf_of_set(const Problem *problem, const Word *set, const double *prior)
{
	int classes = outcome_classes(&problem->outcome);
	int *counts = new_array(int, classes);
	double *weights = new_array(double, classes);

	problem_count_classes(problem, set, set, counts);
	for (int c = 0; c < classes; c++)
		weights[c] = counts[c];

	TreeNode *leaf = leaf_of_counts(weights, classes, prior);

	for (int c = 0; c < classes; c++)
		if (counts[c] > 0)
			leaf->impurity -= counts[c] * log2(weights[c] / leaf->examples);
	pfree(counts);
	pfree(weights);
	return leaf;
}

Theory *
theory_from_rules(const Problem *problem, const Word *examples, Rules rules)
{
	const double *prior = leaf_of_set(problem, examples, NULL)->output;
	TreeNode **nodes = new_array(TreeNode *, rules.count);
	TreeNode *rest = leaf_of_set(problem, examples, prior);
	Word *remaining = bits_copy(examples, problem->size);
	Arena scratch = arena_create("ilp rule");
	int count = 0;

	vector_foreach (rule, rules)
	{
		Arena caller = arena_enter(scratch);
		const Word *cover = separate(problem, *rule, remaining);
		Conjunction body = rule_body(*rule);

		arena_enter(caller);
		if (bits_next(cover, problem->size, 0) >= 0)
		{
			TreeNode *node = nodes[count++] = rest;

			rest = leaf_of_set(problem, remaining, prior);
			node->test = conjunction_substitute(body, NULL);
			node->yes = leaf_of_set(problem, cover, prior);
			node->gain = fmax(node->impurity - node->yes->impurity - rest->impurity, 0);
		}
		arena_reset(scratch);
	}
	arena_destroy(scratch);
	pfree(remaining);
	return theory_of_rules(&problem->outcome, nodes, count, rest);
}

/* The classes that may get rules, in their order. */
static IntVector
classes_to_describe(const Problem *problem, const Word *examples)
{
	int classes = outcome_classes(&problem->outcome);
	bool positive_first = classes == 2 || problem->options->positive_class != NULL;
	int *counts = new_array(int, classes);
	SortItem *order = new_array(SortItem, classes);
	IntVector labels = {0};

	problem_count_classes(problem, examples, examples, counts);
	for (int c = 0; c < classes; c++)
		order[c] = (SortItem){positive_first && c == problem->outcome.positive ? -1 : counts[c], c};
	sort_items(order, classes);
	for (int i = 0; i < (classes > 2 ? classes : classes - 1); i++)
		vector_push(labels, order[i].payload);
	return labels;
}

Theory *
theory_by_classes(Problem *problem, const Word *examples, ConceptLearner learn, void *context)
{
	Arena scratch = arena_create("ilp rules");
	Arena caller = arena_enter(scratch);
	Arena one_class = arena_create("ilp concept");
	IntVector labels = classes_to_describe(problem, examples);
	Word *remaining = bits_copy(examples, problem->size);
	Rules all = {0};

	vector_foreach (label, labels)
	{
		arena_enter(one_class);

		Concept concept = concept_create(problem, *label, remaining);
		Counts counts = concept_count(&concept, remaining);
		bool is_default = labels.count > 1 && label == &vector_last(labels) && counts.p > counts.n;
		Rules rules =
			counts.p > 0 && counts.n > 0 && !is_default ? learn(&concept, context) : (Rules){0};

		for (int i = 0; label != &vector_last(labels) && i < rules.count; i++)
			pfree(separate(problem, rules.items[i], remaining));
		arena_enter(scratch);
		vector_foreach (rule, rules)
			vector_push(all, rule_copy(*rule));
		arena_reset(one_class);
	}
	arena_enter(caller);

	Theory *theory = theory_from_rules(problem, examples, all);

	arena_destroy(scratch);
	return theory;
}
