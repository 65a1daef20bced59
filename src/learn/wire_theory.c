/*
 * wire_theory.c
 *	  Options, trees and theories as messages.
 */
#include "learn/team.h"

#include "base/text.h"

/* A scalar as option_set() reads it, or NULL if it is unset. */
static const char *
scalar_text(const OptionSpec *spec, const void *field)
{
	if (spec->type == OPTION_TEXT)
		return *(const char *const *) field;
	if (spec->type == OPTION_BOOLEAN)
		return *(const bool *) field ? "true" : "false";

	double number = spec->type == OPTION_INTEGER ? *(const int *) field : *(const double *) field;

	return number == 0 && spec->minimum > 0 ? NULL : number_text(number);
}

void
options_send(StringInfo out, const Options *options)
{
	for (const OptionSpec *spec = option_table; spec->name != NULL; spec++)
	{
		const void *field = (const char *) options + spec->offset;

		if (spec->type == OPTION_LIST)
			wire_put_texts(out, field);
		else if (spec->type == OPTION_MAP)
		{
			wire_put_texts(out, &((const TextMap *) field)->keys);
			wire_put_texts(out, &((const TextMap *) field)->values);
		}
		else
			wire_put_text(out, scalar_text(spec, field));
	}
	wire_put_int(out, (int64) options->given);
}

Options *
options_receive(Wire *wire)
{
	Options *options = options_create();
	const char *text;

	for (const OptionSpec *spec = option_table; spec->name != NULL; spec++)
		if (spec->type == OPTION_LIST)
			option_set_list(options, spec, wire_texts(wire));
		else if (spec->type == OPTION_MAP)
		{
			TextMap map = {.keys = wire_texts(wire)};

			map.values = wire_texts(wire);
			wire_require(map.keys.count <= map.values.count);
			option_set_map(options, spec, map);
		}
		else if ((text = wire_optional_text(wire)) != NULL)
			option_set(options, spec, text);
	options->given = (uint64) wire_int64(wire);
	return options;
}

void
training_write(StringInfo out, const Problem *problem, Training training)
{
	wire_put_int(out, training.held_out);
	wire_put_bits(out, training.bits, problem->size);
}

Training
training_read(Wire *wire, const Problem *problem)
{
	int held_out = wire_int(wire, -1, problem->folds);

	return (Training){wire_bits(wire, problem->size), held_out};
}

void
arg_write(StringInfo out, const Schema *schema, Arg arg)
{
	wire_put_int(out, arg.kind);
	wire_put_int(out, arg.attribute);
	if (arg.kind == ARG_CONSTANT)
		wire_put_text(out, schema_constant(schema, arg.id));
	else
		wire_put_int(out, arg.id);
}

void
conjunction_write(StringInfo out, const Schema *schema, Conjunction conjunction)
{
	ilp_check_stack();
	wire_put_int(out, conjunction.count);
	literal_foreach (literal, conjunction)
	{
		wire_put_int(out, literal->kind);
		wire_put_int(out, literal->relation);
		wire_put_int(out, literal->named);
		wire_put_int(out, literal->offset);
		wire_put_int(out, literal->arity);
		arg_foreach (arg, literal)
			arg_write(out, schema, *arg);
		conjunction_write(out, schema, literal->goal);
	}
}

Arg
arg_read(Wire *wire, Schema *schema)
{
	Arg arg = {.kind = wire_int(wire, ARG_VARIABLE, ARG_THRESHOLD)};

	arg.attribute = wire_int(wire, -1, schema->attributes.count - 1);
	arg.id = arg.kind == ARG_CONSTANT ? intern_text(schema->constants, wire_text(wire))
									  : (int) wire_int64(wire);
	return arg;
}

Conjunction
conjunction_read(Wire *wire, Schema *schema)
{
	int count = wire_count(wire);
	Literal *literals = count > 0 ? new_array0(Literal, count) : NULL;

	ilp_check_stack();
	for (int i = 0; i < count; i++)
	{
		Literal *literal = &literals[i];

		literal->kind = wire_int(wire, LITERAL_RELATION, LITERAL_DIFFERENCE);
		literal->relation = (int) wire_int64(wire);
		literal->named = wire_flag(wire);
		literal->offset = (int) wire_int64(wire);
		literal->arity = wire_count(wire);

		Arg *args = new_array(Arg, literal->arity);

		for (int k = 0; k < literal->arity; k++)
			args[k] = arg_read(wire, schema);
		literal->args = args;
		literal->goal = conjunction_read(wire, schema);
	}
	return (Conjunction){literals, count};
}

void
tree_write(StringInfo out, const Problem *problem, const TreeNode *root, int width)
{
	ilp_check_stack();
	for (const TreeNode *node = root; node != NULL; node = node->no)
	{
		wire_put_int(out, true);
		conjunction_write(out, problem->store->schema, node->test);
		wire_put_int(out, node->examples);
		wire_put_doubles(out, node->counts, outcome_classes(&problem->outcome));
		wire_put_doubles(out, node->output, width);
		wire_put_double(out, node->impurity);
		wire_put_double(out, node->gain);
		tree_write(out, problem, node->yes, width);
	}
	wire_put_int(out, false);
}

TreeNode *
tree_read(Wire *wire, const Problem *problem, int width)
{
	TreeNode *root = NULL;

	ilp_check_stack();
	for (TreeNode **place = &root; wire_flag(wire); place = &(*place)->no)
	{
		TreeNode *node = *place = new_object(TreeNode);

		node->test = conjunction_read(wire, problem->store->schema);
		node->examples = wire_int(wire, 0, PG_INT32_MAX);
		node->counts = wire_doubles(wire, outcome_classes(&problem->outcome));
		node->output = wire_doubles(wire, width);
		node->impurity = wire_double(wire);
		node->gain = wire_double(wire);
		node->yes = tree_read(wire, problem, width);
	}
	return root;
}

void
theory_write(StringInfo out, const Problem *problem, const Theory *theory)
{
	wire_put_int(out, theory->shape);
	wire_put_double(out, theory->out_of_bag);
	wire_put_int(out, theory->trees.count);
	vector_foreach (root, theory->trees)
		tree_write(out, problem, *root, theory->width);
}

Theory *
theory_read(Wire *wire, const Problem *problem)
{
	Theory *theory = theory_create(wire_int(wire, SHAPE_TREE, SHAPE_BOOSTED), &problem->outcome);

	theory->out_of_bag = wire_double(wire);
	for (int count = wire_count(wire); count > 0; count--)
		vector_push(theory->trees, tree_read(wire, problem, theory->width));
	return theory;
}
