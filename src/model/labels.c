/*
 * labels.c
 *	  The words and colours that text, DOT, SVG and HTML share.
 */
#include "model/picture.h"

#define NEUTRAL_COLOR "#7b8794"

/* Okabe and Ito's colours, which those with any kind of colour vision can tell apart. */
static const char *const palette[] = {"#0072b2", "#e69f00", "#009e73", "#cc79a7",
									  "#56b4e9", "#d55e00", "#f0e442", "#000000"};

const char *
test_label(const Model *model, const TreeNode *node)
{
	return model->derived ? node->description : node->text;
}

char *
prediction_label(const Model *model, const TreeNode *node)
{
	const Outcome *outcome = &model->outcome;
	TextVector parts = {0};

	if (model->theory->shape == SHAPE_BOOSTED)
		return scores_text(model->theory, node, 3);
	vector_foreach (target, outcome->targets)
	{
		const double *outputs = node->output + target->first_output;
		const char *value = target->labels.count > 0
								? target->labels.items[argmax(outputs, target->labels.count)]
								: number_label(*outputs, 6);

		vector_push(parts,
					outcome->targets.count > 1 ? psprintf("%s: %s", target->name, value) : value);
	}
	return texts_join(&parts, ", ");
}

char *
grouped_digits(int64 number)
{
	if (number < 1000)
		return psprintf(INT64_FORMAT, number);
	return psprintf("%s,%03d", grouped_digits(number / 1000), (int) (number % 1000));
}

char *
number_label(double number, int digits)
{
	if (fabs(number) >= pow(10, digits - 1) && fabs(number) < 1e15)
		return psprintf("%s%s", number < 0 ? "-" : "", grouped_digits(llround(fabs(number))));
	return psprintf("%.*g", digits, number);
}

char *
count_label(const Model *model, const TreeNode *node)
{
	const double *shares = class_shares(model, node);

	if (shares == NULL || node->yes != NULL)
		return psprintf("%s example%s", grouped_digits(node->examples),
						node->examples == 1 ? "" : "s");
	return psprintf("%.3g%% of %s", 100 * shares[argmax(node->output, model->outcome.width)],
					grouped_digits(node->examples));
}

char *
target_label(const Model *model)
{
	TextVector names = {0};

	vector_foreach (target, model->outcome.targets)
		vector_push(names, target->name);
	return texts_join(&names, ", ");
}

/* Tests that are literals speak of the head's variables. */
char *
title_label(const Model *model)
{
	return psprintf("%s of %s", target_label(model), model->derived ? model->subject : model->head);
}

double *
class_shares(const Model *model, const TreeNode *node)
{
	int classes = outcome_classes(&model->outcome);
	double *shares = new_array(double, classes);
	double total = 0;

	if (node->counts == NULL || model->theory->shape == SHAPE_BOOSTED)
		return NULL;
	for (int c = 0; c < classes; c++)
		total += shares[c] = Max(node->counts[c], 0);
	for (int c = 0; c < classes && total > 0; c++)
		shares[c] /= total;
	return total > 0 ? shares : NULL;
}

const char *
class_color(const Model *model, int label)
{
	/* Of two classes, the one of interest is always the warm one. */
	if (outcome_classes(&model->outcome) == 2)
		return palette[label == model->outcome.positive];
	return palette[label % lengthof(palette)];
}

const char *
prediction_color(const Model *model, const TreeNode *node)
{
	int classes = outcome_classes(&model->outcome);

	if (classes == 0 || model->theory->shape == SHAPE_BOOSTED)
		return NEUTRAL_COLOR;
	return class_color(model, argmax(node->output, classes));
}

/* The reader's font is unknown, so these err on the wide side. */
static double
character_width(const char *character)
{
	if (ilp_character_length(character) > 2 || (unsigned char) *character < ' ' ||
		strchr("MWm@%", *character))
		return 1;
	if (strchr(" fijlrtI.,:;'()[]|/\\!-", *character))
		return 0.34;
	return (*character >= 'A' && *character <= 'Z') || *character == 'w' ||
				   IS_HIGHBIT_SET(*character)
			   ? 0.76
			   : 0.58;
}

double
text_width(const char *text)
{
	double width = 0;

	for (; *text != '\0'; text += ilp_character_length(text))
		width += character_width(text);
	return width;
}

TextVector
wrap_text(const char *text, double width)
{
	TextVector lines = {0};

	while (*text != '\0')
	{
		const char *end = text;
		const char *space = NULL;

		ilp_poll();
		for (double used = 0; *end != '\0'; end += ilp_character_length(end))
		{
			space = *end == ' ' && end > text ? end : space;
			used += character_width(end);
			if (used > width && end > text)
				break;
		}
		if (*end != '\0' && space != NULL)
			end = space;
		vector_push(lines, pnstrdup(text, end - text));
		text = end + (end == space);
	}
	return lines;
}

char *
xml_text(const char *text)
{
	StringInfoData out;

	initStringInfo(&out);
	for (; *text != '\0'; text++)
	{
		/* XML allows few control characters, so each is shown as its symbol. */
		if ((unsigned char) *text < ' ')
			appendStringInfo(&out, "&#%d;", 0x2400 + *text);
		else if (strchr("<>&\"'", *text))
			appendStringInfo(&out, "&#%d;", *text);
		else
			appendStringInfoChar(&out, *text);
	}

	/* The buffer starts at a kilobyte, and a forest has many labels. */
	char *result = pstrdup(out.data);

	pfree(out.data);
	return result;
}
