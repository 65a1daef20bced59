/*
 * rules.c
 *	  The rule learner: the table of methods, and running one on each concept.
 */
#include "learn/rules/rules.h"

#include "learn/rules/lattice.h"
#include "learn/rules/methods.h"
#include "learn/rules/strategy.h"

#define DEFAULT_METHOD "ripper"

/* Keeps the generators of the concepts apart from those of other learners. */
#define RANDOM_PURPOSE ((uint64) 0x72756C65 << 32)

typedef struct Method
{
	const char *name;
	Rules (*learn)(Induction *induction);
	Rule (*find)(Covering *covering, Word *remaining);
	Guide guide;
	Criterion criterion;
	bool saturates; /* does it search below a bottom clause? */
} Method;

/* What the concepts and folds of one call share. */
struct Course
{
	const Method *method;
	RuleGrower *grower;
	Lattice *lattice;
	Effort effort;
	double cutoff;
	double highest_cut;
};

static const Method methods[] = {
	{"foil", learn_foil, find_grown_rule, GUIDE_GAIN},
	{"fossil", learn_by_covering, find_grown_rule, GUIDE_CORRELATION, is_cut_off},
	{"rep", learn_rep, find_grown_rule, GUIDE_GAIN},
	{"grow", learn_grow, find_grown_rule, GUIDE_GAIN},
	{"tdp", learn_tdp, find_grown_rule, GUIDE_CORRELATION, is_cut_off},
	{"irep", learn_by_covering, find_irep_rule, GUIDE_GAIN},
	{"i2rep", learn_by_covering, find_i2rep_rule, GUIDE_GAIN},
	{"ripper", learn_ripper, find_ripper_rule, GUIDE_GAIN},
	{"progol", learn_by_covering, find_progol_rule, .saturates = true},
	{"rrr", learn_by_covering, find_rrr_rule, .saturates = true},
};

const Choices method_choices = CHOICES(methods);

static Induction
induction_create(Course *course, const Concept *concept, uint64 salt)
{
	const Method *method = course->method;

	return (Induction){.covering = {.concept = *concept,
									.find = method->find,
									.keeps_negatives = method->saturates,
									.needs_majority = true},
					   .options = concept->problem->options,
					   .total = concept_count(concept, concept->examples),
					   .random = problem_random(concept->problem, RANDOM_PURPOSE + salt),
					   .grower = course->grower,
					   .lattice = course->lattice,
					   .effort = &course->effort,
					   .guide = method->guide,
					   .criterion = method->criterion,
					   .cutoff = course->cutoff};
}

Rule
course_find(Course *course, const Concept *concept, Word *remaining, uint64 salt)
{
	Induction induction = induction_create(course, concept, salt);

	return course->method->find(&induction.covering, remaining);
}

Rules
course_learn(const Concept *concept, void *context)
{
	Course *course = context;
	Induction induction = induction_create(course, concept, 0);
	Rules rules = course->method->learn(&induction);

	course->highest_cut = fmax(course->highest_cut, induction.highest_cut);
	return rules;
}

/* The table of options has checked the name, which may be NULL. */
static const Method *
method_named(const char *name)
{
	return choices_find(&method_choices, name ? name : DEFAULT_METHOD);
}

bool
method_saturates(const Options *options)
{
	return method_named(options->method)->saturates;
}

/* What the course keeps lies in the given arena. */
static Course
course_create(Problem *problem, const char *name, Arena arena)
{
	Course course = {.method = method_named(name), .cutoff = problem->options->cutoff};
	Arena caller = arena_enter(arena);

	if (course.method->saturates)
		course.lattice = lattice_create(problem);
	else
		course.grower = rule_grower_create(problem);
	arena_enter(caller);
	return course;
}

Course *
course_open(Problem *problem)
{
	Course course = course_create(problem, problem->options->method, arena_current());

	return copy_array(Course, &course, 1);
}

static bool
predicts_one_class(const Theory *theory)
{
	const TreeNode *node = theory->trees.items[0];
	int label = argmax((node->yes ? node->yes : node)->output, theory->width);

	while (node->yes != NULL && argmax(node->yes->output, theory->width) == label)
		node = node->no;
	return node->yes == NULL && argmax(node->output, theory->width) == label;
}

static const char *
hint_for_more(const Method *method)
{
	if (method->saturates)
		return "Raise noise, max_clause_length or variable_depth, or lower min_accuracy or "
			   "min_positives.";
	if (method->criterion == is_cut_off)
		return "Lower cutoff, raise lookahead, or add tables with links.";
	return "Raise lookahead, add tables with links, or try a method that prunes less, such as "
		   "foil.";
}

static void
report_limits(const Course *course, const Theory *theory)
{
	const Method *method = course->method;

	if (course->effort.cut_short > 0)
		ilp_notice("Raise nodes to let them try more clauses.",
				   "nodes stopped %d of the %d searches for a clause", course->effort.cut_short,
				   course->effort.searches);
	if (!method->saturates && rule_grower_hit_length(course->grower))
		ilp_notice("Raise max_clause_length to let them grow.",
				   "max_clause_length stopped the growth of some rules");
	if (theory->trees.items[0]->impurity == 0)
		ilp_notice(NULL, "the model has no rules, because all examples have the same target");
	else if (theory_size(theory) == 0)
		ilp_notice(hint_for_more(method),
				   "the model has no rules, because %s found none that is good enough",
				   method->name);
	else if (predicts_one_class(theory))
		ilp_notice("Give another positive_class, or add tables with links.",
				   "the model always predicts one class, because that is also the commonest where "
				   "no rule holds");
}

void
learn_rules(Problem *problem, const Training *trainings, int count, Theory **theories)
{
	ConceptLearner learn = strategy_divides(problem->options) ? strategy_learn : course_learn;
	Arena shared = arena_create("ilp rule search");
	Course course = course_create(problem, problem->options->method, shared);

	for (int i = 0; i < count; i++)
	{
		theories[i] = theory_by_classes(problem, trainings[i].bits, learn, &course);
		if (trainings[i].held_out == 0 && !problem->out_of_time)
			report_limits(&course, theories[i]);
	}
	arena_destroy(shared);
}

/* Nothing changes between one cutoff and the highest correlation that fell below it. */
FossilSeries
fossil_series(Problem *problem, double lowest)
{
	Arena shared = arena_create("ilp rule search");
	Course course = course_create(problem, "fossil", shared);
	FossilSeries series = {0};

	for (course.cutoff = 1; course.cutoff > 0 && course.cutoff >= lowest;
		 course.cutoff = course.highest_cut)
	{
		course.highest_cut = 0;

		Theory *theory = theory_by_classes(problem, problem->all.bits, course_learn, &course);

		if (problem->out_of_time)
			break;
		vector_push(series, (FossilTheory){course.cutoff, theory});
	}
	arena_destroy(shared);
	return series;
}
