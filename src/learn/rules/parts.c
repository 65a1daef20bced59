/*
 * parts.c
 *	  Asking workers or shards for rules and for bottom clauses, and answering.
 *
 * A part's process may number the examples differently, so sets travel in order
 * of position among those that it holds.
 */
#include "learn/rules/parts.h"

#include "learn/rules/bottom.h"
#include "learn/rules/rules.h"

static IntVector
all_examples(const Problem *problem)
{
	return (IntVector){problem->example_at, problem->size, 0};
}

IntVector
part_examples(const Problem *problem, int part)
{
	return problem->team->holdings ? problem->team->holdings[part] : all_examples(problem);
}

static void
write_set(StringInfo out, const Word *set, IntVector examples)
{
	Word *bits = bits_empty(examples.count);

	for (int i = 0; i < examples.count; i++)
		if (bits_test(set, examples.items[i]))
			bits_set(bits, i);
	wire_put_bits(out, bits, examples.count);
}

static Word *
read_set(Wire *wire, IntVector examples, int size)
{
	const Word *bits = wire_bits(wire, examples.count);
	Word *set = bits_empty(size);

	bits_foreach (i, bits, examples.count)
		bits_set(set, examples.items[i]);
	return set;
}

static void
write_assignment(StringInfo out, const Concept *concept, IntVector held,
				 const Assignment *assignment)
{
	write_set(out, assignment->examples, held);
	write_set(out, concept->positives, held);
	wire_put_int(out, assignment->whole_theory);
	wire_put_int(out, assignment->salt);
	wire_put_int(out, assignment->noise);
	wire_put_int(out, assignment->min_positives);
	wire_put_int(out, assignment->restarts);
	wire_put_int(out, assignment->nodes);
}

static Finding
read_finding(Wire *wire, Problem *problem, IntVector held)
{
	Finding finding = {0};

	problem->out_of_time |= wire_flag(wire);
	finding.given_up = read_set(wire, held, problem->size);
	while (wire_left(wire) > 0)
	{
		Rule rule = {0};

		for (int count = wire_count(wire); count > 0; count--)
			rule = rule_append(rule, (Condition){conjunction_read(wire, problem->store->schema)});
		vector_push(finding.rules, rule);
	}
	return finding;
}

Finding *
parts_assign(const Concept *concept, const Assignment *assignments)
{
	Problem *problem = concept->problem;
	Team *team = problem->team;
	Finding *findings = new_array0(Finding, team->parts);
	StringInfoData input;
	StringInfoData piece;

	initStringInfo(&input);
	initStringInfo(&piece);
	for (int part = 0; part < team->parts; part++)
	{
		resetStringInfo(&piece);
		if (assignments[part].examples != NULL)
			write_assignment(&piece, concept, part_examples(problem, part), &assignments[part]);
		wire_put_bytes(&input, piece.data, piece.len);
	}

	Wire *results = team->deal(team, ERRAND_RULES, &input, team->parts);

	for (int part = 0; part < team->parts; part++)
		if (assignments[part].examples != NULL)
			findings[part] = read_finding(&results[part], problem, part_examples(problem, part));
	return findings;
}

/* An errand of either kind, in the process that performs it. */
typedef struct PartErrand
{
	Workbench *bench;
	Vector(Wire) pieces;
} PartErrand;

static PartErrand *
read_pieces(Workbench *bench, Wire input)
{
	PartErrand *errand = new_object(PartErrand);

	errand->bench = bench;
	do
		vector_push(errand->pieces, wire_bytes(&input));
	while (wire_left(&input) > 0);
	return errand;
}

void *
prepare_rules(Workbench *bench, Wire input)
{
	if (bench->kept[ERRAND_RULES] == NULL)
	{
		Arena caller = arena_enter(bench->arena);

		bench->kept[ERRAND_RULES] = course_open(bench->problem);
		arena_enter(caller);
	}
	return read_pieces(bench, input);
}

static void
write_rule(StringInfo out, const Schema *schema, Rule rule)
{
	wire_put_int(out, rule.count);
	for (int i = 0; i < rule.count; i++)
		conjunction_write(out, schema, rule.conditions[i].literals);
}

void
perform_rules(void *state, int item, StringInfo result)
{
	const PartErrand *errand = state;
	Wire piece = errand->pieces.items[item];

	if (wire_left(&piece) == 0)
		return;

	Problem *problem = errand->bench->problem;
	Course *course = errand->bench->kept[ERRAND_RULES];
	const Options *usual = problem->options;
	Options options = *usual;
	IntVector everyone = all_examples(problem);
	const Word *examples = read_set(&piece, everyone, problem->size);
	Concept concept = {problem, 0, read_set(&piece, everyone, problem->size), examples};
	int first = bits_next(concept.positives, problem->size, 0);
	bool whole_theory = wire_flag(&piece);
	uint64 salt = wire_int64(&piece);
	Word *remaining = bits_copy(examples, problem->size);
	Rules rules = {0};

	wire_require(first >= 0);
	concept.label = problem->truth.labels[first];
	options.noise = wire_int(&piece, 0, PG_INT32_MAX);
	options.min_positives = wire_int(&piece, 1, PG_INT32_MAX);
	options.restarts = wire_int(&piece, 1, PG_INT32_MAX);
	options.nodes = wire_int(&piece, 1, PG_INT32_MAX);

	problem->options = &options;
	if (whole_theory)
		rules = course_learn(&concept, course);
	else
		vector_push(rules, course_find(course, &concept, remaining, salt));
	problem->options = usual;

	wire_put_int(result, problem->out_of_time);
	write_set(result, bits_minus(examples, remaining, problem->size), everyone);
	vector_foreach (rule, rules)
		if (rule->count > 0)
			write_rule(result, problem->store->schema, *rule);
}

Wire
parts_fetch_bottom(Problem *problem, int example)
{
	Team *team = problem->team;
	int position = problem->position_of[example];
	int holder = team->holdings ? -1 : position % team->parts;
	StringInfoData input;
	StringInfoData piece;

	for (int part = 0; holder < 0; part++)
		for (int i = 0; i < team->holdings[part].count; i++)
			if (team->holdings[part].items[i] == example)
			{
				holder = part;
				position = i;
			}
	initStringInfo(&input);
	initStringInfo(&piece);
	wire_put_int(&piece, position);
	for (int part = 0; part < team->parts; part++)
		wire_put_bytes(&input, piece.data, part == holder ? piece.len : 0);
	return team->deal(team, ERRAND_BOTTOM, &input, team->parts)[holder];
}

void *
prepare_bottom(Workbench *bench, Wire input)
{
	if (bench->kept[ERRAND_BOTTOM] == NULL)
	{
		Arena caller = arena_enter(bench->arena);

		bench->kept[ERRAND_BOTTOM] = saturator_create(bench->problem);
		arena_enter(caller);
	}
	return read_pieces(bench, input);
}

void
perform_bottom(void *state, int item, StringInfo result)
{
	const PartErrand *errand = state;
	const Problem *problem = errand->bench->problem;
	int position = wire_int(&errand->pieces.items[item], 0, problem->size - 1);

	bottom_write(result, errand->bench->kept[ERRAND_BOTTOM], problem->example_at[position]);
}
