/*
 * importance.c
 *	  Which tables and columns a model's gain comes from.
 *
 * A test's gain is shared equally between the columns that it says something
 * about: those that it compares, aggregates or fixes to a constant.  Joins and
 * the conditions that as_of adds say nothing.  A test about no column, such as
 * a count of rows, is credited to the last table that it reads.
 */
#include "model/model.h"

typedef struct Subjects
{
	const Model *model;
	Conjunction query; /* stick and test, in which to look variables up */
	IntVector attributes;
	int last_relation;
} Subjects;

static void
add_variable(Subjects *subjects, const Arg *arg)
{
	const Schema *schema = subjects->model->schema;

	if (arg->kind != ARG_VARIABLE || arg->id == subjects->model->now)
		return;

	int attribute = variable_source(subjects->model, subjects->query, arg->id);

	if (attribute >= 0)
		ints_add(&subjects->attributes, schema_attribute(schema, attribute)->origin);
}

static void
find_subjects(Subjects *subjects, Conjunction conjunction)
{
	literal_foreach (literal, conjunction)
	{
		bool is_guard = literal->kind == LITERAL_COMPARE && literal->args[1].kind == ARG_VARIABLE &&
						literal->args[1].id == subjects->model->now;

		find_subjects(subjects, literal->goal);
		if (literal->kind == LITERAL_RELATION)
			subjects->last_relation = literal->relation;
		for (int i = 0; i < literal->arity && !is_guard; i++)
		{
			if (literal->kind == LITERAL_RELATION && literal->args[i].kind == ARG_CONSTANT)
				ints_add(&subjects->attributes, literal->args[i].attribute);
			else if (i >= literal_outputs(literal))
				add_variable(subjects, &literal->args[i]);
		}
	}
}

static void
credit(Importances *importances, int relation, int attribute, double gain)
{
	vector_foreach (known, *importances)
		if (known->relation == relation && known->attribute == attribute)
		{
			known->gain += gain;
			known->tests++;
			return;
		}
	vector_push(*importances, (Importance){relation, attribute, gain, 1});
}

static int
by_gain(const void *left, const void *right)
{
	const Importance *a = left;
	const Importance *b = right;

	if (a->gain != b->gain)
		return a->gain < b->gain ? 1 : -1;
	return a->relation != b->relation ? a->relation - b->relation : a->attribute - b->attribute;
}

Importances
model_importance(const Model *model)
{
	Importances importances = {0};

	vector_foreach (root, model->theory->trees)
	{
		Tour tour = tree_tour(*root);

		vector_foreach (visited, tour)
		{
			const TreeNode *node = (*visited)->node;
			Subjects subjects = {model,
								 conjunction_concat((*visited)->stick, node->test),
								 {0},
								 model->schema->table};

			if (node->yes == NULL)
				continue;
			find_subjects(&subjects, node->test);
			if (subjects.attributes.count == 0)
				credit(&importances, subjects.last_relation, -1, node->gain);
			vector_foreach (attribute, subjects.attributes)
				credit(&importances, schema_attribute(model->schema, *attribute)->relation,
					   *attribute, node->gain / subjects.attributes.count);
		}
	}
	if (importances.count > 0)
		qsort(importances.items, importances.count, sizeof(Importance), by_gain);
	return importances;
}
