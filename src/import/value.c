/*
 * value.c
 *	  Ground terms as SQL values.
 */
#include "import/value.h"

#include <math.h>

#include "base/text.h"

static Value
float_value(const char *text)
{
	double number = strtod(text, NULL);

	if (isinf(number))
		ilp_fail(FAULT_CONSTANT, NULL, NULL, "number %s is out of range", text);

	const char *shortest = number_text(number);

	/* In Prolog, 1.0 is not 1. */
	return (Value){KIND_FLOAT, strpbrk(shortest, ".e") ? shortest : psprintf("%s.0", shortest)};
}

static Value
number_value(const char *text)
{
	bool negative = text[0] == '-';
	const char *digits = text + negative;

	if (strpbrk(digits, ".eE") != NULL)
		return float_value(text);
	if (digits[0] == '0')
	{
		digits += strspn(digits, "0");
		text = digits[0] == '\0' ? "0" : psprintf("%s%s", negative ? "-" : "", digits);
	}

	errno = 0;

	int64 number = strtoi64(text, NULL, 10);

	return (Value){errno != 0 ? KIND_HUGE : number == (int32) number ? KIND_INT4 : KIND_INT8, text};
}

/* The same term in its one spelling: 0.50 becomes 0.5, and [a|[b]] becomes [a,b]. */
static Term *
canonical(const Term *term)
{
	TermVector arguments = {0};
	const Term *last = term;

	ilp_check_stack();
	if (term->kind == TERM_NUMBER)
		return term_create(TERM_NUMBER, number_value(term->name).text, 0, 0);
	for (const Term *part = term; part != NULL && part->kind == term->kind; part = part->tail)
	{
		for (int i = 0; i < part->arity; i++)
			vector_push(arguments, part->args[i]);
		last = part;
	}

	Term *result = term_create(term->kind, term->name, arguments.count, 0);

	for (int i = 0; i < arguments.count; i++)
		result->args[i] = canonical(arguments.items[i]);
	result->tail = last->tail ? canonical(last->tail) : NULL;
	return result;
}

Value
value_of(const Term *term, bool has_missing)
{
	Assert(term_is_ground(term));
	if (term->kind == TERM_NUMBER)
		return number_value(term->name);
	if (term->kind != TERM_ATOM)
		return (Value){KIND_TERM, term_as_value(canonical(term))};
	if (has_missing && term_is(term, "?", 0))
		return (Value){KIND_MISSING, "?"};
	return (Value){KIND_ATOM, term_as_value(term)};
}

void
write_value(StringInfo out, Value value)
{
	if (value_is_bare_atom(value.text))
		write_atom(out, value.text);
	else
		appendStringInfoString(out, value.text);
}

SqlType
type_for_kinds(int kinds)
{
	if (kinds == KIND_BOOLEAN)
		return TYPE_BOOLEAN;
	if ((kinds & KINDS_SYMBOL) || !(kinds & KINDS_NUMBER))
		return TYPE_TEXT;
	if (!(kinds & KINDS_INTEGER))
		return TYPE_DOUBLE;

	/* numeric remembers which values were written as floats. */
	if (kinds & (KIND_FLOAT | KIND_HUGE))
		return TYPE_NUMERIC;
	return kinds & KIND_INT8 ? TYPE_BIGINT : TYPE_INTEGER;
}

const char *
type_name(SqlType type)
{
	static const char *const names[] = {"text",	   "integer",		   "bigint",
										"numeric", "double precision", "boolean"};

	return names[type];
}
