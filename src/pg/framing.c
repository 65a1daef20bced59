/*
 * framing.c
 *	  Finds the columns that a task's arguments and options name.
 */
#include "pg/task.h"

#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "base/text.h"
#include "pg/catalog.h"

/* The parts of a dotted name, each as written or with its double quotes undone. */
static TextVector
split_name(const char *name)
{
	TextVector parts = {0};
	StringInfoData part;
	bool quoted = false;

	initStringInfo(&part);
	for (const char *p = name;; p++)
	{
		if (*p == '\0' || (*p == '.' && !quoted))
		{
			vector_push(parts, pstrdup(part.data));
			resetStringInfo(&part);
		}
		else if (*p != '"' || (quoted && p[1] == '"'))
			appendStringInfoChar(&part, *(*p == '"' ? ++p : p));
		else
			quoted = !quoted;
		if (*p == '\0')
			return parts;
	}
}

static int
find_column(const Schema *schema, int relation, const char *name)
{
	int attribute = schema_find_attribute(schema, relation, name);
	TextVector parts = split_name(name);

	return attribute < 0 && parts.count == 1
			   ? schema_find_attribute(schema, relation, parts.items[0])
			   : attribute;
}

int
column_named(const Schema *schema, int relation, const char *name, const char *what)
{
	int attribute = find_column(schema, relation, name);

	if (attribute >= 0)
		return attribute;

	TextVector names = schema_attribute_names(schema, relation);
	const char *nearest = nearest_word(name, &names);

	ilp_fail(FAULT_UNDEFINED_COLUMN, psprintf("It is named by %s.", what),
			 nearest ? psprintf("Perhaps you meant \"%s\".", nearest)
					 : psprintf("The columns are %s.", texts_join(&names, ", ")),
			 "column \"%s\" of relation \"%s\" does not exist", name,
			 schema_relation(schema, relation)->name);
}

/* The relation that the first count parts name, or -1. */
static int
find_table(Schema *schema, const TextVector *parts, int count)
{
	if (count < 1 || count > 2 || parts->items[0][0] == '\0' || parts->items[count - 1][0] == '\0')
		return -1;
	return schema_find_relation(schema, count == 2 ? parts->items[0] : NULL,
								parts->items[count - 1]);
}

int
table_named(Schema *schema, const char *name, const char *what, IntVector *columns)
{
	const char *list = name[0] && name[strlen(name) - 1] == ')' ? strchr(name, '(') : NULL;
	TextVector parts = split_name(list ? pnstrdup(name, list - name) : name);
	TextVector names = {0};

	parts.count -= list != NULL && vector_last(parts)[0] == '\0';

	int relation = list ? -1 : find_table(schema, &parts, parts.count - 1);

	if (relation >= 0)
		vector_push(names, quote_identifier(vector_last(parts)));
	else
		relation = find_table(schema, &parts, parts.count);
	if (relation < 0)
	{
		TextVector known = schema->catalog->relation_names(schema, NULL);
		const char *nearest = nearest_word(parts.items[Max(parts.count - 2, 0)], &known);

		ilp_fail(FAULT_UNDEFINED_TABLE, psprintf("It is named by %s.", what),
				 nearest ? psprintf("Perhaps you meant \"%s\".", nearest)
						 : "Write table, table.column or schema.table.column.",
				 "\"%s\" names no relation", name);
	}
	if (list != NULL)
		names = split_list(pnstrdup(list + 1, strlen(list) - 2));
	*columns = (IntVector){0};
	vector_foreach (column, names)
		vector_push(*columns, column_named(schema, relation, *column, what));
	return relation;
}

static IntVector
columns_named(const Schema *schema, TextVector names, const char *what)
{
	IntVector attributes = {0};

	vector_foreach (name, names)
		if (!ints_add(&attributes, column_named(schema, schema->table, *name, what)))
			ilp_fail(FAULT_PARAMETER, NULL, "Name each column once.", "%s names \"%s\" twice", what,
					 *name);
	return attributes;
}

/* Adds a column of the examples and, if they are a view, the column that it shows. */
static void
add_with_source(Schema *schema, IntVector *attributes, int attribute)
{
	ColumnSource source =
		column_source(schema_relation(schema, schema_attribute(schema, attribute)->relation)->id,
					  catalog_attribute_number(schema, attribute));

	ints_add(attributes, attribute);
	if (OidIsValid(source.table))
		ints_add(attributes,
				 catalog_attribute_of(schema, catalog_add_relation(schema, source.table),
									  source.number));
}

int
task_hidden_column(Schema *schema, int attribute, bool ordered)
{
	if (schema_attribute(schema, attribute)->kind.family == FAMILY_NONE)
		ilp_fail(FAULT_TYPE, NULL, "Cast it in a view.", "values of %s (%s) cannot be compared",
				 schema_attribute_label(schema, attribute),
				 attribute_type_label(schema_attribute(schema, attribute)));
	return schema_use(schema, schema_add_hidden(schema, attribute), ordered);
}

static void
find_key(Task *task)
{
	Schema *schema = task->schema;
	KeyList keys = table_keys(task->arguments.examples);

	task->framing.key = columns_named(schema, task->options->key, "the option key");
	for (int i = 0; task->options->key.count == 0 && keys.count > 0 && i < keys.items[0].count; i++)
		vector_push(task->framing.key, catalog_attribute_of(schema, schema->table,
															(AttrNumber) keys.items[0].items[i]));
	if (task->framing.key.count == 0)
		ilp_fail(FAULT_PARAMETER, NULL,
				 "Name the columns that identify an example: {\"key\": [\"id\"]}.",
				 "\"%s\" has no primary key", schema_relation(schema, schema->table)->name);
	task->query.key = task->framing.key;
}

static void
find_targets(Task *task)
{
	Schema *schema = task->schema;
	const char *text = task->arguments.target;
	TextVector conditions = {0};
	TextVector names = split_list(text);

	/* A lone column may have a comma in its name. */
	if (names.count == 0 || schema_find_attribute(schema, schema->table, text) >= 0)
		names = (TextVector){&text, 1, 0};
	task->targets = columns_named(schema, names, "the argument target");
	vector_foreach (target, task->targets)
	{
		if (ints_contain(&task->framing.key, *target))
			ilp_fail(FAULT_PARAMETER, NULL,
					 "Predict another column, or give other columns as the option key.",
					 "the target \"%s\" is part of the key",
					 schema_attribute(schema, *target)->name);
		add_with_source(schema, &task->framing.targets, *target);
		vector_push(task->columns.targets, task_hidden_column(schema, *target, true));
		vector_push(conditions,
					psprintf("e.%s IS NOT NULL", schema_attribute(schema, *target)->sql_name));
	}
	task->query.condition = texts_join(&conditions, " AND ");
}

/*
 * A column of the examples, or of another table that has their key.  It is
 * loaded only if wanted.  No test may read a secret one.
 */
static int
side_column(Task *task, const char *name, const char *what, bool wanted, bool secret)
{
	Schema *schema = task->schema;
	IntVector columns = {0};
	TextVector conditions = {0};

	if (find_column(schema, schema->table, name) >= 0 || strchr(name, '.') == NULL)
		vector_push(columns, column_named(schema, schema->table, name, what));
	else
		table_named(schema, name, what, &columns);
	if (columns.count != 1)
		ilp_fail(FAULT_PARAMETER, NULL, "Write column or table.column.", "%s must name one column",
				 what);
	if (secret)
		add_with_source(schema, &task->framing.unused, columns.items[0]);
	if (!wanted)
		return -1;

	int relation = schema_attribute(schema, columns.items[0])->relation;
	int column = task_hidden_column(schema, columns.items[0], true);

	if (relation == schema->table)
		return column;
	vector_foreach (key, task->framing.key)
	{
		const Attribute *own = schema_attribute(schema, *key);

		column_named(schema, relation, own->sql_name,
					 psprintf("the key, which the table in %s must have", what));
		vector_push(conditions,
					psprintf("s.%s OPERATOR(%s.=) e.%s", own->sql_name,
							 own->type_schema ? own->type_schema : "pg_catalog", own->sql_name));
	}
	task->query.joins = psprintf(
		"%s LEFT JOIN LATERAL (SELECT s.%s FROM %s s WHERE %s) s%d (v) ON true",
		task->query.joins ? task->query.joins : "",
		schema_attribute(schema, columns.items[0])->sql_name,
		schema_relation(schema, relation)->sql_name, texts_join(&conditions, " AND "), column);
	schema_attribute(schema, schema->columns.items[column].attribute)->expression =
		psprintf("s%d.v", column);
	return column;
}

static void
find_times(Task *task)
{
	Schema *schema = task->schema;
	Framing *framing = &task->framing;
	const TextMap *given = &task->options->time_columns;

	if (task->options->as_of == NULL && given->keys.count > 0)
		ilp_fail(FAULT_PARAMETER, NULL, "Give as_of, the examples' own time column.",
				 "option \"time_columns\" needs the option \"as_of\"");
	if (task->options->as_of == NULL)
		return;
	framing->as_of = column_named(schema, schema->table, task->options->as_of, "the option as_of");
	framing->guess_times = !option_is_given(task->options, "time_columns");
	if (!kind_is_time(schema_attribute(schema, framing->as_of)->kind) &&
		!kind_is_number(schema_attribute(schema, framing->as_of)->kind))
		ilp_fail(FAULT_TYPE, NULL, "Name a date, a timestamp or a number.",
				 "as_of column \"%s\" is of type %s", task->options->as_of,
				 attribute_type_label(schema_attribute(schema, framing->as_of)));

	for (int i = 0; i < given->keys.count; i++)
	{
		IntVector none;
		int relation = table_named(schema, given->keys.items[i], "the option time_columns", &none);
		int column =
			column_named(schema, relation, given->values.items[i], "the option time_columns");

		if (!schema_comparable(schema, column, framing->as_of))
			ilp_fail(FAULT_TYPE, NULL, "Name a column of the same kind as as_of.",
					 "cannot compare time column %s with as_of",
					 schema_attribute_label(schema, column));
		vector_push(framing->time_columns, column);
	}

	/* Other examples count only if they are earlier too. */
	add_with_source(schema, &framing->time_columns, framing->as_of);
	if (option_is(task->options->folding, "time"))
		task->columns.time = task_hidden_column(schema, framing->as_of, true);
}

void
task_frame(Task *task)
{
	const Options *options = task->options;
	bool validating = task->arguments.folds != 0;
	IntVector sources = source_tables(task->arguments.examples);

	task->subject =
		get_rel_name(sources.count == 1 ? (Oid) sources.items[0] : task->arguments.examples);
	task->framing.as_of = task->columns.fold = task->columns.group = task->columns.time = -1;
	task->framing.targets_are_tests = option_is(options->task, "clustering");
	task->framing.past_targets = !validating || option_is(options->folding, "time");
	find_key(task);
	if (task->arguments.target != NULL)
		find_targets(task);
	if (options->fold_column != NULL)
		task->columns.fold =
			side_column(task, options->fold_column, "the option fold_column", validating, true);
	if (options->group_column != NULL)
		task->columns.group =
			side_column(task, options->group_column, "the option group_column", validating, false);
	find_times(task);
}
