/*
 * head.c
 *	  Reads a bias's head: which columns of the examples its tests may use.
 */
#include "lang/mode.h"

typedef struct HeadReader
{
	Bias *bias;
	Schema *schema;
	const Declarations *declarations;
	const Source *source;
	const Framing *framing;
} HeadReader;

static void
add_head_variable(const HeadReader *reader, int attribute, const Mark *mark)
{
	Bias *bias = reader->bias;
	const Framing *framing = reader->framing;
	int variable = bias->head_types.count;

	if (ints_contain(&framing->unused, attribute) && !ints_contain(&framing->key, attribute))
		return;
	if (attribute == framing->as_of)
		bias->now = variable;
	if (mark != NULL && mark->role == ROLE_CONSTANT)
		vector_push(bias->fixed_head, variable);

	int copy = schema_add_head_variable(reader->schema, attribute);

	vector_push(bias->head_types, mark ? typing_find(bias, mark->type, copy) : NO_TYPE);
	if (mark != NULL)
		ints_add(&bias->types.items[vector_last(bias->head_types)].attributes, copy);
}

/* The next column that can be a head variable, for a head that does not list them all. */
static int
next_input_column(const HeadReader *reader, const Term *head, int *position)
{
	const RelationInfo *table = schema_relation(reader->schema, reader->schema->table);

	while (*position < table->attributes.count)
	{
		int attribute = table->attributes.items[(*position)++];

		if (!ints_contain(&reader->framing->targets, attribute) &&
			!ints_contain(&reader->framing->unused, attribute))
			return attribute;
	}

	TextVector names = schema_attribute_names(reader->schema, reader->schema->table);

	source_fail(reader->source, head->offset, FAULT_SYNTAX,
				psprintf("Its columns are %s.", texts_join(&names, ", ")),
				"the head has more arguments than \"%s\" has columns", table->name);
}

/* The head describes the examples, whatever table it names: a view can stand in for that. */
static void
read_head(const HeadReader *reader, const Term *head)
{
	const Framing *framing = reader->framing;
	int table = reader->schema->table;
	bool complete = head->arity > 0 &&
					(term_is(head->args[0], ":", 2) ||
					 head->arity == schema_relation(reader->schema, table)->attributes.count);
	int position = 0;

	for (int i = 0; i < head->arity; i++)
	{
		const Term *value = head->args[i];
		int attribute =
			complete ? resolve_attribute(reader->schema, reader->source, head, table, i, &value)
					 : -1;
		Mark mark;
		bool used = mark_read(reader->source, value, &mark) || mark.variable != NULL;

		if (!used && !term_is_anonymous(value))
			source_fail(reader->source, value->offset, FAULT_SYNTAX,
						"Write +type for a column that tests may use, -type for the target and _ "
						"for any other.",
						"%s cannot stand in the head", term_text(value));
		if (reader->declarations->head_has_class && mark.marked && mark.role == ROLE_NEW)
			continue;
		if (!complete)
			attribute = next_input_column(reader, head, &position);
		if (used && ints_contain(&framing->targets, attribute) && !framing->targets_are_tests)
			source_fail(reader->source, value->offset, FAULT_PARAMETER, "Mark the target with -.",
						"the head offers the target \"%s\" to the tests",
						schema_attribute(reader->schema, attribute)->name);
		if (used)
			add_head_variable(reader, attribute, &mark);
	}
}

void
head_build(Bias *bias, const Declarations *declarations, const Framing *framing)
{
	HeadReader reader = {bias, bias->schema, declarations, &declarations->source, framing};

	bias->schema->head_size = 0;
	if (declarations->head != NULL)
		read_head(&reader, declarations->head);
	else
		vector_foreach (attribute, framing->key)
			add_head_variable(&reader, *attribute, &(Mark){ROLE_INPUT});
	if (framing->as_of >= 0 && bias->now < 0)
		add_head_variable(&reader, framing->as_of, NULL);
}
