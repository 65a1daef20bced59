/*
 * source.h
 *	  A text in Prolog syntax, and errors that point into it.
 */
#ifndef ILP_SOURCE_H
#define ILP_SOURCE_H

#include "base/host.h"

typedef enum Dialect
{
	DIALECT_QUERY,	/* queries and biases: bank.loan(...), "Order"(...), amount: X */
	DIALECT_PROLOG, /* Prolog files */
} Dialect;

typedef struct Source
{
	const char *text; /* ends with a zero byte */
	const char *name; /* completes "In ...": "query", "the bias" */
	int number;		  /* follows the name, unless it is 0 */
	Dialect dialect;
	int lines_before;	/* lines of the file that precede text */
	int columns_before; /* characters that precede text on its first line */
} Source;

/* "In query 12, at character 16: <the line>", or with line and column for a longer text. */
extern char *source_position(const Source *source, int offset);

/* ilp_fail(), with the position of a byte offset as the detail. */
#define source_fail(source, offset, fault, hint, ...) \
	ilp_fail(fault, source_position(source, offset), hint, __VA_ARGS__)

#endif
