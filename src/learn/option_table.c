/*
 * option_table.c
 *	  Every option.  To add one, add a row here and a field to Options.
 *
 * Where an option chooses among the rows of a table, its values are that table's.
 */
#include "learn/options.h"

#include "learn/trees/grow.h"
#include "learn/rules/rules.h"
#include "learn/rules/strategy.h"

/* clang-format off */
#define FIELD(name, audience) #name, offsetof(Options, name), audience
#define BOOLEAN(initial) OPTION_BOOLEAN, initial, 0, 0, NULL
#define INTEGER(initial, low, high) OPTION_INTEGER, initial, low, high, NULL
#define NUMBER(initial, low, high) OPTION_NUMBER, initial, low, high, NULL
#define CHOICE(initial, choices) OPTION_TEXT, initial, 0, 0, choices
#define WORDS(...) &(const Choices) CHOICES(((const char *const[]) {__VA_ARGS__}))
#define TEXT CHOICE(NULL, NULL)
#define LIST(initial) OPTION_LIST, initial, 0, 0, NULL
#define MAP OPTION_MAP, NULL, 0, 0, NULL
#define MANY PG_INT32_MAX

const OptionSpec option_table[] = {
	{FIELD(execution, FOR_PACK | FOR_LEARNERS), CHOICE("packed", WORDS("packed", "separate")),
	 "Whether queries share their work, or each runs alone for comparison."},
	{FIELD(analyze, FOR_PACK_EXPLAIN), BOOLEAN("false"),
	 "Run the pack, and show counts and times."},
	{FIELD(seed, FOR_LEARNERS), INTEGER("1", -MANY, MANY),
	 "Seed for folds and every other random choice."},
	{FIELD(workers, FOR_PACK | FOR_LEARNERS), INTEGER(NULL, 0, 64),
	 "Extra parallel workers; 0 for none. By default up to max_parallel_maintenance_workers, once "
	 "the work is large."},
	{FIELD(cluster, FOR_PACK | FOR_LEARNERS), TEXT,
	 "The PL/Proxy cluster whose shards hold the rows; see ilp_cluster_setup."},
	{FIELD(strategy, FOR_LEARNERS), CHOICE("ep_ct", &strategy_choices),
	 "How workers or shards divide the work. ep_ct gives the model of one process; the others are "
	 "for ilp_rules."},
	{FIELD(max_seconds, FOR_LEARNERS), NUMBER(NULL, 1e-9, 1e9),
	 "Time after which the search stops and the best model so far is kept."},
	{FIELD(matrix, FOR_LEARNERS), BOOLEAN("true"),
	 "Write the tables <model>_examples and <model>_matrix."},

	{FIELD(task, FOR_PREDICTORS),
	 CHOICE(NULL, WORDS("classification", "regression", "clustering")),
	 "By default it follows from the target's type. In clustering, tests may read the targets too."},
	{FIELD(key, FOR_LEARNERS), LIST(NULL),
	 "Columns that identify an example, where there is no primary key."},
	{FIELD(links, FOR_LEARNERS), LIST(NULL),
	 "Joins that no foreign key declares, each as \"orders.customer_id -> customer.id\"."},
	{FIELD(exclude, FOR_LEARNERS), LIST(NULL),
	 "Tables, and columns as table.column, that a derived bias leaves out."},
	{FIELD(as_of, FOR_LEARNERS), TEXT,
	 "The example's time column. Rows of the tables in time_columns count only if strictly earlier."},
	{FIELD(time_columns, FOR_LEARNERS), MAP,
	 "For as_of, each table's time column. By default the column of each table that has just one."},
	{FIELD(windows, FOR_LEARNERS), LIST("30, 90, 365"),
	 "For as_of, the periods in days over which a derived bias offers aggregates."},
	{FIELD(max_joins, FOR_LEARNERS), INTEGER("5", 0, 16),
	 "The longest path of joins in one test of a derived bias."},
	{FIELD(max_constants, FOR_LEARNERS), INTEGER("64", 1, 100000),
	 "The most values of one column that are tried as constants; the commonest are taken."},
	{FIELD(max_tests, FOR_LEARNERS), INTEGER(NULL, 1, 100000),
	 "The most tests in a derived bias. By default 3000, falling to 200 as the examples grow many; "
	 "200 for patterns."},
	{FIELD(lookahead, FOR_LEARNERS), INTEGER(NULL, 0, 16),
	 "Further modes that one refinement may add. By default the bias's max_lookahead."},

	{FIELD(fold_column, FOR_LEARNERS), TEXT,
	 "Given folds: a column of the examples, or table.column of a table with their key. Fold 0 or "
	 "NULL is always training."},
	{FIELD(group_column, FOR_LEARNERS), TEXT,
	 "Examples with the same value here share a fold."},
	{FIELD(folding, FOR_CROSS_VALIDATE),
	 CHOICE("stratified", WORDS("stratified", "time", "leave_one_out")),
	 "Random folds with the classes in proportion; periods of as_of, each predicted from the "
	 "earlier ones; or a fold for each example."},
	{FIELD(cv, FOR_CROSS_VALIDATE), CHOICE("shared", WORDS("shared", "serial")),
	 "Whether folds share their work, or each is learned alone for comparison."},
	{FIELD(positive_class, FOR_PREDICTORS), TEXT,
	 "The class that rules describe and that precision and recall count. By default true, pos or "
	 "yes; else the rarer of two."},

	{FIELD(heuristic, FOR_TILDE | FOR_FOREST), CHOICE(NULL, &heuristic_choices),
	 "How a classification test is scored. By default gainratio for one tree and a written bias, "
	 "else gain."},
	{FIELD(minimal_cases, FOR_TREES), INTEGER(NULL, 1, MANY),
	 "The fewest examples in a leaf. By default 2; 1 for a forest, and 8 for a regression "
	 "tree with a large derived bias."},
	{FIELD(max_depth, FOR_TREES), INTEGER(NULL, 0, 200),
	 "The most tests on a path. By default 8 for boosting, else 200."},
	{FIELD(pruning, FOR_TILDE), CHOICE(NULL, &pruner_choices),
	 "For classes, C4.5's pruning, or with a derived bias by default description length before it. "
	 "For numbers either means the F-test."},
	{FIELD(confidence_level, FOR_TILDE), NUMBER("0.25", 1e-6, 0.5),
	 "For C4.5's pruning; lower prunes more."},
	{FIELD(significance_level, FOR_TILDE | FOR_RULES | FOR_ICL), NUMBER(NULL, 1e-300, 1),
	 "For the F-test of regression trees and the significance test of rules; lower is stricter."},
	{FIELD(class_weights, FOR_TREES), MAP,
	 "The weight of each class's examples, 1 if not given; or \"balanced\"."},
	{FIELD(trees, FOR_ENSEMBLES), INTEGER("100", 1, 100000),
	 "Trees in a forest, or rounds of boosting."},
	{FIELD(test_fraction, FOR_ENSEMBLES), NUMBER(NULL, 1e-9, 1),
	 "The share of the refinements that each node tries. By default it falls as their number grows."},
	{FIELD(example_fraction, FOR_BOOST), NUMBER(NULL, 1e-9, 1),
	 "The share of the examples on which a round of boosting chooses its tests. By default all, or "
	 "about 10,000 that are drawn by their error."},
	{FIELD(learning_rate, FOR_BOOST), NUMBER("0.1", 1e-9, 1),
	 "The factor on each boosted tree."},
	{FIELD(regularization, FOR_BOOST), NUMBER("1", 1e-6, 1e9),
	 "The L2 penalty on the values of boosted leaves."},
	{FIELD(min_gain, FOR_BOOST), NUMBER("2", 0, 1e9),
	 "The least gain of a boosted tree's test, in multiples of what a test gains by chance."},

	{FIELD(method, FOR_RULES), CHOICE(NULL, &method_choices),
	 "The rule learner; see the manual for the default."},
	{FIELD(stopping, FOR_RULES), CHOICE(NULL, &stopping_choices),
	 "The stopping criterion of foil."},
	{FIELD(last_phase, FOR_RULES), CHOICE("rep", &last_phase_choices),
	 "The pruning that ends tdp."},
	{FIELD(evaluation, FOR_RULES), TEXT,
	 "The score of a clause in progol and rrr, as Aleph's evalfn. By default coverage."},
	{FIELD(max_clause_length, FOR_RULES | FOR_ICL), INTEGER(NULL, 1, 200),
	 "The most literals in a clause, counting its head."},
	{FIELD(noise, FOR_RULES), INTEGER("0", 0, MANY),
	 "The most negative examples that a clause of progol or rrr may cover."},
	{FIELD(min_accuracy, FOR_RULES | FOR_ICL), NUMBER("0", 0, 1),
	 "The lowest accuracy of a clause."},
	{FIELD(min_positives, FOR_RULES | FOR_ICL), INTEGER("1", 1, MANY),
	 "The fewest examples that a clause must get right."},
	{FIELD(nodes, FOR_RULES), INTEGER("5000", 1, MANY),
	 "The most clauses that progol or rrr try in one search."},
	{FIELD(variable_depth, FOR_RULES), INTEGER("2", 1, 32),
	 "Layers of new variables in a bottom clause, as Aleph's i."},
	{FIELD(cutoff, FOR_RULES), NUMBER("0.3", 0, 1),
	 "The lowest correlation of a literal that fossil adds."},
	{FIELD(negation, FOR_RULES | FOR_ICL), BOOLEAN("true"),
	 "Try each refinement negated too."},
	{FIELD(growing_fraction, FOR_RULES), NUMBER("0.6667", 0.01, 0.99),
	 "The share of the examples in the growing set; the rest are the pruning set."},
	{FIELD(optimizations, FOR_RULES), INTEGER("2", 0, 100),
	 "Optimisation passes of ripper."},
	{FIELD(restarts, FOR_RULES), INTEGER("10", 1, MANY),
	 "Restarts of rrr in one search."},
	{FIELD(beam_width, FOR_ICL), INTEGER("5", 1, 10000),
	 "Clauses that the beam search keeps."},

	{FIELD(min_frequency, FOR_WARMR), NUMBER("0.1", 1e-12, 1),
	 "The lowest share of the examples that a pattern covers."},
	{FIELD(max_level, FOR_WARMR), INTEGER("20", 1, 200),
	 "The most refinement steps in a pattern."},
	{FIELD(min_confidence, FOR_WARMR), NUMBER("0.8", 0, 1),
	 "The lowest confidence of an association rule."},
	{FIELD(max_patterns, FOR_WARMR), INTEGER("10000", 1, MANY),
	 "The search stops when it has this many patterns."},
	{NULL, 0, 0, TEXT, NULL},
};
/* clang-format on */

StaticAssertDecl(lengthof(option_table) <= 64, "Options.given needs more bits");
