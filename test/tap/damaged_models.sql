-- A model's tables are input: whatever is done to them gives an answer or a clear error.
\i test/lib/shop.sql
\i test/lib/messages.sql
SELECT no_plan();
CALL learn_kinds();

-- A test: after this change to "tree", prediction fails with such a message.
CREATE FUNCTION breaks(change text, pattern text) RETURNS text LANGUAGE sql
RETURN fails_like(change || $$; SELECT ilp_predict('tree')$$, pattern, change);

SELECT breaks(change, pattern) FROM (VALUES
    ('UPDATE tree_summary SET format = 2', 'newer format 2.*Update the extension'),
    ('UPDATE tree_summary SET format = 2; ALTER TABLE tree_summary DROP head', 'newer format 2'),
    ('UPDATE tree_summary SET format = NULL', 'damaged'),
    ('DELETE FROM tree_summary', 'damaged.*one row'),
    ('INSERT INTO tree_summary TABLE tree_summary', 'damaged.*one row'),
    ('DROP TABLE tree_summary', '"tree" is not a model'),
    ($$UPDATE tree_summary SET shape = 'bush'$$, 'damaged.*bush'),
    ($$UPDATE tree_summary SET targets = '[]'$$, 'damaged.*no target'),
    ($$UPDATE tree_summary SET head = 'customer(X)'$$, 'damaged.*head'),
    ($$UPDATE tree_summary SET key = '{id, id}'$$, 'damaged.*twice'),
    ('ALTER TABLE tree DROP output', 'output.*damaged'),
    ('DELETE FROM tree', 'damaged.*no rows'),
    ('DELETE FROM tree WHERE node = 2', 'damaged.*lacks a branch'),
    ('INSERT INTO tree TABLE tree', 'damaged.*twice'),
    ('UPDATE tree SET parent = node WHERE node = 3', 'damaged'),
    ($$UPDATE tree SET parent = 3, branch = 'yes' WHERE node = 1$$, 'damaged'),
    ($$UPDATE tree SET output = '{1}'$$, 'damaged.*2 finite numbers'),
    ($$UPDATE tree SET output = '{NaN, 1}'$$, 'damaged.*2 finite numbers'),
    ($$UPDATE tree SET test = 'purchase(' WHERE node = 1$$, 'model "tree", node 1'),
    ($$UPDATE tree SET test = 'Z > 3' WHERE node = 1$$, 'model "tree", node 1')) v (change, pattern);
SELECT lives_ok($$UPDATE targets SET output = NULL; SELECT ilp_drop('targets')$$, 'a damaged model can be dropped');
DELETE FROM model_kind WHERE name = 'targets';

CREATE TABLE tree_notes AS SELECT 1;
SELECT is((outcome($$UPDATE tree_summary SET tables = tables || '{_notes}'; SELECT ilp_drop(to_regclass('tree'));
                     SELECT count(*) FROM tree_notes$$)).result, '1', 'the summary cannot claim another table');

-- Each way to spoil each column of the tables that the functions read.
CREATE SEQUENCE witness;
CREATE TABLE damage AS
SELECT k.name AS model, attname,
       format(change, attrelid::regclass, attname, format_type(atttypid, NULL)) AS change
FROM model_kind k
JOIN pg_attribute ON attnum > 0 AND attrelid IN (to_regclass(k.name), to_regclass(k.name || '_summary'),
                                                 to_regclass(k.name || '_examples'), to_regclass(k.name || '_rules')),
LATERAL (SELECT unnest(ARRAY['UPDATE %s SET %I = NULL', 'ALTER TABLE %s DROP %I',
                             'ALTER TABLE %s ALTER %I TYPE point USING point(1, 2)',
                             $$ALTER TABLE %s ALTER %I TYPE text USING 'x'$$])
         UNION ALL
         SELECT 'UPDATE %s SET %I = ' || quote_literal(value) || '::%s'
         FROM (VALUES ('{int4, int8}'::regtype[], '{-1, 0, 2, 2147483647}'::text[]),
                      ('{float8}', '{NaN, -Infinity, -1, 1e308}'),
                      ('{bool}', '{true, false}'),
                      ('{float8[]}', '{"{}", "{NULL, 1}", "{{1}, {2}}", "{-1e299, 1e299}", "{0, 0}"}'),
                      ('{text[]}', '{"{}", "{NULL}", "{x, x}", "{{id}, {id}}"}'),
                      ('{jsonb}', ARRAY['1', '[]', '[1]', '[{}]', '[{"name": "leaves", "classes": ["a"]}]',
                                        '[{"name": "leaves"}]', '[{"column": "id", "position": 9}]',
                                        '[{"table": "purchase", "column": "x", "position": 1}]']),
                      ('{text}', ARRAY['', 'true', 'X', 'rules', 'forest', 'boosted', 'patterns',
                                       'nextval(''public.witness'') > 0',
                                       'public.customer; SELECT nextval(''public.witness'')'])) t (types, texts),
              unnest(texts) value
         WHERE atttypid = ANY (types::oid[])) c (change);

-- All of them take minutes, so a sample is run unless ILP_DAMAGE_SHARE is 1.
\set share 0.01
\getenv share ILP_DAMAGE_SHARE
CREATE TABLE trial AS
SELECT change, c.name, o.*
FROM damage, model_call c, outcome(change || '; ' || format(c.query, model)) o
WHERE (hashtext(change || c.name) & 65535) < 65536 * :share;
SELECT cmp_ok(count(state), '>', 200::bigint, 'many damaged models are refused'),
       cmp_ok(count(*) - count(state), '>', 200::bigint, 'and many still answer')
FROM trial \g (fieldsep='\n')
SELECT is_empty($$SELECT * FROM trial WHERE state LIKE 'XX%'$$, 'none gives an internal error');
SELECT is_empty($$SELECT * FROM trial WHERE state IS NOT NULL AND result ~ '\n$'$$, 'every error has a hint');

-- SQL that is stored in a table is never run.
SELECT format($$UPDATE %I SET condition_sql = 'nextval(''public.witness'') > 0'$$, name) FROM model_kind \gexec
SELECT is_empty($$SELECT k.name, c.name FROM model_kind k, model_call c, outcome(format(c.query, k.name))
                  WHERE result ~ 'witness|nextval'$$, 'no function gives out the stored SQL');
SELECT ilp_create_view('tree', 'exported'), ilp_features('patterns', 'flags', as_view => true) \gset
SELECT count(*) FROM exported e, flags f WHERE e.id = f.id AND (e, f)::text <> '' \gset
SELECT is((SELECT is_called FROM witness), false, 'or runs it');

SELECT * FROM finish();
