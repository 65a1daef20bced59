/*
 * derive.c
 *	  Derives a bias: tries the tests that the schema suggests, and keeps the useful.
 *
 * The search goes out from the example along the links, cheapest test first,
 * and is a frequent-pattern search: a path with its conditions is extended only
 * if enough examples have such rows.  Each test is run on a sample, and dropped
 * if it says the same of all examples, or the same as an earlier test.  So a
 * single mode holds a whole path, and the learner needs no lookahead.
 *
 * The result is text, which then takes the way of any written bias.  That is
 * why the printed bias gives the same model.
 */
#include "learn/derive/survey.h"

#include "base/text.h"

/* Simple tests are tried on the large sample, where rare values show; the others on the small. */
#define LARGE_SAMPLE 20000
#define SMALL_SAMPLE 800

/* A path with several conditions must be found in this share of the examples. */
#define MIN_SUPPORT 0.01

/* The default budget falls with the number of examples, to bound the cells of the matrix. */
#define MOST_TESTS 3000
#define FEWEST_TESTS 200
#define MATRIX_CELLS 1e8

/* Multiples of the budget: tests that are tried, and that wait to be. */
#define TRIED_FACTOR 6
#define WAITING_FACTOR 100

/* Modes that go on from an earlier test's row get this share of the budget, and are this long. */
#define FOLLOWER_SHARE 0.1
#define FOLLOWER_JOINS 2

/* Modes that differ only in their last constant are printed as one. */
typedef struct ModeList
{
	Interner *texts;
	Vector(IntVector) constants;
	int tests;
} ModeList;

typedef struct Deriver
{
	Survey *survey;
	const Derivation *derivation;
	Arena arena;
	Engine *engine;
	int version; /* of the store that it runs on */
	ExampleSet large;
	ExampleSet small; /* a part of the large one */
	int budget;
	Proposals waiting;
	Proposals kept;
	Interner *fingerprints;
} Deriver;

/* Where a test is in a ModeList. */
typedef struct ListPlace
{
	int mode;
	int index; /* among its constants */
} ListPlace;

static ListPlace
add_mode(ModeList *list, Survey *survey, const Proposal *proposal, const Path *root)
{
	int constant;
	ListPlace place = {intern_text(list->texts, spell_mode(survey, proposal, root, &constant)), 0};

	if (place.mode == list->constants.count)
		vector_push(list->constants, (IntVector){0});

	IntVector *constants = &list->constants.items[place.mode];

	list->tests += ints_add(constants, constant);
	while (constants->items[place.index] != constant)
		place.index++;
	return place;
}

static void
append_mode(StringInfo out, const Schema *schema, const char *text, IntVector constants)
{
	const char *gap = strchr(text, '\1');

	appendStringInfo(out, "rmode(%.*s", (int) (gap ? gap - text : strlen(text)), text);
	for (int i = 0; gap != NULL && i < constants.count; i++)
	{
		appendStringInfoString(out, i > 0 ? ", " : constants.count > 1 ? "#[" : "");
		write_constant(out, schema_constant(schema, constants.items[i]));
	}
	appendStringInfo(out, "%s%s).\n", gap && constants.count > 1 ? "]" : "", gap ? gap + 1 : "");
}

static void
append_modes(StringInfo out, const Schema *schema, const ModeList *list, const char *title)
{
	if (list->tests > 0)
		appendStringInfo(out, "\n%% %s\n", title);
	for (int i = 0; i < list->constants.count; i++)
		append_mode(out, schema, interner_bytes(list->texts, i), list->constants.items[i]);
}

/* Examples at even steps, with some jitter so as not to fall in step with a pattern in the keys. */
static ExampleSet
take_sample(ExampleSet whole, int wanted, int size)
{
	Word *bits = bits_empty(size);
	uint64 state = 0;

	for (int64 i = 0, count = Min(whole.count, wanted); i < count; i++)
	{
		int64 from = i * whole.count / count;

		state = mix_hash(state, i);
		bits_set(bits,
				 whole.members[from +
							   (int64) (state % (uint64) ((i + 1) * whole.count / count - from))]);
	}
	return example_set(bits, size);
}

static bool
is_simple(const Proposal *proposal)
{
	return proposal->path->forks + proposal->path->all_conditions <= 3 &&
		   proposal->path->all_conditions <= 1 && proposal->window == NULL;
}

static void
start_engine(Deriver *deriver, Store *store)
{
	Arena caller = arena_enter(deriver->arena);
	int size = store_examples(store);

	if (deriver->engine != NULL)
		engine_destroy(deriver->engine);
	deriver->engine = engine_create(store, true);
	deriver->version = store->version;
	deriver->large = take_sample(example_set(bits_full(size), size), LARGE_SAMPLE, size);
	deriver->small = take_sample(deriver->large, SMALL_SAMPLE, size);
	deriver->survey->store = store;
	arena_enter(caller);
}

/* Runs proposals as the modes of a bias, so that as_of applies just as it will in learning. */
static const Answer *
run_proposals(Deriver *deriver, const Proposal *proposals, int count)
{
	const Derivation *derivation = deriver->derivation;
	Survey *survey = deriver->survey;
	ModeList list = {interner_create()};
	ListPlace *places = new_array(ListPlace, count);
	IntVector firsts = {0}; /* by mode: its first refinement */
	StringInfoData text;
	Refinements refinements = {0};
	Pack pack = {0};

	initStringInfo(&text);
	for (int i = 0; i < count; i++)
		places[i] = add_mode(&list, survey, &proposals[i], NULL);
	append_modes(&text, survey->schema, &list, "Proposals");
	spell_preamble(survey, &text);

	const Bias *bias =
		bias_create(survey->schema, declarations_read(text.data), derivation->framing, 0);
	Store *store = derivation->load(derivation->context);

	if (deriver->engine == NULL || store->version != deriver->version)
		start_engine(deriver, store);

	Stick *stick = stick_create(deriver->engine, (Conjunction){0});

	refine(bias, clause_empty(bias), REACH_HEAD, NULL, &refinements);
	if (refinements.count != list.tests)
		ilp_fail(FAULT_PARAMETER, NULL, "Write a bias, or leave some tables out with exclude.",
				 "a bias cannot be derived from this schema");
	for (int mode = 0, first = 0; mode < list.constants.count;
		 first += list.constants.items[mode++].count)
		vector_push(firsts, first);
	for (int i = 0; i < count; i++)
		vector_push(
			pack, pack_compile(
					  stick,
					  refinements.items[firsts.items[places[i].mode] + places[i].index]->literals));
	return pack_run(deriver->engine, pack, is_simple(proposals) ? deriver->large : deriver->small);
}

/* What a test says of a sample. */
typedef struct Verdict
{
	int covered; /* examples for which it holds, or has a value */
	bool varies;
	uint64 fingerprint; /* equal for tests that allow the same splits */
} Verdict;

/* asked is the set that the answer is for, and sample all or part of it. */
static Verdict
judge(const Proposal *proposal, Answer answer, ExampleSet asked, ExampleSet sample)
{
	Key *keys = new_array(Key, sample.count);
	uint32 *ranks = new_array(uint32, sample.count);
	Verdict verdict = {0};
	int highest;

	for (int i = 0, n = 0; i < asked.count; i++)
		if (bits_test(sample.bits, asked.members[i]))
		{
			Key key = answer.bits ? bits_test(answer.bits, asked.members[i])
								  : rank_at(answer.values->ranks, answer.positions[i]);

			verdict.covered += key != 0;
			keys[n++] = key != 0 || answer.bits ? key : NULL_KEY;
		}
	pfree(rank_keys(keys, sample.count, ranks, &highest));
	for (int i = 0; i < sample.count; i++)
		verdict.fingerprint = mix_hash(verdict.fingerprint, ranks[i]);
	verdict.varies = highest > 1;

	/* Where some examples have no value, the side of the threshold matters. */
	if (answer.values != NULL && verdict.covered < sample.count)
		verdict.fingerprint +=
			proposal->kind == TEST_BELOW || (proposal->comparison & COMPARE_LESS);
	pfree(keys);
	pfree(ranks);
	return verdict;
}

static void
consider(Deriver *deriver, Proposal proposal, Answer answer)
{
	const Path *path = proposal.path;
	ExampleSet sample = is_simple(&proposal) ? deriver->large : deriver->small;
	Verdict verdict = judge(&proposal, answer, sample, sample);
	double needed = path->all_conditions > 1 ? Max(MIN_SUPPORT * sample.count, 2) : 1;

	/* The example's own columns are all kept: a sample could miss what is rare in them. */
	bool own = path->parent == NULL && proposal.kind != TEST_PAIR;

	if (verdict.covered < needed && !own)
		return;

	bool is_new = verdict.varies &&
				  intern_is_new(deriver->fingerprints, &verdict.fingerprint, sizeof(uint64));

	if (is_new && sample.count > deriver->small.count)
		intern(deriver->fingerprints,
			   &(uint64){judge(&proposal, answer, sample, deriver->small).fingerprint},
			   sizeof(uint64));
	if (own || is_new)
		vector_push(deriver->kept, proposal);
	proposal.promise = (double) verdict.covered / sample.count;
	if (proposal.kind == TEST_EXISTS &&
		deriver->waiting.count < (int64) WAITING_FACTOR * deriver->budget)
		propose_from(deriver->survey, &proposal, &deriver->waiting);
}

/* Proposals that are tried together have one cost, and one sample. */
static int
round_of(const Proposal *proposal)
{
	return 2 * proposal->cost + !is_simple(proposal);
}

/* Takes up to limit of the cheapest proposals off the waiting list. */
static Proposals
take_cheapest(Deriver *deriver, int limit)
{
	Proposals *waiting = &deriver->waiting;
	SortItem *order = new_array(SortItem, waiting->count);
	bool *is_taken = new_array0(bool, waiting->count);
	Proposals taken = {0};
	int round = PG_INT32_MAX;
	int count = 0;

	vector_foreach (proposal, *waiting)
		round = Min(round, round_of(proposal));
	for (int i = 0; i < waiting->count; i++)
		if (round_of(&waiting->items[i]) == round)
			order[count++] = (SortItem){key_of_double(-waiting->items[i].promise), i};

	/* Within the budget, the order of the schema makes for a bias that is easier to read. */
	if (count > limit)
		sort_items(order, count);
	for (int i = 0; i < Min(count, limit); i++)
	{
		vector_push(taken, waiting->items[order[i].payload]);
		is_taken[order[i].payload] = true;
	}
	count = 0;
	for (int i = 0; i < waiting->count; i++)
		if (!is_taken[i])
			waiting->items[count++] = waiting->items[i];
	waiting->count = count;
	return taken;
}

static void
search(Deriver *deriver)
{
	Path *example = new_object(Path);
	Arena scratch = arena_create("ilp proposals");
	int64 tried = 0;

	*example = (Path){.relation = deriver->survey->schema->table, .rows = 1, .sharing = 1};
	propose_from(deriver->survey, &(Proposal){.path = example, .promise = 1}, &deriver->waiting);
	while (deriver->waiting.count > 0 && deriver->kept.count < deriver->budget &&
		   tried < (int64) TRIED_FACTOR * deriver->budget)
	{
		Arena caller = arena_enter(scratch);
		Proposals taken = take_cheapest(
			deriver, Max(deriver->budget - deriver->kept.count, deriver->budget / 8 + 1));
		const Answer *answers = run_proposals(deriver, taken.items, taken.count);

		arena_enter(caller);
		for (int i = 0; i < taken.count; i++)
			if (deriver->kept.count < deriver->budget)
				consider(deriver, taken.items[i], answers[i]);
			else
				vector_push(deriver->waiting, taken.items[i]);
		tried += taken.count;
		arena_reset(scratch);
	}
	arena_destroy(scratch);
}

/* The end of a kept test can also go on from any row of its kind that an earlier test found. */
static void
add_followers(ModeList *list, Survey *survey, const Proposal *proposal)
{
	const Path *path = proposal->path;
	bool aggregates = proposal->kind == TEST_AGGREGATE;
	bool tests_row = proposal->kind != TEST_EXISTS || path->conditions > 0;

	if (proposal->kind == TEST_PAIR || proposal->kind == TEST_AGE || !path->many)
		return;
	if (!aggregates && tests_row &&
		!survey
			 ->profiles[proposal->kind == TEST_EXISTS
							? path->condition[path->conditions - 1].attribute
							: proposal->attribute]
			 .past_only)
		add_mode(list, survey, proposal, path);
	for (const Path *root = path->parent;
		 root->many && path->length - root->length <= FOLLOWER_JOINS; root = root->parent)
	{
		const Path *next = path;

		while (next->parent->length > root->length)
			next = next->parent;
		if (next->up ? !aggregates && tests_row
					 : !aggregates || proposal->aggregate == AGGREGATE_COUNT || next == path)
			add_mode(list, survey, proposal, root);
	}
}

static void
append_comment(StringInfo out, const char *text)
{
	appendStringInfoString(out, "% ");
	for (; *text != '\0'; text++)
		appendStringInfoChar(out, (unsigned char) *text < ' ' ? ' ' : *text);
	appendStringInfoChar(out, '\n');
}

static char *
print_bias(Deriver *deriver)
{
	Survey *survey = deriver->survey;
	ModeList starters = {interner_create()};
	ModeList followers = {interner_create()};
	StringInfoData out;

	vector_foreach (table, deriver->derivation->graph->tables)
		vector_foreach (id, schema_relation(survey->schema, *table)->attributes)
			survey->profiles[*id].in_head = false;
	vector_foreach (proposal, deriver->kept)
	{
		add_mode(&starters, survey, proposal, NULL);
		if (followers.tests < FOLLOWER_SHARE * deriver->budget)
			add_followers(&followers, survey, proposal);
	}

	initStringInfo(&out);
	append_comment(
		&out,
		psprintf(
			"The bias for %s, from its keys and its data. +x is an input of type x, # a threshold "
			"that is chosen at each node, and #[...] a choice of constants.",
			schema_relation(survey->schema, survey->schema->table)->name));
	vector_foreach (note, survey->notes)
		append_comment(&out, psprintf("Left out: %s.", *note));
	appendStringInfoChar(&out, '\n');
	spell_preamble(survey, &out);
	append_modes(&out, survey->schema, &starters, "Tests that start from the example");
	append_modes(&out, survey->schema, &followers,
				 "Tests that go on from a row that an earlier test found");
	return out.data;
}

static void
check_windows(const Options *options)
{
	double days;

	vector_foreach (window, options->windows)
		if (!parse_number(*window, &days) || !(days > 0 && days < 1e9) ||
			strspn(*window, "0123456789.") < strlen(*window) ||
			!isdigit((unsigned char) (*window)[0]) || (*window)[strlen(*window) - 1] == '.')
			ilp_fail(FAULT_PARAMETER, NULL, "Give numbers of days, as in [7, 30].",
					 "invalid window \"%s\"", *window);
}

/* Frequent patterns have no target, and their number grows with a power of the budget. */
static int
budget_of(const Derivation *derivation, int examples)
{
	if (derivation->options->max_tests > 0)
		return derivation->options->max_tests;
	if (derivation->framing->targets.count == 0)
		return FEWEST_TESTS;
	return (int) fmax(FEWEST_TESTS, fmin(MOST_TESTS, MATRIX_CELLS / examples));
}

char *
derive_bias(const Derivation *derivation)
{
	const Options *options = derivation->options;
	Deriver deriver = {.derivation = derivation, .arena = arena_create("ilp derivation")};
	Arena caller = arena_enter(deriver.arena);

	check_windows(options);
	deriver.survey = survey_create(derivation);
	deriver.fingerprints = interner_create();
	deriver.budget = budget_of(derivation, store_examples(deriver.survey->store));
	search(&deriver);

	if (deriver.waiting.count > 0)
	{
		vector_push(deriver.survey->notes, psprintf("all but the %s that are simplest (max_tests)",
													counted(deriver.kept.count, "test")));
		ilp_notice(
			"Raise max_tests, or leave out what does not matter with exclude.",
			"the schema suggests more tests than max_tests allows, so the simplest %d are used",
			deriver.kept.count);
	}
	if (deriver.survey->cut_columns.count > 0)
		ilp_notice("The option max_constants raises the limit.",
				   "only the commonest values of %s are tried as constants",
				   texts_join(&deriver.survey->cut_columns, ", "));

	const char *text = print_bias(&deriver);

	arena_enter(caller);

	char *result = pstrdup(text);

	arena_destroy(deriver.arena);
	return result;
}
