/*
 * read_report.c
 *	  Gathers what the HTML report shows from a model's summary and examples.
 *
 * A reader may have been granted the model without its examples.  The charts
 * that need them are then left out.
 */
#include "pg/stored/stored.h"

#include "utils/builtins.h"

#define FIT_SAMPLE 1000

static double
slot_number(const TupleTableSlot *slot, int column)
{
	return slot->tts_isnull[column] ? NAN : DatumGetFloat8(slot->tts_values[column]);
}

static void
read_scores(TupleTableSlot *slot, void *context)
{
	Report *report = context;
	Metrics *metrics = &report->metrics;
	double *numbers[] = {&metrics->accuracy,  &metrics->baseline, &metrics->auc,
						 &metrics->precision, &metrics->recall,	  &metrics->f1,
						 &metrics->log_loss,  &metrics->rmse,	  &metrics->r2,
						 &report->out_of_bag};
	int column = 0;

	report->created = slot_text(slot, column++);
	report->folds = slot_integer(slot, column++);
	metrics->examples = slot_integer(slot, column++);
	for (size_t i = 0; i < lengthof(numbers); i++)
		*numbers[i] = slot_number(slot, column++);
}

static void
read_confusion(TupleTableSlot *slot, void *report)
{
	vector_push(((Report *) report)->confusion, (Confusion){slot_text(slot, 0), slot_text(slot, 1),
															DatumGetInt64(slot->tts_values[2])});
}

static void
read_point(TupleTableSlot *slot, void *points)
{
	PlotPoint point = {slot_number(slot, 0), slot_number(slot, 1)};

	if (isfinite(point.x) && isfinite(point.y))
		vector_push(*(PlotPoints *) points, point);
}

static void
read_classes(const StoredModel *stored, const char *examples, Report *report)
{
	const Outcome *outcome = &stored->model.outcome;
	const char *positive =
		quote_literal_cstr(outcome->targets.items[0].labels.items[outcome->positive]);

	stored_read(
		stored,
		psprintf("SELECT actual::text, predicted::text, count(*) FROM %s e "
				 "WHERE (actual, predicted) IS NOT NULL GROUP BY 1, 2 ORDER BY 3 DESC, 1, 2",
				 examples),
		read_confusion, report);
	stored_read(stored,
				psprintf("SELECT sum(count(*) FILTER (WHERE actual::text <> %s)) OVER w::float8, "
						 "sum(count(*) FILTER (WHERE actual::text = %s)) OVER w::float8 "
						 "FROM %s e GROUP BY positive_probability "
						 "WINDOW w AS (ORDER BY positive_probability DESC) "
						 "ORDER BY positive_probability DESC",
						 positive, positive, examples),
				read_point, &report->roc);
}

Report *
stored_report(const StoredModel *stored)
{
	const Outcome *outcome = &stored->model.outcome;
	Report *report = new_object(Report);

	report->name = stored->destination.name;
	report->examples_table = stored->examples_table;
	stored_read(
		stored,
		psprintf("SELECT to_char(created::timestamptz, 'YYYY-MM-DD'), folds::int, examples::int, "
				 "accuracy::float8, baseline::float8, auc::float8, \"precision\"::float8, "
				 "recall::float8, f1::float8, log_loss::float8, rmse::float8, r2::float8, "
				 "out_of_bag::float8 FROM %s",
				 destination_sql_name(stored->destination, "_summary")),
		read_scores, report);
	if (!texts_contain(&stored->tables, "_examples") ||
		!destination_is_readable(stored->destination, "_examples"))
		return report;

	const char *examples = stored_scored(destination_sql_name(stored->destination, "_examples"));

	if (outcome_classes(outcome) > 0)
		read_classes(stored, examples, report);
	else if (outcome->width == 1)
		stored_read(stored,
					psprintf("SELECT actual::float8, predicted::float8 FROM %s e "
							 "ORDER BY hashint4(position::int), position LIMIT %d",
							 examples, FIT_SAMPLE),
					read_point, &report->fit);
	return report;
}

char *
stored_scored(const char *examples)
{
	return psprintf("(SELECT * FROM %s WHERE fold IS DISTINCT FROM 0)", examples);
}
