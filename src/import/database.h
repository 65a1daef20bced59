/*
 * database.h
 *	  The connection to the server, and pieces of SQL text.
 */
#ifndef ILP_DATABASE_H
#define ILP_DATABASE_H

#include "import/program.h"

typedef struct pg_conn Database;

typedef enum Prompting
{
	PROMPT_IF_NEEDED,
	PROMPT_NEVER,
	PROMPT_ALWAYS,
} Prompting;

/* NULL leaves a setting to libpq. */
typedef struct ConnectionOptions
{
	const char *host;
	const char *port;
	const char *user;
	const char *database; /* a name or a connection string */
	Prompting prompting;
	bool echo;
} ConnectionOptions;

/* Returns NULL, after printing why, if there is no connection. */
extern Database *database_connect(const ConnectionOptions *options, const char *program_name);
extern void database_close(Database *database);

/* Runs SQL, and fails with the server's message.  Returns the first value, or NULL if none. */
extern char *database_run(Database *database, const char *format, ...) pg_attribute_printf(2, 3);

/* Creates a table with the predicate's columns, and copies its facts into it. */
extern void database_load(Database *database, const char *table, const Predicate *predicate);

extern char *sql_name(const char *name);
extern char *sql_text(const char *text);
extern char *sql_relation(const char *schema, const char *name);

/* "(a, b)" or "(a text, b integer)". */
extern char *sql_columns(const Predicate *predicate, bool with_types);

#endif
