-- What people ask about. The rows are written with their site's state, and deleted with its timeline.
-- Versions are shared with the migrations of libs/messaging/store.

create table orders (
    id text collate "C" primary key,
    timeline text not null,
    site text not null,
    location text,
    item text not null,
    date date not null,
    status text not null,
    quantity integer not null,
    proposed integer not null,
    on_hand double precision not null,
    forecast_mean double precision not null,
    forecast_sd double precision not null,
    warnings text not null,
    reviewed_by text,
    reviewed_at timestamptz,
    overridden boolean,
    review_reason text,
    reason text not null,
    closed boolean not null,
    days bigint not null,
    orders bigint not null,
    demand double precision not null,
    served double precision not null,
    ordered double precision not null,
    wasted double precision not null,
    order_cost double precision not null,
    unit_cost double precision not null,
    holding_cost double precision not null,
    waste_cost double precision not null,
    shortage_cost double precision not null,
    demand_cost double precision not null
);
create index orders_by_date on orders (timeline, date);

create table dispatches (
    id text collate "C" primary key,
    timeline text not null,
    site text not null,
    farm text not null,
    start timestamptz not null,
    status text not null,
    trips integer not null,
    warnings text not null,
    reviewed_by text,
    reviewed_at timestamptz,
    overridden boolean,
    review_reason text
);
create index dispatches_by_start on dispatches (timeline, start);

create table visits (
    id text collate "C" primary key,
    timeline text not null,
    site text not null,
    dispatch text collate "C" not null references dispatches on delete cascade,
    number integer not null,
    base text not null,
    vessel text not null,
    job text not null,
    turbine text not null,
    task text not null,
    visit integer not null,
    visits integer not null,
    outcome text
);
create index visits_of_dispatch on visits (dispatch);

create table facts (
    id text collate "C" primary key,
    timeline text not null,
    site text not null,
    type text not null,
    report text not null,
    author text not null,
    reported_at timestamptz not null,
    summary text not null,
    withdrawn boolean not null
);
create index facts_of_site on facts (timeline, site, reported_at);

-- The record: who changed what, and when.
create table changes (
    id text collate "C" primary key,
    timeline text not null,
    site text not null,
    changed_at timestamptz not null,
    kind text not null,
    author text not null,
    summary text not null,
    before text,
    after text,
    reason text not null,
    search text not null
);
create index changes_in_order on changes (timeline, changed_at, id);
create index changes_of_site on changes (timeline, site, changed_at);

-- Each item and farm as it stands, so that totals need not read every summary.
create table standings (
    id text collate "C" primary key,
    timeline text not null,
    site text not null,
    kind text not null,
    time_zone text not null,
    rank integer not null,
    done bigint not null,
    standing text not null,
    retired boolean not null,
    latest_order text collate "C",
    booked_until date,
    exceptions text not null,
    result text,
    days bigint not null,
    orders bigint not null,
    demand double precision not null,
    served double precision not null,
    ordered double precision not null,
    wasted double precision not null,
    order_cost double precision not null,
    unit_cost double precision not null,
    holding_cost double precision not null,
    waste_cost double precision not null,
    shortage_cost double precision not null,
    demand_cost double precision not null
);
create index standings_of_timeline on standings (timeline, kind);
