/*
 * bias.c
 *	  Writes the declarations again, in terms of the relations.
 *
 * Predicates become the names of their tables, the likes of gteq/2 become
 * operators, and constants get the spelling that they have in the tables.
 * Settings pass through untouched: what they mean is for the extension to say.
 */
#include "import/import.h"

#include "import/goal.h"

/* The rewriting of one declaration. */
typedef struct Rewrite
{
	const Program *program;
	const Language *language;
	const Declaration *declaration;
	bool dropped; /* it is about a predicate that has no relation */
} Rewrite;

static const char *
type_text(const Program *program, const Column *column)
{
	return interner_bytes(program->types, column->types.items[0]);
}

static Term *
rewrite_constant(const Program *program, const Term *constant)
{
	Value value = program_value(program, constant);

	return term_create(value.kind & KINDS_NUMBER ? TERM_NUMBER : TERM_ATOM, value.text, 0, 0);
}

static Term *
rewrite_argument(const Program *program, const Term *term)
{
	ModeArgument argument = mode_argument(term);

	if (argument.flow != FLOW_CONSTANT || !term_is_ground(term))
		return (Term *) term;
	if (!term_is(term, "#", 1))
		return rewrite_constant(program, term);

	Term *list = term_clone(term->args[0]);

	for (int i = 0; i < list->arity; i++)
		list->args[i] = rewrite_constant(program, list->args[i]);
	return term_build("#", 1, list);
}

/* SQL would order numbers among symbols as text, where 10 comes before 9. */
static void
check_ordered_type(const Rewrite *rewrite, const Term *term, const Predicate *through)
{
	ModeArgument argument = mode_argument(term);
	const char *name = term_is(rewrite->declaration->term, "type", 1) ? term->name : argument.type;
	int number = name && argument.flow != FLOW_SOUGHT
					 ? interner_find(rewrite->program->types, name, strlen(name))
					 : -1;

	if (number < 0)
		return;

	const Column *type = &rewrite->language->types[number];

	if (type->kinds & KINDS_SYMBOL)
		ilp_fail(
			FAULT_TYPE, declaration_position(rewrite->declaration),
			"Leave out the facts that have no number there, or give that argument another type.",
			"type %s is compared as a number, but %s is one of its values", name,
			type->symbol ? type->symbol : "a symbol");
	if (through != NULL && (type->kinds & KINDS_NUMBER & ~through->compares))
		ilp_warning(
			NULL, "%s: %s fails on the %s of type %s, but the comparison that replaces it does not",
			rewrite->declaration->place, predicate_indicator(through),
			through->compares & KIND_FLOAT ? "integers" : "floats", name);
}

static const Term *
rewrite_literal(const Term *literal, void *argument)
{
	Rewrite *rewrite = argument;
	const Program *program = rewrite->program;
	const Term *declaration = rewrite->declaration->term;
	const Predicate *predicate = term_is(declaration, "modeh", 2)
									 ? program->examples
									 : program_find(program, literal->name, literal->arity);
	const Comparison *comparison = comparison_of(literal);
	Term *result = term_clone(literal);

	if (comparison == NULL && is_mode_builtin(literal))
		return literal;
	if (predicate != NULL && predicate->form == FORM_COMPARISON)
		comparison = comparison_named(predicate->comparison);
	if (comparison == NULL && (predicate == NULL || predicate->relation == NULL))
	{
		rewrite->dropped = true;
		return literal;
	}

	result->name = comparison ? comparison->query : predicate->relation;
	for (int i = 0; i < literal->arity; i++)
	{
		if (comparison != NULL && comparison->arithmetic && comparison_orders(comparison))
			check_ordered_type(rewrite, literal->args[i], predicate);
		if (!term_is(declaration, "type", 1))
			result->args[i] = rewrite_argument(program, literal->args[i]);
	}
	return result;
}

static void
write_declaration(StringInfo out, const Term *term)
{
	/* The writer would quote a recall of "*". */
	if ((term_is(term, "modeb", 2) || term_is(term, "modeh", 2)) && term_is(term->args[0], "*", 0))
		appendStringInfo(out, "%s(*,%s)", term->name, term_text(term->args[1]));
	else
		write_term(out, term);
	appendStringInfoString(out, ".\n");
}

/* In place of an untyped language, one with the types that layout.c has found. */
static void
write_found_types(StringInfo out, const Program *program)
{
	appendStringInfoString(out, "typed_language(yes).\n");
	vector_foreach (item, program->predicates)
	{
		const Predicate *predicate = *item;

		if (!predicate->needed || predicate->relation == NULL || predicate->arity == 0 ||
			predicate == program->examples)
			continue;

		Term *literal = term_create(TERM_COMPOUND, predicate->relation, predicate->arity, 0);

		for (int i = 0; i < predicate->arity; i++)
			literal->args[i] = term_build(type_text(program, &predicate->columns[i]), 0);
		write_declaration(out, term_build("type", 1, literal));
	}
}

static const Term *
with_found_types(const Program *program, const Term *declaration)
{
	Term *head = term_clone(declaration->args[0]);

	vector_foreach (i, program->keys)
		head->args[*i] =
			term_build(term_is(declaration, "predict", 1) ? "+" : "-", 1,
					   term_build(type_text(program, &program->examples->columns[*i]), 0));
	return term_build(declaration->name, 1, head);
}

/* A column of integers could pass for a quantity, but ACE classifies unless it is told otherwise.
 */
static bool
must_say_classify(const Program *program)
{
	return program->system == SYSTEM_ACE && program->targets.count == 1 &&
		   program->examples->columns[program->targets.items[0]].type != TYPE_TEXT &&
		   program_declaration(program, "tilde_mode", 1) == NULL &&
		   program_declaration(program, "euclid", 2) == NULL;
}

/* Have these been turned into something else? */
static bool
is_used_up(const Program *program, const Language *language, const Term *term)
{
	if (!language->typed && (term_is(term, "type", 1) || term_is(term, "typed_language", 1)))
		return true;
	return predicate_is_keyed(program->examples) &&
		   (term_is(term, "classes", 1) || term_is(term, "euclid", 2));
}

char *
bias_text(const Program *program, const Language *language)
{
	StringInfoData out;

	initStringInfo(&out);
	vector_foreach (declaration, program->declarations)
	{
		Rewrite rewrite = {program, language, declaration};

		if (is_used_up(program, language, declaration->term))
			continue;

		const Term *term = map_declaration(declaration->term, rewrite_literal, &rewrite);

		if (!language->typed && (term_is(term, "predict", 1) || term_is(term, "warmode_key", 1)))
			term = with_found_types(program, term);
		if (!rewrite.dropped)
			write_declaration(&out, term);
	}
	if (!language->typed)
		write_found_types(&out, program);
	if (must_say_classify(program))
		appendStringInfoString(&out, "tilde_mode(classify).\n");
	return out.data;
}
