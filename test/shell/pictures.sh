#!/usr/bin/env bash
# The HTML report and the SVG as Chromium lays them out, and the DOT as Graphviz draws it.
set -u
source test/lib/tap.sh
{ command -v chromium && command -v dot; } >/dev/null || skip_all 'run scripts/setup.sh pictures'

PGOPTIONS='-c client_min_messages=warning' psql -X -q -v ON_ERROR_STOP=1 -f test/lib/shop.sql -f - >/dev/null <<-'EOF'
	CALL learn_kinds('validated', 'regression', 'written', 'forest', 'boosted', 'rules');

	CREATE TABLE noise AS
	SELECT id, hashint4(id) AS x, abs(hashint4(-id)) % 14 AS y FROM generate_series(1, 300) id;
	SELECT ilp_tilde('large', 'noise', 'y', NULL, '{"key": ["id"], "task": "classification", "pruning": "none"}');

	-- The word is a constant, a class, and the name of a table and of a column.
	\set word '</svg><script>"a\'b\\</script>\n&amp; <img src=x> é日本'
	CREATE TABLE :"word" AS
	SELECT id, (ARRAY[:'word', 'b', 'c'])[id % 3 + 1] AS :"word", (ARRAY[:'word', 'b', 'b'])[id % 3 + 1] AS y
	FROM generate_series(1, 60) id;
	SELECT ilp_tilde('markup', quote_ident(:'word')::regclass, 'y', NULL, '{"key": ["id"]}');

	CREATE TABLE picture AS
	SELECT name AS model, kind AS format, ilp_show(name::regclass, kind) AS text, sections,
	       CASE name WHEN 'markup' THEN :'word' END AS word,
	       (outcome(format('SELECT %s FROM %I', CASE name WHEN 'rules' THEN '2 * count(*) - 1' ELSE 'count(*)' END,
	                       name))).result::int AS nodes,
	       CASE WHEN name NOT IN ('regression', 'large')
	            THEN ARRAY(SELECT examples FROM ilp_confusion(name::regclass)) END AS confusion,
	       (outcome(format('SELECT array_remove(ARRAY[accuracy, out_of_bag, baseline], NULL) FROM %I',
	                       name || '_summary'))).result::float8[] AS scores,
	       CASE WHEN target = 'leaves' THEN auc END AS auc
	FROM ilp_models, CAST(model AS text) name, unnest('{html, svg, dot}'::text[]) f (kind),
	     LATERAL (SELECT CASE name WHEN 'regression' THEN 'scores fit importance model'
	                               ELSE 'scores confusion roc importance model' END) s (sections);
EOF

for model in $(query "SELECT model FROM picture WHERE format = 'dot'"); do
	is "$(query "SELECT ilp_show('$model', 'dot')" | dot -Tsvg 2>&1 >"$WORK/drawn.svg")" '' "Graphviz draws $model"
	psql -X -q -c "\\set drawn \`cat '$WORK/drawn.svg'\`" -f - \
		<<<"UPDATE picture SET text = :'drawn' WHERE model = '$model' AND format = 'dot'"
done

query "SELECT 'const pages = ' || json_agg(p ORDER BY model, format) FROM picture p" >"$WORK/pages.js"
cp test/lib/pictures.js "$WORK/"
echo '<!DOCTYPE html><meta charset=utf-8><body><script src=pages.js></script><script src=pictures.js></script>' \
	>"$WORK/index.html"

# Its sandbox does not start as root or in a container. It can resolve no name, and so stays offline.
HOME=$WORK chromium --headless --no-sandbox --disable-gpu --disable-dev-shm-usage --disable-background-networking \
	--host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir="$WORK/profile" \
	--dump-dom "file://$WORK/index.html" >"$WORK/document" 2>"$WORK/errors"
ok 'the checks in Chromium run to their end' grep -qx END "$WORK/document"
while IFS=$'\t' read -r description got wanted; do
	is "$got" "$wanted" "$description"
done < <(sed -n '/^BEGIN$/,/^END$/ { /\t/p }' "$WORK/document")

query "SELECT ilp_show('markup', 'prolog')" >"$WORK/model.pl"
is "$(LC_ALL=C.UTF-8 swipl -q -t halt -g "read_file_to_terms('$WORK/model.pl', Terms, []),
	sub_term(Atom, Terms), atom(Atom), sub_atom(Atom, 0, _, _, '</svg>'), write(Atom)" 2>&1)" \
	"$(query "SELECT DISTINCT word FROM picture WHERE model = 'markup'")" 'and in Prolog it stays one atom'

done_testing
