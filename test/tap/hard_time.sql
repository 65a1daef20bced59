-- Under as_of a model sees only what was strictly earlier, whatever the session's settings.
\i test/lib/models.sql
\set known '{"as_of": "day", "time_columns": {"event": "at"}}'
SELECT no_plan();

-- Every claim has one event: just before its day begins in UTC if it is fraud, else just as it begins.
CREATE TABLE claim (id int PRIMARY KEY, day date, fraud boolean);
CREATE TABLE event (claim_id int REFERENCES claim, at timestamptz);
INSERT INTO claim SELECT id, date '2021-03-01' + id, hashint4(id) > 0 FROM generate_series(1, 100) id;
INSERT INTO event
SELECT id, day::timestamp AT TIME ZONE 'UTC' - fraud::int * interval '1 microsecond' FROM claim;

SELECT is(learn('claim', 'fraud', :'known'), '1 test, 100%', 'an event a microsecond earlier is visible');
SELECT is_consistent('m', 'claim', 'id', 'in prediction and in SQL too');
CREATE TABLE first AS SELECT ilp_show('m') AS tree, ilp_show('m', 'sql') AS sql;
CREATE TABLE predicted AS SELECT * FROM ilp_predict('m');

SET DateStyle = 'German, DMY';
SET IntervalStyle = 'sql_standard';
SET TimeZone = 'Pacific/Auckland';
SELECT bag_eq($$SELECT * FROM ilp_predict('m')$$, 'TABLE predicted', 'a reader in another zone predicts the same');
SELECT is_consistent('m', 'claim', 'id', 'and gets the same from the SQL');
SET TimeZone = 'UTC';
SELECT learn('claim', 'fraud', :'known') \gset
SELECT results_eq($$SELECT ilp_show('m'), ilp_show('m', 'sql')$$, 'TABLE first', 'DateStyle does not change the model');
RESET DateStyle;
RESET IntervalStyle;

UPDATE event SET at = at + interval '1 microsecond';
SELECT is_empty($$SELECT key FROM ilp_predict('m') WHERE prediction = 'true'$$,
                'an event at exactly the as_of time is not visible in prediction');
DELETE FROM event USING claim WHERE id = claim_id AND NOT fraud;
SELECT is(learn('claim', 'fraud', :'known') ~ '100%', false, 'nor in training');
SELECT is(learn('claim', 'fraud'), '1 test, 100%', 'though it is without as_of');

SELECT * FROM finish();
