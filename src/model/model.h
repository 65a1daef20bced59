/*
 * model.h
 *	  A theory with all that is needed to show it and to export it.
 */
#ifndef ILP_MODEL_H
#define ILP_MODEL_H

#include "learn/metrics.h"

typedef struct Model
{
	const char *learner;
	const char *subject; /* what an example is called: the head's name */
	const char *head;	 /* with named arguments: loan(account_id: A, date: B) */
	Outcome outcome;
	Theory *theory;
	bool derived;	  /* then its text is in words rather than literals */
	const char *bias; /* as its summary has it; NULL in a model that was not read back */

	/*
	 * A model that was read only to be shown has no schema, and its nodes have
	 * just their text and description.
	 */
	Schema *schema;
	IntVector key;		/* attributes of schema->table */
	int now;			/* the head variable of as_of, or -1 */
	const char **names; /* by variable; NULL for a head variable that is not used */
} Model;

static inline bool
theory_is_ensemble(const Theory *theory)
{
	return theory->shape == SHAPE_FOREST || theory->shape == SHAPE_BOOSTED;
}

/* A test as a query of its own: with as much of its stick as it depends on. */
static inline Conjunction
standalone_test(const Model *model, Conjunction stick, Conjunction test)
{
	return conjunction_concat(conjunction_connected(stick, test, model->schema->head_size), test);
}

/* The attribute at which a variable first stands, in the head or else in the query; or -1. */
static inline int
variable_source(const Model *model, Conjunction query, int variable)
{
	return variable < model->schema->head_size ? schema_head_attribute(model->schema, variable)
											   : conjunction_find_attribute(query, variable);
}

/*
 * tidy.c.  Readies a theory that was just learned: drops the variables that
 * nothing uses, names the rest, and gives each test its text and description.
 */
extern void model_tidy(Model *model);

/* A rule as a clause, with the target among the head's named arguments. */
extern char *rule_text(const Model *model, const TreeNode *rule);

/* describe.c: a test in plain words, given the stick that it refines. */
extern char *describe_test(const Model *model, Conjunction stick, Conjunction test);

/* The way to a node, in the words of the tests above it. */
extern char *describe_path(const Visited *visited);

/* sql.c.  Columns of the example are qualified by its table's bare name. */

/* True where the test holds, given that its stick does; else false or NULL. */
extern char *sql_test(const Model *model, Conjunction stick, Conjunction test);

/* True where a condition from sql_test() is not. */
extern char *sql_negation(const char *condition);

/*
 * A query for the rows that satisfy a test, or NULL if it reads no table.  Each
 * result is a jsonb array of {"table", "row"}; the example's columns are free.
 */
extern char *sql_witnesses(const Model *model, Conjunction stick, Conjunction test);

/* The value that a test compares last, if it is one per example; else NULL. */
extern char *sql_compared_value(const Model *model, Conjunction stick, Conjunction test);

extern char *sql_string(const char *text);

/* What a result calls a column of the key: "key_" goes before a name that is taken.  Takes it. */
extern const char *key_column_name(const char *name, TextVector *taken);

/* The key as items of a SELECT list, beside columns that have these names. */
extern TextVector sql_key_columns(const Model *model, TextVector others);

/* outputs.c: a prediction in the forms that tables and functions give. */
extern char *prediction_text(const Outcome *outcome, const double *outputs);
extern double prediction_probability(const Outcome *outcome, const double *outputs); /* or NaN */
extern double prediction_value(const Outcome *outcome, const double *outputs);		 /* or NaN */
extern char *prediction_json(const Outcome *outcome, const double *outputs);		 /* or NULL */

/* What a boosted tree's leaf adds to each score, signed and to so many digits: "+0.12, -0.3". */
extern char *scores_text(const Theory *theory, const TreeNode *leaf, int digits);

/* An example's true targets, in the form of prediction_text(). */
extern char *truth_text(const Outcome *outcome, const Truth *truth, int example);

/* importance.c */
typedef struct Importance
{
	int relation;
	int attribute; /* -1 for the mere existence or number of rows */
	double gain;
	int tests;
} Importance;

typedef Vector(Importance) Importances;

/* Each test's gain, shared between the columns that it is about; the greatest first. */
extern Importances model_importance(const Model *model);

/* The forms that need only the model. */
extern char *show_text(const Model *model); /* needs no schema */
extern char *show_prolog(const Model *model);
extern char *show_sql(const Model *model); /* a query, with no semicolon */

#endif
