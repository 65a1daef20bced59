# shellcheck shell=bash
# Sourced by every benchmark. scripts/bench.sh runs each from the top of the working tree, with
# libpq's variables set for a server that has ilp and bench/lib/measure.sql, and with QUICK set to
# true or false. The benchmarks of one run share a database.
set -euo pipefail
source scripts/lib/common.sh
source scripts/lib/cluster.sh

WORK=$(mktemp -d)
trap 'rm -rf "$WORK"' EXIT

# quick_or QUICK_VALUE FULL_VALUE
quick_or() {
	if $QUICK; then echo "$1"; else echo "$2"; fi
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
		\\i bench/generators/$2.sql
		CREATE TABLE task AS SELECT nullif(:'bias', '') AS bias;
		VACUUM;
	EOF
}
