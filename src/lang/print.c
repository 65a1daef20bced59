/*
 * print.c
 *	  Writes conjunctions in the query language.
 */
#include "lang/query.h"

typedef struct Printer
{
	StringInfoData out;
	const Schema *schema;
	const char *const *names;
} Printer;

static void print_conjunction(Printer *printer, Conjunction conjunction);

char *
variable_name(int variable)
{
	char letter = (char) ('A' + variable % 26);

	return variable < 26 ? psprintf("%c", letter) : psprintf("%c%d", letter, variable / 26);
}

const char *
comparison_symbol(Comparison comparison)
{
	static const char *const symbols[] = {
		[COMPARE_LESS] = "<",	  [COMPARE_EQUAL] = "=",	 [COMPARE_GREATER] = ">",
		[COMPARE_AT_MOST] = "=<", [COMPARE_AT_LEAST] = ">=", [COMPARE_UNEQUAL] = "\\=",
	};

	return symbols[comparison];
}

void
write_relation_name(StringInfo out, const Schema *schema, int relation)
{
	const RelationInfo *table = schema_relation(schema, relation);
	static const char *const builtins[] = {"is_null", "aggregate_all", "not", "is", "true"};
	bool qualified = table->qualified ||
					 !(isalpha((unsigned char) table->name[0]) || IS_HIGHBIT_SET(table->name[0]));

	for (size_t i = 0; i < lengthof(builtins); i++)
		qualified |= strcmp(table->name, builtins[i]) == 0;
	if (qualified)
	{
		write_atom(out, table->schema_name);
		appendStringInfoChar(out, '.');
	}
	write_atom(out, table->name);
}

static void
print_arg(Printer *printer, const char *before, const Arg *arg)
{
	appendStringInfoString(&printer->out, before);
	if (arg->kind == ARG_CONSTANT)
		write_constant(&printer->out, schema_constant(printer->schema, arg->id));
	else if (arg->kind == ARG_THRESHOLD)
		appendStringInfoChar(&printer->out, '#');
	else
		appendStringInfoString(&printer->out,
							   printer->names ? printer->names[arg->id] : variable_name(arg->id));
}

static void
print_relation(Printer *printer, const Literal *literal)
{
	const IntVector *attributes = schema_positions(printer->schema, literal->relation);
	const char *separator = "(";

	write_relation_name(&printer->out, printer->schema, literal->relation);
	if (literal->named)
		arg_foreach (arg, literal)
		{
			appendStringInfoString(&printer->out, separator);
			write_atom(&printer->out, schema_attribute(printer->schema, arg->attribute)->name);
			print_arg(printer, ": ", arg);
			separator = ", ";
		}
	else
		for (int i = 0; i < attributes->count; i++, separator = ",")
		{
			const Arg *arg = literal_arg_at(literal, attributes->items[i]);

			if (arg != NULL)
				print_arg(printer, separator, arg);
			else
				appendStringInfo(&printer->out, "%s_", separator);
		}
	if (separator[0] != '(')
		appendStringInfoChar(&printer->out, ')');
}

static void
print_goal(Printer *printer, Conjunction goal)
{
	appendStringInfoString(&printer->out, goal.count > 1 ? "(" : "");
	print_conjunction(printer, goal);
	appendStringInfoString(&printer->out, goal.count > 1 ? ")" : "");
}

static void
print_literal(Printer *printer, const Literal *literal)
{
	StringInfo out = &printer->out;

	switch (literal->kind)
	{
		case LITERAL_RELATION:
			print_relation(printer, literal);
			break;
		case LITERAL_COMPARE:
			print_arg(printer, "", &literal->args[0]);
			appendStringInfo(out, " %s", comparison_symbol(literal->comparison));
			print_arg(printer, " ", &literal->args[1]);
			break;
		case LITERAL_IS_NULL:
			print_arg(printer, "is_null(", &literal->args[0]);
			appendStringInfoChar(out, ')');
			break;
		case LITERAL_NOT:
			appendStringInfoString(out, "\\+ ");
			print_goal(printer, literal->goal);
			break;
		case LITERAL_AGGREGATE:
			appendStringInfo(out, "aggregate_all(%s", aggregate_names[literal->aggregate]);
			if (literal->arity > 1)
				print_arg(printer, "(", &literal->args[1]);
			appendStringInfoString(out, literal->arity > 1 ? "), " : ", ");
			print_goal(printer, literal->goal);
			print_arg(printer, ", ", &literal->args[0]);
			appendStringInfoChar(out, ')');
			break;
		case LITERAL_DIFFERENCE:
			print_arg(printer, "", &literal->args[0]);
			print_arg(printer, " is ", &literal->args[1]);
			print_arg(printer, " - ", &literal->args[2]);
			break;
	}
}

static void
print_conjunction(Printer *printer, Conjunction conjunction)
{
	ilp_check_stack();
	if (conjunction.count == 0)
		appendStringInfoString(&printer->out, "true");
	literal_foreach (literal, conjunction)
	{
		if (literal != conjunction.literals)
			appendStringInfoString(&printer->out, ", ");
		print_literal(printer, literal);
	}
}

char *
conjunction_text(const Schema *schema, Conjunction conjunction, const char *const *names)
{
	Printer printer = {.schema = schema, .names = names};

	initStringInfo(&printer.out);
	print_conjunction(&printer, conjunction);

	/* A StringInfo starts at a kilobyte, and a forest has many tests. */
	char *text = pstrdup(printer.out.data);

	pfree(printer.out.data);
	return text;
}
