/*
 * progol.c
 *	  Progol's search: top-down branch and bound above a bottom clause.
 *
 * As in Aleph, shorter clauses are refined first, and of those the better.  A
 * clause's refinements add a literal that its last has made possible, or the last
 * of a later sibling, so no set of literals is tried twice.  A sibling without
 * hope is passed over, since no clause that contains it can do better.
 */
#include "learn/rules/search.h"

/* A clause that may be worth refining. */
typedef struct OpenClause
{
	const struct OpenClause *parent; /* NULL for the first */
	int literal;					 /* that it adds */
	int later_siblings;				 /* which follow it in memory */
	Verdict verdict;
	const Word *cover; /* once it is refined */
} OpenClause;

typedef Vector(OpenClause) OpenClauses;

/* Appends the literals that the clause's last has made possible. */
static void
add_dependents(const ClauseSearch *search, Subclause clause, IntVector *additions)
{
	const Bottom *bottom = search->bottom;
	bool *bound = search_bound_variables(search, (Subclause){clause.items, clause.count - 1});

	/* Binding one variable at a time finds each literal once, at the last of its inputs. */
	vector_foreach (variable, bottom->literals.items[vector_last(clause)].variables)
	{
		if (bound[*variable])
			continue;
		bound[*variable] = true;
		vector_foreach (consumer, bottom->consumers[*variable])
			if (search_can_add(search, clause, bound, *consumer))
				vector_push(*additions, *consumer);
	}
	pfree(bound);
}

static void
list_additions(const ClauseSearch *search, const OpenClause *node, Subclause clause,
			   IntVector *additions)
{
	bool *bound = search_bound_variables(search, clause);

	additions->count = 0;
	if (node->parent != NULL)
		add_dependents(search, clause, additions);
	else
		for (int i = clause.count; i < search->bottom->literals.count; i++)
			if (search_can_add(search, clause, bound, i))
				vector_push(*additions, i);
	for (const OpenClause *sibling = node + 1; sibling <= node + node->later_siblings; sibling++)
		if (search_has_hope(search, sibling->verdict.positives, clause.count + 1) &&
			search_can_add(search, clause, bound, sibling->literal))
			vector_push(*additions, sibling->literal);
	pfree(bound);
}

/* Tries a clause's refinements, and appends those that may be worth refining in turn. */
static void
refine_clause(ClauseSearch *search, OpenClause *node, Subclause clause, IntVector *additions,
			  OpenClauses *children)
{
	int place = clause.count;
	int first = children->count;

	for (const OpenClause *step = node; step->parent != NULL; step = step->parent)
		clause.items[--place] = step->literal;
	list_additions(search, node, clause, additions);
	if (additions->count == 0)
		return;
	if (node->parent != NULL)
		node->cover = lattice_cover(search->lattice, clause, clause.count - 1, node->parent->cover);

	const Verdict *verdicts = search_try_refinements(search, clause, node->cover, additions);

	for (int i = 0; i < additions->count; i++)
		if (search_has_hope(search, verdicts[i].positives, clause.count + 2))
			vector_push(*children, (OpenClause){node, additions->items[i], 0, verdicts[i]});
	for (int i = first; i < children->count; i++)
		children->items[i].later_siblings = children->count - 1 - i;
	if (first == children->count)
		pfree((void *) node->cover);
}

static bool
search_top_down(ClauseSearch *search)
{
	Subclause clause = search_start(search);
	const Word *cover = lattice_cover(search->lattice, clause, 0, search->problem->all.bits);
	OpenClauses level = {0};
	IntVector additions = {0};

	vector_push(level, (OpenClause){.verdict = search_try(search, clause, cover), .cover = cover});
	for (; level.count > 0 && search->budget > 0; clause.count++)
	{
		SortItem *order = new_array(SortItem, level.count);
		OpenClauses children = {0};

		for (int i = 0; i < level.count; i++)
			order[i] = (SortItem){key_of_double(-level.items[i].verdict.score), i};
		sort_items(order, level.count);
		for (int i = 0; i < level.count && search->budget > 0 && !search->problem->out_of_time; i++)
			if (search_has_hope(search, level.items[order[i].payload].verdict.positives,
								clause.count + 1))
				refine_clause(search, &level.items[order[i].payload], clause, &additions,
							  &children);
		level = children;
	}
	return search->budget <= 0;
}

Rule
find_progol_rule(Covering *covering, Word *remaining)
{
	return search_from_seeds((Induction *) covering, remaining, search_top_down);
}
