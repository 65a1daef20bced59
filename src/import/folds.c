/*
 * folds.c
 *	  Gives the examples the folds that a CSV file lists.
 *
 * A line is an example and its fold.  The example is a Prolog term, so it is
 * matched by value, and the fold is whatever follows the last separator, so
 * the commas in the term need no quotes.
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
	bool started;	  /* has there been a line with something on it? */
	Source field;	  /* the example on this line, */
	const Term *term; /* and as a term */
} FoldsFile;

static const char *
line_position(const FoldsFile *file, const char *line)
{
	return psprintf("In file %s, at line %s.", file->path,
					line ? line : psprintf("%d", file->line));
}

/* Removes the spaces and the CSV quotes around a field. */
static char *
unquote(char *field)
{
	char *end = field + strlen(field);

	field += strspn(field, " \t");
	while (end > field && (end[-1] == ' ' || end[-1] == '\t'))
		*--end = '\0';
	if (end - field < 2 || field[0] != '"' || end[-1] != '"')
		return field;

	char *to = field;

	for (const char *from = field + 1; from < end - 1;
		 from += from[0] == '"' && from[1] == '"' ? 2 : 1)
		*to++ = *from;
	*to = '\0';
	return field;
}

static void
parse_field(void *argument)
{
	FoldsFile *file = argument;

	file->term = read_term(&file->field);
}

/* The example is given whole, as bongard(2,pos), or by its key alone. */
static void
read_key(FoldsFile *file, const char *text, Value *row)
{
	const Program *program = file->program;
	const Predicate *examples = program->examples;

	file->field = (Source){.text = text, .name = "the example", .dialect = DIALECT_PROLOG};
	if (ilp_try(parse_field, file) != NULL || !term_is_ground(file->term))
		ilp_fail(FAULT_SYNTAX, line_position(file, NULL), FOLDS_HINT, "\"%s\" is not an example",
				 text);

	bool whole = term_is(file->term, predicate_name(examples),
						 examples->arity - (program->system == SYSTEM_ALEPH));

	for (int i = 0; i < program->keys.count; i++)
	{
		SqlType type = file->rows->columns[i].type;

		row[i] =
			program_value(program, whole ? file->term->args[program->keys.items[i]] : file->term);
		if ((!whole && program->keys.count > 1) ||
			(type != TYPE_TEXT &&
			 type_for_kinds(row[i].kind | examples->columns[program->keys.items[i]].kinds) !=
				 type_for_kinds(examples->columns[program->keys.items[i]].kinds)))
			ilp_fail(FAULT_DATA, line_position(file, NULL), FOLDS_HINT, "there is no example %s",
					 text);
	}
}

static void
read_line(FoldsFile *file, char *line)
{
	char *separator = line + strlen(line);
	int width = file->program->keys.count;
	Value *row = new_array(Value, width + 2);
	double fold = 0;

	file->line++;
	if (line[strspn(line, " \t,;\"")] == '\0')
		return;
	while (separator > line && (separator[-1] == ' '))
		separator--;
	while (separator > line && strchr(",;\t", *--separator) == NULL)
		continue;

	const char *fold_text = unquote(separator + (separator > line));
	bool is_number = separator > line && parse_number(fold_text, &fold);
	bool is_header = !file->started && !is_number && strchr(line, '(') == NULL;

	file->started = true;
	if (is_header)
		return;
	if (!is_number || !(fold >= 0 && fold <= PG_INT32_MAX) || fold != (int) fold)
		ilp_fail(FAULT_SYNTAX, line_position(file, NULL),
				 FOLDS_HINT " Fold 0 is always used for training.",
				 "fold \"%s\" is not a whole number from 0 up", fold_text);
	*separator = '\0';
	read_key(file, unquote(line), row);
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
					  program_predicate(program, PREFIX_OWN "folds", width + 2)};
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
