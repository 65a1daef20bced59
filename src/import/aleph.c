/*
 * aleph.c
 *	  Chooses the declarations that Aleph would use for the examples.
 *
 * One .b file may serve several targets, and a mode counts only if a
 * determination allows it.  The bias gets just the modes that count, so it has
 * no need of the determinations, whose predicates may have been renamed.
 */
#include "import/language.h"

#include "import/report.h"

static const char *
literal_indicator(const Term *literal)
{
	return psprintf("%s/%d", literal->name, literal->arity);
}

static const char *
written_indicator(const Declaration *declaration, int argument)
{
	const Term *term = declaration->term->args[argument];

	if (!term_is(term, "/", 2) || term->args[0]->kind != TERM_ATOM ||
		term->args[1]->kind != TERM_NUMBER)
		ilp_fail(FAULT_PARAMETER, declaration_position(declaration),
				 "Write it like determination(active/1, bond/4).", "invalid determination");
	return psprintf("%s/%s", term->args[0]->name, term->args[1]->name);
}

/* Fills allowed with what the target may depend on.  Returns whether there are determinations. */
static bool
read_determinations(const Program *program, const char *target, TextVector *allowed)
{
	vector_foreach (declaration, program->declarations)
		if (term_is(declaration->term, "determination", 2) &&
			strcmp(written_indicator(declaration, 0), target) == 0)
			vector_push(*allowed, written_indicator(declaration, 1));
	return program_declaration(program, "determination", 2) != NULL;
}

static bool
is_allowed(const Term *literal, const TextVector *allowed)
{
	if (texts_contain(allowed, literal_indicator(literal)))
		return true;
	return (term_is(literal, "not", 1) || term_is(literal, "\\+", 1)) &&
		   is_allowed(literal->args[0], allowed);
}

/* class(+animal, fish) and class(+animal, bird) are both class(+animal, #). */
static const Term *
general_head(const Term *literal)
{
	Term *head = term_clone(literal);

	for (int i = 0; i < head->arity; i++)
		if (term_is_constant(head->args[i]) && mode_argument(head->args[i]).flow == FLOW_CONSTANT)
			head->args[i] = term_build("#", 0);
	return head;
}

/* A bias has one head. */
static bool
is_first_head(const Term *modeh, const Declaration *declaration, const Term **first)
{
	if (*first == NULL)
		*first = modeh->args[1];
	else if (strcmp(term_text(*first), term_text(modeh->args[1])) != 0)
		ilp_warning(NULL, "%s: mode is left out, because only the first modeh counts",
					declaration->place);
	return *first == modeh->args[1];
}

/* Aleph calls these by name, so the search here differs from the one that the file describes. */
static void
warn_of_hooks(const Program *program)
{
	static const struct
	{
		const char *name;
		int arity;
	} hooks[] = {{"prune", 1}, {"false", 0}, {"aleph_false", 0}, {"refine", 2}, {"cost", 3}};

	for (size_t i = 0; i < lengthof(hooks); i++)
	{
		const Predicate *hook = program_find(program, hooks[i].name, hooks[i].arity);

		if (hook != NULL && hook->rules.count > 0)
			ilp_warning(NULL, "%s: %s steers Aleph's search, and has no effect here",
						hook->rules.items[0].place, predicate_indicator(hook));
	}
}

static bool
sets_dependent(const Term *term)
{
	return (term_is(term, "set", 2) || term_is(term, "aleph_set", 2)) &&
		   term_is(term->args[0], "dependent", 0);
}

int
aleph_target(const Program *program)
{
	int sign = program->examples->arity - 1;
	int target = sign;

	vector_foreach (declaration, program->declarations)
		if (sets_dependent(declaration->term) && !program->has_negatives)
		{
			long number = strtol(declaration->term->args[1]->name, NULL, 10);

			if (number < 1 || number > sign || sign < 2)
				ilp_fail(FAULT_PARAMETER, declaration_position(declaration),
						 "Give the position of the argument to predict; the others are the key.",
						 "dependent is not an argument of %s that can be predicted",
						 predicate_indicator(program->examples));
			target = (int) number - 1;
		}
	return target;
}

const Term *
aleph_declaration(const Program *program, const Term *term)
{
	int target = program->targets.items[0];

	if (target == program->examples->arity - 1 ||
		!(sets_dependent(term) || term_is(term, "modeh", 2)))
		return term;
	if (sets_dependent(term))
		return NULL;

	Term *head = term_clone(term->args[1]);

	for (int i = 0; i < head->arity; i++)
		if (i == target)
			head->args[i] = term_build("-", 1, term_build(program->examples->columns[i].name, 0));
		else if (term_is(head->args[i], "-", 1))
			head->args[i] = term_build("+", 1, head->args[i]->args[0]);
	return term_build("predict", 1, head);
}

void
select_aleph_modes(Program *program)
{
	const char *target = predicate_indicator(program->examples);
	TextVector allowed = {0};
	TextVector undetermined = {0};
	bool determined = read_determinations(program, target, &allowed);
	const Term *head = NULL;
	int kept = 0;

	vector_foreach (declaration, program->declarations)
	{
		const Term *term = declaration->term;
		bool both = term_is(term, "mode", 2);

		if (term_is(term, "determination", 2))
			continue;
		if (term_is(term, "aleph_set", 2))
			term = term_build("set", 2, term->args[0], term->args[1]);
		else if (both || term_is(term, "modeh", 2) || term_is(term, "modeb", 2))
		{
			const char *indicator = literal_indicator(term->args[1]);
			bool of_target = strcmp(indicator, target) == 0;
			bool is_head = both ? of_target : term_is(term, "modeh", 2);

			if (of_target && (!is_head || (both && texts_contain(&allowed, target))))
				ilp_warning(
					NULL,
					"%s: mode is not used in bodies, because recursive rules cannot be learned",
					declaration->place);
			if (is_head != of_target)
				continue;
			if (!is_head && determined && !is_allowed(term->args[1], &allowed))
			{
				if (!texts_contain(&undetermined, indicator))
					vector_push(undetermined, indicator);
				continue;
			}
			term = term_build(is_head ? "modeh" : "modeb", 2, term->args[0],
							  is_head ? general_head(term->args[1]) : term->args[1]);
			if (is_head && !is_first_head(term, declaration, &head))
				continue;
		}
		program->declarations.items[kept++] = (Declaration){term, declaration->place};
	}
	program->declarations.count = kept;

	if (undetermined.count > 0)
		ilp_notice(NULL, "modes without a determination are left out, as in Aleph: %s",
				   enumerate(&undetermined));
	if (head == NULL)
		ilp_fail(FAULT_PARAMETER, NULL,
				 "Declare the examples' types, like :- modeh(1, active(+drug)).",
				 "there is no modeh declaration for the examples' predicate %s", target);
	warn_of_hooks(program);
}
