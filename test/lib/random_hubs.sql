-- Random packs that compare the rows of a few large clubs with each member's own time, which is what
-- timelines answer. It needs random_pack.sql, and likewise writes each query in two languages.

-- Times are of one random type, with NULLs and whatever infinities it has. Notices are sometimes
-- stored in order of time, and their column x has floats whose sum depends on the order.
CREATE FUNCTION random.create_hubs() RETURNS void LANGUAGE plpgsql AS $$
DECLARE
    type text := random.pick('{int4, numeric, float8, date, timestamp}'::text[]);
    moment text := format('CASE WHEN random() < %s THEN random.pick(%L::text[])::%s ELSE (%s)::%3$s END',
        random.pick('{0, 0.05, 0.6}'::float8[]),
        CASE WHEN type = 'float8' THEN '{NULL, NaN, Infinity, -Infinity}'
             WHEN type IN ('date', 'timestamp') THEN '{NULL, infinity, -infinity}'
             ELSE '{NULL}' END,
        type,
        CASE WHEN type IN ('date', 'timestamp') THEN $e$date '2020-01-01' + interval '6h' * random.between(0, 400)$e$
             WHEN type = 'float8' THEN 'random.between(0, 1000) * 0.1'
             ELSE 'random.between(0, 400) * 0.25' END);
BEGIN
    DROP SCHEMA IF EXISTS world CASCADE;
    CREATE SCHEMA world;
    EXECUTE format($sql$
        CREATE TABLE world.member AS
        SELECT id, nullif(random.between(1, 5) / 2, 0) AS club, %1$s AS at, random.between(1, 2) AS topic
        FROM generate_series(1, 130) id;
        CREATE TABLE world.notice AS
        SELECT row_number() OVER (ORDER BY %2$s)::int AS id, *
        FROM (SELECT random.between(1, 2) AS club, %1$s AS at, random.between(1, 3) AS topic,
                     nullif(random.between(-5, 30), 0) AS n, nullif(random.between(-9, 30), 0) * 0.1::float8 AS x
              FROM generate_series(1, 90)) rows
        ORDER BY 1;
        CREATE TABLE world.reply AS
        SELECT random.between(1, 90) AS notice, %1$s AS at, random.between(0, 99) * 0.01 AS n
        FROM generate_series(1, 120)$sql$, moment, random.pick('{at, random()}'::text[]));
    CREATE TABLE world.guest AS
    SELECT id, random.between(1, 130) AS member, random.between(1, 2) AS club FROM generate_series(1, 200) id;
    CREATE TABLE world.word AS
    SELECT random.between(1, 2) AS topic, random.between(0, 9) AS n FROM generate_series(1, 40);
    ANALYZE world.member, world.notice, world.reply, world.guest, world.word;

    EXECUTE format('CREATE FUNCTION world.age(a %s, b %1$s) RETURNS float8 LANGUAGE sql RETURN %s', type,
        CASE WHEN type IN ('date', 'timestamp')
             THEN '(extract(epoch FROM a)::float8 - extract(epoch FROM b)::float8) / 86400'
             ELSE '(a - b)::float8' END);
END $$;

CREATE FUNCTION random.conjoin(q random.query, goal text, condition text, source text = NULL,
                               variables random.variable[] = '{}') RETURNS random.query LANGUAGE sql
RETURN (q.goals || goal, array_remove(q.tables || source, NULL), q.conditions || condition,
        q.variables || variables)::random.query;

CREATE FUNCTION random.compare(q random.query, a random.variable, b random.variable) RETURNS random.query
LANGUAGE plpgsql AS $$
DECLARE
    op text := random.pick('{<, <, <=, <=, >, >=, <>, =}'::text[]);
BEGIN
    RETURN random.conjoin(q, concat_ws(' ', a.name, op, b.name), concat_ws(' ', a.sql, op, b.sql));
END $$;

-- Compares a row's time with the member's: directly, as a difference, or both.
CREATE FUNCTION random.add_times(q random.query, own random.variable) RETURNS random.query
LANGUAGE plpgsql AS $$
DECLARE
    now random.variable := ('Now', 'time', 'e.at');
    sides random.variable[] := CASE WHEN random() < 0.7 THEN ARRAY[now, own] ELSE ARRAY[own, now] END;
    age random.variable := ('Age' || own.name, 'age', format('world.age(%s, %s)', sides[1].sql, sides[2].sql));
    days text := random.pick('{-20, 0, 0.3, 7, 30}'::text[]);
    dice float8 := random();
BEGIN
    IF dice < 0.8 THEN
        q := random.compare(q, own, now);
    END IF;
    IF dice > 0.5 THEN
        q := random.conjoin(q, format('%s is %s - %s', age.name, sides[1].name, sides[2].name), 'true',
                            NULL, ARRAY[age]);
        q := CASE WHEN random() < 0.7 THEN random.compare(q, age, (days, 'age', days))
                  WHEN random() < 0.7 THEN random.compare(q, ('N', 'exact', 'n.n'), age)
                  ELSE q END;
    END IF;
    RETURN q;
END $$;

-- The notices of the member's club or of the clubs that it visits, and perhaps rows below those.
CREATE FUNCTION random.hub_goal() RETURNS random.query LANGUAGE plpgsql AS $$
DECLARE
    q random.query := ('{}', '{}', '{}', '{}');
    visits boolean := random() < 0.3;
    topic text := random.between(1, 3);
    dice float8 := random();
BEGIN
    IF visits THEN
        q := random.conjoin(q, 'guest(member: Me, club: Other)', 'g.member = e.id', 'world.guest g');
    END IF;
    q := random.conjoin(q, format('notice(Id, %s, At, Topic, N, X)', CASE WHEN visits THEN 'Other' ELSE 'Club' END),
                        CASE WHEN visits THEN 'n.club = g.club' ELSE 'n.club = e.club' END, 'world.notice n',
                        ARRAY[('N', 'exact', 'n.n'), ('X', 'float', 'n.x')]::random.variable[]);
    q := random.add_times(q, ('At', 'time', 'n.at'));
    IF dice < 0.2 THEN
        q := random.conjoin(q, 'reply(Id, Then, R)', 'r.notice = n.id', 'world.reply r',
                            ARRAY[('R', 'decimal', 'r.n')]::random.variable[]);
        q := random.add_times(q, ('Then', 'time', 'r.at'));
    ELSIF dice < 0.27 THEN
        q := random.conjoin(q, 'word(Topic, W)', 'w.topic = n.topic', 'world.word w');
        q.variables := ARRAY[('W', 'exact', 'w.n')::random.variable];
    ELSIF dice < 0.35 THEN
        q := random.conjoin(q, '\+ reply(notice: Id)', 'n.id NOT IN (SELECT notice FROM world.reply)');
    ELSIF dice < 0.6 THEN
        q := random.conjoin(q, 'Topic = ' || topic, 'n.topic = ' || topic);
    ELSIF dice < 0.63 THEN
        q := random.conjoin(q, 'Topic = Mine', 'n.topic = e.topic');
    END IF;
    RETURN q;
END $$;

-- An aggregate is compared with the value that SQL gives for some member, so its last bit counts.
CREATE FUNCTION random.hub_query() RETURNS random.query LANGUAGE plpgsql AS $$
DECLARE
    q random.query := ('{}', '{}', '{}', '{}');
    goal random.query := random.hub_goal();
    x random.variable := random.pick(goal.variables);
    kind text := random.pick(CASE x.family WHEN 'age' THEN '{min, max}'
                                           WHEN 'decimal' THEN '{sum, min, max}'
                                           ELSE '{count, count_distinct, sum, sum, avg, min, max}' END::text[]);
    added text := format('sum(%s ORDER BY %s n.id)::float8', x.sql,
                         CASE WHEN goal.tables[1] LIKE '%guest%' THEN 'g.id,' END);
    result text := random.subquery(goal, CASE kind WHEN 'count' THEN 'count(*)'
                                                   WHEN 'count_distinct' THEN format('count(DISTINCT %s)', x.sql)
                                                   WHEN 'sum' THEN added
                                                   WHEN 'avg' THEN format('%s / count(%s)', added, x.sql)
                                                   ELSE format('%s(%s)', kind, x.sql) END);
    value text;
    dice float8 := random();
BEGIN
    IF dice < 0.2 THEN
        RETURN random.compare(goal, x, ('2', x.family, '2'));
    ELSIF dice < 0.3 THEN
        RETURN random.conjoin(q, format('\+ (%s)', array_to_string(goal.goals, ', ')),
                              'NOT EXISTS ' || random.subquery(goal));
    END IF;
    EXECUTE format('SELECT %s::text FROM world.member e WHERE id = %s', result, random.between(1, 130)) INTO value;
    value := CASE WHEN value ~ '^-?[0-9.]+$' THEN value ELSE '1' END;
    q := random.conjoin(q, format('aggregate_all(%s, (%s), Result)',
                                  CASE kind WHEN 'count' THEN kind ELSE format('%s(%s)', kind, x.name) END,
                                  array_to_string(goal.goals, ', ')), 'true');
    RETURN random.compare(q, ('Result', x.family, result), (value, x.family, value));
END $$;

CREATE FUNCTION random.hub_pack(size int) RETURNS TABLE (head text, query text, sql text, bits varbit)
LANGUAGE plpgsql AS $$
DECLARE
    q random.query;
BEGIN
    head := 'world.member(Me, Club, Now, Mine)';
    FOR i IN 1..size LOOP
        q := random.hub_query();
        query := array_to_string(q.goals, ', ');
        sql := format('SELECT string_agg((EXISTS %s)::int::text, %L ORDER BY id) FROM world.member e',
                      random.subquery(q), '');
        EXECUTE sql INTO bits;
        RETURN NEXT;
    END LOOP;
END $$;
