-- What the catalog says of the extension and of its models, and every kind of model in use.
\i test/lib/shop.sql
SELECT no_plan();

CREATE VIEW member AS
SELECT classid, objid FROM pg_depend JOIN pg_extension e ON e.oid = refobjid AND extname = 'ilp' WHERE deptype = 'e';
CREATE VIEW member_function AS SELECT p.* FROM member JOIN pg_proc p ON p.oid = objid AND classid = p.tableoid;
CREATE VIEW member_relation AS SELECT c.* FROM member JOIN pg_class c ON c.oid = objid AND classid = c.tableoid;

SELECT is_empty($$SELECT proname FROM member_function WHERE obj_description(oid, 'pg_proc') IS NULL
                  UNION ALL SELECT relname FROM member_relation WHERE obj_description(oid, 'pg_class') IS NULL$$,
                'every function and view has a comment');
SELECT is_empty('SELECT proname FROM member_function WHERE prosecdef OR proleakproof', 'none has rights of its own');
SELECT is_empty($$SELECT relname FROM member_relation WHERE relkind <> 'v'$$, 'the extension owns no table');
SELECT is_empty($$SELECT relname FROM member_relation WHERE NOT has_table_privilege('public', oid, 'SELECT')$$,
                'anyone may read its views');
SELECT is_empty($$SELECT proname FROM member_function
                  WHERE (proargnames[1] IN ('model', 'result') AND proargtypes[0] = 'text'::regtype
                         OR proname IN ('ilp_create_view', 'ilp_features', 'ilp_drop'))
                    AND (provolatile, proparallel) <> ('v', 'u')$$,
                'those that write are volatile and parallel unsafe');
SELECT set_eq($$SELECT proname FROM member_function WHERE provolatile = 'i' OR proparallel = 's'$$,
              '{ilp_option_list}'::name[], 'only the list of options is immutable or parallel safe');

CALL learn_kinds();
SELECT ilp_pack_into('packed', 'customer(id: C)', '{"purchase(customer_id: C)"}'), ilp_features('patterns', 'flags') \gset
SELECT is_empty($$SELECT relname, attname FROM pg_class c JOIN pg_attribute ON attrelid = c.oid AND attnum > 0
                  WHERE relkind = 'r' AND c.oid > 'model_call'::regclass AND relnamespace = 'public'::regnamespace
                    AND (obj_description(c.oid, 'pg_class'), col_description(c.oid, attnum)) IS NOT NULL IS FALSE$$,
                'every table that it writes has comments, on each column too');

SELECT set_eq('SELECT model::text FROM ilp_models', 'SELECT name FROM model_kind', 'ilp_models lists each model');
SELECT results_eq($$SELECT learner, target, examples, size, accuracy, folds, created FROM ilp_models
                    WHERE model = 'validated'::regclass$$,
                  'SELECT learner, target, examples, size, accuracy, folds, created FROM validated_summary',
                  'as its summary has it');
CREATE TABLE lookalike (condition_sql text);
CREATE VIEW lookalike_summary AS SELECT 1 / (random() * 0)::int AS format, 'tilde' AS learner;
SELECT set_eq('SELECT model::text FROM ilp_models', 'SELECT name FROM model_kind', 'and runs no view that looks like one');

-- The arguments in model_kind and model_call are all uncast literals.
CREATE TABLE trial AS
SELECT k.name AS kind, c.name, writes, format(query, k.name) AS statement, o.*
FROM model_kind k, model_call c, outcome(format(query, k.name)) o;
SELECT is_empty($$SELECT * FROM trial WHERE state IS NOT NULL AND NOT
                  CASE WHEN kind = 'patterns' THEN name NOT IN ('show text', 'features')
                       WHEN name = 'compare' THEN kind NOT IN ('validated', 'tuned')
                       WHEN name = 'confusion' THEN kind IN ('regression', 'targets')
                       WHEN name = 'violations' THEN kind <> 'constraints'
                       ELSE false END$$, 'each function takes each kind of model that suits it');
SELECT is_empty($$SELECT * FROM trial WHERE state NOT IN ('22023', '55000') OR state IS NOT NULL AND result ~ '\n$'$$,
                'and refuses the others with a hint');
SELECT is_empty(format($$SELECT FROM ilp_predict(%L) FULL JOIN %I ON key = id::text
                         WHERE prediction IS DISTINCT FROM predicted$$, name, name || '_examples'),
                name || ' predicts what it stored')
FROM model_kind WHERE predicts AND name NOT IN ('validated', 'tuned');

-- A function that is parallel restricted may run while the statement has workers.
CREATE FUNCTION in_parallel_mode(statement text) RETURNS SETOF text LANGUAGE plpgsql
SET force_parallel_mode = on SET transaction_read_only = on AS $$
BEGIN
    RETURN QUERY EXECUTE statement;
END $$;
SELECT is_empty($$SELECT kind, name FROM trial WHERE state IS NULL AND NOT writes
                  AND result IS DISTINCT FROM (SELECT in_parallel_mode(statement))$$,
                'those that only read give the same in parallel mode and read-only');

-- The order of the rows on disk does not matter.
CREATE FUNCTION contents(model text) RETURNS text LANGUAGE sql
RETURN (outcome(format('SELECT string_agg(m::text, '''' ORDER BY m::text) FROM %I m', model))).result;
CREATE TABLE learned AS SELECT name, contents(name) FROM model_kind;
CREATE INDEX by_age ON customer (age DESC);
CREATE INDEX by_amount ON purchase (amount);
CLUSTER customer USING by_age;
CLUSTER purchase USING by_amount;
CALL learn_kinds();
SELECT is(contents(name), contents, name || ' is the same after CLUSTER') FROM learned;

-- The extension may move, and a model's view outlives it.
CREATE SCHEMA elsewhere;
ALTER EXTENSION ilp SET SCHEMA elsewhere;
SELECT lives_ok($$SELECT elsewhere.ilp_create_view(elsewhere.ilp_tilde('moved', 'customer', 'leaves'), 'score');
                  TABLE elsewhere.ilp_models$$, 'it works in a schema that is not on the path');
DROP EXTENSION ilp;
SELECT results_eq('SELECT id, prediction::boolean FROM score ORDER BY id', 'SELECT id, leaves FROM customer ORDER BY id',
                  'a view predicts after DROP EXTENSION');

SELECT * FROM finish();
