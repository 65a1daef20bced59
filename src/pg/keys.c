/*
 * keys.c
 *	  The examples' keys: the only values that are kept as Datums.
 */
#include "pg/load.h"

#include "access/htup_details.h"
#include "catalog/pg_type.h"
#include "funcapi.h"
#include "utils/builtins.h"
#include "utils/datum.h"
#include "utils/fmgroids.h"
#include "utils/typcache.h"

#include "pg/catalog.h"

void
keys_collect(ExampleKeys *keys, const TupleTableSlot *slot)
{
	for (int i = 0; i < keys->description->natts; i++)
	{
		const FormData_pg_attribute *column = TupleDescAttr(keys->description, i);
		Datum value = slot->tts_values[i];

		if (!slot->tts_isnull[i] && !column->attbyval)
			value = column->attlen == -1 ? PointerGetDatum(PG_DETOAST_DATUM_COPY(value))
										 : datumCopy(value, false, column->attlen);
		vector_push(keys->values, value);
		vector_push(keys->nulls, slot->tts_isnull[i]);
	}
	keys->count++;
}

void
keys_check(const ExampleKeys *keys, const char *table)
{
	int width = keys->description->natts;
	FmgrInfo **equals = new_array(FmgrInfo *, width);
	const char *hint = "Give the option \"key\" columns that identify each row, or learn from a "
					   "view that leaves such rows out.";

	for (int i = 0; i < width; i++)
		equals[i] = &lookup_type_cache(TupleDescAttr(keys->description, i)->atttypid,
									   TYPECACHE_EQ_OPR_FINFO)
						 ->eq_opr_finfo;
	for (int position = 0; position < keys->count; position++)
	{
		const Datum *values = &keys->values.items[position * width];
		bool repeated = position > 0;

		ilp_poll();
		for (int i = 0; i < width; i++)
		{
			const FormData_pg_attribute *column = TupleDescAttr(keys->description, i);

			if (keys->nulls.items[position * width + i])
				ereport(ERROR, (errcode(ERRCODE_NULL_VALUE_NOT_ALLOWED),
								errmsg("key column \"%s\" of \"%s\" has a null value",
									   NameStr(column->attname), table),
								errhint("%s", hint)));
			repeated = repeated && DatumGetBool(FunctionCall2Coll(equals[i], column->attcollation,
																  values[i], values[i - width]));
		}
		if (repeated)
			ereport(ERROR, (errcode(ERRCODE_UNIQUE_VIOLATION),
							errmsg("duplicate key in the examples \"%s\"", table),
							errdetail("Several rows have the key %s.", key_text(keys, position)),
							errhint("%s", hint)));
	}
}

char *
key_text(const ExampleKeys *keys, int position)
{
	int width = keys->description->natts;
	Datum *values = &keys->values.items[position * width];
	bool *nulls = &keys->nulls.items[position * width];
	Oid type = TupleDescAttr(keys->description, 0)->atttypid;

	if (width > 1)
		return datum_text(
			HeapTupleGetDatum(heap_form_tuple(BlessTupleDesc(keys->description), values, nulls)),
			RECORDOID);
	if (nulls[0])
		return NULL;

	/* For these two, a cast to text differs from the output function. */
	if (type == BOOLOID || type == BPCHAROID)
		return TextDatumGetCString(
			DirectFunctionCall1(type == BOOLOID ? booltext : rtrim1, values[0]));
	return datum_text(values[0], type);
}

void
put_key(Rows *rows, const ExampleKeys *keys, int position)
{
	int width = keys->description->natts;

	for (int i = position * width; i < (position + 1) * width; i++)
		put_datum(rows, keys->values.items[i], keys->nulls.items[i]);
}

TextVector
key_values(const Schema *schema, const IntVector *key, const char *text, Call *call)
{
	TupleDesc description = CreateTemplateTupleDesc(key->count);
	Datum *values = new_array(Datum, key->count);
	bool *nulls = new_array0(bool, key->count);
	TextVector texts = {0};

	for (int i = 0; i < key->count; i++)
		TupleDescInitEntry(description, (AttrNumber) (i + 1), NULL,
						   schema_attribute(schema, key->items[i])->type, -1, 0);

	call_restore_settings(call);
	if (key->count == 1)
		values[0] = catalog_read_value(TupleDescAttr(description, 0)->atttypid, text);
	else
	{
		HeapTupleData row = {
			.t_data = DatumGetHeapTupleHeader(OidInputFunctionCall(
				F_RECORD_IN, (char *) text, RECORDOID, BlessTupleDesc(description)->tdtypmod))};

		heap_deform_tuple(&row, description, values, nulls);
	}
	call_apply_settings(call);

	for (int i = 0; i < key->count; i++)
	{
		if (nulls[i])
			ilp_fail(FAULT_PARAMETER, NULL, "Give a key as ilp_predict prints it.",
					 "key %s has a null value", text);
		vector_push(texts, datum_text(values[i], TupleDescAttr(description, i)->atttypid));
	}
	return texts;
}
