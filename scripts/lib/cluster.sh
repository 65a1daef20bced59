# shellcheck shell=bash
# A private PostgreSQL server that runs this working tree's build.
#
# PostgreSQL finds its share and library folders relative to its own executable. So a copy of that
# executable, in a tree of links to the real installation, sees ilp as installed, and nothing
# outside the cluster's folder changes. The server listens only on a Unix socket in that folder,
# which no other user can enter. Every function acts on the folder named by CLUSTER.

# PostgreSQL refuses to run as root, so root hands the server to nobody.
as_server_user() {
	if ((EUID == 0)); then
		(cd / && setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups "$@")
	else
		"$@"
	fi
}

# Points libpq at the cluster, and forgets any setting that could lead to another server.
cluster_environment() {
	local name
	for name in $(compgen -e PG); do
		[[ $name == PG_CONFIG ]] || unset "$name"
	done
	export PGHOST=$CLUSTER PGPORT=5432 PGUSER=postgres PGDATABASE=postgres
	PATH=$ROOT/build/bin:$("$PG_CONFIG" --bindir):$PATH
}

# Mirrors the installation, less any ilp that is installed in it.
cluster_mirror_installation() {
	local tree=$CLUSTER/install bin lib share
	bin=$("$PG_CONFIG" --bindir)
	lib=$("$PG_CONFIG" --pkglibdir)
	share=$("$PG_CONFIG" --sharedir)
	mkdir -p "$tree$bin" "$tree$lib" "$tree$share/extension"
	cp "$bin/postgres" "$tree$bin/"
	find "$lib/" -mindepth 1 -maxdepth 1 ! -name ilp.so -exec ln -s -t "$tree$lib" {} +
	find "$share/" -mindepth 1 -maxdepth 1 ! -name extension -exec ln -s -t "$tree$share" {} +
	find "$share/extension/" -mindepth 1 -maxdepth 1 ! -name ilp.control ! -name 'ilp--*' \
		-exec ln -s -t "$tree$share/extension" {} +
}

# cluster_install link|copy: adds the build to the mirror. Links follow later builds, but the
# server must be able to read the working tree; if it cannot, the files are copied.
cluster_install() {
	local put=(install -m 644) tree=$CLUSTER/install
	if [[ $1 == link ]] && as_server_user test -r "$ROOT/ilp.so"; then
		put=(ln -sf)
	fi
	"${put[@]}" "$ROOT/ilp.so" "$tree$("$PG_CONFIG" --pkglibdir)/"
	"${put[@]}" "$ROOT/ilp.control" "$ROOT"/extension/*.sql \
		"$tree$("$PG_CONFIG" --sharedir)/extension/"
}

# Makes a cluster in a new temporary folder, and sets CLUSTER.
cluster_create() {
	CLUSTER=$(mktemp -d -t ilp.XXXXXX)
	cluster_environment
	(umask 022 && cluster_mirror_installation)
	((EUID != 0)) || chown nobody "$CLUSTER"
	as_server_user initdb --pgdata="$CLUSTER/data" --username=postgres --auth=trust \
		--encoding=UTF8 --locale=C.UTF-8 --no-sync >/dev/null
	cat >>"$CLUSTER/data/postgresql.conf" <<-EOF
		listen_addresses = ''
		port = $PGPORT
		unix_socket_directories = '$CLUSTER'
		fsync = off
		jit = off
		timezone = 'UTC'
	EOF
}

cluster_is_running() {
	as_server_user pg_ctl status --pgdata="$CLUSTER/data" >/dev/null 2>&1
}

cluster_start() {
	as_server_user pg_ctl start --silent --wait --pgdata="$CLUSTER/data" --log="$CLUSTER/log" \
		-p "$CLUSTER/install$("$PG_CONFIG" --bindir)/postgres" </dev/null ||
		die "the private server did not start: $(tail -n 5 "$CLUSTER/log")"
}

cluster_destroy() {
	[[ -n ${CLUSTER:-} ]] || return 0
	if cluster_is_running; then
		as_server_user pg_ctl stop --silent --mode=immediate --pgdata="$CLUSTER/data"
	fi
	rm -rf "$CLUSTER"
}

# Starts a cluster that lasts until the calling script ends.
cluster_start_temporary() {
	CLUSTER=
	trap cluster_destroy EXIT
	trap 'exit 130' INT TERM HUP
	cluster_create
	cluster_install copy
	cluster_start
}

# psql for scripts: no start-up file, no chatter, and the first error ends it.
sql() {
	psql --no-psqlrc --quiet --set=ON_ERROR_STOP=1 "$@"
}

# load_data NAME: loads a public data set into the schema NAME, unless it is there already.
load_data() {
	[[ -f $ILP_DATA/tables/$1/load.sql ]] || die "no data set $1 under $ILP_DATA/tables"
	if [[ $(sql -At -c "SELECT to_regnamespace('$1') IS NULL") == t ]]; then
		(cd "$ILP_DATA/tables/$1" && sql --single-transaction -f load.sql)
	fi
}
