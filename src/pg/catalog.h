/*
 * catalog.h
 *	  A schema's view of the system catalog.
 */
#ifndef ILP_CATALOG_H
#define ILP_CATALOG_H

#include "pg/call.h"

#include "lang/schema.h"

/* An empty schema that looks names up in this database. */
extern Schema *catalog_schema(void);

/* Adds a relation unless it is there, locks it against changes, and returns its number. */
extern int catalog_add_relation(Schema *schema, Oid id);

/* Makes a relation the one that examples come from, and its SQL schema the home of bare names. */
extern void catalog_set_examples(Schema *schema, int relation);

/* The attribute with this number in its table, or -1. */
extern int catalog_attribute_of(const Schema *schema, int relation, AttrNumber number);

extern bool catalog_may_use_schema(const char *name);

/* The attribute's number in its table. */
extern AttrNumber catalog_attribute_number(const Schema *schema, int attribute);

/* A type's name as a cast or a column definition needs it, whatever the search path. */
extern char *catalog_type_name(Oid type, int32 typmod);

/* Reads text with the type's input function. */
extern Datum catalog_read_value(Oid type, const char *text);

/* constraints.c.  These speak of the catalog's own OIDs and column numbers. */
typedef Vector(IntVector) KeyList;

typedef struct ColumnSource
{
	Oid table; /* InvalidOid for a view's column that is computed */
	AttrNumber number;
} ColumnSource;

typedef struct ForeignKey
{
	Oid from; /* the table that refers */
	Oid to;
	IntVector from_columns;
	IntVector to_columns;
	bool inherited; /* by a view or partition, from a table behind it? */
} ForeignKey;

typedef Vector(ForeignKey) ForeignKeys;

/* The table's column that a view's column shows; a table's column is its own source. */
extern ColumnSource column_source(Oid relation, AttrNumber number);

/* The tables that a view shows columns of, or for a table just itself. */
extern IntVector source_tables(Oid relation);

/* The columns of relation that show these of table; empty unless it shows them all. */
extern IntVector columns_showing(Oid relation, Oid table, const IntVector *columns);

/* The unique keys, the primary one first.  A view has those of its first table that has any. */
extern KeyList table_keys(Oid relation);

/* All in the database, in order of their tables' names. */
extern ForeignKeys all_foreign_keys(void);

#endif
