/*
 * datalog.h
 *	  Rules as SQL.  Private to view.c and its helpers.
 */
#ifndef ILP_DATALOG_H
#define ILP_DATALOG_H

#include "import/goal.h"
#include "import/program.h"

/* Gives up on a rule.  The message completes "The rule at file:line ...". */
#define not_datalog(...) ilp_fail(FAULT_PARAMETER, NULL, NULL, __VA_ARGS__)

/* What a recursive query calls the rows of its last round. */
#define PREVIOUS_ROUND "previous"

/* comparison.c: fills in comparison and compares if the predicate is one. */
extern bool recognize_comparison(const Program *program, Predicate *predicate);

/* branch.c: a body as alternatives that have no disjunction at their top. */
typedef Vector(TermVector) Branches;

/* Marks the condition of an if-then-else, of which Prolog keeps only the first solution. */
#define CONDITION PREFIX_OWN "if"

extern Branches body_branches(const Program *program, const Term *body);

/* operand.c: SQL expressions for Prolog's values. */
typedef struct Operand
{
	const char *sql;
	SqlType type;
	int kinds;			/* of the values that it can have */
	const char *symbol; /* as in Column */
} Operand;

extern Operand column_operand(const char *alias, const Column *column);
extern Operand constant_operand(Value value);

/* The same values in a type that can hold them. */
extern const char *operand_as(Operand operand, SqlType type);

/* The value of an arithmetic function of one or two operands. */
extern Operand apply_function(const Term *function, const Operand *operands);

/* These return a condition. */
extern const char *compare_operands(const Comparison *comparison, Operand left, Operand right);
extern const char *test_operand(Operand operand, int kinds);

/*
 * datalog.c: appends a SELECT for each branch of the rule, to steps if it is
 * recursive and otherwise to bases.  Also adds to the kinds and the given
 * flags of the predicate's columns.  Before the layout is known the SQL is of
 * no use, and only those effects count.
 */
extern void translate_rule(Program *program, Predicate *predicate, const Rule *rule,
						   const char *schema, TextVector *bases, TextVector *steps);

#endif
