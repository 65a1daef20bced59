/*
 * show_prolog.c
 *	  A model as a Prolog program: a clause for each leaf, in order, with cuts.
 *
 * Tables are predicates with an argument for each column.  The head has the
 * columns that the tests use, and then the prediction.  An ensemble gives a
 * predicate for each tree, and one that combines their outputs.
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

/* Prolog's own aggregates differ from SQL's, which are NULL without rows and skip NULL. */
static const char aggregator[] =
	"\n"
	"% sql_aggregate(+Function, +X, +Goal, -Result): the result is ? where SQL's is NULL.\n"
	"sql_aggregate(Function, X, Goal, Result) :-\n"
	"    findall(X, (Goal, X \\== (?)), Xs), once(aggregated(Function, Xs, R)), Result = R.\n"
	"\n"
	"aggregated(count, Xs, R) :- length(Xs, R).\n"
	"aggregated(count_distinct, Xs, R) :- sort(Xs, Set), length(Set, R).\n"
	"aggregated(_, [], ?).\n"
	"aggregated(sum, Xs, R) :- sum_list(Xs, R).\n"
	"aggregated(avg, Xs, R) :- sum_list(Xs, Sum), length(Xs, N), R is Sum / N.\n"
	"aggregated(min, Xs, R) :- min_member(R, Xs).\n"
	"aggregated(max, Xs, R) :- max_member(R, Xs).\n";

typedef struct Listing
{
	StringInfoData out;
	const Model *model;
	const Declarations *imported; /* the bias, if ilp_import wrote it; else NULL */
	bool by_model;				  /* is the first head variable the key of one of ACE's models? */
	bool aggregates;			  /* does any clause call the aggregator? */

	/* Of the clause being written. */
	Conjunction stick;
	const char **names;
	uint8 *bindings; /* for putting its literals in an order that Prolog can run */
	int helpers;	 /* variables added so far */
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

static const char *
arg_text(const Listing *listing, const Arg *arg)
{
	return arg->kind == ARG_VARIABLE ? listing->names[arg->id]
									 : value_term(schema_constant(listing->model->schema, arg->id));
}

/* Where a variable first stands, or NULL if it is computed. */
static const Attribute *
variable_attribute(const Listing *listing, int variable)
{
	const Schema *schema = listing->model->schema;
	int attribute = variable_source(listing->model, listing->stick, variable);

	return attribute < 0 ? NULL : schema_attribute(schema, attribute);
}

/* ACE's files may have "?" for a number.  In SQL that is NULL, which fails every comparison. */
static const char *
number_guard(const Listing *listing, const char *variable)
{
	bool may_be_null = listing->aggregates || strcmp(listing->imported->imported_from, "ace") == 0;

	return may_be_null ? psprintf("number(%s), ", variable) : "";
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
		const char *text = arg ? arg_text(listing, arg) : "_";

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
	const char *right = arg_text(listing, &literal->args[1]);

	if (attribute != NULL && !kind_is_number(attribute->kind))
		return psprintf("%s %s%s %s", left, comparison_is_order(literal->comparison) ? "@" : "",
						symbol, right);
	if (!comparison_is_order(literal->comparison))
		symbol = literal->comparison == COMPARE_EQUAL ? "=:=" : "=\\=";
	return psprintf("%s%s%s %s %s", number_guard(listing, left),
					is_constant ? "" : number_guard(listing, right), left, symbol, right);
}

static const char *body_text(Listing *listing, Conjunction body);

static const char *
imported_literal(Listing *listing, const Literal *literal)
{
	const Arg *args = literal->args;

	switch (literal->kind)
	{
		case LITERAL_RELATION:
			return imported_relation(listing, literal);
		case LITERAL_COMPARE:
			return imported_comparison(listing, literal);
		case LITERAL_IS_NULL:
			return psprintf("%s == (?)", arg_text(listing, &args[0]));
		case LITERAL_NOT:
			return psprintf("\\+ (%s)", body_text(listing, literal->goal));
		case LITERAL_AGGREGATE:
			listing->aggregates = true;
			return psprintf("sql_aggregate(%s, %s, (%s), %s)", aggregate_names[literal->aggregate],
							literal->arity > 1 ? arg_text(listing, &args[1]) : "row",
							body_text(listing, literal->goal), arg_text(listing, &args[0]));
		case LITERAL_DIFFERENCE:
			break;
	}

	const char *left = arg_text(listing, &args[1]);
	const char *right = arg_text(listing, &args[2]);

	return psprintf("%s%s%s is %s - %s", number_guard(listing, left), number_guard(listing, right),
					arg_text(listing, &args[0]), left, right);
}

static const char *
body_text(Listing *listing, Conjunction body)
{
	TextVector parts = {0};
	const Literal *literal;
	Walk walk;

	ilp_check_stack();
	walk_start(&walk, body, listing->bindings);
	while ((literal = walk_next(&walk)) != NULL)
		vector_push(parts,
					listing->imported
						? imported_literal(listing, literal)
						: conjunction_text(listing->model->schema,
										   positional((Conjunction){literal, 1}), listing->names));
	return parts.count > 0 ? texts_join(&parts, ", ") : "true";
}

static void
append_value(Listing *listing, const char *text)
{
	if (listing->imported != NULL)
		appendStringInfoString(&listing->out, value_term(text));
	else
		write_constant(&listing->out, text);
}

/* A tree on its own gives a prediction, or a list with one for each target. */
static void
append_prediction(Listing *listing, const double *outputs)
{
	const Outcome *outcome = &listing->model->outcome;
	bool several = outcome->targets.count > 1;

	vector_foreach (target, outcome->targets)
	{
		Outcome one = {.targets = {target, 1}};

		if (several)
			appendStringInfoChar(&listing->out, target == outcome->targets.items ? '[' : ',');
		append_value(listing, prediction_text(&one, outputs));
	}
	appendStringInfoString(&listing->out, several ? "]" : "");
}

static void
append_outputs(Listing *listing, const TreeNode *leaf)
{
	const Theory *theory = listing->model->theory;

	if (!theory_is_ensemble(theory))
	{
		append_prediction(listing, leaf->output);
		return;
	}
	for (int k = 0; k < theory->width; k++)
		appendStringInfo(&listing->out, "%c%s", k == 0 ? '[' : ',', number_text(leaf->output[k]));
	appendStringInfoChar(&listing->out, ']');
}

/* Writes the name, and the head's variables with a comma after each. */
static void
open_head(Listing *listing, const char *name, const char *const *names)
{
	const Model *model = listing->model;

	write_atom(&listing->out, name);
	appendStringInfoChar(&listing->out, '(');
	for (int v = listing->by_model; v < model->schema->head_size; v++)
		if (model->names[v] != NULL)
			appendStringInfo(&listing->out, "%s,", names[v]);
}

/* The goal that turns the sums of the trees' outputs into Target<number>. */
static void
append_decision(Listing *listing, const Target *target, int number)
{
	const Theory *theory = listing->model->theory;
	StringInfo out = &listing->out;
	int divisor = theory->shape == SHAPE_FOREST ? theory->trees.count : 1;

	if (target->labels.count == 0)
	{
		appendStringInfo(out, ",\n    Target%d is Sum%d / %d", number, target->first_output + 1,
						 divisor);
		return;
	}

	/* Boosting has one score for two classes: the log-odds of the second. */
	bool odds = theory->width < listing->model->outcome.width;

	/* keysort/2 is stable, so of equal scores the first wins, as in ilp_predict(). */
	appendStringInfoString(out, ",\n    findall(Key-Class, (member(Sum-Class, [");
	for (int c = 0; c < target->labels.count; c++)
	{
		if (odds)
			appendStringInfoString(out, c == 0 ? "0-(" : ",Sum1-(");
		else
			appendStringInfo(out, "%sSum%d-(", c > 0 ? "," : "", target->first_output + c + 1);
		append_value(listing, target->labels.items[c]);
		appendStringInfoChar(out, ')');
	}
	appendStringInfo(
		out, "]), Key is 0.0 - Sum / %d), Scores%d),\n    keysort(Scores%d, [_-Target%d|_])",
		divisor, number, number, number);
}

/* The clause that adds up the trees of an ensemble. */
static void
append_vote(Listing *listing, const char *name)
{
	const Model *model = listing->model;
	StringInfo out = &listing->out;
	const char **names = new_array(const char *, model->schema->head_size);
	TextVector targets = {0};

	for (int v = 0; v < model->schema->head_size; v++)
		names[v] = psprintf("Input%d", v + 1);
	for (int i = 1; i <= model->outcome.targets.count; i++)
		vector_push(targets, psprintf("Target%d", i));
	open_head(listing, name, names);
	appendStringInfo(out, targets.count > 1 ? "[%s]) :-" : "%s) :-", texts_join(&targets, ","));
	appendStringInfo(out,
					 "\n    findall(Output, (between(1, %d, Number), atom_concat(%s, Number, "
					 "Tree),\n                     ",
					 model->theory->trees.count,
					 term_text(term_build(psprintf("%s_tree_", name), 0)));
	appendStringInfoString(out, "call(Tree,");
	for (int v = listing->by_model; v < model->schema->head_size; v++)
		if (model->names[v] != NULL)
			appendStringInfo(out, "%s,", names[v]);
	appendStringInfoString(out, "Output)), Outputs)");
	for (int k = 1; k <= model->theory->width; k++)
		appendStringInfo(out,
						 ",\n    aggregate_all(sum(Part), (member(Parts, Outputs), nth1(%d, Parts, "
						 "Part)), Sum%d)",
						 k, k);
	for (int i = 0; i < targets.count; i++)
		append_decision(listing, &model->outcome.targets.items[i], i + 1);
	appendStringInfoString(out, ".\n\n");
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
	listing->bindings = new_array0(uint8, variables);
	memset(listing->bindings, BOUND, head_size);
	listing->helpers = 0;

	/* Prolog warns of a variable that occurs once. */
	conjunction_count_uses(leaf->stick, uses);
	for (int v = 0; v < variables; v++)
		if (uses[v] + (v < head_size) == 1)
			listing->names[v] = "_";

	open_head(listing, name, listing->names);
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
	bool ensemble = theory_is_ensemble(theory);
	const Declarations *bias =
		model->bias && !model->derived ? declarations_read(model->bias) : NULL;
	Listing listing = {.model = model, .imported = bias && bias->imported_from ? bias : NULL};

	initStringInfo(&listing.out);

	const char *name = listing.imported ? start_imported(&listing) : model->subject;

	if (ensemble)
		append_vote(&listing, name);
	for (int t = 0; t < theory->trees.count; t++)
	{
		Tour tour = tree_tour(theory->trees.items[t]);

		vector_foreach (visited, tour)
			if ((*visited)->node->yes == NULL)
				append_clause(&listing, ensemble ? psprintf("%s_tree_%d", name, t + 1) : name,
							  *visited);
	}
	if (listing.aggregates)
		appendStringInfoString(&listing.out, aggregator);
	if (listing.by_model)
		appendStringInfo(&listing.out, model_reader, term_text(term_build(name, 0)));
	return listing.out.data;
}
