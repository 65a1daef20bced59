-- Loads the public data set named by the psql variable "dataset" into the schema of that name, and
-- sets "data" to the data folder. If the set is absent, it prints TAP's line for a skipped file
-- and sets "skip", on which the test should quit.
\getenv data ILP_DATA
\set folder :data/tables/:dataset
\set skip `test -f :'folder'/load.sql && echo false || echo true`
\if :skip
    \echo '1..0 # SKIP no' tables/:dataset 'under ILP_DATA'
\else
    \set origin `pwd`
    \cd :folder
    \i load.sql
    \cd :origin
    RESET search_path;
\endif
