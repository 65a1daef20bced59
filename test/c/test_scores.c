/*
 * test_scores.c
 *	  Split heuristics, statistical tests and metrics, against their definitions.
 */
#include "learn/splits/heuristic.h"
#include "learn/metrics.h"
#include "learn/statistics.h"
#include "tap.h"

#define STATS(...) ((const Stat[]){__VA_ARGS__})

static double
entropy(double a, double b)
{
	return -(a * log2(a / (a + b)) + b * log2(b / (a + b))) / (a + b);
}

static Judge
class_judge(int classes, const Stat *total, const double *weights)
{
	Judge judge = {.total = total,
				   .weights = weights,
				   .impurity = class_impurity(total, 1 + classes, weights)};

	judge_prepare(&judge, &(Response){.width = 1 + classes, .labels = &(int){0}});
	return judge;
}

static double
score(const char *name, Judge judge, const Stat *yes)
{
	const Heuristic *heuristic = heuristic_find(name);
	double gain = heuristic->gain(&judge, yes);

	return heuristic->score ? heuristic->score(&judge, yes, gain) : gain;
}

/* Nine of one class and five of the other, split into 6 + 2 and 3 + 3. */
static void
test_class_heuristics(void)
{
	Judge judge = class_judge(2, STATS(14, 9, 5), NULL);
	double gain = 14 * entropy(9, 5) - 8 * entropy(6, 2) - 6 * entropy(3, 3);

	is_near(judge.impurity, 14 * entropy(9, 5), "impurity is entropy times weight");
	is_near(score("gain", judge, STATS(8, 6, 2)), gain, "gain");
	is_near(score("gain", judge, STATS(6, 3, 3)), gain, "gain of the other side");
	is_near(score("gain", judge, STATS(9, 9, 0)), judge.impurity, "gain of a perfect split");
	is_near(score("gainratio", judge, STATS(8, 6, 2)), gain / 14 / entropy(8, 6), "gain ratio");

	judge = class_judge(2, STATS(140000, 90000, 50000), NULL);
	is_near(score("gain", judge, STATS(80000, 60000, 20000)), 10000 * gain, "gain of large counts");

	judge = class_judge(2, STATS(14, 9, 5), (double[]){0.5, 3});
	gain = 19.5 * entropy(4.5, 15) - 9 * entropy(3, 6) - 10.5 * entropy(1.5, 9);
	is_near(score("gain", judge, STATS(8, 6, 2)), gain, "gain with class weights");
	is_near(score("gainratio", judge, STATS(8, 6, 2)), gain / 19.5 / entropy(9, 10.5),
			"gain ratio with class weights");

	judge = class_judge(4, STATS(8, 2, 2, 2, 2), NULL);
	is_near(score("gain", judge, STATS(4, 2, 2, 0, 0)), 8, "halving four classes gains a bit each");
}

/* A sweep skips cuts by this bound, so it must hold for every split and every example. */
static void
test_steepest_gain(void)
{
	const Heuristic *heuristic = heuristic_find("gain");
	double steepest = 0;

	for (Stat rare = 1; rare <= 200; rare *= 3)
	{
		const Stat *total = STATS(400, rare, 400 - rare);
		Judge judge = class_judge(2, total, NULL);

		for (Stat a = 0; a < total[1]; a++)
			for (Stat b = 0; b < total[2]; b++)
			{
				double after = fmax(heuristic->gain(&judge, STATS(a + b + 1, a + 1, b)),
									heuristic->gain(&judge, STATS(a + b + 1, a, b + 1)));

				steepest = fmax(steepest, (after - heuristic->gain(&judge, STATS(a + b, a, b))) /
											  heuristic->steepest(&judge));
			}
	}
	ok(steepest <= 1 && steepest > 0.8,
	   "one example raises the gain by nearly the bound, and no more");
}

/* Two outputs: 1, 2, 3, 10, 14 and 0, 0, 3, 4, 8, split after the third example. */
static void
test_number_heuristics(void)
{
	Response response = {.width = 4, .rows = STATS(1, 1, 0, 1, 2, 0, 1, 3, 3, 1, 10, 4, 1, 14, 8)};
	Stat total[4] = {0};
	Stat yes[4] = {0};
	Judge judge = {.total = total, .weights = (double[]){1, 0.5}};

	for (int example = 0; example < 5; example++)
		response_add(&response, total, example);
	for (int example = 0; example < 3; example++)
		response_add(&response, yes, example);
	judge_prepare(&judge, &response);

	/* The squares about the mean fall from 130 to 2 + 8, and from 44 to 6 + 8. */
	is_near(score("variance", judge, yes), 120 + 0.25 * 30, "variance reduction, scaled by output");

	judge.ridge = 1;
	judge.impurity = -(30.0 * 30 + 15 * 15) / 6;
	is_near(score("newton", judge, yes),
			(6.0 * 6 + 3 * 3) / 4 + (24.0 * 24 + 12 * 12) / 3 + judge.impurity,
			"the fall in a regularised second-order loss");
}

static double
binomial_at_most(int k, int n, double p)
{
	double sum = 0;

	for (int i = 0; i <= k; i++)
		sum += exp(lgamma(n + 1) - lgamma(i + 1) - lgamma(n - i + 1) + i * log(p) +
				   (n - i) * log1p(-p));
	return sum;
}

static void
test_error_bound(void)
{
	double z = 0.6744897501960817;
	double bound = pessimistic_errors(40, 7, 0.25) / 40;
	bool close = true;
	bool rising = true;

	is_near(normal_deviate(0.25), z, "the normal quartile");
	is_near(normal_deviate(1e-6), 4.753424308822899, "the normal distribution's far tail");
	is_near(binomial_at_most(0, 6, pessimistic_errors(6, 0, 0.25) / 6), 0.25,
			"with no errors, the bound is the exact binomial one");
	is_near((bound - 7.5 / 40) / sqrt(bound * (1 - bound) / 40), z,
			"with some, it is Wilson's, corrected for continuity");
	for (int total = 10; total <= 1000; total *= 10)
		for (int errors = 1; errors <= total / 2; errors++)
			close &= fabs(binomial_at_most(errors, total,
										   pessimistic_errors(total, errors, 0.25) / total) -
						  0.25) < 0.03;
	ok(close, "that is close to the exact bound");
	for (int quarters = 1; quarters <= 20; quarters++)
		rising &= pessimistic_errors(10, quarters / 4.0, 0.25) >
				  pessimistic_errors(10, (quarters - 1) / 4.0, 0.25);
	ok(rising, "it rises with the errors, fractions included");
	ok(pessimistic_errors(40, 7, 0.05) > 40 * bound, "and as the confidence level falls");
	is_near(pessimistic_errors(0, 0, 0.25), 0, "an empty leaf makes no errors");
}

static void
test_significance(void)
{
	is_near(f_test_tail(3, 1), 1 - 2 * atan(sqrt(3)) / M_PI, "F(1, 1), in closed form");
	is_near(f_test_tail(7, 2), 1 - sqrt(7.0 / 9), "F(1, 2), in closed form");
	is_near(f_test_tail(0, 10), 1, "F always exceeds 0");

	/* These are SciPy's. */
	is_near(f_test_tail(4.96, 10), 0.050087650566468196, "F(1, 10) near its 5% point");
	is_near(f_test_tail(10, 100), 0.0020728725808666576, "F(1, 100)");
	is_near(f_test_tail(0.01, 5000), 0.9203483345650066, "F(1, 5000) near zero");
	is_near(log(f_test_tail(200, 1e6)), log(2.1096848509631474e-45), "F(1, 1000000) far out");

	is_near(mcnemar_probability(0, 5), 2.0 / 32, "McNemar's test of 0 against 5");
	is_near(mcnemar_probability(60, 40), 2 * binomial_at_most(40, 100, 0.5), "of 60 against 40");
	is_near(mcnemar_probability(4850, 5150), 2 * binomial_at_most(4850, 10000, 0.5),
			"of large counts");
	is_near(mcnemar_probability(3, 4), 1, "of the evenest odd split");
	is_near(mcnemar_probability(0, 0), 1, "of no disagreement");
}

/* Adds a target with this many classes, or with 0 a number. */
static Outcome
with_target(Outcome outcome, int classes)
{
	Target target = {.name = "target", .first_output = outcome.width};

	for (int c = 0; c < classes; c++)
		vector_push(target.labels, psprintf("%d", c));
	vector_push(outcome.targets, target);
	outcome.width += Max(classes, 1);
	return outcome;
}

static Metrics
measure(Outcome outcome, Truth truth, double *outputs, Word examples)
{
	return metrics_compute(&outcome, &truth, &(Predictions){outcome.width, outputs},
						   example_set(&examples, WORD_BITS));
}

static void
test_two_classes(void)
{
	Outcome outcome = with_target((Outcome){.positive = 1}, 2);
	Truth truth = {.labels = (int[]){1, 1, 1, 0, 0, 0, 0}};
	double outputs[] = {.1, .9, .4, .6, .7, .3, .4, .6, .45, .55, .8, .2, .9, .1};
	Metrics all = measure(outcome, truth, outputs, 0x7F);
	Metrics negatives = measure(outcome, truth, outputs, 0x60);

	is_near(all.accuracy, 4.0 / 7, "accuracy");
	is_near(all.standard_error, sqrt(4.0 / 7 * 3 / 7 / 7), "its standard error");
	is_near(all.baseline, 4.0 / 7, "the share of the commonest class");
	is_near(all.precision, 2.0 / 4, "precision");
	is_near(all.recall, 2.0 / 3, "recall");
	is_near(all.f1, 2 / (4.0 / 2 + 3.0 / 2), "F1");
	is_near(all.auc, (4 + 3.5 + 2) / 12, "AUC, with a tie counting half");
	is_near(all.log_loss, -log(.9 * .6 * .3 * .4 * .45 * .8 * .9) / 7, "log loss");
	ok(isnan(all.rmse) && isnan(all.r2), "classes have no RMSE");
	ok(negatives.accuracy == 1 && isnan(negatives.auc) && isnan(negatives.precision) &&
		   isnan(negatives.recall),
	   "without positive examples, what needs them is unknown");
	ok(metrics_better(&negatives, &all) && !metrics_better(&all, &all), "more accurate is better");
	ok(isnan(measure(outcome, truth, outputs, 0).accuracy), "no examples have no accuracy");
}

static void
test_three_classes(void)
{
	Outcome outcome = with_target((Outcome){0}, 3);
	Truth truth = {.labels = (int[]){0, 0, 1, 2, -1}};
	double outputs[] = {.7, .2, .1, .3, .6, .1, .2, .5, .3, .5, .3, .2, 1, 0, 0};
	Metrics known = measure(outcome, truth, outputs, 0x0F);
	Metrics all = measure(outcome, truth, outputs, 0x1F);

	is_near(known.precision, (0.5 + 0.5 + 0) / 3, "precision is the mean over three classes");
	is_near(known.recall, (0.5 + 1 + 0) / 3, "so is recall");
	is_near(known.f1, (0.5 + 2.0 / 3 + 0) / 3, "and F1");
	is_near(known.auc, (3.0 / 4 + 2.0 / 3 + 2.0 / 3) / 3, "and AUC");
	ok(all.accuracy == 2.0 / 5 && isfinite(all.log_loss), "a class never seen is a finite mistake");
}

static void
test_numbers(void)
{
	Outcome outcome = with_target((Outcome){0}, 0);
	Truth truth = {.values = (double[]){1e9 + 1, 1e9 + 2, 1e9 + 6}};
	Metrics one = measure(outcome, truth, (double[]){1e9 + 2, 1e9 + 2, 1e9 + 4}, 0x7);

	is_near(one.rmse, sqrt(5.0 / 3), "RMSE");
	is_near(one.baseline, sqrt(14.0 / 3), "the RMSE of the mean, far from zero");
	is_near(one.r2, 1 - 5.0 / 14, "R squared");
	ok(isnan(one.accuracy) && isnan(one.auc), "numbers have no accuracy");

	truth.values = (double[]){1, 1, 0, 2, 0, 1, 6, 0, 1};

	Metrics mixed =
		measure(with_target(outcome, 2), truth, (double[]){2, .9, .1, 2, .8, .2, 4, 0, 1}, 0x7);

	is_near(mixed.rmse, one.rmse, "with a number and a class, RMSE is the number's");
	is_near(mixed.accuracy, 2.0 / 3, "and accuracy the class's");
}

int
main(void)
{
	test_class_heuristics();
	test_steepest_gain();
	test_number_heuristics();
	test_error_bound();
	test_significance();
	test_two_classes();
	test_three_classes();
	test_numbers();
	return done_testing();
}
