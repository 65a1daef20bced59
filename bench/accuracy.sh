#!/usr/bin/env bash
# Held-out accuracy on the given folds of the public data, with no bias and default options, and
# the time of the whole cross-validation on one core. The quick mode leaves out the ensembles.
source bench/lib/bench.sh

have_data financial mutagenesis mutagenicity uci || exit 0
sql -f bench/lib/tasks.sql
for learner in $(quick_or tilde 'tilde forest boost'); do
	sql -v learner="$learner" -P footer=off <<-'EOF'
		CREATE TEMP TABLE score (n int, task text, accuracy float8, auc float8, size int);
		CREATE TEMP TABLE timing AS
		SELECT n, bench.core_seconds(format(
		    $$INSERT INTO score SELECT %s, %L, accuracy, auc, size
		      FROM ilp_cross_validate(%L, %L, %L, NULL, %L, true, %L) WHERE fold IS NULL$$,
		    n, task, 'bench.cv_' || n, examples, target, options || '{"workers": 0}', :'learner')) AS seconds
		FROM bench.task;
		INSERT INTO score (n, task, accuracy)
		SELECT max(n) + 1, 'mean of the UCI tables', avg(accuracy)
		FROM score JOIN bench.task USING (n) WHERE examples LIKE 'uci.%';

		SELECT :'learner' AS learner, task, bench.figure(100 * accuracy) AS "accuracy %",
		       bench.figure(auc) AS "AUC", size, bench.figure(seconds) AS seconds
		FROM score LEFT JOIN timing USING (n) ORDER BY n;
	EOF
done
