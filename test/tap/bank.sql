-- On the generated bank the planted rule is found, and with as_of the planted leak is not.
\set customers 1500
\i bench/generators/bank.sql
\i test/lib/models.sql
\set known '{"as_of": "granted", "time_columns": {"trans": "date"}}'

-- Other customers, with no noise, to tell the rule from a fit to the sample.
CREATE SCHEMA other;
SET search_path = other;
\set seed 2
\set noise 0
\i bench/generators/bank.sql
RESET search_path;

SELECT plan(11);

SELECT learn('loan', 'defaulted') \gset
SELECT alike(description, '%collection fee%', 'without as_of, the root tests the leak') FROM m WHERE node = 1;

SELECT learn('loan', 'defaulted', :'known') \gset
SELECT unalike(ilp_show('m'), '%collection fee%', 'with as_of, no test does');
SELECT matches(ilp_show('m'), part, 'the tree tests ' || part)
FROM unnest(ARRAY['balance', '90 days', 'self-employed', 'gambling']) part;
SELECT cmp_ok(size, '<=', 8, 'and little else') FROM m_summary;
SELECT cmp_ok(avg((prediction::boolean = defaults)::int), '>', 0.99, 'it follows the rule, not the noise')
FROM ilp_predict('m') JOIN planted ON key = loan_id::text;
SELECT cmp_ok(accuracy, '>', 0.99::float8, 'on other customers too') FROM ilp_evaluate('m', 'other.loan');

-- The exported view stands alone.
CREATE TABLE predicted AS SELECT key::int AS loan_id, prediction, probability FROM ilp_predict('m');
SELECT ilp_create_view('m', 'score') \gset
DROP EXTENSION ilp;
SELECT bag_eq('SELECT loan_id, prediction::text, probability FROM score', 'TABLE predicted',
              'the view works without the extension');

CREATE FUNCTION plan_of(statement text) RETURNS SETOF text LANGUAGE plpgsql AS $$
BEGIN
    RETURN QUERY EXECUTE 'EXPLAIN ' || statement;
END $$;
SELECT is_empty($$SELECT line FROM plan_of('SELECT * FROM score WHERE loan_id = 7') line WHERE line ~ 'Seq Scan'$$,
                'a lookup of one key reads no whole table');
SELECT * FROM finish();
