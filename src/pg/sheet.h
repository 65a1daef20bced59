/*
 * sheet.h
 *	  Writing a result as a family of ordinary tables: <name>, <name>_examples, ...
 */
#ifndef ILP_SHEET_H
#define ILP_SHEET_H

#include "pg/load.h"

/* Where the tables go. */
typedef struct Destination
{
	Oid namespace;
	const char *name;
} Destination;

typedef struct SheetColumn
{
	const char *name; /* NULL ends a list */
	Oid type;		  /* InvalidOid stands for all the columns of the examples' key */
	const char *comment;
} SheetColumn;

#define KEY_COLUMNS \
	{ \
		"key", InvalidOid, "Part of the example's key." \
	}

/* The future contents of one table. */
typedef struct Sheet
{
	const char *suffix; /* "" for the main table */
	const char *comment;
	TextVector column_comments;
	Rows *rows;
} Sheet;

typedef Vector(Sheet *) Sheets;

/* Parses a name that may be qualified, and checks that the caller may create tables there. */
extern Destination destination_parse(const char *name);
extern Destination destination_of(Oid main_table);

/* A name too long to take the suffix is cut, and told from others by a hash. */
extern char *destination_table_name(Destination destination, const char *suffix); /* bare */
extern char *destination_sql_name(Destination destination, const char *suffix);
extern Oid destination_find(Destination destination, const char *suffix); /* or InvalidOid */
extern bool destination_is_readable(Destination destination, const char *suffix);

/* Makes other transactions that write to this name wait for this one. */
extern void destination_lock(Destination destination);

/*
 * Fails if the table exists, unless replace is set and it is ours.  what is
 * "model" or "result".
 */
extern void destination_check(Destination destination, const char *suffix, bool replace, bool ours,
							  const char *what);

/* Creates the view, or gives it a new query and keeps its grants and options. */
extern void destination_write_view(Destination destination, const char *query);

/* The names of the columns other than KEY_COLUMNS. */
extern TextVector sheet_own_names(const SheetColumn *columns);

/* Adds a sheet, and returns the rows to fill.  keys may be NULL if there are no KEY_COLUMNS. */
extern Rows *sheet_add(Sheets *sheets, const char *suffix, const char *comment,
					   const SheetColumn *columns, const ExampleKeys *keys);

/* Creates the table, or refills it in place so that grants and views survive. */
extern void sheet_write(Destination destination, const Sheet *sheet);

#endif
