/*
 * rows.h
 *	  Building rows, for a function's result or for a table.
 *
 * Values are put in column order; a row is stored when its last column is put.
 */
#ifndef ILP_ROWS_H
#define ILP_ROWS_H

#include "pg/call.h"

#include "utils/tuplestore.h"

#include "base/bits.h"

typedef struct Rows
{
	TupleDesc description;
	Tuplestorestate *store;
	Datum *values;
	bool *nulls;
	int next;	 /* column */
	Arena arena; /* for the values of one row */
} Rows;

extern Rows *rows_create(TupleDesc description);

/* The rows that a set-returning function returns. */
extern Rows *rows_for_result(FunctionCallInfo fcinfo);

extern void put_datum(Rows *rows, Datum value, bool is_null);
extern void put_null(Rows *rows);
extern void put_bool(Rows *rows, bool value);
extern void put_integer(Rows *rows, int64 value);	/* for an int or a bigint column */
extern void put_count(Rows *rows, int64 value);		/* the same, but NULL if negative */
extern void put_number(Rows *rows, double value);	/* NULL for NaN */
extern void put_text(Rows *rows, const char *text); /* NULL for NULL */
extern void put_json(Rows *rows, const char *json); /* NULL for NULL */
extern void put_texts(Rows *rows, TextVector texts);

extern void put_numbers(Rows *rows, const double *values, int count); /* NULL for NULL */

/* A varbit with bit positions[m] set for each member m; positions may be NULL, for m itself. */
extern void put_bits(Rows *rows, const Word *bits, int size, const int *positions);

#endif
