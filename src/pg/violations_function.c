/*
 * violations_function.c
 *	  ilp_violations(): the examples that violate each constraint of a model.
 */
#include "pg/stored/features.h"

PG_FUNCTION_INFO_V1(ilp_violations);

/* The clause that is violated where the query succeeds: its negated goals are the head. */
static char *
clause_text(const Model *model, Conjunction query)
{
	TextVector heads = {0};
	LiteralVector body = {0};

	literal_foreach (literal, query)
		if (literal->kind == LITERAL_NOT)
			vector_push(heads, psprintf(literal->goal.count > 1 ? "(%s)" : "%s",
										conjunction_text(model->schema, literal->goal, NULL)));
		else
			vector_push(body, *literal);
	return psprintf("%s%s%s.", heads.count > 0 ? texts_join(&heads, " ; ") : "false",
					body.count > 0 ? " :- " : "",
					body.count > 0 ? conjunction_text(model->schema, conjunction_of(body), NULL)
								   : "");
}

/*
 * Asks for the target to be loaded.  New examples need not have it, and then
 * the result is empty.
 */
static IntVector
target_columns(const Model *model)
{
	Schema *schema = model->schema;
	int attribute =
		schema_find_attribute(schema, schema->table, model->outcome.targets.items[0].name);
	IntVector columns = {0};

	if (attribute >= 0 && schema_attribute(schema, attribute)->readable &&
		outcome_classes(&model->outcome) > 0)
		vector_push(columns, task_hidden_column(schema, attribute, true));
	return columns;
}

Datum
ilp_violations(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(true);
	Rows *rows = rows_for_result(fcinfo);
	StoredModel *stored = stored_open(oid_arg(fcinfo, 0, "model"));
	const Model *model = &stored->model;

	if (strcmp(model->learner, "icl") != 0 || strcmp(stored->shape, shape_names[SHAPE_RULES]) != 0)
		ilp_fail(FAULT_MODEL, NULL,
				 "Learn constraints with ilp_icl. For other models, ilp_features shows where each "
				 "test holds.",
				 "model \"%s\" has no constraints", stored->destination.name);

	Features constraints = stored_features(stored, optional_oid_arg(fcinfo, 1), NULL);
	IntVector target = target_columns(model);
	ExampleKeys keys;
	Store *store = stored_load(stored, NULL, &keys);
	Truth truth = target.count > 0 ? truth_read(store, &target, &model->outcome) : (Truth){0};
	const Answer *answers = features_run(constraints, store);
	Arena scratch = arena_create("ilp violation");

	/* The keys must read as the session's own casts to text do. */
	call_restore_settings(call);
	for (int i = 0; i < constraints.count; i++)
	{
		const Feature *constraint = &constraints.items[i];
		const char *clause = clause_text(model, constraint->query);
		Arena caller = arena_enter(scratch);

		bits_foreach (example, answers[i].bits, keys.count)
		{
			ilp_poll();
			put_integer(rows, constraint->number);
			put_text(rows, key_text(&keys, example));
			put_text(rows, truth.labels && truth.labels[example] >= 0
							   ? truth_text(&model->outcome, &truth, example)
							   : NULL);
			put_text(rows, constraint->description);
			put_text(rows, clause);
			arena_reset(scratch);
		}
		arena_enter(caller);
	}
	call_end(call);
	return (Datum) 0;
}
