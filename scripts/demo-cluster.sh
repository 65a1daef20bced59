#!/usr/bin/env bash
# Learns a tree across two throw-away shards, from a coordinator that has no rows.
set -euo pipefail
source "$(dirname "$0")/lib/common.sh"
source "$ROOT/scripts/lib/cluster.sh"
source "$ROOT/scripts/lib/shards.sh"
cd "$ROOT"

scripts/setup.sh build cluster
echo "Building the extension and starting three private servers: a coordinator and two shards."
build all
cluster_start_temporary
trap 'shards_destroy; cluster_destroy' EXIT
shards_start 2

echo "Generating a bank, and dividing it between the shards by customer."
sql -c 'CREATE EXTENSION ilp' -c 'CREATE SCHEMA bank' -c 'SET search_path = bank' -f bench/generators/bank.sql
shards_create banks 2 bank "$DIVIDE_BANK"
sql -c 'TRUNCATE bank.customer, bank.account, bank.loan, bank.trans'

rows="SELECT count(*) || ' loans and ' || (SELECT count(*) FROM bank.trans) || ' transactions' FROM bank.loan"
echo
echo "The coordinator has $(sql -At -c "$rows")."
for shard in 0 1; do
	echo "Shard $shard has $(on_shard banks $shard -At -c "$rows")."
done
echo
sql --echo-queries <<-'EOF' 2>&1
	SELECT * FROM ilp_cluster_setup('banks');
	\pset tuples_only on
	\pset format unaligned
	SELECT ilp_tilde('loan_risk', 'bank.loan', 'defaulted',
	                 options => '{"cluster": "banks", "as_of": "granted", "time_columns": {"trans": "date"}}');
	SELECT ilp_show('loan_risk');
EOF
