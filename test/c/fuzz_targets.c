/*
 * fuzz_targets.c
 *	  Queries, biases, Prolog files and stored models, against a small fixed schema.
 *
 * Any input may be refused.  One that is accepted must survive all that follows
 * parsing, and what is printed of it must read back.
 */
#include "fuzz_targets.h"

#include "fuzz_shard.h"

#include "base/text.h"
#include "lang/bias.h"
#include "model/assemble.h"
#include "model/picture.h"

/* Refinement is exponential in a mode's arguments by design, and is not what is under test. */
#define SAMPLED_FRACTION 0.1
#define MAX_REFINED_PARAMETERS 9

typedef struct FixedColumn
{
	const char *table;
	const char *name;
	Family family;
	const char *type;
} FixedColumn;

static const FixedColumn fixed_columns[] = {
	{"loan", "id", FAMILY_DECIMAL, "integer"},
	{"loan", "granted", FAMILY_DATE, "date"},
	{"loan", "bad", FAMILY_BOOLEAN, "boolean"},
	{"trans", "loan", FAMILY_DECIMAL, "integer"},
	{"trans", "date", FAMILY_DATE, "date"},
	{"trans", "kind", FAMILY_OTHER, "text"},
	{"trans", "amount", FAMILY_FLOAT, "double precision"},
	{"card", "loan", FAMILY_DECIMAL, "integer"},
	{"card", "note", FAMILY_NONE, "json"},
};

static int
find_relation(Schema *schema, const char *qualifier, const char *name)
{
	for (int i = 1; i < schema->relations.count; i++)
		if (strcmp(schema_relation(schema, i)->name, name) == 0)
			return i;
	return -1;
}

static TextVector
relation_names(Schema *schema, const char *qualifier)
{
	return split_list("loan, trans, card");
}

static bool
common_kind(const Attribute *a, const Attribute *b, Kind *kind)
{
	*kind = (Kind){FAMILY_FLOAT, FAMILY_FLOAT};
	return kind_is_number(a->kind) && kind_is_number(b->kind);
}

static const char *
constant_problem(const Attribute *attribute, const char *text, bool compared)
{
	double number;

	return kind_is_number(attribute->kind) && !parse_number(text, &number) ? "not a number" : NULL;
}

static Schema *
fixed_schema(void)
{
	static const Catalog catalog = {find_relation, relation_names, common_kind, constant_problem};
	Schema *schema = schema_create(&catalog);

	for (size_t i = 0; i < lengthof(fixed_columns); i++)
	{
		const FixedColumn *column = &fixed_columns[i];
		const char *table = column->table;
		int relation = find_relation(schema, NULL, table);

		if (relation < 0)
			relation =
				schema_add_relation(schema, (RelationInfo){table, "public", table, table, i + 1});
		schema_add_attribute(schema, relation,
							 (Attribute){.name = column->name,
										 .sql_name = column->name,
										 .kind = {column->family, column->family},
										 .type = column->family,
										 .type_name = column->type,
										 .integer = column->family == FAMILY_DECIMAL,
										 .readable = true});
	}
	schema->table = find_relation(schema, NULL, "loan");
	return schema;
}

static int
loan_column(const Schema *schema, const char *name)
{
	return schema_find_attribute(schema, schema->table, name);
}

/* A model of loan(id: A, granted: B), with no theory yet. */
static Model *
fixed_model(Scope *head)
{
	Model *model = new_object(Model);

	*model = (Model){.learner = "tilde",
					 .subject = "loan",
					 .head = "loan(id: A, granted: B)",
					 .schema = fixed_schema(),
					 .now = 1};
	vector_push(model->key, loan_column(model->schema, "id"));
	schema_add_head_variable(model->schema, model->key.items[0]);
	schema_add_head_variable(model->schema, loan_column(model->schema, "granted"));
	scope_add(head, "A");
	scope_add(head, "B");
	return model;
}

static void
parse_again(void *text)
{
	read_term(&(Source){text, "the printed text", 0, DIALECT_QUERY});
}

static void
parse_query(void *text)
{
	Scope scope = {0};
	Model *model = fixed_model(&scope);
	Conjunction none = {0};
	Conjunction query = model_read_test(model, "m", text, "query", 1, &scope, none);
	char *printed = conjunction_text(model->schema, query, NULL);
	const Failure *failure = ilp_try(parse_again, printed);

	if (failure != NULL && failure->fault != FAULT_LIMIT)
	{
		fprintf(stderr, "%s is printed as %s, which does not read\n", (char *) text, printed);
		abort();
	}
	sql_test(model, none, query);
	sql_witnesses(model, none, query);
	sql_compared_value(model, none, query);
	describe_test(model, none, query);
}

static void
parse_bias(void *text)
{
	Schema *schema = fixed_schema();
	Framing framing = {.as_of = strlen(text) % 2 ? loan_column(schema, "granted") : -1,
					   .guess_times = true};
	const Declarations *declarations = declarations_read(text);
	Refinements refinements = {0};
	Sampler sampler = {.fraction = SAMPLED_FRACTION, .gap = -1};

	pg_prng_seed(&sampler.random, 1);
	settings_apply(options_create(), declarations, FOR_TILDE);
	vector_push(framing.key, loan_column(schema, "id"));
	vector_push(framing.targets, loan_column(schema, "bad"));

	const Bias *bias = bias_create(schema, declarations, &framing, -1);
	const Clause *clause = clause_empty(bias);

	vector_foreach (mode, bias->modes)
		if ((*mode)->parameters.count > MAX_REFINED_PARAMETERS)
			return;
	bias_root(bias);
	refine(bias, clause, REACH_ALL, &sampler, &refinements);
	vector_foreach (refinement, refinements)
		refine_ahead(bias, clause, *refinement, &sampler, &(Refinements){0});
}

static void
parse_prolog(void *text)
{
	Reader *reader = reader_create(&(Source){text, "the file", 0, DIALECT_PROLOG});

	for (const Term *clause; (clause = reader_next(reader)) != NULL;)
	{
		const Term *goal = term_is(clause, ":-", 1) ? clause->args[0] : clause;

		if (term_is(goal, "op", 3) && goal->args[0]->kind == TERM_NUMBER &&
			goal->args[1]->kind == TERM_ATOM && goal->args[2]->kind == TERM_ATOM)
			reader_declare_operator(reader, (int) strtol(goal->args[0]->name, NULL, 10),
									goal->args[1]->name, goal->args[2]->name);
		term_text(term_copy(clause));
		if (term_is_ground(clause))
			term_as_value(clause);
	}
}

/* The text up to the next separator, which it moves past. */
static char *
next_field(char **text, char separator)
{
	char *field = *text;
	char *end = strchr(field, separator);

	*text = end ? end + 1 : field + strlen(field);
	if (end != NULL)
		*end = '\0';
	return field;
}

static int
next_integer(char **text)
{
	return (int) strtol(next_field(text, '|'), NULL, 10);
}

/* What the server lets through: finite numbers, and just that many. */
static double *
next_numbers(char **text, int count)
{
	char *list = next_field(text, '|');
	double *numbers = new_array(double, count);

	for (int i = 0; i < count; i++)
		if (!parse_number(next_field(&list, ' '), &numbers[i]) || !(fabs(numbers[i]) < 1e300))
			return NULL;
	return numbers;
}

/* tree|node|parent|branch|examples|gain|output|counts|test */
static NodeRow
read_row(char *line, int width)
{
	NodeRow row = {.tree = next_integer(&line), .node = new_object(TreeNode)};

	row.node->number = next_integer(&line);
	row.parent = next_integer(&line);
	row.branch = next_field(&line, '|');
	row.node->examples = next_integer(&line);
	row.node->gain = strtod(next_field(&line, '|'), NULL);
	row.node->output = next_numbers(&line, width);
	row.node->counts = next_numbers(&line, width);
	row.is_leaf = *line == '\0';
	row.node->text = row.is_leaf ? NULL : line;
	return row;
}

/* shape|classes;classes... and then the rows, with ~ before each. */
static void
parse_model(void *argument)
{
	char *text = argument;
	char *summary = next_field(&text, '~');
	Shape shape = (unsigned) next_integer(&summary) % (SHAPE_BOOSTED + 1);
	Scope head = {0};
	Model *model = fixed_model(&head);
	NodeRows rows = {0};

	do
	{
		Target target = {"bad", -1, split_list(next_field(&summary, ';')), model->outcome.width};

		model->outcome.width += Max(target.labels.count, 1);
		vector_push(model->outcome.targets, target);
	} while (*summary != '\0');

	Theory *theory = theory_create(shape, &model->outcome);

	while (*text != '\0')
		vector_push(rows, read_row(next_field(&text, '~'), theory->width));
	model_assemble(model, "m", theory, rows, &head);
	show_text(model);
	show_prolog(model);
	show_sql(model);
	show_dot(model);
	show_svg(model);
	show_html(model, &(Report){.name = "m", .examples_table = "loan"});
}

/* edits~query; see fuzz_shard.h. */
static void
parse_shard_request(void *argument)
{
	char *text = argument;
	const char *edits = next_field(&text, '~');
	Scope scope = {0};
	Model *model = fixed_model(&scope);

	fuzz_shard_request(model->schema,
					   model_read_test(model, "m", text, "query", 1, &scope, (Conjunction){0}),
					   edits);
}

const FuzzTarget fuzz_targets[] = {
	{"query", parse_query}, {"bias", parse_bias},			{"prolog", parse_prolog},
	{"model", parse_model}, {"shard", parse_shard_request}, {0},
};

static void
say_nothing(Severity severity, const char *message, const char *detail, const char *hint)
{
}

bool
fuzz_one(const FuzzTarget *target, const char *data, size_t size)
{
	Arena arena = arena_create("fuzz");
	Arena caller = arena_enter(arena);

	ilp_set_reporter(say_nothing);

	bool accepted = ilp_try(target->parse, pnstrdup(data, size)) == NULL;

	arena_enter(caller);
	arena_destroy(arena);
	return accepted;
}
