-- Regression, multi-target and clustering trees, class weights and leaf probabilities.
\i test/lib/customers.sql
\i test/lib/models.sql
\i test/lib/messages.sql
SELECT no_plan();

-- Regression
SELECT ilp_tilde('r', 'customer', 'spend', options => predicting('spend')) \gset
CREATE VIEW fitted AS SELECT * FROM ilp_predict('r') JOIN customer ON key = id::text JOIN truth USING (id);
SELECT is_empty('SELECT node FROM fitted GROUP BY node HAVING count(DISTINCT (toys, north)) > 1',
                'a regression tree separates the causes');
SELECT cmp_ok(size, '<=', 4, 'and little else') FROM r_summary;
SELECT is_empty('SELECT node FROM fitted GROUP BY node, value HAVING abs(value - avg(spend)) > 1e-6',
                'a leaf predicts the mean of its examples');
SELECT is_near(rmse, (SELECT sqrt(avg((value - spend) ^ 2)) FROM fitted), 'RMSE') FROM r_summary;
SELECT is_near(r2, (SELECT 1 - avg((value - spend) ^ 2) / var_pop(spend) FROM fitted), 'R squared') FROM r_summary;
SELECT is_consistent('r', 'customer', 'id', 'all its forms agree');
SELECT ilp_tilde('unpruned', 'customer', 'spend', options => predicting('spend', '{"pruning": "none", "max_depth": 5}')) \gset
SELECT cmp_ok(size, '>', 15, 'without the F-test it goes on to fit the noise') FROM unpruned_summary;

-- Eight points in two groups whose means differ by 2. F = 4.8, so p = 0.071.
CREATE TABLE few AS SELECT id, id > 4 AS x, (id % 4 + 2 * (id > 4)::int)::float8 AS y FROM generate_series(1, 8) id;
ALTER TABLE few ADD PRIMARY KEY (id);
SELECT is(size, wanted, 'the F-test at level ' || level)
FROM (VALUES (0.07, 0), (0.072, 1)) levels (level, wanted),
     ilp_evaluate(ilp_tilde('f' || wanted, 'few', 'y', 'rmode(few(id: +Id, x: #)).',
                            jsonb_build_object('significance_level', level)), 'few');

CREATE VIEW shifted AS SELECT id, region, age, 1e12 + spend AS spend FROM customer;
SELECT ilp_tilde('far', 'shifted', 'spend') \gset
SELECT cmp_ok(r2, '>', 0.99::float8, 'a target far from zero loses nothing') FROM far_summary;

CREATE VIEW noise AS SELECT id, region, age, joined, chance(id, 9) AS y FROM customer;
SELECT cmp_ok(r2, '>', -0.05::float8, 'on noise a regression tree does no worse than the mean')
FROM ilp_cross_validate('noisy', 'noise', 'y', folds => 5) WHERE fold IS NULL;

CREATE VIEW endless AS SELECT id, age, CASE id WHEN 7 THEN 'Infinity' ELSE spend END AS y FROM customer;
SELECT fails_like($$SELECT ilp_tilde('m', 'endless', 'y')$$, '"y".*(Infinity|finite)', 'an infinite target is refused');

-- The task follows from the target, unless the option says otherwise.
CREATE VIEW counts AS SELECT id, age, age / 25 AS few_values, age * 1000 + id AS many_values FROM customer;
SELECT is(rmse IS NOT NULL, is_regression, concat_ws(' ', target, options))
FROM (VALUES ('few_values', '{}'::jsonb, false), ('many_values', '{}', true),
             ('few_values', '{"task": "regression"}', true)) tasks (target, options, is_regression),
     ilp_evaluate(ilp_tilde('task', 'counts', target, NULL, options, true), 'counts');

-- Several targets
SELECT ilp_tilde('two', 'customer', 'tier, spend', options => predicting('tier, spend')) \gset
CREATE VIEW both_fitted AS SELECT * FROM ilp_predict('two') JOIN customer ON key = id::text;
SELECT is_empty($$SELECT node FROM both_fitted GROUP BY node, distribution
                  HAVING (abs((distribution ->> 'spend')::float8 - avg(spend)) < 1e-6
                          AND min((distribution -> 'tier' ->> tier)::float8) > 0.9) IS NOT TRUE$$,
                'one tree predicts a class and a number');
SELECT ok(accuracy = 1 AND r2 > 0.99, 'and is scored on both') FROM two_summary;
SELECT is_consistent('two', 'customer', 'id', 'all its forms agree');

CREATE VIEW scales AS SELECT id, region, age, (region = 'north')::int * 1e-6::float8 AS tiny, (age > 40)::int * 1e9::float8 AS huge
FROM customer;
SELECT ilp_tilde('scaled', 'scales', 'tiny, huge') \gset
SELECT is_near(r2, 1, 'a target counts whatever its scale') FROM scaled_summary;

-- Clustering: three clouds of points.
CREATE TABLE point AS
SELECT id, 10 * (id % 3 = 1)::int + chance(id, 1) AS x, 10 * (id % 3 = 2)::int + chance(id, 2) AS y
FROM generate_series(1, 90) id;
ALTER TABLE point ADD PRIMARY KEY (id);
SELECT ilp_tilde('clusters', 'point', 'x, y', options => '{"task": "clustering", "minimal_cases": 20}') \gset
SELECT results_eq('SELECT count(DISTINCT node), count(DISTINCT (node, id % 3)) FROM clusters_examples',
                  'VALUES (3::bigint, 3::bigint)', 'a clustering tree has a leaf for each cloud');
SELECT is_consistent('clusters', 'point', 'id', 'all its forms agree');
SELECT ilp_tilde('blind', 'point', 'x, y') \gset
SELECT is(size, 0, 'only in clustering may tests read the targets') FROM blind_summary;

-- Class weights: 30 of the 100 flagged examples are ill, and 10 of the 300 others.
CREATE TABLE patient AS
SELECT id, id <= 100 AS flagged, id <= 30 OR id > 390 AS ill FROM generate_series(1, 400) id;
ALTER TABLE patient ADD PRIMARY KEY (id);
SELECT is(recall, wanted, format('%s with class_weights %s', learner, weights))
FROM (VALUES ('{"true": 1}'::jsonb, 0::float8), ('{"true": 5}', 0.75), ('{"false": 0.2}', 0.75),
             ('"balanced"', 0.75), ('{"true": 100}', 1)) w (weights, wanted),
     unnest('{tilde, forest, boost}'::text[]) learner,
     ilp_cross_validate('weighted_' || learner, 'patient', 'ill', NULL, jsonb_build_object('class_weights', weights),
                        true, learner, 2)
WHERE fold IS NULL;
SELECT fails_like($$SELECT learn('patient', 'ill', '{"class_weights": {"yes": 2}}')$$, '"yes".*false, true',
                  'a weight for no class is refused');

-- Probabilities are the leaf's shares, drawn a little towards its parent's.
SELECT learn('patient', 'ill', '{"pruning": "none"}') \gset
SELECT ok(probability BETWEEN 0.7 AND 0.72, 'a mixed leaf has about its share') FROM m WHERE examples = 100;
CREATE TABLE sure AS SELECT id, id % 100 AS x, id % 100 < 3 AS y FROM generate_series(1, 100) id;
ALTER TABLE sure ADD PRIMARY KEY (id);
SELECT learn('sure', 'y') \gset
SELECT ok(small.probability > 0.5 AND small.probability < large.probability AND large.probability < 1,
          'a small pure leaf is less sure than a large one')
FROM m small, m large WHERE small.examples = 3 AND large.examples = 97;

SELECT * FROM finish();
