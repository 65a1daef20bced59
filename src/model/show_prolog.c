/*
 * show_prolog.c
 *	  A model as a Prolog program: a clause for each leaf, in order, with cuts.
 *
 * Tables are predicates with an argument for each column.  The head has the
 * columns that the tests use, and then the prediction.  An ensemble gives a
 * predicate for each tree, whose outputs the caller combines.
 */
#include "model/model.h"

#include "base/text.h"

/* A copy in which every relation's literal is positional. */
static Conjunction
positional(Conjunction conjunction)
{
	Literal *literals = copy_array(Literal, conjunction.literals, conjunction.count);

	for (int i = 0; i < conjunction.count; i++)
	{
		literals[i].named = false;
		literals[i].goal = positional(literals[i].goal);
	}
	return (Conjunction){literals, conjunction.count};
}

static void
append_outputs(StringInfo out, const Model *model, const TreeNode *leaf)
{
	Shape shape = model->theory->shape;
	bool single =
		(shape == SHAPE_TREE || shape == SHAPE_RULES) && model->outcome.targets.count == 1;

	if (single)
		write_constant(out, prediction_text(&model->outcome, leaf->output));
	for (int k = 0; !single && k < model->theory->width; k++)
		appendStringInfo(out, "%c%s", k == 0 ? '[' : ',', number_text(leaf->output[k]));
	appendStringInfoString(out, single ? "" : "]");
}

static void
append_clause(StringInfo out, const Model *model, const char *name, const Visited *leaf)
{
	int head_size = model->schema->head_size;
	int variables = conjunction_variables(leaf->stick, head_size);
	int *uses = new_array0(int, variables);
	const char **names = copy_array(const char *, model->names, variables);

	/* Prolog warns of a variable that occurs once. */
	conjunction_count_uses(leaf->stick, uses);
	for (int v = 0; v < variables; v++)
		if (uses[v] + (v < head_size) == 1)
			names[v] = "_";

	write_atom(out, name);
	appendStringInfoChar(out, '(');
	for (int v = 0; v < head_size; v++)
		if (model->names[v] != NULL)
			appendStringInfo(out, "%s,", names[v]);
	append_outputs(out, model, leaf->node);
	appendStringInfoChar(out, ')');
	if (leaf->stick.count > 0)
		appendStringInfo(out, " :- %s, !",
						 conjunction_text(model->schema, positional(leaf->stick), names));
	appendStringInfoString(out, ".\n");
}

char *
show_prolog(const Model *model)
{
	const Theory *theory = model->theory;
	bool ensemble = theory->shape == SHAPE_FOREST || theory->shape == SHAPE_BOOSTED;
	StringInfoData out;

	initStringInfo(&out);
	for (int t = 0; t < theory->trees.count; t++)
	{
		Tour tour = tree_tour(theory->trees.items[t]);

		vector_foreach (visited, tour)
			if ((*visited)->node->yes == NULL)
				append_clause(&out, model,
							  ensemble ? psprintf("%s_tree_%d", model->subject, t + 1)
									   : model->subject,
							  *visited);
	}
	return out.data;
}
