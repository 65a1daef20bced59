-- Bongard problems: pictures of 2 to 7 triangles, squares and circles, some inside others.
--
--     psql -v pictures=6000 -v concept=complex -v seed=1 -f bench/generators/bongard.sql
--
-- makes the tables in the current schema, and leaves the bias in the psql variable "bias".
-- A picture is of class pos when, for the concept
--   simple   a triangle is inside a triangle;
--   complex  a triangle is inside a triangle, or a circle is inside a square and no triangle points
--            down, or a square is inside a circle that is itself inside something;
--   none     a coin says so.
\if :{?pictures} \else \set pictures 1000 \endif
\if :{?concept} \else \set concept simple \endif
\if :{?seed} \else \set seed 1 \endif
\ir uniform.sql

CREATE TEMP TABLE figure AS
SELECT pic, 'o' || n AS obj,
       pg_temp.choose(pg_temp.uniform(:seed, 1, pic * 8 + n), 'triangle', 'square', 'circle') AS shape,
       pg_temp.choose(pg_temp.uniform(:seed, 2, pic * 8 + n), 'up', 'down') AS points,
       CASE WHEN n > 1 AND pg_temp.uniform(:seed, 3, pic * 8 + n) < 0.7 THEN 'o' || n - 1 END AS inside
FROM generate_series(1, :pictures) pic,
     generate_series(1, 2 + floor(6 * pg_temp.uniform(:seed, 0, pic))::int) n;

CREATE TABLE bongard (pic int PRIMARY KEY, class text NOT NULL);
INSERT INTO bongard
SELECT pic, CASE CASE :'concept'
                     WHEN 'simple' THEN nested_triangles
                     WHEN 'complex' THEN nested_triangles OR circle_in_square AND NOT points_down
                                         OR square_in_inner_circle
                     WHEN 'none' THEN pg_temp.uniform(:seed, 4, pic) < 0.5
                 END
                WHEN true THEN 'pos'
                WHEN false THEN 'neg'
            END
FROM (SELECT a.pic,
             bool_or((a.shape = 'triangle' AND b.shape = 'triangle') IS TRUE) AS nested_triangles,
             bool_or((a.shape = 'circle' AND b.shape = 'square') IS TRUE) AS circle_in_square,
             bool_or(a.shape = 'triangle' AND a.points = 'down') AS points_down,
             bool_or(a.shape = 'square' AND b.shape = 'circle' AND b.inside IS NOT NULL)
                 AS square_in_inner_circle
      FROM figure a LEFT JOIN figure b ON (b.pic, b.obj) = (a.pic, a.inside)
      GROUP BY a.pic) picture
ORDER BY pic;

CREATE TABLE triangle AS SELECT pic, obj FROM figure WHERE shape = 'triangle';
CREATE TABLE square AS SELECT pic, obj FROM figure WHERE shape = 'square';
CREATE TABLE circle AS SELECT pic, obj FROM figure WHERE shape = 'circle';
CREATE TABLE "in" AS SELECT pic, obj AS obj1, inside AS obj2 FROM figure WHERE inside IS NOT NULL;
CREATE TABLE config AS SELECT pic, obj, points AS conf FROM figure WHERE shape = 'triangle';
DROP TABLE pg_temp.figure;

ALTER TABLE triangle ADD FOREIGN KEY (pic) REFERENCES bongard;
ALTER TABLE square ADD FOREIGN KEY (pic) REFERENCES bongard;
ALTER TABLE circle ADD FOREIGN KEY (pic) REFERENCES bongard;
ALTER TABLE "in" ADD FOREIGN KEY (pic) REFERENCES bongard;
ALTER TABLE config ADD FOREIGN KEY (pic) REFERENCES bongard;
ANALYZE bongard, triangle, square, circle, "in", config;

SELECT $$
predict(bongard(+picture, -class)).

type(triangle(picture, figure)).
type(square(picture, figure)).
type(circle(picture, figure)).
type(in(picture, figure, figure)).
type(config(picture, figure, direction)).

rmode(5: triangle(+Picture, +-Figure)).
rmode(5: square(+Picture, +-Figure)).
rmode(5: circle(+Picture, +-Figure)).
rmode(5: in(+Picture, +Inner, +-Outer)).
rmode(5: config(+Picture, +Figure, #[up, down])).
$$ AS bias \gset
