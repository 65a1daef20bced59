/*
 * outputs.c
 *	  A prediction as text, probability, value and JSON.
 */
#include "model/model.h"

#include "base/text.h"

static const char *
target_text(const Target *target, const double *outputs)
{
	outputs += target->first_output;
	return target->labels.count > 0 ? target->labels.items[argmax(outputs, target->labels.count)]
									: number_text(*outputs);
}

/* As PostgreSQL prints a field of a row. */
static void
append_field(StringInfo out, const char *text)
{
	bool quoted = text[0] == '\0' || strpbrk(text, "\"\\(), \t\n\r\v\f") != NULL;

	appendStringInfoString(out, quoted ? "\"" : "");
	for (const char *p = text; *p != '\0'; p++)
		appendStringInfo(out, *p == '"' || *p == '\\' ? "%c%c" : "%c", *p, *p);
	appendStringInfoString(out, quoted ? "\"" : "");
}

char *
prediction_text(const Outcome *outcome, const double *outputs)
{
	StringInfoData out;

	if (outcome->targets.count == 1)
		return pstrdup(target_text(outcome->targets.items, outputs));
	initStringInfo(&out);
	vector_foreach (target, outcome->targets)
	{
		appendStringInfoChar(&out, target == outcome->targets.items ? '(' : ',');
		append_field(&out, target_text(target, outputs));
	}
	appendStringInfoChar(&out, ')');
	return out.data;
}

char *
scores_text(const Theory *theory, const TreeNode *leaf, int digits)
{
	StringInfoData out;

	initStringInfo(&out);
	for (int k = 0; k < theory->width; k++)
		appendStringInfo(&out, "%s%+.*g", k > 0 ? ", " : "", digits, leaf->output[k]);

	/* The buffer starts at a kilobyte, and an ensemble has many leaves. */
	char *result = pstrdup(out.data);

	pfree(out.data);
	return result;
}

char *
truth_text(const Outcome *outcome, const Truth *truth, int example)
{
	if (truth->labels != NULL)
		return pstrdup(outcome->targets.items[0].labels.items[truth->labels[example]]);
	return prediction_text(outcome, truth->values + (size_t) example * outcome->width);
}

double
prediction_probability(const Outcome *outcome, const double *outputs)
{
	return outcome_classes(outcome) > 0 ? outputs[argmax(outputs, outcome->width)] : NAN;
}

double
prediction_value(const Outcome *outcome, const double *outputs)
{
	return outcome->width == 1 && outcome_classes(outcome) == 0 ? outputs[0] : NAN;
}

static void
append_target(StringInfo out, const Target *target, const double *outputs)
{
	outputs += target->first_output;
	if (target->labels.count == 0)
	{
		appendStringInfoString(out, number_text(*outputs));
		return;
	}
	for (int c = 0; c < target->labels.count; c++)
		appendStringInfo(out, "%s%s: %s", c == 0 ? "{" : ", ", json_string(target->labels.items[c]),
						 number_text(outputs[c]));
	appendStringInfoChar(out, '}');
}

char *
prediction_json(const Outcome *outcome, const double *outputs)
{
	StringInfoData out;

	if (outcome->targets.count == 1 && outcome_classes(outcome) == 0)
		return NULL;
	initStringInfo(&out);
	vector_foreach (target, outcome->targets)
	{
		if (outcome->targets.count > 1)
			appendStringInfo(&out, "%s%s: ", target == outcome->targets.items ? "{" : ", ",
							 json_string(target->name));
		append_target(&out, target, outputs);
	}
	appendStringInfoString(&out, outcome->targets.count > 1 ? "}" : "");
	return out.data;
}
