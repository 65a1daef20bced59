#!/usr/bin/env bash
# The examples in docs/patterns.md, and what ilp_warmr and ilp_icl say when something stops them.
set -u
source test/lib/tap.sh
source test/lib/manual.sh

run_page docs/patterns.md

query "CREATE TABLE flags AS
	SELECT n AS id, n & 1 > 0 AS a, n & 2 > 0 AS b, n & 4 > 0 AS c, n & 7 = 7 AS every, n > 160 AS late, true AS same
	FROM generate_series(1, 320) n;
	ALTER TABLE flags ADD PRIMARY KEY (id)"
bias='predict(flags(a: +a, b: +b, c: +c)). rmode(+a = true). rmode(+b = true). rmode(+c = true).'

# says DESCRIPTION PATTERN CALL [SETTING]
says() {
	like "$(query "BEGIN; ${4:-}; SELECT $3; ROLLBACK" 2>&1)" "$2" "$1"
}

warmr="ilp_warmr('m', 'flags', '$bias'"
says 'a complete search' '^NOTICE: +found 7 frequent patterns and 0 association rules in 320' "$warmr)"
says 'max_patterns' 'max_patterns stopped the search at 5 patterns, partway through level 2.*Raise' \
	"$warmr, '{\"max_patterns\": 5}')"
says 'max_patterns that is just enough' '^NOTICE: +found 7' "$warmr, '{\"max_patterns\": 7}')"
says 'max_level' 'max_level stopped the search after level 2.*Raise' "$warmr, '{\"max_level\": 2}')"
says 'nothing is frequent' 'no pattern holds for 60%.*Lower min_frequency' "$warmr, '{\"min_frequency\": 0.6}')"

says 'one class' 'no constraints, because all examples have the same target' "ilp_icl('m', 'flags', 'same', '$bias')"
says 'nothing is significant' 'no constraints, because none.*significance_level' "ilp_icl('m', 'flags', 'late', '$bias')"
says 'max_clause_length' 'max_clause_length stopped' \
	"ilp_icl('m', 'flags', 'every', '$bias', '{\"max_clause_length\": 2, \"positive_class\": \"false\"}')"

# Every subset of 60 products is frequent.
query "INSERT INTO line SELECT id, 'p' || n FROM basket, generate_series(1, 60) n"
endless="ilp_warmr('m', 'basket', 'predict(basket(id: +b)). rmode(line(basket_id: +b, product: #)).',
	'{\"max_patterns\": 1000000000, \"matrix\": false"
says 'max_seconds' 'max_seconds has passed.*found [0-9]+ frequent' "$endless, \"max_seconds\": 0.05}')"
says 'cancelling' 'statement timeout' "$endless}')" 'SET LOCAL statement_timeout = 200'
says 'memory' 'more memory than ilp.max_memory' "$endless}')" "SET LOCAL ilp.max_memory = '16MB'"

done_testing
