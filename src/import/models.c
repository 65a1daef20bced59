/*
 * models.c
 *	  Gives ACE's models layout a key.
 *
 * Between begin(model(m)) and end(model(m)), triangle(o1) holds for m alone,
 * and was read as triangle(m, o1).  A predicate is local if it has such a
 * clause, or calls a local one.  Here every rule and declaration that mentions
 * a local predicate gets the key too; the other predicates stay as they are.
 */
#include "import/import.h"

#include "import/goal.h"

typedef struct Keying
{
	Program *program;
	const Term *key;
	bool found; /* was there a local literal? */
} Keying;

static Term *
variable(const char *name)
{
	return term_create(TERM_VARIABLE, name, 0, 0);
}

Term *
keyed_literal(const Term *literal, const Term *key)
{
	Term *keyed = term_create(TERM_COMPOUND, psprintf(PREFIX_KEYED "%s", literal->name),
							  literal->arity + 1, 0);

	keyed->args[0] = (Term *) key;
	memcpy(keyed->args + 1, literal->args, sizeof(Term *) * literal->arity);
	return keyed;
}

static const Term *
add_key(const Term *literal, void *argument)
{
	Keying *keying = argument;
	const Term *keyed = term_is_callable(literal) ? keyed_literal(literal, keying->key) : NULL;

	if (keyed == NULL || program_find(keying->program, keyed->name, keyed->arity) == NULL)
		return literal;
	keying->found = true;
	return keyed;
}

static Predicate *
keyed_twin(Program *program, const Predicate *predicate, bool create)
{
	const char *name = psprintf(PREFIX_KEYED "%s", predicate->name);

	return create ? program_predicate(program, name, predicate->arity + 1)
				  : program_find(program, name, predicate->arity + 1);
}

static void
spread_locality(Program *program)
{
	for (int before = 0; before < program->predicates.count;)
	{
		before = program->predicates.count;
		for (int i = 0; i < before; i++)
		{
			const Predicate *predicate = program->predicates.items[i];
			Keying keying = {program, variable("_")};

			vector_foreach (rule, predicate->rules)
				map_body(rule->body, add_key, &keying);
			if (keying.found && !predicate_is_keyed(predicate))
				keyed_twin(program, predicate, true);
		}
	}
}

/* A variable that the term does not use. */
static Term *
fresh_variable(const Term *term)
{
	TextVector used = {0};
	const char *name = "Model";

	term_variables(term, &used);
	while (texts_contain(&used, name))
		name = psprintf("%s_", name);
	return variable(name);
}

/* Adds a rule from outside the models as one that holds in each of them. */
static void
add_keyed_rule(Program *program, Rule rule, bool local_body)
{
	Keying keying = {program, fresh_variable(term_build(":-", 2, rule.head, rule.body))};

	rule.head = keyed_literal(rule.head, keying.key);
	rule.body = term_build(",", 2, term_build(MODELS_PREDICATE, 1, keying.key),
						   local_body ? map_body(rule.body, add_key, &keying) : rule.body);
	program_add_rule(program, rule);
}

static void
key_rules(Program *program)
{
	vector_foreach (predicate, program->predicates)
		if (predicate_is_keyed(*predicate))
			vector_foreach (rule, (*predicate)->rules)
				rule->body = map_body(rule->body, add_key, &(Keying){program, rule->head->args[0]});

	for (int i = 0; i < program->predicates.count; i++)
	{
		Predicate *global = program->predicates.items[i];

		if (predicate_is_keyed(global) || keyed_twin(program, global, false) == NULL)
			continue;
		vector_foreach (rule, global->rules)
			add_keyed_rule(program, *rule, true);
		global->rules.count = 0;
		global->declared = false;
		if (global->facts.rows > 0)
		{
			Term *head = term_create(global->arity ? TERM_COMPOUND : TERM_ATOM, global->name,
									 global->arity, 0);

			for (int j = 0; j < head->arity; j++)
				head->args[j] = variable(psprintf("A%d", j));
			add_keyed_rule(program, (Rule){head, head, "the background"}, false);
		}
	}
}

static void
key_declarations(Program *program)
{
	vector_foreach (declaration, program->declarations)
	{
		const Term *term = declaration->term;
		Keying keying = {program, fresh_variable(term)};

		if (term_is(term, "type", 1))
			keying.key = term_build(MODEL_TYPE, 0);
		else if (term_is(term, "predict", 1) || term_is(term, "warmode", 1))
			keying.key = term_build("+", 1, term_build(MODEL_TYPE, 0));
		else if (term_is(term, "rmode", 1))
			keying.key = term_build("+", 1, keying.key);
		declaration->term = map_declaration(term, add_key, &keying);
	}
}

/* The target is the argument of a new local predicate, with one clause for each way to get it. */
static void
add_target_rule(Program *program, const char *name, const Term *value, const Term *goal,
				const char *place)
{
	const char *own_name = psprintf(PREFIX_OWN "%s", name);

	if (program_declaration(program, "predict", 1) == NULL)
		program_declare(
			program,
			term_build("predict", 1,
					   term_build(own_name, 1, term_build("-", 1, term_build(name, 0)))),
			place);
	keyed_twin(program, program_predicate(program, own_name, 1), true);
	program_add_rule(program, (Rule){term_build(own_name, 1, value), goal, place});
}

/* classes([pos,neg]) and euclid(activity(X), X) are older ways to name the target. */
static void
declare_target(Program *program)
{
	const Declaration *classes = program_declaration(program, "classes", 1);
	const Declaration *euclid = program_declaration(program, "euclid", 2);

	if (program_declaration(program, "predict", 1) != NULL)
		return;
	if (euclid != NULL)
	{
		add_target_rule(program, "target", euclid->term->args[1], euclid->term->args[0],
						euclid->place);
		return;
	}
	if (classes == NULL && program_declaration(program, "warmode_key", 1) != NULL)
		return;
	if (classes == NULL)
	{
		program_declare(program,
						term_build("warmode_key", 1,
								   term_build(MODELS_PREDICATE, 1,
											  term_build("-", 1, term_build(MODEL_TYPE, 0)))),
						"the models");
		return;
	}

	const Term *list = classes->term->args[0];
	const char *place = classes->place;

	if (list->kind != TERM_LIST || list->arity == 0 || !term_is_ground(list))
		ilp_fail(FAULT_PARAMETER, declaration_position(classes),
				 "Write it like classes([pos,neg]), with one of those as a fact in each model.",
				 "classes must be a list of ground facts");
	for (int i = 0; i < list->arity; i++)
	{
		program_predicate(program, list->args[i]->name, list->args[i]->arity)->declared = true;
		add_target_rule(program, "class", list->args[i], list->args[i], place);
	}
}

void
add_model_keys(Program *program)
{
	if (program_find(program, MODELS_PREDICATE, 1) == NULL)
		return;
	declare_target(program);
	spread_locality(program);
	key_rules(program);
	key_declarations(program);
}
