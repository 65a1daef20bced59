-- On random databases, each fold's tree is the one that serial cross-validation grows, and the one
-- that ilp_tilde learns from the fold's training rows; it does not depend on the held-out targets.
-- ILP_SEEDS sets how many seeds are tried.
\i test/lib/random_database.sql
\set seeds 15
\getenv seeds ILP_SEEDS

-- The trees of the folds, in order.
CREATE FUNCTION fold_trees(bias text, options jsonb) RETURNS text[] LANGUAGE plpgsql AS $$
DECLARE
    trees text[];
BEGIN
    PERFORM ilp_cross_validate('cv', to_regclass('world.t0'), 'target', bias, options);
    trees := ARRAY(SELECT model FROM cv_folds WHERE fold IS NOT NULL ORDER BY fold);
    PERFORM ilp_drop(to_regclass('cv'));
    RETURN trees;
END $$;

CREATE FUNCTION tree_without(fold int, bias text, options jsonb) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    tree text;
BEGIN
    EXECUTE format('CREATE VIEW world.training AS SELECT * FROM world.t0 WHERE fold <> %s', fold);
    tree := ilp_show(ilp_tilde('m', to_regclass('world.training'), 'target', bias, options));
    PERFORM ilp_drop(to_regclass('m'));
    DROP VIEW world.training;
    RETURN replace(tree, 'training', 't0');
END $$;

CREATE FUNCTION try(seed int) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE
    options jsonb;
    bias text;
    trees text[];
BEGIN
    PERFORM setseed(seed / 1e6);
    options := random.create_database();
    RETURN NEXT is(fold_trees(NULL, options), fold_trees(NULL, options || '{"cv": "serial"}'),
                   format('seed %s: ten drawn folds, shared and serial', seed));

    -- Fold 0 is always training.
    ALTER TABLE world.t0 ADD fold int;
    UPDATE world.t0 SET fold = id::int % 4;
    options := options || '{"fold_column": "fold"}';
    bias := ilp_bias(to_regclass('world.t0'), 'target', options - 'max_depth' - 'pruning');
    -- Cross-validation leaves out the modes that read earlier examples' targets; ilp_tilde would not.
    bias := regexp_replace(bias, '^rmode.*target:.*$', '', 'gn');
    trees := fold_trees(bias, options);
    RETURN NEXT is(trees, ARRAY(SELECT tree_without(fold, bias, options) FROM generate_series(1, 3) fold),
                   format('seed %s: given folds, and ilp_tilde on their training rows', seed));

    trees := fold_trees(NULL, options);
    UPDATE world.t0 SET target = (SELECT target FROM world.t0 WHERE id::int = 1) WHERE fold = 2;
    RETURN NEXT is((fold_trees(NULL, options))[2], trees[2], format('seed %s: other held-out targets', seed));
END $$;

SELECT plan(3 * :seeds);
SELECT format('SELECT try(%s)', seed) FROM generate_series(1, :seeds) seed \gexec
SELECT * FROM finish();
