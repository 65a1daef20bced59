/*
 * grow.c
 *	  Growing trees from the top down, several at once.
 *
 * This is TILDE, in the form of Struyf and Blockeel's cross-validation forest.
 * The trees start as one group at the root.  A group runs a node's refinements
 * once, as a pack, and each tree picks its best; trees that pick the same test
 * stay together.  Groups that have parted still share, through the engine's
 * cache, every component that they have in common on every example that they
 * have in common, on whichever side of a test it lies.
 *
 * Lookahead goes a step at a time, and extends only what still covers enough.
 * A test that says the same of nearly all a node's examples is not tried below it.
 */
#include "learn/trees/grove.h"

/* Refinements are run in packs of at most this many, between which the time is checked. */
#define PACK_SIZE 32768

#define PREFETCH_DISTANCE 2

/* Fewer trees than this may never draw most of the tests. */
#define FEW_TREES 5

struct Grower
{
	Problem *problem;
	CandidateList of_head;
};

typedef Vector(Candidate *) Offers;

typedef struct Grove
{
	const Grower *grower;
	const Growth *growth;
	Problem *problem;
	Arena result;		/* the trees */
	Arena pending;		/* the groups */
	Subtrees *subtrees; /* or NULL */
	Vector(Group) groups;
	bool hit_depth;
} Grove;

/* The search at one node. */
typedef struct NodeSearch
{
	Grove *grove;
	Group *group;
	Search *search;
	Candidates *candidates;
	Sampler sampler;
	int64 offered;
	int nominee; /* of the panel, or -1 */
} NodeSearch;

Grower *
grower_create(Problem *problem)
{
	Grower *grower = new_object(Grower);

	grower->problem = problem;
	grower->of_head = candidates_of_head(problem);
	return grower;
}

void
grower_prepare_ensemble(const Grower *grower)
{
	Problem *problem = grower->problem;
	int count = (int) Min(grower->of_head.count, pack_cache_room(problem->engine));
	Pack pack = {0};

	for (int i = 0; i < count && problem->options->trees >= FEW_TREES && problem->deadline == 0;
		 i++)
		vector_push(pack, grower->of_head.items[i].query);
	if (pack.count > 0)
		pack_run(problem->engine, pack, problem->all);
}

CandidateList
grower_tests(const Grower *grower)
{
	return grower->of_head;
}

int
grower_breadth(const Grower *grower)
{
	return grower->of_head.count;
}

static void
add_offers(Offers *offers, CandidateList list, const Word *spent)
{
	vector_reserve(*offers, (int64) offers->count + list.count);
	for (int i = 0; i < list.count; i++)
		if (list.items[i].number < 0 || !bits_test(spent, list.items[i].number))
			offers->items[offers->count++] = &list.items[i];
}

/* Runs the candidates of one level of lookahead, and keeps those that are worth extending. */
static void
try_candidates(NodeSearch *node, Offers *offers, int level)
{
	Problem *problem = node->grove->problem;
	Pack pack = {0};
	int kept = 0;

	vector_reserve(pack, Min(offers->count, PACK_SIZE));
	for (int first = 0; first < offers->count && (first == 0 || !problem_out_of_time(problem));
		 first += PACK_SIZE)
	{
		for (pack.count = 0; pack.count < Min(offers->count - first, PACK_SIZE); pack.count++)
			pack.items[pack.count] = offers->items[first + pack.count]->query;

		const Answer *answers = pack_run(problem->engine, pack, node->search->examples);
		const uint8 *verdicts = team_sift(node->search, offers->items + first, answers, pack.count);

		for (int i = first; i < first + pack.count; i++)
		{
			Candidate *candidate = offers->items[i];

			if (i + PREFETCH_DISTANCE < first + pack.count)
			{
				__builtin_prefetch(offers->items[i + PREFETCH_DISTANCE]->refinement);
				search_prefetch(node->search, answers[i + PREFETCH_DISTANCE - first]);
			}

			/* Shorter first; then by mode, and those that go on from the stick first. */
			int64 order =
				level > 0 ? (int64) level << 56
						  : (int64) candidate->mode << 32 | (int64) (candidate->number >= 0) << 31;
			bool extends = team_offer(node->search, verdicts, i - first, candidate->refinement,
									  order | node->offered++, answers[i - first]) &&
						   level < problem->bias->max_lookahead;

			if (extends)
				offers->items[kept++] = candidate;
			else if (!node->search->parted && candidate->number >= 0)
				bits_set(node->group->spent, candidate->number);
		}
	}
	offers->count = kept;
}

static void
find_best_tests(NodeSearch *node)
{
	Problem *problem = node->grove->problem;
	Offers offers = {0};

	add_offers(&offers, node->candidates->first, node->group->spent);
	for (int level = 0; offers.count > 0; level++)
	{
		Offers longer = {0};

		try_candidates(node, &offers, level);
		vector_foreach (candidate, offers)
			if (!problem_out_of_time(problem))
				add_offers(&longer, candidates_ahead(node->candidates, *candidate), NULL);
		offers = longer;
	}
}

/* Makes each tree's node as a leaf; returns whether any should look for a test. */
static bool
make_leaves(Grove *grove, const Group *group, Search *search)
{
	const Growth *growth = grove->growth;
	bool any = false;

	for (int i = 0; i < group->members.count; i++)
	{
		const Member *member = &group->members.items[i];
		Seeker *seeker = &search->seekers[i];
		Arena scratch = arena_enter(grove->result);
		TreeNode *leaf = *member->place =
			growth->make_leaf(growth, &(Sprout){member->sapling, member->parent,
												seeker->judge.total, search->examples});

		arena_enter(scratch);
		leaf->examples = (int) seeker->judge.total[0];
		if (member->parent != NULL)
			member->parent->gain -= leaf->impurity;
		seeker->judge.weights = member->sapling->weights;
		seeker->judge.ridge = growth->ridge;
		seeker->judge.impurity = leaf->impurity;
		judge_prepare(&seeker->judge, &growth->response);
		seeker->active = fabs(leaf->impurity) > growth->least_impurity &&
						 leaf->examples / 2 >= growth->rules.minimal_cases;
		grove->hit_depth |= seeker->active && group->depth >= growth->max_depth;
		seeker->active &= group->depth < growth->max_depth;
		any |= seeker->active;
	}
	return any;
}

/* Queues a group, with copies of its sets. */
static void
add_group(Grove *grove, Group group)
{
	int size = grove->problem->size;
	const Word *training = group.members.items[0].sapling->training.bits;

	group.examples = group.members.count == 1 ? bits_and(group.examples, training, size)
											  : bits_copy(group.examples, size);
	group.spent = bits_copy(group.spent, grove->grower->of_head.count);
	if (group.candidates != NULL)
		group.candidates->users++;
	vector_push(grove->groups, group);
}

/* Counts the smaller side, and makes the node's own tally that of the larger. */
static void
part_tally(NodeSearch *node, Group *yes, Group *no)
{
	Panel *panel = node->grove->growth->panel;
	int size = node->grove->problem->size;
	bool yes_is_smaller = bits_count(yes->examples, size) <= node->search->examples.count / 2;
	Group *smaller = yes_is_smaller ? yes : no;
	Group *larger = yes_is_smaller ? no : yes;

	smaller->tally = tally_count(panel, smaller->examples);
	larger->tally = node->group->tally;
	node->group->tally = NULL;
	tally_subtract(panel, larger->tally, smaller->tally);
}

/* Gives the members' leaves a test, and queues the two nodes below. */
static void
branch(NodeSearch *node, const Refinement *test, Members members)
{
	Grove *grove = node->grove;
	const Group *group = node->group;
	Word *yes = pack_cover(node->candidates->stick, test->literals, node->search->examples);
	Word *no = bits_minus(group->examples, yes, grove->problem->size);
	Arena scratch = arena_enter(grove->result);
	Refinement kept = *test;
	Members below[2] = {0};

	kept.literals = conjunction_substitute(test->literals, NULL);
	arena_enter(grove->pending);
	vector_foreach (member, members)
	{
		TreeNode *parent = *member->place;

		parent->test = kept.literals;
		parent->gain = parent->impurity;
		vector_push(below[0], (Member){member->sapling, parent, &parent->no});
		vector_push(below[1], (Member){member->sapling, parent, &parent->yes});
	}

	/* Level by level, too many nodes would be waiting with their candidates. */
	bool inherits =
		node->candidates->sampler == NULL && group->tally == NULL && grove->problem->deadline == 0;
	Group yes_group = {below[1],
					   clause_extend(grove->problem->bias, group->clause, &kept),
					   NULL,
					   yes,
					   group->spent,
					   group->depth + 1,
					   pg_prng_uint64(&node->sampler.random)};
	Group no_group = {below[0],		group->clause,	  inherits ? node->candidates : NULL,	no,
					  group->spent, group->depth + 1, pg_prng_uint64(&node->sampler.random)};

	if (group->tally != NULL && group->depth + 1 < grove->growth->max_depth)
		part_tally(node, &yes_group, &no_group);
	add_group(grove, yes_group);
	add_group(grove, no_group);
	arena_enter(scratch);
}

/* The constant of a split's threshold, or -1 if it has none. */
static int
threshold_of(const Problem *problem, const Split *split)
{
	Conjunction literals = split->refinement->literals;

	if (!conjunction_has_threshold(literals))
		return -1;
	return threshold_between(problem->store, split->column,
							 literals.literals[literals.count - 1].comparison, split->low,
							 split->high);
}

/* Parts the group by the test that each tree chose. */
static void
branch_on_best(NodeSearch *node)
{
	const Growth *growth = node->grove->growth;
	const Members *members = &node->group->members;
	Seeker *seekers = node->search->seekers;
	int *thresholds = new_array(int, members->count);

	for (int i = 0; i < members->count; i++)
	{
		Split *best = &seekers[i].best;

		if (best->refinement != NULL && growth->accepts != NULL &&
			!growth->accepts(growth, *members->items[i].place, best->score))
			best->refinement = NULL;
		thresholds[i] = best->refinement ? threshold_of(growth->problem, best) : -1;
	}
	for (int i = 0; i < members->count; i++)
	{
		const Refinement *chosen = seekers[i].best.refinement;
		Members alike = {0};

		if (chosen == NULL)
			continue;
		for (int j = i; j < members->count; j++)
			if (seekers[j].best.refinement == chosen && thresholds[j] == thresholds[i])
			{
				vector_push(alike, members->items[j]);
				seekers[j].best.refinement = NULL;
			}
		if (node->nominee >= 0 &&
			chosen == node->grove->grower->of_head.items[node->nominee].refinement)
			panel_credit(growth->panel, node->nominee, seekers[i].best.score);
		chosen = refinement_for(node->group->clause, chosen);
		branch(node, thresholds[i] < 0 ? chosen : refinement_with_threshold(chosen, thresholds[i]),
			   alike);
	}
}

/* Returns false if there are none. */
static bool
find_candidates(NodeSearch *node)
{
	Grove *grove = node->grove;
	Group *group = node->group;
	const Growth *growth = grove->growth;
	CandidateList of_head = grove->grower->of_head;
	Sampler *sampler = growth->test_fraction < 1 ? &node->sampler : NULL;
	bool follows = !grove->problem->bias->derived || group->depth <= growth->following_depth;
	IntVector drawn = {0};

	if (growth->panel == NULL)
		drawn = candidates_draw(of_head, group->spent, sampler);
	else
	{
		if (group->tally == NULL)
			group->tally = tally_count(growth->panel, group->examples);
		node->nominee = panel_nominate(growth->panel, group->tally, &node->sampler.random);
		if (node->nominee >= 0)
			vector_push(drawn, node->nominee);
	}
	if (drawn.count == 0 && !follows && group->depth > 0)
		return false;

	Arena scratch = arena_enter(grove->pending);

	group->candidates =
		candidates_create(grove->problem, group->clause, of_head, drawn, follows, sampler);
	arena_enter(scratch);
	return true;
}

static void
grow_node(Grove *grove, Group *group)
{
	Problem *problem = grove->problem;
	const Growth *growth = grove->growth;
	int *held_out = new_array(int, group->members.count);
	NodeSearch node = {.grove = grove,
					   .group = group,
					   .sampler = {.fraction = growth->test_fraction, .gap = -1},
					   .nominee = -1};

	for (int i = 0; i < group->members.count; i++)
		held_out[i] = group->members.items[i].sapling->training.held_out;
	node.search =
		search_create(problem, &growth->response, growth->rules,
					  example_set(group->examples, problem->size), held_out, group->members.count);
	if (!make_leaves(grove, group, node.search) ||
		(group->depth > 0 && problem_out_of_time(problem)) ||
		(grove->subtrees != NULL && subtrees_take(grove->subtrees, group, node.search->examples)))
		return;
	pg_prng_seed(&node.sampler.random, group->seed);
	if (group->candidates == NULL && !find_candidates(&node))
		return;
	node.candidates = group->candidates;

	const Refinement *root = group->depth == 0 ? bias_root(problem->bias) : NULL;

	if (root != NULL)
		branch(&node, root, group->members);
	else
	{
		find_best_tests(&node);
		branch_on_best(&node);
	}
}

bool
grow_group(const Grower *grower, const Growth *growth, Group first, Subtrees *subtrees)
{
	Problem *problem = grower->problem;
	Grove grove = {grower, growth, problem, arena_current(), arena_create("ilp groups"), subtrees};

	arena_enter(grove.pending);

	Arena scratch = arena_create("ilp node");

	add_group(&grove, first);

	/* Depth first needs the least memory; under a time limit, level by level does better. */
	bool by_level = problem->deadline > 0 && growth->panel == NULL;

	for (int done = 0; done < grove.groups.count;)
	{
		Group group = grove.groups.items[by_level ? done++ : --grove.groups.count];

		arena_enter(scratch);
		grow_node(&grove, &group);
		arena_reset(scratch);
		pfree(group.examples);
		pfree(group.spent);
		if (group.candidates != NULL)
			candidates_release(group.candidates);
		if (group.tally != NULL)
			tally_release(growth->panel, group.tally);
	}
	arena_enter(grove.result);
	arena_destroy(grove.pending);
	return grove.hit_depth;
}

bool
grow_trees(Grower *grower, const Growth *growth, Sapling *saplings, int count)
{
	Problem *problem = grower->problem;
	Subtrees *subtrees =
		growth->of_tilde ? subtrees_create(problem, grower, saplings, count) : NULL;
	Arena scratch = arena_create("ilp root");
	Arena result = arena_enter(scratch);
	Group root = {.clause = clause_empty(problem->bias),
				  .examples = bits_full(problem->size),
				  .spent = bits_empty(grower->of_head.count),
				  .seed = growth->seed};

	for (int i = 0; i < count; i++)
		vector_push(root.members, (Member){&saplings[i], NULL, &saplings[i].root});
	arena_enter(result);

	bool hit_depth = grow_group(grower, growth, root, subtrees);

	arena_destroy(scratch);
	return (subtrees != NULL && subtrees_finish(subtrees)) || hit_depth;
}
