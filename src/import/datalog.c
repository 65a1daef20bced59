/*
 * datalog.c
 *	  Translates a rule to SQL, or says why it cannot.
 *
 * A view must hold exactly the facts that Prolog would prove, so anything
 * whose meaning depends on the order of solutions is refused.  The order of
 * literals does matter: a variable in a negation is its own unless an earlier
 * literal has bound it.
 *
 * A head variable may be bound by the caller instead.  A rule that relies on
 * that, by testing it early or by ending in a cut, still describes a relation,
 * but only for calls that supply the argument.  Its column is marked as given,
 * and every caller, rule or mode, is held to that.
 */
#include "import/datalog.h"

#include "import/database.h"

typedef struct Translation
{
	Program *program;
	Predicate *predicate;
	const Term *head;
	const char *schema;
	int aliases;		 /* used so far */
	int recursive_calls; /* in this branch */
	bool computes;		 /* does this branch make new numbers? */
} Translation;

typedef struct Variable
{
	const char *name;
	Operand operand;
	int since; /* position of the literal that binds it; -1 if an outer query does */
} Variable;

/* One SELECT. */
typedef struct Scope
{
	Translation *translation;
	bool nested;
	Vector(Variable) variables;
	TextVector from;
	TextVector where;
} Scope;

static void translate_branch(Scope *scope, const TermVector *literals);

static const Variable *
find_variable(const Scope *scope, const char *name)
{
	vector_foreach (variable, scope->variables)
		if (strcmp(variable->name, name) == 0)
			return variable;
	return NULL;
}

/* If the variable is an argument of the head, obliges the caller to supply it. */
static bool
rely_on_caller(const Scope *scope, const char *name)
{
	const Translation *translation = scope->translation;
	bool found = false;

	for (int i = 0; i < translation->head->arity; i++)
	{
		const Term *argument = translation->head->args[i];

		if (argument->kind == TERM_VARIABLE && !term_is_anonymous(argument) &&
			strcmp(argument->name, name) == 0)
			found = translation->predicate->columns[i].given = true;
	}
	return found;
}

/* The variable, if Prolog has a value for it when it reaches this position. */
static const Variable *
bound_variable(const Scope *scope, const char *name, int position)
{
	const Variable *variable = find_variable(scope, name);

	if (variable != NULL && variable->since < position)
		return variable;
	if (!rely_on_caller(scope, name))
		return NULL;
	if (variable == NULL)
		not_datalog("does not take %s from any fact", name);
	return variable;
}

static Operand
operand_of(const Scope *scope, const Term *term, int position)
{
	if (term->kind != TERM_VARIABLE)
	{
		if (!term_is_ground(term))
			not_datalog("builds or takes apart the term %s", term_text(term));
		return constant_operand(program_value(scope->translation->program, term));
	}

	const Variable *variable = bound_variable(scope, term->name, position);

	if (variable == NULL)
		not_datalog("uses %s before it has a value", term->name);
	return variable->operand;
}

static Operand
evaluate(const Scope *scope, const Term *term, int position)
{
	Operand operands[2];

	ilp_check_stack();
	if (term->kind == TERM_VARIABLE || term->kind == TERM_NUMBER)
		return operand_of(scope, term, position);
	for (int i = 0; i < term->arity && i < 2; i++)
		operands[i] = evaluate(scope, term->args[i], position);
	return apply_function(term, operands);
}

static void
add_condition(Scope *scope, const char *condition)
{
	if (strcmp(condition, "true") != 0)
		vector_push(scope->where, condition);
}

static bool
has_value(const Scope *scope, const Term *term)
{
	TextVector names = {0};

	term_variables(term, &names);
	vector_foreach (name, names)
		if (find_variable(scope, *name) == NULL)
			return false;
	return !term_is_anonymous(term);
}

static void
unify(Scope *scope, const Term *term, Operand operand, int position)
{
	if (term_is_anonymous(term))
		return;
	if (term->kind == TERM_VARIABLE && !has_value(scope, term))
		vector_push(scope->variables, (Variable){term->name, operand, position});
	else
		add_condition(scope, compare_operands(comparison_named("="), operand,
											  operand_of(scope, term, PG_INT32_MAX)));
}

static Predicate *
callee_of(const Scope *scope, const Term *literal)
{
	return term_is_callable(literal)
			   ? program_find(scope->translation->program, literal->name, literal->arity)
			   : NULL;
}

static bool
is_relation(const Scope *scope, const Term *literal)
{
	const Predicate *callee = callee_of(scope, literal);

	return callee != NULL &&
		   (predicate_has_relation(callee) || callee == scope->translation->predicate);
}

static void
join(Scope *scope, const Term *literal, int position)
{
	Translation *translation = scope->translation;
	const Predicate *callee = callee_of(scope, literal);
	const char *alias = psprintf("t%d", ++translation->aliases);
	bool recursive = callee == translation->predicate;

	if (recursive && scope->nested)
		not_datalog("calls itself in a negation or a condition");
	if (recursive && ++translation->recursive_calls > 1)
		not_datalog("calls itself more than once");
	vector_push(scope->from,
				psprintf("%s %s",
						 recursive ? PREVIOUS_ROUND
								   : sql_relation(translation->schema,
												  callee->relation ? callee->relation : ""),
						 alias));
	for (int i = 0; i < literal->arity; i++)
		unify(scope, literal->args[i], column_operand(alias, &callee->columns[i]), position);
}

/* The comparison that the literal makes, itself or through a predicate; or NULL. */
static const Comparison *
comparison_in(const Scope *scope, const Term *literal)
{
	const Predicate *callee = callee_of(scope, literal);

	return callee != NULL && callee->form == FORM_COMPARISON ? comparison_named(callee->comparison)
															 : comparison_of(literal);
}

static bool
is_assignment(const Scope *scope, const Term *literal)
{
	return term_is(literal, "is", 2) || comparison_in(scope, literal) == comparison_named("=");
}

/* Returns false if the assignment has to wait for a value. */
static bool
assign(Scope *scope, const Term *literal, int position)
{
	if (term_is(literal, "is", 2))
	{
		if (!has_value(scope, literal->args[1]))
			return false;

		Operand result = evaluate(scope, literal->args[1], PG_INT32_MAX);

		if ((result.kinds & KIND_FLOAT) && (result.kinds & KINDS_INTEGER))
			not_datalog("computes %s, which is an integer for some values and a float for others",
						term_text(literal->args[1]));
		add_condition(scope, psprintf("%s IS NOT NULL", result.sql));
		unify(scope, literal->args[0], result, position);
		scope->translation->computes = true;
		return true;
	}
	for (int i = 0; i < 2; i++)
		if (literal->args[i]->kind != TERM_VARIABLE || has_value(scope, literal->args[i]))
		{
			unify(scope, literal->args[!i], operand_of(scope, literal->args[i], PG_INT32_MAX),
				  position);
			return true;
		}
	return false;
}

/* Makes the pending assignments that can be made, and removes them. */
static void
assign_pending(Scope *scope, const TermVector *literals, IntVector *pending, int position)
{
	for (int i = 0; i < pending->count; i++)
		if (assign(scope, literals->items[pending->items[i]], position))
		{
			pending->items[i] = pending->items[--pending->count];
			i = -1;
		}
}

static const char *
select_text(const Scope *scope, const TextVector *outputs)
{
	return psprintf("SELECT %s%s%s%s%s", texts_join(outputs, ", "),
					scope->from.count ? " FROM " : "", texts_join(&scope->from, ", "),
					scope->where.count ? " WHERE " : "", texts_join(&scope->where, " AND "));
}

/* A condition that says whether the goal has a solution. */
static const char *
provable(const Scope *outer, const Term *goal, int position)
{
	Branches branches = body_branches(outer->translation->program, goal);
	TextVector names = {0};
	TextVector alternatives = {0};

	term_variables(goal, &names);
	vector_foreach (branch, branches)
	{
		Scope scope = {.translation = outer->translation, .nested = true};

		vector_foreach (name, names)
		{
			const Variable *variable = bound_variable(outer, *name, position);

			if (variable != NULL)
				vector_push(scope.variables, (Variable){*name, variable->operand, -1});
		}
		translate_branch(&scope, branch);
		if (scope.from.count > 0)
			vector_push(alternatives,
						psprintf("EXISTS (%s)", select_text(&scope, &(TextVector){0})));
		else
			vector_push(alternatives,
						psprintf("(%s) IS TRUE",
								 scope.where.count ? texts_join(&scope.where, " AND ") : "true"));
	}
	return psprintf("(%s)", texts_join(&alternatives, " OR "));
}

/* What a condition binds would come from its first solution alone, so nothing may use it. */
static void
check_condition(const Scope *scope, const TermVector *literals, int position)
{
	TextVector names = {0};
	TextVector later = {0};

	term_variables(literals->items[position], &names);
	for (int i = position + 1; i < literals->count; i++)
		term_variables(literals->items[i], &later);
	vector_foreach (name, names)
		if (texts_contain(&later, *name) && bound_variable(scope, *name, position) == NULL)
			not_datalog("takes %s from the first solution of a condition", *name);
}

static const char *
comparison_condition(const Scope *scope, const Term *literal, int position)
{
	const Comparison *comparison = comparison_in(scope, literal);
	const Predicate *callee = callee_of(scope, literal);
	Operand sides[2];

	for (int i = 0; i < 2; i++)
	{
		sides[i] = comparison->arithmetic && callee == NULL
					   ? evaluate(scope, literal->args[i], position)
					   : operand_of(scope, literal->args[i], position);
		if (callee != NULL && (sides[i].kinds & KINDS_NUMBER & ~callee->compares))
			not_datalog("calls %s with a kind of number that it rejects",
						predicate_indicator(callee));
	}
	return compare_operands(comparison, sides[0], sides[1]);
}

static bool
is_test(const Scope *scope, const Term *literal)
{
	return comparison_in(scope, literal) != NULL || type_test_kinds(literal) != 0 ||
		   term_is(literal, "var", 1) || term_is(literal, "\\+", 1) ||
		   term_is(literal, CONDITION, 1) || term_is(literal, "true", 0) ||
		   term_is(literal, "fail", 0) || term_is(literal, "false", 0);
}

/* The condition for a literal that passes is_test(). */
static const char *
test_condition(const Scope *scope, const TermVector *literals, int position)
{
	const Term *literal = literals->items[position];

	if (term_is(literal, "\\+", 1))
		return psprintf("NOT %s", provable(scope, literal->args[0], position));
	if (term_is(literal, CONDITION, 1))
	{
		check_condition(scope, literals, position);
		return provable(scope, literal->args[0], position);
	}
	if (literal->arity == 2)
		return comparison_condition(scope, literal, position);
	if (literal->arity == 1)
		return test_operand(operand_of(scope, literal->args[0], position),
							type_test_kinds(literal));
	return term_is(literal, "true", 0) ? "true" : "false";
}

static void
pg_attribute_noreturn() refuse(const Scope *scope, const Term *literal)
{
	const Predicate *callee = callee_of(scope, literal);

	if (callee != NULL && callee->form == FORM_DECIDING)
		not_datalog("calls %s, which leads back to it", predicate_indicator(callee));
	if (callee != NULL && predicate_has_clauses(callee))
		not_datalog("calls %s, which is not Datalog", predicate_indicator(callee));
	if (term_is(literal, "!", 0))
		not_datalog("has a cut before its end");
	if (term_is(literal, "-->", 2))
		not_datalog("is a grammar rule");
	if (!term_is_callable(literal))
		not_datalog("calls %s", term_text(literal));
	not_datalog("calls %s/%d, which the files do not define", literal->name, literal->arity);
}

static void
check_given_arguments(const Scope *scope, const Term *literal, int position)
{
	const Predicate *callee = callee_of(scope, literal);

	for (int i = 0; i < literal->arity; i++)
		if (callee->columns[i].given && literal->args[i]->kind == TERM_VARIABLE &&
			bound_variable(scope, literal->args[i]->name, position) == NULL)
			not_datalog("asks %s for a value that it can only check", predicate_indicator(callee));
}

static void
translate_branch(Scope *scope, const TermVector *literals)
{
	IntVector pending = {0};

	ilp_check_stack();
	for (int i = 0; i < literals->count; i++)
	{
		if (is_relation(scope, literals->items[i]))
			join(scope, literals->items[i], i);
		else if (is_assignment(scope, literals->items[i]))
			vector_push(pending, i);
		else if (!is_test(scope, literals->items[i]))
			refuse(scope, literals->items[i]);
		assign_pending(scope, literals, &pending, i);
	}

	/* Tests come second, since a head variable in one may be bound further on. */
	for (int i = 0; i < literals->count; i++)
		if (is_relation(scope, literals->items[i]))
			check_given_arguments(scope, literals->items[i], i);
		else if (!is_assignment(scope, literals->items[i]))
			add_condition(scope, test_condition(scope, literals, i));
	if (pending.count > 0)
		not_datalog("has no fact to take the values in %s from",
					term_text(literals->items[pending.items[0]]));
}

static const char *
select_head(const Scope *scope)
{
	const Translation *translation = scope->translation;
	TextVector outputs = {0};

	for (int i = 0; i < translation->head->arity; i++)
	{
		const Term *argument = translation->head->args[i];
		Column *column = &translation->predicate->columns[i];

		if (argument->kind == TERM_VARIABLE && !has_value(scope, argument))
			not_datalog("does not take %s from any fact", argument->name);

		Operand operand = operand_of(scope, argument, PG_INT32_MAX);

		column->kinds |= operand.kinds;
		if (column->symbol == NULL)
			column->symbol = operand.symbol;
		vector_push(outputs, operand_as(operand, column->type));
	}
	return select_text(scope, &outputs);
}

void
translate_rule(Program *program, Predicate *predicate, const Rule *rule, const char *schema,
			   TextVector *bases, TextVector *steps)
{
	Branches branches = body_branches(program, rule->body);

	vector_foreach (branch, branches)
	{
		Translation translation = {program, predicate, rule->head, schema};
		Scope scope = {.translation = &translation};

		/* A cut at the end only spares Prolog from proving the same fact again. */
		if (term_is(vector_last(*branch), "!", 0))
		{
			branch->count--;
			for (int i = 0; i < predicate->arity; i++)
				predicate->columns[i].given = true;
		}
		translate_branch(&scope, branch);

		const char *select = select_head(&scope);

		if (translation.recursive_calls > 0 && translation.computes)
			not_datalog("computes new numbers recursively, perhaps without end");
		vector_push(*(translation.recursive_calls > 0 ? steps : bases), select);
	}
}
