/*
 * comparison.c
 *	  Recognizes predicates that are another name for a comparison.
 *
 * Every data set spells gteq/2 in its own way, with type tests, cuts, and a
 * clause that invents the constant.  Rather than match spellings, this runs
 * the definition abstractly: on two given values of one kind, of which only
 * the order is known.  A definition that looks at nothing else has the same
 * outcome for all such values, and its three outcomes name the operator.
 */
#include "import/datalog.h"

#define DEEPEST_CALL 8

/* What can come of a run besides true and false. */
typedef struct Outcome
{
	bool unknown; /* it depends on more than kind and order */
	bool raised;  /* it did arithmetic on an atom */
} Outcome;

/* One run of a clause. */
typedef struct Trial
{
	const Program *program;
	const Term *head;
	Kind kind; /* of both arguments */
	int order; /* of the first to the second */
	int depth;
	bool cut; /* was one passed? */
	Outcome *outcome;
} Trial;

static bool predicate_holds(const Predicate *predicate, Trial trial);

static bool
give_up(const Trial *trial)
{
	trial->outcome->unknown = true;
	return false;
}

/* Which of the head's arguments is this: 0, 1, or -1 for neither? */
static int
side(const Trial *trial, const Term *term)
{
	for (int i = 0; i < 2; i++)
		if (term->kind == TERM_VARIABLE && !term_is_anonymous(term) &&
			strcmp(term->name, trial->head->args[i]->name) == 0)
			return i;
	return -1;
}

static bool
binary_holds(Trial *trial, const Term *goal)
{
	int left = side(trial, goal->args[0]);
	int right = side(trial, goal->args[1]);
	const Comparison *comparison = comparison_of(goal);
	const Predicate *callee = program_find(trial->program, goal->name, 2);
	Trial call = *trial;

	if (left < 0 || right < 0)
		return give_up(trial);
	if (left == right)
		call.order = ORDER_EQUAL;
	else if (left > right && trial->order != ORDER_EQUAL)
		call.order = trial->order ^ (ORDER_LESS | ORDER_GREATER);
	if (comparison != NULL)
	{
		trial->outcome->raised |= comparison->arithmetic && trial->kind == KIND_ATOM;
		return (comparison->holds & call.order) != 0;
	}
	if (callee == NULL || ++call.depth > DEEPEST_CALL)
		return give_up(trial);
	return predicate_holds(callee, call);
}

static bool
goal_holds(Trial *trial, const Term *goal)
{
	ilp_check_stack();
	if (term_is(goal, ",", 2) || term_is(goal, "->", 2))
		return goal_holds(trial, goal->args[0]) && goal_holds(trial, goal->args[1]);
	if (term_is(goal, ";", 2) && term_is(goal->args[0], "->", 2))
		return goal_holds(trial, goal_holds(trial, goal->args[0]->args[0]) ? goal->args[0]->args[1]
																		   : goal->args[1]);
	if (term_is(goal, ";", 2))
		return goal_holds(trial, goal->args[0]) ||
			   (!trial->cut && goal_holds(trial, goal->args[1]));
	if (term_is(goal, "\\+", 1) || term_is(goal, "not", 1))
		return !goal_holds(trial, goal->args[0]);
	if (term_is(goal, "!", 0))
		trial->cut = true;
	if (term_is(goal, "!", 0) || term_is(goal, "true", 0))
		return true;
	if (term_is(goal, "fail", 0) || term_is(goal, "false", 0))
		return false;
	if (term_is(goal, "var", 1) || type_test_kinds(goal) != 0)
		return side(trial, goal->args[0]) < 0 ? give_up(trial)
											  : (type_test_kinds(goal) & trial->kind) != 0;
	return goal->kind == TERM_COMPOUND && goal->arity == 2 ? binary_holds(trial, goal)
														   : give_up(trial);
}

static bool
predicate_holds(const Predicate *predicate, Trial trial)
{
	if (predicate->facts.rows > 0 || predicate->rules.count == 0)
		return give_up(&trial);
	vector_foreach (rule, predicate->rules)
	{
		const Term *first = rule->head->args[0];
		const Term *second = rule->head->args[1];

		/* Aleph's lazy evaluation passes lists of values, to have a constant chosen. */
		if (first->kind == TERM_LIST)
			continue;
		if (first->kind != TERM_VARIABLE || second->kind != TERM_VARIABLE)
			return give_up(&trial);
		trial.head = rule->head;
		trial.cut = false;
		if (side(&trial, second) == 0 && trial.order != ORDER_EQUAL)
			continue;
		if (goal_holds(&trial, rule->body))
			return true;
		if (trial.cut)
			break;
	}
	return false;
}

/* The orders in which the predicate holds of two values of this kind, or -1 if that is unknown. */
static int
holding_orders(const Program *program, const Predicate *predicate, Kind kind)
{
	Outcome outcome = {0};
	int holds = 0;

	for (int order = ORDER_LESS; order <= ORDER_GREATER; order <<= 1)
		if (predicate_holds(predicate, (Trial){program, NULL, kind, order, .outcome = &outcome}))
			holds |= order;
	return outcome.unknown ? -1 : outcome.raised ? 0 : holds;
}

bool
recognize_comparison(const Program *program, Predicate *predicate)
{
	static const Kind samples[] = {KIND_INT4, KIND_FLOAT, KIND_ATOM};
	static const int families[] = {KINDS_INTEGER, KIND_FLOAT, KINDS_SYMBOL | KIND_MISSING};
	int agreed = 0;
	int kinds = 0;

	for (size_t i = 0; i < lengthof(samples) && predicate->arity == 2; i++)
	{
		int holds = holding_orders(program, predicate, samples[i]);

		/* A clause gteq(X, X) without a type test also holds of atoms, which nobody means. */
		if (holds == 0 || (samples[i] == KIND_ATOM && holds == ORDER_EQUAL && agreed > ORDER_EQUAL))
			continue;
		if (holds < 0 || (agreed != 0 && holds != agreed))
			return false;
		agreed = holds;
		kinds |= families[i];
	}
	for (const Comparison *comparison = comparisons; comparison->name != NULL; comparison++)
		if (comparison->holds == agreed && comparison->arithmetic == !(kinds & KIND_ATOM))
		{
			predicate->comparison = comparison->name;
			predicate->compares = kinds;
			return true;
		}
	return false;
}
