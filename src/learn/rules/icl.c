/*
 * icl.c
 *	  Learning constraints (De Raedt and Van Laer's ICL).
 *
 * A constraint is a clause that holds for the examples of one class, and that
 * many of the others violate.  "Every order has a payment" is violated where
 * "order(X), \+ payment(X)" succeeds, so a constraint is a rule for the other
 * class, and the covering loop learns it as one.  In this file the concept's
 * positive examples are therefore those that should violate.
 *
 * Each rule comes from a beam search.  A step enters the beam only if it is
 * significant among the examples that its clause covers, at a level that is
 * divided by the number of steps tried.  So a few wrong labels are left as
 * exceptions, and not explained away by further literals.
 *
 * "order(X)" alone may say nothing, and still be the only way to the rule.  A
 * second beam holds such openers.  They are never the result, and the next step
 * must use their variables.
 */
#include "learn/rules/icl.h"

#include "learn/rules/measures.h"
#include "learn/rules/tests.h"
#include "learn/steps.h"

#define DEFAULT_SIGNIFICANCE 0.05
#define DEFAULT_CLAUSE_LENGTH 7

/* The m of the m-estimate.  It is large, so that a wide rule beats a narrow one with no errors. */
#define PRIOR_EXAMPLES 20

/* Steps run in packs of at most this many, between which the time is checked. */
#define PACK_SIZE 8192

typedef struct Hypothesis
{
	Rule rule;
	const Clause *clause;
	const Clause *before;	  /* for an opener: the clause without its last step... */
	const Refinement *opener; /* ...and that step; else NULL */
	double choices; /* for an opener: how many it was chosen from, times those before it; else 1 */
	Word *cover;	/* among the remaining examples */
	Counts counts;
	double merit; /* decides its place in the beam */
} Hypothesis;

typedef Vector(Hypothesis *) Beam;

typedef struct Step
{
	const Refinement *refinement;
	const PackQuery *query;
	bool negated;	  /* is the query that of its negation? */
	bool either_side; /* is its negation just the complement, and allowed? */
} Step;

typedef Vector(Step) Steps;

/* A step that may enter a beam. */
typedef struct Finalist
{
	Step step;
	Split split;
} Finalist;

typedef Vector(Finalist) Finalists;

/* What all classes and folds share. */
typedef struct Course
{
	Steps head_steps; /* compiled once, for every clause */
	bool cut_short;	  /* did max_clause_length end a search that had no exact rule yet? */
} Course;

typedef struct Icl
{
	Covering covering;
	Course *course;
	double *violates; /* by class: 1 or 0 */

	/* The search for one rule. */
	Counts remaining;
	Beam beam;
	Beam openers;
} Icl;

static double
entropy_of(Counts counts)
{
	return class_impurity((Stat[]){counts.p + counts.n, counts.p, counts.n}, 3, NULL);
}

/*
 * The bits that a cover gains, if it has more than its share of positives.  In
 * nats and doubled, this is the likelihood ratio statistic.
 */
static double
gain_of(Counts covered, Counts total)
{
	if (!has_excess(covered, total))
		return 0;
	return entropy_of(total) - entropy_of(covered) -
		   entropy_of((Counts){total.p - covered.p, total.n - covered.n});
}

/* Here a judge's weights say which classes are positive. */
static Counts
counts_in(const Judge *judge, const Stat *stats)
{
	Counts counts = {0};

	for (int c = 0; c < judge->width - 1; c++)
		*(judge->weights[c] > 0 ? &counts.p : &counts.n) += (int) stats[1 + c];
	return counts;
}

/* The trees' information gain, which is the quicker, between positives and the rest. */
static double
gain_of_either_side(const Judge *judge, const Stat *yes)
{
	static const Heuristic *information;
	Counts covered = counts_in(judge, yes);
	Counts total = counts_in(judge, judge->total);
	Judge of_two = {3, (Stat[]){total.p + total.n, total.p, total.n}, .impurity = judge->impurity,
					.weight = judge->weight};

	information = information ? information : heuristic_find("gain");
	return information->gain(&of_two, (Stat[]){covered.p + covered.n, covered.p, covered.n});
}

static double
gain_of_cover(const Judge *judge, const Stat *yes)
{
	return has_excess(counts_in(judge, yes), counts_in(judge, judge->total))
			   ? gain_of_either_side(judge, yes)
			   : 0;
}

/* By Step.either_side. */
static const Heuristic heuristics[] = {{"gain", gain_of_cover, NULL, true},
									   {"gain", gain_of_either_side, NULL, true}};

static double
significant_gain(const Options *options, double steps)
{
	double level =
		options->significance_level > 0 ? options->significance_level : DEFAULT_SIGNIFICANCE;

	return level == 1 ? 0 : significant_ratio(level / steps) / (2 * M_LN2);
}

static double
m_estimate(const Icl *icl, int p, int n)
{
	double prior = icl->remaining.p / ((double) icl->remaining.p + icl->remaining.n);

	return (p + PRIOR_EXAMPLES * prior) / ((double) p + n + PRIOR_EXAMPLES);
}

static void
add_steps(const Problem *problem, Conjunction body, Refinements refinements, Steps *steps)
{
	Stick *stick = stick_create(problem->engine, body);

	vector_foreach (item, refinements)
	{
		Conjunction literals = (*item)->literals;
		bool negatable = problem->options->negation && !test_is_negation(literals);

		vector_push(*steps, (Step){*item, pack_compile(stick, literals), false,
								   negatable && body.count == 0});
		if (negatable && body.count > 0 && !conjunction_has_threshold(literals))
			vector_push(*steps, (Step){*item, pack_compile(stick, test_negation(literals)), true});
	}
}

static Steps
steps_of(const Icl *icl, const Hypothesis *hypothesis)
{
	const Problem *problem = icl->covering.concept.problem;
	Refinements refinements = {0};
	Steps steps = {0};

	if (hypothesis->opener != NULL)
		refinements = steps_opened(problem->bias, hypothesis->before, hypothesis->opener);
	else
	{
		vector_foreach (step, icl->course->head_steps)
			if (clause_allows(hypothesis->clause, step->refinement->mode))
				vector_push(steps, *step);
		refine(problem->bias, hypothesis->clause, REACH_BODY, NULL, &refinements);
	}
	add_steps(problem, hypothesis->clause->body, refinements, &steps);
	return steps;
}

/* Keeps the best in descending order, and of equals the first. */
static void
add_finalist(Finalists *finalists, int width, Finalist finalist)
{
	int at = finalists->count;

	vector_push(*finalists, finalist);
	for (; at > 0 && finalists->items[at - 1].split.score < finalist.split.score; at--)
		finalists->items[at] = finalists->items[at - 1];
	finalists->items[at] = finalist;
	finalists->count = Min(finalists->count, width);
}

static Search *
search_among(const Icl *icl, const Word *cover)
{
	const Problem *problem = icl->covering.concept.problem;
	Response *response = new_object(Response);
	SplitRules rules = {
		.minimal_cases = 1, .literal_cost = problem->bias->derived ? 1 : 0, .threshold_cost = 1};

	*response = (Response){1 + outcome_classes(&problem->outcome), problem->truth.labels};

	Search *search =
		search_create(problem, response, rules, example_set(cover, problem->size), &(int){0}, 1);
	Seeker *seeker = &search->seekers[0];

	seeker->active = true;
	judge_prepare(&seeker->judge, response);
	seeker->judge.weights = icl->violates;
	seeker->judge.impurity = entropy_of(counts_in(&seeker->judge, seeker->judge.total));
	return search;
}

/* The most significant steps, and the openers that keep the most positives.  Counts all openers. */
static int
find_finalists(const Icl *icl, const Hypothesis *hypothesis, Finalists *best, Finalists *openers)
{
	const Concept *concept = &icl->covering.concept;
	Problem *problem = concept->problem;
	int width = problem->options->beam_width;
	Steps steps = steps_of(icl, hypothesis);
	double needed = significant_gain(problem->options, Max(steps.count, 1) * hypothesis->choices);
	const Word *positives = bits_and(hypothesis->cover, concept->positives, problem->size);
	Search *search = search_among(icl, hypothesis->cover);
	Split *split = &search->seekers[0].best;
	int opening = 0;
	Pack pack = {0};

	for (int first = 0; first < steps.count && !problem_out_of_time(problem); first += PACK_SIZE)
	{
		for (pack.count = 0; pack.count < Min(PACK_SIZE, steps.count - first);)
			vector_push(pack, steps.items[first + pack.count].query);

		const Answer *answers = pack_run(problem->engine, pack, search->examples);

		for (int i = 0; i < pack.count; i++)
		{
			Step step = steps.items[first + i];

			*split =
				(Split){.score = best->count < width ? needed : vector_last(*best).split.score};
			search->rules.heuristic = &heuristics[step.either_side];
			search_offer(search, step.refinement, 1, answers[i]);
			if (split->refinement != NULL)
				add_finalist(best, width, (Finalist){step, *split});
			if (answers[i].bits == NULL || step.negated ||
				!step_opens(problem->bias, step.refinement))
				continue;
			step.either_side = false;
			opening++;
			add_finalist(
				openers, width,
				(Finalist){step,
						   {.score = bits_count_both(answers[i].bits, positives, problem->size)}});
		}
	}
	return opening;
}

/* Closes a finalist's threshold, and settles which of its sides was meant. */
static Hypothesis *
take_step(const Icl *icl, const Hypothesis *parent, const Finalist *finalist)
{
	const Concept *concept = &icl->covering.concept;
	const Problem *problem = concept->problem;
	Refinement step = *step_copy(refinement_for(parent->clause, finalist->step.refinement));
	Hypothesis *child = new_object(Hypothesis);
	bool negated = finalist->step.negated;

	step.literals = test_at_split(problem, step.literals, &finalist->split);
	child->cover = pack_cover(stick_create(problem->engine, parent->clause->body),
							  negated ? test_negation(step.literals) : step.literals,
							  example_set(parent->cover, problem->size));
	if (finalist->step.either_side &&
		!has_excess(concept_count(concept, child->cover), parent->counts))
	{
		child->cover = bits_minus(parent->cover, child->cover, problem->size);
		negated = true;
	}
	if (negated)
		step.literals = test_negation(step.literals);
	child->clause = clause_with_test(problem->bias, parent->clause, &step, negated);
	child->choices = 1;
	child->rule = rule_append(parent->rule, (Condition){step.literals});
	child->counts = concept_count(concept, child->cover);
	return child;
}

/* Clauses with one cover are mostly one clause in several orders, and get one place. */
static void
enter_beam(const Problem *problem, Beam *beam, Hypothesis *hypothesis)
{
	int at = beam->count;

	vector_foreach (other, *beam)
		if (hypothesis->opener == NULL && (*other)->merit == hypothesis->merit &&
			bits_subset((*other)->cover, hypothesis->cover, problem->size))
			return;
	vector_push(*beam, hypothesis);
	for (; at > 0 && beam->items[at - 1]->merit < hypothesis->merit; at--)
		beam->items[at] = beam->items[at - 1];
	beam->items[at] = hypothesis;
	beam->count = Min(beam->count, problem->options->beam_width);
}

static bool
is_better(const Icl *icl, Counts counts, const Hypothesis *best)
{
	return covering_accepts(&icl->covering, counts) &&
		   (best == NULL ||
			m_estimate(icl, counts.p, counts.n) > m_estimate(icl, best->counts.p, best->counts.n));
}

/* Offers a hypothesis's refinements to the beams, and returns the best rule so far. */
static const Hypothesis *
refine_hypothesis(Icl *icl, const Hypothesis *parent, const Hypothesis *best)
{
	const Problem *problem = icl->covering.concept.problem;
	Arena scratch = arena_create("ilp steps");
	Arena caller = arena_enter(scratch);
	Finalists significant = {0};
	Finalists openers = {0};
	int opening = find_finalists(icl, parent, &significant, &openers);

	arena_enter(caller);
	vector_foreach (finalist, significant)
	{
		Hypothesis *child = take_step(icl, parent, finalist);

		child->merit = gain_of(child->counts, icl->remaining);
		enter_beam(problem, &icl->beam, child);
		if (is_better(icl, child->counts, best))
			best = child;
	}
	vector_foreach (finalist, openers)
	{
		Hypothesis *child = take_step(icl, parent, finalist);

		child->before = parent->clause;
		child->opener = step_copy(finalist->step.refinement);
		child->choices = parent->choices * opening;
		child->merit = child->counts.p;
		enter_beam(problem, &icl->openers, child);
	}
	arena_destroy(scratch);
	return best;
}

static Hypothesis *
first_hypothesis(const Icl *icl, Word *remaining)
{
	const Concept *concept = &icl->covering.concept;
	const Problem *problem = concept->problem;
	const Refinement *root = bias_root(problem->bias);
	Hypothesis *first = new_object(Hypothesis);

	first->clause = clause_empty(problem->bias);
	first->cover = remaining;
	first->choices = 1;
	if (root != NULL)
		return take_step(icl, first, &(Finalist){{root}});
	first->counts = concept_count(concept, remaining);
	return first;
}

static Rule
find_constraint(Covering *covering, Word *remaining)
{
	Icl *icl = (Icl *) covering;
	Problem *problem = covering->concept.problem;
	int longest = problem->options->max_clause_length > 0 ? problem->options->max_clause_length
														  : DEFAULT_CLAUSE_LENGTH;
	const Hypothesis *best = NULL;
	Beam parents = {0};

	icl->remaining = concept_count(&covering->concept, remaining);
	vector_push(parents, first_hypothesis(icl, remaining));
	for (int length = 2; length <= longest && parents.count > 0; length++)
	{
		icl->beam = icl->openers = (Beam){0};

		/* At best, a refinement keeps all the positives and none of the rest. */
		vector_foreach (parent, parents)
			if ((*parent)->counts.n > 0 && is_better(icl, (Counts){(*parent)->counts.p, 0}, best) &&
				!problem_out_of_time(problem))
				best = refine_hypothesis(icl, *parent, best);
		parents = icl->beam;
		vector_foreach (opener, icl->openers)
			vector_push(parents, *opener);
	}
	vector_foreach (parent, parents)
		icl->course->cut_short |= (*parent)->opener == NULL && (*parent)->counts.n > 0 &&
								  (best == NULL || best == *parent);
	return best != NULL ? best->rule : (Rule){0};
}

static Rules
learn_constraints(const Concept *concept, void *context)
{
	const Problem *problem = concept->problem;
	Icl icl = {.covering = {*concept, find_constraint, .needs_majority = true},
			   .course = context,
			   .violates = new_array0(double, outcome_classes(&problem->outcome))};
	Rules rules = {0};

	vector_foreach (segment, problem->segments)
		icl.violates[segment->label] = bits_test(concept->positives, segment->from);
	cover_concept(&icl.covering, bits_copy(concept->examples, problem->size), &rules);
	return rules;
}

/* The constraints of the positive class, which the examples of every other should violate. */
static Theory *
constrain_positive_class(Problem *problem, const Word *examples, Course *course)
{
	Arena scratch = arena_create("ilp constraints");
	Arena caller = arena_enter(scratch);
	Concept concept = concept_create(problem, problem->outcome.positive, examples);

	concept.positives = bits_minus(problem->all.bits, concept.positives, problem->size);

	Rules rules = learn_constraints(&concept, course);

	arena_enter(caller);

	Theory *theory = theory_from_rules(problem, examples, rules);

	arena_destroy(scratch);
	return theory;
}

static void
report_limits(const Course *course, const Theory *theory)
{
	if (course->cut_short)
		ilp_notice("Raise max_clause_length.",
				   "max_clause_length stopped the search for a constraint");
	else if (theory_size(theory) == 0 && theory->trees.items[0]->impurity == 0)
		ilp_notice(NULL, "the model has no constraints, because all examples have the same target");
	else if (theory_size(theory) == 0)
		ilp_notice("Raise significance_level, lower min_accuracy or min_positives, choose another "
				   "positive_class, or add tables with links.",
				   "the model has no constraints, because none is significant and accurate enough");
}

void
learn_icl(Problem *problem, const Training *trainings, int count, Theory **theories)
{
	Arena arena = arena_create("ilp head steps");
	Arena caller = arena_enter(arena);
	bool one_class = outcome_classes(&problem->outcome) <= 2 || problem->options->positive_class;
	Refinements refinements = {0};
	Course course = {0};

	refine(problem->bias, clause_empty(problem->bias), REACH_HEAD, NULL, &refinements);
	add_steps(problem, (Conjunction){0}, refinements, &course.head_steps);
	arena_enter(caller);
	for (int i = 0; i < count; i++)
	{
		course.cut_short = false;
		theories[i] =
			one_class ? constrain_positive_class(problem, trainings[i].bits, &course)
					  : theory_by_classes(problem, trainings[i].bits, learn_constraints, &course);
		if (trainings[i].held_out == 0 && !problem->out_of_time)
			report_limits(&course, theories[i]);
	}
	arena_destroy(arena);
}
