-- Chess positions with a white king, a white rook and a black king, each on a random square.
--
--     psql -v positions=1000 -v samples=10 -v noise=0.1 -v seed=1 -f bench/generators/krk.sql
--
-- makes the tables in the current schema, and leaves the bias in the psql variable "bias".
-- With White to move, a position is illegal if two pieces share a square, the kings touch, or the
-- rook gives check. noisy_illegal is that label reversed with the probability "noise".
\if :{?positions} \else \set positions 1000 \endif
\if :{?samples} \else \set samples 1 \endif
\if :{?noise} \else \set noise 0.1 \endif
\if :{?seed} \else \set seed 1 \endif
\ir uniform.sql

CREATE FUNCTION is_illegal(wk_file int, wk_rank int, wr_file int, wr_rank int, bk_file int, bk_rank int)
RETURNS boolean IMMUTABLE LANGUAGE sql
RETURN wk_file = wr_file AND wk_rank = wr_rank
    OR abs(wk_file - bk_file) <= 1 AND abs(wk_rank - bk_rank) <= 1
    OR wr_file = bk_file AND NOT (wk_file = wr_file AND (wk_rank - wr_rank) * (wk_rank - bk_rank) < 0)
    OR wr_rank = bk_rank AND NOT (wk_rank = wr_rank AND (wk_file - wr_file) * (wk_file - bk_file) < 0);

CREATE TABLE position AS
WITH board AS MATERIALIZED (
    SELECT id, floor(8 ^ 6 * pg_temp.uniform(:seed, 0, id))::int AS b
    FROM generate_series(1, :positions * :samples) id)
SELECT id, wk_file, wk_rank, wr_file, wr_rank, bk_file, bk_rank, illegal,
       illegal <> (pg_temp.uniform(:seed, 1, id) < :noise) AS noisy_illegal,
       1 + (id - 1) / :positions AS sample
FROM board,
     LATERAL (VALUES (b & 7, b >> 3 & 7, b >> 6 & 7, b >> 9 & 7, b >> 12 & 7, b >> 15))
         squares (wk_file, wk_rank, wr_file, wr_rank, bk_file, bk_rank),
     LATERAL (VALUES (is_illegal(wk_file, wk_rank, wr_file, wr_rank, bk_file, bk_rank))) label (illegal);
ALTER TABLE position ADD PRIMARY KEY (id);

CREATE TABLE adjacent AS
SELECT a, b FROM generate_series(0, 7) a, generate_series(0, 7) b WHERE abs(a - b) <= 1;
ANALYZE position, adjacent;

SELECT $$
predict(position(wk_file: +file, wk_rank: +rank, wr_file: +file, wr_rank: +rank,
                 bk_file: +file, bk_rank: +rank)).

rmode(+file = +file).
rmode(+rank = +rank).
rmode(+file < +file).
rmode(+rank < +rank).
rmode(adjacent(+file, +file)).
rmode(adjacent(+rank, +rank)).
$$ AS bias \gset
