-- Past a limit, the error names it. docs/operations.md lists them.
\i test/lib/shop.sql
\i test/lib/messages.sql
SELECT no_plan();

CREATE FUNCTION pack(query text) RETURNS bigint LANGUAGE sql
RETURN (SELECT covered FROM ilp_pack('customer(id: C)', ARRAY[query]));
CREATE FUNCTION biased(modes text) RETURNS regclass LANGUAGE sql
RETURN ilp_tilde('m', 'customer', 'leaves', 'predict(customer(+id, +r, +a, +s, -y)). ' || modes);

SELECT is(pack(rpad('C < 4', 1048576)), 3::bigint, 'a query may have 1 MB');
SELECT fails_like($$SELECT pack(rpad('C < 4', 1048577))$$, 'longer than 1048576 bytes', 'and no more');
SELECT is(pack(repeat('C > 1, ', 450) || 'C < 4'), 2::bigint, 'a query may have 450 literals');
SELECT is(pack(repeat('\+ ', 300) || 'C < 4'), 3::bigint, 'or 300 negations, one inside another');
SELECT fails_like(format('SELECT pack(%L)', query), 'more than 1000 deep', 'but not ' || what)
FROM (VALUES (repeat('C > 1, ', 100000) || 'true', '100,000 literals'),
             (repeat('(', 100000), '100,000 parentheses'),
             (repeat('\+ ', 100000) || 'true', '100,000 negations'),
             (repeat('f([', 100000), '100,000 terms')) v (query, what);
SELECT fails_like($$SELECT ilp_pack('customer(id: C)', array_fill('true'::text, '{1000001}'))$$,
                  'more than 1000000 queries', 'the size of a pack');
SELECT fails_like($$SELECT biased(repeat(' ', 64 * 1024 * 1024))$$, 'longer than 67108864 bytes', 'the length of a bias');
SELECT fails_like($$SELECT biased(repeat('rmode(+X > 1). ', 100001))$$, 'more than 100000 modes', 'its modes');
SELECT fails_like($$SELECT ilp_tune('m', 'customer', 'leaves', jsonb_build_object('max_depth', a, 'minimal_cases', a))
                    FROM (SELECT array_agg(n) FROM generate_series(1, 101) n) v (a)$$,
                  'more than 10000 points', 'the size of a grid');

CREATE VIEW many AS SELECT n AS id, n::text AS name, hashint4(n) AS x, n % 3 = 0 AS y FROM generate_series(1, 50000) n;
SELECT fails_like($$SELECT ilp_tilde('m', 'many', 'name', NULL, '{"key": ["id"]}')$$,
                  '50000 classes, and the limit is 10000', 'the classes of a target');

-- Memory
SET ilp.max_memory = '1MB';
SELECT fails_like(format($$SELECT ilp_%s('m', 'many', %s, options => '{"key": ["id"]}')$$, learner,
                         CASE learner WHEN 'warmr' THEN 'NULL' ELSE '''y''' END),
                  'ilp.max_memory \(1MB\).*Raise ilp.max_memory', 'ilp.max_memory stops ilp_' || learner)
FROM unnest('{tilde, forest, boost, rules, icl, warmr, cross_validate}'::text[]) learner;
RESET ilp.max_memory;
SELECT hasnt_table('m', 'a refused call leaves no table');

-- Time: the search stops at once, and what it has is a model.
SET client_min_messages = error;
SELECT ilp_forest('forest', 'customer', 'leaves', NULL, '{"trees": 100000, "max_seconds": 0.2}'),
       ilp_boost('boost', 'customer', 'leaves', NULL, '{"trees": 100000, "max_seconds": 0.2}'),
       ilp_tilde('tilde', 'customer', 'leaves', NULL, '{"max_seconds": 1e-9}'),
       ilp_rules('rules', 'customer', 'leaves', NULL, '{"max_seconds": 1e-9}'),
       ilp_icl('icl', 'customer', 'leaves', NULL, '{"max_seconds": 1e-9}') \gset
SELECT ok(max(tree) < 100000, 'max_seconds keeps the first trees of a forest') FROM forest;
SELECT ok(max(tree) < 100000, 'and of a boosted model') FROM boost;
SELECT is((SELECT count(prediction) FROM ilp_predict(model)), 80::bigint, 'what it keeps of ' || learner || ' predicts')
FROM ilp_models;

SELECT * FROM finish();
