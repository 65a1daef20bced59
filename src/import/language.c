/*
 * language.c
 *	  Finds the examples, and what the declarations ask of the predicates.
 *
 * The importer does not have to understand a bias fully: the extension does
 * that.  It needs to know which predicates are called, with which arguments
 * given, and which columns must be comparable because they share a type.
 */
#include "import/import.h"

#include "import/goal.h"
#include "lang/generator.h"

/* The state of a walk through one declaration. */
typedef struct Walk
{
	Program *program;
	Language *language;
	const Declaration *declaration;
	TextVector seen; /* variables of the literals so far */
} Walk;

static const struct
{
	const char *name;
	Flow flow;
} markers[] = {
	{"+", FLOW_INPUT},	 {"-", FLOW_OUTPUT},  {"+-", FLOW_OUTPUT},
	{"-+", FLOW_OUTPUT}, {"\\", FLOW_OUTPUT}, {"#", FLOW_SOUGHT},
};

ModeArgument
mode_argument(const Term *term)
{
	ModeArgument argument = {.flow = FLOW_CONSTANT};

	if (term_is(term, "/", 2) && term->args[1]->kind == TERM_ATOM && !term_is_ground(term))
	{
		argument = mode_argument(term->args[0]);
		argument.type = term->args[1]->name;
		return argument;
	}
	if (term->kind == TERM_VARIABLE)
		return (ModeArgument){.flow = FLOW_OUTPUT};
	for (size_t i = 0; i < lengthof(markers); i++)
		if (term_is(term, markers[i].name, 0))
			return (ModeArgument){.flow = markers[i].flow};
		else if (term_is(term, markers[i].name, 1))
		{
			const Term *inner = term->args[0];

			if (markers[i].flow != FLOW_SOUGHT || inner->kind != TERM_LIST)
				return (ModeArgument){markers[i].flow, inner->kind == TERM_VARIABLE ? NULL
													   : inner->kind == TERM_ATOM
														   ? inner->name
														   : term_text(inner)};
			for (int j = 0; j < inner->arity; j++)
				vector_push(argument.constants, inner->args[j]);
			return argument;
		}
	vector_push(argument.constants, term);
	return argument;
}

const char *
typed_name(const Term *literal)
{
	return comparison_of(literal) ? psprintf(PREFIX_OWN "%s", literal->name) : literal->name;
}

void
expand_constant_generators(Program *program)
{
	bool widened = false;

	vector_foreach (declaration, program->declarations)
		if (is_declaration(declaration->term))
			declaration->term = expand_generators(declaration->term, &widened);
	if (widened)
		ilp_notice(
			NULL,
			"constants and thresholds come from all the data, not from the modes' generators");
}

static void
give_type(Program *program, Column *column, const char *type)
{
	ints_add(&column->types, intern_text(program->types, type));
}

static const Term *
read_types(const Term *literal, void *argument)
{
	const Walk *walk = argument;

	if (literal->kind != TERM_COMPOUND)
		return literal;

	Predicate *predicate = program_predicate(walk->program, typed_name(literal), literal->arity);

	for (int i = 0; i < literal->arity; i++)
	{
		if (literal->args[i]->kind != TERM_ATOM)
			continue;
		predicate->columns[i].name = literal->args[i]->name;
		if (walk->language->typed)
			give_type(walk->program, &predicate->columns[i], literal->args[i]->name);
	}
	return literal;
}

/* A mode such as p([+a|-b]) takes a term apart, which SQL values do not allow. */
static void
check_constant(const Walk *walk, const Term *constant, const Term *term)
{
	if (!term_is_ground(term) || (term != constant && mode_argument(term).flow != FLOW_CONSTANT))
		ilp_fail(FAULT_PARAMETER, declaration_position(walk->declaration),
				 "Define a predicate that takes the term apart, and give that a mode.",
				 "a mode cannot look inside the term %s", term_text(constant));
	for (int i = 0; i < term->arity; i++)
		check_constant(walk, constant, term->args[i]);
	if (term->tail != NULL)
		check_constant(walk, constant, term->tail);
}

static void
note_argument(Walk *walk, Column *column, ModeArgument *argument, const Term *term)
{
	if (term->kind == TERM_VARIABLE && texts_contain(&walk->seen, term->name))
		argument->flow = FLOW_INPUT;
	column->asked |= argument->flow == FLOW_OUTPUT || argument->flow == FLOW_SOUGHT;
	if (column->name == NULL)
		column->name = argument->type;
	if (argument->type != NULL && argument->flow != FLOW_SOUGHT && walk->language->typed)
		give_type(walk->program, column, argument->type);

	/* The extension reads each constant as a value of the column's type. */
	vector_foreach (constant, argument->constants)
	{
		check_constant(walk, *constant, *constant);
		column->kinds |= program_value(walk->program, *constant).kind;
	}
}

static const Term *
read_call(const Term *literal, void *argument)
{
	Walk *walk = argument;
	Program *program = walk->program;

	if (!term_is_callable(literal))
		ilp_fail(FAULT_PARAMETER, declaration_position(walk->declaration),
				 "Write a predicate with its arguments there.", "%s is not a literal",
				 term_text(literal));
	if (term_is(literal, "#", 2))
		ilp_fail(FAULT_PARAMETER, declaration_position(walk->declaration),
				 "Write #(C: Query, Test) with C once in Test, or write # in its place.",
				 "this generator of constants is not supported");
	if (comparison_of(literal) != NULL)
	{
		walk->language->orders |= comparison_orders(comparison_of(literal));
		for (int i = 0; i < 2; i++)
		{
			ModeArgument side = mode_argument(literal->args[i]);

			vector_foreach (constant, side.constants)
				check_constant(walk, *constant, *constant);
		}
	}
	else if (!term_is(literal, "true", 0))
	{
		bool is_head = term_is(walk->declaration->term, "modeh", 2);
		Call call = {is_head ? program->examples
							 : program_predicate(program, literal->name, literal->arity),
					 new_array(ModeArgument, literal->arity), walk->declaration->place};

		for (int i = 0; i < literal->arity; i++)
		{
			call.arguments[i] = mode_argument(literal->args[i]);
			if (i == 0 && predicate_is_keyed(call.predicate))
				call.arguments[i] = (ModeArgument){FLOW_INPUT, MODEL_TYPE};
			note_argument(walk, &call.predicate->columns[i], &call.arguments[i], literal->args[i]);
		}
		call.predicate->needed = true;
		if (!is_head)
			vector_push(walk->language->calls, call);
	}
	term_variables(literal, &walk->seen);
	return literal;
}

/* These only say what follows a literal, which another mode must have brought. */
static const Term *
read_pattern(const Term *literal, void *argument)
{
	Walk *walk = argument;

	term_variables(literal, &walk->seen);
	return literal;
}

static void
read_declaration(Walk *walk)
{
	const Term *term = walk->declaration->term;

	if (term_is(term, "type", 1))
		map_declaration(term, read_types, walk);
	else if (term_is(term, "lookahead", 2))
	{
		map_body(term->args[0], read_pattern, walk);
		map_declaration(term_build("rmode", 1, term->args[1]), read_call, walk);
	}
	else if (!term_is(term, "auto_lookahead", 2))
		map_declaration(term, read_call, walk);
}

static const Term *
find_type_names(const Term *literal, void *argument)
{
	const Walk *walk = argument;

	for (int i = term_is_callable(literal) &&
				 strncmp(literal->name, PREFIX_KEYED, strlen(PREFIX_KEYED)) == 0;
		 i < literal->arity; i++)
		walk->language->typed |= mode_argument(literal->args[i]).type != NULL;
	return literal;
}

/* ACE's language is typed if it says so, or if its modes name types as Aleph's do. */
static void
decide_if_typed(Program *program, Language *language)
{
	const Declaration *setting = program_declaration(program, "typed_language", 1);

	language->typed = program->system == SYSTEM_ALEPH ||
					  (setting != NULL && term_is(setting->term->args[0], "yes", 0));
	vector_foreach (declaration, program->declarations)
		if (term_is(declaration->term, "warmode", 1) || term_is(declaration->term, "rmode", 1))
			map_declaration(declaration->term, find_type_names, &(Walk){program, language});
}

static void
find_ace_examples(Program *program, Language *language)
{
	const Declaration *predict = program_declaration(program, "predict", 1);
	const Declaration *declaration =
		predict ? predict : program_declaration(program, "warmode_key", 1);

	if (declaration == NULL)
		ilp_fail(FAULT_PARAMETER, NULL,
				 "Declare them in the .s file, like predict(machine(+key, -class)), or like "
				 "warmode_key(machine(-key)) if there is no target.",
				 "the settings do not say what the examples are");

	const Term *head = declaration->term->args[0];

	program->examples = program_find(program, head->name, head->arity);
	if (program->examples == NULL || !predicate_has_clauses(program->examples))
		ilp_fail(FAULT_DATA, declaration_position(declaration),
				 "Check its name and its number of arguments.",
				 "there are no examples: the files do not define %s/%d", head->name, head->arity);
	for (int i = 0; i < head->arity; i++)
	{
		Flow flow = mode_argument(head->args[i]).flow;

		if (predict ? flow == FLOW_INPUT : !term_is_anonymous(head->args[i]))
			vector_push(program->keys, i);
		else if (predict && flow == FLOW_OUTPUT && head->args[i]->kind != TERM_VARIABLE)
			vector_push(program->targets, i);
	}
	if (program->keys.count == 0 || (predict && program->targets.count == 0))
		ilp_fail(FAULT_PARAMETER, declaration_position(declaration),
				 "Mark the key with + and the target with -, like predict(machine(+key, -class)).",
				 "the examples have no %s", program->keys.count == 0 ? "key" : "target");

	/* The examples are whatever their predicate yields when it is given nothing but the model. */
	Call call = {program->examples, new_array0(ModeArgument, head->arity), declaration->place};

	for (int i = 0; i < head->arity; i++)
	{
		bool is_model = i == 0 && predicate_is_keyed(program->examples);

		call.arguments[i].flow = is_model ? FLOW_INPUT : FLOW_OUTPUT;
		program->examples->columns[i].asked = !is_model;
	}
	vector_push(language->calls, call);
}

static void
find_aleph_examples(Program *program)
{
	int sign = program->examples->arity - 1;

	select_aleph_modes(program);

	int target = aleph_target(program);

	for (int i = 0; i < sign; i++)
		if (i != target)
			vector_push(program->keys, i);
	vector_push(program->targets, target);
	program->examples->columns[sign].name = "positive";
}

/* A settings file is Prolog too, so it may hold facts of a predicate that a mode calls. */
static void
move_facts_from_settings(Program *program)
{
	int kept = 0;

	vector_foreach (declaration, program->declarations)
	{
		const Term *term = declaration->term;
		const Predicate *predicate = program_find(program, term->name, term->arity);

		if (predicate == NULL || !predicate->needed || is_declaration(term))
			program->declarations.items[kept++] = *declaration;
		else if (term_is_ground(term))
			program_add_fact(program, term);
		else
			program_add_rule(program, (Rule){term, term_build("true", 0), declaration->place});
	}
	program->declarations.count = kept;
}

static const Term *
note_called(const Term *literal, void *argument)
{
	Predicate *predicate = program_find(argument, literal->name, literal->arity);

	if (predicate != NULL)
		predicate->called = true;
	return literal;
}

/*
 * ACE takes some settings as rules, such as leave_out(K) :- test(K).  Those
 * never reach the bias.
 */
static void
warn_of_rules_in_settings(Program *program)
{
	vector_foreach (predicate, program->predicates)
		vector_foreach (rule, (*predicate)->rules)
			map_body(rule->body, note_called, program);
	vector_foreach (item, program->predicates)
	{
		const Predicate *predicate = *item;

		if (predicate->rules.count > 0 && predicate->rules.items[0].in_settings &&
			!predicate->needed && !predicate->called)
			ilp_warning(NULL, "%s: nothing calls %s; if it is a setting, it has no effect here",
						predicate->rules.items[0].place, predicate_indicator(predicate));
	}
}

static void
give_default_types(Program *program, const Language *language)
{
	vector_foreach (item, program->predicates)
	{
		Predicate *predicate = *item;
		bool keyed =
			predicate_is_keyed(predicate) || strcmp(predicate->name, MODELS_PREDICATE) == 0;

		if (keyed)
		{
			give_type(program, &predicate->columns[0], MODEL_TYPE);
			predicate->columns[0].name = MODEL_TYPE;
		}
		for (int i = keyed; i < predicate->arity && predicate->needed && !language->typed; i++)
			if (predicate != program->examples || !ints_contain(&program->targets, i))
				give_type(program, &predicate->columns[i], ANY_TYPE);
	}
}

static bool
has_modes(const Program *program)
{
	return program_declaration(program, "modeb", 2) || program_declaration(program, "rmode", 1) ||
		   program_declaration(program, "warmode", 1);
}

Language *
analyze_declarations(Program *program)
{
	Language *language = new_object(Language);

	decide_if_typed(program, language);
	if (program->system == SYSTEM_ACE)
		find_ace_examples(program, language);
	else
		find_aleph_examples(program);
	vector_foreach (declaration, program->declarations)
		read_declaration(&(Walk){program, language, declaration});
	if (!has_modes(program))
		ilp_notice(
			"Declare some with rmode(...) or modeb(...), or give the learner a bias of your own.",
			"the files declare no modes");
	if (program->system == SYSTEM_ACE)
		move_facts_from_settings(program);
	warn_of_rules_in_settings(program);
	give_default_types(program, language);
	return language;
}
