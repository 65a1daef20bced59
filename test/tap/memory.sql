-- Memory stays flat over 1,000 calls on one connection, failed calls included.
\i test/lib/shop.sql
SELECT no_plan();

DELETE FROM purchase WHERE id > 80;
CALL learn_kinds();
CREATE TABLE round AS
SELECT statement FROM model_kind
UNION ALL SELECT format(c.query, k.name) FROM model_call c, model_kind k
          WHERE k.name IN ('validated', 'rules', 'constraints', 'patterns')
UNION ALL SELECT statement FROM generate_series(1, 3), (VALUES
    ($$SELECT ilp_pack('customer(id: C)', '{"purchase(customer_id: C, kind: book)"}')$$),
    ($$SELECT ilp_result_set('customer(id: C)', '{"purchase(customer_id: C, amount: A), A > 50"}')$$),
    ($$SELECT ilp_pack_into('p', 'customer(id: C)', '{"purchase(customer_id: C)"}')$$),
    ($$SELECT ilp_pack_explain('customer(id: C)', '{"purchase(customer_id: C)"}')$$),
    ($$SELECT ilp_pack('customer(id: C)', '{"purchase(amount: many)"}')$$),
    ($$SELECT ilp_pack('customer(id: C)', '{"purchase("}')$$),
    ($$SELECT ilp_tilde('m', 'customer', 'leaves', NULL, '{"key": ["region"]}')$$),
    ($$SELECT ilp_explain('tree', '0')$$),
    ($$SELECT count(*) FROM ilp_models$$),
    ($$SELECT count(*) FROM ilp_progress$$)) v (statement);

-- Each call is a transaction of its own. The server's caches fill in the first rounds.
CREATE VIEW used AS SELECT sum(used_bytes) AS bytes FROM pg_backend_memory_contexts;
\o /dev/null
SELECT format('SELECT outcome(%L)', statement) FROM generate_series(1, 2) n, round ORDER BY n \gexec
SELECT bytes AS before FROM used \gset
SELECT format('SELECT outcome(%L)', statement) FROM generate_series(1, 10) n, round ORDER BY n \gexec
SELECT bytes AS after FROM used \gset
\o

SELECT cmp_ok(10 * count(*)::int, '>=', 1000, 'there were 1,000 calls') FROM round;
SELECT cmp_ok(:after - :before, '<', 32768, format('they added %s bytes to %s', :after - :before, :before));
SELECT is_empty($$SELECT name FROM pg_backend_memory_contexts WHERE name LIKE 'ilp%'$$, 'no context is left');

-- Nor does a call leave anything to the statement that makes it.
CREATE FUNCTION used_now() RETURNS numeric LANGUAGE sql VOLATILE RETURN (TABLE used);
SELECT cmp_ok(max(bytes) - min(bytes), '<', 32768::numeric,
              format('300 calls in one statement added %s bytes', max(bytes) - min(bytes)))
FROM (SELECT n, CASE WHEN n IN (20, 320) THEN used_now() END AS bytes,
             (SELECT count(*) FROM ilp_predict(CASE WHEN n > 0 THEN 'tree'::regclass END)),
             ilp_show(CASE WHEN n > 0 THEN 'tree'::regclass END)
      FROM generate_series(1, 320) n OFFSET 0) calls
WHERE count = 80 AND ilp_show <> '';

SELECT * FROM finish();
