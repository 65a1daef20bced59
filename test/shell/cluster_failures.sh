#!/usr/bin/env bash
# A shard that fails gives an error that names it, no model and no work left running; and the next
# call in the same session works.
set -u
source test/lib/shards.sh

# A graph of two sides has no cycle of odd length, but only a search of every path shows that.
query "
	CREATE TABLE world.node AS SELECT n AS id, hashint4(n) > 0 AS y FROM generate_series(1, 120) n;
	ALTER TABLE world.node ADD PRIMARY KEY (id);
	CREATE TABLE world.edge AS SELECT a.id AS a, b.id AS b FROM world.node a, world.node b
	WHERE (a.id + b.id) % 2 = 1"
shards_create two 2 world "$DIVIDE_BANK; $DIVIDE_BONGARD DELETE FROM node WHERE id / 2 % :shards <> :shard"

endless="SELECT ilp_tilde('partial', 'world.node', 'y', 'predict(node(+id, -y)). rmode((edge(+A, B),
	edge(B, C), edge(C, D), edge(D, E), edge(E, F), edge(F, G), edge(G, A), C \\= A, D \\= B, E \\= A,
	E \\= C, F \\= B, F \\= D, G \\= C, G \\= E)).', '{\"cluster\": \"two\"}')"
quick="SELECT learned(\$\$ilp_tilde($PICTURES)\$\$, '{\"cluster\": \"two\"}')"
right=$(learned "ilp_tilde($PICTURES)" '')
busy="FROM pg_stat_activity WHERE state = 'active' AND query ~ 'ilp_shard' AND pid <> pg_backend_pid()"

# await COMMAND...: waits for the command to print t.
await() {
	local tries
	for ((tries = 0; tries < 200; tries++)); do
		[[ $("$@") != t ]] || return 0
		sleep 0.05
	done
	return 1
}

# interrupted DESCRIPTION REGEX COMMAND...: runs the command while both shards are in a long pack.
interrupted() {
	local shard
	PGAPPNAME=learner psql -X -At -c "$endless" -c "SELECT 'tables: ' || count(*) FROM pg_class WHERE relname ~ '^partial'" \
		-c "\\! until [ -e $WORK/go ]; do sleep 0.05; done" -c "$quick" >"$WORK/output" 2>&1 &
	for shard in 0 1; do
		await on_shard two $shard -At -c "SELECT true $busy AND query_start < now() - interval '0.3 s'"
	done
	"${@:3}" >/dev/null
	for shard in 0 1; do
		ok "$1: shard $shard stops" await on_shard two $shard -At -c "SELECT count(*) = 0 $busy"
	done
	touch "$WORK/go"
	wait
	rm "$WORK/go"
	like "$(cat "$WORK/output")" "$2" "$1: what the session sees"
}

goes_on="tables: 0.$right"
interrupted 'a terminated shard' "ERROR:  shard 1 of cluster \"two\" failed: terminating connection.*dbname=two.*$goes_on" \
	on_shard two 1 -c "SELECT pg_terminate_backend(pid) $busy"
interrupted 'a cancelled shard' "ERROR:  shard 0 of cluster \"two\" failed: canceling statement.*$goes_on" \
	on_shard two 0 -c "SELECT pg_cancel_backend(pid) $busy"
interrupted 'cancel' "ERROR:  canceling statement due to user request.*$goes_on" \
	query "SELECT pg_cancel_backend(pid) FROM pg_stat_activity WHERE application_name = 'learner'"
interrupted 'a terminated coordinator' 'FATAL:  terminating connection' \
	query "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'learner'"

# refused DESCRIPTION REGEX BREAKING_SQL MENDING_SQL: the SQL runs on shard 1.
refused() {
	on_shard two 1 -c "$3"
	like "$(query "$quick" 2>&1)" "ERROR:  $2" "$1"
	on_shard two 1 -c "$4"
}

failed='shard 1 of cluster "two" failed:'
refused 'a missing table' "$failed relation \"world.square\" does not exist" \
	'ALTER TABLE world.square RENAME TO box' 'ALTER TABLE world.box RENAME TO square'
refused 'another column type' "$failed relation \"config\" differs.*conf character varying.*conf text" \
	'ALTER TABLE world.config ALTER conf TYPE varchar' 'ALTER TABLE world.config ALTER conf TYPE text'
refused 'another version' "$failed it has version 0.0 of ilp" \
	"UPDATE pg_extension SET extversion = '0.0' WHERE extname = 'ilp'" 'DROP EXTENSION ilp; CREATE EXTENSION ilp'
refused 'no extension' "$failed function .*ilp_shard.* does not exist.*CREATE EXTENSION ilp" \
	'DROP EXTENSION ilp' 'CREATE EXTENSION ilp'
shared=$(on_shard two 0 -At -c 'SELECT min(pic) FROM world.bongard')
refused 'an example on two shards' "an example is on more than one shard.*Shards 0 and 1 both have the key $shared" \
	"INSERT INTO world.bongard VALUES ($shared, 'pos')" "DELETE FROM world.bongard WHERE pic = $shared"

stop_shard() {
	on_server 1 as_server_user pg_ctl stop --silent --mode=immediate --pgdata="${SHARD_SERVERS[1]}/data"
}
stop_shard
like "$(query "$quick" 2>&1)" "ERROR:  $failed .*connection to server.*Check that the shard is running" 'a shard that is down'
on_server 1 cluster_start
is "$(query "$quick" 2>&1)" "$right" 'and when it is up again'

# Between two requests of one call: a wrapper runs some SQL before the sixth.
query "
	ALTER FUNCTION ilp_proxy RENAME TO real_proxy;
	CREATE SEQUENCE requests;
	GRANT ALL ON requests TO PUBLIC;
	CREATE FUNCTION ilp_proxy(cluster text, shards int[], messages bytea[]) RETURNS SETOF bytea
	LANGUAGE plpgsql AS \$\$
	BEGIN
	    IF nextval('public.requests') = 6 THEN
	        EXECUTE current_setting('test.meanwhile');
	    END IF;
	    RETURN QUERY SELECT public.real_proxy(cluster, shards, messages);
	END \$\$;
	CREATE FUNCTION on_shard(command text) RETURNS void LANGUAGE plproxy
	AS \$\$ CONNECT 'host=${SHARD_SERVERS[1]} dbname=two application_name=meddler'; \$\$"
on_shard two 1 -c 'CREATE FUNCTION on_shard(command text) RETURNS void LANGUAGE plpgsql AS $$ BEGIN EXECUTE command; END $$'

meanwhile() {
	psql -X -At -q -c 'ALTER SEQUENCE requests RESTART' -c "SET test.meanwhile = \$m\$$1\$m\$" -c "$quick" "${@:2}" 2>&1
}

reconnect="ALTER SERVER two OPTIONS (ADD connection_lifetime '99'); ALTER SERVER two OPTIONS (DROP connection_lifetime)"
like "$(PGOPTIONS='-c client_min_messages=debug1' meanwhile "$reconnect")" \
	"opened shard 0 of cluster \"two\" again.*$right" 'a shard that is reconnected is opened again'
like "$(meanwhile "SELECT on_shard('SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity
	WHERE query ~ ''ilp_shard'' AND pid <> pg_backend_pid()')" -c "$quick")" \
	"ERROR:  $failed .*$right" 'a shard that is terminated while it waits'
is "$(meanwhile "SELECT on_shard('UPDATE world.config SET conf = upper(conf)')")" "$right" \
	'a change on a shard is not seen by a call that has begun'
like "$(meanwhile "SELECT on_shard('UPDATE world.config SET conf = lower(conf)'); $reconnect")" \
	'ERROR:  shard 1 of cluster "two" was reconnected, and its data has changed' 'nor mixed in after a reconnection'

like "$(query "SELECT ilp_tilde('n', 'world.bongard', 'class', options => '{\"cluster\": \"nowhere\"}')" 2>&1)" \
	'cluster "nowhere" does not exist.*CREATE SERVER' 'an unknown cluster'
query "CREATE ROLE outsider_$$; GRANT USAGE ON SCHEMA world TO outsider_$$; CREATE USER MAPPING FOR outsider_$$ SERVER two"
like "$(query "SET ROLE outsider_$$; SELECT ilp_pack('world.node(A, _)', '{true}', '{\"cluster\": \"two\"}')" 2>&1)" \
	'ERROR:  cluster "two" failed: permission denied for foreign server two' 'a role that may not use the server'
query "DROP USER MAPPING FOR outsider_$$ SERVER two; DROP OWNED BY outsider_$$; DROP ROLE outsider_$$"

like "$(query "SELECT ilp_shard('\\x')" 2>&1)" 'malformed message' 'an empty request'
like "$(query "SELECT ilp_shard('\\x7e00')" 2>&1)" 'speaks protocol [0-9]+, but the coordinator.s speaks 63' 'another protocol'

done_testing
