/*
 * rules.h
 *	  The learner behind ilp_rules.  methods.h has its insides.
 */
#ifndef ILP_RULES_H
#define ILP_RULES_H

#include "learn/rules/cover.h"

/* The values of the options method, stopping and last_phase. */
extern const Choices method_choices;
extern const Choices stopping_choices;
extern const Choices last_phase_choices;

/* A LearnFunction. */
extern void learn_rules(Problem *problem, const Training *trainings, int count, Theory **theories);

/* The method of the options, with what it keeps from one concept to the next. */
typedef struct Course Course;

extern Course *course_open(Problem *problem); /* in the current arena */
extern bool method_saturates(const Options *options);

/* A concept's rules; or just the next, by a method that saturates, with a salt for its draws. */
extern Rules course_learn(const Concept *concept, void *context);
extern Rule course_find(Course *course, const Concept *concept, Word *remaining, uint64 salt);

/* A theory of FOSSIL's, and the highest cutoff that gives it. */
typedef struct FossilTheory
{
	double cutoff;
	Theory *theory;
} FossilTheory;

typedef Vector(FossilTheory) FossilSeries;

/* Every theory that FOSSIL learns with a cutoff of at least lowest, from general to specific. */
extern FossilSeries fossil_series(Problem *problem, double lowest);

#endif
