/*
 * search.c
 *	  What the searches above a bottom clause share: seeds, scores and bounds.
 *
 * Clauses run on all examples, held-out and covered ones too, and only the
 * counting looks at which remain.  So a clause costs nothing when a later search
 * or another fold comes to it again.
 */
#include "learn/rules/search.h"

/* Aleph's; it counts the head. */
#define DEFAULT_CLAUSE_LENGTH 4

Subclause
search_start(const ClauseSearch *search)
{
	Subclause clause = {0};

	vector_reserve(clause, Max(search->longest, search->bottom->fixed) + 1);
	while (clause.count < search->bottom->fixed)
		vector_push(clause, clause.count);
	return clause;
}

bool *
search_bound_variables(const ClauseSearch *search, Subclause clause)
{
	bool *bound = new_array0(bool, search->bottom->variables);

	vector_foreach (index, clause)
		vector_foreach (variable, search->bottom->literals.items[*index].variables)
			bound[*variable] = true;
	return bound;
}

bool
search_can_add(const ClauseSearch *search, Subclause clause, const bool *bound, int literal)
{
	const BottomLiteral *literals = search->bottom->literals.items;
	const Mode *mode = literals[literal].recipe->mode;
	int uses = 0;

	vector_foreach (input, literals[literal].inputs)
		if (!bound[*input])
			return false;
	for (int i = 0; mode->limit != UNLIMITED && i < clause.count; i++)
		uses += literals[clause.items[i]].recipe->mode == mode;
	return uses < mode->limit;
}

static inline double
score_of(const ClauseSearch *search, Counts covered, int literals)
{
	return search->evaluation->score(covered, search->total,
									 1 + literals - search->bottom->head_constants);
}

bool
search_has_hope(const ClauseSearch *search, int p, int literals)
{
	return literals <= search->longest && p >= search->problem->options->min_positives &&
		   score_of(search, (Counts){p, 0}, literals) > search->best_score;
}

/* The clause covers those of the positives and negatives that are in holds. */
static inline Verdict
judge_clause(ClauseSearch *search, Subclause clause, const Word *holds, const Word *positives,
			 const Word *negatives)
{
	Counts covered = {bits_count_both(holds, positives, search->problem->size)};

	search->budget--;
	if (!search_has_hope(search, covered.p, clause.count))
		return (Verdict){covered.p, -INFINITY};
	covered.n = bits_count_both(holds, negatives, search->problem->size);

	double score = score_of(search, covered, clause.count);

	if (score > search->best_score && covered.n <= search->problem->options->noise &&
		clause.count > 0 && covering_accepts(&search->induction->covering, covered))
	{
		search->best_score = score;
		search->best.count = clause.count;
		memcpy(search->best.items, clause.items, sizeof(int) * clause.count);
	}
	return (Verdict){covered.p, score};
}

Verdict
search_try(ClauseSearch *search, Subclause clause, const Word *cover)
{
	return judge_clause(search, clause, cover, search->positives, search->negatives);
}

const Verdict *
search_try_refinements(ClauseSearch *search, Subclause clause, const Word *cover,
					   IntVector *additions)
{
	int size = search->problem->size;

	additions->count =
		problem_out_of_time(search->problem) ? 0 : Min(additions->count, Max(search->budget, 0));
	if (additions->count == 0)
		return NULL;

	const Word *const *holds = lattice_refine(search->lattice, clause, *additions, cover);
	Word *positives = bits_and(cover, search->positives, size);
	Word *negatives = bits_and(cover, search->negatives, size);
	Verdict *verdicts = new_array(Verdict, additions->count);

	clause.count++;
	for (int i = 0; i < additions->count; i++)
	{
		vector_last(clause) = additions->items[i];
		verdicts[i] = judge_clause(search, clause, holds[i], positives, negatives);
	}
	pfree(positives);
	pfree(negatives);
	return verdicts;
}

/* The result has no literals if no clause is acceptable. */
static Rule
search_above(ClauseSearch search, int seed, SearchFunction explore)
{
	const Options *options = search.problem->options;

	search.bottom = lattice_turn_to(search.lattice, seed);
	if (search.bottom == NULL)
		return (Rule){0};
	search.longest =
		search.bottom->head_constants - 1 +
		(options->max_clause_length > 0 ? options->max_clause_length : DEFAULT_CLAUSE_LENGTH);
	search.budget = options->nodes;
	search.best = search_start(&search);
	search.best.count = 0;
	search.best_score = -INFINITY;
	search.induction->effort->searches++;
	search.induction->effort->cut_short += explore(&search);
	return bottom_rule(search.problem->bias, search.bottom, search.best);
}

Rule
search_from_seeds(Induction *induction, Word *remaining, SearchFunction explore)
{
	const Concept *concept = &induction->covering.concept;
	Problem *problem = concept->problem;
	Word *positives = bits_and(remaining, concept->positives, problem->size);
	ClauseSearch search = {.induction = induction,
						   .problem = problem,
						   .lattice = induction->lattice,
						   .evaluation = evaluation_find(problem->options->evaluation),
						   .positives = positives,
						   .negatives = bits_minus(remaining, positives, problem->size),
						   .total = concept_count(concept, remaining)};
	Arena scratch = arena_create("ilp clause search");
	Arena caller = arena_enter(scratch);
	Rule rule = {0};

	for (int position = 0;
		 position < problem->size && search.total.p >= problem->options->min_positives; position++)
	{
		int seed = problem->example_at[position];

		if (!bits_test(positives, seed))
			continue;
		arena_reset(scratch);
		rule = search_above(search, seed, explore);
		if (rule.count > 0 || problem_out_of_time(problem))
			break;

		/* Progol would add the example itself to the theory, which predicts nothing. */
		positives[seed / WORD_BITS] &= ~((Word) 1 << seed % WORD_BITS);
		remaining[seed / WORD_BITS] &= ~((Word) 1 << seed % WORD_BITS);
		search.total.p--;
	}
	arena_enter(caller);
	return rule;
}
