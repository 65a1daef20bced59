/*
 * learner_table.c
 *	  Every predictive learner.  A row here gives it cross-validation and tuning.
 */
#include "learn/learner.h"

#include "learn/rules/icl.h"
#include "learn/rules/rules.h"

/* clang-format off */
static const Learner learners[] = {
	{"tilde", FOR_TILDE, learn_tilde, false},
	{"forest", FOR_FOREST, learn_forest, false},
	{"boost", FOR_BOOST, learn_boost, false},
	{"icl", FOR_ICL, learn_icl, true},
	{"rules", FOR_RULES, learn_rules, true},
};
/* clang-format on */

const Learner *
learner_find(const char *name)
{
	static const Choices choices = CHOICES(learners);

	return choices_require(&choices, name + (strncmp(name, "ilp_", 4) == 0 ? 4 : 0), "learner");
}
