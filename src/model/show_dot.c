/*
 * show_dot.c
 *	  A model as a graph for Graphviz.
 */
#include "model/picture.h"

#define LABEL_EMS 18

static void
append_label(StringInfo out, const char *text, const char *counts)
{
	TextVector lines = wrap_text(text, LABEL_EMS);

	appendStringInfoString(out, "label=\"");
	vector_foreach (line, lines)
	{
		for (const char *p = *line; *p != '\0'; p++)
		{
			/* Graphviz reads entities even in a plain label. */
			if ((unsigned char) *p < ' ' || *p == '&')
				appendStringInfo(out, "&#%d;", *p == '&' ? *p : 0x2400 + *p);
			else
				appendStringInfo(out, *p == '"' || *p == '\\' ? "\\%c" : "%c", *p);
		}
		appendStringInfoString(out, "\\n");
	}
	appendStringInfo(out, "%s\"", counts);
}

/* Nodes are named by a count, since a rule and its leaf share their number. */
static void
append_subtree(StringInfo out, const Model *model, const TreeNode *node, int *nodes)
{
	ilp_check_stack();
	for (; node->yes != NULL; node = node->no)
	{
		int name = ++*nodes;

		appendStringInfo(out, "  n%d [", name);
		append_label(out, test_label(model, node), count_label(model, node));
		appendStringInfo(out, "];\n  n%d -> n%d [label=\" yes\"];\n", name, *nodes + 1);
		append_subtree(out, model, node->yes, nodes);
		appendStringInfo(out, "  n%d -> n%d [label=\" no\"];\n", name, *nodes + 1);
	}
	appendStringInfo(out, "  n%d [", ++*nodes);
	append_label(out, prediction_label(model, node), count_label(model, node));
	appendStringInfo(out, ", color=\"%s\", fillcolor=\"%s22\"];\n", prediction_color(model, node),
					 prediction_color(model, node));
}

char *
show_dot(const Model *model)
{
	StringInfoData out;
	int nodes = 0;

	initStringInfo(&out);
	appendStringInfoString(&out, "digraph model {\n  graph [ordering=out];\n"
								 "  node [shape=box, style=\"rounded,filled\", fillcolor=white, "
								 "fontname=Helvetica];\n  edge [fontname=Helvetica];\n");
	vector_foreach (root, model->theory->trees)
		append_subtree(&out, model, *root, &nodes);
	appendStringInfoChar(&out, '}');
	return out.data;
}
