-- Every learner gives the same model, bit for bit, with any number of workers.
-- force_parallel_mode leaves all the work that can be shared to the workers, however small it is.
\i test/lib/fingerprint.sql
\i test/lib/random_pack.sql
\set customers 150
\i bench/generators/bank.sql
\set pictures 200
\set concept complex
\i bench/generators/bongard.sql
SET max_parallel_workers_per_gather = 0;

CREATE TEMP TABLE scratch AS TABLE loan;
ALTER TABLE scratch ADD PRIMARY KEY (loan_id);

CREATE TABLE job (name text, call text, options jsonb);
INSERT INTO job
SELECT name, format(call, $$'m', 'loan', 'defaulted', NULL, %L$$, $$'m', 'loan', 'amount', NULL, %L$$,
                    format($$'m', 'bongard', 'class', %L, %%L$$, :'bias'), :'bias'),
       options::jsonb || CASE WHEN call ~ '%[12]'
                         THEN '{"as_of": "granted", "time_columns": {"trans": "date"}, "max_tests": 150}'
                         ELSE '{}' END::jsonb
FROM (VALUES
    ('a tree', 'ilp_tilde(%1$s)', '{"class_weights": "balanced"}'),
    ('a regression tree', 'ilp_tilde(%2$s)', '{"pruning": "none", "max_depth": 4}'),
    ('lookahead', 'ilp_tilde(%3$s)', '{"lookahead": 1}'),
    ('separate execution', 'ilp_tilde(%3$s)', '{"execution": "separate"}'),
    ('a forest', 'ilp_forest(%1$s)', '{"trees": 6}'),
    ('a regression forest', 'ilp_forest(%2$s)', '{"trees": 4, "max_depth": 4}'),
    ('a temporary table', $$ilp_forest('m', 'scratch', 'defaulted', NULL, %%L)$$, '{"trees": 3}'),
    ('boosting', 'ilp_boost(%1$s)', '{"trees": 5}'),
    ('rules', 'ilp_rules(%1$s)', '{}'),
    ('constraints', 'ilp_icl(%3$s)', '{}'),
    ('patterns', $$ilp_warmr('m', 'bongard', %4$L, %%L)$$, '{"max_level": 3}'),
    ('folds of trees', 'ilp_cross_validate(%1$s, folds => 4)', '{}'),
    ('serial folds', 'ilp_cross_validate(%3$s, folds => 3)', '{"cv": "serial"}'),
    ('folds of boosting', $$ilp_cross_validate(%2$s, false, 'boost', 3)$$, '{"trees": 3}'),
    ('folds of forests', $$ilp_cross_validate(%3$s, false, 'forest', 3)$$, '{"trees": 3}'),
    ('folds of rules', $$ilp_cross_validate(%1$s, false, 'rules', 3)$$, '{"method": "irep"}'),
    ('tuning', $$ilp_tune('m', 'bongard', 'class', '{"lookahead": [0, 1], "trees": [2, 3]}', %4$L, %%L,
                          false, 'boost', 3)$$, '{}')) job (name, call, options);

CREATE FUNCTION try(job job) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE
    alone text := learned(job.call, job.options || '{"workers": 0}');
BEGIN
    SET force_parallel_mode = on;
    RETURN NEXT is(learned(job.call, job.options || '{"workers": 1}'), alone, job.name || ', 1 worker');
    RETURN NEXT is(learned(job.call, job.options || '{"workers": 3}'), alone, job.name || ', 3 workers');
    RESET force_parallel_mode;
END $$;

CREATE FUNCTION try_pack(seed int) RETURNS text LANGUAGE plpgsql SET force_parallel_mode = on AS $$
BEGIN
    PERFORM setseed(seed / 1e6);
    PERFORM random.create_tables();
    RETURN (WITH pack AS MATERIALIZED (SELECT * FROM random.pack(40) WITH ORDINALITY)
            SELECT is(ARRAY(SELECT p.bits FROM ilp_pack(min(head), array_agg(query ORDER BY ordinality),
                                                        '{"workers": 2}') p ORDER BY p.query),
                      array_agg(bits ORDER BY ordinality), 'the bits of plain SQL, seed ' || seed)
            FROM pack);
END $$;

SELECT plan(2 * count(*)::int + 12) FROM job;
SELECT format('SELECT try(job) FROM job WHERE name = %L', name) FROM job \gexec
SELECT format('SELECT try_pack(%s)', seed) FROM generate_series(1, 12) seed \gexec
SELECT * FROM finish();
