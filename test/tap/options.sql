-- Every listed value of every option works once, with each tree learner and each kind of target.
\set customers 60
\i bench/generators/bank.sql
\i test/lib/messages.sql
SELECT no_plan();

CREATE VIEW setting AS
SELECT name, learner, jsonb_build_object(name, value) AS option
FROM ilp_options,
     unnest(learners) learner,
     LATERAL (SELECT to_jsonb(c) FROM unnest(choices) c
              UNION ALL SELECT b FROM unnest('{true, false}'::jsonb[]) b WHERE type = 'boolean'
              UNION ALL SELECT "default"::jsonb WHERE type IN ('integer', 'number') AND "default" IS NOT NULL
             ) v (value);

-- The model is usable: it predicts every loan.
CREATE FUNCTION predicts(learner text, target text, options jsonb) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    predicted bigint;
BEGIN
    options := '{"as_of": "granted", "time_columns": {"trans": "date"}}'::jsonb
               || CASE WHEN learner IN ('forest', 'boost') THEN '{"trees": 3}' ELSE '{}' END::jsonb || options;
    EXECUTE format('SELECT ilp_%s(%L, %L, %L, options => %L)', learner, 'm', 'loan', target, options);
    SELECT count(*) INTO predicted FROM ilp_predict(to_regclass('m')) WHERE prediction IS NOT NULL;
    PERFORM ilp_drop(to_regclass('m'));
    RETURN is(predicted, (SELECT count(*) FROM loan), concat_ws(' ', learner, target, options));
END $$;

SELECT predicts(learner, CASE name WHEN 'task' THEN 'months' ELSE 'defaulted' END, option)
FROM setting WHERE learner IN ('tilde', 'forest', 'boost', 'cross_validate') AND name NOT IN ('trees', 'strategy')
ORDER BY learner, name, option;

SELECT predicts(learner, target, '{}')
FROM unnest('{tilde, forest, boost}'::text[]) learner, unnest('{defaulted, months, amount}'::text[]) target;
SELECT predicts('tilde', 'amount, months', '{}');

SELECT is_empty('SELECT name FROM ilp_options WHERE description IS NULL OR cardinality(learners) = 0',
                'every option is described');
SELECT fails_like($$SELECT ilp_tilde('m', 'loan', 'defaulted', options => '{"minimal_case": 3}')$$,
                  '"minimal_cases"', 'an unknown option gets a suggestion');
SELECT fails_like($$SELECT ilp_tilde('m', 'loan', 'defaulted', options => '{"max_depth": -1}')$$,
                  'max_depth', 'a value out of range is refused');

-- Limits hold in the finished tree.
SELECT ilp_tilde('small', 'loan', 'amount', options => '{"max_depth": 2, "minimal_cases": 9, "pruning": "none"}') \gset
SELECT is(max(depth), 2, 'max_depth holds') FROM small;
SELECT cmp_ok(min(examples)::int, '>=', 9, 'minimal_cases holds') FROM small;

-- Exported ensembles agree with ilp_predict.
SELECT ilp_forest('forest', 'loan', 'months', options => '{"trees": 5, "max_depth": 3}'),
       ilp_boost('boost', 'loan', 'defaulted', options => '{"trees": 5, "max_depth": 3, "exclude": ["trans.kind"]}'),
       ilp_boost('boost_number', 'loan', 'amount', options => '{"trees": 5, "max_depth": 3}') \gset
SELECT ilp_create_view(m::regclass, m || '_view') FROM unnest('{forest, boost, boost_number}'::text[]) m \g /dev/null
SELECT is_empty(format($$SELECT p.*, v.* FROM ilp_predict(%L) p FULL JOIN %I v ON loan_id::text = key
                         WHERE (p.prediction = v.prediction::text AND abs(p.probability - v.probability) < 1e-9
                                OR abs(p.value - v.value) < 1e-6) IS NOT TRUE$$, m, m || '_view'),
                'the view of ' || m || ' predicts the same')
FROM unnest('{forest, boost, boost_number}'::text[]) m;

SELECT * FROM finish();
