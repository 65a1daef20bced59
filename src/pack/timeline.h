/*
 * timeline.h
 *	  A subtree's answers as a function of one value.  Private to this folder.
 *
 * The rows below a hub are the same for every example, but a comparison with
 * the example's time lets each see a different part of them, so a memo is no
 * help.  Call that value the moment; it may be any column's.  A solution of the
 * subtree holds for a span of moments, which each comparison narrows, at any
 * depth: "Day < Now" cuts off its start, and "Age is Now - Day, Age =< 90" its
 * end.  One search therefore finds the solutions for all moments, a sweep over
 * their spans gives each cell as a step function, and an example costs a binary
 * search for each cell.
 *
 *	sharing.c	finds the subtrees that do nothing with a value but compare it
 *	spans.c		the search
 *	track.c		the sweep, and the look-up
 *	timeline.c	decides when they pay, and keeps the results
 */
#ifndef ILP_TIMELINE_H
#define ILP_TIMELINE_H

#include "pack/binding.h"

/* What a solution gives to a cell, at the moments whose codes are in [from, to). */
typedef struct Span
{
	Code from;
	Code to;
	Cell part; /* for OP_DISTINCT, the value is its extreme */
} Span;

/* One cell's part of a timeline. */
typedef struct Track
{
	int cell;
	Opcode op;				/* as in a CellLink, or OP_DISTINCT */
	const Instruction *age; /* for the extreme of a difference with the moment: that; else NULL */
	Vector(Span) spans;		/* in the order of the search */

	/* From track_sweep(): totals[i] holds from starts[i] up to the next. */
	int steps;
	Key *starts;
	Cell *totals;

	/* Of a sum: whether its totals are what adding in the order of the search would give. */
	double magnitude; /* the sum of the absolute values */
	double grain;	  /* a power of two that divides them all */
	bool in_order;	  /* did the sweep only add, and in that order? */
} Track;

typedef Vector(Track) Tracks;

/* A search gives up past either of these. */
typedef struct Budget
{
	int64 work;
	int64 spans;
} Budget;

typedef struct Haul
{
	int64 spans;
	double progress; /* 1 if the tracks are complete; else the share of the first scan's rows */
} Haul;

static inline bool
is_moment(const Moment *moment, Input input)
{
	return input.codes == moment->input.codes && input.slot == moment->input.slot;
}

/* Does a span stand for this moment?  NULL and the infinities are each searched on their own. */
static inline bool
is_ordinary(const Moment *moment, Code code)
{
	return code >= moment->low && code < moment->high;
}

/*
 * An age is a difference with the moment on one side.  In a search its slot
 * holds the key of the other side, negated if that is subtracted, so that ages
 * have the order that they have at any ordinary moment.  This is its value.
 */
static inline Key
age_at(const Moment *moment, const Instruction *age, Key key, Code code)
{
	double now = age->value.a.numbers[code];

	return key_of_double((double_of_key(key) + (is_moment(moment, age->a) ? now : -now)) /
						 age->value.a.unit);
}

/*
 * spans.c: adds a track for each cell that the timeline's goal feeds, given the
 * binding in the slots.  track_of has a zero for each cell of the plan, and is
 * left so.
 */
extern Haul spans_collect(Execution *state, const Instruction *timeline, Budget budget,
						  int *track_of, Tracks *tracks);

/* track.c: the finished track, in the current arena.  It may reorder the given one's spans. */
extern Track track_sweep(Track track, const Instruction *timeline);

/* Gives the track's cell what the goal would at this moment; returns whether it is newly found. */
extern bool track_replay(Execution *state, const Track *track, const Instruction *timeline,
						 Code moment);

#endif
