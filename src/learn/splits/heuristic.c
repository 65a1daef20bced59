/*
 * heuristic.c
 *	  The scores of a split.  To add one, add a row to heuristics[].
 */
#include "learn/splits/heuristic.h"

#include <math.h>

#define TABLE_SIZE 8192

/* n log2 n for small n: a sweep needs six at every cut. */
static double table[TABLE_SIZE];

static double
times_log(double x)
{
	return x > 0 ? x * log2(x) : 0;
}

static inline double
count_times_log(Stat n)
{
	return likely(n < TABLE_SIZE) ? table[n] : times_log((double) n);
}

static double
class_weight(const Stat *stats, int width, const double *weights)
{
	double total = 0;

	for (int k = 1; k < width; k++)
		total += (double) stats[k] * (weights ? weights[k - 1] : 1);
	return total;
}

double
class_impurity(const Stat *stats, int width, const double *weights)
{
	double impurity = times_log(class_weight(stats, width, weights));

	for (int k = 1; k < width; k++)
		impurity -= times_log((double) stats[k] * (weights ? weights[k - 1] : 1));
	return impurity;
}

void
judge_prepare(Judge *judge, const Response *response)
{
	if (table[2] == 0)
		for (int n = 0; n < TABLE_SIZE; n++)
			table[n] = times_log(n);
	judge->width = response->width;
	judge->weight = response->labels ? class_weight(judge->total, judge->width, judge->weights)
									 : (double) judge->total[1];
}

static double
weighted_gain(const Judge *judge, const Stat *yes)
{
	double weight = class_weight(yes, judge->width, judge->weights);
	double left = times_log(weight) + times_log(judge->weight - weight);

	for (int k = 1; k < judge->width; k++)
		left -= times_log((double) yes[k] * judge->weights[k - 1]) +
				times_log((double) (judge->total[k] - yes[k]) * judge->weights[k - 1]);
	return judge->impurity - left;
}

static double
information_gain(const Judge *judge, const Stat *yes)
{
	double left = 0;
	Stat count = 0;

	if (judge->weights != NULL)
		return weighted_gain(judge, yes);
	for (int k = 1; k < judge->width; k++)
	{
		left -= count_times_log(yes[k]) + count_times_log(judge->total[k] - yes[k]);
		count += yes[k];
	}
	return judge->impurity -
		   (left + count_times_log(count) + count_times_log((Stat) judge->weight - count));
}

/* The side that an example joins gets no purer; the other loses at most the slope of n log2 n. */
static double
steepest_information(const Judge *judge)
{
	return log2(judge->weight + 1) + 1.5;
}

static double
gain_ratio(const Judge *judge, const Stat *yes, double gain)
{
	double weight = class_weight(yes, judge->width, judge->weights);

	return gain /
		   (times_log(judge->weight) - times_log(weight) - times_log(judge->weight - weight));
}

/* From the difference of the means, which unlike sums of squares does not cancel. */
static double
variance_reduction(const Judge *judge, const Stat *yes)
{
	double a = (double) yes[1];
	double b = judge->weight - a;
	double gain = 0;

	for (int k = 2; k < judge->width; k++)
	{
		double step =
			((double) yes[k] / a - (double) (judge->total[k] - yes[k]) / b) * judge->weights[k - 2];

		gain += step * step;
	}
	return gain * a * b / judge->weight;
}

/* The fall in a loss's second-order approximation: sums are gradients, and weights curvatures. */
static double
newton_gain(const Judge *judge, const Stat *yes)
{
	double a = (double) yes[1] + judge->ridge;
	double b = (double) (judge->total[1] - yes[1]) + judge->ridge;
	double squares_a = (double) yes[2] * (double) yes[2];
	double squares_b = (double) (judge->total[2] - yes[2]) * (double) (judge->total[2] - yes[2]);

	for (int k = 3; k < judge->width; k++)
	{
		squares_a += (double) yes[k] * (double) yes[k];
		squares_b += (double) (judge->total[k] - yes[k]) * (double) (judge->total[k] - yes[k]);
	}
	return (squares_a * b + squares_b * a) / (a * b) + judge->impurity;
}

static const Heuristic heuristics[] = {
	{"gain", information_gain, NULL, true, steepest_information},
	{"gainratio", information_gain, gain_ratio, false, steepest_information},
};

const Choices heuristic_choices = CHOICES(heuristics);

/* The learner chooses among these itself. */
static const Heuristic number_heuristics[] = {
	{"variance", variance_reduction, NULL, true},
	{"newton", newton_gain, NULL, true},
};

const Heuristic *
heuristic_find(const char *name)
{
	const Heuristic *heuristic = choices_find(&heuristic_choices, name);

	return heuristic ? heuristic : choices_find(&(Choices) CHOICES(number_heuristics), name);
}
