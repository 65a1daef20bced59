/*
 * tidy.c
 *	  Readies a learned theory for people.
 *
 * During the search a literal introduces a variable for every column that a
 * later test might want.  Here those that none did are dropped, and the rest
 * are numbered without gaps along each path.
 */
#include "model/model.h"

#define UNNAMED (-1)

typedef struct Tidier
{
	Model *model;
	int variables; /* one more than the highest in the theory */
	Arg *renaming; /* by old variable */
	int *uses;	   /* by old variable; work space */
} Tidier;

static void
count_subtree_uses(const TreeNode *node, int *uses)
{
	ilp_check_stack();
	for (; node->yes != NULL; node = node->no)
	{
		conjunction_count_uses(node->test, uses);
		count_subtree_uses(node->yes, uses);
	}
}

static int
subtree_variables(const TreeNode *node, int minimum)
{
	ilp_check_stack();
	for (; node->yes != NULL; node = node->no)
		minimum = subtree_variables(node->yes, conjunction_variables(node->test, minimum));
	return minimum;
}

/* A renamed copy without the unused named arguments.  fresh receives the variables it names. */
static Conjunction
rewrite(Tidier *tidier, Conjunction test, int first, IntVector *fresh)
{
	Literal *literals = copy_array(Literal, test.literals, test.count);

	for (int i = 0; i < test.count; i++)
	{
		Arg *args = new_array(Arg, test.literals[i].arity);

		literals[i].goal = rewrite(tidier, test.literals[i].goal, first, fresh);
		literals[i].args = args;
		literals[i].arity = 0;
		arg_foreach (arg, &test.literals[i])
		{
			Arg renamed = *arg;

			if (arg->kind == ARG_VARIABLE && tidier->renaming[arg->id].id == UNNAMED)
			{
				if (literals[i].kind == LITERAL_RELATION && literals[i].named &&
					tidier->uses[arg->id] == 1)
					continue;
				tidier->renaming[arg->id].id = first + fresh->count;
				vector_push(*fresh, arg->id);
			}
			if (arg->kind == ARG_VARIABLE)
				renamed.id = tidier->renaming[arg->id].id;
			args[literals[i].arity++] = renamed;
		}
	}
	return (Conjunction){literals, test.count};
}

/* In one sentence, it would not be plain where the words about one unlinked part end. */
static char *
describe_parts(const Model *model, Conjunction test)
{
	bool *told = new_array0(bool, test.count);
	LiteralVector own = {0}; /* about the example alone */
	TextVector sentences = {0};

	for (int i = 0; i < test.count; i++)
	{
		if (told[i])
			continue;

		Conjunction part = conjunction_connected(test, (Conjunction){&test.literals[i], 1},
												 model->schema->head_size);

		if (part.count == 0)
			vector_push(own, test.literals[i]);
		else
			vector_push(sentences, describe_test(model, (Conjunction){0}, part));
		for (int j = i, next = 0; j < test.count && next < part.count; j++)
			if (literal_equal(&test.literals[j], &part.literals[next]))
			{
				told[j] = true;
				next++;
			}
	}
	if (sentences.count <= 1)
		return describe_test(model, (Conjunction){0}, test);
	if (own.count == 0)
		return texts_join(&sentences, ", and ");
	return psprintf("%s, and %s", describe_test(model, (Conjunction){0}, conjunction_of(own)),
					texts_join(&sentences, ", and "));
}

static void
tidy_subtree(Tidier *tidier, TreeNode *node, Conjunction stick, int first)
{
	const Model *model = tidier->model;

	ilp_check_stack();
	for (; node->yes != NULL; node = node->no)
	{
		IntVector fresh = {0};

		ilp_poll();
		memset(tidier->uses, 0, sizeof(int) * tidier->variables);
		conjunction_count_uses(node->test, tidier->uses);
		count_subtree_uses(node->yes, tidier->uses);
		node->test = rewrite(tidier, node->test, first, &fresh);
		node->text = conjunction_text(model->schema, node->test, model->names);
		node->description = stick.count == 0 ? describe_parts(model, node->test)
											 : describe_test(model, stick, node->test);
		tidy_subtree(tidier, node->yes, conjunction_concat(stick, node->test), first + fresh.count);
		vector_foreach (variable, fresh)
			tidier->renaming[*variable].id = UNNAMED;
	}
}

static char *
head_text(const Model *model)
{
	const char *separator = "(";
	StringInfoData out;

	initStringInfo(&out);
	write_atom(&out, model->subject);
	for (int v = 0; v < model->schema->head_size; v++)
		if (model->names[v] != NULL)
		{
			appendStringInfoString(&out, separator);
			write_atom(
				&out,
				schema_attribute(model->schema, schema_head_attribute(model->schema, v))->name);
			appendStringInfo(&out, ": %s", model->names[v]);
			separator = ", ";
		}
	if (separator[0] != '(')
		appendStringInfoChar(&out, ')');
	return out.data;
}

void
model_tidy(Model *model)
{
	int head_size = model->schema->head_size;
	Tidier tidier = {model, head_size, NULL, NULL};

	vector_foreach (root, model->theory->trees)
		tidier.variables = subtree_variables(*root, tidier.variables);
	tidier.renaming = new_array(Arg, tidier.variables);
	tidier.uses = new_array0(int, tidier.variables);
	vector_foreach (root, model->theory->trees)
		count_subtree_uses(*root, tidier.uses);

	/* A derived head offers every column; a written one stays as its author had it. */
	model->names = new_array0(const char *, tidier.variables);
	for (int v = 0, named = 0; v < tidier.variables; v++)
	{
		tidier.renaming[v] = variable_arg(v < head_size ? v : UNNAMED);
		if (v >= head_size || tidier.uses[v] > 0 || (!model->derived && v != model->now))
			model->names[v] = variable_name(named++);
	}
	model->head = head_text(model);
	vector_foreach (root, model->theory->trees)
		tidy_subtree(&tidier, *root, (Conjunction){0}, head_size);
}

char *
rule_text(const Model *model, const TreeNode *rule)
{
	size_t length = strlen(model->head);
	bool has_arguments = model->head[length - 1] == ')';
	StringInfoData out;

	initStringInfo(&out);
	appendStringInfo(&out, "%.*s%s", (int) length - has_arguments, model->head,
					 has_arguments ? ", " : "(");
	write_atom(&out, model->outcome.targets.items[0].name);
	appendStringInfoString(&out, ": ");
	write_constant(&out, prediction_text(&model->outcome, (rule->yes ? rule->yes : rule)->output));
	appendStringInfo(&out, ")%s%s.", rule->yes ? " :- " : "", rule->yes ? rule->text : "");
	return out.data;
}
