/*
 * candidates.c
 *	  The tests that a tree may try after one clause, compiled.
 */
#include "learn/trees/candidates.h"

#define NOT_MADE ((CandidateList){NULL, -1})

/* Compiles refinements into a list that leaves room for some others before them. */
static CandidateList
compile_all(Stick *stick, Refinements refinements, int room)
{
	CandidateList list = {new_array(Candidate, (size_t) room + refinements.count), room};

	vector_foreach (refinement, refinements)
		list.items[list.count++] =
			(Candidate){*refinement, pack_compile(stick, (*refinement)->literals), -1,
						(*refinement)->mode->number, NOT_MADE};
	if (refinements.items != NULL)
		pfree(refinements.items);
	return list;
}

CandidateList
candidates_of_head(const Problem *problem)
{
	Refinements refinements = {0};

	refine(problem->bias, clause_empty(problem->bias), REACH_HEAD, NULL, &refinements);
	CandidateList list =
		compile_all(stick_create(problem->engine, (Conjunction){0}), refinements, 0);

	for (int i = 0; i < list.count; i++)
		list.items[i].number = i;
	return list;
}

IntVector
candidates_draw(CandidateList of_head, const Word *spent, Sampler *sampler)
{
	IntVector drawn = {0};

	for (int i = sampler ? sampler_skip(sampler, of_head.count) : 0; i < of_head.count;
		 i += 1 + (sampler ? sampler_skip(sampler, of_head.count - i - 1) : 0))
		if (!bits_test(spent, i))
			vector_push(drawn, i);
	return drawn;
}

Candidates *
candidates_create(const Problem *problem, const Clause *clause, CandidateList of_head,
				  IntVector drawn, bool follows, Sampler *sampler)
{
	Arena caller = arena_enter(arena_create("ilp candidates"));
	Candidates *candidates = new_object(Candidates);
	bool packed = option_is(problem->options->execution, "packed");
	IntVector allowed = {0};
	Refinements of_body = {0};

	*candidates = (Candidates){
		problem, clause, sampler, arena_current(), stick_create(problem->engine, clause->body), 1};
	vector_foreach (number, drawn)
		if (!problem->bias->has_limits ||
			clause_allows(clause, of_head.items[*number].refinement->mode))
			vector_push(allowed, *number);
	if (follows)
		refine(problem->bias, clause, REACH_BODY, sampler, &of_body);

	candidates->first = compile_all(candidates->stick, of_body, allowed.count);
	for (int i = 0; i < allowed.count; i++)
	{
		Candidate *candidate = &candidates->first.items[i];

		*candidate = of_head.items[allowed.items[i]];
		if (!packed)
			candidate->query = pack_compile(
				candidates->stick, refinement_for(clause, candidate->refinement)->literals);
	}
	arena_enter(caller);
	return candidates;
}

void
candidates_release(Candidates *candidates)
{
	if (--candidates->users == 0)
		arena_destroy(candidates->arena);
}

CandidateList
candidates_ahead(Candidates *candidates, Candidate *candidate)
{
	if (candidate->ahead.count < 0)
	{
		Arena caller = arena_enter(candidates->arena);
		Refinements longer = {0};

		refine_ahead(candidates->problem->bias, candidates->clause,
					 refinement_for(candidates->clause, candidate->refinement), candidates->sampler,
					 &longer);
		candidate->ahead = compile_all(candidates->stick, longer, 0);
		arena_enter(caller);
	}
	return candidate->ahead;
}
