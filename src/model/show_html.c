/*
 * show_html.c
 *	  A model's report: one page, which loads nothing and has no script.
 *
 * A drawing grows as wide as a tree has leaves, so only a small tree is drawn
 * whole.  Of a larger one the top is drawn, and all of it is listed below as
 * an outline whose branches fold.
 */
#include "model/picture.h"

#include "base/text.h"

#define MAX_DRAWN_TESTS 7
#define TOP_DEPTH 2
#define OPEN_DEPTH 3 /* the outline starts folded below this */
#define MAX_LISTED_TREES 3

/* Browsers flatten elements that nest some hundreds deep. */
#define MAX_OUTLINE_DEPTH 200

static const char style[] =
	"body{margin:0;background:#f3f5f7;color:#1f2933;font:14px/1.45 Helvetica,Arial,sans-serif}\n"
	"main{max-width:1120px;margin:auto;padding:24px;overflow-wrap:anywhere}\n"
	"h1{margin:0;font-size:26px}h2{margin:0 0 12px;font-size:15px}h3{font-size:14px}\n"
	"header p{margin:4px 0 0;color:#52606d}\n"
	"section{background:#fff;border:1px solid #dde3e9;border-radius:10px;padding:16px 18px;"
	"margin-top:16px;min-width:0;overflow-x:auto}\n"
	".note,small{color:#52606d;font-size:12px;font-weight:400}p.note{margin:10px 0 0}\n"
	".charts{display:flex;flex-wrap:wrap;gap:0 16px}.charts>*{flex:1 1 290px}\n"
	".charts>:has(.matrix td:nth-child(6)){flex-basis:100%}\n"
	".scores{display:flex;flex-wrap:wrap;gap:12px 36px;align-items:center}\n"
	".scores .bars{flex:1 1 340px;width:auto}.score b{display:block;font-size:22px}\n"
	"table{border-collapse:collapse;width:100%;font-variant-numeric:tabular-nums}\n"
	".bars th{text-align:left;font-weight:400;padding:3px 10px 3px 0;width:45%}\n"
	".scores th{width:11em}.bars td:last-child{width:5em;text-align:right;white-space:nowrap}\n"
	".bars i{display:block;height:12px;border-radius:3px;background:#0072b2}\n"
	".bars .baseline i{background:#b8c2cc}\n"
	".scores td:nth-child(2){padding:0;background:linear-gradient(#eef1f4 0 0) 0/100% 12px "
	"no-repeat}\n"
	".matrix{table-layout:fixed;text-align:center}.matrix th{padding:4px}\n"
	".matrix td[style]{padding:16px 2px;border:3px solid #fff}.matrix "
	"small{display:block;color:inherit}\n"
	".list{text-align:left}.list td{border-top:1px solid #e8ecf0;padding:3px 0}\n"
	".drawing{display:block;margin:auto;max-width:100%;height:auto}\n"
	".plot{display:block;margin:auto;max-width:340px;font-size:11px;text-anchor:middle;fill:#"
	"52606d}\n"
	".grid{stroke:#e8ecf0}.diagonal{stroke:#9aa5b1;stroke-dasharray:4 4}\n"
	".curve{fill:none;stroke:#0072b2;stroke-width:2.5;stroke-linejoin:round}\n"
	"circle{fill:#0072b2;opacity:.3}\n"
	".outline{margin-top:12px}.outline details>:not(summary){margin-left:5px;padding-left:9px;"
	"border-left:1px solid #dde3e9}\n"
	".row{display:flex;gap:8px;align-items:baseline;padding:3px 0;min-width:560px}\n"
	".row:hover{background:#f3f5f7}summary{cursor:pointer}\n"
	".row:before{content:'';flex:0 0 12px;color:#7b8794;font-size:10px}\n"
	"summary.row:before{content:'\\25BA'}[open]>summary.row:before{content:'\\25BC'}\n"
	".rules .row{border-top:1px solid #e8ecf0;padding:7px 0}.rules b{flex:0 0 18%}\n"
	".row em{flex:0 0 24px;font-style:normal;color:#52606d;font-size:12px}\n"
	".row span{flex:1}.row small{flex:0 0 112px;text-align:right}\n"
	".shares{flex:0 0 110px;display:flex;height:8px}\n"
	".key{display:inline-block;width:10px;height:10px;border-radius:2px;margin-right:6px}\n"
	"@media(max-width:600px){main{padding:10px}.scores th{width:6em}"
	".row{min-width:0;flex-wrap:wrap}.row span{flex:1 1 70%}.row .shares{margin-left:auto}"
	".rules b{flex:1 1 20%;margin-left:52px}}\n";

static const char *
kind_text(const Theory *theory)
{
	int size = theory_size(theory);

	if (theory->shape == SHAPE_RULES)
		return psprintf("A list of %s", counted(size, "rule"));
	if (theory->shape == SHAPE_TREE)
		return psprintf("A tree of %s", counted(size, "test"));
	return psprintf("A %s of %s with %s", theory->shape == SHAPE_FOREST ? "forest" : "boosted sum",
					counted(theory->trees.count, "tree"), counted(size, "test"));
}

static void
append_header(StringInfo out, const Model *model, const Report *report)
{
	appendStringInfo(out,
					 "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>"
					 "<meta name='viewport' content='width=device-width,initial-scale=1'>\n"
					 "<title>%s</title><style>\n%s</style></head><body><main>\n",
					 xml_text(report->name), style);
	appendStringInfo(
		out,
		"<header><h1>%s</h1><p>%s that predicts <b>%s</b>, learned by ilp_%s from %s rows "
		"of <b>%s</b>%s%s.</p></header>\n",
		xml_text(report->name), kind_text(model->theory), xml_text(target_label(model)),
		xml_text(model->learner), grouped_digits(Max(report->metrics.examples, 0)),
		xml_text(report->examples_table), report->created ? " on " : "",
		report->created ? xml_text(report->created) : "");
}

static void
append_score(StringInfo out, const char *name, double value)
{
	if (!isnan(value))
		appendStringInfo(out, "<div class='score'><b>%.3f</b><small>%s</small></div>\n", value,
						 name);
}

static void
append_score_bar(StringInfo out, const char *kind, const char *name, double value, double full,
				 bool percent)
{
	if (!isnan(value))
		appendStringInfo(out,
						 "<tr class='%s'><th>%s</th><td><i style='width:%.1f%%'></i></td>"
						 "<td><b>%s</b></td></tr>\n",
						 kind, name, full > 0 ? 100 * value / full : 0,
						 percent ? psprintf("%.1f%%", 100 * value) : number_label(value, 4));
}

static const char *
scores_note(const Model *model, bool classes)
{
	const Outcome *outcome = &model->outcome;

	if (!classes)
		return "RMSE is the typical error, so a shorter bar is better.";
	if (outcome_classes(outcome) != 2)
		return "AUC, precision, recall and F1 are means over the classes.";
	return psprintf("Precision, recall and F1 are of the class <b>%s</b>.",
					xml_text(outcome->targets.items[0].labels.items[outcome->positive]));
}

static void
append_scores(StringInfo out, const Model *model, const Report *report)
{
	const Metrics *metrics = &report->metrics;
	bool classes = isnan(metrics->rmse);
	double full = classes ? 1 : fmax(fmax(metrics->rmse, metrics->baseline), report->out_of_bag);

	appendStringInfo(out,
					 "<section id='scores'><h2>%s</h2><div class='scores'><table class='bars'>\n",
					 report->folds > 0 ? psprintf("Scores on held-out examples, in %s",
												  counted(report->folds, "fold"))
									   : "Scores on the training examples");
	append_score_bar(out, "model", classes ? "Accuracy" : "RMSE",
					 classes ? metrics->accuracy : metrics->rmse, full, classes);
	append_score_bar(out, "model", "Out of bag", report->out_of_bag, full, classes);
	append_score_bar(out, "baseline", classes ? "Commonest class" : "RMSE of the mean",
					 metrics->baseline, full, classes);
	appendStringInfoString(out, "</table>\n");
	append_score(out, "AUC", metrics->auc);
	append_score(out, "precision", metrics->precision);
	append_score(out, "recall", metrics->recall);
	append_score(out, "F1", metrics->f1);
	append_score(out, "log loss", metrics->log_loss);
	append_score(out, "R&#178;", metrics->r2);
	appendStringInfo(out, "</div><p class='note'>%s%s</p></section>\n", scores_note(model, classes),
					 report->folds > 0 ? ""
									   : " Training scores flatter a model: ilp_cross_validate "
										 "scores it on examples that it has not seen.");
}

/* The end of a row: the node's class shares and its count. */
static void
append_counts(StringInfo out, const Model *model, const TreeNode *node)
{
	const double *shares = class_shares(model, node);

	appendStringInfoString(out, "<div class='shares'>");
	for (int c = 0; shares != NULL && c < outcome_classes(&model->outcome); c++)
		if (shares[c] >= 0.001)
			appendStringInfo(out, "<i style='width:%.1f%%;background:%s' title='%s'></i>",
							 100 * shares[c], class_color(model, c),
							 xml_text(model->outcome.targets.items[0].labels.items[c]));
	appendStringInfo(out, "</div><small>%s</small>", count_label(model, node));
}

static char *
prediction_html(const Model *model, const TreeNode *leaf)
{
	return psprintf("<b><i class='key' style='background:%s'></i>%s</b>",
					prediction_color(model, leaf), xml_text(prediction_label(model, leaf)));
}

static void
append_outline(StringInfo out, const Model *model, const TreeNode *node, const char *answer,
			   int depth)
{
	ilp_poll();
	ilp_check_stack();
	if (node->yes == NULL || depth == MAX_OUTLINE_DEPTH)
	{
		appendStringInfo(out, "<div><div class='row'><em>%s</em><span>%s%s</span>", answer,
						 prediction_html(model, node), node->yes ? " and further tests" : "");
		append_counts(out, model, node);
		appendStringInfoString(out, "</div></div>\n");
		return;
	}
	appendStringInfo(out, "<details%s><summary class='row'><em>%s</em><span>%s?</span>",
					 depth < OPEN_DEPTH ? " open" : "", answer, xml_text(test_label(model, node)));
	append_counts(out, model, node);
	appendStringInfoString(out, "</summary>\n");
	append_outline(out, model, node->yes, "yes", depth + 1);
	append_outline(out, model, node->no, "no", depth + 1);
	appendStringInfoString(out, "</details>\n");
}

static void
append_rules(StringInfo out, const Model *model)
{
	appendStringInfoString(out, "<section id='model' class='rules'><h2>Rules</h2>\n");
	for (const TreeNode *rule = model->theory->trees.items[0]; rule != NULL; rule = rule->no)
	{
		const TreeNode *leaf = rule->yes ? rule->yes : rule;

		ilp_poll();
		appendStringInfo(out, "<div class='row'><em>%d</em><span>%s%s</span>%s", leaf->number,
						 rule->yes ? "if " : "otherwise",
						 rule->yes ? xml_text(test_label(model, rule)) : "",
						 prediction_html(model, leaf));
		append_counts(out, model, leaf);
		appendStringInfoString(out, "</div>\n");
	}
	appendStringInfoString(out, "<p class='note'>The first rule that holds decides. Bars and "
								"counts are of the training examples that it decides.");
	if (!model->derived)
		appendStringInfo(out, " The example is %s.", xml_text(model->head));
	appendStringInfoString(out, "</p></section>\n");
}

static const char *
trees_note(const Model *model)
{
	if (model->theory->shape == SHAPE_TREE)
		return "The counts are of the training examples.";
	if (model->theory->shape == SHAPE_FOREST)
		return "The forest predicts the mean of its trees' leaves.";
	return outcome_classes(&model->outcome) > 0 ? "An example's leaves add up to its log-odds."
												: "An example's leaves add up to its prediction.";
}

static void
append_trees(StringInfo out, const Model *model)
{
	const Theory *theory = model->theory;
	bool whole = theory->trees.count == 1 && theory_size(theory) <= MAX_DRAWN_TESTS;
	int listed = whole ? 0 : Min(theory->trees.count, MAX_LISTED_TREES);

	appendStringInfo(out, "<section id='model'><h2>%s</h2>\n",
					 theory->trees.count > 1 ? "Trees" : "Tree");
	append_drawing(out, model, 1, whole ? -1 : TOP_DEPTH);
	appendStringInfo(out, "<p class='note'>%s</p>\n", trees_note(model));
	for (int t = 0; t < listed; t++)
	{
		appendStringInfo(out, "<div class='outline'><h3>%s</h3>\n",
						 theory->trees.count > 1 ? psprintf("Tree %d", t + 1) : "The whole tree");
		append_outline(out, model, theory->trees.items[t], "", 0);
		appendStringInfoString(out, "</div>\n");
	}
	if (listed > 0)
		appendStringInfo(out, "<p class='note'>Click a test to fold or unfold it.%s</p>",
						 listed < theory->trees.count
							 ? " The formats text, dot and svg have all the trees."
							 : "");
	appendStringInfoString(out, "</section>\n");
}

char *
show_html(const Model *model, const Report *report)
{
	StringInfoData out;

	initStringInfo(&out);
	append_header(&out, model, report);
	append_scores(&out, model, report);
	appendStringInfoString(&out, "<div class='charts'>\n");
	append_confusion(&out, model, report);
	append_roc(&out, model, report);
	append_fit(&out, report);
	append_importance(&out, model);
	appendStringInfoString(&out, "</div>\n");
	if (model->theory->shape == SHAPE_RULES)
		append_rules(&out, model);
	else
		append_trees(&out, model);
	appendStringInfoString(&out, "</main></body></html>");
	return out.data;
}
