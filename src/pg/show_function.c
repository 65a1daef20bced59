/*
 * show_function.c
 *	  ilp_show().  To add a format, add a row to the table here.
 */
#include "pg/stored.h"

PG_FUNCTION_INFO_V1(ilp_show);

typedef struct Format
{
	const char *name;
	char *(*show)(const Model *model);
	bool needs_tables; /* must the tests be resolved against the tables that they read? */
} Format;

static const Format formats[] = {
	{"text", show_text, false},
	{"prolog", show_prolog, true},
	{"sql", show_sql, true},
};

static const Format *
find_format(const char *name)
{
	TextVector names = {0};

	for (size_t i = 0; i < lengthof(formats); i++)
	{
		if (pg_strcasecmp(formats[i].name, name) == 0)
			return &formats[i];
		vector_push(names, formats[i].name);
	}
	ilp_fail(FAULT_PARAMETER, NULL, psprintf("The formats are %s.", texts_join(&names, ", ")),
			 "unknown format \"%s\"", name);
}

Datum
ilp_show(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(true);
	const Format *format = find_format(text_arg(fcinfo, 1, "format"));
	StoredModel *stored = stored_open(DatumGetObjectId(required_arg(fcinfo, 0, "model")));

	if (format->needs_tables)
		stored_bind(stored, InvalidOid);
	stored_read_theory(stored);
	return call_end_with_text(call, format->show(&stored->model));
}
