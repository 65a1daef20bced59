-- Everything that was learned, down to the last bit of each number, as one hash. It covers all the
-- tables of a model but its summary, and no times.
CREATE FUNCTION fingerprint(model text) RETURNS text
LANGUAGE plpgsql SET extra_float_digits = 3 AS $$
DECLARE
    part regclass;
    hashes text[];
    hash text;
BEGIN
    FOR part IN SELECT oid FROM pg_class
                WHERE relkind = 'r' AND (relname = model OR starts_with(relname, model || '_'))
                  AND relname <> model || '_summary'
                ORDER BY relname
    LOOP
        EXECUTE format($q$SELECT md5(string_agg(line, '' ORDER BY line))
                          FROM (SELECT (to_jsonb(t) - 'seconds' - 'pack_seconds')::text FROM %s t) s (line)$q$, part)
        INTO hash;
        hashes := hashes || hash;
    END LOOP;
    ASSERT hashes[1] IS NOT NULL;
    RETURN md5(hashes::text);
END $$;

-- Runs a call that makes the model "m", with its %L replaced by the options.
CREATE FUNCTION learned(call text, options jsonb) RETURNS text
LANGUAGE plpgsql AS $$
BEGIN
    IF to_regclass('m') IS NOT NULL THEN
        PERFORM ilp_drop('m');
    END IF;
    EXECUTE format('SELECT count(*) FROM ' || call, options);
    RETURN fingerprint('m');
END $$;
