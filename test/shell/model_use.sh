#!/usr/bin/env bash
# A model is ordinary tables: a plain user can dump and restore it, and predict without writing.
set -u
source test/lib/tap.sh

export PGOPTIONS='-c client_min_messages=warning'
query "CREATE ROLE analyst LOGIN; GRANT CREATE ON DATABASE $PGDATABASE TO analyst"
query 'CREATE DATABASE elsewhere OWNER analyst'
query 'CREATE EXTENSION ilp' -d elsewhere
administrator=$PGUSER
export PGUSER=analyst

query 'CREATE SCHEMA bank'
PGOPTIONS+=' -c search_path=bank,public'
psql -X -q -v customers=200 -f bench/generators/bank.sql
learn="SELECT ilp_show(ilp_tilde('m', 'loan', 'defaulted', replace => true,
	options => '{\"as_of\": \"granted\", \"time_columns\": {\"trans\": \"date\"}}'))"
predict="SELECT count(*), md5(string_agg(p::text, '' ORDER BY key)) FROM ilp_predict('m') p"
tree=$(query "$learn")
predictions=$(query "$predict")
like "$tree" balance 'a plain user learns a tree'
like "$predictions" "^$(query 'SELECT count(*) FROM loan')\\|" 'and predicts every example'

is "$(query "BEGIN READ ONLY; $predict")" "$predictions" 'prediction works in a read-only transaction'

pg_dump --schema=bank --file="$WORK/dump.sql"
ok 'the dump restores in another database' psql -X -q -v ON_ERROR_STOP=1 -d elsewhere -f "$WORK/dump.sql"
is "$(query "$predict" -d elsewhere)" "$predictions" 'where the model predicts the same'
is "$(query "$learn" -d elsewhere)" "$tree" 'and trains again'

# breaks DESCRIPTION CHANGE PATTERN
breaks() {
	like "$(query "BEGIN; DROP VIEW planted; $2; $predict" 2>&1)" "ERROR:.*$3" "an error names $1"
}
breaks 'a renamed table' 'ALTER TABLE trans RENAME TO payment' 'trans'
breaks 'a dropped table' 'DROP TABLE trans' 'trans'
breaks 'a renamed column' 'ALTER TABLE trans RENAME balance TO level' 'balance'
breaks 'a dropped column' 'ALTER TABLE trans DROP balance' 'balance'
breaks 'a retyped column' 'ALTER TABLE trans ALTER balance TYPE text' 'balance'

query "SELECT ilp_create_view('m', 'score'); GRANT SELECT ON m TO PUBLIC; CREATE VIEW leaves AS
	SELECT node FROM m WHERE is_leaf" >/dev/null
is "$(query "$learn")" "$tree" 'the same call gives the same model'
is "$(query "SELECT has_table_privilege('public', 'm', 'SELECT') AND EXISTS (TABLE leaves)")" t \
	'and replacing it keeps grants and views'
like "$(query "SELECT ilp_tilde('customer', 'loan', 'defaulted', replace => true)" 2>&1)" 'ERROR:.*"customer"' \
	'a table that is not a model is not replaced'
is "$(query "DROP VIEW leaves; SELECT ilp_drop('m');
	SELECT count(*) FROM pg_class WHERE relname ~ '^m(_|$)'" | tail -n 1)" 0 'ilp_drop leaves no table'

PGUSER=$administrator
query 'DROP DATABASE elsewhere'
query 'DROP OWNED BY analyst CASCADE; DROP ROLE analyst'
done_testing
