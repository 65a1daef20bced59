-- Members of clubs, with timed visits to members and timed notices to clubs.
--
--     psql -v shape=hub -v rows=100000 -f bench/generators/skewed.sql
--
-- makes the tables in the current schema, and leaves a bias in the psql variable "bias". Visits and
-- notices number "rows" in all:
--   even    a member has 10 visits, and a club has 10 members and 100 notices;
--   giant   there are 1,000 such members, and the first has all the other rows as visits;
--   hub     as even, but all members and notices belong to one club.
-- A member leaves who spent over 90 on a visit before the review, apart from 2% of noise. The times
-- are to the microsecond, so that they all differ.
\ir uniform.sql
SELECT CASE :'shape' WHEN 'giant' THEN 1000 ELSE :rows / 20 END AS members \gset
SELECT CASE :'shape' WHEN 'hub' THEN 1 ELSE :members / 10 END AS clubs \gset

CREATE TABLE club AS
SELECT id AS club_id, pg_temp.choose(pg_temp.uniform(1, 0, id), 'chess', 'rowing', 'choir') AS pursuit
FROM generate_series(1, :clubs) id;

CREATE TABLE notice AS
SELECT 1 + id % :clubs AS club_id, timestamp '2020-01-01' + interval '1000 days' * pg_temp.uniform(1, 1, id) AS day,
       pg_temp.choose(pg_temp.uniform(1, 2, id), 'fee', 'event', 'closure') AS topic,
       floor(1000 * pg_temp.uniform(1, 3, id))::int AS words
FROM generate_series(1, 10 * :members) id;

CREATE TABLE visit AS
SELECT CASE WHEN id <= 10 * :members THEN 1 + id % :members ELSE 1 END AS member_id,
       timestamp '2020-01-01' + interval '1000 days' * pg_temp.uniform(1, 4, id) AS day,
       pg_temp.choose(pg_temp.uniform(1, 5, id), 'morning', 'noon', 'evening') AS slot,
       floor(100 * pg_temp.uniform(1, 6, id))::int AS spent
FROM generate_series(1, :rows - 10 * :members) id;

CREATE TABLE member AS
SELECT member_id, 1 + member_id % :clubs AS club_id, reviewed,
       bool_or(spent > 90 AND day < reviewed) <> (pg_temp.uniform(1, 7, member_id) < 0.02) AS leaves
FROM visit, LATERAL (SELECT timestamp '2021-01-01' + interval '600 days' * pg_temp.uniform(1, 8, member_id)) r (reviewed)
GROUP BY member_id, reviewed
ORDER BY member_id;

ALTER TABLE club ADD PRIMARY KEY (club_id);
ALTER TABLE member ADD PRIMARY KEY (member_id), ADD FOREIGN KEY (club_id) REFERENCES club;
ALTER TABLE notice ADD FOREIGN KEY (club_id) REFERENCES club;
ALTER TABLE visit ADD FOREIGN KEY (member_id) REFERENCES member;
ANALYZE club, member, notice, visit;

SELECT $$
predict(member(member_id: +member, club_id: +club, reviewed: +day, leaves: -class)).
rmode((visit(member_id: +member, spent: Spent), Spent > #)).
rmode((notice(club_id: +club, topic: #[fee, event, closure], words: Words), Words > #)).
rmode((aggregate_all(count, notice(club_id: +club, topic: #[fee, event, closure]), Count), Count > #)).
rmode((aggregate_all(avg(Words), (notice(club_id: +club, day: Day, words: Words), Age is +day - Day, Age =< 90), Mean),
       Mean > #)).
$$ AS bias \gset
