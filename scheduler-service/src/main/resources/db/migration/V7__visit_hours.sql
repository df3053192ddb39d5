-- How long a visit lasted, where its job's progress counts in hours.
alter table visits add hours double precision;
