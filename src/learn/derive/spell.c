/*
 * spell.c
 *	  A proposed test as the text of a mode.
 *
 * Each column of the example has a type of its own, named after it, so that
 * +account_id can only be that column.  Columns of other rows have a type only
 * if some mode goes on from them.
 */
#include "learn/derive/survey.h"

#define LEFT_OUT "\1"

/* The named arguments of one row's literal. */
typedef struct RowText
{
	const Path *path;
	IntVector attributes;
	TextVector values;
	const char *after; /* a condition that follows the literal, or NULL */
} RowText;

typedef struct Speller
{
	Survey *survey;
	const Path *root;
	RowText *rows; /* by length of path */
	TextVector variables;
} Speller;

static const char *
atom_text(const char *name, bool constant)
{
	StringInfoData out;

	initStringInfo(&out);
	(constant ? write_constant : write_atom)(&out, name);

	const char *text = pstrdup(out.data);

	pfree(out.data);
	return text;
}

static const char *
new_type_name(Survey *survey, const char *wanted)
{
	const char *name = wanted;

	for (int n = 2; !intern_is_new(survey->type_names, name, strlen(name)); n++)
		name = psprintf("%s_%d", wanted, n);
	/* The copy outlasts the arena of one round of proposals. */
	return interner_bytes(survey->type_names, interner_count(survey->type_names) - 1);
}

/* Columns that are joined to each other share the type of the first of them all. */
static int
type_owner(const Survey *survey, int attribute)
{
	IntVector joined = {0};
	int owner = attribute;

	vector_push(joined, attribute);
	for (int next = 0; next < joined.count; next++)
		vector_foreach (link, survey->derivation->graph->links)
			for (int i = 0; i < link->from.count && !link->from_examples_only; i++)
				if (link->from.items[i] == joined.items[next] ||
					link->to.items[i] == joined.items[next])
				{
					ints_add(&joined, link->from.items[i]);
					ints_add(&joined, link->to.items[i]);
				}
	vector_foreach (member, joined)
	{
		bool better = schema_attribute(survey->schema, *member)->unique;
		bool best = schema_attribute(survey->schema, owner)->unique;

		owner = better > best || (better == best && *member < owner) ? *member : owner;
	}
	return owner;
}

static const char *
head_input(Survey *survey, int attribute)
{
	Profile *profile = &survey->profiles[attribute];

	if (profile->head_type == NULL)
		profile->head_type =
			new_type_name(survey, schema_attribute(survey->schema, attribute)->name);
	profile->in_head = true;
	return psprintf("+%s", atom_text(profile->head_type, false));
}

static const char *
body_input(Survey *survey, int attribute)
{
	int owner = type_owner(survey, attribute);
	const Attribute *column = schema_attribute(survey->schema, owner);

	if (survey->profiles[owner].body_type == NULL)
		survey->profiles[owner].body_type = new_type_name(
			survey, psprintf("%s_%s", schema_relation(survey->schema, column->relation)->name,
							 column->name));
	survey->profiles[attribute].body_type = survey->profiles[owner].body_type;
	survey->profiles[attribute].in_body = true;
	return psprintf("+%s", atom_text(survey->profiles[owner].body_type, false));
}

static const char *
new_variable(Speller *speller, const char *hint)
{
	size_t length = strspn(hint, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789");
	const char *stem = length == strlen(hint) && isalpha((unsigned char) hint[0])
						   ? psprintf("%c%s", pg_ascii_toupper(hint[0]), hint + 1)
						   : "X";
	const char *name = stem;

	for (int n = 2; texts_contain(&speller->variables, name); n++)
		name = psprintf("%s%d", stem, n);
	vector_push(speller->variables, name);
	return name;
}

static void
add_argument(RowText *row, int attribute, const char *value)
{
	vector_push(row->attributes, attribute);
	vector_push(row->values, value);
}

/* What stands for a column of one of the path's rows; a variable is made if need be. */
static const char *
value_at(Speller *speller, const Path *path, int attribute)
{
	RowText *row = &speller->rows[path->length];

	if (path->parent == NULL)
		return head_input(speller->survey, attribute);
	if (path->length == speller->root->length)
		return body_input(speller->survey, attribute);
	for (int i = 0; i < row->attributes.count; i++)
		if (row->attributes.items[i] == attribute && row->values.items[i][0] != '\1')
			return row->values.items[i];
	add_argument(row, attribute,
				 new_variable(speller, schema_attribute(speller->survey->schema, attribute)->name));
	return vector_last(row->values);
}

/* A walk from atom to atom to atom must not just step back. */
static void
forbid_return(Speller *speller, const Path *path, const Link *link)
{
	int seen = 0;

	for (const Path *earlier = path->parent;
		 earlier != NULL && earlier->length >= speller->root->length; earlier = earlier->parent)
		if (earlier->relation == path->relation && ++seen == 2)
			speller->rows[path->length - 1].after =
				psprintf("%s \\= %s", value_at(speller, path->parent, link->from.items[0]),
						 value_at(speller, earlier, link->to.items[0]));
}

static void
add_rows(Speller *speller, const Path *path)
{
	if (path->length <= speller->root->length)
		return;
	add_rows(speller, path->parent);

	const Link *link = &speller->survey->derivation->graph->links.items[path->link];
	RowText *row = &speller->rows[path->length];

	row->path = path;
	for (int i = 0; i < link->from.count; i++)
		add_argument(row, (path->up ? link->to : link->from).items[i],
					 value_at(speller, path->parent, (path->up ? link->from : link->to).items[i]));
	if (path->up && link->from.count == 1 && !path->parent->up &&
		path->length - speller->root->length > 2)
		forbid_return(speller, path, link);
}

/* Adds the rows' constants, and returns the last, which is left out. */
static int
add_conditions(Speller *speller, const Path *path)
{
	int last = -1;

	for (; path->length > speller->root->length; path = path->parent)
		for (int i = path->conditions - 1; i >= 0; i--)
		{
			Condition condition = path->condition[i];

			add_argument(
				&speller->rows[path->length], condition.attribute,
				last < 0 ? LEFT_OUT
						 : atom_text(schema_constant(speller->survey->schema, condition.constant),
									 true));
			last = last < 0 ? condition.constant : last;
		}
	return last;
}

static const char *
named_literal(const Schema *schema, int relation, const char *name, const RowText *row)
{
	StringInfoData out;

	initStringInfo(&out);
	if (name != NULL)
		write_atom(&out, name);
	else
		write_relation_name(&out, schema, relation);
	for (int i = 0; i < row->attributes.count; i++)
		appendStringInfo(&out, "%s%s: %s", i == 0 ? "(" : ", ",
						 atom_text(schema_attribute(schema, row->attributes.items[i])->name, false),
						 row->values.items[i]);
	appendStringInfoString(&out, row->attributes.count > 0 ? ")" : "");
	return out.data;
}

static const char *
age_of(Speller *speller, const char *time, const char *condition)
{
	const char *age = new_variable(speller, "days");

	return psprintf("%s is %s - %s, %s %s", age,
					head_input(speller->survey, speller->survey->derivation->framing->as_of), time,
					age, condition);
}

/* What follows the rows' literals, or NULL.  It must be made first, as it adds arguments. */
static const char *
row_test(Speller *speller, const Proposal *proposal)
{
	const Derivation *derivation = speller->survey->derivation;
	const Path *path = proposal->path;

	if (proposal->window != NULL)
		return age_of(
			speller,
			value_at(speller, path,
					 framing_time_column(derivation->framing, derivation->schema, path->relation)),
			psprintf("=< %s", proposal->window));
	if (proposal->kind == TEST_AGGREGATE ||
		(proposal->kind == TEST_EXISTS && path->length > speller->root->length))
		return NULL;
	if (proposal->kind == TEST_EXISTS)
		return psprintf("%s = " LEFT_OUT,
						value_at(speller, path, path->condition[path->conditions - 1].attribute));

	const char *value = value_at(speller, path, proposal->attribute);

	if (proposal->kind == TEST_NULL)
		return psprintf("is_null(%s)", value);
	if (proposal->kind == TEST_AGE)
		return age_of(speller, value, "> #");
	if (proposal->kind == TEST_PAIR)
		return psprintf("%s %s %s", value, comparison_symbol(proposal->comparison),
						proposal->of_example ? head_input(speller->survey, proposal->other)
											 : value_at(speller, path, proposal->other));
	return psprintf("%s %s #", value, proposal->kind == TEST_ABOVE ? ">" : "<");
}

static char *
aggregate_test(Speller *speller, const Proposal *proposal, const char *operand,
			   const TextVector *goal)
{
	const char *name = aggregate_names[proposal->aggregate];
	const char *result = new_variable(speller, name);
	const char *threshold = psprintf("%s #", comparison_symbol(proposal->comparison));
	bool is_time =
		aggregate_selects(proposal->aggregate) &&
		kind_is_time(schema_attribute(speller->survey->schema, proposal->attribute)->kind);

	return psprintf(
		goal->count > 1 ? "aggregate_all(%s, (%s), %s), %s" : "aggregate_all(%s, %s, %s), %s",
		operand ? psprintf("%s(%s)", name, operand) : name, texts_join(goal, ", "), result,
		is_time ? age_of(speller, result, threshold) : psprintf("%s %s", result, threshold));
}

char *
spell_mode(Survey *survey, const Proposal *proposal, const Path *root, int *constant)
{
	const Path *path = proposal->path;
	Speller speller = {survey, root ? root : path, new_array0(RowText, path->length + 1), {0}};
	TextVector literals = {0};

	while (root == NULL && speller.root->parent != NULL)
		speller.root = speller.root->parent;
	add_rows(&speller, path);

	bool has_operand = proposal->kind == TEST_AGGREGATE && proposal->aggregate != AGGREGATE_COUNT;
	const char *operand = has_operand ? value_at(&speller, path, proposal->attribute) : NULL;
	const char *test = row_test(&speller, proposal);

	*constant = path->length == speller.root->length && proposal->kind == TEST_EXISTS
					? path->condition[path->conditions - 1].constant
					: add_conditions(&speller, path);
	for (int i = speller.root->length + 1; i <= path->length; i++)
	{
		vector_push(literals, named_literal(survey->schema, speller.rows[i].path->relation, NULL,
											&speller.rows[i]));
		if (speller.rows[i].after != NULL)
			vector_push(literals, speller.rows[i].after);
	}
	if (test != NULL)
		vector_push(literals, test);
	if (proposal->kind == TEST_AGGREGATE)
		return psprintf("(%s)", aggregate_test(&speller, proposal, operand, &literals));
	return psprintf(literals.count > 1 || proposal->kind == TEST_AGE ? "(%s)" : "%s",
					texts_join(&literals, ", "));
}

static void
append_settings(const Survey *survey, StringInfo out)
{
	const Options *options = survey->derivation->options;
	TextVector items = {0};

	vector_foreach (name, options->key)
		vector_push(items, atom_text(*name, false));
	if (items.count > 0)
		appendStringInfo(out, "key([%s]).\n", texts_join(&items, ", "));
	if (options->as_of != NULL)
		appendStringInfo(out, "as_of(%s).\n", atom_text(options->as_of, false));

	items.count = 0;
	for (int i = 0; i < options->time_columns.keys.count; i++)
		vector_push(items, psprintf("%s: %s", atom_text(options->time_columns.keys.items[i], false),
									atom_text(options->time_columns.values.items[i], false)));
	if (option_is_given(options, "time_columns"))
		appendStringInfo(out, "time_columns([%s]).\n", texts_join(&items, ", "));
	if (survey->derivation->framing->targets_are_tests)
		appendStringInfoString(out, "task(clustering).\n");
}

void
spell_preamble(const Survey *survey, StringInfo out)
{
	const Schema *schema = survey->schema;
	RowText head = {0};

	appendStringInfoString(out, "derived_from_schema.\n");
	append_settings(survey, out);
	vector_foreach (id, schema_relation(schema, schema->table)->attributes)
		if (survey->profiles[*id].in_head)
			add_argument(&head, *id,
						 psprintf("+%s", atom_text(survey->profiles[*id].head_type, false)));
		else if (ints_contain(&survey->derivation->framing->targets, *id))
			add_argument(&head, *id, "-target");
	appendStringInfo(out, "predict(%s).\n",
					 named_literal(schema, schema->table, survey->derivation->subject, &head));

	vector_foreach (table, survey->derivation->graph->tables)
	{
		RowText row = {0};

		vector_foreach (id, schema_relation(schema, *table)->attributes)
			if (survey->profiles[*id].in_body)
				add_argument(&row, *id, atom_text(survey->profiles[*id].body_type, false));
		if (row.attributes.count > 0)
			appendStringInfo(out, "type(%s).\n", named_literal(schema, *table, NULL, &row));
	}
}
