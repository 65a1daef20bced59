/*
 * grower.c
 *	  Finding the best condition to add to a rule.
 *
 * The rules of all folds form one tree of prefixes, as in Struyf and Blockeel's
 * cross-validation.  A prefix's refinements are generated and compiled once,
 * whichever rule or fold comes to it, and the engine runs them only on examples
 * that none has asked about before.  Refinements that use only the head belong
 * to the empty prefix, and serve every other.
 *
 * The negation of such a refinement covers the complement, so it is scored from
 * the same counts.  One that uses a variable of the body is a query of its own.
 */
#include "learn/rules/grower.h"

#include "learn/rules/measures.h"
#include "learn/rules/tests.h"

/* Refinements are run in packs of at most this many, between which the time is checked. */
#define PACK_SIZE 32768

/* Compiled refinements are forgotten when they take this share of the memory limit. */
#define MEMO_SHARE 16

/* For the length of a description, an open threshold counts as so many tests. */
#define THRESHOLD_CHOICES 16

/* A negation must be better by this factor, since a test reads better without one. */
#define NEGATION_HANDICAP (1 - 1e-7)

/* The two classes that a search sees. */
enum
{
	NEGATIVE,
	POSITIVE
};

typedef struct Prefix
{
	const Clause *clause;
	Conjunction last; /* its last condition */
	int steps;		  /* the modes that it has used */
	bool open;		  /* has its body a variable that a refinement could use? */
} Prefix;

typedef struct Candidate
{
	Refinement refinement; /* first, so that the one can be cast to the other */
	const PackQuery *query;
	int steps;
	bool independent; /* does it use no variable of the body? */
	bool negated;	  /* is the query that of its negation? */
} Candidate;

typedef Vector(Candidate) Candidates;

struct RuleGrower
{
	Problem *problem;
	Arena arena;
	Prefix empty;
	Rule start;
	bool hit_length;
	Interner *prefix_keys;
	Vector(const Prefix *) prefixes;

	int label;		   /* of the concept that... */
	Problem two_sided; /* ...this copy of the problem has as its POSITIVE class */

	Arena memo;			 /* holds the next two */
	Interner *list_keys; /* a prefix, and the candidate that lookahead extends or NULL */
	Vector(Candidates) lists;
};

/* The search for one condition. */
typedef struct Quest
{
	RuleGrower *grower;
	const Prefix *prefix;
	Guide guide;
	Search *search;
	double choices;
	int64 offered;
} Quest;

typedef Vector(const Candidate *) Level;

static double (*const guides[])(Counts covered, Counts total) = {
	[GUIDE_GAIN] = information_gain,
	[GUIDE_CORRELATION] = correlation,
};

static inline Counts
counts_of(const Stat *stats)
{
	return (Counts){(int) stats[1 + POSITIVE], (int) stats[1 + NEGATIVE]};
}

static inline Counts
counts_minus(Counts a, Counts b)
{
	return (Counts){a.p - b.p, a.n - b.n};
}

/* Only the side of a test that has more than its share of positives can score. */
static inline double
score_test(const Judge *judge, const Stat *yes, Guide guide, bool either_side)
{
	Counts total = counts_of(judge->total);
	Counts covered = counts_of(yes);

	if (has_excess(covered, total))
		return guides[guide](covered, total);
	return either_side ? guides[guide](counts_minus(total, covered), total) * NEGATION_HANDICAP : 0;
}

static double
gain_of_test(const Judge *judge, const Stat *yes)
{
	return score_test(judge, yes, GUIDE_GAIN, false);
}

static double
gain_of_either(const Judge *judge, const Stat *yes)
{
	return score_test(judge, yes, GUIDE_GAIN, true);
}

static double
correlation_of_test(const Judge *judge, const Stat *yes)
{
	return score_test(judge, yes, GUIDE_CORRELATION, false);
}

static double
correlation_of_either(const Judge *judge, const Stat *yes)
{
	return score_test(judge, yes, GUIDE_CORRELATION, true);
}

/*
 * By guide, and by whether the complement competes too.  All are convex enough
 * to screen: none peaks inside a box of counts.
 */
static const Heuristic heuristics[][2] = {
	[GUIDE_GAIN] = {{"gain", gain_of_test, NULL, true}, {"gain", gain_of_either, NULL, true}},
	[GUIDE_CORRELATION] = {{"correlation", correlation_of_test, NULL, true},
						   {"correlation", correlation_of_either, NULL, true}},
};

static bool
can_negate(const RuleGrower *grower, const Refinement *refinement)
{
	return grower->problem->options->negation && !test_is_negation(refinement->literals);
}

static int
count_steps(const Refinement *refinement)
{
	int steps = 0;

	for (; refinement != NULL; refinement = refinement->previous)
		steps++;
	return steps;
}

/* The one prefix that follows parent with this condition, which the refinement was made into. */
static const Prefix *
prefix_extend(RuleGrower *grower, const Prefix *parent, const Refinement *refinement,
			  Conjunction condition, bool negated)
{
	const Bias *bias = grower->problem->bias;
	StringInfoData key;

	initStringInfo(&key);
	appendStringInfo(&key, "%p %s", parent, conjunction_text(bias->schema, condition, NULL));
	for (const Refinement *step = refinement; step != NULL; step = step->previous)
		appendStringInfo(&key, " %p", step->mode);

	int id = intern(grower->prefix_keys, key.data, key.len);

	if (id < grower->prefixes.count)
		return grower->prefixes.items[id];

	Arena caller = arena_enter(grower->arena);
	Prefix *prefix = new_object(Prefix);
	Refinement kept = *refinement;

	kept.literals = conjunction_substitute(condition, NULL);

	const Clause *clause = clause_with_test(bias, parent->clause, &kept, negated);

	*prefix =
		(Prefix){clause, kept.literals, parent->steps + count_steps(refinement), parent->open};
	for (int v = parent->clause->variables; v < clause->variables; v++)
		prefix->open |= clause->types[v] != NO_TYPE;
	vector_push(grower->prefixes, prefix);
	arena_enter(caller);
	return prefix;
}

static void
forget_candidates(RuleGrower *grower)
{
	Arena caller = arena_enter(grower->memo);

	arena_reset(grower->memo);
	grower->list_keys = interner_create();
	memset(&grower->lists, 0, sizeof(grower->lists));
	arena_enter(caller);
}

RuleGrower *
rule_grower_create(Problem *problem)
{
	RuleGrower *grower = new_object(RuleGrower);
	const Refinement *root = bias_root(problem->bias);

	*grower = (RuleGrower){.problem = problem,
						   .arena = arena_current(),
						   .empty = {clause_empty(problem->bias)},
						   .prefix_keys = interner_create(),
						   .label = -1,
						   .two_sided = *problem,
						   .memo = arena_create("ilp refinements")};
	grower->two_sided.truth.labels = new_array(int, problem->size);
	memset(&grower->two_sided.segments, 0, sizeof(problem->segments));
	vector_reserve(grower->two_sided.segments, 1);
	forget_candidates(grower);
	if (root != NULL)
	{
		const Prefix *prefix = prefix_extend(grower, &grower->empty, root, root->literals, false);

		grower->start = rule_append(grower->start, (Condition){prefix->last, 1, prefix});
	}
	return grower;
}

Rule
rule_grower_start(const RuleGrower *grower)
{
	return grower->start;
}

bool
rule_grower_hit_length(const RuleGrower *grower)
{
	return grower->hit_length;
}

static bool
uses_body(const Bias *bias, const Refinement *refinement)
{
	for (const Refinement *step = refinement; step != NULL; step = step->previous)
		for (int i = 0; i < step->mode->parameters.count; i++)
			if (step->arguments[i].kind == ARG_VARIABLE &&
				step->arguments[i].id >= bias->head_types.count &&
				step->arguments[i].id < refinement->first_variable)
				return true;
	return false;
}

static Candidates
make_candidates(const RuleGrower *grower, const Prefix *prefix, const Candidate *after)
{
	const Bias *bias = grower->problem->bias;
	Stick *stick = stick_create(grower->problem->engine, prefix->clause->body);
	bool independent = prefix == &grower->empty;
	Refinements refinements = {0};
	Candidates candidates = {0};

	if (after == NULL)
		refine(bias, prefix->clause, independent ? REACH_HEAD : REACH_BODY, NULL, &refinements);
	else
		refine_ahead(bias, prefix->clause, refinement_for(prefix->clause, &after->refinement), NULL,
					 &refinements);
	vector_foreach (item, refinements)
	{
		const Refinement *refinement = *item;
		Candidate candidate = {*refinement, NULL, count_steps(refinement), independent, false};

		if (!independent && !uses_body(bias, refinement))
			continue;
		candidate.query = pack_compile(stick, refinement->literals);
		vector_push(candidates, candidate);
		if (independent || after != NULL || !can_negate(grower, refinement) ||
			conjunction_has_threshold(refinement->literals))
			continue;
		candidate.negated = true;
		candidate.query = pack_compile(stick, test_negation(refinement->literals));
		vector_push(candidates, candidate);
	}
	return candidates;
}

/* Are the rule's length and each mode's limit enough for the candidate? */
static bool
fits(const Quest *quest, const Candidate *candidate)
{
	int longest = quest->grower->problem->options->max_clause_length;

	if (longest > 0 && 1 + quest->prefix->steps + candidate->steps > longest)
	{
		quest->grower->hit_length |= candidate->steps == 1;
		return false;
	}
	for (const Refinement *step = &candidate->refinement; step != NULL; step = step->previous)
	{
		int uses = 0;

		if (step->mode->limit == UNLIMITED)
			continue;
		vector_foreach (used, quest->prefix->clause->limited)
			uses += *used == step->mode->number;
		for (const Refinement *same = step; same != NULL; same = same->previous)
			uses += same->mode == step->mode;
		if (uses > step->mode->limit)
			return false;
	}
	return true;
}

static void
add_candidates_of(const Quest *quest, const Prefix *owner, const Candidate *after, Level *level)
{
	RuleGrower *grower = quest->grower;
	const void *key[] = {owner, after};
	int id = intern(grower->list_keys, key, sizeof(key));

	if (id == grower->lists.count)
	{
		Arena caller = arena_enter(grower->memo);

		vector_push(grower->lists, make_candidates(grower, owner, after));
		arena_enter(caller);
	}
	vector_foreach (candidate, grower->lists.items[id])
		if (fits(quest, candidate))
			vector_push(*level, candidate);
}

/* Adds the candidates that take one step beyond after, or the first steps if that is NULL. */
static void
add_candidates(const Quest *quest, const Candidate *after, Level *level)
{
	if (quest->prefix->open)
		add_candidates_of(quest, quest->prefix, after, level);
	if (after == NULL || after->independent)
		add_candidates_of(quest, &quest->grower->empty, after, level);
}

/* Runs and scores the candidates, and returns those that lookahead could extend. */
static Level
try_candidates(Quest *quest, Level level)
{
	Problem *problem = quest->grower->problem;
	Level promising = {0};
	Pack pack = {0};

	for (int first = 0; first < level.count && !problem_out_of_time(problem); first += PACK_SIZE)
	{
		for (pack.count = 0; pack.count < Min(PACK_SIZE, level.count - first);)
			vector_push(pack, level.items[first + pack.count]->query);

		const Answer *answers = pack_run(problem->engine, pack, quest->search->examples);

		for (int i = 0; i < pack.count; i++)
		{
			const Candidate *candidate = level.items[first + i];
			bool either =
				candidate->independent && can_negate(quest->grower, &candidate->refinement);

			quest->search->rules.heuristic = &heuristics[quest->guide][either];
			quest->choices += (1 + either) * (answers[i].bits ? 1 : THRESHOLD_CHOICES);
			if (search_offer(quest->search, &candidate->refinement, quest->offered++, answers[i]) &&
				!candidate->negated)
				vector_push(promising, candidate);
		}
	}
	return promising;
}

static const Split *
find_best(Quest *quest)
{
	Problem *problem = quest->grower->problem;
	Level level = {0};

	add_candidates(quest, NULL, &level);
	for (int depth = 0; level.count > 0; depth++)
	{
		Level promising = try_candidates(quest, level);

		level.count = 0;
		vector_foreach (candidate, promising)
			if (depth < problem->bias->max_lookahead && !problem_out_of_time(problem))
				add_candidates(quest, *candidate, &level);
	}
	return &quest->search->seekers[0].best;
}

/* Closes the best test's threshold, and settles which of its sides was meant. */
static Specialization
specialize_with(const Quest *quest, const Concept *concept, Rule rule, const Split *best)
{
	const Problem *problem = concept->problem;
	const Candidate *candidate = (const Candidate *) best->refinement;
	const Refinement *refinement = refinement_for(quest->prefix->clause, best->refinement);
	Stick *stick = stick_create(problem->engine, quest->prefix->clause->body);
	ExampleSet examples = quest->search->examples;
	Conjunction test = test_at_split(problem, refinement->literals, best);
	bool negated = candidate->negated;
	Word *cover = pack_cover(stick, negated ? test_negation(test) : test, examples);
	Counts total = concept_count(concept, examples.bits);

	if (correlation(concept_count(concept, cover), total) < 0)
	{
		cover = bits_minus(examples.bits, cover, problem->size);
		negated = true;
	}
	if (negated)
	{
		Conjunction opposite = test_opposite(test);
		bool same = opposite.count > 0 &&
					bits_subset(cover, pack_cover(stick, opposite, examples), problem->size);

		test = same ? opposite : test_negation(test);
	}

	const Prefix *prefix = prefix_extend(quest->grower, quest->prefix, refinement, test, negated);

	return (Specialization){rule_append(rule, (Condition){prefix->last, quest->choices, prefix}),
							cover, guides[quest->guide](concept_count(concept, cover), total)};
}

/* With the other classes merged, a search costs the same however many they are. */
static void
take_sides(RuleGrower *grower, int label)
{
	Problem *sided = &grower->two_sided;

	grower->label = label;
	sided->segments.count = 0;
	vector_foreach (segment, grower->problem->segments)
	{
		int side = segment->label == label ? POSITIVE : NEGATIVE;

		if (sided->segments.count == 0 || vector_last(sided->segments).fold != segment->fold ||
			vector_last(sided->segments).label != side)
			vector_push(sided->segments, (Segment){segment->fold, side, segment->from});
		vector_last(sided->segments).to = segment->to;
		for (int i = segment->from; i < segment->to; i++)
			sided->truth.labels[i] = side;
	}
}

bool
rule_specialize(RuleGrower *grower, const Concept *concept, Guide guide, Rule rule,
				const Word *cover, Specialization *result)
{
	Problem *problem = concept->problem;
	Counts total = concept_count(concept, cover);

	if (total.p == 0 || total.n == 0)
		return false;
	if (arena_size(grower->memo) > ilp_memory_limit() / MEMO_SHARE)
		forget_candidates(grower);
	if (grower->label != concept->label)
		take_sides(grower, concept->label);

	Arena scratch = arena_create("ilp condition");
	Arena caller = arena_enter(scratch);
	Response response = {.width = 3, .labels = grower->two_sided.truth.labels};
	Quest quest = {grower, rule.count > 0 ? rule.conditions[rule.count - 1].prefix : &grower->empty,
				   guide,
				   search_create(&grower->two_sided, &response, (SplitRules){.minimal_cases = 1},
								 example_set(cover, problem->size), &(int){0}, 1)};
	Seeker *seeker = &quest.search->seekers[0];

	seeker->active = true;
	seeker->judge.width = response.width;

	const Split *best = find_best(&quest);
	bool found = best->refinement != NULL && !problem->out_of_time;

	arena_enter(caller);
	if (found)
		*result = specialize_with(&quest, concept, rule, best);
	arena_destroy(scratch);
	return found;
}
