/*
 * options.c
 *	  Options from JSON, and the view that lists them.
 */
#include "pg/rows.h"

#include "catalog/pg_type.h"
#include "utils/builtins.h"

PG_FUNCTION_INFO_V1(ilp_option_list);

Jsonb *
jsonb_arg(FunctionCallInfo fcinfo, int number)
{
	return DatumGetJsonbP(PG_ARGISNULL(number)
							  ? DirectFunctionCall1(jsonb_in, CStringGetDatum("{}"))
							  : PG_GETARG_DATUM(number));
}

static const char *
scalar_text(const OptionSpec *spec, const JsonbValue *value)
{
	if (value->type == jbvString)
		return pnstrdup(value->val.string.val, value->val.string.len);
	if (value->type == jbvNumeric)
		return datum_text(NumericGetDatum(value->val.numeric), NUMERICOID);
	if (value->type != jbvBool)
		ilp_fail(FAULT_PARAMETER, NULL, spec->description,
				 "option \"%s\" must hold only strings and numbers", spec->name);
	return value->val.boolean ? "true" : "false";
}

static void
read_collection(Options *options, const OptionSpec *spec, JsonbContainer *container)
{
	JsonbIterator *iterator = JsonbIteratorInit(container);
	JsonbIteratorToken token;
	JsonbValue value;
	TextMap map = {0};

	while ((token = JsonbIteratorNext(&iterator, &value, true)) != WJB_DONE)
	{
		if (token == WJB_KEY)
			vector_push(map.keys, scalar_text(spec, &value));
		else if (token == WJB_VALUE || token == WJB_ELEM)
			vector_push(map.values, scalar_text(spec, &value));
	}
	if (JsonContainerIsObject(container))
		option_set_map(options, spec, map);
	else
		option_set_list(options, spec, map.values);
}

void
options_read(Options *options, Jsonb *json, uint32 audience)
{
	JsonbIterator *iterator = JsonbIteratorInit(&json->root);
	JsonbValue value;

	if (!JB_ROOT_IS_OBJECT(json))
		ilp_fail(FAULT_PARAMETER, NULL, "Write them as '{\"name\": value}'.",
				 "options must be a JSON object");
	JsonbIteratorNext(&iterator, &value, true);
	while (JsonbIteratorNext(&iterator, &value, true) == WJB_KEY)
	{
		const OptionSpec *spec =
			option_require(pnstrdup(value.val.string.val, value.val.string.len), audience);

		JsonbIteratorNext(&iterator, &value, true);
		if (value.type == jbvBinary)
			read_collection(options, spec, value.val.binary.data);
		else if (value.type != jbvNull)
			option_set(options, spec, scalar_text(spec, &value));
	}
}

Options *
options_arg(FunctionCallInfo fcinfo, int number, uint32 audience)
{
	Options *options = options_create();

	options_read(options, jsonb_arg(fcinfo, number), audience);
	return options;
}

Datum
ilp_option_list(PG_FUNCTION_ARGS)
{
	Rows *rows = rows_for_result(fcinfo);

	for (const OptionSpec *spec = option_table; spec->name != NULL; spec++)
	{
		put_text(rows, spec->name);
		put_texts(rows, audience_names(spec->audience));
		put_text(rows, option_type_names[spec->type]);
		put_text(rows, spec->default_value);
		put_text(rows, spec->description);
		if (spec->choices != NULL)
			put_texts(rows, choices_names(spec->choices));
		else
			put_null(rows);
	}
	return (Datum) 0;
}
