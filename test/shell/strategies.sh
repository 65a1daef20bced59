#!/usr/bin/env bash
# The strategies that learn rules in parts find a planted concept, on workers and on shards alike.
set -u
source test/lib/shards.sh

# With this concept, a picture is positive when a triangle is inside a triangle.
sql -v pictures=200 -v concept=simple -c 'CREATE SCHEMA simple' -c 'SET search_path = simple' \
	-f bench/generators/bongard.sql
shards_create divided 2 simple "$DIVIDE_BONGARD"
shards_create copies 2 simple ''
shards_create worlds 2 world ''
simple="'m', 'simple.bongard', 'class', (TABLE bias), %L"

# finds_concept DESCRIPTION OPTIONS: on the training examples and held-out ones.
finds_concept() {
	is "$(
		learned "ilp_cross_validate($simple, false, 'rules', 3)" "$2" >"$WORK/error"
		query 'SELECT size, accuracy FROM m_summary' && grep ERROR "$WORK/error"
	)" '1|1' "$1"
}

for strategy in dp_lt dp_lr sp_rrr; do
	method=progol
	[[ $strategy != sp_rrr ]] || method=rrr
	settings="\"strategy\": \"$strategy\", \"method\": \"$method\", \"positive_class\": \"pos\""
	[[ $strategy != sp_rrr ]] || settings+=', "min_positives": 12'
	finds_concept "$strategy on workers" "$settings, \"workers\": 2"
	finds_concept "$strategy on shards" "$settings, \"cluster\": \"copies\""

	# The parts are the same, wherever they run.
	settings="\"strategy\": \"$strategy\", \"method\": \"$method\""
	alone=$(PGOPTIONS+=' -c max_parallel_workers=0' learned "ilp_rules($PICTURES)" "$settings, \"workers\": 1")
	like "$alone" '^[0-9a-f]{32}$' "$strategy with no worker free"
	is "$(PGOPTIONS+=' -c force_parallel_mode=on' learned "ilp_rules($PICTURES)" "$settings, \"workers\": 1")" \
		"$alone" "$strategy gives the same rules on a worker"
	is "$(learned "ilp_rules($PICTURES)" "$settings, \"cluster\": \"worlds\"")" "$alone" \
		"$strategy gives the same rules on two shards"
	is "$(query "SELECT count(*) FILTER (WHERE actual = 'neg'), count(*) > 0 FROM m_examples
		WHERE predicted = 'pos'")" '0|t' "$strategy keeps no rule that covers a negative example"
done
finds_concept 'dp_lt on divided shards' '"strategy": "dp_lt", "method": "progol", "positive_class": "pos", "cluster": "divided"'
finds_concept 'dp_lt with ripper' '"strategy": "dp_lt", "lookahead": 2, "positive_class": "pos", "cluster": "divided"'

for strategy in dp_lr sp_rrr; do
	like "$(learned "ilp_rules($simple)" "\"strategy\": \"$strategy\", \"cluster\": \"divided\"")" \
		"strategy \"$strategy\" needs all the examples on every shard" "$strategy checks that the examples are replicated"
done
like "$(learned "ilp_tilde($simple)" '"strategy": "dp_lt"')" 'is only for ilp_rules' 'a strategy for a tree'
like "$(learned "ilp_rules($simple)" '"strategy": "sp_rrr", "method": "foil"')" \
	'does not work with method "foil"' 'a strategy with the wrong method'
like "$(learned "ilp_rules($simple)" '"strategy": "dp_lt", "workers": 0')" 'needs more than one process' \
	'a strategy with no workers'

done_testing
