/*
 * strategy.c
 *	  Learning rules in parts: dp_lt, dp_lr and sp_rrr.
 *
 * Each part is given some examples and learns from them as one process would:
 * all the rules, or just the next.  What it finds is then run on all the examples,
 * and kept, best first, for as long as it is good enough there.
 *
 * A part's process may number the examples differently, so sets travel in order
 * of position among those that it holds.
 */
#include "learn/rules/strategy.h"

#include "learn/rules/bottom.h"
#include "learn/rules/rules.h"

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

/* The learning of one concept. */
typedef struct Campaign
{
	const Concept *concept;
	Problem *problem;
	int parts;
	IntVector everyone; /* by position */
	Word *remaining;
	Rules rules;
	Arena arena; /* of those */
} Campaign;

typedef struct Strategy
{
	const char *name;
	void (*learn)(Campaign *campaign);
	const char *methods; /* that it works with, the default first; NULL for all */
	bool needs_all;		 /* must every part have all the examples? */
} Strategy;

static const IntVector *
holding(const Campaign *campaign, int part)
{
	const IntVector *holdings = campaign->problem->team->holdings;

	return holdings ? &holdings[part] : &campaign->everyone;
}

static void
write_set(StringInfo out, const Word *set, const IntVector *examples)
{
	Word *bits = bits_empty(examples->count);

	for (int i = 0; i < examples->count; i++)
		if (bits_test(set, examples->items[i]))
			bits_set(bits, i);
	wire_put_bits(out, bits, examples->count);
}

static Word *
read_set(Wire *wire, const IntVector *examples, int size)
{
	const Word *bits = wire_bits(wire, examples->count);
	Word *set = bits_empty(size);

	bits_foreach (i, bits, examples->count)
		bits_set(set, examples->items[i]);
	return set;
}

static void
write_assignment(StringInfo out, const Campaign *campaign, int part, const Assignment *assignment)
{
	write_set(out, assignment->examples, holding(campaign, part));
	write_set(out, campaign->concept->positives, holding(campaign, part));
	wire_put_int(out, assignment->whole_theory);
	wire_put_int(out, assignment->salt);
	wire_put_int(out, assignment->noise);
	wire_put_int(out, assignment->min_positives);
	wire_put_int(out, assignment->restarts);
	wire_put_int(out, assignment->nodes);
}

static Finding
read_finding(Wire *wire, const Campaign *campaign, int part)
{
	Problem *problem = campaign->problem;
	Finding finding = {0};

	problem->out_of_time |= wire_flag(wire);
	finding.given_up = read_set(wire, holding(campaign, part), problem->size);
	while (wire_left(wire) > 0)
	{
		Rule rule = {0};

		for (int count = wire_count(wire); count > 0; count--)
			rule = rule_append(rule, (Condition){conjunction_read(wire, problem->store->schema)});
		vector_push(finding.rules, rule);
	}
	return finding;
}

static Finding *
assign(const Campaign *campaign, const Assignment *assignments)
{
	Team *team = campaign->problem->team;
	Finding *findings = new_array0(Finding, campaign->parts);
	StringInfoData input;
	StringInfoData piece;

	initStringInfo(&input);
	initStringInfo(&piece);
	for (int part = 0; part < campaign->parts; part++)
	{
		resetStringInfo(&piece);
		if (assignments[part].examples != NULL)
			write_assignment(&piece, campaign, part, &assignments[part]);
		wire_put_bytes(&input, piece.data, piece.len);
	}

	Wire *results = team->deal(team, ERRAND_RULES, &input, campaign->parts);

	for (int part = 0; part < campaign->parts; part++)
		if (assignments[part].examples != NULL)
			findings[part] = read_finding(&results[part], campaign, part);
	return findings;
}

/* An errand of either kind, in the process that performs it. */
typedef struct PartErrand
{
	Workbench *bench;
	Vector(Wire) pieces;
} PartErrand;

static PartErrand *
read_pieces(Workbench *bench, Wire input)
{
	PartErrand *errand = new_object(PartErrand);

	errand->bench = bench;
	do
		vector_push(errand->pieces, wire_bytes(&input));
	while (wire_left(&input) > 0);
	return errand;
}

void *
prepare_rules(Workbench *bench, Wire input)
{
	if (bench->kept[ERRAND_RULES] == NULL)
	{
		Arena caller = arena_enter(bench->arena);

		bench->kept[ERRAND_RULES] = course_open(bench->problem);
		arena_enter(caller);
	}
	return read_pieces(bench, input);
}

static void
write_rule(StringInfo out, const Schema *schema, Rule rule)
{
	wire_put_int(out, rule.count);
	for (int i = 0; i < rule.count; i++)
		conjunction_write(out, schema, rule.conditions[i].literals);
}

void
perform_rules(void *state, int item, StringInfo result)
{
	const PartErrand *errand = state;
	Wire piece = errand->pieces.items[item];

	if (wire_left(&piece) == 0)
		return;

	Problem *problem = errand->bench->problem;
	Course *course = errand->bench->kept[ERRAND_RULES];
	const Options *usual = problem->options;
	Options options = *usual;
	IntVector everyone = {problem->example_at, problem->size, 0};
	const Word *examples = read_set(&piece, &everyone, problem->size);
	Concept concept = {problem, 0, read_set(&piece, &everyone, problem->size), examples};
	int first = bits_next(concept.positives, problem->size, 0);
	bool whole_theory = wire_flag(&piece);
	uint64 salt = wire_int64(&piece);
	Word *remaining = bits_copy(examples, problem->size);
	Rules rules = {0};

	wire_require(first >= 0);
	concept.label = problem->truth.labels[first];
	options.noise = wire_int(&piece, 0, PG_INT32_MAX);
	options.min_positives = wire_int(&piece, 1, PG_INT32_MAX);
	options.restarts = wire_int(&piece, 1, PG_INT32_MAX);
	options.nodes = wire_int(&piece, 1, PG_INT32_MAX);

	problem->options = &options;
	if (whole_theory)
		rules = course_learn(&concept, course);
	else
		vector_push(rules, course_find(course, &concept, remaining, salt));
	problem->options = usual;

	wire_put_int(result, problem->out_of_time);
	write_set(result, bits_minus(examples, remaining, problem->size), &everyone);
	vector_foreach (rule, rules)
		if (rule->count > 0)
			write_rule(result, problem->store->schema, *rule);
}

static void
remove_examples(const Campaign *campaign, const Word *examples)
{
	for (int i = 0; i < bits_words(campaign->problem->size); i++)
		campaign->remaining[i] &= ~examples[i];
}

/* Keeps up to so many of the rules, each the best for what those before it leave. */
static int
keep_best(Campaign *campaign, Rules found, int most)
{
	const Concept *concept = campaign->concept;
	const Problem *problem = campaign->problem;
	const Options *options = problem->options;
	const Evaluation *evaluation =
		evaluation_find(options->evaluation ? options->evaluation : "coverage");
	bool saturates = method_saturates(options);
	Covering judge = {.concept = *concept, .needs_majority = true};
	Word **covers = rules_cover(problem, found, example_set(campaign->remaining, problem->size));
	int kept = 0;

	for (; kept < most; kept++)
	{
		Counts total = concept_count(concept, campaign->remaining);
		double best_score = -INFINITY;
		int best = -1;

		for (int i = 0; i < found.count; i++)
		{
			for (int w = 0; w < bits_words(problem->size); w++)
				covers[i][w] &= campaign->remaining[w];

			Counts covered = concept_count(concept, covers[i]);

			if (covered.p == 0 || !covering_accepts(&judge, covered) ||
				(saturates && covered.n > options->noise))
				continue;

			double score = evaluation->score(covered, total, 1 + found.items[i].count);

			if (score > best_score)
			{
				best_score = score;
				best = i;
			}
		}
		if (best < 0)
			break;
		ilp_poll();

		/* As in one process, a bottom clause's rules go on counting the negatives that they cover.
		 */
		remove_examples(campaign, saturates
									  ? bits_and(covers[best], concept->positives, problem->size)
									  : covers[best]);

		Arena scratch = arena_enter(campaign->arena);

		vector_push(campaign->rules, rule_copy(found.items[best]));
		arena_enter(scratch);
	}
	return kept;
}

static void
add_rules(Rules *all, Rules more)
{
	vector_foreach (rule, more)
		vector_push(*all, *rule);
}

/* Assignments with the options as they are, and no examples yet. */
static Assignment *
plain_assignments(const Campaign *campaign)
{
	const Options *options = campaign->problem->options;
	Assignment *assignments = new_array(Assignment, campaign->parts);

	for (int part = 0; part < campaign->parts; part++)
		assignments[part] = (Assignment){NULL,
										 false,
										 (int64) campaign->rules.count * campaign->parts + part,
										 options->noise,
										 options->min_positives,
										 options->restarts,
										 options->nodes};
	return assignments;
}

/* The examples by part: where they lie, or else dealt out in turn, each class on its own. */
static Word **
divide(const Campaign *campaign)
{
	const Concept *concept = campaign->concept;
	const IntVector *holdings = campaign->problem->team->holdings;
	Word **shares = new_array(Word *, campaign->parts);
	int dealt[2] = {0};

	for (int part = 0; part < campaign->parts; part++)
		shares[part] = bits_empty(campaign->problem->size);
	for (int part = 0; part < (holdings ? campaign->parts : 1); part++)
		vector_foreach (example, *holding(campaign, part))
			if (bits_test(concept->examples, *example))
				bits_set(shares[holdings ? part
										 : dealt[bits_test(concept->positives, *example)]++ %
											   campaign->parts],
						 *example);
	return shares;
}

/* A part's share of a number, rounded up. */
static int
share_of(int number, int own, int all)
{
	return (int) (((int64) number * own + all - 1) / all);
}

static void
learn_theories(Campaign *campaign)
{
	Assignment *assignments = plain_assignments(campaign);
	Counts total = concept_count(campaign->concept, campaign->remaining);
	Word **shares = divide(campaign);
	Rules found = {0};

	for (int part = 0; part < campaign->parts; part++)
	{
		Assignment *assignment = &assignments[part];
		Counts own = concept_count(campaign->concept, shares[part]);

		if (own.p == 0 || own.n == 0)
			continue;
		assignment->examples = shares[part];
		assignment->whole_theory = true;
		assignment->noise = (int) ((int64) assignment->noise * own.n / total.n);
		assignment->min_positives = share_of(assignment->min_positives, own.p, total.p);
	}

	const Finding *findings = assign(campaign, assignments);

	for (int part = 0; part < campaign->parts; part++)
		add_rules(&found, findings[part].rules);
	if (found.count == 0 && findings[0].given_up == NULL)
		ilp_notice("Divide the examples so that each part has some of both kinds.",
				   "dp_lt cannot learn from a part whose examples all have one class");
	keep_best(campaign, found, found.count);
}

/* Runs rounds, each in a scratch arena, for as long as they get somewhere. */
static void
repeat_rounds(Campaign *campaign, bool (*round)(Campaign *, Word **), Word **shares)
{
	Arena scratch = arena_create("ilp round");
	Arena caller = arena_enter(scratch);

	while (concept_count(campaign->concept, campaign->remaining).p > 0 &&
		   !problem_out_of_time(campaign->problem) && round(campaign, shares))
		arena_reset(scratch);
	arena_enter(caller);
	arena_destroy(scratch);
}

/* Each part looks for a rule among its own positives and all the negatives. */
static bool
divided_round(Campaign *campaign, Word **shares)
{
	const Concept *concept = campaign->concept;
	int size = campaign->problem->size;
	const Word *negatives = bits_minus(campaign->remaining, concept->positives, size);
	Assignment *assignments = plain_assignments(campaign);
	int before = bits_count(campaign->remaining, size);
	Rules found = {0};

	for (int part = 0; part < campaign->parts; part++)
	{
		Word *examples =
			bits_or(bits_and(shares[part], campaign->remaining, size), negatives, size);

		assignments[part].examples = concept_count(concept, examples).p > 0 ? examples : NULL;
		assignments[part].min_positives =
			share_of(assignments[part].min_positives, 1, campaign->parts);
	}

	const Finding *findings = assign(campaign, assignments);

	for (int part = 0; part < campaign->parts; part++)
		add_rules(&found, findings[part].rules);

	int kept = keep_best(campaign, found, found.count);

	for (int part = 0; part < campaign->parts; part++)
	{
		if (assignments[part].examples == NULL)
			continue;
		remove_examples(campaign, findings[part].given_up);

		/* A part would find the same rule again, so what that covers of its own is given up too. */
		if (kept == 0 && findings[part].rules.count > 0)
			remove_examples(campaign,
							bits_and(rule_cover(campaign->problem, findings[part].rules.items[0],
												example_set(shares[part], size)),
									 concept->positives, size));
	}
	return bits_count(campaign->remaining, size) < before;
}

static void
learn_rule_by_rule(Campaign *campaign)
{
	repeat_rounds(campaign, divided_round, divide(campaign));
}

/* All parts take the same seeds in turn, and share the restarts.  The earliest seed wins. */
static bool
restarting_round(Campaign *campaign, Word **unused)
{
	const Options *options = campaign->problem->options;
	int size = campaign->problem->size;
	int restarts = Min(options->restarts, options->nodes);
	Assignment *assignments = plain_assignments(campaign);
	const Word *given_up = NULL;
	Rules found = {0};

	for (int part = 0; part < Min(campaign->parts, restarts); part++)
	{
		assignments[part].examples = campaign->remaining;
		assignments[part].restarts = (restarts - part - 1) / campaign->parts + 1;
		assignments[part].nodes = options->nodes / restarts * assignments[part].restarts;
	}

	const Finding *findings = assign(campaign, assignments);

	for (int part = 0; part < Min(campaign->parts, restarts); part++)
		if (given_up == NULL ||
			bits_count(findings[part].given_up, size) < bits_count(given_up, size))
			given_up = findings[part].given_up;
	for (int part = 0; part < Min(campaign->parts, restarts); part++)
		if (bits_count(findings[part].given_up, size) == bits_count(given_up, size))
			add_rules(&found, findings[part].rules);
	remove_examples(campaign, given_up);
	return keep_best(campaign, found, 1) > 0;
}

static void
learn_by_restarts(Campaign *campaign)
{
	repeat_rounds(campaign, restarting_round, NULL);
}

static const Strategy strategies[] = {
	{"dp_lt", learn_theories, NULL, false},
	{"dp_lr", learn_rule_by_rule, "progol, rrr", true},
	{"sp_rrr", learn_by_restarts, "rrr", true},
};

/* The table of options has checked the name. */
static const Strategy *
strategy_of(const Options *options)
{
	const Strategy *strategy = strategies;

	while (strcmp(strategy->name, options->strategy) != 0)
		strategy++;
	return strategy;
}

void
strategy_settle(Options *options, uint32 audience)
{
	if (!strategy_divides(options))
		return;

	const Strategy *strategy = strategy_of(options);

	if ((audience & FOR_RULES) == 0)
		ilp_fail(FAULT_PARAMETER, NULL, "Leave the option out; ep_ct serves every learner.",
				 "strategy \"%s\" is only for ilp_rules", strategy->name);
	if (options->cluster == NULL && option_is_given(options, "workers") && options->workers == 0)
		ilp_fail(FAULT_PARAMETER, NULL,
				 "Give some workers or a cluster, or leave the strategy out.",
				 "strategy \"%s\" needs more than one process", strategy->name);
	if (strategy->methods == NULL)
		return;

	TextVector methods = split_list(strategy->methods);

	if (options->method == NULL)
		options->method = methods.items[0];
	if (!texts_contain(&methods, options->method))
		ilp_fail(FAULT_PARAMETER, NULL, psprintf("Its methods are: %s.", strategy->methods),
				 "strategy \"%s\" does not work with method \"%s\"", strategy->name,
				 options->method);
}

Rules
strategy_learn(const Concept *concept, void *unused)
{
	Problem *problem = concept->problem;
	Options options = *problem->options;
	const Strategy *strategy = strategy_of(&options);
	Campaign campaign = {.concept = concept,
						 .problem = problem,
						 .parts = problem->team->parts,
						 .everyone = {problem->example_at, problem->size, 0},
						 .remaining = bits_copy(concept->examples, problem->size),
						 .arena = arena_current()};

	/* A grid may have changed the method. */
	strategy_settle(&options, FOR_RULES);
	if (strategy->needs_all && problem->team->holdings != NULL)
		ilp_fail(FAULT_DATA, "Each example of this cluster is on one shard only.",
				 "Use ep_ct or dp_lt, or copy all the rows to every shard.",
				 "strategy \"%s\" needs all the examples on every shard", strategy->name);
	strategy->learn(&campaign);
	return campaign.rules;
}

Wire
strategy_fetch_bottom(Problem *problem, int example)
{
	Team *team = problem->team;
	int position = problem->position_of[example];
	int holder = team->holdings ? -1 : position % team->parts;
	StringInfoData input;
	StringInfoData piece;

	for (int part = 0; holder < 0; part++)
		for (int i = 0; i < team->holdings[part].count; i++)
			if (team->holdings[part].items[i] == example)
			{
				holder = part;
				position = i;
			}
	initStringInfo(&input);
	initStringInfo(&piece);
	wire_put_int(&piece, position);
	for (int part = 0; part < team->parts; part++)
		wire_put_bytes(&input, piece.data, part == holder ? piece.len : 0);
	return team->deal(team, ERRAND_BOTTOM, &input, team->parts)[holder];
}

void *
prepare_bottom(Workbench *bench, Wire input)
{
	if (bench->kept[ERRAND_BOTTOM] == NULL)
	{
		Arena caller = arena_enter(bench->arena);

		bench->kept[ERRAND_BOTTOM] = saturator_create(bench->problem);
		arena_enter(caller);
	}
	return read_pieces(bench, input);
}

void
perform_bottom(void *state, int item, StringInfo result)
{
	const PartErrand *errand = state;
	const Problem *problem = errand->bench->problem;
	int position = wire_int(&errand->pieces.items[item], 0, problem->size - 1);

	bottom_write(result, errand->bench->kept[ERRAND_BOTTOM], problem->example_at[position]);
}
