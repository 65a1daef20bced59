-- Data that is easy to get wrong. test/shell/notices.sh has the notices that go with it.
\i test/lib/messages.sql
\i test/lib/models.sql
SELECT no_plan();
CREATE VIEW ids AS SELECT generate_series(1, 100) AS id;

-- Makes the table "t" from a query that gives id, the target y, and features.
CREATE PROCEDURE make(query text) LANGUAGE plpgsql AS $$
BEGIN
    DROP TABLE IF EXISTS t CASCADE;
    EXECUTE 'CREATE TABLE t AS ' || query;
    ALTER TABLE t ADD PRIMARY KEY (id);
END $$;

-- NULL
CALL make('SELECT id, id AS x, CASE WHEN id % 10 > 0 THEN id > 50 END AS y FROM ids');
SELECT is(learn('t', 'y'), '1 test, 100%', 'rows with a NULL target');
SELECT is(examples::int, 90, 'are left out of learning') FROM m_summary;
SELECT is(count(*), 100::bigint, 'but are predicted') FROM ilp_predict('m');

CALL make('SELECT id, nullif(id % 3, 1) AS x, NULL::text AS nothing, id % 3 = 1 AS y FROM ids');
CREATE TABLE childless (t_id int REFERENCES t, amount int);
SELECT is(learn('t', 'y'), '1 test, 100%', 'a NULL feature, an all-NULL column and an empty child');
SELECT is_consistent('m', 't', 'id', 'mean what they do in SQL');
SELECT alike(test, '%is_null%', 'is_null is a test') FROM m WHERE node = 1;

CREATE TABLE parent AS SELECT id FROM ids;
ALTER TABLE parent ADD PRIMARY KEY (id);
CALL make('SELECT id, CASE WHEN id % 3 > 0 THEN id END AS parent_id, id % 3 = 0 AS y FROM ids');
ALTER TABLE t ADD FOREIGN KEY (parent_id) REFERENCES parent;
SELECT is(learn('t', 'y'), '1 test, 100%', 'a NULL foreign key');
SELECT is_consistent('m', 't', 'id', 'joins nothing');

-- Too little
CALL make('SELECT id, id AS x, true AS y FROM ids WHERE false');
SELECT fails_like($$SELECT learn('t', 'y')$$, 'no examples', 'no examples');
CALL make('SELECT id, id AS x, id > 2 AS y FROM ids WHERE id <= 5');
SELECT fails_like($$SELECT ilp_cross_validate('cv', 't', 'y')$$, '10 folds.*5 examples', 'more folds than examples');
CREATE TABLE keyless AS SELECT id / 2 AS twice, nullif(id, 7) AS holed, id > 50 AS y FROM ids;
SELECT fails_like($$SELECT learn('keyless', 'y')$$, 'no primary key.*"key"', 'no key');
SELECT fails_like($$SELECT learn('keyless', 'y', '{"key": ["twice"]}')$$, '(?i)duplicate|unique|same key', 'duplicate keys');
SELECT fails_like($$SELECT learn('keyless', 'y', '{"key": ["holed"]}')$$, '(?i)null', 'a NULL key');

CALL make('SELECT 1 AS id, 1 AS x, true AS y');
SELECT is(learn('t', 'y'), '0 tests, 100%', 'one example gives one leaf');
CALL make('SELECT id, id AS x, id = 3 AS y FROM ids WHERE id <= 5');
SELECT is(learn('t', 'y'), '0 tests, 80%', 'so do five');
CALL make($$SELECT id, id AS x, 'same'::text AS y FROM ids$$);
SELECT is(learn('t', 'y'), '0 tests, 100%', 'and one class');
CALL make($$SELECT id, 1 AS x, 'a'::text AS z, id > 25 AS y FROM ids$$);
SELECT is(learn('t', 'y'), '0 tests, 75%', 'and constant columns');
SELECT is_consistent('m', 't', 'id', 'a lone leaf predicts and exports');

-- Many classes, and rare ones
CALL make($$SELECT id, x, 'class ' || x AS y
            FROM generate_series(1, 1050) id, LATERAL (SELECT CASE WHEN id > 1000 THEN id ELSE id % 250 END) v (x)$$);
SELECT learn('t', 'y') \gset
SELECT is(count(*), 1000::bigint, '300 classes: all are learned that have more than one row')
FROM m_examples WHERE id <= 1000 AND actual = predicted;
SELECT is_empty($$SELECT p.key FROM ilp_predict('m') p, jsonb_each(distribution) d GROUP BY p.key
                  HAVING abs(sum(d.value::float8) - 1) > 1e-6 OR min(d.value::float8) <= 0$$,
                'their probabilities are positive and add up to 1');

CALL make('SELECT id, id % 1000 AS x, id % 1000 = 999 AS y FROM generate_series(1, 10000) id');
SELECT is(learn('t', 'y'), '1 test, 100%', '10 positives in 10,000');
SELECT ok(min(probability) > 0.5 AND max(probability) < 1, 'have probabilities short of certainty') FROM m_examples;

-- Folds
CALL make('SELECT id, id % 7 AS x, id > 70 AS y FROM ids');
SELECT count(*) FROM ilp_cross_validate('sorted', 't', 'y') \gset
SELECT results_eq($$SELECT DISTINCT count(*), count(*) FILTER (WHERE actual::boolean)
                    FROM sorted_examples GROUP BY fold$$,
                  'VALUES (10::bigint, 3::bigint)', 'folds of a sorted table are stratified');
CALL make('SELECT id, id % 7 AS x, id > 70 AS y FROM ids ORDER BY md5(id::text)');
SELECT count(*) FROM ilp_cross_validate('shuffled', 't', 'y') \gset
SELECT bag_eq('TABLE shuffled_examples', 'TABLE sorted_examples', 'and do not depend on the order of rows');

CALL make('SELECT id, hashint4(id) AS x, id % 5 AS z, hashint4(-id) > 0 AS y FROM generate_series(1, 2000) id');
SELECT ok(abs(accuracy - 0.5) < 0.04 AND abs(auc - 0.5) < 0.05, 'with random targets the score is at chance')
FROM ilp_cross_validate('chance', 't', 'y', options => '{"pruning": "none"}') WHERE fold IS NULL;

-- Thresholds
CALL make('SELECT id, id AS x, id > 50 AS y FROM ids');
SELECT is(learn('t', 'y'), '1 test, 100%', 'x > 50 is one test');
CALL make('SELECT id, id AS x, id > 4 AND id <> 8 AS y FROM ids WHERE id <= 9');
SELECT is(learn('t', 'y'), '1 test, 88%', 'one wrong label among nine');

CREATE FUNCTION splits(type text, low text, high text) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE
    pair text := format('%s %s and %s', type, low, high);
BEGIN
    CALL make(format('SELECT id, CASE WHEN id > 50 THEN %L ELSE %L END::%s AS x, id > 50 AS y FROM ids',
                     high, low, type));
    SET LOCAL extra_float_digits = -3;
    RETURN NEXT is(learn(to_regclass('t'), 'y'), '1 test, 100%', pair || ' are told apart');
    RESET extra_float_digits;
    RETURN NEXT is_consistent('m', to_regclass('t'), 'id', pair || ': so they are by the printed threshold');
END $$;
SELECT splits(type, low, high) FROM (VALUES
    ('float8', '1', '1.0000000000000002'),
    ('float8', '1e308', 'Infinity'),
    ('float8', '-Infinity', '-1e308'),
    ('float8', 'Infinity', 'NaN'),
    ('float4', '0.1', '0.10000001'),
    ('float4', '0.099999994', '0.1'),
    ('numeric', '12345678901234567890', '12345678901234567891'),
    ('numeric', '5', 'NaN'),
    ('bigint', '9007199254740992', '9007199254740993'),
    ('bigint', '9223372036854775806', '9223372036854775807'),
    ('timestamptz', '2020-01-01 00:00:00+00', '2020-01-01 00:00:00.000001+00'),
    ('date', '2020-02-01', 'infinity')
) pairs (type, low, high);

-- A category that training never saw
CALL make($$SELECT id, (ARRAY['red', 'green', 'blue'])[id % 3 + 1] AS colour, id % 3 = 0 AS y FROM ids$$);
SELECT learn('t', 'y') \gset
INSERT INTO t VALUES (101, 'mauve', NULL);
SELECT is(prediction, 'false', 'a new category matches no test') FROM ilp_predict('m') WHERE key = '101';

SELECT * FROM finish();
