/*
 * task.h
 *	  From a learner's arguments to a problem with its data loaded.
 */
#ifndef ILP_TASK_H
#define ILP_TASK_H

#include "pg/sheet.h"

#include "learn/derive/derive.h"
#include "learn/learner.h"

/* What the caller gave. */
typedef struct TaskArguments
{
	Oid examples;
	const char *target; /* NULL for none */
	const char *bias;	/* NULL to derive one */
	Jsonb *options;
	uint32 audience;
	int folds; /* 0 outside cross-validation */
} TaskArguments;

typedef struct Task
{
	TaskArguments arguments;
	double start; /* by ilp_clock() */
	double load_seconds;
	Options *options;
	Schema *schema;
	const char *subject; /* what an example is called */
	IntVector targets;	 /* attributes of the examples' table */
	Framing framing;
	TaskColumns columns;
	ExampleQuery query;
	ExampleKeys keys; /* by position */
	Store *store;
	const char *bias_text; /* as given, or as derived */
	const Declarations *declarations;
	Bias *bias;
	Problem *problem;
	struct Cluster *cluster; /* NULL unless the rows are on shards */
	struct Crew *crew;		 /* NULL unless workers may be used */
} Task;

/* task.c: reads the arguments, and derives the bias if there is none. */
extern Task *task_create(TaskArguments arguments);

/* Its first half, which reads no rows: up to and with the framing. */
extern Task *task_begin(TaskArguments arguments);

/* The rows of this database that are no examples, since their target is NULL. */
extern int64 task_null_targets(const Task *task);

/* Builds the bias, loads the data and makes the problem. */
extern void task_load(Task *task);

/* Between these, parallel workers help once there is enough to do, and nothing may be written. */
extern void task_start_workers(Task *task);
extern void task_stop_workers(Task *task);

/* framing.c: fills in subject, targets, framing, columns and query, from the options. */
extern void task_frame(Task *task);

/* Loads a column of the examples that no test can see, and returns its column in the store. */
extern int task_hidden_column(Schema *schema, int attribute, bool ordered);

/* A column of a relation, by a name that may be in double quotes.  what names the option. */
extern int column_named(const Schema *schema, int relation, const char *name, const char *what);

/*
 * Reads "table", "table.column" or either with a schema before it.  With a
 * column list, "table.(a, b)", columns gets several; for a table, none.
 */
extern int table_named(Schema *schema, const char *name, const char *what, IntVector *columns);

/* notices.c: the closing NOTICE, and any that should come before it. */
extern void report_learned(const Task *task, const Learned *learned);

/* links.c: the tables within reach of the examples, and how they join. */
extern SchemaGraph task_graph(Task *task);

#endif
