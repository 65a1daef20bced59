-- Checks on a stored tree whose key is one column.

-- The examples on which ilp_predict, the exported view and <model>_examples differ, and the nodes
-- whose condition_sql does not select exactly their bits.
CREATE FUNCTION inconsistencies(model text, examples regclass, key text) RETURNS SETOF text
LANGUAGE plpgsql AS $$
DECLARE
    stored text := quote_ident(model || '_examples');
    node record;
    selected varbit;
BEGIN
    PERFORM ilp_create_view(quote_ident(model)::regclass, 'exported');
    RETURN QUERY EXECUTE format($q$
        SELECT format('predicted %%s, exported %%s, stored %%s', p, v, s)
        FROM ilp_predict(%1$L) p
        FULL JOIN exported v ON v.%3$I::text = p.key
        FULL JOIN %2$s s ON s.%3$I::text = p.key
        WHERE (p.node, p.prediction, p.probability, p.value)
              IS DISTINCT FROM (v.node, v.prediction::text, v.probability, v.value)
           OR (p.node, p.prediction, p.probability)
              IS DISTINCT FROM (s.node, s.predicted::text, s.probability)
        LIMIT 2$q$, quote_ident(model), stored, key);
    DROP VIEW exported;

    FOR node IN EXECUTE format('SELECT node, condition_sql, bits FROM %I LEFT JOIN %I USING (tree, node)',
                               model, model || '_matrix')
    LOOP
        EXECUTE format($q$SELECT string_agg((%1$I IN (SELECT %1$I FROM %2$s WHERE %3$s))::int::text, ''
                                            ORDER BY position)
                          FROM %4$s$q$, key, examples, node.condition_sql, stored)
        INTO selected;
        IF selected IS DISTINCT FROM node.bits THEN
            RETURN NEXT format('node %s has %s, but %s selects %s', node.node, node.bits,
                               node.condition_sql, selected);
        END IF;
    END LOOP;
END $$;

-- A test: there are none.
CREATE FUNCTION is_consistent(model text, examples regclass, key text, description text) RETURNS text
LANGUAGE sql
RETURN is_empty(format('SELECT inconsistencies(%L, %L, %L)', model, examples, key), description);

-- Learns the model "m" with no bias, and returns its size and training accuracy: "1 test, 100%".
CREATE FUNCTION learn(examples regclass, target text, options jsonb = '{}') RETURNS text
LANGUAGE plpgsql AS $$
BEGIN
    IF to_regclass('m') IS NOT NULL THEN
        PERFORM ilp_drop('m');
    END IF;
    PERFORM ilp_tilde('m', examples, target, options => options);
    RETURN (SELECT format('%s test%s, %s%%', size, CASE WHEN size <> 1 THEN 's' END, floor(100 * accuracy))
            FROM m_summary);
END $$;
