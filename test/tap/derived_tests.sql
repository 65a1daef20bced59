-- Each kind of test that a derived bias offers is found when it alone explains the target, and the
-- functions that look into a model agree with SQL.
\i test/lib/hashing.sql
\i test/lib/models.sql
\set known '{"as_of": "day", "time_columns": {"payment": "day"}}'
SELECT no_plan();

CREATE TABLE bill (id int PRIMARY KEY, day date, due date, opened timestamptz, closes time, term interval,
                   asked int, paid int, y boolean);
CREATE TABLE payment (bill_id int REFERENCES bill, day date, way text, amount int);
INSERT INTO bill
SELECT id, day, day + die(id, 2, 40) - 20, timestamptz '2020-01-01' + chance(id, 3) * interval '99 days',
       time '00:00' + die(id, 4, 1440) * interval '1 minute', die(id, 11, 90) * interval '1 day',
       die(id, 5, 1000), die(id, 6, 1000)
FROM generate_series(1, 200) id, LATERAL (SELECT date '2021-01-01' + die(id, 1, 300)) d (day);
INSERT INTO payment
SELECT id, day + 20 - die(id * 16 + n, 7, 200), (ARRAY['card', 'cash', 'cheque', 'wire'])[1 + die(id * 16 + n, 8, 4)],
       die(id * 16 + n, 9, 100)
FROM bill, generate_series(1, 1 + die(id, 10, 12)) n;

CREATE FUNCTION finds(kind text, rule text, words text, options jsonb) RETURNS SETOF text LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE format('UPDATE bill b SET y = (SELECT %s FROM payment p WHERE bill_id = id AND p.day < b.day) IS TRUE',
                   rule || ' AND count(*) >= 0');
    RETURN NEXT is(learn('bill', 'y', options), '1 test, 100%', kind);
    RETURN NEXT matches(description, words, kind || ', in words') FROM m WHERE node = 1;
    RETURN NEXT is_consistent('m', 'bill', 'id', kind || ', in SQL');
END $$;

SELECT finds(kind, rule, words, '{}') FROM (VALUES
    ('a date', $$due > '2021-06-01'$$, 'due.*2021-0[56]'),
    ('a timestamp', $$opened > '2020-02-10 12:00'$$, 'opened.*2020-02'),
    ('a time of day', $$closes > '17:30'$$, 'closes.*17:'),
    ('an interval', $$term > '20 days'$$, 'term.*days')
) kinds (kind, rule, words);

-- Under as_of, times count from the example's own.
SELECT finds(kind, rule, words, :'known') FROM (VALUES
    ('an age', 'b.day - due > 7', 'days since.*due'),
    ('two numbers compared', 'paid < asked', 'paid.*asked|asked.*paid'),
    ('two dates compared', 'due < b.day', 'due.*day|day.*due'),
    ('a count', 'count(*) > 5', 'more than 5'),
    ('a count under a condition', $$count(*) FILTER (WHERE way = 'cash') > 1$$, 'more than 1 .*cash'),
    ('a count of different values', 'count(DISTINCT way) > 2', 'different.*way'),
    ('a sum', 'sum(amount) > 250', 'total amount'),
    ('a sum under a condition', $$sum(amount) FILTER (WHERE way = 'card') > 70$$, 'total amount.*card'),
    ('an average', 'avg(amount) > 50', 'average amount'),
    ('a maximum', 'max(amount) > 90', 'amount.*above 90'),
    ('a minimum', 'min(amount) < 10', 'amount.*below 10'),
    ('recency', 'b.day - max(p.day) <= 17', 'days since the latest'),
    ('a window', 'count(*) FILTER (WHERE p.day >= b.day - 90) > 2', 'more than 2 .*in the 90 days before')
) kinds (kind, rule, words);
SELECT finds('a window of one''s own', 'count(*) FILTER (WHERE p.day >= b.day - 45) > 1', 'in the 45 days before',
             :'known'::jsonb || '{"windows": [45]}');

-- Looking into a model
UPDATE bill b SET y = (asked > 300 AND EXISTS (SELECT FROM payment p WHERE bill_id = id AND p.day < b.day AND way = 'wire'))
                      <> (id % 40 = 0);
SELECT learn('bill', 'y', :'known'::jsonb || '{"max_depth": 2}') \gset
SELECT bag_eq($$SELECT * FROM ilp_confusion('m') WHERE examples > 0$$,
              $$SELECT y::text, prediction, count(*) FROM ilp_predict('m') JOIN bill ON key = id::text GROUP BY 1, 2$$,
              'ilp_confusion');
CREATE VIEW later AS SELECT * FROM bill WHERE id > 110;
SELECT results_eq($$SELECT examples::int, accuracy FROM ilp_evaluate('m', 'later')$$,
                  'VALUES (90, 87 / 90::float8)', 'ilp_evaluate scores other examples');
SELECT set_eq($$SELECT table_name, column_name FROM ilp_importance('m')$$,
              $$VALUES ('bill', 'asked'), ('payment', 'way')$$, 'ilp_importance names the columns that are tested');
SELECT is_near(sum(gain), (SELECT sum(gain) FROM m), 'and shares out the gain') FROM ilp_importance('m');
SELECT is_empty($$SELECT key FROM ilp_predict('m') p
                  WHERE node || prediction IS DISTINCT FROM
                        (SELECT node || prediction FROM ilp_explain('m', key) ORDER BY step DESC LIMIT 1)$$,
                'ilp_explain ends at the leaf that predicts');
SELECT min(id) AS example FROM bill WHERE y AND id % 40 <> 0 \gset
SELECT is(count(*) FILTER (WHERE holds), 2::bigint, 'by way of the tests that hold') FROM ilp_explain('m', :'example');
SELECT matches(rows::text, '"way": "wire"', 'with the rows that satisfy them')
FROM ilp_explain('m', :'example') WHERE description ~ 'wire';

-- Twelve tables of 40 columns, each referring to every other.
SELECT format('CREATE TABLE w%s AS SELECT id, id %% 2 = 0 AS y, %s FROM generate_series(1, 50) id', t,
              string_agg(format('die(id, %s, 5) AS c%s', 100 * t + c, c), ', ')),
       format('ALTER TABLE w%s ADD PRIMARY KEY (id)', t)
FROM generate_series(1, 12) t, generate_series(1, 40) c GROUP BY t \gexec
SELECT format('ALTER TABLE w%s ADD to_%s int REFERENCES w%2$s; UPDATE w%1$s SET to_%2$s = 1 + die(id, %s, 50)', a, b, a * b + a)
FROM generate_series(1, 12) a, generate_series(1, 12) b WHERE a <> b \gexec
UPDATE w1 SET y = (SELECT c7 > 2 FROM w9 WHERE id = w1.to_9);
SELECT is(learn('w1', 'y'), '1 test, 100%', 'the search ends on a wide schema where everything is connected');
SELECT matches(ilp_bias('w1', 'y'), '(?n)^%.*max_tests', 'and the bias says that it left tests out');

SELECT * FROM finish();
