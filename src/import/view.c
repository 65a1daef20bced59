/*
 * view.c
 *	  Decides what each predicate becomes, and assembles the views' queries.
 */
#include "import/import.h"

#include "base/standalone.h"
#include "import/datalog.h"
#include "import/report.h"

/* The translation of one predicate. */
typedef struct Attempt
{
	Program *program;
	Predicate *predicate;
	const char *schema;
	const Rule *rule; /* being translated */
	TextVector bases;
	TextVector steps;
} Attempt;

static void classify(Program *program, Predicate *predicate);

/* A mode may name these without a definition; any other undefined predicate has no facts. */
static bool
is_library_predicate(const Predicate *predicate)
{
	/* clang-format off */
	static const char *const indicators[] = {
		"append/3", "atom/1", "atom_length/2", "atomic/1", "between/3", "dif/2", "float/1",
		"integer/1", "is/2", "last/2", "length/2", "max_list/2", "member/2", "memberchk/2",
		"min_list/2", "msort/2", "nth0/3", "nth1/3", "number/1", "plus/3", "reverse/2", "select/3",
		"sort/2", "sub_atom/5", "subset/2", "succ/2", "sum_list/2", "sumlist/2",
	};
	/* clang-format on */

	return !predicate->declared &&
		   texts_contain(&(TextVector){(const char **) indicators, lengthof(indicators)},
						 predicate_indicator(predicate));
}

/* The rest of the body, if it starts with this test; otherwise NULL. */
static const Term *
after_test(const Rule *rule, const char *test)
{
	return term_is(rule->body, ",", 2) && term_is(rule->body->args[0], test, 1)
			   ? rule->body->args[1]
			   : NULL;
}

static const char *
text_without_test(const Rule *rule)
{
	return term_text(
		term_build("rule", 3, rule->head, rule->body->args[0]->args[0], rule->body->args[1]));
}

/*
 * Some programs steer Prolog's indexing with two clauses that differ only in
 * starting with var(X) and nonvar(X).  Together they are the clause without.
 */
static void
merge_twin_rules(Predicate *predicate)
{
	vector_foreach (open, predicate->rules)
		vector_foreach (given, predicate->rules)
			if (after_test(open, "var") && after_test(given, "nonvar") &&
				strcmp(text_without_test(open), text_without_test(given)) == 0)
			{
				open->body = after_test(open, "var");
				given->body = term_build("fail", 0);
			}
}

static void
translate_rules(Attempt *attempt)
{
	attempt->bases.count = attempt->steps.count = 0;
	vector_foreach (rule, attempt->predicate->rules)
	{
		attempt->rule = rule;
		if (!term_is(rule->body, "fail", 0))
			translate_rule(attempt->program, attempt->predicate, rule, attempt->schema,
						   &attempt->bases, &attempt->steps);
		for (int i = 0; i < attempt->predicate->arity; i++)
			if (attempt->predicate->columns[i].given && attempt->predicate->columns[i].asked)
				not_datalog(
					"depends on whether argument %d has a value, and it is called without one",
					i + !predicate_is_keyed(attempt->predicate));
	}
}

/* Grows whenever something is learned about the columns. */
static int
knowledge(const Predicate *predicate)
{
	int sum = 0;

	for (int i = 0; i < predicate->arity; i++)
		sum += predicate->columns[i].kinds + predicate->columns[i].given;
	return sum;
}

/* A recursive rule reads the columns that it writes, so it is repeated until they settle. */
static void
analyze_rules(void *argument)
{
	Attempt *attempt = argument;
	int before;

	do
	{
		before = knowledge(attempt->predicate);
		translate_rules(attempt);
	} while (attempt->steps.count > 0 && knowledge(attempt->predicate) != before);
}

static const Term *
classify_callee(const Term *literal, void *argument)
{
	Predicate *callee =
		term_is_callable(literal) ? program_find(argument, literal->name, literal->arity) : NULL;

	if (callee != NULL)
		classify(argument, callee);
	return literal;
}

static void
classify_rules(Program *program, Predicate *predicate)
{
	Attempt attempt = {program, predicate, ""};
	Column *before = copy_array(Column, predicate->columns, predicate->arity);

	predicate->form = FORM_DECIDING;
	merge_twin_rules(predicate);
	vector_foreach (rule, predicate->rules)
		map_body(rule->body, classify_callee, program);

	const Failure *failure = ilp_try(analyze_rules, &attempt);

	if (failure != NULL)
	{
		predicate->form = FORM_CODE;
		predicate->obstacle = psprintf("The rule at %s %s.", attempt.rule->place, failure->message);
		predicate->columns = before;
		return;
	}
	predicate->form = FORM_VIEW;
	predicate->recursive = attempt.steps.count > 0;
	vector_push(program->views, predicate);
}

static void
classify(Program *program, Predicate *predicate)
{
	ilp_check_stack();
	if (predicate->form != FORM_UNDECIDED)
		return;
	if (predicate->rules.count > 0)
	{
		if (recognize_comparison(program, predicate))
			predicate->form = FORM_COMPARISON;
		else
			classify_rules(program, predicate);
	}
	else if (predicate->facts.rows == 0 && is_library_predicate(predicate))
	{
		predicate->form = FORM_CODE;
		predicate->obstacle = "It is built into Prolog.";
	}
	else if (predicate->facts.rows > 0 || predicate->needed || predicate->declared)
		predicate->form = FORM_TABLE;
}

void
classify_predicates(Program *program)
{
	TextVector undefined = {0};
	TextVector unused = {0};

	vector_foreach (item, program->predicates)
	{
		Predicate *predicate = *item;

		classify(program, predicate);
		if (predicate->form == FORM_TABLE && predicate->facts.rows == 0 && !predicate->declared)
			vector_push(undefined, predicate_indicator(predicate));
		if (predicate->form == FORM_CODE && !predicate->needed && predicate->rules.count > 0)
			vector_push(unused, predicate_indicator(predicate));
	}
	if (undefined.count > 0)
		ilp_warning(NULL, "predicates with a mode but no clauses get empty tables: %s",
					enumerate(&undefined));
	if (unused.count > 0)
		ilp_notice(NULL, "rules that are not Datalog, and have no mode, get no view: %s",
				   enumerate(&unused));
}

/* The view's own facts, or no rows at all: a union needs a first part that sets the types. */
static const char *
select_facts(const Predicate *view, const char *schema)
{
	TextVector nulls = {0};

	if (view->facts_table != NULL)
		return psprintf("TABLE %s", sql_relation(schema, view->facts_table));
	for (int i = 0; i < view->arity; i++)
		vector_push(nulls, psprintf("NULL::%s", type_name(view->columns[i].type)));
	return psprintf("SELECT %s WHERE false", texts_join(&nulls, ", "));
}

char *
view_query(Program *program, Predicate *view, const char *schema)
{
	Attempt attempt = {program, view, schema};

	translate_rules(&attempt);
	if (view->facts_table != NULL || attempt.bases.count == 0)
		vector_push(attempt.bases, select_facts(view, schema));

	char *bases = texts_join(&attempt.bases, " UNION ");

	/* SQL allows one reference to the recursive query, so the steps share it. */
	if (attempt.steps.count > 0)
		return psprintf("WITH RECURSIVE closure %s AS ((%s) UNION (WITH " PREVIOUS_ROUND
						" AS (TABLE closure) %s)) TABLE closure",
						sql_columns(view, false), bases, texts_join(&attempt.steps, " UNION ALL "));
	if (attempt.bases.count > 1)
		return bases;
	return psprintf(view->arity > 0 ? "SELECT DISTINCT * FROM (%s) proofs %s"
									: "SELECT WHERE EXISTS (%s)%s",
					bases, sql_columns(view, false));
}
