-- With no bias, a learner follows the foreign keys. Here a customer leaves after more than 2 late
-- deliveries.
SET client_min_messages = warning;
CREATE TABLE customer (id int PRIMARY KEY, plan text, leaves boolean);
CREATE TABLE delivery (id serial PRIMARY KEY, customer_id int REFERENCES customer, status text);
INSERT INTO customer
SELECT id, CASE WHEN id <= 30 THEN 'monthly' ELSE 'yearly' END, id % 6 > 2 FROM generate_series(1, 60) id;
INSERT INTO delivery (customer_id, status)
SELECT id, 'late' FROM customer, generate_series(1, id % 6)
UNION ALL
SELECT id, 'on time' FROM customer, generate_series(1, 1 + id % 5);

SELECT ilp_tilde('churn', 'customer', 'leaves');
SELECT node, parent, branch, description, prediction, examples FROM churn ORDER BY node;

-- The model as a view of plain SQL.
SELECT ilp_create_view('churn', 'churn_score');
SELECT id, prediction FROM churn_score WHERE id <= 6 ORDER BY id;

-- How well does it do on customers that it has not seen? The last row pools the folds.
SELECT fold, examples, accuracy, size FROM ilp_cross_validate('churn_cv', 'customer', 'leaves', folds => 3);

DROP VIEW churn_score;
SELECT ilp_drop('churn'), ilp_drop('churn_cv');
DROP TABLE customer, delivery;
