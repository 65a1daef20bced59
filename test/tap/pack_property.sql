-- On random tables and packs, the bits are those of plain SQL, packed or separate.
-- ILP_SEEDS sets how many seeds are tried. Every fourth has hubs.
\i test/lib/random_pack.sql
\i test/lib/random_hubs.sql
\set seeds 200
\getenv seeds ILP_SEEDS

CREATE TABLE trial (seed int, n bigint, head text, query text, sql text, bits varbit);
CREATE TABLE timelines (seed int, spared bigint);

-- The queries of one seed on which the extension disagrees with SQL.
CREATE FUNCTION disagreements(this_seed int, options jsonb) RETURNS SETOF text LANGUAGE plpgsql AS $$
BEGIN
    RETURN QUERY
    SELECT format('%s :- %s gives %s, but %s gives %s', t.head, t.query, p.bits, t.sql, t.bits)
    FROM (SELECT * FROM trial WHERE seed = this_seed) t
    FULL JOIN ilp_pack((SELECT min(head) FROM trial WHERE seed = this_seed),
                       ARRAY(SELECT query FROM trial WHERE seed = this_seed ORDER BY n), options) p
           ON p.query = t.n
    WHERE (p.bits, p.covered) IS DISTINCT FROM (t.bits, bit_count(t.bits))
    ORDER BY length(t.query)
    LIMIT 2;
EXCEPTION WHEN OTHERS THEN
    DECLARE
        detail text;
    BEGIN
        GET STACKED DIAGNOSTICS detail = PG_EXCEPTION_DETAIL;
        RETURN NEXT SQLERRM || ': ' || detail;
    END;
END $$;

CREATE FUNCTION try(seed int) RETURNS text LANGUAGE plpgsql AS $$
BEGIN
    PERFORM setseed(seed / 1e6);
    IF seed % 4 > 0 THEN
        PERFORM random.create_tables();
        INSERT INTO trial SELECT seed, ordinality, head, query, sql, bits FROM random.pack(40) WITH ORDINALITY;
    ELSE
        PERFORM random.create_hubs();
        INSERT INTO trial SELECT seed, ordinality, head, query, sql, bits FROM random.hub_pack(12) WITH ORDINALITY;
        INSERT INTO timelines
        SELECT try.seed, sum(substring(line FROM 'spared=(\d+)')::int)
        FROM (SELECT head, array_agg(query) AS queries FROM trial t WHERE t.seed = try.seed GROUP BY head) pack,
             ilp_pack_explain(head, queries, '{"analyze": true}') line;
    END IF;
    RETURN is_empty(format($q$SELECT execution, disagreements(%s, jsonb_build_object('execution', execution))
                              FROM unnest('{packed, separate}'::text[]) execution$q$, seed),
                    'seed ' || seed);
END $$;

CREATE INDEX ON trial (seed);
SELECT plan(:seeds + 7);
SELECT format('SELECT try(%s)', seed) FROM generate_series(1, :seeds) seed \gexec

-- Agreement on queries that cover all or nothing would say little.
SELECT cmp_ok(count(*), '>=', :seeds / 10::bigint, form || ' often cover some examples but not all')
FROM (VALUES ('negations', '\\\+'), ('aggregates', 'aggregate_all'), ('comparisons', ' [<>] '),
             ('NULL tests', 'is_null'), ('repeated variables', '\m(V\d+), \1\M'),
             ('long queries', '(t\d\(.*){4}')) forms (form, pattern)
LEFT JOIN trial ON query ~ pattern AND bit_count(bits) BETWEEN 1 AND length(bits) - 1
GROUP BY form ORDER BY form;
SELECT cmp_ok(count(*), '>=', :seeds / 8::bigint, 'timelines answer for the members of most hubs')
FROM timelines WHERE spared >= 50;
SELECT * FROM finish();
