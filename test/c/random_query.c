/*
 * random_query.c
 *	  Random queries over a world, a literal at a time.
 *
 * A variable's sort is 'a' for an identifier, 'c' or 'd' for a value of that
 * column, and 'n' for a computed number.  Variables mostly meet their own sort,
 * or few queries would ever hold.
 */
#include "world.h"

#include "tap.h"

#define OPEN_CONSTANT '@'
#define HIDDEN '-'
#define MAX_NESTING 2

static const char *const comparisons[] = {"<", "=<", ">", ">=", "=", "\\="};

static void add_literal(Draft *draft, int nesting);

static void
put(Draft *draft, const char *text)
{
	draft->text = psprintf("%s%s", draft->text, text);
}

static int
new_variable(Draft *draft, char sort)
{
	Assert(draft->variables < (int) sizeof(draft->sorts));
	draft->sorts[draft->variables] = sort;
	return draft->variables++;
}

/* A variable of one of these sorts, by preference a recent one.  The head's must be among them. */
static int
old_variable(const Draft *draft, const char *sorts)
{
	for (;;)
		for (int v = draft->variables - 1; v >= 0; v--)
			if (strchr(sorts, draft->sorts[v]) != NULL && one_in(2))
				return v;
}

/* Compares a variable with the draft's time: directly, as a difference, or both. */
static void
add_times(Draft *draft, int own)
{
	int choice = random_below(6);
	bool backwards = one_in(4);

	if (choice < 5)
		put(draft, psprintf(", V%d %s V%d", own, comparisons[random_below(6)], draft->now));
	if (choice < 3)
		return;

	int age = new_variable(draft, 'n');

	put(draft, psprintf(", V%d is V%d - V%d", age, backwards ? own : draft->now,
						backwards ? draft->now : own));
	if (!one_in(4))
		put(draft, psprintf(", V%d %s @", age, comparisons[random_below(6)]));
}

static void
add_relation(Draft *draft)
{
	int first = draft->variables;
	bool backwards = one_in(4);
	int from = old_variable(draft, "a");

	put(draft, psprintf("t%d(%c: V%d", random_below(WORLD_TABLES), backwards ? 'b' : 'a', from));
	if (!one_in(4))
		put(draft, psprintf(", %c: V%d", backwards ? 'a' : 'b',
							one_in(8) ? old_variable(draft, "a") : new_variable(draft, 'a')));
	if (one_in(3))
		put(draft, ", c: @");
	else if (one_in(2))
		put(draft,
			psprintf(", c: V%d", one_in(5) ? old_variable(draft, "cd") : new_variable(draft, 'c')));
	if (one_in(2) || first == draft->variables)
		put(draft, psprintf(", d: V%d",
							one_in(12) ? old_variable(draft, "cd") : new_variable(draft, 'd')));
	put(draft, ")");
	if (draft->now != 0 && first < draft->variables && draft->sorts[draft->variables - 1] != 'a' &&
		!one_in(4))
		add_times(draft, draft->variables - 1);
}

/* Writes a goal in brackets, and returns the first of its own variables. */
static int
add_goal(Draft *draft, int nesting)
{
	int first = draft->variables;

	put(draft, "(");
	add_relation(draft);
	for (int more = random_below(3); more > 0; more--)
	{
		put(draft, ", ");
		add_literal(draft, nesting + 1);
	}
	put(draft, ")");
	return first;
}

static void
hide_variables(Draft *draft, int first)
{
	memset(draft->sorts + first, HIDDEN, draft->variables - first);
}

static void
add_aggregate(Draft *draft, int nesting)
{
	const char *before = draft->text;
	Aggregate aggregate = random_below(AGGREGATE_MAX + 1);

	draft->text = "";

	int first = add_goal(draft, nesting);
	int operand = -1;

	for (int v = first; v < draft->variables; v++)
		if (draft->sorts[v] != HIDDEN && (operand < 0 || one_in(2)))
			operand = v;
	if (operand < 0)
		aggregate = AGGREGATE_COUNT;

	char sort = aggregate_selects(aggregate) ? draft->sorts[operand] : 'n';

	hide_variables(draft, first);

	int result = new_variable(draft, sort);

	draft->text = psprintf("%saggregate_all(%s%s, %s, V%d)", before, aggregate_names[aggregate],
						   aggregate == AGGREGATE_COUNT ? "" : psprintf("(V%d)", operand),
						   draft->text, result);
	if (!one_in(4))
		put(draft, psprintf(", V%d %s @", result, comparisons[random_below(6)]));
}

static void
add_comparison(Draft *draft)
{
	int left = old_variable(draft, "acdn");
	const char *comparison = comparisons[random_below(6)];

	if (draft->sorts[left] == 'a' || one_in(3))
		put(draft, psprintf("V%d %s V%d", left, one_in(2) ? "\\=" : comparison,
							old_variable(draft, draft->sorts[left] == 'a' ? "a" : "cdn")));
	else
		put(draft, psprintf("V%d %s @", left, comparison));
}

static void
add_difference(Draft *draft)
{
	int a = old_variable(draft, "cd");
	int b = old_variable(draft, "cd");

	put(draft, psprintf("V%d is V%d - V%d", new_variable(draft, 'n'), a, b));
}

static void
add_literal(Draft *draft, int nesting)
{
	int choice = random_below(nesting < MAX_NESTING && draft->variables < 30 ? 20 : 15);

	if (choice < 8 || (draft->variables == WORLD_HEAD && choice < 15 && !one_in(4)))
		add_relation(draft);
	else if (choice < 13)
		add_comparison(draft);
	else if (choice < 14)
		put(draft,
			psprintf("%sis_null(V%d)", one_in(2) ? "\\+ " : "", old_variable(draft, "acdn")));
	else if (choice < 15)
		add_difference(draft);
	else if (choice < 17)
	{
		put(draft, "\\+ ");
		hide_variables(draft, add_goal(draft, nesting));
	}
	else
		add_aggregate(draft, nesting);
}

Draft
draft_start(void)
{
	return (Draft){"true", "ad", WORLD_HEAD};
}

Draft
draft_start_timed(void)
{
	/* Hiding the example's identifier makes every join start from the one that it shares. */
	return (Draft){"t0(a: V0, b: V2, c: V3)", "-da-", WORLD_HEAD + 2, one_in(3) ? 3 : 1};
}

Draft
draft_extend(Draft draft, bool open)
{
	put(&draft, ", ");
	add_literal(&draft, 0);
	while (strchr(draft.text, OPEN_CONSTANT) != (open ? strrchr(draft.text, OPEN_CONSTANT) : NULL))
		draft = draft_fill(draft, random_below(4));
	return draft;
}

Draft
draft_fill(Draft draft, int choice)
{
	const char *place = strchr(draft.text, OPEN_CONSTANT);

	if (place != NULL)
		draft.text =
			psprintf("%.*s%d%s", (int) (place - draft.text), draft.text, choice, place + 1);
	return draft;
}
