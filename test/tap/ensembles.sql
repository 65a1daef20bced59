-- Forests and boosting, for two classes, three classes and numbers.
\i test/lib/customers.sql
SELECT no_plan();

CREATE FUNCTION grow(learner text, model text, examples text, target text, options jsonb, bias text = NULL)
RETURNS text LANGUAGE plpgsql AS $$
BEGIN
    EXECUTE format('SELECT ilp_%s(%L, %L, %L, %L, %L, true)', learner, model, examples, target, bias, options);
    RETURN ilp_show(to_regclass(model));
END $$;

CREATE FUNCTION try(learner text, target text) RETURNS SETOF text LANGUAGE plpgsql AS $$
DECLARE
    name text := learner || '_' || target;
    options jsonb := predicting(target, '{"trees": 25, "max_depth": 4}');
    trees text := grow(learner, name, 'customer', target, options);
    bias text := ilp_bias('customer', target, predicting(target));
    score record;
BEGIN
    RETURN NEXT is(grow(learner, 'again', 'customer', target, options || '{"execution": "separate"}'), trees,
                   name || ': the same call gives the same trees, packed or separate');
    RETURN NEXT isnt(grow(learner, 'again', 'customer', target, options || '{"seed": 2}'), trees,
                     name || ': another seed gives others');

    PERFORM ilp_create_view(to_regclass(name), name || '_view');
    RETURN NEXT is_empty(format($q$
        SELECT p, v, e FROM ilp_predict(%L) p FULL JOIN %I v ON v.id::text = key FULL JOIN %I e USING (id)
        WHERE (p.prediction = v.prediction::text AND p.prediction = e.predicted::text
               AND abs(p.probability - v.probability) + abs(p.probability - e.probability) < 1e-9
               OR abs(p.value - v.value) + abs(p.value - CASE WHEN p.value IS NOT NULL THEN e.predicted::float8 END) < 1e-9)
              IS NOT TRUE$q$, name, name || '_view', name || '_examples'),
        name || ': ilp_predict, the view and the stored examples agree');

    RETURN NEXT set_has(format('SELECT column_name FROM ilp_importance(%L) WHERE share > 0.1', name),
                        $q$VALUES ('aisle'), ('region')$q$, name || ': both causes are important');
    RETURN NEXT is_near(sum(share), 1, name || ': shares add up to 1') FROM ilp_importance(to_regclass(name));

    options := options || '{"fold_column": "split.fold"}';
    SELECT * INTO score FROM ilp_cross_validate('cv', 'customer', target, bias, options, true, learner) WHERE fold IS NULL;
    RETURN NEXT cmp_ok(coalesce(score.accuracy, score.r2), '>', 0.85::float8, name || ': held-out score');
    RETURN NEXT is(model, grow(learner, 'again', 'training', target, options, bias),
                   name || ': a fold''s trees are those of its training rows')
    FROM cv_folds WHERE fold = 2;
END $$;

CREATE TABLE split AS SELECT id, 1 + id % 3 AS fold FROM customer;
CREATE VIEW training AS SELECT * FROM customer WHERE id % 3 <> 1;
SELECT format('SELECT try(%L, %L)', learner, target)
FROM unnest('{forest, boost}'::text[]) learner, unnest('{loyal, tier, spend}'::text[]) target \gexec

-- The leaves that an example reaches, by the nodes' own SQL.
CREATE FUNCTION leaves_of(model text, example int) RETURNS TABLE (tree int, output float8[]) LANGUAGE plpgsql AS $$
DECLARE
    condition text;
    holds boolean;
BEGIN
    FOR tree, output, condition IN EXECUTE format('SELECT tree, output, condition_sql FROM %I WHERE is_leaf', model) LOOP
        EXECUTE format('SELECT %s FROM customer WHERE id = %s', condition, example) INTO holds;
        IF holds THEN RETURN NEXT; END IF;
    END LOOP;
END $$;
SELECT is(count(*), 25::bigint, 'an example reaches one leaf of each tree') FROM leaves_of('forest_spend', 7);
SELECT is_near(value, (SELECT avg(output[1]) FROM leaves_of('forest_spend', 7)), 'a forest predicts their mean')
FROM ilp_predict('forest_spend') WHERE key = '7';
SELECT is_near(value, (SELECT sum(output[1]) FROM leaves_of('boost_spend', 7)), 'boosting predicts their sum')
FROM ilp_predict('boost_spend') WHERE key = '7';
SELECT is_near((distribution ->> 'true')::float8, (SELECT 1 / (1 + exp(-sum(output[1]))) FROM leaves_of('boost_loyal', 7)),
               'which for two classes is the log-odds')
FROM ilp_predict('boost_loyal') WHERE key = '7';

SELECT results_eq($$SELECT cardinality(string_to_array(prediction, ', ')), count(*)::int
                    FROM ilp_explain('boost_tier', '7') WHERE test IS NULL GROUP BY 1$$,
                  'VALUES (3, 25)', 'ilp_explain gives what each leaf adds for each of three classes');

-- One round at full rate, on all the examples and with no penalty, is a regression tree.
SELECT grow('boost', 'round', 'customer', 'spend', predicting('spend', '{"trees": 1, "max_depth": 2, "learning_rate": 1,
    "example_fraction": 1, "test_fraction": 1, "regularization": 1e-6}')) \gset
SELECT is_empty($$SELECT FROM ilp_predict('round') JOIN customer ON key = id::text JOIN truth USING (id)
                  GROUP BY toys, north HAVING max(abs(value)) - min(abs(value)) > 0 OR abs(avg(value - spend)) > 0.01$$,
                'one round fits the means');

-- On noise a forest fits its training examples, but the out-of-bag score is not fooled.
CREATE VIEW noise AS SELECT id, age, joined, chance(id, 9) < 0.5 AS y FROM customer;
SELECT grow('forest', 'fooled', 'noise', 'y', '{"trees": 25, "exclude": ["purchase"]}') \gset
SELECT ok(accuracy > 0.9 AND abs(out_of_bag - 0.5) < 0.08, 'the out-of-bag score is at chance on noise') FROM fooled_summary;

SELECT * FROM finish();
