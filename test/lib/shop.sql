-- A small shop, a model of each kind on it, and a call of each function.

-- A customer leaves after a refund of more than 50, or else if in the north.
CREATE TABLE customer (id int PRIMARY KEY, region text, age int, spent float8, leaves boolean);
CREATE TABLE purchase (id int PRIMARY KEY, customer_id int REFERENCES customer, kind text, amount int);
INSERT INTO customer
SELECT n, (ARRAY['north', 'south', 'east', 'west'])[n % 4 + 1], 20 + n * 7 % 50 FROM generate_series(1, 80) n;
INSERT INTO purchase
SELECT n, n % 80 + 1, (ARRAY['book', 'food', 'refund'])[n * n % 7 % 3 + 1], n * 37 % 101
FROM generate_series(1, 240) n;
CREATE VIEW planted AS
SELECT id, region = 'north'
           OR EXISTS (SELECT FROM purchase WHERE customer_id = c.id AND kind = 'refund' AND amount > 50) AS leaves
FROM customer c;
UPDATE customer c SET leaves = (SELECT leaves FROM planted WHERE id = c.id),
                      spent = (SELECT sum(amount) FROM purchase WHERE customer_id = c.id);
DROP VIEW planted;

-- The statement that learns each kind of model, into the table of the kind's name.
CREATE TABLE model_kind (name text, predicts boolean, statement text);
INSERT INTO model_kind
SELECT name, name <> 'patterns', format(statement, name)
FROM (VALUES
    ('tree', $$SELECT ilp_tilde(%L, 'customer', 'leaves', replace => true)$$),
    ('regression', $$SELECT ilp_tilde(%L, 'customer', 'spent', NULL, '{"max_depth": 2}', true)$$),
    ('targets', $$SELECT ilp_tilde(%L, 'customer', 'spent, leaves', NULL, '{"max_depth": 2}', true)$$),
    ('written', $$SELECT ilp_tilde(%L, 'customer', 'leaves',
                  'predict(customer(+id, +region, +age, +spent, -leaves)). typed_language(yes).
                   type(purchase(purchase, id, kind, amount)). type(amount > amount). type(region = region).
                   rmode(purchase(-P, +C, #, -A)). rmode(+A > #). rmode(+R = #).', '{"max_depth": 3}', true)$$),
    ('validated', $$SELECT ilp_cross_validate(%L, 'customer', 'leaves', replace => true, folds => 2)$$),
    ('tuned', $$SELECT ilp_tune(%L, 'customer', 'leaves', '{"max_depth": [1, 2]}', replace => true, folds => 2)$$),
    ('forest', $$SELECT ilp_forest(%L, 'customer', 'region', NULL, '{"trees": 2, "max_depth": 2}', true)$$),
    ('boosted', $$SELECT ilp_boost(%L, 'customer', 'leaves', NULL, '{"trees": 2, "max_depth": 2}', true)$$),
    ('rules', $$SELECT ilp_rules(%L, 'customer', 'leaves', replace => true)$$),
    ('constraints', $$SELECT ilp_icl(%L, 'customer', 'leaves', NULL, '{"max_clause_length": 3}', true)$$),
    ('patterns', $$SELECT ilp_warmr(%L, 'customer', NULL, '{"max_level": 2, "min_frequency": 0.7}', true)$$)
) v (name, statement);

-- Each function on a model, which is %1$L. The result is one text. Some do not suit every kind.
CREATE TABLE model_call (name text, writes boolean, query text);
INSERT INTO model_call
SELECT name, name IN ('create_view', 'features'),
       format($$SELECT string_agg(r::text, E'\n') FROM %s r$$, call)
FROM (VALUES
    ('predict', $$ilp_predict(%1$L)$$),
    ('evaluate', $$ilp_evaluate(%1$L, 'customer')$$),
    ('explain', $$ilp_explain(%1$L, '3')$$),
    ('importance', $$ilp_importance(%1$L)$$),
    ('confusion', $$ilp_confusion(%1$L)$$),
    ('compare', $$ilp_compare(%1$L, %1$L)$$),
    ('violations', $$ilp_violations(%1$L)$$),
    ('create_view', $$ilp_create_view(%1$L, 'exported', replace => true)$$),
    ('features', $$ilp_features(%1$L, 'features', replace => true)$$)
    UNION ALL
    SELECT 'show ' || f, format('ilp_show(%%1$L, %L)', f)
    FROM unnest('{text, prolog, sql, dot, svg, html}'::text[]) f
) v (name, call);

-- Runs a statement, and gives its first value or its error. Whatever it wrote is undone.
CREATE FUNCTION outcome(statement text, OUT state text, OUT result text) LANGUAGE plpgsql AS $$
DECLARE
    detail text;
    hint text;
BEGIN
    EXECUTE statement INTO result;
    RAISE SQLSTATE 'UNDO0';
EXCEPTION
    WHEN SQLSTATE 'UNDO0' THEN
    WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS state = RETURNED_SQLSTATE, result = MESSAGE_TEXT,
                                detail = PG_EXCEPTION_DETAIL, hint = PG_EXCEPTION_HINT;
        result := pg_catalog.concat_ws(E'\n', result, detail, hint);
END $$;

CREATE PROCEDURE learn_kinds(VARIADIC names text[] = NULL) LANGUAGE plpgsql AS $$
DECLARE
    kind model_kind;
BEGIN
    FOR kind IN SELECT * FROM model_kind WHERE name = ANY (names) OR names IS NULL LOOP
        EXECUTE kind.statement;
    END LOOP;
END $$;
