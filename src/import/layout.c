/*
 * layout.c
 *	  Names the relations and their columns, and chooses the columns' types.
 *
 * A learner joins any two columns that have the same declared type, and a
 * column may have several.  All the columns connected in that way get one SQL
 * type, wide enough for the values of each.
 */
#include "import/import.h"

#include "import/goal.h"

/* Leaves room within NAMEDATALEN for the suffix that makes a name unique. */
#define SUFFIX_ROOM 8

static const char *
clipped(const char *name, int length)
{
	if (strlen(name) <= length)
		return name;
	while (((unsigned char) name[length] & 0xC0) == 0x80)
		length--;
	return pnstrdup(name, length);
}

const char *
unique_name(Interner *taken, const char *wish, int number)
{
	const char *name = clipped(wish[0] ? wish : "_", NAMEDATALEN - 1);

	while (!intern_is_new(taken, name, strlen(name)))
		name = psprintf("%s_%d", clipped(wish, NAMEDATALEN - SUFFIX_ROOM), number++);
	return name;
}

Interner *
taken_column_names(void)
{
	static const char *const system_columns[] = {"tableoid", "xmin", "cmin",
												 "xmax",	 "cmax", "ctid"};
	Interner *taken = interner_create();

	for (size_t i = 0; i < lengthof(system_columns); i++)
		intern_text(taken, system_columns[i]);
	return taken;
}

static void
name_columns(Predicate *predicate)
{
	Interner *taken = taken_column_names();

	for (int i = 0; i < predicate->arity; i++)
	{
		Column *column = &predicate->columns[i];

		column->name =
			unique_name(taken, column->name ? column->name : psprintf("arg%d", i + 1), 2);
	}
}

static void
name_relation(Predicate *predicate, Interner *taken, bool may_rename)
{
	const char *name = predicate_name(predicate);

	if (predicate->relation != NULL || !predicate_has_relation(predicate))
		return;
	if (may_rename || interner_find(taken, name, strlen(name)) < 0)
		predicate->relation = unique_name(taken, name, predicate->arity);
}

/* Where several predicates want a name, those that the learner sees come first. */
static void
name_relations(Program *program)
{
	/* The importer's own table, and the built-ins of the query language. */
	static const char *const reserved[] = {"ilp_task", "is_null", "aggregate_all", "not", "true"};
	Interner *taken = interner_create();

	for (size_t i = 0; i < lengthof(reserved); i++)
		intern_text(taken, reserved[i]);
	name_relation(program->examples, taken, true);
	vector_foreach (predicate, program->predicates)
		if ((*predicate)->needed)
			name_relation(*predicate, taken, false);
	vector_foreach (predicate, program->predicates)
		name_relation(*predicate, taken, false);
	vector_foreach (predicate, program->predicates)
		name_relation(*predicate, taken, true);

	vector_foreach (item, program->predicates)
	{
		Predicate *predicate = *item;

		if (predicate->form != FORM_VIEW)
			predicate->facts_table = predicate->relation;
		else if (predicate->facts.rows > 0)
			predicate->facts_table =
				unique_name(taken, psprintf("%s_facts", predicate->relation), 2);
		name_columns(predicate);
	}
}

typedef Vector(Column *) ColumnVector;

static ColumnVector
all_columns(const Program *program)
{
	ColumnVector columns = {0};

	vector_foreach (predicate, program->predicates)
		for (int i = 0; i < (*predicate)->arity && predicate_has_relation(*predicate); i++)
			vector_push(columns, &(*predicate)->columns[i]);
	return columns;
}

/*
 * An untyped language joins anything with anything, and SQL does not.  No
 * number equals a symbol, so making those two types loses no join that could
 * succeed.  Only a column with both needs all to be text; that would spoil the
 * comparisons, so it is done only if there are none.
 */
static void
split_any_type(Program *program, const Language *language, const ColumnVector *columns)
{
	int any = intern_text(program->types, ANY_TYPE);
	bool orders = language->orders;
	bool mixed = false;

	vector_foreach (predicate, program->predicates)
		if ((*predicate)->needed && (*predicate)->form == FORM_COMPARISON)
			orders |= comparison_orders(comparison_named((*predicate)->comparison));
	vector_foreach (column, *columns)
		if (ints_contain(&(*column)->types, any))
			mixed |= ((*column)->kinds & KINDS_NUMBER) && ((*column)->kinds & KINDS_SYMBOL);
	if (mixed && !orders)
		return;
	vector_foreach (column, *columns)
		if (ints_contain(&(*column)->types, any))
			(*column)->types.items[0] =
				intern_text(program->types,
							type_for_kinds((*column)->kinds) == TYPE_TEXT ? "symbol" : "number");
}

/* Adds what is known of one column to another.  Returns whether that was news. */
static bool
absorb(Column *into, const Column *from)
{
	int before = into->kinds;

	into->kinds |= from->kinds;
	if (into->symbol == NULL)
		into->symbol = from->symbol;
	return into->kinds != before;
}

/* The column together with all that share a type with it. */
static Column
widened(const Language *language, const Column *column)
{
	Column all = *column;

	vector_foreach (type, column->types)
		absorb(&all, &language->types[*type]);
	return all;
}

void
lay_out_relations(Program *program, Language *language)
{
	ColumnVector columns = all_columns(program);

	name_relations(program);
	if (!language->typed)
		split_any_type(program, language, &columns);
	language->types = new_array0(Column, interner_count(program->types));
	for (bool changed = true; changed;)
	{
		changed = false;
		vector_foreach (column, columns)
		{
			Column all = widened(language, *column);

			vector_foreach (type, (*column)->types)
				changed |= absorb(&language->types[*type], &all);
		}
	}
	vector_foreach (column, columns)
		(*column)->type = type_for_kinds(widened(language, *column).kinds);
}
