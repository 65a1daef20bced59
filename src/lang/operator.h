/*
 * operator.h
 *	  Prolog's operator table.  Private to the lexer, reader and writer.
 */
#ifndef ILP_OPERATOR_H
#define ILP_OPERATOR_H

#include "lang/source.h"

#define MAX_PRIORITY 1200
#define ARGUMENT_PRIORITY 999
#define COMPARISON_PRIORITY 700

typedef struct TermOperator
{
	const char *name;
	int priority;
	int left;  /* highest priority of the left operand; -1 for a prefix operator */
	int right; /* the same of the right operand; -1 for a postfix operator */
} TermOperator;

/* The built-in prefix or infix operator of this name, or NULL. */
extern const TermOperator *operator_find(Dialect dialect, const char *name, bool prefix);

#endif
