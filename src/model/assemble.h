/*
 * assemble.h
 *	  From the rows of a model's main table to its theory.  name is the model's.
 */
#ifndef ILP_ASSEMBLE_H
#define ILP_ASSEMBLE_H

#include "model/model.h"

#define DAMAGED_MODEL_HINT "Restore its tables, or learn it again with replace => true."

/* A row as it was read.  The node's output and counts are Theory.width numbers, or NULL. */
typedef struct NodeRow
{
	int tree;
	int parent; /* -1 for a root */
	const char *branch;
	bool is_leaf;
	TreeNode *node;
} NodeRow;

typedef Vector(NodeRow) NodeRows;

/*
 * Sets model->theory from rows in order of tree and number; empty gives its
 * shape.  If the model has a schema, this resolves the tests too.
 */
extern void model_assemble(Model *model, const char *name, Theory *empty, NodeRows rows,
						   const Scope *head);

/* Reads a stored test, given the variables of its stick, which it adds to. */
extern Conjunction model_read_test(const Model *model, const char *name, const char *text,
								   const char *what, int number, Scope *scope, Conjunction stick);

extern void model_damaged(const char *name, const char *detail) pg_attribute_noreturn();

#endif
