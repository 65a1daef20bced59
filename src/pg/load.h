/*
 * load.h
 *	  Reads what a schema asks for into a store.
 */
#ifndef ILP_LOAD_H
#define ILP_LOAD_H

#include "pg/rows.h"

#include "store/store.h"

/* The key of each example, in ascending order, as the table has it. */
typedef struct ExampleKeys
{
	TupleDesc description;
	int count;
	Vector(Datum) values; /* example by example */
	Vector(bool) nulls;
} ExampleKeys;

/* Which rows of schema->table are the examples.  In SQL text the table is called e. */
typedef struct ExampleQuery
{
	IntVector key;		   /* attributes of the table */
	const char *joins;	   /* that follow the table, or NULL */
	const char *condition; /* or NULL */
	bool distinct;		   /* are rows with one key one example?  If not, that is an error. */
	bool narrow;		   /* may rows that no example reaches be left unread? */
} ExampleQuery;

/* load.c: reads each row once, and only the columns in use. */
extern Store *load_store(Schema *schema, const ExampleQuery *query, ExampleKeys *keys);

/* The keys of no examples yet. */
extern ExampleKeys keys_describe(const Schema *schema, const ExampleQuery *query);

/* keys.c */
extern void keys_collect(ExampleKeys *keys, const TupleTableSlot *slot);

/* Fails unless the keys are unique and not NULL. */
extern void keys_check(const ExampleKeys *keys, const char *table);

/* The value as text, or for several columns as a row: (1,abc). */
extern char *key_text(const ExampleKeys *keys, int position);

/* Reads what key_text() printed in this session, as each column's text in the call's settings. */
extern TextVector key_values(const Schema *schema, const IntVector *key, const char *text,
							 Call *call);

/* Puts each of the key's columns. */
extern void put_key(Rows *rows, const ExampleKeys *keys, int position);

#endif
