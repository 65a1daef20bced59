/*
 * measures.c
 *	  The formulas by which rules are grown, pruned, stopped and scored.
 */
#include "learn/rules/measures.h"

#include "learn/statistics.h"

#define DEFAULT_EVALUATION "coverage"

static inline double
size_of(Counts counts)
{
	return (double) counts.p + counts.n;
}

static inline double
positive_share(Counts counts)
{
	return counts.p / size_of(counts);
}

/* weight * log2(x), which is 0 without weight even if x is. */
static inline double
weighted_log(double weight, double x)
{
	return weight > 0 ? weight * log2(x) : 0;
}

static double
log_factorial(double n)
{
	return lgamma(n + 1) / M_LN2;
}

double
information_gain(Counts covered, Counts total)
{
	return covered.p > 0 ? covered.p * log2(positive_share(covered) / positive_share(total)) : 0;
}

double
correlation(Counts covered, Counts total)
{
	double spread = size_of(covered) * (size_of(total) - size_of(covered)) * total.p * total.n;

	return spread > 0 ? ((double) covered.p * total.n - (double) covered.n * total.p) / sqrt(spread)
					  : 0;
}

double
likelihood_ratio(Counts covered, Counts total)
{
	double scale = size_of(total) / size_of(covered);

	return 2 * M_LN2 *
		   (weighted_log(covered.p, scale * covered.p / total.p) +
			weighted_log(covered.n, scale * covered.n / total.n));
}

/* Chi-squared with one degree of freedom is the square of a standard normal variable. */
double
significant_ratio(double level)
{
	return pow(normal_deviate(level / 2), 2);
}

/* The order of the conditions carries no information. */
double
rule_encoding_length(Rule rule)
{
	double bits = -log_factorial(rule.count);

	for (int i = 0; i < rule.count; i++)
		bits += log2(rule.conditions[i].choices);
	return bits;
}

double
examples_encoding_length(int positives, int examples)
{
	return log2(examples) + log_factorial(examples) - log_factorial(positives) -
		   log_factorial(examples - positives);
}

double
rule_accuracy(Counts covered, Counts total)
{
	return (covered.p + (double) (total.n - covered.n)) / fmax(size_of(total), 1);
}

/*
 * Cohen's (p - n) / (p + n), with one example of each kind added.  Without
 * them, a rule that covers a single positive would be as good as any.
 */
double
rule_precision(Counts covered, Counts total)
{
	return (covered.p - covered.n) / (size_of(covered) + 2);
}

/* The bits that name some members of a set, to someone who expects so many. */
static double
subset_length(double size, double members, double expected)
{
	double share = fmin(fmax(expected / fmax(size, 1), 1e-12), 1 - 1e-12);

	return -weighted_log(members, share) - weighted_log(size - members, 1 - share);
}

/* The number of conditions and which they are; halved, since many tests say much the same. */
double
rule_description_length(Rule rule)
{
	double k = rule.count;
	double choices = k + 1;

	for (int i = 0; i < rule.count; i++)
		choices = fmax(choices, rule.conditions[i].choices);
	return (log2(k) + (k > 1 ? 2 * log2(log2(k)) : 0) + subset_length(choices, k, k)) / 2;
}

/* Quinlan's code, which expects half of the errors on the larger side. */
double
errors_description_length(Counts covered, Counts total)
{
	double inside = size_of(covered);
	double outside = size_of(total) - inside;
	double false_positives = covered.n;
	double false_negatives = total.p - covered.p;
	double half = (false_positives + false_negatives) / 2;

	return log2(size_of(total) + 1) +
		   subset_length(inside, false_positives, inside > outside ? half : false_positives) +
		   subset_length(outside, false_negatives, inside > outside ? false_negatives : half);
}

static double
score_coverage(Counts covered, Counts total, int length)
{
	return covered.p - covered.n;
}

static double
score_compression(Counts covered, Counts total, int length)
{
	return covered.p - covered.n - length + 1;
}

static double
score_accuracy(Counts covered, Counts total, int length)
{
	return positive_share(covered);
}

static double
score_laplace(Counts covered, Counts total, int length)
{
	return (covered.p + 1) / (size_of(covered) + 2);
}

/* The m-estimate, with m the square root of the cover. */
static double
score_m_estimate(Counts covered, Counts total, int length)
{
	double m = sqrt(size_of(covered));

	return (covered.p + m * positive_share(total)) / (size_of(covered) + m);
}

static double
score_wracc(Counts covered, Counts total, int length)
{
	return size_of(covered) / size_of(total) * (positive_share(covered) - positive_share(total));
}

static double
score_entropy(Counts covered, Counts total, int length)
{
	double share = positive_share(covered);

	return weighted_log(share, share) + weighted_log(1 - share, 1 - share);
}

static double
score_gini(Counts covered, Counts total, int length)
{
	return -2 * positive_share(covered) * (1 - positive_share(covered));
}

/* clang-format off */
static const Evaluation evaluations[] = {
	{"coverage", score_coverage},
	{"compression", score_compression},
	{"accuracy", score_accuracy},
	{"laplace", score_laplace},
	{"mestimate", score_m_estimate},
	{"auto_m", score_m_estimate},
	{"wracc", score_wracc},
	{"entropy", score_entropy},
	{"gini", score_gini},
};
/* clang-format on */

const Evaluation *
evaluation_find(const char *name)
{
	static const Choices choices = CHOICES(evaluations);

	return choices_require(&choices, name ? name : DEFAULT_EVALUATION, "evaluation function");
}
