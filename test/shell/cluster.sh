#!/usr/bin/env bash
# With ep_ct, every learner gives the same model on 1, 2 and 4 shards as on one server.
set -u
source test/lib/shards.sh

# Values of many types, whose domains differ from shard to shard; and a table that all shards have.
query "
	SET search_path = world;
	CREATE TYPE grade AS ENUM ('poor', 'fair', 'good');
	CREATE TABLE area (code varchar(4) PRIMARY KEY, rent real);
	INSERT INTO area SELECT 'a' || n, n / 7.0 FROM generate_series(1, 9) n;
	CREATE TABLE visit (site text, day date, area varchar(4) REFERENCES area, grade grade, seen timestamptz,
	                    price numeric, size int, ratio float8, fold int, late boolean, PRIMARY KEY (site, day));
	INSERT INTO visit
	SELECT 'sité ' || n % 7, date '2024-01-01' + n, 'a' || 1 + abs(hashint4(n) % 9),
	       (enum_range(NULL::grade))[abs(hashint4(n + 1) % 4)], timestamptz '2024-01-01' + n * interval '25 h',
	       round(abs(hashint4(n + 2) % 9000) / 97.0, n % 7 % 4), n % 50, nullif(hashint4(n + 3) % 60, 0) / 1.1, n % 4,
	       CASE WHEN n > 3 THEN (abs(hashint4(n + 2) % 9000) > 4000) <> (n % 50 < 9) END
	FROM generate_series(1, 200) n"
divide="$DIVIDE_BANK; $DIVIDE_BONGARD DELETE FROM visit WHERE right(site, 1)::int % :shards <> :shard"
shards_create one 1 world "$divide"
shards_create two 2 world "$divide"
shards_create four 4 world "$divide"
shards_create copies 2 world ''

# agrees DESCRIPTION CALL OPTIONS CLUSTER...
agrees() {
	local alone cluster
	alone=$(learned "$2" "$3\"workers\": 0")
	[[ $alone =~ ^[0-9a-f]{32}$ ]] || alone="a model, not: $alone"
	for cluster in "${@:4}"; do
		is "$(learned "$2" "$3\"cluster\": \"$cluster\"")" "$alone" "$1, on $cluster"
	done
}

visits="'m', 'world.visit', 'late', NULL, %L"
agrees 'a tree' "ilp_tilde($PICTURES)" '"lookahead": 1, ' one two four copies
agrees 'a derived bias' "ilp_tilde($LOANS)" '' one two four copies
agrees 'many types' "ilp_tilde($visits)" '"pruning": "none", "max_joins": 1, ' two four
agrees 'given folds' "ilp_cross_validate($visits)" '"fold_column": "fold", "max_joins": 1, ' four
agrees 'regression' "ilp_tilde(${visits/late/price})" '"pruning": "none", "max_depth": 4, "max_joins": 1, ' four
agrees 'tuples of constants' "ilp_tilde(${visits/NULL/\'predict(visit(+s, +d, _, _, _, _, _, _, _, -late)). rmode(visit(+S, +D, \#, \#, _, _, _, _, _, _)). rmode((visit(+S, +D, _, _, _, _, X, Y, _, _), X > Y)).\'})" \
	'"pruning": "none", ' four
agrees 'a forest' "ilp_forest($LOANS)" '"trees": 3, ' four
agrees 'boosting' "ilp_boost($LOANS)" '"trees": 3, ' two
agrees 'cross-validation' "ilp_cross_validate($LOANS, folds => 3)" '' two four
agrees 'serial folds' "ilp_cross_validate($PICTURES, folds => 2)" '"cv": "serial", ' two
agrees 'rules' "ilp_rules($LOANS)" '' two
agrees 'progol' "ilp_rules($PICTURES)" '"method": "progol", ' two four copies
agrees 'rrr' "ilp_rules($LOANS)" '"method": "rrr", "nodes": 200, "noise": 2, ' two
agrees 'constraints' "ilp_icl($PICTURES)" '' two
agrees 'patterns' "ilp_warmr('m', 'world.bongard', (TABLE bias), %L)" '"max_level": 3, ' two four

pack="SELECT array_agg(p ORDER BY p) FROM ilp_result_set('world.loan(L, A, D, _, _, _)', ARRAY[
	'trans(_, A, T, gambling, X, _), T < D, X > 500.5', 'D > \"2022-02-02\"',
	'aggregate_all(count, trans(_, A, _, card, _, _), N), N > 6'], '{OPTIONS}') p"
is "$(query "${pack/OPTIONS/\"cluster\": \"four\"}" 2>&1)" "$(query "${pack/OPTIONS/}")" 'a pack, on four'
is "$(PGOPTIONS+=' -c force_parallel_mode=on' query "${pack/OPTIONS/\"cluster\": \"two\"}" 2>&1)" \
	"$(query "${pack/OPTIONS/}")" 'a pack in a parallel query'

# The visits to one area are on several shards.
bias() {
	query "SELECT ilp_bias('world.visit', 'late', '{$1}') ~ 'rmode[^\n]*area\([^\n]*visit\('" 2>&1
}
is "$(bias '') $(bias '"cluster": "four"')" 't f' 'a derived bias does not join across shards'
like "$(query "SELECT count(*) FROM ilp_pack('world.visit(site: S, day: D, area: A)',
	ARRAY['visit(area: A, grade: good)'], '{\"cluster\": \"four\"}')" 2>&1)" \
	'WARNING:  a query reads rows of "visit" that lie on several shards \(by visit.area\)' \
	'a query that does gets a warning'

on_shard two 0 -c 'ALTER DATABASE two SET force_parallel_mode = on'
is "$(learned "ilp_tilde($PICTURES)" '"cluster": "two", "workers": 1')" "$(learned "ilp_tilde($PICTURES)" '')" \
	'a shard with workers of its own'

done_testing
