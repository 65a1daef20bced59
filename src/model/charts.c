/*
 * charts.c
 *	  The report's charts: confusion matrix, ROC curve, fit and importance.
 *
 * Their classes are styled in show_html.c.
 */
#include "model/picture.h"

/* With more classes, the commonest mistakes say more than a matrix. */
#define MAX_MATRIX_CLASSES 10
#define MAX_LISTED 12

/* A plot is a square, with room for its axes to the left and below. */
#define PLOT_SIZE 240
#define PLOT_LEFT 62
#define PLOT_TOP 8

static int64
confused(const Report *report, const char *actual, const char *predicted)
{
	int64 examples = 0;

	vector_foreach (cell, report->confusion)
		if (strcmp(cell->actual, actual) == 0 &&
			(predicted == NULL || strcmp(cell->predicted, predicted) == 0))
			examples += cell->examples;
	return examples;
}

/* A cell is shaded by its share of its row, so that a rare class's mistakes show. */
static void
append_matrix(StringInfo out, const TextVector *labels, const Report *report)
{
	appendStringInfo(out,
					 "<section id='confusion'><h2>Confusion matrix</h2><table class='matrix'>"
					 "<tr><td></td><th colspan='%d' class='note'>predicted</th></tr>"
					 "<tr><th class='note'>actual</th>",
					 labels->count);
	vector_foreach (label, *labels)
		appendStringInfo(out, "<th>%s</th>", xml_text(*label));
	vector_foreach (actual, *labels)
	{
		double row = (double) Max(confused(report, *actual, NULL), 1);

		appendStringInfo(out, "</tr>\n<tr><th>%s</th>", xml_text(*actual));
		vector_foreach (predicted, *labels)
		{
			int64 examples = confused(report, *actual, *predicted);
			double share = (double) examples / row;

			appendStringInfo(
				out, "<td style='background:rgba(%s,%.2f)'><b>%s</b><small>%.1f%%</small></td>",
				actual == predicted ? "0,158,115" : "213,94,0", 0.45 * sqrt(share),
				grouped_digits(examples), 100 * share);
		}
	}
	appendStringInfoString(out, "</tr></table></section>\n");
}

static void
append_mistakes(StringInfo out, const Report *report)
{
	int listed = 0;

	appendStringInfoString(out,
						   "<section id='confusion'><h2>Commonest mistakes</h2><table class='list'>"
						   "<tr><th>Actual</th><th>Predicted</th><th>Examples</th></tr>\n");
	vector_foreach (cell, report->confusion)
		if (strcmp(cell->actual, cell->predicted) != 0 && listed++ < MAX_LISTED)
			appendStringInfo(out, "<tr><td>%s</td><td>%s</td><td>%s</td></tr>\n",
							 xml_text(cell->actual), xml_text(cell->predicted),
							 grouped_digits(cell->examples));
	appendStringInfo(out, "</table>%s</section>\n", listed ? "" : "<p class='note'>None.</p>");
}

void
append_confusion(StringInfo out, const Model *model, const Report *report)
{
	if (report->confusion.count == 0)
		return;
	if (outcome_classes(&model->outcome) <= MAX_MATRIX_CLASSES)
		append_matrix(out, &model->outcome.targets.items[0].labels, report);
	else
		append_mistakes(out, report);
}

/* From the unit square to the plot. */
static PlotPoint
plotted(double x, double y)
{
	return (PlotPoint){PLOT_LEFT + x * PLOT_SIZE, PLOT_TOP + (1 - y) * PLOT_SIZE};
}

/* Opens an svg element with a grid, a diagonal, and two axes that both run from low to high. */
static void
begin_plot(StringInfo out, const char *across, const char *up, double low, double high)
{
	int bottom = PLOT_TOP + PLOT_SIZE;

	appendStringInfo(out, "<svg class='plot' viewBox='0 0 %d %d'>", PLOT_LEFT + PLOT_SIZE + 26,
					 bottom + 38);
	for (int quarter = 0; quarter <= 4; quarter++)
	{
		PlotPoint at = plotted(quarter / 4.0, quarter / 4.0);
		double value = low + (high - low) * quarter / 4;
		const char *text = psprintf("%.6g", value);

		appendStringInfo(
			out,
			"<path class='grid' d='M%d %.0fh%dM%.0f %dv%d'/><text x='%.0f' y='%d'>%s</text>"
			"<text x='%d' y='%.0f' text-anchor='end'>%s</text>\n",
			PLOT_LEFT, at.y, PLOT_SIZE, at.x, PLOT_TOP, PLOT_SIZE, at.x, bottom + 15, text,
			PLOT_LEFT - 6, at.y + 4, text);
	}
	appendStringInfo(out,
					 "<path class='diagonal' d='M%d %dl%d -%d'/><text x='%d' y='%d'>%s</text>"
					 "<text transform='translate(11 %d) rotate(-90)'>%s</text>\n",
					 PLOT_LEFT, bottom, PLOT_SIZE, PLOT_SIZE, PLOT_LEFT + PLOT_SIZE / 2,
					 bottom + 33, across, PLOT_TOP + PLOT_SIZE / 2, up);
}

void
append_roc(StringInfo out, const Model *model, const Report *report)
{
	PlotPoint all = report->roc.count > 0 ? vector_last(report->roc) : (PlotPoint){0};
	PlotPoint before = {0};
	PlotPoint drawn = plotted(0, 0);
	double area = 0;

	if (all.x == 0 || all.y == 0)
		return;
	appendStringInfoString(out, "<section id='roc'><h2>ROC curve</h2>");
	begin_plot(out, "false positive rate", "true positive rate", 0, 1);
	appendStringInfo(out, "<polyline class='curve' points='%.1f,%.1f", drawn.x, drawn.y);
	for (int i = 0; i < report->roc.count; i++)
	{
		PlotPoint point = report->roc.items[i];
		PlotPoint at = plotted(point.x / all.x, point.y / all.y);

		area += (point.x - before.x) * (point.y + before.y) / 2;
		before = point;

		/* A million examples need no more points than the eye can tell apart. */
		if (at.x - drawn.x + drawn.y - at.y < 0.5 && i < report->roc.count - 1)
			continue;
		appendStringInfo(out, " %.1f,%.1f", at.x, at.y);
		drawn = at;
	}
	appendStringInfo(
		out, "'/></svg><p class='note'>For <b>%s</b> against the rest; area %.3f.</p></section>\n",
		xml_text(model->outcome.targets.items[0].labels.items[model->outcome.positive]),
		area / all.x / all.y);
}

void
append_fit(StringInfo out, const Report *report)
{
	double low = INFINITY;
	double high = -INFINITY;

	vector_foreach (point, report->fit)
	{
		low = fmin(low, fmin(point->x, point->y));
		high = fmax(high, fmax(point->x, point->y));
	}
	if (!(high > low) || !isfinite(high - low))
		return;

	/* Four round steps, of which one may go to rounding the start down. */
	double unit = pow(10, floor(log10((high - low) / 3)));
	double step = unit * ceil((high - low) / 3 / unit);

	low = floor(low / step) * step;
	high = low + 4 * step;
	appendStringInfoString(out, "<section id='fit'><h2>Predicted against actual</h2>");
	begin_plot(out, "actual", "predicted", low, high);
	vector_foreach (point, report->fit)
	{
		PlotPoint at = plotted((point->x - low) / (high - low), (point->y - low) / (high - low));

		appendStringInfo(out, "<circle cx='%.1f' cy='%.1f' r='2'/>", at.x, at.y);
	}
	appendStringInfo(out, "</svg><p class='note'>%s %s examples.</p></section>\n",
					 report->fit.count < report->metrics.examples ? "A sample of" : "All",
					 grouped_digits(report->fit.count));
}

void
append_importance(StringInfo out, const Model *model)
{
	const Schema *schema = model->schema;
	Importances importances = schema ? model_importance(model) : (Importances){0};
	double total = 0;

	vector_foreach (importance, importances)
		total += importance->gain;
	if (!(total > 0))
		return;
	appendStringInfoString(out,
						   "<section id='importance'><h2>Importance</h2><table class='bars'>\n");
	for (int i = 0; i < Min(importances.count, MAX_LISTED); i++)
	{
		const Importance *importance = &importances.items[i];
		const char *name =
			importance->attribute >= 0
				? schema_attribute_label(schema, importance->attribute)
				: psprintf("rows of %s", schema_relation(schema, importance->relation)->name);

		appendStringInfo(
			out, "<tr><th>%s</th><td><i style='width:%.1f%%'></i></td><td>%.1f%%</td></tr>\n",
			xml_text(name), 100 * importance->gain / importances.items[0].gain,
			100 * importance->gain / total);
	}
	appendStringInfo(out,
					 "</table><p class='note'>Each column's share of the gain%s.</p></section>\n",
					 importances.count > MAX_LISTED ? psprintf("; ilp_importance lists %d more",
															   importances.count - MAX_LISTED)
													: "");
}
