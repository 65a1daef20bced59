/*
 * metrics.c
 *	  How good predictions are.
 */
#include "learn/metrics.h"

/* A wrong certainty costs this much log loss rather than an infinite one. */
#define LEAST_PROBABILITY 1e-15

/* The chance that a member of the class outranks a non-member; ties count half. */
static double
area_under_curve(const Truth *truth, const Predictions *predictions, ExampleSet examples, int label)
{
	SortItem *items = new_array(SortItem, examples.count);
	double members = 0;
	double others = 0;
	double wins = 0;

	for (int i = 0; i < examples.count; i++)
		items[i] = (SortItem){key_of_double(prediction_of(predictions, examples.members[i])[label]),
							  truth->labels[examples.members[i]] == label};
	sort_items(items, examples.count);
	for (int start = 0, end = 0; start < examples.count; start = end)
	{
		double tied_members = 0;

		for (; end < examples.count && items[end].key == items[start].key; end++)
			tied_members += items[end].payload;
		wins += tied_members * (others + (end - start - tied_members) / 2);
		members += tied_members;
		others += end - start - tied_members;
	}
	pfree(items);
	return members > 0 && others > 0 ? wins / (members * others) : NAN;
}

static void
measure_classes(Metrics *metrics, const Outcome *outcome, const Truth *truth,
				const Predictions *predictions, ExampleSet examples)
{
	int classes = outcome_classes(outcome);
	double *actual = new_array0(double, classes);
	double *predicted = new_array0(double, classes);
	double *hits = new_array0(double, classes);
	double correct = 0;
	double loss = 0;

	for (int i = 0; i < examples.count; i++)
	{
		const double *outputs = prediction_of(predictions, examples.members[i]);
		int label = truth->labels[examples.members[i]];
		int guess = argmax(outputs, classes);

		predicted[guess]++;
		hits[guess] += guess == label;
		correct += guess == label;
		loss -= log(fmax(label >= 0 ? outputs[label] : 0, LEAST_PROBABILITY));
		if (label >= 0)
			actual[label]++;
	}
	metrics->accuracy = correct / examples.count;
	metrics->baseline = actual[argmax(actual, classes)] / examples.count;
	metrics->log_loss = loss / examples.count;

	int measured = 0;

	metrics->auc = metrics->precision = metrics->recall = metrics->f1 = 0;
	for (int c = 0; c < classes; c++)
	{
		if (classes <= 2 ? c != outcome->positive : actual[c] == 0)
			continue;
		measured++;
		metrics->auc += area_under_curve(truth, predictions, examples, c);
		metrics->precision += predicted[c] > 0 ? hits[c] / predicted[c] : classes <= 2 ? NAN : 0;
		metrics->recall += actual[c] > 0 ? hits[c] / actual[c] : NAN;
		metrics->f1 +=
			actual[c] + predicted[c] > 0 ? 2 * hits[c] / (actual[c] + predicted[c]) : NAN;
	}
	metrics->auc /= measured;
	metrics->precision /= measured;
	metrics->recall /= measured;
	metrics->f1 /= measured;
}

static void
measure_values(Metrics *metrics, const Outcome *outcome, const Truth *truth,
			   const Predictions *predictions, ExampleSet examples)
{
	double correct = 0;
	double all_errors = 0;
	double all_spread = 0;
	double explained = 0;
	int numbers = 0;

	vector_foreach (target, outcome->targets)
	{
		double errors = 0;
		double mean = 0;
		double spread = 0;

		for (int i = 0; i < examples.count; i++)
		{
			size_t at = (size_t) examples.members[i] * outcome->width + target->first_output;
			double step = truth->values[at] - mean;

			correct +=
				target->labels.count > 0
					? truth->values[at + argmax(&predictions->outputs[at], target->labels.count)]
					: 0;
			errors += pow(truth->values[at] - predictions->outputs[at], 2);
			mean += step / (i + 1);
			spread += step * (truth->values[at] - mean);
		}
		if (target->labels.count > 0)
			continue;
		numbers++;
		all_errors += errors;
		all_spread += spread;
		explained += spread > 0 ? 1 - errors / spread : NAN;
	}
	if (numbers < outcome->targets.count)
		metrics->accuracy = correct / examples.count / (outcome->targets.count - numbers);
	if (numbers > 0)
	{
		metrics->rmse = sqrt(all_errors / examples.count / numbers);
		metrics->baseline = sqrt(all_spread / examples.count / numbers);
		metrics->r2 = explained / numbers;
	}
}

Metrics
metrics_compute(const Outcome *outcome, const Truth *truth, const Predictions *predictions,
				ExampleSet examples)
{
	Metrics metrics = {examples.count, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};

	if (examples.count == 0)
		return metrics;
	if (outcome_classes(outcome) > 0)
		measure_classes(&metrics, outcome, truth, predictions, examples);
	else
		measure_values(&metrics, outcome, truth, predictions, examples);
	metrics.standard_error = sqrt(metrics.accuracy * (1 - metrics.accuracy) / examples.count);
	return metrics;
}

bool
metrics_better(const Metrics *a, const Metrics *b)
{
	if (!isnan(a->rmse))
		return a->rmse < b->rmse;
	return a->accuracy != b->accuracy ? a->accuracy > b->accuracy : a->log_loss < b->log_loss;
}
