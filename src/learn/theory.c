/*
 * theory.c
 *	  Walking trees, and predicting with them.
 */
#include "learn/theory.h"

Theory *
theory_create(Shape shape, const Outcome *outcome)
{
	Theory *theory = new_object(Theory);

	theory->shape = shape;
	theory->width = shape == SHAPE_BOOSTED && outcome_classes(outcome) == 2 ? 1 : outcome->width;
	theory->out_of_bag = NAN;
	return theory;
}

TreeNode *
leaf_of_counts(const double *counts, int classes, const double *prior)
{
	TreeNode *leaf = new_object(TreeNode);
	double total = 0;

	for (int c = 0; c < classes; c++)
		total += counts[c];
	leaf->examples = (int) total;
	leaf->counts = copy_array(double, counts, classes);
	leaf->output = new_array(double, classes);

	/* The prior weighs as much as one example, so it can break a tie but not overturn a lead. */
	for (int c = 0; c < classes; c++)
		leaf->output[c] = prior		  ? (counts[c] + prior[c]) / (total + 1)
						  : total > 0 ? counts[c] / total
									  : 1.0 / classes;
	return leaf;
}

Theory *
theory_of_rules(const Outcome *outcome, TreeNode **rules, int count, TreeNode *otherwise)
{
	Theory *theory = theory_create(SHAPE_RULES, outcome);
	TreeNode *rest = otherwise;

	while (count-- > 0)
	{
		rules[count]->no = rest;
		rules[count]->examples = rules[count]->yes->examples + rest->examples;
		rest = rules[count];
	}
	vector_push(theory->trees, rest);
	return theory;
}

Tour
tree_tour(TreeNode *root)
{
	Tour tour = {0};
	Vector(Visited) stack = {0};

	vector_push(stack, (Visited){.node = root});
	while (stack.count > 0)
	{
		Visited *here = copy_array(Visited, &stack.items[--stack.count], 1);
		const TreeNode *node = here->node;

		ilp_poll();
		vector_push(tour, here);
		if (node->yes == NULL)
			continue;
		vector_push(stack, (Visited){node->no, here, false, here->depth + 1, here->stick});
		vector_push(stack, (Visited){node->yes, here, true, here->depth + 1,
									 conjunction_concat(here->stick, node->test)});
	}
	return tour;
}

/* Numbers a subtree from next on, and returns the number after its last. */
static int
number_nodes(TreeNode *node, int next, bool leaves_only)
{
	ilp_check_stack();
	for (; node->yes != NULL; node = node->no)
	{
		node->number = next;
		next = number_nodes(node->yes, next + !leaves_only, leaves_only);
	}
	node->number = next;
	return next + 1;
}

int
tree_number(TreeNode *root)
{
	return number_nodes(root, 1, false);
}

void
theory_number(Theory *theory)
{
	vector_foreach (root, theory->trees)
		number_nodes(*root, 1, theory->shape == SHAPE_RULES);
}

static int
count_tests(const TreeNode *node)
{
	int tests = 0;

	ilp_check_stack();
	for (; node->yes != NULL; node = node->no)
		tests += 1 + count_tests(node->yes);
	return tests;
}

int
theory_size(const Theory *theory)
{
	int size = 0;

	vector_foreach (root, theory->trees)
		size += count_tests(*root);
	return size;
}

typedef struct Router
{
	Engine *engine;
	int size;
	bool every_node;
	NodeVisitor visit;
	void *context;
	Arena caller;
} Router;

/* Takes over bits.  The nodes down a line of "no" share a stick. */
static void
route(const Router *router, TreeNode *node, Conjunction literals, Word *bits)
{
	Stick *stick = NULL;

	ilp_check_stack();
	for (;; node = node->no)
	{
		ExampleSet reached = example_set(bits, router->size);
		bool wanted = reached.count > 0 || router->every_node;
		Word *yes = NULL;

		if (wanted)
		{
			Arena scratch = arena_enter(router->caller);

			router->visit(router->context, node, reached);
			arena_enter(scratch);
		}
		if (wanted && node->yes != NULL)
		{
			stick = stick ? stick : stick_create(router->engine, literals);
			yes = pack_cover(stick, node->test, reached);
		}
		pfree((void *) reached.members);
		if (yes == NULL)
			break;
		bits_remove(bits, yes, router->size);
		route(router, node->yes, conjunction_concat(literals, node->test), yes);
	}
	pfree(bits);
}

void
tree_route(Engine *engine, TreeNode *root, ExampleSet examples, bool every_node, NodeVisitor visit,
		   void *context)
{
	Arena scratch = arena_create("ilp route");
	Router router = {engine,	 store_examples(engine_store(engine)),
					 every_node, visit,
					 context,	 arena_enter(scratch)};

	route(&router, root, (Conjunction){0}, bits_copy(examples.bits, router.size));
	arena_enter(router.caller);
	arena_destroy(scratch);
}

Predictions
predictions_create(const Outcome *outcome, int size)
{
	return (Predictions){outcome->width, new_array0(double, (size_t) size * outcome->width),
						 new_array0(int, size)};
}

void
scores_to_outputs(const Outcome *outcome, double *values)
{
	int classes = outcome_classes(outcome);
	double total = 0;

	if (classes == 2)
	{
		values[1] = values[0];
		values[0] = 0;
	}

	double highest = classes > 0 ? values[argmax(values, classes)] : 0;

	for (int c = 0; c < classes; c++)
		total += values[c] = values[c] == highest ? 1 : exp(Max(values[c] - highest, -500));
	for (int c = 0; c < classes; c++)
		values[c] /= total;
}

typedef struct Summing
{
	const Theory *theory;
	Predictions *predictions;
} Summing;

static void
add_leaf(void *context, TreeNode *node, ExampleSet reached)
{
	const Summing *summing = context;
	Shape shape = summing->theory->shape;

	for (int i = 0; node->yes == NULL && i < reached.count; i++)
	{
		double *outputs = prediction_of(summing->predictions, reached.members[i]);

		for (int k = 0; k < summing->theory->width; k++)
			outputs[k] += node->output[k];
		if (shape == SHAPE_TREE || shape == SHAPE_RULES)
			summing->predictions->leaves[reached.members[i]] = node->number;
	}
}

void
theory_predict(Engine *engine, const Theory *theory, const Outcome *outcome, ExampleSet examples,
			   Predictions *predictions)
{
	vector_foreach (root, theory->trees)
		tree_route(engine, *root, examples, false, add_leaf, &(Summing){theory, predictions});
	for (int i = 0; i < examples.count; i++)
	{
		double *outputs = prediction_of(predictions, examples.members[i]);

		for (int k = 0; theory->shape == SHAPE_FOREST && k < theory->width; k++)
			outputs[k] /= theory->trees.count;
		if (theory->shape == SHAPE_BOOSTED)
			scores_to_outputs(outcome, outputs);
	}
}
