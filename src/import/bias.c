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

/* A variable of a declaration, and the first column at which it stands. */
typedef struct Occurrence
{
	const char *variable;
	const Column *column;
} Occurrence;

/* The rewriting of one declaration. */
typedef struct Rewrite
{
	const Program *program;
	const Language *language;
	const Declaration *declaration;
	Vector(Occurrence) occurrences;
	int choice;	   /* which of its types a comparison gets this time, */
	int choices;   /* and how many it has */
	int anonymous; /* variables that have been given a name */
	bool dropped;  /* it is about a predicate that has no relation */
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

/* The variable in X, +X or +X/type; or NULL. */
static const char *
variable_in(const Term *term)
{
	while (term->kind == TERM_COMPOUND)
		term = term->args[0];
	return term->kind == TERM_VARIABLE && !term_is_anonymous(term) ? term->name : NULL;
}

static const Column *
column_of(const Rewrite *rewrite, const char *variable)
{
	vector_foreach (occurrence, rewrite->occurrences)
		if (variable != NULL && strcmp(occurrence->variable, variable) == 0)
			return occurrence->column;
	return NULL;
}

/* The types that a comparison's input may have: those declared for it, or else any of numbers. */
static IntVector
input_types(const Rewrite *rewrite, const Predicate *typed, int position, bool arithmetic)
{
	IntVector types = {0};

	if (typed != NULL)
		vector_foreach (type, typed->columns[position].types)
			if (rewrite->language->typed)
				vector_push(types, *type);
	if (types.count > 0 || !arithmetic)
		return types;
	for (int type = 0; type < interner_count(rewrite->program->types); type++)
		if (type_for_kinds(rewrite->language->types[type].kinds) != TYPE_TEXT &&
			strcmp(interner_bytes(rewrite->program->types, type), MODEL_TYPE) != 0)
			vector_push(types, type);
	return types;
}

/* Two predicates may become the same operator, so their types go into the modes: +X/weight. */
static Term *
with_input_type(Rewrite *rewrite, Term *term, const IntVector *types)
{
	if (!term_is(term, "+", 1) || term->args[0]->kind != TERM_VARIABLE || types->count == 0 ||
		column_of(rewrite, variable_in(term)) != NULL)
		return term;

	int type = types->items[Min(rewrite->choice, types->count - 1)];

	rewrite->choices = Max(rewrite->choices, types->count);
	return term_build("/", 2, term, term_build(interner_bytes(rewrite->program->types, type), 0));
}

/* SQL would order numbers among symbols as text, where 10 comes before 9. */
static void
check_ordered(const Rewrite *rewrite, const Term *term, const Predicate *through)
{
	ModeArgument argument = mode_argument(term);
	const Column *column = column_of(rewrite, variable_in(term));
	int number = -1;

	if (argument.type != NULL && argument.flow != FLOW_SOUGHT)
		number = interner_find(rewrite->program->types, argument.type, strlen(argument.type));
	else if (column != NULL && column->types.count > 0)
		number = column->types.items[0];
	if (number < 0)
		return;

	const Column *type = &rewrite->language->types[number];
	const char *name = interner_bytes(rewrite->program->types, number);

	if (type->kinds & KINDS_SYMBOL)
	{
		const char *symbol = column && column->symbol ? column->symbol : type->symbol;

		ilp_fail(
			FAULT_TYPE, declaration_position(rewrite->declaration),
			"Leave out the facts that have no number there, or give that argument another type.",
			"type %s is compared as a number, but %s is one of its values", name,
			symbol ? symbol : "a symbol");
	}
	if (through != NULL && (type->kinds & KINDS_NUMBER & ~through->compares))
		ilp_warning(
			NULL, "%s: %s fails on the %s of type %s, but the comparison that replaces it does not",
			rewrite->declaration->place, predicate_indicator(through),
			through->compares & KIND_FLOAT ? "integers" : "floats", name);
}

static const Term *
rewrite_comparison(Rewrite *rewrite, const Term *literal, const Predicate *predicate)
{
	const Predicate *through = comparison_of(literal) ? NULL : predicate;
	const Comparison *comparison = comparison_named(through ? through->comparison : literal->name);
	Term *result = term_clone(literal);

	rewrite->dropped |= term_is(rewrite->declaration->term, "type", 1);
	result->name = comparison->query;
	for (int i = 0; i < 2 && !rewrite->dropped; i++)
	{
		IntVector types = input_types(rewrite, predicate, i, comparison->arithmetic);

		result->args[i] =
			with_input_type(rewrite, rewrite_argument(rewrite->program, literal->args[i]), &types);
		if (comparison->arithmetic && comparison_orders(comparison))
			check_ordered(rewrite, result->args[i], through);
	}
	return result;
}

/* In ACE, later literals may use even a variable that was written "_". */
static bool
needs_name(const Rewrite *rewrite, const Term *argument)
{
	const Term *declaration = rewrite->declaration->term;

	return term_is_anonymous(argument) &&
		   (term_is(declaration, "rmode", 1) || term_is(declaration, "lookahead", 2) ||
			term_is(declaration, "root", 1));
}

static const Term *
rewrite_literal(const Term *literal, void *argument)
{
	Rewrite *rewrite = argument;
	const Program *program = rewrite->program;
	const Term *declaration = rewrite->declaration->term;
	const Predicate *predicate = term_is(declaration, "modeh", 2)
									 ? program->examples
									 : program_find(program, typed_name(literal), literal->arity);
	Term *result = term_clone(literal);

	if (comparison_of(literal) != NULL || (predicate != NULL && predicate->form == FORM_COMPARISON))
		return rewrite_comparison(rewrite, literal, predicate);
	if (predicate == NULL || predicate->relation == NULL)
	{
		rewrite->dropped |= !term_is(literal, "true", 0);
		return literal;
	}

	result->name = predicate->relation;
	for (int i = 0; i < literal->arity && !term_is(declaration, "type", 1); i++)
	{
		result->args[i] = rewrite_argument(program, literal->args[i]);
		if (predicate != program->examples && needs_name(rewrite, literal->args[i]))
			result->args[i] =
				term_create(TERM_VARIABLE, psprintf("_Any%d", ++rewrite->anonymous), 0, 0);
		if (variable_in(literal->args[i]) != NULL)
			vector_push(rewrite->occurrences,
						(Occurrence){variable_in(literal->args[i]), &predicate->columns[i]});
	}
	return result;
}

static void
write_declaration(StringInfo out, const Term *term)
{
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

/* The head may leave its types to a type declaration, or to layout.c. */
static const Term *
with_key_types(const Program *program, const Language *language, const Term *declaration)
{
	const char *mark = term_is(declaration, "predict", 1) ? "+" : "-";
	Term *head = term_clone(declaration->args[0]);

	vector_foreach (i, program->keys)
	{
		const Column *column = &program->examples->columns[*i];

		if (column->types.count > 0 &&
			(!language->typed || mode_argument(head->args[*i]).type == NULL))
			head->args[*i] = term_build(mark, 1, term_build(type_text(program, column), 0));
	}
	return term_build(declaration->name, 1, head);
}

/* Integers could pass for a quantity, but ACE classifies unless it is told otherwise. */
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

/* Writes it once for each type of its comparisons. */
static void
write_rewritten(StringInfo out, const Program *program, const Language *language,
				const Declaration *declaration)
{
	Rewrite rewrite = {program, language, declaration, .choices = 1};

	for (; rewrite.choice < rewrite.choices; rewrite.choice++)
	{
		rewrite.occurrences.count = 0;

		const Term *term = map_declaration(declaration->term, rewrite_literal, &rewrite);

		if (term_is(term, "predict", 1) || term_is(term, "warmode_key", 1))
			term = with_key_types(program, language, term);
		if (program->system == SYSTEM_ALEPH)
			term = aleph_declaration(program, term);
		if (term != NULL && !rewrite.dropped)
			write_declaration(out, term);
	}
}

/* What ilp_show() needs in order to write a model in the files' own terms. */
static void
write_origin(StringInfo out, const Program *program)
{
	appendStringInfo(out, "imported_from(%s).\n", program->system == SYSTEM_ACE ? "ace" : "aleph");
	vector_foreach (item, program->predicates)
	{
		const Predicate *predicate = *item;
		bool keyed = predicate_is_keyed(predicate);

		if (predicate->relation == NULL || !predicate->needed ||
			(!keyed && strcmp(predicate->relation, predicate_name(predicate)) == 0))
			continue;

		Term *arity = term_create(TERM_NUMBER, psprintf("%d", predicate->arity - keyed), 0, 0);

		write_declaration(
			out, term_build("prolog_predicate", 2, term_build(predicate->relation, 0),
							term_build("/", 2, term_build(predicate_name(predicate), 0), arity)));
	}
}

char *
bias_text(const Program *program, const Language *language)
{
	StringInfoData out;

	initStringInfo(&out);
	vector_foreach (declaration, program->declarations)
		if (!is_used_up(program, language, declaration->term))
			write_rewritten(&out, program, language, declaration);
	if (!language->typed)
		write_found_types(&out, program);
	if (must_say_classify(program))
		appendStringInfoString(&out, "tilde_mode(classify).\n");
	write_origin(&out, program);
	return out.data;
}
