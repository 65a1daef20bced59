-- ICL recovers the constraints that are planted in the shop's data, and lists their violations.
\i test/lib/messages.sql
\i bench/generators/shop.sql
SELECT plan(24);

-- Each constraint as the set of purchases that violate it.
CREATE VIEW planted_sets AS SELECT array_agg(purchase_id ORDER BY purchase_id) FROM planted GROUP BY number;
CREATE FUNCTION violation_sets(model regclass, examples regclass = NULL) RETURNS SETOF int[] LANGUAGE sql
AS 'SELECT array_agg(key::int ORDER BY key::int) FROM ilp_violations(model, examples) GROUP BY rule';

SELECT ilp_icl('written', 'purchase', 'valid', :'bias'), ilp_icl('derived', 'purchase', 'valid') \gset
SELECT bag_eq($$SELECT violation_sets('written')$$, 'TABLE planted_sets', 'a written bias finds each planted violation');
SELECT bag_eq($$SELECT violation_sets('derived')$$, 'TABLE planted_sets', 'so does a derived one');
SELECT set_eq($$SELECT clause FROM ilp_violations('written')$$,
              ARRAY['payment(purchase_id: A) :- shipment(purchase_id: A).',
                    'B = true :- item(purchase_id: A, kind: wine).',
                    'false :- item(purchase_id: A, quantity: C), C > 20.',
                    'wrapping(item_id: C) :- item(item_id: C, purchase_id: A, kind: glass).'],
              'the clauses are the planted ones');
SELECT is_empty($$SELECT FROM ilp_violations('written') WHERE actual IS DISTINCT FROM 'false'$$,
                'no valid purchase violates one');

SELECT ilp_create_view('derived', 'verdict') \gset
SELECT set_eq($$SELECT key::int, prediction::boolean FROM ilp_predict('derived')$$,
              'SELECT purchase_id, valid FROM purchase', 'a purchase is predicted valid if it violates none');
SELECT set_eq('SELECT purchase_id, prediction::boolean FROM verdict', 'SELECT purchase_id, valid FROM purchase',
              'and so says the exported view');

CREATE TABLE unlabelled AS SELECT purchase_id, channel, age_checked FROM purchase WHERE purchase_id <= 100;
SELECT bag_eq($$SELECT key::int, actual FROM ilp_violations('derived', 'unlabelled')$$,
              'SELECT purchase_id, NULL::text FROM planted WHERE purchase_id <= 100', 'new examples need no target');

SELECT is((SELECT accuracy FROM ilp_cross_validate('shared', 'purchase', 'valid', :'bias', learner => 'icl')
           WHERE fold IS NULL), 1::float8, 'held-out purchases are all judged rightly');

-- Options
CREATE FUNCTION relearn(options jsonb, target text = 'valid') RETURNS regclass LANGUAGE sql
RETURN ilp_icl('m', 'purchase', target, replace(:'bias', 'valid:', target || ':'), options, true);
SELECT relearn('{"negation": false}') \gset
SELECT results_eq('SELECT description FROM m WHERE correct = covered AND prediction::text = $$false$$',
                  ARRAY['the purchase has an item with quantity above 20'], 'without negation, one can be said');
SELECT relearn('{"max_clause_length": 2, "min_accuracy": 0.9}') \gset
SELECT is((SELECT size FROM m_summary), 1, 'max_clause_length leaves that one too');
SELECT relearn('{"min_positives": 170}') \gset
SELECT results_eq($$SELECT count(*) BETWEEN 1 AND 3, min(correct) >= 170 FROM m WHERE prediction::text = 'false'$$,
                  'VALUES (true, true)', 'min_positives drops those that few violate');
SELECT bag_eq($$SELECT violation_sets(relearn('{"beam_width": 20, "execution": "separate"}'))$$, 'TABLE planted_sets',
              'a wide beam and separate execution find the same');

ALTER TABLE purchase ADD coin boolean, ADD fault text;
UPDATE purchase p
SET fault = coalesce((SELECT 'breaks ' || min(number) FROM planted WHERE purchase_id = p.purchase_id AND number > 2), 'none');
CREATE FUNCTION size_by_chance(toss int) RETURNS int LANGUAGE sql AS $$
    UPDATE purchase SET coin = md5(toss || '.' || purchase_id) < '8';
    SELECT relearn('{}', 'coin');
    SELECT size FROM m_summary
$$;
SELECT cmp_ok(count(*), '<=', 4::bigint, 'few of 20 random targets get a significant constraint')
FROM generate_series(1, 20) toss WHERE size_by_chance(toss) > 0;
SELECT relearn('{"significance_level": 1e-9}', 'coin') \gset
SELECT is_empty($$SELECT FROM ilp_violations('m')$$, 'nothing violates an empty theory');
SELECT relearn('{"significance_level": 1}', 'coin') \gset
SELECT cmp_ok((SELECT size FROM m_summary), '>', 0, 'without the test, chance gives some');
SELECT relearn('{}', 'fault') \gset
SELECT is((SELECT accuracy FROM m_summary), 1::float8, 'three classes are told apart');
SELECT set_eq($$SELECT key::int FROM ilp_violations(relearn('{"positive_class": "none"}', 'fault'))$$,
              'SELECT purchase_id FROM planted WHERE number > 2', 'positive_class chooses the class to constrain');

-- Wrong labels
UPDATE purchase SET valid = NOT valid WHERE pg_temp.uniform(7, 1, purchase_id) < 0.03;
SELECT bag_eq($$SELECT violation_sets(relearn('{}'))$$, 'TABLE planted_sets', '3% of wrong labels change no constraint');
SELECT set_eq($$SELECT key::int FROM ilp_violations('m') WHERE actual = 'true'$$,
              'SELECT purchase_id FROM planted JOIN purchase USING (purchase_id) WHERE valid',
              'and the valid purchases that violate one are the mislabelled');
SELECT relearn('{"min_accuracy": 1}') \gset
SELECT is_empty($$SELECT FROM ilp_violations('m') WHERE actual = 'true'$$, 'min_accuracy 1 allows no exception');

SELECT count(*) FROM ilp_cross_validate('shared', 'purchase', 'valid', :'bias', '{}', true, 'icl', 3) \gset
SELECT count(*) FROM ilp_cross_validate('serial', 'purchase', 'valid', :'bias', '{"cv": "serial"}', true, 'icl', 3) \gset
SELECT bag_eq('SELECT fold, model FROM shared_folds', 'SELECT fold, model FROM serial_folds',
              'shared and serial cross-validation agree');

SELECT fails_like($$SELECT ilp_icl('n', 'item', 'quantity', options => '{"task": "regression"}')$$, 'class',
                  'a numeric target is refused');
SELECT fails_like($$SELECT ilp_violations(ilp_tilde('tree', 'purchase', 'valid', options => '{"max_tests": 9}'))$$,
                  'has no constraints\n.*ilp_icl', 'a tree has no violations');
SELECT fails_like('SELECT ilp_violations(NULL)', 'model', 'a NULL model is refused');
SELECT * FROM finish();
