/*
 * operator.c
 *	  The standard operators, and those of ACE's and Aleph's declarations.
 */
#include "lang/operator.h"

/* clang-format off */
#define XFX(priority, name) {name, priority, (priority) - 1, (priority) - 1}
#define XFY(priority, name) {name, priority, (priority) - 1, priority}
#define YFX(priority, name) {name, priority, priority, (priority) - 1}
#define FX(priority, name) {name, priority, -1, (priority) - 1}
#define FY(priority, name) {name, priority, -1, priority}

static const TermOperator infix_operators[] = {
	XFY(1000, ","),
	XFX(700, "="), XFX(700, "\\="), XFX(700, "<"), XFX(700, ">"), XFX(700, "=<"), XFX(700, ">="),
	XFX(700, "<="), XFX(700, "<>"), XFX(700, "=="), XFX(700, "\\=="), XFX(700, "=:="),
	XFX(700, "=\\="), XFX(700, "@<"), XFX(700, "@>"), XFX(700, "@=<"), XFX(700, "@>="),
	XFX(700, "=.."), XFX(700, "is"), XFX(700, "=@="), XFX(700, "\\=@="),
	XFX(1200, ":-"), XFX(1200, "-->"), XFY(1100, ";"), XFY(1050, "->"), XFY(1050, "*->"),
	YFX(500, "+"), YFX(500, "-"), YFX(500, "/\\"), YFX(500, "\\/"), YFX(500, "xor"),
	YFX(400, "*"), YFX(400, "/"), YFX(400, "//"), YFX(400, "mod"), YFX(400, "rem"),
	YFX(400, "div"), YFX(400, "<<"), YFX(400, ">>"),
	XFX(200, "**"), XFY(200, "^"), XFY(200, ":"),
	{NULL, 0, 0, 0},
};

static const TermOperator prefix_operators[] = {
	FY(900, "\\+"), FY(900, "not"),
	FY(200, "-"), FY(200, "+"), FY(200, "\\"), FY(200, "+-"), FY(200, "-+"), FY(200, "#"),
	FX(1200, ":-"), FX(1200, "?-"),
	FX(1150, "dynamic"), FX(1150, "discontiguous"), FX(1150, "multifile"),
	FX(1150, "initialization"),
	{NULL, 0, 0, 0},
};

/* Directives of files only: in a query these are likely to be the names of columns. */
static const TermOperator directive_operators[] = {
	FX(1150, "table"), FX(1150, "meta_predicate"),
	{NULL, 0, 0, 0},
};

/* In a query ":" binds loosely, so that "5: X > Y" and "amount: +X/money" need no brackets. */
static const TermOperator label_operator = XFY(950, ":");
/* clang-format on */

static const TermOperator *
search(const TermOperator *operators, const char *name)
{
	for (const TermOperator *op = operators; op->name != NULL; op++)
		if (op->name[0] == name[0] && strcmp(op->name, name) == 0)
			return op;
	return NULL;
}

const TermOperator *
operator_find(Dialect dialect, const char *name, bool prefix)
{
	if (dialect == DIALECT_QUERY && !prefix && name[0] == ':' && name[1] == '\0')
		return &label_operator;

	const TermOperator *op = search(prefix ? prefix_operators : infix_operators, name);

	if (op == NULL && prefix && dialect == DIALECT_PROLOG)
		return search(directive_operators, name);
	return op;
}
