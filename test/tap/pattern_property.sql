-- On random databases with derived biases, patterns, constraints and features agree with their SQL.
-- ILP_SEEDS sets how many seeds are tried.
\i test/lib/random_database.sql
\set seeds 6
\getenv seeds ILP_SEEDS
SET jit = off;

CREATE TABLE seen (query text, level int);

-- The patterns whose bits, count or frequency are not those of their condition.
CREATE FUNCTION wrong_patterns() RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE
    pattern record;
    selected varbit;
BEGIN
    FOR pattern IN SELECT * FROM m LEFT JOIN m_matrix USING (pattern) LOOP
        EXECUTE format($q$SELECT string_agg((id IN (SELECT id FROM world.t0 WHERE %s))::int::text, '' ORDER BY position)
                          FROM m_examples$q$, pattern.condition_sql) INTO selected;
        IF (pattern.bits, pattern.covered, pattern.frequency)
           IS DISTINCT FROM (selected, bit_count(selected), bit_count(selected)::float8 / length(selected)) THEN
            RETURN NEXT pattern.query;
        END IF;
    END LOOP;
END $$;

-- A test: the table of a model's features, which packs fill, has the rows of the view.
CREATE FUNCTION features_agree(model regclass, numbers int[], description text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    result text;
BEGIN
    PERFORM ilp_features(model, 'stored', numbers => numbers), ilp_features(model, 'live', NULL, false, true, numbers);
    result := bag_eq('SELECT * FROM stored', 'SELECT * FROM live', description);
    DROP TABLE stored;
    DROP VIEW live;
    RETURN result;
END $$;

CREATE FUNCTION try(seed int) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE
    framing jsonb;
    options jsonb;
    examples regclass;
    name text := format('seed %s: ', seed);
BEGIN
    PERFORM setseed(seed / 1e6);
    framing := random.create_database() - 'max_depth' - 'pruning' || '{"max_tests": 30}';
    options := framing || '{"min_frequency": 0.25, "max_patterns": 200, "min_confidence": 0.6}';
    examples := to_regclass('world.t0');
    PERFORM ilp_warmr('m', examples, NULL, options);
    INSERT INTO seen SELECT query, level FROM m;

    RETURN NEXT is_empty('SELECT wrong_patterns()', name || 'each pattern covers what its SQL selects');
    RETURN NEXT is_empty($q$
        SELECT rule FROM m_rules r
        JOIN m_matrix a ON a.pattern = antecedent JOIN m_matrix c ON c.pattern = consequent
        JOIN m_matrix b ON b.pattern = r.pattern
        WHERE b.bits <> a.bits & c.bits OR covered <> bit_count(b.bits) OR confidence < 0.6
           OR abs(confidence - covered::float8 / bit_count(a.bits)) > 1e-12
           OR abs(lift - confidence * length(c.bits) / bit_count(c.bits)) > 1e-12$q$, name || 'the rules add up');
    PERFORM ilp_warmr('again', examples, ilp_bias(examples, NULL, framing), options || '{"execution": "separate"}');
    RETURN NEXT bag_eq('SELECT * FROM again', 'SELECT * FROM m', name || 'printed bias, separate execution');
    RETURN NEXT features_agree(to_regclass('m'), ARRAY(SELECT pattern FROM m WHERE pattern % 10 = 0),
                               name || 'features of patterns');
    PERFORM ilp_forest('forest', examples, 'target', NULL, framing || '{"trees": 2, "max_depth": 3}');
    RETURN NEXT features_agree(to_regclass('forest'), NULL, name || 'features of a forest');

    ALTER TABLE world.t0 ALTER target TYPE boolean USING target::text IN ('true', 'a') OR target::text ~ '^0';
    PERFORM ilp_icl('icl', examples, 'target', NULL, framing || '{"significance_level": 1}');
    PERFORM ilp_create_view(to_regclass('icl'), 'verdict');
    RETURN NEXT set_eq($q$SELECT key FROM ilp_violations('icl')$q$, 'SELECT id::text FROM verdict WHERE NOT prediction::boolean',
                       name || 'the exported constraints reject the violators');
    RETURN NEXT features_agree(to_regclass('icl'), NULL, name || 'features of constraints');
    DROP VIEW verdict;
    PERFORM ilp_drop(to_regclass(model)) FROM unnest('{m, again, forest, icl}'::text[]) model;
END $$;

SELECT plan(7 * :seeds + 1);
SELECT format('SELECT try(%s)', seed) FROM generate_series(1, :seeds) seed \gexec
SELECT cmp_ok(count(*), '>=', 20::bigint * :seeds, 'many patterns have several steps and a join')
FROM seen WHERE level > 1 AND query ~ 't[1-4]\(';
SELECT * FROM finish();
