/*
 * show_patterns.c
 *	  A model of patterns as text: the head of its two tables.
 */
#include "pg/stored/stored.h"

#define SHOWN_PATTERNS 50
#define SHOWN_RULES 20

/* Rules that are little better than a simpler one are shown last. */
#define NOTABLE_IMPROVEMENT "0.05"

/* A newline in a value must not look like the next line of the list. */
#define ONE_LINE(text) "replace(replace(" text "::text, E'\\n', E'\\\\n'), E'\\r', E'\\\\r')"
#define PERCENT(share) "to_char(100 * " share "::float8, '990.0') || '%%'"

typedef struct Listing
{
	TextVector lines;
	int total;
} Listing;

static void
read_line(TupleTableSlot *slot, void *context)
{
	Listing *listing = context;

	vector_push(listing->lines, slot_text(slot, 0));
	listing->total = slot_integer(slot, 1);
}

static void
append_listing(StringInfo out, const StoredModel *stored, const char *suffix, const char *title,
			   const char *line, const char *order, int limit)
{
	const char *table = destination_sql_name(stored->destination, suffix);
	Listing listing = {0};

	stored_read(stored,
				psprintf("SELECT %s, (count(*) OVER ())::int FROM %s ORDER BY %s LIMIT %d", line,
						 table, order, limit),
				read_line, &listing);
	appendStringInfo(out, "%s:\n%s", title, listing.total == 0 ? "  none" : "");
	appendStringInfoString(out, texts_join(&listing.lines, "\n"));
	if (listing.total > limit)
		appendStringInfo(out, "\n  and %d more in %s", listing.total - limit, table);
}

char *
show_patterns(const StoredModel *stored, const char *format)
{
	const Model *model = &stored->model;
	StringInfoData out;

	if (strcmp(format, "text") != 0)
		ilp_fail(
			FAULT_PARAMETER, NULL,
			"Its table has each pattern as literals and as SQL, and ilp_features makes a view of "
			"them.",
			"model \"%s\" holds patterns, which are shown only as text", stored->destination.name);
	initStringInfo(&out);
	append_listing(
		&out, stored, "",
		psprintf("Frequent patterns of %s", model->derived ? model->subject : model->head),
		psprintf("format('%%5s. %%s  %%s', pattern::int, " PERCENT("frequency") ", %s)",
				 model->derived ? ONE_LINE("description") : ONE_LINE("query")),
		"level, frequency DESC, pattern", SHOWN_PATTERNS);
	if (texts_contain(&stored->tables, "_rules") &&
		OidIsValid(destination_find(stored->destination, "_rules")))
		append_listing(&out, stored, "_rules", "\n\nAssociation rules",
					   psprintf("format('%%5s. confidence%%s, lift %%s: %%s', rule::int, " PERCENT(
									"confidence") ", round(lift::numeric, 2), %s)",
								ONE_LINE("description")),
					   "extension, improvement < " NOTABLE_IMPROVEMENT ", rule", SHOWN_RULES);
	return out.data;
}
