/*
 * write_theory.c
 *	  Writes a learned theory, and what it predicts, as a model's tables.
 */
#include "pg/stored/stored.h"

#include "catalog/pg_type.h"

/*
 * The condition for reaching a node repeats every test above it, which in a
 * large forest comes to gigabytes.  Trees past this much go without.
 */
#define ENSEMBLE_SQL_BYTES ((size_t) 16 * 1024 * 1024)

/* Likewise, an ensemble's folds are stored as text only while they are this small. */
#define ENSEMBLE_FOLD_TESTS 20000

/* clang-format off */
#define LEAF_COLUMNS \
	{"probability", FLOAT8OID, "Of the prediction, smoothed."}, \
	{"value", FLOAT8OID, "The predicted number; in a boosted tree, what the node adds."}, \
	{"gain", FLOAT8OID, "The impurity that the test removes, summed over its examples."}, \
	{"output", FLOAT8ARRAYOID, "What prediction uses: a probability per class, a value per number."}, \
	{"counts", FLOAT8ARRAYOID, "Training examples by class, in the order of output."}
/* clang-format on */

static const SheetColumn node_columns[] = {
	{"tree", INT4OID, "The tree's number, from 1."},
	{"node", INT4OID, "The node's number in its tree, from 1 at the root."},
	{"parent", INT4OID, "The node above."},
	{"branch", TEXTOID, "yes or no: the parent's answer that leads here."},
	{"depth", INT4OID, "The number of tests above."},
	{"test", TEXTOID, "Literals that refine the tests above whose answer was yes."},
	{"is_leaf", BOOLOID, "Whether it has no test."},
	{"prediction", TEXTOID, "For examples that reach this node."},
	{"examples", INT8OID, "The training examples that reach it."},
	{"distribution", JSONBOID, "Those by class; for several targets, each one's prediction."},
	{"description", TEXTOID, "The test in words; for a leaf, the way to it."},
	{"condition_sql", TEXTOID, "A WHERE condition on the examples' table for reaching this node."},
	LEAF_COLUMNS,
	{0},
};

static const SheetColumn rule_columns[] = {
	{"rule", INT4OID,
	 "The rule's number. The first rule that holds decides; the last always holds."},
	{"clause", TEXTOID, "The rule as a clause."},
	{"prediction", TEXTOID, "For examples that this rule decides."},
	{"covered", INT8OID, "The training examples that it decides."},
	{"correct", INT8OID, "Those of them whose class it predicts."},
	{"description", TEXTOID, "Its body in words."},
	{"condition_sql", TEXTOID, "Its body as a WHERE condition on the examples' table."},
	{"test", TEXTOID, "Its body as literals; NULL in the last rule."},
	{"distribution", JSONBOID, "The examples that it decides, by class."},
	LEAF_COLUMNS,
	{0},
};

static const SheetColumn example_columns[] = {
	{"position", INT4OID, "The example's place in the matrix's bits, from 1."},
	KEY_COLUMNS,
	{"actual", TEXTOID, "Its target."},
	{"predicted", TEXTOID, "By the model; with a fold, by the model that held it out."},
	{"probability", FLOAT8OID, "Of that prediction."},
	{"fold", INT4OID, "Its fold in cross-validation; 0 if it was always training."},
	{"node", INT4OID, "The leaf or rule that made the prediction."},
	{"positive_probability", FLOAT8OID, "Of the summary's positive_class."},
	{0},
};

static const SheetColumn node_matrix_columns[] = {
	{"tree", INT4OID, "The tree's number."},
	{"node", INT4OID, "The node's number."},
	{"bits", VARBITOID, "Whether each example, by position, reaches the node."},
	{0},
};

static const SheetColumn rule_matrix_columns[] = {
	{"rule", INT4OID, "The rule's number."},
	{"bits", VARBITOID, "Whether the rule's body holds for each example, by position."},
	{0},
};

static const SheetColumn fold_columns[] = {
	{"fold", INT4OID, "The fold that was held out and scored."},
	METRIC_COLUMNS,
	{"model", TEXTOID, "The model that was learned without it."},
	{0},
};

typedef struct ModelWriter
{
	const Task *task;
	const Model *model;
	Rows *rows;
	Arena scratch; /* reset after each tree or example */
	int tree;
	size_t sql_bytes;
} ModelWriter;

Model *
model_of_task(const Task *task, const char *learner, Theory *theory)
{
	Model *model = new_object(Model);

	*model = (Model){.learner = learner,
					 .subject = task->subject,
					 .outcome = task->problem->outcome,
					 .theory = theory,
					 .derived = task->bias->derived,
					 .schema = task->schema,
					 .key = task->framing.key,
					 .now = task->bias->now};
	model_tidy(model);
	return model;
}

TextVector
examples_key_columns(TextVector key)
{
	TextVector taken = sheet_own_names(example_columns);
	TextVector columns = {0};

	vector_foreach (name, key)
		vector_push(columns, key_column_name(*name, &taken));
	return columns;
}

static void
put_leaf_columns(const ModelWriter *writer, const TreeNode *leaf, double gain)
{
	const Outcome *outcome = &writer->model->outcome;
	const Theory *theory = writer->model->theory;
	bool boosted = theory->shape == SHAPE_BOOSTED;

	put_number(writer->rows, boosted ? NAN : prediction_probability(outcome, leaf->output));
	put_number(writer->rows, boosted && theory->width == 1
								 ? leaf->output[0]
								 : prediction_value(outcome, leaf->output));
	put_number(writer->rows, gain);
	put_numbers(writer->rows, leaf->output, theory->width);
	put_numbers(writer->rows, leaf->counts, theory->width);
}

static void
put_node(const ModelWriter *writer, const Visited *visited, const char *condition)
{
	const Model *model = writer->model;
	const TreeNode *node = visited->node;
	bool boosted = model->theory->shape == SHAPE_BOOSTED;
	Rows *rows = writer->rows;
	Visited step = *visited;
	Visited top = {0};

	/* The leaves of an ensemble mean little alone, and are many: they name only their last step. */
	if (theory_is_ensemble(model->theory) && visited->parent != NULL)
	{
		top.node = visited->parent->node;
		step.parent = &top;
		step.depth = 1;
	}
	put_integer(rows, writer->tree);
	put_integer(rows, node->number);
	put_count(rows, visited->parent ? visited->parent->node->number : -1);
	put_text(rows, visited->parent == NULL ? NULL : visited->is_yes ? "yes" : "no");
	put_integer(rows, visited->depth);
	put_text(rows, node->yes ? node->text : NULL);
	put_bool(rows, node->yes == NULL);
	put_text(rows, boosted ? NULL : prediction_text(&model->outcome, node->output));
	put_integer(rows, node->examples);
	put_json(rows, boosted ? NULL
						   : prediction_json(&model->outcome,
											 node->counts ? node->counts : node->output));
	put_text(rows, node->yes ? node->description : describe_path(&step));
	put_text(rows, condition);
	put_leaf_columns(writer, node, node->yes ? node->gain : NAN);
}

static void
put_tree(ModelWriter *writer, TreeNode *root)
{
	Tour tour = tree_tour(root);
	bool with_sql =
		!theory_is_ensemble(writer->model->theory) || writer->sql_bytes < ENSEMBLE_SQL_BYTES;
	const char **tests = new_array0(const char *, tour.count + 1);
	const char **conditions = new_array0(const char *, tour.count + 1);

	vector_foreach (item, tour)
	{
		const Visited *visited = *item;
		int number = visited->node->number;

		if (with_sql && visited->node->yes != NULL)
			tests[number] = sql_test(writer->model, visited->stick, visited->node->test);
		if (with_sql && visited->parent == NULL)
			conditions[number] = "true";
		else if (with_sql)
		{
			int parent = visited->parent->node->number;
			const char *step = visited->is_yes ? tests[parent] : sql_negation(tests[parent]);

			conditions[number] =
				visited->depth == 1 ? step : psprintf("%s AND %s", conditions[parent], step);
			writer->sql_bytes += strlen(conditions[number]);
		}
		put_node(writer, visited, conditions[number]);
	}
}

static void
put_rule(const ModelWriter *writer, const TreeNode *rule)
{
	const Model *model = writer->model;
	const TreeNode *leaf = rule->yes ? rule->yes : rule;
	const char *prediction = prediction_text(&model->outcome, leaf->output);
	Rows *rows = writer->rows;

	put_integer(rows, leaf->number);
	put_text(rows, rule_text(model, rule));
	put_text(rows, prediction);
	put_integer(rows, leaf->examples);
	put_count(rows,
			  leaf->counts ? (int64) leaf->counts[argmax(leaf->output, model->outcome.width)] : -1);
	put_text(rows, rule->yes ? rule->description : "otherwise");
	put_text(rows, rule->yes ? sql_test(model, (Conjunction){0}, rule->test) : "true");
	put_text(rows, rule->yes ? rule->text : NULL);
	put_json(rows, prediction_json(&model->outcome, leaf->counts ? leaf->counts : leaf->output));
	put_leaf_columns(writer, leaf, rule->yes ? rule->gain : NAN);
}

static void
put_rules(ModelWriter *writer, TreeNode *root)
{
	for (const TreeNode *rule = root; rule != NULL; rule = rule->no)
		put_rule(writer, rule);
}

static void
put_node_bits(void *context, TreeNode *node, ExampleSet reached)
{
	const ModelWriter *writer = context;
	const Problem *problem = writer->task->problem;

	put_integer(writer->rows, writer->tree);
	put_integer(writer->rows, node->number);
	put_bits(writer->rows, reached.bits, problem->size, problem->position_of);
}

static void
put_tree_bits(ModelWriter *writer, TreeNode *root)
{
	const Problem *problem = writer->task->problem;

	tree_route(problem->engine, root, problem->all, true, put_node_bits, writer);
}

static void
put_rule_bits(ModelWriter *writer, TreeNode *root)
{
	const Problem *problem = writer->task->problem;
	Stick *stick = stick_create(problem->engine, (Conjunction){0});

	for (const TreeNode *rule = root; rule != NULL; rule = rule->no)
	{
		put_integer(writer->rows, rule->number);
		put_bits(writer->rows, pack_cover(stick, rule->test, problem->all), problem->size,
				 problem->position_of);
	}
}

static void
put_each_tree(ModelWriter *writer, Rows *rows, void (*put)(ModelWriter *, TreeNode *))
{
	const Theory *theory = writer->model->theory;
	Arena caller = arena_enter(writer->scratch);

	writer->rows = rows;
	for (writer->tree = 1; writer->tree <= theory->trees.count; writer->tree++)
	{
		put(writer, theory->trees.items[writer->tree - 1]);
		arena_reset(writer->scratch);
	}
	arena_enter(caller);
}

static void
put_examples(const ModelWriter *writer, Rows *rows, const Predictions *predictions)
{
	const Problem *problem = writer->task->problem;
	const Outcome *outcome = &problem->outcome;
	Arena caller = arena_enter(writer->scratch);

	for (int position = 0; position < problem->size; position++)
	{
		int example = problem->example_at[position];
		const double *outputs = prediction_of(predictions, example);

		put_integer(rows, position + 1);
		put_key(rows, &writer->task->keys, position);
		put_text(rows, truth_text(outcome, &problem->truth, example));
		put_text(rows, prediction_text(outcome, outputs));
		put_number(rows, prediction_probability(outcome, outputs));
		put_count(rows, problem->folds > 0 ? problem->fold_names[problem->fold_of[example]] : -1);
		put_count(rows, predictions->leaves[example] > 0 ? predictions->leaves[example] : -1);
		put_number(rows, outcome_classes(outcome) > 0 ? outputs[outcome->positive] : NAN);
		arena_reset(writer->scratch);
	}
	arena_enter(caller);
}

static void
put_folds(const ModelWriter *writer, Rows *rows, const Learned *learned)
{
	const Problem *problem = writer->task->problem;
	Arena caller = arena_enter(writer->scratch);

	for (int fold = 1; fold <= problem->folds; fold++)
	{
		const Trial *trial = &learned->trials[fold];
		int size = theory_size(trial->theory);

		put_integer(rows, problem->fold_names[fold]);
		put_metrics(rows, &trial->metrics, size);
		put_text(rows, theory_is_ensemble(trial->theory) && size > ENSEMBLE_FOLD_TESTS
						   ? NULL
						   : show_text(model_of_task(writer->task, writer->model->learner,
													 trial->theory)));
		arena_reset(writer->scratch);
	}
	arena_enter(caller);
}

static void
collect_tests(const TreeNode *node, Summary *summary)
{
	for (; node->yes != NULL; node = node->no)
	{
		vector_push(summary->queries, node->test);
		collect_tests(node->yes, summary);
	}
}

Oid
model_write(Destination destination, bool replace, const Task *task, const char *learner,
			const Learned *learned, Sheets *sheets)
{
	Theory *theory = learned->trials[0].theory;
	bool rules = theory->shape == SHAPE_RULES;
	ModelWriter writer = {task, model_of_task(task, learner, theory), NULL,
						  arena_create("ilp writing")};
	Summary summary = {.learner = learner,
					   .shape = shape_names[theory->shape],
					   .model = writer.model,
					   .size = theory_size(theory),
					   .metrics = task->problem->folds > 0 ? &learned->pooled
														   : &learned->trials[0].metrics,
					   .training = &learned->trials[0].metrics,
					   .out_of_bag = theory->out_of_bag};

	put_each_tree(&writer,
				  sheet_add(sheets, "",
							rules ? "A model: one row per rule." : "A model: one row per node.",
							rules ? rule_columns : node_columns, NULL),
				  rules ? put_rules : put_tree);
	if (task->options->matrix)
	{
		put_examples(&writer,
					 sheet_add(sheets, "_examples", "A model's examples and predictions.",
							   example_columns, &task->keys),
					 &learned->predictions);
		put_each_tree(&writer,
					  sheet_add(sheets, "_matrix", "The examples that each part of a model covers.",
								rules ? rule_matrix_columns : node_matrix_columns, NULL),
					  rules ? put_rule_bits : put_tree_bits);
	}
	if (task->problem->folds > 0)
		put_folds(&writer,
				  sheet_add(sheets, "_folds", "The folds of a model's cross-validation.",
							fold_columns, NULL),
				  learned);
	vector_foreach (root, theory->trees)
		collect_tests(*root, &summary);
	return model_write_sheets(destination, replace, task, &summary, sheets);
}
