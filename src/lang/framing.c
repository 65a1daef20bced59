/*
 * framing.c
 *	  Keeps the target and the future out of a bias.
 *
 * The conditions on time are written into the templates.  They are then part
 * of every test of the model, and hold at prediction and in exported SQL too.
 */
#include "lang/mode.h"

typedef struct Framer
{
	const Framing *framing;
	const Schema *schema;
	const Source *source;
	Mode *mode;
	int now;
	bool allowed;
} Framer;

int
framing_time_column(const Framing *framing, const Schema *schema, int relation)
{
	int found = -1;

	if (framing->as_of < 0)
		return -1;
	vector_foreach (attribute, framing->time_columns)
		if (schema_attribute(schema, *attribute)->relation == relation)
			return *attribute;
	if (!framing->guess_times)
		return -1;
	vector_foreach (attribute, schema_relation(schema, relation)->attributes)
		if (kind_is_time(schema_attribute(schema, *attribute)->kind) &&
			schema_comparable(schema, *attribute, framing->as_of))
		{
			if (found >= 0)
				return -1;
			found = *attribute;
		}
	return found;
}

static void
check_reading(Framer *framer, const Literal *literal, bool timed)
{
	const Framing *framing = framer->framing;

	arg_foreach (arg, literal)
	{
		bool target =
			ints_contain(&framing->targets, arg->attribute) && !framing->targets_are_tests;

		if (target && timed)
			framer->allowed &= framing->past_targets;
		else if (target || ints_contain(&framing->unused, arg->attribute))
			source_fail(framer->source, literal->offset, FAULT_PARAMETER,
						target ? "Write _ for that column. Only under as_of may earlier examples' "
								 "targets be read."
							   : "Write _ for that column.",
						"the bias reads %s, which is the %s",
						schema_attribute_label(framer->schema, arg->attribute),
						target ? "target" : "fold");
	}
}

static Conjunction
frame(Framer *framer, Conjunction conjunction)
{
	LiteralVector framed = {0};

	literal_foreach (original, conjunction)
	{
		Literal literal = *original;
		int time = literal.kind == LITERAL_RELATION
					   ? framing_time_column(framer->framing, framer->schema, literal.relation)
					   : -1;

		check_reading(framer, &literal, time >= 0);
		literal.goal = frame(framer, literal.goal);
		if (time < 0)
		{
			vector_push(framed, literal);
			continue;
		}

		const Arg *arg = literal_arg_at(&literal, time);
		Arg *sides = new_array(Arg, 2);

		if (arg != NULL && arg->kind == ARG_VARIABLE &&
			framer->mode->parameters.items[arg->id].role != ROLE_CONSTANT)
			sides[0] = variable_arg(arg->id);
		else
		{
			sides[0] = variable_arg(mode_add_parameter(framer->mode, ROLE_NEW, NO_TYPE, false));
			literal = literal_with_variable(&literal, time, sides[0].id);
		}
		sides[1] = variable_arg(framer->now);
		vector_push(framed, literal);
		vector_push(framed, (Literal){.kind = LITERAL_COMPARE,
									  .comparison = COMPARE_LESS,
									  .offset = literal.offset,
									  .arity = 2,
									  .args = sides});
	}
	return conjunction_of(framed);
}

bool
framing_apply(const Framing *framing, const Schema *schema, const Source *source, Mode *mode,
			  int now)
{
	Framer framer = {framing, schema, source, mode, now, true};

	mode->template = frame(&framer, mode->template);
	return framer.allowed;
}
