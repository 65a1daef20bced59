-- Measuring time and memory from SQL.
CREATE SCHEMA bench;

-- Seconds on a wall clock. With "alone", it stands still while this process waits for a core, so it
-- shows what a single process would take on an idle machine.
CREATE FUNCTION bench.clock(alone boolean) RETURNS numeric LANGUAGE plpgsql AS $$
BEGIN
    RETURN extract(epoch FROM clock_timestamp())
           - CASE WHEN alone THEN split_part(pg_read_file('/proc/self/schedstat'), ' ', 2)::numeric / 1e9 ELSE 0 END;
END $$;

-- The median time of a statement over some runs. A statement that has used up "budget" seconds is
-- not run again.
CREATE FUNCTION bench.seconds(statement text, runs int = 1, budget float8 = 5, alone boolean = false)
RETURNS float8 LANGUAGE plpgsql AS $$
DECLARE
    started numeric;
    times float8[];
BEGIN
    FOR run IN 1..runs LOOP
        started := bench.clock(alone);
        EXECUTE statement;
        times := times || (bench.clock(alone) - started)::float8;
        budget := budget - times[run];
        EXIT WHEN budget <= 0;
    END LOOP;
    RETURN (SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY t) FROM unnest(times) t);
END $$;

-- The same for a statement that uses no other process.
CREATE FUNCTION bench.core_seconds(statement text, runs int = 1, budget float8 = 5) RETURNS float8
LANGUAGE sql
RETURN bench.seconds(statement, runs, budget, alone => true);

-- The read floor: a binary COPY to nowhere of each source, such as 'bank.loan (loan_id, amount)'.
CREATE FUNCTION bench.read_floor(sources text[]) RETURNS float8 LANGUAGE sql
RETURN (SELECT sum(bench.core_seconds(format('COPY %s TO %L (FORMAT binary)', source, '/dev/null'), 7, 2))
        FROM unnest(sources) source);

-- The size on disk of the sources' tables, without their indexes.
CREATE FUNCTION bench.disk_megabytes(sources text[]) RETURNS float8 LANGUAGE sql
RETURN (SELECT sum(pg_table_size(split_part(source, ' ', 1))) / 2 ^ 20 FROM unnest(sources) source);

CREATE FUNCTION bench.process_megabytes(field text) RETURNS float8 LANGUAGE sql
RETURN substring(pg_read_file('/proc/self/status') FROM field || ':\s*(\d+) kB')::float8 / 1024;

-- How far a statement raises the private memory of its process, at the peak, as Linux counts it.
-- Shared buffers and program text are left out. The kernel keeps one peak for the life of a process,
-- so call this first on a new connection.
CREATE FUNCTION bench.peak_megabytes(statement text) RETURNS float8 LANGUAGE plpgsql AS $$
DECLARE
    before float8 := bench.process_megabytes('RssAnon');
BEGIN
    EXECUTE statement;
    RETURN bench.process_megabytes('VmHWM') - bench.process_megabytes('RssShmem')
           - bench.process_megabytes('RssFile') - before;
END $$;

-- Rounds to three significant digits, for reports.
CREATE FUNCTION bench.figure(x float8) RETURNS numeric LANGUAGE sql
RETURN CASE WHEN x IN (0, 'Infinity') THEN x::numeric ELSE round(x::numeric, 2 - floor(log(abs(x)))::int) END;

-- The main figures of a run, which scripts/bench.sh prints last.
CREATE TABLE bench.headlines (
    n serial,
    benchmark text DEFAULT current_setting('application_name'),
    what text,
    figure float8,
    goal text CHECK (goal ~ '^(at least|at most) [0-9.]+$')
);

-- Adds a row for each of a query's, which has the columns (what, figure, goal).
CREATE PROCEDURE bench.headline(query text) LANGUAGE plpgsql SET search_path = bench, public AS $$
BEGIN
    EXECUTE format('INSERT INTO headlines (what, figure, goal)
                    SELECT what, x, goal FROM (%s) q (what, x, goal) WHERE x IS NOT NULL', query);
END $$;
