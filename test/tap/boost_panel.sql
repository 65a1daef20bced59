-- Boosting takes each node's test from binned values. That must lose nothing that matters.
\i test/lib/customers.sql
SELECT no_plan();

CREATE FUNCTION boosted(examples text, target text, options jsonb, bias text = NULL) RETURNS text
LANGUAGE sql AS $$ SELECT ilp_show(ilp_boost('m', examples::regclass, target, bias, options, true)) $$;

-- So few tests that a node sees them all, and so few values that each has a bin. Then the trees are
-- those of the plain search, which a given test_fraction asks for.
CREATE TABLE small (id int PRIMARY KEY, a int, b int, c int, number float8, two bool, seven text);
INSERT INTO small
SELECT id, a, CASE WHEN chance(id, 4) < 0.9 THEN b END, c, sin(a) + b * c / 50 + chance(id, 5),
       sin(a) + b * c / 50 + chance(id, 5) > 1.5, 'k' || floor(a / 8 + b / 8 + 2 * chance(id, 6))::int % 7
FROM generate_series(1, 3000) id,
     LATERAL (VALUES (floor(30 * chance(id, 1)), floor(20 * chance(id, 2)), floor(9 * chance(id, 3)))) v (a, b, c);

SELECT is(boosted('small', target, options, bias), boosted('small', target, options || '{"test_fraction": 1}', bias),
          format('%s with minimal_cases %s: the trees of the plain search', target, fewest))
FROM unnest('{number, two, seven}'::text[]) target, unnest('{40, 300}'::int[]) fewest,
     jsonb_build_object('trees', 6, 'max_depth', 4, 'minimal_cases', fewest) options,
     concat('predict(small(id: +k, a: +a, b: +b, c: +c, ', target, ': -y)). ',
            'rmode(+a > #). rmode(+b < #). rmode(+c >= #). rmode(+c = #[2, 5]).') bias;

-- Of 300 columns one matters, and only in its highest two hundredth.
SELECT format($$CREATE TABLE wide AS SELECT id, 1 + id %% 3 AS fold, chance(id, 217) > 0.995 AS rare,
                       chance(id, 40) + chance(id, 280) + chance(id, 0) > 1.5 AS common, %s
                FROM generate_series(1, 4000) id$$, string_agg(format('chance(id, %s) AS x%1$s', n), ', '))
FROM generate_series(1, 300) n \gexec
ALTER TABLE wide ADD PRIMARY KEY (id);

SELECT boosted('wide', 'rare', jsonb_build_object('trees', 5, 'exclude', '["fold", "common"]'::jsonb)) \gset
SELECT isnt_empty($$SELECT FROM m WHERE test ~ '> 0\.99[45]' AND description ~ 'x217'$$,
                  'a rare extreme is found in the first rounds');
SELECT is(min(examples), (SELECT count(*) FROM wide WHERE rare), 'and its threshold is exact')
FROM m WHERE branch = 'yes' AND (tree, parent) IN (SELECT tree, node FROM m WHERE node = 1 AND description ~ 'x217');

-- Bins, credit and turns must all start afresh in each fold.
CREATE VIEW wide_training AS SELECT * FROM wide WHERE fold <> 3;
\set options '{"trees": 12, "max_depth": 3, "exclude": ["rare"], "fold_column": "fold"}'
SELECT ilp_bias('wide', 'common', :'options') AS bias \gset
SELECT count(*) FROM ilp_cross_validate('cv', 'wide', 'common', :'bias', :'options', true, 'boost') \gset
SELECT is(model, boosted('wide_training', 'common', :'options', :'bias'), 'a fold''s trees are those of its training rows')
FROM cv_folds WHERE fold = 3;
SELECT set_eq($$SELECT column_name FROM ilp_importance('cv') WHERE share > 0.2$$, ARRAY['x40', 'x280'],
              'both causes are found among many columns');

-- Whether x is NULL says most, but only example 3 lets a threshold ask that, and it is in fold 1.
CREATE TABLE gappy AS
SELECT id, 1 + id % 3 AS fold, CASE WHEN id = 3 THEN 2 WHEN id % 2 = 0 THEN 1 END AS x, id % 7 AS z,
       10.5 * (id % 2) + (id % 7 > 3)::int AS y
FROM generate_series(1, 700) id;
ALTER TABLE gappy ADD PRIMARY KEY (id);
CREATE VIEW gappy_training AS SELECT * FROM gappy WHERE fold <> 1;
\set bias 'predict(gappy(id: +k, x: +x, z: +z, y: -y)). rmode(+x < #). rmode(+z > #).'
SELECT count(*) FROM ilp_cross_validate('cv', 'gappy', 'y', :'bias', '{"trees": 2, "fold_column": "fold"}', true, 'boost') \gset
SELECT is(model, boosted('gappy_training', 'y', '{"trees": 2}', :'bias'), 'a cut that no threshold can make is not nominated')
FROM cv_folds WHERE fold = 1;

-- Past 10,000 examples a tree grows on a sample, but its steps come from all of them.
CREATE TABLE large AS SELECT id, chance(id, 1) AS x, floor(3 * chance(id, 1)) + chance(id, 2) AS y
FROM generate_series(1, 25000) id;
ALTER TABLE large ADD PRIMARY KEY (id);
SELECT boosted('large', 'y', '{"trees": 1, "learning_rate": 1, "regularization": 1e-6}') \gset
SELECT is(sum(examples), 25000::numeric, 'the leaves count all the examples') FROM m WHERE is_leaf;
SELECT is_empty($$SELECT FROM ilp_predict('m') JOIN large ON key = id::text GROUP BY value HAVING abs(value - avg(y)) > 1e-4$$,
                'and each predicts the mean of its own');

CREATE VIEW heavy AS SELECT id, id % 10 AS x, id % 10 > 4 AS y FROM generate_series(1, 2400000) id;
SELECT boosted('heavy', 'y', '{"trees": 1, "key": ["id"], "class_weights": {"true": 1e6, "false": 1e6}}',
               'predict(heavy(id: +k, x: +x, y: -y)). rmode(+x > #).') \gset
SELECT results_eq('SELECT examples::int FROM m WHERE is_leaf', ARRAY[1200000, 1200000],
                  'the greatest weights on millions of examples overflow no sum');

SELECT * FROM finish();
