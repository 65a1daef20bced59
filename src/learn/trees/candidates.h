/*
 * candidates.h
 *	  The tests that a tree may try after one clause, compiled.
 *
 * They depend on the clause alone.  The node on a test's "no" side has the
 * clause of its parent, so a whole line of such nodes shares one set of
 * candidates, and each is generated and compiled once.
 */
#ifndef ILP_CANDIDATES_H
#define ILP_CANDIDATES_H

#include "learn/problem.h"

typedef struct CandidateList
{
	struct Candidate *items;
	int count; /* -1 until it has been made */
} CandidateList;

typedef struct Candidate
{
	const Refinement *refinement;
	const PackQuery *query;
	int number; /* among those of the head, or -1 */
	int mode;	/* the number of its mode, at hand since every node reads it */

	CandidateList ahead; /* see candidates_ahead() */
} Candidate;

typedef struct Candidates
{
	const Problem *problem;
	const Clause *clause;
	Sampler *sampler; /* or NULL */
	Arena arena;
	Stick *stick;
	int users;
	CandidateList first; /* of one step */

} Candidates;

/* The one-step tests that use only the head, and so suit every clause; in the current arena. */
extern CandidateList candidates_of_head(const Problem *problem);

/* The numbers of the head's tests that are not spent, or of those that a sampler draws. */
extern IntVector candidates_draw(CandidateList of_head, const Word *spent, Sampler *sampler);

/*
 * Takes the drawn tests of the head and, if follows is set, those that use the
 * clause's variables.  Has one user, and an arena below the current.
 */
extern Candidates *candidates_create(const Problem *problem, const Clause *clause,
									 CandidateList of_head, IntVector drawn, bool follows,
									 Sampler *sampler);
extern void candidates_release(Candidates *candidates);

/* The tests that look one step further ahead than this one. */
extern CandidateList candidates_ahead(Candidates *candidates, Candidate *candidate);

#endif
