/*
 * strategy.c
 *	  Learning rules in parts: dp_lt, dp_lr and sp_rrr.
 *
 * Each part is given some examples and learns from them as one process would:
 * all the rules, or just the next.  What it finds is then run on all the examples,
 * and kept, best first, for as long as it is good enough there.
 */
#include "learn/rules/strategy.h"

#include "learn/rules/measures.h"
#include "learn/rules/parts.h"
#include "learn/rules/rules.h"

/* The learning of one concept. */
typedef struct Campaign
{
	const Concept *concept;
	Problem *problem;
	int parts;
	Word *remaining;
	Rules rules;
	Arena arena; /* of those */
} Campaign;

typedef struct Strategy
{
	const char *name;
	void (*learn)(Campaign *campaign); /* NULL if it divides only the packs */
	const char *methods;			   /* that it works with, the default first; NULL for all */
	bool needs_all;					   /* must every part have all the examples? */
} Strategy;

/* Keeps up to so many of the rules, each the best for what those before it leave. */
static int
keep_best(Campaign *campaign, Rules found, int most)
{
	const Concept *concept = campaign->concept;
	const Problem *problem = campaign->problem;
	const Options *options = problem->options;
	const Evaluation *evaluation = evaluation_find(options->evaluation);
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
			bits_keep(covers[i], campaign->remaining, problem->size);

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

		/*
		 * As in one process, a bottom clause's rules go on counting the
		 * negatives that they cover.
		 */
		bits_remove(campaign->remaining,
					saturates ? bits_and(covers[best], concept->positives, problem->size)
							  : covers[best],
					problem->size);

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
	bool placed = campaign->problem->team->holdings != NULL;
	Word **shares = new_array(Word *, campaign->parts);
	int dealt[2] = {0};

	for (int part = 0; part < campaign->parts; part++)
		shares[part] = bits_empty(campaign->problem->size);
	for (int part = 0; part < (placed ? campaign->parts : 1); part++)
	{
		IntVector held = part_examples(campaign->problem, part);

		vector_foreach (example, held)
		{
			if (!bits_test(concept->examples, *example))
				continue;

			int turn = dealt[bits_test(concept->positives, *example)]++;

			bits_set(shares[placed ? part : turn % campaign->parts], *example);
		}
	}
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

	const Finding *findings = parts_assign(campaign->concept, assignments);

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

	const Finding *findings = parts_assign(campaign->concept, assignments);

	for (int part = 0; part < campaign->parts; part++)
		add_rules(&found, findings[part].rules);

	int kept = keep_best(campaign, found, found.count);

	for (int part = 0; part < campaign->parts; part++)
	{
		if (assignments[part].examples == NULL)
			continue;
		bits_remove(campaign->remaining, findings[part].given_up, size);

		/* A part would find the same rule again, so what that covers of its own is given up too. */
		if (kept == 0 && findings[part].rules.count > 0)
		{
			Word *cover = rule_cover(campaign->problem, findings[part].rules.items[0],
									 example_set(shares[part], size));

			bits_remove(campaign->remaining, bits_keep(cover, concept->positives, size), size);
		}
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

	const Finding *findings = parts_assign(campaign->concept, assignments);

	for (int part = 0; part < Min(campaign->parts, restarts); part++)
		if (given_up == NULL ||
			bits_count(findings[part].given_up, size) < bits_count(given_up, size))
			given_up = findings[part].given_up;
	for (int part = 0; part < Min(campaign->parts, restarts); part++)
		if (bits_count(findings[part].given_up, size) == bits_count(given_up, size))
			add_rules(&found, findings[part].rules);
	bits_remove(campaign->remaining, given_up, campaign->problem->size);
	return keep_best(campaign, found, 1) > 0;
}

static void
learn_by_restarts(Campaign *campaign)
{
	repeat_rounds(campaign, restarting_round, NULL);
}

static const Strategy strategies[] = {
	{"ep_ct", NULL, NULL, false},
	{"dp_lr", learn_rule_by_rule, "progol, rrr", true},
	{"dp_lt", learn_theories, NULL, false},
	{"sp_rrr", learn_by_restarts, "rrr", true},
};

const Choices strategy_choices = CHOICES(strategies);

/* The table of options has checked the name. */
static const Strategy *
strategy_of(const Options *options)
{
	return choices_find(&strategy_choices, options->strategy);
}

bool
strategy_divides(const Options *options)
{
	return strategy_of(options)->learn != NULL;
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
