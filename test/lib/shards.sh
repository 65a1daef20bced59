# shellcheck shell=bash
# Two shard servers for a test, with a bank and Bongard's pictures in the schema "world" here.
source test/lib/tap.sh
source scripts/lib/common.sh
source scripts/lib/cluster.sh
source scripts/lib/shards.sh

has_plproxy || skip_all "PL/Proxy is not installed"
trap 'shards_destroy; rm -rf "$WORK"' EXIT
trap 'exit 130' INT TERM HUP
shards_start 2

sql -v customers=150 -v pictures=200 -v concept=complex <<-'EOF'
	\i test/lib/fingerprint.sql
	CREATE SCHEMA world;
	SET search_path = world;
	\i bench/generators/bank.sql
	\i bench/generators/bongard.sql
	CREATE TABLE public.bias AS SELECT :'bias' AS pictures;
EOF
export PGOPTIONS='-c client_min_messages=warning -c statement_timeout=60s'

# The arguments of a learner, with %L for the options.
# shellcheck disable=SC2034
{
	LOANS="'m', 'world.loan', 'defaulted', NULL, %L::jsonb || '{\"as_of\": \"granted\", \"max_tests\": 150}'"
	PICTURES="'m', 'world.bongard', 'class', (TABLE bias), %L"
}

# learned CALL OPTIONS: the fingerprint of the model, or the error.
learned() {
	query "SELECT learned(\$call\$$1\$call\$, '{$2}')" 2>&1
}
