#!/usr/bin/env bash
# What the packages hold. test/install/run.sh installs them on a new system.
set -u
source test/lib/tap.sh

version=$(query "SELECT extversion FROM pg_extension WHERE extname = 'ilp'")
is "$(psql -X -At -v meta="$(cat META.json)" <<<"SELECT m->>'version', m#>>'{provides,ilp,version}',
	m#>>'{provides,ilp,file}', m ?& '{name, abstract, maintainer, license, meta-spec}' FROM CAST(:'meta' AS jsonb) m")" \
	"$version.0|$version.0|extension/ilp--$version.sql|t" "META.json has PGXN's fields, and the extension's version"

ok 'make install' make -s install DESTDIR="$WORK/installed"
ok 'the installed example loads' psql -X -q -v ON_ERROR_STOP=1 -v customers=10 \
	-f "$WORK/installed$("$PG_CONFIG" --sharedir)/ilp/bank.sql"
installed=$(cd "$WORK/installed" && find . -type f | sort)
make -s uninstall DESTDIR="$WORK/installed"
is "$(find "$WORK/installed" -type f)" '' 'make uninstall leaves no file'

if command -v dpkg-shlibdeps >/dev/null; then
	package=$(scripts/package.sh deb)
	is "$(dpkg-deb --fsys-tarfile "$package" | tar -t | grep -v '/$\|^./usr/share/doc/' | sort)" "$installed" \
		'the Debian package holds the same files'
	like "$(dpkg-deb --field "$package" Depends)" '^postgresql-[0-9]+ \(>= [0-9.]+\), .*libpq5' 'and names what they need'
fi
if git rev-parse --verify --quiet HEAD:./META.json >/dev/null 2>&1 && [[ -e .git ]]; then
	ok 'the archive has META.json in a folder named for the version' \
		grep -qF "ilp-$version.0/META.json" "$(scripts/package.sh dist)"
fi

done_testing
