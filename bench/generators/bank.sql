-- A bank: customers, their accounts, dated transactions, and a loan on each account.
--
--     psql -v customers=2000 -v transactions=26 -v noise=0.02 -v seed=1 -f bench/generators/bank.sql
--
-- makes the tables in the current schema, with about 1.5 accounts to a customer. "transactions" is
-- their mean number to an account, from 10 to 50.
--
-- The planted rule: a loan defaults when
--   the account was overdrawn in the 90 days before the loan was granted, or
--   the customer is self-employed and the account had more than 3 gambling transactions by then.
-- The view "planted" gives its verdict. A share "noise" of the loans has the opposite outcome.
--
-- The planted leak: after a loan defaults, the account is charged a collection fee. To learn only
-- from what was known at the time, pass {"as_of": "granted", "time_columns": {"trans": "date"}}.
\if :{?customers} \else \set customers 2000 \endif
\if :{?transactions} \else \set transactions 26 \endif
\if :{?noise} \else \set noise 0.02 \endif
\if :{?seed} \else \set seed 1 \endif
\ir uniform.sql

CREATE TABLE customer AS
SELECT id AS customer_id,
       'Customer ' || id AS name,
       pg_temp.choose(pg_temp.uniform(:seed, 0, id), 'north', 'south', 'east', 'west') AS region,
       pg_temp.choose(pg_temp.uniform(:seed, 1, id), 'employed', 'self-employed', 'retired') AS work
FROM generate_series(1, :customers) id;

CREATE TABLE account AS
SELECT customer_id * 2 - n AS account_id,
       customer_id,
       pg_temp.choose(pg_temp.uniform(:seed, 2, customer_id * 2 - n), 'basic', 'plus', 'joint') AS plan
FROM customer, generate_series(1, 0, -1) n
WHERE n = 1 OR pg_temp.uniform(:seed, 3, customer_id) < 0.5
ORDER BY 1;

CREATE TABLE loan AS
SELECT account_id AS loan_id,
       account_id,
       date '2020-01-01' + floor(1461 * pg_temp.uniform(:seed, 4, account_id))::int AS granted,
       1000 + 100 * floor(200 * pg_temp.uniform(:seed, 5, account_id))::int AS amount,
       12 + 12 * floor(5 * pg_temp.uniform(:seed, 6, account_id))::int AS months,
       NULL::boolean AS defaulted
FROM account;

-- Transactions run from a year before the loan to three months after it. Each account has a usual
-- balance, around which they scatter, and two accounts in five gamble.
CREATE TABLE trans AS
SELECT id AS trans_id,
       account_id,
       granted - 365 + floor(456 * pg_temp.uniform(:seed, 7, id))::int AS date,
       CASE WHEN pg_temp.uniform(:seed, 8, account_id) < 0.4 AND pg_temp.uniform(:seed, 9, id) < 0.25
            THEN 'gambling'
            ELSE pg_temp.choose(pg_temp.uniform(:seed, 10, id), 'deposit', 'withdrawal', 'card', 'transfer')
       END AS kind,
       (5 + 995 * pg_temp.uniform(:seed, 11, id) ^ 2)::numeric(10, 2) AS amount,
       (6000 * pg_temp.uniform(:seed, 12, account_id) + 3000 * pg_temp.uniform(:seed, 13, id) - 1500)
           ::numeric(10, 2) AS balance
FROM loan,
     generate_series(account_id * 64::bigint + 1,
                     account_id * 64::bigint + :transactions - 10
                         + floor(21 * pg_temp.uniform(:seed, 14, account_id))::int) id;
CREATE INDEX ON trans (account_id);
ANALYZE customer, account, loan, trans;

CREATE VIEW planted AS
SELECT l.loan_id,
       count(*) FILTER (WHERE t.balance < 0 AND t.date >= l.granted - 90) > 0
       OR c.work = 'self-employed' AND count(*) FILTER (WHERE t.kind = 'gambling') > 3 AS defaults
FROM loan l
JOIN account a USING (account_id)
JOIN customer c USING (customer_id)
LEFT JOIN trans t ON t.account_id = l.account_id AND t.date < l.granted
GROUP BY l.loan_id, c.work;

UPDATE loan SET defaulted = defaults <> (pg_temp.uniform(:seed, 15, loan.loan_id) < :noise)
FROM planted
WHERE planted.loan_id = loan.loan_id;

INSERT INTO trans
SELECT account_id * 64::bigint, account_id,
       granted + 30 + floor(60 * pg_temp.uniform(:seed, 16, loan_id))::int,
       'collection fee', 40, 3000 * pg_temp.uniform(:seed, 17, loan_id)
FROM loan
WHERE defaulted;

ALTER TABLE customer ADD PRIMARY KEY (customer_id);
ALTER TABLE account ADD PRIMARY KEY (account_id), ADD FOREIGN KEY (customer_id) REFERENCES customer;
ALTER TABLE loan ADD PRIMARY KEY (loan_id), ADD FOREIGN KEY (account_id) REFERENCES account;
ALTER TABLE trans ADD PRIMARY KEY (trans_id), ADD FOREIGN KEY (account_id) REFERENCES account;
CREATE INDEX ON account (customer_id);
CREATE INDEX ON loan (account_id);
ANALYZE loan, trans;
