-- One customer at many times. A customer is at risk for 30 days after a complaint.
\i test/lib/models.sql
SELECT plan(3);

CREATE TABLE customer (id int PRIMARY KEY);
CREATE TABLE complaint (customer_id int REFERENCES customer, day date);
CREATE TABLE snapshot (customer_id int REFERENCES customer, day date, at_risk boolean, PRIMARY KEY (customer_id, day));
INSERT INTO customer SELECT generate_series(1, 60);
INSERT INTO complaint SELECT id, date '2021-01-01' + abs(hashint4(id)) % 100 FROM customer;
INSERT INTO snapshot
SELECT customer_id, today, today - day BETWEEN 1 AND 30
FROM complaint, LATERAL (SELECT date '2021-01-01' + 13 * n FROM generate_series(0, 9) n) days (today);

\set known '{"as_of": "day", "time_columns": {"complaint": "day"}, "group_column": "customer_id"}'
SELECT is(learn('snapshot', 'at_risk', :'known'), '1 test, 100%', 'each snapshot has its own past');
SELECT cmp_ok(accuracy, '>', 0.98::float8, 'in cross-validation too')
FROM ilp_cross_validate('cv', 'snapshot', 'at_risk', options => :'known') WHERE fold IS NULL;
SELECT results_eq('SELECT count(DISTINCT (customer_id, fold)), count(DISTINCT fold) FROM cv_examples',
                  'VALUES (60::bigint, 10::bigint)', 'group_column keeps a customer in one fold');

SELECT * FROM finish();
