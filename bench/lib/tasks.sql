-- The learning tasks on public data. None has a bias, and no option tunes a learner: they only say
-- what was known at the time, and where the given folds are.
CREATE OR REPLACE VIEW bench.task (n, task, examples, target, options) AS VALUES
    (1, 'financial', 'financial.loan', 'defaulted',
     '{"as_of": "date", "time_columns": {"trans": "date", "card": "issued"}, "exclude": ["order"],
       "fold_column": "split.fold"}'::jsonb),
    (2, 'mutagenesis', 'mutagenesis.molecule', 'mutagenic', '{"fold_column": "split.fold"}'),
    (3, 'mutagenicity', 'mutagenicity.molecule', 'mutagenic', '{"fold_column": "split.fold"}'),
    (4, 'breast_cancer', 'uci.breast_cancer', 'class', '{"fold_column": "fold"}'),
    (5, 'vote', 'uci.vote', 'class', '{"fold_column": "fold"}'),
    (6, 'kr_vs_kp', 'uci.kr_vs_kp', 'class', '{"fold_column": "fold"}'),
    (7, 'mushroom', 'uci.mushroom', 'class', '{"fold_column": "fold"}'),
    (8, 'sick_euthyroid', 'uci.sick_euthyroid', 'class', '{"fold_column": "fold"}');

-- The generated bank, and the columns of it that a derived bias reads.
CREATE OR REPLACE VIEW bench.bank_task (options, sources) AS VALUES (
    '{"as_of": "granted", "time_columns": {"trans": "date"}, "workers": 0}'::jsonb,
    ARRAY['bank.loan', 'bank.account', 'bank.customer (customer_id, region, work)',
          'bank.trans (account_id, date, kind, amount, balance)']);
