-- Whether a person has yet to look at an order, and why; and how well each item has been forecast.
-- Version 4 is that of libs/messaging/store.

alter table orders
    add period text not null default 'DAY',
    add delivery_date date,
    add needs_review boolean not null default false,
    add doubts text not null default '';
create index orders_to_review on orders (timeline) where needs_review;

alter table standings
    add period text not null default 'DAY',
    add scored_periods bigint not null default 0,
    add scored_sold double precision not null default 0,
    add absolute_error double precision not null default 0,
    add excess_error double precision not null default 0,
    add covered_periods double precision not null default 0;
