/*
 * show_prolog.c
 *	  A model as a Prolog program: a clause for each leaf, in order, with cuts.
 *
 * Tables are predicates with an argument for each column.  The head has the
 * columns that the tests use, and then the prediction.  An ensemble gives a
 * predicate for each tree, whose outputs the caller combines.
 *
 * A model of an imported task runs beside the files that it came from.  So it
 * gets their names for the predicates, their terms for the constants, and a
 * head that does not redefine their examples.
 */
#include "model/model.h"

#include "base/text.h"
#include "lang/declaration.h"

/* ACE's models share their predicates, so they can only be looked at one by one. */
static const char model_reader[] =
	"\n"
	"%% model_prediction(+File, ?Model, -Prediction): for each model in a .kb file.\n"
	"model_prediction(File, Model, Prediction) :-\n"
	"    read_file_to_terms(File, Terms, []),\n"
	"    forall((member(T, Terms), (T = (H :- _) -> true ; H = T), H \\= (:- _)),\n"
	"           (functor(H, Name, Arity), dynamic(Name/Arity))),\n"
	"    outside_models(Terms, Shared),\n"
	"    append(_, [begin(model(Model))|Rest], Terms),\n"
	"    once(append(Own, [end(model(Model))|_], Rest)),\n"
	"    append(Shared, Own, Clauses),\n"
	"    setup_call_cleanup(maplist(assertz, Clauses, References), once(%s(Prediction)),\n"
	"                       maplist(erase, References)).\n"
	"\n"
	"outside_models([], []).\n"
	"outside_models([begin(model(M))|Terms], Shared) :- !,\n"
	"    once(append(_, [end(model(M))|Rest], Terms)), outside_models(Rest, Shared).\n"
	"outside_models([(:- _)|Terms], Shared) :- !, outside_models(Terms, Shared).\n"
	"outside_models([T|Terms], [T|Shared]) :- outside_models(Terms, Shared).\n";

typedef struct Listing
{
	StringInfoData out;
	const Model *model;
	const Declarations *imported; /* the bias, if ilp_import wrote it; else NULL */
	bool by_model;				  /* is the first head variable the key of one of ACE's models? */

	/* Of the clause being written. */
	Conjunction stick;
	const char **names;
	int helpers; /* variables added so far */
} Listing;

/* A copy in which every relation's literal is positional. */
static Conjunction
positional(Conjunction conjunction)
{
	Literal *literals = copy_array(Literal, conjunction.literals, conjunction.count);

	for (int i = 0; i < conjunction.count; i++)
	{
		literals[i].named = false;
		literals[i].goal = positional(literals[i].goal);
	}
	return (Conjunction){literals, conjunction.count};
}

static const Original *
find_original(const Listing *listing, const char *relation)
{
	vector_foreach (original, listing->imported->originals)
		if (strcmp(original->relation, relation) == 0)
			return original;
	return NULL;
}

/* The term that the importer stored as this text. */
static const char *
value_term(const char *text)
{
	Source source = {.text = text, .name = "a value", .dialect = DIALECT_PROLOG};
	const Term *term = value_is_bare_atom(text) ? NULL : read_term(&source);

	if (term == NULL || !term_is_ground(term))
		term = term_build(text, 0);
	return term->kind == TERM_ATOM ? term_text(term) : term_as_value(term);
}

/* Where a variable first stands, or NULL if it is computed. */
static const Attribute *
variable_attribute(const Listing *listing, int variable)
{
	const Schema *schema = listing->model->schema;
	int attribute = variable < schema->head_size
						? schema_head_attribute(schema, variable)
						: conjunction_find_attribute(listing->stick, variable);

	return attribute < 0 ? NULL : schema_attribute(schema, attribute);
}

/* ACE's files may have "?" for a number.  In SQL that is NULL, which fails every comparison. */
static const char *
number_guard(const Listing *listing, const char *variable)
{
	return strcmp(listing->imported->imported_from, "ace") == 0 ? psprintf("number(%s), ", variable)
																: "";
}

static const char *
imported_relation(Listing *listing, const Literal *literal)
{
	const Schema *schema = listing->model->schema;
	const IntVector *attributes = schema_positions(schema, literal->relation);
	const char *name = schema_relation(schema, literal->relation)->name;
	const Original *original = find_original(listing, name);
	TextVector arguments = {0};
	const char *tests = "";

	for (int i = original && original->arity < attributes->count; i < attributes->count; i++)
	{
		const Attribute *attribute = schema_attribute(schema, attributes->items[i]);
		const Arg *arg = literal_arg_at(literal, attributes->items[i]);
		const char *text = arg == NULL ? "_"
						   : arg->kind == ARG_VARIABLE
							   ? listing->names[arg->id]
							   : value_term(schema_constant(schema, arg->id));

		/* 3 does not unify with 3.0, and a numeric column may have had either. */
		if (arg != NULL && arg->kind == ARG_CONSTANT && kind_is_number(attribute->kind) &&
			!attribute->integer)
		{
			if (attribute->kind.family == FAMILY_DECIMAL)
			{
				const char *helper = psprintf("Number%d", ++listing->helpers);

				tests =
					psprintf("%s, %s%s =:= %s", tests, number_guard(listing, helper), helper, text);
				text = helper;
			}
			else if (strpbrk(text, ".eE") == NULL)
				text = psprintf("%s.0", text);
		}
		vector_push(arguments, text);
	}
	name = term_text(term_build(original ? original->name : name, 0));
	return arguments.count == 0 ? name
								: psprintf("%s(%s)%s", name, texts_join(&arguments, ","), tests);
}

static const char *
imported_comparison(const Listing *listing, const Literal *literal)
{
	const Attribute *attribute = variable_attribute(listing, literal->args[0].id);
	bool is_constant = literal->args[1].kind == ARG_CONSTANT;
	const char *symbol = comparison_symbol(literal->comparison);
	const char *left = listing->names[literal->args[0].id];
	const char *right =
		is_constant ? value_term(schema_constant(listing->model->schema, literal->args[1].id))
					: listing->names[literal->args[1].id];

	if (attribute != NULL && !kind_is_number(attribute->kind))
		return psprintf("%s %s%s %s", left, comparison_is_order(literal->comparison) ? "@" : "",
						symbol, right);
	if (!comparison_is_order(literal->comparison))
		symbol = literal->comparison == COMPARE_EQUAL ? "=:=" : "=\\=";
	return psprintf("%s%s%s %s %s", number_guard(listing, left),
					is_constant ? "" : number_guard(listing, right), left, symbol, right);
}

static const char *
body_text(Listing *listing, Conjunction body)
{
	TextVector parts = {0};

	ilp_check_stack();
	literal_foreach (literal, body)
		if (listing->imported != NULL && literal->kind == LITERAL_RELATION)
			vector_push(parts, imported_relation(listing, literal));
		else if (listing->imported != NULL && literal->kind == LITERAL_COMPARE)
			vector_push(parts, imported_comparison(listing, literal));
		else if (listing->imported != NULL && literal->kind == LITERAL_NOT)
			vector_push(parts, psprintf("\\+ (%s)", body_text(listing, literal->goal)));
		else
			vector_push(parts,
						conjunction_text(listing->model->schema,
										 positional((Conjunction){literal, 1}), listing->names));
	return texts_join(&parts, ", ");
}

static void
append_outputs(Listing *listing, const TreeNode *leaf)
{
	const Model *model = listing->model;
	StringInfo out = &listing->out;
	Shape shape = model->theory->shape;
	bool single =
		(shape == SHAPE_TREE || shape == SHAPE_RULES) && model->outcome.targets.count == 1;

	if (single && listing->imported != NULL)
		appendStringInfoString(out, value_term(prediction_text(&model->outcome, leaf->output)));
	else if (single)
		write_constant(out, prediction_text(&model->outcome, leaf->output));
	for (int k = 0; !single && k < model->theory->width; k++)
		appendStringInfo(out, "%c%s", k == 0 ? '[' : ',', number_text(leaf->output[k]));
	appendStringInfoString(out, single ? "" : "]");
}

static void
append_clause(Listing *listing, const char *name, const Visited *leaf)
{
	const Model *model = listing->model;
	StringInfo out = &listing->out;
	int head_size = model->schema->head_size;
	int variables = conjunction_variables(leaf->stick, head_size);
	int *uses = new_array0(int, variables);

	listing->stick = leaf->stick;
	listing->names = copy_array(const char *, model->names, variables);
	listing->helpers = 0;

	/* Prolog warns of a variable that occurs once. */
	conjunction_count_uses(leaf->stick, uses);
	for (int v = 0; v < variables; v++)
		if (uses[v] + (v < head_size) == 1)
			listing->names[v] = "_";

	write_atom(out, name);
	appendStringInfoChar(out, '(');
	for (int v = listing->by_model; v < head_size; v++)
		if (model->names[v] != NULL)
			appendStringInfo(out, "%s,", listing->names[v]);
	append_outputs(listing, leaf->node);
	appendStringInfoChar(out, ')');
	if (leaf->stick.count > 0)
		appendStringInfo(out, " :- %s, !", body_text(listing, leaf->stick));
	appendStringInfoString(out, ".\n");
}

/* Returns the name of the head. */
static const char *
start_imported(Listing *listing)
{
	const Schema *schema = listing->model->schema;
	const Term *head = listing->imported->head;
	const Original *original = head ? find_original(listing, head->name) : NULL;

	listing->by_model = original != NULL && original->arity < head->arity && schema->head_size > 0;
	appendStringInfoString(
		&listing->out,
		"% Load this beside the original files, and call it with the last argument unbound.\n");
	return psprintf("predicted_%s", original ? original->name : listing->model->subject);
}

char *
show_prolog(const Model *model)
{
	const Theory *theory = model->theory;
	bool ensemble = theory->shape == SHAPE_FOREST || theory->shape == SHAPE_BOOSTED;
	const Declarations *bias =
		model->bias && !model->derived ? declarations_read(model->bias) : NULL;
	Listing listing = {.model = model, .imported = bias && bias->imported_from ? bias : NULL};

	initStringInfo(&listing.out);

	const char *name = listing.imported ? start_imported(&listing) : model->subject;

	for (int t = 0; t < theory->trees.count; t++)
	{
		Tour tour = tree_tour(theory->trees.items[t]);

		vector_foreach (visited, tour)
			if ((*visited)->node->yes == NULL)
				append_clause(&listing, ensemble ? psprintf("%s_tree_%d", name, t + 1) : name,
							  *visited);
	}
	if (listing.by_model && !ensemble)
		appendStringInfo(&listing.out, model_reader, term_text(term_build(name, 0)));
	return listing.out.data;
}
