/*
 * target.c
 *	  What is to be predicted: classes or numbers.
 */
#include "learn/problem.h"

#include "base/text.h"

/* An integer target with at most this many values, which repeat, is a class. */
#define FEW_VALUES 20
#define MAX_CLASSES 10000

/* Squares of larger numbers would overflow. */
#define LARGEST_TARGET 1e150

static const Attribute *
attribute_of(const Store *store, int column)
{
	return schema_attribute(store->schema, store->schema->columns.items[column].attribute);
}

/* How often each code occurs among the examples; the domain may hold others too. */
static int *
count_codes(const Store *store, int column, int *distinct)
{
	int *counts = new_array0(int, store->columns[column].domain->size + 1);

	*distinct = 0;
	for (int example = 0; example < store_examples(store); example++)
		*distinct += counts[store->columns[column].codes[example]]++ == 0;
	return counts;
}

static bool
has_classes(const Store *store, const Attribute *attribute, int distinct, const Options *options)
{
	bool number = kind_is_number(attribute->kind);

	if (option_is(options->task, "classification"))
		return true;
	if (!number && (option_is(options->task, "regression") || kind_is_time(attribute->kind)))
		ilp_fail(FAULT_TYPE, NULL,
				 "Turn it into a number in a view, or give {\"task\": \"classification\"}.",
				 "target \"%s\" is of type %s, not a number", attribute->name,
				 attribute_type_label(attribute));
	if (!number || option_is(options->task, "regression"))
		return !number;
	return attribute->integer &&
		   (distinct <= 2 || (distinct <= FEW_VALUES && distinct * 2 <= store_examples(store)));
}

int
outcome_find_class(const Outcome *outcome, const char *label, const char *option)
{
	const TextVector *labels = &outcome->targets.items[0].labels;

	if (outcome_classes(outcome) == 0)
		ilp_fail(FAULT_PARAMETER, NULL, "Leave it out, or give {\"task\": \"classification\"}.",
				 "option \"%s\" needs one target with classes", option);
	for (int c = 0; c < labels->count; c++)
		if (strcmp(labels->items[c], label) == 0)
			return c;

	TextVector first = {labels->items, Min(labels->count, 10), 0};

	ilp_fail(FAULT_PARAMETER, NULL,
			 psprintf("The classes are %s%s.", texts_join(&first, ", "),
					  first.count < labels->count ? " and more" : ""),
			 "option \"%s\" names \"%s\", which is not a class", option, label);
}

static int
default_positive(const Target *target, const int *sizes)
{
	static const char *const words[] = {"true", "pos", "positive", "yes", "1"};

	for (size_t i = 0; i < lengthof(words); i++)
		for (int c = 0; c < target->labels.count; c++)
			if (pg_strcasecmp(target->labels.items[c], words[i]) == 0)
				return c;
	return target->labels.count == 2 && sizes[1] <= sizes[0];
}

Outcome
outcome_read(Store *store, const IntVector *columns, const Options *options)
{
	Outcome outcome = {0};

	vector_foreach (column, *columns)
	{
		const Attribute *attribute = attribute_of(store, *column);
		Target target = {attribute->name, attribute->origin, {0}, outcome.width};
		IntVector sizes = {0};
		int distinct;
		const int *counts = count_codes(store, *column, &distinct);

		if (has_classes(store, attribute, distinct, options))
		{
			if (distinct > MAX_CLASSES)
				ilp_fail(FAULT_LIMIT, NULL,
						 "Group its values in a view, or predict another column.",
						 "target \"%s\" has %d classes, and the limit is %d", attribute->name,
						 distinct, MAX_CLASSES);
			for (int code = 1; code <= store->columns[*column].domain->size; code++)
				if (counts[code] > 0)
				{
					vector_push(target.labels, store_print(store, *column, code));
					vector_push(sizes, counts[code]);
				}
			outcome.positive = default_positive(&target, sizes.items);
		}
		outcome.width += Max(target.labels.count, 1);
		vector_push(outcome.targets, target);
	}
	if (options->positive_class != NULL)
		outcome.positive = outcome_find_class(&outcome, options->positive_class, "positive_class");
	return outcome;
}

static int *
read_labels(Store *store, int column, const Target *target)
{
	int *label_of_code = new_array(int, store->columns[column].domain->size + 1);
	int *labels = new_array(int, store_examples(store));

	for (int code = 0; code <= store->columns[column].domain->size; code++)
		label_of_code[code] = -1;
	for (int c = 0; c < target->labels.count; c++)
	{
		CodeRange range = store_locate(
			store, column, intern_text(store->schema->constants, target->labels.items[c]));

		if (range.low < range.high)
			label_of_code[range.low] = c;
	}
	for (int example = 0; example < store_examples(store); example++)
		labels[example] = label_of_code[store->columns[column].codes[example]];
	pfree(label_of_code);
	return labels;
}

static void
read_numbers(Store *store, int column, const Target *target, double *values, int width)
{
	if (!kind_is_number(attribute_of(store, column)->kind))
		ilp_fail(FAULT_TYPE, NULL, "Cast it in a view.", "target \"%s\" is not a number",
				 target->name);

	const double *numbers = store_numbers(store, column);

	for (int example = 0; example < store_examples(store); example++, values += width)
	{
		*values =
			numbers[store->columns[column].codes[example]] / store->columns[column].domain->unit;
		if (!(fabs(*values) < LARGEST_TARGET))
			ilp_fail(FAULT_DATA, NULL, "Leave such rows out with a view, or make them NULL.",
					 "target \"%s\" has the value %s, which cannot be averaged", target->name,
					 number_text(*values));
	}
}

Truth
truth_read(Store *store, const IntVector *columns, const Outcome *outcome)
{
	if (outcome_classes(outcome) > 0)
		return (Truth){read_labels(store, columns->items[0], &outcome->targets.items[0]), NULL};

	int size = store_examples(store);
	double *values = new_array0(double, (size_t) size * outcome->width);

	for (int t = 0; t < outcome->targets.count; t++)
	{
		const Target *target = &outcome->targets.items[t];
		double *first = values + target->first_output;

		if (target->labels.count == 0)
		{
			read_numbers(store, columns->items[t], target, first, outcome->width);
			continue;
		}

		const int *labels = read_labels(store, columns->items[t], target);

		for (int example = 0; example < size; example++)
			if (labels[example] >= 0)
				first[(size_t) example * outcome->width + labels[example]] = 1;
	}
	return (Truth){NULL, values};
}
