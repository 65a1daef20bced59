/*
 * survey.c
 *	  Finds what each column is good for, from its type and its values.
 *
 * Everything that a test could want is loaded and linked here at once, so that
 * the learner can go on with the same store.
 */
#include "learn/derive/survey.h"

#include "base/text.h"
#include "store/census.h"

/* Text with more different values than this share of its rows names things, not kinds. */
#define NAME_SHARE 0.7
#define FEW_NAMES 20
#define LONGEST_CATEGORY 200

/* An integer is a category too if its values occur this often on average. */
#define CATEGORY_REPEATS 4

/* A table with more ordered columns than this has only those with like names compared. */
#define MAX_FREELY_COMPARED 10

static const Attribute *
attribute_of(const Survey *survey, int attribute)
{
	return schema_attribute(survey->schema, attribute);
}

static const IntVector *
attributes_of(const Survey *survey, int relation)
{
	return &schema_relation(survey->schema, relation)->attributes;
}

static void
survey_note(Survey *survey, int attribute, const char *reason)
{
	vector_push(survey->notes, psprintf("column %s: %s",
										schema_attribute_label(survey->schema, attribute), reason));
}

static bool
is_identifier(const Survey *survey, int id)
{
	const Attribute *attribute = attribute_of(survey, id);
	const IntVector *key = &survey->derivation->framing->key;

	if (key->count == 1 && key->items[0] == id && !kind_is_time(attribute->kind))
		return true;
	return attribute->integer && (attribute->unique || pg_strcasecmp(attribute->name, "id") == 0);
}

static bool
is_opaque(const Attribute *attribute)
{
	static const char *const types[] = {"bytea", "jsonb", "tsvector", "tsquery", "uuid", "[]"};

	for (size_t i = 0; i < lengthof(types); i++)
		if (has_suffix(attribute->type_name, types[i]))
			return true;
	return attribute->kind.family == FAMILY_NONE || attribute->composite;
}

/* Has its type a meaningful order, though the store cannot compute with it? */
static bool
is_scale(const Attribute *attribute)
{
	static const char *const types[] = {"time without time zone", "time with time zone",
										"interval"};

	for (size_t i = 0; i < lengthof(types); i++)
		if (strcmp(attribute->type_name, types[i]) == 0)
			return true;
	return false;
}

/* Why a column is left out before any of its values are seen: a reason, "" for silence, or NULL. */
static const char *
reason_not_to_load(Survey *survey, int id)
{
	const Framing *framing = survey->derivation->framing;
	const Attribute *attribute = attribute_of(survey, id);

	if (ints_contain(&framing->targets, id) && !framing->targets_are_tests)
	{
		survey->profiles[id].past_only = true;
		return framing->past_targets &&
					   framing_time_column(framing, survey->schema, attribute->relation) >= 0
				   ? NULL
				   : "";
	}
	if (ints_contain(&framing->unused, id))
		return "the fold";
	if (ints_contain(&survey->derivation->graph->hidden, id))
		return "named in exclude, or not shown by the examples' view";
	if (!attribute->readable)
		return "you may not read it";
	if (is_opaque(attribute))
		return psprintf("values of type %s make no readable tests",
						attribute_type_label(attribute));
	return is_identifier(survey, id) ? "a key, whose values mean nothing" : NULL;
}

/* The attribute that holds a column's values for the examples, or else the column itself. */
static int
loaded_attribute(const Survey *survey, int id)
{
	for (int v = 0; v < survey->schema->head_size; v++)
		if (attribute_of(survey, schema_head_attribute(survey->schema, v))->origin == id)
			return schema_head_attribute(survey->schema, v);
	return id;
}

/* Can a path lead back to the examples' own table? */
static bool
is_reentered(const Survey *survey)
{
	IntVector children = {0};

	vector_foreach (link, survey->derivation->graph->links)
	{
		int from = attribute_of(survey, link->from.items[0])->relation;

		if (!link->from_examples_only &&
			(from == survey->schema->table ||
			 (attribute_of(survey, link->to.items[0])->relation == survey->schema->table &&
			  !ints_add(&children, from))))
			return true;
	}
	return false;
}

/* Links two columns wherever each is loaded: in its table, and among the examples. */
static void
link_everywhere(const Survey *survey, int a, int b, bool ordered)
{
	int sides[2][2] = {{a, loaded_attribute(survey, a)}, {b, loaded_attribute(survey, b)}};
	int columns[2];

	for (int i = 0; i < 4; i++)
	{
		int left = sides[0][i / 2];
		int right = sides[1][i % 2];

		if (schema_relation(survey->schema, attribute_of(survey, left)->relation)->used &&
			schema_relation(survey->schema, attribute_of(survey, right)->relation)->used)
			schema_link(survey->schema, left, right, ordered, columns);
	}
}

static const char *
last_word(const char *name)
{
	return strrchr(name, '_') ? strrchr(name, '_') + 1 : name;
}

/* The order of such numbers is an accident, and their sum nonsense. */
static bool
is_named_as_code(const char *name)
{
	TextVector words = split_list("type, kind, code, category, status");

	return texts_contain(&words, last_word(name));
}

static bool
is_measure(const Survey *survey, int id)
{
	const Profile *profile = &survey->profiles[id];

	return profile->loaded && !profile->joins && !profile->past_only && !is_identifier(survey, id);
}

bool
survey_is_pair(const Survey *survey, int a, int b, bool same_row)
{
	const Attribute *left = attribute_of(survey, a);
	const Attribute *right = attribute_of(survey, b);
	int ordered = 0;

	if (!is_measure(survey, a) || !is_measure(survey, b) || left->kind.family == FAMILY_BOOLEAN ||
		!(kind_equal(left->kind, right->kind) ||
		  (kind_is_time(left->kind) && kind_is_time(right->kind))) ||
		a == survey->derivation->framing->as_of || b == survey->derivation->framing->as_of)
		return false;
	if (strcmp(last_word(left->name), last_word(right->name)) == 0)
		return true;
	vector_foreach (id, *attributes_of(survey, right->relation))
		ordered +=
			is_measure(survey, *id) && attribute_of(survey, *id)->kind.family != FAMILY_OTHER;
	return left->kind.family != FAMILY_OTHER && ordered <= MAX_FREELY_COMPARED &&
		   (same_row || kind_is_time(left->kind));
}

static void
choose_columns(Survey *survey, int relation, bool in_body)
{
	const Framing *framing = survey->derivation->framing;
	int time = framing_time_column(framing, survey->schema, relation);

	if (in_body)
		schema_enter(survey->schema, relation, -1, -1);
	for (int i = 0; i < attributes_of(survey, relation)->count; i++)
	{
		int id = attributes_of(survey, relation)->items[i];
		Profile *profile = &survey->profiles[id];
		const char *reason = profile->joins ? NULL : reason_not_to_load(survey, id);

		if (reason != NULL && reason[0] != '\0')
			survey_note(survey, id, reason);
		profile->loaded = reason == NULL && (in_body || !profile->past_only);
		if (in_body && (profile->loaded || id == time))
			schema_use(survey->schema, id, false);
		if (relation == survey->schema->table &&
			((profile->loaded && !profile->past_only) || id == framing->as_of))
			schema_use(survey->schema, schema_add_head_variable(survey->schema, id), false);
	}
}

static void
plan_loading(Survey *survey)
{
	const SchemaGraph *graph = survey->derivation->graph;
	const Framing *framing = survey->derivation->framing;

	vector_foreach (link, graph->links)
		for (int i = 0; i < link->from.count; i++)
			survey->profiles[link->from.items[i]].joins =
				survey->profiles[link->to.items[i]].joins = true;
	vector_foreach (table, graph->tables)
		choose_columns(survey, *table, *table != survey->schema->table || is_reentered(survey));
	vector_foreach (link, graph->links)
		for (int i = 0; i < link->from.count; i++)
			link_everywhere(survey, link->from.items[i], link->to.items[i], false);

	vector_foreach (table, graph->tables)
	{
		int time = framing_time_column(framing, survey->schema, *table);

		vector_foreach (b, *attributes_of(survey, *table))
		{
			ilp_poll();
			if (*b == time || (framing->as_of >= 0 && is_measure(survey, *b) &&
							   kind_is_time(attribute_of(survey, *b)->kind)))
				link_everywhere(survey, framing->as_of, *b, true);
			for (const int *a = attributes_of(survey, *table)->items; a < b; a++)
				if (survey_is_pair(survey, *a, *b, true))
					link_everywhere(survey, *a, *b, false);
			vector_foreach (a, *attributes_of(survey, survey->schema->table))
				if (*table != survey->schema->table && survey_is_pair(survey, *a, *b, false))
					link_everywhere(survey, *a, *b, false);
		}
	}
}

static int
by_share(const void *left, const void *right)
{
	const SortItem *a = left;
	const SortItem *b = right;

	return a->key != b->key ? (a->key < b->key) * 2 - 1 : a->payload - b->payload;
}

static void
find_categories(Survey *survey, int id, int column, const int *counts, double rows)
{
	int limit = survey->derivation->options->max_constants;
	bool truncated;
	IntVector constants = constants_of_column(survey->store, column, limit, &truncated);
	SortItem *order = new_array(SortItem, constants.count);

	/* "= true" reads better than "= false", whichever is commoner. */
	for (int i = 0; i < constants.count; i++)
	{
		Code code = store_locate(survey->store, column, constants.items[i]).low;

		order[i] = (SortItem){
			attribute_of(survey, id)->kind.family == FAMILY_BOOLEAN ? i : counts[code], i};
	}
	qsort(order, constants.count, sizeof(SortItem), by_share);
	for (int i = 0; i < constants.count; i++)
	{
		int constant = constants.items[order[i].payload];

		if (strlen(schema_constant(survey->schema, constant)) <= LONGEST_CATEGORY)
			vector_push(
				survey->profiles[id].categories,
				(Category){constant,
						   counts[store_locate(survey->store, column, constant).low] / rows});
	}
	if (truncated)
	{
		survey_note(survey, id,
					psprintf("all but the commonest %d of its %d values (max_constants)",
							 constants.count, survey->profiles[id].distinct));
		vector_push(survey->cut_columns, schema_attribute_label(survey->schema, id));
	}
}

/* Has the table nothing to offer but this column, as a list of countries has only their names? */
static bool
is_only_measure(const Survey *survey, int relation, int id)
{
	vector_foreach (other, *attributes_of(survey, relation))
		if (*other != id && is_measure(survey, *other))
			return false;
	return relation != survey->schema->table;
}

/* A code such as 'EUR' that refers to a bare list of such codes is a category itself. */
static bool
refers_to_bare_list(const Survey *survey, int id)
{
	vector_foreach (link, survey->derivation->graph->links)
		if (link->from.count == 1 && link->from.items[0] == id &&
			attribute_of(survey, id)->kind.family == FAMILY_OTHER &&
			!is_opaque(attribute_of(survey, id)) &&
			attributes_of(survey, attribute_of(survey, link->to.items[0])->relation)->count == 1)
			return true;
	return false;
}

static bool
is_referred_to(const Survey *survey, int relation)
{
	vector_foreach (link, survey->derivation->graph->links)
		if (attribute_of(survey, link->to.items[0])->relation == relation)
			return true;
	return false;
}

static void
profile_column(Survey *survey, int id)
{
	Profile *profile = &survey->profiles[id];
	const Attribute *attribute = attribute_of(survey, id);
	int column = attribute_of(survey, loaded_attribute(survey, id))->column;
	const StoredColumn *stored = &survey->store->columns[column];
	Tally tally = store_tally(survey->store, column);
	int rows = tally.rows;
	int *counts = tally.counts;
	int limit = survey->derivation->options->max_constants;
	Code lowest = PG_UINT32_MAX;
	Code highest = 0;

	profile->distinct = tally.distinct;
	for (int code = 1; code <= stored->domain->size; code++)
		if (counts[code] > 0)
		{
			lowest = Min(lowest, (Code) code);
			highest = code;
		}

	int present = rows - counts[0];
	bool is_name = profile->distinct > FEW_NAMES ? profile->distinct > NAME_SHARE * present
												 : profile->distinct == present && present > 2;

	profile->nullable = counts[0] > 0 && present > 0;
	profile->is_unique = profile->distinct == present;
	if (profile->joins &&
		!(refers_to_bare_list(survey, id) && profile->distinct <= limit && !is_name))
		;
	else if (profile->distinct + profile->nullable < 2)
		survey_note(survey, id, present == 0 ? "it has no values" : "it has one value");
	else if (kind_is_number(attribute->kind) || kind_is_time(attribute->kind))
	{
		bool repeats = attribute->integer && profile->distinct <= limit &&
					   profile->distinct * CATEGORY_REPEATS <= present;

		profile->ordered = profile->distinct > 1 &&
						   !(attribute->integer && has_suffix(attribute->name, "_id")) &&
						   !(repeats && is_named_as_code(attribute->name));
		profile->low = store_numbers(survey->store, column)[lowest];
		profile->high = store_numbers(survey->store, column)[highest];
		if (repeats)
			find_categories(survey, id, column, counts, rows);
		else if (!profile->ordered && profile->distinct > 1)
			survey_note(survey, id, "it looks like a key, and no link says of what (links)");
	}
	else if (is_scale(attribute))
		profile->ordered = profile->distinct > 1;
	else if (attribute->enumerated)
	{
		profile->ordered = profile->distinct > 2;
		find_categories(survey, id, column, counts, rows);
	}
	else if (is_name &&
			 !(profile->distinct <= limit && is_only_measure(survey, attribute->relation, id) &&
			   is_referred_to(survey, attribute->relation)))
		survey_note(survey, id, "nearly every value is different");
	else
		find_categories(survey, id, column, counts, rows);
	pfree(counts);
}

static bool
is_symmetric(const Survey *survey, int a, int b)
{
	IntVector columns = {0};

	vector_foreach (id, *attributes_of(survey, attribute_of(survey, a)->relation))
		if (survey->profiles[*id].loaded && attribute_of(survey, *id)->column >= 0)
			vector_push(columns, attribute_of(survey, *id)->column);
	return store_is_symmetric(survey->store, &columns, attribute_of(survey, a)->column,
							  attribute_of(survey, b)->column);
}

/* A table that holds each pair both ways round, as bonds or friendships do, needs one link only. */
static bool
mirrors(const Survey *survey, const Link *first, const Link *second)
{
	int a = first->from.items[0];
	int b = second->from.items[0];

	return first->from.count == 1 && second->from.count == 1 && a != b &&
		   first->to.items[0] == second->to.items[0] &&
		   attribute_of(survey, a)->relation == attribute_of(survey, b)->relation &&
		   attribute_of(survey, a)->column >= 0 && attribute_of(survey, b)->column >= 0 &&
		   kind_equal(attribute_of(survey, a)->kind, attribute_of(survey, b)->kind) &&
		   is_symmetric(survey, a, b);
}

/* From a row that all shards have, an example would reach only the rows of its own shard. */
static bool
crosses_shards(Survey *survey, const Link *link)
{
	Census *census = survey->store->census;

	for (int i = 0; i < link->from.count; i++)
		if (census == NULL ||
			!census->crosses_shards(
				census, attribute_of(survey, loaded_attribute(survey, link->from.items[i]))->column,
				attribute_of(survey, loaded_attribute(survey, link->to.items[i]))->column))
			return false;
	survey_note(survey, link->from.items[0],
				"the other rows with its value, which are on other shards");
	return true;
}

static void
measure_links(Survey *survey)
{
	const SchemaGraph *graph = survey->derivation->graph;

	survey->fanouts = new_array(double, graph->links.count);
	survey->mirrored = new_array0(bool, graph->links.count);
	for (int i = 0; i < graph->links.count; i++)
	{
		survey->fanouts[i] = INFINITY;
		vector_foreach (id, graph->links.items[i].from)
			survey->fanouts[i] =
				fmin(survey->fanouts[i],
					 store_fanout(survey->store,
								  attribute_of(survey, loaded_attribute(survey, *id))->column));
		survey->mirrored[i] = crosses_shards(survey, &graph->links.items[i]);
		for (int j = 0; j < i && !survey->mirrored[i]; j++)
			survey->mirrored[i] = mirrors(survey, &graph->links.items[j], &graph->links.items[i]);
	}
}

Survey *
survey_create(const Derivation *derivation)
{
	Survey *survey = new_object(Survey);

	survey->derivation = derivation;
	survey->schema = derivation->schema;
	survey->profiles = new_array0(Profile, survey->schema->attributes.count);
	survey->type_names = interner_create();
	vector_foreach (note, derivation->graph->notes)
		vector_push(survey->notes, *note);

	plan_loading(survey);
	survey->store = derivation->load(derivation->context);
	vector_foreach (table, derivation->graph->tables)
		vector_foreach (id, *attributes_of(survey, *table))
			if (survey->profiles[*id].loaded)
				profile_column(survey, *id);
	measure_links(survey);
	return survey;
}
