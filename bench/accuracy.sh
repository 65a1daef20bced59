#!/usr/bin/env bash
# Held-out accuracy on the given folds of the public data, with no bias and default options, and
# the time of the whole cross-validation on one core. The quick mode leaves out the ensembles.
source bench/lib/bench.sh

have_data financial mutagenesis mutagenicity uci || exit 0
sql -f bench/lib/tasks.sql
sql -c 'CREATE TABLE bench.score (learner text, n int, accuracy float8, auc float8, size int)' \
	-c 'CREATE TABLE bench.score_time (learner text, n int, seconds float8)'
for learner in $(quick_or tilde 'tilde forest boost'); do
	sql -v learner="$learner" <<-'EOF'
		INSERT INTO bench.score_time
		SELECT :'learner', n, bench.core_seconds(format(
		    $$INSERT INTO bench.score SELECT %1$L, %2$s, accuracy, auc, size
		      FROM ilp_cross_validate('bench.cv_%1$s_%2$s', %3$L, %4$L, NULL, %5$L, true, %1$L)
		      WHERE fold IS NULL$$,
		    :'learner', n, examples, target, options || '{"workers": 0}'))
		FROM bench.task;
	EOF
done

table <<-'EOF'
	SELECT task, learner, figure(100 * accuracy) AS "accuracy %", figure(auc) AS "AUC", size AS tests,
	       figure(seconds) AS seconds
	FROM score JOIN score_time USING (learner, n) JOIN task USING (n) ORDER BY n, learner DESC;
EOF
# The goals for the UCI tables come from Weka's J48, whose mean on these folds is 93.64%.
headline <<-'EOF'
	SELECT format('%s, %s: %s', coalesce(goal.task, 'mean of the UCI tables'), learner, measure),
	       avg(CASE measure WHEN 'AUC' THEN auc WHEN 'accuracy %' THEN 100 * accuracy ELSE seconds END), goal
	FROM (VALUES (1, 'financial', 'tilde', 'AUC', 'at least 0.80'),
	             (2, 'financial', 'boost', 'AUC', 'at least 0.91'),
	             (3, 'mutagenesis', 'tilde', 'accuracy %', 'at least 87'),
	             (4, 'mutagenesis', 'boost', 'accuracy %', 'at least 91'),
	             (5, 'mutagenicity', 'tilde', 'accuracy %', 'at least 77'),
	             (6, 'mutagenicity', 'boost', 'accuracy %', 'at least 81'),
	             (7, NULL, 'tilde', 'accuracy %', 'at least 92.64'),
	             (8, NULL, 'boost', 'accuracy %', 'at least 93.64'),
	             (9, 'mutagenicity', 'forest', 'seconds for ten folds', 'at most 30'),
	             (10, 'mutagenicity', 'boost', 'seconds for ten folds', 'at most 30'))
	     goal (place, task, learner, measure, goal)
	JOIN task ON coalesce(goal.task = task.task, examples LIKE 'uci.%')
	JOIN score USING (learner, n) JOIN score_time USING (learner, n)
	GROUP BY place, goal.task, learner, measure, goal ORDER BY place
EOF
