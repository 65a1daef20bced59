#!/usr/bin/env bash
# Long jobs alone, with one worker and on two shards; what workers cost a small job; the traffic of a
# tree node; and the accuracy of a bias that is derived on shards. The times are by the wall clock, so
# they need two idle cores.
source bench/lib/bench.sh
have_data mutagenicity financial mutagenesis || exit 0
source bench/lib/shards.sh

# orphans TABLE COLUMN PARENT [PARENT_COLUMN]: SQL that deletes the rows whose parent has gone.
orphans() {
	echo "DELETE FROM \"$1\" c WHERE NOT EXISTS (SELECT FROM $3 p WHERE p.${4:-$2} = c.$2);"
}

molecules="DELETE FROM molecule WHERE abs(hashtext(molecule_id::text) % :shards) <> :shard;
	$(orphans split molecule_id molecule) $(orphans atom molecule_id molecule) $(orphans bond atom1_id atom atom_id)"
shards_create mutagenicity 2 mutagenicity "$molecules"
shards_create mutagenesis 2 mutagenesis "$molecules"
shards_create financial 2 financial "DELETE FROM account WHERE abs(hashint4(account_id) % :shards) <> :shard;
	$(for table in disp order loan trans; do orphans $table account_id account; done)
	$(orphans card disp_id disp) $(orphans client client_id disp) $(orphans split loan_id loan)"
generate_bank "$(quick_or 3000 30000)"
shards_create bank 2 bank "$DIVIDE_BANK"

sql -f bench/lib/tasks.sql
sql -v quick="$QUICK" <<-'EOF'
	-- In a call, %1$s stands for the arguments of the task with a derived bias, and %2$L for the options.
	CREATE TABLE bench.job (n serial, job text, task text, call text, options jsonb, small jsonb);
	CREATE TABLE bench.parallel (job text, way text, seconds float8, model text);
	CREATE VIEW bench.parallel_task AS
	SELECT task, examples, target, options FROM bench.task
	UNION ALL SELECT 'bank', 'bank.loan', 'defaulted', '{"as_of": "granted"}';
	SELECT $$predict(molecule(+molecule, -mutagenic)). typed_language(yes).
	         type(atom(atom, molecule, element)). type(bond(atom, atom, valence)).
	         rmode(atom(+-A, +M, #[c, o, n, h, cl, s])). rmode(bond(+A, +-B, #[1, 2])).$$ AS bias \gset
	INSERT INTO bench.job (job, task, call, options, small) VALUES
	    ('tree, lookahead 2', 'mutagenicity',
	     format($$ilp_tilde('bench.m', 'mutagenicity.molecule', 'mutagenic', %L, %%2$L, true)$$, :'bias'),
	     '{"lookahead": 2, "max_depth": 11}', '{"max_depth": 4}'),
	    ('frequent patterns', 'mutagenicity',
	     format($$ilp_warmr('bench.m', 'mutagenicity.molecule', %L, %%2$L, true)$$, replace(:'bias', '-mutagenic', '_')),
	     '{"max_level": 6, "min_frequency": 0.3, "max_patterns": 15000, "matrix": false}', '{"max_level": 4}'),
	    ('10 folds of trees', 'mutagenicity', 'ilp_cross_validate(%1$s)', '{}', '{"max_depth": 3}'),
	    ('10 folds of forests', 'mutagenicity', $$ilp_cross_validate(%1$s, 'forest')$$, '{"trees": 40}', '{"trees": 2}'),
	    ('10 folds of boosting', 'financial', $$ilp_cross_validate(%1$s, 'boost')$$, '{"trees": 1500}', '{"trees": 10}'),
	    ('boosting', 'bank', 'ilp_boost(%1$s)', '{"trees": 300}', '{"trees": 10}');
	UPDATE bench.job SET options = options || small WHERE :quick;

	CREATE FUNCTION bench.statement(task text, call text, options jsonb) RETURNS text LANGUAGE sql
	RETURN (SELECT format('SELECT count(*) FROM ' || call,
	                      format($$'bench.m', %L, %L, NULL, %L, true$$, examples, target, t.options || $3), $3)
	        FROM bench.parallel_task t WHERE t.task = $1);
EOF

jobs=$(sql -At -c 'SELECT count(*) FROM bench.job')
for ((n = 1; n <= jobs; n++)); do
	for way in alone worker shards; do
		sql -v n=$n -v way=$way <<-'EOF'
			SELECT job, bench.seconds(bench.statement(task, call, options || CASE :'way'
			           WHEN 'alone' THEN '{"workers": 0}' WHEN 'worker' THEN '{"workers": 1}'
			           ELSE jsonb_build_object('cluster', task) END)) AS seconds
			FROM bench.job WHERE n = :n \gset
			INSERT INTO bench.parallel SELECT :'job', :'way', :seconds, md5(string_agg(m::text, '' ORDER BY m::text)) FROM bench.m;
			SELECT ilp_drop('bench.m') \gset
		EOF
	done
done
sql <<-'EOF'
	CREATE VIEW bench.speed_up AS
	SELECT n, job, task, a.seconds, a.seconds / w.seconds AS worker, a.seconds / s.seconds AS shards,
	       a.model = w.model AS worker_same, a.model = s.model AS shards_same
	FROM bench.job JOIN bench.parallel a USING (job) JOIN bench.parallel w USING (job) JOIN bench.parallel s USING (job)
	WHERE (a.way, w.way, s.way) = ('alone', 'worker', 'shards');
EOF
table <<-'EOF'
	SELECT job, task AS data, figure(seconds) AS "alone, s", figure(worker) AS "speed-up, 1 worker",
	       figure(shards) AS "speed-up, 2 shards",
	       CASE WHEN NOT worker_same THEN 'NO' WHEN shards_same THEN 'both' ELSE 'worker' END AS "same model"
	FROM speed_up ORDER BY n;
EOF

# Small jobs, taking turns so that both ways meet the same noise.
sql -v runs="$(quick_or 3 15)" <<-'EOF'
	CREATE TABLE bench.small AS
	SELECT task, learner, run, workers,
	       bench.seconds(bench.statement(task, format('ilp_%s(%%1$s)', learner), options::jsonb || workers::jsonb)) AS seconds
	FROM (VALUES ('mutagenesis', 'tilde', '{"max_tests": 100}'), ('mutagenesis', 'forest', '{"trees": 20}'),
	             ('financial', 'rules', '{"max_tests": 200}')) job (task, learner, options),
	     generate_series(1, :runs) run, unnest('{"{\"workers\": 0}", "{}"}'::text[]) workers
	ORDER BY task, learner, run, workers;
	CREATE VIEW bench.small_cost AS
	SELECT task, learner, percentile_cont(0.5) WITHIN GROUP (ORDER BY a.seconds) AS seconds,
	       percentile_cont(0.5) WITHIN GROUP (ORDER BY b.seconds / a.seconds) AS ratio
	FROM bench.small a JOIN bench.small b USING (task, learner, run)
	WHERE a.workers <> '{}' AND b.workers = '{}' GROUP BY task, learner;
EOF
table <<-'EOF'
	SELECT learner || ' on ' || task AS "small job", figure(1000 * seconds) AS "no workers, ms",
	       figure(ratio) AS "time with the default, relative"
	FROM small_cost ORDER BY seconds;
EOF

# traffic TASK CALL OPTIONS: round trips, bytes sent and bytes received, which a call reports at DEBUG1.
traffic() {
	sql -At -v task="$1" -v call="$2" -v options="$3" 2>&1 <<-'EOF' | sed -n -E 's/.*made ([0-9]+) round.*sent ([0-9]+) .*received ([0-9]+)/\1, \2, \3/p'
		SET client_min_messages = debug1;
		SELECT bench.statement(:'task', :'call', jsonb_build_object('cluster', :'task') || :'options') \gexec
	EOF
}

# What a tree costs beyond the same call with no nodes to search.
sql -c 'CREATE TABLE bench.traffic (n serial, tree text, examples int, nodes int,
	trips0 int, sent0 bigint, received0 bigint, trips int, sent bigint, received bigint)'
written=$(sql -At -c 'SELECT call FROM bench.job WHERE n = 1')
for tree in 'mutagenicity|written, lookahead 1' 'mutagenicity|derived' 'bank|derived'; do
	call="ilp_tilde(%1\$s)" options='"pruning": "none"'
	[[ $tree != *written* ]] || call=$written options+=', "lookahead": 1'
	before=$(traffic "${tree%|*}" "$call" "{$options, \"max_depth\": 0}")
	after=$(traffic "${tree%|*}" "$call" "{$options, \"max_depth\": $(quick_or 3 12)}")
	sql -c "INSERT INTO bench.traffic SELECT nextval('bench.traffic_n_seq'), '${tree/|/, }', examples, size, $before, $after
	        FROM bench.m_summary"
done
table <<-'EOF'
	SELECT tree, examples, nodes AS "inner nodes", trips0 AS "set-up: round trips",
	       figure((sent0 + received0) / 1e3) AS "kB", figure((trips - trips0)::float8 / nodes) AS "per node: round trips",
	       figure((sent - sent0) / 2e3 / nodes) AS "kB to each shard",
	       figure((received - received0) / 1e3 / nodes) AS "kB from all"
	FROM traffic ORDER BY n;
EOF

sql <<-'EOF'
	CREATE TABLE bench.derived (task text, way text, accuracy float8);
	SELECT format('DO %L', 'BEGIN PERFORM' || substr(bench.statement(task, 'ilp_cross_validate(%1$s)', options), 7) || '; END'),
	       format('INSERT INTO bench.derived SELECT %L, %L, 100 * accuracy FROM bench.m_summary', task, way)
	FROM unnest('{financial, mutagenesis}'::text[]) task,
	     LATERAL (VALUES ('alone', '{}'), ('shards', jsonb_build_object('cluster', task))) w (way, options) \gexec
EOF
table <<-'EOF'
	SELECT task AS "derived bias, 10 folds", figure(a.accuracy) AS "one server, %", figure(s.accuracy) AS "2 shards, %"
	FROM derived a JOIN derived s USING (task) WHERE a.way = 'alone' AND s.way = 'shards' ORDER BY 1;
EOF

headline <<-'EOF'
	SELECT 'speed-up with one worker, median job', percentile_cont(0.5) WITHIN GROUP (ORDER BY worker), 'at least 1.6' FROM speed_up
	UNION ALL
	SELECT 'speed-up on two shards, best job', max(shards), 'at least 1.6' FROM speed_up
	UNION ALL
	SELECT 'speed-up on two shards, median job', percentile_cont(0.5) WITHIN GROUP (ORDER BY shards), 'at least 1.6' FROM speed_up
	UNION ALL
	SELECT 'small jobs: time with the default workers, at the most', max(ratio), 'at most 1.05' FROM small_cost
EOF
