/*
 * parts.h
 *	  Asking workers or shards for rules and for bottom clauses.
 *
 * A part is one of them, with the examples that it holds.
 */
#ifndef ILP_RULE_PARTS_H
#define ILP_RULE_PARTS_H

#include "learn/rules/cover.h"
#include "learn/team.h"

/* What one part is to do. */
typedef struct Assignment
{
	Word *examples; /* NULL for nothing */
	bool whole_theory;
	int64 salt; /* for its random choices */

	/* In place of the options of these names. */
	int noise;
	int min_positives;
	int restarts;
	int nodes;
} Assignment;

/* What it found. */
typedef struct Finding
{
	Rules rules;
	Word *given_up; /* seeds that gave no rule */
} Finding;

/* A part's examples, in order of position. */
extern IntVector part_examples(const Problem *problem, int part);

/* Takes an assignment for each part of the problem's team, and returns a finding for each. */
extern Finding *parts_assign(const Concept *concept, const Assignment *assignments);

/* Has the shard that holds an example build its bottom clause; see bottom_write(). */
extern Wire parts_fetch_bottom(Problem *problem, int example);

/* The two halves of ERRAND_RULES, and those of ERRAND_BOTTOM. */
extern void *prepare_rules(Workbench *bench, Wire input);
extern void perform_rules(void *state, int item, StringInfo result);
extern void *prepare_bottom(Workbench *bench, Wire input);
extern void perform_bottom(void *state, int item, StringInfo result);

#endif
