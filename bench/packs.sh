#!/usr/bin/env bash
# Four query packs on public data: the whole ilp_pack call, loading included, against each query
# alone in plain SQL and in SWI-Prolog, and against a binary COPY of the columns read. Every count is
# checked against the recorded one. The peers take eleven minutes over all the queries, so only the
# full mode has them run all; otherwise their times are scaled up from a sample.
source bench/lib/bench.sh

# in_schema [PSQL_ARG...]: psql with the variables and the search path of the current pack.
in_schema() {
	PGOPTIONS="-c search_path=$schema,public" sql -At -v pack="$pack" -v head="$head" \
		-v example="$example" -v sources="$sources" "$@"
}

load_queries() {
	in_schema -c 'DROP TABLE IF EXISTS bench.query, bench.peer' \
		-c 'CREATE TABLE bench.query (id int PRIMARY KEY, query text, covered bigint)' \
		-c 'CREATE TABLE bench.peer (id int, covered bigint, seconds float8, name text)' \
		-c '\copy bench.query FROM pstdin CSV HEADER' <"$ILP_DATA/packs/$pack.csv"
	in_schema -v step="$(quick_or 100 20 1)" <<-'EOF'
		ALTER TABLE bench.query ADD sampled boolean;
		UPDATE bench.query SET sampled = id IN (
		    SELECT id FROM bench.query ORDER BY hashint4(id)
		    LIMIT (SELECT count(*) / :step FROM bench.query));
	EOF
}

run_ilp() {
	in_schema <<-'EOF'
		SELECT format('SELECT sum(covered) FROM ilp_pack(%L, %s, %L)', :'head',
		              'ARRAY(SELECT query FROM bench.query ORDER BY id)', '{"workers": 0}') AS call \gset
		INSERT INTO bench.pack (pack, megabytes) VALUES (:'pack', bench.peak_megabytes(:'call'));
		UPDATE bench.pack SET
		    queries = (SELECT count(*) FROM bench.query),
		    ilp = bench.core_seconds(:'call', 7),
		    wrong = (SELECT count(*)
		             FROM ilp_pack(:'head', ARRAY(SELECT query FROM bench.query ORDER BY id)) p
		             FULL JOIN bench.query q ON q.id = p.query
		             WHERE p.covered IS DISTINCT FROM q.covered)
		WHERE pack = :'pack';
	EOF
}

run_copy() {
	in_schema <<-'EOF'
		UPDATE bench.pack SET copy = bench.read_floor(string_to_array(:'sources', '; ')),
		                      disk_megabytes = bench.disk_megabytes(string_to_array(:'sources', '; '))
		WHERE pack = :'pack';
	EOF
}

run_sql() {
	in_schema <<-'EOF'
		INSERT INTO bench.peer
		SELECT id, run.*, 'sql' FROM bench.query, bench.run_plain_sql(:'head', query) run WHERE sampled;
	EOF
}

run_prolog() {
	in_schema >"$WORK/pack.pl" <<-'EOF'
		\echo ':- style_check(-singleton).'
		SELECT bench.facts_sql(split_part(t, ' ', 1)) FROM string_to_table(:'sources', '; ') t \gexec
		SELECT format('example(%s) :- %s.', :'example', :'head');
		SELECT format('query_id(%s).', id) FROM bench.query WHERE sampled ORDER BY id;
		SELECT format('query(%s, %s) :- %s, !.', id, :'example', query)
		FROM bench.query WHERE sampled ORDER BY id;
	EOF
	swipl -O bench/lib/run_queries.pl -- "$WORK/pack.pl" | sed 's/$/,prolog/' |
		sql -c '\copy bench.peer FROM pstdin CSV'
}

# measure PACK SCHEMA HEAD EXAMPLE_VARIABLE SOURCES
measure() {
	local pack=$1 schema=$2 head=$3 example=$4 sources=$5
	load_queries
	run_ilp
	run_copy
	run_sql
	run_prolog
	in_schema <<-'EOF'
		UPDATE bench.pack SET (sql, prolog, wrong) = (
		    SELECT avg(seconds) FILTER (WHERE name = 'sql') * pack.queries,
		           avg(seconds) FILTER (WHERE name = 'prolog') * pack.queries,
		           pack.wrong + count(*) FILTER (WHERE p.covered <> q.covered)
		    FROM bench.peer p JOIN bench.query q USING (id))
		WHERE pack = :'pack';
	EOF
}

have_data mutagenicity financial || exit 0
sql -f bench/lib/plain_sql.sql -c 'CREATE TABLE bench.pack (n serial, pack text, queries int,
	wrong int, ilp float8, sql float8, prolog float8, copy float8, megabytes float8, disk_megabytes float8)'

for name in broom paths rings; do
	measure "$name" mutagenicity 'molecule(M, _)' M 'molecule (molecule_id); atom; bond'
done
measure thresholds financial 'loan(_, A, _, _, _, _, _)' A \
	'loan (account_id); trans (account_id, type, amount, balance)'

table <<-'EOF'
	SELECT pack, queries, figure(ilp) AS "ilp s", figure(sql) AS "SQL s", figure(prolog) AS "Prolog s",
	       figure(copy) AS "read floor s", figure(sql / ilp) AS "SQL/ilp",
	       figure(prolog / ilp) AS "Prolog/ilp", figure(ilp / copy) AS "ilp/floor",
	       figure(megabytes) AS "peak MB", figure(disk_megabytes) AS "tables MB"
	FROM pack ORDER BY n;
EOF
headline <<-'EOF'
	SELECT pack || ': ' || what, figure, goal
	FROM pack, LATERAL (VALUES
	    (1, 'plain SQL / ilp_pack', sql / ilp,
	     CASE WHEN pack IN ('broom', 'paths') THEN 'at least 1000' ELSE 'at least 100' END),
	    (2, 'ilp_pack / read floor', ilp / copy, CASE pack WHEN 'rings' THEN 'at most 3' ELSE 'at most 1.5' END),
	    (3, 'peak memory / size on disk', CASE pack WHEN 'broom' THEN megabytes / disk_megabytes END, 'at most 1')
	) m (place, what, figure, goal)
	ORDER BY place, n
EOF
[[ $(sql -At -c 'SELECT sum(wrong) FROM bench.pack') == 0 ]] || die "some counts are not the recorded ones"
