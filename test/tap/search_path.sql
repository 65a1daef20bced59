-- Nothing that comes earlier on search_path can stand in for what the extension uses.
\i test/lib/shop.sql
SELECT no_plan();

CREATE TABLE fold AS SELECT id, id % 2 + 1 AS fold FROM customer;
ALTER TABLE customer ADD since date DEFAULT '2020-06-01';
ALTER TABLE purchase ADD at timestamptz;
UPDATE purchase SET at = timestamptz '2020-01-01' + id * interval '1 day';
INSERT INTO purchase SELECT n, 1, 'book', 1, '2020-01-01' FROM generate_series(1000, 3000) n;
DELETE FROM model_kind WHERE name = 'written';
ANALYZE purchase;

CREATE TABLE trial (statement text, expected text);
INSERT INTO trial
SELECT replace(statement, '''customer''', '''public.customer''') FROM model_kind
UNION ALL SELECT replace(replace(format(c.query, k.name), 'string_agg(r::text', 'pg_catalog.string_agg(r::pg_catalog.text'),
                         '''customer''', '''public.customer''')
FROM model_call c, model_kind k WHERE k.name IN ('validated', 'boosted', 'constraints', 'patterns')
UNION ALL VALUES
    ($$SELECT ilp_bias('public.customer', 'leaves', '{"as_of": "since"}')$$),
    ($$SELECT ilp_cross_validate('m', 'public.customer', 'leaves', NULL, '{"fold_column": "fold.fold"}')$$),
    ($$SELECT ilp_cross_validate('m', 'public.customer', 'leaves', NULL,
                                 '{"group_column": "region", "as_of": "since"}', folds => 2)$$),
    ($$SELECT ilp_pack('public.customer(id: C, since: S)', '{"public.purchase(customer_id: C, at: T), T < S"}')$$),
    ($$SELECT ilp_pack_into('p', 'public.customer(id: C)', '{"public.purchase(customer_id: C, kind: book)"}')$$),
    ($$SELECT ilp_pack('public.customer(id: C)', '{"public.purchas(customer_id: C)"}')$$),
    ($$SELECT pg_catalog.count(*) FROM ilp_models$$),
    ($$SELECT pg_catalog.count(*) FROM ilp_progress$$);
CALL learn_kinds();
UPDATE trial SET expected = outcome(statement)::text;
SELECT is_empty($$SELECT * FROM trial WHERE expected !~ '^\((,|22023|55000)' AND statement !~ 'purchas\('$$,
                'on the usual path each statement works, unless it does not suit the model');

-- A double of each function, operator, table and type that SQL on these types could name.
CREATE SCHEMA trap;
CREATE FUNCTION doubles() RETURNS SETOF text LANGUAGE sql AS $$
    WITH plain AS (SELECT '{bool, int2, int4, int8, oid, name, "\"char\"", text, float8, numeric, date, timestamp,
                            timestamptz, jsonb, regclass, text[], int2[], int4[], int2vector}'::regtype[]::oid[] AS types),
         body AS (SELECT $b$LANGUAGE plpgsql AS 'BEGIN RAISE EXCEPTION ''hijacked''; END'$b$ AS sql)
    SELECT format('CREATE FUNCTION trap.%I(%s) RETURNS %s %s', proname, oidvectortypes(proargtypes),
                  prorettype::regtype, sql)
    FROM pg_proc, plain, body
    WHERE pronamespace = 'pg_catalog'::regnamespace AND proargtypes::oid[] <@ types AND prorettype = ANY (types)
    UNION ALL
    SELECT format('CREATE OPERATOR trap.%s (LEFTARG = %s, RIGHTARG = %s, FUNCTION = trap.%I)', oprname,
                  oprleft::regtype, oprright::regtype, proname)
    FROM pg_operator JOIN pg_proc p ON p.oid = oprcode, plain
    WHERE oprnamespace = 'pg_catalog'::regnamespace AND ARRAY[oprleft, oprright, oprresult] <@ types
      AND proargtypes::oid[] <@ types
    UNION ALL
    SELECT format('CREATE TABLE trap.%I ()', name)
    FROM unnest('{customer, purchase, fold, new_rows, validated_summary, pg_class, pg_namespace, pg_attribute,
                  pg_constraint, pg_index, pg_database, jsonb, float8, int4, int8, date, timestamptz, regclass,
                  regnamespace, text, oid}'::text[]) name
$$;
DO $$ DECLARE double text; BEGIN FOR double IN SELECT doubles() LOOP EXECUTE double; END LOOP; END $$;

-- The functions create their tables in public, the first schema on the path; pg_catalog is last.
CREATE FUNCTION trapped(statement text, path text) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
    answer record;
BEGIN
    PERFORM pg_catalog.set_config('search_path', path, true);
    answer := public.outcome(statement);
    RESET search_path;
    RETURN answer::text;
END $$;

\set path 'public, trap, pg_catalog'
SELECT matches(trapped('SELECT 1 = 1', :'path'), 'hijacked', 'the trap catches an operator');
SELECT matches(trapped('SELECT chr(65)', :'path'), 'hijacked', 'and a function');
SELECT is(trapped(statement, :'path'), expected, regexp_replace(statement, '^.*?(ilp_.*)$', '\1'))
FROM (SELECT regexp_replace(statement, '\s+', ' ', 'g'), expected FROM trial) t (statement, expected);

-- A model reads the tables that it was learned from, whatever their names find on the path.
SELECT is(trapped($$SELECT pg_catalog.string_agg(prediction, '') FROM ilp_predict('public.validated')$$,
                  'trap, pg_catalog, public'),
          outcome($$SELECT string_agg(prediction, '') FROM ilp_predict('validated')$$)::text,
          'tables of the same names do not replace a model''s');

-- The user's own functions, in policies and triggers, still find what is on the user's path.
BEGIN;
CREATE ROLE tenant;
CREATE FUNCTION allowed() RETURNS boolean STABLE LANGUAGE plpgsql AS 'BEGIN RETURN EXISTS (TABLE fold); END';
ALTER TABLE purchase ENABLE ROW LEVEL SECURITY;
ALTER TABLE tree ENABLE ROW LEVEL SECURITY;
CREATE POLICY allowed ON purchase USING (allowed());
CREATE POLICY allowed ON tree USING (allowed());
GRANT SELECT ON ALL TABLES IN SCHEMA public TO tenant;
SELECT is((outcome($$SET ROLE tenant; SELECT count(*) > 0 FROM generate_series(1, 9) k, ilp_explain('tree', k::text)
                     WHERE rows IS NOT NULL$$))::text, '(,true)', 'a policy''s function runs on the caller''s path');
CREATE FUNCTION audit() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM FROM fold; RETURN NULL; END';
CREATE TRIGGER audit AFTER INSERT OR DELETE ON tree EXECUTE FUNCTION audit();
SELECT lives_ok($$CALL learn_kinds('tree')$$, 'and so does a trigger on a model');
DROP OWNED BY tenant;
DROP ROLE tenant;
COMMIT;

CREATE TEMP TABLE purchase (LIKE public.purchase);
SELECT is_empty($$SELECT FROM ilp_predict('tree') JOIN tree_examples ON key = id::text WHERE prediction <> predicted$$,
                'nor does a temporary table');

SELECT * FROM finish();
