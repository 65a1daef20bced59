/*
 * branch.c
 *	  Cuts the chains of one pack out of the trie, and finds what each subtree reads.
 */
#include "pack/branch.h"

static int
operand_order(Operand a, Operand b)
{
	return a.slot != b.slot ? a.slot - b.slot : a.column - b.column;
}

/* Adds an operand, if it was bound before slot. */
static void
live_add(Live *live, Operand operand, int slot)
{
	if (operand.slot == NO_SLOT || operand.slot >= slot)
		return;
	if (operand.slot == 0)
	{
		for (int i = 0; i < Min(live->example_count, LIVE_COLUMNS); i++)
			if (live->of_example[i] == operand.column)
				return;
		if (live->example_count < LIVE_COLUMNS)
			live->of_example[live->example_count] = operand.column;
		live->example_count = Min(live->example_count + 1, LIVE_COLUMNS + 1);
		return;
	}

	int room = lengthof(live->operands);
	int at = 0;

	while (at < live->count && operand_order(live->operands[at], operand) < 0)
		at++;
	if (at == room || (at < live->count && operand_order(live->operands[at], operand) == 0))
		return;
	live->count = Min(live->count + 1, room);
	for (int i = live->count - 1; i > at; i--)
		live->operands[i] = live->operands[i - 1];
	live->operands[at] = operand;
}

/* Adds what a step reads, nested goals included, and returns how many scans it has. */
static int
live_add_step(const Engine *engine, Live *live, const Step *step, int slot)
{
	int scans = step->kind == STEP_SCAN;

	live_add(live, step->a, slot);
	live_add(live, step->b, slot);
	if (step->kind == STEP_NOT || step->kind == STEP_AGGREGATE)
	{
		ilp_check_stack();
		for (int id = step->subject; id != ROOT_STEP; id = engine_step(engine, id)->parent)
			scans += live_add_step(engine, live, engine_step(engine, id), slot);
	}
	return scans;
}

static void
describe(const Engine *engine, Branch *branch)
{
	const Step *step = branch->step;

	ilp_check_stack();
	for (Branch *child = branch->first_child; child != NULL; child = child->next)
	{
		describe(engine, child);
		for (int i = 0; i < child->live.count; i++)
			live_add(&branch->live, child->live.operands[i], step->slot);
		for (int i = 0; i < Min(child->live.example_count, LIVE_COLUMNS); i++)
			live_add(&branch->live, (Operand){0, child->live.of_example[i]}, step->slot);
		branch->live.example_count = Max(branch->live.example_count, child->live.example_count);
		branch->scans = Max(branch->scans, child->scans);
		branch->counts |= child->counts;
		branch->distinct |= child->distinct;
	}
	branch->scans += live_add_step(engine, &branch->live, step, step->slot);
	if (step->kind == STEP_SUMMARY)
	{
		branch->counts = step->op == AGGREGATE_COUNT || step->op == AGGREGATE_SUM;
		branch->distinct = step->op == AGGREGATE_COUNT_DISTINCT;
	}
}

static Branch *
new_branch(Engine *engine, int id, IntVector *made)
{
	Branch *branch = ilp_alloc(sizeof(Branch));

	*branch = (Branch){.id = id, .step = engine_step(engine, id), .cell = -1};
	engine->branches.items[id] = branch;
	vector_push(*made, id);
	return branch;
}

/* Walks up from the end of a chain until it meets the tree. */
static Branch *
add_chain(Engine *engine, int last, IntVector *made)
{
	if (engine->branches.items[last] != NULL)
		return engine->branches.items[last];

	Branch *end = new_branch(engine, last, made);

	for (Branch *child = end;;)
	{
		Branch *known = engine->branches.items[child->step->parent];
		Branch *parent = known ? known : new_branch(engine, child->step->parent, made);

		*(parent->last_child ? &parent->last_child->next : &parent->first_child) = child;
		parent->last_child = child;
		if (known != NULL)
			return end;
		child = parent;
	}
}

Branch *
branches_gather(Engine *engine, const int *chains, int count, int *cells, int *cell_of)
{
	IntVector made = {0};

	while (engine->branches.count < engine->steps.count)
		vector_push(engine->branches, NULL);

	Branch *root = new_branch(engine, ROOT_STEP, &made);

	for (int i = 0; i < count; i++)
	{
		Branch *end = add_chain(engine, chains[i], &made);

		if (end->cell < 0)
			end->cell = (*cells)++;
		if (cell_of != NULL)
			cell_of[i] = end->cell;
	}
	vector_foreach (id, made)
		engine->branches.items[*id] = NULL;
	pfree(made.items);
	describe(engine, root);
	return root;
}
