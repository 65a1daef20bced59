#!/usr/bin/env bash
# ilp_import as a client program, and what it makes of facts, declarations and folds.
source test/lib/import.sh

# status ARGUMENT...: the exit code of ilp_import.
status() {
	ilp_import "$@" >/dev/null 2>&1
	echo $?
}

# The command line
aleph_files one <<<'p(a).'
like "$(ilp_import --help)" 'Usage:.*--schema.*--host' '--help'
like "$(ilp_import --version)" "^ilp_import \(ilp\) $(query "SELECT extversion FROM pg_extension WHERE extname = 'ilp'")" '--version'
is "$(status --nonsense) $(status "$WORK/one") $(status -n s)" '1 1 1' 'bad arguments exit with 1'
is "$(status -d no_such_database -n s "$WORK/one")" 2 'no connection exits with 2'
flags=(-d "dbname=$PGDATABASE" -U "$PGUSER")
is "$(PGDATABASE=wrong PGUSER=wrong status "${flags[@]}" -w -n flags "$WORK/one")" 0 'flags overrule the environment'
like "$(import s "$WORK/none")" 'neither .*none\.kb.* nor .*none\.b' 'no files'
is "$(import 'Odd "name' "$WORK/one.b")$(rows '"Odd ""name".p')" a 'any schema name, and a stem with its extension'

# Values and types
aleph_files values <<-'EOF'
	:- modeb(1, whole(+key, -size)). :- modeb(1, part(+key, -size)). :- modeb(1, pair(+key, +key)).
	:- modeb(1, pair(+key)). :- modeb(1, absent(+key, -size)). :- modeb(1, term(+key, [1, 2.50])).
	whole(a, 007). part(a, 0.50). pair(a, b). pair(a).
	number(1, 3000000000, 123456789012345678901234567890, -1.5e3, 0'a).
	term(a, 'New York'). term(a, '12'). term(a, 12). term(a, "12"). term(a, [a|[b]]). term(a, '[a,b]').
	term(a, 1-2). term(a, f( x , 'Y' )). term(a, '').
	escapes('tab\there', 'back\\slash', 'it''s', '\\N', '\x41\\u00e9').
	'Mixed Case'(xmin). ilp_task(1). flag.
EOF
like "$(import v "$WORK/values")" 'empty tables: absent/2$' 'a mode without facts gets a warning'
is "$(columns v.number)" 'arg1 integer, arg2 bigint, arg3 numeric, arg4 double precision, arg5 integer' 'the narrowest types'
is "$(rows v.number)" '1,3000000000,123456789012345678901234567890,-1500,97' 'numbers'
is "$(columns v.whole); $(columns v.absent)" 'key text, size numeric; key text, size numeric' 'one declared type is one SQL type'
is "$(rows v.term)" "a, a,\"12\" a,'12' a,'[a,b]' a,(1 - 2) a,12 a,New York a,[a,b] a,f(x,'Y')" 'different terms are different values'
is "$(rows v.escapes)" $'tab\there,back\\slash,it\'s,\\N,Aé' 'escapes'
is "$(columns v.pair); $(columns v.pair_1)" 'key text, key_2 text; key text' 'one name with two arities'
is "$(rows 'v."Mixed Case"') $(rows v.ilp_task_1) $(query 'SELECT count(*) FROM v.flag')" 'xmin 1 1' 'awkward names'
like "$(bias v)" "pair\(\+key,\+key\).*pair_1\(\+key\).*term\(\+key,'\[1,2.5\]'\)" 'the bias follows'
is "$(query 'SELECT examples, target, options FROM v.ilp_task') $(rows v.t)" 'v.t|positive|{} a,t b,f' 'the task'

# Nothing is overwritten unasked, and a failure changes nothing.
like "$(ilp_import -n v "$WORK/one" 2>&1)" 'schema "v" already exists.*--replace' 'an existing schema'
printf 'p(a).\n\n  p(b, é c).\n' | aleph_files broken
like "$(import v "$WORK/broken")" 'syntax error at or near "c".*broken\.b, at line 4, column 10' 'a syntax error'
printf "p('a).\np(b).\np('c').\n" | aleph_files broken
like "$(import v "$WORK/broken")" 'unterminated quoted text.*line 2, column 3' 'a missing quote'
echo 't(z),1' >"$WORK/folds.csv"
like "$(import v "$WORK/one" --folds "$WORK/folds.csv")" 'does not exist.*line 1' 'a failure after loading'
query 'CREATE TABLE v.mine AS SELECT 1; CREATE VIEW public.report AS TABLE v.whole'
like "$(import v "$WORK/one")" 'view public.report depends on table v.whole' '--replace spares dependents'
is "$(rows v.whole) $(query "SELECT to_regclass('v.p')")" 'a,7 ' 'the earlier import survives all that'
query 'DROP VIEW public.report'
import v "$WORK/one"
is "$(query "SELECT string_agg(tablename, ' ' ORDER BY 1) FROM (SELECT tablename FROM pg_tables WHERE schemaname = 'v' ORDER BY 1) t")" 'ilp_task mine p t' '--replace drops only its own'

# Includes and directives
mkdir "$WORK/more"
echo ':- [inner]. p(outer).' >"$WORK/more/outer.pl"
echo ":- ensure_loaded(outer). :- op(200, xfy, [of]). p(inner)." >"$WORK/more/inner.pl"
aleph_files inc <<<':- [more/outer], use_module(library(lists)). p(x of y). :- induce. end_of_file. p(late).'
like "$(import i "$WORK/inc")" 'inc\.b:2: directive is not run: induce$' 'an unknown directive'
is "$(rows i.p)" 'inner of(x,y) outer' 'includes, in a circle, share their operators'
aleph_files inc <<<':- [missing].'
like "$(import i "$WORK/inc")" 'included file "missing" does not exist.*line 2' 'a missing include'

# Aleph's declarations
aleph_files det <<-'EOF'
	:- modeh(1, other(+key)). :- modeb(1, p(+key)). :- modeb(1, q(+key)). :- modeb(1, t(+key)).
	:- determination(t/1, p/1). :- determination(other/1, q/1). :- set(noise, 3).
	p(a). q(a). prune(X) :- nonsense(X).
EOF
like "$(ilp_import -n det "$WORK/det" 2>&1)" 'recursive rules.*without a determination.*q/1.*prune/1' 'what is left out is named'
is "$(bias det | head -n 3 | paste -sd ' ')" 'modeh(1,t(+key)). modeb(1,p(+key)). set(noise,3).' 'determinations choose the modes'
aleph_files mixed <<<':- modeb(1, v(+key, -n)). :- modeb(1, +n < #n). v(a, 1). v(b, unknown).'
like "$(import m "$WORK/mixed")" 'type n is compared as a number, but unknown' 'a symbol among compared numbers'
aleph_files inside <<<':- modeb(1, v(+key, [-head|-tail])).'
like "$(import m "$WORK/inside")" 'cannot look inside the term' 'a mode with a structure'
echo 'u(c).' >>"$WORK/inside.n"
like "$(import m "$WORK/inside")" 'is of u/1, but those before it are of t/1.*inside\.n, at line 2' 'examples of two predicates'

# Folds and repeated examples
aleph_files folds <<<'p(a).'
printf "t(a).\nt('x, y').\nt(c).\n" >>"$WORK/folds.f"
printf 'example,fold\r\nt(a),1\r\n"t( '\''x, y'\'' )",2\r\n\r\nb;0' >"$WORK/folds.csv"
like "$(import f "$WORK/folds" --folds "$WORK/folds.csv")" 'no fold to 1 example.*1 example more than once' 'warnings'
is "$(query 'SELECT key, positive, fold FROM f.t ORDER BY 1' -F , | paste -sd ' ')" 'a,t,1 a,t,1 b,f,0 c,t, x, y,t,2' 'folds'
is "$(columns f.t)" 'key text, positive boolean, fold integer, example bigint' 'a surrogate key comes last'
is "$(query 'SELECT options FROM f.ilp_task')" '{"fold_column": "fold"}' 'the task names the fold column'
printf 'note;Fold;Example;\n"a ""b"";c";7;t(b);\n' >"$WORK/folds.csv"
import f "$WORK/folds" --folds "$WORK/folds.csv" >/dev/null
is "$(query 'SELECT key FROM f.t WHERE fold = 7')" b 'a header gives the order of the fields'
printf 'sep=;\nexample;fold\nt(a);\nt(b);3\n' >"$WORK/folds.csv"
like "$(import f "$WORK/folds" --folds "$WORK/folds.csv")" 'no fold to 4 examples' "a spreadsheet's first line, and an empty cell"
printf 't(a),1\nt(a),2\n' >"$WORK/folds.csv"
like "$(import f "$WORK/folds" --folds "$WORK/folds.csv")" 'two different folds.*line 2' 'an example in two folds'
printf 't(a),1\nt(b),test\n' >"$WORK/folds.csv"
like "$(import f "$WORK/folds" --folds "$WORK/folds.csv")" 'fold "test" is not a whole number.*line 2' 'a bad fold'

# ACE's models
cat >"$WORK/shop.s" <<-'EOF'
	classes([good, bad]).
	rmode(5: has(+-X)). rmode(cheap(+X)). rmode(has_cheap). rmode(weight(-W)). rmode(2: +W < #[1, 2.5]).
	lookahead(has(X), cheap(X)).
EOF
cat >"$WORK/shop.bg" <<-'EOF'
	cheap(nail). has(air).
	has_cheap :- has(X), cheap(X).
	bad :- \+ good.
	count(N) :- findall(X, has(X), L), length(L, N).
EOF
cat >"$WORK/shop.kb" <<-'EOF'
	begin(model(m1)). good. has(nail). weight(3). end(model(m1)).
	begin(model(m2)). has(saw). weight(?). has(X) :- cheap(X). end(model(m2)).
	begin(model(m3)). weight(1.5). end(model(m3)).
EOF
is "$(import shop "$WORK/shop")" '' 'the models layout'
is "$(rows shop.class)" 'm1,good m2,bad m3,bad' 'classes are facts or rules'
is "$(rows shop.has)" 'm1,air m1,nail m2,air m2,nail m2,saw m3,air' 'the background holds in every model'
is "$(rows shop.has_cheap); $(rows shop.cheap)" 'm1 m2; nail' 'only local predicates get the key'
is "$(rows shop.weight)" 'm1,3 m2,NULL m3,1.5' 'a question mark among numbers is NULL'
like "$(bias shop)" 'has\(\+Model,\+-X\).*lookahead\(has\(Model,X\),cheap\(X\)\).*type\(weight\(model,number\)\)' 'modes get the key, and an untyped language gets types'
echo 'rmode(count(#)).' >>"$WORK/shop.s"
import shop "$WORK/shop" --ground-with swipl
is "$(rows shop.count)" 'm1,2 m2,3 m3,1' 'Prolog computes facts model by model'
echo 'begin(model(m4)). good.' >>"$WORK/shop.kb"
like "$(import shop "$WORK/shop")" 'model m4 has not ended.*shop\.kb:4' 'a model without an end'
echo 'p(1).' | tee "$WORK/bare.kb" >"$WORK/bare.s"
like "$(import bare "$WORK/bare")" 'do not say what the examples are.*predict' 'no examples'

done_testing
