-- On random databases, every method's rules count what their SQL counts, and each fold's theory is that
-- of serial cross-validation, of separate queries, and of ilp_rules on the fold's training rows.
-- ILP_SEEDS sets how many seeds are tried.
\i test/lib/random_database.sql
\i test/lib/rules.sql
\set seeds 20
\getenv seeds ILP_SEEDS

CREATE FUNCTION try(seed int) RETURNS SETOF text LANGUAGE plpgsql AS $$
<<here>>
DECLARE
    options jsonb;
    bias text;
    theories text[];
    what text;
    t0 regclass;
BEGIN
    PERFORM setseed(seed / 1e6);
    options := random.create_database() - 'max_depth' - 'pruning' || '{"fold_column": "fold", "max_tests": 60}';
    t0 := to_regclass('world.t0');
    ALTER TABLE world.t0 ADD fold int;
    UPDATE world.t0 SET fold = id::int % 4;
    IF pg_typeof(target) = 'float8'::regtype FROM world.t0 LIMIT 1 THEN
        ALTER TABLE world.t0 ALTER target TYPE boolean USING target > 1;
    END IF;
    -- Cross-validation leaves out the modes that read earlier examples' targets; ilp_rules would not.
    bias := regexp_replace(ilp_bias(t0, 'target', options), '^rmode.*target:.*$', '', 'gn');
    SELECT format('seed %s, %s', seed, name), here.options || method.options || '{"nodes": 1000, "noise": 1}'
    INTO what, options FROM method ORDER BY name OFFSET seed % 10;

    theories := fold_theories(t0, 'target', bias, options);
    RETURN NEXT is(fold_theories(t0, 'target', bias, options || '{"cv": "serial"}'), theories, what || ': serial');
    RETURN NEXT is(fold_theories(t0, 'target', bias, options || '{"execution": "separate"}'), theories,
                   what || ': separate');

    CREATE VIEW world.training AS SELECT * FROM world.t0 WHERE fold <> 2;
    PERFORM rules_of(to_regclass('world.training'), 'target', bias, options);
    RETURN NEXT is(replace(ilp_show(to_regclass('m')), 'training', 't0'), theories[2], what || ': training rows alone');

    PERFORM rules_of(t0, 'target', bias, options);
    RETURN NEXT is_empty(format('SELECT miscounted_rules(%L, ''target'')', t0), what || ': plain SQL');
END $$;

SELECT plan(4 * :seeds);
SELECT format('SELECT try(%s)', seed) FROM generate_series(1, :seeds) seed \gexec
SELECT * FROM finish();
