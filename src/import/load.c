/*
 * load.c
 *	  Creates the schema: tables, views and ilp_task, in one transaction.
 *
 * Every relation gets a comment that says what it holds.  The comment also
 * marks it as the importer's, so --replace can drop those and nothing else:
 * not the user's models, nor anything that depends on the old tables.
 */
#include "import/import.h"

#include "base/standalone.h"
#include "base/text.h"
#include "import/report.h"

#define MARK "ilp_import: "

typedef struct Load
{
	Database *database;
	Program *program;
	const Options *options;
	int tables;
	int views;
	int64 facts;
} Load;

void
check_schema(Database *database, const Options *options)
{
	if (!options->replace && database_run(database,
										  "SELECT 1 FROM pg_class c JOIN pg_namespace n ON n.oid = "
										  "relnamespace WHERE nspname = %s LIMIT 1",
										  sql_text(options->schema)))
		ilp_fail(FAULT_PARAMETER, NULL,
				 "Choose another schema, or use --replace to replace an earlier import.",
				 "schema \"%s\" already exists and is not empty", options->schema);
}

static void
drop_earlier_import(void *argument)
{
	static const char *const kinds[][2] = {{"v", "VIEW"}, {"r", "TABLE"}};
	const Load *load = argument;

	/* The examples table is a copy, so no table depends on a view. */
	for (size_t i = 0; i < lengthof(kinds); i++)
	{
		const char *names =
			database_run(load->database,
						 "SELECT string_agg(c.oid::regclass::text, ', ') FROM pg_class c JOIN "
						 "pg_namespace n ON n.oid = relnamespace "
						 "WHERE nspname = %s AND relkind = '%s' AND "
						 "starts_with(obj_description(c.oid, 'pg_class'), '" MARK "')",
						 sql_text(load->options->schema), kinds[i][0]);

		if (names != NULL)
			database_run(load->database, "DROP %s %s", kinds[i][1], names);
	}
}

static void
prepare_schema(Load *load)
{
	const char *schema = load->options->schema;

	check_schema(load->database, load->options);
	if (database_run(load->database, "SELECT 1 FROM pg_namespace WHERE nspname = %s",
					 sql_text(schema)) == NULL)
	{
		database_run(load->database, "CREATE SCHEMA %s", sql_name(schema));
		return;
	}

	const Failure *failure = ilp_try(drop_earlier_import, load);

	if (failure != NULL)
		ilp_fail(failure->fault, failure->detail,
				 "Drop what depends on the earlier import, or choose another schema.", "%s",
				 failure->message);
}

static const char *
qualified(const Load *load, const char *relation)
{
	return sql_relation(load->options->schema, relation);
}

static void
describe(Load *load, bool is_view, const char *relation, const char *description)
{
	database_run(load->database, "COMMENT ON %s %s IS %s", is_view ? "VIEW" : "TABLE",
				 qualified(load, relation), sql_text(psprintf(MARK "%s", description)));
	load->views += is_view;
	load->tables += !is_view;
}

static const char *
description(const Load *load, const Predicate *predicate, const char *what)
{
	if (strcmp(predicate->name, MODELS_PREDICATE) == 0)
		return "the keys of the models";
	return psprintf("%s of %s%s", predicate == load->program->examples ? "the examples" : what,
					predicate_indicator(predicate),
					predicate_is_keyed(predicate) ? ", by model" : "");
}

static void
create_table(Load *load, const Predicate *predicate)
{
	database_load(load->database, qualified(load, predicate->facts_table), predicate);
	describe(load, false, predicate->facts_table,
			 description(load, predicate,
						 predicate->form == FORM_GROUNDED
							 ? "the facts, as far as the modes ask for them,"
							 : "the facts"));
	load->facts += predicate->facts.rows;
	database_run(load->database, "ANALYZE %s", qualified(load, predicate->facts_table));
}

/* The examples are a table even where rules define them, to have a key and a fold column. */
static void
create_view(Load *load, Predicate *view)
{
	bool is_view = view != load->program->examples;

	database_run(load->database, "CREATE %s %s %s AS %s", is_view ? "VIEW" : "TABLE",
				 qualified(load, view->relation), sql_columns(view, false),
				 view_query(load->program, view, load->options->schema));
	describe(load, is_view, view->relation, description(load, view, "the rules"));
}

static const char *
column_list(const Predicate *predicate, const IntVector *positions, bool quote)
{
	TextVector names = {0};

	vector_foreach (i, *positions)
		vector_push(names,
					quote ? sql_name(predicate->columns[*i].name) : predicate->columns[*i].name);
	return texts_join(&names, quote ? ", " : ",");
}

static int64
count(const Load *load, const char *rows)
{
	return strtoi64(database_run(load->database, "SELECT count(*) FROM %s", rows), NULL, 10);
}

/* Adds the fold column and the primary key.  Returns the name of the former, or NULL. */
static const char *
complete_examples(Load *load)
{
	const Predicate *examples = load->program->examples;
	const char *table = qualified(load, examples->relation);
	const char *key = column_list(examples, &load->program->keys, true);
	int64 repeated =
		count(load, psprintf("(SELECT FROM %s GROUP BY %s HAVING count(*) > 1) r", table, key));
	Interner *taken = taken_column_names();
	const char *fold = NULL;

	for (int i = 0; i < examples->arity; i++)
		intern_text(taken, examples->columns[i].name);
	if (load->options->folds != NULL)
	{
		fold = unique_name(taken, "fold", 2);
		database_run(load->database, "ALTER TABLE %s ADD %s integer", table, sql_name(fold));
		load_folds(load->database, load->program, fold, load->options);
	}
	if (repeated > 0)
	{
		key = sql_name(unique_name(taken, "example", 2));
		ilp_warning(
			psprintf("Each occurrence counts as an example, and the column %s numbers them.", key),
			"the files give %s more than once", counted(repeated, "example"));
		database_run(load->database,
					 "ALTER TABLE %s ADD %s bigint GENERATED BY DEFAULT AS IDENTITY", table, key);
	}
	database_run(load->database, "ALTER TABLE %s ADD PRIMARY KEY (%s)", table, key);
	database_run(load->database, "ANALYZE %s", table);
	return fold;
}

/* Returns their number, which must not be 0. */
static int64
count_examples(const Load *load)
{
	const Predicate *examples = load->program->examples;
	const Predicate *models = program_find(load->program, MODELS_PREDICATE, 1);
	const char *table = qualified(load, examples->relation);
	int64 total = count(load, table);

	if (total == 0)
		ilp_fail(FAULT_DATA, NULL, "Check the predict or classes declaration against the facts.",
				 "there are no examples: %s has no solutions", predicate_indicator(examples));
	if (predicate_is_keyed(examples))
	{
		const char *keys = qualified(load, models->relation);
		int64 without =
			count(load, psprintf("(TABLE %s EXCEPT SELECT " MODEL_TYPE " FROM %s) m", keys, table));
		const char *twice = database_run(
			load->database,
			"SELECT " MODEL_TYPE " FROM %s GROUP BY 1 HAVING count(*) > 1 ORDER BY 1 LIMIT 1",
			keys);

		if (twice != NULL)
			ilp_fail(FAULT_DATA, NULL, "Give each model a name of its own.",
					 "more than one model is called %s", twice);
		if (without > 0)
			ilp_warning(NULL, "%s without a target value did not become examples",
						counted(without, "model"));
	}
	return total;
}

static void
create_task(Load *load, const char *bias, const char *fold)
{
	const Program *program = load->program;
	const char *table = qualified(load, "ilp_task");

	database_run(load->database,
				 "CREATE TABLE %s (examples regclass NOT NULL, target text, bias text NOT NULL, "
				 "options jsonb NOT NULL)",
				 table);
	database_run(load->database, "INSERT INTO %s VALUES (%s, %s, %s, %s)", table,
				 sql_text(qualified(load, program->examples->relation)),
				 program->targets.count > 0
					 ? sql_text(column_list(program->examples, &program->targets, false))
					 : "NULL",
				 sql_text(bias),
				 fold ? psprintf("jsonb_build_object('fold_column', %s)", sql_text(fold)) : "'{}'");
	describe(load, false, "ilp_task", "the arguments for a learner");
	load->tables--;
}

void
load_program(Database *database, Program *program, const char *bias, const Options *options)
{
	Load load = {database, program, options};

	database_run(database, "BEGIN");

	/* A rough sample is enough to plan joins; the usual one would slow the import by a third. */
	database_run(database, "SET LOCAL default_statistics_target = 10");
	prepare_schema(&load);
	vector_foreach (predicate, program->predicates)
		if ((*predicate)->facts_table != NULL)
			create_table(&load, *predicate);
	vector_foreach (view, program->views)
		create_view(&load, *view);

	int64 examples = count_examples(&load);

	create_task(&load, bias, complete_examples(&load));

	const char *schema =
		database_run(database, "SELECT quote_ident(%s)", sql_text(options->schema));

	database_run(database, "COMMIT");
	ilp_notice(
		psprintf("To learn from it: SELECT %s FROM %s.ilp_task;",
				 program->targets.count > 0 ? "ilp_tilde('model', examples, target, bias, options)"
											: "ilp_warmr('model', examples, bias, options)",
				 schema),
		"schema %s has %s; %s in %s, and %s", schema, counted(examples, "example"),
		counted(load.facts, "fact"), counted(load.tables, "table"), counted(load.views, "view"));
}
