/*
 * test_rule_measures.c
 *	  The heuristics and stopping criteria of rules, against values worked out from their formulas.
 */
#include "learn/rules/measures.h"
#include "tap.h"

/* A rule covers 30 of 50 positive examples, and 10 of 150 negative ones. */
static const Counts covered = {30, 10};
static const Counts total = {50, 150};

/* Its conditions were chosen from 64, 32 and 16 tests. */
static const Condition conditions[] = {{.choices = 64}, {.choices = 32}, {.choices = 16}};
static const Rule rule = {conditions, 3};

static void
test_guides(void)
{
	is_near(information_gain(covered, total), 47.548875021634686,
			"gain: 30 (log2 30/40 - log2 50/200)");
	is_near(information_gain((Counts){0, 10}, total), 0, "no gain without positives");
	is_near(correlation(covered, total), 0.5773502691896258,
			"correlation: (30 140 - 10 20) / sqrt(40 160 50 150)");
	is_near(correlation((Counts){20, 140}, total), -0.5773502691896258,
			"a negation has the opposite correlation");
	is_near(correlation((Counts){50, 0}, total), 1, "a perfect test has correlation 1");
	is_near(correlation(total, total), 0, "a test that always holds has none");
	is_near(correlation((Counts){1000000000, 0}, (Counts){1000000000, 1000000000}), 1,
			"large counts do not overflow");
}

static void
test_stopping(void)
{
	is_near(likelihood_ratio(covered, total), 43.944491546724386,
			"likelihood ratio: 2 (30 ln 3 + 10 ln 1/3)");
	is_near(likelihood_ratio((Counts){5, 15}, total), 0, "a rule with the prior has none");
	is_near(likelihood_ratio((Counts){5, 0}, total), 10 * log(4), "a pure rule: 2 (5 ln 4)");
	ok(fabs(significant_ratio(0.05) - 3.841) < 0.001, "chi-squared at 5%%");
	ok(fabs(significant_ratio(0.01) - 6.635) < 0.001, "chi-squared at 1%%");
	is_near(rule_encoding_length(rule), 12.415037499278844, "a rule's bits: 6 + 5 + 4 - log2 3!");
	is_near(examples_encoding_length(30, 200), 125.94584297928358,
			"its examples' bits: log2 200 + log2 C(200, 30)");
}

/* S(n, k, e) is -k log2 e/n - (n - k) log2 (1 - e/n). */
static void
test_pruning(void)
{
	is_near(rule_accuracy(covered, total), 0.85, "accuracy: (30 + 140) / 200");
	is_near(rule_accuracy((Counts){0}, total), 0.75, "that of the rule that covers nothing");
	is_near(rule_precision(covered, total), 20.0 / 42, "precision: (30 - 10) / (30 + 10 + 2)");
	is_near(rule_description_length(rule), 10.191997411064701,
			"a rule's description: (log2 3 + 2 log2 log2 3 + S(64, 3, 3)) / 2");
	is_near(rule_description_length(rule_prefix(rule, 1)), 3.715682409752631,
			"that of one condition: S(64, 1, 1) / 2");
	is_near(errors_description_length(covered, total), 128.28558733726103,
			"errors: log2 201 + S(40, 10, 10) + S(160, 20, 15)");
	is_near(errors_description_length((Counts){45, 115}, total), 222.63617756629856,
			"errors where most is covered: log2 201 + S(160, 115, 60) + S(40, 5, 5)");
}

static void
test_evaluations(void)
{
	static const struct
	{
		const char *name;
		double score;
	} cases[] = {
		{"coverage", 20},				   /* 30 - 10 */
		{"compression", 17},			   /* 30 - 10 - 4 + 1 */
		{"accuracy", 0.75},				   /* 30 / 40 */
		{"laplace", 31.0 / 42},			   /* (30 + 1) / (40 + 2) */
		{"mestimate", 0.6817364702520928}, /* (30 + m / 4) / (40 + m), with m = sqrt 40 */
		{"wracc", 0.1},					   /* 40 / 200 (3/4 - 1/4) */
		{"entropy", -0.8112781244591328},  /* 3/4 log2 3/4 + 1/4 log2 1/4 */
		{"gini", -0.375},				   /* -2 (3/4) (1/4) */
	};

	for (size_t i = 0; i < lengthof(cases); i++)
	{
		const Evaluation *evaluation = evaluation_find(cases[i].name);
		bool bounded = true;

		is_near(evaluation->score(covered, total, 4), cases[i].score, cases[i].name);

		/* Branch and bound rests on this. */
		for (int p = 1; p <= 30; p++)
			for (int n = 0; n < p; n++)
				bounded &= evaluation->score((Counts){p, n}, total, 5) <=
						   evaluation->score((Counts){30, 0}, total, 4);
		ok(bounded, "%s: no refinement beats the loss of every negative", cases[i].name);
	}
}

int
main(void)
{
	test_guides();
	test_stopping();
	test_pruning();
	test_evaluations();
	return done_testing();
}
