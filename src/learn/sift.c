/*
 * sift.c
 *	  Sifting the tests at one node.
 *
 * Which of two nearly equal tests wins depends on the order of the offers, so
 * the bests of several processes cannot just be compared.  Instead each process
 * strikes out the tests that fall clearly short of one that it has seen.  The
 * few that are left are offered in their usual order, and the same one wins.
 */
#include "learn/team.h"

/* Far wider than the tolerance within which split.c holds scores equal. */
#define MARGIN 1e-6

#define COMPARISON_BITS 3

Sieve
sieve_start(Search *search)
{
	Sieve sieve = {search, new_array(double, search->count)};

	for (int i = 0; i < search->count; i++)
		sieve.bars[i] = search->seekers[i].best.score;
	return sieve;
}

int
sift_test(Sieve *sieve, const Refinement *test, Answer answer)
{
	Search *search = sieve->search;

	for (int i = 0; i < search->count; i++)
		search->seekers[i].best = (Split){.score = sieve->bars[i] * (1 - MARGIN)};

	int verdict = search_offer(search, test, 0, answer) ? SIFT_PROMISING : 0;

	verdict |= search->parted ? SIFT_PARTED : 0;
	for (int i = 0; i < search->count; i++)
		if (search->seekers[i].best.refinement != NULL)
		{
			sieve->bars[i] = fmax(sieve->bars[i], search->seekers[i].best.score);
			verdict = SIFT_OFFER;
		}
	return verdict;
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
sift_outline(Sieve *sieve, int64 outline, Answer answer)
{
	Literal last = {.kind = LITERAL_COMPARE, .comparison = outline & ((1 << COMPARISON_BITS) - 1)};
	Refinement test = {.literals = {&last, 1}, .length = (int) (outline >> COMPARISON_BITS)};

	return sift_test(sieve, &test, answer);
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
	for (int i = 0; response->labels == NULL && i < examples.count; i++)
		wire_put_words(out, (const Word *) response->rows + examples.members[i] * row, row);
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
	for (int i = 0; rows != NULL && i < examples.count; i++)
		wire_words(wire, (Word *) rows + examples.members[i] * row, row);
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
		wire_put_double(out, seeker->best.score);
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
		seeker->best.score = wire_double(wire);
		seeker->judge.weights = wire_doubles(wire, problem->outcome.width);
		seeker->judge.ridge = wire_double(wire);
		seeker->judge.impurity = wire_double(wire);
		judge_prepare(&seeker->judge, response);
	}
	return search;
}
