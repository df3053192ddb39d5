-- What a person's event led to: its warnings, and the events that other services have yet to take.
alter table inbox add effect text;

-- The site's name as searches compare it. A site without one was stored by 0.1.0, and is upgraded when it is first opened.
alter table sites add search text;
create index sites_to_upgrade on sites (id) where search is null;
