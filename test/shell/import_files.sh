#!/usr/bin/env bash
# However a file was saved, and however large it is, ilp_import reads the same facts from it.
source test/lib/import.sh

cat >"$WORK/clean" <<-'EOF'
	% Crème brûlée
	:- modeh(1, t(+key)).
	:- modeb(1, goût(+key, #saveur)).
	goût(a, 'crème brûlée').
	goût(b, épicé).
	prix(a, 1.5).
	prix(b, 2.5).
	cher(Élément) :- prix(Élément, P), P > 2.
EOF
aleph_files v </dev/null

# same DESCRIPTION [OPTION...]: standard input, as the .b file, gives what the clean file says.
same() {
	cat >"$WORK/v.b"
	import v "$WORK/v" "${@:2}" >"$WORK/messages"
	is "$(rows v.goût); $(rows v.prix); $(rows v.cher); $(bias v | sed -n 2p)" \
		"a,crème brûlée b,épicé; a,1.5 b,2.5; b; modeb(1,'goût'(+key,#saveur))." "$1"
	query 'DROP SCHEMA v CASCADE' 2>/dev/null
}

encoded() {
	printf '%b' "${2:-}" | cat - "$WORK/clean" | iconv -f UTF-8 -t "$1"
}

BOM='\xEF\xBB\xBF'
same 'a clean file' <"$WORK/clean"
same 'a byte-order mark' < <(encoded UTF-8 "$BOM")
same 'CRLF' < <(sed 's/$/\r/' "$WORK/clean")
same 'CR' < <(tr '\n' '\r' <"$WORK/clean")
same 'no final newline' < <(head -c -1 "$WORK/clean")
same 'Ctrl-Z at the end' < <(cat "$WORK/clean" <(printf '\x1A'))
same 'no-break spaces' < <(sed 's/, /,\xC2\xA0/; s/ :-/\xC2\xA0:-/' "$WORK/clean")
same 'scattered clauses' < <(for line in 8 4 6 2 5 3 7; do sed -n "${line}p" "$WORK/clean"; done)
for encoding in UTF-16LE UTF-16BE UTF-32LE; do
	same "$encoding" < <(encoded "$encoding" "$BOM")
done
same 'UTF-16 without a byte-order mark' < <(encoded UTF-16LE)
same 'Latin-1' < <(encoded LATIN1)
like "$(cat "$WORK/messages")" 'reading it as Latin-1, with "è" in line 1.*--encoding' 'that guess is told'
same 'a named encoding' --encoding CP850 < <(encoded CP850)
is "$(cat "$WORK/messages")" '' 'then there is no guess'

encoded LATIN1 >"$WORK/v.b"
like "$(import v "$WORK/v" -E UTF-8)" 'invalid byte 0xe8.*line 1' 'the wrong encoding'
like "$(import v "$WORK/v" -E Klingon)" 'unknown encoding "Klingon"' 'an unknown encoding'
gzip -n <"$WORK/clean" >"$WORK/v.b"
like "$(import v "$WORK/v")" 'binary file' 'a binary file'

# These facts have odd lengths, so the blocks in which a file is read end at all places in them.
facts() {
	seq "$1" | awk -v ORS="$2" '{ print "n(" $1 ", " $1 ".25, '\''é. '\''). /* . */ m(" $1 ")." }'
}
sums() {
	query "SELECT count(*), sum(arg2), min(arg3), max(arg3), (SELECT sum(arg1) FROM big.m) FROM big.n"
}
facts 100000 '\r\n' | aleph_files big
import big "$WORK/big"
is "$(sums)" '100000|5000075000|é. |é. |5000050000' 'a file of many blocks'
echo 'n(1 2).' >>"$WORK/big.b"
like "$(import big "$WORK/big")" 'line 100002, column 5' 'the position of an error far down'
like "$(script -qec "ilp_import -n tty $WORK/big" /dev/null)" '% read of' 'progress on a terminal'
facts 100000 ' ' | aleph_files big
import big "$WORK/big"
is "$(sums)" '100000|5000075000|é. |é. |5000050000' 'the same on one line'
column=$(($(tail -n 1 "$WORK/big.b" | LC_ALL=C.UTF-8 wc -m) + 5))
echo 'n(1 2).' >>"$WORK/big.b"
like "$(import big "$WORK/big")" "line 2, column $column:" 'the position of an error far to the right'

# Holding these 18 MB of facts in any form would pass the limit.
facts 400000 '\n' | aleph_files big
is "$(ulimit -d 10000 && import big "$WORK/big")$(query 'SELECT count(*) FROM big.n')" 400000 'in 10 MB of memory'

done_testing
