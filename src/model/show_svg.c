/*
 * show_svg.c
 *	  A model drawn in SVG.
 *
 * A tree grows downwards, with "yes" on the left.  Its layout is Reingold and
 * Tilford's: two subtrees are pushed together until their outlines touch, and
 * their parent is centred above them.  Rules are drawn as a column, with each
 * one's leaf to its right.  The trees of an ensemble follow one below another.
 */
#include "model/picture.h"

#define FONT_SIZE 13
#define LINE_HEIGHT 17
#define PADDING 10
#define BAR_HEIGHT 7
#define FOOTER_HEIGHT 16
#define MIN_BOX_WIDTH 104
#define TEST_EMS 15
#define RULE_EMS 40
#define GAP 18
#define LEVEL_GAP 44
#define MARGIN 8
#define MAX_LEGEND_CLASSES 8

typedef struct Box
{
	const TreeNode *node;
	TextVector lines;
	int width;
	int height;
	int x; /* of its centre; during layout, from its parent's */
	int y; /* of its top */
	struct Box *yes;
	struct Box *no;
} Box;

/* How far a subtree reaches from its root's centre, at one depth. */
typedef struct Span
{
	int left;
	int right;
} Span;

typedef Vector(Span) Outline;

typedef struct Canvas
{
	const Model *model;
	StringInfoData out;
	int max_depth;
	IntVector level_heights; /* of the tree being drawn */
	int width;				 /* so far */
	int height;
} Canvas;

static Box *
make_box(const Model *model, const TreeNode *node, double ems)
{
	Box *box = new_object(Box);
	double widest = 0;

	box->node = node;
	box->lines =
		wrap_text(node->yes ? test_label(model, node) : prediction_label(model, node), ems);
	vector_foreach (line, box->lines)
		widest = Max(widest, text_width(*line));

	/* A leaf's text is bold. */
	widest = Max(widest * (node->yes ? 1 : 1.12), text_width(count_label(model, node)));
	box->width = Max((int) (widest * FONT_SIZE) + 2 * PADDING, MIN_BOX_WIDTH);
	box->height = 2 * PADDING + box->lines.count * LINE_HEIGHT + FOOTER_HEIGHT +
				  (class_shares(model, node) ? BAR_HEIGHT + 4 : 0);
	return box;
}

/* Places the two children of a box, and returns the outline below it. */
static Outline
join_outlines(Box *box, Outline yes, Outline no)
{
	Outline joined = {0};
	int distance = 0;

	for (int d = 0; d < Min(yes.count, no.count); d++)
		distance = Max(distance, yes.items[d].right - no.items[d].left + GAP);
	box->no->x = (distance + 1) / 2;
	box->yes->x = -box->no->x;
	vector_push(joined, (Span){-box->width / 2, box->width / 2});
	for (int d = 0; d < Max(yes.count, no.count); d++)
		vector_push(joined, (Span){d < yes.count ? yes.items[d].left + box->yes->x
												 : no.items[d].left + box->no->x,
								   d < no.count ? no.items[d].right + box->no->x
												: yes.items[d].right + box->yes->x});
	pfree(yes.items);
	pfree(no.items);
	return joined;
}

static Box *
lay_out(Canvas *canvas, const TreeNode *node, int depth, Outline *outline)
{
	Box *box = make_box(canvas->model, node, TEST_EMS);
	Outline yes = {0};
	Outline no = {0};

	ilp_check_stack();
	if (depth == canvas->level_heights.count)
		vector_push(canvas->level_heights, 0);
	canvas->level_heights.items[depth] = Max(canvas->level_heights.items[depth], box->height);
	if (node->yes == NULL || depth == canvas->max_depth)
	{
		vector_push(*outline, (Span){-box->width / 2, box->width / 2});
		return box;
	}
	box->yes = lay_out(canvas, node->yes, depth + 1, &yes);
	box->no = lay_out(canvas, node->no, depth + 1, &no);
	*outline = join_outlines(box, yes, no);
	return box;
}

static void
draw_shares(Canvas *canvas, const double *shares, double x, int y, int width)
{
	for (int c = 0; c < outcome_classes(&canvas->model->outcome); c++)
	{
		if (shares[c] > 0)
			appendStringInfo(&canvas->out,
							 "<rect x='%.1f' y='%d' width='%.1f' height='%d' fill='%s'/>", x, y,
							 shares[c] * width, BAR_HEIGHT, class_color(canvas->model, c));
		x += shares[c] * width;
	}
}

static void
draw_box(Canvas *canvas, const Box *box)
{
	const Model *model = canvas->model;
	const char *color = prediction_color(model, box->node);
	const double *shares = class_shares(model, box->node);
	bool is_leaf = box->node->yes == NULL;
	int left = box->x - box->width / 2;
	int y = box->y + PADDING;

	appendStringInfo(&canvas->out,
					 "<g class='%s'><rect x='%d' y='%d' width='%d' height='%d' rx='7' stroke='%s' "
					 "fill='%s' fill-opacity='%s'/>",
					 is_leaf ? "leaf" : "test", left, box->y, box->width, box->height,
					 is_leaf ? color : "#9aa5b1", is_leaf ? color : "#fff", is_leaf ? ".1" : "1");
	vector_foreach (line, box->lines)
	{
		appendStringInfo(&canvas->out, "<text x='%d' y='%d'%s>%s</text>", box->x, y + FONT_SIZE - 1,
						 is_leaf ? " font-weight='bold'" : "", xml_text(*line));
		y += LINE_HEIGHT;
	}
	if (shares != NULL)
		draw_shares(canvas, shares, left + PADDING, y + 3, box->width - 2 * PADDING);
	appendStringInfo(&canvas->out,
					 "<text x='%d' y='%d' font-size='11' fill='#52606d'>%s</text></g>\n", box->x,
					 box->y + box->height - PADDING, count_label(model, box->node));
	canvas->width = Max(canvas->width, left + box->width);
	canvas->height = Max(canvas->height, box->y + box->height);
}

/* A line along path, with the answer that it stands for at (x, y). */
static void
draw_branch(Canvas *canvas, const char *path, const char *answer, int x, int y)
{
	appendStringInfo(&canvas->out,
					 "<path d='%s' fill='none' stroke='#9aa5b1' stroke-width='1.5'/>"
					 "<text x='%d' y='%d' font-size='11' fill='#52606d'>%s</text>\n",
					 path, x, y, answer);
}

static void
draw_subtree(Canvas *canvas, Box *box, int depth)
{
	Box *children[] = {box->yes, box->no};
	int below = box->y + canvas->level_heights.items[depth] + LEVEL_GAP;

	ilp_check_stack();
	draw_box(canvas, box);
	if (box->yes == NULL && box->node->yes != NULL)
	{
		appendStringInfo(&canvas->out,
						 "<path d='M%d %dv20' stroke='#9aa5b1' stroke-width='2' "
						 "stroke-dasharray='2 4'/>\n",
						 box->x, box->y + box->height + 3);
		canvas->height = Max(canvas->height, box->y + box->height + 23);
	}
	for (size_t i = 0; i < lengthof(children) && box->yes != NULL; i++)
	{
		Box *child = children[i];

		child->x += box->x;
		child->y = below;
		draw_branch(canvas,
					psprintf("M%d %dV%dH%dV%d", box->x, box->y + box->height, below - LEVEL_GAP / 2,
							 child->x, below),
					i == 0 ? "yes" : "no", child->x + (i == 0 ? -14 : 12), below - 7);
		draw_subtree(canvas, child, depth + 1);
	}
}

static void
draw_tree(Canvas *canvas, const TreeNode *root)
{
	Outline outline = {0};

	canvas->level_heights.count = 0;

	Box *box = lay_out(canvas, root, 0, &outline);

	vector_foreach (span, outline)
		box->x = Max(box->x, MARGIN - span->left);
	box->y = canvas->height + MARGIN;
	draw_subtree(canvas, box, 0);
}

static void
draw_rules(Canvas *canvas, const TreeNode *rule)
{
	int width = RULE_EMS * FONT_SIZE + 2 * PADDING;
	int middle = MARGIN + width / 2;
	int y = canvas->height + MARGIN;

	for (; rule->yes != NULL; rule = rule->no)
	{
		Box *test = make_box(canvas->model, rule, RULE_EMS);
		Box *leaf = make_box(canvas->model, rule->yes, TEST_EMS);
		int next = y + Max(test->height, leaf->height) + 28;

		test->width = width;
		test->x = middle;
		leaf->x = MARGIN + width + LEVEL_GAP + leaf->width / 2;
		test->y = leaf->y = y;
		draw_box(canvas, test);
		draw_branch(canvas, psprintf("M%d %dh%d", MARGIN + width, y + 26, LEVEL_GAP), "yes",
					MARGIN + width + LEVEL_GAP / 2, y + 20);
		draw_box(canvas, leaf);
		draw_branch(canvas, psprintf("M%d %dV%d", middle, y + test->height, next), "no",
					middle + 12, next - 10);
		y = next;
	}

	Box *otherwise = make_box(canvas->model, rule, TEST_EMS);

	otherwise->x = middle;
	otherwise->y = y;
	draw_box(canvas, otherwise);
}

/* Returns where the text ends. */
static int
draw_caption(Canvas *canvas, const char *text, int x)
{
	int end = x + (int) (text_width(text) * FONT_SIZE);

	appendStringInfo(&canvas->out, "<text x='%d' y='%d' text-anchor='start'>%s</text>\n", x,
					 canvas->height - 4, xml_text(text));
	canvas->width = Max(canvas->width, end);
	return end;
}

/* With more classes than colours, only the leaves can tell which is which. */
static void
draw_legend(Canvas *canvas)
{
	const Model *model = canvas->model;
	int classes = model->theory->shape == SHAPE_BOOSTED ? 0 : outcome_classes(&model->outcome);

	canvas->height = MARGIN + LINE_HEIGHT;

	int x = draw_caption(canvas, title_label(model), MARGIN);

	for (int c = 0; c < classes && classes <= MAX_LEGEND_CLASSES; c++)
	{
		appendStringInfo(&canvas->out,
						 "<rect x='%d' y='%d' width='11' height='11' rx='2' fill='%s'/>", x + 14,
						 canvas->height - 14, class_color(model, c));
		x = draw_caption(canvas, model->outcome.targets.items[0].labels.items[c], x + 30);
	}
}

void
append_drawing(StringInfo out, const Model *model, int trees, int max_depth)
{
	const Theory *theory = model->theory;
	Canvas canvas = {.model = model, .max_depth = max_depth};
	Arena scratch = arena_create("ilp drawing");

	initStringInfo(&canvas.out);
	vector_reserve(canvas.level_heights, 1);

	Arena caller = arena_enter(scratch);

	draw_legend(&canvas);
	for (int t = 0; t < trees; t++)
	{
		if (theory->trees.count > 1)
		{
			canvas.height += 2 * LINE_HEIGHT;
			draw_caption(&canvas, psprintf("Tree %d of %d", t + 1, theory->trees.count), MARGIN);
		}
		if (theory->shape == SHAPE_RULES)
			draw_rules(&canvas, theory->trees.items[t]);
		else
			draw_tree(&canvas, theory->trees.items[t]);
		arena_reset(scratch);
	}
	arena_enter(caller);
	arena_destroy(scratch);

	int width = canvas.width + MARGIN;
	int height = canvas.height + MARGIN;

	appendStringInfo(
		out,
		"<svg xmlns='http://www.w3.org/2000/svg' class='drawing' width='%d' height='%d' "
		"viewBox='0 0 %d %d' font-family='Helvetica, Arial, sans-serif' font-size='%d' "
		"text-anchor='middle' fill='#1f2933'>\n"
		"<rect width='100%%' height='100%%' fill='#fff'/>\n%s</svg>",
		width, height, width, height, FONT_SIZE, canvas.out.data);
}

char *
show_svg(const Model *model)
{
	StringInfoData out;

	initStringInfo(&out);
	append_drawing(&out, model, model->theory->trees.count, -1);
	return out.data;
}
