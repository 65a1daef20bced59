-- Everything runs with the caller's rights: table and column privileges, and row security.
BEGIN;
\i test/lib/shop.sql
SELECT no_plan();

CREATE ROLE clerk;
CREATE ROLE rival;
CREATE SCHEMA desk AUTHORIZATION clerk;
GRANT SELECT ON model_kind, model_call TO PUBLIC;
CALL learn_kinds('validated', 'patterns');

-- What a role gets from a statement: its value, or its SQLSTATE and message.
CREATE FUNCTION as_role(who text, statement text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    answer text;
BEGIN
    EXECUTE format('SET ROLE %I; SET search_path = desk, public', who);
    SELECT concat_ws(' ', state, result) INTO answer FROM outcome(statement);
    RESET ROLE;
    RESET search_path;
    RETURN answer;
END $$;
CREATE FUNCTION refused(statement text, description text) RETURNS text LANGUAGE sql
RETURN matches(as_role('clerk', statement), '^42501 ', description);

\set show 'SELECT ilp_show(ilp_tilde(''m'', ''customer'', ''leaves''))'
\set bias 'SELECT ilp_bias(''customer'', ''leaves'')'
\set refunds 'SELECT covered FROM ilp_pack(''customer(id: C)'', ARRAY[''purchase(customer_id: C, kind: refund, amount: A), A > 50''])'

-- With no privileges
SELECT refused(statement, 'the learner of ' || name || ' needs the examples') FROM model_kind;
SELECT refused(:'bias', 'ilp_bias needs the examples');
SELECT refused(:'refunds', 'a pack needs its tables');
SELECT refused(format(query, 'validated'), name || ' needs the model') FROM model_call;
SELECT is(as_role('clerk', 'SELECT count(*) FROM ilp_models'), '0', 'ilp_models hides what may not be read');

-- With the model, but not the data
GRANT SELECT ON validated, validated_summary TO clerk;
SELECT is(as_role('clerk', 'SELECT model FROM ilp_models'), 'validated', 'ilp_models lists a granted model');
SELECT is(as_role('clerk', $$SELECT ilp_show('validated')$$), ilp_show('validated'), 'a granted model is shown');
SELECT matches(as_role('clerk', $$SELECT ilp_show('validated', 'html')$$), '^<!DOCTYPE(?!.*id=''confusion'')',
               'its report leaves out what needs its examples');
SELECT refused(format(query, 'validated'), name || ' needs more than the model')
FROM model_call WHERE name IN ('predict', 'evaluate', 'explain', 'confusion', 'compare', 'features');
SELECT refused($$SELECT count(*) FROM (SELECT ilp_drop('validated')) d$$, 'only its owner drops a model');

-- With some tables
GRANT SELECT ON customer TO clerk;
SELECT refused($$SELECT ilp_tilde('public.m', 'customer', 'leaves')$$, 'a model needs CREATE on its schema');
SELECT refused($$SELECT ilp_tilde('public.validated', 'customer', 'leaves', replace => true)$$,
               'a reader cannot replace a model');
SELECT matches(as_role('clerk', :'bias'), '%[^\n]*purchase: you may not read', 'a derived bias names the table that it skips');
SELECT matches(as_role('clerk', :'show'), '^leaves of customer(?!.*purchase)', 'and the tree does without it');
SELECT refused(statement, 'a written bias cannot read it') FROM model_kind WHERE name = 'written';
SELECT refused($$SELECT ilp_predict('validated')$$, 'nor can prediction');

-- With some columns
GRANT SELECT (id, customer_id, kind) ON purchase TO clerk;
SELECT matches(as_role('clerk', :'bias'), '^(?=.*\nrmode[^\n]*kind:)(?!.*\nrmode[^\n]*amount:)',
               'a derived bias uses just the columns that may be read');
SELECT refused(:'refunds', 'a pack cannot read another column');
SELECT matches(as_role('clerk', $$SELECT string_agg(e.rows::text, '')
                                  FROM ilp_tilde('m', 'customer', 'leaves',
                                           'predict(customer(+id, +r, +a, +s, -y)). rmode(purchase(customer_id: +C, kind: #)).
                                            typed_language(yes). type(purchase(p, id, kind, amount)).') m,
                                       generate_series(1, 20) k, ilp_explain(m, k::text) e$$),
               '^(?=.*"kind")(?!.*"amount")', 'ilp_explain shows just the columns that may be read');

-- With some rows. The hidden ones would decide everything, and have a value found nowhere else.
GRANT SELECT ON purchase TO clerk, rival;
GRANT SELECT ON customer TO rival;
SELECT as_role('clerk', :'show') AS tree_before, as_role('clerk', :'bias') AS bias_before,
       as_role('clerk', :'refunds') AS refunds_before \gset
\set predictions 'SELECT string_agg(p::text, '''') FROM ilp_predict(''validated'') p'
SELECT as_role('clerk', :'predictions') AS predictions_before \gset
INSERT INTO customer SELECT n, 'classified', 30, 0, true FROM generate_series(101, 140) n;
INSERT INTO purchase SELECT 1000 + id, id, 'classified', 1 FROM customer WHERE leaves;
INSERT INTO purchase SELECT 2000 + id, id, 'refund', 99 FROM customer;
ALTER TABLE customer ENABLE ROW LEVEL SECURITY;
ALTER TABLE purchase ENABLE ROW LEVEL SECURITY;
CREATE POLICY open ON customer USING (id < 100 OR current_user = 'rival');
CREATE POLICY open ON purchase USING (id < 1000 OR current_user = 'rival');

SELECT matches(as_role('rival', :'bias'), 'classified', 'a role that sees the rows gets their values');
SELECT is(as_role('clerk', :'bias'), :'bias_before', 'the next role on the connection gets the bias without them');
SELECT is(as_role('clerk', :'show'), :'tree_before', 'and the tree');
SELECT is(as_role('rival', :'refunds'), '120', 'a pack counts the rows that its caller sees');
SELECT is(as_role('clerk', :'refunds'), :'refunds_before', 'and no others');
SELECT is(as_role('clerk', :'predictions'), :'predictions_before', 'prediction obeys row security');
SELECT matches(as_role('clerk', $$SELECT ilp_explain('validated', '101')$$), '^P0002 .*no example',
               'a hidden example cannot be explained');
SELECT matches(as_role('clerk', $$SELECT ilp_tilde('m', 'customer', 'leaves', NULL, '{"key": ["region"]}')$$),
               '^23505 (?!.*classified)', 'an error about keys names no hidden one');
SELECT matches(as_role('clerk', $$SELECT ilp_tilde('m', 'customer', 'region', NULL, '{"positive_class": "x"}')$$),
               '^22023 (?!.*classified)', 'an error about classes names no hidden one');
SET row_security = off;
SELECT refused(:'show', 'with row_security off, learning fails rather than see more');
RESET row_security;

-- A view that obeys its reader's row security goes on doing so when it is replaced.
SELECT ilp_create_view('validated', 'score') \gset
ALTER VIEW score SET (security_invoker = true, security_barrier = true);
GRANT SELECT ON score TO clerk;
SELECT ilp_create_view('validated', 'score', replace => true) \gset
SELECT is(as_role('clerk', 'SELECT count(*) FROM score'), '80', 'replacing a view keeps security_invoker');
SELECT ilp_features('patterns', 'flags', as_view => true) \gset
ALTER VIEW flags SET (security_invoker = true);
GRANT SELECT ON flags TO clerk;
SELECT ilp_features('patterns', 'flags', as_view => true, replace => true) \gset
SELECT is(as_role('clerk', 'SELECT count(*) FROM flags'), '80', 'and so does replacing a view of features');

-- Replacing is deleting and inserting.
GRANT SELECT, INSERT, DELETE ON validated, validated_summary, validated_examples, validated_matrix, validated_folds TO rival;
SELECT is(as_role('rival', $$SELECT ilp_tilde('public.validated', 'customer', 'leaves', replace => true)$$), 'validated',
          'a role that may write its tables replaces a model');

-- Nothing outlives a call.
ALTER TABLE validated_summary ENABLE ROW LEVEL SECURITY;
SELECT is(as_role('clerk', 'SELECT count(target) FROM ilp_models'), '0', 'ilp_models shows nothing behind a policy');
ALTER TABLE validated_summary DISABLE ROW LEVEL SECURITY;
DELETE FROM purchase WHERE kind = 'refund';
SELECT is(as_role('clerk', :'refunds'), '0', 'a call sees the latest rows');
REVOKE SELECT ON purchase FROM clerk;
SELECT refused(:'predictions', 'and the latest privileges');

SELECT * FROM finish();
ROLLBACK;
