/*
 * narrow.h
 *	  Which rows to read next, so as to read little that no example reaches.
 */
#ifndef ILP_NARROW_H
#define ILP_NARROW_H

#include "pg/call.h"

#include "lang/schema.h"

typedef struct Narrower Narrower;

/* The values that have been read of one column by which other tables are entered. */
typedef struct Leads Leads;

/* Some rows of a table, which is called e.  No row is in two instalments. */
typedef struct Instalment
{
	int relation;
	const char *condition;
	ParamListInfo parameters;
} Instalment;

/* Unless enabled, each table is one instalment. */
extern Narrower *narrower_create(const Schema *schema, bool enabled);

/* Where the loader must add the attribute's values as it reads them, or NULL. */
extern Leads *narrower_leads(const Narrower *narrower, int attribute);

/* Returns false once it wants no more. */
extern bool leads_add(Leads *leads, Datum value);

/* Call after the examples, and after each instalment, have been read.  False at the end. */
extern bool narrower_next(Narrower *narrower, Instalment *instalment);

#endif
