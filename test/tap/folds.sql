-- Every kind of fold, the metrics against their SQL, ilp_compare and ilp_tune.
\i test/lib/customers.sql
\i test/lib/messages.sql
SELECT no_plan();

-- Cross-validates "loyal" into the model "cv", and keeps what comes back.
CREATE TABLE returned AS SELECT * FROM ilp_cross_validate('cv', 'customer', 'loyal', options => predicting('loyal'));
CREATE PROCEDURE validate(more jsonb, folds int = 10, examples regclass = 'customer') LANGUAGE sql AS $$
    DELETE FROM returned;
    INSERT INTO returned
    SELECT * FROM ilp_cross_validate('cv', examples, 'loyal', NULL, predicting('loyal', more), true, folds => folds);
$$;

-- Metrics
CREATE VIEW held_out AS
SELECT f.fold, id, actual::boolean, predicted::boolean,
       CASE predicted WHEN 'true' THEN probability ELSE 1 - probability END AS p
FROM cv_examples e, LATERAL (VALUES (e.fold), (NULL)) f (fold);
CREATE VIEW measured AS
SELECT fold, count(*) AS examples, avg((actual = predicted)::int) AS accuracy,
       stddev_pop((actual = predicted)::int) / sqrt(count(*)) AS standard_error,
       avg(actual::int) FILTER (WHERE predicted) AS precision, avg(predicted::int) FILTER (WHERE actual) AS recall,
       2.0 * count(*) FILTER (WHERE actual AND predicted) / sum(actual::int + predicted::int) AS f1,
       -avg(ln(CASE WHEN actual THEN p ELSE 1 - p END)) AS log_loss, avg((NOT actual)::int) AS baseline,
       (SELECT avg((1 + sign(a.p - b.p)) / 2) FROM held_out a, held_out b
        WHERE a.actual AND NOT b.actual AND (a.fold, b.fold) IS NOT DISTINCT FROM (h.fold, h.fold)) AS auc
FROM held_out h GROUP BY fold;
SELECT ok(count(*) = 11 AND bool_and((abs(got.value::float8 - wanted.value::float8) < 1e-9) IS TRUE),
          key || ' of each fold, and pooled')
FROM returned r JOIN measured m ON r.fold IS NOT DISTINCT FROM m.fold,
     jsonb_each_text(to_jsonb(r)) got JOIN jsonb_each_text(to_jsonb(m) - 'fold') wanted USING (key)
GROUP BY key ORDER BY key;
SELECT bag_eq('SELECT fold, examples, accuracy, auc, size FROM cv_folds WHERE fold IS NOT NULL',
              'SELECT fold, examples, accuracy, auc, size FROM returned WHERE fold IS NOT NULL', 'they are stored');
SELECT is(ilp_show('cv'), ilp_show(ilp_tilde('whole', 'customer', 'loyal', options => predicting('loyal'))),
          'with the model from all the examples');

SELECT rmse, r2 FROM ilp_cross_validate('numbers', 'customer', 'spend', options => predicting('spend')) WHERE fold IS NULL \gset
SELECT is_near(:rmse, sqrt(avg((spend - predicted::float8) ^ 2)), 'RMSE of held-out numbers')
FROM numbers_examples JOIN customer USING (id);
SELECT is_near(:r2, 1 - avg((spend - predicted::float8) ^ 2) / var_pop(spend), 'and R squared')
FROM numbers_examples JOIN customer USING (id);

-- Drawn folds
SELECT ok(max(n) - min(n) <= 1 AND max(loyal) - min(loyal) <= 1, 'folds are even in size and in class')
FROM (SELECT count(*) AS n, sum(actual::boolean::int) AS loyal FROM cv_examples GROUP BY fold) f;
CREATE TABLE first AS SELECT id, fold FROM cv_examples;
CALL validate('{"max_depth": 1}');
SELECT bag_eq('SELECT id, fold FROM cv_examples', 'TABLE first', 'they do not depend on the learner''s options');
CALL validate('{"seed": 2}');
SELECT cmp_ok(avg((first.fold = e.fold)::int), '<', 0.2, 'but on the seed') FROM cv_examples e JOIN first USING (id);

-- Given folds
CREATE TABLE split AS SELECT id, (ARRAY[0, NULL, 3, 7])[1 + id % 4] AS fold FROM customer WHERE id > 8;
CALL validate('{"fold_column": "split.fold"}');
SELECT results_eq('SELECT fold, examples::int FROM returned', 'VALUES (3, 98), (7, 98), (NULL, 196)',
                  'given folds keep their numbers; 0, NULL and missing ones are never held out');
CREATE VIEW training AS SELECT * FROM customer WHERE id <= 8 OR id % 4 <> 3;
SELECT ilp_tilde('without', 'training', 'loyal', ilp_bias('customer', 'loyal', predicting('loyal'))) \gset
SELECT bag_eq('SELECT id::text, predicted, probability FROM cv_examples WHERE fold = 7',
              $$SELECT key, prediction, probability FROM ilp_predict('without', 'customer')
                WHERE key::int > 8 AND key::int % 4 = 3$$,
              'held-out predictions are those of a tree from the other examples');

CREATE VIEW telltale AS SELECT id, age, loyal, 1 + loyal::int AS fold FROM customer;
SELECT unalike(ilp_show(ilp_tilde('blind', 'telltale', 'loyal', options => '{"fold_column": "fold"}')), '%fold%',
               'the fold column is never an input');

-- Groups
CREATE VIEW households AS SELECT *, nullif(id / 5, 0) AS household FROM customer;
CALL validate('{"group_column": "household"}', 4, 'households');
SELECT is_empty('SELECT FROM cv_examples JOIN households USING (id) WHERE household IS NOT NULL
                 GROUP BY household HAVING count(DISTINCT fold) > 1', 'a group shares a fold');
SELECT ok(min(examples) >= 95 AND count(*) = 4, 'and the folds stay even') FROM returned WHERE fold IS NOT NULL;

CREATE TABLE contract AS SELECT id * 2 + n AS id, id AS customer_id, region = 'north' AS renewed
FROM customer, generate_series(0, 1) n;
ALTER TABLE contract ADD PRIMARY KEY (id), ADD FOREIGN KEY (customer_id) REFERENCES customer;
SELECT is(accuracy, 1::float8, 'a foreign key that is the group is still followed')
FROM ilp_cross_validate('grouped', 'contract', 'renewed', options => '{"group_column": "customer_id"}', folds => 2)
WHERE fold IS NULL;

-- Folds in order of time
CALL validate('{"folding": "time", "as_of": "joined"}', 3);
CREATE VIEW periods AS
SELECT fold, min(joined) AS first, max(joined) AS last FROM cv_examples JOIN customer USING (id) GROUP BY fold;
SELECT results_eq('SELECT a.fold, a.last < b.first FROM periods a JOIN periods b ON b.fold = a.fold + 1 ORDER BY 1',
                  'VALUES (0, true), (1, true), (2, true)', 'periods follow each other, and the first is only trained on');
CREATE TABLE before AS SELECT fold, model FROM cv_folds WHERE fold <= 2;
UPDATE customer SET loyal = age > 40 WHERE joined >= (SELECT first FROM periods WHERE fold = 2);
CALL validate('{"folding": "time", "as_of": "joined"}', 3);
SELECT bag_eq('SELECT fold, model FROM cv_folds WHERE fold <= 2', 'TABLE before',
              'a period''s tree knows nothing of it or of later ones');
UPDATE customer SET loyal = (toys AND north) <> (chance(truth.id, 8) < 0.05) FROM truth WHERE truth.id = customer.id;
SELECT fails_like($$CALL validate('{"folding": "time"}')$$, 'as_of', 'they need as_of');

-- Leave one out. With no tests and even classes, the rest always outvote the one left out.
CREATE TABLE even AS SELECT id, 1 AS x, id % 2 = 0 AS y FROM generate_series(1, 20) id;
ALTER TABLE even ADD PRIMARY KEY (id);
SELECT results_eq($$SELECT count(fold)::int, max(examples) FILTER (WHERE fold IS NOT NULL)::int, max(accuracy)::int
                    FROM ilp_cross_validate('one', 'even', 'y', options => '{"folding": "leave_one_out"}')$$,
                  'VALUES (20, 1, 0)', 'leave-one-out never sees the example that it predicts');
CREATE VIEW hundred AS SELECT * FROM customer WHERE id <= 100;
CALL validate('{"folding": "leave_one_out", "max_depth": 2}', examples => 'hundred');
CREATE TABLE shared AS SELECT fold, model FROM cv_folds;
CALL validate('{"folding": "leave_one_out", "max_depth": 2, "cv": "serial"}', examples => 'hundred');
SELECT bag_eq('SELECT fold, model FROM cv_folds', 'TABLE shared', 'a hundred folds are the same shared and serial');

-- McNemar's test
CALL validate('{}');
SELECT count(*) FROM ilp_cross_validate('stump', 'customer', 'loyal', options => predicting('loyal', '{"max_depth": 1}')) \gset
SELECT count(*) FILTER (WHERE a.predicted = a.actual AND b.predicted <> b.actual) AS only_a,
       count(*) FILTER (WHERE a.predicted <> a.actual AND b.predicted = b.actual) AS only_b
FROM cv_examples a JOIN stump_examples b USING (id) \gset
SELECT results_eq($$SELECT examples::int, only_a::int, only_b::int FROM ilp_compare('cv', 'stump')$$,
                  format('VALUES (400, %s, %s)', :only_a, :only_b), 'ilp_compare counts where one alone is right');
SELECT is_near(ln(p_value), (SELECT ln(2 * sum(factorial(n) / factorial(k) / factorial(n - k) / 2::numeric ^ n))
                             FROM (VALUES (:only_a + :only_b)) v (n), generate_series(0, :only_b) k),
               'and gives the exact binomial probability')
FROM ilp_compare('cv', 'stump');
SELECT is(p_value, 1::float8, 'a model does not differ from itself') FROM ilp_compare('cv', 'cv');
SELECT fails_like($$SELECT ilp_compare('whole', 'cv')$$, '"whole".*ilp_cross_validate', 'it needs held-out predictions');

-- Tuning
CREATE TABLE grid AS
SELECT * FROM ilp_tune('tuned', 'customer', 'loyal', '{"max_depth": [1, 2, 6], "pruning": ["none", "c45"]}',
                       options => predicting('loyal'), folds => 4);
SELECT is(count(DISTINCT options), 6::bigint, 'ilp_tune tries every point') FROM grid;
SELECT bag_eq('SELECT options, accuracy, log_loss, size FROM grid',
              $$SELECT options, cv.accuracy, cv.log_loss, cv.size
                FROM grid, ilp_cross_validate('point', 'customer', 'loyal', NULL, predicting('loyal', options), true, folds => 4) cv
                WHERE fold IS NULL$$, 'each scores as it does alone');
SELECT results_eq('SELECT accuracy FROM grid WHERE best', 'SELECT max(accuracy) FROM grid', 'one is best');
SELECT is(ilp_show('tuned'), ilp_show(ilp_tilde('best', 'customer', 'loyal', options => predicting('loyal', options))),
          'and its model is kept')
FROM grid WHERE best;
SELECT is(options ->> 'trees', '30', 'for numbers, the lowest RMSE is best')
FROM ilp_tune('rounds', 'customer', 'spend', '{"trees": [1, 30, 3]}', options => predicting('spend', '{"max_depth": 2}'),
              learner => 'boost', folds => 2)
WHERE best;
SELECT fails_like($$SELECT ilp_tune('t', 'customer', 'loyal', '{"seed": [1, 2]}')$$, '"seed" cannot be tuned',
                  'what decides the folds cannot be tuned');

SELECT * FROM finish();
