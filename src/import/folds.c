/*
 * folds.c
 *	  Gives the examples the folds that a CSV file lists.
 *
 * A line is an example and its fold, in that order unless a header says
 * otherwise.  The example is a Prolog term, so it is matched by value, and the
 * commas between its brackets need no quotes.
 */
#include "import/import.h"

#include "base/standalone.h"
#include "base/text.h"
#include "import/decoder.h"

#define FOLDS_HINT "Each line is an example and its fold, like \"active(d1),3\"."
#define STAGE "pg_temp.ilp_folds"

typedef struct FoldsFile
{
	Program *program;
	const char *path;
	Predicate *rows; /* the key's columns, then fold and line */
	int line;
	bool started; /* has there been a line with something on it? */
	int example_field;
	int fold_field;
	Source field;	  /* the example on this line, */
	const Term *term; /* and as a term */
} FoldsFile;

static const char *
line_position(const FoldsFile *file, const char *line)
{
	return psprintf("In file %s, at line %s.", file->path,
					line ? line : psprintf("%d", file->line));
}

/* Splits a line at commas, semicolons and tabs, and removes CSV's quotes and the padding. */
static TextVector
split_fields(const char *p)
{
	TextVector fields = {0};

	do
	{
		char *field = ilp_alloc0(strlen(p) + 1);
		char *end = field;
		int brackets = 0;

		p += strspn(p, " ");

		bool quoted = *p == '"';

		for (p += quoted; *p != '\0' && (quoted || brackets > 0 || !strchr(",;\t", *p)); p++)
		{
			if (quoted && *p == '"' && p[1] != '"')
				quoted = false;
			else if (quoted)
				*end++ = *p == '"' ? *++p : *p;
			else
			{
				brackets += (*p == '(' || *p == '[') - (*p == ')' || *p == ']');
				*end++ = *p;
			}
		}
		while (end > field && end[-1] == ' ')
			*--end = '\0';
		vector_push(fields, field);
	} while (*p++ != '\0');
	return fields;
}

static void
parse_field(void *argument)
{
	FoldsFile *file = argument;

	file->term = read_term(&file->field);
}

/* The example is given whole, as bongard(2,pos), or by its key alone, which needs no quotes. */
static void
read_key(FoldsFile *file, const char *text, Value *row)
{
	const Program *program = file->program;
	const Predicate *examples = program->examples;

	file->field = (Source){.text = text, .name = "the example", .dialect = DIALECT_PROLOG};
	if (ilp_try(parse_field, file) != NULL || !term_is_ground(file->term))
		file->term = term_build(text, 0);

	bool whole = term_is(file->term, predicate_name(examples),
						 examples->arity - (program->system == SYSTEM_ALEPH));

	for (int i = 0; i < program->keys.count; i++)
	{
		int position = program->keys.items[i];
		const Column *column = &examples->columns[position];

		row[i] = program_value(program, whole ? file->term->args[position] : file->term);
		if ((!whole && program->keys.count > 1) ||
			(column->type != TYPE_TEXT &&
			 type_for_kinds(row[i].kind | column->kinds) != type_for_kinds(column->kinds)))
			ilp_fail(FAULT_DATA, line_position(file, NULL), FOLDS_HINT, "there is no example %s",
					 text);
	}
}

/* Returns false if the first line is no header. */
static bool
read_header(FoldsFile *file, const TextVector *fields)
{
	double number;

	vector_foreach (field, *fields)
		if (parse_number(*field, &number) || strchr(*field, '(') != NULL)
			return false;
	for (int i = 0; i < fields->count; i++)
		if (pg_strcasecmp(fields->items[i], "fold") == 0)
			file->fold_field = i;
	file->example_field = file->fold_field == 0;
	for (int i = 0; i < fields->count; i++)
		if (pg_strcasecmp(fields->items[i], "example") == 0)
			file->example_field = i;
	return true;
}

static void
read_line(FoldsFile *file, const char *line)
{
	TextVector fields = split_fields(line);
	int width = file->program->keys.count;
	Value *row = new_array(Value, width + 2);
	bool first = !file->started;
	double fold;

	file->line++;

	/* A spreadsheet may announce its separator in the first line. */
	if (line[strspn(line, " \t,;\"")] == '\0' || (first && strncmp(line, "sep=", 4) == 0))
		return;
	file->started = true;
	if (first && read_header(file, &fields))
		return;
	if (fields.count <= Max(file->example_field, file->fold_field))
		ilp_fail(FAULT_SYNTAX, line_position(file, NULL), FOLDS_HINT, "line has too few fields");

	const char *text = fields.items[file->fold_field];

	/* Like an example that is not listed, of which load_folds() warns. */
	if (text[0] == '\0')
		return;
	if (!parse_number(text, &fold) || !(fold >= 0 && fold <= PG_INT32_MAX) || fold != (int) fold)
		ilp_fail(FAULT_SYNTAX, line_position(file, NULL),
				 FOLDS_HINT " Fold 0 is always used for training.",
				 "fold \"%s\" is not a whole number from 0 up", text);
	read_key(file, fields.items[file->example_field], row);
	row[width] = (Value){KIND_INT4, psprintf("%d", (int) fold)};
	row[width + 1] = (Value){KIND_INT4, psprintf("%d", file->line)};
	spool_append(&file->rows->facts, row);
}

static void
read_lines(FoldsFile *file, const char *encoding)
{
	Decoder *decoder = decoder_open(file->path, encoding);
	StringInfoData text;
	bool more;

	initStringInfo(&text);

	Arena scratch = arena_create("folds");
	Arena caller = arena_enter(scratch);

	do
	{
		more = decoder_read(decoder, &text);
		if (!more)
			appendStringInfoChar(&text, '\n');

		char *line = text.data;

		for (char *end; (end = strchr(line, '\n')) != NULL; line = end + 1)
		{
			*end = '\0';
			read_line(file, line);
			arena_reset(scratch);
		}
		text.len -= (int) (line - text.data);
		memmove(text.data, line, text.len + 1);
	} while (more);
	arena_enter(caller);
	decoder_close(decoder);
}

void
load_folds(Database *database, Program *program, const char *column, const Options *options)
{
	const Predicate *examples = program->examples;
	const char *table = sql_relation(options->schema, examples->relation);
	int width = program->keys.count;
	FoldsFile file = {program, options->folds,
					  program_predicate(program, PREFIX_OWN "folds", width + 2), .fold_field = 1};
	TextVector keys = {0};
	TextVector matches = {0};

	for (int i = 0; i < width; i++)
	{
		const Column *key = &examples->columns[program->keys.items[i]];

		file.rows->columns[i] = (Column){.name = psprintf("key%d", i), .type = key->type};
		vector_push(keys, file.rows->columns[i].name);
		vector_push(matches, psprintf("f.key%d = e.%s", i, sql_name(key->name)));
	}
	file.rows->columns[width] = (Column){.name = "fold", .type = TYPE_INTEGER};
	file.rows->columns[width + 1] = (Column){.name = "line", .type = TYPE_INTEGER};
	read_lines(&file, options->encoding);
	if (file.rows->facts.rows == 0)
		ilp_fail(FAULT_DATA, NULL, FOLDS_HINT, "file \"%s\" lists no examples", file.path);
	database_load(database, STAGE, file.rows);
	database_run(database, "ANALYZE " STAGE ", %s", table);

	const char *match = texts_join(&matches, " AND ");
	const char *line = database_run(
		database, "SELECT min(line) FROM " STAGE " f WHERE NOT EXISTS (SELECT FROM %s e WHERE %s)",
		table, match);

	if (line != NULL)
		ilp_fail(FAULT_DATA, line_position(&file, line), FOLDS_HINT,
				 "a fold is given for an example that does not exist");
	line = database_run(database,
						"SELECT max(line) FROM " STAGE
						" GROUP BY %s HAVING min(fold) < max(fold) ORDER BY 1 LIMIT 1",
						texts_join(&keys, ", "));
	if (line != NULL)
		ilp_fail(FAULT_DATA, line_position(&file, line),
				 "Copies of an example belong in one fold, or it would be tested on itself.",
				 "an example is given two different folds");
	database_run(database, "UPDATE %s e SET %s = f.fold FROM " STAGE " f WHERE %s", table,
				 sql_name(column), match);
	database_run(database, "DROP TABLE " STAGE);

	int64 left = strtoi64(
		database_run(database, "SELECT count(*) FROM %s WHERE %s IS NULL", table, sql_name(column)),
		NULL, 10);

	if (left > 0)
		ilp_warning("They are always used for training.", "file \"%s\" gives no fold to %s",
					file.path, counted(left, "example"));
}
