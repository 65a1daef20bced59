/*
 * pack_functions.c
 *	  ilp_pack() and its relatives: query packs given as text.
 */
#include "pg/backend.h"
#include "pg/sheet.h"

#include "catalog/pg_type.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/lsyscache.h"

#include "lang/query_list.h"
#include "pack/pack.h"
#include "pg/catalog.h"
#include "pg/cluster/cluster.h"
#include "pg/workers/workers.h"

PG_FUNCTION_INFO_V1(ilp_pack);
PG_FUNCTION_INFO_V1(ilp_result_set);
PG_FUNCTION_INFO_V1(ilp_pack_into);
PG_FUNCTION_INFO_V1(ilp_pack_explain);

#define MAX_PACK_QUERIES 1000000
#define MAX_QUERY_BYTES (1024 * 1024)

/* A pack, with its data loaded. */
typedef struct Request
{
	const Options *options;
	const Datum *texts;
	Engine *engine;
	Pack pack;
	ExampleKeys keys;
	double parse_seconds;
	double load_seconds;
} Request;

static void
check_length(const Source *source)
{
	if (strlen(source->text) > MAX_QUERY_BYTES)
		source_fail(source, 0, FAULT_LIMIT, "Split it, or put its constants in a table.",
					"a query is longer than %d bytes", MAX_QUERY_BYTES);
}

static char *
equality(const Attribute *attribute, const char *value)
{
	return psprintf("e.%s OPERATOR(%s.=) %s", attribute->sql_name,
					attribute->type_schema ? attribute->type_schema : "pg_catalog", value);
}

/* Makes the head's variables the examples' key; its constants and repeats select the rows. */
ExampleQuery
read_pack_head(Schema *schema, const char *text, Scope *scope)
{
	Source source = {text, "the head", 0, DIALECT_QUERY, 0};

	check_length(&source);

	Conjunction head = resolve_conjunction(schema, &source, read_term(&source), scope);
	const Literal *literal = head.literals;
	ExampleQuery query = {.distinct = true, .narrow = true};
	TextVector conditions = {0};

	if (head.count != 1 || literal->kind != LITERAL_RELATION || scope->names.count == 0)
		source_fail(&source, 0, FAULT_SYNTAX,
					"Write one literal whose variables identify the examples, such as "
					"molecule(M, _).",
					"the head must be one table with at least one variable");
	catalog_set_examples(schema, literal->relation);

	for (int v = 0; v < scope->names.count; v++)
		vector_push(query.key, -1);
	arg_foreach (arg, literal)
	{
		const Attribute *attribute = schema_attribute(schema, arg->attribute);
		const char *problem = NULL;

		if (arg->kind == ARG_CONSTANT)
		{
			problem = attribute->kind.family == FAMILY_NONE
						  ? psprintf("values of type %s cannot be compared", attribute->type_name)
						  : schema_constant_problem(schema, arg->attribute, arg->id, false);
			vector_push(
				conditions,
				equality(attribute,
						 psprintf("%s::%s", quote_literal_cstr(schema_constant(schema, arg->id)),
								  attribute->type_name)));
		}
		else if (query.key.items[arg->id] < 0)
			query.key.items[arg->id] = arg->attribute;
		else
		{
			const Attribute *first = schema_attribute(schema, query.key.items[arg->id]);

			if (!schema_comparable(schema, first->origin, arg->attribute))
				problem =
					psprintf("cannot compare %s with %s", first->type_name, attribute->type_name);
			vector_push(conditions, equality(first, psprintf("e.%s", attribute->sql_name)));
		}
		if (problem != NULL)
			source_fail(
				&source, literal->offset, FAULT_TYPE,
				psprintf("Column \"%s\" is of type %s.", attribute->name, attribute->type_name),
				"%s", problem);
	}
	vector_foreach (attribute, query.key)
		schema_add_head_variable(schema, *attribute);
	query.condition = conditions.count > 0 ? texts_join(&conditions, " AND ") : NULL;
	return query;
}

static QueryList *
read_queries(Schema *schema, const Scope *head, const Datum *texts, const bool *nulls, int count)
{
	QueryList *queries = query_list_create(schema, head);

	for (int i = 0; i < count; i++)
	{
		if (nulls[i])
			ereport(ERROR,
					(errcode(ERRCODE_NULL_VALUE_NOT_ALLOWED), errmsg("query %d is null", i + 1),
					 errhint("Leave it out of the array; the query 'true' always holds.")));

		char *query = TextDatumGetCString(texts[i]);
		Source source = {query, "query", i + 1, DIALECT_QUERY, 0};

		check_length(&source);
		query_list_add(queries, &source);
		pfree(query);
	}
	return queries;
}

/* Takes (head, queries, options) from argument first on. */
static Request *
prepare(FunctionCallInfo fcinfo, int first, uint32 audience)
{
	Request *request = new_object(Request);
	double start = ilp_clock();
	Schema *schema = catalog_schema();
	Scope head = {0};
	const char *head_text = text_arg(fcinfo, first, "head");
	ExampleQuery examples = read_pack_head(schema, head_text, &head);
	Datum *texts;
	bool *nulls;
	int count;

	request->options = options_arg(fcinfo, first + 2, audience);
	if (request->options->cluster != NULL && (audience & FOR_PACK_EXPLAIN) != 0)
		ilp_fail(FAULT_PARAMETER, NULL, "Each shard makes its own plan; call it on one of them.",
				 "ilp_pack_explain cannot run on a cluster");
	deconstruct_array(DatumGetArrayTypeP(required_arg(fcinfo, first + 1, "queries")), TEXTOID, -1,
					  false, TYPALIGN_INT, &texts, &nulls, &count);
	if (count > MAX_PACK_QUERIES)
		ilp_fail(FAULT_LIMIT, NULL, "Run them in several calls.", "a pack has more than %d queries",
				 MAX_PACK_QUERIES);

	QueryList *queries = read_queries(schema, &head, texts, nulls, count);
	double parsed = ilp_clock();
	Cluster *cluster = cluster_create(request->options, (Frame){.head = head_text});

	request->texts = texts;
	request->engine =
		engine_create(cluster ? cluster_load(cluster, schema, &examples, &request->keys)
							  : load_store(schema, &examples, &request->keys),
					  option_is(request->options->execution, "packed"));
	request->parse_seconds = parsed - start;
	request->load_seconds = ilp_clock() - parsed;

	Stick *stick = stick_create(request->engine, (Conjunction){0});

	for (int i = 0; i < count; i++)
		vector_push(request->pack, pack_compile(stick, query_list_next(queries)));
	return request;
}

static const Answer *
run(const Request *request)
{
	int size = request->keys.count;
	Crew *crew = crew_create(request->engine, request->options);
	const Answer *answers =
		pack_run(request->engine, request->pack, example_set(bits_full(size), size));

	crew_dismiss(crew);
	return answers;
}

/* Puts (query, [text,] covered, bits) for each query. */
static void
put_matrix(Rows *rows, const Request *request, bool with_text)
{
	const Answer *answers = run(request);

	for (int i = 0; i < request->pack.count; i++)
	{
		put_integer(rows, i + 1);
		if (with_text)
			put_datum(rows, request->texts[i], false);
		put_integer(rows, bits_count(answers[i].bits, request->keys.count));
		put_bits(rows, answers[i].bits, request->keys.count, NULL);
	}
}

Datum
ilp_pack(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(false);

	put_matrix(rows_for_result(fcinfo), prepare(fcinfo, 0, FOR_PACK), false);
	call_end(call);
	return (Datum) 0;
}

Datum
ilp_result_set(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(false);
	Rows *rows = rows_for_result(fcinfo);
	const Request *request = prepare(fcinfo, 0, FOR_PACK);
	const Answer *answers = run(request);

	for (int example = 0; example < request->keys.count; example++)
	{
		const char *key = key_text(&request->keys, example);

		ilp_poll();
		for (int i = 0; i < request->pack.count; i++)
			if (bits_test(answers[i].bits, example))
			{
				put_text(rows, key);
				put_integer(rows, i + 1);
			}
	}
	call_end(call);
	return (Datum) 0;
}

static bool
has_column(Destination destination, const char *suffix, const char *column, Oid type)
{
	Oid table = destination_find(destination, suffix);

	return OidIsValid(table) && get_attnum(table, column) > 0 &&
		   get_atttype(table, get_attnum(table, column)) == type;
}

static void
check_result_tables(Destination destination, bool replace)
{
	bool ours = has_column(destination, "", "query", INT4OID) &&
				has_column(destination, "", "text", TEXTOID) &&
				has_column(destination, "", "covered", INT8OID) &&
				has_column(destination, "", "bits", VARBITOID);

	destination_check(destination, "", replace, ours, "result");
	destination_check(destination, "_examples", replace,
					  ours && has_column(destination, "_examples", "position", INT4OID), "result");
}

Datum
ilp_pack_into(PG_FUNCTION_ARGS)
{
	static const SheetColumn matrix_columns[] = {
		{"query", INT4OID, "The query's number, from 1."},
		{"text", TEXTOID, "The query."},
		{"covered", INT8OID, "The number of examples for which it holds."},
		{"bits", VARBITOID, "Whether it holds for each example, by position."},
		{0},
	};
	static const SheetColumn example_columns[] = {
		{"position", INT4OID, "The example's place in bits, from 1."},
		KEY_COLUMNS,
		{0},
	};
	Call *call = call_begin(false);
	Destination destination = destination_parse(text_arg(fcinfo, 0, "result"));
	Sheets sheets = {0};

	destination_lock(destination);
	check_result_tables(destination, flag_arg(fcinfo, 4));

	const Request *request = prepare(fcinfo, 1, FOR_PACK);

	put_matrix(sheet_add(&sheets, "", "The bit-matrix of a query pack.", matrix_columns, NULL),
			   request, true);

	Rows *rows = sheet_add(&sheets, "_examples", "The examples of a query pack.", example_columns,
						   &request->keys);

	for (int example = 0; example < request->keys.count; example++)
	{
		put_integer(rows, example + 1);
		put_key(rows, &request->keys, example);
	}
	vector_foreach (sheet, sheets)
		sheet_write(destination, *sheet);

	Oid result = destination_find(destination, "");

	call_end(call);
	PG_RETURN_OID(result);
}

Datum
ilp_pack_explain(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(false);
	Rows *rows = rows_for_result(fcinfo);
	const Request *request = prepare(fcinfo, 0, FOR_PACK | FOR_PACK_EXPLAIN);
	int size = option_is(request->options->execution, "packed") ? request->pack.count : 1;

	for (int first = 0; first < Max(request->pack.count, 1); first += Max(size, 1))
	{
		Pack part = {request->pack.items + first, Min(size, request->pack.count), 0};
		TextVector lines =
			pack_explain(request->engine, part, first + 1, request->options->analyze);

		vector_foreach (line, lines)
			put_text(rows, *line);
	}
	if (request->options->analyze)
	{
		EngineTimes times = engine_times(request->engine);

		put_text(rows, psprintf("Parsing time: %.3f ms", request->parse_seconds * 1000));
		put_text(rows, psprintf("Loading time: %.3f ms", request->load_seconds * 1000));
		put_text(rows, psprintf("Compiling time: %.3f ms", times.compile * 1000));
		put_text(rows, psprintf("Execution time: %.3f ms", times.execute * 1000));
	}
	call_end(call);
	return (Datum) 0;
}
