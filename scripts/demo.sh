#!/usr/bin/env bash
# Learns a tree from a generated bank on a throw-away server, and prints it.
set -euo pipefail
source "$(dirname "$0")/lib/common.sh"
source "$ROOT/scripts/lib/cluster.sh"
cd "$ROOT"

scripts/setup.sh build
echo "Building the extension and starting a private server."
build all
cluster_start_temporary

cat <<-EOF
	Generating a bank: customer <- account <- trans, loan. Apart from 2% of noise, a loan defaults if
	the account was overdrawn in the 90 days before, or if the customer is self-employed and has
	gambled more than 3 times. The learner is told none of this.

EOF
sql -f bench/generators/bank.sql
sql --echo-queries --tuples-only --no-align <<-'EOF' 2>&1
	CREATE EXTENSION ilp;
	SELECT ilp_tilde('loan_risk', 'loan', 'defaulted',
	                 options => '{"as_of": "granted", "time_columns": {"trans": "date"}}');
	SELECT ilp_show('loan_risk');
EOF
