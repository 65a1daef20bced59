-- Packs on public data give the counts on which plain SQL and SWI-Prolog agree.
\set dataset mutagenicity
\i test/lib/load_data.sql
\if :skip \quit \endif
\set dataset financial
\i test/lib/load_data.sql
\if :skip \quit \endif

\cd :data/packs
CREATE TABLE broom (id int, query text, covered bigint);
CREATE TABLE paths (LIKE broom);
CREATE TABLE rings (LIKE broom);
CREATE TABLE thresholds (LIKE broom);
\copy broom FROM 'broom.csv' CSV HEADER
\copy paths FROM 'paths.csv' CSV HEADER
\copy rings FROM 'rings.csv' CSV HEADER
\copy thresholds FROM 'thresholds.csv' CSV HEADER

SELECT plan(4);
SELECT results_eq(
    format('SELECT query, covered, bit_count(bits) FROM ilp_pack(%L, ARRAY(SELECT query FROM %I ORDER BY id))',
           head, pack),
    format('SELECT id, covered, covered FROM %I ORDER BY id', pack),
    pack)
FROM (VALUES ('broom', 'mutagenicity.molecule(M, _)'),
             ('paths', 'mutagenicity.molecule(M, _)'),
             ('rings', 'mutagenicity.molecule(M, _)'),
             ('thresholds', 'financial.loan(_, A, _, _, _, _, _)')) packs (pack, head);
SELECT * FROM finish();
