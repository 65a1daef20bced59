/*
 * writer.c
 *	  Writes terms so that they read back the same.
 */
#include "lang/term.h"

#include "lang/lexer.h"
#include "lang/operator.h"

static void
write_quoted(StringInfo out, const char *text, char quote)
{
	appendStringInfoChar(out, quote);
	for (const char *p = text; *p != '\0'; p++)
	{
		if (*p == quote || *p == '\\')
			appendStringInfo(out, "%c%c", *p, *p);
		else if (*p == '\n')
			appendStringInfoString(out, "\\n");
		else if ((unsigned char) *p < ' ' || *p == 0x7F)
			appendStringInfo(out, "\\x%x\\", *p);
		else
			appendStringInfoChar(out, *p);
	}
	appendStringInfoChar(out, quote);
}

void
write_atom(StringInfo out, const char *name)
{
	bool plain = name[0] >= 'a' && name[0] <= 'z' &&
				 operator_find(DIALECT_PROLOG, name, true) == NULL &&
				 operator_find(DIALECT_PROLOG, name, false) == NULL;

	for (const char *p = name; plain && *p != '\0'; p++)
		plain = is_name_character(*p) && !IS_HIGHBIT_SET(*p);
	if (plain)
		appendStringInfoString(out, name);
	else
		write_quoted(out, name, '\'');
}

static const char *
skip_digits(const char *p)
{
	return p + strspn(p, "0123456789");
}

/* Is this how Prolog writes some number? */
static bool
is_number(const char *text)
{
	const char *digits = text + (text[0] == '-');
	const char *p = skip_digits(digits);
	bool number = p > digits && !(digits[0] == '0' && p > digits + 1);

	if (p[0] == '.' && is_digit(p[1]))
		p = skip_digits(p + 1);
	if (p[0] == 'e' && is_digit(p[1 + (p[1] == '+' || p[1] == '-')]))
		p = skip_digits(p + 2);
	return number && *p == '\0';
}

void
write_constant(StringInfo out, const char *text)
{
	if (is_number(text))
		appendStringInfoString(out, text);
	else
		write_atom(out, text);
}

static void write_operand(StringInfo out, const Term *term, int max_priority);

/* Where nothing can follow that it would apply to, a bare mark of a mode needs no quotes. */
static void
write_last(StringInfo out, const Term *term, int max_priority)
{
	if (term_is(term, "#", 0) || term_is(term, "*", 0))
		appendStringInfoString(out, term->name);
	else
		write_operand(out, term, max_priority);
}

static void
write_arguments(StringInfo out, const Term *term, const char *brackets)
{
	appendStringInfoChar(out, brackets[0]);
	for (int i = 0; i < term->arity; i++)
	{
		if (i > 0)
			appendStringInfoChar(out, ',');
		write_last(out, term->args[i], ARGUMENT_PRIORITY);
	}
	if (term->tail != NULL)
	{
		appendStringInfoChar(out, '|');
		write_operand(out, term->tail, ARGUMENT_PRIORITY);
	}
	appendStringInfoChar(out, brackets[1]);
}

static void
write_compound(StringInfo out, const Term *term, int max_priority)
{
	const TermOperator *op = term->arity > 2 || term->qualifier != NULL
								 ? NULL
								 : operator_find(DIALECT_PROLOG, term->name, term->arity == 1);

	if (op == NULL)
	{
		write_atom(out, term->name);
		write_arguments(out, term, "()");
		return;
	}

	/* The dialects differ on the priority of ":", so its operands keep their brackets. */
	bool label = strcmp(op->name, ":") == 0;
	bool bracketed = label ? max_priority < ARGUMENT_PRIORITY : op->priority > max_priority;
	const Term *last = term->args[term->arity - 1];

	if (bracketed)
		appendStringInfoChar(out, '(');
	if (term->arity == 2)
	{
		write_operand(out, term->args[0], op->left);
		appendStringInfo(out, strcmp(op->name, ",") == 0 ? "%s " : " %s ", op->name);
	}
	else
	{
		bool tight = !is_lower(op->name[0]) && last->kind != TERM_NUMBER &&
					 last->kind != TERM_COMPOUND && op->priority < 900;

		appendStringInfo(out, tight ? "%s" : "%s ", op->name);
	}
	if (op->priority == COMPARISON_PRIORITY && max_priority < MAX_PRIORITY)
		write_last(out, last, op->right);
	else
		write_operand(out, last, op->right);
	if (bracketed)
		appendStringInfoChar(out, ')');
}

static void
write_operand(StringInfo out, const Term *term, int max_priority)
{
	ilp_check_stack();
	if (term->qualifier != NULL)
	{
		write_atom(out, term->qualifier);
		appendStringInfoChar(out, '.');
	}
	switch (term->kind)
	{
		case TERM_ATOM:
			write_atom(out, term->name);
			break;
		case TERM_STRING:
			write_quoted(out, term->name, '"');
			break;
		case TERM_NUMBER:
		case TERM_VARIABLE:
			appendStringInfoString(out, term->name);
			break;
		case TERM_LIST:
			write_arguments(out, term, "[]");
			break;
		case TERM_COMPOUND:
			write_compound(out, term, max_priority);
			break;
	}
}

void
write_term(StringInfo out, const Term *term)
{
	write_operand(out, term, MAX_PRIORITY);
}

char *
term_text(const Term *term)
{
	StringInfoData out;

	initStringInfo(&out);
	write_term(&out, term);
	return out.data;
}

bool
value_is_bare_atom(const char *text)
{
	const char *p = text;

	if (*p >= 'a' && *p <= 'z')
	{
		while (is_name_character(*p))
			p++;
		return *p != '(' || p[strlen(p) - 1] != ')';
	}
	return *p == '\0' || (strchr("(['\"", *p) == NULL && !is_number(text));
}

const char *
term_as_value(const Term *term)
{
	StringInfoData out;

	if (term->kind == TERM_NUMBER || (term->kind == TERM_ATOM && value_is_bare_atom(term->name)))
		return term->name;

	/* Brackets around an operator tell (a - b) from the atom 'a - b'. */
	initStringInfo(&out);
	write_operand(&out, term, 0);
	return out.data;
}
