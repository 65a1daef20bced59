#!/usr/bin/env bash
# Makes a package in build/, and prints its name.
# usage: scripts/package.sh dist|deb
#   dist  the last commit as a source archive, in the layout that PGXN takes
#   deb   the working tree as a Debian package for the PostgreSQL of PG_CONFIG
set -euo pipefail
source "$(dirname "$0")/lib/common.sh"
cd "$ROOT"
umask 022

# meta FIELD: a text at the top level of META.json.
meta() {
	sed -n "s/^  \"$1\": \"\\(.*\\)\",\$/\\1/p" META.json
}

make_dist() {
	local name
	name=ilp-$(meta version)
	[[ -e .git ]] || die "an archive is made from a git clone"
	git diff --quiet HEAD || echo "Changes that are not committed are left out." >&2
	git archive --prefix="$name/" --output="build/$name.zip" HEAD
	echo "build/$name.zip"
}

# As in Debian's own tools, the maintainer of a package is whoever builds it.
packager() {
	echo "${DEBFULLNAME:-$(id -un)} <${DEBEMAIL:-$(id -un)@localhost}>"
}

# libraries FILE...: the packages of the libraries that these files link, with their versions.
libraries() {
	touch "$stage/debian/control"
	(cd "$stage" && dpkg-shlibdeps --warnings=0 -O "$@") | sed 's/^shlibs:Depends=//'
}

# write_control TREE PACKAGE SERVER_VERSION DEPENDENCIES
# A minor release may add symbols that its headers use, so an older server may not load the build.
write_control() {
	cat <<-EOF
		Package: $2
		Version: $(meta version)
		Architecture: $(dpkg --print-architecture)
		Maintainer: $(packager)
		Installed-Size: $(du -sk --apparent-size "$1" | cut -f 1)
		Depends: postgresql-${3%%.*} (>= $3), $4
		Suggests: swi-prolog-nox
		Section: database
		Priority: optional
		Description: $(meta abstract)
		$(meta description | fold -s -w 78 | sed 's/^/ /; s/ $//')
	EOF
}

make_deb() {
	local server package tree binaries depends file
	command -v dpkg-deb >/dev/null || die "a Debian package is made on Debian"
	scripts/setup.sh deb >&2
	server=$("$PG_CONFIG" --version | sed -E 's/[^0-9]*([0-9.]+).*/\1/')
	package=postgresql-${server%%.*}-ilp
	stage=$(mktemp -d)
	trap 'rm -rf "$stage"' EXIT
	tree=$stage/debian/$package
	mkdir -p "$tree/DEBIAN" "$tree/usr/share/doc/$package"

	build install DESTDIR="$tree" >&2
	binaries=("$tree$("$PG_CONFIG" --pkglibdir)/ilp.so" "$tree$("$PG_CONFIG" --bindir)/ilp_import")
	strip --strip-unneeded --remove-section=.comment "${binaries[@]}"
	chmod 644 "${binaries[0]}"
	depends=$(libraries "${binaries[@]}")
	cp -r --no-preserve=mode README.md docs "$tree/usr/share/doc/$package/"
	(cd "$tree" && find usr -type f -exec md5sum {} + >DEBIAN/md5sums)
	write_control "$tree" "$package" "$server" "$depends" >"$tree/DEBIAN/control"

	file=build/${package}_$(meta version)_$(dpkg --print-architecture).deb
	dpkg-deb --root-owner-group --build "$tree" "$file" >/dev/null
	echo "$file"
}

[[ ${1:-} == dist || ${1:-} == deb ]] || die "usage: $0 dist|deb"
mkdir -p build
"make_$1"
