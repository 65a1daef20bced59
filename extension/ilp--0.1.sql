\echo Use "CREATE EXTENSION ilp" to load this file. \quit

-- Every function runs with the caller's rights. None is STRICT, so that a NULL argument gets an
-- error that names it. Those that only read are PARALLEL RESTRICTED, since they may read temporary
-- tables; the rest are PARALLEL UNSAFE.

-- Query packs

CREATE FUNCTION ilp_pack(head text, queries text[], options jsonb = '{}')
RETURNS TABLE (query int, covered bigint, bits varbit)
AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED;
COMMENT ON FUNCTION ilp_pack IS 'for each query, the examples for which it holds';

CREATE FUNCTION ilp_result_set(head text, queries text[], options jsonb = '{}')
RETURNS TABLE (key text, query int)
AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED;
COMMENT ON FUNCTION ilp_result_set IS 'a row for each example and query that holds for it';

CREATE FUNCTION ilp_pack_into(result text, head text, queries text[], options jsonb = '{}',
                              replace boolean = false)
RETURNS regclass
AS 'MODULE_PATHNAME' LANGUAGE c;
COMMENT ON FUNCTION ilp_pack_into IS 'store the bit-matrix of a query pack in two tables';

CREATE FUNCTION ilp_pack_explain(head text, queries text[], options jsonb = '{}')
RETURNS SETOF text
AS 'MODULE_PATHNAME' LANGUAGE c PARALLEL RESTRICTED;
COMMENT ON FUNCTION ilp_pack_explain IS 'the shared-prefix plan of a query pack';

-- Learning

CREATE FUNCTION ilp_tilde(model text, examples regclass, target text, bias text = NULL,
                          options jsonb = '{}', replace boolean = false)
RETURNS regclass
AS 'MODULE_PATHNAME' LANGUAGE c;
COMMENT ON FUNCTION ilp_tilde IS 'learn a decision tree from related tables';

CREATE FUNCTION ilp_forest(model text, examples regclass, target text, bias text = NULL,
                           options jsonb = '{}', replace boolean = false)
RETURNS regclass
AS 'MODULE_PATHNAME' LANGUAGE c;
COMMENT ON FUNCTION ilp_forest IS 'learn a random forest from related tables';

CREATE FUNCTION ilp_boost(model text, examples regclass, target text, bias text = NULL,
                          options jsonb = '{}', replace boolean = false)
RETURNS regclass
AS 'MODULE_PATHNAME' LANGUAGE c;
COMMENT ON FUNCTION ilp_boost IS 'learn gradient-boosted trees from related tables';

CREATE FUNCTION ilp_icl(model text, examples regclass, target text, bias text = NULL,
                        options jsonb = '{}', replace boolean = false)
RETURNS regclass
AS 'MODULE_PATHNAME' LANGUAGE c;
COMMENT ON FUNCTION ilp_icl IS 'learn constraints that hold for the examples of a class';

CREATE FUNCTION ilp_warmr(model text, examples regclass, bias text = NULL, options jsonb = '{}',
                          replace boolean = false)
RETURNS regclass
AS 'MODULE_PATHNAME' LANGUAGE c;
COMMENT ON FUNCTION ilp_warmr IS 'find frequent patterns and association rules in related tables';

CREATE FUNCTION ilp_rules(model text, examples regclass, target text, bias text = NULL,
                          options jsonb = '{}', replace boolean = false)
RETURNS regclass
AS 'MODULE_PATHNAME' LANGUAGE c;
COMMENT ON FUNCTION ilp_rules IS 'learn a list of rules from related tables';

CREATE FUNCTION ilp_fossil_series(examples regclass, target text, bias text = NULL,
                                  options jsonb = '{}')
RETURNS TABLE (cutoff float8, rules int, literals int, accuracy float8, theory text)
AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED ROWS 20;
COMMENT ON FUNCTION ilp_fossil_series IS 'every theory that the method fossil learns, by cutoff';

CREATE FUNCTION ilp_cross_validate(model text, examples regclass, target text, bias text = NULL,
                                   options jsonb = '{}', replace boolean = false,
                                   learner text = 'tilde', folds int = 10)
RETURNS TABLE (fold int, examples bigint, accuracy float8, auc float8, rmse float8, size int,
               standard_error float8, "precision" float8, recall float8, f1 float8,
               log_loss float8, r2 float8, baseline float8)
AS 'MODULE_PATHNAME' LANGUAGE c ROWS 11;
COMMENT ON FUNCTION ilp_cross_validate IS 'learn a model, and score its learner on held-out folds';

CREATE FUNCTION ilp_tune(model text, examples regclass, target text, grid jsonb, bias text = NULL,
                         options jsonb = '{}', replace boolean = false,
                         learner text = 'tilde', folds int = 10)
RETURNS TABLE (options jsonb, best boolean,
               examples bigint, accuracy float8, auc float8, rmse float8, size int,
               standard_error float8, "precision" float8, recall float8, f1 float8,
               log_loss float8, r2 float8, baseline float8)
AS 'MODULE_PATHNAME' LANGUAGE c ROWS 10;
COMMENT ON FUNCTION ilp_tune IS 'cross-validate a grid of options, and keep the best model';

CREATE FUNCTION ilp_bias(examples regclass, target text = NULL, options jsonb = '{}')
RETURNS text
AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED;
COMMENT ON FUNCTION ilp_bias IS 'the bias that a learner derives from the schema and the data';

-- Using a model

CREATE FUNCTION ilp_predict(model regclass, examples regclass = NULL)
RETURNS TABLE (key text, prediction text, probability float8, value float8, node int,
               distribution jsonb)
AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED;
COMMENT ON FUNCTION ilp_predict IS 'a model''s prediction for each example';

CREATE FUNCTION ilp_evaluate(model regclass, examples regclass)
RETURNS TABLE (examples bigint, accuracy float8, auc float8, rmse float8, size int,
               standard_error float8, "precision" float8, recall float8, f1 float8,
               log_loss float8, r2 float8, baseline float8)
AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED ROWS 1;
COMMENT ON FUNCTION ilp_evaluate IS 'score a model on examples whose targets are known';

CREATE FUNCTION ilp_explain(model regclass, key text, examples regclass = NULL)
RETURNS TABLE (tree int, step int, node int, test text, description text, holds boolean,
               value text, rows jsonb, prediction text)
AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED ROWS 10;
COMMENT ON FUNCTION ilp_explain IS 'the tests on one example''s path, and the rows that satisfy them';

CREATE FUNCTION ilp_show(model regclass, format text = 'text')
RETURNS text
AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED;
COMMENT ON FUNCTION ilp_show IS 'a model in a form to read or to export';

CREATE FUNCTION ilp_create_view(model regclass, view text, examples regclass = NULL,
                                replace boolean = false)
RETURNS regclass
AS 'MODULE_PATHNAME' LANGUAGE c;
COMMENT ON FUNCTION ilp_create_view IS 'create a plain SQL view of a model''s predictions';

CREATE FUNCTION ilp_features(model regclass, result text, examples regclass = NULL,
                             replace boolean = false, as_view boolean = false,
                             numbers int[] = NULL)
RETURNS regclass
AS 'MODULE_PATHNAME' LANGUAGE c;
COMMENT ON FUNCTION ilp_features IS 'create a table or view of a model''s patterns, rules or tests';

CREATE FUNCTION ilp_violations(model regclass, examples regclass = NULL)
RETURNS TABLE (rule int, key text, actual text, description text, clause text)
AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED;
COMMENT ON FUNCTION ilp_violations IS 'the examples that violate each constraint of a model';

CREATE FUNCTION ilp_importance(model regclass)
RETURNS TABLE (table_name text, column_name text, gain float8, share float8, tests int)
AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED ROWS 20;
COMMENT ON FUNCTION ilp_importance IS 'a model''s gain by table and column';

CREATE FUNCTION ilp_confusion(model regclass)
RETURNS TABLE (actual text, predicted text, examples bigint)
AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED ROWS 4;
COMMENT ON FUNCTION ilp_confusion IS 'a model''s confusion matrix';

CREATE FUNCTION ilp_compare(a regclass, b regclass)
RETURNS TABLE (examples bigint, accuracy_a float8, accuracy_b float8, only_a bigint,
               only_b bigint, p_value float8)
AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED ROWS 1;
COMMENT ON FUNCTION ilp_compare IS 'McNemar''s test on two models'' held-out predictions';

CREATE FUNCTION ilp_drop(model regclass)
RETURNS void
AS 'MODULE_PATHNAME' LANGUAGE c;
COMMENT ON FUNCTION ilp_drop IS 'drop all the tables of a model';

CREATE FUNCTION ilp_model_list()
RETURNS TABLE (model regclass, learner text, examples_table text, target text, examples bigint,
               size int, accuracy float8, auc float8, rmse float8, baseline float8, folds int,
               seconds float8, created timestamptz, format int)
AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED ROWS 20;
COMMENT ON FUNCTION ilp_model_list IS 'the rows of the view ilp_models';

CREATE VIEW ilp_models AS SELECT * FROM ilp_model_list();
COMMENT ON VIEW ilp_models IS 'the models in this database whose summary you may read';
GRANT SELECT ON ilp_models TO PUBLIC;

-- Progress

CREATE FUNCTION ilp_progress_list()
RETURNS TABLE (pid int, datid oid, relid oid, phase text, started timestamptz, rows_read bigint,
               queries bigint, trees_done bigint, trees_total bigint, memory_bytes bigint)
AS 'MODULE_PATHNAME' LANGUAGE c STABLE PARALLEL RESTRICTED ROWS 10;
COMMENT ON FUNCTION ilp_progress_list IS 'the rows of the view ilp_progress';

CREATE VIEW ilp_progress AS
SELECT p.pid, p.datid, d.datname, p.relid, p.phase, p.started, p.rows_read, p.queries,
       p.trees_done, p.trees_total, p.memory_bytes
FROM ilp_progress_list() p
LEFT JOIN pg_catalog.pg_database d ON d.oid OPERATOR(pg_catalog.=) p.datid;
COMMENT ON VIEW ilp_progress IS 'a row for each connection that is running a function of ilp';
GRANT SELECT ON ilp_progress TO PUBLIC;

-- Clusters

CREATE FUNCTION ilp_cluster_setup(cluster text)
RETURNS TABLE (shard int, address text, database text, server_version text)
AS 'MODULE_PATHNAME' LANGUAGE c ROWS 4;
COMMENT ON FUNCTION ilp_cluster_setup IS 'prepare a PL/Proxy cluster for learning, and check its shards';

CREATE FUNCTION ilp_shard(request bytea)
RETURNS bytea
AS 'MODULE_PATHNAME' LANGUAGE c;
COMMENT ON FUNCTION ilp_shard IS 'answer one request of a cluster''s coordinator';

-- Options

CREATE FUNCTION ilp_option_list()
RETURNS TABLE (name text, learners text[], type text, "default" text, description text,
               choices text[])
AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION ilp_option_list IS 'the rows of the view ilp_options';

CREATE VIEW ilp_options AS SELECT * FROM ilp_option_list();
COMMENT ON VIEW ilp_options IS 'every option, and the functions that take it';
GRANT SELECT ON ilp_options TO PUBLIC;
