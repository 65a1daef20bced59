/*
 * recipe.c
 *	  The ways in which a mode holds for one example.
 *
 * Only what gives values is solved here: rows, and the comparisons between
 * them.  Negations and aggregates are passed over, so that their meaning stays
 * the engine's alone.
 */
#include "learn/rules/recipe.h"

#include "learn/rules/tests.h"

/* What "*" stands for, so that a row that much else refers to does not flood the clause. */
#define MAX_RECALL 1000

typedef struct Solver
{
	const Recipe *recipe;
	Engine *engine;
	Arg *arguments;
	StoredValue *values;
	Instances *instances;
	int first; /* of the instances with the present constants */
	int room;  /* for more instances */
} Solver;

static bool
is_variable(const Arg *arg, int variable)
{
	return arg->kind == ARG_VARIABLE && arg->id == variable;
}

/* Does a row give the parameter its value, directly or through an equality? */
static bool
is_observable(Conjunction template, int parameter)
{
	literal_foreach (literal, template)
		arg_foreach (arg, literal)
			if (is_variable(arg, parameter) &&
				(literal->kind == LITERAL_RELATION ||
				 (literal->kind == LITERAL_COMPARE && literal->comparison == COMPARE_EQUAL)))
				return true;
	return false;
}

static void
sort_groups(Recipe *recipe)
{
	for (int g = 0; g < recipe->mode->groups.count; g++)
	{
		const ConstantGroup *group = &recipe->mode->groups.items[g];
		bool observed = group->attributes.count > 0;

		vector_foreach (parameter, group->parameters)
			observed = observed && is_observable(recipe->template, *parameter);
		if (!observed)
			vector_push(recipe->listed, g);
		for (int i = 0; observed && i < group->parameters.count; i++)
			vector_push(recipe->observed, group->parameters.items[i]);
	}
}

/* The example's own value must pass, and so the comparison cannot be strict. */
static void
settle_threshold(Recipe *recipe, int parameter)
{
	Literal *literals = copy_array(Literal, recipe->template.literals, recipe->template.count);

	literals[recipe->template.count - 1].comparison |= COMPARE_EQUAL;
	recipe->template.literals = literals;
	recipe->threshold = parameter;
}

static void
choose_steps(Recipe *recipe, int head_size)
{
	uint8 *bindings = new_array0(uint8, recipe->mode->parameters.count);
	const Literal *literal;
	Walk walk;

	/* A join that gives no values is better left to a pack. */
	if (recipe->template.count > 1 && recipe->outputs.count + recipe->observed.count == 0)
		return;
	memset(bindings, BOUND, head_size);
	vector_foreach (input, recipe->inputs)
		bindings[*input] = BOUND;
	recipe->complete = true;
	walk_start(&walk, recipe->template, bindings);
	while ((literal = walk_next(&walk)) != NULL)
		if (literal->kind == LITERAL_RELATION ||
			(literal->kind == LITERAL_COMPARE &&
			 (recipe->template.count == 1 || !is_variable(&literal->args[1], recipe->threshold))))
			vector_push(recipe->steps, *literal);
		else
			recipe->complete = false;
}

static Recipe
recipe_create(const Bias *bias, const Mode *mode, Conjunction template, bool negated)
{
	Recipe recipe = {.mode = mode,
					 .template = template,
					 .recall = bias->derived ? 1 : Min(mode->recall, MAX_RECALL),
					 .threshold = -1};

	for (int v = bias->head_types.count; v < mode->parameters.count; v++)
	{
		const Parameter *parameter = &mode->parameters.items[v];

		if (parameter->role == ROLE_INPUT)
			vector_push(recipe.inputs, v);
		else if (parameter->role == ROLE_THRESHOLD)
			settle_threshold(&recipe, v);
		else if (parameter->role != ROLE_CONSTANT && parameter->exported &&
				 parameter->type != NO_TYPE && !negated)
			vector_push(recipe.outputs, v);
	}
	sort_groups(&recipe);
	choose_steps(&recipe, bias->head_types.count);
	return recipe;
}

void
recipes_add(Recipes *recipes, const Bias *bias, const Mode *mode, bool negation)
{
	Recipe recipe = recipe_create(bias, mode, mode->template, false);

	vector_push(*recipes, recipe);
	if (!negation || test_is_negation(mode->template))
		return;

	Conjunction other = test_opposite(mode->template);

	/* An open threshold cannot stand inside a negation. */
	if (other.count == 0 && recipe.threshold < 0)
		other = test_negation(mode->template);
	if (other.count > 0)
		vector_push(*recipes, recipe_create(bias, mode, other, true));
}

static bool
same_values(const IntVector *parameters, const StoredValue *a, const StoredValue *b)
{
	vector_foreach (parameter, *parameters)
		if (a[*parameter].code != b[*parameter].code)
			return false;
	return true;
}

static void
emit(Solver *solver, bool certain)
{
	const Recipe *recipe = solver->recipe;
	int count = recipe->mode->parameters.count;

	vector_foreach (parameter, recipe->observed)
		if (solver->values[*parameter].code == 0)
			return;
	for (int i = solver->first; i < solver->instances->count; i++)
		if (same_values(&recipe->outputs, solver->values, solver->instances->items[i].values) &&
			same_values(&recipe->observed, solver->values, solver->instances->items[i].values))
			return;

	Arg *arguments = copy_array(Arg, solver->arguments, count);

	vector_foreach (parameter, recipe->observed)
		arguments[*parameter] =
			(Arg){ARG_CONSTANT, lookup_constant(solver->engine, solver->values[*parameter]), -1};
	if (recipe->threshold >= 0)
		arguments[recipe->threshold] =
			certain ? (Arg){ARG_CONSTANT,
							lookup_constant(solver->engine, solver->values[recipe->threshold]), -1}
					: (Arg){ARG_THRESHOLD, 0, -1};
	vector_push(
		*solver->instances,
		(Instance){recipe, arguments, copy_array(StoredValue, solver->values, count), certain});
	solver->room--;
}

static void solve(Solver *solver, int step, bool certain);

/* A listed constant stands in for its parameter. */
static Arg
effective(const Solver *solver, Arg arg)
{
	if (arg.kind == ARG_VARIABLE && solver->arguments[arg.id].kind == ARG_CONSTANT)
		return (Arg){ARG_CONSTANT, solver->arguments[arg.id].id, arg.attribute};
	return arg;
}

static void
solve_relation(Solver *solver, int step, bool certain)
{
	Literal literal = solver->recipe->steps.items[step];
	Arg *args = new_array(Arg, literal.arity);
	IntVector unknown = {0};

	vector_reserve(unknown, 1);
	for (int i = 0; i < literal.arity; i++)
	{
		args[i] = effective(solver, literal.args[i]);
		if (args[i].kind == ARG_VARIABLE && solver->values[args[i].id].column < 0)
		{
			vector_push(unknown, i);
			certain &= solver->arguments[args[i].id].id == NO_VARIABLE;
		}
	}
	literal.args = args;

	Matches matches = lookup_matches(solver->engine, &literal, solver->values);

	for (int m = 0; m < matches.count && solver->room > 0; m++)
	{
		vector_foreach (i, unknown)
			solver->values[args[*i].id] = matches.items[m][*i];
		solve(solver, step + 1, certain);
	}
	vector_foreach (i, unknown)
		solver->values[args[*i].id] = UNKNOWN_VALUE;

	/* A mode with several inputs is tried very often, and mostly in vain. */
	pfree(args);
	pfree(unknown.items);
}

/* The codes that equal the right side of a comparison; false if only a pack could tell. */
static bool
locate_right(const Solver *solver, StoredValue left, Arg right, CodeRange *range)
{
	Store *store = engine_store(solver->engine);

	if (right.kind == ARG_CONSTANT)
	{
		*range = store_locate(store, left.column, right.id);
		return true;
	}

	StoredValue value = solver->values[right.id];

	*range = (CodeRange){value.code, value.code + 1};
	return value.code != 0 &&
		   store->columns[value.column].domain == store->columns[left.column].domain;
}

static void
solve_comparison(Solver *solver, int step, bool certain)
{
	const Recipe *recipe = solver->recipe;
	const Literal *literal = &recipe->steps.items[step];
	StoredValue left = solver->values[literal->args[0].id];
	Arg right = effective(solver, literal->args[1]);
	CodeRange range;

	if (left.column < 0)
		solve(solver, step + 1, false);
	else if (left.code == 0)
		return;
	else if (right.kind == ARG_VARIABLE && solver->values[right.id].column < 0 &&
			 (right.id == recipe->threshold ||
			  (literal->comparison == COMPARE_EQUAL && ints_contain(&recipe->observed, right.id))))
	{
		solver->values[right.id] = left;
		solve(solver, step + 1, certain);
		solver->values[right.id] = UNKNOWN_VALUE;
	}
	else if (!locate_right(solver, left, right, &range))
		solve(solver, step + 1, false);
	else if (literal->comparison & (left.code < range.low	 ? COMPARE_LESS
									: left.code < range.high ? COMPARE_EQUAL
															 : COMPARE_GREATER))
		solve(solver, step + 1, certain);
}

static void
solve(Solver *solver, int step, bool certain)
{
	ilp_poll();
	ilp_check_stack();
	if (step == solver->recipe->steps.count)
		emit(solver, certain);
	else if (solver->recipe->steps.items[step].kind == LITERAL_RELATION)
		solve_relation(solver, step, certain);
	else
		solve_comparison(solver, step, certain);
}

/* The recall holds for each choice of listed constants, as each makes a test of its own. */
static void
choose_constants(Solver *solver, int index)
{
	const Recipe *recipe = solver->recipe;

	if (index == recipe->listed.count)
	{
		solver->first = solver->instances->count;
		solver->room = recipe->outputs.count + recipe->observed.count > 0 ? recipe->recall : 1;
		solve(solver, 0, recipe->complete);
		return;
	}

	const ConstantGroup *group = &recipe->mode->groups.items[recipe->listed.items[index]];

	ilp_check_stack();
	for (int at = 0; at < group->constants.count;)
	{
		vector_foreach (parameter, group->parameters)
			solver->arguments[*parameter] = (Arg){ARG_CONSTANT, group->constants.items[at++], -1};
		choose_constants(solver, index + 1);
	}
}

void
recipe_instances(const Recipe *recipe, Engine *engine, Arg *arguments, StoredValue *values,
				 Instances *instances)
{
	choose_constants(&(Solver){recipe, engine, arguments, values, instances}, 0);
}
