/*
 * sift.c
 *	  Sifting the tests at one node.
 *
 * Which of two nearly equal tests wins depends on the order of the offers, so
 * the bests of several processes cannot just be compared.  Instead each process
 * strikes out the tests that fall clearly short of one that has been seen.  The
 * splits of the few that are left compete in their usual order, and the same one wins.
 */
#include "learn/team.h"

#include <float.h>

#include "learn/splits/split_internal.h"

/* Far wider than TOLERANCE, and than the rounding of a score to a float. */
#define MARGIN 1e-6

#define COMPARISON_BITS 3

int
sift_test(Search *search, volatile float *bars, const Refinement *test, Answer answer,
		  Split *splits)
{
	for (int i = 0; i < search->count; i++)
		search->seekers[i].best = (Split){.score = bars[i] * (1 - MARGIN)};

	int verdict = SIFT_DONE | (search_offer(search, test, 0, answer) ? SIFT_PROMISING : 0);

	verdict |= search->parted ? SIFT_PARTED : 0;
	for (int i = 0; i < search->count; i++)
	{
		const Split *best = &search->seekers[i].best;

		if (best->refinement == NULL)
			continue;
		verdict |= SIFT_CONTENDS;
		if (best->score > bars[i] && best->score > FLT_MIN && best->score < FLT_MAX)
			bars[i] = (float) best->score;
	}
	for (int i = 0; (verdict & SIFT_CONTENDS) != 0 && i < search->count; i++)
		splits[i] = search->seekers[i].best;
	return verdict;
}

bool
team_offer(Search *search, const uint8 *verdicts, int index, const Refinement *test, int64 order,
		   Answer answer)
{
	int verdict = verdicts ? verdicts[index] : 0;

	if (verdict == 0)
		return search_offer(search, test, order, answer);
	for (int i = 0; (verdict & SIFT_CONTENDS) != 0 && i < search->count; i++)
	{
		Split split = search->problem->team->splits[(size_t) index * search->count + i];
		Split *best = &search->seekers[i].best;

		if (split.refinement == NULL)
			continue;
		split.refinement = test;
		split.order = order;
		if (split.score > best->score * (1 + TOLERANCE) ||
			(split.score >= best->score * (1 - TOLERANCE) && split.order < best->order))
			*best = split;
	}
	search->parted = (verdict & SIFT_PARTED) != 0;
	return (verdict & SIFT_PROMISING) != 0;
}

int64
test_outline(const Refinement *test)
{
	Conjunction literals = test->literals;

	return (int64) test->length << COMPARISON_BITS |
		   (conjunction_has_threshold(literals) ? literals.literals[literals.count - 1].comparison
												: 0);
}

int
sift_outline(Search *search, volatile float *bars, int64 outline, Answer answer, Split *splits)
{
	Literal last = {.kind = LITERAL_COMPARE, .comparison = outline & ((1 << COMPARISON_BITS) - 1)};
	Refinement test = {.literals = {&last, 1}, .length = (int) (outline >> COMPARISON_BITS)};

	return sift_test(search, bars, &test, answer, splits);
}

/* Only the node's own examples are ever looked up, so only theirs are written. */
static void
write_response(StringInfo out, const Response *response, ExampleSet examples)
{
	size_t row = response->width - 1;

	wire_put_int(out, response->width);
	wire_put_int(out, response->labels != NULL);
	wire_put_int(out, response->repeats != NULL);
	for (int i = 0; response->repeats != NULL && i < examples.count; i++)
		wire_put_int(out, response->repeats[examples.members[i]]);
	if (response->labels != NULL)
		return;

	Stat *rows = new_array(Stat, examples.count * row);

	for (int i = 0; i < examples.count; i++)
		for (size_t k = 0; k < row; k++)
			rows[i * row + k] = response->rows[examples.members[i] * row + k];
	wire_put_bytes(out, rows, sizeof(Stat) * examples.count * row);
	pfree(rows);
}

static Response *
read_response(Wire *wire, const Problem *problem, ExampleSet examples)
{
	Response *response = new_object(Response);

	response->width = wire_int(wire, 1, PG_INT32_MAX);
	response->labels = wire_flag(wire) ? problem->truth.labels : NULL;

	size_t row = response->width - 1;
	uint8 *repeats = wire_flag(wire) ? new_array(uint8, problem->size) : NULL;
	Stat *rows = response->labels == NULL ? new_array(Stat, problem->size * row) : NULL;

	for (int i = 0; repeats != NULL && i < examples.count; i++)
		repeats[examples.members[i]] = (uint8) wire_int(wire, 0, PG_UINT8_MAX);

	const char *written = rows ? wire_bytes(wire).at : NULL;

	for (int i = 0; rows != NULL && i < examples.count; i++)
		for (size_t k = 0; k < row; k++, written += sizeof(Stat))
			memcpy(&rows[examples.members[i] * row + k], written, sizeof(Stat));
	response->repeats = repeats;
	response->rows = rows;
	return response;
}

void
search_write(StringInfo out, const Search *search)
{
	const Problem *problem = search->problem;
	int *fold_of_block = new_array0(int, search->blocks);

	wire_put_bits(out, search->examples.bits, problem->size);
	write_response(out, search->response, search->examples);
	wire_put_bytes(out, &search->rules, sizeof(SplitRules));
	wire_put_text(out, search->rules.heuristic->name);

	for (int fold = 1; search->blocks > 1 && fold <= problem->folds; fold++)
		fold_of_block[search->block_of_fold[fold]] = fold;
	fold_of_block[0] = 0;
	wire_put_int(out, search->count);
	for (int i = 0; i < search->count; i++)
		wire_put_int(out, fold_of_block[search->seekers[i].block]);
	for (int i = 0; i < search->count; i++)
	{
		const Seeker *seeker = &search->seekers[i];

		wire_put_int(out, seeker->active);
		wire_put_doubles(out, seeker->judge.weights, problem->outcome.width);
		wire_put_double(out, seeker->judge.ridge);
		wire_put_double(out, seeker->judge.impurity);
	}
}

Search *
search_read(Wire *wire, const Problem *problem)
{
	ExampleSet examples = example_set(wire_bits(wire, problem->size), problem->size);
	const Response *response = read_response(wire, problem, examples);
	SplitRules rules;

	memcpy(&rules, wire_bytes(wire).at, sizeof(SplitRules));
	rules.heuristic = heuristic_find(wire_text(wire));

	IntVector held_out = wire_ints(wire);
	Search *search =
		search_create(problem, response, rules, examples, held_out.items, held_out.count);

	for (int i = 0; i < search->count; i++)
	{
		Seeker *seeker = &search->seekers[i];

		seeker->active = wire_flag(wire);
		seeker->judge.weights = wire_doubles(wire, problem->outcome.width);
		seeker->judge.ridge = wire_double(wire);
		seeker->judge.impurity = wire_double(wire);
		judge_prepare(&seeker->judge, response);
	}
	return search;
}
