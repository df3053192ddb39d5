-- A replica of 0.1.0 would write a site's state without its rows. During a rolling upgrade this name keeps it from writing
-- at all; its events wait in Kafka for its successor. (Version 3 is scheduler-service's own.)
alter table sites rename version to row_version;
