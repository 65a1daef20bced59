-- Models of format 1, as version 0.1 wrote them, open and predict what they did then.
-- The dump is never made again: a later format gets a dump of its own beside it.
\i test/lib/shop.sql
\o /dev/null
\i test/dumps/format_1.sql
\o
RESET search_path;
SELECT no_plan();

CREATE VIEW kept AS SELECT model, learner, (SELECT relname FROM pg_class WHERE oid = model) FROM ilp_models;
SELECT set_eq('SELECT learner FROM kept', '{tilde, forest, boost, rules, icl, warmr}'::text[], 'each learner has a model');

SELECT is_empty(format($$SELECT * FROM ilp_predict(%L) p
                         FULL JOIN (SELECT * FROM format_1.recorded WHERE model = %L) r USING (key)
                         WHERE (p.node IS NOT DISTINCT FROM r.node
                                AND (abs(p.value - r.value) < 1e-9
                                     OR p.prediction = r.prediction AND coalesce(abs(p.probability - r.probability), 0) < 1e-9)
                               ) IS NOT TRUE$$, model, relname),
                relname || ' predicts the same')
FROM kept WHERE learner <> 'warmr';

SELECT is_empty($$SELECT model, c.name, o.* FROM kept, model_call c, outcome(format(query, model)) o
                  WHERE state IS NOT NULL
                    AND (c.name IN ('show text', 'features')
                         OR learner <> 'warmr' AND c.name NOT IN ('evaluate', 'confusion', 'compare', 'violations'))$$,
                'each is shown, explained and exported');
SELECT is((SELECT examples FROM ilp_compare('format_1.validated', 'format_1.tuned')), 80::bigint,
          'held-out predictions are read');

SELECT ilp_features('format_1.patterns', 'flags') \gset
SELECT results_eq($$SELECT count(*) FILTER (WHERE value = 'true') FROM flags f, jsonb_each_text(to_jsonb(f) - 'id')
                    GROUP BY key ORDER BY substring(key FROM '\d+')::int$$,
                  'SELECT covered FROM format_1.patterns ORDER BY pattern', 'patterns cover what they did');

SELECT lives_ok($$SELECT ilp_tilde('format_1.tree', 'format_1.customer', 'leaves', replace => true)$$, 'one is replaced');
SELECT lives_ok('SELECT ilp_drop(model) FROM (TABLE kept ORDER BY 1) k', 'and all are dropped');

SELECT * FROM finish();
