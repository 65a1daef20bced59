#!/usr/bin/env bash
# Tries the last commit on a minimal Debian system: make demo and make test in a clone, then the
# README's example as installed from the clone and, on a second system, from the package.
# usage: test/install/run.sh [MIRROR]    (as root; needs debootstrap, and takes about 3 GB in TMPDIR)
set -euo pipefail
source "$(dirname "$0")/../../scripts/lib/common.sh"

((EUID == 0)) || die "run this as root"
command -v debootstrap >/dev/null || die "install debootstrap"
work=$(mktemp -d -t ilp-install.XXXXXX)
trap 'rm -rf --one-file-system "$work"' EXIT

# inside SYSTEM: runs standard input there. Its mounts and its processes end with it.
inside() {
	cat >"$work/$1/root/script"
	# shellcheck disable=SC2016
	unshare --mount --pid --fork sh -ec '
		mount -t proc proc "$0/proc"
		mount -t tmpfs tmpfs "$0/dev/shm"
		mount -t devpts -o newinstance devpts "$0/dev/pts"
		exec chroot "$0" env -i HOME=/root PATH=/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive \
			ILP_TEST_TIMEOUT="$1" bash -euxo pipefail /root/script' "$work/$1" "${ILP_TEST_TIMEOUT:-300}" </dev/null
}

# example SYSTEM: the README's example, on Debian's own server with nothing but its Unix socket.
example() {
	mkdir "$work/$1/example"
	git -C "$ROOT" archive HEAD README.md test/lib | tar -x -C "$work/$1/example"
	inside "$1" <<-'EOF'
		pg_createcluster 15 example --start -o listen_addresses= >/dev/null
		export PGCLUSTER=15/example
		cd /example
		su postgres -c 'createuser --superuser root && createdb root'
		eval "$(grep -m 1 '^psql ' README.md) -q -v ON_ERROR_STOP=1"
		bash -c 'source test/lib/tap.sh; source test/lib/manual.sh; run_page README.md' | tee results
		grep -q '^ok' results
		[[ $(grep -c '^not ok' results) == 0 ]]
		pg_ctlcluster 15 example stop
	EOF
}

debootstrap --variant=minbase bookworm "$work/clone" "$@" >/dev/null
printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$work/clone/usr/sbin/policy-rc.d" # Start no service.
cp -a "$work/clone" "$work/package"
git clone --quiet --bare --no-hardlinks "$ROOT" "$work/clone/ilp.git"

inside clone <<-'EOF'
	apt-get update -qq
	apt-get install -qq -y --no-install-recommends git make >/dev/null
	git clone file:///ilp.git /root/ilp
	cd /root/ilp
	make demo
	make test
	make deb
	make install
	mv build/*.deb /root/
	rm -rf /root/ilp /ilp.git
EOF
example clone

mv "$work"/clone/root/*.deb "$work/package/"
inside package <<-'EOF'
	apt-get update -qq
	apt-get install -qq -y --no-install-recommends /*.deb >/dev/null
EOF
example package
echo "All passed."
