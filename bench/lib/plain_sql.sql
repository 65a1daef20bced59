-- Translates a query to the SQL that a person would write for it, without the extension's help.
-- It knows as much as the benchmark's packs use: literals with arguments by position, comparisons,
-- and constants that hold no comma.
CREATE OR REPLACE FUNCTION bench.plain_sql(head text, query text) RETURNS text
LANGUAGE plpgsql AS $$
DECLARE
    part text[];
    argument record;
    place text;
    places jsonb := '{}'; -- for each variable, the column where it first occurs
    tables text[] := '{}';
    conditions text[] := '{}';
BEGIN
    FOR part IN
        SELECT regexp_matches(head || ', ' || query,
                              '(\w+)\(([^)]*)\)|(\w+) (\\=|=<|>=|[<>=]) ([^,]+)', 'g')
    LOOP
        IF part[1] IS NULL THEN
            conditions := conditions || concat_ws(' ', places ->> part[3],
                CASE part[4] WHEN '\=' THEN '<>' WHEN '=<' THEN '<=' ELSE part[4] END,
                coalesce(places ->> part[5], part[5]));
            CONTINUE;
        END IF;

        tables := tables || format('%I t%s', part[1], cardinality(tables));
        FOR argument IN
            SELECT term, attname
            FROM string_to_table(part[2], ', ') WITH ORDINALITY a (term, n)
            JOIN pg_attribute ON attrelid = part[1]::regclass AND attnum = n
            WHERE term <> '_'
            ORDER BY n
        LOOP
            place := format('t%s.%I', cardinality(tables) - 1, argument.attname);
            IF argument.term !~ '^[A-Z]' THEN
                conditions := conditions || format('%s = %L', place, btrim(argument.term, ''''));
            ELSIF places ? argument.term THEN
                conditions := conditions || format('%s = %s', place, places ->> argument.term);
            ELSE
                places := places || jsonb_build_object(argument.term, place);
            END IF;
        END LOOP;
    END LOOP;

    -- OFFSET 0 keeps the subquery a search for each example's first solution. Without it, the
    -- planner often joins whole tables, which takes up to twice as long on these packs.
    RETURN format('SELECT count(*) FROM %s WHERE EXISTS (SELECT FROM %s WHERE %s OFFSET 0)',
                  tables[1], array_to_string(tables[2:], ', '), array_to_string(conditions, ' AND '));
END $$;

-- Runs that SQL, planning included, with the planner told that the data is in memory.
CREATE OR REPLACE FUNCTION bench.run_plain_sql(head text, query text,
                                               OUT covered bigint, OUT seconds float8)
LANGUAGE plpgsql SET random_page_cost = 1.1 SET work_mem = '64MB' AS $$
DECLARE
    statement text := bench.plain_sql(head, query);
    started numeric := bench.clock(alone => true);
BEGIN
    EXECUTE statement INTO covered;
    seconds := bench.clock(alone => true) - started;
END $$;

-- A statement that prints a table's rows as Prolog facts.
CREATE OR REPLACE FUNCTION bench.facts_sql(name text) RETURNS text LANGUAGE sql
RETURN (SELECT format($$SELECT '%s(' || concat_ws(', ', %s) || ').' FROM %1$I$$, name,
                      string_agg(format(CASE typcategory WHEN 'N' THEN $$coalesce(%I::text, 'null')$$
                                                         ELSE $$quote_nullable(%I::text)$$ END, attname),
                                 ', ' ORDER BY attnum))
        FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid
        WHERE attrelid = to_regclass(name) AND attnum > 0);
