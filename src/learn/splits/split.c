/*
 * split.c
 *	  Finding the best test at one node, for several trees at once.
 */
#include "learn/splits/split_internal.h"

/* For so many of a node's examples, a test's answers are fetched ahead. */
#define PREFETCHED 12

static void
sum_blocks(const Search *search, const Stat *by_block, Stat *sum)
{
	int width = search->response->width;

	memcpy(sum, by_block, sizeof(Stat) * width);
	for (int block = 1; block < search->blocks; block++)
		for (int k = 0; k < width; k++)
			sum[k] += by_block[block * width + k];
}

/* The statistics, by block, of the node's examples that are in a set. */
static void
count_cover(const Search *search, const Word *cover, Stat *by_block)
{
	const Response *response = search->response;
	const Problem *problem = search->problem;
	ExampleSet examples = search->examples;
	int words = bits_words(problem->size);

	memset(by_block, 0, sizeof(Stat) * response->width * search->blocks);
	if (response->labels != NULL && response->repeats == NULL &&
		problem->segments.count * 12 + words / 4 < examples.count)
		vector_foreach (segment, problem->segments)
		{
			Stat *stats = by_block + block_of(search, segment->from) * response->width;
			int count = bits_count_range(cover, examples.bits, segment->from, segment->to);

			stats[0] += count;
			stats[1 + segment->label] += count;
		}
	else if (examples.count < words)
	{
		for (int i = 0; i < examples.count; i++)
			if (bits_test(cover, examples.members[i]))
				add_example(search, by_block, examples.members[i]);
	}
	else
		for (int i = 0; i < words; i++)
			for (Word word = cover[i] & examples.bits[i]; word != 0; word &= word - 1)
				add_example(search, by_block, i * WORD_BITS + pg_rightmost_one_pos64(word));
}

Search *
search_create(const Problem *problem, const Response *response, SplitRules rules,
			  ExampleSet examples, const int *held_out, int count)
{
	Search *search = new_object(Search);
	int width = response->width;

	*search = (Search){problem, response, rules, examples, new_array0(Seeker, count), count, 1};

	/* A lone tree has only its own examples. */
	if (count > 1)
	{
		search->block_of_fold = new_array0(int, problem->folds + 1);
		for (int i = 0; i < count; i++)
			if (held_out[i] > 0)
				search->seekers[i].block = search->block_of_fold[held_out[i]] = search->blocks++;
	}
	search->totals = new_array(Stat, width * search->blocks);
	search->stats = new_array(Stat, width * (search->blocks + 2));
	count_cover(search, examples.bits, search->totals);
	sum_blocks(search, search->totals, search->stats);
	for (int i = 0; i < count; i++)
	{
		Seeker *seeker = &search->seekers[i];
		Stat *total = copy_array(Stat, search->stats, width);

		if (seeker->block != 0)
			subtract(total, total, search->totals + seeker->block * width, width);
		seeker->judge.total = total;
	}
	return search;
}

static double
least_gain(const Search *search, const Seeker *seeker)
{
	if (search->rules.least_gain == 0 || seeker->judge.total[0] < LARGE_NODE)
		return 0;
	return (search->rules.least_gain + search->penalty) * seeker->judge.weight /
		   (double) seeker->judge.total[0];
}

void
consider_split(const Search *search, Seeker *seeker, Split split, const Stat *yes, double gain)
{
	const Heuristic *heuristic = search->rules.heuristic;
	const Split *best = &seeker->best;

	if (!(gain > 1e-9 * fabs(seeker->judge.impurity) && gain > least_gain(search, seeker)))
		return;
	split.score = gain - search->penalty * seeker->judge.weight / (double) seeker->judge.total[0];

	/* A test that does not earn its length is still better than none; pruning will judge it. */
	split.score = fmax(split.score, search->rules.fallback * gain / (1 + search->penalty));
	if (heuristic->score != NULL)
		split.score = heuristic->score(&seeker->judge, yes, split.score);
	if (split.score > best->score * (1 + TOLERANCE) ||
		(split.score >= best->score * (1 - TOLERANCE) && split.order < best->order))
		seeker->best = split;
}

double
gain_to_win(const Search *search, const Seeker *seeker)
{
	double score = seeker->best.score * (1 - TOLERANCE);
	double gain = score + search->penalty * seeker->judge.weight / (double) seeker->judge.total[0];

	if (search->rules.fallback > 0)
		gain = fmin(gain, score * (1 + search->penalty) / search->rules.fallback);
	return fmax(score > 0 ? gain : 0, least_gain(search, seeker));
}

static bool
offer_cover(Search *search, Split split, const Word *cover)
{
	int width = search->response->width;
	Stat *sum = search->stats + width * search->blocks;

	count_cover(search, cover, search->stats);
	sum_blocks(search, search->stats, sum);
	if (sum[0] < search->rules.minimal_cases)
		return false;
	search->parted = search->examples.count - sum[0] >= search->rules.minimal_cases;
	for (int i = 0; search->parted && i < search->count; i++)
	{
		Seeker *seeker = &search->seekers[i];
		Stat *yes = seeker->block != 0 ? sum + width : sum;

		if (seeker->block != 0)
			subtract(yes, sum, search->stats + seeker->block * width, width);
		if (seeker->active && is_large_enough(search, seeker, yes))
			consider_split(search, seeker, split, yes,
						   search->rules.heuristic->gain(&seeker->judge, yes));
	}
	return true;
}

void
search_prefetch(const Search *search, Answer answer)
{
	ExampleSet examples = search->examples;
	const Word *bits = answer.bits ? answer.bits : answer.values->unusual;

	for (int i = 0; i < examples.count; i += examples.count / PREFETCHED + 1)
	{
		if (bits != NULL)
			__builtin_prefetch(bits + examples.members[i] / WORD_BITS);
		if (answer.values != NULL)
			__builtin_prefetch(answer.values->ranks.bytes +
							   (size_t) answer.positions[i] * answer.values->ranks.size);
	}
}

bool
search_offer(Search *search, const Refinement *refinement, int64 order, Answer answer)
{
	Split split = {.refinement = refinement, .order = order};

	ilp_poll();
	search->parted = false;
	search->penalty = search->rules.literal_cost * refinement->length;
	if (answer.bits != NULL)
		return offer_cover(search, split, answer.bits);
	offer_values(search, split, answer);
	return false;
}
