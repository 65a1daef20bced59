/*
 * sql.c
 *	  Running SQL, with the caller's rights.
 *
 * All reading goes through the executor, so that privileges, row security,
 * views, partitions and foreign tables work as they do in any query.  Rows go
 * straight to a handler and are never collected.
 */
#include "pg/call.h"

#include <math.h>

#include "catalog/namespace.h"
#include "catalog/pg_type.h"
#include "executor/executor.h"
#include "executor/spi.h"
#include "tcop/tcopprot.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/guc.h"
#include "utils/lsyscache.h"
#include "utils/plancache.h"
#include "utils/snapmgr.h"

#include "pg/progress.h"

typedef struct Receiver
{
	DestReceiver base;
	RowHandler handler;
	void *context;
	Arena arena;
} Receiver;

static bool
receive_row(TupleTableSlot *slot, DestReceiver *self)
{
	const Receiver *receiver = (Receiver *) self;
	Arena executor = MemoryContextSwitchTo(receiver->arena);

	progress_count_row();
	slot_getallattrs(slot);
	receiver->handler(slot, receiver->context);
	MemoryContextSwitchTo(executor);
	return true;
}

static void
start_receiving(DestReceiver *self, int operation, TupleDesc description)
{
}

static void
stop_receiving(DestReceiver *self)
{
}

static Receiver
receiver_for(RowHandler handler, void *context)
{
	return (Receiver){{receive_row, start_receiving, stop_receiving, stop_receiving, DestNone},
					  handler,
					  context,
					  arena_current()};
}

void
sql_read(const char *query, ParamListInfo parameters, RowHandler handler, void *context)
{
	Receiver receiver = receiver_for(handler, context);
	SPIExecuteOptions options = {.params = parameters, .read_only = true, .dest = &receiver.base};

	SPI_connect();
	if (SPI_execute_extended(query, &options) < 0)
		elog(ERROR, "could not run: %s", query);
	SPI_finish();
}

double
sql_estimate_rows(const char *query, ParamListInfo parameters)
{
	SPIPrepareOptions options = {.parserSetup = parameters ? parameters->parserSetup : NULL,
								 .parserSetupArg = parameters,
								 .cursorOptions = CURSOR_OPT_CUSTOM_PLAN};

	SPI_connect();

	CachedPlanSource *source =
		linitial(SPI_plan_get_plan_sources(SPI_prepare_extended(query, &options)));
	CachedPlan *plan = GetCachedPlan(source, parameters, NULL, NULL);
	double rows = linitial_node(PlannedStmt, plan->stmt_list)->planTree->plan_rows;

	ReleaseCachedPlan(plan, NULL);
	SPI_finish();
	return rows;
}

/* Returns the level to give AtEOXact_GUC(). */
static int
fix_search_path(void)
{
	int level = NewGUCNestLevel();

	set_locally("search_path", "pg_catalog, pg_temp");
	return level;
}

static void
no_parameters(struct ParseState *state, void *argument)
{
}

/* An error's position is in our query, not in the one that the client sent. */
static void
point_into_query(void *query)
{
	int position = geterrposition();

	if (position > 0)
	{
		errposition(0);
		internalerrposition(position);
		internalerrquery(query);
	}
}

/*
 * Only the query's own names are resolved on the fixed path.  It is planned and
 * run on the caller's, which the functions in policies and views may rely on.
 * SPI cannot do that, since it parses again when the path has changed.
 */
void
sql_read_fixed(const char *query, ParamListInfo parameters, RowHandler handler, void *context)
{
	Receiver receiver = receiver_for(handler, context);
	Arena arena = arena_create("ilp query");
	Arena caller = arena_enter(arena);
	ErrorContextCallback callback = {error_context_stack, point_into_query, (void *) query};

	error_context_stack = &callback;

	int level = fix_search_path();
	List *parsed = pg_analyze_and_rewrite_withcb(
		linitial_node(RawStmt, pg_parse_query(query)), query,
		parameters ? parameters->parserSetup : no_parameters, parameters, NULL);

	AtEOXact_GUC(true, level);

	PlannedStmt *plan = pg_plan_query(linitial_node(Query, parsed), query, 0, parameters);
	QueryDesc *execution = CreateQueryDesc(plan, query, GetActiveSnapshot(), InvalidSnapshot,
										   &receiver.base, parameters, NULL, 0);

	ExecutorStart(execution, 0);
	ExecutorRun(execution, ForwardScanDirection, 0, true);
	ExecutorFinish(execution);
	ExecutorEnd(execution);
	FreeQueryDesc(execution);
	error_context_stack = callback.previous;
	arena_enter(caller);
	arena_destroy(arena);
}

static void
run_command(const char *command)
{
	SPI_connect();
	if (SPI_execute(command, false, 0) < 0)
		elog(ERROR, "could not run: %s", command);
	SPI_finish();
}

void
sql_execute(const char *command)
{
	int level = fix_search_path();

	run_command(command);
	AtEOXact_GUC(true, level);
}

void
sql_delete_rows(const char *table)
{
	run_command(psprintf("DELETE FROM ONLY %s", table));
}

char *
sql_relation_name(Oid relation)
{
	const char *name = get_rel_name(relation);

	if (name == NULL)
		ereport(ERROR, (errcode(ERRCODE_UNDEFINED_TABLE),
						errmsg("relation with OID %u does not exist", relation),
						errhint("Pass a table's name.")));
	return quote_qualified_identifier(get_namespace_name_or_temp(get_rel_namespace(relation)),
									  name);
}

char *
datum_text(Datum value, Oid type)
{
	Oid output;
	bool varlena;

	getTypeOutputInfo(type, &output, &varlena);
	return OidOutputFunctionCall(output, value);
}

char *
slot_text(const TupleTableSlot *slot, int column)
{
	return slot->tts_isnull[column] ? NULL : TextDatumGetCString(slot->tts_values[column]);
}

int
slot_integer(const TupleTableSlot *slot, int column)
{
	return slot->tts_isnull[column] ? -1 : DatumGetInt32(slot->tts_values[column]);
}

TextVector
slot_texts(const TupleTableSlot *slot, int column)
{
	TextVector texts = {0};
	Datum *elements = NULL;
	bool *nulls = NULL;
	int count = 0;

	if (!slot->tts_isnull[column])
		deconstruct_array(DatumGetArrayTypeP(slot->tts_values[column]), TEXTOID, -1, false,
						  TYPALIGN_INT, &elements, &nulls, &count);
	for (int i = 0; i < count; i++)
		if (!nulls[i])
			vector_push(texts, TextDatumGetCString(elements[i]));
	return texts;
}

double *
slot_numbers(const TupleTableSlot *slot, int column, int count)
{
	ArrayType *array =
		slot->tts_isnull[column] ? NULL : DatumGetArrayTypeP(slot->tts_values[column]);

	if (array == NULL || array_contains_nulls(array) ||
		ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array)) != count)
		return NULL;

	double *numbers = copy_array(double, ARR_DATA_PTR(array), count);

	for (int i = 0; i < count; i++)
		if (!(fabs(numbers[i]) < 1e300))
			return NULL;
	return numbers;
}
