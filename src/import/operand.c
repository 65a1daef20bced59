/*
 * operand.c
 *	  SQL expressions that treat values as Prolog does.
 *
 * Prolog's variables take any term, and SQL's columns have one type.  Knowing
 * the kinds of value in each column settles most questions here, such as that
 * an atom never unifies with a number.  The rest is done on the values' text.
 */
#include "import/datalog.h"

#include "import/database.h"

#define INTEGER_PATTERN "'^-?(0|[1-9][0-9]*)$'"
#define NUMBER_PATTERN "'^-?(0|[1-9][0-9]*)([.][0-9]+)?(e[-+]?[0-9]+)?$'"

/* What a function makes of integers. */
typedef enum Arithmetic
{
	KEEPS_INTEGERS,
	NEEDS_INTEGERS,
	DIVIDES, /* an integer if it is exact, else a float */
} Arithmetic;

/* A query may evaluate these before the test that guards them, so a zero divisor gives NULL. */
static const struct
{
	const char *name;
	int arity;
	const char *sql;
	Arithmetic arithmetic;
} functions[] = {
	{"+", 2, "(%s + %s)", KEEPS_INTEGERS},
	{"-", 2, "(%s - %s)", KEEPS_INTEGERS},
	{"*", 2, "(%s * %s)", KEEPS_INTEGERS},
	{"-", 1, "(- %s)", KEEPS_INTEGERS},
	{"abs", 1, "abs(%s)", KEEPS_INTEGERS},
	{"/", 2, "(%s / nullif(%s, 0))", DIVIDES},
	{"//", 2, "div(%s, nullif(%s, 0))", NEEDS_INTEGERS},
	{"mod", 2, "mod(mod(%1$s, nullif(%2$s, 0)) + %2$s, nullif(%2$s, 0))", NEEDS_INTEGERS},
};

Operand
column_operand(const char *alias, const Column *column)
{
	return (Operand){psprintf("%s.%s", alias, sql_name(column->name ? column->name : "")),
					 column->type, column->kinds, column->symbol};
}

Operand
constant_operand(Value value)
{
	SqlType type = type_for_kinds(value.kind);

	return (Operand){psprintf("%s::%s", sql_text(value.text), type_name(type)), type, value.kind,
					 value.kind & KINDS_SYMBOL ? value.text : NULL};
}

static const char *
operand_text(Operand operand)
{
	const char *sql = psprintf("(%s)::text", operand.sql);

	if (operand.type == TYPE_TEXT)
		return operand.sql;
	if (operand.type == TYPE_DOUBLE)
		sql = psprintf("regexp_replace(%s, '^(-?[0-9]+)$', %s)", sql, sql_text("\\1.0"));
	return operand.kinds & KIND_MISSING ? psprintf("coalesce(%s, '?')", sql) : sql;
}

const char *
operand_as(Operand operand, SqlType type)
{
	const char *sql = operand.sql;

	if (operand.type == type)
		return sql;
	if (type == TYPE_TEXT)
		return operand_text(operand);
	if (operand.type == TYPE_TEXT && (operand.kinds & ~KINDS_NUMBER))
		sql = psprintf("CASE WHEN %s ~ %s THEN %s END", sql, NUMBER_PATTERN, sql);

	/* The direct cast keeps only 15 digits. */
	if (operand.type == TYPE_DOUBLE && type == TYPE_NUMERIC)
		sql = operand_text((Operand){sql, TYPE_DOUBLE, KIND_FLOAT});
	return psprintf("(%s)::%s", sql, type_name(type));
}

Operand
apply_function(const Term *function, const Operand *operands)
{
	for (size_t i = 0; i < lengthof(functions); i++)
		if (term_is(function, functions[i].name, functions[i].arity))
		{
			Operand first = operands[0];
			Operand last = operands[function->arity - 1];
			bool floats = (first.kinds | last.kinds) & KIND_FLOAT;
			bool integers = (first.kinds & KINDS_INTEGER) && (last.kinds & KINDS_INTEGER);

			if (floats && functions[i].arithmetic == NEEDS_INTEGERS)
				not_datalog("applies %s to floats", function->name);
			floats |= functions[i].arithmetic == DIVIDES;

			SqlType type = floats ? TYPE_DOUBLE : TYPE_NUMERIC;

			return (Operand){
				psprintf(functions[i].sql, operand_as(first, type), operand_as(last, type)), type,
				(floats ? KIND_FLOAT : 0) |
					(integers ? KIND_INT8 | ((first.kinds | last.kinds) & KIND_HUGE) : 0)};
		}
	not_datalog("uses the function %s/%d", function->name, function->arity);
}

/* With all sizes of integer counted as one kind. */
static int
families(int kinds)
{
	return kinds & KINDS_INTEGER ? kinds | KINDS_INTEGER : kinds;
}

static const char *
compare_identity(bool same, Operand left, Operand right)
{
	int kinds = left.kinds | right.kinds;

	if (!(families(left.kinds) & right.kinds))
		return same ? "false" : "true";

	/* As numbers, 1 would equal 1.0, and a missing value would equal nothing. */
	if (left.type == TYPE_TEXT || right.type == TYPE_TEXT || (kinds & KIND_MISSING) ||
		((kinds & KINDS_INTEGER) && (kinds & KIND_FLOAT)))
		return psprintf("%s %s %s", operand_text(left), same ? "=" : "<>", operand_text(right));
	return psprintf("%s %s %s", left.sql, same ? "=" : "<>", right.sql);
}

const char *
compare_operands(const Comparison *comparison, Operand left, Operand right)
{
	int kinds = left.kinds | right.kinds;
	SqlType type = kinds & KIND_FLOAT ? TYPE_DOUBLE : TYPE_NUMERIC;

	if (!comparison->arithmetic)
	{
		if (!comparison_orders(comparison))
			return compare_identity(comparison->holds == ORDER_EQUAL, left, right);
		if (kinds == KIND_ATOM)
			return psprintf("%s %s %s COLLATE \"C\"", left.sql, comparison->sql, right.sql);
		if (kinds & ~KINDS_NUMBER)
			not_datalog("orders terms of several kinds with %s", comparison->name);
	}
	return psprintf("%s %s %s", left.type == TYPE_TEXT ? operand_as(left, type) : left.sql,
					comparison->sql, right.type == TYPE_TEXT ? operand_as(right, type) : right.sql);
}

const char *
test_operand(Operand operand, int kinds)
{
	if (!(operand.kinds & ~kinds))
		return "true";
	if (!(operand.kinds & kinds))
		return "false";
	if (kinds == KINDS_NUMBER)
		return psprintf("%s IS NOT NULL", operand_as(operand, TYPE_NUMERIC));
	if (kinds == KINDS_INTEGER)
		return psprintf("%s ~ %s", operand_text(operand), INTEGER_PATTERN);
	not_datalog("tests the type of values that are of several types");
}
