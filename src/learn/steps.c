/*
 * steps.c
 *	  Refining one step at a time.
 */
#include "learn/steps.h"

Refinements
steps_opened(const Bias *bias, const Clause *before, const Refinement *step)
{
	Bias variant = *bias;
	Refinements steps = {0};

	/* Free lookahead tries every mode on the new variables; declared ones need none. */
	step = refinement_for(before, step);
	variant.free_lookahead = true;
	variant.lookaheads = (Modes){0};
	refine_ahead(&variant, before, step, NULL, &steps);
	variant.free_lookahead = false;
	variant.lookaheads = bias->lookaheads;
	if (bias->max_lookahead > 0 && bias->lookaheads.count > 0)
		refine_ahead(&variant, before, step, NULL, &steps);

	/* Each is two steps now, of which the first has been taken. */
	vector_foreach (both, steps)
	{
		Refinement *second = copy_array(Refinement, *both, 1);

		second->literals.literals += step->literals.count;
		second->literals.count -= step->literals.count;
		second->first_variable = step->variables;
		second->previous = NULL;
		*both = second;
	}
	return steps;
}

bool
step_opens(const Bias *bias, const Refinement *step)
{
	for (int i = 0; bias->followers.count > 0 && i < step->mode->parameters.count; i++)
		if (step->arguments[i].kind == ARG_VARIABLE &&
			step->arguments[i].id >= step->first_variable &&
			step->mode->parameters.items[i].exported)
			return true;
	return false;
}

bool
steps_may_join(const Bias *bias)
{
	IntVector brought = {0};

	vector_foreach (mode, bias->modes)
		vector_foreach (parameter, (*mode)->parameters)
			if (parameter->exported &&
				(parameter->role == ROLE_NEW || parameter->role == ROLE_EITHER))
				ints_add(&brought, parameter->type);
	vector_foreach (mode, bias->followers)
	{
		int inputs = 0;

		vector_foreach (parameter, (*mode)->parameters)
		{
			bool takes = false;

			vector_foreach (type, brought)
				takes |=
					parameter->role == ROLE_INPUT && bias_accepts(bias, parameter->type, *type);
			inputs += takes;
		}
		if (inputs > 1)
			return true;
	}
	return false;
}

const Refinement *
step_copy(const Refinement *step)
{
	Refinement *copy = copy_array(Refinement, step, 1);

	copy->literals = conjunction_substitute(step->literals, NULL);
	copy->arguments = copy_array(Arg, step->arguments, step->mode->parameters.count);
	return copy;
}
