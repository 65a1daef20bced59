-- Random tables and random packs. Each query is built in two languages at once, the extension's and
-- SQL, so the SQL is an answer that owes nothing to the extension.
\ir random_values.sql

CREATE TABLE random.attribute (relation text, position int, family text);

-- A variable, and the SQL expression for its first occurrence.
CREATE TYPE random.variable AS (name text, family text, sql text);

-- A conjunction. Until random.instantiate, a constant is a slot: <number:family>.
CREATE TYPE random.query AS (goals text[], tables text[], conditions text[], variables random.variable[]);

CREATE SEQUENCE random.name;

-- Makes the tables t0 to t3 in a new schema "world", with duplicates and NULLs; some are empty.
-- The examples come from t0, whose first two columns hold no NULL. Sometimes the first is drawn
-- from a wide range, so that the examples fill several machine words.
CREATE FUNCTION random.create_tables() RETURNS void LANGUAGE plpgsql AS $$
DECLARE
    families text[] := ARRAY(SELECT name FROM random.family ORDER BY name);
    family random.family;
    columns text[];
    wide boolean := random() < 0.15;
BEGIN
    DROP SCHEMA IF EXISTS world CASCADE;
    CREATE SCHEMA world;
    DELETE FROM random.attribute;
    families := ARRAY[CASE WHEN wide THEN 'wide' ELSE 'integer' END, random.pick(families), random.pick(families)];
    FOR t IN 0..3 LOOP
        columns := '{}';
        FOR c IN 1..random.between(2, 4) LOOP
            SELECT * INTO family FROM random.family
            WHERE name = (SELECT CASE WHEN wide AND c = 1 THEN 'wide' ELSE random.pick(families) END);
            INSERT INTO random.attribute VALUES ('t' || t, c, family.name);
            columns := columns || format('%s AS c%s',
                random.value_sql(family.name, random.pick(family.types),
                                 CASE WHEN t = 0 AND c <= 2 THEN 0 ELSE random.pick('{0, 0.15, 0.4}'::float8[]) END),
                c);
        END LOOP;
        EXECUTE format('CREATE TABLE world.t%s AS SELECT %s FROM generate_series(1, %s)', t,
                       array_to_string(columns, ', '),
                       CASE WHEN t > 1 AND random() < 0.1 THEN 0
                            WHEN wide THEN random.between(60, 160)
                            ELSE random.between(4, 18) END);
    END LOOP;
END $$;

CREATE FUNCTION random.slot(family text) RETURNS text LANGUAGE sql
RETURN format('<%s:%s>', nextval('random.name'), family);

-- One of the query's variables, of the family if that is given; NULL if there is none.
CREATE FUNCTION random.pick_variable(q random.query, wanted text = NULL) RETURNS random.variable
LANGUAGE sql
RETURN random.pick(ARRAY(SELECT v FROM unnest(q.variables) v WHERE v.family = coalesce(wanted, v.family)));

CREATE FUNCTION random.subquery(q random.query, output text = '') RETURNS text LANGUAGE sql
RETURN format('(SELECT %s%s WHERE %s)', output,
              ' FROM ' || nullif(array_to_string(q.tables, ', '), ''),
              array_to_string(q.conditions || '{true}', ' AND '));

-- Old variables make joins, cycles and, within one literal, repeated variables.
CREATE FUNCTION random.add_literal(q random.query) RETURNS random.query LANGUAGE plpgsql AS $$
DECLARE
    name text := 't' || random.between(0, 3);
    alias text := 'r' || nextval('random.name');
    by_name boolean := random() < 0.3;
    arguments text[] := '{}';
    a random.attribute;
    old random.variable;
    place text;
    term text;
    dice float8;
BEGIN
    FOR a IN SELECT * FROM random.attribute WHERE relation = name ORDER BY position LOOP
        place := format('%s.c%s', alias, a.position);
        old := random.pick_variable(q, a.family);
        dice := random();
        IF dice < 0.4 AND old.name IS NOT NULL THEN
            term := old.name;
            q.conditions := q.conditions || format('%s = %s', place, old.sql);
        ELSIF dice < 0.75 THEN
            term := 'V' || nextval('random.name');
            q.variables := q.variables || (term, a.family, place)::random.variable;
        ELSIF dice < 0.87 THEN
            term := random.slot(a.family);
            q.conditions := q.conditions || format('%s = %s', place, term);
        ELSE
            term := '_';
            CONTINUE WHEN by_name AND a.position > 1;
        END IF;
        arguments := arguments || CASE WHEN by_name THEN format('c%s: %s', a.position, term) ELSE term END;
    END LOOP;
    q.goals := q.goals || format('%s(%s)', name, array_to_string(arguments, ', '));
    q.tables := q.tables || format('world.%s %s', name, alias);
    RETURN q;
END $$;

CREATE FUNCTION random.add_comparison(q random.query, v random.variable) RETURNS random.query
LANGUAGE plpgsql AS $$
DECLARE
    op text := random.pick('{=, "\\=", <>, <, =<, <=, >, >=}'::text[]);
    other random.variable := random.pick_variable(q, v.family);
    slot text := random.slot(v.family);
    sides random.variable[];
BEGIN
    IF random() < 0.5 OR other.name = v.name AND random() < 0.9 THEN
        other := (slot, v.family, slot);
    END IF;
    sides := CASE WHEN random() < 0.8 THEN ARRAY[v, other] ELSE ARRAY[other, v] END;
    q.goals := q.goals || concat_ws(' ', sides[1].name, op, sides[2].name);
    q.conditions := q.conditions || concat_ws(' ', sides[1].sql,
        CASE op WHEN '\=' THEN '<>' WHEN '=<' THEN '<=' ELSE op END, sides[2].sql);
    RETURN q;
END $$;

-- The goal of a negation or an aggregate: it sees the outer variables, and its own stay inside.
CREATE FUNCTION random.inner_query(q random.query, depth int) RETURNS random.query
LANGUAGE plpgsql AS $$
BEGIN
    q := random.add_literal(('{}', '{}', '{}', q.variables));
    FOR i IN 1..random.between(0, 2) LOOP
        q := random.add_goal(q, depth + 1);
    END LOOP;
    RETURN q;
END $$;

CREATE FUNCTION random.add_negation(q random.query, depth int) RETURNS random.query
LANGUAGE plpgsql AS $$
DECLARE
    goal random.query := random.inner_query(q, depth);
BEGIN
    q.goals := q.goals || format(CASE cardinality(goal.goals) WHEN 1 THEN '\+ %s' ELSE '\+ (%s)' END,
                                 array_to_string(goal.goals, ', '));
    q.conditions := q.conditions || ('NOT EXISTS ' || random.subquery(goal));
    RETURN q;
END $$;

-- An aggregate, and a comparison of its result. Floats are not added, as their sum depends on order.
CREATE FUNCTION random.add_aggregate(q random.query, depth int) RETURNS random.query
LANGUAGE plpgsql AS $$
DECLARE
    goal random.query := random.inner_query(q, depth);
    x random.variable := random.pick(goal.variables[cardinality(q.variables) + 1:]);
    kind text := random.pick(CASE WHEN x.name IS NULL THEN '{count}'
                                  WHEN x.family IN ('integer', 'numeric')
                                  THEN '{count, count_distinct, min, max, sum, avg}'
                                  WHEN x.family IN ('boolean', 'uuid') THEN '{count, count_distinct}'
                                  ELSE '{count, count_distinct, min, max}' END::text[]);
    result random.variable;
BEGIN
    result.name := 'N' || nextval('random.name');
    result.family := CASE WHEN kind LIKE 'count%' THEN 'integer' ELSE x.family END;
    result.sql := random.subquery(goal, CASE kind WHEN 'count' THEN 'count(*)'
                                                  WHEN 'count_distinct' THEN format('count(DISTINCT %s)', x.sql)
                                                  ELSE format('%s(%s)', kind, x.sql) END);
    q.goals := q.goals || format('aggregate_all(%s, (%s), %s)',
                                 CASE kind WHEN 'count' THEN kind ELSE format('%s(%s)', kind, x.name) END,
                                 array_to_string(goal.goals, ', '), result.name);
    goal := random.add_comparison((q.goals, q.tables, q.conditions, q.variables || result), result);
    RETURN (goal.goals, goal.tables, goal.conditions, q.variables)::random.query;
END $$;

CREATE FUNCTION random.add_goal(q random.query, depth int) RETURNS random.query LANGUAGE plpgsql AS $$
DECLARE
    dice float8 := random();
    v random.variable := random.pick_variable(q);
BEGIN
    IF dice < 0.25 THEN
        RETURN random.add_comparison(q, v);
    ELSIF dice < 0.29 THEN
        q.goals := q.goals || format('is_null(%s)', v.name);
        q.conditions := q.conditions || format('%s IS NULL', v.sql);
        RETURN q;
    ELSIF dice < 0.42 AND depth < 2 THEN
        RETURN random.add_negation(q, depth);
    ELSIF dice < 0.54 AND depth < 2 THEN
        RETURN random.add_aggregate(q, depth);
    END IF;
    RETURN random.add_literal(q);
END $$;

-- Fills each slot with the same constant in both languages.
CREATE FUNCTION random.instantiate(q random.query) RETURNS random.query LANGUAGE plpgsql AS $$
DECLARE
    slot text[];
    value text;
    written text;
BEGIN
    FOR slot IN SELECT regexp_matches(q.goals::text, '(<\d+:(\w+)>)', 'g') LOOP
        value := random.pick((SELECT constants FROM random.family WHERE name = slot[2]));
        written := CASE WHEN value ~ '^([a-z]+|-?[0-9.]+)$' THEN value ELSE quote_literal(value) END;
        q.goals := ARRAY(SELECT replace(g, slot[1], written) FROM unnest(q.goals) g);
        q.conditions := ARRAY(SELECT replace(c, slot[1], quote_literal(value)) FROM unnest(q.conditions) c);
    END LOOP;
    RETURN q;
END $$;

-- A pack as a learner would make it: each query extends an earlier one, often along with siblings
-- that differ only in constants, or not at all. "bits" is what SQL answers.
CREATE FUNCTION random.pack(size int) RETURNS TABLE (head text, query text, sql text, bits varbit)
LANGUAGE plpgsql AS $$
DECLARE
    keys int := random.between(1, 2);
    columns text := CASE keys WHEN 1 THEN 'c1' ELSE 'c1, c2' END;
    -- Long joins of large tables take SQL too long.
    longest int := CASE WHEN (SELECT count(*) FROM world.t0) > 50 THEN 1 ELSE 3 END;
    root random.query;
    queries random.query[] := '{}';
    q random.query;
BEGIN
    head := CASE keys WHEN 1 THEN 'world.t0(c1: K1)' ELSE 'world.t0(c1: K1, c2: K2)' END;
    root := ('{}', '{}', '{}',
             ARRAY(SELECT ('K' || position, family, 'e.c' || position)::random.variable
                   FROM random.attribute WHERE relation = 't0' AND position <= keys ORDER BY position));
    WHILE cardinality(queries) < size LOOP
        q := CASE WHEN queries = '{}' OR random() < 0.25 THEN root ELSE random.pick(queries) END;
        CONTINUE WHEN cardinality(q.tables) > longest;
        FOR i IN 1..random.between(1, 2) LOOP
            q := random.add_goal(q, 0);
        END LOOP;
        FOR i IN 1..CASE WHEN q.goals::text ~ '<\d+:' OR random() < 0.1 THEN random.between(1, 4) ELSE 1 END LOOP
            queries := queries || random.instantiate(q);
        END LOOP;
    END LOOP;

    FOREACH q IN ARRAY ARRAY(SELECT u FROM unnest(queries) u ORDER BY random()) LOOP
        query := array_to_string(q.goals, ', ');
        sql := format('SELECT string_agg((EXISTS %s)::int::text, %L ORDER BY %s) '
                      'FROM (SELECT DISTINCT %3$s FROM world.t0) e', random.subquery(q), '', columns);
        EXECUTE sql INTO bits;
        RETURN NEXT;
    END LOOP;
END $$;
