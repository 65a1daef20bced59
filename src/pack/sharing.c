/*
 * sharing.c
 *	  Which joins can be spared from running again.
 *
 * The choice rests on what a subtree reads from above it, and on how many rows
 * its first scan gives.  It never changes an answer.
 */
#include "pack/sharing.h"

/* A join with this many rows to a key is worth remembering across examples. */
#define HUB_FANOUT 16

/* A join with this many is worth a timeline even if only one example comes back to it. */
#define GIANT_FANOUT 256

/* A join with this many is worth guarding even when no other follows it. */
#define GUARD_FANOUT 8

#define MAX_READS 3

/* The slots of the differences with the moment, a bit each. */
typedef uint64 Ages;

/* Asks whether a subtree does nothing with an outer value but compare it with its own. */
typedef struct Inquiry
{
	const Engine *engine;
	int slot; /* the subtree's first */
	Operand moment;
	bool ordered; /* has some comparison been other than "="? */
	bool subtracts;
} Inquiry;

/* Lists the columns that a subtree reads; returns -1 if they are too many, or one is computed. */
static int
list_reads(const Branch *branch, Operand reads[MAX_READS])
{
	const Live *live = &branch->live;
	int count = live->count + live->example_count;

	if (count > MAX_READS || live->count == lengthof(live->operands))
		return -1;
	for (int i = 0; i < MAX_READS; i++)
	{
		reads[i] = i < live->count ? live->operands[i]
				   : i < count	   ? (Operand){0, live->of_example[i - live->count]}
								   : NO_OPERAND;
		if (i < count && reads[i].column == COMPUTED)
			return -1;
	}
	return count;
}

/* Are several examples likely to come with each of a key's values? */
static bool
is_shared(Store *store, Operand key)
{
	return key.slot == NO_SLOT || store_fanout(store, key.column) >= 2 ||
		   store->tables[store_relation_of(store, key.column)].rows <=
			   (Row) store_examples(store) / 2;
}

bool
wants_memo(const Engine *engine, const Branch *branch, Operand moment, Sharing *sharing)
{
	Store *store = engine->store;
	Operand reads[MAX_READS];

	if (branch->distinct || scan_fanout(store, branch->step) < HUB_FANOUT)
		return false;

	int count = list_reads(branch, reads);

	if (count < 0 || count > 2)
		return false;
	for (int i = 0; i < count; i++)
		if (operand_equal(reads[i], moment))
			return false;
	*sharing = (Sharing){{reads[0], reads[1]}, NO_OPERAND, false};

	/* Such as a club and a date.  Pairs are sure to recur only if there are few. */
	if (count == 2)
		return operand_codes(store, reads[0]) * operand_codes(store, reads[1]) <=
			   store_examples(store);
	return is_shared(store, reads[0]);
}

static bool
is_age(Ages ages, Operand operand)
{
	return operand.slot != NO_SLOT && operand.slot < WORD_BITS && (ages >> operand.slot & 1) != 0;
}

/* Does a step, or its nested goal, read the moment or an age? */
static bool
reads_moment(const Inquiry *inquiry, const Step *step, Ages ages)
{
	if (operand_equal(step->a, inquiry->moment) || operand_equal(step->b, inquiry->moment) ||
		is_age(ages, step->a) || is_age(ages, step->b))
		return true;
	if (step->kind != STEP_NOT && step->kind != STEP_AGGREGATE)
		return false;
	ilp_check_stack();
	for (int id = step->subject; id != ROOT_STEP; id = engine_step(inquiry->engine, id)->parent)
		if (reads_moment(inquiry, engine_step(inquiry->engine, id), ages))
			return true;
	return false;
}

/* Can spans.c run a step that reads the moment or an age?  If it makes an age, that is added. */
static bool
admit(Inquiry *inquiry, const Step *step, Ages *ages)
{
	switch (step->kind)
	{
		case STEP_COMPARE:
			inquiry->ordered |= step->op != COMPARE_EQUAL;
			return step->a.slot >= inquiry->slot;
		case STEP_DIFFERENCE:
			if (Max(step->a.slot, step->b.slot) < inquiry->slot || step->slot >= WORD_BITS)
				return false;
			*ages |= (Ages) 1 << step->slot;
			inquiry->ordered = inquiry->subtracts = true;
			return true;
		case STEP_NUMBERS:
			return is_age(*ages, step->a) != is_age(*ages, step->b) &&
				   !operand_equal(step->a, inquiry->moment) &&
				   !operand_equal(step->b, inquiry->moment);
		case STEP_IS_NULL:
			return is_age(*ages, step->a);
		case STEP_SUMMARY:
			return is_age(*ages, step->a) && aggregate_selects(step->op);
		default:
			return false;
	}
}

static bool
only_compares(Inquiry *inquiry, const Branch *branch, Ages ages)
{
	ilp_check_stack();
	if (reads_moment(inquiry, branch->step, ages) && !admit(inquiry, branch->step, &ages))
		return false;
	for (const Branch *child = branch->first_child; child != NULL; child = child->next)
		if (!only_compares(inquiry, child, ages))
			return false;
	return true;
}

bool
wants_timeline(const Engine *engine, const Branch *branch, Operand moment, bool repeats,
			   Sharing *sharing)
{
	Store *store = engine->store;
	double fanout = scan_fanout(store, branch->step);
	Operand reads[MAX_READS];
	int count = fanout < HUB_FANOUT ? 0 : list_reads(branch, reads);
	bool found = false;

	for (int i = 0; i < count; i++)
	{
		Operand keys[] = {reads[i == 0 ? 1 : 0], reads[i == 2 ? 1 : 2]};
		Inquiry inquiry = {engine, branch->step->slot, reads[i], false, false};

		/* Of two candidates, the one whose values recur more makes the better key. */
		if ((moment.slot != NO_SLOT && !operand_equal(reads[i], moment)) ||
			(found &&
			 store_fanout(store, reads[i].column) >= store_fanout(store, sharing->moment.column)))
			continue;
		if (((repeats && fanout >= GIANT_FANOUT) ||
			 (is_shared(store, keys[0]) && is_shared(store, keys[1]))) &&
			only_compares(&inquiry, branch, 0) && inquiry.ordered)
		{
			*sharing = (Sharing){{keys[0], keys[1]}, reads[i], inquiry.subtracts};
			found = true;
		}
	}
	return found;
}

bool
wants_guard(const Engine *engine, const Branch *branch)
{
	const Live *live = &branch->live;
	double fanout = scan_fanout(engine->store, branch->step);

	/* A join to one row multiplies nothing, so its guard can wait for the next that does. */
	if (branch->counts || live->count > 2 || fanout <= 1 ||
		(branch->scans < 2 && fanout < GUARD_FANOUT))
		return false;
	for (int i = 0; i < live->count; i++)
		if (live->operands[i].column == COMPUTED)
			return false;
	return true;
}
