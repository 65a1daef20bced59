/*
 * plan.h
 *	  A pack, ready to run.  Private to this folder.
 *
 * A plan is a tree of instructions in one array, and does not change while it
 * runs.  An instruction produces bindings; for each that passes its checks it
 * marks one cell as found and counts in another, if it has them, and runs its
 * children.
 */
#ifndef ILP_PLAN_H
#define ILP_PLAN_H

#include "pack/engine.h"

#define NO_CELL (-1)
#define NO_INSTRUCTION (-1)

typedef enum Opcode
{
	OP_PASS,	/* one binding: the one it was given */
	OP_SCAN,	/* every row of a table */
	OP_LOOKUP,	/* the rows that an index gives for a, and perhaps b */
	OP_SWITCH,	/* runs only the child for the code of a */
	OP_NUMBERS, /* see the step of the same name */
	OP_IS_NULL,
	OP_DIFFERENCE,
	OP_PRELUDE, /* runs all its children's nested goals first, as one pack */
	OP_NOT,		/* these two read a cell that their prelude filled */
	OP_AGGREGATE,
	OP_SEEN,	 /* stops a binding whose a and b this example has had before */
	OP_MEMO,	 /* runs its goal once per value of a and b, for all examples */
	OP_TIMELINE, /* likewise, for all values of a third; see timeline.h */
	OP_COUNT,	 /* only in a CellLink; see Instruction.counted */
	OP_DISTINCT, /* these four feed a cell, and have no children */
	OP_SUM,
	OP_MIN,
	OP_MAX,
} Opcode;

/* An Operand, with its arrays looked up. */
typedef struct Input
{
	const Code *codes; /* NULL for a computed number */
	int slot;		   /* NO_SLOT if there is no such input */
} Input;

/* Compares a code with another, or with a constant one if b.codes is NULL.  NULL fails. */
typedef struct Check
{
	Input a;
	Input b;
	Code constant;
	uint32 accept; /* a Comparison, or all three outcomes */
	int step;
} Check;

/* Turns an input's code into a number. */
typedef struct Scale
{
	const double *numbers; /* NULL for a computed one */
	double unit;
} Scale;

/* A cell that a memo fills, and the one outside that it stands for. */
typedef struct CellLink
{
	int inner;
	int outer;
	Opcode op; /* what feeds it; OP_PASS if it is only marked as found */
} CellLink;

/* The value that a timeline is a function of. */
typedef struct Moment
{
	Operand operand;
	Input input;
	Code low; /* the codes in [low, high) are not NULL and, if it is subtracted, are finite */
	Code high;
} Moment;

typedef struct Instruction
{
	Opcode op;
	int slot;	 /* the first that is free, which it may bind */
	int found;	 /* cell to mark, or NO_CELL */
	int counted; /* cell that counts its bindings, or NO_CELL */
	int checks;
	int children;
	int first_child; /* in the plan's edges */
	const Check *check;
	Input a;
	Input b;
	union
	{
		struct
		{
			const Row *offsets;
			const Row *rows;
			const Code *second;
			Row count;	 /* of the table's rows */
			bool unique; /* does a key have at most one row? */
			bool counts; /* would meeting a binding twice change a count or sum? */
		} scan;
		struct
		{
			const int *cases; /* by code - low: which child; and at span, their number */
			const Key *codes; /* or, if they are too sparse for that, by child and ascending */
			Code low;
			Code span;
		} jump;
		struct
		{
			int goal; /* instruction */
			int first_cell;
			int cells;
			int stride;			   /* memo: how many values a has... */
			int values;			   /* ...and a and b together */
			const CellLink *links; /* memo: one for each of its cells */
			const Moment *moment;  /* timeline */
		} nested;
		struct
		{
			Scale a;
			Scale b;
			Key constant; /* to compare with; for a minimum or maximum, the slot's NULL */
			int cell;
			int op; /* Comparison or Aggregate */
		} value;
	};
	int step;	 /* that it came from */
	bool forked; /* prelude, timeline: can several bindings of one example reach it? */
} Instruction;

static inline bool
has_goal(const Instruction *in)
{
	return (in->op == OP_PRELUDE || in->op == OP_SEEN || in->op == OP_MEMO ||
			in->op == OP_TIMELINE) &&
		   in->nested.goal != NO_INSTRUCTION;
}

/* Cell i, for i below the number of outputs, holds the answer of output i. */
typedef struct PackPlan
{
	Vector(Instruction) instructions;
	IntVector edges;
	int root; /* or NO_INSTRUCTION, if nothing can succeed */
	int slots;
	int cells;
	int first_cell; /* those before it are outputs that only succeed or fail, and need no room */
} PackPlan;

/* plan.c.  No probe may be among the outputs twice. */
extern PackPlan *plan_create(Engine *engine, const Output *outputs, int count);

/* execution.c: a plan with its state, which may run on one set of examples after another. */
typedef struct Execution Execution;

/* bindings, unless NULL, counts those that pass each instruction. */
extern Execution *execution_start(Engine *engine, const PackPlan *plan, int count, int64 *bindings);

/* Reads only the examples' members. */
extern void execution_run(Execution *state, const Output *outputs, ExampleSet examples);

#endif
