create table scenarios (
    id         uuid primary key,
    team_id    uuid        not null references teams,
    parent_id  uuid references scenarios on delete cascade,
    -- The root first and this scenario last. A scenario never changes its parent.
    lineage    uuid[]      not null,
    name       text        not null,
    -- That of its latest edit.
    revision   bigint      not null,
    edited_by  uuid        not null references accounts,
    edited_at  timestamptz not null,
    -- Set while it is in the bin.
    deleted_at timestamptz
);
create index on scenarios (team_id);
create index on scenarios (parent_id);

create table scenario_tables (
    scenario_id uuid    not null references scenarios on delete cascade,
    name        text    not null,
    -- A header for each slot of a row's cells; blank where a column was removed.
    columns     text[]  not null,
    last_number integer not null,
    primary key (scenario_id, name)
);

-- Cells are text as typed, so that a new column of the model needs no migration. There is no foreign key, as checking
-- one for each of a million rows doubles the time of an upload; the trigger below stands in for its cascade.
create table scenario_rows (
    scenario_id uuid    not null,
    table_name  text    not null,
    number      integer not null,
    position    numeric not null,
    cells       text[]  not null,
    primary key (scenario_id, table_name, number)
);

create function delete_scenario_rows() returns trigger language plpgsql as $$
begin
    delete from scenario_rows where scenario_id = old.id;
    return null;
end $$;
create trigger delete_rows after delete on scenarios for each row execute function delete_scenario_rows();

-- Revision 0 is the scenario's making. Each later one holds the rows that it changed, before and after.
create table scenario_edits (
    id          uuid primary key,
    scenario_id uuid        not null references scenarios on delete cascade,
    revision    bigint      not null,
    -- Of the whole lineage, just after this edit.
    revisions   bigint[]    not null,
    author_id   uuid        not null references accounts,
    made_at     timestamptz not null,
    summary     text        not null,
    -- 0 for a fresh edit, 1 for its undoing, 2 for the undoing of that, and so on.
    reversals   integer     not null,
    undone      boolean     not null default false,
    -- The parent's edit that this one follows from, as when a node is renamed in every variant.
    cause_id    uuid,
    changes     json        not null,
    -- The number of differences that a reader sees, and the first few.
    size        integer     not null,
    sample      json        not null,
    unique (scenario_id, revision)
);
create index on scenario_edits (cause_id) where cause_id is not null;

create table scenario_versions (
    id          uuid primary key,
    scenario_id uuid        not null references scenarios on delete cascade,
    name        text        not null,
    revisions   bigint[]    not null,
    author_id   uuid        not null references accounts,
    made_at     timestamptz not null,
    unique (scenario_id, name)
);

-- On a scenario, a run or anything else of a team's. The subject's table takes the trigger below.
create table comments (
    id         uuid primary key,
    team_id    uuid        not null references teams,
    subject_id uuid        not null,
    author_id  uuid        not null references accounts,
    made_at    timestamptz not null,
    body       text        not null
);
create index on comments (subject_id);

create function delete_comments() returns trigger language plpgsql as $$
begin
    delete from comments where subject_id = old.id;
    return null;
end $$;
create trigger delete_comments after delete on scenarios for each row execute function delete_comments();

-- How well the variant that a calibration made reproduced the observations, at the revision that it then had.
create table calibrations (
    scenario_id uuid primary key references scenarios on delete cascade,
    revision    bigint not null,
    fit         json   not null,
    notes       json   not null
);
