-- On the public KRK samples, pruning recovers the concept from noisy labels.
\set dataset krk
\i test/lib/load_data.sql
\if :skip \quit \endif
\set positions 1
\i bench/generators/krk.sql
CREATE VIEW krk.noisy AS
SELECT id, wk_file, wk_rank, wr_file, wr_rank, bk_file, bk_rank,
       CASE WHEN sample = current_setting('test.sample')::int THEN noisy_illegal ELSE illegal END AS illegal,
       (sample <> current_setting('test.sample')::int)::int AS fold
FROM krk.position;
CREATE VIEW krk.train AS SELECT * FROM krk.noisy WHERE fold = 0;
CREATE VIEW krk.test AS SELECT * FROM krk.noisy WHERE fold = 1;

CREATE FUNCTION accuracy(method text, sample int, bias text) RETURNS float8 LANGUAGE plpgsql AS $$
BEGIN
    PERFORM set_config('test.sample', sample::text, true);
    PERFORM ilp_rules('m', 'krk.train', 'illegal', bias, jsonb_build_object('method', method, 'matrix', false), true);
    RETURN (SELECT e.accuracy FROM ilp_evaluate(to_regclass('m'), 'krk.test') e);
END $$;

SELECT plan(5);
SELECT is(count(*), 0::bigint, 'the generator labels positions as the public data does')
FROM krk.position WHERE illegal <> is_illegal(wk_file, wk_rank, wr_file, wr_rank, bk_file, bk_rank);
SELECT cmp_ok(avg(accuracy(method, sample, :'bias')), '>=', goal::float8, method)
FROM (VALUES ('irep', 0.99), ('rep', 0.97), ('grow', 0.97), ('tdp', 0.97)) m (method, goal), generate_series(1, 10) sample
GROUP BY method, goal;
SELECT * FROM finish();
