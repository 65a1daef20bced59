-- Every listed value of every option works once with rules, constraints, patterns and packs, as
-- options.sql shows for trees. All arguments are uncast literals.
\i test/lib/shop.sql
SELECT no_plan();

ALTER TABLE customer DROP spent;
UPDATE customer SET leaves = NOT leaves WHERE id % 13 = 0;

-- Some options belong to one method.
CREATE VIEW setting AS
SELECT learner, jsonb_build_object(name, value) ||
                CASE WHEN learner = 'rules' AND method IS NOT NULL THEN jsonb_build_object('method', method)
                     ELSE '{}' END AS options
FROM ilp_options
LEFT JOIN (VALUES ('stopping', 'foil'), ('last_phase', 'tdp'), ('cutoff', 'fossil'), ('restarts', 'rrr'),
                  ('evaluation', 'progol'), ('noise', 'progol'), ('nodes', 'progol'), ('variable_depth', 'progol')
          ) m (name, method) USING (name),
     unnest(learners) learner,
     LATERAL (SELECT to_jsonb(c) FROM unnest(choices) c WHERE name NOT IN ('task', 'strategy') OR c IN ('classification', 'ep_ct')
              UNION ALL SELECT b FROM unnest('{true, false}'::jsonb[]) b WHERE type = 'boolean'
              UNION ALL SELECT "default"::jsonb WHERE type IN ('integer', 'number') AND "default" IS NOT NULL
             ) v (value);

SELECT is((outcome(format($$SELECT count(prediction) FROM ilp_predict(ilp_%s('m', 'customer', 'leaves', NULL, %L))$$,
                          learner, '{"max_clause_length": 3, "max_tests": 20}' || options)))::text,
          '(,80)', concat_ws(' ', learner, options))
FROM setting WHERE learner IN ('rules', 'icl') ORDER BY learner, options;

SELECT is((outcome(format($$SELECT count(prediction) FROM ilp_predict(ilp_rules('m', 'customer', 'leaves', NULL, %L))$$,
                          jsonb_build_object('strategy', strategy, 'method', CASE strategy WHEN 'sp_rrr' THEN 'rrr' ELSE 'progol' END,
                                             'workers', 1, 'max_tests', 20))))::text,
          '(,80)', 'rules with the strategy ' || strategy)
FROM ilp_options, unnest(choices) strategy WHERE name = 'strategy';

SELECT is((outcome(format($$SELECT ilp_show(ilp_warmr('m', 'customer', NULL, %L)) ~ 'purchase'$$,
                          '{"max_level": 2, "max_tests": 20}' || options)))::text, '(,true)', 'warmr ' || options::text)
FROM setting WHERE learner = 'warmr' ORDER BY options;

SELECT is((outcome(format($$SELECT count(*) > 0 FROM ilp_%s('customer(id: C)', '{"purchase(customer_id: C)"}', %L)$$,
                          learner, options)))::text,
          '(,true)', concat_ws(' ', learner, options))
FROM setting WHERE learner IN ('pack', 'pack_explain') ORDER BY learner, options;

-- A table with one literal to a test, and a target that takes three of them.
CREATE TABLE cube AS
SELECT n AS id, n & 1 > 0 AS a, n & 2 > 0 AS b, n & 4 > 0 AS c, n & 8 > 0 AS d,
       (n & 7 = 7 OR n & 14 = 8) <> (n % 23 = 0) AS y
FROM generate_series(1, 320) n;
ALTER TABLE cube ADD PRIMARY KEY (id);
CREATE FUNCTION longest(learner text, options jsonb) RETURNS int LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE format($q$SELECT ilp_%s('m', 'cube', 'y', NULL, %L, true)$q$, learner, options);
    RETURN (SELECT coalesce(max(regexp_count(test, '=')), 0) FROM m);
END $$;
SELECT is(longest('rules', '{"max_clause_length": 4}'), 3, 'the rules have three literals if they may');
SELECT cmp_ok(longest(learner, options || '{"max_clause_length": 3}'), '<=', 2,
              concat_ws(' ', 'max_clause_length holds with', learner, options))
FROM setting WHERE learner = 'rules' AND options ? 'method' AND options - 'method' = '{}'
                OR learner = 'icl' AND options ? 'beam_width'
ORDER BY learner, options;

SELECT * FROM finish();
