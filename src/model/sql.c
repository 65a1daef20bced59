/*
 * sql.c
 *	  Tests as SQL conditions.
 *
 * The SQL must mean the same in any session, so names are qualified, constants
 * carry their type, and a date meets an instant at midnight UTC.
 */
#include "model/model.h"

#include "base/text.h"

typedef struct SqlValue
{
	const char *text;
	const Attribute *attribute; /* NULL for a computed number */
	bool per_row;				/* does it depend on a row of the outermost FROM? */
} SqlValue;

typedef struct Block
{
	TextVector tables;
	TextVector conditions;
	TextVector witnesses; /* a jsonb object for each table */
} Block;

typedef struct SqlWriter
{
	const Schema *schema;
	SqlValue *values; /* by variable */
	uint8 *bindings;
	const char *alias_prefix;
	int aliases;
	bool witnesses; /* are they wanted? */
} SqlWriter;

static Block write_block(SqlWriter *writer, Conjunction conjunction);

char *
sql_string(const char *text)
{
	StringInfoData out;

	initStringInfo(&out);
	appendStringInfoString(&out, strchr(text, '\\') ? "E'" : "'");
	for (const char *p = text; *p != '\0'; p++)
		appendStringInfo(&out, *p == '\'' || *p == '\\' ? "%c%c" : "%c", *p, *p);
	appendStringInfoChar(&out, '\'');
	return out.data;
}

const char *
key_column_name(const char *name, TextVector *taken)
{
	while (texts_contain(taken, name) && strlen(name) < NAMEDATALEN - strlen("key_"))
		name = psprintf("key_%s", name);
	vector_push(*taken, name);
	return name;
}

TextVector
sql_key_columns(const Model *model, TextVector others)
{
	const RelationInfo *table = schema_relation(model->schema, model->schema->table);
	TextVector taken = {copy_array(const char *, others.items, others.count), others.count,
						others.count};
	TextVector columns = {0};

	vector_foreach (id, model->key)
	{
		const Attribute *key = schema_attribute(model->schema, *id);
		const char *name = key_column_name(key->name, &taken);

		/* Only our own names clash, and those need no quotes. */
		vector_push(columns, psprintf("%s.%s%s", table->sql_alias, key->sql_name,
									  name == key->name ? "" : psprintf(" AS %s", name)));
	}
	return columns;
}

static bool
is_plain_number(const char *text)
{
	double number;

	return strspn(text, "0123456789.eE+-") == strlen(text) && parse_number(text, &number);
}

static bool
names_a_zone(const char *time)
{
	const char *clock = strchr(time, ':');

	return strpbrk(clock ? clock : time, clock ? "+-ZzUuGg" : "+nN") != NULL;
}

static const char *
constant_sql(const Attribute *attribute, const char *text)
{
	if (attribute == NULL)
		return is_plain_number(text) ? text : psprintf("%s::double precision", sql_string(text));
	if (attribute->kind.family == FAMILY_DECIMAL)
		return is_plain_number(text) ? text : psprintf("%s::numeric", sql_string(text));
	if (strcmp(attribute->type_name, "double precision") == 0 && is_plain_number(text))
		return text;
	if (attribute->zoned && !names_a_zone(text))
		return psprintf("(%s::timestamp AT TIME ZONE 'UTC')", sql_string(text));
	return psprintf("%s::%s", sql_string(text), attribute->type_name);
}

/* A value as it must be written to meet the other. */
static const char *
meeting(SqlValue value, SqlValue other)
{
	if (value.attribute && other.attribute && other.attribute->zoned && !value.attribute->zoned)
		return psprintf("(%s::timestamp AT TIME ZONE 'UTC')", value.text);
	return value.text;
}

static void
add_comparison(const SqlWriter *writer, Block *block, SqlValue left, Comparison comparison,
			   const Arg *arg)
{
	static const char *const symbols[] = {
		[COMPARE_LESS] = "<",	  [COMPARE_EQUAL] = "=",	 [COMPARE_GREATER] = ">",
		[COMPARE_AT_MOST] = "<=", [COMPARE_AT_LEAST] = ">=", [COMPARE_UNEQUAL] = "<>",
	};
	SqlValue right =
		arg->kind == ARG_VARIABLE
			? writer->values[arg->id]
			: (SqlValue){constant_sql(left.attribute, schema_constant(writer->schema, arg->id)),
						 left.attribute};
	const char *symbol = symbols[comparison];

	if (left.attribute && right.attribute && left.attribute->type_schema &&
		left.attribute->kind.type == right.attribute->kind.type)
		symbol = psprintf("OPERATOR(%s.%s)", left.attribute->type_schema, symbol);
	vector_push(block->conditions,
				psprintf("%s %s %s", meeting(left, right), symbol, meeting(right, left)));
}

static void
bind_or_equate(SqlWriter *writer, Block *block, SqlValue value, const Arg *arg)
{
	if (arg->kind == ARG_VARIABLE && writer->bindings[arg->id] != BOUND)
	{
		writer->values[arg->id] = value;
		writer->bindings[arg->id] = BOUND;
	}
	else
		add_comparison(writer, block, value, COMPARE_EQUAL, arg);
}

static void
add_table(SqlWriter *writer, Block *block, const Literal *literal)
{
	const RelationInfo *table = schema_relation(writer->schema, literal->relation);
	const char *alias = psprintf("%s%d", writer->alias_prefix, ++writer->aliases);
	TextVector columns = {0};

	vector_push(block->tables, psprintf("%s %s", table->sql_name, alias));
	arg_foreach (arg, literal)
	{
		const Attribute *attribute = schema_attribute(writer->schema, arg->attribute);

		bind_or_equate(writer, block,
					   (SqlValue){psprintf("%s.%s", alias, attribute->sql_name), attribute, true},
					   arg);
	}
	vector_foreach (id, table->attributes)
		if (schema_attribute(writer->schema, *id)->readable)
			vector_push(columns,
						psprintf("%s.%s", alias, schema_attribute(writer->schema, *id)->sql_name));
	if (writer->witnesses)
		vector_push(
			block->witnesses,
			psprintf(
				"jsonb_build_object('table', %s, 'row', (SELECT to_jsonb(r.*) FROM (SELECT %s) r))",
				sql_string(table->name), texts_join(&columns, ", ")));
}

static char *
select_from(const char *list, const Block *block)
{
	return psprintf("SELECT%s%s%s%s%s%s", list[0] ? " " : "", list,
					block->tables.count ? " FROM " : "", texts_join(&block->tables, ", "),
					block->conditions.count ? " WHERE " : "",
					texts_join(&block->conditions, " AND "));
}

static char *
condition_of(const Block *block)
{
	if (block->tables.count > 0)
		return psprintf("EXISTS (%s)", select_from("", block));
	return block->conditions.count > 0 ? psprintf("(%s)", texts_join(&block->conditions, " AND "))
									   : "(true)";
}

char *
sql_negation(const char *condition)
{
	return psprintf(condition[0] == '(' ? "%s IS NOT TRUE" : "NOT %s", condition);
}

/* Arithmetic is done in numeric or in double precision, as the engine does it. */
static const char *
widened(SqlValue value, bool to_float)
{
	if (value.attribute == NULL)
		return value.text;
	if (kind_is_time(value.attribute->kind))
		return psprintf("extract(epoch FROM %s)", value.text);
	if (to_float)
		return strcmp(value.attribute->type_name, "double precision") == 0
				   ? value.text
				   : psprintf("%s::double precision", value.text);
	return value.attribute->integer ? psprintf("%s::numeric", value.text) : value.text;
}

static bool
is_float(SqlValue value)
{
	return value.attribute != NULL && value.attribute->kind.family == FAMILY_FLOAT;
}

static SqlValue
difference_value(SqlValue a, SqlValue b)
{
	bool to_float = is_float(a) || is_float(b);

	return (SqlValue){
		psprintf(kind_is_time(a.attribute->kind) ? "((%s - %s) / 86400)" : "(%s - %s)",
				 widened(a, to_float), widened(b, to_float)),
		NULL, a.per_row || b.per_row};
}

static SqlValue
aggregate_value(SqlWriter *writer, const Block *outer, const Literal *literal)
{
	bool outer_operand = literal->arity > 1 && writer->bindings[literal->args[1].id] == BOUND;
	Block goal = write_block(writer, literal->goal);
	SqlValue result = {.per_row = outer->tables.count > 0};

	if (literal->aggregate == AGGREGATE_COUNT)
	{
		result.text = psprintf("(%s)", select_from("count(*)", &goal));
		return result;
	}

	SqlValue operand = writer->values[literal->args[1].id];
	const char *function = literal->aggregate == AGGREGATE_COUNT_DISTINCT
							   ? "count"
							   : aggregate_names[literal->aggregate];
	const char *modifier = literal->aggregate == AGGREGATE_COUNT_DISTINCT ? "DISTINCT " : "";
	bool selects = aggregate_selects(literal->aggregate);
	const char *argument = !selects && is_float(operand) ? widened(operand, true) : operand.text;

	if (selects)
		result.attribute = operand.attribute;

	/* Not every ordered type has min and max. */
	if (selects && operand.attribute && !kind_is_number(operand.attribute->kind) &&
		!kind_is_time(operand.attribute->kind))
		result.text =
			psprintf("(%s ORDER BY 1 %s NULLS LAST LIMIT 1)", select_from(argument, &goal),
					 literal->aggregate == AGGREGATE_MIN ? "ASC" : "DESC");

	/* SQL would give an aggregate of outer columns alone to the outer query. */
	else if (outer_operand || conjunction_find_attribute(literal->goal, literal->args[1].id) < 0)
		result.text = psprintf("(SELECT %s(%sv) FROM (%s) AS vs (v))", function, modifier,
							   select_from(argument, &goal));
	else
		result.text = psprintf(
			"(%s)", select_from(psprintf("%s(%s%s)", function, modifier, argument), &goal));
	return result;
}

/* For a composite value, IS NULL would also be true if all its fields were. */
static char *
null_test(SqlValue value)
{
	return psprintf(value.attribute && value.attribute->composite ? "%s IS NOT DISTINCT FROM NULL"
																  : "%s IS NULL",
					value.text);
}

static Block
write_block(SqlWriter *writer, Conjunction conjunction)
{
	Block block = {0};
	const Literal *literal;
	Walk walk;

	ilp_check_stack();
	walk_start(&walk, conjunction, writer->bindings);
	while ((literal = walk_next(&walk)) != NULL)
	{
		const Arg *args = literal->args;
		Block goal;

		switch (literal->kind)
		{
			case LITERAL_RELATION:
				add_table(writer, &block, literal);
				break;
			case LITERAL_COMPARE:
				add_comparison(writer, &block, writer->values[args[0].id], literal->comparison,
							   &args[1]);
				break;
			case LITERAL_IS_NULL:
				vector_push(block.conditions, null_test(writer->values[args[0].id]));
				break;
			case LITERAL_NOT:
				goal = write_block(writer, literal->goal);
				vector_push(block.conditions, sql_negation(condition_of(&goal)));
				break;
			case LITERAL_AGGREGATE:
				bind_or_equate(writer, &block, aggregate_value(writer, &block, literal), &args[0]);
				break;
			case LITERAL_DIFFERENCE:
				bind_or_equate(
					writer, &block,
					difference_value(writer->values[args[1].id], writer->values[args[2].id]),
					&args[0]);
				break;
		}
	}
	return block;
}

/* The test, with as much of its stick as it depends on. */
static Block
write_test(SqlWriter *writer, const Model *model, Conjunction stick, Conjunction test)
{
	const Schema *schema = model->schema;
	const RelationInfo *table = schema_relation(schema, schema->table);
	Conjunction query = standalone_test(model, stick, test);
	int variables = conjunction_variables(query, schema->head_size);

	writer->schema = schema;
	writer->values = new_array0(SqlValue, variables);
	writer->bindings = new_array0(uint8, variables);
	writer->alias_prefix =
		table->name[0] == 't' && isdigit((unsigned char) table->name[1]) ? "u" : "t";
	for (int v = 0; v < schema->head_size; v++)
	{
		const Attribute *attribute = schema_attribute(schema, schema_head_attribute(schema, v));

		writer->values[v] =
			(SqlValue){psprintf("%s.%s", table->sql_alias, attribute->sql_name), attribute, false};
		writer->bindings[v] = BOUND;
	}
	return write_block(writer, query);
}

char *
sql_test(const Model *model, Conjunction stick, Conjunction test)
{
	Arena scratch = arena_create("ilp sql");
	Arena caller = arena_enter(scratch);
	Block block = write_test(&(SqlWriter){0}, model, stick, test);
	const char *condition = condition_of(&block);

	arena_enter(caller);

	char *result = pstrdup(condition);

	arena_destroy(scratch);
	return result;
}

char *
sql_witnesses(const Model *model, Conjunction stick, Conjunction test)
{
	Block block = write_test(&(SqlWriter){.witnesses = true}, model, stick, test);

	if (block.tables.count == 0)
		return NULL;
	return select_from(psprintf("to_jsonb(ARRAY[%s])", texts_join(&block.witnesses, ", ")), &block);
}

char *
sql_compared_value(const Model *model, Conjunction stick, Conjunction test)
{
	SqlWriter writer = {0};
	const Literal *last = test.count > 0 ? &test.literals[test.count - 1] : NULL;

	write_test(&writer, model, stick, test);
	if (last == NULL || last->kind != LITERAL_COMPARE || writer.values[last->args[0].id].per_row)
		return NULL;
	return pstrdup(writer.values[last->args[0].id].text);
}
