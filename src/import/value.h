/*
 * value.h
 *	  Ground terms as SQL values.
 *
 * Terms that unify have the same text, and others do not.  A column gets the
 * narrowest SQL type that holds all the kinds of value in it.
 */
#ifndef ILP_VALUE_H
#define ILP_VALUE_H

#include "lang/term.h"

/* A set of these fits in a byte. */
typedef enum Kind
{
	KIND_INT4 = 1 << 0,
	KIND_INT8 = 1 << 1,
	KIND_HUGE = 1 << 2, /* a larger integer */
	KIND_FLOAT = 1 << 3,
	KIND_ATOM = 1 << 4,
	KIND_TERM = 1 << 5,	   /* a list, a string or a compound term */
	KIND_MISSING = 1 << 6, /* ACE's "?", which is NULL among numbers */
	KIND_BOOLEAN = 1 << 7, /* the sign of an example */
} Kind;

#define KINDS_INTEGER (KIND_INT4 | KIND_INT8 | KIND_HUGE)
#define KINDS_NUMBER (KINDS_INTEGER | KIND_FLOAT)
#define KINDS_SYMBOL (KIND_ATOM | KIND_TERM)
#define KINDS_ALL 0xFF

typedef struct Value
{
	Kind kind;
	const char *text;
} Value;

typedef enum SqlType
{
	TYPE_TEXT,
	TYPE_INTEGER,
	TYPE_BIGINT,
	TYPE_NUMERIC,
	TYPE_DOUBLE,
	TYPE_BOOLEAN,
} SqlType;

/* The term must be ground.  has_missing says whether "?" is a missing value. */
extern Value value_of(const Term *term, bool has_missing);

/* Writes it as Prolog text. */
extern void write_value(StringInfo out, Value value);

extern SqlType type_for_kinds(int kinds);
extern const char *type_name(SqlType type);

#endif
