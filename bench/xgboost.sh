#!/usr/bin/env bash
# ilp_boost with no bias, against the usual way: features written in SQL for each data set
# (bench/features), exported, and given to XGBoost. Both learn ten folds and a last model from all the
# examples, on the same folds, with 100 rounds, on one core. Starting Python is not counted.
source bench/lib/bench.sh

sql -f bench/lib/tasks.sql -f - <<-'EOF'
	CREATE TABLE bench.boosting (n serial, task text, ours boolean, features int, accuracy float8,
	                             auc float8, seconds float8, export float8 DEFAULT 0);
EOF

# run_xgboost FEATURES TASK
run_xgboost() {
	local sql_seconds
	sql_seconds=$(
		sql -At -v features="bench/features/$1.sql" -v file="$WORK/features.csv" <<-'EOF'
			SET work_mem = '256MB';
			\i :features
			SELECT bench.clock(alone => true) AS started \gset
			COPY (TABLE features) TO STDOUT (FORMAT csv, HEADER, NULL 'nan') \g :file
			SELECT bench.clock(alone => true) - :started;
		EOF
	)
	# Debian's own Python, which is the one that has Debian's XGBoost.
	OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 /usr/bin/python3 -I bench/lib/cross_validate.py "$WORK/features.csv" |
		sed "s/^/$2,false,$sql_seconds,/" |
		sql -c '\copy bench.boosting (task, ours, export, features, accuracy, auc, seconds) FROM pstdin CSV'
}

# run_ilp TASK QUERY: the query gives examples, target and options.
run_ilp() {
	sql -v task="$1" -v query="$2" <<-'EOF'
		SELECT bench.core_seconds(format(
		    $$INSERT INTO bench.boosting (task, ours, accuracy, auc) SELECT %L, true, accuracy, auc
		      FROM ilp_cross_validate('bench.boosted', %L, %L, NULL, %L, true, 'boost') WHERE fold IS NULL$$,
		    :'task', examples, target, options || '{"workers": 0}')) AS seconds
		FROM (:query) t (examples, target, options) \gset
		UPDATE bench.boosting SET seconds = :seconds WHERE seconds IS NULL;
		DO $$ BEGIN PERFORM ilp_drop('bench.boosted'); END $$;
	EOF
}

if have_data financial mutagenicity; then
	for task in $(quick_or financial 'financial mutagenicity'); do
		run_xgboost "$task" "$task"
		run_ilp "$task" "SELECT examples, target, options FROM bench.task WHERE task = '$task'"
	done
fi

loans=${LOANS:-$(quick_or 1000 10000 100000)}
generate_bank "$loans"
sql -c 'CREATE TABLE bank.split AS SELECT loan_id, 1 + abs(hashint4(loan_id) % 10) AS fold FROM bank.loan' \
	-c 'ANALYZE bank.split'
run_xgboost bank "bank of $loans"
run_ilp "bank of $loans" \
	"SELECT 'bank.loan', 'defaulted', options || '{\"fold_column\": \"split.fold\"}' FROM bench.bank_task"
sql -c 'DROP SCHEMA bank CASCADE'

table <<-'EOF'
	SELECT task, CASE WHEN ours THEN 'ilp_boost' ELSE 'SQL and XGBoost' END AS way, features,
	       figure(100 * accuracy) AS "accuracy %", figure(auc) AS "AUC", figure(export + seconds) AS seconds,
	       figure(nullif(export, 0)) AS "of which SQL"
	FROM boosting ORDER BY n;
EOF
headline <<-'EOF'
	SELECT task || ': ' || what, figure, goal
	FROM boosting i JOIN boosting x USING (task),
	     LATERAL (VALUES ('time of XGBoost / ilp_boost', (x.export + x.seconds) / i.seconds, 'at least 1'),
	                     ('points of accuracy above XGBoost', 100 * (i.accuracy - x.accuracy), 'at least 0'))
	         m (what, figure, goal)
	WHERE i.ours AND NOT x.ours ORDER BY i.n, what DESC
EOF
