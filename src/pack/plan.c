/*
 * plan.c
 *	  Turns the chains of a pack into a plan.
 *
 * The complexity is here so that the executor's loops can stay flat:
 *
 * - a run of comparisons, and a count, are fused into the instruction before;
 * - siblings that test one value against different constants become a switch;
 * - sibling negations and aggregates share a prelude, which runs all their
 *	 goals as a pack of its own;
 * - a subtree that reads few of the values bound above it is guarded, so that
 *	 it runs once per example for each combination of them.  This makes the cost
 *	 of a tree-shaped query linear in the rows that it reaches, as a semi-join
 *	 would, but keeps the early exit of a query that has succeeded;
 * - a large subtree that many examples reach with the same values runs once for all:
 *	 as a memo or, if it also compares with a value in which they differ, a timeline;
 * - whatever needs a constant that the data lacks is left out.
 *
 * Time is linear in the number of steps.
 */
#include "pack/plan.h"

#include "pack/instruction.h"

#define CHECK_BLOCK 64

typedef Vector(Branch *) Branches;
typedef Vector(CellLink) CellLinks;

/* What lies above the subtree being planned, within its goal. */
typedef struct Context
{
	CellLinks *memo; /* the cells of the nearest memo, or NULL */
	int forks;		 /* scans that may give several rows */
	bool repeats;	 /* does an example run the goal itself many times? */
	Operand moment;	 /* of the nearest timeline, or NO_OPERAND */
} Context;

typedef struct Planner
{
	Engine *engine;
	Store *store;
	PackPlan *plan;
	IntVector stack;   /* children of instructions that are not complete */
	Check *next_check; /* in the newest block of them... */
	int check_room;	   /* ...which has room for this many more */
} Planner;

static int plan_branch(Planner *planner, Branch *branch, Context context);
static int complete(Planner *planner, Instruction instruction, Branch *branch, Context context);

/* Stores an instruction whose children are on the stack from base up. */
static int
emit(Planner *planner, Instruction instruction, int base)
{
	PackPlan *plan = planner->plan;

	instruction.first_child = plan->edges.count;
	instruction.children = planner->stack.count - base;
	for (int i = base; i < planner->stack.count; i++)
		vector_push(plan->edges, planner->stack.items[i]);
	planner->stack.count = base;
	plan->slots = Max(plan->slots, instruction.slot + 1);
	vector_push(plan->instructions, instruction);
	if (plan->instructions.count % 1024 == 0)
		ilp_poll();
	return plan->instructions.count - 1;
}

static void
push_child(Planner *planner, int instruction)
{
	if (instruction != NO_INSTRUCTION)
		vector_push(planner->stack, instruction);
}

/* Below a memo, answers go to cells of its own. */
static int
cell_in(Planner *planner, Context context, int cell, Opcode op)
{
	if (cell == NO_CELL || context.memo == NULL)
		return cell;
	vector_push(*context.memo, (CellLink){planner->plan->cells, cell, op});
	return planner->plan->cells++;
}

static bool
is_check(const Branch *branch)
{
	return branch->step->kind == STEP_COMPARE || branch->step->kind == STEP_CONSTANT;
}

/* An instruction's checks are added one after another.  Returns whether this one can pass. */
static bool
add_check(Planner *planner, Instruction *instruction, const Branch *branch)
{
	if (planner->check_room == 0)
	{
		planner->check_room = CHECK_BLOCK + 2 * instruction->checks;
		planner->next_check = new_array(Check, planner->check_room + instruction->checks);
		for (int i = 0; i < instruction->checks; i++)
			*planner->next_check++ = instruction->check[i];
	}
	*planner->next_check = check_for(planner->engine, branch);
	instruction->check = planner->next_check - instruction->checks++;
	planner->check_room--;
	return planner->next_check++->accept != 0;
}

/* Plans the branches that test one operand for equality, and takes them off the list. */
static void
plan_switch(Planner *planner, Branches *equalities, Context context)
{
	Branch *first = equalities->items[0];
	Instruction jump = instruction_for(planner->engine, OP_SWITCH, first);
	SortItem *cases = new_array(SortItem, equalities->count);
	Branch **branches = copy_array(Branch *, equalities->items, equalities->count);
	int listed = equalities->count;
	int count = 0;

	equalities->count = 0;
	for (int i = 0; i < listed; i++)
	{
		if (!operand_equal(branches[i]->step->a, first->step->a))
		{
			equalities->items[equalities->count++] = branches[i];
			continue;
		}

		Check check = check_for(planner->engine, branches[i]);

		if (check.accept != 0)
			cases[count++] = (SortItem){check.constant, i};
	}
	if (count <= 1)
	{
		if (count == 1)
			push_child(planner, plan_branch(planner, branches[cases[0].payload], context));
		return;
	}
	sort_items(cases, count);

	Key *codes = new_array(Key, count);
	int base = planner->stack.count;
	int kept = 0;

	for (int i = 0; i < count; i++)
	{
		Branch *branch = branches[cases[i].payload];

		/* 1.0 and 1.00 are one code; the second spelling waits for another switch. */
		if (i > 0 && cases[i].key == cases[i - 1].key)
		{
			equalities->items[equalities->count++] = branch;
			continue;
		}
		codes[kept] = cases[i].key;
		push_child(planner, complete(planner, instruction_for(planner->engine, OP_PASS, branch),
									 branch, context));
		kept = planner->stack.count - base;
	}
	if (kept == 0)
		return;

	jump.jump.low = codes[0];
	jump.jump.span = codes[kept - 1] - codes[0] + 1;
	if (jump.jump.span <= 64 + 8 * (Code) kept)
	{
		int *table = new_array(int, jump.jump.span + 1);

		for (Code i = 0; i <= jump.jump.span; i++)
			table[i] = kept;
		for (int i = 0; i < kept; i++)
			table[codes[i] - codes[0]] = i;
		jump.jump.cases = table;
	}
	else
		jump.jump.codes = codes;
	push_child(planner, emit(planner, jump, base));
}

static void
plan_prelude(Planner *planner, Branches nested, Context context)
{
	Instruction prelude = instruction_for(planner->engine, OP_PRELUDE, nested.items[0]);
	int *goals = new_array(int, nested.count);
	int *cells = new_array(int, nested.count);
	int base = planner->stack.count;

	for (int i = 0; i < nested.count; i++)
		goals[i] = nested.items[i]->step->subject;
	prelude.nested.first_cell = planner->plan->cells;
	prelude.forked = context.forks > 0;

	Branch *root =
		branches_gather(planner->engine, goals, nested.count, &planner->plan->cells, cells);

	prelude.nested.cells = planner->plan->cells - prelude.nested.first_cell;
	prelude.nested.goal = plan_branch(
		planner, root, (Context){NULL, 0, context.repeats || prelude.forked, NO_OPERAND});
	if (prelude.nested.goal != NO_INSTRUCTION)
		planner->plan->instructions.items[prelude.nested.goal].slot = prelude.slot;
	for (int i = 0; i < nested.count; i++)
		push_child(planner,
				   complete(planner, nested_for(planner->engine, nested.items[i], cells[i]),
							nested.items[i], context));
	if (planner->stack.count > base)
		push_child(planner, emit(planner, prelude, base));
}

static void
plan_children(Planner *planner, Instruction *parent, const Branch *branch, Context context)
{
	Branches equalities = {0};
	Branches nested = {0};

	for (Branch *child = branch->first_child; child != NULL; child = child->next)
	{
		const Step *step = child->step;

		if (step->kind == STEP_CONSTANT && step->op == COMPARE_EQUAL)
			vector_push(equalities, child);
		else if (step->kind == STEP_NOT || step->kind == STEP_AGGREGATE)
			vector_push(nested, child);
		else if (step->kind == STEP_SUMMARY && step->op == AGGREGATE_COUNT)
			parent->counted = cell_in(planner, context, child->cell, OP_COUNT);
		else
			push_child(planner, plan_branch(planner, child, context));
	}
	while (equalities.count > 0)
		plan_switch(planner, &equalities, context);
	if (nested.count > 0)
		plan_prelude(planner, nested, context);
}

/* Gives an instruction the checks, cell and children that follow its branch, and emits it. */
static int
complete(Planner *planner, Instruction instruction, Branch *branch, Context context)
{
	int base = planner->stack.count;

	ilp_check_stack();
	while (branch->cell == NO_CELL && branch->first_child != NULL &&
		   branch->first_child == branch->last_child && is_check(branch->first_child))
	{
		branch = branch->first_child;
		if (!add_check(planner, &instruction, branch))
			return NO_INSTRUCTION;
	}
	instruction.found = cell_in(planner, context, branch->cell, OP_PASS);
	plan_children(planner, &instruction, branch, context);
	if (instruction.found == NO_CELL && instruction.counted == NO_CELL &&
		planner->stack.count == base)
		return NO_INSTRUCTION;
	return emit(planner, instruction, base);
}

static int
plan_scan(Planner *planner, Branch *branch, Context context)
{
	Instruction scan = scan_for(planner->engine, branch);

	context.forks += scan_fanout(planner->store, branch->step) > 1;
	return complete(planner, scan, branch, context);
}

static int
plan_memo(Planner *planner, Branch *branch, const Operand keys[2], Context context)
{
	Instruction memo = instruction_for(planner->engine, OP_MEMO, branch);
	CellLinks links = {0};

	memo.nested.goal = plan_scan(planner, branch, (Context){&links, 0, false, NO_OPERAND});
	if (memo.nested.goal == NO_INSTRUCTION)
		return NO_INSTRUCTION;
	vector_foreach (link, links)
		link->outer = cell_in(planner, context, link->outer, link->op);
	memo.a = input_of(planner->engine, keys[0]);
	memo.b = input_of(planner->engine, keys[1]);
	memo.nested.stride = (int) operand_codes(planner->store, keys[0]);
	memo.nested.values = memo.nested.stride * (int) operand_codes(planner->store, keys[1]);
	memo.nested.links = links.items;
	memo.nested.cells = links.count;
	return emit(planner, memo, planner->stack.count);
}

static int
plan_timeline(Planner *planner, Branch *branch, const Sharing *sharing, Context context)
{
	Instruction timeline = instruction_for(planner->engine, OP_TIMELINE, branch);

	context.moment = sharing->moment;
	timeline.nested.goal = plan_scan(planner, branch, context);
	if (timeline.nested.goal == NO_INSTRUCTION)
		return NO_INSTRUCTION;
	timeline.a = input_of(planner->engine, sharing->keys[0]);
	timeline.b = input_of(planner->engine, sharing->keys[1]);
	timeline.nested.moment = moment_of(planner->engine, sharing);
	timeline.forked = context.forks > 0;
	return emit(planner, timeline, planner->stack.count);
}

static int
plan_join(Planner *planner, Branch *branch, Context context)
{
	const Live *live = &branch->live;
	Sharing sharing;
	int base = planner->stack.count;
	int join;

	if (wants_memo(planner->engine, branch, context.moment, &sharing))
		join = plan_memo(planner, branch, sharing.keys, context);
	else if (wants_timeline(planner->engine, branch, context.moment,
							context.repeats || context.forks > 0, &sharing))
		join = plan_timeline(planner, branch, &sharing, context);
	else
		join = plan_scan(planner, branch, context);
	if (join == NO_INSTRUCTION || context.forks == 0 || !wants_guard(planner->engine, branch))
		return join;

	Instruction guard = instruction_for(planner->engine, OP_SEEN, branch);

	guard.a = input_of(planner->engine, live->count > 0 ? live->operands[0] : NO_OPERAND);
	guard.b = input_of(planner->engine, live->count > 1 ? live->operands[1] : NO_OPERAND);
	guard.nested.goal = join;
	return emit(planner, guard, base);
}

static int
plan_summary(Planner *planner, const Branch *branch, Context context)
{
	Instruction summary = summary_for(planner->engine, branch);

	summary.value.cell = cell_in(planner, context, branch->cell, summary.op);
	return emit(planner, summary, planner->stack.count);
}

/* Plans any branch but a negation or aggregate, which plan_prelude() does. */
static int
plan_branch(Planner *planner, Branch *branch, Context context)
{
	Instruction instruction = instruction_for(planner->engine, OP_PASS, branch);

	switch (branch->step->kind)
	{
		case STEP_SCAN:
			return plan_join(planner, branch, context);
		case STEP_SUMMARY:
			return plan_summary(planner, branch, context);
		case STEP_COMPARE:
		case STEP_CONSTANT:
			if (!add_check(planner, &instruction, branch))
				return NO_INSTRUCTION;
			break;
		case STEP_NUMBERS:
			instruction = arithmetic_for(planner->engine, OP_NUMBERS, branch);
			break;
		case STEP_DIFFERENCE:
			instruction = arithmetic_for(planner->engine, OP_DIFFERENCE, branch);
			break;
		case STEP_IS_NULL:
			instruction.op = OP_IS_NULL;
			break;
		default:
			Assert(branch->step->kind == STEP_ROOT);
			break;
	}
	return complete(planner, instruction, branch, context);
}

PackPlan *
plan_create(Engine *engine, const Output *outputs, int count)
{
	Planner planner = {engine, engine->store, new_object(PackPlan), {0}};
	int *probes = new_array(int, count);

	planner.plan->first_cell = count;
	for (int i = 0; i < count; i++)
	{
		probes[i] = outputs[i].probe;
		if (engine_step(engine, probes[i])->kind == STEP_SUMMARY)
			planner.plan->first_cell = Min(planner.plan->first_cell, i);
	}

	Branch *root = branches_gather(engine, probes, count, &planner.plan->cells, NULL);

	Assert(planner.plan->cells == count);
	vector_reserve(planner.plan->instructions, count + count / 2);
	planner.plan->slots = 1;
	planner.plan->root = plan_branch(&planner, root, (Context){.moment = NO_OPERAND});
	return planner.plan;
}
