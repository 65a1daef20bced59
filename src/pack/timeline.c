/*
 * timeline.c
 *	  Decides which timelines to make, and keeps them; see timeline.h.
 *
 * A timeline costs as much as many ordinary runs of its goal, and far more if
 * those exit early or the moment cuts off most of the search.  So each value of
 * the keys has an account of the work spent on ordinary runs.  A short search
 * shows about what a whole one would cost, and that is tried once the account has
 * reached as much.  The total is within a constant factor of the better choice.
 */
#include "pack/timeline.h"

/* The first search comes after this much ordinary work, and may do one part in so many of it. */
#define FIRST_PRICE 2048
#define FIRST_SHARE 8

/* A search that gave up saw only the first rows, so its estimate is trusted up to this factor. */
#define PRICE_GROWTH 64

/* This many visits may run in batches with others, where their work cannot be told apart. */
#define DEFERRED_VISITS 8

/* Timelines take up to one part in this many of the memory, and then are all forgotten. */
#define MEMORY_SHARE 4

/* About the most that a span takes at any time. */
#define SPAN_BYTES (3 * sizeof(Span))

typedef struct Account
{
	int64 spent;	/* on ordinary runs */
	int64 price;	/* of the next search; 0 before the first */
	int visits;		/* up to DEFERRED_VISITS */
	int unmeasured; /* visits that are not yet in spent */
	bool ready;
	int count;
	const Track *tracks;
} Account;

typedef struct Timelines
{
	Arena arena; /* of the accounts and their tracks */
	Interner *keys;
	Vector(Account) accounts;
	int *track_of; /* for spans_collect() */
} Timelines;

static size_t
room(void)
{
	return ilp_memory_limit() / MEMORY_SHARE;
}

static void
forget_all(Timelines *timelines)
{
	Arena caller = arena_enter(timelines->arena);

	arena_reset(timelines->arena);
	*timelines = (Timelines){
		.arena = timelines->arena, .keys = interner_create(), .track_of = timelines->track_of};
	vector_reserve(timelines->accounts, 1);
	arena_enter(caller);
}

/* Good until the next call, which running any goal may make. */
static Account *
own_account(Execution *state, const Instruction *in)
{
	Code moment = code_of(state, in->nested.moment->input);
	Timelines *timelines = state->timelines;
	uint32 key[] = {(uint32) (in - state->instructions), code_if_any(state, in->a),
					code_if_any(state, in->b),
					is_ordinary(in->nested.moment, moment) ? 0 : moment + 1};

	if (timelines == NULL)
	{
		timelines = state->timelines = new_object(Timelines);
		timelines->arena = arena_create("ilp timelines");
		timelines->track_of = new_array0(int, state->plan->cells);
	}
	if (timelines->keys == NULL || arena_size(timelines->arena) > room())
		forget_all(timelines);

	int number = intern(timelines->keys, key, sizeof(key));

	if (number == timelines->accounts.count)
		vector_push(timelines->accounts, (Account){0});
	return &timelines->accounts.items[number];
}

static void
keep_tracks(Timelines *timelines, Account *account, const Instruction *in, Tracks found)
{
	Arena caller = arena_enter(timelines->arena);
	Track *tracks = new_array(Track, found.count);

	for (int i = 0; i < found.count; i++)
		tracks[i] = track_sweep(found.items[i], in);
	*account = (Account){.ready = true, .count = found.count, .tracks = tracks};
	arena_enter(caller);
}

static void
search(Execution *state, const Instruction *in, int64 work)
{
	Timelines *timelines = state->timelines;
	Budget budget = {work, (int64) Min(room() / SPAN_BYTES, PG_INT32_MAX / 4)};
	Tracks found = {0};
	Haul haul = spans_collect(state, in, budget, timelines->track_of, &found);

	if (haul.progress < 1)
		own_account(state, in)->price =
			Max((int64) ((double) work / fmax(haul.progress, 1.0 / PRICE_GROWTH)), 2 * work);
	else
	{
		if (arena_size(timelines->arena) + haul.spans * SPAN_BYTES > room())
			forget_all(timelines);
		keep_tracks(timelines, own_account(state, in), in, found);
	}
	vector_foreach (track, found)
		pfree(track->spans.items);
	if (found.items != NULL)
		pfree(found.items);
}

/* Has every query below an instruction succeeded? */
static bool
is_closed(Execution *state, int index)
{
	const Instruction *in = &state->instructions[index];

	ilp_check_stack();
	add_work(state, 1);
	if (in->op == OP_SEEN || in->op == OP_TIMELINE)
		return is_closed(state, in->nested.goal);
	if (in->op >= OP_DISTINCT || in->counted != NO_CELL ||
		(in->found != NO_CELL && !is_found(state, in->found, state->lane)))
		return false;
	for (int i = 0; in->op == OP_MEMO && i < in->nested.cells; i++)
		if (!link_is_closed(state, &in->nested.links[i]))
			return false;
	for (int i = 0; i < in->children; i++)
		if (!is_closed(state, state->edges[in->first_child + i]))
			return false;
	return true;
}

bool
timeline_replay(Execution *state, const Instruction *in, bool *closed)
{
	const Account *account = own_account(state, in);
	Code moment = code_of(state, in->nested.moment->input);
	bool news = false;

	if (!account->ready)
		return false;
	if (state->bindings != NULL)
		state->bindings[in - state->instructions]++;
	add_work(state, account->count + 1);
	for (int i = 0; i < account->count; i++)
		news |= track_replay(state, &account->tracks[i], in, moment);
	*closed = news && is_closed(state, in->nested.goal);
	return true;
}

bool
timeline_defers(Execution *state, const Instruction *in)
{
	Account *account = own_account(state, in);

	if (account->ready || account->visits == DEFERRED_VISITS)
		return false;
	account->visits++;
	account->unmeasured++;
	return true;
}

void
timeline_charge(Execution *state, const Instruction *in, int64 work)
{
	Account *account = own_account(state, in);

	account->spent += work * (1 + account->unmeasured);
	account->unmeasured = 0;
	if (account->price == 0 && account->spent >= FIRST_PRICE)
		search(state, in, account->spent / FIRST_SHARE);
	else if (account->price > 0 && account->spent >= account->price)
		search(state, in, 2 * account->spent);
}
