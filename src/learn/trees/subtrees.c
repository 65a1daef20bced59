/*
 * subtrees.c
 *	  Dealing out the lower parts of a tree.
 *
 * Most of a deep tree's nodes are too small to share, yet together they take most
 * of its time.  What grows below a node depends on nothing beside it, so such
 * nodes are left as leaves at first, and then each grows on in some process.
 */
#include "learn/trees/grove.h"

/* A node is put off with at most this share of the examples, or this many. */
#define LARGEST_SHARE 4
#define MOST_EXAMPLES 4000

/* Too little to launch workers for, but enough for those that are running. */
#define SUBTREE_SECONDS 0.001

typedef struct Subtree
{
	Members members;
	int64 size;
	StringInfoData description;
} Subtree;

struct Subtrees
{
	Problem *problem;
	int breadth;
	const Sapling *saplings;
	int count; /* of those */
	Arena arena;
	Vector(Subtree) waiting;
};

Subtrees *
subtrees_create(Problem *problem, const Grower *grower, const Sapling *saplings, int count)
{
	/* Under a time limit a tree grows level by level. */
	if (problem->team == NULL || problem->team->can_help == NULL || problem->deadline > 0)
		return NULL;

	Arena arena = arena_create("ilp subtrees");
	Arena caller = arena_enter(arena);
	Subtrees *subtrees = new_object(Subtrees);

	*subtrees = (Subtrees){problem, grower_breadth(grower), saplings, count, arena};
	arena_enter(caller);
	return subtrees;
}

static void
write_group(StringInfo out, const Subtrees *subtrees, const Group *group, ExampleSet examples)
{
	const Problem *problem = subtrees->problem;
	const Clause *clause = group->clause;

	conjunction_write(out, problem->store->schema, clause->body);
	wire_put_ints(out, &(IntVector){(int *) clause->types, clause->variables, 0});
	wire_put_ints(out, &clause->limited);
	wire_put_ints(out, &(IntVector){(int *) examples.members, examples.count, 0});
	wire_put_bits(out, group->spent, subtrees->breadth);
	wire_put_int(out, group->depth);
	wire_put_int(out, (int64) group->seed);
	vector_foreach (member, group->members)
	{
		wire_put_int(out, member->sapling - subtrees->saplings);
		wire_put_doubles(out, member->parent->output, problem->outcome.width);
	}
}

bool
subtrees_take(Subtrees *subtrees, const Group *group, ExampleSet examples)
{
	Team *team = subtrees->problem->team;

	if (group->depth == 0 ||
		examples.count > Min(subtrees->problem->size / LARGEST_SHARE, MOST_EXAMPLES) ||
		!team->can_help(team, SUBTREE_SECONDS))
		return false;

	Arena caller = arena_enter(subtrees->arena);
	Subtree subtree = {
		{copy_array(Member, group->members.items, group->members.count), group->members.count, 0},
		(int64) examples.count * group->members.count};

	initStringInfo(&subtree.description);
	write_group(&subtree.description, subtrees, group, examples);
	vector_push(subtrees->waiting, subtree);
	arena_enter(caller);
	return true;
}

static int
largest_first(const void *left, const void *right)
{
	int64 a = ((const Subtree *) left)->size;
	int64 b = ((const Subtree *) right)->size;

	return (a < b) - (a > b);
}

static Wire *
deal_subtrees(Subtrees *subtrees)
{
	Problem *problem = subtrees->problem;
	StringInfoData input;

	qsort(subtrees->waiting.items, subtrees->waiting.count, sizeof(Subtree), largest_first);
	initStringInfo(&input);
	wire_put_int(&input, subtrees->count);
	for (int i = 0; i < subtrees->count; i++)
		training_write(&input, problem, subtrees->saplings[i].training);
	vector_foreach (subtree, subtrees->waiting)
		wire_put_bytes(&input, subtree->description.data, subtree->description.len);
	return problem->team->deal(problem->team, ERRAND_SUBTREE, &input, subtrees->waiting.count);
}

bool
subtrees_finish(Subtrees *subtrees)
{
	const Problem *problem = subtrees->problem;
	Arena result = arena_enter(subtrees->arena);
	Wire *grown = subtrees->waiting.count > 0 ? deal_subtrees(subtrees) : NULL;
	bool hit_depth = false;

	arena_enter(result);
	for (int i = 0; i < subtrees->waiting.count; i++)
	{
		hit_depth |= wire_flag(&grown[i]);
		vector_foreach (member, subtrees->waiting.items[i].members)
			*member->place = tree_read(&grown[i], problem, problem->outcome.width);
	}
	arena_destroy(subtrees->arena);
	return hit_depth;
}

typedef struct SubtreeErrand
{
	Problem *problem;
	Grower *grower;
	Growth growth;
	Sapling *saplings;
	Vector(Wire) descriptions;
} SubtreeErrand;

void *
prepare_subtrees(Workbench *bench, Wire input)
{
	Problem *problem = bench->problem;
	SubtreeErrand *errand = new_object(SubtreeErrand);
	int count = wire_count(&input);

	errand->problem = problem;
	errand->grower = grower_create(problem);
	errand->saplings = new_array0(Sapling, count);
	for (int i = 0; i < count; i++)
		errand->saplings[i].training = training_read(&input, problem);
	errand->growth = tilde_growth(problem, errand->grower, errand->saplings[0].training.bits);
	for (int i = 0; i < count; i++)
		errand->saplings[i].weights =
			growth_weights(&errand->growth, errand->saplings[i].training.bits);
	while (wire_left(&input) > 0)
		vector_push(errand->descriptions, wire_bytes(&input));
	return errand;
}

/* Each member's parent is a stand-in, with just the output that a leaf may fall back on. */
static Group
read_group(Wire wire, const SubtreeErrand *errand)
{
	const Problem *problem = errand->problem;
	Clause *clause = new_object(Clause);
	Group group = {.clause = clause, .examples = bits_empty(problem->size)};

	clause->body = conjunction_read(&wire, problem->store->schema);

	IntVector types = wire_ints(&wire);

	clause->types = types.items;
	clause->variables = types.count;
	clause->limited = wire_ints(&wire);
	for (int count = wire_count(&wire); count > 0; count--)
		bits_set(group.examples, wire_int(&wire, 0, problem->size - 1));
	group.spent = wire_bits(&wire, grower_breadth(errand->grower));
	group.depth = wire_int(&wire, 1, PG_INT32_MAX);
	group.seed = (uint64) wire_int64(&wire);
	while (wire_left(&wire) > 0)
	{
		const Sapling *sapling = &errand->saplings[wire_int64(&wire)];
		TreeNode *parent = new_object(TreeNode);

		parent->output = wire_doubles(&wire, problem->outcome.width);
		vector_push(group.members, (Member){sapling, parent, &parent->yes});
	}
	return group;
}

void
perform_subtree(void *state, int item, StringInfo result)
{
	const SubtreeErrand *errand = state;
	Group group = read_group(errand->descriptions.items[item], errand);

	wire_put_int(result, grow_group(errand->grower, &errand->growth, group, NULL));
	vector_foreach (member, group.members)
		tree_write(result, errand->problem, *member->place, errand->problem->outcome.width);
}
