#!/usr/bin/env bash
# The manual is true: its SQL runs, its links lead somewhere, and the reference is complete.
set -u
source test/lib/tap.sh
source test/lib/manual.sh

# The README and the tutorial each start from the bank alone. The others go on from the tutorial.
psql -X -q -c 'DROP EXTENSION ilp' -f bench/generators/bank.sql
createdb --template="$PGDATABASE" readme
PGDATABASE=readme run_page README.md
dropdb readme
for page in tutorial models bi-tools operations; do
	run_page "docs/$page.md"
done

# missing FILE QUERY: the query's results that are not in the file, between backquotes.
missing() {
	query "$2" | while read -r name; do
		grep -q "\`${name}[\`(]" "$1" || echo "$name"
	done
}
is "$(missing docs/reference.md "SELECT proname FROM pg_proc WHERE proname LIKE 'ilp\\_%'
	UNION SELECT relname FROM pg_class WHERE relname LIKE 'ilp\\_%'")" '' 'the reference has every function and view'
is "$(scripts/option-docs.sh 2>&1 | diff docs/reference.md -)" '' \
	'and the options of ilp_options; to update them: scripts/server.sh run scripts/option-docs.sh --write'
is "$(missing docs/reference.md "LOAD 'ilp'; SELECT name FROM pg_settings WHERE name LIKE 'ilp.%'")" '' 'and every setting'
is "$(missing docs/models.md "SELECT DISTINCT attname FROM pg_attribute JOIN pg_class c ON c.oid = attrelid
	WHERE relname ~ '^loan_(risk|cv|rules)' AND attnum > 0 AND attname <> 'loan_id'")" '' "models.md has the tables' columns"

broken_links() {
	local page link target
	for page in README.md docs/*.md; do
		grep -oP '\]\(\K[^):]+(?=\))' "$page" | while read -r link; do
			target=$(dirname "$page")/${link%%#*}
			[[ $link != \#* ]] || target=$page
			if [[ ! -e $target ]] || { [[ $link == *#* ]] &&
				! sed -n 's/^#\+ //p' "$target" | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\n-' | grep -qx "${link#*#}"; }; then
				echo "$page: $link"
			fi
		done
	done
}
is "$(broken_links)" '' 'every link leads to a file and a heading'

query 'DROP OWNED BY dashboard, analyst CASCADE; DROP ROLE dashboard, analyst' 2>/dev/null
done_testing
