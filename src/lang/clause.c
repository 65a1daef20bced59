/*
 * clause.c
 *	  Clauses, and fitting refinements to them.
 */
#include "lang/mode.h"

Clause *
clause_empty(const Bias *bias)
{
	Clause *clause = new_object(Clause);

	clause->variables = bias->head_types.count;
	clause->types = bias->head_types.items;
	return clause;
}

bool
clause_allows(const Clause *clause, const Mode *mode)
{
	int uses = 0;

	if (mode->limit == UNLIMITED)
		return true;
	vector_foreach (used, clause->limited)
		uses += *used == mode->number;
	return uses < mode->limit;
}

const Refinement *
refinement_for(const Clause *clause, const Refinement *refinement)
{
	int shift = clause->variables - refinement->first_variable;

	if (shift == 0)
		return refinement;

	Refinement *moved = copy_array(Refinement, refinement, 1);
	Arg *renaming = new_array(Arg, refinement->variables);
	int count = refinement->mode->parameters.count;
	Arg *arguments = copy_array(Arg, refinement->arguments, count);

	for (int v = 0; v < refinement->variables; v++)
		renaming[v] = variable_arg(v < refinement->first_variable ? v : v + shift);
	for (int i = 0; i < count; i++)
		if (arguments[i].kind == ARG_VARIABLE && arguments[i].id != ABSENT)
			arguments[i] = renaming[arguments[i].id];
	moved->literals = conjunction_substitute(refinement->literals, renaming);
	moved->first_variable += shift;
	moved->variables += shift;
	moved->arguments = arguments;
	moved->previous = refinement->previous ? refinement_for(clause, refinement->previous) : NULL;
	return moved;
}

const Refinement *
refinement_with_threshold(const Refinement *refinement, int constant)
{
	Refinement *closed = copy_array(Refinement, refinement, 1);

	closed->literals = conjunction_set_threshold(refinement->literals, constant);
	return closed;
}

Clause *
clause_extend(const Bias *bias, const Clause *clause, const Refinement *refinement)
{
	refinement = refinement_for(clause, refinement);

	Clause *longer = new_object(Clause);
	int *types = new_array(int, refinement->variables);

	for (int v = 0; v < refinement->variables; v++)
		types[v] = v < clause->variables ? clause->types[v] : NO_TYPE;
	vector_foreach (used, clause->limited)
		vector_push(longer->limited, *used);
	for (const Refinement *step = refinement; step != NULL; step = step->previous)
	{
		int first = step->previous ? step->previous->variables : step->first_variable;

		for (int i = 0; i < step->mode->parameters.count; i++)
			if (step->arguments[i].kind == ARG_VARIABLE && step->arguments[i].id >= first &&
				step->mode->parameters.items[i].exported)
				types[step->arguments[i].id] = step->mode->parameters.items[i].type;
		if (step->mode->limit != UNLIMITED)
			vector_push(longer->limited, step->mode->number);
	}
	longer->body = conjunction_concat(clause->body, refinement->literals);
	longer->variables = refinement->variables;
	longer->types = types;
	return longer;
}
