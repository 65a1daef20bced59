/*
 * show_sql.c
 *	  A model as one SQL query, which needs nothing of this extension.
 *
 * A tree is a CASE in a lateral subquery, so that it is evaluated once per
 * row, and a condition on the key still reaches the table's index.
 */
#include "model/model.h"

#include "base/text.h"

static char *
number_sql(double value)
{
	return isnan(value) ? "NULL::double precision"
						: psprintf("'%s'::double precision", number_text(value));
}

/* With several targets, each has a column of its own too. */
static TextVector
result_columns(const Outcome *outcome)
{
	static const char *const always[] = {"prediction", "probability", "value", "node"};
	TextVector names = {0};

	for (size_t i = 0; i < lengthof(always); i++)
		vector_push(names, always[i]);
	for (int t = 0; outcome->targets.count > 1 && t < outcome->targets.count; t++)
		vector_push(names, psprintf("predicted_%d", t + 1));
	return names;
}

static char *
result_alias(const Outcome *outcome)
{
	TextVector names = result_columns(outcome);

	return psprintf("ilp_result (%s)", texts_join(&names, ", "));
}

static void
append_leaf(StringInfo out, const Theory *theory, const TreeNode *leaf)
{
	if (!theory_is_ensemble(theory))
	{
		appendStringInfo(out, "%d", leaf->number);
		return;
	}
	for (int k = 0; k < theory->width; k++)
		appendStringInfo(out, "%s%s", k == 0 ? "'{" : ",", number_text(leaf->output[k]));
	appendStringInfoString(out, "}'::double precision[]");
}

/* A line of "no" branches is one CASE. */
static void
append_case(StringInfo out, const Model *model, const TreeNode *node, Conjunction stick, int indent)
{
	ilp_poll();
	ilp_check_stack();
	if (node->yes == NULL)
	{
		append_leaf(out, model->theory, node);
		return;
	}
	appendStringInfoString(out, "CASE");
	for (; node->yes != NULL; node = node->no)
	{
		appendStringInfo(out, "\n%*sWHEN %s THEN ", indent + 2, "",
						 sql_test(model, stick, node->test));
		append_case(out, model, node->yes, conjunction_concat(stick, node->test), indent + 2);
	}
	appendStringInfo(out, "\n%*sELSE ", indent + 2, "");
	append_leaf(out, model->theory, node);
	appendStringInfoString(out, " END");
}

static void
append_single_tree(StringInfo out, const Model *model)
{
	const Outcome *outcome = &model->outcome;
	Tour tour = tree_tour(model->theory->trees.items[0]);
	const char *separator = "";

	appendStringInfoString(out, "CROSS JOIN LATERAL (SELECT ");
	append_case(out, model, model->theory->trees.items[0], (Conjunction){0}, 0);
	appendStringInfoString(out, "\n  OFFSET 0) AS ilp_leaf (node)\nLEFT JOIN (VALUES");
	vector_foreach (visited, tour)
	{
		const TreeNode *leaf = (*visited)->node;

		if (leaf->yes != NULL)
			continue;
		appendStringInfo(out, "%s\n  (%s, %s, %s, %d", separator,
						 sql_string(prediction_text(outcome, leaf->output)),
						 number_sql(prediction_probability(outcome, leaf->output)),
						 number_sql(prediction_value(outcome, leaf->output)), leaf->number);
		for (int t = 0; outcome->targets.count > 1 && t < outcome->targets.count; t++)
		{
			const Target *target = &outcome->targets.items[t];
			const double *outputs = leaf->output + target->first_output;

			appendStringInfo(
				out, ", %s",
				target->labels.count > 0
					? sql_string(target->labels.items[argmax(outputs, target->labels.count)])
					: number_sql(*outputs));
		}
		appendStringInfoChar(out, ')');
		separator = ",";
	}
	appendStringInfo(out, "\n) AS %s ON ilp_result.node = ilp_leaf.node", result_alias(outcome));
}

/*
 * Output k of an ensemble, as an expression over ilp_sums; for boosted classes,
 * before the softmax.
 */
static char *
ensemble_output(const Model *model, int k)
{
	const Theory *theory = model->theory;

	if (theory->shape == SHAPE_FOREST)
		return psprintf("ilp_sums.s[%d] / %d", k + 1, theory->trees.count);
	if (theory->width < model->outcome.width)
		return k == 0 ? "0" : "ilp_sums.s[1]";
	return psprintf("ilp_sums.s[%d]", k + 1);
}

/* A query for the likeliest class of one target: (label, p). */
static char *
best_class(const Model *model, const Target *target)
{
	TextVector rows = {0};

	for (int c = 0; c < target->labels.count; c++)
		vector_push(rows, psprintf("(%d, %s, %s)", c, sql_string(target->labels.items[c]),
								   ensemble_output(model, target->first_output + c)));

	const char *classes = psprintf("(VALUES %s) AS classes (n, label, p)", texts_join(&rows, ", "));

	if (model->theory->shape == SHAPE_BOOSTED && outcome_classes(&model->outcome) > 0)
		classes = psprintf(
			"(SELECT n, label, e / sum(e) OVER () AS p\n    FROM (SELECT n, label, "
			"exp(greatest(p - max(p) OVER (), -500)) AS e\n      FROM %s) AS powers) AS shares",
			classes);
	return psprintf("SELECT label, p FROM %s\n  ORDER BY p DESC, n LIMIT 1", classes);
}

static void
append_ensemble(StringInfo out, const Model *model)
{
	const Theory *theory = model->theory;
	const Outcome *outcome = &model->outcome;
	TextVector parts = {0};

	for (int k = 0; k < theory->width; k++)
		vector_push(parts, psprintf("sum(o[%d])", k + 1));
	appendStringInfo(out, "CROSS JOIN LATERAL (SELECT ARRAY[%s] FROM (VALUES",
					 texts_join(&parts, ", "));
	for (int t = 0; t < theory->trees.count; t++)
	{
		appendStringInfo(out, "%s\n  (", t > 0 ? "," : "");
		append_case(out, model, theory->trees.items[t], (Conjunction){0}, 2);
		appendStringInfoChar(out, ')');
	}
	appendStringInfoString(out, "\n) AS ilp_trees (o)) AS ilp_sums (s)\nCROSS JOIN LATERAL (");

	parts.count = 0;
	vector_foreach (target, outcome->targets)
		vector_push(parts, target->labels.count > 0 ? psprintf("(SELECT label FROM (%s) AS best)",
															   best_class(model, target))
													: ensemble_output(model, target->first_output));
	if (outcome_classes(outcome) > 0)
		appendStringInfo(out, "SELECT label, p, %s, NULL::integer FROM (%s) AS best",
						 number_sql(NAN), best_class(model, outcome->targets.items));
	else
		appendStringInfo(out, "SELECT (%s)::text, %s, %s, NULL::integer", texts_join(&parts, ", "),
						 number_sql(NAN), parts.count == 1 ? parts.items[0] : number_sql(NAN));
	if (parts.count > 1)
		appendStringInfo(out, ", %s", texts_join(&parts, ", "));
	appendStringInfo(out, "\n) AS %s", result_alias(outcome));
}

char *
show_sql(const Model *model)
{
	const RelationInfo *table = schema_relation(model->schema, model->schema->table);
	TextVector results = result_columns(&model->outcome);
	TextVector columns = sql_key_columns(model, results);
	StringInfoData out;

	vector_foreach (name, results)
		vector_push(columns, psprintf("ilp_result.%s", *name));

	initStringInfo(&out);
	appendStringInfo(&out, "SELECT %s\nFROM %s\n", texts_join(&columns, ", "), table->sql_name);
	if (theory_is_ensemble(model->theory))
		append_ensemble(&out, model);
	else
		append_single_tree(&out, model);
	return out.data;
}
