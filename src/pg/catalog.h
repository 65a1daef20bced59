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
extern int catalog_add_relation(Schema *schema, Oid relation);

/* Makes a relation the one that examples come from, and its SQL schema the home of bare names. */
extern void catalog_set_examples(Schema *schema, int relation);

/* May the caller read this column? */
extern bool catalog_is_readable(const Schema *schema, int attribute);

/* The attribute's number in its table. */
extern AttrNumber catalog_attribute_number(const Schema *schema, int attribute);

/* A type's name as a cast or a column definition needs it, whatever the search path. */
extern char *catalog_type_name(Oid type, int32 typmod);

/* Reads text with the type's input function. */
extern Datum catalog_read_value(Oid type, const char *text);

#endif
