/*
 * model_list.c
 *	  The view ilp_models.
 *
 * This is the one place where tables are read that the caller did not name.
 * Anyone may create a table that looks like a summary, and planning a query on
 * it would run its owner's code: policies, casts, index expressions.  So the
 * summaries are scanned directly, with the privileges checked here, and a value
 * is shown only if its column has the expected type.
 */
#include "pg/sheet.h"

#include "access/relation.h"
#include "access/tableam.h"
#include "access/xlog.h"
#include "catalog/namespace.h"
#include "miscadmin.h"
#include "utils/acl.h"
#include "utils/lsyscache.h"
#include "utils/rls.h"
#include "utils/snapmgr.h"

PG_FUNCTION_INFO_V1(ilp_model_list);

/* Each of the result's columns after the first is the summary's column of that name. */
static void
put_model(Rows *rows, Oid main_table, Relation summary)
{
	TableScanDesc scan = table_beginscan(summary, GetActiveSnapshot(), 0, NULL);
	TupleTableSlot *slot = table_slot_create(summary, NULL);
	bool visible = check_enable_rls(RelationGetRelid(summary), InvalidOid, true) != RLS_ENABLED;

	if (table_scan_getnextslot(scan, ForwardScanDirection, slot))
	{
		slot_getallattrs(slot);
		put_datum(rows, ObjectIdGetDatum(main_table), false);
		while (rows->next != 0)
		{
			const FormData_pg_attribute *wanted = TupleDescAttr(rows->description, rows->next);
			int i = get_attnum(RelationGetRelid(summary), NameStr(wanted->attname)) - 1;

			if (visible && i >= 0 &&
				TupleDescAttr(summary->rd_att, i)->atttypid == wanted->atttypid)
				put_datum(rows, slot->tts_values[i], slot->tts_isnull[i]);
			else
				put_null(rows);
		}
	}
	ExecDropSingleTupleTableSlot(slot);
	table_endscan(scan);
}

static void
consider_table(TupleTableSlot *slot, void *rows)
{
	Oid main_table = DatumGetObjectId(slot->tts_values[0]);
	Destination destination = {DatumGetObjectId(slot->tts_values[1]), slot_text(slot, 2)};
	Oid id = destination_find(destination, "_summary");

	if (!OidIsValid(id) || isOtherTempNamespace(destination.namespace))
		return;

	/* Nothing is locked for a caller who may not read it; it may be dropped at any moment. */
	bool missing = false;

	if (pg_class_aclcheck_ext(id, GetUserId(), ACL_SELECT, &missing) != ACLCHECK_OK)
		return;

	Relation summary = try_relation_open(id, AccessShareLock);

	if (summary == NULL)
		return;
	if (summary->rd_rel->relkind == RELKIND_RELATION && get_attnum(id, "format") > 0 &&
		get_attnum(id, "learner") > 0 && (RelationIsPermanent(summary) || !RecoveryInProgress()))
		put_model(rows, main_table, summary);
	relation_close(summary, AccessShareLock);
}

Datum
ilp_model_list(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(false);

	sql_read_fixed("SELECT c.oid, c.relnamespace, c.relname::text "
				   "FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid "
				   "WHERE a.attname = 'condition_sql' AND c.relkind = 'r' "
				   "AND has_schema_privilege(c.relnamespace, 'USAGE') "
				   "ORDER BY c.relnamespace::regnamespace::text, c.relname",
				   NULL, consider_table, rows_for_result(fcinfo));
	call_end(call);
	return (Datum) 0;
}
