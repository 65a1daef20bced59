/*
 * stored.h
 *	  Models in tables.  docs/models.md describes the format.
 */
#ifndef ILP_STORED_H
#define ILP_STORED_H

#include "pg/task.h"

#include "model/picture.h"

#define MODEL_FORMAT 1

/* The shape of a model that has no theory. */
#define PATTERNS_SHAPE "patterns"

/* summary.c: <model>_summary, which every kind of model has, and which says what else is there. */

/* What a learner adds to the summary; the rest comes from its task. */
typedef struct Summary
{
	const char *learner;
	const char *shape;			 /* one of shape_names, or PATTERNS_SHAPE */
	const Model *model;			 /* its theory may be NULL */
	Vector(Conjunction) queries; /* all that the model uses, whose columns are recorded */
	int size;
	const Metrics *metrics;	 /* held-out after cross-validation; NULL for none */
	const Metrics *training; /* NULL for none */
	double out_of_bag;
} Summary;

extern const char *const shape_names[SHAPE_BOOSTED + 1];

/* The suffixes of the tables that belong to a model of this name; none if there is none. */
extern TextVector model_tables(Destination destination);
extern bool is_model_suffix(const char *suffix);

/* Fails early if the model's name is taken. */
extern Destination model_destination(const char *name, bool replace);

/* Adds the summary to the sheets, writes them all, and returns the main table. */
extern Oid model_write_sheets(Destination destination, bool replace, const Task *task,
							  const Summary *summary, Sheets *sheets);

/* A model's summary, read back. */
typedef struct StoredModel
{
	Destination destination;
	const char *shape;
	const char *examples_table;
	const char *as_of; /* or NULL */
	TextVector key;
	TextVector tables; /* suffixes */
	bool validated;	   /* are the predictions in _examples held-out ones? */
	Model model;	   /* filled in by the functions below */
	const Term *head_term;
	Scope head; /* the head's variables, once bound */
} StoredModel;

static inline bool
stored_has_patterns(const StoredModel *stored)
{
	return strcmp(stored->shape, PATTERNS_SHAPE) == 0;
}

/* Fails unless the table is the main one of a model that this version can read. */
extern StoredModel *stored_open(Oid table);

/* The SQL name of one of its tables; fails with a hint if that is missing or empty. */
extern char *stored_table(const StoredModel *stored, const char *suffix);

/* sql_read_fixed() on its tables, with a hint if their columns are not what they should be. */
extern void stored_read(const StoredModel *stored, const char *query, RowHandler handler,
						void *context);

extern void stored_damaged(const StoredModel *stored, const char *detail) pg_attribute_noreturn();

/*
 * bind.c.  Finds the model's tables and columns, for examples or with
 * InvalidOid for those that it was learned from.  Sets model.schema, key, now
 * and head.
 */
extern void stored_bind(StoredModel *stored, Oid examples);

/* Is the table that it was learned from still there, in a schema that the caller may use? */
extern bool stored_has_examples(const StoredModel *stored);

/* What stored_bind() will check: the summary's list of the columns that these queries read. */
extern char *used_columns_json(const Model *model, const Conjunction *queries, int count);

/* Reads a stored test, given the variables of its stick, which it adds to. */
extern Conjunction stored_test(StoredModel *stored, const char *text, const char *what, int number,
							   Scope *scope, Conjunction stick);

/* Loads what the tests that have been read need, and only rows that the examples reach. */
extern Store *stored_load(StoredModel *stored, const char *condition, ExampleKeys *keys);

/* read_theory.c: sets model.theory.  The tests are resolved if the model is bound. */
extern void stored_read_theory(StoredModel *stored);

/* stored_open(), stored_bind() and stored_read_theory(), for a function's arguments. */
extern StoredModel *stored_from_arguments(FunctionCallInfo fcinfo, int examples_argument);

/* read_report.c */
extern Report *stored_report(const StoredModel *stored);

/* A FROM item for those rows of <model>_examples that were scored. */
extern char *stored_scored(const char *examples);

/* show_patterns.c: a model of patterns as text.  Fails for ilp_show()'s other formats. */
extern char *show_patterns(const StoredModel *stored, const char *format);

/* write_theory.c */
extern Model *model_of_task(const Task *task, const char *learner, Theory *theory); /* tidied */
extern Oid model_write(Destination destination, bool replace, const Task *task, const char *learner,
					   const Learned *learned, Sheets *sheets);

/* What <model>_examples calls the columns of this key. */
extern TextVector examples_key_columns(TextVector key);

/* write_patterns.c */
struct Patterns;

extern Oid model_write_patterns(Destination destination, bool replace, const Task *task,
								const struct Patterns *patterns);

/* The columns examples, accuracy, auc, rmse, size and the other metrics. */
/* clang-format off */
#define METRIC_COLUMNS \
	{"examples", INT8OID, "The number of examples that were scored."}, \
	{"accuracy", FLOAT8OID, "The share of them whose class was predicted."}, \
	{"auc", FLOAT8OID, "The area under the ROC curve; with many classes, their mean."}, \
	{"rmse", FLOAT8OID, "The root of the mean squared error."}, \
	{"size", INT4OID, "The number of tests, rules or patterns."}, \
	{"standard_error", FLOAT8OID, "Of the accuracy."}, \
	{"precision", FLOAT8OID, "For the positive class; with many classes, their mean."}, \
	{"recall", FLOAT8OID, "For the positive class; with many classes, their mean."}, \
	{"f1", FLOAT8OID, "For the positive class; with many classes, their mean."}, \
	{"log_loss", FLOAT8OID, "The mean of minus the natural logarithm of the true class's probability."}, \
	{"r2", FLOAT8OID, "The share of the variance that is explained."}, \
	{"baseline", FLOAT8OID, "The accuracy of the commonest class, or the RMSE of the mean."}

/* clang-format on */

extern void put_metrics(Rows *rows, const Metrics *metrics, int size);

#endif
