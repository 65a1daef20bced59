/*
 * propose.c
 *	  The tests that a path of joins suggests, and the paths that go on from it.
 *
 * A test's cost is about the effort of reading it.  Cheap tests are tried
 * first, so where the budget runs out it is the elaborate ones that are lost.
 */
#include "learn/derive/survey.h"

#include "base/text.h"

#define COST_UP 1
#define COST_DOWN 2
#define COST_CONDITION 2
#define COST_MEASURE 2
#define COST_WINDOW 2
#define COST_PAIR 3
#define COST_HUB 4 /* on top, for coming down from a row that many examples share */

/* Sharing above this makes a hub, and rows that are shared widely may be only so many. */
#define HUB_SHARING 10
#define HUB_ROWS 200

/* Past this many steps down, sums and the like mean little, and only rows are counted. */
#define MEASURED_FORKS 2

/* A quantity is tested for equality up to this many values. */
#define FEW_INTEGERS 12

typedef struct Proposer
{
	const Survey *survey;
	const Proposal *reached;
	const Path *path;
	Proposals *proposals;
} Proposer;

static const Attribute *
attribute_of(const Proposer *proposer, int attribute)
{
	return schema_attribute(proposer->survey->schema, attribute);
}

static void
add(const Proposer *proposer, Proposal proposal, int cost, double share)
{
	proposal.path = proposal.path ? proposal.path : proposer->path;
	proposal.cost = proposer->reached->cost + cost;
	proposal.promise = proposer->reached->promise * share;
	vector_push(*proposer->proposals, proposal);
}

/* A view's inherited link counts as the link of its table: they start at the same columns. */
static bool
was_followed_down(const Survey *survey, const Path *path, int number)
{
	const Link *links = survey->derivation->graph->links.items;

	for (; path->parent != NULL; path = path->parent)
		if (!path->up && (path->link == number ||
						  (links[path->link].from_examples_only &&
						   links[path->link].from.items[0] == links[number].from.items[0] &&
						   links[path->link].from.count == links[number].from.count)))
			return true;
	return false;
}

static void
propose_hop(const Proposer *proposer, int number, bool up)
{
	const Survey *survey = proposer->survey;
	const Path *path = proposer->path;
	const Link *link = &survey->derivation->graph->links.items[number];
	const Attribute *far = attribute_of(proposer, (up ? link->to : link->from).items[0]);
	double fanout = survey->fanouts[number];
	bool returns = path->parent != NULL && path->link == number && path->up;

	if (attribute_of(proposer, (up ? link->from : link->to).items[0])->relation != path->relation ||
		(link->from_examples_only && (path->parent != NULL || far->relation == path->relation)))
		return;

	/* Going back the way we came finds nothing new, unless there are others like us there. */
	if (up ? was_followed_down(survey, path, number)
		   : survey->mirrored[number] || (returns && fanout <= 1))
		return;

	bool shared = !up && path->sharing > HUB_SHARING;
	bool hub = shared && path->up && (returns || path->length > 1);
	Path longer = {.parent = path,
				   .link = number,
				   .up = up,
				   .relation = far->relation,
				   .length = path->length + 1,
				   .all_conditions = path->all_conditions,
				   .forks = path->forks + !up,
				   .hub = hub,
				   .many = path->many || !(up ? link->to.count > 1 || far->unique ||
													survey->profiles[far->origin].is_unique
											  : link->from.count == 1 && far->unique),
				   .rows = path->rows * (up ? 1 : fanout),
				   .sharing = path->sharing * (up ? fanout : 1)};

	/* Where rows are both many and widely shared, the work would be quadratic. */
	if (shared && longer.rows > HUB_ROWS && path->sharing > HUB_ROWS)
		return;
	add(proposer, (Proposal){.path = copy_array(Path, &longer, 1)},
		up ? COST_UP : COST_DOWN + hub * COST_HUB, 1);
}

static void
propose_conditions(const Proposer *proposer, int attribute)
{
	const Path *path = proposer->path;
	const Profile *profile = &proposer->survey->profiles[attribute];
	int count = profile->categories.count;

	if (path->conditions == MAX_CONDITIONS ||
		(path->conditions > 0 && path->condition[path->conditions - 1].attribute >= attribute))
		return;

	/* Of a lone row's two values one test says all, and a threshold is such a test. */
	if (!path->many && profile->distinct == 2 && !profile->nullable)
		count = profile->ordered ? 0 : 1;
	if (profile->ordered && profile->distinct > FEW_INTEGERS &&
		!attribute_of(proposer, attribute)->enumerated)
		count = 0;
	for (int i = 0; i < Min(count, profile->categories.count); i++)
	{
		Path *narrower = copy_array(Path, path, 1);

		narrower->condition[narrower->conditions++] =
			(Condition){attribute, profile->categories.items[i].constant};
		narrower->all_conditions++;
		add(proposer, (Proposal){.path = narrower}, COST_CONDITION + path->conditions,
			profile->categories.items[i].share);
	}
}

/* An aggregate over all rows and, where they have a time, over each window. */
static void
propose_aggregate(const Proposer *proposer, Aggregate aggregate, int attribute,
				  Comparison comparison, int cost, bool whole, bool windowed)
{
	const Derivation *derivation = proposer->survey->derivation;
	int time =
		framing_time_column(derivation->framing, derivation->schema, proposer->path->relation);
	Proposal proposal = {.kind = TEST_AGGREGATE,
						 .attribute = attribute,
						 .comparison = comparison,
						 .aggregate = aggregate};

	/* With no target nothing chooses among aggregates, and most just say an example is large. */
	if (derivation->framing->targets.count == 0 &&
		(proposer->path->all_conditions > 0 || proposer->path->forks > 1 || proposer->path->up))
		return;
	if (whole)
		add(proposer, proposal, cost, 1);
	if (windowed && time >= 0 && kind_is_time(attribute_of(proposer, time)->kind))
		vector_foreach (window, derivation->options->windows)
		{
			proposal.window = *window;
			add(proposer, proposal, cost + COST_WINDOW, 1);
		}
}

static void
propose_times(const Proposer *proposer, int attribute)
{
	const Path *path = proposer->path;

	if (path->many)
	{
		propose_aggregate(proposer, AGGREGATE_MAX, attribute, COMPARE_AT_MOST, COST_MEASURE, true,
						  false);
		propose_aggregate(proposer, AGGREGATE_MIN, attribute, COMPARE_GREATER, COST_MEASURE, true,
						  false);
	}
	else
		add(proposer,
			(Proposal){.kind = TEST_AGE, .attribute = attribute, .comparison = COMPARE_GREATER},
			COST_MEASURE, 1);
}

static void
propose_measures(const Proposer *proposer, int attribute)
{
	const Path *path = proposer->path;
	const Profile *profile = &proposer->survey->profiles[attribute];
	const Attribute *column = attribute_of(proposer, attribute);
	int as_of = proposer->survey->derivation->framing->as_of;
	bool plain = path->all_conditions == 0;

	if (profile->nullable && plain && !(profile->joins && !path->many && path->parent != NULL))
		add(proposer, (Proposal){.kind = TEST_NULL, .attribute = attribute}, COST_CONDITION, 1);
	if (path->many && plain && profile->distinct > 2 &&
		(profile->categories.count > 0 || (profile->joins && !column->unique)))
		propose_aggregate(proposer, AGGREGATE_COUNT_DISTINCT, attribute, COMPARE_GREATER,
						  COST_MEASURE, true, false);
	if (!profile->ordered || (attribute == as_of && path->parent == NULL))
		return;

	/* Under as_of, a model of calendar dates would be out of date at once. */
	if (kind_is_time(column->kind) && as_of >= 0 &&
		kind_is_time(attribute_of(proposer, as_of)->kind))
	{
		propose_times(proposer, attribute);
		return;
	}
	add(proposer, (Proposal){.kind = TEST_ABOVE, .attribute = attribute}, COST_MEASURE, 1);
	if (path->many || path->parent != NULL || profile->nullable)
		add(proposer, (Proposal){.kind = TEST_BELOW, .attribute = attribute}, COST_MEASURE, 1);
	if (!path->many || !kind_is_number(column->kind))
		return;
	propose_aggregate(proposer, AGGREGATE_SUM, attribute, COMPARE_GREATER, COST_MEASURE, true,
					  true);
	propose_aggregate(proposer, AGGREGATE_AVG, attribute, COMPARE_GREATER, COST_MEASURE, true,
					  plain);
	propose_aggregate(proposer, AGGREGATE_MAX, attribute, COMPARE_GREATER, COST_MEASURE, false,
					  true);
	propose_aggregate(proposer, AGGREGATE_MIN, attribute, COMPARE_LESS, COST_MEASURE, false, plain);
}

static void
propose_pair(const Proposer *proposer, int attribute, int other, bool of_example)
{
	const Profile *a = &proposer->survey->profiles[attribute];
	const Profile *b = &proposer->survey->profiles[other];
	Proposal proposal = {
		.kind = TEST_PAIR, .attribute = attribute, .other = other, .of_example = of_example};

	if (a->categories.count > 0 && b->categories.count > 0)
	{
		proposal.comparison = COMPARE_EQUAL;
		add(proposer, proposal, COST_PAIR, 1);
	}
	if (a->ordered && b->ordered && (a->distinct > 2) == (b->distinct > 2) && a->low <= b->high &&
		b->low <= a->high)
	{
		proposal.comparison = COMPARE_GREATER;
		add(proposer, proposal, COST_PAIR, 1);
		proposal.comparison = COMPARE_LESS;
		add(proposer, proposal, COST_PAIR, 1);
	}
}

static void
propose_pairs(const Proposer *proposer, int attribute)
{
	const Survey *survey = proposer->survey;

	vector_foreach (other, schema_relation(survey->schema, proposer->path->relation)->attributes)
		if (*other > attribute && survey_is_pair(survey, attribute, *other, true))
			propose_pair(proposer, attribute, *other, false);
	vector_foreach (other, schema_relation(survey->schema, survey->schema->table)->attributes)
		if (proposer->path->relation != survey->schema->table &&
			survey_is_pair(survey, *other, attribute, false))
			propose_pair(proposer, attribute, *other, true);
}

static bool
is_fixed(const Path *path, int attribute)
{
	for (int i = 0; i < path->conditions; i++)
		if (path->condition[i].attribute == attribute)
			return true;
	return false;
}

void
propose_from(const Survey *survey, const Proposal *reached, Proposals *proposals)
{
	const Path *path = reached->path;
	const Derivation *derivation = survey->derivation;
	Proposer proposer = {survey, reached, path, proposals};

	/* Conditions on a lone row need not be joined to anything: the learner combines them. */
	if (!path->many && path->conditions > 0)
		return;
	if (path->many)
		propose_aggregate(&proposer, AGGREGATE_COUNT, -1, COMPARE_GREATER, 0, true,
						  path->all_conditions <= 1);

	vector_foreach (attribute, schema_relation(survey->schema, path->relation)->attributes)
	{
		const Profile *profile = &survey->profiles[*attribute];

		if (!profile->loaded || (profile->past_only && path->parent == NULL) ||
			is_fixed(path, *attribute))
			continue;
		ilp_poll();
		propose_conditions(&proposer, *attribute);
		if (path->all_conditions <= 1 && path->forks <= MEASURED_FORKS)
			propose_measures(&proposer, *attribute);
		if (path->all_conditions == 0 && path->forks <= MEASURED_FORKS)
			propose_pairs(&proposer, *attribute);
	}
	if (path->length >= derivation->options->max_joins || path->hub)
		return;
	for (int link = 0; link < derivation->graph->links.count; link++)
	{
		propose_hop(&proposer, link, true);
		propose_hop(&proposer, link, false);
	}
}
