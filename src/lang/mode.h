/*
 * mode.h
 *	  Reading one mode.  Private to the files that build a bias.
 */
#ifndef ILP_MODE_H
#define ILP_MODE_H

#include "lang/bias.h"

/* Stands in a refinement's arguments for a trigger's variable that the matched literal lacks. */
#define ABSENT (-1)

/* An argument such as +X, -type, +-X/type, # or #[a, b]. */
typedef struct Mark
{
	Role role;
	bool marked;		   /* is there a sign? */
	const char *variable;  /* or NULL */
	const char *type;	   /* or NULL */
	const Term *constants; /* the list after #, or NULL */
} Mark;

/* False if the term is a plain variable or no mark at all. */
extern bool mark_read(const Source *source, const Term *term, Mark *mark);

/* A mode whose parameters have no types yet, beside the type names written in it. */
typedef struct Draft
{
	Mode mode;
	TextVector type_names; /* by parameter; NULL where none is written */
	TextVector names;	   /* by parameter, for messages */
	int offset;
} Draft;

extern Draft mode_read(Schema *schema, const Source *source, const ModeDeclaration *declaration);

extern int mode_add_parameter(Mode *mode, Role role, int type, bool exported);

/* refine.c: can a variable of any of these types be an input of the mode? */
extern bool mode_takes_any(const Bias *bias, const Mode *mode, const IntVector *types);

/* A copy of a relation's literal with a variable at one more attribute. */
extern Literal literal_with_variable(const Literal *literal, int attribute, int variable);

/*
 * framing.c.  Makes each row of a table with a time column count only if it is
 * earlier than head variable now, which is -1 without as_of.  Fails if the mode
 * reads what the task hides; returns false if it must just be left out.
 */
extern bool framing_apply(const Framing *framing, const Schema *schema, const Source *source,
						  Mode *mode, int now);

/* head.c: sets the head's variables, in the bias and in its schema. */
extern void head_build(Bias *bias, const Declarations *declarations, const Framing *framing);

/* mode_check.c: once all types are known, fills bias->accepts and checks every template. */
extern void modes_check(Bias *bias, const Source *source);

/* typing.c: gives drafts their types.  A draft may give several modes, or none. */
typedef struct Typing Typing;

extern Typing *typing_create(Bias *bias, const Declarations *declarations);

/* The type of a name, or with NULL the undeclared type that suits the attribute. */
extern int typing_find(Bias *bias, const char *name, int attribute);

/* Does the draft have an input that only comparisons mention, and no type says which? */
extern bool typing_is_generic(const Typing *typing, const Draft *draft);

/* A generic draft gives a mode for each type that is known by then. */
extern Modes typing_apply(Typing *typing, const Draft *draft);

#endif
