/*
 * options.h
 *	  The options of every function, defined by one table.
 */
#ifndef ILP_OPTIONS_H
#define ILP_OPTIONS_H

#include "learn/choices.h"

/* Who takes an option: a bit each. */
typedef enum Audience
{
	FOR_PACK = 1 << 0,
	FOR_TILDE = 1 << 1,
	FOR_FOREST = 1 << 2,
	FOR_BOOST = 1 << 3,
	FOR_RULES = 1 << 4,
	FOR_ICL = 1 << 5,
	FOR_WARMR = 1 << 6,
	FOR_CROSS_VALIDATE = 1 << 7,
	FOR_PACK_EXPLAIN = 1 << 8,

	FOR_ENSEMBLES = FOR_FOREST | FOR_BOOST,
	FOR_TREES = FOR_TILDE | FOR_ENSEMBLES,
	FOR_PREDICTORS = FOR_TREES | FOR_RULES | FOR_ICL,
	FOR_LEARNERS = FOR_PREDICTORS | FOR_WARMR,
} Audience;

/* A JSON object of scalars. */
typedef struct TextMap
{
	TextVector keys;
	TextVector values;
} TextMap;

/* A number that has no default is 0 until it is given, and the learner then chooses. */
typedef struct Options
{
	uint64 given; /* a bit per row of the table */

	const char *execution;
	bool analyze;
	int seed;
	int workers;
	const char *cluster;
	const char *strategy;
	double max_seconds;
	bool matrix;

	const char *task;
	TextVector key;
	TextVector links;
	TextVector exclude;
	const char *as_of;
	TextMap time_columns;
	TextVector windows;
	int max_joins;
	int max_constants;
	int max_tests;
	int lookahead;

	const char *fold_column;
	const char *group_column;
	const char *folding;
	const char *cv;
	const char *positive_class;

	/* From here on, and lookahead: see option_is_tunable(). */
	const char *heuristic;
	int minimal_cases;
	int max_depth;
	const char *pruning;
	double confidence_level;
	double significance_level;
	TextMap class_weights;
	int trees;
	double test_fraction;
	double example_fraction;
	double learning_rate;
	double regularization;
	double min_gain;

	const char *method;
	const char *stopping;
	const char *last_phase;
	const char *evaluation;
	int max_clause_length;
	int noise;
	double min_accuracy;
	int min_positives;
	int nodes;
	int variable_depth;
	double cutoff;
	bool negation;
	double growing_fraction;
	int optimizations;
	int restarts;
	int beam_width;

	double min_frequency;
	int max_level;
	double min_confidence;
	int max_patterns;
} Options;

typedef enum OptionType
{
	OPTION_BOOLEAN,
	OPTION_INTEGER,
	OPTION_NUMBER,
	OPTION_TEXT,
	OPTION_LIST,
	OPTION_MAP,
} OptionType;

typedef struct OptionSpec
{
	const char *name;
	size_t offset; /* in Options */
	uint32 audience;
	OptionType type;
	const char *default_value; /* or NULL */
	double minimum;
	double maximum;
	const Choices *choices; /* NULL allows any text */
	const char *description;
} OptionSpec;

extern const OptionSpec option_table[]; /* ends with a NULL name */
extern const char *const option_type_names[];

/* The names of the functions that an audience stands for, without "ilp_". */
extern TextVector audience_names(uint32 audience);

extern Options *options_create(void);

/* The row for a name, or NULL. */
extern const OptionSpec *option_find(const char *name);

/* The same, but fails with a suggestion unless the option is for this audience. */
extern const OptionSpec *option_require(const char *name, uint32 audience);

/* Why a scalar is no value of the option, as a hint; or NULL if it is one. */
extern const char *option_problem(const OptionSpec *spec, const char *value);

/* These fail on a bad value.  A list takes a scalar as its elements, separated by commas. */
extern void option_set(Options *options, const OptionSpec *spec, const char *value);
extern void option_set_list(Options *options, const OptionSpec *spec, TextVector list);
extern void option_set_map(Options *options, const OptionSpec *spec, TextMap map);

/* May it change while the data, the bias and the folds stay as they are? */
extern bool option_is_tunable(const OptionSpec *spec);

extern bool option_is_given(const Options *options, const char *name);

/* As bias_create() takes it: -1 leaves the bias's own. */
static inline int
options_lookahead(const Options *options)
{
	return option_is_given(options, "lookahead") ? options->lookahead : -1;
}

static inline bool
option_is(const char *value, const char *choice)
{
	return value != NULL && strcmp(value, choice) == 0;
}

/* Splits text at commas outside double quotes, and trims the parts. */
extern TextVector split_list(const char *text);

#endif
