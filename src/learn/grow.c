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
 */
#include "learn/grow.h"

/* Refinements are run in packs of at most this many, between which the time is checked. */
#define PACK_SIZE 32768

struct Grower
{
	Problem *problem;
	Refinements base; /* those that use only the head, and so suit every node */
	Pack base_pack;
};

/* A tree, and where its next node goes. */
typedef struct Member
{
	const Sapling *sapling;
	TreeNode *parent;
	TreeNode **place;
} Member;

typedef Vector(Member) Members;

/* A node that is still to be made, for all the trees that share it. */
typedef struct Group
{
	Members members;
	const Clause *clause;
	Word *examples;
	int depth;
	uint64 seed;
} Group;

typedef struct Grove
{
	const Grower *grower;
	const Growth *growth;
	Problem *problem;
	Arena result;  /* the trees */
	Arena pending; /* the groups */
	Vector(Group) groups;
	bool hit_depth;
} Grove;

/* The search at one node. */
typedef struct NodeSearch
{
	Sampler sampler; /* first, so that the one can be cast to the other */
	Grove *grove;
	const Group *group;
	Search *search;
	Stick *stick;
	pg_prng_state random;
	int64 skip; /* refinements to pass over before the next that is drawn */
	int64 offered;
} NodeSearch;

Grower *
grower_create(Problem *problem)
{
	Grower *grower = new_object(Grower);
	Stick *stick = stick_create(problem->engine, (Conjunction){0});

	grower->problem = problem;
	refine(problem->bias, clause_empty(problem->bias), REACH_HEAD, NULL, &grower->base);
	vector_foreach (refinement, grower->base)
		vector_push(grower->base_pack, pack_compile(stick, (*refinement)->literals));
	return grower;
}

int
grower_breadth(const Grower *grower)
{
	return grower->base.count;
}

/* Draws the gaps between the chosen, which costs far less than a draw for each refinement. */
static bool
is_drawn(Sampler *sampler)
{
	NodeSearch *node = (NodeSearch *) sampler;
	double fraction = node->grove->growth->test_fraction;

	if (node->skip < 0)
		node->skip = (int64) (log1p(-pg_prng_double(&node->random)) / log1p(-fraction));
	return node->skip-- == 0;
}

/* Runs refinements and offers them; pack has the queries of those that are compiled already. */
static void
try_refinements(NodeSearch *node, Refinements refinements, Pack pack, int level,
				Refinements *promising)
{
	Problem *problem = node->grove->problem;
	int compiled = pack.count;

	for (int first = 0; first < refinements.count; first += PACK_SIZE)
	{
		int end = Min(first + PACK_SIZE, refinements.count);

		while (pack.count < end)
			vector_push(pack, pack_compile(node->stick, refinements.items[pack.count]->literals));

		const Answer *answers = pack_run(
			problem->engine, (Pack){pack.items + first, end - first, 0}, node->search->examples);

		for (int i = first; i < end; i++)
		{
			const Refinement *refinement = refinements.items[i];

			/* Shorter first; then by mode, and those that go on from the stick first. */
			int64 order = level > 0 ? (int64) level << 56 | node->offered++
									: (int64) refinement->mode->number << 32 |
										  (int64) (i < compiled) << 31 | node->offered++;

			if (search_offer(node->search, refinement, order, answers[i - first]) && promising)
				vector_push(*promising, refinement);
		}
		if (problem_out_of_time(problem))
			break;
	}
}

static void
find_best_tests(NodeSearch *node)
{
	const Grower *grower = node->grove->grower;
	const Bias *bias = grower->problem->bias;
	const Clause *clause = node->group->clause;
	Sampler *sampler = node->grove->growth->test_fraction < 1 ? &node->sampler : NULL;
	bool packed = option_is(grower->problem->options->execution, "packed");
	Refinements refinements = {0};
	Pack pack = {0};

	for (int i = 0; i < grower->base.count; i++)
		if ((sampler == NULL || is_drawn(sampler)) &&
			clause_allows(clause, grower->base.items[i]->mode))
		{
			vector_push(refinements, grower->base.items[i]);
			vector_push(
				pack, packed
						  ? grower->base_pack.items[i]
						  : pack_compile(node->stick,
										 refinement_for(clause, grower->base.items[i])->literals));
		}
	refine(bias, clause, REACH_BODY, sampler, &refinements);

	for (int level = 0; refinements.count > 0; level++)
	{
		Refinements promising = {0};

		try_refinements(node, refinements, pack, level,
						level < bias->max_lookahead ? &promising : NULL);
		refinements.count = 0;
		pack = (Pack){0};
		vector_foreach (refinement, promising)
			if (!grower->problem->out_of_time)
				refine_ahead(bias, clause, refinement_for(clause, *refinement), sampler,
							 &refinements);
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
		seeker->active = leaf->impurity != 0 && leaf->examples / 2 >= growth->rules.minimal_cases;
		grove->hit_depth |= seeker->active && group->depth >= growth->max_depth;
		seeker->active &= group->depth < growth->max_depth;
		any |= seeker->active;
	}
	return any;
}

static void
add_group(Grove *grove, Members members, const Clause *clause, const Word *examples, int depth,
		  uint64 seed)
{
	int size = grove->problem->size;

	vector_push(grove->groups,
				(Group){members, clause,
						members.count == 1
							? bits_and(examples, members.items[0].sapling->training.bits, size)
							: bits_copy(examples, size),
						depth, seed});
}

/* Gives the members' leaves a test, and queues the two nodes below. */
static void
branch(NodeSearch *node, const Refinement *test, Members members)
{
	Grove *grove = node->grove;
	const Group *group = node->group;
	const Word *yes = pack_cover(node->stick, test->literals, node->search->examples);
	const Word *no = bits_minus(group->examples, yes, grove->problem->size);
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
	add_group(grove, below[0], group->clause, no, group->depth + 1, pg_prng_uint64(&node->random));
	add_group(grove, below[1], clause_extend(grove->problem->bias, group->clause, &kept), yes,
			  group->depth + 1, pg_prng_uint64(&node->random));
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
		chosen = refinement_for(node->group->clause, chosen);
		branch(node, thresholds[i] < 0 ? chosen : refinement_with_threshold(chosen, thresholds[i]),
			   alike);
	}
}

static void
grow_node(Grove *grove, const Group *group)
{
	Problem *problem = grove->problem;
	const Growth *growth = grove->growth;
	int *held_out = new_array(int, group->members.count);
	NodeSearch node = {.sampler = {is_drawn}, .grove = grove, .group = group, .skip = -1};

	for (int i = 0; i < group->members.count; i++)
		held_out[i] = group->members.items[i].sapling->training.held_out;
	node.search =
		search_create(problem, &growth->response, growth->rules,
					  example_set(group->examples, problem->size), held_out, group->members.count);
	if (!make_leaves(grove, group, node.search) ||
		(group->depth > 0 && problem_out_of_time(problem)))
		return;
	pg_prng_seed(&node.random, group->seed);
	node.stick = stick_create(problem->engine, group->clause->body);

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
grow_trees(Grower *grower, const Growth *growth, Sapling *saplings, int count)
{
	Problem *problem = grower->problem;
	Grove grove = {grower, growth, problem, arena_current(), arena_create("ilp groups")};
	Members members = {0};

	arena_enter(grove.pending);

	Arena scratch = arena_create("ilp node");

	for (int i = 0; i < count; i++)
		vector_push(members, (Member){&saplings[i], NULL, &saplings[i].root});
	add_group(&grove, members, clause_empty(problem->bias), problem->all.bits, 0, growth->seed);

	/* Depth first needs the least memory; under a time limit, level by level gives a better tree.
	 */
	for (int done = 0; done < grove.groups.count;)
	{
		Group group = grove.groups.items[problem->deadline > 0 ? done++ : --grove.groups.count];

		arena_enter(scratch);
		grow_node(&grove, &group);
		arena_reset(scratch);
		pfree(group.examples);
	}
	arena_enter(grove.result);
	arena_destroy(grove.pending);
	return grove.hit_depth;
}
