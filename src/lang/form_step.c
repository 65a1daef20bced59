/*
 * form_step.c
 *	  The forms of many queries that each add one step to the same stick.
 */
#include "lang/form_step.h"

#include "base/interner.h"

#define UNKNOWN (-1)

/* Literals of a stick, a bit each; those past the 63rd share the last. */
typedef uint64 LiteralSet;

struct Spellings
{
	Forms *forms;
	int head_size;
	Interner *texts; /* the number of another, or UNKNOWN; then the literals that follow it */
	IntVector form_of_text;

	/* Work space. */
	IntVector text;
	IntVector named; /* variables, in the order in which they appear */
};

/* Some literals of a stick, spelled. */
typedef struct Excerpt
{
	LiteralSet members;
	Conjunction literals;
	int text;
	IntVector named;
} Excerpt;

struct FormStick
{
	Spellings *spellings;
	Arena arena;
	Conjunction literals;
	int variables;
	LiteralSet *linked; /* by variable */
	Vector(Excerpt) excerpts;
};

Spellings *
spellings_create(Forms *forms, int head_size)
{
	Spellings *spellings = new_object(Spellings);

	*spellings = (Spellings){forms, head_size, interner_create()};
	vector_reserve(spellings->form_of_text, 1);
	vector_reserve(spellings->text, 1);
	vector_reserve(spellings->named, 1);
	return spellings;
}

static int
name_of(Spellings *spellings, int variable)
{
	int name = 0;

	if (variable < spellings->head_size)
		return variable;
	while (name < spellings->named.count && spellings->named.items[name] != variable)
		name++;
	if (name == spellings->named.count)
		vector_push(spellings->named, variable);
	return spellings->head_size + name;
}

static void
spell_literals(Spellings *spellings, Conjunction literals)
{
	literal_foreach (literal, literals)
	{
		vector_push(spellings->text, literal->arity << 4 | literal->kind);
		vector_push(spellings->text, literal->relation);
		arg_foreach (arg, literal)
		{
			vector_push(spellings->text, arg->attribute);
			vector_push(spellings->text,
						arg->kind == ARG_VARIABLE ? name_of(spellings, arg->id) : -1 - arg->id);
		}
		if (literal->goal.count > 0)
		{
			ilp_check_stack();
			vector_push(spellings->text, literal->goal.count);
			spell_literals(spellings, literal->goal);
		}
	}
}

/* The number of the text of some literals that follow an excerpt. */
static int
text_of(Spellings *spellings, const Excerpt *before, Conjunction literals)
{
	spellings->text.count = spellings->named.count = 0;
	vector_push(spellings->text, before->text);
	vector_foreach (variable, before->named)
		vector_push(spellings->named, *variable);
	spell_literals(spellings, literals);

	int text = intern(spellings->texts, spellings->text.items, sizeof(int) * spellings->text.count);

	if (text == spellings->form_of_text.count)
		vector_push(spellings->form_of_text, UNKNOWN);
	return text;
}

static LiteralSet
literal_bit(int index)
{
	return (LiteralSet) 1 << Min(index, 63);
}

/* The literals of the stick that these are linked to.  Their variables get the set mark too. */
static LiteralSet
follow_links(FormStick *stick, Conjunction literals, LiteralSet mark)
{
	LiteralSet reached = 0;

	literal_foreach (literal, literals)
	{
		arg_foreach (arg, literal)
			if (arg->kind == ARG_VARIABLE && arg->id >= stick->spellings->head_size &&
				arg->id < stick->variables)
				reached |= stick->linked[arg->id] |= mark;
		if (literal->goal.count > 0)
			reached |= follow_links(stick, literal->goal, mark);
	}
	return reached;
}

FormStick *
form_stick_create(Spellings *spellings, Conjunction literals)
{
	FormStick *stick = new_object(FormStick);
	int variables = conjunction_variables(literals, 0);

	*stick = (FormStick){spellings, arena_current(), literals, variables,
						 new_array0(LiteralSet, variables)};
	for (int i = 0; i < literals.count; i++)
	{
		LiteralSet group =
			follow_links(stick, (Conjunction){&literals.literals[i], 1}, literal_bit(i));

		for (int v = 0; v < variables; v++)
			if ((stick->linked[v] & group) != 0)
				stick->linked[v] = group;
	}
	return stick;
}

static const Excerpt *
excerpt_of(FormStick *stick, LiteralSet members)
{
	vector_foreach (excerpt, stick->excerpts)
		if (excerpt->members == members)
			return excerpt;

	Arena caller = arena_enter(stick->arena);
	Excerpt excerpt = {.members = members, .text = UNKNOWN};
	LiteralVector literals = {0};

	for (int i = 0; i < stick->literals.count; i++)
		if ((members & literal_bit(i)) != 0)
			vector_push(literals, stick->literals.literals[i]);
	excerpt.literals = conjunction_of(literals);
	excerpt.text = text_of(stick->spellings, &excerpt, excerpt.literals);
	vector_foreach (variable, stick->spellings->named)
		vector_push(excerpt.named, *variable);
	vector_push(stick->excerpts, excerpt);
	arena_enter(caller);
	return &vector_last(stick->excerpts);
}

static int
form_of_text(Spellings *spellings, int text, Conjunction first, Conjunction second)
{
	int *form = &spellings->form_of_text.items[text];

	if (*form == UNKNOWN)
		*form = form_of(spellings->forms, conjunction_concat(first, second));
	return *form;
}

int
form_of_linked(FormStick *stick, Conjunction step)
{
	const Excerpt *linked = excerpt_of(stick, follow_links(stick, step, 0));

	return form_of_text(stick->spellings, text_of(stick->spellings, linked, step), linked->literals,
						step);
}

int
form_of_unlinked(FormStick *stick, Conjunction step)
{
	const Excerpt *rest = excerpt_of(stick, ~follow_links(stick, step, 0));

	return form_of_text(stick->spellings, rest->text, rest->literals, (Conjunction){0});
}

Conjunction
literals_linked(FormStick *stick, Conjunction step)
{
	return excerpt_of(stick, follow_links(stick, step, 0))->literals;
}

Conjunction
literals_unlinked(FormStick *stick, Conjunction step)
{
	return excerpt_of(stick, ~follow_links(stick, step, 0))->literals;
}
