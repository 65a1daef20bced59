-- A few examples read only the rows that they reach, also where joins come back to a table.
SELECT no_plan();

CREATE TABLE account AS
SELECT id, id / 3 AS owner, nullif(id + 1, 6000) AS successor FROM generate_series(1, 6000) id;
CREATE TABLE trans AS SELECT 1 + n % 6000 AS account, n % 97 AS amount FROM generate_series(1, 30000) n;
CREATE TABLE few AS SELECT id FROM generate_series(10, 6000, 300) id;
CREATE INDEX ON account (id);
CREATE INDEX ON account (owner);
CREATE INDEX ON trans (account);
ANALYZE account, trans, few;

CREATE FUNCTION rows_read() RETURNS numeric LANGUAGE sql
RETURN (SELECT sum(seq_tup_read + idx_tup_fetch) FROM pg_stat_xact_user_tables);

BEGIN;
SELECT rows_read() AS before \gset
SELECT bits AS siblings FROM ilp_pack('few(A)', ARRAY[
    'aggregate_all(sum(X), (account(A, O, _), account(B, O, _), trans(B, X)), S), S > 700']) \gset
SELECT cmp_ok(rows_read() - :before, '<', 1000::numeric, 'the accounts of the same owners are few rows');
COMMIT;
SELECT is(:'siblings', string_agg((total > 700)::int::text, '' ORDER BY id), 'and each is counted once')
FROM (SELECT f.id, sum(amount) AS total
      FROM few f JOIN account a USING (id) JOIN account b USING (owner) JOIN trans t ON t.account = b.id
      GROUP BY f.id) totals;

SELECT is((SELECT bits::text FROM ilp_pack('few(A)', ARRAY[
              'account(A, _, B), account(B, _, C), aggregate_all(count, (account(C, _, D), trans(D, X), X > 50), N), N > 2'])),
          (SELECT string_agg(((SELECT count(*) FROM trans WHERE account = id + 3 AND amount > 50) > 2)::int::text,
                             '' ORDER BY id) FROM few),
          'a chain that never ends is read to its end, once');

SELECT * FROM finish();
