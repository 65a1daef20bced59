/*
 * show_function.c
 *	  ilp_show().  To add a format, add a row to the table here.
 */
#include "pg/stored/stored.h"

#include "utils/formatting.h"

PG_FUNCTION_INFO_V1(ilp_show);

/* Must the tests be resolved against the tables that they read? */
typedef enum Need
{
	TABLES_UNUSED,
	TABLES_OPTIONAL,
	TABLES_NEEDED,
} Need;

typedef struct Format
{
	const char *name;
	Need tables;
	char *(*show)(const Model *model); /* one of these two is set */
	char *(*report)(const Model *model, const Report *report);
} Format;

/* clang-format off */
static const Format formats[] = {
	{"text", TABLES_UNUSED, show_text},
	{"prolog", TABLES_NEEDED, show_prolog},
	{"sql", TABLES_NEEDED, show_sql},
	{"dot", TABLES_UNUSED, show_dot},
	{"svg", TABLES_UNUSED, show_svg},
	{"html", TABLES_OPTIONAL, NULL, show_html},
};
/* clang-format on */

static const Format *
find_format(const char *name)
{
	static const Choices choices = CHOICES(formats);

	return choices_require(&choices, asc_tolower(name, strlen(name)), "format");
}

Datum
ilp_show(PG_FUNCTION_ARGS)
{
	Call *call = call_begin(true);
	const Format *format = find_format(text_arg(fcinfo, 1, "format"));
	StoredModel *stored = stored_open(oid_arg(fcinfo, 0, "model"));

	if (stored_has_patterns(stored))
		return call_end_with_text(call, show_patterns(stored, format->name));
	if (format->tables == TABLES_NEEDED ||
		(format->tables == TABLES_OPTIONAL && stored_has_examples(stored)))
		stored_bind(stored, InvalidOid);
	stored_read_theory(stored);
	return call_end_with_text(call, format->show
										? format->show(&stored->model)
										: format->report(&stored->model, stored_report(stored)));
}
