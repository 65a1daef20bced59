/*
 * show_text.c
 *	  A model as text, in the layout of ACE's trees.
 */
#include "model/picture.h"

#include "base/text.h"

/* A newline in a value must not look like the next line of the tree. */
static void
append_on_one_line(StringInfo out, const char *text)
{
	for (; *text != '\0'; text++)
	{
		if (*text == '\n' || *text == '\r')
			appendStringInfoString(out, *text == '\n' ? "\\n" : "\\r");
		else
			appendStringInfoChar(out, *text);
	}
}

static void
append_prediction(StringInfo out, const Outcome *outcome, const TreeNode *leaf)
{
	for (int t = 0; t < outcome->targets.count; t++)
	{
		const Target *target = &outcome->targets.items[t];
		const double *outputs = leaf->output + target->first_output;

		if (outcome->targets.count > 1)
			append_on_one_line(out, psprintf("%s%s: ", t > 0 ? ", " : "", target->name));
		append_on_one_line(out, target->labels.count > 0
									? target->labels.items[argmax(outputs, target->labels.count)]
									: psprintf("%.6g", *outputs));
	}
}

static void
append_leaf(StringInfo out, const Model *model, const TreeNode *leaf)
{
	const Outcome *outcome = &model->outcome;

	appendStringInfoChar(out, '[');
	if (model->theory->shape == SHAPE_BOOSTED)
		appendStringInfoString(out, scores_text(model->theory, leaf, 4));
	else
		append_prediction(out, outcome, leaf);
	if (leaf->counts != NULL && model->theory->shape != SHAPE_FOREST)
		appendStringInfo(out, "] [%.0f/%d]\n", leaf->counts[argmax(leaf->output, outcome->width)],
						 leaf->examples);
	else
		appendStringInfo(out, "] [%d]\n", leaf->examples);
}

static void
append_tree(StringInfo out, const Model *model, const TreeNode *node, const char *indent)
{
	ilp_poll();
	ilp_check_stack();
	for (; node->yes != NULL; node = node->no)
	{
		append_on_one_line(out, test_label(model, node));
		appendStringInfo(out, " ?\n%s+--yes: ", indent);
		append_tree(out, model, node->yes, psprintf("%s|       ", indent));
		appendStringInfo(out, "%s+--no:  ", indent);
		indent = psprintf("%s        ", indent);
	}
	append_leaf(out, model, node);
}

static void
append_rules(StringInfo out, const Model *model, const TreeNode *node)
{
	for (; node->yes != NULL; node = node->no)
	{
		appendStringInfo(out, "%3d. if ", node->number);
		append_on_one_line(out, test_label(model, node));
		appendStringInfoString(out, "\n     then ");
		append_leaf(out, model, node->yes);
	}
	appendStringInfo(out, "%3d. otherwise ", node->number);
	append_leaf(out, model, node);
}

static void
append_title(StringInfo out, const Model *model)
{
	const Theory *theory = model->theory;
	const Target *first = model->outcome.targets.items;

	append_on_one_line(out, title_label(model));
	if (model->learner != NULL && strcmp(model->learner, "icl") == 0)
		appendStringInfoString(out, ": each rule is the violation of a constraint");
	if (theory->shape == SHAPE_FOREST)
		appendStringInfo(out, ": the mean of %s", counted(theory->trees.count, "tree"));
	if (theory->shape == SHAPE_BOOSTED)
		appendStringInfo(out, ": the sum of %s", counted(theory->trees.count, "tree"));
	if (theory->shape == SHAPE_BOOSTED && outcome_classes(&model->outcome) > 0)
		append_on_one_line(out,
						   first->labels.count == 2
							   ? psprintf(", as the log-odds of %s", first->labels.items[1])
							   : psprintf(", as scores for %s", texts_join(&first->labels, ", ")));
	appendStringInfoChar(out, '\n');
}

char *
show_text(const Model *model)
{
	const Theory *theory = model->theory;
	StringInfoData out;

	initStringInfo(&out);
	append_title(&out, model);
	for (int t = 0; t < theory->trees.count; t++)
	{
		if (theory_is_ensemble(theory))
			appendStringInfo(&out, "\nTree %d%s\n", t + 1,
							 t == 0 && theory->shape == SHAPE_BOOSTED ? ", with the starting score"
																	  : "");
		if (theory->shape == SHAPE_RULES)
			append_rules(&out, model, theory->trees.items[t]);
		else
			append_tree(&out, model, theory->trees.items[t], "");
	}
	out.data[out.len - 1] = '\0';
	return out.data;
}
