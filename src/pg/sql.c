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
#include "executor/spi.h"
#include "utils/array.h"
#include "utils/builtins.h"
#include "utils/guc.h"
#include "utils/lsyscache.h"
#include "utils/plancache.h"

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

void
sql_read(const char *query, ParamListInfo parameters, RowHandler handler, void *context)
{
	Receiver receiver = {{receive_row, start_receiving, stop_receiving, stop_receiving, DestNone},
						 handler,
						 context,
						 arena_current()};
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

	set_config_option("search_path", "pg_catalog, pg_temp", PGC_USERSET, PGC_S_SESSION,
					  GUC_ACTION_SAVE, true, 0, false);
	return level;
}

void
sql_read_fixed(const char *query, ParamListInfo parameters, RowHandler handler, void *context)
{
	int level = fix_search_path();

	sql_read(query, parameters, handler, context);
	AtEOXact_GUC(true, level);
}

void
sql_execute(const char *command)
{
	int level = fix_search_path();

	SPI_connect();
	if (SPI_execute(command, false, 0) < 0)
		elog(ERROR, "could not run: %s", command);
	SPI_finish();
	AtEOXact_GUC(true, level);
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
