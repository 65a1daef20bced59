/*
 * narrow.c
 *	  Which rows to read next, so as to read little that no example reaches.
 *
 * The values that lead to a table are kept as they are read, and that table is
 * read with "= ANY (those)" if the planner expects that to leave out most of it.
 * Joins may come back to a table, as from an account to its customer's other
 * accounts.  It is then read again for the new values, until none are left.
 */
#include "pg/narrow.h"

#include <math.h>

#include "utils/array.h"
#include "utils/lsyscache.h"

/* A column with more values than this narrows nothing, nor is a smaller table narrowed. */
#define MAX_LEADS 20000
#define MIN_NARROWED_ROWS 1000
#define MAX_NARROWED_SHARE 0.25
#define ESTIMATED_LEADS 64

/* A table that keeps leading back to itself is read to its end after this many. */
#define MAX_INSTALMENTS 16

struct Leads
{
	ArrayBuildState *values;
	bool too_many;
};

typedef struct Reading
{
	int instalments;
	bool complete;
	bool leads_on;
	int *followed; /* by entrance: how many of its leads */
} Reading;

struct Narrower
{
	const Schema *schema;
	Leads **leads;	   /* by attribute */
	Reading *readings; /* by relation */
};

/* Can the values of one attribute be looked up in the other just as they are? */
static bool
can_narrow(const Schema *schema, Entrance entrance)
{
	const Attribute *from = schema_attribute(schema, entrance.from);
	const Attribute *to = schema_attribute(schema, entrance.to);

	return from->column >= 0 && kind_equal(from->kind, to->kind) && from->type_schema == NULL &&
		   OidIsValid(get_array_type(from->type));
}

Narrower *
narrower_create(const Schema *schema, bool enabled)
{
	Narrower *narrower = new_object(Narrower);

	*narrower = (Narrower){schema, new_array0(Leads *, schema->attributes.count),
						   new_array0(Reading, schema->relations.count)};
	for (int relation = 0; relation < schema->relations.count; relation++)
	{
		const RelationInfo *table = schema_relation(schema, relation);
		Reading *reading = &narrower->readings[relation];
		bool narrows = enabled && !table->read_whole && table->entrances.count > 0;

		reading->complete = relation == EXAMPLES_RELATION || !table->used;
		vector_foreach (entrance, table->entrances)
			narrows = narrows && can_narrow(schema, *entrance);
		if (!narrows)
			continue;
		reading->followed = new_array0(int, table->entrances.count);
		vector_foreach (entrance, table->entrances)
		{
			const Attribute *from = schema_attribute(schema, entrance->from);
			Leads *leads = narrower->leads[entrance->from] = new_object(Leads);

			leads->values = initArrayResult(from->type, arena_current(), false);
			narrower->readings[from->relation].leads_on = true;
		}
	}
	return narrower;
}

Leads *
narrower_leads(const Narrower *narrower, int attribute)
{
	return narrower->leads[attribute];
}

bool
leads_add(Leads *leads, Datum value)
{
	leads->too_many |= leads->values->nelems >= MAX_LEADS;
	if (!leads->too_many)
		accumArrayResult(leads->values, value, false, leads->values->element_type, arena_current());
	return !leads->too_many;
}

/*
 * The rows of the leads that have been followed, or of at most so many of the
 * rest.  Adds to the parameters.
 */
static char *
lead_condition(const Narrower *narrower, int relation, bool followed, int most,
			   ParamListInfo parameters)
{
	const RelationInfo *table = schema_relation(narrower->schema, relation);
	TextVector conditions = {0};

	for (int i = 0; i < table->entrances.count; i++)
	{
		Entrance entrance = table->entrances.items[i];
		const ArrayBuildState *values = narrower->leads[entrance.from]->values;
		int split = narrower->readings[relation].followed[i];
		int count = followed ? split : Min(values->nelems - split, most);

		if (count == 0)
			continue;
		parameters->params[parameters->numParams++] = (ParamExternData){
			.value = PointerGetDatum(construct_array(values->dvalues + (followed ? 0 : split),
													 count, values->element_type, values->typlen,
													 values->typbyval, values->typalign)),
			.pflags = PARAM_FLAG_CONST,
			.ptype = get_array_type(values->element_type)};
		vector_push(conditions, psprintf("e.%s OPERATOR(pg_catalog.=) ANY ($%d)",
										 schema_attribute(narrower->schema, entrance.to)->sql_name,
										 parameters->numParams));
	}
	return conditions.count > 0 ? texts_join(&conditions, " OR ") : "false";
}

/* How many leads to a table are still to be followed; -1 if it cannot be narrowed. */
static int
new_leads(const Narrower *narrower, int relation)
{
	const RelationInfo *table = schema_relation(narrower->schema, relation);
	const Reading *reading = &narrower->readings[relation];
	int count = 0;

	if (reading->followed == NULL || reading->instalments >= MAX_INSTALMENTS)
		return -1;
	for (int i = 0; i < table->entrances.count; i++)
	{
		const Leads *leads = narrower->leads[table->entrances.items[i].from];

		if (leads->too_many)
			return -1;
		count += leads->values->nelems - reading->followed[i];
	}
	return count;
}

/* The rows of the new leads, or NULL if they are not few. */
static const char *
narrow_condition(const Narrower *narrower, int relation, ParamListInfo parameters)
{
	const char *query =
		psprintf("SELECT FROM %s e", schema_relation(narrower->schema, relation)->sql_name);
	int leads = new_leads(narrower, relation);
	double rows = leads >= 0 ? sql_estimate_rows(query, NULL) : 0;

	if (rows < MIN_NARROWED_ROWS || leads >= rows * MAX_NARROWED_SHARE)
		return NULL;

	/* The estimate takes time for each value, so it is made for a few and scaled up. */
	const char *few = lead_condition(narrower, relation, false, ESTIMATED_LEADS, parameters);
	double found = sql_estimate_rows(psprintf("%s WHERE %s", query, few), parameters) *
				   fmax(1, (double) leads / (ESTIMATED_LEADS * Max(parameters->numParams, 1)));

	parameters->numParams = 0;
	return found < rows * MAX_NARROWED_SHARE
			   ? lead_condition(narrower, relation, false, MAX_LEADS, parameters)
			   : NULL;
}

static Instalment
take_instalment(Narrower *narrower, int relation)
{
	const RelationInfo *table = schema_relation(narrower->schema, relation);
	Reading *reading = &narrower->readings[relation];
	ParamListInfo parameters = makeParamList(2 * table->entrances.count);

	parameters->numParams = 0;

	const char *condition = narrow_condition(narrower, relation, parameters);

	reading->complete = condition == NULL;
	condition = condition ? condition : "true";
	if (reading->instalments++ > 0)
		condition = psprintf("(%s) AND (%s) IS NOT TRUE", condition,
							 lead_condition(narrower, relation, true, 0, parameters));
	for (int i = 0; !reading->complete && i < table->entrances.count; i++)
		reading->followed[i] = narrower->leads[table->entrances.items[i].from]->values->nelems;
	return (Instalment){relation, condition, parameters};
}

bool
narrower_next(Narrower *narrower, Instalment *instalment)
{
	/* Tables that lead nowhere come last, to be read once.  Then any that nothing has led to. */
	for (int turn = 0; turn < 3; turn++)
		for (int relation = 0; relation < narrower->schema->relations.count; relation++)
		{
			const Reading *reading = &narrower->readings[relation];

			if (reading->complete || (turn == 0 && !reading->leads_on) ||
				(turn < 2 ? new_leads(narrower, relation) == 0 : reading->instalments > 0))
				continue;
			*instalment = take_instalment(narrower, relation);
			return true;
		}
	return false;
}
