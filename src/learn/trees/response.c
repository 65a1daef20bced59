/*
 * response.c
 *	  The targets as statistics, and the leaves that predict them.
 *
 * Classes are counted.  Numbers, and the classes of one of several targets as
 * ones and zeros, are summed in fixed point.  The unit is a power of two that
 * depends on the training examples alone, as everything in a fold's tree must.
 */
#include "learn/trees/grow.h"

#include "base/text.h"

/* Bits of a target that are kept, where the number of examples leaves room for them. */
#define PRECISION_BITS 38

const double *
class_weights(const Problem *problem, const Word *training)
{
	const TextMap *given = &problem->options->class_weights;
	int classes = outcome_classes(&problem->outcome);

	if (given->values.count == 0)
		return NULL;
	if (classes == 0)
		outcome_find_class(&problem->outcome, "", "class_weights");

	double *weights = new_array(double, classes);
	int *sizes = new_array(int, classes);
	int present = 0;

	problem_count_classes(problem, training, training, sizes);
	for (int c = 0; c < classes; c++)
		present += sizes[c] > 0;
	for (int c = 0; c < classes; c++)
		weights[c] = given->keys.count > 0 ? 1
										   : (double) bits_count(training, problem->size) /
												 present / Max(sizes[c], 1);
	for (int i = 0; i < given->keys.count; i++)
	{
		double *weight =
			&weights[outcome_find_class(&problem->outcome, given->keys.items[i], "class_weights")];

		if (!parse_number(given->values.items[i], weight) || !(*weight >= 1e-6 && *weight <= 1e6))
			ilp_fail(FAULT_PARAMETER, NULL, "Give a number from 0.000001 to 1000000.",
					 "invalid weight \"%s\" for class \"%s\"", given->values.items[i],
					 given->keys.items[i]);
	}
	return weights;
}

static TreeNode *
make_class_leaf(const Growth *growth, const Sprout *sprout)
{
	int classes = growth->response.width - 1;
	const double *weights = sprout->sapling->weights;
	double *weighted = new_array(double, classes);

	for (int c = 0; c < classes; c++)
		weighted[c] = (double) sprout->stats[1 + c] * (weights ? weights[c] : 1);

	TreeNode *leaf =
		leaf_of_counts(weighted, classes, sprout->parent ? sprout->parent->output : NULL);

	for (int c = 0; c < classes; c++)
		leaf->counts[c] = (double) sprout->stats[1 + c];
	leaf->impurity = class_impurity(sprout->stats, growth->response.width, weights);
	pfree(weighted);
	return leaf;
}

/* The power of two by which each output is multiplied to make it an integer. */
static int *
find_exponents(const Problem *problem, const Word *training)
{
	int width = problem->outcome.width;
	int *exponents = new_array(int, width);
	int bits = Min(PRECISION_BITS, 60 - pg_leftmost_one_pos32(problem->size));

	for (int k = 0; k < width; k++)
	{
		double largest = 0;

		bits_foreach (example, training, problem->size)
			largest = fmax(largest, fabs(problem->truth.values[(size_t) example * width + k]));
		frexp(largest, &exponents[k]);
		exponents[k] = bits - Max(exponents[k], -500);
	}
	return exponents;
}

static TreeNode *
make_mean_leaf(const Growth *growth, const Sprout *sprout)
{
	int width = growth->problem->outcome.width;
	const int *exponents = growth->context;
	const Word *training = sprout->sapling->training.bits;
	double weight = (double) sprout->stats[1];
	TreeNode *leaf = new_object(TreeNode);

	if (weight == 0)
	{
		leaf->output = sprout->parent->output;
		return leaf;
	}
	leaf->output = new_array(double, width);
	for (int k = 0; k < width; k++)
	{
		double rough_mean = (double) sprout->stats[2 + k] / weight;
		double unit = sprout->sapling->weights[k];
		long double sum = 0;
		long double squares = 0;

		/* The mean is taken from the true values, so that a leaf of 0.1 predicts 0.1. */
		for (int i = 0; i < sprout->examples.count; i++)
		{
			size_t example = sprout->examples.members[i];
			double value = growth->problem->truth.values[example * width + k];
			double repeats = (double) growth->response.rows[example * (width + 1)];
			double step = (rint(ldexp(value, exponents[k])) - rough_mean) * unit;

			if (bits_test(training, (int) example))
			{
				sum += (long double) value * repeats;
				squares += step * step * repeats;
			}
		}
		leaf->output[k] = (double) (sum / weight);
		leaf->impurity += (double) squares;
	}
	return leaf;
}

void
growth_for_targets(Growth *growth, const Problem *problem, const char *heuristic,
				   const Word *training, const uint8 *repeats)
{
	int width = problem->outcome.width;

	growth->problem = problem;
	if (problem->truth.labels != NULL)
	{
		growth->response = (Response){1 + width, problem->truth.labels, repeats, NULL};
		growth->rules.heuristic = heuristic_find(heuristic);
		growth->make_leaf = make_class_leaf;
		return;
	}

	const int *exponents = find_exponents(problem, training);
	Stat *row = new_array(Stat, (size_t) problem->size * (width + 1));
	const double *value = problem->truth.values;
	double limit = ldexp(1, Min(PRECISION_BITS, 60 - pg_leftmost_one_pos32(problem->size)));

	growth->response = (Response){2 + width, NULL, NULL, row};
	for (int example = 0; example < problem->size; example++)
	{
		Stat weight = *row++ = repeats ? repeats[example] : 1;

		/* Only a held-out value can pass the limit, and it is subtracted again. */
		for (int k = 0; k < width; k++)
			*row++ = weight * (Stat) fmax(-limit, fmin(limit, rint(ldexp(*value++, exponents[k]))));
	}
	growth->rules.heuristic = heuristic_find("variance");
	growth->make_leaf = make_mean_leaf;
	growth->context = exponents;
}

bool
growth_suits(const Growth *growth, const Word *training)
{
	return growth->response.labels != NULL ||
		   memcmp(growth->context, find_exponents(growth->problem, training),
				  sizeof(int) * growth->problem->outcome.width) == 0;
}

void
output_moments(const Problem *problem, const Word *set, int output, double *mean, double *deviation)
{
	IntVector members = problem_by_position(problem, set);
	double squares = 0;

	*mean = 0;
	for (int i = 0; i < members.count; i++)
	{
		double value =
			problem->truth.values[(size_t) members.items[i] * problem->outcome.width + output];
		double step = value - *mean;

		*mean += step / (i + 1);
		squares += step * (value - *mean);
	}
	*deviation = sqrt(squares / members.count);
	pfree(members.items);
}

/* For numbers: what a fixed-point unit is worth, so that every target has a variance of 1. */
const double *
growth_weights(const Growth *growth, const Word *training)
{
	const Problem *problem = growth->problem;
	const double *given = class_weights(problem, training);
	const int *exponents = growth->context;

	if (growth->response.labels != NULL)
		return given;

	double *weights = new_array(double, problem->outcome.width);

	vector_foreach (target, problem->outcome.targets)
	{
		int end = target->first_output + Max(target->labels.count, 1);
		double spread = 0;

		for (int k = target->first_output; k < end; k++)
		{
			double mean;
			double deviation;

			output_moments(problem, training, k, &mean, &deviation);
			spread = hypot(spread, deviation);
		}
		for (int k = target->first_output; k < end; k++)
			weights[k] = spread > 0 ? ldexp(1, -exponents[k]) / spread : 0;
	}
	return weights;
}
