# shellcheck shell=bash
# shellcheck disable=SC2030,SC2031 # Each server's CLUSTER is meant to stay in its subshell.
# Private servers as the shards of a PL/Proxy cluster. The coordinator is whichever database libpq's
# variables name. Source cluster.sh first, and call shards_destroy on exit.

SHARD_SERVERS=()

has_plproxy() {
	[[ -f $("$PG_CONFIG" --sharedir)/extension/plproxy.control ]]
}

# on_server NUMBER COMMAND...: runs a command of cluster.sh, or a libpq program, on a shard server.
on_server() {
	(
		CLUSTER=${SHARD_SERVERS[$1]}
		cluster_environment
		"${@:2}"
	)
}

# shards_start COUNT: starts so many servers.
shards_start() {
	local i
	for ((i = 0; i < $1; i++)); do
		SHARD_SERVERS+=("$(cluster_create && cluster_install copy && echo "$CLUSTER")")
		on_server $i cluster_start
	done
}

shards_destroy() {
	local i
	for i in "${!SHARD_SERVERS[@]}"; do
		on_server "$i" cluster_destroy
	done
}

# Shards take the servers in turn. The first on each has the cluster's name as its database.
shard_database() {
	if (($2 < ${#SHARD_SERVERS[@]})); then echo "$1"; else echo "$1_$2"; fi
}

# on_shard CLUSTER_NAME SHARD PSQL_ARG...
on_shard() {
	on_server $(($2 % ${#SHARD_SERVERS[@]})) sql --dbname="$(shard_database "$1" "$2")" "${@:3}"
}

# shards_create CLUSTER_NAME COUNT SCHEMA DIVIDING_SQL: makes a cluster. Each shard gets a copy of
# the coordinator's schema, and then runs the SQL, with :shard and :shards set, to delete the rows
# that are not its own.
shards_create() {
	local i database partitions=()
	for ((i = 0; i < $2; i++)); do
		database=$(shard_database "$1" $i)
		on_server $((i % ${#SHARD_SERVERS[@]})) createdb "$database"
		{
			echo "CREATE EXTENSION ilp;"
			pg_dump --schema="$3" --no-owner --no-privileges
			echo "SET search_path = $3; SET session_replication_role = replica; $4;"
			echo "SELECT format('VACUUM (FULL, ANALYZE) %I', tablename) FROM pg_tables WHERE schemaname = '$3' \\gexec"
		} | on_shard "$1" $i -v shard=$i -v shards="$2" >/dev/null
		partitions+=("p$i 'host=${SHARD_SERVERS[i % ${#SHARD_SERVERS[@]}]} dbname=$database'")
	done
	sql >/dev/null <<-EOF
		SET client_min_messages = warning;
		CREATE EXTENSION IF NOT EXISTS plproxy;
		CREATE SERVER $1 FOREIGN DATA WRAPPER plproxy OPTIONS ($(IFS=, && echo "${partitions[*]}"));
		CREATE USER MAPPING FOR CURRENT_USER SERVER $1;
		SELECT * FROM ilp_cluster_setup('$1');
	EOF
}

# The generated bank by customer, and Bongard's pictures by their number.
DIVIDE_BANK="
	DELETE FROM customer WHERE abs(hashint4(customer_id) % :shards) <> :shard;
	DELETE FROM account WHERE NOT EXISTS (SELECT FROM customer WHERE customer_id = account.customer_id);
	DELETE FROM loan WHERE NOT EXISTS (SELECT FROM account WHERE account_id = loan.account_id);
	DELETE FROM trans WHERE NOT EXISTS (SELECT FROM account WHERE account_id = trans.account_id)"
DIVIDE_BONGARD=$(printf 'DELETE FROM "%s" WHERE abs(hashint4(pic) %% :shards) <> :shard;' \
	bongard triangle square circle in config)
export DIVIDE_BANK DIVIDE_BONGARD
