/*
 * goal.h
 *	  Finding the literals in a rule's body or in a declaration.
 */
#ifndef ILP_GOAL_H
#define ILP_GOAL_H

#include "lang/term.h"

/* Returns what replaces the literal, which may be the literal itself. */
typedef const Term *(*LiteralMapper)(const Term *literal, void *argument);

/* These visit the literals from left to right, and return the term with their replacements. */
extern const Term *map_body(const Term *body, LiteralMapper mapper, void *argument);
extern const Term *map_declaration(const Term *declaration, LiteralMapper mapper, void *argument);

/* Does it have literals in it, as modes and types do and settings do not? */
extern bool is_declaration(const Term *term);
extern bool is_aleph_declaration(const Term *term);

/* One of Prolog's comparisons. */
typedef struct Comparison
{
	const char *name;
	int holds;		 /* for which of the orders below */
	bool arithmetic; /* does it evaluate its operands? */
	const char *sql;
	const char *query; /* its name in a bias */
} Comparison;

#define ORDER_LESS 1
#define ORDER_EQUAL 2
#define ORDER_GREATER 4

extern const Comparison comparisons[]; /* ends with a NULL name */

/* These return NULL if there is none. */
extern const Comparison *comparison_named(const char *name);
extern const Comparison *comparison_of(const Term *literal);

/* Does it tell less from greater? */
extern bool comparison_orders(const Comparison *comparison);

/* For number(X) and its like, the Kinds of value that pass; otherwise 0. */
extern int type_test_kinds(const Term *literal);

#endif
