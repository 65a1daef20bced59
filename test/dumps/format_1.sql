-- A model of each kind in format 1, with their data, from pg_dump. "recorded" has their predictions.

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA format_1;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE format_1.boosted (
    tree integer,
    node integer,
    parent integer,
    branch text,
    depth integer,
    test text,
    is_leaf boolean,
    prediction text,
    examples bigint,
    distribution jsonb,
    description text,
    condition_sql text,
    probability double precision,
    value double precision,
    gain double precision,
    output double precision[],
    counts double precision[]
);

CREATE TABLE format_1.boosted_examples (
    "position" integer,
    id integer,
    actual text,
    predicted text,
    probability double precision,
    fold integer,
    node integer,
    positive_probability double precision
);

CREATE TABLE format_1.boosted_matrix (
    tree integer,
    node integer,
    bits bit varying
);

CREATE TABLE format_1.boosted_summary (
    format integer,
    learner text,
    examples_table text,
    target text,
    bias text,
    options jsonb,
    examples bigint,
    accuracy double precision,
    auc double precision,
    rmse double precision,
    size integer,
    standard_error double precision,
    "precision" double precision,
    recall double precision,
    f1 double precision,
    log_loss double precision,
    r2 double precision,
    baseline double precision,
    folds integer,
    training_score double precision,
    out_of_bag double precision,
    seconds double precision,
    load_seconds double precision,
    compile_seconds double precision,
    execute_seconds double precision,
    created timestamp with time zone,
    shape text,
    derived boolean,
    head text,
    key text[],
    as_of text,
    targets jsonb,
    positive_class text,
    columns jsonb,
    tables text[]
);

CREATE TABLE format_1.clusters (
    tree integer,
    node integer,
    parent integer,
    branch text,
    depth integer,
    test text,
    is_leaf boolean,
    prediction text,
    examples bigint,
    distribution jsonb,
    description text,
    condition_sql text,
    probability double precision,
    value double precision,
    gain double precision,
    output double precision[],
    counts double precision[]
);

CREATE TABLE format_1.clusters_summary (
    format integer,
    learner text,
    examples_table text,
    target text,
    bias text,
    options jsonb,
    examples bigint,
    accuracy double precision,
    auc double precision,
    rmse double precision,
    size integer,
    standard_error double precision,
    "precision" double precision,
    recall double precision,
    f1 double precision,
    log_loss double precision,
    r2 double precision,
    baseline double precision,
    folds integer,
    training_score double precision,
    out_of_bag double precision,
    seconds double precision,
    load_seconds double precision,
    compile_seconds double precision,
    execute_seconds double precision,
    created timestamp with time zone,
    shape text,
    derived boolean,
    head text,
    key text[],
    as_of text,
    targets jsonb,
    positive_class text,
    columns jsonb,
    tables text[]
);

CREATE TABLE format_1.constraints (
    rule integer,
    clause text,
    prediction text,
    covered bigint,
    correct bigint,
    description text,
    condition_sql text,
    test text,
    distribution jsonb,
    probability double precision,
    value double precision,
    gain double precision,
    output double precision[],
    counts double precision[]
);

CREATE TABLE format_1.constraints_examples (
    "position" integer,
    id integer,
    actual text,
    predicted text,
    probability double precision,
    fold integer,
    node integer,
    positive_probability double precision
);

CREATE TABLE format_1.constraints_matrix (
    rule integer,
    bits bit varying
);

CREATE TABLE format_1.constraints_summary (
    format integer,
    learner text,
    examples_table text,
    target text,
    bias text,
    options jsonb,
    examples bigint,
    accuracy double precision,
    auc double precision,
    rmse double precision,
    size integer,
    standard_error double precision,
    "precision" double precision,
    recall double precision,
    f1 double precision,
    log_loss double precision,
    r2 double precision,
    baseline double precision,
    folds integer,
    training_score double precision,
    out_of_bag double precision,
    seconds double precision,
    load_seconds double precision,
    compile_seconds double precision,
    execute_seconds double precision,
    created timestamp with time zone,
    shape text,
    derived boolean,
    head text,
    key text[],
    as_of text,
    targets jsonb,
    positive_class text,
    columns jsonb,
    tables text[]
);

CREATE TABLE format_1.customer (
    id integer NOT NULL,
    region text,
    age integer,
    spent double precision,
    leaves boolean
);

CREATE VIEW format_1.dated AS
 SELECT customer.id,
    '2020-06-01'::date AS day,
    customer.leaves
   FROM format_1.customer;

CREATE TABLE format_1.forest (
    tree integer,
    node integer,
    parent integer,
    branch text,
    depth integer,
    test text,
    is_leaf boolean,
    prediction text,
    examples bigint,
    distribution jsonb,
    description text,
    condition_sql text,
    probability double precision,
    value double precision,
    gain double precision,
    output double precision[],
    counts double precision[]
);

CREATE TABLE format_1.forest_examples (
    "position" integer,
    id integer,
    actual text,
    predicted text,
    probability double precision,
    fold integer,
    node integer,
    positive_probability double precision
);

CREATE TABLE format_1.forest_matrix (
    tree integer,
    node integer,
    bits bit varying
);

CREATE TABLE format_1.forest_summary (
    format integer,
    learner text,
    examples_table text,
    target text,
    bias text,
    options jsonb,
    examples bigint,
    accuracy double precision,
    auc double precision,
    rmse double precision,
    size integer,
    standard_error double precision,
    "precision" double precision,
    recall double precision,
    f1 double precision,
    log_loss double precision,
    r2 double precision,
    baseline double precision,
    folds integer,
    training_score double precision,
    out_of_bag double precision,
    seconds double precision,
    load_seconds double precision,
    compile_seconds double precision,
    execute_seconds double precision,
    created timestamp with time zone,
    shape text,
    derived boolean,
    head text,
    key text[],
    as_of text,
    targets jsonb,
    positive_class text,
    columns jsonb,
    tables text[]
);

CREATE TABLE format_1.patterns (
    pattern integer,
    parent integer,
    level integer,
    query text,
    covered bigint,
    frequency double precision,
    description text,
    condition_sql text,
    closed boolean,
    maximal boolean
);

CREATE TABLE format_1.patterns_examples (
    "position" integer,
    id integer
);

CREATE TABLE format_1.patterns_levels (
    level integer,
    candidates bigint,
    equivalent bigint,
    pruned bigint,
    queries bigint,
    frequent bigint,
    seconds double precision,
    pack_seconds double precision
);

CREATE TABLE format_1.patterns_matrix (
    pattern integer,
    bits bit varying
);

CREATE TABLE format_1.patterns_rules (
    rule integer,
    antecedent integer,
    consequent integer,
    pattern integer,
    covered bigint,
    support double precision,
    confidence double precision,
    lift double precision,
    improvement double precision,
    extension boolean,
    description text
);

CREATE TABLE format_1.patterns_summary (
    format integer,
    learner text,
    examples_table text,
    target text,
    bias text,
    options jsonb,
    examples bigint,
    accuracy double precision,
    auc double precision,
    rmse double precision,
    size integer,
    standard_error double precision,
    "precision" double precision,
    recall double precision,
    f1 double precision,
    log_loss double precision,
    r2 double precision,
    baseline double precision,
    folds integer,
    training_score double precision,
    out_of_bag double precision,
    seconds double precision,
    load_seconds double precision,
    compile_seconds double precision,
    execute_seconds double precision,
    created timestamp with time zone,
    shape text,
    derived boolean,
    head text,
    key text[],
    as_of text,
    targets jsonb,
    positive_class text,
    columns jsonb,
    tables text[]
);

CREATE TABLE format_1.progol (
    rule integer,
    clause text,
    prediction text,
    covered bigint,
    correct bigint,
    description text,
    condition_sql text,
    test text,
    distribution jsonb,
    probability double precision,
    value double precision,
    gain double precision,
    output double precision[],
    counts double precision[]
);

CREATE TABLE format_1.progol_examples (
    "position" integer,
    id integer,
    actual text,
    predicted text,
    probability double precision,
    fold integer,
    node integer,
    positive_probability double precision
);

CREATE TABLE format_1.progol_matrix (
    rule integer,
    bits bit varying
);

CREATE TABLE format_1.progol_summary (
    format integer,
    learner text,
    examples_table text,
    target text,
    bias text,
    options jsonb,
    examples bigint,
    accuracy double precision,
    auc double precision,
    rmse double precision,
    size integer,
    standard_error double precision,
    "precision" double precision,
    recall double precision,
    f1 double precision,
    log_loss double precision,
    r2 double precision,
    baseline double precision,
    folds integer,
    training_score double precision,
    out_of_bag double precision,
    seconds double precision,
    load_seconds double precision,
    compile_seconds double precision,
    execute_seconds double precision,
    created timestamp with time zone,
    shape text,
    derived boolean,
    head text,
    key text[],
    as_of text,
    targets jsonb,
    positive_class text,
    columns jsonb,
    tables text[]
);

CREATE TABLE format_1.purchase (
    id integer NOT NULL,
    customer_id integer,
    kind text,
    amount integer
);

CREATE TABLE format_1.recorded (
    model text,
    key text,
    prediction text,
    probability double precision,
    value double precision,
    node integer
);

CREATE TABLE format_1.regression (
    tree integer,
    node integer,
    parent integer,
    branch text,
    depth integer,
    test text,
    is_leaf boolean,
    prediction text,
    examples bigint,
    distribution jsonb,
    description text,
    condition_sql text,
    probability double precision,
    value double precision,
    gain double precision,
    output double precision[],
    counts double precision[]
);

CREATE TABLE format_1.regression_examples (
    "position" integer,
    id integer,
    actual text,
    predicted text,
    probability double precision,
    fold integer,
    node integer,
    positive_probability double precision
);

CREATE TABLE format_1.regression_matrix (
    tree integer,
    node integer,
    bits bit varying
);

CREATE TABLE format_1.regression_summary (
    format integer,
    learner text,
    examples_table text,
    target text,
    bias text,
    options jsonb,
    examples bigint,
    accuracy double precision,
    auc double precision,
    rmse double precision,
    size integer,
    standard_error double precision,
    "precision" double precision,
    recall double precision,
    f1 double precision,
    log_loss double precision,
    r2 double precision,
    baseline double precision,
    folds integer,
    training_score double precision,
    out_of_bag double precision,
    seconds double precision,
    load_seconds double precision,
    compile_seconds double precision,
    execute_seconds double precision,
    created timestamp with time zone,
    shape text,
    derived boolean,
    head text,
    key text[],
    as_of text,
    targets jsonb,
    positive_class text,
    columns jsonb,
    tables text[]
);

CREATE TABLE format_1.rules (
    rule integer,
    clause text,
    prediction text,
    covered bigint,
    correct bigint,
    description text,
    condition_sql text,
    test text,
    distribution jsonb,
    probability double precision,
    value double precision,
    gain double precision,
    output double precision[],
    counts double precision[]
);

CREATE TABLE format_1.rules_examples (
    "position" integer,
    id integer,
    actual text,
    predicted text,
    probability double precision,
    fold integer,
    node integer,
    positive_probability double precision
);

CREATE TABLE format_1.rules_matrix (
    rule integer,
    bits bit varying
);

CREATE TABLE format_1.rules_summary (
    format integer,
    learner text,
    examples_table text,
    target text,
    bias text,
    options jsonb,
    examples bigint,
    accuracy double precision,
    auc double precision,
    rmse double precision,
    size integer,
    standard_error double precision,
    "precision" double precision,
    recall double precision,
    f1 double precision,
    log_loss double precision,
    r2 double precision,
    baseline double precision,
    folds integer,
    training_score double precision,
    out_of_bag double precision,
    seconds double precision,
    load_seconds double precision,
    compile_seconds double precision,
    execute_seconds double precision,
    created timestamp with time zone,
    shape text,
    derived boolean,
    head text,
    key text[],
    as_of text,
    targets jsonb,
    positive_class text,
    columns jsonb,
    tables text[]
);

CREATE TABLE format_1.targets (
    tree integer,
    node integer,
    parent integer,
    branch text,
    depth integer,
    test text,
    is_leaf boolean,
    prediction text,
    examples bigint,
    distribution jsonb,
    description text,
    condition_sql text,
    probability double precision,
    value double precision,
    gain double precision,
    output double precision[],
    counts double precision[]
);

CREATE TABLE format_1.targets_examples (
    "position" integer,
    id integer,
    actual text,
    predicted text,
    probability double precision,
    fold integer,
    node integer,
    positive_probability double precision
);

CREATE TABLE format_1.targets_matrix (
    tree integer,
    node integer,
    bits bit varying
);

CREATE TABLE format_1.targets_summary (
    format integer,
    learner text,
    examples_table text,
    target text,
    bias text,
    options jsonb,
    examples bigint,
    accuracy double precision,
    auc double precision,
    rmse double precision,
    size integer,
    standard_error double precision,
    "precision" double precision,
    recall double precision,
    f1 double precision,
    log_loss double precision,
    r2 double precision,
    baseline double precision,
    folds integer,
    training_score double precision,
    out_of_bag double precision,
    seconds double precision,
    load_seconds double precision,
    compile_seconds double precision,
    execute_seconds double precision,
    created timestamp with time zone,
    shape text,
    derived boolean,
    head text,
    key text[],
    as_of text,
    targets jsonb,
    positive_class text,
    columns jsonb,
    tables text[]
);

CREATE TABLE format_1.timed (
    tree integer,
    node integer,
    parent integer,
    branch text,
    depth integer,
    test text,
    is_leaf boolean,
    prediction text,
    examples bigint,
    distribution jsonb,
    description text,
    condition_sql text,
    probability double precision,
    value double precision,
    gain double precision,
    output double precision[],
    counts double precision[]
);

CREATE TABLE format_1.timed_examples (
    "position" integer,
    id integer,
    actual text,
    predicted text,
    probability double precision,
    fold integer,
    node integer,
    positive_probability double precision
);

CREATE TABLE format_1.timed_matrix (
    tree integer,
    node integer,
    bits bit varying
);

CREATE TABLE format_1.timed_summary (
    format integer,
    learner text,
    examples_table text,
    target text,
    bias text,
    options jsonb,
    examples bigint,
    accuracy double precision,
    auc double precision,
    rmse double precision,
    size integer,
    standard_error double precision,
    "precision" double precision,
    recall double precision,
    f1 double precision,
    log_loss double precision,
    r2 double precision,
    baseline double precision,
    folds integer,
    training_score double precision,
    out_of_bag double precision,
    seconds double precision,
    load_seconds double precision,
    compile_seconds double precision,
    execute_seconds double precision,
    created timestamp with time zone,
    shape text,
    derived boolean,
    head text,
    key text[],
    as_of text,
    targets jsonb,
    positive_class text,
    columns jsonb,
    tables text[]
);

CREATE TABLE format_1.tree (
    tree integer,
    node integer,
    parent integer,
    branch text,
    depth integer,
    test text,
    is_leaf boolean,
    prediction text,
    examples bigint,
    distribution jsonb,
    description text,
    condition_sql text,
    probability double precision,
    value double precision,
    gain double precision,
    output double precision[],
    counts double precision[]
);

CREATE TABLE format_1.tree_examples (
    "position" integer,
    id integer,
    actual text,
    predicted text,
    probability double precision,
    fold integer,
    node integer,
    positive_probability double precision
);

CREATE TABLE format_1.tree_matrix (
    tree integer,
    node integer,
    bits bit varying
);

CREATE TABLE format_1.tree_summary (
    format integer,
    learner text,
    examples_table text,
    target text,
    bias text,
    options jsonb,
    examples bigint,
    accuracy double precision,
    auc double precision,
    rmse double precision,
    size integer,
    standard_error double precision,
    "precision" double precision,
    recall double precision,
    f1 double precision,
    log_loss double precision,
    r2 double precision,
    baseline double precision,
    folds integer,
    training_score double precision,
    out_of_bag double precision,
    seconds double precision,
    load_seconds double precision,
    compile_seconds double precision,
    execute_seconds double precision,
    created timestamp with time zone,
    shape text,
    derived boolean,
    head text,
    key text[],
    as_of text,
    targets jsonb,
    positive_class text,
    columns jsonb,
    tables text[]
);

CREATE TABLE format_1.tuned (
    tree integer,
    node integer,
    parent integer,
    branch text,
    depth integer,
    test text,
    is_leaf boolean,
    prediction text,
    examples bigint,
    distribution jsonb,
    description text,
    condition_sql text,
    probability double precision,
    value double precision,
    gain double precision,
    output double precision[],
    counts double precision[]
);

CREATE TABLE format_1.tuned_examples (
    "position" integer,
    id integer,
    actual text,
    predicted text,
    probability double precision,
    fold integer,
    node integer,
    positive_probability double precision
);

CREATE TABLE format_1.tuned_folds (
    fold integer,
    examples bigint,
    accuracy double precision,
    auc double precision,
    rmse double precision,
    size integer,
    standard_error double precision,
    "precision" double precision,
    recall double precision,
    f1 double precision,
    log_loss double precision,
    r2 double precision,
    baseline double precision,
    model text
);

CREATE TABLE format_1.tuned_matrix (
    tree integer,
    node integer,
    bits bit varying
);

CREATE TABLE format_1.tuned_summary (
    format integer,
    learner text,
    examples_table text,
    target text,
    bias text,
    options jsonb,
    examples bigint,
    accuracy double precision,
    auc double precision,
    rmse double precision,
    size integer,
    standard_error double precision,
    "precision" double precision,
    recall double precision,
    f1 double precision,
    log_loss double precision,
    r2 double precision,
    baseline double precision,
    folds integer,
    training_score double precision,
    out_of_bag double precision,
    seconds double precision,
    load_seconds double precision,
    compile_seconds double precision,
    execute_seconds double precision,
    created timestamp with time zone,
    shape text,
    derived boolean,
    head text,
    key text[],
    as_of text,
    targets jsonb,
    positive_class text,
    columns jsonb,
    tables text[]
);

CREATE TABLE format_1.tuned_tuning (
    options jsonb,
    best boolean,
    examples bigint,
    accuracy double precision,
    auc double precision,
    rmse double precision,
    size integer,
    standard_error double precision,
    "precision" double precision,
    recall double precision,
    f1 double precision,
    log_loss double precision,
    r2 double precision,
    baseline double precision
);

CREATE TABLE format_1.validated (
    tree integer,
    node integer,
    parent integer,
    branch text,
    depth integer,
    test text,
    is_leaf boolean,
    prediction text,
    examples bigint,
    distribution jsonb,
    description text,
    condition_sql text,
    probability double precision,
    value double precision,
    gain double precision,
    output double precision[],
    counts double precision[]
);

CREATE TABLE format_1.validated_examples (
    "position" integer,
    id integer,
    actual text,
    predicted text,
    probability double precision,
    fold integer,
    node integer,
    positive_probability double precision
);

CREATE TABLE format_1.validated_folds (
    fold integer,
    examples bigint,
    accuracy double precision,
    auc double precision,
    rmse double precision,
    size integer,
    standard_error double precision,
    "precision" double precision,
    recall double precision,
    f1 double precision,
    log_loss double precision,
    r2 double precision,
    baseline double precision,
    model text
);

CREATE TABLE format_1.validated_matrix (
    tree integer,
    node integer,
    bits bit varying
);

CREATE TABLE format_1.validated_summary (
    format integer,
    learner text,
    examples_table text,
    target text,
    bias text,
    options jsonb,
    examples bigint,
    accuracy double precision,
    auc double precision,
    rmse double precision,
    size integer,
    standard_error double precision,
    "precision" double precision,
    recall double precision,
    f1 double precision,
    log_loss double precision,
    r2 double precision,
    baseline double precision,
    folds integer,
    training_score double precision,
    out_of_bag double precision,
    seconds double precision,
    load_seconds double precision,
    compile_seconds double precision,
    execute_seconds double precision,
    created timestamp with time zone,
    shape text,
    derived boolean,
    head text,
    key text[],
    as_of text,
    targets jsonb,
    positive_class text,
    columns jsonb,
    tables text[]
);

CREATE TABLE format_1.visit (
    customer_id integer,
    at timestamp with time zone
);

CREATE TABLE format_1.written (
    tree integer,
    node integer,
    parent integer,
    branch text,
    depth integer,
    test text,
    is_leaf boolean,
    prediction text,
    examples bigint,
    distribution jsonb,
    description text,
    condition_sql text,
    probability double precision,
    value double precision,
    gain double precision,
    output double precision[],
    counts double precision[]
);

CREATE TABLE format_1.written_examples (
    "position" integer,
    id integer,
    actual text,
    predicted text,
    probability double precision,
    fold integer,
    node integer,
    positive_probability double precision
);

CREATE TABLE format_1.written_matrix (
    tree integer,
    node integer,
    bits bit varying
);

CREATE TABLE format_1.written_summary (
    format integer,
    learner text,
    examples_table text,
    target text,
    bias text,
    options jsonb,
    examples bigint,
    accuracy double precision,
    auc double precision,
    rmse double precision,
    size integer,
    standard_error double precision,
    "precision" double precision,
    recall double precision,
    f1 double precision,
    log_loss double precision,
    r2 double precision,
    baseline double precision,
    folds integer,
    training_score double precision,
    out_of_bag double precision,
    seconds double precision,
    load_seconds double precision,
    compile_seconds double precision,
    execute_seconds double precision,
    created timestamp with time zone,
    shape text,
    derived boolean,
    head text,
    key text[],
    as_of text,
    targets jsonb,
    positive_class text,
    columns jsonb,
    tables text[]
);

COPY format_1.boosted (tree, node, parent, branch, depth, test, is_leaf, prediction, examples, distribution, description, condition_sql, probability, value, gain, output, counts) FROM stdin;
1	1	\N	\N	0	purchase(customer_id: A, kind: refund, amount: C), C > 51	f	\N	80	\N	the customer has a purchase with kind 'refund' and amount above 51	true	\N	0.1502787880607242	39.20599748136422	{0.1502787880607242}	\N
1	2	1	yes	1	\N	t	\N	31	\N	the customer has a purchase with kind 'refund' and amount above 51	EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51)	\N	0.31495631959216963	\N	{0.31495631959216963}	\N
1	3	1	no	1	B = north	f	\N	49	\N	the customer has region 'north'	NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51)	\N	0.04150558151087688	30.92135333952104	{0.04150558151087688}	\N
1	4	3	yes	2	\N	t	\N	12	\N	the customer has region 'north'	NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51) AND (customer.region = 'north'::pg_catalog.text)	\N	0.28961651951885603	\N	{0.28961651951885603}	\N
1	5	3	no	2	\N	t	\N	37	\N	not (the customer has region 'north')	NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51) AND (customer.region = 'north'::pg_catalog.text) IS NOT TRUE	\N	-0.04473551599308953	\N	{-0.04473551599308953}	\N
2	1	\N	\N	0	aggregate_all(avg(C), purchase(customer_id: A, kind: refund, amount: C), D), D > 51	f	\N	80	\N	the average amount of the customer's purchase rows with kind 'refund' is above 51	true	\N	0.0006265557048736092	24.54767927522734	{0.0006265557048736092}	\N
2	2	1	yes	1	\N	t	\N	26	\N	the average amount of the customer's purchase rows with kind 'refund' is above 51	((SELECT avg(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text) > 51)	\N	0.14941961600665105	\N	{0.14941961600665105}	\N
2	3	1	no	1	purchase(customer_id: A, kind: refund, amount: C), C > 52	f	\N	54	\N	the customer has a purchase with kind 'refund' and amount above 52	((SELECT avg(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text) > 51) IS NOT TRUE	\N	-0.07525991915181506	6.566162615328723	{-0.07525991915181506}	\N
2	4	3	yes	2	\N	t	\N	5	\N	the customer has a purchase with kind 'refund' and amount above 52	((SELECT avg(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text) > 51) IS NOT TRUE AND EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 52)	\N	0.0950448767058777	\N	{0.0950448767058777}	\N
2	5	3	no	2	\N	t	\N	49	\N	not (the customer has a purchase with kind 'refund' and amount above 52)	((SELECT avg(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text) > 51) IS NOT TRUE AND NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 52)	\N	-0.0982232031101669	\N	{-0.0982232031101669}	\N
\.

COPY format_1.boosted_examples ("position", id, actual, predicted, probability, fold, node, positive_probability) FROM stdin;
1	1	false	false	0.5356789356818563	\N	\N	0.4643210643181437
2	2	true	true	0.6140517549140777	\N	\N	0.6140517549140777
3	3	false	false	0.5356789356818563	\N	\N	0.4643210643181437
4	4	true	true	0.5477027995609074	\N	\N	0.5477027995609074
5	5	false	false	0.5356789356818563	\N	\N	0.4643210643181437
6	6	false	false	0.5356789356818563	\N	\N	0.4643210643181437
7	7	false	false	0.5356789356818563	\N	\N	0.4643210643181437
8	8	true	true	0.6140517549140777	\N	\N	0.6140517549140777
9	9	false	false	0.5356789356818563	\N	\N	0.4643210643181437
10	10	false	false	0.5356789356818563	\N	\N	0.4643210643181437
11	11	true	true	0.6140517549140777	\N	\N	0.6140517549140777
12	12	true	true	0.6010881656981651	\N	\N	0.6010881656981651
13	13	false	false	0.5356789356818563	\N	\N	0.4643210643181437
14	14	false	false	0.5356789356818563	\N	\N	0.4643210643181437
15	15	false	false	0.5356789356818563	\N	\N	0.4643210643181437
16	16	true	true	0.6140517549140777	\N	\N	0.6140517549140777
17	17	false	false	0.5356789356818563	\N	\N	0.4643210643181437
18	18	false	false	0.5356789356818563	\N	\N	0.4643210643181437
19	19	true	true	0.6010881656981651	\N	\N	0.6010881656981651
20	20	true	true	0.6140517549140777	\N	\N	0.6140517549140777
21	21	false	false	0.5356789356818563	\N	\N	0.4643210643181437
22	22	false	false	0.5356789356818563	\N	\N	0.4643210643181437
23	23	false	false	0.5356789356818563	\N	\N	0.4643210643181437
24	24	true	true	0.5477027995609074	\N	\N	0.5477027995609074
25	25	true	true	0.6140517549140777	\N	\N	0.6140517549140777
26	26	true	true	0.6010881656981651	\N	\N	0.6010881656981651
27	27	false	false	0.5356789356818563	\N	\N	0.4643210643181437
28	28	true	true	0.5477027995609074	\N	\N	0.5477027995609074
29	29	true	true	0.6140517549140777	\N	\N	0.6140517549140777
30	30	true	true	0.6140517549140777	\N	\N	0.6140517549140777
31	31	false	false	0.5356789356818563	\N	\N	0.4643210643181437
32	32	true	true	0.5477027995609074	\N	\N	0.5477027995609074
33	33	true	true	0.6140517549140777	\N	\N	0.6140517549140777
34	34	true	true	0.6140517549140777	\N	\N	0.6140517549140777
35	35	false	false	0.5356789356818563	\N	\N	0.4643210643181437
36	36	true	true	0.5477027995609074	\N	\N	0.5477027995609074
37	37	false	false	0.5356789356818563	\N	\N	0.4643210643181437
38	38	false	false	0.5356789356818563	\N	\N	0.4643210643181437
39	39	true	true	0.6140517549140777	\N	\N	0.6140517549140777
40	40	true	true	0.6140517549140777	\N	\N	0.6140517549140777
41	41	false	false	0.5356789356818563	\N	\N	0.4643210643181437
42	42	false	false	0.5356789356818563	\N	\N	0.4643210643181437
43	43	true	true	0.6140517549140777	\N	\N	0.6140517549140777
44	44	true	true	0.5477027995609074	\N	\N	0.5477027995609074
45	45	false	false	0.5356789356818563	\N	\N	0.4643210643181437
46	46	false	false	0.5356789356818563	\N	\N	0.4643210643181437
47	47	true	true	0.6140517549140777	\N	\N	0.6140517549140777
48	48	true	true	0.6140517549140777	\N	\N	0.6140517549140777
49	49	false	false	0.5356789356818563	\N	\N	0.4643210643181437
50	50	false	false	0.5356789356818563	\N	\N	0.4643210643181437
51	51	true	true	0.6140517549140777	\N	\N	0.6140517549140777
52	52	true	true	0.5477027995609074	\N	\N	0.5477027995609074
53	53	false	false	0.5356789356818563	\N	\N	0.4643210643181437
54	54	false	false	0.5356789356818563	\N	\N	0.4643210643181437
55	55	false	false	0.5356789356818563	\N	\N	0.4643210643181437
56	56	true	true	0.5477027995609074	\N	\N	0.5477027995609074
57	57	true	true	0.6140517549140777	\N	\N	0.6140517549140777
58	58	false	false	0.5356789356818563	\N	\N	0.4643210643181437
59	59	false	false	0.5356789356818563	\N	\N	0.4643210643181437
60	60	true	true	0.6140517549140777	\N	\N	0.6140517549140777
61	61	true	true	0.6140517549140777	\N	\N	0.6140517549140777
62	62	true	true	0.6140517549140777	\N	\N	0.6140517549140777
63	63	false	false	0.5356789356818563	\N	\N	0.4643210643181437
64	64	true	true	0.5477027995609074	\N	\N	0.5477027995609074
65	65	true	true	0.6140517549140777	\N	\N	0.6140517549140777
66	66	false	false	0.5356789356818563	\N	\N	0.4643210643181437
67	67	false	false	0.5356789356818563	\N	\N	0.4643210643181437
68	68	true	true	0.6010881656981651	\N	\N	0.6010881656981651
69	69	true	true	0.6140517549140777	\N	\N	0.6140517549140777
70	70	false	false	0.5356789356818563	\N	\N	0.4643210643181437
71	71	true	true	0.6140517549140777	\N	\N	0.6140517549140777
72	72	true	true	0.5477027995609074	\N	\N	0.5477027995609074
73	73	false	false	0.5356789356818563	\N	\N	0.4643210643181437
74	74	true	true	0.6140517549140777	\N	\N	0.6140517549140777
75	75	true	true	0.6010881656981651	\N	\N	0.6010881656981651
76	76	true	true	0.5477027995609074	\N	\N	0.5477027995609074
77	77	false	false	0.5356789356818563	\N	\N	0.4643210643181437
78	78	true	true	0.6140517549140777	\N	\N	0.6140517549140777
79	79	true	true	0.6140517549140777	\N	\N	0.6140517549140777
80	80	true	true	0.5477027995609074	\N	\N	0.5477027995609074
\.

COPY format_1.boosted_matrix (tree, node, bits) FROM stdin;
1	1	11111111111111111111111111111111111111111111111111111111111111111111111111111111
1	2	01000001001100010011000011001100110000110010001100100000100111001001101001100110
1	3	10111110110011101100111100110011001111001101110011011111011000110110010110011001
1	4	00010000000000000000000100010001000100000001000000010001000000010000000100010001
1	5	10101110110011101100111000100010001011001100110011001110011000100110010010001000
2	1	11111111111111111111111111111111111111111111111111111111111111111111111111111111
2	2	01000001001000010001000010001100110000110010001100100000100111001000101001000110
2	3	10111110110111101110111101110011001111001101110011011111011000110111010110111001
2	4	00000000000100000010000001000000000000000000000000000000000000000001000000100000
2	5	10111110110011101100111100110011001111001101110011011111011000110110010110011001
\.

COPY format_1.boosted_summary (format, learner, examples_table, target, bias, options, examples, accuracy, auc, rmse, size, standard_error, "precision", recall, f1, log_loss, r2, baseline, folds, training_score, out_of_bag, seconds, load_seconds, compile_seconds, execute_seconds, created, shape, derived, head, key, as_of, targets, positive_class, columns, tables) FROM stdin;
1	boost	format_1.customer	leaves	% The bias for customer, from its keys and its data. +x is an input of type x, # a threshold that is chosen at each node, and #[...] a choice of constants.\n% Left out: column purchase.id: a key, whose values mean nothing.\n\nderived_from_schema.\npredict(customer(id: +id, region: +region, age: +age, spent: +spent, leaves: -target)).\ntype(purchase(kind: purchase_kind, amount: purchase_amount)).\n\n% Tests that start from the example\nrmode(+region = #[east, north, south, west]).\nrmode(+age > #).\nrmode(+spent > #).\nrmode(purchase(customer_id: +id, kind: #[food, refund, book])).\nrmode((aggregate_all(count_distinct(Kind), purchase(customer_id: +id, kind: Kind), Count_distinct), Count_distinct > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount < #)).\nrmode((aggregate_all(count, purchase(customer_id: +id, kind: #[food, refund]), Count), Count > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount < #)).\nrmode((aggregate_all(sum(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Sum), Sum > #)).\nrmode((aggregate_all(avg(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Avg), Avg > #)).\n\n% Tests that go on from a row that an earlier test found\nrmode(+purchase_kind = #[food, refund, book]).\nrmode(+purchase_amount > #).\nrmode(+purchase_amount < #).\n	{"trees": 2, "max_depth": 2}	80	1	1	\N	4	0	1	1	1	0.5693133332008403	\N	0.5375	\N	1	\N	0.0025324460002593696	0.00024526399920432596	8.062900087679736e-05	6.94109994583414e-05	2026-12-21 17:23:39.839677+00	boosted	t	customer(id: A, region: B)	{id}	\N	[{"name": "leaves", "classes": ["false", "true"]}]	true	[{"type": "integer", "table": null, "column": "id", "schema": null, "position": null}, {"type": "pg_catalog.text", "table": null, "column": "region", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "customer_id", "schema": null, "position": null}, {"type": "pg_catalog.text", "table": "purchase", "column": "kind", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "amount", "schema": null, "position": null}]	{"",_examples,_matrix,_summary}
\.

COPY format_1.clusters (tree, node, parent, branch, depth, test, is_leaf, prediction, examples, distribution, description, condition_sql, probability, value, gain, output, counts) FROM stdin;
1	1	\N	\N	0	A > 44	f	(44.75,150.8125)	80	{"age": 44.75, "spent": 150.8125}	the customer has age above 44	true	\N	\N	61.09870875653596	{44.75,150.8125}	\N
1	2	1	yes	1	B > 150	f	(57,148.1219512195122)	41	{"age": 57, "spent": 148.1219512195122}	the customer has spent above 150	(customer.age > 44)	\N	\N	25.760728459824044	{57,148.1219512195122}	\N
1	3	2	yes	2	\N	t	(57.1578947368421,173.3684210526316)	19	{"age": 57.1578947368421, "spent": 173.3684210526316}	the customer has age above 44; and the customer has spent above 150	(customer.age > 44) AND (customer.spent > 150)	\N	\N	\N	{57.1578947368421,173.3684210526316}	\N
1	4	2	no	2	\N	t	(56.86363636363637,126.31818181818181)	22	{"age": 56.86363636363637, "spent": 126.31818181818181}	the customer has age above 44; and not (the customer has spent above 150)	(customer.age > 44) AND (customer.spent > 150) IS NOT TRUE	\N	\N	\N	{56.86363636363637,126.31818181818181}	\N
1	5	1	no	1	B > 155	f	(31.871794871794872,153.64102564102564)	39	{"age": 31.871794871794872, "spent": 153.64102564102564}	the customer has spent above 155	(customer.age > 44) IS NOT TRUE	\N	\N	32.922961218995454	{31.871794871794872,153.64102564102564}	\N
1	6	5	yes	2	\N	t	(31.85,180.15)	20	{"age": 31.85, "spent": 180.15}	not (the customer has age above 44); and the customer has spent above 155	(customer.age > 44) IS NOT TRUE AND (customer.spent > 155)	\N	\N	\N	{31.85,180.15}	\N
1	7	5	no	2	\N	t	(31.894736842105264,125.73684210526316)	19	{"age": 31.894736842105264, "spent": 125.73684210526316}	not (the customer has age above 44); and not (the customer has spent above 155)	(customer.age > 44) IS NOT TRUE AND (customer.spent > 155) IS NOT TRUE	\N	\N	\N	{31.894736842105264,125.73684210526316}	\N
\.

COPY format_1.clusters_summary (format, learner, examples_table, target, bias, options, examples, accuracy, auc, rmse, size, standard_error, "precision", recall, f1, log_loss, r2, baseline, folds, training_score, out_of_bag, seconds, load_seconds, compile_seconds, execute_seconds, created, shape, derived, head, key, as_of, targets, positive_class, columns, tables) FROM stdin;
1	tilde	format_1.customer	age, spent	% The bias for customer, from its keys and its data. +x is an input of type x, # a threshold that is chosen at each node, and #[...] a choice of constants.\n% Left out: column purchase.id: a key, whose values mean nothing.\n\nderived_from_schema.\ntask(clustering).\npredict(customer(id: +id, region: +region, age: +age, spent: +spent, leaves: +leaves)).\ntype(purchase(kind: purchase_kind, amount: purchase_amount)).\ntype(visit(at: visit_at)).\n\n% Tests that start from the example\nrmode(+region = #[east, north, south, west]).\nrmode(+age > #).\nrmode(+spent > #).\nrmode(+leaves = true).\nrmode(purchase(customer_id: +id, kind: #[food, refund, book])).\nrmode((aggregate_all(count_distinct(Kind), purchase(customer_id: +id, kind: Kind), Count_distinct), Count_distinct > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount < #)).\nrmode((visit(customer_id: +id, at: At), At > #)).\nrmode((visit(customer_id: +id, at: At), At < #)).\nrmode((aggregate_all(count, purchase(customer_id: +id, kind: #[food, refund]), Count), Count > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount < #)).\nrmode((aggregate_all(sum(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Sum), Sum > #)).\nrmode((aggregate_all(avg(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Avg), Avg > #)).\n\n% Tests that go on from a row that an earlier test found\nrmode(+purchase_kind = #[food, refund, book]).\nrmode(+purchase_amount > #).\nrmode(+purchase_amount < #).\nrmode(+visit_at > #).\nrmode(+visit_at < #).\n	{"task": "clustering", "matrix": false, "max_depth": 2}	80	\N	\N	11.770430294013048	3	\N	\N	\N	\N	\N	0.7486399902209716	23.293666990729474	\N	11.770430294013048	\N	0.0024086229996100883	0.00031552800010103965	5.406699165177997e-05	3.921899951819796e-05	2026-12-21 17:23:40.014781+00	tree	t	customer(age: A, spent: B)	{id}	\N	[{"name": "age", "classes": []}, {"name": "spent", "classes": []}]	\N	[{"type": "integer", "table": null, "column": "age", "schema": null, "position": null}, {"type": "double precision", "table": null, "column": "spent", "schema": null, "position": null}]	{"",_summary}
\.

COPY format_1.constraints (rule, clause, prediction, covered, correct, description, condition_sql, test, distribution, probability, value, gain, output, counts) FROM stdin;
1	customer(id: A, region: B, leaves: false) :- \\+ (purchase(customer_id: A, kind: refund, amount: C), C > 51), \\+ B = north.	false	37	37	the customer has no purchase with kind 'refund' and amount above 51, and not (the customer has region 'north')	(NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51) AND (customer.region = 'north'::pg_catalog.text) IS NOT TRUE)	\\+ (purchase(customer_id: A, kind: refund, amount: C), C > 51), \\+ B = north	{"true": 0, "false": 37}	0.9858552631578947	\N	79.67508861052764	{0.9858552631578947,0.014144736842105262}	{37,0}
2	customer(id: A, region: B, leaves: true).	true	43	43	otherwise	true	\N	{"true": 43, "false": 0}	0.9894886363636364	\N	\N	{0.010511363636363636,0.9894886363636364}	{0,43}
\.

COPY format_1.constraints_examples ("position", id, actual, predicted, probability, fold, node, positive_probability) FROM stdin;
1	1	false	false	0.9858552631578947	\N	1	0.014144736842105262
2	2	true	true	0.9894886363636364	\N	2	0.9894886363636364
3	3	false	false	0.9858552631578947	\N	1	0.014144736842105262
4	4	true	true	0.9894886363636364	\N	2	0.9894886363636364
5	5	false	false	0.9858552631578947	\N	1	0.014144736842105262
6	6	false	false	0.9858552631578947	\N	1	0.014144736842105262
7	7	false	false	0.9858552631578947	\N	1	0.014144736842105262
8	8	true	true	0.9894886363636364	\N	2	0.9894886363636364
9	9	false	false	0.9858552631578947	\N	1	0.014144736842105262
10	10	false	false	0.9858552631578947	\N	1	0.014144736842105262
11	11	true	true	0.9894886363636364	\N	2	0.9894886363636364
12	12	true	true	0.9894886363636364	\N	2	0.9894886363636364
13	13	false	false	0.9858552631578947	\N	1	0.014144736842105262
14	14	false	false	0.9858552631578947	\N	1	0.014144736842105262
15	15	false	false	0.9858552631578947	\N	1	0.014144736842105262
16	16	true	true	0.9894886363636364	\N	2	0.9894886363636364
17	17	false	false	0.9858552631578947	\N	1	0.014144736842105262
18	18	false	false	0.9858552631578947	\N	1	0.014144736842105262
19	19	true	true	0.9894886363636364	\N	2	0.9894886363636364
20	20	true	true	0.9894886363636364	\N	2	0.9894886363636364
21	21	false	false	0.9858552631578947	\N	1	0.014144736842105262
22	22	false	false	0.9858552631578947	\N	1	0.014144736842105262
23	23	false	false	0.9858552631578947	\N	1	0.014144736842105262
24	24	true	true	0.9894886363636364	\N	2	0.9894886363636364
25	25	true	true	0.9894886363636364	\N	2	0.9894886363636364
26	26	true	true	0.9894886363636364	\N	2	0.9894886363636364
27	27	false	false	0.9858552631578947	\N	1	0.014144736842105262
28	28	true	true	0.9894886363636364	\N	2	0.9894886363636364
29	29	true	true	0.9894886363636364	\N	2	0.9894886363636364
30	30	true	true	0.9894886363636364	\N	2	0.9894886363636364
31	31	false	false	0.9858552631578947	\N	1	0.014144736842105262
32	32	true	true	0.9894886363636364	\N	2	0.9894886363636364
33	33	true	true	0.9894886363636364	\N	2	0.9894886363636364
34	34	true	true	0.9894886363636364	\N	2	0.9894886363636364
35	35	false	false	0.9858552631578947	\N	1	0.014144736842105262
36	36	true	true	0.9894886363636364	\N	2	0.9894886363636364
37	37	false	false	0.9858552631578947	\N	1	0.014144736842105262
38	38	false	false	0.9858552631578947	\N	1	0.014144736842105262
39	39	true	true	0.9894886363636364	\N	2	0.9894886363636364
40	40	true	true	0.9894886363636364	\N	2	0.9894886363636364
41	41	false	false	0.9858552631578947	\N	1	0.014144736842105262
42	42	false	false	0.9858552631578947	\N	1	0.014144736842105262
43	43	true	true	0.9894886363636364	\N	2	0.9894886363636364
44	44	true	true	0.9894886363636364	\N	2	0.9894886363636364
45	45	false	false	0.9858552631578947	\N	1	0.014144736842105262
46	46	false	false	0.9858552631578947	\N	1	0.014144736842105262
47	47	true	true	0.9894886363636364	\N	2	0.9894886363636364
48	48	true	true	0.9894886363636364	\N	2	0.9894886363636364
49	49	false	false	0.9858552631578947	\N	1	0.014144736842105262
50	50	false	false	0.9858552631578947	\N	1	0.014144736842105262
51	51	true	true	0.9894886363636364	\N	2	0.9894886363636364
52	52	true	true	0.9894886363636364	\N	2	0.9894886363636364
53	53	false	false	0.9858552631578947	\N	1	0.014144736842105262
54	54	false	false	0.9858552631578947	\N	1	0.014144736842105262
55	55	false	false	0.9858552631578947	\N	1	0.014144736842105262
56	56	true	true	0.9894886363636364	\N	2	0.9894886363636364
57	57	true	true	0.9894886363636364	\N	2	0.9894886363636364
58	58	false	false	0.9858552631578947	\N	1	0.014144736842105262
59	59	false	false	0.9858552631578947	\N	1	0.014144736842105262
60	60	true	true	0.9894886363636364	\N	2	0.9894886363636364
61	61	true	true	0.9894886363636364	\N	2	0.9894886363636364
62	62	true	true	0.9894886363636364	\N	2	0.9894886363636364
63	63	false	false	0.9858552631578947	\N	1	0.014144736842105262
64	64	true	true	0.9894886363636364	\N	2	0.9894886363636364
65	65	true	true	0.9894886363636364	\N	2	0.9894886363636364
66	66	false	false	0.9858552631578947	\N	1	0.014144736842105262
67	67	false	false	0.9858552631578947	\N	1	0.014144736842105262
68	68	true	true	0.9894886363636364	\N	2	0.9894886363636364
69	69	true	true	0.9894886363636364	\N	2	0.9894886363636364
70	70	false	false	0.9858552631578947	\N	1	0.014144736842105262
71	71	true	true	0.9894886363636364	\N	2	0.9894886363636364
72	72	true	true	0.9894886363636364	\N	2	0.9894886363636364
73	73	false	false	0.9858552631578947	\N	1	0.014144736842105262
74	74	true	true	0.9894886363636364	\N	2	0.9894886363636364
75	75	true	true	0.9894886363636364	\N	2	0.9894886363636364
76	76	true	true	0.9894886363636364	\N	2	0.9894886363636364
77	77	false	false	0.9858552631578947	\N	1	0.014144736842105262
78	78	true	true	0.9894886363636364	\N	2	0.9894886363636364
79	79	true	true	0.9894886363636364	\N	2	0.9894886363636364
80	80	true	true	0.9894886363636364	\N	2	0.9894886363636364
\.

COPY format_1.constraints_matrix (rule, bits) FROM stdin;
1	10101110110011101100111000100010001011001100110011001110011000100110010010001000
2	11111111111111111111111111111111111111111111111111111111111111111111111111111111
\.

COPY format_1.constraints_summary (format, learner, examples_table, target, bias, options, examples, accuracy, auc, rmse, size, standard_error, "precision", recall, f1, log_loss, r2, baseline, folds, training_score, out_of_bag, seconds, load_seconds, compile_seconds, execute_seconds, created, shape, derived, head, key, as_of, targets, positive_class, columns, tables) FROM stdin;
1	icl	format_1.customer	leaves	% The bias for customer, from its keys and its data. +x is an input of type x, # a threshold that is chosen at each node, and #[...] a choice of constants.\n% Left out: column purchase.id: a key, whose values mean nothing.\n\nderived_from_schema.\npredict(customer(id: +id, region: +region, age: +age, spent: +spent, leaves: -target)).\ntype(purchase(kind: purchase_kind, amount: purchase_amount)).\n\n% Tests that start from the example\nrmode(+region = #[east, north, south, west]).\nrmode(+age > #).\nrmode(+spent > #).\nrmode(purchase(customer_id: +id, kind: #[food, refund, book])).\nrmode((aggregate_all(count_distinct(Kind), purchase(customer_id: +id, kind: Kind), Count_distinct), Count_distinct > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount < #)).\nrmode((aggregate_all(count, purchase(customer_id: +id, kind: #[food, refund]), Count), Count > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount < #)).\nrmode((aggregate_all(sum(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Sum), Sum > #)).\nrmode((aggregate_all(avg(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Avg), Avg > #)).\n\n% Tests that go on from a row that an earlier test found\nrmode(+purchase_kind = #[food, refund, book]).\nrmode(+purchase_amount > #).\nrmode(+purchase_amount < #).\n	{"max_clause_length": 3}	80	1	1	\N	1	0	1	1	1	0.012268410322718037	\N	0.5375	\N	1	\N	0.00991478499963705	0.00041454499933024636	5.30929928572732e-05	4.9903000217454974e-05	2026-12-21 17:23:39.906391+00	rules	t	customer(id: A, region: B)	{id}	\N	[{"name": "leaves", "classes": ["false", "true"]}]	true	[{"type": "integer", "table": null, "column": "id", "schema": null, "position": null}, {"type": "pg_catalog.text", "table": null, "column": "region", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "customer_id", "schema": null, "position": null}, {"type": "pg_catalog.text", "table": "purchase", "column": "kind", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "amount", "schema": null, "position": null}]	{"",_examples,_matrix,_summary}
\.

COPY format_1.customer (id, region, age, spent, leaves) FROM stdin;
1	south	27	186	f
2	east	34	204	t
3	west	41	113	f
4	north	48	123	t
5	south	55	133	f
6	east	62	143	f
7	west	69	153	f
8	north	26	163	t
9	south	33	173	f
10	east	40	183	f
11	west	47	193	t
12	north	54	102	t
13	south	61	112	f
14	east	68	122	f
15	west	25	132	f
16	north	32	142	t
17	south	39	152	f
18	east	46	162	f
19	west	53	172	t
20	north	60	182	t
21	south	67	192	f
22	east	24	101	f
23	west	31	111	f
24	north	38	121	t
25	south	45	131	t
26	east	52	141	t
27	west	59	151	f
28	north	66	161	t
29	south	23	171	t
30	east	30	181	t
31	west	37	191	f
32	north	44	201	t
33	south	51	110	t
34	east	58	120	t
35	west	65	130	f
36	north	22	140	t
37	south	29	150	f
38	east	36	160	f
39	west	43	170	t
40	north	50	180	t
41	south	57	190	f
42	east	64	99	f
43	west	21	109	t
44	north	28	119	t
45	south	35	129	f
46	east	42	139	f
47	west	49	149	t
48	north	56	159	t
49	south	63	169	f
50	east	20	179	f
51	west	27	189	t
52	north	34	199	t
53	south	41	108	f
54	east	48	118	f
55	west	55	128	f
56	north	62	138	t
57	south	69	148	t
58	east	26	158	f
59	west	33	168	f
60	north	40	178	t
61	south	47	188	t
62	east	54	198	t
63	west	61	107	f
64	north	68	117	t
65	south	25	127	t
66	east	32	137	f
67	west	39	147	f
68	north	46	157	t
69	south	53	167	t
70	east	60	177	f
71	west	67	187	t
72	north	24	96	t
73	south	31	207	f
74	east	38	116	t
75	west	45	126	t
76	north	52	136	t
77	south	59	146	f
78	east	66	156	t
79	west	23	166	t
80	north	30	176	t
\.

COPY format_1.forest (tree, node, parent, branch, depth, test, is_leaf, prediction, examples, distribution, description, condition_sql, probability, value, gain, output, counts) FROM stdin;
1	1	\N	\N	0	aggregate_all(avg(C), purchase(customer_id: A, kind: refund, amount: C), D), D > 39	f	east	47	{"east": 25, "west": 19, "north": 13, "south": 23}	the average amount of the customer's purchase rows with kind 'refund' is above 39	true	0.3125	\N	14.387059328230528	{0.3125,0.1625,0.2875,0.2375}	{25,13,23,19}
1	2	1	yes	1	purchase(customer_id: A, kind: refund, amount: E), E > 84	f	west	22	{"east": 12, "west": 13, "north": 0, "south": 11}	the customer has a purchase with kind 'refund' and amount above 84	((SELECT avg(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text) > 39)	0.3577702702702703	\N	9.60110315356268	{0.3327702702702703,0.004391891891891892,0.30506756756756753,0.3577702702702703}	{12,0,11,13}
1	3	2	yes	2	\N	t	west	5	{"east": 1, "west": 7, "north": 0, "south": 0}	the customer has a purchase with kind 'refund' and amount above 84	((SELECT avg(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text) > 39) AND EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 84)	0.8175300300300301	\N	\N	{0.14808558558558557,0.00048798798798798803,0.03389639639639639,0.8175300300300301}	{1,0,0,7}
1	4	2	no	2	\N	t	east	17	{"east": 11, "west": 6, "north": 0, "south": 11}	not (the customer has a purchase with kind 'refund' and amount above 84)	((SELECT avg(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text) > 39) AND NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 84)	0.3907851817334576	\N	\N	{0.3907851817334576,0.00015144454799627215,0.38982991612301954,0.21923345759552657}	{11,0,11,6}
1	5	1	no	1	B = true	f	east	25	{"east": 13, "west": 6, "north": 13, "south": 12}	the customer has leaves true	((SELECT avg(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text) > 39) IS NOT TRUE	0.29583333333333334	\N	38.529189262213734	{0.29583333333333334,0.2925,0.27305555555555555,0.1386111111111111}	{13,13,12,6}
1	6	5	yes	2	\N	t	north	8	{"east": 0, "west": 0, "north": 13, "south": 0}	the customer has leaves true	((SELECT avg(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text) > 39) IS NOT TRUE AND (customer.leaves = 'true'::boolean)	0.9494642857142858	\N	\N	{0.021130952380952382,0.9494642857142858,0.019503968253968253,0.00990079365079365}	{0,13,0,0}
1	7	5	no	2	\N	t	east	17	{"east": 13, "west": 6, "north": 0, "south": 12}	not (the customer has leaves true)	((SELECT avg(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text) > 39) IS NOT TRUE AND (customer.leaves = 'true'::boolean) IS NOT TRUE	0.41549479166666664	\N	\N	{0.41549479166666664,0.009140625,0.3835329861111111,0.19183159722222223}	{13,0,12,6}
2	1	\N	\N	0	B = true	f	east	51	{"east": 21, "west": 19, "north": 20, "south": 20}	the customer has leaves true	true	0.2625	\N	22.218403708285933	{0.2625,0.25,0.25,0.2375}	{21,20,20,19}
2	2	1	yes	1	purchase(customer_id: A, kind: refund, amount: C), C > 50	f	north	29	{"east": 7, "west": 7, "north": 20, "south": 13}	the customer has a purchase with kind 'refund' and amount above 50	(customer.leaves = 'true'::boolean)	0.421875	\N	21.3048619829934	{0.15130208333333334,0.421875,0.2760416666666667,0.15078125}	{7,20,13,7}
2	3	2	yes	2	\N	t	south	20	{"east": 7, "west": 7, "north": 7, "south": 13}	the customer has a purchase with kind 'refund' and amount above 50	(customer.leaves = 'true'::boolean) AND EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 50)	0.3793154761904762	\N	\N	{0.20432291666666666,0.21205357142857142,0.3793154761904762,0.2043080357142857}	{7,7,13,7}
2	4	2	no	2	\N	t	north	9	{"east": 0, "west": 0, "north": 13, "south": 0}	not (the customer has a purchase with kind 'refund' and amount above 50)	(customer.leaves = 'true'::boolean) AND NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 50)	0.9587053571428571	\N	\N	{0.010807291666666666,0.9587053571428571,0.019717261904761908,0.010770089285714286}	{0,13,0,0}
2	5	1	no	1	aggregate_all(sum(C), purchase(customer_id: A, kind: food, amount: C), D), D > 100	f	east	22	{"east": 14, "west": 12, "north": 0, "south": 7}	the total amount of the customer's purchase rows with kind 'food' is above 100	(customer.leaves = 'true'::boolean) IS NOT TRUE	0.419485294117647	\N	7.528985773391721	{0.419485294117647,0.007352941176470588,0.21323529411764705,0.3599264705882353}	{14,0,7,12}
2	6	5	yes	2	\N	t	west	14	{"east": 5, "west": 7, "north": 0, "south": 7}	the total amount of the customer's purchase rows with kind 'food' is above 100	(customer.leaves = 'true'::boolean) IS NOT TRUE AND ((SELECT sum(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'food'::pg_catalog.text) > 100)	0.3679963235294118	\N	\N	{0.2709742647058824,0.0003676470588235294,0.36066176470588235,0.3679963235294118}	{5,0,7,7}
2	7	5	no	2	\N	t	east	8	{"east": 9, "west": 5, "north": 0, "south": 0}	not (the total amount of the customer's purchase rows with kind 'food' is above 100)	(customer.leaves = 'true'::boolean) IS NOT TRUE AND ((SELECT sum(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'food'::pg_catalog.text) > 100) IS NOT TRUE	0.6279656862745099	\N	\N	{0.6279656862745099,0.0004901960784313725,0.014215686274509804,0.35732843137254905}	{9,0,0,5}
\.

COPY format_1.forest_examples ("position", id, actual, predicted, probability, fold, node, positive_probability) FROM stdin;
1	1	south	south	0.37209737540849674	\N	\N	0.34323452818627453
2	2	east	south	0.38457269615674783	\N	\N	0.2975540492000621
3	3	west	south	0.37209737540849674	\N	\N	0.34323452818627453
4	4	north	north	0.9540848214285714	\N	\N	0.015969122023809526
5	5	south	east	0.5217302389705882	\N	\N	0.5217302389705882
6	6	east	east	0.5093754340039838	\N	\N	0.5093754340039838
7	7	west	south	0.37209737540849674	\N	\N	0.34323452818627453
8	8	north	west	0.5109190328721579	\N	\N	0.17620425112612612
9	9	south	east	0.5217302389705882	\N	\N	0.5217302389705882
10	10	east	south	0.37209737540849674	\N	\N	0.34323452818627453
11	11	west	south	0.38457269615674783	\N	\N	0.2975540492000621
12	12	north	north	0.5807589285714286	\N	\N	0.11272693452380952
13	13	south	south	0.37209737540849674	\N	\N	0.34323452818627453
14	14	east	south	0.37209737540849674	\N	\N	0.34323452818627453
15	15	west	east	0.5093754340039838	\N	\N	0.5093754340039838
16	16	north	south	0.38457269615674783	\N	\N	0.2975540492000621
17	17	south	south	0.37209737540849674	\N	\N	0.34323452818627453
18	18	east	south	0.37209737540849674	\N	\N	0.34323452818627453
19	19	west	south	0.38457269615674783	\N	\N	0.2975540492000621
20	20	north	south	0.38457269615674783	\N	\N	0.2975540492000621
21	21	south	south	0.37209737540849674	\N	\N	0.34323452818627453
22	22	east	east	0.5217302389705882	\N	\N	0.5217302389705882
23	23	west	east	0.5217302389705882	\N	\N	0.5217302389705882
24	24	north	north	0.9540848214285714	\N	\N	0.015969122023809526
25	25	south	south	0.38457269615674783	\N	\N	0.2975540492000621
26	26	east	south	0.38457269615674783	\N	\N	0.2975540492000621
27	27	west	south	0.37209737540849674	\N	\N	0.34323452818627453
28	28	north	north	0.9540848214285714	\N	\N	0.015969122023809526
29	29	south	south	0.38457269615674783	\N	\N	0.2975540492000621
30	30	east	west	0.5109190328721579	\N	\N	0.17620425112612612
31	31	west	south	0.37209737540849674	\N	\N	0.34323452818627453
32	32	north	north	0.9540848214285714	\N	\N	0.015969122023809526
33	33	south	south	0.38457269615674783	\N	\N	0.2975540492000621
34	34	east	south	0.38457269615674783	\N	\N	0.2975540492000621
35	35	west	south	0.37209737540849674	\N	\N	0.34323452818627453
36	36	north	north	0.9540848214285714	\N	\N	0.015969122023809526
37	37	south	east	0.5093754340039838	\N	\N	0.5093754340039838
38	38	east	south	0.37209737540849674	\N	\N	0.34323452818627453
39	39	west	west	0.5109190328721579	\N	\N	0.17620425112612612
40	40	north	west	0.5109190328721579	\N	\N	0.17620425112612612
41	41	south	south	0.37209737540849674	\N	\N	0.34323452818627453
42	42	east	east	0.5217302389705882	\N	\N	0.5217302389705882
43	43	west	south	0.38457269615674783	\N	\N	0.2975540492000621
44	44	north	north	0.9540848214285714	\N	\N	0.015969122023809526
45	45	south	south	0.37209737540849674	\N	\N	0.34323452818627453
46	46	east	east	0.5093754340039838	\N	\N	0.5093754340039838
47	47	west	west	0.5109190328721579	\N	\N	0.17620425112612612
48	48	north	south	0.38457269615674783	\N	\N	0.2975540492000621
49	49	south	south	0.37209737540849674	\N	\N	0.34323452818627453
50	50	east	east	0.5217302389705882	\N	\N	0.5217302389705882
51	51	west	south	0.38457269615674783	\N	\N	0.2975540492000621
52	52	north	north	0.9540848214285714	\N	\N	0.015969122023809526
53	53	south	south	0.37209737540849674	\N	\N	0.34323452818627453
54	54	east	east	0.5217302389705882	\N	\N	0.5217302389705882
55	55	west	east	0.5093754340039838	\N	\N	0.5093754340039838
56	56	north	north	0.9540848214285714	\N	\N	0.015969122023809526
57	57	south	south	0.38457269615674783	\N	\N	0.2975540492000621
58	58	east	east	0.5217302389705882	\N	\N	0.5217302389705882
59	59	west	south	0.37209737540849674	\N	\N	0.34323452818627453
60	60	north	south	0.38457269615674783	\N	\N	0.2975540492000621
61	61	south	west	0.5109190328721579	\N	\N	0.17620425112612612
62	62	east	west	0.5109190328721579	\N	\N	0.17620425112612612
63	63	west	south	0.37209737540849674	\N	\N	0.34323452818627453
64	64	north	north	0.9540848214285714	\N	\N	0.015969122023809526
65	65	south	south	0.38457269615674783	\N	\N	0.2975540492000621
66	66	east	south	0.37209737540849674	\N	\N	0.34323452818627453
67	67	west	south	0.37209737540849674	\N	\N	0.34323452818627453
68	68	north	north	0.5807589285714286	\N	\N	0.11272693452380952
69	69	south	south	0.38457269615674783	\N	\N	0.2975540492000621
70	70	east	south	0.37209737540849674	\N	\N	0.34323452818627453
71	71	west	west	0.5109190328721579	\N	\N	0.17620425112612612
72	72	north	north	0.9540848214285714	\N	\N	0.015969122023809526
73	73	south	south	0.37209737540849674	\N	\N	0.34323452818627453
74	74	east	south	0.38457269615674783	\N	\N	0.2975540492000621
75	75	west	south	0.38457269615674783	\N	\N	0.2975540492000621
76	76	north	north	0.9540848214285714	\N	\N	0.015969122023809526
77	77	south	south	0.37209737540849674	\N	\N	0.34323452818627453
78	78	east	south	0.38457269615674783	\N	\N	0.2975540492000621
79	79	west	west	0.5109190328721579	\N	\N	0.17620425112612612
80	80	north	north	0.9540848214285714	\N	\N	0.015969122023809526
\.

COPY format_1.forest_matrix (tree, node, bits) FROM stdin;
1	1	11111111111111111111111111111111111111111111111111111111111111111111111111111111
1	2	01000101001000110011000011001100110010110010011100100010100111001000101001100110
1	3	00000001000000000000000000000100000000110000001000000000000011000000001000000010
1	4	01000100001000110011000011001000110010000010010100100010100100001000100001100100
1	5	10111010110111001100111100110011001101001101100011011101011000110111010110011001
1	6	00010000000100000000000100010001000100000001000000010001000000010001000100010001
1	7	10101010110011001100111000100010001001001100100011001100011000100110010010001000
2	1	11111111111111111111111111111111111111111111111111111111111111111111111111111111
2	2	01010001001100010011000111011101110100110011001100110001100111011001101101110111
2	3	01000001001100010011000011001100110000110010001100100000100111001001101001100110
2	4	00010000000000000000000100010001000100000001000000010001000000010000000100010001
2	5	10101110110011101100111000100010001011001100110011001110011000100110010010001000
2	6	10100010010011001100100000100010001001001000100010001000001000100110010010001000
2	7	00001100100000100000011000000000000010000100010001000110010000000000000000000000
\.

COPY format_1.forest_summary (format, learner, examples_table, target, bias, options, examples, accuracy, auc, rmse, size, standard_error, "precision", recall, f1, log_loss, r2, baseline, folds, training_score, out_of_bag, seconds, load_seconds, compile_seconds, execute_seconds, created, shape, derived, head, key, as_of, targets, positive_class, columns, tables) FROM stdin;
1	forest	format_1.customer	region	% The bias for customer, from its keys and its data. +x is an input of type x, # a threshold that is chosen at each node, and #[...] a choice of constants.\n% Left out: column purchase.id: a key, whose values mean nothing.\n\nderived_from_schema.\npredict(customer(id: +id, region: -target, age: +age, spent: +spent, leaves: +leaves)).\ntype(purchase(kind: purchase_kind, amount: purchase_amount)).\n\n% Tests that start from the example\nrmode(+age > #).\nrmode(+spent > #).\nrmode(+leaves = true).\nrmode(purchase(customer_id: +id, kind: #[food, refund, book])).\nrmode((aggregate_all(count_distinct(Kind), purchase(customer_id: +id, kind: Kind), Count_distinct), Count_distinct > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount < #)).\nrmode((aggregate_all(count, purchase(customer_id: +id, kind: #[food, refund]), Count), Count > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount < #)).\nrmode((aggregate_all(sum(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Sum), Sum > #)).\nrmode((aggregate_all(avg(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Avg), Avg > #)).\n\n% Tests that go on from a row that an earlier test found\nrmode(+purchase_kind = #[food, refund, book]).\nrmode(+purchase_amount > #).\nrmode(+purchase_amount < #).\n	{"trees": 2, "max_depth": 2}	80	0.5125	0.7502083333333334	\N	6	0.055884227425992035	0.5866355866355866	0.5125	0.5059084762431618	1.0262376316002677	\N	0.25	\N	0.5125	0.2978723404255319	0.005908132000513433	0.00015876599991315743	0.00011168598484800896	0.003789522998886241	2026-12-21 17:23:39.812965+00	forest	t	customer(id: A, leaves: B)	{id}	\N	[{"name": "region", "classes": ["east", "north", "south", "west"]}]	east	[{"type": "integer", "table": null, "column": "id", "schema": null, "position": null}, {"type": "boolean", "table": null, "column": "leaves", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "customer_id", "schema": null, "position": null}, {"type": "pg_catalog.text", "table": "purchase", "column": "kind", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "amount", "schema": null, "position": null}]	{"",_examples,_matrix,_summary}
\.

COPY format_1.patterns (pattern, parent, level, query, covered, frequency, description, condition_sql, closed, maximal) FROM stdin;
1	\N	1	B > 31	61	0.7625	the customer has age above 31	(customer.age > 31)	t	t
2	\N	1	C > 126	60	0.75	the customer has spent above 126	(customer.spent > 126)	t	f
3	\N	1	purchase(customer_id: A, kind: food)	69	0.8625	the customer has a purchase with kind 'food'	EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'food'::pg_catalog.text)	t	t
4	\N	1	purchase(customer_id: A, kind: refund)	57	0.7125	the customer has a purchase with kind 'refund'	EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text)	f	f
5	\N	1	aggregate_all(count_distinct(D), purchase(customer_id: A, kind: D), E), E > 1	57	0.7125	the number of different values of kind of the customer's purchase rows is above 1	((SELECT count(DISTINCT t1.kind) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id) > 1)	f	f
6	\N	1	purchase(customer_id: A, amount: D), D > 75	60	0.75	the customer has a purchase with amount above 75	EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.amount > 75)	t	f
7	\N	1	purchase(customer_id: A, amount: D), D < 25	59	0.7375	the customer has a purchase with amount below 25	EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.amount < 25)	t	t
8	2	2	C > 126, purchase(customer_id: A, amount: D), D > 75	58	0.725	the customer has spent above 126 and a purchase with amount above 75	EXISTS (SELECT FROM format_1.purchase t1 WHERE customer.spent > 126 AND t1.customer_id = customer.id AND t1.amount > 75)	t	t
9	4	2	purchase(customer_id: A, kind: refund), aggregate_all(count_distinct(D), purchase(customer_id: A, kind: D), E), E > 1	57	0.7125	the customer has a purchase with kind 'refund', and the number of different values of kind of the customer's purchase rows is above 1	EXISTS (SELECT FROM format_1.purchase t2 WHERE (SELECT count(DISTINCT t1.kind) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id) > 1 AND t2.customer_id = customer.id AND t2.kind = 'refund'::pg_catalog.text)	t	t
10	6	2	purchase(customer_id: A, amount: D), D > 75, D > 76	58	0.725	the customer has a purchase with amount above 75 and amount above 76	EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.amount > 75 AND t1.amount > 76)	t	t
\.

COPY format_1.patterns_examples ("position", id) FROM stdin;
1	1
2	2
3	3
4	4
5	5
6	6
7	7
8	8
9	9
10	10
11	11
12	12
13	13
14	14
15	15
16	16
17	17
18	18
19	19
20	20
21	21
22	22
23	23
24	24
25	25
26	26
27	27
28	28
29	29
30	30
31	31
32	32
33	33
34	34
35	35
36	36
37	37
38	38
39	39
40	40
41	41
42	42
43	43
44	44
45	45
46	46
47	47
48	48
49	49
50	50
51	51
52	52
53	53
54	54
55	55
56	56
57	57
58	58
59	59
60	60
61	61
62	62
63	63
64	64
65	65
66	66
67	67
68	68
69	69
70	70
71	71
72	72
73	73
74	74
75	75
76	76
77	77
78	78
79	79
80	80
\.

COPY format_1.patterns_levels (level, candidates, equivalent, pruned, queries, frequent, seconds, pack_seconds) FROM stdin;
1	40	0	0	40	7	0.00025361600000906037	5.555999723583227e-05
2	79	12	50	17	3	0.00014852099957352038	3.1735999073134735e-05
\.

COPY format_1.patterns_matrix (pattern, bits) FROM stdin;
1	01111110111111011111100111110011111001111100111110011111101111110111111001111100
2	11001111111000111111100011111111001111111000111111110011111111001111111010011111
3	11110111111011111101111110111111011111101111110111111011111101111110111111011111
4	11011101101110110111011011101101110110111011011101101110110111011011101101110110
5	11011101101110110111011011101101110110111011011101101110110111011011101101110110
6	11001111111001011111100011111111001111111001011111110011111111001111111010011111
7	00111111100111111110011111110100111111100111111110001111110100111111100101111110
8	11001111111000011111100011111111001111111000011111110011111111001111111010011111
9	11011101101110110111011011101101110110111011011101101110110111011011101101110110
10	11001111111001011111100011111111001111111000011111110011111111000111111010011111
\.

COPY format_1.patterns_rules (rule, antecedent, consequent, pattern, covered, support, confidence, lift, improvement, extension, description) FROM stdin;
1	4	5	9	57	0.7125	1	1.4035087719298245	0.2875	f	if the customer has a purchase with kind 'refund', then the number of different values of kind of the customer's purchase rows is above 1
2	5	4	9	57	0.7125	1	1.4035087719298245	0.2875	f	if the number of different values of kind of the customer's purchase rows is above 1, then the customer has a purchase with kind 'refund'
3	2	6	8	58	0.725	0.9666666666666667	1.288888888888889	0.21666666666666667	f	if the customer has spent above 126, then the customer has a purchase with amount above 75
4	6	2	8	58	0.725	0.9666666666666667	1.288888888888889	0.21666666666666667	f	if the customer has a purchase with amount above 75, then the customer has spent above 126
5	6	10	10	58	0.725	0.9666666666666667	1.3333333333333333	0.2416666666666667	t	if the customer has a purchase with amount above 75, then the customer has a purchase with amount above 75 and amount above 76
\.

COPY format_1.patterns_summary (format, learner, examples_table, target, bias, options, examples, accuracy, auc, rmse, size, standard_error, "precision", recall, f1, log_loss, r2, baseline, folds, training_score, out_of_bag, seconds, load_seconds, compile_seconds, execute_seconds, created, shape, derived, head, key, as_of, targets, positive_class, columns, tables) FROM stdin;
1	warmr	format_1.customer	\N	% The bias for customer, from its keys and its data. +x is an input of type x, # a threshold that is chosen at each node, and #[...] a choice of constants.\n% Left out: column purchase.id: a key, whose values mean nothing.\n\nderived_from_schema.\npredict(customer(id: +id, region: +region, age: +age, spent: +spent, leaves: +leaves)).\ntype(purchase(kind: purchase_kind, amount: purchase_amount)).\n\n% Tests that start from the example\nrmode(+region = #[east, north, south, west]).\nrmode(+age > #).\nrmode(+spent > #).\nrmode(+leaves = true).\nrmode(purchase(customer_id: +id, kind: #[food, refund, book])).\nrmode((aggregate_all(count_distinct(Kind), purchase(customer_id: +id, kind: Kind), Count_distinct), Count_distinct > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount < #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount < #)).\n\n% Tests that go on from a row that an earlier test found\nrmode(+purchase_kind = #[food, refund, book]).\nrmode(+purchase_amount > #).\nrmode(+purchase_amount < #).\n	{"max_level": 2, "min_frequency": 0.7}	80	\N	\N	\N	10	\N	\N	\N	\N	\N	\N	\N	\N	\N	\N	0.005985798000438081	0.00021897500027989736	5.407699518400477e-05	3.321900112496223e-05	2026-12-21 17:23:39.926308+00	patterns	t	customer(id: A, age: B, spent: C)	{id}	\N	[]	\N	[{"type": "integer", "table": null, "column": "id", "schema": null, "position": null}, {"type": "integer", "table": null, "column": "age", "schema": null, "position": null}, {"type": "double precision", "table": null, "column": "spent", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "customer_id", "schema": null, "position": null}, {"type": "pg_catalog.text", "table": "purchase", "column": "kind", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "amount", "schema": null, "position": null}]	{"",_rules,_levels,_examples,_matrix,_summary}
\.

COPY format_1.progol (rule, clause, prediction, covered, correct, description, condition_sql, test, distribution, probability, value, gain, output, counts) FROM stdin;
1	leaves(id: A, leaves: true) :- customer(id: A, region: north).	true	20	20	the customer has region 'north'	EXISTS (SELECT FROM format_1.customer t1 WHERE t1.id = customer.id AND t1.region = 'north'::pg_catalog.text)	customer(id: A, region: north)	{"true": 20, "false": 0}	0.9779761904761906	\N	22.053352391598963	{0.022023809523809525,0.9779761904761906}	{0,20}
2	leaves(id: A, leaves: true) :- purchase(B,A,refund,C), customer(id: A, region: west).	true	14	9	the leaves has a purchase (by customer_id) with kind 'refund' and a customer with region 'west'	EXISTS (SELECT FROM format_1.purchase t1, format_1.customer t2 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t2.id = customer.id AND t2.region = 'west'::pg_catalog.text)	purchase(B,A,refund,C), customer(id: A, region: west)	{"true": 9, "false": 5}	0.6358333333333334	\N	3.676851727723708	{0.3641666666666667,0.6358333333333334}	{5,9}
3	leaves(id: A, leaves: true) :- purchase(B,A,book,C), customer(id: A, region: south).	true	8	5	the leaves has a purchase (by customer_id) with kind 'book' and a customer with region 'south'	EXISTS (SELECT FROM format_1.purchase t1, format_1.customer t2 WHERE t1.customer_id = customer.id AND t1.kind = 'book'::pg_catalog.text AND t2.id = customer.id AND t2.region = 'south'::pg_catalog.text)	purchase(B,A,book,C), customer(id: A, region: south)	{"true": 5, "false": 3}	0.6152777777777777	\N	3.1349374072405674	{0.3847222222222222,0.6152777777777777}	{3,5}
4	leaves(id: A, leaves: false).	false	38	29	otherwise	true	\N	{"true": 9, "false": 29}	0.7554487179487179	\N	\N	{0.7554487179487179,0.24455128205128204}	{29,9}
\.

COPY format_1.progol_examples ("position", id, actual, predicted, probability, fold, node, positive_probability) FROM stdin;
1	1	false	false	0.7554487179487179	\N	4	0.24455128205128204
2	2	true	false	0.7554487179487179	\N	4	0.24455128205128204
3	3	false	false	0.7554487179487179	\N	4	0.24455128205128204
4	4	true	true	0.9779761904761906	\N	1	0.9779761904761906
5	5	false	true	0.6152777777777777	\N	3	0.6152777777777777
6	6	false	false	0.7554487179487179	\N	4	0.24455128205128204
7	7	false	false	0.7554487179487179	\N	4	0.24455128205128204
8	8	true	true	0.9779761904761906	\N	1	0.9779761904761906
9	9	false	true	0.6152777777777777	\N	3	0.6152777777777777
10	10	false	false	0.7554487179487179	\N	4	0.24455128205128204
11	11	true	true	0.6358333333333334	\N	2	0.6358333333333334
12	12	true	true	0.9779761904761906	\N	1	0.9779761904761906
13	13	false	false	0.7554487179487179	\N	4	0.24455128205128204
14	14	false	false	0.7554487179487179	\N	4	0.24455128205128204
15	15	false	true	0.6358333333333334	\N	2	0.6358333333333334
16	16	true	true	0.9779761904761906	\N	1	0.9779761904761906
17	17	false	false	0.7554487179487179	\N	4	0.24455128205128204
18	18	false	false	0.7554487179487179	\N	4	0.24455128205128204
19	19	true	true	0.6358333333333334	\N	2	0.6358333333333334
20	20	true	true	0.9779761904761906	\N	1	0.9779761904761906
21	21	false	false	0.7554487179487179	\N	4	0.24455128205128204
22	22	false	false	0.7554487179487179	\N	4	0.24455128205128204
23	23	false	true	0.6358333333333334	\N	2	0.6358333333333334
24	24	true	true	0.9779761904761906	\N	1	0.9779761904761906
25	25	true	false	0.7554487179487179	\N	4	0.24455128205128204
26	26	true	false	0.7554487179487179	\N	4	0.24455128205128204
27	27	false	true	0.6358333333333334	\N	2	0.6358333333333334
28	28	true	true	0.9779761904761906	\N	1	0.9779761904761906
29	29	true	true	0.6152777777777777	\N	3	0.6152777777777777
30	30	true	false	0.7554487179487179	\N	4	0.24455128205128204
31	31	false	false	0.7554487179487179	\N	4	0.24455128205128204
32	32	true	true	0.9779761904761906	\N	1	0.9779761904761906
33	33	true	true	0.6152777777777777	\N	3	0.6152777777777777
34	34	true	false	0.7554487179487179	\N	4	0.24455128205128204
35	35	false	false	0.7554487179487179	\N	4	0.24455128205128204
36	36	true	true	0.9779761904761906	\N	1	0.9779761904761906
37	37	false	true	0.6152777777777777	\N	3	0.6152777777777777
38	38	false	false	0.7554487179487179	\N	4	0.24455128205128204
39	39	true	true	0.6358333333333334	\N	2	0.6358333333333334
40	40	true	true	0.9779761904761906	\N	1	0.9779761904761906
41	41	false	false	0.7554487179487179	\N	4	0.24455128205128204
42	42	false	false	0.7554487179487179	\N	4	0.24455128205128204
43	43	true	true	0.6358333333333334	\N	2	0.6358333333333334
44	44	true	true	0.9779761904761906	\N	1	0.9779761904761906
45	45	false	false	0.7554487179487179	\N	4	0.24455128205128204
46	46	false	false	0.7554487179487179	\N	4	0.24455128205128204
47	47	true	true	0.6358333333333334	\N	2	0.6358333333333334
48	48	true	true	0.9779761904761906	\N	1	0.9779761904761906
49	49	false	false	0.7554487179487179	\N	4	0.24455128205128204
50	50	false	false	0.7554487179487179	\N	4	0.24455128205128204
51	51	true	true	0.6358333333333334	\N	2	0.6358333333333334
52	52	true	true	0.9779761904761906	\N	1	0.9779761904761906
53	53	false	false	0.7554487179487179	\N	4	0.24455128205128204
54	54	false	false	0.7554487179487179	\N	4	0.24455128205128204
55	55	false	true	0.6358333333333334	\N	2	0.6358333333333334
56	56	true	true	0.9779761904761906	\N	1	0.9779761904761906
57	57	true	true	0.6152777777777777	\N	3	0.6152777777777777
58	58	false	false	0.7554487179487179	\N	4	0.24455128205128204
59	59	false	false	0.7554487179487179	\N	4	0.24455128205128204
60	60	true	true	0.9779761904761906	\N	1	0.9779761904761906
61	61	true	true	0.6152777777777777	\N	3	0.6152777777777777
62	62	true	false	0.7554487179487179	\N	4	0.24455128205128204
63	63	false	false	0.7554487179487179	\N	4	0.24455128205128204
64	64	true	true	0.9779761904761906	\N	1	0.9779761904761906
65	65	true	true	0.6152777777777777	\N	3	0.6152777777777777
66	66	false	false	0.7554487179487179	\N	4	0.24455128205128204
67	67	false	true	0.6358333333333334	\N	2	0.6358333333333334
68	68	true	true	0.9779761904761906	\N	1	0.9779761904761906
69	69	true	false	0.7554487179487179	\N	4	0.24455128205128204
70	70	false	false	0.7554487179487179	\N	4	0.24455128205128204
71	71	true	true	0.6358333333333334	\N	2	0.6358333333333334
72	72	true	true	0.9779761904761906	\N	1	0.9779761904761906
73	73	false	false	0.7554487179487179	\N	4	0.24455128205128204
74	74	true	false	0.7554487179487179	\N	4	0.24455128205128204
75	75	true	true	0.6358333333333334	\N	2	0.6358333333333334
76	76	true	true	0.9779761904761906	\N	1	0.9779761904761906
77	77	false	false	0.7554487179487179	\N	4	0.24455128205128204
78	78	true	false	0.7554487179487179	\N	4	0.24455128205128204
79	79	true	true	0.6358333333333334	\N	2	0.6358333333333334
80	80	true	true	0.9779761904761906	\N	1	0.9779761904761906
\.

COPY format_1.progol_matrix (rule, bits) FROM stdin;
1	00010001000100010001000100010001000100010001000100010001000100010001000100010001
2	00000000001000100010001000100000000000100010001000100010000000000010001000100010
3	00001000100000000000000000001000100010000000000000000000100010001000000000000000
4	11111111111111111111111111111111111111111111111111111111111111111111111111111111
\.

COPY format_1.progol_summary (format, learner, examples_table, target, bias, options, examples, accuracy, auc, rmse, size, standard_error, "precision", recall, f1, log_loss, r2, baseline, folds, training_score, out_of_bag, seconds, load_seconds, compile_seconds, execute_seconds, created, shape, derived, head, key, as_of, targets, positive_class, columns, tables) FROM stdin;
1	rules	format_1.customer	leaves	:- modeh(1, leaves(+id)). :- modeb(*, purchase(-purchase, +id, #kind, -amount)). :- modeb(1, customer(id: +id, region: #region)).	{"noise": 5, "method": "progol"}	80	0.7875	0.838152105593966	\N	3	0.04573616594118926	0.8095238095238095	0.7906976744186046	0.8	0.4459178132768402	\N	0.5375	\N	0.7875	\N	0.0008619590007583611	0.00029023999923083466	2.9955994250485674e-05	2.37259991990868e-05	2026-12-21 17:23:40.034045+00	rules	f	leaves(id: A)	{id}	\N	[{"name": "leaves", "classes": ["false", "true"]}]	true	[{"type": "integer", "table": null, "column": "id", "schema": null, "position": null}, {"type": "integer", "table": "customer", "column": "id", "schema": null, "position": null}, {"type": "pg_catalog.text", "table": "customer", "column": "region", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "id", "schema": null, "position": 1}, {"type": "integer", "table": "purchase", "column": "customer_id", "schema": null, "position": 2}, {"type": "pg_catalog.text", "table": "purchase", "column": "kind", "schema": null, "position": 3}, {"type": "integer", "table": "purchase", "column": "amount", "schema": null, "position": 4}]	{"",_examples,_matrix,_summary}
\.

COPY format_1.purchase (id, customer_id, kind, amount) FROM stdin;
1	2	food	37
2	3	food	74
3	4	refund	10
4	5	refund	47
5	6	food	84
6	7	food	20
7	8	book	57
8	9	food	94
9	10	food	30
10	11	refund	67
11	12	refund	3
12	13	food	40
13	14	food	77
14	15	book	13
15	16	food	50
16	17	food	87
17	18	refund	23
18	19	refund	60
19	20	food	97
20	21	food	33
21	22	book	70
22	23	food	6
23	24	food	43
24	25	refund	80
25	26	refund	16
26	27	food	53
27	28	food	90
28	29	book	26
29	30	food	63
30	31	food	100
31	32	refund	36
32	33	refund	73
33	34	food	9
34	35	food	46
35	36	book	83
36	37	food	19
37	38	food	56
38	39	refund	93
39	40	refund	29
40	41	food	66
41	42	food	2
42	43	book	39
43	44	food	76
44	45	food	12
45	46	refund	49
46	47	refund	86
47	48	food	22
48	49	food	59
49	50	book	96
50	51	food	32
51	52	food	69
52	53	refund	5
53	54	refund	42
54	55	food	79
55	56	food	15
56	57	book	52
57	58	food	89
58	59	food	25
59	60	refund	62
60	61	refund	99
61	62	food	35
62	63	food	72
63	64	book	8
64	65	food	45
65	66	food	82
66	67	refund	18
67	68	refund	55
68	69	food	92
69	70	food	28
70	71	book	65
71	72	food	1
72	73	food	38
73	74	refund	75
74	75	refund	11
75	76	food	48
76	77	food	85
77	78	book	21
78	79	food	58
79	80	food	95
80	1	refund	31
81	2	refund	68
82	3	food	4
83	4	food	41
84	5	book	78
85	6	food	14
86	7	food	51
87	8	refund	88
88	9	refund	24
89	10	food	61
90	11	food	98
91	12	book	34
92	13	food	71
93	14	food	7
94	15	refund	44
95	16	refund	81
96	17	food	17
97	18	food	54
98	19	book	91
99	20	food	27
100	21	food	64
101	22	refund	0
102	23	refund	37
103	24	food	74
104	25	food	10
105	26	book	47
106	27	food	84
107	28	food	20
108	29	refund	57
109	30	refund	94
110	31	food	30
111	32	food	67
112	33	book	3
113	34	food	40
114	35	food	77
115	36	refund	13
116	37	refund	50
117	38	food	87
118	39	food	23
119	40	book	60
120	41	food	97
121	42	food	33
122	43	refund	70
123	44	refund	6
124	45	food	43
125	46	food	80
126	47	book	16
127	48	food	53
128	49	food	90
129	50	refund	26
130	51	refund	63
131	52	food	100
132	53	food	36
133	54	book	73
134	55	food	9
135	56	food	46
136	57	refund	83
137	58	refund	19
138	59	food	56
139	60	food	93
140	61	book	29
141	62	food	66
142	63	food	2
143	64	refund	39
144	65	refund	76
145	66	food	12
146	67	food	49
147	68	book	86
148	69	food	22
149	70	food	59
150	71	refund	96
151	72	refund	32
152	73	food	69
153	74	food	5
154	75	book	42
155	76	food	79
156	77	food	15
157	78	refund	52
158	79	refund	89
159	80	food	25
160	1	food	62
161	2	book	99
162	3	food	35
163	4	food	72
164	5	refund	8
165	6	refund	45
166	7	food	82
167	8	food	18
168	9	book	55
169	10	food	92
170	11	food	28
171	12	refund	65
172	13	refund	1
173	14	food	38
174	15	food	75
175	16	book	11
176	17	food	48
177	18	food	85
178	19	refund	21
179	20	refund	58
180	21	food	95
181	22	food	31
182	23	book	68
183	24	food	4
184	25	food	41
185	26	refund	78
186	27	refund	14
187	28	food	51
188	29	food	88
189	30	book	24
190	31	food	61
191	32	food	98
192	33	refund	34
193	34	refund	71
194	35	food	7
195	36	food	44
196	37	book	81
197	38	food	17
198	39	food	54
199	40	refund	91
200	41	refund	27
201	42	food	64
202	43	food	0
203	44	book	37
204	45	food	74
205	46	food	10
206	47	refund	47
207	48	refund	84
208	49	food	20
209	50	food	57
210	51	book	94
211	52	food	30
212	53	food	67
213	54	refund	3
214	55	refund	40
215	56	food	77
216	57	food	13
217	58	book	50
218	59	food	87
219	60	food	23
220	61	refund	60
221	62	refund	97
222	63	food	33
223	64	food	70
224	65	book	6
225	66	food	43
226	67	food	80
227	68	refund	16
228	69	refund	53
229	70	food	90
230	71	food	26
231	72	book	63
232	73	food	100
233	74	food	36
234	75	refund	73
235	76	refund	9
236	77	food	46
237	78	food	83
238	79	book	19
239	80	food	56
240	1	food	93
\.

COPY format_1.recorded (model, key, prediction, probability, value, node) FROM stdin;
boosted	1	false	0.5356789356818563	\N	\N
boosted	2	true	0.6140517549140777	\N	\N
boosted	3	false	0.5356789356818563	\N	\N
boosted	4	true	0.5477027995609074	\N	\N
boosted	5	false	0.5356789356818563	\N	\N
boosted	6	false	0.5356789356818563	\N	\N
boosted	7	false	0.5356789356818563	\N	\N
boosted	8	true	0.6140517549140777	\N	\N
boosted	9	false	0.5356789356818563	\N	\N
boosted	10	false	0.5356789356818563	\N	\N
boosted	11	true	0.6140517549140777	\N	\N
boosted	12	true	0.6010881656981651	\N	\N
boosted	13	false	0.5356789356818563	\N	\N
boosted	14	false	0.5356789356818563	\N	\N
boosted	15	false	0.5356789356818563	\N	\N
boosted	16	true	0.6140517549140777	\N	\N
boosted	17	false	0.5356789356818563	\N	\N
boosted	18	false	0.5356789356818563	\N	\N
boosted	19	true	0.6010881656981651	\N	\N
boosted	20	true	0.6140517549140777	\N	\N
boosted	21	false	0.5356789356818563	\N	\N
boosted	22	false	0.5356789356818563	\N	\N
boosted	23	false	0.5356789356818563	\N	\N
boosted	24	true	0.5477027995609074	\N	\N
boosted	25	true	0.6140517549140777	\N	\N
boosted	26	true	0.6010881656981651	\N	\N
boosted	27	false	0.5356789356818563	\N	\N
boosted	28	true	0.5477027995609074	\N	\N
boosted	29	true	0.6140517549140777	\N	\N
boosted	30	true	0.6140517549140777	\N	\N
boosted	31	false	0.5356789356818563	\N	\N
boosted	32	true	0.5477027995609074	\N	\N
boosted	33	true	0.6140517549140777	\N	\N
boosted	34	true	0.6140517549140777	\N	\N
boosted	35	false	0.5356789356818563	\N	\N
boosted	36	true	0.5477027995609074	\N	\N
boosted	37	false	0.5356789356818563	\N	\N
boosted	38	false	0.5356789356818563	\N	\N
boosted	39	true	0.6140517549140777	\N	\N
boosted	40	true	0.6140517549140777	\N	\N
boosted	41	false	0.5356789356818563	\N	\N
boosted	42	false	0.5356789356818563	\N	\N
boosted	43	true	0.6140517549140777	\N	\N
boosted	44	true	0.5477027995609074	\N	\N
boosted	45	false	0.5356789356818563	\N	\N
boosted	46	false	0.5356789356818563	\N	\N
boosted	47	true	0.6140517549140777	\N	\N
boosted	48	true	0.6140517549140777	\N	\N
boosted	49	false	0.5356789356818563	\N	\N
boosted	50	false	0.5356789356818563	\N	\N
boosted	51	true	0.6140517549140777	\N	\N
boosted	52	true	0.5477027995609074	\N	\N
boosted	53	false	0.5356789356818563	\N	\N
boosted	54	false	0.5356789356818563	\N	\N
boosted	55	false	0.5356789356818563	\N	\N
boosted	56	true	0.5477027995609074	\N	\N
boosted	57	true	0.6140517549140777	\N	\N
boosted	58	false	0.5356789356818563	\N	\N
boosted	59	false	0.5356789356818563	\N	\N
boosted	60	true	0.6140517549140777	\N	\N
boosted	61	true	0.6140517549140777	\N	\N
boosted	62	true	0.6140517549140777	\N	\N
boosted	63	false	0.5356789356818563	\N	\N
boosted	64	true	0.5477027995609074	\N	\N
boosted	65	true	0.6140517549140777	\N	\N
boosted	66	false	0.5356789356818563	\N	\N
boosted	67	false	0.5356789356818563	\N	\N
boosted	68	true	0.6010881656981651	\N	\N
boosted	69	true	0.6140517549140777	\N	\N
boosted	70	false	0.5356789356818563	\N	\N
boosted	71	true	0.6140517549140777	\N	\N
boosted	72	true	0.5477027995609074	\N	\N
boosted	73	false	0.5356789356818563	\N	\N
boosted	74	true	0.6140517549140777	\N	\N
boosted	75	true	0.6010881656981651	\N	\N
boosted	76	true	0.5477027995609074	\N	\N
boosted	77	false	0.5356789356818563	\N	\N
boosted	78	true	0.6140517549140777	\N	\N
boosted	79	true	0.6140517549140777	\N	\N
boosted	80	true	0.5477027995609074	\N	\N
clusters	1	(31.85,180.15)	\N	\N	6
clusters	2	(31.85,180.15)	\N	\N	6
clusters	3	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	4	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	5	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	6	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	7	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	8	(31.85,180.15)	\N	\N	6
clusters	9	(31.85,180.15)	\N	\N	6
clusters	10	(31.85,180.15)	\N	\N	6
clusters	11	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	12	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	13	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	14	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	15	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	16	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	17	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	18	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	19	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	20	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	21	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	22	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	23	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	24	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	25	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	26	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	27	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	28	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	29	(31.85,180.15)	\N	\N	6
clusters	30	(31.85,180.15)	\N	\N	6
clusters	31	(31.85,180.15)	\N	\N	6
clusters	32	(31.85,180.15)	\N	\N	6
clusters	33	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	34	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	35	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	36	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	37	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	38	(31.85,180.15)	\N	\N	6
clusters	39	(31.85,180.15)	\N	\N	6
clusters	40	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	41	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	42	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	43	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	44	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	45	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	46	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	47	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	48	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	49	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	50	(31.85,180.15)	\N	\N	6
clusters	51	(31.85,180.15)	\N	\N	6
clusters	52	(31.85,180.15)	\N	\N	6
clusters	53	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	54	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	55	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	56	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	57	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	58	(31.85,180.15)	\N	\N	6
clusters	59	(31.85,180.15)	\N	\N	6
clusters	60	(31.85,180.15)	\N	\N	6
clusters	61	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	62	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	63	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	64	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	65	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	66	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	67	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	68	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	69	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	70	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	71	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	72	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	73	(31.85,180.15)	\N	\N	6
clusters	74	(31.894736842105264,125.73684210526316)	\N	\N	7
clusters	75	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	76	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	77	(56.86363636363637,126.31818181818181)	\N	\N	4
clusters	78	(57.1578947368421,173.3684210526316)	\N	\N	3
clusters	79	(31.85,180.15)	\N	\N	6
clusters	80	(31.85,180.15)	\N	\N	6
constraints	1	false	0.9858552631578947	\N	1
constraints	2	true	0.9894886363636364	\N	2
constraints	3	false	0.9858552631578947	\N	1
constraints	4	true	0.9894886363636364	\N	2
constraints	5	false	0.9858552631578947	\N	1
constraints	6	false	0.9858552631578947	\N	1
constraints	7	false	0.9858552631578947	\N	1
constraints	8	true	0.9894886363636364	\N	2
constraints	9	false	0.9858552631578947	\N	1
constraints	10	false	0.9858552631578947	\N	1
constraints	11	true	0.9894886363636364	\N	2
constraints	12	true	0.9894886363636364	\N	2
constraints	13	false	0.9858552631578947	\N	1
constraints	14	false	0.9858552631578947	\N	1
constraints	15	false	0.9858552631578947	\N	1
constraints	16	true	0.9894886363636364	\N	2
constraints	17	false	0.9858552631578947	\N	1
constraints	18	false	0.9858552631578947	\N	1
constraints	19	true	0.9894886363636364	\N	2
constraints	20	true	0.9894886363636364	\N	2
constraints	21	false	0.9858552631578947	\N	1
constraints	22	false	0.9858552631578947	\N	1
constraints	23	false	0.9858552631578947	\N	1
constraints	24	true	0.9894886363636364	\N	2
constraints	25	true	0.9894886363636364	\N	2
constraints	26	true	0.9894886363636364	\N	2
constraints	27	false	0.9858552631578947	\N	1
constraints	28	true	0.9894886363636364	\N	2
constraints	29	true	0.9894886363636364	\N	2
constraints	30	true	0.9894886363636364	\N	2
constraints	31	false	0.9858552631578947	\N	1
constraints	32	true	0.9894886363636364	\N	2
constraints	33	true	0.9894886363636364	\N	2
constraints	34	true	0.9894886363636364	\N	2
constraints	35	false	0.9858552631578947	\N	1
constraints	36	true	0.9894886363636364	\N	2
constraints	37	false	0.9858552631578947	\N	1
constraints	38	false	0.9858552631578947	\N	1
constraints	39	true	0.9894886363636364	\N	2
constraints	40	true	0.9894886363636364	\N	2
constraints	41	false	0.9858552631578947	\N	1
constraints	42	false	0.9858552631578947	\N	1
constraints	43	true	0.9894886363636364	\N	2
constraints	44	true	0.9894886363636364	\N	2
constraints	45	false	0.9858552631578947	\N	1
constraints	46	false	0.9858552631578947	\N	1
constraints	47	true	0.9894886363636364	\N	2
constraints	48	true	0.9894886363636364	\N	2
constraints	49	false	0.9858552631578947	\N	1
constraints	50	false	0.9858552631578947	\N	1
constraints	51	true	0.9894886363636364	\N	2
constraints	52	true	0.9894886363636364	\N	2
constraints	53	false	0.9858552631578947	\N	1
constraints	54	false	0.9858552631578947	\N	1
constraints	55	false	0.9858552631578947	\N	1
constraints	56	true	0.9894886363636364	\N	2
constraints	57	true	0.9894886363636364	\N	2
constraints	58	false	0.9858552631578947	\N	1
constraints	59	false	0.9858552631578947	\N	1
constraints	60	true	0.9894886363636364	\N	2
constraints	61	true	0.9894886363636364	\N	2
constraints	62	true	0.9894886363636364	\N	2
constraints	63	false	0.9858552631578947	\N	1
constraints	64	true	0.9894886363636364	\N	2
constraints	65	true	0.9894886363636364	\N	2
constraints	66	false	0.9858552631578947	\N	1
constraints	67	false	0.9858552631578947	\N	1
constraints	68	true	0.9894886363636364	\N	2
constraints	69	true	0.9894886363636364	\N	2
constraints	70	false	0.9858552631578947	\N	1
constraints	71	true	0.9894886363636364	\N	2
constraints	72	true	0.9894886363636364	\N	2
constraints	73	false	0.9858552631578947	\N	1
constraints	74	true	0.9894886363636364	\N	2
constraints	75	true	0.9894886363636364	\N	2
constraints	76	true	0.9894886363636364	\N	2
constraints	77	false	0.9858552631578947	\N	1
constraints	78	true	0.9894886363636364	\N	2
constraints	79	true	0.9894886363636364	\N	2
constraints	80	true	0.9894886363636364	\N	2
forest	1	south	0.37209737540849674	\N	\N
forest	2	south	0.38457269615674783	\N	\N
forest	3	south	0.37209737540849674	\N	\N
forest	4	north	0.9540848214285714	\N	\N
forest	5	east	0.5217302389705882	\N	\N
forest	6	east	0.5093754340039838	\N	\N
forest	7	south	0.37209737540849674	\N	\N
forest	8	west	0.5109190328721579	\N	\N
forest	9	east	0.5217302389705882	\N	\N
forest	10	south	0.37209737540849674	\N	\N
forest	11	south	0.38457269615674783	\N	\N
forest	12	north	0.5807589285714286	\N	\N
forest	13	south	0.37209737540849674	\N	\N
forest	14	south	0.37209737540849674	\N	\N
forest	15	east	0.5093754340039838	\N	\N
forest	16	south	0.38457269615674783	\N	\N
forest	17	south	0.37209737540849674	\N	\N
forest	18	south	0.37209737540849674	\N	\N
forest	19	south	0.38457269615674783	\N	\N
forest	20	south	0.38457269615674783	\N	\N
forest	21	south	0.37209737540849674	\N	\N
forest	22	east	0.5217302389705882	\N	\N
forest	23	east	0.5217302389705882	\N	\N
forest	24	north	0.9540848214285714	\N	\N
forest	25	south	0.38457269615674783	\N	\N
forest	26	south	0.38457269615674783	\N	\N
forest	27	south	0.37209737540849674	\N	\N
forest	28	north	0.9540848214285714	\N	\N
forest	29	south	0.38457269615674783	\N	\N
forest	30	west	0.5109190328721579	\N	\N
forest	31	south	0.37209737540849674	\N	\N
forest	32	north	0.9540848214285714	\N	\N
forest	33	south	0.38457269615674783	\N	\N
forest	34	south	0.38457269615674783	\N	\N
forest	35	south	0.37209737540849674	\N	\N
forest	36	north	0.9540848214285714	\N	\N
forest	37	east	0.5093754340039838	\N	\N
forest	38	south	0.37209737540849674	\N	\N
forest	39	west	0.5109190328721579	\N	\N
forest	40	west	0.5109190328721579	\N	\N
forest	41	south	0.37209737540849674	\N	\N
forest	42	east	0.5217302389705882	\N	\N
forest	43	south	0.38457269615674783	\N	\N
forest	44	north	0.9540848214285714	\N	\N
forest	45	south	0.37209737540849674	\N	\N
forest	46	east	0.5093754340039838	\N	\N
forest	47	west	0.5109190328721579	\N	\N
forest	48	south	0.38457269615674783	\N	\N
forest	49	south	0.37209737540849674	\N	\N
forest	50	east	0.5217302389705882	\N	\N
forest	51	south	0.38457269615674783	\N	\N
forest	52	north	0.9540848214285714	\N	\N
forest	53	south	0.37209737540849674	\N	\N
forest	54	east	0.5217302389705882	\N	\N
forest	55	east	0.5093754340039838	\N	\N
forest	56	north	0.9540848214285714	\N	\N
forest	57	south	0.38457269615674783	\N	\N
forest	58	east	0.5217302389705882	\N	\N
forest	59	south	0.37209737540849674	\N	\N
forest	60	south	0.38457269615674783	\N	\N
forest	61	west	0.5109190328721579	\N	\N
forest	62	west	0.5109190328721579	\N	\N
forest	63	south	0.37209737540849674	\N	\N
forest	64	north	0.9540848214285714	\N	\N
forest	65	south	0.38457269615674783	\N	\N
forest	66	south	0.37209737540849674	\N	\N
forest	67	south	0.37209737540849674	\N	\N
forest	68	north	0.5807589285714286	\N	\N
forest	69	south	0.38457269615674783	\N	\N
forest	70	south	0.37209737540849674	\N	\N
forest	71	west	0.5109190328721579	\N	\N
forest	72	north	0.9540848214285714	\N	\N
forest	73	south	0.37209737540849674	\N	\N
forest	74	south	0.38457269615674783	\N	\N
forest	75	south	0.38457269615674783	\N	\N
forest	76	north	0.9540848214285714	\N	\N
forest	77	south	0.37209737540849674	\N	\N
forest	78	south	0.38457269615674783	\N	\N
forest	79	west	0.5109190328721579	\N	\N
forest	80	north	0.9540848214285714	\N	\N
progol	1	false	0.7554487179487179	\N	4
progol	2	false	0.7554487179487179	\N	4
progol	3	false	0.7554487179487179	\N	4
progol	4	true	0.9779761904761906	\N	1
progol	5	true	0.6152777777777777	\N	3
progol	6	false	0.7554487179487179	\N	4
progol	7	false	0.7554487179487179	\N	4
progol	8	true	0.9779761904761906	\N	1
progol	9	true	0.6152777777777777	\N	3
progol	10	false	0.7554487179487179	\N	4
progol	11	true	0.6358333333333334	\N	2
progol	12	true	0.9779761904761906	\N	1
progol	13	false	0.7554487179487179	\N	4
progol	14	false	0.7554487179487179	\N	4
progol	15	true	0.6358333333333334	\N	2
progol	16	true	0.9779761904761906	\N	1
progol	17	false	0.7554487179487179	\N	4
progol	18	false	0.7554487179487179	\N	4
progol	19	true	0.6358333333333334	\N	2
progol	20	true	0.9779761904761906	\N	1
progol	21	false	0.7554487179487179	\N	4
progol	22	false	0.7554487179487179	\N	4
progol	23	true	0.6358333333333334	\N	2
progol	24	true	0.9779761904761906	\N	1
progol	25	false	0.7554487179487179	\N	4
progol	26	false	0.7554487179487179	\N	4
progol	27	true	0.6358333333333334	\N	2
progol	28	true	0.9779761904761906	\N	1
progol	29	true	0.6152777777777777	\N	3
progol	30	false	0.7554487179487179	\N	4
progol	31	false	0.7554487179487179	\N	4
progol	32	true	0.9779761904761906	\N	1
progol	33	true	0.6152777777777777	\N	3
progol	34	false	0.7554487179487179	\N	4
progol	35	false	0.7554487179487179	\N	4
progol	36	true	0.9779761904761906	\N	1
progol	37	true	0.6152777777777777	\N	3
progol	38	false	0.7554487179487179	\N	4
progol	39	true	0.6358333333333334	\N	2
progol	40	true	0.9779761904761906	\N	1
progol	41	false	0.7554487179487179	\N	4
progol	42	false	0.7554487179487179	\N	4
progol	43	true	0.6358333333333334	\N	2
progol	44	true	0.9779761904761906	\N	1
progol	45	false	0.7554487179487179	\N	4
progol	46	false	0.7554487179487179	\N	4
progol	47	true	0.6358333333333334	\N	2
progol	48	true	0.9779761904761906	\N	1
progol	49	false	0.7554487179487179	\N	4
progol	50	false	0.7554487179487179	\N	4
progol	51	true	0.6358333333333334	\N	2
progol	52	true	0.9779761904761906	\N	1
progol	53	false	0.7554487179487179	\N	4
progol	54	false	0.7554487179487179	\N	4
progol	55	true	0.6358333333333334	\N	2
progol	56	true	0.9779761904761906	\N	1
progol	57	true	0.6152777777777777	\N	3
progol	58	false	0.7554487179487179	\N	4
progol	59	false	0.7554487179487179	\N	4
progol	60	true	0.9779761904761906	\N	1
progol	61	true	0.6152777777777777	\N	3
progol	62	false	0.7554487179487179	\N	4
progol	63	false	0.7554487179487179	\N	4
progol	64	true	0.9779761904761906	\N	1
progol	65	true	0.6152777777777777	\N	3
progol	66	false	0.7554487179487179	\N	4
progol	67	true	0.6358333333333334	\N	2
progol	68	true	0.9779761904761906	\N	1
progol	69	false	0.7554487179487179	\N	4
progol	70	false	0.7554487179487179	\N	4
progol	71	true	0.6358333333333334	\N	2
progol	72	true	0.9779761904761906	\N	1
progol	73	false	0.7554487179487179	\N	4
progol	74	false	0.7554487179487179	\N	4
progol	75	true	0.6358333333333334	\N	2
progol	76	true	0.9779761904761906	\N	1
progol	77	false	0.7554487179487179	\N	4
progol	78	false	0.7554487179487179	\N	4
progol	79	true	0.6358333333333334	\N	2
progol	80	true	0.9779761904761906	\N	1
regression	1	189.25	\N	189.25	3
regression	2	189.25	\N	189.25	3
regression	3	111.78947368421052	\N	111.78947368421052	7
regression	4	111.78947368421052	\N	111.78947368421052	7
regression	5	138.3181818181818	\N	138.3181818181818	6
regression	6	138.3181818181818	\N	138.3181818181818	6
regression	7	163.8421052631579	\N	163.8421052631579	4
regression	8	163.8421052631579	\N	163.8421052631579	4
regression	9	163.8421052631579	\N	163.8421052631579	4
regression	10	189.25	\N	189.25	3
regression	11	189.25	\N	189.25	3
regression	12	111.78947368421052	\N	111.78947368421052	7
regression	13	111.78947368421052	\N	111.78947368421052	7
regression	14	111.78947368421052	\N	111.78947368421052	7
regression	15	138.3181818181818	\N	138.3181818181818	6
regression	16	138.3181818181818	\N	138.3181818181818	6
regression	17	163.8421052631579	\N	163.8421052631579	4
regression	18	163.8421052631579	\N	163.8421052631579	4
regression	19	163.8421052631579	\N	163.8421052631579	4
regression	20	189.25	\N	189.25	3
regression	21	189.25	\N	189.25	3
regression	22	111.78947368421052	\N	111.78947368421052	7
regression	23	111.78947368421052	\N	111.78947368421052	7
regression	24	111.78947368421052	\N	111.78947368421052	7
regression	25	138.3181818181818	\N	138.3181818181818	6
regression	26	138.3181818181818	\N	138.3181818181818	6
regression	27	138.3181818181818	\N	138.3181818181818	6
regression	28	163.8421052631579	\N	163.8421052631579	4
regression	29	163.8421052631579	\N	163.8421052631579	4
regression	30	189.25	\N	189.25	3
regression	31	189.25	\N	189.25	3
regression	32	189.25	\N	189.25	3
regression	33	111.78947368421052	\N	111.78947368421052	7
regression	34	111.78947368421052	\N	111.78947368421052	7
regression	35	138.3181818181818	\N	138.3181818181818	6
regression	36	138.3181818181818	\N	138.3181818181818	6
regression	37	138.3181818181818	\N	138.3181818181818	6
regression	38	163.8421052631579	\N	163.8421052631579	4
regression	39	163.8421052631579	\N	163.8421052631579	4
regression	40	189.25	\N	189.25	3
regression	41	189.25	\N	189.25	3
regression	42	111.78947368421052	\N	111.78947368421052	7
regression	43	111.78947368421052	\N	111.78947368421052	7
regression	44	111.78947368421052	\N	111.78947368421052	7
regression	45	138.3181818181818	\N	138.3181818181818	6
regression	46	138.3181818181818	\N	138.3181818181818	6
regression	47	138.3181818181818	\N	138.3181818181818	6
regression	48	163.8421052631579	\N	163.8421052631579	4
regression	49	163.8421052631579	\N	163.8421052631579	4
regression	50	189.25	\N	189.25	3
regression	51	189.25	\N	189.25	3
regression	52	189.25	\N	189.25	3
regression	53	111.78947368421052	\N	111.78947368421052	7
regression	54	111.78947368421052	\N	111.78947368421052	7
regression	55	138.3181818181818	\N	138.3181818181818	6
regression	56	138.3181818181818	\N	138.3181818181818	6
regression	57	138.3181818181818	\N	138.3181818181818	6
regression	58	163.8421052631579	\N	163.8421052631579	4
regression	59	163.8421052631579	\N	163.8421052631579	4
regression	60	189.25	\N	189.25	3
regression	61	189.25	\N	189.25	3
regression	62	189.25	\N	189.25	3
regression	63	111.78947368421052	\N	111.78947368421052	7
regression	64	111.78947368421052	\N	111.78947368421052	7
regression	65	138.3181818181818	\N	138.3181818181818	6
regression	66	138.3181818181818	\N	138.3181818181818	6
regression	67	138.3181818181818	\N	138.3181818181818	6
regression	68	163.8421052631579	\N	163.8421052631579	4
regression	69	163.8421052631579	\N	163.8421052631579	4
regression	70	189.25	\N	189.25	3
regression	71	189.25	\N	189.25	3
regression	72	111.78947368421052	\N	111.78947368421052	7
regression	73	189.25	\N	189.25	3
regression	74	111.78947368421052	\N	111.78947368421052	7
regression	75	138.3181818181818	\N	138.3181818181818	6
regression	76	138.3181818181818	\N	138.3181818181818	6
regression	77	138.3181818181818	\N	138.3181818181818	6
regression	78	163.8421052631579	\N	163.8421052631579	4
regression	79	163.8421052631579	\N	163.8421052631579	4
regression	80	163.8421052631579	\N	163.8421052631579	4
rules	1	false	0.9858552631578947	\N	3
rules	2	true	0.9807291666666668	\N	2
rules	3	false	0.9858552631578947	\N	3
rules	4	true	0.9779761904761906	\N	1
rules	5	false	0.9858552631578947	\N	3
rules	6	false	0.9858552631578947	\N	3
rules	7	false	0.9858552631578947	\N	3
rules	8	true	0.9779761904761906	\N	1
rules	9	false	0.9858552631578947	\N	3
rules	10	false	0.9858552631578947	\N	3
rules	11	true	0.9807291666666668	\N	2
rules	12	true	0.9779761904761906	\N	1
rules	13	false	0.9858552631578947	\N	3
rules	14	false	0.9858552631578947	\N	3
rules	15	false	0.9858552631578947	\N	3
rules	16	true	0.9779761904761906	\N	1
rules	17	false	0.9858552631578947	\N	3
rules	18	false	0.9858552631578947	\N	3
rules	19	true	0.9807291666666668	\N	2
rules	20	true	0.9779761904761906	\N	1
rules	21	false	0.9858552631578947	\N	3
rules	22	false	0.9858552631578947	\N	3
rules	23	false	0.9858552631578947	\N	3
rules	24	true	0.9779761904761906	\N	1
rules	25	true	0.9807291666666668	\N	2
rules	26	true	0.9807291666666668	\N	2
rules	27	false	0.9858552631578947	\N	3
rules	28	true	0.9779761904761906	\N	1
rules	29	true	0.9807291666666668	\N	2
rules	30	true	0.9807291666666668	\N	2
rules	31	false	0.9858552631578947	\N	3
rules	32	true	0.9779761904761906	\N	1
rules	33	true	0.9807291666666668	\N	2
rules	34	true	0.9807291666666668	\N	2
rules	35	false	0.9858552631578947	\N	3
rules	36	true	0.9779761904761906	\N	1
rules	37	false	0.9858552631578947	\N	3
rules	38	false	0.9858552631578947	\N	3
rules	39	true	0.9807291666666668	\N	2
rules	40	true	0.9779761904761906	\N	1
rules	41	false	0.9858552631578947	\N	3
rules	42	false	0.9858552631578947	\N	3
rules	43	true	0.9807291666666668	\N	2
rules	44	true	0.9779761904761906	\N	1
rules	45	false	0.9858552631578947	\N	3
rules	46	false	0.9858552631578947	\N	3
rules	47	true	0.9807291666666668	\N	2
rules	48	true	0.9779761904761906	\N	1
rules	49	false	0.9858552631578947	\N	3
rules	50	false	0.9858552631578947	\N	3
rules	51	true	0.9807291666666668	\N	2
rules	52	true	0.9779761904761906	\N	1
rules	53	false	0.9858552631578947	\N	3
rules	54	false	0.9858552631578947	\N	3
rules	55	false	0.9858552631578947	\N	3
rules	56	true	0.9779761904761906	\N	1
rules	57	true	0.9807291666666668	\N	2
rules	58	false	0.9858552631578947	\N	3
rules	59	false	0.9858552631578947	\N	3
rules	60	true	0.9779761904761906	\N	1
rules	61	true	0.9807291666666668	\N	2
rules	62	true	0.9807291666666668	\N	2
rules	63	false	0.9858552631578947	\N	3
rules	64	true	0.9779761904761906	\N	1
rules	65	true	0.9807291666666668	\N	2
rules	66	false	0.9858552631578947	\N	3
rules	67	false	0.9858552631578947	\N	3
rules	68	true	0.9779761904761906	\N	1
rules	69	true	0.9807291666666668	\N	2
rules	70	false	0.9858552631578947	\N	3
rules	71	true	0.9807291666666668	\N	2
rules	72	true	0.9779761904761906	\N	1
rules	73	false	0.9858552631578947	\N	3
rules	74	true	0.9807291666666668	\N	2
rules	75	true	0.9807291666666668	\N	2
rules	76	true	0.9779761904761906	\N	1
rules	77	false	0.9858552631578947	\N	3
rules	78	true	0.9807291666666668	\N	2
rules	79	true	0.9807291666666668	\N	2
rules	80	true	0.9779761904761906	\N	1
targets	1	(178.2941176470588,false)	\N	\N	4
targets	2	(178.1,true)	\N	\N	3
targets	3	(127.45161290322581,false)	\N	\N	7
targets	4	(127.45161290322581,false)	\N	\N	7
targets	5	(127.45161290322581,false)	\N	\N	7
targets	6	(127.45161290322581,false)	\N	\N	7
targets	7	(127.45161290322581,false)	\N	\N	7
targets	8	(178.1,true)	\N	\N	3
targets	9	(178.2941176470588,false)	\N	\N	4
targets	10	(178.2941176470588,false)	\N	\N	4
targets	11	(178.1,true)	\N	\N	3
targets	12	(126.75,true)	\N	\N	6
targets	13	(127.45161290322581,false)	\N	\N	7
targets	14	(127.45161290322581,false)	\N	\N	7
targets	15	(127.45161290322581,false)	\N	\N	7
targets	16	(126.75,true)	\N	\N	6
targets	17	(127.45161290322581,false)	\N	\N	7
targets	18	(178.2941176470588,false)	\N	\N	4
targets	19	(178.1,true)	\N	\N	3
targets	20	(178.1,true)	\N	\N	3
targets	21	(178.2941176470588,false)	\N	\N	4
targets	22	(127.45161290322581,false)	\N	\N	7
targets	23	(127.45161290322581,false)	\N	\N	7
targets	24	(127.45161290322581,false)	\N	\N	7
targets	25	(126.75,true)	\N	\N	6
targets	26	(126.75,true)	\N	\N	6
targets	27	(127.45161290322581,false)	\N	\N	7
targets	28	(178.2941176470588,false)	\N	\N	4
targets	29	(178.1,true)	\N	\N	3
targets	30	(178.1,true)	\N	\N	3
targets	31	(178.2941176470588,false)	\N	\N	4
targets	32	(178.1,true)	\N	\N	3
targets	33	(126.75,true)	\N	\N	6
targets	34	(126.75,true)	\N	\N	6
targets	35	(127.45161290322581,false)	\N	\N	7
targets	36	(127.45161290322581,false)	\N	\N	7
targets	37	(127.45161290322581,false)	\N	\N	7
targets	38	(178.2941176470588,false)	\N	\N	4
targets	39	(178.1,true)	\N	\N	3
targets	40	(178.1,true)	\N	\N	3
targets	41	(178.2941176470588,false)	\N	\N	4
targets	42	(127.45161290322581,false)	\N	\N	7
targets	43	(126.75,true)	\N	\N	6
targets	44	(127.45161290322581,false)	\N	\N	7
targets	45	(127.45161290322581,false)	\N	\N	7
targets	46	(127.45161290322581,false)	\N	\N	7
targets	47	(126.75,true)	\N	\N	6
targets	48	(178.1,true)	\N	\N	3
targets	49	(178.2941176470588,false)	\N	\N	4
targets	50	(178.2941176470588,false)	\N	\N	4
targets	51	(178.1,true)	\N	\N	3
targets	52	(178.2941176470588,false)	\N	\N	4
targets	53	(127.45161290322581,false)	\N	\N	7
targets	54	(127.45161290322581,false)	\N	\N	7
targets	55	(127.45161290322581,false)	\N	\N	7
targets	56	(127.45161290322581,false)	\N	\N	7
targets	57	(126.75,true)	\N	\N	6
targets	58	(178.2941176470588,false)	\N	\N	4
targets	59	(178.2941176470588,false)	\N	\N	4
targets	60	(178.1,true)	\N	\N	3
targets	61	(178.1,true)	\N	\N	3
targets	62	(178.1,true)	\N	\N	3
targets	63	(127.45161290322581,false)	\N	\N	7
targets	64	(127.45161290322581,false)	\N	\N	7
targets	65	(126.75,true)	\N	\N	6
targets	66	(127.45161290322581,false)	\N	\N	7
targets	67	(127.45161290322581,false)	\N	\N	7
targets	68	(178.1,true)	\N	\N	3
targets	69	(178.1,true)	\N	\N	3
targets	70	(178.2941176470588,false)	\N	\N	4
targets	71	(178.1,true)	\N	\N	3
targets	72	(127.45161290322581,false)	\N	\N	7
targets	73	(178.2941176470588,false)	\N	\N	4
targets	74	(126.75,true)	\N	\N	6
targets	75	(126.75,true)	\N	\N	6
targets	76	(127.45161290322581,false)	\N	\N	7
targets	77	(127.45161290322581,false)	\N	\N	7
targets	78	(178.1,true)	\N	\N	3
targets	79	(178.1,true)	\N	\N	3
targets	80	(178.2941176470588,false)	\N	\N	4
timed	1	false	0.9858552631578947	\N	2
timed	2	true	0.9894886363636364	\N	3
timed	3	false	0.9858552631578947	\N	2
timed	4	true	0.9894886363636364	\N	3
timed	5	false	0.9858552631578947	\N	2
timed	6	false	0.9858552631578947	\N	2
timed	7	false	0.9858552631578947	\N	2
timed	8	true	0.9894886363636364	\N	3
timed	9	false	0.9858552631578947	\N	2
timed	10	false	0.9858552631578947	\N	2
timed	11	true	0.9894886363636364	\N	3
timed	12	true	0.9894886363636364	\N	3
timed	13	false	0.9858552631578947	\N	2
timed	14	false	0.9858552631578947	\N	2
timed	15	false	0.9858552631578947	\N	2
timed	16	true	0.9894886363636364	\N	3
timed	17	false	0.9858552631578947	\N	2
timed	18	false	0.9858552631578947	\N	2
timed	19	true	0.9894886363636364	\N	3
timed	20	true	0.9894886363636364	\N	3
timed	21	false	0.9858552631578947	\N	2
timed	22	false	0.9858552631578947	\N	2
timed	23	false	0.9858552631578947	\N	2
timed	24	true	0.9894886363636364	\N	3
timed	25	true	0.9894886363636364	\N	3
timed	26	true	0.9894886363636364	\N	3
timed	27	false	0.9858552631578947	\N	2
timed	28	true	0.9894886363636364	\N	3
timed	29	true	0.9894886363636364	\N	3
timed	30	true	0.9894886363636364	\N	3
timed	31	false	0.9858552631578947	\N	2
timed	32	true	0.9894886363636364	\N	3
timed	33	true	0.9894886363636364	\N	3
timed	34	true	0.9894886363636364	\N	3
timed	35	false	0.9858552631578947	\N	2
timed	36	true	0.9894886363636364	\N	3
timed	37	false	0.9858552631578947	\N	2
timed	38	false	0.9858552631578947	\N	2
timed	39	true	0.9894886363636364	\N	3
timed	40	true	0.9894886363636364	\N	3
timed	41	false	0.9858552631578947	\N	2
timed	42	false	0.9858552631578947	\N	2
timed	43	true	0.9894886363636364	\N	3
timed	44	true	0.9894886363636364	\N	3
timed	45	false	0.9858552631578947	\N	2
timed	46	false	0.9858552631578947	\N	2
timed	47	true	0.9894886363636364	\N	3
timed	48	true	0.9894886363636364	\N	3
timed	49	false	0.9858552631578947	\N	2
timed	50	false	0.9858552631578947	\N	2
timed	51	true	0.9894886363636364	\N	3
timed	52	true	0.9894886363636364	\N	3
timed	53	false	0.9858552631578947	\N	2
timed	54	false	0.9858552631578947	\N	2
timed	55	false	0.9858552631578947	\N	2
timed	56	true	0.9894886363636364	\N	3
timed	57	true	0.9894886363636364	\N	3
timed	58	false	0.9858552631578947	\N	2
timed	59	false	0.9858552631578947	\N	2
timed	60	true	0.9894886363636364	\N	3
timed	61	true	0.9894886363636364	\N	3
timed	62	true	0.9894886363636364	\N	3
timed	63	false	0.9858552631578947	\N	2
timed	64	true	0.9894886363636364	\N	3
timed	65	true	0.9894886363636364	\N	3
timed	66	false	0.9858552631578947	\N	2
timed	67	false	0.9858552631578947	\N	2
timed	68	true	0.9894886363636364	\N	3
timed	69	true	0.9894886363636364	\N	3
timed	70	false	0.9858552631578947	\N	2
timed	71	true	0.9894886363636364	\N	3
timed	72	true	0.9894886363636364	\N	3
timed	73	false	0.9858552631578947	\N	2
timed	74	true	0.9894886363636364	\N	3
timed	75	true	0.9894886363636364	\N	3
timed	76	true	0.9894886363636364	\N	3
timed	77	false	0.9858552631578947	\N	2
timed	78	true	0.9894886363636364	\N	3
timed	79	true	0.9894886363636364	\N	3
timed	80	true	0.9894886363636364	\N	3
tree	1	false	0.9934013157894738	\N	5
tree	2	true	0.985546875	\N	2
tree	3	false	0.9934013157894738	\N	5
tree	4	true	0.9423653846153847	\N	4
tree	5	false	0.9934013157894738	\N	5
tree	6	false	0.9934013157894738	\N	5
tree	7	false	0.9934013157894738	\N	5
tree	8	true	0.985546875	\N	2
tree	9	false	0.9934013157894738	\N	5
tree	10	false	0.9934013157894738	\N	5
tree	11	true	0.985546875	\N	2
tree	12	true	0.985546875	\N	2
tree	13	false	0.9934013157894738	\N	5
tree	14	false	0.9934013157894738	\N	5
tree	15	false	0.9934013157894738	\N	5
tree	16	true	0.985546875	\N	2
tree	17	false	0.9934013157894738	\N	5
tree	18	false	0.9934013157894738	\N	5
tree	19	true	0.985546875	\N	2
tree	20	true	0.985546875	\N	2
tree	21	false	0.9934013157894738	\N	5
tree	22	false	0.9934013157894738	\N	5
tree	23	false	0.9934013157894738	\N	5
tree	24	true	0.9423653846153847	\N	4
tree	25	true	0.985546875	\N	2
tree	26	true	0.985546875	\N	2
tree	27	false	0.9934013157894738	\N	5
tree	28	true	0.9423653846153847	\N	4
tree	29	true	0.985546875	\N	2
tree	30	true	0.985546875	\N	2
tree	31	false	0.9934013157894738	\N	5
tree	32	true	0.9423653846153847	\N	4
tree	33	true	0.985546875	\N	2
tree	34	true	0.985546875	\N	2
tree	35	false	0.9934013157894738	\N	5
tree	36	true	0.9423653846153847	\N	4
tree	37	false	0.9934013157894738	\N	5
tree	38	false	0.9934013157894738	\N	5
tree	39	true	0.985546875	\N	2
tree	40	true	0.985546875	\N	2
tree	41	false	0.9934013157894738	\N	5
tree	42	false	0.9934013157894738	\N	5
tree	43	true	0.985546875	\N	2
tree	44	true	0.9423653846153847	\N	4
tree	45	false	0.9934013157894738	\N	5
tree	46	false	0.9934013157894738	\N	5
tree	47	true	0.985546875	\N	2
tree	48	true	0.985546875	\N	2
tree	49	false	0.9934013157894738	\N	5
tree	50	false	0.9934013157894738	\N	5
tree	51	true	0.985546875	\N	2
tree	52	true	0.9423653846153847	\N	4
tree	53	false	0.9934013157894738	\N	5
tree	54	false	0.9934013157894738	\N	5
tree	55	false	0.9934013157894738	\N	5
tree	56	true	0.9423653846153847	\N	4
tree	57	true	0.985546875	\N	2
tree	58	false	0.9934013157894738	\N	5
tree	59	false	0.9934013157894738	\N	5
tree	60	true	0.985546875	\N	2
tree	61	true	0.985546875	\N	2
tree	62	true	0.985546875	\N	2
tree	63	false	0.9934013157894738	\N	5
tree	64	true	0.9423653846153847	\N	4
tree	65	true	0.985546875	\N	2
tree	66	false	0.9934013157894738	\N	5
tree	67	false	0.9934013157894738	\N	5
tree	68	true	0.985546875	\N	2
tree	69	true	0.985546875	\N	2
tree	70	false	0.9934013157894738	\N	5
tree	71	true	0.985546875	\N	2
tree	72	true	0.9423653846153847	\N	4
tree	73	false	0.9934013157894738	\N	5
tree	74	true	0.985546875	\N	2
tree	75	true	0.985546875	\N	2
tree	76	true	0.9423653846153847	\N	4
tree	77	false	0.9934013157894738	\N	5
tree	78	true	0.985546875	\N	2
tree	79	true	0.985546875	\N	2
tree	80	true	0.9423653846153847	\N	4
tuned	1	false	0.9934013157894738	\N	5
tuned	2	true	0.985546875	\N	2
tuned	3	false	0.9934013157894738	\N	5
tuned	4	true	0.9423653846153847	\N	4
tuned	5	false	0.9934013157894738	\N	5
tuned	6	false	0.9934013157894738	\N	5
tuned	7	false	0.9934013157894738	\N	5
tuned	8	true	0.985546875	\N	2
tuned	9	false	0.9934013157894738	\N	5
tuned	10	false	0.9934013157894738	\N	5
tuned	11	true	0.985546875	\N	2
tuned	12	true	0.985546875	\N	2
tuned	13	false	0.9934013157894738	\N	5
tuned	14	false	0.9934013157894738	\N	5
tuned	15	false	0.9934013157894738	\N	5
tuned	16	true	0.985546875	\N	2
tuned	17	false	0.9934013157894738	\N	5
tuned	18	false	0.9934013157894738	\N	5
tuned	19	true	0.985546875	\N	2
tuned	20	true	0.985546875	\N	2
tuned	21	false	0.9934013157894738	\N	5
tuned	22	false	0.9934013157894738	\N	5
tuned	23	false	0.9934013157894738	\N	5
tuned	24	true	0.9423653846153847	\N	4
tuned	25	true	0.985546875	\N	2
tuned	26	true	0.985546875	\N	2
tuned	27	false	0.9934013157894738	\N	5
tuned	28	true	0.9423653846153847	\N	4
tuned	29	true	0.985546875	\N	2
tuned	30	true	0.985546875	\N	2
tuned	31	false	0.9934013157894738	\N	5
tuned	32	true	0.9423653846153847	\N	4
tuned	33	true	0.985546875	\N	2
tuned	34	true	0.985546875	\N	2
tuned	35	false	0.9934013157894738	\N	5
tuned	36	true	0.9423653846153847	\N	4
tuned	37	false	0.9934013157894738	\N	5
tuned	38	false	0.9934013157894738	\N	5
tuned	39	true	0.985546875	\N	2
tuned	40	true	0.985546875	\N	2
tuned	41	false	0.9934013157894738	\N	5
tuned	42	false	0.9934013157894738	\N	5
tuned	43	true	0.985546875	\N	2
tuned	44	true	0.9423653846153847	\N	4
tuned	45	false	0.9934013157894738	\N	5
tuned	46	false	0.9934013157894738	\N	5
tuned	47	true	0.985546875	\N	2
tuned	48	true	0.985546875	\N	2
tuned	49	false	0.9934013157894738	\N	5
tuned	50	false	0.9934013157894738	\N	5
tuned	51	true	0.985546875	\N	2
tuned	52	true	0.9423653846153847	\N	4
tuned	53	false	0.9934013157894738	\N	5
tuned	54	false	0.9934013157894738	\N	5
tuned	55	false	0.9934013157894738	\N	5
tuned	56	true	0.9423653846153847	\N	4
tuned	57	true	0.985546875	\N	2
tuned	58	false	0.9934013157894738	\N	5
tuned	59	false	0.9934013157894738	\N	5
tuned	60	true	0.985546875	\N	2
tuned	61	true	0.985546875	\N	2
tuned	62	true	0.985546875	\N	2
tuned	63	false	0.9934013157894738	\N	5
tuned	64	true	0.9423653846153847	\N	4
tuned	65	true	0.985546875	\N	2
tuned	66	false	0.9934013157894738	\N	5
tuned	67	false	0.9934013157894738	\N	5
tuned	68	true	0.985546875	\N	2
tuned	69	true	0.985546875	\N	2
tuned	70	false	0.9934013157894738	\N	5
tuned	71	true	0.985546875	\N	2
tuned	72	true	0.9423653846153847	\N	4
tuned	73	false	0.9934013157894738	\N	5
tuned	74	true	0.985546875	\N	2
tuned	75	true	0.985546875	\N	2
tuned	76	true	0.9423653846153847	\N	4
tuned	77	false	0.9934013157894738	\N	5
tuned	78	true	0.985546875	\N	2
tuned	79	true	0.985546875	\N	2
tuned	80	true	0.9423653846153847	\N	4
validated	1	false	0.9934013157894738	\N	5
validated	2	true	0.985546875	\N	2
validated	3	false	0.9934013157894738	\N	5
validated	4	true	0.9423653846153847	\N	4
validated	5	false	0.9934013157894738	\N	5
validated	6	false	0.9934013157894738	\N	5
validated	7	false	0.9934013157894738	\N	5
validated	8	true	0.985546875	\N	2
validated	9	false	0.9934013157894738	\N	5
validated	10	false	0.9934013157894738	\N	5
validated	11	true	0.985546875	\N	2
validated	12	true	0.985546875	\N	2
validated	13	false	0.9934013157894738	\N	5
validated	14	false	0.9934013157894738	\N	5
validated	15	false	0.9934013157894738	\N	5
validated	16	true	0.985546875	\N	2
validated	17	false	0.9934013157894738	\N	5
validated	18	false	0.9934013157894738	\N	5
validated	19	true	0.985546875	\N	2
validated	20	true	0.985546875	\N	2
validated	21	false	0.9934013157894738	\N	5
validated	22	false	0.9934013157894738	\N	5
validated	23	false	0.9934013157894738	\N	5
validated	24	true	0.9423653846153847	\N	4
validated	25	true	0.985546875	\N	2
validated	26	true	0.985546875	\N	2
validated	27	false	0.9934013157894738	\N	5
validated	28	true	0.9423653846153847	\N	4
validated	29	true	0.985546875	\N	2
validated	30	true	0.985546875	\N	2
validated	31	false	0.9934013157894738	\N	5
validated	32	true	0.9423653846153847	\N	4
validated	33	true	0.985546875	\N	2
validated	34	true	0.985546875	\N	2
validated	35	false	0.9934013157894738	\N	5
validated	36	true	0.9423653846153847	\N	4
validated	37	false	0.9934013157894738	\N	5
validated	38	false	0.9934013157894738	\N	5
validated	39	true	0.985546875	\N	2
validated	40	true	0.985546875	\N	2
validated	41	false	0.9934013157894738	\N	5
validated	42	false	0.9934013157894738	\N	5
validated	43	true	0.985546875	\N	2
validated	44	true	0.9423653846153847	\N	4
validated	45	false	0.9934013157894738	\N	5
validated	46	false	0.9934013157894738	\N	5
validated	47	true	0.985546875	\N	2
validated	48	true	0.985546875	\N	2
validated	49	false	0.9934013157894738	\N	5
validated	50	false	0.9934013157894738	\N	5
validated	51	true	0.985546875	\N	2
validated	52	true	0.9423653846153847	\N	4
validated	53	false	0.9934013157894738	\N	5
validated	54	false	0.9934013157894738	\N	5
validated	55	false	0.9934013157894738	\N	5
validated	56	true	0.9423653846153847	\N	4
validated	57	true	0.985546875	\N	2
validated	58	false	0.9934013157894738	\N	5
validated	59	false	0.9934013157894738	\N	5
validated	60	true	0.985546875	\N	2
validated	61	true	0.985546875	\N	2
validated	62	true	0.985546875	\N	2
validated	63	false	0.9934013157894738	\N	5
validated	64	true	0.9423653846153847	\N	4
validated	65	true	0.985546875	\N	2
validated	66	false	0.9934013157894738	\N	5
validated	67	false	0.9934013157894738	\N	5
validated	68	true	0.985546875	\N	2
validated	69	true	0.985546875	\N	2
validated	70	false	0.9934013157894738	\N	5
validated	71	true	0.985546875	\N	2
validated	72	true	0.9423653846153847	\N	4
validated	73	false	0.9934013157894738	\N	5
validated	74	true	0.985546875	\N	2
validated	75	true	0.985546875	\N	2
validated	76	true	0.9423653846153847	\N	4
validated	77	false	0.9934013157894738	\N	5
validated	78	true	0.985546875	\N	2
validated	79	true	0.985546875	\N	2
validated	80	true	0.9423653846153847	\N	4
written	1	false	0.9728071387723981	\N	6
written	2	true	0.9809940510230016	\N	5
written	3	false	0.9796915444348576	\N	7
written	4	true	0.9779761904761906	\N	2
written	5	false	0.9728071387723981	\N	6
written	6	false	0.9728071387723981	\N	6
written	7	false	0.9796915444348576	\N	7
written	8	true	0.9779761904761906	\N	2
written	9	false	0.9728071387723981	\N	6
written	10	false	0.9796915444348576	\N	7
written	11	true	0.9809940510230016	\N	5
written	12	true	0.9779761904761906	\N	2
written	13	false	0.9728071387723981	\N	6
written	14	false	0.9796915444348576	\N	7
written	15	false	0.9728071387723981	\N	6
written	16	true	0.9779761904761906	\N	2
written	17	false	0.9796915444348576	\N	7
written	18	false	0.9728071387723981	\N	6
written	19	true	0.9809940510230016	\N	5
written	20	true	0.9779761904761906	\N	2
written	21	false	0.9796915444348576	\N	7
written	22	false	0.9728071387723981	\N	6
written	23	false	0.9728071387723981	\N	6
written	24	true	0.9779761904761906	\N	2
written	25	true	0.9809940510230016	\N	5
written	26	true	0.9809940510230016	\N	5
written	27	false	0.9728071387723981	\N	6
written	28	true	0.9779761904761906	\N	2
written	29	true	0.9809940510230016	\N	5
written	30	true	0.9809940510230016	\N	5
written	31	false	0.9796915444348576	\N	7
written	32	true	0.9779761904761906	\N	2
written	33	true	0.9809940510230016	\N	5
written	34	true	0.9809940510230016	\N	5
written	35	false	0.9796915444348576	\N	7
written	36	true	0.9779761904761906	\N	2
written	37	false	0.9728071387723981	\N	6
written	38	false	0.9796915444348576	\N	7
written	39	true	0.9809940510230016	\N	5
written	40	true	0.9779761904761906	\N	2
written	41	false	0.9728071387723981	\N	6
written	42	false	0.9796915444348576	\N	7
written	43	true	0.9809940510230016	\N	5
written	44	true	0.9779761904761906	\N	2
written	45	false	0.9796915444348576	\N	7
written	46	false	0.9728071387723981	\N	6
written	47	true	0.9809940510230016	\N	5
written	48	true	0.9779761904761906	\N	2
written	49	false	0.9796915444348576	\N	7
written	50	false	0.9728071387723981	\N	6
written	51	true	0.9809940510230016	\N	5
written	52	true	0.9779761904761906	\N	2
written	53	false	0.9728071387723981	\N	6
written	54	false	0.9728071387723981	\N	6
written	55	false	0.9728071387723981	\N	6
written	56	true	0.9779761904761906	\N	2
written	57	true	0.9809940510230016	\N	5
written	58	false	0.9728071387723981	\N	6
written	59	false	0.9796915444348576	\N	7
written	60	true	0.9779761904761906	\N	2
written	61	true	0.9809940510230016	\N	5
written	62	true	0.9809940510230016	\N	5
written	63	false	0.9796915444348576	\N	7
written	64	true	0.9779761904761906	\N	2
written	65	true	0.9809940510230016	\N	5
written	66	false	0.9796915444348576	\N	7
written	67	false	0.9728071387723981	\N	6
written	68	true	0.9779761904761906	\N	2
written	69	true	0.9809940510230016	\N	5
written	70	false	0.9796915444348576	\N	7
written	71	true	0.9809940510230016	\N	5
written	72	true	0.9779761904761906	\N	2
written	73	false	0.9796915444348576	\N	7
written	74	true	0.9809940510230016	\N	5
written	75	true	0.9809940510230016	\N	5
written	76	true	0.9779761904761906	\N	2
written	77	false	0.9796915444348576	\N	7
written	78	true	0.9809940510230016	\N	5
written	79	true	0.9809940510230016	\N	5
written	80	true	0.9779761904761906	\N	2
\.

COPY format_1.regression (tree, node, parent, branch, depth, test, is_leaf, prediction, examples, distribution, description, condition_sql, probability, value, gain, output, counts) FROM stdin;
1	1	\N	\N	0	aggregate_all(sum(B), purchase(customer_id: A, amount: B), C), C > 151	f	150.8125	80	\N	the total amount of the customer's purchase rows is above 151	true	\N	150.8125	58.97485271734537	{150.8125}	\N
1	2	1	yes	1	aggregate_all(sum(D), purchase(customer_id: A, amount: D), E), E > 176	f	176.87179487179486	39	\N	the total amount of the customer's purchase rows is above 176	((SELECT sum(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id) > 151)	\N	176.87179487179486	7.178391822212461	{176.87179487179486}	\N
1	3	2	yes	2	\N	t	189.25	20	\N	the total amount of the customer's purchase rows is above 151; and the total amount of the customer's purchase rows is above 176	((SELECT sum(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id) > 151) AND ((SELECT sum(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id) > 176)	\N	189.25	\N	{189.25}	\N
1	4	2	no	2	\N	t	163.8421052631579	19	\N	the total amount of the customer's purchase rows is above 151; and not (the total amount of the customer's purchase rows is above 176)	((SELECT sum(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id) > 151) AND ((SELECT sum(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id) > 176) IS NOT TRUE	\N	163.8421052631579	\N	{163.8421052631579}	\N
1	5	1	no	1	aggregate_all(sum(B), purchase(customer_id: A, amount: B), C), C > 124	f	126.02439024390245	41	\N	the total amount of the customer's purchase rows is above 124	((SELECT sum(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id) > 151) IS NOT TRUE	\N	126.02439024390245	8.188331864586273	{126.02439024390245}	\N
1	6	5	yes	2	\N	t	138.3181818181818	22	\N	not (the total amount of the customer's purchase rows is above 151); and the total amount of the customer's purchase rows is above 124	((SELECT sum(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id) > 151) IS NOT TRUE AND ((SELECT sum(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id) > 124)	\N	138.3181818181818	\N	{138.3181818181818}	\N
1	7	5	no	2	\N	t	111.78947368421052	19	\N	not (the total amount of the customer's purchase rows is above 151); and not (the total amount of the customer's purchase rows is above 124)	((SELECT sum(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id) > 151) IS NOT TRUE AND ((SELECT sum(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id) > 124) IS NOT TRUE	\N	111.78947368421052	\N	{111.78947368421052}	\N
\.

COPY format_1.regression_examples ("position", id, actual, predicted, probability, fold, node, positive_probability) FROM stdin;
1	1	186	189.25	\N	\N	3	\N
2	2	204	189.25	\N	\N	3	\N
3	3	113	111.78947368421052	\N	\N	7	\N
4	4	123	111.78947368421052	\N	\N	7	\N
5	5	133	138.3181818181818	\N	\N	6	\N
6	6	143	138.3181818181818	\N	\N	6	\N
7	7	153	163.8421052631579	\N	\N	4	\N
8	8	163	163.8421052631579	\N	\N	4	\N
9	9	173	163.8421052631579	\N	\N	4	\N
10	10	183	189.25	\N	\N	3	\N
11	11	193	189.25	\N	\N	3	\N
12	12	102	111.78947368421052	\N	\N	7	\N
13	13	112	111.78947368421052	\N	\N	7	\N
14	14	122	111.78947368421052	\N	\N	7	\N
15	15	132	138.3181818181818	\N	\N	6	\N
16	16	142	138.3181818181818	\N	\N	6	\N
17	17	152	163.8421052631579	\N	\N	4	\N
18	18	162	163.8421052631579	\N	\N	4	\N
19	19	172	163.8421052631579	\N	\N	4	\N
20	20	182	189.25	\N	\N	3	\N
21	21	192	189.25	\N	\N	3	\N
22	22	101	111.78947368421052	\N	\N	7	\N
23	23	111	111.78947368421052	\N	\N	7	\N
24	24	121	111.78947368421052	\N	\N	7	\N
25	25	131	138.3181818181818	\N	\N	6	\N
26	26	141	138.3181818181818	\N	\N	6	\N
27	27	151	138.3181818181818	\N	\N	6	\N
28	28	161	163.8421052631579	\N	\N	4	\N
29	29	171	163.8421052631579	\N	\N	4	\N
30	30	181	189.25	\N	\N	3	\N
31	31	191	189.25	\N	\N	3	\N
32	32	201	189.25	\N	\N	3	\N
33	33	110	111.78947368421052	\N	\N	7	\N
34	34	120	111.78947368421052	\N	\N	7	\N
35	35	130	138.3181818181818	\N	\N	6	\N
36	36	140	138.3181818181818	\N	\N	6	\N
37	37	150	138.3181818181818	\N	\N	6	\N
38	38	160	163.8421052631579	\N	\N	4	\N
39	39	170	163.8421052631579	\N	\N	4	\N
40	40	180	189.25	\N	\N	3	\N
41	41	190	189.25	\N	\N	3	\N
42	42	99	111.78947368421052	\N	\N	7	\N
43	43	109	111.78947368421052	\N	\N	7	\N
44	44	119	111.78947368421052	\N	\N	7	\N
45	45	129	138.3181818181818	\N	\N	6	\N
46	46	139	138.3181818181818	\N	\N	6	\N
47	47	149	138.3181818181818	\N	\N	6	\N
48	48	159	163.8421052631579	\N	\N	4	\N
49	49	169	163.8421052631579	\N	\N	4	\N
50	50	179	189.25	\N	\N	3	\N
51	51	189	189.25	\N	\N	3	\N
52	52	199	189.25	\N	\N	3	\N
53	53	108	111.78947368421052	\N	\N	7	\N
54	54	118	111.78947368421052	\N	\N	7	\N
55	55	128	138.3181818181818	\N	\N	6	\N
56	56	138	138.3181818181818	\N	\N	6	\N
57	57	148	138.3181818181818	\N	\N	6	\N
58	58	158	163.8421052631579	\N	\N	4	\N
59	59	168	163.8421052631579	\N	\N	4	\N
60	60	178	189.25	\N	\N	3	\N
61	61	188	189.25	\N	\N	3	\N
62	62	198	189.25	\N	\N	3	\N
63	63	107	111.78947368421052	\N	\N	7	\N
64	64	117	111.78947368421052	\N	\N	7	\N
65	65	127	138.3181818181818	\N	\N	6	\N
66	66	137	138.3181818181818	\N	\N	6	\N
67	67	147	138.3181818181818	\N	\N	6	\N
68	68	157	163.8421052631579	\N	\N	4	\N
69	69	167	163.8421052631579	\N	\N	4	\N
70	70	177	189.25	\N	\N	3	\N
71	71	187	189.25	\N	\N	3	\N
72	72	96	111.78947368421052	\N	\N	7	\N
73	73	207	189.25	\N	\N	3	\N
74	74	116	111.78947368421052	\N	\N	7	\N
75	75	126	138.3181818181818	\N	\N	6	\N
76	76	136	138.3181818181818	\N	\N	6	\N
77	77	146	138.3181818181818	\N	\N	6	\N
78	78	156	163.8421052631579	\N	\N	4	\N
79	79	166	163.8421052631579	\N	\N	4	\N
80	80	176	163.8421052631579	\N	\N	4	\N
\.

COPY format_1.regression_matrix (tree, node, bits) FROM stdin;
1	1	11111111111111111111111111111111111111111111111111111111111111111111111111111111
1	2	11000011111000001111100000011111000001111000000111110000011111000001111010000111
1	3	11000000011000000001100000000111000000011000000001110000000111000000011010000000
1	4	00000011100000001110000000011000000001100000000110000000011000000001100000000111
1	5	00111100000111110000011111100000111110000111111000001111100000111110000101111000
1	6	00001100000000110000000011100000001110000000111000000011100000001110000000111000
1	7	00110000000111000000011100000000110000000111000000001100000000110000000101000000
\.

COPY format_1.regression_summary (format, learner, examples_table, target, bias, options, examples, accuracy, auc, rmse, size, standard_error, "precision", recall, f1, log_loss, r2, baseline, folds, training_score, out_of_bag, seconds, load_seconds, compile_seconds, execute_seconds, created, shape, derived, head, key, as_of, targets, positive_class, columns, tables) FROM stdin;
1	tilde	format_1.customer	spent	% The bias for customer, from its keys and its data. +x is an input of type x, # a threshold that is chosen at each node, and #[...] a choice of constants.\n% Left out: column purchase.id: a key, whose values mean nothing.\n\nderived_from_schema.\npredict(customer(id: +id, region: +region, age: +age, spent: -target, leaves: +leaves)).\ntype(purchase(kind: purchase_kind, amount: purchase_amount)).\n\n% Tests that start from the example\nrmode(+region = #[east, north, south, west]).\nrmode(+age > #).\nrmode(+leaves = true).\nrmode(purchase(customer_id: +id, kind: #[food, refund, book])).\nrmode((aggregate_all(count_distinct(Kind), purchase(customer_id: +id, kind: Kind), Count_distinct), Count_distinct > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount < #)).\nrmode((aggregate_all(sum(Amount), purchase(customer_id: +id, amount: Amount), Sum), Sum > #)).\nrmode((aggregate_all(count, purchase(customer_id: +id, kind: #[food, refund]), Count), Count > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount < #)).\nrmode((aggregate_all(sum(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Sum), Sum > #)).\nrmode((aggregate_all(avg(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Avg), Avg > #)).\n\n% Tests that go on from a row that an earlier test found\nrmode(+purchase_kind = #[food, refund, book]).\nrmode(+purchase_amount > #).\nrmode(+purchase_amount < #).\n	{"max_depth": 2}	80	\N	\N	7.872584500815983	3	\N	\N	\N	\N	\N	0.9292697050518011	29.60155981954329	\N	7.872584500815983	\N	0.006226924999282346	0.00018342200019105803	3.98439970012987e-05	2.883300021494506e-05	2026-12-21 17:23:39.717805+00	tree	t	customer(id: A)	{id}	\N	[{"name": "spent", "classes": []}]	\N	[{"type": "integer", "table": null, "column": "id", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "customer_id", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "amount", "schema": null, "position": null}]	{"",_examples,_matrix,_summary}
\.

COPY format_1.rules (rule, clause, prediction, covered, correct, description, condition_sql, test, distribution, probability, value, gain, output, counts) FROM stdin;
1	customer(id: A, region: B, leaves: true) :- B = north.	true	20	20	the customer has region 'north'	(customer.region = 'north'::pg_catalog.text)	B = north	{"true": 20, "false": 0}	0.9779761904761906	\N	22.053352391598963	{0.022023809523809525,0.9779761904761906}	{0,20}
2	customer(id: A, region: B, leaves: true) :- purchase(customer_id: A, kind: refund, amount: C), C > 50.	true	23	23	the customer has a purchase with kind 'refund' and amount above 50	EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 50)	purchase(customer_id: A, kind: refund, amount: C), C > 50	{"true": 23, "false": 0}	0.9807291666666668	\N	57.621736218928675	{0.019270833333333334,0.9807291666666668}	{0,23}
3	customer(id: A, region: B, leaves: false).	false	37	37	otherwise	true	\N	{"true": 0, "false": 37}	0.9858552631578947	\N	\N	{0.9858552631578947,0.014144736842105262}	{37,0}
\.

COPY format_1.rules_examples ("position", id, actual, predicted, probability, fold, node, positive_probability) FROM stdin;
1	1	false	false	0.9858552631578947	\N	3	0.014144736842105262
2	2	true	true	0.9807291666666668	\N	2	0.9807291666666668
3	3	false	false	0.9858552631578947	\N	3	0.014144736842105262
4	4	true	true	0.9779761904761906	\N	1	0.9779761904761906
5	5	false	false	0.9858552631578947	\N	3	0.014144736842105262
6	6	false	false	0.9858552631578947	\N	3	0.014144736842105262
7	7	false	false	0.9858552631578947	\N	3	0.014144736842105262
8	8	true	true	0.9779761904761906	\N	1	0.9779761904761906
9	9	false	false	0.9858552631578947	\N	3	0.014144736842105262
10	10	false	false	0.9858552631578947	\N	3	0.014144736842105262
11	11	true	true	0.9807291666666668	\N	2	0.9807291666666668
12	12	true	true	0.9779761904761906	\N	1	0.9779761904761906
13	13	false	false	0.9858552631578947	\N	3	0.014144736842105262
14	14	false	false	0.9858552631578947	\N	3	0.014144736842105262
15	15	false	false	0.9858552631578947	\N	3	0.014144736842105262
16	16	true	true	0.9779761904761906	\N	1	0.9779761904761906
17	17	false	false	0.9858552631578947	\N	3	0.014144736842105262
18	18	false	false	0.9858552631578947	\N	3	0.014144736842105262
19	19	true	true	0.9807291666666668	\N	2	0.9807291666666668
20	20	true	true	0.9779761904761906	\N	1	0.9779761904761906
21	21	false	false	0.9858552631578947	\N	3	0.014144736842105262
22	22	false	false	0.9858552631578947	\N	3	0.014144736842105262
23	23	false	false	0.9858552631578947	\N	3	0.014144736842105262
24	24	true	true	0.9779761904761906	\N	1	0.9779761904761906
25	25	true	true	0.9807291666666668	\N	2	0.9807291666666668
26	26	true	true	0.9807291666666668	\N	2	0.9807291666666668
27	27	false	false	0.9858552631578947	\N	3	0.014144736842105262
28	28	true	true	0.9779761904761906	\N	1	0.9779761904761906
29	29	true	true	0.9807291666666668	\N	2	0.9807291666666668
30	30	true	true	0.9807291666666668	\N	2	0.9807291666666668
31	31	false	false	0.9858552631578947	\N	3	0.014144736842105262
32	32	true	true	0.9779761904761906	\N	1	0.9779761904761906
33	33	true	true	0.9807291666666668	\N	2	0.9807291666666668
34	34	true	true	0.9807291666666668	\N	2	0.9807291666666668
35	35	false	false	0.9858552631578947	\N	3	0.014144736842105262
36	36	true	true	0.9779761904761906	\N	1	0.9779761904761906
37	37	false	false	0.9858552631578947	\N	3	0.014144736842105262
38	38	false	false	0.9858552631578947	\N	3	0.014144736842105262
39	39	true	true	0.9807291666666668	\N	2	0.9807291666666668
40	40	true	true	0.9779761904761906	\N	1	0.9779761904761906
41	41	false	false	0.9858552631578947	\N	3	0.014144736842105262
42	42	false	false	0.9858552631578947	\N	3	0.014144736842105262
43	43	true	true	0.9807291666666668	\N	2	0.9807291666666668
44	44	true	true	0.9779761904761906	\N	1	0.9779761904761906
45	45	false	false	0.9858552631578947	\N	3	0.014144736842105262
46	46	false	false	0.9858552631578947	\N	3	0.014144736842105262
47	47	true	true	0.9807291666666668	\N	2	0.9807291666666668
48	48	true	true	0.9779761904761906	\N	1	0.9779761904761906
49	49	false	false	0.9858552631578947	\N	3	0.014144736842105262
50	50	false	false	0.9858552631578947	\N	3	0.014144736842105262
51	51	true	true	0.9807291666666668	\N	2	0.9807291666666668
52	52	true	true	0.9779761904761906	\N	1	0.9779761904761906
53	53	false	false	0.9858552631578947	\N	3	0.014144736842105262
54	54	false	false	0.9858552631578947	\N	3	0.014144736842105262
55	55	false	false	0.9858552631578947	\N	3	0.014144736842105262
56	56	true	true	0.9779761904761906	\N	1	0.9779761904761906
57	57	true	true	0.9807291666666668	\N	2	0.9807291666666668
58	58	false	false	0.9858552631578947	\N	3	0.014144736842105262
59	59	false	false	0.9858552631578947	\N	3	0.014144736842105262
60	60	true	true	0.9779761904761906	\N	1	0.9779761904761906
61	61	true	true	0.9807291666666668	\N	2	0.9807291666666668
62	62	true	true	0.9807291666666668	\N	2	0.9807291666666668
63	63	false	false	0.9858552631578947	\N	3	0.014144736842105262
64	64	true	true	0.9779761904761906	\N	1	0.9779761904761906
65	65	true	true	0.9807291666666668	\N	2	0.9807291666666668
66	66	false	false	0.9858552631578947	\N	3	0.014144736842105262
67	67	false	false	0.9858552631578947	\N	3	0.014144736842105262
68	68	true	true	0.9779761904761906	\N	1	0.9779761904761906
69	69	true	true	0.9807291666666668	\N	2	0.9807291666666668
70	70	false	false	0.9858552631578947	\N	3	0.014144736842105262
71	71	true	true	0.9807291666666668	\N	2	0.9807291666666668
72	72	true	true	0.9779761904761906	\N	1	0.9779761904761906
73	73	false	false	0.9858552631578947	\N	3	0.014144736842105262
74	74	true	true	0.9807291666666668	\N	2	0.9807291666666668
75	75	true	true	0.9807291666666668	\N	2	0.9807291666666668
76	76	true	true	0.9779761904761906	\N	1	0.9779761904761906
77	77	false	false	0.9858552631578947	\N	3	0.014144736842105262
78	78	true	true	0.9807291666666668	\N	2	0.9807291666666668
79	79	true	true	0.9807291666666668	\N	2	0.9807291666666668
80	80	true	true	0.9779761904761906	\N	1	0.9779761904761906
\.

COPY format_1.rules_matrix (rule, bits) FROM stdin;
1	00010001000100010001000100010001000100010001000100010001000100010001000100010001
2	01000001001100010011000011001100110000110010001100100000100111001001101001100110
3	11111111111111111111111111111111111111111111111111111111111111111111111111111111
\.

COPY format_1.rules_summary (format, learner, examples_table, target, bias, options, examples, accuracy, auc, rmse, size, standard_error, "precision", recall, f1, log_loss, r2, baseline, folds, training_score, out_of_bag, seconds, load_seconds, compile_seconds, execute_seconds, created, shape, derived, head, key, as_of, targets, positive_class, columns, tables) FROM stdin;
1	rules	format_1.customer	leaves	% The bias for customer, from its keys and its data. +x is an input of type x, # a threshold that is chosen at each node, and #[...] a choice of constants.\n% Left out: column purchase.id: a key, whose values mean nothing.\n\nderived_from_schema.\npredict(customer(id: +id, region: +region, age: +age, spent: +spent, leaves: -target)).\ntype(purchase(kind: purchase_kind, amount: purchase_amount)).\n\n% Tests that start from the example\nrmode(+region = #[east, north, south, west]).\nrmode(+age > #).\nrmode(+spent > #).\nrmode(purchase(customer_id: +id, kind: #[food, refund, book])).\nrmode((aggregate_all(count_distinct(Kind), purchase(customer_id: +id, kind: Kind), Count_distinct), Count_distinct > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount < #)).\nrmode((aggregate_all(count, purchase(customer_id: +id, kind: #[food, refund]), Count), Count > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount < #)).\nrmode((aggregate_all(sum(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Sum), Sum > #)).\nrmode((aggregate_all(avg(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Avg), Avg > #)).\n\n% Tests that go on from a row that an earlier test found\nrmode(+purchase_kind = #[food, refund, book]).\nrmode(+purchase_amount > #).\nrmode(+purchase_amount < #).\n	{}	80	1	1	\N	2	0	1	1	1	0.017750581571020017	\N	0.5375	\N	1	\N	0.006934764999641629	0.0002381530002821819	0.00012921901179652195	6.751000000804197e-05	2026-12-21 17:23:39.881822+00	rules	t	customer(id: A, region: B)	{id}	\N	[{"name": "leaves", "classes": ["false", "true"]}]	true	[{"type": "integer", "table": null, "column": "id", "schema": null, "position": null}, {"type": "pg_catalog.text", "table": null, "column": "region", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "customer_id", "schema": null, "position": null}, {"type": "pg_catalog.text", "table": "purchase", "column": "kind", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "amount", "schema": null, "position": null}]	{"",_examples,_matrix,_summary}
\.

COPY format_1.targets (tree, node, parent, branch, depth, test, is_leaf, prediction, examples, distribution, description, condition_sql, probability, value, gain, output, counts) FROM stdin;
1	1	\N	\N	0	aggregate_all(sum(B), purchase(customer_id: A, amount: B), C), C > 154	f	(150.8125,true)	80	{"spent": 150.8125, "leaves": {"true": 0.5375, "false": 0.4625}}	the total amount of the customer's purchase rows is above 154	true	\N	\N	60.83790211825837	{150.8125,0.4625,0.5375}	\N
1	2	1	yes	1	purchase(customer_id: A, kind: refund, amount: D), D > 34	f	(178.1891891891892,true)	37	{"spent": 178.1891891891892, "leaves": {"true": 0.6216216216216216, "false": 0.3783783783783784}}	the customer has a purchase with kind 'refund' and amount above 34	((SELECT sum(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id) > 154)	\N	\N	25.069868823570648	{178.1891891891892,0.3783783783783784,0.6216216216216216}	\N
1	3	2	yes	2	\N	t	(178.1,true)	20	{"spent": 178.1, "leaves": {"true": 1, "false": 0}}	the total amount of the customer's purchase rows is above 154; and the customer has a purchase with kind 'refund' and amount above 34	((SELECT sum(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id) > 154) AND EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 34)	\N	\N	\N	{178.1,0,1}	\N
1	4	2	no	2	\N	t	(178.2941176470588,false)	17	{"spent": 178.2941176470588, "leaves": {"true": 0.17647058823529413, "false": 0.8235294117647058}}	the total amount of the customer's purchase rows is above 154; and not (the customer has a purchase with kind 'refund' and amount above 34)	((SELECT sum(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id) > 154) AND NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 34)	\N	\N	\N	{178.2941176470588,0.8235294117647058,0.17647058823529413}	\N
1	5	1	no	1	purchase(customer_id: A, kind: refund, amount: B), B > 60	f	(127.25581395348837,false)	43	{"spent": 127.25581395348837, "leaves": {"true": 0.46511627906976744, "false": 0.5348837209302325}}	the customer has a purchase with kind 'refund' and amount above 60	((SELECT sum(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id) > 154) IS NOT TRUE	\N	\N	19.161377648582526	{127.25581395348837,0.5348837209302325,0.46511627906976744}	\N
1	6	5	yes	2	\N	t	(126.75,true)	12	{"spent": 126.75, "leaves": {"true": 1, "false": 0}}	not (the total amount of the customer's purchase rows is above 154); and the customer has a purchase with kind 'refund' and amount above 60	((SELECT sum(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id) > 154) IS NOT TRUE AND EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 60)	\N	\N	\N	{126.75,0,1}	\N
1	7	5	no	2	\N	t	(127.45161290322581,false)	31	{"spent": 127.45161290322581, "leaves": {"true": 0.25806451612903225, "false": 0.7419354838709677}}	not (the total amount of the customer's purchase rows is above 154); and not (the customer has a purchase with kind 'refund' and amount above 60)	((SELECT sum(t1.amount) FROM format_1.purchase t1 WHERE t1.customer_id = customer.id) > 154) IS NOT TRUE AND NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 60)	\N	\N	\N	{127.45161290322581,0.7419354838709677,0.25806451612903225}	\N
\.

COPY format_1.targets_examples ("position", id, actual, predicted, probability, fold, node, positive_probability) FROM stdin;
1	1	(186,false)	(178.2941176470588,false)	\N	\N	4	\N
2	2	(204,true)	(178.1,true)	\N	\N	3	\N
3	3	(113,false)	(127.45161290322581,false)	\N	\N	7	\N
4	4	(123,true)	(127.45161290322581,false)	\N	\N	7	\N
5	5	(133,false)	(127.45161290322581,false)	\N	\N	7	\N
6	6	(143,false)	(127.45161290322581,false)	\N	\N	7	\N
7	7	(153,false)	(127.45161290322581,false)	\N	\N	7	\N
8	8	(163,true)	(178.1,true)	\N	\N	3	\N
9	9	(173,false)	(178.2941176470588,false)	\N	\N	4	\N
10	10	(183,false)	(178.2941176470588,false)	\N	\N	4	\N
11	11	(193,true)	(178.1,true)	\N	\N	3	\N
12	12	(102,true)	(126.75,true)	\N	\N	6	\N
13	13	(112,false)	(127.45161290322581,false)	\N	\N	7	\N
14	14	(122,false)	(127.45161290322581,false)	\N	\N	7	\N
15	15	(132,false)	(127.45161290322581,false)	\N	\N	7	\N
16	16	(142,true)	(126.75,true)	\N	\N	6	\N
17	17	(152,false)	(127.45161290322581,false)	\N	\N	7	\N
18	18	(162,false)	(178.2941176470588,false)	\N	\N	4	\N
19	19	(172,true)	(178.1,true)	\N	\N	3	\N
20	20	(182,true)	(178.1,true)	\N	\N	3	\N
21	21	(192,false)	(178.2941176470588,false)	\N	\N	4	\N
22	22	(101,false)	(127.45161290322581,false)	\N	\N	7	\N
23	23	(111,false)	(127.45161290322581,false)	\N	\N	7	\N
24	24	(121,true)	(127.45161290322581,false)	\N	\N	7	\N
25	25	(131,true)	(126.75,true)	\N	\N	6	\N
26	26	(141,true)	(126.75,true)	\N	\N	6	\N
27	27	(151,false)	(127.45161290322581,false)	\N	\N	7	\N
28	28	(161,true)	(178.2941176470588,false)	\N	\N	4	\N
29	29	(171,true)	(178.1,true)	\N	\N	3	\N
30	30	(181,true)	(178.1,true)	\N	\N	3	\N
31	31	(191,false)	(178.2941176470588,false)	\N	\N	4	\N
32	32	(201,true)	(178.1,true)	\N	\N	3	\N
33	33	(110,true)	(126.75,true)	\N	\N	6	\N
34	34	(120,true)	(126.75,true)	\N	\N	6	\N
35	35	(130,false)	(127.45161290322581,false)	\N	\N	7	\N
36	36	(140,true)	(127.45161290322581,false)	\N	\N	7	\N
37	37	(150,false)	(127.45161290322581,false)	\N	\N	7	\N
38	38	(160,false)	(178.2941176470588,false)	\N	\N	4	\N
39	39	(170,true)	(178.1,true)	\N	\N	3	\N
40	40	(180,true)	(178.1,true)	\N	\N	3	\N
41	41	(190,false)	(178.2941176470588,false)	\N	\N	4	\N
42	42	(99,false)	(127.45161290322581,false)	\N	\N	7	\N
43	43	(109,true)	(126.75,true)	\N	\N	6	\N
44	44	(119,true)	(127.45161290322581,false)	\N	\N	7	\N
45	45	(129,false)	(127.45161290322581,false)	\N	\N	7	\N
46	46	(139,false)	(127.45161290322581,false)	\N	\N	7	\N
47	47	(149,true)	(126.75,true)	\N	\N	6	\N
48	48	(159,true)	(178.1,true)	\N	\N	3	\N
49	49	(169,false)	(178.2941176470588,false)	\N	\N	4	\N
50	50	(179,false)	(178.2941176470588,false)	\N	\N	4	\N
51	51	(189,true)	(178.1,true)	\N	\N	3	\N
52	52	(199,true)	(178.2941176470588,false)	\N	\N	4	\N
53	53	(108,false)	(127.45161290322581,false)	\N	\N	7	\N
54	54	(118,false)	(127.45161290322581,false)	\N	\N	7	\N
55	55	(128,false)	(127.45161290322581,false)	\N	\N	7	\N
56	56	(138,true)	(127.45161290322581,false)	\N	\N	7	\N
57	57	(148,true)	(126.75,true)	\N	\N	6	\N
58	58	(158,false)	(178.2941176470588,false)	\N	\N	4	\N
59	59	(168,false)	(178.2941176470588,false)	\N	\N	4	\N
60	60	(178,true)	(178.1,true)	\N	\N	3	\N
61	61	(188,true)	(178.1,true)	\N	\N	3	\N
62	62	(198,true)	(178.1,true)	\N	\N	3	\N
63	63	(107,false)	(127.45161290322581,false)	\N	\N	7	\N
64	64	(117,true)	(127.45161290322581,false)	\N	\N	7	\N
65	65	(127,true)	(126.75,true)	\N	\N	6	\N
66	66	(137,false)	(127.45161290322581,false)	\N	\N	7	\N
67	67	(147,false)	(127.45161290322581,false)	\N	\N	7	\N
68	68	(157,true)	(178.1,true)	\N	\N	3	\N
69	69	(167,true)	(178.1,true)	\N	\N	3	\N
70	70	(177,false)	(178.2941176470588,false)	\N	\N	4	\N
71	71	(187,true)	(178.1,true)	\N	\N	3	\N
72	72	(96,true)	(127.45161290322581,false)	\N	\N	7	\N
73	73	(207,false)	(178.2941176470588,false)	\N	\N	4	\N
74	74	(116,true)	(126.75,true)	\N	\N	6	\N
75	75	(126,true)	(126.75,true)	\N	\N	6	\N
76	76	(136,true)	(127.45161290322581,false)	\N	\N	7	\N
77	77	(146,false)	(127.45161290322581,false)	\N	\N	7	\N
78	78	(156,true)	(178.1,true)	\N	\N	3	\N
79	79	(166,true)	(178.1,true)	\N	\N	3	\N
80	80	(176,true)	(178.2941176470588,false)	\N	\N	4	\N
\.

COPY format_1.targets_matrix (tree, node, bits) FROM stdin;
1	1	11111111111111111111111111111111111111111111111111111111111111111111111111111111
1	2	11000001111000000111100000011111000001111000000111110000011111000001111010000111
1	3	01000001001000000011000000001101000000110000000100100000000111000001101000000110
1	4	10000000110000000100100000010010000001001000000011010000011000000000010010000001
1	5	00111110000111111000011111100000111110000111111000001111100000111110000101111000
1	6	00000000000100010000000011000000110000000010001000000000100000001000000001100000
1	7	00111110000011101000011100100000001110000101110000001111000000110110000100011000
\.

COPY format_1.targets_summary (format, learner, examples_table, target, bias, options, examples, accuracy, auc, rmse, size, standard_error, "precision", recall, f1, log_loss, r2, baseline, folds, training_score, out_of_bag, seconds, load_seconds, compile_seconds, execute_seconds, created, shape, derived, head, key, as_of, targets, positive_class, columns, tables) FROM stdin;
1	tilde	format_1.customer	spent, leaves	% The bias for customer, from its keys and its data. +x is an input of type x, # a threshold that is chosen at each node, and #[...] a choice of constants.\n% Left out: column purchase.id: a key, whose values mean nothing.\n\nderived_from_schema.\npredict(customer(id: +id, region: +region, age: +age, spent: -target, leaves: -target)).\ntype(purchase(kind: purchase_kind, amount: purchase_amount)).\n\n% Tests that start from the example\nrmode(+region = #[east, north, south, west]).\nrmode(+age > #).\nrmode(purchase(customer_id: +id, kind: #[food, refund, book])).\nrmode((aggregate_all(count_distinct(Kind), purchase(customer_id: +id, kind: Kind), Count_distinct), Count_distinct > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount < #)).\nrmode((aggregate_all(sum(Amount), purchase(customer_id: +id, amount: Amount), Sum), Sum > #)).\nrmode((aggregate_all(count, purchase(customer_id: +id, kind: #[food, refund]), Count), Count > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount < #)).\nrmode((aggregate_all(sum(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Sum), Sum > #)).\nrmode((aggregate_all(avg(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Avg), Avg > #)).\n\n% Tests that go on from a row that an earlier test found\nrmode(+purchase_kind = #[food, refund, book]).\nrmode(+purchase_amount > #).\nrmode(+purchase_amount < #).\n	{"max_depth": 2}	80	0.8625	\N	15.208244816184221	3	0.03850223207815359	\N	\N	\N	\N	0.7360455443700554	29.60155981954329	\N	15.208244816184221	\N	0.006018286000653461	0.00016060799953265814	3.559799733920954e-05	3.200799983460456e-05	2026-12-21 17:23:39.733395+00	tree	t	customer(id: A)	{id}	\N	[{"name": "spent", "classes": []}, {"name": "leaves", "classes": ["false", "true"]}]	\N	[{"type": "integer", "table": null, "column": "id", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "customer_id", "schema": null, "position": null}, {"type": "pg_catalog.text", "table": "purchase", "column": "kind", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "amount", "schema": null, "position": null}]	{"",_examples,_matrix,_summary}
\.

COPY format_1.timed (tree, node, parent, branch, depth, test, is_leaf, prediction, examples, distribution, description, condition_sql, probability, value, gain, output, counts) FROM stdin;
1	1	\N	\N	0	aggregate_all(count, (visit(customer_id: A, at: C), C < B, D is B - C, D =< 30), E), E > 0	f	true	80	{"true": 43, "false": 37}	the customer has more than 0 visit rows in the 30 days before	true	0.5375	\N	79.67508861052761	{0.4625,0.5375}	{37,43}
1	2	1	yes	1	\N	t	false	37	{"true": 0, "false": 37}	the customer has more than 0 visit rows in the 30 days before	((SELECT count(*) FROM format_1.visit t1 WHERE t1.customer_id = dated.id AND t1.at < (dated.day::timestamp AT TIME ZONE 'UTC') AND ((extract(epoch FROM dated.day) - extract(epoch FROM t1.at)) / 86400) <= 30) > 0)	0.9858552631578947	\N	\N	{0.9858552631578947,0.014144736842105262}	{37,0}
1	3	1	no	1	\N	t	true	43	{"true": 43, "false": 0}	not (the customer has more than 0 visit rows in the 30 days before)	((SELECT count(*) FROM format_1.visit t1 WHERE t1.customer_id = dated.id AND t1.at < (dated.day::timestamp AT TIME ZONE 'UTC') AND ((extract(epoch FROM dated.day) - extract(epoch FROM t1.at)) / 86400) <= 30) > 0) IS NOT TRUE	0.9894886363636364	\N	\N	{0.010511363636363636,0.9894886363636364}	{0,43}
\.

COPY format_1.timed_examples ("position", id, actual, predicted, probability, fold, node, positive_probability) FROM stdin;
1	1	false	false	0.9858552631578947	\N	2	0.014144736842105262
2	2	true	true	0.9894886363636364	\N	3	0.9894886363636364
3	3	false	false	0.9858552631578947	\N	2	0.014144736842105262
4	4	true	true	0.9894886363636364	\N	3	0.9894886363636364
5	5	false	false	0.9858552631578947	\N	2	0.014144736842105262
6	6	false	false	0.9858552631578947	\N	2	0.014144736842105262
7	7	false	false	0.9858552631578947	\N	2	0.014144736842105262
8	8	true	true	0.9894886363636364	\N	3	0.9894886363636364
9	9	false	false	0.9858552631578947	\N	2	0.014144736842105262
10	10	false	false	0.9858552631578947	\N	2	0.014144736842105262
11	11	true	true	0.9894886363636364	\N	3	0.9894886363636364
12	12	true	true	0.9894886363636364	\N	3	0.9894886363636364
13	13	false	false	0.9858552631578947	\N	2	0.014144736842105262
14	14	false	false	0.9858552631578947	\N	2	0.014144736842105262
15	15	false	false	0.9858552631578947	\N	2	0.014144736842105262
16	16	true	true	0.9894886363636364	\N	3	0.9894886363636364
17	17	false	false	0.9858552631578947	\N	2	0.014144736842105262
18	18	false	false	0.9858552631578947	\N	2	0.014144736842105262
19	19	true	true	0.9894886363636364	\N	3	0.9894886363636364
20	20	true	true	0.9894886363636364	\N	3	0.9894886363636364
21	21	false	false	0.9858552631578947	\N	2	0.014144736842105262
22	22	false	false	0.9858552631578947	\N	2	0.014144736842105262
23	23	false	false	0.9858552631578947	\N	2	0.014144736842105262
24	24	true	true	0.9894886363636364	\N	3	0.9894886363636364
25	25	true	true	0.9894886363636364	\N	3	0.9894886363636364
26	26	true	true	0.9894886363636364	\N	3	0.9894886363636364
27	27	false	false	0.9858552631578947	\N	2	0.014144736842105262
28	28	true	true	0.9894886363636364	\N	3	0.9894886363636364
29	29	true	true	0.9894886363636364	\N	3	0.9894886363636364
30	30	true	true	0.9894886363636364	\N	3	0.9894886363636364
31	31	false	false	0.9858552631578947	\N	2	0.014144736842105262
32	32	true	true	0.9894886363636364	\N	3	0.9894886363636364
33	33	true	true	0.9894886363636364	\N	3	0.9894886363636364
34	34	true	true	0.9894886363636364	\N	3	0.9894886363636364
35	35	false	false	0.9858552631578947	\N	2	0.014144736842105262
36	36	true	true	0.9894886363636364	\N	3	0.9894886363636364
37	37	false	false	0.9858552631578947	\N	2	0.014144736842105262
38	38	false	false	0.9858552631578947	\N	2	0.014144736842105262
39	39	true	true	0.9894886363636364	\N	3	0.9894886363636364
40	40	true	true	0.9894886363636364	\N	3	0.9894886363636364
41	41	false	false	0.9858552631578947	\N	2	0.014144736842105262
42	42	false	false	0.9858552631578947	\N	2	0.014144736842105262
43	43	true	true	0.9894886363636364	\N	3	0.9894886363636364
44	44	true	true	0.9894886363636364	\N	3	0.9894886363636364
45	45	false	false	0.9858552631578947	\N	2	0.014144736842105262
46	46	false	false	0.9858552631578947	\N	2	0.014144736842105262
47	47	true	true	0.9894886363636364	\N	3	0.9894886363636364
48	48	true	true	0.9894886363636364	\N	3	0.9894886363636364
49	49	false	false	0.9858552631578947	\N	2	0.014144736842105262
50	50	false	false	0.9858552631578947	\N	2	0.014144736842105262
51	51	true	true	0.9894886363636364	\N	3	0.9894886363636364
52	52	true	true	0.9894886363636364	\N	3	0.9894886363636364
53	53	false	false	0.9858552631578947	\N	2	0.014144736842105262
54	54	false	false	0.9858552631578947	\N	2	0.014144736842105262
55	55	false	false	0.9858552631578947	\N	2	0.014144736842105262
56	56	true	true	0.9894886363636364	\N	3	0.9894886363636364
57	57	true	true	0.9894886363636364	\N	3	0.9894886363636364
58	58	false	false	0.9858552631578947	\N	2	0.014144736842105262
59	59	false	false	0.9858552631578947	\N	2	0.014144736842105262
60	60	true	true	0.9894886363636364	\N	3	0.9894886363636364
61	61	true	true	0.9894886363636364	\N	3	0.9894886363636364
62	62	true	true	0.9894886363636364	\N	3	0.9894886363636364
63	63	false	false	0.9858552631578947	\N	2	0.014144736842105262
64	64	true	true	0.9894886363636364	\N	3	0.9894886363636364
65	65	true	true	0.9894886363636364	\N	3	0.9894886363636364
66	66	false	false	0.9858552631578947	\N	2	0.014144736842105262
67	67	false	false	0.9858552631578947	\N	2	0.014144736842105262
68	68	true	true	0.9894886363636364	\N	3	0.9894886363636364
69	69	true	true	0.9894886363636364	\N	3	0.9894886363636364
70	70	false	false	0.9858552631578947	\N	2	0.014144736842105262
71	71	true	true	0.9894886363636364	\N	3	0.9894886363636364
72	72	true	true	0.9894886363636364	\N	3	0.9894886363636364
73	73	false	false	0.9858552631578947	\N	2	0.014144736842105262
74	74	true	true	0.9894886363636364	\N	3	0.9894886363636364
75	75	true	true	0.9894886363636364	\N	3	0.9894886363636364
76	76	true	true	0.9894886363636364	\N	3	0.9894886363636364
77	77	false	false	0.9858552631578947	\N	2	0.014144736842105262
78	78	true	true	0.9894886363636364	\N	3	0.9894886363636364
79	79	true	true	0.9894886363636364	\N	3	0.9894886363636364
80	80	true	true	0.9894886363636364	\N	3	0.9894886363636364
\.

COPY format_1.timed_matrix (tree, node, bits) FROM stdin;
1	1	11111111111111111111111111111111111111111111111111111111111111111111111111111111
1	2	10101110110011101100111000100010001011001100110011001110011000100110010010001000
1	3	01010001001100010011000111011101110100110011001100110001100111011001101101110111
\.

COPY format_1.timed_summary (format, learner, examples_table, target, bias, options, examples, accuracy, auc, rmse, size, standard_error, "precision", recall, f1, log_loss, r2, baseline, folds, training_score, out_of_bag, seconds, load_seconds, compile_seconds, execute_seconds, created, shape, derived, head, key, as_of, targets, positive_class, columns, tables) FROM stdin;
1	tilde	format_1.dated	leaves	% The bias for dated, from its keys and its data. +x is an input of type x, # a threshold that is chosen at each node, and #[...] a choice of constants.\n% Left out: table purchase: named in exclude.\n% Left out: column customer.region: named in exclude, or not shown by the examples' view.\n% Left out: column customer.age: named in exclude, or not shown by the examples' view.\n% Left out: column customer.spent: named in exclude, or not shown by the examples' view.\n% Left out: column dated.day: it has one value.\n\nderived_from_schema.\nas_of(day).\npredict(customer(id: +id, day: +day, leaves: -target)).\n\n% Tests that start from the example\nrmode((aggregate_all(max(At), visit(customer_id: +id, at: At), Max), Days is +day - Max, Days =< #)).\nrmode((aggregate_all(count, (visit(customer_id: +id, at: At), Days is +day - At, Days =< 30), Count), Count > #)).\n	{"as_of": "day", "exclude": ["purchase"]}	80	1	1	\N	1	0	1	1	1	0.012268410322718037	\N	0.5375	\N	1	\N	0.012489443999584182	0.0006903339999553282	1.130700002249796e-05	1.5392999557661824e-05	2026-12-21 17:23:39.990916+00	tree	t	customer(id: A, day: B)	{id}	day	[{"name": "leaves", "classes": ["false", "true"]}]	true	[{"type": "integer", "table": null, "column": "id", "schema": null, "position": null}, {"type": "pg_catalog.date", "table": null, "column": "day", "schema": null, "position": null}, {"type": "integer", "table": "visit", "column": "customer_id", "schema": null, "position": null}, {"type": "timestamp with time zone", "table": "visit", "column": "at", "schema": null, "position": null}]	{"",_examples,_matrix,_summary}
\.

COPY format_1.tree (tree, node, parent, branch, depth, test, is_leaf, prediction, examples, distribution, description, condition_sql, probability, value, gain, output, counts) FROM stdin;
1	1	\N	\N	0	purchase(customer_id: A, kind: refund, amount: C), C > 51	f	true	80	{"true": 43, "false": 37}	the customer has a purchase with kind 'refund' and amount above 51	true	0.5375	\N	40.32363078580746	{0.4625,0.5375}	{37,43}
1	2	1	yes	1	\N	t	true	31	{"true": 31, "false": 0}	the customer has a purchase with kind 'refund' and amount above 51	EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51)	0.985546875	\N	\N	{0.014453125,0.985546875}	{0,31}
1	3	1	no	1	B = north	f	false	49	{"true": 12, "false": 37}	the customer has region 'north'	NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51)	0.74925	\N	39.35145782472015	{0.74925,0.25075}	{37,12}
1	4	3	yes	2	\N	t	true	12	{"true": 12, "false": 0}	not (the customer has a purchase with kind 'refund' and amount above 51); and the customer has region 'north'	NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51) AND (customer.region = 'north'::pg_catalog.text)	0.9423653846153847	\N	\N	{0.05763461538461538,0.9423653846153847}	{0,12}
1	5	3	no	2	\N	t	false	37	{"true": 0, "false": 37}	not (the customer has a purchase with kind 'refund' and amount above 51); and not (the customer has region 'north')	NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51) AND (customer.region = 'north'::pg_catalog.text) IS NOT TRUE	0.9934013157894738	\N	\N	{0.9934013157894738,0.006598684210526315}	{37,0}
\.

COPY format_1.tree_examples ("position", id, actual, predicted, probability, fold, node, positive_probability) FROM stdin;
1	1	false	false	0.9934013157894738	\N	5	0.006598684210526315
2	2	true	true	0.985546875	\N	2	0.985546875
3	3	false	false	0.9934013157894738	\N	5	0.006598684210526315
4	4	true	true	0.9423653846153847	\N	4	0.9423653846153847
5	5	false	false	0.9934013157894738	\N	5	0.006598684210526315
6	6	false	false	0.9934013157894738	\N	5	0.006598684210526315
7	7	false	false	0.9934013157894738	\N	5	0.006598684210526315
8	8	true	true	0.985546875	\N	2	0.985546875
9	9	false	false	0.9934013157894738	\N	5	0.006598684210526315
10	10	false	false	0.9934013157894738	\N	5	0.006598684210526315
11	11	true	true	0.985546875	\N	2	0.985546875
12	12	true	true	0.985546875	\N	2	0.985546875
13	13	false	false	0.9934013157894738	\N	5	0.006598684210526315
14	14	false	false	0.9934013157894738	\N	5	0.006598684210526315
15	15	false	false	0.9934013157894738	\N	5	0.006598684210526315
16	16	true	true	0.985546875	\N	2	0.985546875
17	17	false	false	0.9934013157894738	\N	5	0.006598684210526315
18	18	false	false	0.9934013157894738	\N	5	0.006598684210526315
19	19	true	true	0.985546875	\N	2	0.985546875
20	20	true	true	0.985546875	\N	2	0.985546875
21	21	false	false	0.9934013157894738	\N	5	0.006598684210526315
22	22	false	false	0.9934013157894738	\N	5	0.006598684210526315
23	23	false	false	0.9934013157894738	\N	5	0.006598684210526315
24	24	true	true	0.9423653846153847	\N	4	0.9423653846153847
25	25	true	true	0.985546875	\N	2	0.985546875
26	26	true	true	0.985546875	\N	2	0.985546875
27	27	false	false	0.9934013157894738	\N	5	0.006598684210526315
28	28	true	true	0.9423653846153847	\N	4	0.9423653846153847
29	29	true	true	0.985546875	\N	2	0.985546875
30	30	true	true	0.985546875	\N	2	0.985546875
31	31	false	false	0.9934013157894738	\N	5	0.006598684210526315
32	32	true	true	0.9423653846153847	\N	4	0.9423653846153847
33	33	true	true	0.985546875	\N	2	0.985546875
34	34	true	true	0.985546875	\N	2	0.985546875
35	35	false	false	0.9934013157894738	\N	5	0.006598684210526315
36	36	true	true	0.9423653846153847	\N	4	0.9423653846153847
37	37	false	false	0.9934013157894738	\N	5	0.006598684210526315
38	38	false	false	0.9934013157894738	\N	5	0.006598684210526315
39	39	true	true	0.985546875	\N	2	0.985546875
40	40	true	true	0.985546875	\N	2	0.985546875
41	41	false	false	0.9934013157894738	\N	5	0.006598684210526315
42	42	false	false	0.9934013157894738	\N	5	0.006598684210526315
43	43	true	true	0.985546875	\N	2	0.985546875
44	44	true	true	0.9423653846153847	\N	4	0.9423653846153847
45	45	false	false	0.9934013157894738	\N	5	0.006598684210526315
46	46	false	false	0.9934013157894738	\N	5	0.006598684210526315
47	47	true	true	0.985546875	\N	2	0.985546875
48	48	true	true	0.985546875	\N	2	0.985546875
49	49	false	false	0.9934013157894738	\N	5	0.006598684210526315
50	50	false	false	0.9934013157894738	\N	5	0.006598684210526315
51	51	true	true	0.985546875	\N	2	0.985546875
52	52	true	true	0.9423653846153847	\N	4	0.9423653846153847
53	53	false	false	0.9934013157894738	\N	5	0.006598684210526315
54	54	false	false	0.9934013157894738	\N	5	0.006598684210526315
55	55	false	false	0.9934013157894738	\N	5	0.006598684210526315
56	56	true	true	0.9423653846153847	\N	4	0.9423653846153847
57	57	true	true	0.985546875	\N	2	0.985546875
58	58	false	false	0.9934013157894738	\N	5	0.006598684210526315
59	59	false	false	0.9934013157894738	\N	5	0.006598684210526315
60	60	true	true	0.985546875	\N	2	0.985546875
61	61	true	true	0.985546875	\N	2	0.985546875
62	62	true	true	0.985546875	\N	2	0.985546875
63	63	false	false	0.9934013157894738	\N	5	0.006598684210526315
64	64	true	true	0.9423653846153847	\N	4	0.9423653846153847
65	65	true	true	0.985546875	\N	2	0.985546875
66	66	false	false	0.9934013157894738	\N	5	0.006598684210526315
67	67	false	false	0.9934013157894738	\N	5	0.006598684210526315
68	68	true	true	0.985546875	\N	2	0.985546875
69	69	true	true	0.985546875	\N	2	0.985546875
70	70	false	false	0.9934013157894738	\N	5	0.006598684210526315
71	71	true	true	0.985546875	\N	2	0.985546875
72	72	true	true	0.9423653846153847	\N	4	0.9423653846153847
73	73	false	false	0.9934013157894738	\N	5	0.006598684210526315
74	74	true	true	0.985546875	\N	2	0.985546875
75	75	true	true	0.985546875	\N	2	0.985546875
76	76	true	true	0.9423653846153847	\N	4	0.9423653846153847
77	77	false	false	0.9934013157894738	\N	5	0.006598684210526315
78	78	true	true	0.985546875	\N	2	0.985546875
79	79	true	true	0.985546875	\N	2	0.985546875
80	80	true	true	0.9423653846153847	\N	4	0.9423653846153847
\.

COPY format_1.tree_matrix (tree, node, bits) FROM stdin;
1	1	11111111111111111111111111111111111111111111111111111111111111111111111111111111
1	2	01000001001100010011000011001100110000110010001100100000100111001001101001100110
1	3	10111110110011101100111100110011001111001101110011011111011000110110010110011001
1	4	00010000000000000000000100010001000100000001000000010001000000010000000100010001
1	5	10101110110011101100111000100010001011001100110011001110011000100110010010001000
\.

COPY format_1.tree_summary (format, learner, examples_table, target, bias, options, examples, accuracy, auc, rmse, size, standard_error, "precision", recall, f1, log_loss, r2, baseline, folds, training_score, out_of_bag, seconds, load_seconds, compile_seconds, execute_seconds, created, shape, derived, head, key, as_of, targets, positive_class, columns, tables) FROM stdin;
1	tilde	format_1.customer	leaves	% The bias for customer, from its keys and its data. +x is an input of type x, # a threshold that is chosen at each node, and #[...] a choice of constants.\n% Left out: column purchase.id: a key, whose values mean nothing.\n\nderived_from_schema.\npredict(customer(id: +id, region: +region, age: +age, spent: +spent, leaves: -target)).\ntype(purchase(kind: purchase_kind, amount: purchase_amount)).\n\n% Tests that start from the example\nrmode(+region = #[east, north, south, west]).\nrmode(+age > #).\nrmode(+spent > #).\nrmode(purchase(customer_id: +id, kind: #[food, refund, book])).\nrmode((aggregate_all(count_distinct(Kind), purchase(customer_id: +id, kind: Kind), Count_distinct), Count_distinct > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount < #)).\nrmode((aggregate_all(count, purchase(customer_id: +id, kind: #[food, refund]), Count), Count > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount < #)).\nrmode((aggregate_all(sum(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Sum), Sum > #)).\nrmode((aggregate_all(avg(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Avg), Avg > #)).\n\n% Tests that go on from a row that an earlier test found\nrmode(+purchase_kind = #[food, refund, book]).\nrmode(+purchase_amount > #).\nrmode(+purchase_amount < #).\n	{}	80	1	1	\N	2	0	1	1	1	0.017607788048387606	\N	0.5375	\N	1	\N	0.00919808200069383	0.0007169629998315941	5.017699641030049e-05	8.492599954479374e-05	2026-12-21 17:23:39.692274+00	tree	t	customer(id: A, region: B)	{id}	\N	[{"name": "leaves", "classes": ["false", "true"]}]	true	[{"type": "integer", "table": null, "column": "id", "schema": null, "position": null}, {"type": "pg_catalog.text", "table": null, "column": "region", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "customer_id", "schema": null, "position": null}, {"type": "pg_catalog.text", "table": "purchase", "column": "kind", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "amount", "schema": null, "position": null}]	{"",_examples,_matrix,_summary}
\.

COPY format_1.tuned (tree, node, parent, branch, depth, test, is_leaf, prediction, examples, distribution, description, condition_sql, probability, value, gain, output, counts) FROM stdin;
1	1	\N	\N	0	purchase(customer_id: A, kind: refund, amount: C), C > 51	f	true	80	{"true": 43, "false": 37}	the customer has a purchase with kind 'refund' and amount above 51	true	0.5375	\N	40.32363078580746	{0.4625,0.5375}	{37,43}
1	2	1	yes	1	\N	t	true	31	{"true": 31, "false": 0}	the customer has a purchase with kind 'refund' and amount above 51	EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51)	0.985546875	\N	\N	{0.014453125,0.985546875}	{0,31}
1	3	1	no	1	B = north	f	false	49	{"true": 12, "false": 37}	the customer has region 'north'	NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51)	0.74925	\N	39.35145782472015	{0.74925,0.25075}	{37,12}
1	4	3	yes	2	\N	t	true	12	{"true": 12, "false": 0}	not (the customer has a purchase with kind 'refund' and amount above 51); and the customer has region 'north'	NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51) AND (customer.region = 'north'::pg_catalog.text)	0.9423653846153847	\N	\N	{0.05763461538461538,0.9423653846153847}	{0,12}
1	5	3	no	2	\N	t	false	37	{"true": 0, "false": 37}	not (the customer has a purchase with kind 'refund' and amount above 51); and not (the customer has region 'north')	NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51) AND (customer.region = 'north'::pg_catalog.text) IS NOT TRUE	0.9934013157894738	\N	\N	{0.9934013157894738,0.006598684210526315}	{37,0}
\.

COPY format_1.tuned_examples ("position", id, actual, predicted, probability, fold, node, positive_probability) FROM stdin;
1	1	false	false	0.9905729166666667	2	5	0.009427083333333334
2	2	true	true	0.94875	1	4	0.94875
3	3	false	false	0.9797368421052631	1	5	0.020263157894736844
4	4	true	true	0.8377083333333333	2	4	0.8377083333333333
5	5	false	true	0.973611111111111	2	2	0.973611111111111
6	6	false	false	0.9905729166666667	2	5	0.009427083333333334
7	7	false	false	0.9797368421052631	1	5	0.020263157894736844
8	8	true	true	0.9625	1	2	0.9625
9	9	false	false	0.9797368421052631	1	5	0.020263157894736844
10	10	false	false	0.9797368421052631	1	5	0.020263157894736844
11	11	true	true	0.94875	1	4	0.94875
12	12	true	true	0.973611111111111	2	2	0.973611111111111
13	13	false	false	0.9797368421052631	1	5	0.020263157894736844
14	14	false	false	0.9797368421052631	1	5	0.020263157894736844
15	15	false	false	0.9905729166666667	2	5	0.009427083333333334
16	16	true	true	0.973611111111111	2	2	0.973611111111111
17	17	false	false	0.9905729166666667	2	5	0.009427083333333334
18	18	false	false	0.9797368421052631	1	5	0.020263157894736844
19	19	true	true	0.94875	1	4	0.94875
20	20	true	true	0.9625	1	2	0.9625
21	21	false	false	0.9797368421052631	1	5	0.020263157894736844
22	22	false	false	0.9905729166666667	2	5	0.009427083333333334
23	23	false	false	0.9905729166666667	2	5	0.009427083333333334
24	24	true	true	0.9625	1	2	0.9625
25	25	true	true	0.94875	1	4	0.94875
26	26	true	true	0.973611111111111	2	2	0.973611111111111
27	27	false	false	0.9905729166666667	2	5	0.009427083333333334
28	28	true	true	0.8377083333333333	2	4	0.8377083333333333
29	29	true	true	0.94875	1	4	0.94875
30	30	true	true	0.94875	1	4	0.94875
31	31	false	false	0.9905729166666667	2	5	0.009427083333333334
32	32	true	true	0.8377083333333333	2	4	0.8377083333333333
33	33	true	true	0.973611111111111	2	2	0.973611111111111
34	34	true	true	0.973611111111111	2	2	0.973611111111111
35	35	false	false	0.9905729166666667	2	5	0.009427083333333334
36	36	true	true	0.9625	1	2	0.9625
37	37	false	false	0.9797368421052631	1	5	0.020263157894736844
38	38	false	false	0.9905729166666667	2	5	0.009427083333333334
39	39	true	true	0.973611111111111	2	2	0.973611111111111
40	40	true	true	0.9625	1	2	0.9625
41	41	false	false	0.9797368421052631	1	5	0.020263157894736844
42	42	false	false	0.9797368421052631	1	5	0.020263157894736844
43	43	true	true	0.973611111111111	2	2	0.973611111111111
44	44	true	true	0.8377083333333333	2	4	0.8377083333333333
45	45	false	false	0.9905729166666667	2	5	0.009427083333333334
46	46	false	false	0.9905729166666667	2	5	0.009427083333333334
47	47	true	true	0.973611111111111	2	2	0.973611111111111
48	48	true	true	0.9625	1	2	0.9625
49	49	false	false	0.9797368421052631	1	5	0.020263157894736844
50	50	false	false	0.9905729166666667	2	5	0.009427083333333334
51	51	true	true	0.94875	1	4	0.94875
52	52	true	true	0.8377083333333333	2	4	0.8377083333333333
53	53	false	false	0.9797368421052631	1	5	0.020263157894736844
54	54	false	false	0.9797368421052631	1	5	0.020263157894736844
55	55	false	false	0.9905729166666667	2	5	0.009427083333333334
56	56	true	true	0.9625	1	2	0.9625
57	57	true	true	0.973611111111111	2	2	0.973611111111111
58	58	false	false	0.9905729166666667	2	5	0.009427083333333334
59	59	false	false	0.9905729166666667	2	5	0.009427083333333334
60	60	true	true	0.973611111111111	2	2	0.973611111111111
61	61	true	true	0.94875	1	4	0.94875
62	62	true	true	0.94875	1	4	0.94875
63	63	false	false	0.9797368421052631	1	5	0.020263157894736844
64	64	true	true	0.9625	1	2	0.9625
65	65	true	true	0.94875	1	4	0.94875
66	66	false	false	0.9797368421052631	1	5	0.020263157894736844
67	67	false	false	0.9797368421052631	1	5	0.020263157894736844
68	68	true	true	0.9625	1	2	0.9625
69	69	true	false	0.9905729166666667	2	5	0.009427083333333334
70	70	false	false	0.9797368421052631	1	5	0.020263157894736844
71	71	true	true	0.973611111111111	2	2	0.973611111111111
72	72	true	true	0.8377083333333333	2	4	0.8377083333333333
73	73	false	false	0.9905729166666667	2	5	0.009427083333333334
74	74	true	true	0.973611111111111	2	2	0.973611111111111
75	75	true	true	0.94875	1	4	0.94875
76	76	true	true	0.8377083333333333	2	4	0.8377083333333333
77	77	false	false	0.9797368421052631	1	5	0.020263157894736844
78	78	true	false	0.9905729166666667	2	5	0.009427083333333334
79	79	true	true	0.94875	1	4	0.94875
80	80	true	true	0.8377083333333333	2	4	0.8377083333333333
\.

COPY format_1.tuned_folds (fold, examples, accuracy, auc, rmse, size, standard_error, "precision", recall, f1, log_loss, r2, baseline, model) FROM stdin;
1	40	1	1	\N	2	0	1	1	1	0.03410661209106984	\N	0.525	leaves of customer\nthe customer has region 'north' ?\n+--yes: [true] [11/11]\n+--no:  the customer has a purchase with kind 'refund' and amount above 50 ?\n        +--yes: [true] [11/11]\n        +--no:  [false] [18/18]
2	40	0.925	0.9166666666666666	\N	2	0.041645828122394195	0.9523809523809523	0.9090909090909091	0.9302325581395349	0.37154430245302883	\N	0.55	leaves of customer\nthe total amount of the customer's purchase rows with kind 'refund' is above 54 ?\n+--yes: [true] [17/17]\n+--no:  the customer has region 'north' ?\n        +--yes: [true] [4/4]\n        +--no:  [false] [19/19]
\.

COPY format_1.tuned_matrix (tree, node, bits) FROM stdin;
1	1	11111111111111111111111111111111111111111111111111111111111111111111111111111111
1	2	01000001001100010011000011001100110000110010001100100000100111001001101001100110
1	3	10111110110011101100111100110011001111001101110011011111011000110110010110011001
1	4	00010000000000000000000100010001000100000001000000010001000000010000000100010001
1	5	10101110110011101100111000100010001011001100110011001110011000100110010010001000
\.

COPY format_1.tuned_summary (format, learner, examples_table, target, bias, options, examples, accuracy, auc, rmse, size, standard_error, "precision", recall, f1, log_loss, r2, baseline, folds, training_score, out_of_bag, seconds, load_seconds, compile_seconds, execute_seconds, created, shape, derived, head, key, as_of, targets, positive_class, columns, tables) FROM stdin;
1	tilde	format_1.customer	leaves	% The bias for customer, from its keys and its data. +x is an input of type x, # a threshold that is chosen at each node, and #[...] a choice of constants.\n% Left out: column purchase.id: a key, whose values mean nothing.\n\nderived_from_schema.\npredict(customer(id: +id, region: +region, age: +age, spent: +spent, leaves: -target)).\ntype(purchase(kind: purchase_kind, amount: purchase_amount)).\n\n% Tests that start from the example\nrmode(+region = #[east, north, south, west]).\nrmode(+age > #).\nrmode(+spent > #).\nrmode(purchase(customer_id: +id, kind: #[food, refund, book])).\nrmode((aggregate_all(count_distinct(Kind), purchase(customer_id: +id, kind: Kind), Count_distinct), Count_distinct > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount < #)).\nrmode((aggregate_all(count, purchase(customer_id: +id, kind: #[food, refund]), Count), Count > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount < #)).\nrmode((aggregate_all(sum(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Sum), Sum > #)).\nrmode((aggregate_all(avg(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Avg), Avg > #)).\n\n% Tests that go on from a row that an earlier test found\nrmode(+purchase_kind = #[food, refund, book]).\nrmode(+purchase_amount > #).\nrmode(+purchase_amount < #).\n	{"max_depth": 2}	80	0.9625	0.9421747328724073	\N	2	0.02124080683495803	0.9761904761904762	0.9534883720930233	0.9647058823529412	0.20282545727204931	\N	0.5375	2	1	\N	0.010232156000711257	0.008334069999364146	6.232699070096714e-05	3.0074999813223258e-05	2026-12-21 17:23:39.794104+00	tree	t	customer(id: A, region: B)	{id}	\N	[{"name": "leaves", "classes": ["false", "true"]}]	true	[{"type": "integer", "table": null, "column": "id", "schema": null, "position": null}, {"type": "pg_catalog.text", "table": null, "column": "region", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "customer_id", "schema": null, "position": null}, {"type": "pg_catalog.text", "table": "purchase", "column": "kind", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "amount", "schema": null, "position": null}]	{_tuning,"",_examples,_matrix,_folds,_summary}
\.

COPY format_1.tuned_tuning (options, best, examples, accuracy, auc, rmse, size, standard_error, "precision", recall, f1, log_loss, r2, baseline) FROM stdin;
{"max_depth": 1}	f	80	0.7125	0.7322438717787555	\N	1	0.050601846557215675	0.9545454545454546	0.4883720930232558	0.6461538461538462	0.5653304273076298	\N	0.5375
{"max_depth": 2}	t	80	0.9625	0.9421747328724073	\N	2	0.02124080683495803	0.9761904761904762	0.9534883720930233	0.9647058823529412	0.20282545727204931	\N	0.5375
\.

COPY format_1.validated (tree, node, parent, branch, depth, test, is_leaf, prediction, examples, distribution, description, condition_sql, probability, value, gain, output, counts) FROM stdin;
1	1	\N	\N	0	purchase(customer_id: A, kind: refund, amount: C), C > 51	f	true	80	{"true": 43, "false": 37}	the customer has a purchase with kind 'refund' and amount above 51	true	0.5375	\N	40.32363078580746	{0.4625,0.5375}	{37,43}
1	2	1	yes	1	\N	t	true	31	{"true": 31, "false": 0}	the customer has a purchase with kind 'refund' and amount above 51	EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51)	0.985546875	\N	\N	{0.014453125,0.985546875}	{0,31}
1	3	1	no	1	B = north	f	false	49	{"true": 12, "false": 37}	the customer has region 'north'	NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51)	0.74925	\N	39.35145782472015	{0.74925,0.25075}	{37,12}
1	4	3	yes	2	\N	t	true	12	{"true": 12, "false": 0}	not (the customer has a purchase with kind 'refund' and amount above 51); and the customer has region 'north'	NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51) AND (customer.region = 'north'::pg_catalog.text)	0.9423653846153847	\N	\N	{0.05763461538461538,0.9423653846153847}	{0,12}
1	5	3	no	2	\N	t	false	37	{"true": 0, "false": 37}	not (the customer has a purchase with kind 'refund' and amount above 51); and not (the customer has region 'north')	NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51) AND (customer.region = 'north'::pg_catalog.text) IS NOT TRUE	0.9934013157894738	\N	\N	{0.9934013157894738,0.006598684210526315}	{37,0}
\.

COPY format_1.validated_examples ("position", id, actual, predicted, probability, fold, node, positive_probability) FROM stdin;
1	1	false	false	0.9905729166666667	2	5	0.009427083333333334
2	2	true	true	0.94875	1	4	0.94875
3	3	false	false	0.9797368421052631	1	5	0.020263157894736844
4	4	true	true	0.8377083333333333	2	4	0.8377083333333333
5	5	false	true	0.973611111111111	2	2	0.973611111111111
6	6	false	false	0.9905729166666667	2	5	0.009427083333333334
7	7	false	false	0.9797368421052631	1	5	0.020263157894736844
8	8	true	true	0.9625	1	2	0.9625
9	9	false	false	0.9797368421052631	1	5	0.020263157894736844
10	10	false	false	0.9797368421052631	1	5	0.020263157894736844
11	11	true	true	0.94875	1	4	0.94875
12	12	true	true	0.973611111111111	2	2	0.973611111111111
13	13	false	false	0.9797368421052631	1	5	0.020263157894736844
14	14	false	false	0.9797368421052631	1	5	0.020263157894736844
15	15	false	false	0.9905729166666667	2	5	0.009427083333333334
16	16	true	true	0.973611111111111	2	2	0.973611111111111
17	17	false	false	0.9905729166666667	2	5	0.009427083333333334
18	18	false	false	0.9797368421052631	1	5	0.020263157894736844
19	19	true	true	0.94875	1	4	0.94875
20	20	true	true	0.9625	1	2	0.9625
21	21	false	false	0.9797368421052631	1	5	0.020263157894736844
22	22	false	false	0.9905729166666667	2	5	0.009427083333333334
23	23	false	false	0.9905729166666667	2	5	0.009427083333333334
24	24	true	true	0.9625	1	2	0.9625
25	25	true	true	0.94875	1	4	0.94875
26	26	true	true	0.973611111111111	2	2	0.973611111111111
27	27	false	false	0.9905729166666667	2	5	0.009427083333333334
28	28	true	true	0.8377083333333333	2	4	0.8377083333333333
29	29	true	true	0.94875	1	4	0.94875
30	30	true	true	0.94875	1	4	0.94875
31	31	false	false	0.9905729166666667	2	5	0.009427083333333334
32	32	true	true	0.8377083333333333	2	4	0.8377083333333333
33	33	true	true	0.973611111111111	2	2	0.973611111111111
34	34	true	true	0.973611111111111	2	2	0.973611111111111
35	35	false	false	0.9905729166666667	2	5	0.009427083333333334
36	36	true	true	0.9625	1	2	0.9625
37	37	false	false	0.9797368421052631	1	5	0.020263157894736844
38	38	false	false	0.9905729166666667	2	5	0.009427083333333334
39	39	true	true	0.973611111111111	2	2	0.973611111111111
40	40	true	true	0.9625	1	2	0.9625
41	41	false	false	0.9797368421052631	1	5	0.020263157894736844
42	42	false	false	0.9797368421052631	1	5	0.020263157894736844
43	43	true	true	0.973611111111111	2	2	0.973611111111111
44	44	true	true	0.8377083333333333	2	4	0.8377083333333333
45	45	false	false	0.9905729166666667	2	5	0.009427083333333334
46	46	false	false	0.9905729166666667	2	5	0.009427083333333334
47	47	true	true	0.973611111111111	2	2	0.973611111111111
48	48	true	true	0.9625	1	2	0.9625
49	49	false	false	0.9797368421052631	1	5	0.020263157894736844
50	50	false	false	0.9905729166666667	2	5	0.009427083333333334
51	51	true	true	0.94875	1	4	0.94875
52	52	true	true	0.8377083333333333	2	4	0.8377083333333333
53	53	false	false	0.9797368421052631	1	5	0.020263157894736844
54	54	false	false	0.9797368421052631	1	5	0.020263157894736844
55	55	false	false	0.9905729166666667	2	5	0.009427083333333334
56	56	true	true	0.9625	1	2	0.9625
57	57	true	true	0.973611111111111	2	2	0.973611111111111
58	58	false	false	0.9905729166666667	2	5	0.009427083333333334
59	59	false	false	0.9905729166666667	2	5	0.009427083333333334
60	60	true	true	0.973611111111111	2	2	0.973611111111111
61	61	true	true	0.94875	1	4	0.94875
62	62	true	true	0.94875	1	4	0.94875
63	63	false	false	0.9797368421052631	1	5	0.020263157894736844
64	64	true	true	0.9625	1	2	0.9625
65	65	true	true	0.94875	1	4	0.94875
66	66	false	false	0.9797368421052631	1	5	0.020263157894736844
67	67	false	false	0.9797368421052631	1	5	0.020263157894736844
68	68	true	true	0.9625	1	2	0.9625
69	69	true	false	0.9905729166666667	2	5	0.009427083333333334
70	70	false	false	0.9797368421052631	1	5	0.020263157894736844
71	71	true	true	0.973611111111111	2	2	0.973611111111111
72	72	true	true	0.8377083333333333	2	4	0.8377083333333333
73	73	false	false	0.9905729166666667	2	5	0.009427083333333334
74	74	true	true	0.973611111111111	2	2	0.973611111111111
75	75	true	true	0.94875	1	4	0.94875
76	76	true	true	0.8377083333333333	2	4	0.8377083333333333
77	77	false	false	0.9797368421052631	1	5	0.020263157894736844
78	78	true	false	0.9905729166666667	2	5	0.009427083333333334
79	79	true	true	0.94875	1	4	0.94875
80	80	true	true	0.8377083333333333	2	4	0.8377083333333333
\.

COPY format_1.validated_folds (fold, examples, accuracy, auc, rmse, size, standard_error, "precision", recall, f1, log_loss, r2, baseline, model) FROM stdin;
1	40	1	1	\N	2	0	1	1	1	0.03410661209106984	\N	0.525	leaves of customer\nthe customer has region 'north' ?\n+--yes: [true] [11/11]\n+--no:  the customer has a purchase with kind 'refund' and amount above 50 ?\n        +--yes: [true] [11/11]\n        +--no:  [false] [18/18]
2	40	0.925	0.9166666666666666	\N	2	0.041645828122394195	0.9523809523809523	0.9090909090909091	0.9302325581395349	0.37154430245302883	\N	0.55	leaves of customer\nthe total amount of the customer's purchase rows with kind 'refund' is above 54 ?\n+--yes: [true] [17/17]\n+--no:  the customer has region 'north' ?\n        +--yes: [true] [4/4]\n        +--no:  [false] [19/19]
\.

COPY format_1.validated_matrix (tree, node, bits) FROM stdin;
1	1	11111111111111111111111111111111111111111111111111111111111111111111111111111111
1	2	01000001001100010011000011001100110000110010001100100000100111001001101001100110
1	3	10111110110011101100111100110011001111001101110011011111011000110110010110011001
1	4	00010000000000000000000100010001000100000001000000010001000000010000000100010001
1	5	10101110110011101100111000100010001011001100110011001110011000100110010010001000
\.

COPY format_1.validated_summary (format, learner, examples_table, target, bias, options, examples, accuracy, auc, rmse, size, standard_error, "precision", recall, f1, log_loss, r2, baseline, folds, training_score, out_of_bag, seconds, load_seconds, compile_seconds, execute_seconds, created, shape, derived, head, key, as_of, targets, positive_class, columns, tables) FROM stdin;
1	tilde	format_1.customer	leaves	% The bias for customer, from its keys and its data. +x is an input of type x, # a threshold that is chosen at each node, and #[...] a choice of constants.\n% Left out: column purchase.id: a key, whose values mean nothing.\n\nderived_from_schema.\npredict(customer(id: +id, region: +region, age: +age, spent: +spent, leaves: -target)).\ntype(purchase(kind: purchase_kind, amount: purchase_amount)).\n\n% Tests that start from the example\nrmode(+region = #[east, north, south, west]).\nrmode(+age > #).\nrmode(+spent > #).\nrmode(purchase(customer_id: +id, kind: #[food, refund, book])).\nrmode((aggregate_all(count_distinct(Kind), purchase(customer_id: +id, kind: Kind), Count_distinct), Count_distinct > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount), Amount < #)).\nrmode((aggregate_all(count, purchase(customer_id: +id, kind: #[food, refund]), Count), Count > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount > #)).\nrmode((purchase(customer_id: +id, amount: Amount, kind: #[food, refund, book]), Amount < #)).\nrmode((aggregate_all(sum(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Sum), Sum > #)).\nrmode((aggregate_all(avg(Amount), purchase(customer_id: +id, amount: Amount, kind: #[food, refund]), Avg), Avg > #)).\n\n% Tests that go on from a row that an earlier test found\nrmode(+purchase_kind = #[food, refund, book]).\nrmode(+purchase_amount > #).\nrmode(+purchase_amount < #).\n	{}	80	0.9625	0.9421747328724073	\N	2	0.02124080683495803	0.9761904761904762	0.9534883720930233	0.9647058823529412	0.20282545727204931	\N	0.5375	2	1	\N	0.00226861499959341	0.00020778799989784602	3.389001176401507e-05	3.833700066024903e-05	2026-12-21 17:23:39.76649+00	tree	t	customer(id: A, region: B)	{id}	\N	[{"name": "leaves", "classes": ["false", "true"]}]	true	[{"type": "integer", "table": null, "column": "id", "schema": null, "position": null}, {"type": "pg_catalog.text", "table": null, "column": "region", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "customer_id", "schema": null, "position": null}, {"type": "pg_catalog.text", "table": "purchase", "column": "kind", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "amount", "schema": null, "position": null}]	{"",_examples,_matrix,_folds,_summary}
\.

COPY format_1.visit (customer_id, at) FROM stdin;
1	2020-05-30 00:00:00+00
1	2020-06-02 00:00:00+00
2	2019-11-14 00:00:00+00
2	2020-06-03 00:00:00+00
3	2020-05-28 00:00:00+00
3	2020-06-01 00:00:00+00
4	2019-11-14 00:00:00+00
4	2020-06-02 00:00:00+00
5	2020-05-26 00:00:00+00
5	2020-06-03 00:00:00+00
6	2020-05-25 00:00:00+00
6	2020-06-01 00:00:00+00
7	2020-05-24 00:00:00+00
7	2020-06-02 00:00:00+00
8	2019-11-14 00:00:00+00
8	2020-06-03 00:00:00+00
9	2020-05-22 00:00:00+00
9	2020-06-01 00:00:00+00
10	2020-05-21 00:00:00+00
10	2020-06-02 00:00:00+00
11	2019-11-14 00:00:00+00
11	2020-06-03 00:00:00+00
12	2019-11-14 00:00:00+00
12	2020-06-01 00:00:00+00
13	2020-05-18 00:00:00+00
13	2020-06-02 00:00:00+00
14	2020-05-17 00:00:00+00
14	2020-06-03 00:00:00+00
15	2020-05-16 00:00:00+00
15	2020-06-01 00:00:00+00
16	2019-11-14 00:00:00+00
16	2020-06-02 00:00:00+00
17	2020-05-14 00:00:00+00
17	2020-06-03 00:00:00+00
18	2020-05-13 00:00:00+00
18	2020-06-01 00:00:00+00
19	2019-11-14 00:00:00+00
19	2020-06-02 00:00:00+00
20	2019-11-14 00:00:00+00
20	2020-06-03 00:00:00+00
21	2020-05-30 00:00:00+00
21	2020-06-01 00:00:00+00
22	2020-05-29 00:00:00+00
22	2020-06-02 00:00:00+00
23	2020-05-28 00:00:00+00
23	2020-06-03 00:00:00+00
24	2019-11-14 00:00:00+00
24	2020-06-01 00:00:00+00
25	2019-11-14 00:00:00+00
25	2020-06-02 00:00:00+00
26	2019-11-14 00:00:00+00
26	2020-06-03 00:00:00+00
27	2020-05-24 00:00:00+00
27	2020-06-01 00:00:00+00
28	2019-11-14 00:00:00+00
28	2020-06-02 00:00:00+00
29	2019-11-14 00:00:00+00
29	2020-06-03 00:00:00+00
30	2019-11-14 00:00:00+00
30	2020-06-01 00:00:00+00
31	2020-05-20 00:00:00+00
31	2020-06-02 00:00:00+00
32	2019-11-14 00:00:00+00
32	2020-06-03 00:00:00+00
33	2019-11-14 00:00:00+00
33	2020-06-01 00:00:00+00
34	2019-11-14 00:00:00+00
34	2020-06-02 00:00:00+00
35	2020-05-16 00:00:00+00
35	2020-06-03 00:00:00+00
36	2019-11-14 00:00:00+00
36	2020-06-01 00:00:00+00
37	2020-05-14 00:00:00+00
37	2020-06-02 00:00:00+00
38	2020-05-13 00:00:00+00
38	2020-06-03 00:00:00+00
39	2019-11-14 00:00:00+00
39	2020-06-01 00:00:00+00
40	2019-11-14 00:00:00+00
40	2020-06-02 00:00:00+00
41	2020-05-30 00:00:00+00
41	2020-06-03 00:00:00+00
42	2020-05-29 00:00:00+00
42	2020-06-01 00:00:00+00
43	2019-11-14 00:00:00+00
43	2020-06-02 00:00:00+00
44	2019-11-14 00:00:00+00
44	2020-06-03 00:00:00+00
45	2020-05-26 00:00:00+00
45	2020-06-01 00:00:00+00
46	2020-05-25 00:00:00+00
46	2020-06-02 00:00:00+00
47	2019-11-14 00:00:00+00
47	2020-06-03 00:00:00+00
48	2019-11-14 00:00:00+00
48	2020-06-01 00:00:00+00
49	2020-05-22 00:00:00+00
49	2020-06-02 00:00:00+00
50	2020-05-21 00:00:00+00
50	2020-06-03 00:00:00+00
51	2019-11-14 00:00:00+00
51	2020-06-01 00:00:00+00
52	2019-11-14 00:00:00+00
52	2020-06-02 00:00:00+00
53	2020-05-18 00:00:00+00
53	2020-06-03 00:00:00+00
54	2020-05-17 00:00:00+00
54	2020-06-01 00:00:00+00
55	2020-05-16 00:00:00+00
55	2020-06-02 00:00:00+00
56	2019-11-14 00:00:00+00
56	2020-06-03 00:00:00+00
57	2019-11-14 00:00:00+00
57	2020-06-01 00:00:00+00
58	2020-05-13 00:00:00+00
58	2020-06-02 00:00:00+00
59	2020-05-12 00:00:00+00
59	2020-06-03 00:00:00+00
60	2019-11-14 00:00:00+00
60	2020-06-01 00:00:00+00
61	2019-11-14 00:00:00+00
61	2020-06-02 00:00:00+00
62	2019-11-14 00:00:00+00
62	2020-06-03 00:00:00+00
63	2020-05-28 00:00:00+00
63	2020-06-01 00:00:00+00
64	2019-11-14 00:00:00+00
64	2020-06-02 00:00:00+00
65	2019-11-14 00:00:00+00
65	2020-06-03 00:00:00+00
66	2020-05-25 00:00:00+00
66	2020-06-01 00:00:00+00
67	2020-05-24 00:00:00+00
67	2020-06-02 00:00:00+00
68	2019-11-14 00:00:00+00
68	2020-06-03 00:00:00+00
69	2019-11-14 00:00:00+00
69	2020-06-01 00:00:00+00
70	2020-05-21 00:00:00+00
70	2020-06-02 00:00:00+00
71	2019-11-14 00:00:00+00
71	2020-06-03 00:00:00+00
72	2019-11-14 00:00:00+00
72	2020-06-01 00:00:00+00
73	2020-05-18 00:00:00+00
73	2020-06-02 00:00:00+00
74	2019-11-14 00:00:00+00
74	2020-06-03 00:00:00+00
75	2019-11-14 00:00:00+00
75	2020-06-01 00:00:00+00
76	2019-11-14 00:00:00+00
76	2020-06-02 00:00:00+00
77	2020-05-14 00:00:00+00
77	2020-06-03 00:00:00+00
78	2019-11-14 00:00:00+00
78	2020-06-01 00:00:00+00
79	2019-11-14 00:00:00+00
79	2020-06-02 00:00:00+00
80	2019-11-14 00:00:00+00
80	2020-06-03 00:00:00+00
\.

COPY format_1.written (tree, node, parent, branch, depth, test, is_leaf, prediction, examples, distribution, description, condition_sql, probability, value, gain, output, counts) FROM stdin;
1	1	\N	\N	0	B = north	f	true	80	{"true": 43, "false": 37}	the customer has region 'north'	true	0.5375	\N	22.053352391598935	{0.4625,0.5375}	{37,43}
1	2	1	yes	1	\N	t	true	20	{"true": 20, "false": 0}	the customer has region 'north'	(customer.region = 'north'::pg_catalog.text)	0.9779761904761906	\N	\N	{0.022023809523809525,0.9779761904761906}	{0,20}
1	3	1	no	1	purchase(E,A,refund,F)	f	false	60	{"true": 23, "false": 37}	the customer has a purchase with kind 'refund'	(customer.region = 'north'::pg_catalog.text) IS NOT TRUE	0.6141393442622951	\N	15.896952206960151	{0.6141393442622951,0.38586065573770495}	{37,23}
1	4	3	yes	2	F > 51	f	true	42	{"true": 23, "false": 19}	that purchase has amount above 51	(customer.region = 'north'::pg_catalog.text) IS NOT TRUE AND EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text)	0.5438572245520397	\N	41.724784011968524	{0.45614277544796034,0.5438572245520397}	{19,23}
1	5	4	yes	3	\N	t	true	23	{"true": 23, "false": 0}	not (the customer has region 'north'); and the customer has a purchase with kind 'refund'; and that purchase has amount above 51	(customer.region = 'north'::pg_catalog.text) IS NOT TRUE AND EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text) AND EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51)	0.9809940510230016	\N	\N	{0.01900594897699835,0.9809940510230016}	{0,23}
1	6	4	no	3	\N	t	false	19	{"true": 0, "false": 19}	not (the customer has region 'north'); and the customer has a purchase with kind 'refund'; and not (that purchase has amount above 51)	(customer.region = 'north'::pg_catalog.text) IS NOT TRUE AND EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text) AND NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text AND t1.amount > 51)	0.9728071387723981	\N	\N	{0.9728071387723981,0.027192861227601985}	{19,0}
1	7	3	no	2	\N	t	false	18	{"true": 0, "false": 18}	not (the customer has region 'north'); and not (the customer has a purchase with kind 'refund')	(customer.region = 'north'::pg_catalog.text) IS NOT TRUE AND NOT EXISTS (SELECT FROM format_1.purchase t1 WHERE t1.customer_id = customer.id AND t1.kind = 'refund'::pg_catalog.text)	0.9796915444348576	\N	\N	{0.9796915444348576,0.020308455565142366}	{18,0}
\.

COPY format_1.written_examples ("position", id, actual, predicted, probability, fold, node, positive_probability) FROM stdin;
1	1	false	false	0.9728071387723981	\N	6	0.027192861227601985
2	2	true	true	0.9809940510230016	\N	5	0.9809940510230016
3	3	false	false	0.9796915444348576	\N	7	0.020308455565142366
4	4	true	true	0.9779761904761906	\N	2	0.9779761904761906
5	5	false	false	0.9728071387723981	\N	6	0.027192861227601985
6	6	false	false	0.9728071387723981	\N	6	0.027192861227601985
7	7	false	false	0.9796915444348576	\N	7	0.020308455565142366
8	8	true	true	0.9779761904761906	\N	2	0.9779761904761906
9	9	false	false	0.9728071387723981	\N	6	0.027192861227601985
10	10	false	false	0.9796915444348576	\N	7	0.020308455565142366
11	11	true	true	0.9809940510230016	\N	5	0.9809940510230016
12	12	true	true	0.9779761904761906	\N	2	0.9779761904761906
13	13	false	false	0.9728071387723981	\N	6	0.027192861227601985
14	14	false	false	0.9796915444348576	\N	7	0.020308455565142366
15	15	false	false	0.9728071387723981	\N	6	0.027192861227601985
16	16	true	true	0.9779761904761906	\N	2	0.9779761904761906
17	17	false	false	0.9796915444348576	\N	7	0.020308455565142366
18	18	false	false	0.9728071387723981	\N	6	0.027192861227601985
19	19	true	true	0.9809940510230016	\N	5	0.9809940510230016
20	20	true	true	0.9779761904761906	\N	2	0.9779761904761906
21	21	false	false	0.9796915444348576	\N	7	0.020308455565142366
22	22	false	false	0.9728071387723981	\N	6	0.027192861227601985
23	23	false	false	0.9728071387723981	\N	6	0.027192861227601985
24	24	true	true	0.9779761904761906	\N	2	0.9779761904761906
25	25	true	true	0.9809940510230016	\N	5	0.9809940510230016
26	26	true	true	0.9809940510230016	\N	5	0.9809940510230016
27	27	false	false	0.9728071387723981	\N	6	0.027192861227601985
28	28	true	true	0.9779761904761906	\N	2	0.9779761904761906
29	29	true	true	0.9809940510230016	\N	5	0.9809940510230016
30	30	true	true	0.9809940510230016	\N	5	0.9809940510230016
31	31	false	false	0.9796915444348576	\N	7	0.020308455565142366
32	32	true	true	0.9779761904761906	\N	2	0.9779761904761906
33	33	true	true	0.9809940510230016	\N	5	0.9809940510230016
34	34	true	true	0.9809940510230016	\N	5	0.9809940510230016
35	35	false	false	0.9796915444348576	\N	7	0.020308455565142366
36	36	true	true	0.9779761904761906	\N	2	0.9779761904761906
37	37	false	false	0.9728071387723981	\N	6	0.027192861227601985
38	38	false	false	0.9796915444348576	\N	7	0.020308455565142366
39	39	true	true	0.9809940510230016	\N	5	0.9809940510230016
40	40	true	true	0.9779761904761906	\N	2	0.9779761904761906
41	41	false	false	0.9728071387723981	\N	6	0.027192861227601985
42	42	false	false	0.9796915444348576	\N	7	0.020308455565142366
43	43	true	true	0.9809940510230016	\N	5	0.9809940510230016
44	44	true	true	0.9779761904761906	\N	2	0.9779761904761906
45	45	false	false	0.9796915444348576	\N	7	0.020308455565142366
46	46	false	false	0.9728071387723981	\N	6	0.027192861227601985
47	47	true	true	0.9809940510230016	\N	5	0.9809940510230016
48	48	true	true	0.9779761904761906	\N	2	0.9779761904761906
49	49	false	false	0.9796915444348576	\N	7	0.020308455565142366
50	50	false	false	0.9728071387723981	\N	6	0.027192861227601985
51	51	true	true	0.9809940510230016	\N	5	0.9809940510230016
52	52	true	true	0.9779761904761906	\N	2	0.9779761904761906
53	53	false	false	0.9728071387723981	\N	6	0.027192861227601985
54	54	false	false	0.9728071387723981	\N	6	0.027192861227601985
55	55	false	false	0.9728071387723981	\N	6	0.027192861227601985
56	56	true	true	0.9779761904761906	\N	2	0.9779761904761906
57	57	true	true	0.9809940510230016	\N	5	0.9809940510230016
58	58	false	false	0.9728071387723981	\N	6	0.027192861227601985
59	59	false	false	0.9796915444348576	\N	7	0.020308455565142366
60	60	true	true	0.9779761904761906	\N	2	0.9779761904761906
61	61	true	true	0.9809940510230016	\N	5	0.9809940510230016
62	62	true	true	0.9809940510230016	\N	5	0.9809940510230016
63	63	false	false	0.9796915444348576	\N	7	0.020308455565142366
64	64	true	true	0.9779761904761906	\N	2	0.9779761904761906
65	65	true	true	0.9809940510230016	\N	5	0.9809940510230016
66	66	false	false	0.9796915444348576	\N	7	0.020308455565142366
67	67	false	false	0.9728071387723981	\N	6	0.027192861227601985
68	68	true	true	0.9779761904761906	\N	2	0.9779761904761906
69	69	true	true	0.9809940510230016	\N	5	0.9809940510230016
70	70	false	false	0.9796915444348576	\N	7	0.020308455565142366
71	71	true	true	0.9809940510230016	\N	5	0.9809940510230016
72	72	true	true	0.9779761904761906	\N	2	0.9779761904761906
73	73	false	false	0.9796915444348576	\N	7	0.020308455565142366
74	74	true	true	0.9809940510230016	\N	5	0.9809940510230016
75	75	true	true	0.9809940510230016	\N	5	0.9809940510230016
76	76	true	true	0.9779761904761906	\N	2	0.9779761904761906
77	77	false	false	0.9796915444348576	\N	7	0.020308455565142366
78	78	true	true	0.9809940510230016	\N	5	0.9809940510230016
79	79	true	true	0.9809940510230016	\N	5	0.9809940510230016
80	80	true	true	0.9779761904761906	\N	2	0.9779761904761906
\.

COPY format_1.written_matrix (tree, node, bits) FROM stdin;
1	1	11111111111111111111111111111111111111111111111111111111111111111111111111111111
1	2	00010001000100010001000100010001000100010001000100010001000100010001000100010001
1	3	11101110111011101110111011101110111011101110111011101110111011101110111011101110
1	4	11001100101010100110011011101100110010101010011001101110110011001010101001100110
1	5	01000000001000000010000011001100110000100010001000100000100011001000101001100110
1	6	10001100100010100100011000100000000010001000010001001110010000000010000000000000
1	7	00100010010001001000100000000010001001000100100010000000001000100100010010001000
\.

COPY format_1.written_summary (format, learner, examples_table, target, bias, options, examples, accuracy, auc, rmse, size, standard_error, "precision", recall, f1, log_loss, r2, baseline, folds, training_score, out_of_bag, seconds, load_seconds, compile_seconds, execute_seconds, created, shape, derived, head, key, as_of, targets, positive_class, columns, tables) FROM stdin;
1	tilde	format_1.customer	leaves	predict(customer(+id, +region, +age, +spent, -leaves)). typed_language(yes).\n                   type(purchase(purchase, id, kind, amount)). type(amount > amount). type(region = region).\n                   rmode(purchase(-P, +C, #, -A)). rmode(+A > #). rmode(+R = #).	{"max_depth": 3}	80	1	1	\N	3	0	1	1	1	0.02224847129532498	\N	0.5375	\N	1	\N	0.0008722940001462121	0.00033416599944757763	3.181299143761862e-05	1.9488999896566384e-05	2026-12-21 17:23:39.748235+00	tree	f	customer(id: A, region: B, age: C, spent: D)	{id}	\N	[{"name": "leaves", "classes": ["false", "true"]}]	true	[{"type": "integer", "table": null, "column": "id", "schema": null, "position": null}, {"type": "pg_catalog.text", "table": null, "column": "region", "schema": null, "position": null}, {"type": "integer", "table": null, "column": "age", "schema": null, "position": null}, {"type": "double precision", "table": null, "column": "spent", "schema": null, "position": null}, {"type": "integer", "table": "purchase", "column": "id", "schema": null, "position": 1}, {"type": "integer", "table": "purchase", "column": "customer_id", "schema": null, "position": 2}, {"type": "pg_catalog.text", "table": "purchase", "column": "kind", "schema": null, "position": 3}, {"type": "integer", "table": "purchase", "column": "amount", "schema": null, "position": 4}]	{"",_examples,_matrix,_summary}
\.

ALTER TABLE ONLY format_1.customer
    ADD CONSTRAINT customer_pkey PRIMARY KEY (id);

ALTER TABLE ONLY format_1.purchase
    ADD CONSTRAINT purchase_pkey PRIMARY KEY (id);

ALTER TABLE ONLY format_1.purchase
    ADD CONSTRAINT purchase_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES format_1.customer(id);

ALTER TABLE ONLY format_1.visit
    ADD CONSTRAINT visit_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES format_1.customer(id);

