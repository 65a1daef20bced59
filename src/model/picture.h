/*
 * picture.h
 *	  A model as a drawing, and as a report in HTML.
 */
#ifndef ILP_PICTURE_H
#define ILP_PICTURE_H

#include "model/model.h"

/* One cell of a confusion matrix. */
typedef struct Confusion
{
	const char *actual;
	const char *predicted;
	int64 examples;
} Confusion;

typedef struct PlotPoint
{
	double x;
	double y;
} PlotPoint;

typedef Vector(PlotPoint) PlotPoints;

/* What a report tells besides the theory.  The vectors are empty where nothing is known. */
typedef struct Report
{
	const char *name;
	const char *examples_table;
	const char *created; /* or NULL */
	int folds;			 /* if above 0, all below is about held-out examples */
	Metrics metrics;
	double out_of_bag;
	Vector(Confusion) confusion; /* the largest first */
	PlotPoints roc;				 /* negatives and positives so far, as the threshold falls */
	PlotPoints fit;				 /* actual and predicted numbers, for a sample */
} Report;

/* These need no schema; with one, the report also has the importances. */
extern char *show_dot(const Model *model);
extern char *show_svg(const Model *model);
extern char *show_html(const Model *model, const Report *report);

/* show_svg.c: an svg element with the first trees, down to max_depth unless that is -1. */
extern void append_drawing(StringInfo out, const Model *model, int trees, int max_depth);

/* charts.c: sections of the report.  Each appends nothing if it has nothing to show. */
extern void append_confusion(StringInfo out, const Model *model, const Report *report);
extern void append_roc(StringInfo out, const Model *model, const Report *report);
extern void append_fit(StringInfo out, const Report *report);
extern void append_importance(StringInfo out, const Model *model);

/* labels.c: what all the drawings say of a node, in plain text. */
extern const char *test_label(const Model *model, const TreeNode *node);
extern char *prediction_label(const Model *model, const TreeNode *node);
extern char *count_label(const Model *model, const TreeNode *node);

/* "default, amount", and "default, amount of loan". */
extern char *target_label(const Model *model);
extern char *title_label(const Model *model);

/* Each class's share of a node's examples, or NULL if it has no counts. */
extern double *class_shares(const Model *model, const TreeNode *node);
extern const char *class_color(const Model *model, int label);

/* The colour of the predicted class, or a neutral one. */
extern const char *prediction_color(const Model *model, const TreeNode *node);

/* Breaks text into lines of at most this many ems in a common sans-serif font. */
extern TextVector wrap_text(const char *text, double width);
extern double text_width(const char *text);

/* Text that is safe in XML and HTML, also inside an attribute. */
extern char *xml_text(const char *text);

/* 12,345 */
extern char *grouped_digits(int64 number);

/* At least this many significant digits, with no exponent for sums of money and their like. */
extern char *number_label(double number, int digits);

#endif
