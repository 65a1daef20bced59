/*
 * warmr.c
 *	  The level-wise search for frequent patterns (Dehaspe and Toivonen).
 *
 * Each level's candidates are compiled into the engine's one trie, below the
 * patterns that they refine, and run as one pack.  A branch that ends in no
 * candidate is not part of it.  Most refinements never get that far; from the
 * cheapest check to the dearest:
 *
 * 1. A node inherits from its parent only the steps that were frequent there,
 *	  so a step that has failed is never generated again below.
 * 2. An inherited step covers no more than the node's examples and those that
 *	  it covered at the parent have in common, which is one population count.
 * 3. Likewise for the step with just the literals that it is linked to, which
 *	  is a query that an earlier level has often run.
 * 4. A candidate whose canonical form has been met is not new.
 * 5. A new one is bounded by the forms that it has one literal more than, and
 *	  dropped if one of those is infrequent.
 *
 * A step may add nothing and yet be the only way to a pattern: a second bond of
 * an atom says nothing new until its far end is tested.  Such a step is a
 * detour.  It is no pattern and does not run, but the steps that use its new
 * variables are tried.
 */
#include "learn/patterns/patterns.h"

#include "lang/form_step.h"
#include "learn/patterns/cuts.h"
#include "learn/patterns/join_order.h"
#include "learn/steps.h"
#include "store/census.h"

/*
 * A level runs in several packs if its answers would pass this many bits, or
 * its candidates this number.  That bounds memory, and the time between checks
 * of the limits.
 */
#define BATCH_BITS ((int64) 32 * 1024 * 1024)
#define BATCH_CANDIDATES 20000
#define SMALLEST_BATCH 64
#define LAST_BATCH 1000

/* In a row.  Without a limit, detours could go round a cycle of a pattern for ever. */
#define MAX_DETOURS 3

#define NOT_RUN (-1)

typedef enum Verdict
{
	UNSEEN,
	WAITING, /* in the pack that is being built */
	INFREQUENT,
	FREQUENT,
} Verdict;

/* A step that leads from a node to a frequent pattern. */
typedef struct Extension
{
	const Refinement *step;
	const Pattern *result;
} Extension;

typedef struct SearchNode
{
	const struct SearchNode *parent;
	const Refinement *step; /* from the parent */
	Pattern *pattern;		/* in a detour, the parent's */
	const Clause *clause;	/* NULL in a detour */
	int detours;			/* in a row, up to and with this node */
	Vector(Extension) extensions;
} SearchNode;

typedef Vector(SearchNode *) SearchNodes;

typedef struct Candidate
{
	SearchNode *node;
	const Refinement *step;
	bool inherited; /* if not, the step lasts only as long as the batch */
	int form;
	int query; /* in the pack, or NOT_RUN */
} Candidate;

typedef struct Batch
{
	Vector(Candidate) candidates;
	Pack pack;
	Word *examples; /* those of any node that has a query in the pack */
} Batch;

typedef struct Warmr
{
	Problem *problem;
	Patterns *patterns;
	Cuts *cuts;
	Spellings *spellings;
	bool joins; /* may a step need variables from two separate detours? */
	int min_covered;
	int batch_queries;
	Vector(uint8) verdicts; /* by form */
	Interner *links;		/* pairs of patterns */
	SearchNodes next;		/* to be refined at the next level */
	Level *level;
	Batch batch;
	Arena arena;	   /* for what outlasts a batch */
	Arena batch_arena; /* for the batch */
	Arena scratch;	   /* for one candidate */
} Warmr;

/* A node while its candidates are generated. */
typedef struct Expansion
{
	SearchNode *node;
	const Clause *clause;
	FormStick *forms;
	Stick *stick; /* NULL until a candidate has to run */
} Expansion;

static uint8 *
verdict_of(Warmr *search, int form)
{
	while (search->verdicts.count <= form)
	{
		vector_push(search->verdicts, UNSEEN);
		vector_push(search->patterns->by_form, NULL);
	}
	return &search->verdicts.items[form];
}

static const Clause *
clause_of(const Warmr *search, const SearchNode *node)
{
	return node->clause
			   ? node->clause
			   : clause_extend(search->problem->bias, clause_of(search, node->parent), node->step);
}

static bool
overlap_is_frequent(const Warmr *search, const Pattern *a, const Pattern *b)
{
	return bits_count_both(a->bits, b->bits, search->problem->size) >= search->min_covered;
}

/* Do the more general queries that have been run leave room for a form to be frequent? */
static bool
may_be_frequent(Warmr *search, const Pattern *parent, int form)
{
	int size = search->problem->size;
	IntVector generalisations = form_generalisations(search->patterns->forms, form);
	const Word *bound = parent->bits;

	vector_foreach (general, generalisations)
	{
		const Pattern *pattern = pattern_of_form(search->patterns, *general);

		if (*verdict_of(search, *general) == INFREQUENT)
			return false;
		if (pattern != NULL && pattern != parent)
			bound = bits_and(bound, pattern->bits, size);
	}
	return bound == parent->bits || bits_count(bound, size) >= search->min_covered;
}

static bool
has_only_relations(Conjunction literals)
{
	literal_foreach (literal, literals)
		if (literal->kind != LITERAL_RELATION)
			return false;
	return true;
}

/* Other literals stay in their order, in which a closing threshold is shared. */
static const PackQuery *
compile_step(const Warmr *search, Expansion *expansion, Conjunction step)
{
	Conjunction linked = literals_linked(expansion->forms, step);

	if (linked.count < 2 || !has_only_relations(linked) || !has_only_relations(step))
		return pack_compile(expansion->stick, step);
	return pack_compile(
		stick_create(search->problem->engine, literals_unlinked(expansion->forms, step)),
		joins_depth_first(conjunction_concat(linked, step),
						  search->problem->store->schema->head_size));
}

static int
add_query(Warmr *search, Expansion *expansion, Conjunction literals)
{
	const Problem *problem = search->problem;
	Batch *batch = &search->batch;

	if (expansion->stick == NULL)
	{
		expansion->stick = stick_create(problem->engine, expansion->clause->body);
		bits_add(batch->examples, expansion->node->pattern->bits, problem->size);
	}
	vector_push(batch->pack, compile_step(search, expansion, literals));
	return batch->pack.count - 1;
}

static void
consider(Warmr *search, Expansion *expansion, const Refinement *step, bool inherited)
{
	const Pattern *parent = expansion->node->pattern;

	arena_reset(search->scratch);

	Arena caller = arena_enter(search->scratch);
	Conjunction literals = refinement_for(expansion->clause, step)->literals;
	int linked = form_of_linked(expansion->forms, literals);
	const Pattern *known = pattern_of_form(search->patterns, linked);

	if (known ? !overlap_is_frequent(search, parent, known)
			  : *verdict_of(search, linked) == INFREQUENT)
	{
		search->level->pruned++;
		arena_enter(caller);
		return;
	}

	/* If the linked literals are a pattern, that overlap was just what the candidate covers. */
	int form =
		form_union(search->patterns->forms, linked, form_of_unlinked(expansion->forms, literals));
	Candidate candidate = {expansion->node, step, inherited, form, NOT_RUN};
	bool is_new = *verdict_of(search, form) == UNSEEN;
	bool runs = is_new && (known || may_be_frequent(search, parent, form));

	arena_enter(caller);
	if (runs)
		candidate.query = add_query(search, expansion, literals);
	if (is_new)
		*verdict_of(search, form) = runs ? WAITING : INFREQUENT;
	if (*verdict_of(search, form) != INFREQUENT)
		vector_push(search->batch.candidates, candidate);
	search->level->equivalent += !is_new;
	search->level->pruned += is_new && !runs;
	search->level->queries += runs;
}

/* A detour takes only steps that added nothing: any other could as well come before it. */
static void
inherit_steps(Warmr *search, Expansion *expansion, const SearchNode *ancestor)
{
	const SearchNode *node = expansion->node;

	vector_foreach (extension, ancestor->extensions)
	{
		ilp_poll();
		if (!clause_allows(expansion->clause, extension->step->mode) ||
			(node->detours > 0 && extension->result != node->pattern))
			continue;
		if (!overlap_is_frequent(search, node->pattern, extension->result))
			search->level->pruned++;
		else if (!problem_out_of_time(search->problem))
			consider(search, expansion, extension->step, true);
	}
}

static void
expand(Warmr *search, SearchNode *node)
{
	const SearchNode *parent = node->parent;
	const Clause *clause = clause_of(search, node);
	Expansion expansion = {node, clause, form_stick_create(search->spellings, clause->body)};
	Refinements steps = {0};

	if (parent == NULL)
		refine(search->problem->bias, node->clause, REACH_ALL, NULL, &steps);
	else
		steps = steps_opened(search->problem->bias, clause_of(search, parent), node->step);
	steps = cuts_apply(search->cuts, expansion.clause, steps, node->pattern->bits);

	/* A detour has only the steps that it opened, so past one its parent's are due as well. */
	for (; parent != NULL && parent->detours > 0; parent = parent->parent)
		inherit_steps(search, &expansion, parent);
	if (parent != NULL && (node->detours == 0 || (search->joins && node->detours < MAX_DETOURS)))
		inherit_steps(search, &expansion, parent);
	for (int i = 0; i < steps.count && !problem_out_of_time(search->problem); i++)
	{
		ilp_poll();
		consider(search, &expansion, steps.items[i], false);
	}
}

static void
add_node(Warmr *search, const SearchNode *parent, const Refinement *step, Pattern *pattern,
		 const Clause *clause)
{
	SearchNode *node = new_object(SearchNode);

	*node = (SearchNode){parent, step, pattern, clause, clause ? 0 : parent->detours + 1};
	vector_push(search->next, node);
}

static Pattern *
create_pattern(Warmr *search, int form, const Clause *clause, const Word *bits)
{
	Pattern *pattern = new_object(Pattern);

	*pattern = (Pattern){.form = form,
						 .level = search->patterns->levels.count,
						 .query = clause->body,
						 .bits = bits,
						 .covered = bits_count(bits, search->problem->size),
						 .closed = true,
						 .maximal = true};
	*verdict_of(search, form) = FREQUENT;
	return search->patterns->by_form.items[form] = pattern;
}

static void
add_pattern(Warmr *search, const Candidate *candidate, const Word *answer)
{
	const SearchNode *node = candidate->node;
	const Clause *clause =
		clause_extend(search->problem->bias, clause_of(search, node), candidate->step);
	Pattern *pattern = create_pattern(search, candidate->form, clause,
									  bits_and(answer, node->pattern->bits, search->problem->size));

	vector_push(search->patterns->list, pattern);
	pattern->number = search->patterns->list.count;
	pattern->parent = node->pattern->number;
	search->level->frequent++;
	add_node(search, node, candidate->step, pattern, clause);
}

/* Records a candidate's outcome.  answer is NULL if it did not run. */
static void
settle(Warmr *search, Candidate *candidate, const Word *answer)
{
	const Problem *problem = search->problem;
	Patterns *patterns = search->patterns;
	SearchNode *node = candidate->node;

	if (answer && bits_count_both(answer, node->pattern->bits, problem->size) < search->min_covered)
		*verdict_of(search, candidate->form) = INFREQUENT;
	if (*verdict_of(search, candidate->form) == INFREQUENT)
		return;
	if (answer && patterns->list.count == problem->options->max_patterns)
		patterns->ending = ENDED_BY_PATTERNS;
	if (patterns->ending != ENDED_COMPLETE)
		return;
	if (!candidate->inherited)
		candidate->step = step_copy(candidate->step);
	if (answer)
		add_pattern(search, candidate, answer);

	const Pattern *result = pattern_of_form(patterns, candidate->form);
	int link[] = {node->pattern->number, result->number};

	if (node->detours == 0 || !candidate->inherited)
		vector_push(node->extensions, (Extension){candidate->step, result});
	if (result == node->pattern)
	{
		if (node->detours > 0 ? node->detours < MAX_DETOURS
							  : step_opens(problem->bias, candidate->step))
			add_node(search, node, candidate->step, node->pattern, NULL);
	}
	else if (node->pattern->number > 0 && intern_is_new(search->links, link, sizeof(link)))
		patterns_link(patterns, node->pattern, result, problem->options->min_confidence);
}

static void
start_batch(Warmr *search)
{
	arena_reset(search->batch_arena);
	arena_enter(search->batch_arena);
	search->batch = (Batch){.examples = bits_empty(search->problem->size)};
}

/*
 * A query is asked about examples that its own stick may not hold for, and its
 * answer counts only within its node's.
 */
static void
run_batch(Warmr *search)
{
	Problem *problem = search->problem;
	const Batch *batch = &search->batch;
	const Answer *answers =
		batch->pack.count == 0
			? NULL
			: pack_run(problem->engine, batch->pack, example_set(batch->examples, problem->size));

	arena_enter(search->arena);
	vector_foreach (candidate, batch->candidates)
	{
		ilp_poll();
		settle(search, candidate,
			   candidate->query == NOT_RUN ? NULL : answers[candidate->query].bits);
	}
	if (problem->out_of_time && search->patterns->ending == ENDED_COMPLETE)
		search->patterns->ending = ENDED_BY_TIME;
}

/* Most queries that run are frequent, so a batch stops at about the room under max_patterns. */
static bool
batch_is_full(const Warmr *search)
{
	int room = search->problem->options->max_patterns - search->patterns->list.count;

	return search->batch.pack.count >= Min(search->batch_queries, Max(room, LAST_BATCH)) ||
		   search->batch.candidates.count >= BATCH_CANDIDATES * 8 ||
		   problem_out_of_time(search->problem);
}

static double
pack_seconds(const Problem *problem)
{
	EngineTimes times = engine_times(problem->engine);

	return times.compile + times.execute;
}

static void
search_level(Warmr *search)
{
	Patterns *patterns = search->patterns;
	SearchNodes nodes = search->next;
	double start = ilp_clock();
	double pack_start = pack_seconds(search->problem);

	vector_push(patterns->levels, (Level){0});
	search->level = &vector_last(patterns->levels);
	search->next = (SearchNodes){0};
	for (int done = 0; done < nodes.count && patterns->ending == ENDED_COMPLETE;)
	{
		start_batch(search);
		do
			expand(search, nodes.items[done++]);
		while (done < nodes.count && !batch_is_full(search));
		run_batch(search);
	}

	Level *level = search->level;

	level->candidates = level->equivalent + level->pruned + level->queries;
	level->seconds = ilp_clock() - start;
	level->pack_seconds = pack_seconds(search->problem) - pack_start;
}

/* The search starts from the bias's root, if it has one. */
static void
add_root(Warmr *search)
{
	const Problem *problem = search->problem;
	const Refinement *root = bias_root(problem->bias);
	const Clause *clause = clause_empty(problem->bias);
	const Word *bits = problem->all.bits;

	if (root != NULL)
	{
		bits =
			pack_cover(stick_create(problem->engine, clause->body), root->literals, problem->all);
		clause = clause_extend(problem->bias, clause, root);
	}
	add_node(search, NULL, NULL,
			 create_pattern(search, form_of(search->patterns->forms, clause->body), clause, bits),
			 clause);
}

/* By attribute.  One that was not loaded is joined to nothing, so its answer does not matter. */
static bool *
nullable_attributes(const Store *store)
{
	const Schema *schema = store->schema;
	bool *nullable = new_array0(bool, schema->attributes.count);

	for (int column = 0; column < schema->columns.count; column++)
	{
		Tally tally = store_tally(store, column);

		nullable[schema->columns.items[column].attribute] |= tally.counts[0] > 0;
		pfree(tally.counts);
	}
	return nullable;
}

/* The fewest examples whose share, computed as it is reported, reaches min_frequency. */
static int
min_covered(const Problem *problem)
{
	double frequency = problem->options->min_frequency;
	int covered = Max((int) (frequency * problem->size) - 1, 1);

	while ((double) covered / problem->size < frequency)
		covered++;
	return covered;
}

Patterns *
warmr(Problem *problem)
{
	Patterns *patterns = new_object(Patterns);
	Warmr search = {.problem = problem,
					.patterns = patterns,
					.cuts = cuts_create(problem),
					.joins = steps_may_join(problem->bias),
					.min_covered = min_covered(problem),
					.batch_queries = (int) Max(Min(BATCH_BITS / problem->size, BATCH_CANDIDATES),
											   SMALLEST_BATCH),
					.links = interner_create(),
					.arena = arena_current(),
					.batch_arena = arena_create("ilp candidates"),
					.scratch = arena_create("ilp candidate")};

	patterns->forms = forms_create(problem->store->schema, nullable_attributes(problem->store));
	search.spellings = spellings_create(patterns->forms, problem->store->schema->head_size);
	vector_reserve(search.verdicts, 1);
	vector_reserve(patterns->by_form, 1);
	add_root(&search);
	while (search.next.count > 0 && patterns->ending == ENDED_COMPLETE)
		if (patterns->levels.count < problem->options->max_level)
			search_level(&search);
		else
			patterns->ending = ENDED_BY_LEVEL;
	arena_destroy(search.batch_arena);
	arena_destroy(search.scratch);

	double start = ilp_clock();

	patterns_flag(patterns, problem);
	vector_last(patterns->levels).seconds += ilp_clock() - start;
	return patterns;
}
