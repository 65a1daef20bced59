# shellcheck shell=bash
# Sourced by every benchmark. scripts/bench.sh runs each from the top of the working tree, with
# libpq's variables set for a server that has ilp and bench/lib/measure.sql, and with QUICK and FULL
# set to true or false. The benchmarks of one run share a database. Each prints its figures with
# "table", and names the main ones with "headline".
set -euo pipefail
source scripts/lib/common.sh
source scripts/lib/cluster.sh

WORK=$(mktemp -d)
trap 'rm -rf "$WORK"' EXIT

# quick_or QUICK_VALUE USUAL_VALUE [FULL_VALUE]
quick_or() {
	if $QUICK; then echo "$1"; elif $FULL; then echo "${3:-$2}"; else echo "$2"; fi
}

# Turns tab-separated lines, the first of them the heading, into a Markdown table.
markdown() {
	awk -f bench/lib/markdown.awk
}

# table [PSQL_ARG...]: prints the result of a query on the schema "bench" as a Markdown table.
table() {
	PGOPTIONS='-c search_path=bench,public' sql -A -F $'\t' -P footer=off "$@" | markdown
}

# Reads a query on the schema "bench" that gives (what, figure, goal), and keeps its rows for the
# last table of the run. A goal is NULL, 'at least N' or 'at most N'.
headline() {
	sql -v query="$(cat)" <<<"CALL bench.headline(:'query')"
}

# have_data SET...: loads the public data sets, or says that it skips them and fails.
have_data() {
	local name
	for name; do
		if [[ ! -d $ILP_DATA/tables/$name ]]; then
			echo "Skipped: no tables/$name under ILP_DATA."
			return 1
		fi
		load_data "$name" || exit
	done
	# Sets the hint bits and the visibility map, so that whoever reads first does not pay for them.
	sql -c VACUUM
}

# generate SCHEMA GENERATOR [VARIABLE=VALUE...]: fills a new schema. If the generator has a bias,
# it goes in the table SCHEMA.task.
generate() {
	local settings=("${@:3}")
	sql -v schema="$1" -v bias= "${settings[@]/#/--set=}" <<-EOF
		DROP SCHEMA IF EXISTS :"schema" CASCADE;
		CREATE SCHEMA :"schema";
		SET search_path = :"schema";
		SET work_mem = '256MB';
		SET maintenance_work_mem = '512MB';
		\\i bench/generators/$2.sql
		CREATE TABLE task AS SELECT nullif(:'bias', '') AS bias;
		VACUUM;
	EOF
}

# generate_bank LOANS: the schema "bank", with about that many loans and 20 transactions to each.
generate_bank() {
	generate bank bank "customers=$(($1 * 2 / 3))" transactions=20
	sql -c 'VACUUM FULL bank.loan' -c 'VACUUM bank.loan'
}
