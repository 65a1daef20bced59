#!/usr/bin/env bash
# On small random databases, the patterns and their flags are those of a naive enumeration.
# ILP_SEEDS sets how many seeds are tried.
set -u
source test/lib/patterns.sh

# Each is a number of levels, then modes as LIMIT:LITERAL.
languages=(
	'5 9:node(key,out(n),[a,b]) 9:edge(key,in(n),out(n),any)'
	'4 9:node(key,either(n),[a,b]) 9:edge(key,in(n),either(n),[1,2])'
	'4 9:edge(key,either(n),either(n),any)'
	'5 9:node(key,out(n),any) 9:edge(key,in(n),in(n),[1,2]) 9:mark(in(n))'
	'5 1:node(key,out(n),[a,b]) 3:edge(key,in(n),out(n),[1,2]) 9:mark(in(n))'
	'3 9:node(key,either(n),any) 9:node(key,any,[a,b]) 9:edge(key,either(n),either(n),[1]) 9:mark(in(n))'
	'4 9:node(key,out(n),any) 9:edge(key,in(n),[1],any) 9:edge(key,in(n),out(n),any) 9:mark(in(n))'
	'6 9:node(key,out(n),any) 9:edge(key,in(n),out(n),any) 1:mark(in(n)) 1:node(key,in(n),[a])'
)

as_rmode() {
	sed -E 's/key/+K/; s/any/_/g; s/\[/#[/g; s/.*/rmode(&)./
		s/in\(n\)/+N/g; s/out\(n\)/-N/g; s/either\(n\)/+-N/g; s/N/X/; s/N/Y/'
}

for seed in $(seq "${ILP_SEEDS:-${#languages[@]}}"); do
	read -r levels modes <<<"${languages[seed % ${#languages[@]}]}"
	least=$((2 + seed % 3))
	psql -X -q -v ON_ERROR_STOP=1 -o /dev/null -v bias="$(tr ' ' '\n' <<<"$modes" | as_rmode)" <<-EOF
		SET client_min_messages = warning;
		DROP TABLE IF EXISTS example, node, edge, mark;
		SELECT setseed($seed / 1e6);
		CREATE TABLE example AS SELECT generate_series(1, 10) AS id;
		ALTER TABLE example ADD PRIMARY KEY (id);
		CREATE TABLE node AS SELECT id, n, CASE WHEN random() < 0.6 THEN 'a' ELSE 'b' END AS colour
		    FROM example, generate_series(1, 4) n WHERE random() + 0 * id * n < 0.8;
		CREATE TABLE edge AS SELECT id, a.n AS a, b.n AS b, 1 + (random() < 0.4)::int AS weight
		    FROM node a JOIN node b USING (id) WHERE random() + 0 * a.n * b.n < 0.3;
		CREATE TABLE mark AS SELECT generate_series(1, 2) AS n;
		SELECT ilp_warmr('m', 'example', 'predict(example(+key)). typed_language(yes). type(mark(n)).
		                                  type(node(key, n, colour)). type(edge(key, n, n, weight)). ' || :'bias',
		                 '{"max_level": $levels, "min_frequency": 0.$least}', replace => true);
	EOF
	{
		for relation in example node edge mark; do facts "$relation"; done
		tr ' ' '\n' <<<"$modes" | sed -E 's/(.):(.*)/mode(\1, \2)./'
		found m
	} >"$WORK/world.pl"
	patterns=$(grep -c '^found' "$WORK/world.pl")
	ok "seed $seed: there are $patterns patterns" test "$patterns" -ge 5
	is "$(naive "$WORK/world.pl" "check_complete($levels, $least), check_patterns($least), check_flags" | head -n 5)" \
		'' "seed $seed: they are those of the naive enumeration"
done

done_testing
