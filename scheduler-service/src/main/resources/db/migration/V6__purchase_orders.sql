-- Purchase orders, and the units and the supplier of each item's order.
alter table orders
    add step double precision not null default 1,
    add unit text,
    add supplier text;

create table purchase_orders (
    id text collate "C" primary key,
    timeline text not null,
    site text not null,
    supplier text not null,
    location text not null,
    date date not null,
    delivery_date date not null,
    cut_off timestamptz,
    time_zone text not null,
    status text not null,
    line_count integer not null,
    search text not null,
    head text not null
);
create index purchase_orders_by_date on purchase_orders (timeline, date);
create index purchase_orders_by_delivery on purchase_orders (timeline, delivery_date);

create table purchase_lines (
    id text collate "C" primary key,
    timeline text not null,
    site text not null,
    purchase_order text collate "C" not null references purchase_orders on delete cascade,
    number integer not null,
    standing text collate "C" not null,
    item_order text collate "C" not null,
    receipt text collate "C" not null,
    product text not null,
    unit text,
    amount double precision not null,
    line text not null
);
create index purchase_lines_of_order on purchase_lines (purchase_order);
create index purchase_lines_of_timeline on purchase_lines (timeline);
