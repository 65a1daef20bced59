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

-- Options

CREATE FUNCTION ilp_option_list()
RETURNS TABLE (name text, learners text[], type text, "default" text, description text,
               choices text[])
AS 'MODULE_PATHNAME' LANGUAGE c IMMUTABLE PARALLEL SAFE;
COMMENT ON FUNCTION ilp_option_list IS 'the rows of the view ilp_options';

CREATE VIEW ilp_options AS SELECT * FROM ilp_option_list();
COMMENT ON VIEW ilp_options IS 'every option, and the functions that take it';
GRANT SELECT ON ilp_options TO PUBLIC;
