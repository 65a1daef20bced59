/*
 * database.c
 *	  The connection to the server, and pieces of SQL text.
 */
#include "import/database.h"

#include "common/connect.h"
#include "common/logging.h"
#include "common/string.h"
#include "libpq-fe.h"

#include "import/report.h"

#define COPY_BUFFER_SIZE (64 * 1024)

/* The state of a COPY. */
typedef struct Copy
{
	Database *database;
	const Predicate *predicate;
	StringInfoData buffer;
	int64 rows;
} Copy;

static bool echo;

Database *
database_connect(const ConnectionOptions *options, const char *program_name)
{
	/* client_encoding comes after dbname, so that a connection string cannot change it. */
	static const char *const keywords[] = {"host",
										   "port",
										   "user",
										   "password",
										   "dbname",
										   "fallback_application_name",
										   "client_encoding",
										   NULL};
	const char *password =
		options->prompting == PROMPT_ALWAYS ? simple_prompt("Password: ", false) : NULL;
	Database *database;

	for (;;)
	{
		const char *values[] = {options->host,	   options->port, options->user, password,
								options->database, program_name,  "UTF8",		 NULL};

		database = PQconnectdbParams(keywords, values, true);
		if (PQstatus(database) == CONNECTION_OK)
			break;
		if (!PQconnectionNeedsPassword(database) || password != NULL ||
			options->prompting == PROMPT_NEVER)
		{
			pg_log_error("%s", PQerrorMessage(database));
			PQfinish(database);
			return NULL;
		}
		PQfinish(database);
		password = simple_prompt("Password: ", false);
	}
	database_run(database, ALWAYS_SECURE_SEARCH_PATH_SQL "SET client_min_messages = warning");
	echo = options->echo;
	return database;
}

void
database_close(Database *database)
{
	PQfinish(database);
}

static void
check_result(Database *database, PGresult *result, ExecStatusType wanted)
{
	if (PQresultStatus(result) == wanted || PQresultStatus(result) == PGRES_TUPLES_OK)
		return;

	const char *message = PQresultErrorField(result, PG_DIAG_MESSAGE_PRIMARY);
	const char *detail = PQresultErrorField(result, PG_DIAG_MESSAGE_DETAIL);

	ilp_fail(FAULT_DATA, detail ? detail : PQresultErrorField(result, PG_DIAG_CONTEXT),
			 PQresultErrorField(result, PG_DIAG_MESSAGE_HINT), "%s",
			 message ? message : PQerrorMessage(database));
}

static PGresult *
execute(Database *database, const char *sql, ExecStatusType wanted)
{
	if (echo)
		printf("%s;\n", sql);

	PGresult *result = PQexec(database, sql);

	check_result(database, result, wanted);
	return result;
}

char *
database_run(Database *database, const char *format, ...)
{
	StringInfoData sql;
	va_list arguments;
	int needed = 0;

	initStringInfo(&sql);
	do
	{
		enlargeStringInfo(&sql, needed);
		va_start(arguments, format);
		needed = appendStringInfoVA(&sql, format, arguments);
		va_end(arguments);
	} while (needed > 0);

	PGresult *result = execute(database, sql.data, PGRES_COMMAND_OK);
	char *value = PQntuples(result) > 0 && !PQgetisnull(result, 0, 0)
					  ? pstrdup(PQgetvalue(result, 0, 0))
					  : NULL;

	PQclear(result);
	return value;
}

static void
send_buffer(Copy *copy)
{
	if (PQputCopyData(copy->database, copy->buffer.data, copy->buffer.len) != 1)
		check_result(copy->database, PQgetResult(copy->database), PGRES_COMMAND_OK);
	resetStringInfo(&copy->buffer);
}

static void
append_escaped(StringInfo out, const char *text)
{
	for (;;)
	{
		size_t plain = strcspn(text, "\\\t\n\r");

		appendBinaryStringInfo(out, text, (int) plain);
		text += plain;
		if (*text == '\0')
			return;
		appendStringInfo(out, "\\%03o", *text++);
	}
}

static void
copy_row(const Value *row, void *argument)
{
	Copy *copy = argument;
	const Predicate *predicate = copy->predicate;

	for (int i = 0; i < predicate->arity; i++)
	{
		if (i > 0)
			appendStringInfoCharMacro(&copy->buffer, '\t');
		if (row[i].kind == KIND_MISSING && predicate->columns[i].type != TYPE_TEXT)
			appendStringInfoString(&copy->buffer, "\\N");
		else
			append_escaped(&copy->buffer, row[i].text);
	}
	appendStringInfoCharMacro(&copy->buffer, '\n');
	copy->rows++;
	if (copy->buffer.len >= COPY_BUFFER_SIZE)
	{
		send_buffer(copy);
		report_progress("%3d%% loaded of %s/%d", (int) (100 * copy->rows / predicate->facts.rows),
						predicate_name(predicate), predicate->arity);
	}
}

void
database_load(Database *database, const char *table, const Predicate *predicate)
{
	Copy copy = {database, predicate};

	database_run(database, "CREATE TABLE %s %s", table, sql_columns(predicate, true));

	/* The table is new in this transaction, so its rows can be frozen as they arrive. */
	PQclear(execute(database, psprintf("COPY %s FROM STDIN (FREEZE)", table), PGRES_COPY_IN));
	initStringInfo(&copy.buffer);
	spool_scan(&predicate->facts, copy_row, &copy);
	send_buffer(&copy);
	pfree(copy.buffer.data);
	PQputCopyEnd(database, NULL);
	for (PGresult *result; (result = PQgetResult(database)) != NULL; PQclear(result))
		check_result(database, result, PGRES_COMMAND_OK);
}

/* The text between two quote marks, with the characters in doubled written twice. */
static char *
quoted(const char *prefix, const char *text, const char *doubled)
{
	char *result = ilp_alloc(strlen(prefix) + 2 * strlen(text) + 3);
	char *end = result + sprintf(result, "%s%c", prefix, doubled[0]);

	for (; *text != '\0'; *end++ = *text++)
		if (strchr(doubled, *text) != NULL)
			*end++ = *text;
	sprintf(end, "%c", doubled[0]);
	return result;
}

char *
sql_name(const char *name)
{
	return quoted("", name, "\"");
}

char *
sql_text(const char *text)
{
	return quoted(strchr(text, '\\') ? "E" : "", text, "'\\");
}

char *
sql_relation(const char *schema, const char *name)
{
	return psprintf("%s.%s", sql_name(schema), sql_name(name));
}

char *
sql_columns(const Predicate *predicate, bool with_types)
{
	TextVector parts = {0};

	/* A table may have no columns, but a list of names may not be empty. */
	if (predicate->arity == 0 && !with_types)
		return pstrdup("");
	for (const Column *column = predicate->columns; column < predicate->columns + predicate->arity;
		 column++)
		vector_push(parts, with_types
							   ? psprintf("%s %s", sql_name(column->name), type_name(column->type))
							   : sql_name(column->name));
	return psprintf("(%s)", texts_join(&parts, ", "));
}
