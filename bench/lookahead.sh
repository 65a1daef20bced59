#!/usr/bin/env bash
# Table 1 of Blockeel et al., "Improving the Efficiency of Inductive Logic Programming Through the
# Use of Query Packs": trees on Bongard problems at lookahead 0 to 3, packed against separate.
source bench/lib/bench.sh

pictures=$(quick_or 1000 6000)
sql <<-'EOF'
	CREATE TABLE bench.lookahead (n serial, concept text, lookahead int, execution text, tree text,
	                              size int, total float8, compile float8, execute float8);
EOF

# learn CONCEPT LOOKAHEAD EXECUTION
learn() {
	sql -v concept="$1" -v lookahead="$2" -v execution="$3" <<-'EOF'
		CREATE TEMP TABLE share (compile float8, execute float8);
		SELECT bench.core_seconds(format(
		    $$SELECT ilp_tilde('bench.tree', 'pictures.bongard', 'class', bias, %L, true) FROM pictures.task;
		      INSERT INTO share SELECT compile_seconds / seconds, execute_seconds / seconds FROM bench.tree_summary$$,
		    jsonb_build_object('lookahead', :lookahead, 'execution', :'execution', 'workers', 0)), 9, 1) AS total \gset
		-- The summary's times are sampled from the wall clock, so they count as shares of its own total.
		INSERT INTO bench.lookahead (concept, lookahead, execution, tree, size, total, compile, execute)
		SELECT :'concept', :lookahead, :'execution', ilp_show('bench.tree', 'prolog'),
		       (SELECT size FROM bench.tree_summary), :total,
		       :total * percentile_cont(0.5) WITHIN GROUP (ORDER BY compile),
		       :total * percentile_cont(0.5) WITHIN GROUP (ORDER BY execute)
		FROM share;
	EOF
}

for concept in simple complex none; do
	generate pictures bongard "pictures=$pictures" "concept=$concept"
	for lookahead in 0 1 2 3; do
		learn "$concept" "$lookahead" separate
		learn "$concept" "$lookahead" packed
	done
done

printf '%s examples; times in seconds.\n\n' "$pictures"
table <<-'EOF'
	SELECT concept, lookahead, p.size AS tests, figure(s.total) AS separate,
	       figure(s.execute) AS "its execution", figure(p.total) AS packed,
	       figure(p.execute) AS "its execution", round(100 * p.compile / p.total) AS "compiling %",
	       figure(s.total / p.total) AS gain, figure(s.execute / p.execute) AS "in execution"
	FROM lookahead p JOIN lookahead s USING (concept, lookahead)
	WHERE p.execution = 'packed' AND s.execution = 'separate'
	ORDER BY p.n;
EOF
headline <<-'EOF'
	SELECT format('Bongard (%s), lookahead 3: %s', concept, what), figure, goal
	FROM lookahead p JOIN lookahead s USING (concept, lookahead),
	     LATERAL (VALUES ('separate / packed', s.total / p.total, 'at least 10'),
	                     ('% spent compiling', 100 * p.compile / p.total, 'at most 10')) m (what, figure, goal)
	WHERE p.execution = 'packed' AND s.execution = 'separate' AND lookahead = 3
	ORDER BY p.n, what DESC
EOF
[[ -z $(sql -At -c 'SELECT concept FROM bench.lookahead GROUP BY concept, lookahead
	HAVING count(DISTINCT tree) > 1') ]] || die "packed and separate execution gave different trees"
