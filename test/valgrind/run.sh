#!/usr/bin/env bash
# Runs SQL tests on a server under valgrind's memcheck, and fails on any report.
# usage: test/valgrind/run.sh [FILE...]    (default: sql/*.sql and test/tap/*.sql)
# Each file's output and the reports stay in build/valgrind.
#
# A packaged PostgreSQL does not tell valgrind of its memory contexts. So this finds the use of
# values that were never set, and of freed contexts and large chunks, but not a small overrun. The
# sanitizers on test/c see those.
set -euo pipefail
source "$(dirname "$0")/../../scripts/lib/common.sh"
source "$ROOT/scripts/lib/cluster.sh"
cd "$ROOT"

command -v valgrind >/dev/null || die "install valgrind"
(($# > 0)) || set -- sql/*.sql test/tap/*.sql
scripts/setup.sh test
build all
mkdir -p build/valgrind

# The templates are made at full speed, and then the server starts again under valgrind.
cluster_start_temporary
sql -d template1 -c 'CREATE EXTENSION ilp' -c 'CREATE EXTENSION pgtap'
as_server_user pg_ctl stop --silent --pgdata="$CLUSTER/data"
echo 'autovacuum = off' >>"$CLUSTER/data/postgresql.conf"
install -m 644 test/valgrind/server.supp "$CLUSTER/"
server=$CLUSTER/install$("$PG_CONFIG" --bindir)/postgres
mv "$server" "$server.real"
install /dev/stdin "$server" <<-EOF
	#!/bin/sh
	exec valgrind --quiet --leak-check=no --suppressions='$CLUSTER/server.supp' \\
		--log-file='$CLUSTER/valgrind.%p' '$server.real' "\$@"
EOF
PGCTLTIMEOUT=600 cluster_start

status=0
for file; do
	log=build/valgrind/${file//\//-}.log
	start=$SECONDS
	verdict=ok
	createdb test

	# The scripts of pg_regress make errors on purpose, so only memcheck judges those.
	PGOPTIONS='-c client_min_messages=warning' psql -X -q -At -d test -f "$file" \
		-v ON_ERROR_STOP="$([[ $file == sql/* ]] && echo off || echo on)" >"$log" 2>&1 || verdict=FAILED
	if grep -q '^not ok' "$log"; then verdict=FAILED; fi
	dropdb --force test
	[[ $verdict == ok ]] || status=1
	printf '%-6s %-40s %5d s\n' "$verdict" "$file" $((SECONDS - start))
	cat "$CLUSTER"/valgrind.* >build/valgrind/reports
done
[[ ! -s build/valgrind/reports ]] || die "memcheck has reports: see build/valgrind/reports"
echo "memcheck has no reports."
exit "$status"
