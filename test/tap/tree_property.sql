-- On random databases, every form of a tree gives the same answers, and the same tree comes from
-- the printed bias, from separate execution and from rows in another order.
-- ILP_SEEDS sets how many seeds are tried.
\i test/lib/random_database.sql
\i test/lib/models.sql
\set seeds 15
\getenv seeds ILP_SEEDS

CREATE TABLE seen (test text);

CREATE FUNCTION relearn(bias text, options jsonb) RETURNS text LANGUAGE sql
RETURN ilp_show(ilp_tilde('again', to_regclass('world.t0'), 'target', bias, options, true));

CREATE FUNCTION try(seed int) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE
    options jsonb;
    tree text;
    name text;
BEGIN
    PERFORM setseed(seed / 1e6);
    options := random.create_database();
    PERFORM learn('world.t0'::text::regclass, 'target', options);
    tree := ilp_show('m'::text::regclass);
    INSERT INTO seen SELECT test FROM m WHERE NOT is_leaf;

    RETURN NEXT is_consistent('m', 'world.t0'::text::regclass, 'id', format('seed %s: all forms agree', seed));
    RETURN NEXT is(relearn(ilp_bias('world.t0'::text::regclass, 'target', options - 'max_depth' - 'pruning'), options),
                   tree, format('seed %s: printed bias', seed));
    RETURN NEXT is(relearn(NULL, options || '{"execution": "separate"}'), tree,
                   format('seed %s: separate execution', seed));
    FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = 'world' ORDER BY 1 LOOP
        EXECUTE format('CREATE INDEX shuffle ON world.%I (md5(id::text))', name);
        EXECUTE format('CLUSTER world.%I USING shuffle; DROP INDEX world.shuffle', name);
    END LOOP;
    RETURN NEXT is(relearn(NULL, options), tree, format('seed %s: rows in another order', seed));
    PERFORM ilp_drop('again'::text::regclass);
END $$;

SELECT plan(4 * :seeds + 3);
SELECT format('SELECT try(%s)', seed) FROM generate_series(1, :seeds) seed \gexec

SELECT cmp_ok(count(test), '>=', :seeds / 5::bigint, 'the trees hold many ' || kind)
FROM (VALUES ('joins', 't[1-4]\('), ('aggregates', 'aggregate_all'), ('thresholds', '[<>]')) kinds (kind, pattern)
LEFT JOIN seen ON test ~ pattern
GROUP BY kind ORDER BY kind;
SELECT * FROM finish();
