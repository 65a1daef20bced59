-- Measuring time and memory from SQL.
CREATE SCHEMA bench;

-- The median wall-clock time of a statement over some runs. A statement that has used up "budget"
-- seconds is not run again.
CREATE FUNCTION bench.seconds(statement text, runs int = 1, budget float8 = 5) RETURNS float8
LANGUAGE plpgsql AS $$
DECLARE
    started timestamptz;
    times float8[];
BEGIN
    FOR run IN 1..runs LOOP
        started := clock_timestamp();
        EXECUTE statement;
        times := times || extract(epoch FROM clock_timestamp() - started)::float8;
        budget := budget - times[run];
        EXIT WHEN budget <= 0;
    END LOOP;
    RETURN (SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY t) FROM unnest(times) t);
END $$;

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
RETURN CASE WHEN x = 0 THEN 0 ELSE round(x::numeric, 2 - floor(log(abs(x)))::int) END;
