#!/usr/bin/env bash
# The rule learners on illegal king-rook-king positions with 10% of the labels reversed: accuracy on
# the public samples, Tables 3 to 5 of Fürnkranz's "Pruning Algorithms for Rule Learning", I-REP on
# ever more examples, and FOIL 6 beside ours if FOIL names its program.
source bench/lib/bench.sh

generate chess krk "positions=$(quick_or 100000 1000000)"
sql <<-'EOF'
	CREATE TABLE bench.krk (part text, method text, examples int, sample int, accuracy float8, rules int,
	                        seconds float8);

	-- Fills chess.train with noisy labels and chess.test with clean ones.
	CREATE PROCEDURE bench.krk_divide(source regclass, train text, test text) LANGUAGE plpgsql AS $$
	BEGIN
	    DROP TABLE IF EXISTS chess.train, chess.test;
	    EXECUTE format('CREATE TABLE chess.train AS SELECT %2$s, noisy_illegal AS illegal FROM %1$s WHERE %3$s;
	                    CREATE TABLE chess.test AS SELECT %2$s, illegal FROM %1$s WHERE %4$s;
	                    ALTER TABLE chess.train ADD PRIMARY KEY (id);
	                    ALTER TABLE chess.test ADD PRIMARY KEY (id)',
	                   source, 'id, wk_file, wk_rank, wr_file, wr_rank, bk_file, bk_rank', train, test);
	END $$;

	-- Times the whole call, from reading the rows to writing the model, and tests the model.
	CREATE PROCEDURE bench.krk_learn(part text, examples int, sample int, methods text[], runs int = 1)
	LANGUAGE plpgsql AS $$
	DECLARE
	    method text;
	    seconds float8;
	BEGIN
	    FOREACH method IN ARRAY methods LOOP
	        seconds := bench.core_seconds(format(
	            $q$SELECT ilp_rules('chess.m', 'chess.train', 'illegal', bias, %L, true) FROM chess.task$q$,
	            jsonb '{"workers": 0, "matrix": false}'
	            || CASE method WHEN 'unpruned' THEN '{"method": "foil", "stopping": "none"}'
	                           ELSE jsonb_build_object('method', method) END), runs);
	        INSERT INTO bench.krk
	        SELECT part, method, krk_learn.examples, sample, accuracy, size, seconds
	        FROM ilp_evaluate('chess.m', 'chess.test');
	    END LOOP;
	END $$;
EOF

# foil_input: chess.train and chess.test as FOIL reads them. It has = of its own.
foil_input() {
	local row='wk_file, wk_rank, wr_file, wr_rank, bk_file, bk_rank' kind
	printf '#%s: 0,1,2,3,4,5,6,7.\n' F R
	printf '\nillegal(F,R,F,R,F,R)\n'
	sql -At -F , -c "SELECT $row FROM chess.train WHERE illegal" -c '\echo ;' \
		-c "SELECT $row FROM chess.train WHERE NOT illegal" -c '\echo .'
	for kind in F R; do
		sql -At -F , -c "\\echo *adjacent$kind($kind,$kind)" -c 'TABLE chess.adjacent' -c '\echo .' \
			-c "\\echo *less$kind($kind,$kind)" \
			-c 'SELECT a, b FROM generate_series(0, 7) a, generate_series(a + 1, 7) b' -c '\echo .'
	done
	if [[ $1 == with_test ]]; then
		printf '\nillegal\n'
		sql -At -c "SELECT concat_ws(',', $row) || CASE WHEN illegal THEN ': +' ELSE ': -' END FROM chess.test" \
			-c '\echo .'
	fi
}

# -V6 keeps FOIL from trying new variables, which our bias does not offer either.
run_foil() {
	local TIMEFORMAT='%3U + %3S' seconds errors trials
	foil_input alone >"$WORK/foil.d"
	seconds=$({ time "$FOIL" -V6 -v0 <"$WORK/foil.d" >"$WORK/foil.out"; } 2>&1)
	read -r _ errors _ _ trials _ < <(foil_input with_test | "$FOIL" -V6 -v0 | grep '^Summary')
	sql -c "INSERT INTO bench.krk VALUES ('foil', 'FOIL 6', 9000, 1, 1 - $errors.0 / $trials,
	                                      $(grep -c '^illegal(' "$WORK/foil.out"), $seconds)"
}

if have_data krk; then
	for sample in $(seq "$(quick_or 2 10)"); do
		sql -c "CALL bench.krk_divide('krk.position', 'sample = $sample', 'sample <> $sample')" \
			-c "CALL bench.krk_learn('public', 1000, $sample,
			                         '{foil, fossil, rep, grow, tdp, irep, i2rep, ripper}')"
	done
	table <<-'EOF'
		SELECT method, round(100 * avg(accuracy)::numeric, 2) AS "accuracy %", figure(avg(rules)) AS rules,
		       figure(1000 * avg(seconds)) AS ms
		FROM krk WHERE part = 'public' GROUP BY method ORDER BY 2 DESC;
	EOF

	sql -c "CALL bench.krk_divide('krk.position', 'sample < 10', 'sample = 10')" -c 'VACUUM chess.train' \
		-c "CALL bench.krk_learn('foil', 9000, 1, '{foil, irep}', 5)"
	if [[ -n ${FOIL:-} ]]; then run_foil; else echo 'Skipped FOIL 6: FOIL does not name its program.'; fi
	table <<-'EOF'
		SELECT method AS "9,000 examples", figure(100 * accuracy) AS "accuracy %", rules,
		       figure(seconds) AS seconds,
		       figure((SELECT seconds FROM krk WHERE method = 'FOIL 6') / seconds) AS "times as fast as FOIL 6"
		FROM krk WHERE part = 'foil' ORDER BY krk.seconds DESC;
	EOF
fi

# As in the paper, the test set is 5,000 positions, and the unpruned theory has the growing set only.
for examples in $(quick_or '100 1000' '100 250 500 750 1000'); do
	for sample in $(seq "$(quick_or 2 10)"); do
		first=$((5000 * sample))
		sql -c "CALL bench.krk_divide('chess.position', 'id > $first AND id <= $first + $examples', 'id <= 5000')" \
			-c "CALL bench.krk_learn('paper', $examples, $sample, '{rep, grow, tdp, irep}', 3)" \
			-c "DELETE FROM chess.train WHERE id % 3 = 0" \
			-c "CALL bench.krk_learn('paper', $examples, $sample, '{unpruned}', 3)"
	done
done
sql <<-'EOF'
	CREATE VIEW bench.krk_mean AS
	SELECT part, method, examples, 100 * avg(accuracy) AS accuracy, avg(rules) AS rules, avg(seconds) AS seconds,
	       ln(avg(seconds) / lag(avg(seconds)) OVER w) / ln(examples::float8 / lag(examples) OVER w) AS slope
	FROM bench.krk GROUP BY 1, 2, 3 WINDOW w AS (PARTITION BY part, method ORDER BY examples);
EOF
for measure in 'ms:figure(1000 * seconds)' 'slope:round(slope::numeric, 2)' \
	'accuracy %:round(accuracy::numeric, 2)'; do
	table <<-EOF
		SELECT examples AS "${measure%%:*}, by examples",
		       max(x) FILTER (WHERE method = 'unpruned') AS unpruned, max(x) FILTER (WHERE method = 'rep') AS rep,
		       max(x) FILTER (WHERE method = 'grow') AS grow, max(x) FILTER (WHERE method = 'tdp') AS tdp,
		       max(x) FILTER (WHERE method = 'irep') AS irep
		FROM krk_mean, LATERAL (VALUES (${measure#*:})) m (x)
		WHERE part = 'paper' AND x IS NOT NULL GROUP BY examples ORDER BY examples;
	EOF
done

for examples in $(quick_or '10000 100000' '10000 100000 1000000'); do
	sql -c "CALL bench.krk_divide('chess.position', 'id <= $examples', 'id <= 5000')" \
		-c "TRUNCATE chess.test" \
		-c "INSERT INTO chess.test
		    SELECT id, a, b, c, d, e, f, chess.is_illegal(a, b, c, d, e, f)
		    FROM generate_series(0, 8 * 8 * 8 * 8 * 8 * 8 - 1) id,
		         LATERAL (VALUES (id & 7, id >> 3 & 7, id >> 6 & 7, id >> 9 & 7, id >> 12 & 7, id >> 15))
		             squares (a, b, c, d, e, f)" \
		-c 'VACUUM chess.train' -c "CALL bench.krk_learn('scale', $examples, 1, '{irep}', 3)"
done
table <<-'EOF'
	SELECT examples AS "irep, by examples", figure(seconds) AS seconds, round(slope::numeric, 2) AS slope,
	       rules::int, round(accuracy::numeric, 2) AS "accuracy % on all boards"
	FROM krk_mean WHERE part = 'scale' ORDER BY examples;
EOF

headline <<-'EOF'
	SELECT format('%s: accuracy %% on the public samples', method), accuracy, 'at least ' || goal
	FROM krk_mean JOIN (VALUES ('irep', 99), ('rep', 97), ('grow', 97), ('tdp', 97)) g (method, goal) USING (method)
	WHERE part = 'public'
	UNION ALL
	SELECT format('%s: times as fast as FOIL 6', method),
	       (SELECT seconds FROM krk WHERE method = 'FOIL 6') / seconds, 'at least ' || goal
	FROM krk_mean JOIN (VALUES ('foil', 5), ('irep', 20)) g (method, goal) USING (method) WHERE part = 'foil'
	UNION ALL
	(SELECT format('irep: log-log slope of the time, up to %s examples', examples), slope, 'at most 1.2'
	 FROM krk_mean WHERE part = 'scale' ORDER BY examples DESC LIMIT 1)
EOF
sql -c 'DROP SCHEMA chess CASCADE'
